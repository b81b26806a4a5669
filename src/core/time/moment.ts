// A moment is the value through which every conversion passes: a day number and the time since that day's midnight.
// The day number is the Julian day number, a count of days in which 2000-01-01 is day 2,451,545.

export const MS_PER_SECOND = 1000;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;

/** The day number of 1970-01-01. */
export const UNIX_EPOCH_DAY = 2_440_588;
/** The day number of 1899-12-30, which has the serial number 0 in Sheets. */
export const SERIAL_EPOCH_DAY = 2_415_019;
/** The day number of 2000-01-01. Astronomers call noon on that day J2000. */
const J2000_DAY = 2_451_545;
const DAYS_PER_JULIAN_CENTURY = 36_525;

/** The day and the time are kept apart, because one floating-point number cannot hold both to the microsecond. */
export interface Moment {
  /** The day number of the calendar day, which starts at midnight. */
  readonly day: number;
  /** Milliseconds since midnight, with a fraction. It reaches 86,400,000 only during a leap second. */
  readonly ms: number;
}

/** Moves whole days from `ms` into `day`, so that the time lies within its day. `ms` may be negative. */
export function normalizeMoment(day: number, ms: number): Moment {
  const wholeDays = Math.floor(ms / MS_PER_DAY);
  return { day: day + wholeDays, ms: ms - wholeDays * MS_PER_DAY };
}

/** Returns the milliseconds since 1970-01-01, which is how a JavaScript `Date` counts. */
export function toUnixMs(day: number, ms: number): number {
  return (day - UNIX_EPOCH_DAY) * MS_PER_DAY + ms;
}

/** Returns the serial number, which is how a spreadsheet stores a date: the days since 1899-12-30, with a fraction. */
export function toSerial(day: number, ms: number): number {
  return day - SERIAL_EPOCH_DAY + ms / MS_PER_DAY;
}

/** Returns the centuries since noon on 2000-01-01, which is the measure of time in astronomical formulas. */
export function toCenturiesSinceJ2000({ day, ms }: Moment): number {
  const daysSinceNoon = day - J2000_DAY + ms / MS_PER_DAY - 0.5;
  return daysSinceNoon / DAYS_PER_JULIAN_CENTURY;
}

/**
 * Returns a remainder that is never negative, if the divisor is positive: `modulo(-1, 7)` is 6, whereas `-1 % 7` is -1.
 */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
