// The "noleap" calendar of climate models, in which every year has 365 days. Each of its dates stands for the Gregorian
// date with the same year, month and day. A day number is the usual Julian day number, which does count leap days.
import { refuse } from '../messages/refuse';
import { GREGORIAN, checkYear, gregorianDayNumber, toCalendarDate } from './calendar';

const DAYS_IN_COMMON_YEAR = 365;
const DAYS_BEFORE_MARCH = 31 + 28;

/** Counts the days from 1 January of the year 0 to this day, without leap days. Throws a refusal for 29 February. */
export function toNoLeap(dayNumber: number): number {
  const { year, month, day } = toCalendarDate(GREGORIAN, dayNumber);
  if (month === 2 && day === 29) throw refuse().leapDayInNoLeap();
  const daysBeforeYear = year * DAYS_IN_COMMON_YEAR;
  if (month < 3) return daysBeforeYear + dayNumber - gregorianDayNumber(year, 1, 1);
  return daysBeforeYear + DAYS_BEFORE_MARCH + dayNumber - gregorianDayNumber(year, 3, 1);
}

/** Returns the day number for a count of days without leap days. This reverses `toNoLeap`. */
export function fromNoLeap(noLeapDays: number): number {
  const year = Math.floor(noLeapDays / DAYS_IN_COMMON_YEAR);
  checkYear(year);
  const daysIntoYear = noLeapDays - year * DAYS_IN_COMMON_YEAR;
  if (daysIntoYear < DAYS_BEFORE_MARCH) return gregorianDayNumber(year, 1, 1) + daysIntoYear;
  return gregorianDayNumber(year, 3, 1) + daysIntoYear - DAYS_BEFORE_MARCH;
}

/**
 * Repeats a move from one day number to another, but skips 29 February, and returns the day number that is reached. For
 * example, if a time zone has moved 28 February 2024 on by one day, the result is 1 March. Throws a refusal if
 * `fromDay` is 29 February.
 */
export function moveWithoutLeapDays(fromDay: number, toDay: number): number {
  const daysMoved = toDay - fromDay;
  return fromNoLeap(toNoLeap(fromDay) + daysMoved);
}
