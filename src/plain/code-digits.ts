// Writes the formula pieces that take the digits of a code out of its cell. A layout such as `YYDDD` or `YY-DDD` says
// where the digits are: each letter is one digit, `?` is any character, and any other character stands for itself. A
// cell can hold a code as a whole number (24060), as a decimal number (24.06), or as text (`24-060` or `L24060A`).
// A layout's `spelling` is all of it, and its `letters` leave out the other characters. A field's `placeValue` is that
// of its last digit, and its `size` is how many values it holds: 1000 and 100 for the year in YYDDD. `codeStart` is the
// character, counted from 1, at which the code starts in a longer text. A "test" is a formula that gives TRUE or FALSE.
import { SIGNIFICANT_DIGITS, type CodeField, type Format } from '../core';
import {
  bracketIfNeeded,
  coerceToNumber,
  coerceToText,
  divide,
  multiply,
  testIsWholeBelow,
  writeInteger,
} from './expression';

/** The ways to read a code from one cell. */
export interface CodeDigits {
  /** The tests that the cell has the shape of the layout. */
  readonly shapeConditions: readonly string[];
  /** The tests that the code has not lost the end of its time of day. The code 0 fails them, so test for that first. */
  readonly completeTimeConditions: readonly string[];
  /** The cell is read as a decimal number. If it is text, the result depends on the locale's decimal mark. */
  readonly isDecimal: boolean;
  /** An expression that is 0 only if all of the digits are 0. */
  readonly allDigits: string;
  /** Writes the expression for one field, such as the year. It may give digits as text. */
  writeField(field: CodeField): string;
  /** Tells whether a cell with this value certainly passes `shapeConditions`. A few unusual values pass them too. */
  accepts(cellValue: number | string): boolean;
}

type CodeLayout = NonNullable<Format['layout']>;

/** A run of a layout's characters that has no `?` in it. */
interface LayoutSegment {
  /** Its part of the layout, such as `YY-DDD`. */
  readonly spelling: string;
  /** The expression for its characters in the cell. */
  readonly text: string;
  /** The same expression without the separators. */
  readonly digits: string;
}

/**
 * Matches the letters of layouts whose codes are very large numbers. Arithmetic turns the text `2024-02-29` into 45351,
 * which a shorter layout could mistake for a code. No date before the year 4600 gives a valid code of these layouts.
 */
const LONG_LAYOUT = /SS|MMDDHHMM|^YYYY.*HH/;
const LAYOUT_WITH_ONE_DOT = /^[A-Z]+\.[A-Z]+$/;
const DIGIT_LETTER = /[A-Z]/;

/** Writes the number format with which TEXT spells a code: `YY-DDD` gives `"00\-000"`. */
export function writeNumberFormat(spelling: string): string {
  const escaped = spelling.replace(/[^A-Z]/g, '\\$&');
  return `"${escaped.replace(/[A-Z]/g, '0')}"`;
}

/**
 * Writes one field of a number that has up to `digitCount` digits before its decimal point, such as
 * `MOD(INT(A2/100),100)`. The first field needs no MOD. With `isWholeNumber` the last field gets no INT, and so keeps
 * any fraction.
 */
export function writeFieldOfNumber(
  number: string,
  digitCount: number,
  field: CodeField,
  isWholeNumber: boolean,
): string {
  const isLastField = field.placeValue === 1 && isWholeNumber;
  const withoutLaterDigits = isLastField ? number : `INT(${divide(number, field.placeValue)})`;
  const hasEarlierDigits = field.placeValue * field.size < 10 ** digitCount;
  return hasEarlierDigits ? `MOD(${withoutLaterDigits},${writeInteger(field.size)})` : withoutLaterDigits;
}

/**
 * Writes the test that a code's time is complete. A number can lose its leading zeros, but text that starts with a zero
 * has not, so it must pass the test `isComplete`. A layout without a time needs no test. Nor does one with a four-digit
 * year, because a code that is too short then has a year before 1900, and fails anyway.
 */
function writeCompleteTimeConditions(cell: string, letters: string, isComplete: string): string[] {
  const hasTimeAndShortYear = letters.includes('HH') && !letters.startsWith('YYYY');
  return hasTimeAndShortYear ? [`OR(LEFT(${coerceToText(cell)})<>"0",${isComplete})`] : [];
}

/** Reads a code without separators, such as 24060, by arithmetic. The cell may be a number or digits stored as text. */
function locateInWholeNumber(cell: string, { letters }: CodeLayout): CodeDigits {
  const digitCount = letters.length;
  const zeros = writeNumberFormat(letters);
  // This one comparison rejects a sign, a fraction, a digit too many, and the text of a date.
  const hasOnlyDigits = `TEXT(${coerceToNumber(cell)},${zeros})=RIGHT(${zeros}&TRIM(${coerceToText(cell)}),${digitCount})`;
  // For YYDDD, this matches one to five digits, perhaps with spaces around them.
  const acceptedValues = new RegExp(`^ *\\d{1,${digitCount}} *$`);
  return {
    shapeConditions: [LONG_LAYOUT.test(letters) ? testIsWholeBelow(cell, 10 ** digitCount) : hasOnlyDigits],
    completeTimeConditions: writeCompleteTimeConditions(cell, letters, `LEN(${coerceToText(cell)})=${digitCount}`),
    isDecimal: false,
    allDigits: cell,
    writeField: (field) => writeFieldOfNumber(cell, digitCount, field, true),
    accepts: (cellValue) => acceptedValues.test(String(cellValue)),
  };
}

/** Sheets stores the `YY.DDD` code `88.130` as the number 88.13, so such a code is read by arithmetic. */
function locateInDecimalNumber(cell: string, { spelling, letters }: CodeLayout): CodeDigits {
  const [wholeDigits, decimalPlaces] = spelling.split('.').map((part) => part.length);
  const decimalFactor = 10 ** decimalPlaces;
  const number = coerceToNumber(cell);
  // For YY.DDD, this matches `88`, `8.1` and `88.130`.
  const acceptedValues = new RegExp(`^\\d{1,${wholeDigits}}(?:\\.\\d{1,${decimalPlaces}})?$`);

  /** A field before the point comes from the whole part. For any other, the decimals are first made a whole number. */
  function writeField(field: CodeField): string {
    const isBeforePoint = field.placeValue >= decimalFactor;
    if (isBeforePoint) {
      const fieldOfWholePart = { placeValue: field.placeValue / decimalFactor, size: field.size };
      return writeFieldOfNumber(cell, wholeDigits, fieldOfWholePart, false);
    }
    const crossesPoint = field.placeValue * field.size > decimalFactor;
    const source = crossesPoint ? cell : `MOD(${cell},1)`;
    const digitCount = crossesPoint ? letters.length : decimalPlaces;
    return writeFieldOfNumber(`ROUND(${multiply(source, decimalFactor)},0)`, digitCount, field, true);
  }

  return {
    shapeConditions: [
      `ROUND(${cell},${decimalPlaces})=${number}`,
      `${number}>=0`,
      `${number}<${writeInteger(10 ** wholeDigits)}`,
    ],
    completeTimeConditions: writeCompleteTimeConditions(cell, letters, `ISNUMBER(FIND(".",${coerceToText(cell)}))`),
    isDecimal: true,
    allDigits: cell,
    writeField,
    accepts: (cellValue) => acceptedValues.test(String(cellValue)),
  };
}

/**
 * Writes the tests that the characters which MID cuts out are the same code that GREGORIANDATE would find. A `?` has no
 * test of its own, so the length of the cell is tested instead. A layout without `?` or `codeStart` needs none.
 */
function writeCuttingConditions(cell: string, spelling: string, codeStart: number | undefined): string[] {
  const conditions: string[] = [];
  if (codeStart) {
    const afterCode = codeStart + spelling.length;
    if (spelling.endsWith('?')) conditions.push(`LEN(${coerceToText(cell)})>=${afterCode - 1}`);
    // A dot and a digit after the seconds are a fraction of a second, which the formula would drop.
    if (spelling.endsWith('SS')) {
      conditions.push(
        `OR(MID(${coerceToText(cell)},${afterCode},1)<>".",ISERROR(MID(${coerceToText(cell)},${afterCode + 1},1)+0))`,
      );
    }
  } else if (spelling.includes('?')) {
    conditions.push(`LEN(${coerceToText(cell)})=${spelling.length}`);
  }
  // If the cell is a number, a sign, a decimal mark or an exponent would shift its digits. N gives 0 for text.
  if (codeStart || spelling.includes('?')) conditions.push(testIsWholeBelow(`N(${cell})`, 10 ** SIGNIFICANT_DIGITS));
  return conditions;
}

/**
 * Takes the characters of a layout from index `from` up to, but not including, `to`. Splits them at each `?`, and
 * writes how to cut each run that is not empty from the cell: `DDD?Y` gives `MID(A2&"",1,3)` and `MID(A2&"",5,1)`.
 */
function splitIntoSegments(
  cell: string,
  layout: CodeLayout,
  codeStart: number | undefined,
  from: number,
  to: number,
): LayoutSegment[] {
  const segments: LayoutSegment[] = [];
  let characterNumber = (codeStart ?? 1) + from;
  for (const spelling of layout.spelling.slice(from, to).split('?')) {
    const isWholeCell = !codeStart && spelling === layout.spelling;
    const text = isWholeCell ? coerceToText(cell) : `MID(${coerceToText(cell)},${characterNumber},${spelling.length})`;
    let digits = text;
    for (const separator of new Set(spelling.replace(/[A-Z]/g, ''))) digits = `SUBSTITUTE(${digits},"${separator}","")`;
    if (spelling) segments.push({ spelling, text, digits });
    characterNumber += spelling.length + 1;
  }
  return segments;
}

/**
 * A segment has the right shape if writing its digits in the layout gives the same text back. One that is only a
 * separator must be equal to it.
 */
function testSegmentShape({ spelling, text, digits }: LayoutSegment): string {
  if (!DIGIT_LETTER.test(spelling)) return `${text}="${spelling}"`;
  return `TEXT(${coerceToNumber(digits)},${writeNumberFormat(spelling)})=${text}`;
}

/**
 * Builds the regular expression for the texts that pass the formula's tests of their shape. `YY-DDD` gives
 * `^\d\d-\d\d\d$`. With `codeStart`, that many characters less one come first, and any text may follow.
 */
function buildAcceptedTextPattern(spelling: string, codeStart: number | undefined): RegExp {
  const code = spelling.replace(/\./g, '\\.').replace(/[A-Z]/g, '\\d').replace(/\?/g, '[ -~]');
  if (!codeStart) return new RegExp(`^${code}$`);
  const noFractionFollows = spelling.endsWith('SS') ? '(?!\\.\\d)' : '';
  return new RegExp(`^[ -~]{${codeStart - 1}}${code}${noFractionFollows}`);
}

/** Reads a code by cutting characters out of the cell, as a code with separators or inside a longer text needs. */
function locateInText(cell: string, layout: CodeLayout, codeStart: number | undefined): CodeDigits {
  const { spelling, letters } = layout;
  const characterIndexOfDigit = [...spelling].flatMap((character, index) =>
    DIGIT_LETTER.test(character) ? [index] : [],
  );
  const acceptedTexts = buildAcceptedTextPattern(spelling, codeStart);

  /** Finds the field's first and last digit among the letters, and cuts the characters between them from the cell. */
  function writeField({ placeValue, size }: CodeField): string {
    const lastDigit = letters.length - 1 - Math.log10(placeValue);
    const firstDigit = lastDigit - Math.log10(size) + 1;
    const from = characterIndexOfDigit[firstDigit];
    const to = characterIndexOfDigit[lastDigit] + 1;
    const segments = splitIntoSegments(cell, layout, codeStart, from, to);
    return bracketIfNeeded(segments.map(({ digits }) => digits).join('&'));
  }

  function accepts(cellValue: number | string): boolean {
    const hasPlainDigits = typeof cellValue === 'string' || /^\d{1,15}$/.test(String(cellValue));
    return hasPlainDigits && acceptedTexts.test(String(cellValue));
  }

  const segments = splitIntoSegments(cell, layout, codeStart, 0, spelling.length);
  return {
    shapeConditions: [...segments.map(testSegmentShape), ...writeCuttingConditions(cell, spelling, codeStart)],
    completeTimeConditions: [],
    isDecimal: false,
    allDigits: writeField({ placeValue: 1, size: 10 ** letters.length }),
    writeField,
    accepts,
  };
}

/**
 * Returns the ways to read a code from a cell. Returns undefined if the cell is simply read as a number: for a format
 * without a layout, such as MJD, and for the layout `DDD` without a `codeStart`.
 */
export function locateCodeDigits(
  cell: string,
  { layout }: Format,
  codeStart: number | undefined,
): CodeDigits | undefined {
  if (!layout) return undefined;
  if (codeStart) return locateInText(cell, layout, codeStart);
  if (layout.spelling === 'DDD') return undefined;
  if (layout.spelling === layout.letters) return locateInWholeNumber(cell, layout);
  if (LAYOUT_WITH_ONE_DOT.test(layout.spelling)) return locateInDecimalNumber(cell, layout);
  return locateInText(cell, layout, undefined);
}
