// Writes the formula pieces for a year, and for a date within a year. They need conditions, because the function DATE
// never fails: it turns 30 February into a day in March, and it adds 1900 to any year below 1900.
// "Conditions" are tests that must all be TRUE for a value to be right. A serial number is a date as a spreadsheet
// stores it. An operand's `cell` is the input cell, and its `value` is either the same, or `YEAR(cell)` if the cell
// holds a date.
import { DEFAULT_LATEST_YEAR, expandShortYear } from '../core';
import {
  add,
  bracketIfNeeded,
  chooseShorter,
  coerceToNumber,
  testIsWholeBelow,
  type GuardedExpression,
} from './expression';
import { noFormula } from './messages';
import type { Operand } from './operand';
import { FIRST_YEAR, LAST_YEAR } from './serials';

export interface YearExpression extends GuardedExpression {
  /** The year is known to be a whole number after 1900, so a date in it needs fewer checks. */
  readonly isAfter1900: boolean;
}

/** The year that is given beside a Julian value: one fixed number for all rows, or an expression for each row's own. */
export type GivenYear = number | YearExpression;

/** Wraps the expression of a year about which nothing is known. */
export function createUncheckedYear(value: string): YearExpression {
  return { value, conditions: [], isAfter1900: false };
}

export function toYearExpression(year: GivenYear): YearExpression {
  if (typeof year !== 'number') return year;
  return { value: String(year), conditions: [], isAfter1900: year > FIRST_YEAR };
}

/**
 * Writes the last year up to `latestYear` that ends in the given digits. `cycleYears` is 10 for one digit, and 100 for
 * two. For example, two digits in A2 with the latest year 2049 give `1950+MOD(A2-50,100)`.
 */
export function writeYearEndingIn(digits: string, cycleYears: number, latestYear: GivenYear): YearExpression {
  // The digits go into a MOD by the cycle, so a MOD by the cycle that is already around them can be dropped.
  // For example, `MOD(A2,100)` becomes `A2`.
  const bareDigits = digits.replace(new RegExp(`^MOD\\((.*),${cycleYears}\\)$`), '$1');
  if (typeof latestYear === 'number') {
    const firstYear = latestYear - cycleYears + 1;
    const value = `${firstYear}+MOD(${add(bareDigits, -(firstYear % cycleYears))},${cycleYears})`;
    return { value, conditions: [], isAfter1900: firstYear > FIRST_YEAR };
  }
  const latest = latestYear.value;
  const value = chooseShorter(
    `${latest}-MOD(${latest}-${bareDigits},${cycleYears})`,
    `${digits}+${cycleYears}*INT((${latest}-${digits})/${cycleYears})`,
  );
  return { value, conditions: latestYear.conditions, isAfter1900: false };
}

/**
 * Returns the full year for a fixed year. With `allowsShortYear`, 0 to 99 mean 1950 to 2049. Throws a refusal if DATE
 * cannot use it.
 */
export function resolveFixedYear(year: number, allowsShortYear = false): number {
  const fullYear = allowsShortYear ? expandShortYear(year) : year;
  if (fullYear < FIRST_YEAR || fullYear > LAST_YEAR) throw noFormula.year(year);
  return fullYear;
}

/**
 * Writes the year that a cell holds. With `allowsShortYear`, 0 to 99 mean 1950 to 2049. A blank cell gives
 * `yearIfBlank`, and without that it makes the formula fail.
 */
export function writeYearInCell(
  { value, cell }: Operand,
  allowsShortYear = false,
  yearIfBlank?: number,
): YearExpression {
  const number = coerceToNumber(value);
  const expandedYear = writeYearEndingIn(value, 100, DEFAULT_LATEST_YEAR).value;
  const year = allowsShortYear ? `IF(${number}<100,${expandedYear},${value})` : value;
  if (yearIfBlank) return createUncheckedYear(`IF(${cell}="",${yearIfBlank},${year})`);

  const conditions: string[] = [];
  // A blank cell that is used directly is the year 0, which fails later without a test of its own.
  if (year !== cell) conditions.push(`${cell}<>""`);
  if (allowsShortYear) conditions.push(`${number}>=0`);
  return { value: year, conditions, isAfter1900: false };
}

/** Writes the conditions that a year cell is blank, or holds a whole number from 0 to 9999. `YEAR(B2)` needs none. */
export function writeYearCellConditions({ value, cell }: Operand): string[] {
  if (value !== cell) return [];
  return [`IF(${cell}="",TRUE,${testIsWholeBelow(value, LAST_YEAR + 1)})`];
}

/** Writes the serial number of 31 December of the year before, so that adding a day of the year gives its date. */
export function writeDayBeforeYear({ value, isAfter1900 }: YearExpression): string {
  // For 1900 Excel gives 0 and Sheets gives 1. With MAX, both give the right dates from March on.
  return isAfter1900 ? `DATE(${value},1,0)` : `MAX(DATE(${value},1,0),1)`;
}

/** Writes the number of days in a year. */
export function writeDaysInYear(year: YearExpression): string {
  return `(DATE(${year.value},12,31)-${writeDayBeforeYear(year)})`;
}

/**
 * Writes the date of a day of the year, where day 1 is 1 January. `wholeDay` is `day` without its fraction.
 * The date must lie in that year. With `rollover`, it may also lie in the year before or after.
 */
export function writeDateFromDayOfYear(
  year: YearExpression,
  day: string,
  wholeDay: string,
  rollover = false,
): GuardedExpression {
  const yearOfResult = `YEAR(${writeDayBeforeYear(year)}+${wholeDay})`;
  const conditions = [...year.conditions];
  if (rollover) {
    if (!year.isAfter1900) conditions.push(`${coerceToNumber(year.value)}>=${FIRST_YEAR}`);
    conditions.push(`ABS(${yearOfResult}-${bracketIfNeeded(year.value)})<=1`);
  } else {
    // In Excel, day 0 of 1900 would still be in 1900.
    if (!year.isAfter1900) conditions.push(`${coerceToNumber(wholeDay)}>0`);
    conditions.push(`${yearOfResult}=${coerceToNumber(year.value)}`);
  }
  return { value: `${writeDayBeforeYear(year)}+${day}`, conditions };
}

/**
 * Writes the date of a whole month and a whole day below 100.
 * If that date does not exist, DATE gives another month.
 */
export function writeDateFromMonthAndDay(year: YearExpression, month: string, day: string): GuardedExpression {
  const date = `DATE(${year.value},${month},${day})`;
  const conditions = [...year.conditions];
  // The comparison counts as 1 from March on, so this allows the dates from 1900-03-01.
  if (!year.isAfter1900) conditions.push(`${year.value}+(${coerceToNumber(month)}>2)>${FIRST_YEAR}`);
  conditions.push(`MONTH(${date})=${coerceToNumber(month)}`);
  return { value: date, conditions };
}
