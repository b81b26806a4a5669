// Records whose years start on 25 March, as England's did until 1751.
import { refuse } from '../messages/refuse';
import {
  BRITISH,
  GREGORIAN,
  toCalendarDate,
  toDayNumber,
  ordinalToDayNumber,
  isJulianOn,
  type Calendar,
} from '../time/calendar';

export interface CalendarRules {
  /** The calendar that the options name, if any. */
  readonly calendar: Calendar | undefined;
  readonly ladyDay: boolean;
}

/** Britain's first year to start on 1 January. */
const FIRST_JANUARY_YEAR = 1752;

/** The old year ran until 24 March, so only these weeks belong to two years. */
export function isBeforeLadyDay(month: number, day: number): boolean {
  return month < 3 || (month === 3 && day < 25);
}

function hasLeftLadyDay({ calendar }: CalendarRules, year: number): boolean {
  return calendar?.firstGregorianDay === BRITISH.firstGregorianDay && year >= FIRST_JANUARY_YEAR;
}

/** Gives back a day of `year`, but beside `lady day` refuses one that was not read in the Julian calendar. */
export function checkLadyDay(rules: CalendarRules, year: number, dayNumber: number, calendar = rules.calendar): number {
  if (rules.ladyDay && !isJulianOn(calendar ?? GREGORIAN, dayNumber) && !hasLeftLadyDay(rules, year)) {
    throw refuse().ladyDayNotJulian();
  }
  return dayNumber;
}

/** The day number of a date that is written with one year. `calendar` is the text's own, if it names one. */
export function dayOfWritten(
  rules: CalendarRules,
  year: number,
  month: number,
  day: number,
  calendar = rules.calendar,
): number {
  const inNextYear = rules.ladyDay && isBeforeLadyDay(month, day) && !hasLeftLadyDay(rules, year);
  const dayNumber = toDayNumber(calendar ?? GREGORIAN, inNextYear ? year + 1 : year, month, day);
  return checkLadyDay(rules, year, dayNumber, calendar);
}

/** Likewise for a day of the year, which counts from 1 January even so. */
export function dayOfWrittenOrdinal(
  rules: CalendarRules,
  year: number,
  dayOfYear: number,
  calendar = rules.calendar,
): number {
  const dayNumber = ordinalToDayNumber(calendar ?? GREGORIAN, year, dayOfYear);
  if (!rules.ladyDay) return dayNumber;
  const { month, day } = toCalendarDate(calendar ?? GREGORIAN, dayNumber);
  return dayOfWritten(rules, year, month, day, calendar);
}
