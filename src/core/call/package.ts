// The functions JULIANDATE and GREGORIANDATE as the npm package offers them.
// UTC takes the place of the spreadsheet's zone.
import type { Argument, Cell, Grid, Host, Value } from '../convert/cells';
import { evaluateGregorianDate, evaluateJulianDate, type Result } from './formulas';
import { intlZone } from '../time/intl-zones';
import { UTC } from '../time/zone';

const UTC_HOST: Host = { cellZone: () => UTC, localZone: () => UTC, namedZone: intlZone };

/**
 * Converts an ordinary date to a Julian value, as `=JULIANDATE()` does.
 * Give a date, a date and a time, or year, month, day and so on, and then any option words. A `Date` is read in UTC.
 * Rows of cells give rows of results, in which a bad cell gives text that starts with `#ERROR: `.
 * A bad single value or a bad option throws a `ConversionError`.
 *
 * @example julianDate('2016-05-25', 'MJD') // 57533
 */
export function julianDate(date: Cell, ...rest: Cell[]): number | string;
export function julianDate(dates: Grid, ...rest: Argument[]): (number | string)[][];
export function julianDate(date: Argument, ...rest: Argument[]): number | string | (number | string)[][];
export function julianDate(...args: Argument[]): Result {
  return evaluateJulianDate(args, UTC_HOST);
}

/**
 * Converts a Julian value to an ordinary date, as `=GREGORIANDATE()` does. A `Date` in the result is in UTC.
 * After the value, give any option words, a year if the format takes one, and a time or its hour, minute and second.
 * Rows of cells give rows of results, in which a bad cell gives text that starts with `#ERROR: `.
 * A bad single value or a bad option throws a `ConversionError`.
 *
 * @example gregorianDate(124060, 'JDE', 'iso') // '2024-02-29'
 */
export function gregorianDate(julian: Grid, ...rest: Argument[]): Value[][];
export function gregorianDate(julian: Argument, ...rest: Argument[]): Result;
export function gregorianDate(...args: Argument[]): Result {
  return evaluateGregorianDate(args, UTC_HOST);
}
