// Chooses between the three number formats of a result column, which show more and more digits: whole, coarse and fine.
import { MS_PER_DAY, MS_PER_SECOND } from '../../core';

// These numbers are indexes in `ColumnPlan.numberFormats`. A running conversion stores them, so they must not change.
/** A date without a time, or a whole number. */
export const WHOLE_PRECISION = 0;
/** A time in whole seconds, or a number that ends in .5. */
const COARSE_PRECISION = 1;
/** A time with a fraction of a second, or a number with any other fraction. */
export const FINE_PRECISION = 2;

/**
 * Returns the least precision that shows all of a result. If `isDate` is true, the value is a date as a spreadsheet
 * stores it: a number of days, with the time as a fraction.
 */
export function requiredPrecision(value: number, isDate: boolean): number {
  if (Number.isInteger(value)) return WHOLE_PRECISION;
  const isCoarse = isDate ? Math.round(value * MS_PER_DAY) % MS_PER_SECOND === 0 : Number.isInteger(value * 2);
  return isCoarse ? COARSE_PRECISION : FINE_PRECISION;
}
