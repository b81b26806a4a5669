import { WEEKDAYS } from '../messages/date-words';
import { MAX_YEAR } from '../messages/limits';
import { refuse } from '../messages/refuse';
import {
  DEFAULT_LATEST_YEAR,
  GREGORIAN,
  JULIAN,
  REFORM_DAY,
  toDayNumber,
  expandYear,
  gregorianDayNumber,
  isJulianOn,
  getWeekday,
  type Calendar,
} from '../time/calendar';
import { combineDayAndTime, type ClockTime } from '../time/clock';
import { MS_PER_DAY } from '../time/moment';
import type { DateFields, WrittenDate } from './match-date';
import { dayAndMonth, type OrderRules } from './day-order';
import { checkLadyDay, dayOfWritten, dayOfWrittenOrdinal, isBeforeLadyDay, type CalendarRules } from './lady-day';
import { readMonthName, monthsMeantBy } from './names';
import { isDigitAt, readDigits } from './number';
import { resolveTime } from './time';

export interface DateRules extends OrderRules, CalendarRules {}

/** Gives a matched date its meaning, or refuses it. */
export function resolveDate(written: WrittenDate, rules: DateRules): ClockTime {
  // First, because letters after the date that are not understood put its year in doubt.
  const time = resolveTime(written.time);
  const calendar = calendarOf(written) ?? rules.calendar;
  const day = dayNumberOf(written, calendar, rules);
  if (written.weekday !== undefined && written.weekday !== getWeekday(day)) {
    throw refuse().wrongWeekday(WEEKDAYS[getWeekday(day)]);
  }
  const { dayFraction } = written.fields;
  return combineDayAndTime(day, dayFraction ? { ...time, ms: Number(dayFraction) * MS_PER_DAY } : time);
}

function calendarOf({ calendar, fields }: WrittenDate): Calendar | undefined {
  if (calendar) return calendar === 'julian' ? JULIAN : GREGORIAN;
  return fields.dualYear ? JULIAN : undefined;
}

function dayNumberOf(written: WrittenDate, calendar: Calendar | undefined, rules: DateRules): number {
  const { fields } = written;
  let year = yearOf(written, calendar);
  if (fields.dayOfYear) return dayOfWrittenOrdinal(rules, year, Number(fields.dayOfYear), calendar);

  const ordered = fields.firstNumber ? dayAndMonth(fields, rules) : undefined;
  const day = ordered ? ordered[0] : readDigits(fields.day ?? '');
  const month = ordered ? ordered[1] : monthNumberOf(fields);
  if (fields.dualYear) {
    year += 1;
    if (!isBeforeLadyDay(month, day) || !String(year).endsWith(fields.dualYear)) throw refuse().badDualYear();
    return checkLadyDay(rules, year, toDayNumber(calendar ?? JULIAN, year, month, day), calendar);
  }
  const isHistorical = fields.monthName !== undefined || written.era !== undefined;
  if (!calendar && isHistorical && Math.abs(year) <= MAX_YEAR && gregorianDayNumber(year, month, day) < REFORM_DAY) {
    throw refuse().calendarNeeded();
  }
  return dayOfWritten(rules, year, month, day, calendar);
}

function monthNumberOf({ month, monthName }: DateFields): number {
  if (!monthName) return Number(month);
  const named = readMonthName(monthName);
  if (!named) throw refuse().unclearMonth(monthName, monthsMeantBy(monthName));
  return named;
}

function yearOf({ fields, era }: WrittenDate, calendar: Calendar | undefined): number {
  const year = isDigitAt(fields.year, 0) ? readDigits(fields.year) : Number(fields.year);
  if (era) {
    if (year < 1) throw refuse().noYearZero();
    return era === 'bce' ? 1 - year : year;
  }
  // Historians' -44 is 44 BCE and astronomers' is 45 BCE. Four digits mark the astronomers' way.
  if (fields.year[0] === '-' && fields.year.length <= 4) throw refuse().unclearYear(fields.year);
  if (fields.year.length > 2) return year;

  // `24 August 79` is not 1979 to someone who names an old calendar.
  const mayBeAncient =
    calendar !== undefined && isJulianOn(calendar, 0) && fields.monthName && fields.separator !== '-';
  if (fields.year.length === 1 || fields.dualYear || mayBeAncient) throw refuse().unclearYear(fields.year);
  return expandYear(year, 2, DEFAULT_LATEST_YEAR);
}
