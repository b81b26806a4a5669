// What a cell looks like, before any format is chosen.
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

/** `missing` stands in for a value: "n/a", a dash, an error. */
export type CellKind = 'blank' | 'missing' | 'value' | 'word';

const PLACEHOLDER =
  /^\s*(?:[-?.*=_:\u2013\u2014]+|n[/.]?[ad]\.?|nan|nat|null|none|nil|tb[acd]|unknown|missing|pending)\s*$/i;
/** No placeholder or error starts so, and this is quick to see. */
const STARTS_WITH_VALUE = /^(?:\w{0,3}\d|\w[\w ,]{8})/;
const DIGIT = /[\d\uff10-\uff19]/;

/** A cell's text, tidied; undefined for any other cell, and for text too long to be a value. */
export function tidyCellText(cell: Cell): string | undefined {
  return typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH ? normalizeText(cell) : undefined;
}

export function readCellNumber(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  const text = tidyCellText(cell);
  const value = text ? attempt(() => readNumber(text)) : undefined;
  return value instanceof Refusal ? undefined : value;
}

export function isMissing(cell: Cell): boolean {
  if (typeof cell !== 'string') return isBlank(cell);
  return !STARTS_WITH_VALUE.test(cell) && (isBlank(cell) || isErrorText(cell) || PLACEHOLDER.test(cell));
}

/** These mean "no value" with either sign. Shorter rows of nines are real values too often, unless they are negative. */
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

function isValueText(cell: string): boolean {
  const text = DIGIT.test(cell) && tidyCellText(cell);
  if (!text || text === 'j2000') return false;
  if (/^[\d\s.,:/'+-]+(?:e[+-]?\d+)?$/.test(text)) return true;
  // `JD-2450000` is a header, although it could be read as a negative Julian date.
  const isLabelled = !/[a-z] ?-|^[a-z]+2000$/.test(text) && matchLabel(text) !== undefined;
  return isLabelled || matchDate(text) !== undefined || matchTime(text) !== undefined;
}

export function classifyCell(cell: Cell): CellKind {
  if (isBlank(cell)) return 'blank';
  if (isMissing(cell)) return 'missing';
  return typeof cell !== 'string' || isValueText(cell) ? 'value' : 'word';
}

/** Whether two texts are codes of one build, as L24060A1 and L24061B3 are. A header does not resemble what is under it. */
export function areLikeCodes(cell: Cell, other: Cell): boolean {
  if (typeof cell !== 'string' || typeof other !== 'string' || cell.length !== other.length) return false;
  const build = (text: string): string => text.replace(/[a-z]/gi, 'a').replace(/\d/g, '0');
  return /\d{3}/.test(cell) && !/\s\S+\s+\S+\s/.test(cell) && build(cell) === build(other);
}
