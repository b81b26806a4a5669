// Days are Julian day numbers; years are astronomical (0 is 1 BCE). The arithmetic counts years from 1 March, so that
// the leap day comes last: the method of Howard Hinnant's "chrono-Compatible Low-Level Date Algorithms".
import { MAX_YEAR } from '../messages/limits';
import { refuse } from '../messages/refuse';
import { modulo } from './moment';

/** Julian before `firstGregorianDay`, and Gregorian from then on. */
export interface Calendar {
  readonly firstGregorianDay: number;
  /** A climate model's calendar, whose dates are the Gregorian ones without 29 February. */
  readonly noLeap?: boolean;
}

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** 1582-10-15. */
export const REFORM_DAY = 2_299_161;
export const GREGORIAN: Calendar = { firstGregorianDay: -Infinity };
export const JULIAN: Calendar = { firstGregorianDay: Infinity };
export const MIXED: Calendar = { firstGregorianDay: REFORM_DAY };
export const BRITISH: Calendar = { firstGregorianDay: 2_361_222 };
export const NO_LEAP: Calendar = { firstGregorianDay: -Infinity, noLeap: true };

// Counting from 1 March -120000 keeps every intermediate a positive 32-bit integer, so `| 0` floors it.
const YEAR_SHIFT = 120_000;
const GREGORIAN_ORIGIN = 1_721_120 - (YEAR_SHIFT / 400) * 146_097;
const JULIAN_ORIGIN = 1_721_118 - (YEAR_SHIFT / 4) * 1461;
/** Within the supported years in either calendar. */
const SAFE_DAY = 34_000_000;
/** Beyond the supported years in either calendar, yet within the range of the arithmetic. */
const FARTHEST_DAY = 40_000_000;

function daysSinceMarch(month: number, day: number): number {
  const monthFromMarch = month > 2 ? month - 3 : month + 9; // [0, 11]
  return (((153 * monthFromMarch + 2) / 5) | 0) + day - 1; // [0, 365]
}

export function gregorianDayNumber(year: number, month: number, day: number): number {
  const years = year + YEAR_SHIFT - (month > 2 ? 0 : 1);
  const centuries = (years / 100) | 0;
  return GREGORIAN_ORIGIN + years * 365 + (years >> 2) - centuries + (centuries >> 2) + daysSinceMarch(month, day);
}

function julianCalendarDay(year: number, month: number, day: number): number {
  const years = year + YEAR_SHIFT - (month > 2 ? 0 : 1);
  return JULIAN_ORIGIN + years * 365 + (years >> 2) + daysSinceMarch(month, day);
}

export function isJulianOn(calendar: Calendar, dayNumber: number): boolean {
  return dayNumber < calendar.firstGregorianDay;
}

/** The date of a day in this calendar. Refuses a year outside the supported range. */
export function toCalendarDate(calendar: Calendar, dayNumber: number): CalendarDate {
  if (!(Math.abs(dayNumber) < FARTHEST_DAY)) throw refuse().yearOutOfRange();
  let days = (dayNumber - JULIAN_ORIGIN) | 0;
  if (!isJulianOn(calendar, dayNumber)) {
    // Putting back the leap days that the Gregorian calendar omits lets one four-year rule serve both.
    days = (dayNumber - GREGORIAN_ORIGIN) | 0;
    const centuries = ((4 * days + 3) / 146_097) | 0;
    days += centuries - (centuries >> 2);
  }
  const years = ((4 * days + 3) / 1461) | 0;
  const dayFromMarch = days - years * 365 - (years >> 2); // [0, 365]
  const monthFromMarch = ((5 * dayFromMarch + 2) / 153) | 0; // [0, 11]
  const month = monthFromMarch < 10 ? monthFromMarch + 3 : monthFromMarch - 9;
  const year = years - YEAR_SHIFT + (month > 2 ? 0 : 1);
  checkYear(year);
  return { year, month, day: dayFromMarch - (((153 * monthFromMarch + 2) / 5) | 0) + 1 };
}

/** Refuses a day outside the supported years. Only one near their ends needs its year worked out. */
export function checkDay(calendar: Calendar, dayNumber: number): void {
  if (!(Math.abs(dayNumber) < SAFE_DAY)) toCalendarDate(calendar, dayNumber);
}

export function checkYear(year: number): void {
  if (!(Math.abs(year) <= MAX_YEAR)) throw refuse().yearOutOfRange();
}

function monthLength(year: number, month: number, julian: boolean): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (julian || year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The day number of a date. Refuses a date that this calendar does not have: nothing rolls over. */
export function toDayNumber(calendar: Calendar, year: number, month: number, day: number): number {
  checkYear(year);
  if (month < 1 || month > 12) throw refuse().noSuchMonth(month);
  const asGregorian = gregorianDayNumber(year, month, day);
  if (!isJulianOn(calendar, asGregorian) && day >= 1 && day <= monthLength(year, month, false)) return asGregorian;

  const asJulian = julianCalendarDay(year, month, day);
  const julian = isJulianOn(calendar, asJulian);
  const length = monthLength(year, month, isJulianOn(calendar, gregorianDayNumber(year, month, 1)));
  if (day < 1 || day > length) throw refuse().noSuchDay(year, month, day, length);
  if (!julian) throw refuse().skippedByCalendar(toCalendarDate(GREGORIAN, calendar.firstGregorianDay));
  return asJulian;
}

export function firstDayOfYear(calendar: Calendar, year: number): number {
  const asGregorian = gregorianDayNumber(year, 1, 1);
  if (!isJulianOn(calendar, asGregorian)) return asGregorian;
  return Math.min(julianCalendarDay(year, 1, 1), calendar.firstGregorianDay);
}

/** Counts the days that took place, so the year of a changeover is short. */
export function toOrdinalDate(calendar: Calendar, dayNumber: number): { year: number; dayOfYear: number } {
  const { year } = toCalendarDate(calendar, dayNumber);
  return { year, dayOfYear: dayNumber - firstDayOfYear(calendar, year) + 1 };
}

export function ordinalToDayNumber(calendar: Calendar, year: number, dayOfYear: number): number {
  checkYear(year);
  const first = firstDayOfYear(calendar, year);
  const length = firstDayOfYear(calendar, year + 1) - first;
  if (dayOfYear < 1 || dayOfYear > length) throw refuse().noSuchDayOfYear(year, dayOfYear, length);
  return first + dayOfYear - 1;
}

/** 0 is Monday. */
export function getWeekday(dayNumber: number): number {
  return modulo(dayNumber, 7);
}

/** The latest year that two digits mean when no year is given. */
export const DEFAULT_LATEST_YEAR = 2049;

/** The last year up to `latest` that ends in these digits. */
export function expandYear(ending: number, digits: number, latest: number): number {
  return latest - modulo(latest - ending, 10 ** digits);
}
