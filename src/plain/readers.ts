// What a plain formula makes of each kind of cell, set against what our functions make of it.
import { SERIAL_EPOCH_DAY, isWrittenDate, normalizeText, toUnixMs } from '../core';
import type { Settings } from './conversion';
import { FIRST_YEAR, LAST_YEAR } from './expression';
import type { Notation } from './notation';
import { digitsOf } from './to-date';

export interface Reader {
  /** For a number or text that our function takes: whether the formula gives it the same meaning. */
  reads(cell: number | string): boolean;
  /** For one that our function refuses: whether the formula may convert it all the same. */
  mistakes(cell: number | string): boolean;
  readsDateCell?(cell: Date): boolean;
}

type DecimalMark = Notation['decimalMark'];

const isNumber = (cell: number | string): cell is number => typeof cell === 'number';
const never = (): boolean => false;

/** Our function refuses a number from here on as a Julian date, or reads it as 20160525. */
const LEAST_JULIAN = 2_400_000;

export const DATES: Reader = {
  reads: (cell) => isNumber(cell) && cell < LEAST_JULIAN,
  mistakes: (cell) => isNumber(cell) && cell >= LEAST_JULIAN && cell < 1e7,
  readsDateCell: () => true,
};

export const DATES_AS_YEARS: Reader = {
  reads: never,
  mistakes: (cell) => /\d/.test(String(cell)),
  readsDateCell: () => true,
};

/** Our function takes the time cell 24:00, and refuses the number 1. */
export const FRACTIONS_OF_A_DAY: Reader = {
  reads: isNumber,
  mistakes: never,
  readsDateCell: (cell) => cell.getTime() !== toUnixMs(SERIAL_EPOCH_DAY + 1, 0),
};

/** Among time cells that follow a year, a month and a day, our function takes a number for the hour. */
export const TIME_CELLS: Reader = { ...FRACTIONS_OF_A_DAY, reads: never, mistakes: isNumber };

/** Arithmetic takes digits for a number, and tries any other text with a digit as a date, a sum of money and so on. */
export function numbers(decimalMark: DecimalMark, accepts: (value: number) => boolean = () => true): Reader {
  const pattern = decimalMark === '.' ? /^ *-?\d+(?:\.\d+)? *$/ : /^ *-?\d+ *$/;
  const isPlain = (cell: number | string): boolean => isNumber(cell) || pattern.test(cell);
  return {
    reads: (cell) => isPlain(cell) && accepts(Number(cell)),
    mistakes: (cell) => !isPlain(cell) && /\d/.test(String(cell)),
  };
}

export const years = (decimalMark: DecimalMark, isShort?: boolean): Reader =>
  numbers(
    decimalMark,
    (year) => (year >= FIRST_YEAR && year <= LAST_YEAR) || (isShort === true && year >= 0 && year < 100),
  );

export function julianValues(decimalMark: DecimalMark, settings: Settings): Reader {
  const digits = digitsOf('', settings);
  const number = numbers(decimalMark);
  if (!digits) return number;
  if (digits.isDecimal) return { ...number, reads: (cell) => digits.fits(cell) && number.reads(cell) };
  return {
    reads: (cell) => cell === 0 || digits.fits(cell),
    // Our function cuts no code out of a date.
    mistakes: (cell) =>
      digits.fits(cell) && settings.options.codeStart !== undefined && isWrittenDate(normalizeText(String(cell))),
  };
}
