// Converts between calendar dates and day numbers, in the Gregorian calendar, the Julian calendar or a mixture of both.
// A day number is a count of days in which 2000-01-01 is day 2,451,545. The year 0 is 1 BCE, and -1 is 2 BCE.
// The arithmetic starts each year on 1 March, so that the leap day comes last. The method is from Howard Hinnant's
// "chrono-Compatible Low-Level Date Algorithms". For speed, `x | 0` rounds down, and `x >> 2` divides by 4 and rounds
// down.
import { MAX_YEAR } from '../messages/limits';
import { refuse } from '../messages/refuse';
import { modulo } from './moment';

/** A calendar that is Julian before `firstGregorianDay`, and Gregorian from that day on. */
export interface Calendar {
  readonly firstGregorianDay: number;
  /**
   * Marks the calendar of climate models, which has the Gregorian dates except 29 February. The functions in this file
   * ignore the mark. The functions in no-leap.ts skip or refuse that day.
   */
  readonly noLeap?: boolean;
}

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The day number of 1582-10-15, when the first countries changed to the Gregorian calendar. */
export const REFORM_DAY = 2_299_161;
/** The day number of 1752-09-14, when Britain and its colonies changed to the Gregorian calendar. */
const BRITISH_REFORM_DAY = 2_361_222;

export const GREGORIAN: Calendar = { firstGregorianDay: -Infinity };
export const JULIAN: Calendar = { firstGregorianDay: Infinity };
export const MIXED: Calendar = { firstGregorianDay: REFORM_DAY };
export const BRITISH: Calendar = { firstGregorianDay: BRITISH_REFORM_DAY };
export const NO_LEAP: Calendar = { firstGregorianDay: -Infinity, noLeap: true };

/** A year with two digits means one of the hundred years that end with this one, unless the user gives another year. */
export const DEFAULT_LATEST_YEAR = 2049;

const DAYS_IN_4_JULIAN_YEARS = 1461;
export const DAYS_IN_400_GREGORIAN_YEARS = 146_097;
/** The lengths of the months from March on repeat after five months: 31, 30, 31, 30, 31. */
const DAYS_IN_5_MONTHS = 153;

/** Counting from the year -120000 keeps every intermediate value a positive 32-bit integer, which `| 0` needs. */
const YEAR_SHIFT = 120_000;
const GREGORIAN_1_MARCH_YEAR_0 = 1_721_120;
const JULIAN_1_MARCH_YEAR_0 = 1_721_118;
/** The day numbers of 1 March -120000 in each calendar. */
const GREGORIAN_ORIGIN = GREGORIAN_1_MARCH_YEAR_0 - (YEAR_SHIFT / 400) * DAYS_IN_400_GREGORIAN_YEARS;
const JULIAN_ORIGIN = JULIAN_1_MARCH_YEAR_0 - (YEAR_SHIFT / 4) * DAYS_IN_4_JULIAN_YEARS;

/** A day number that is closer to 0 than this lies within the supported years in both calendars. */
const SURELY_SUPPORTED_DAYS = 34_000_000;
/** A day number that is this far from 0 lies outside the supported years, and would soon overflow the arithmetic. */
const SURELY_UNSUPPORTED_DAYS = 40_000_000;

/** Counts the days from 1 March to the start of a month, where March is month 0 and February is month 11. */
function countDaysBeforeMonth(monthFromMarch: number): number {
  return ((DAYS_IN_5_MONTHS * monthFromMarch + 2) / 5) | 0;
}

/** Counts the days since the latest 1 March, from 0 to 365. */
function countDaysSinceMarch(month: number, day: number): number {
  const monthFromMarch = month > 2 ? month - 3 : month + 9;
  return countDaysBeforeMonth(monthFromMarch) + day - 1;
}

/** Counts the whole years since 1 March -120000. January and February belong to the year before. */
function countYearsSinceOrigin(year: number, month: number): number {
  return year + YEAR_SHIFT - (month > 2 ? 0 : 1);
}

/** Returns the day number of a Gregorian date, without checking that the date exists. */
export function gregorianDayNumber(year: number, month: number, day: number): number {
  const years = countYearsSinceOrigin(year, month);
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return GREGORIAN_ORIGIN + years * 365 + leapDays + countDaysSinceMarch(month, day);
}

/** Returns the day number of a date in the Julian calendar, without checking that the date exists. */
function julianCalendarDayNumber(year: number, month: number, day: number): number {
  const years = countYearsSinceOrigin(year, month);
  const leapDays = years >> 2;
  return JULIAN_ORIGIN + years * 365 + leapDays + countDaysSinceMarch(month, day);
}

/** Tells whether a calendar follows the Julian rules on this day. */
export function isJulianOn(calendar: Calendar, dayNumber: number): boolean {
  return dayNumber < calendar.firstGregorianDay;
}

/**
 * Counts the days since 1 March -120000 as if every fourth year were a leap year.
 * Adding back the leap days that the Gregorian calendar omits lets one four-year rule serve both calendars.
 */
function countDaysWithJulianLeapYears(calendar: Calendar, dayNumber: number): number {
  if (isJulianOn(calendar, dayNumber)) return (dayNumber - JULIAN_ORIGIN) | 0;
  const days = (dayNumber - GREGORIAN_ORIGIN) | 0;
  const centuries = ((4 * days + 3) / DAYS_IN_400_GREGORIAN_YEARS) | 0;
  const omittedLeapDays = centuries - (centuries >> 2);
  return days + omittedLeapDays;
}

/** Returns the date of a day in this calendar. Throws a refusal for a year outside the supported range. */
export function toCalendarDate(calendar: Calendar, dayNumber: number): CalendarDate {
  const canBeComputed = Math.abs(dayNumber) < SURELY_UNSUPPORTED_DAYS;
  if (!canBeComputed) throw refuse().yearOutOfRange();
  const days = countDaysWithJulianLeapYears(calendar, dayNumber);
  const years = ((4 * days + 3) / DAYS_IN_4_JULIAN_YEARS) | 0;
  const daysSinceMarch = days - years * 365 - (years >> 2); // 0 to 365
  const monthFromMarch = ((5 * daysSinceMarch + 2) / DAYS_IN_5_MONTHS) | 0; // 0 to 11
  const month = monthFromMarch < 10 ? monthFromMarch + 3 : monthFromMarch - 9;
  const year = years - YEAR_SHIFT + (month > 2 ? 0 : 1);
  checkYear(year);
  return { year, month, day: daysSinceMarch - countDaysBeforeMonth(monthFromMarch) + 1 };
}

/** Throws a refusal for a day outside the supported years. The year is computed only for a day near the limits. */
export function checkDay(calendar: Calendar, dayNumber: number): void {
  if (Math.abs(dayNumber) < SURELY_SUPPORTED_DAYS) return;
  toCalendarDate(calendar, dayNumber);
}

/** Throws a refusal for a year outside the supported range, and for NaN. */
export function checkYear(year: number): void {
  const isSupported = Math.abs(year) <= MAX_YEAR;
  if (!isSupported) throw refuse().yearOutOfRange();
}

function isLeapYear(year: number, isJulian: boolean): boolean {
  if (year % 4 !== 0) return false;
  return isJulian || year % 100 !== 0 || year % 400 === 0;
}

/** `isJulian` chooses the Julian calendar's leap years. Days that a change of calendar skipped are counted too. */
function countDaysInMonth(year: number, month: number, isJulian: boolean): number {
  if (month === 2) return isLeapYear(year, isJulian) ? 29 : 28;
  const hasThirtyDays = month === 4 || month === 6 || month === 9 || month === 11;
  return hasThirtyDays ? 30 : 31;
}

/**
 * Returns the day number of a date, whose parts must be whole numbers. January is month 1. Throws a refusal for an
 * unsupported year, for a month or a day that does not exist, such as 30 February, and for a day that the change of
 * calendar skipped. `NO_LEAP` is treated as Gregorian here, so its 29 February is not refused.
 */
export function toDayNumber(calendar: Calendar, year: number, month: number, day: number): number {
  checkYear(year);
  if (month < 1 || month > 12) throw refuse().noSuchMonth(month);

  // The date is Gregorian if it exists there and is not before the change of calendar. Otherwise it must be Julian.
  const asGregorian = gregorianDayNumber(year, month, day);
  const existsInGregorian = day >= 1 && day <= countDaysInMonth(year, month, false);
  if (existsInGregorian && !isJulianOn(calendar, asGregorian)) return asGregorian;

  // What remains is a Julian date or a mistake. A wrong day is refused first, with the length of its month.
  // The start of the month decides whether February has a 29th in 1700, a leap year only in the Julian calendar.
  const monthStartsAsJulian = isJulianOn(calendar, gregorianDayNumber(year, month, 1));
  const daysInMonth = countDaysInMonth(year, month, monthStartsAsJulian);
  if (day < 1 || day > daysInMonth) throw refuse().noSuchDay(year, month, day, daysInMonth);

  const asJulian = julianCalendarDayNumber(year, month, day);
  if (isJulianOn(calendar, asJulian)) return asJulian;
  // The date is too early to be Gregorian and too late to be Julian, as 10 September 1752 is in Britain.
  throw refuse().skippedByCalendar(toCalendarDate(GREGORIAN, calendar.firstGregorianDay));
}

/** Returns the day number of 1 January, or of the first Gregorian day if the change of calendar skipped 1 January. */
export function firstDayOfYear(calendar: Calendar, year: number): number {
  const asGregorian = gregorianDayNumber(year, 1, 1);
  if (!isJulianOn(calendar, asGregorian)) return asGregorian;
  return Math.min(julianCalendarDayNumber(year, 1, 1), calendar.firstGregorianDay);
}

/**
 * Returns the year and the day of the year, where 1 January is day 1.
 * Days that a change of calendar skipped do not count.
 */
export function toOrdinalDate(calendar: Calendar, dayNumber: number): { year: number; dayOfYear: number } {
  const { year } = toCalendarDate(calendar, dayNumber);
  return { year, dayOfYear: dayNumber - firstDayOfYear(calendar, year) + 1 };
}

/**
 * Returns the day number of a day of the year. Throws a refusal if the year does not have that day. It is for written
 * dates such as `2016-146`. Codes use formats/year-days.ts, which also allows other starts of the year.
 */
export function ordinalToDayNumber(calendar: Calendar, year: number, dayOfYear: number): number {
  checkYear(year);
  const firstDay = firstDayOfYear(calendar, year);
  const daysInYear = firstDayOfYear(calendar, year + 1) - firstDay;
  if (dayOfYear < 1 || dayOfYear > daysInYear) throw refuse().noSuchDayOfYear(year, dayOfYear, daysInYear);
  return firstDay + dayOfYear - 1;
}

/** Returns 0 for a Monday, and so on up to 6 for a Sunday. */
export function getWeekday(dayNumber: number): number {
  return modulo(dayNumber, 7);
}

/** Returns the last year up to `latestYear` that ends in the given digits: `expandYear(98, 2, 2049)` is 1998. */
export function expandYear(lastDigits: number, digitCount: number, latestYear: number): number {
  return latestYear - modulo(latestYear - lastDigits, 10 ** digitCount);
}

/** Applies the option `short year`: 0 to 99 become 1950 to 2049, and any other year stays as it is. */
export function expandShortYear(year: number): number {
  return year >= 0 && year < 100 ? expandYear(year, 2, DEFAULT_LATEST_YEAR) : year;
}
