// Turns the parts of a written date, as match-date.ts found them, into a day and a time. A date that does not exist, or
// that could mean two different days, is refused. A day is given as its Julian day number.
// The parts are still text: `25 may 16` has the `day` 25, the `monthName` may and the `year` 16. A date of numbers,
// such as `03/04/2016`, has a `firstNumber` and a `secondNumber` in place of its day and month. A "dual year", as in
// `11 Feb 1731/2`, gives both the old year, which began on Lady Day (25 March), and the modern one.
import { WEEKDAYS } from '../messages/date-words';
import { MAX_YEAR } from '../messages/limits';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import {
  DEFAULT_LATEST_YEAR,
  GREGORIAN,
  JULIAN,
  MIXED,
  REFORM_DAY,
  expandYear,
  getWeekday,
  gregorianDayNumber,
  isJulianOn,
  toDayNumber,
  type Calendar,
} from '../time/calendar';
import { combineDayAndTime, type ClockTime } from '../time/clock';
import { MS_PER_DAY } from '../time/moment';
import type { DateFields } from './date-forms';
import { mayEndInMonthAndDay, resolveDayAndMonth, type OrderRules } from './day-order';
import { resolveDualYearDate, resolveRecordedDate, resolveRecordedDayOfYear, type CalendarRules } from './lady-day';
import type { WrittenDate } from './match-date';
import { findPossibleMonths, readMonthName } from './names';
import { isDigitAt, readDigits } from './number';
import { resolveTime } from './time';
import { endsInZone, resolveZoneInText, type ZoneRules } from './zone-in-text';

/** What the options say about the order of day and month, the calendar and the time zone. */
export interface DateRules extends OrderRules, CalendarRules, ZoneRules {}

/** Returns the calendar that the text itself names. A dual year, such as `1731/2`, implies the Julian calendar. */
function findCalendarInText({ calendar, fields }: WrittenDate): Calendar | undefined {
  if (calendar) return calendar === 'julian' ? JULIAN : GREGORIAN;
  return fields.dualYear ? JULIAN : undefined;
}

/**
 * Tells whether a two-digit year may be meant as it stands. For someone who has named an old calendar, `24 August 79`
 * is not in 1979. The database form `24-AUG-79`, and a date without a month's name, still are.
 */
function mayBeInFirstCentury({ monthName, separator }: DateFields, calendar: Calendar | undefined): boolean {
  // Day 0 is in 4713 BCE, so every calendar that is Julian at any time is Julian on that day.
  const isOldCalendar = calendar !== undefined && isJulianOn(calendar, 0);
  return isOldCalendar && monthName !== undefined && separator !== '-';
}

/**
 * Returns the year as astronomers number it, where 0 is 1 BCE. Two digits without an era mean 1950 to 2049. Throws a
 * refusal for a short year that could be in another century, and for the year 0 with an era.
 */
function resolveYear({ fields, era }: WrittenDate, calendar: Calendar | undefined): number {
  const hasSign = !isDigitAt(fields.year, 0);
  const year = hasSign ? Number(fields.year) : readDigits(fields.year);
  // With an era, even a short year is meant as it stands: `79 AD` is the year 79.
  if (era) {
    if (year < 1) throw refuse().noYearZero();
    return era === 'bce' ? 1 - year : year;
  }
  const digitCount = fields.year.length - (hasSign ? 1 : 0);
  // For historians -44 is 44 BCE, but for astronomers it is 45 BCE. Only astronomers write four digits: -0044.
  const isShortNegativeYear = fields.year[0] === '-' && digitCount < 4;
  if (isShortNegativeYear) throw refuse().unclearYear(fields.year);
  if (digitCount > 2) return year;
  // One digit is not a usual way to shorten a year.
  if (digitCount === 1) throw refuse().unclearYear(fields.year);
  // A dual year, as in `31/2`, belongs to an old record, so 1950 to 2049 would be wrong.
  const mayBeHistorical = fields.dualYear || mayBeInFirstCentury(fields, calendar);
  if (mayBeHistorical) throw refuse().unclearYear(fields.year);
  return expandYear(year, 2, DEFAULT_LATEST_YEAR);
}

/** Returns the number of the month. Throws a refusal for an abbreviation such as `jui`, which fits two months. */
function resolveMonth({ month, monthName }: DateFields): number {
  if (!monthName) return Number(month);
  const monthNumber = readMonthName(monthName);
  if (!monthNumber) throw refuse().unclearMonth(monthName, findPossibleMonths(monthName));
  return monthNumber;
}

/**
 * Tells whether the user must name a calendar. A date from before 15 October 1582 that has a month's name or an era
 * probably comes from a history book, which may use either calendar. A year beyond `MAX_YEAR` gets another refusal.
 */
function needsNamedCalendar({ fields, era }: WrittenDate, year: number, month: number, day: number): boolean {
  const isInWords = fields.monthName !== undefined || era !== undefined;
  return isInWords && Math.abs(year) <= MAX_YEAR && gregorianDayNumber(year, month, day) < REFORM_DAY;
}

/**
 * Returns the refusal that offers the calendars in which a date exists.
 * If it exists in none, throws the reason for that.
 */
function askForCalendar(year: number, month: number, day: number): Refusal {
  // This throws if the date exists in no calendar, because every Gregorian date is also a date of the Julian calendar.
  toDayNumber(JULIAN, year, month, day);
  const existsIn = (calendar: Calendar): boolean =>
    !(attempt(() => toDayNumber(calendar, year, month, day)) instanceof Refusal);
  // The option `mixed` is preferred, because it also reads later dates correctly. It lacks 5 to 14 October 1582.
  const julianOption = existsIn(MIXED) ? 'mixed' : 'julian calendar';
  return refuse().calendarNeeded(julianOption, existsIn(GREGORIAN));
}

/**
 * Throws a refusal for a date such as `98/06/17` or `96-Aug-21`, whose first number can only be a year. Such a date was
 * matched with its year last, so `fields.year` holds the 17 or the 21.
 */
function checkShortYearIsNotFirst(fields: DateFields): void {
  // A last number of three or more digits is surely the year.
  if (fields.year.length > 2) return;
  const leadingDigits = fields.firstNumber ?? fields.day ?? '';
  const cannotBeDay = leadingDigits === '00' || Number(leadingDigits) > 31;
  if (cannotBeDay && mayEndInMonthAndDay(fields)) throw refuse().shortYearFirst(leadingDigits);
}

/**
 * Returns the day number of a written date, in the calendar that its text or else the options name. Throws a refusal if
 * the date does not exist or is unclear.
 */
function resolveDayNumber(written: WrittenDate, rules: DateRules): number {
  const { fields } = written;
  checkShortYearIsNotFirst(fields);
  const calendar = findCalendarInText(written) ?? rules.calendar;
  const year = resolveYear(written, calendar);
  // A "recorded" date is one as its source wrote it, whose year may start on Lady Day if the options say so.
  // A date such as `2016-146` has no month or day to resolve.
  if (fields.dayOfYear) return resolveRecordedDayOfYear(rules, year, Number(fields.dayOfYear), calendar);

  const { day, month } = fields.firstNumber
    ? resolveDayAndMonth(fields, rules)
    : { day: readDigits(fields.day ?? ''), month: resolveMonth(fields) };
  if (fields.dualYear) return resolveDualYearDate(rules, { year, month, day }, fields.dualYear, calendar);
  if (!calendar && needsNamedCalendar(written, year, month, day)) throw askForCalendar(year, month, day);
  return resolveRecordedDate(rules, year, month, day, calendar);
}

/** Returns the day and the time that a written date means. Throws a refusal if it has no meaning, or more than one. */
export function resolveDate(written: WrittenDate, rules: DateRules): ClockTime {
  const hasZone = endsInZone(written.time);
  // The time is checked first, because unknown letters after the date may be an era, which puts the year in doubt.
  const time = resolveTime(hasZone ? { ...written.time, suffix: '' } : written.time);
  const dayNumber = resolveDayNumber(written, rules);
  if (written.weekday !== undefined && written.weekday !== getWeekday(dayNumber)) {
    throw refuse().wrongWeekday(WEEKDAYS[getWeekday(dayNumber)]);
  }
  const { dayFraction } = written.fields;
  // A date with a fraction, such as `2016 05 25.75`, has no other time.
  const clock = combineDayAndTime(dayNumber, dayFraction ? { ...time, ms: Number(dayFraction) * MS_PER_DAY } : time);
  // A zone was left out of the time above, because its offset depends on the date.
  return hasZone ? { ...clock, offset: resolveZoneInText(written.time.suffix, clock, rules) } : clock;
}
