// Turns a written date into a day number, and allows for old records whose year began on Lady Day, 25 March.
// England counted years in this way until 1751, so its "11 February 1731" is in the year that we call 1732.
// A day number is a Julian day number. A year from Lady Day occurs only in the Julian calendar.
import { refuse } from '../messages/refuse';
import {
  BRITISH,
  GREGORIAN,
  JULIAN,
  isJulianOn,
  ordinalToDayNumber,
  toCalendarDate,
  toDayNumber,
  type Calendar,
  type CalendarDate,
} from '../time/calendar';

export interface CalendarRules {
  /** The calendar that the options name, if any. */
  readonly calendar: Calendar | undefined;
  /** The option `lady day` is given, so written years begin on 25 March. */
  readonly ladyDay: boolean;
}

export const FIRST_BRITISH_YEAR_FROM_JANUARY = 1752;

/** Tells whether a date lies from 1 January to 24 March, when the old and the modern number of the year differ. */
function isBeforeLadyDay(month: number, day: number): boolean {
  return month < 3 || (month === 3 && day < 25);
}

/**
 * Tells whether a written year began on 25 March, as the option `lady day` says. With the British calendar, the option
 * does not apply from 1752 on.
 */
function beginsOnLadyDay({ calendar, ladyDay }: CalendarRules, year: number): boolean {
  if (!ladyDay) return false;
  const isBritish = calendar?.firstGregorianDay === BRITISH.firstGregorianDay;
  return !isBritish || year < FIRST_BRITISH_YEAR_FROM_JANUARY;
}

/** Throws a refusal if a year that began on 25 March is combined with a day that was read in the Gregorian calendar. */
export function checkLadyDayIsJulian(
  rules: CalendarRules,
  year: number,
  dayNumber: number,
  calendar = rules.calendar,
): void {
  if (beginsOnLadyDay(rules, year) && !isJulianOn(calendar ?? GREGORIAN, dayNumber)) throw refuse().ladyDayNotJulian();
}

/**
 * Returns the day number of a date as its record gives it. Pass `calendar` if the text names a calendar of its own.
 * Throws a refusal if the date does not exist, or if its year began on 25 March but it is not a Julian date.
 */
export function resolveRecordedDate(
  rules: CalendarRules,
  year: number,
  month: number,
  day: number,
  calendar = rules.calendar,
): number {
  const isInNextModernYear = beginsOnLadyDay(rules, year) && isBeforeLadyDay(month, day);
  const dayNumber = toDayNumber(calendar ?? GREGORIAN, isInNextModernYear ? year + 1 : year, month, day);
  checkLadyDayIsJulian(rules, year, dayNumber, calendar);
  return dayNumber;
}

/**
 * Returns the day number of a date with two years, such as `11 Feb 1731/2`. `year` is the old one, and `dualYear` is
 * the end of the modern one, here `2`. Such a date is Julian whatever the options say, unless its text names a
 * `calendar`. Throws a refusal unless the years follow each other and the date is before 25 March.
 */
export function resolveDualYearDate(
  rules: CalendarRules,
  { year, month, day }: CalendarDate,
  dualYear: string,
  calendar = JULIAN,
): number {
  const modernYear = year + 1;
  if (!isBeforeLadyDay(month, day) || !String(modernYear).endsWith(dualYear)) throw refuse().badDualYear();
  const dayNumber = toDayNumber(calendar, modernYear, month, day);
  checkLadyDayIsJulian(rules, modernYear, dayNumber, calendar);
  return dayNumber;
}

/**
 * Does the same as `resolveRecordedDate` for a day of the year. Day 1 is 1 January, even with the option `lady day`.
 * The month and day that this gives are then read like a written date, so 1731-001 becomes 1 January 1732.
 */
export function resolveRecordedDayOfYear(
  rules: CalendarRules,
  year: number,
  dayOfYear: number,
  calendar = rules.calendar,
): number {
  const dayNumber = ordinalToDayNumber(calendar ?? GREGORIAN, year, dayOfYear);
  if (!rules.ladyDay) return dayNumber;
  const { month, day } = toCalendarDate(calendar ?? GREGORIAN, dayNumber);
  return resolveRecordedDate(rules, year, month, day, calendar);
}
