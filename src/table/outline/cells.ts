// Says what kind of thing a cell holds, before any date format is chosen.
import {
  MAX_TEXT_LENGTH,
  Refusal,
  attempt,
  isBlank,
  isErrorText,
  matchDate,
  matchLabel,
  matchTime,
  readNumber,
  normalizeText,
  type Cell,
} from '../../core';

/**
 * A `value` is a number, a date, a time or a code. `missing` stands in for a value, as "n/a", a dash or an error does.
 */
export type CellKind = 'blank' | 'missing' | 'value' | 'word';

const PLACEHOLDER_PUNCTUATION = '[-?.*=_:\\u2013\\u2014]+';
/** For example: NA, n/a, n.d., NaN, TBD. */
const PLACEHOLDER_WORDS = 'n[/.]?[ad]\\.?|nan|nat|null|none|nil|tb[acd]|unknown|missing|pending';
/** Matches a whole cell such as "n/a", "--" or "???". */
const PLACEHOLDER = new RegExp(`^\\s*(?:${PLACEHOLDER_PUNCTUATION}|${PLACEHOLDER_WORDS})\\s*$`, 'i');
/** Matches a digit among the first four characters, or nine characters of words. No placeholder or error starts so. */
const CANNOT_BE_PLACEHOLDER = /^(?:\w{0,3}\d|\w[\w ,]{8})/;

/** An ordinary digit, or a full-width one. */
const DIGIT = /[\d\uff10-\uff19]/;
/** Digits with separators, such as `1 234,5`, `12:30` or `1e-3`. */
const DIGITS_AND_SEPARATORS = /^[\d\s.,:/'+-]+(?:e[+-]?\d+)?$/;
/** Headers such as `JD-2450000` and `MJD2000`, which could also be read as a format's name followed by a value. */
const FORMAT_NAME_WITH_NUMBER = /[a-z] ?-|^[a-z]+2000$/;

/**
 * Returns a cell's text in lower case, with its spaces and digits in their plain forms. Returns undefined for any other
 * cell, and for text too long to be a value.
 */
export function tidyCellText(cell: Cell): string | undefined {
  return typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH ? normalizeText(cell) : undefined;
}

/** Returns the number that a cell holds, also if it is stored as text. */
export function readCellNumber(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  const text = tidyCellText(cell);
  const value = text ? attempt(() => readNumber(text)) : undefined;
  return value instanceof Refusal ? undefined : value;
}

/** Whether a cell is blank, holds an error, or holds a placeholder such as "n/a". */
export function isMissing(cell: Cell): boolean {
  if (typeof cell !== 'string') return isBlank(cell);
  // This test only saves time.
  if (CANNOT_BE_PLACEHOLDER.test(cell)) return false;
  return isBlank(cell) || isErrorText(cell) || PLACEHOLDER.test(cell);
}

/**
 * These mean "no value" with either sign. Shorter rows of nines are real values too often, unless they are negative.
 */
const ROWS_OF_NINES = new Set([
  99.99, 99.999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99_999, 999_999, 9_999_999, 99_999_999,
]);
/** The other fill values of data loggers and of files of 16-bit numbers. */
const NEGATIVE_FILL_VALUES = new Set([-99, -99.9, -999, -9999.999, -6999, -7777, -7999, -8888, -32_767, -32_768]);
/** NetCDF and climate models fill gaps with 1e20 or with 9.97e36. */
const MIN_HUGE_FILL_VALUE = 1e20;

/** Whether this is a number, such as -9999, that instruments and old systems write where they have no value. */
export function isFillValue(value: number): boolean {
  const size = Math.abs(value);
  return ROWS_OF_NINES.has(size) || NEGATIVE_FILL_VALUES.has(value) || size >= MIN_HUGE_FILL_VALUE;
}

/** Whether a text is a number, a date, a time, or a value that names its format, as `MJD 57533` does. */
function isValueText(cell: string): boolean {
  // Every value has a digit, and this test is much quicker than those below.
  if (!DIGIT.test(cell)) return false;
  const text = tidyCellText(cell);
  // The text is too long to be a value.
  if (!text) return false;
  // "J2000" would pass for a date, but in a table it is the header or the unit of a star's position.
  if (text === 'j2000') return false;
  if (DIGITS_AND_SEPARATORS.test(text)) return true;
  const mayBeHeader = FORMAT_NAME_WITH_NUMBER.test(text);
  const namesItsFormat = !mayBeHeader && matchLabel(text) !== undefined;
  return namesItsFormat || matchDate(text) !== undefined || matchTime(text) !== undefined;
}

export function classifyCell(cell: Cell): CellKind {
  if (isBlank(cell)) return 'blank';
  if (isMissing(cell)) return 'missing';
  return typeof cell !== 'string' || isValueText(cell) ? 'value' : 'word';
}

/** Replaces each letter by `a` and each digit by `0`, so that `L24060A1` becomes `a00000a0`. */
function toCharacterPattern(text: string): string {
  return text.replace(/[a-z]/gi, 'a').replace(/\d/g, '0');
}

/**
 * Whether two cells are codes of the same pattern, as L24060A1 and L24061B3 are. A header is unlike the cell below it.
 * A code has three digits in a row, and fewer than four words.
 */
export function areSimilarCodes(cell: Cell, other: Cell): boolean {
  if (typeof cell !== 'string' || typeof other !== 'string' || cell.length !== other.length) return false;
  if (!/\d{3}/.test(cell)) return false;
  const hasFourWords = /\s\S+\s+\S+\s/.test(cell);
  return !hasFourWords && toCharacterPattern(cell) === toCharacterPattern(other);
}
