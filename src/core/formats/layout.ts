// A layout is a word such as `YYDDD`, `CYYMMDD`, `YYYY.DDD.HH:MM:SS` or `DDD?Y` that says where the digits of a code
// are. Each letter is one digit. A separator such as `-` or a space stands for itself, and `?` is a wildcard for any
// character. This file finds the digits in a cell and spells them out again. codes.ts gives the digits their meaning.
import { MAX_LAYOUT_LENGTH } from '../messages/limits';
import { once } from '../once';
import { normalizeText } from '../text/normalize';
import { buildLayoutPatterns } from './layout-patterns';

/** The digits of a code as one number, and the decimal fraction after them. The text `24-060` has the whole 24060. */
export interface Digits {
  readonly whole: number;
  readonly fraction: number;
}

export interface CodeInText {
  readonly code: string;
  /** The character, counted from 1, at which the code starts. */
  readonly codeStart: number;
}

export interface CodeLayout {
  /** The layout in upper case, such as `YY-DDD`. */
  readonly spelling: string;
  /** The spelling without its separators and wildcards: `YYDDD` for `YY-DDD`. */
  readonly letters: string;
  /** Returns undefined unless the whole text is one code. Only a layout that ends in seconds can have a fraction. */
  readDigitsFromText(text: string): Digits | undefined;
  /**
   * Splits a number, which may have lost its leading zeros, into digits and fraction. Returns undefined if the layout
   * cannot be read from that number. Without wildcards, too many digits are left for the caller to refuse.
   */
  readDigitsFromNumber(value: number): Digits | undefined;
  /** Returns the piece of the text that starts at this character, counted from 1, if it has the layout's shape. */
  findCodeAt(text: string, codeStart: number): string | undefined;
  /** Returns each piece of the text that has the layout's shape and is not part of a longer group of digits. */
  findCodes(text: string): CodeInText[];
  /** Writes digits in the layout: 4060 becomes `04-060` in `YY-DDD`. A `?` stays in the text. */
  spell(digits: number): string;
}

const YEAR_MONTH_DAY = '(?:C?YY|YYYY)MMDD';
const YEAR_THEN_DAY = '(?:C?YY|YYYY|Y)DDD';
const OPTIONAL_TIME = '(?:HH(?:MM(?:SS)?)?)?';
const DAY_THEN_YEAR = 'DDD(?:Y|YY|YYYY)?';
const MONTH_AND_DAY_THEN_YEAR = '(?:MMDD|DDMM)(?:YY|YYYY)?';
/** Matches the orders of fields that can be read, such as `YYDDD`, `YYYYMMDDHHMM`, `DDDY` and `DDMMYY`. */
const VALID_LETTERS = new RegExp(
  `^(?:(?:${YEAR_MONTH_DAY}|${YEAR_THEN_DAY})${OPTIONAL_TIME}|${DAY_THEN_YEAR}|${MONTH_AND_DAY_THEN_YEAR})$`,
);
const SEPARATORS_AND_WILDCARDS = /[-./:_ ?]/g;
/** Matches `Y-Y` in `Y-YDDD`. */
const SPLIT_FIELD = /([A-Z])[^A-Z]+\1/;
/** Matches a separator at the start, after another separator, or at the end. */
const STRAY_SEPARATOR = /(?:^|[^A-Z?])[^A-Z?]|[^A-Z?]$/;
/** More decimal places of a second than this are ignored. */
const MAX_DECIMAL_PLACES = 12;

/**
 * Prepares text to be searched for a code. It gives lower case, and turns special spaces, hyphens and full-width
 * characters into plain ones. But it keeps each character in its place, so that the option `at 7` counts characters as
 * the spreadsheet function MID does.
 */
export function normalizeInPlace(text: string): string {
  return text.replace(/[^ -~]/g, (character) => normalizeText(character)[0] ?? ' ').toLowerCase();
}

/** Returns the layout that an upper-case word spells, or undefined if the word is not a layout. */
export function parseLayout(spelling: string): CodeLayout | undefined {
  const letters = spelling.replace(SEPARATORS_AND_WILDCARDS, '');
  if (spelling.length > MAX_LAYOUT_LENGTH || !VALID_LETTERS.test(letters)) return undefined;
  if (SPLIT_FIELD.test(spelling) || STRAY_SEPARATOR.test(spelling)) return undefined;
  const separators = spelling.replace(/[A-Z?]/g, '');
  // A month and a day with separators, as in `MM/DD/YY`, are a pattern for showing a date.
  if (separators && !letters.includes('DDD')) return undefined;
  return createLayout(spelling, letters, separators);
}

/**
 * For the `spelling` `YY-DDD?`, the `letters` are `YYDDD` and the `separators` are `-`. `CodeLayout` explains each
 * method.
 */
function createLayout(spelling: string, letters: string, separators: string): CodeLayout {
  const letterGroups = spelling.match(/[A-Z]+/g) ?? [];
  const isLettersOnly = letters === spelling;
  const hasSeparators = separators !== '';
  const hasWildcards = spelling.includes('?');
  const hasSeconds = spelling.endsWith('SS');
  // Sheets turns the code `88.130` into the number 88.13, so a layout with one dot must also be read from a decimal.
  const looksLikeDecimal = separators === '.' && !hasWildcards;
  // A number with too few digits has probably lost part of its time. Padding it would give a year before 1000.
  const hasWholeYearAndTime = letters.startsWith('YYYY') && letters.includes('HH');
  const smallestNumber = hasWholeYearAndTime ? 10 ** (letters.length - 1) : -Infinity;
  // Separators show where a field ends, so `24-60` is clear. But `88.13` may be 88.130, and wildcards count characters.
  const mayOmitZeros = hasSeparators && !looksLikeDecimal && !hasWildcards;
  const getPatterns = once(() => buildLayoutPatterns(spelling, mayOmitZeros));

  function readDigitsFromText(text: string): Digits | undefined {
    // This common case needs no pattern. Seconds do, because a fraction may follow them.
    if (isLettersOnly && !hasSeconds) {
      const isCode = text.length === letters.length && !/\D/.test(text);
      return isCode ? { whole: Number(text), fraction: 0 } : undefined;
    }
    const match = getPatterns().wholeText.exec(text);
    if (!match) return undefined;
    let whole = 0;
    letterGroups.forEach((group, index) => {
      whole = whole * 10 ** group.length + Number(match[index + 1]);
    });
    const decimals = match[letterGroups.length + 1];
    return { whole, fraction: decimals ? Number(`0.${decimals.slice(0, MAX_DECIMAL_PLACES)}`) : 0 };
  }

  function readDigitsFromNumber(value: number): Digits | undefined {
    // 0 can mean "no date" in any layout, even in one with separators.
    if (value === 0) return { whole: 0, fraction: 0 };
    if (looksLikeDecimal) return removeDecimalPoint(value, letterGroups[1].length);
    // A number cannot contain any other separator.
    if (hasSeparators) return undefined;
    if (value < smallestNumber) return undefined;
    const whole = Math.floor(value);
    const hasFraction = whole !== value;
    // Wildcards count characters, so the number gets its leading zeros back and is read as text.
    if (hasWildcards) {
      if (hasFraction || value < 0) return undefined;
      return readDigitsFromText(String(value).padStart(spelling.length, '0'));
    }
    // After 13 digits or so, subtracting leaves a rough fraction. The number's own text is closer to what was typed.
    if (hasSeconds && hasFraction && whole > 0) {
      return { whole, fraction: Number(String(value).replace(/^\d+/, '0')) };
    }
    return { whole, fraction: value - whole };
  }

  function findCodeAt(text: string, codeStart: number): string | undefined {
    const pattern = getPatterns().atPosition;
    pattern.lastIndex = codeStart - 1;
    return pattern.exec(text)?.[0];
  }

  function findCodes(text: string): CodeInText[] {
    // The pattern is shared, but the search always runs to the end, which resets its `lastIndex` to 0.
    const pattern = getPatterns().anywhere;
    const codes: CodeInText[] = [];
    let match = pattern.exec(text);
    while (match) {
      codes.push({ code: match[0], codeStart: match.index + 1 });
      // Two codes can overlap, so the search continues at the next character and not after this code.
      pattern.lastIndex = match.index + 1;
      match = pattern.exec(text);
    }
    return codes;
  }

  function spell(digits: number): string {
    const padded = String(digits).padStart(letters.length, '0');
    if (isLettersOnly) return padded;
    const remainingDigits = padded.split('');
    return spelling.replace(/[A-Z]/g, () => remainingDigits.shift() ?? '');
  }

  return { spelling, letters, readDigitsFromText, readDigitsFromNumber, findCodeAt, findCodes, spell };
}

/** With three decimal places, 88.13 has the digits 88130. Returns undefined if the number has more decimal places. */
function removeDecimalPoint(value: number, decimalPlaces: number): Digits | undefined {
  const scaled = value * 10 ** decimalPlaces;
  const whole = Math.round(scaled);
  const largestRoundingError = Math.max(1e-6, whole * 1e-15);
  return Math.abs(whole - scaled) > largestRoundingError ? undefined : { whole, fraction: 0 };
}
