// Arithmetic on serial numbers. A serial number is a date as a sheet stores it: the days since 30 December 1899, with
// the time of day as a fraction.
import { GREGORIAN, SERIAL_EPOCH_DAY, toCalendarDate, type CalendarDate } from '../../core';
import type { SerialReader } from '../recipe/serials';
import { getLastYear, type YearRange } from '../vocabulary/formats';

export const MEAN_DAYS_IN_YEAR = 365.2425;
const SERIAL_OF_1_JANUARY_1900 = 2;
/** `estimateYear` can be a few days off, so a range of years starts this much earlier. */
const YEAR_TOLERANCE = 0.01;

/** Returns the year with a fraction, such as 2024.5 for early July. It is fast, and right to within a few days. */
export const estimateYear = (serial: number): number => 1900 + (serial - SERIAL_OF_1_JANUARY_1900) / MEAN_DAYS_IN_YEAR;

export const serialToDate = (serial: number): CalendarDate =>
  toCalendarDate(GREGORIAN, SERIAL_EPOCH_DAY + Math.floor(serial));

/** Business systems write 31 December 9999 where a period has no end. */
const SERIAL_OF_NO_END = 2_958_465;

export const meansNoEnd = (serial: number): boolean => serial === SERIAL_OF_NO_END;

/** Whether the date in some of these rows has a time other than midnight. Rows without a date are ignored. */
export function hasTimesOfDay(getSerial: SerialReader, rows: readonly number[]): boolean {
  return rows.some((row) => {
    const serial = getSerial(row);
    return serial !== undefined && !Number.isInteger(serial);
  });
}

/**
 * Whether a date lies in these years, to within a few days. Without a range, every date is accepted. The date that
 * means "no end" always is, and NaN never is. `currentYear` is needed because a range may end some years after it.
 */
export function isWithinYears(serial: number, range: YearRange | undefined, currentYear: number): boolean {
  if (meansNoEnd(serial)) return true;
  if (!range) return !Number.isNaN(serial);
  const year = estimateYear(serial);
  return year >= range.from - YEAR_TOLERANCE && year < getLastYear(range, currentYear) + 1;
}

/** Counts the different months among these dates. January 2023 and January 2024 are two months. */
export function countDistinctMonths(serials: readonly number[]): number {
  return new Set(serials.map(serialToDate).map(({ year, month }) => `${year}-${month}`)).size;
}
