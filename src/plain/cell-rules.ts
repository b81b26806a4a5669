// A plain formula, which has only built-in functions, understands fewer kinds of cell than the add-on's own functions
// do. These rules say, for each kind of input, which cells it can be trusted with.
// A serial number is a date as a spreadsheet stores it: the days since 1899-12-30. `decimalMark` is the locale's. The
// formula can trust a fraction in text only if that mark is a point.
import { SERIAL_EPOCH_DAY, isWrittenDate, normalizeText, toUnixMs } from '../core';
import { locateCodeDigits } from './code-digits';
import type { Settings } from './conversion';
import type { Notation } from './notation';
import { FIRST_REFERENCE_SERIAL, FIRST_YEAR, LAST_YEAR } from './serials';

export interface CellRule {
  /** For a number or a text that the add-on converts: tells whether the formula gives it the same meaning. */
  readsCorrectly(cell: number | string): boolean;
  /** For a number or a text that the add-on refuses: tells whether the formula might give a result for it anyway. */
  mayWronglyAccept(cell: number | string): boolean;
  /**
   * Tells whether the formula gives a date cell the same meaning as the add-on does.
   * If it is absent, it never does.
   */
  readsDateCell?(cell: Date): boolean;
  /** Only date cells are right here, but the formula would take a plain number for one. */
  readonly needsDateCells?: boolean;
}

type DecimalMark = Notation['decimalMark'];

/** From here on, JULIANDATE refuses a number as a Julian Date already, or reads it as a date such as 20160525. */
const SMALLEST_NON_SERIAL = 2_400_000;
const SMALLEST_EIGHT_DIGIT_NUMBER = 1e7;
const INTEGER_TEXT = /^ *-?\d+ *$/;
const DECIMAL_TEXT = /^ *-?\d+(?:\.\d+)? *$/;

function isNumber(cell: number | string): cell is number {
  return typeof cell === 'number';
}

function hasDigit(cell: number | string): boolean {
  return /\d/.test(String(cell));
}

/** The rule for an ordinary date, which must be a date cell or a serial number. */
export const DATE_RULE: CellRule = {
  readsCorrectly: (cell) => isNumber(cell) && cell < SMALLEST_NON_SERIAL,
  mayWronglyAccept: (cell) => isNumber(cell) && cell >= SMALLEST_NON_SERIAL && cell < SMALLEST_EIGHT_DIGIT_NUMBER,
  readsDateCell: () => true,
};

/** The rule for a date of which only the year is used. */
export const YEAR_OF_DATE_RULE: CellRule = {
  readsCorrectly: () => false,
  mayWronglyAccept: hasDigit,
  readsDateCell: () => true,
  needsDateCells: true,
};

/** The rule for the date from which an option such as `nearest` searches. The add-on takes no serial number for it. */
export const REFERENCE_DATE_RULE: CellRule = {
  readsCorrectly: () => false,
  mayWronglyAccept: (cell) => isNumber(cell) && cell >= FIRST_REFERENCE_SERIAL,
  readsDateCell: (cell) => cell.getTime() >= toUnixMs(SERIAL_EPOCH_DAY + FIRST_REFERENCE_SERIAL, 0),
  needsDateCells: true,
};

/** The add-on accepts the time cell 24:00 and refuses the number 1, but for a formula they are the same. */
function isBefore2400(timeCell: Date): boolean {
  return timeCell.getTime() !== toUnixMs(SERIAL_EPOCH_DAY + 1, 0);
}

/** The rule for a time that is a time cell or a fraction of a day. */
export const DAY_FRACTION_RULE: CellRule = {
  readsCorrectly: isNumber,
  mayWronglyAccept: () => false,
  readsDateCell: isBefore2400,
};

/** The rule for time cells after a year, a month and a day. There the add-on takes a plain number for the hour. */
export const TIME_CELL_RULE: CellRule = {
  readsCorrectly: () => false,
  mayWronglyAccept: isNumber,
  readsDateCell: isBefore2400,
  needsDateCells: true,
};

/**
 * Creates the rule for a number, which may be stored as text. `isSupported` can exclude some values.
 * Any other text with a digit is unsafe, because arithmetic may read it as a date, a percentage or a sum of money.
 */
export function createNumberRule(
  decimalMark: DecimalMark,
  isSupported: (value: number) => boolean = () => true,
): CellRule {
  const numberText = decimalMark === '.' ? DECIMAL_TEXT : INTEGER_TEXT;
  const isPlainNumber = (cell: number | string): boolean => isNumber(cell) || numberText.test(cell);
  return {
    readsCorrectly: (cell) => isPlainNumber(cell) && isSupported(Number(cell)),
    mayWronglyAccept: (cell) => !isPlainNumber(cell) && hasDigit(cell),
  };
}

/** Creates the rule for a year that is a number. With `allowsShortYear`, it may also be from 0 to 99. */
export function createYearRule(decimalMark: DecimalMark, allowsShortYear = false): CellRule {
  return createNumberRule(decimalMark, (year) => {
    const isShortYear = allowsShortYear && year >= 0 && year < 100;
    return isShortYear || (year >= FIRST_YEAR && year <= LAST_YEAR);
  });
}

/**
 * Creates the rule for the Julian value that GREGORIANDATE converts. A count such as MJD is just a number. A code such
 * as YYDDD must have the shape of its layout, or be 0, which means "no date".
 */
export function createJulianValueRule(decimalMark: DecimalMark, { format, options }: Settings): CellRule {
  const numberRule = createNumberRule(decimalMark);
  // Only the test `accepts` is used here, and no formula text, so the name of the cell does not matter.
  const digits = locateCodeDigits('A1', format, options.codeStart);
  if (!digits) return numberRule;
  // A code with a decimal point is read by arithmetic, so it must also be a number that the locale can read.
  if (digits.isDecimal) {
    return { ...numberRule, readsCorrectly: (cell) => digits.accepts(cell) && numberRule.readsCorrectly(cell) };
  }
  // `codeStart` is the 7 of the option `at 7`, which says where the code starts in a longer text.
  const isCutFromText = options.codeStart !== undefined;
  return {
    readsCorrectly: (cell) => cell === 0 || digits.accepts(cell),
    // GREGORIANDATE never cuts a code out of a written date, but MID would.
    mayWronglyAccept: (cell) => isCutFromText && digits.accepts(cell) && isWrittenDate(normalizeText(String(cell))),
  };
}
