// Facts and formula pieces about serial numbers. A serial number is how a spreadsheet stores a date: it is the number
// of days since 1899-12-30, and its fraction is the time of day.
import { SERIAL_EPOCH_DAY, gregorianDayNumber } from '../core';

/** The function DATE works only in these years. */
export const FIRST_YEAR = 1900;
export const LAST_YEAR = 9999;
/** The serial number of 1900-03-01. Excel numbers the days before it differently, because it has a 29 February 1900. */
export const FIRST_SERIAL = 61;

/** A smaller number in the cell of a reference date is more likely a year than a date before 1927-05-18. */
export const FIRST_REFERENCE_SERIAL = 10_000;

/** Returns the serial number of 1 January in a year. */
export function findSerialOfNewYear(year: number): number {
  return gregorianDayNumber(year, 1, 1) - SERIAL_EPOCH_DAY;
}

/** Writes the test that a count of days is whole to about a millisecond. JULIANDATE rounds a time in the same way. */
export function testIsMidnight(days: string): string {
  return `ROUND(${days},8)=ROUND(${days},0)`;
}

/**
 * Adds half a millisecond, which is 0.0005 of the 86,400 seconds in a day, to a serial number before INT cuts it off.
 * Without it, a midnight that is stored as 45350.99999999999 would count as the day before.
 */
export function addHalfMillisecond(serial: string): string {
  return `${serial}+0.0005/86400`;
}
