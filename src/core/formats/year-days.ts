// Formats that number the days of a year, and are no layout.
import { pad } from '../messages/date-words';
import { refuse } from '../messages/refuse';
import {
  GREGORIAN,
  checkYear,
  toCalendarDate,
  toDayNumber,
  expandYear,
  firstDayOfYear,
  gregorianDayNumber,
  toOrdinalDate,
  type Calendar,
} from '../time/calendar';
import { MS_PER_DAY, normalizeMoment } from '../time/moment';
import type { Codec } from './format';

/** Where the years of a format start, and the number of their first day. */
export interface YearDays {
  startOf(calendar: Calendar, year: number): number;
  readonly first: number;
}

export const CALENDAR_YEAR: YearDays = { startOf: firstDayOfYear, first: 1 };

/** The day that has this number in the year. `rollover` lets it lie in the year before or after, but no further. */
export function dayInYear(
  { startOf, first }: YearDays,
  calendar: Calendar,
  year: number,
  number: number,
  rollover?: boolean,
): number {
  checkYear(year);
  const start = startOf(calendar, year);
  const next = startOf(calendar, year + 1);
  const day = start + number - first;
  if (day >= start && day < next) return day;
  const isNear = day >= startOf(calendar, year - 1) && day < startOf(calendar, year + 2);
  if (isNear && rollover) return day;
  throw refuse().noSuchDayOfYear(year, number, next - start, first, isNear);
}

function dayBesideYear(
  word: string,
  years: YearDays,
  wholeDay: boolean,
  yearOf: Required<Codec>['findYearOfDay'],
): Codec {
  return {
    wholeDay,
    shownAs: wholeDay ? 0 : 8,
    yearArgument: 'needed',
    cycleYears: 1,
    findYearOfDay: yearOf,
    allowsRollover: true,
    definition: {
      kind: 'yearDay',
      first: years.first,
      daysEarly: firstDayOfYear(GREGORIAN, 1) - years.startOf(GREGORIAN, 1),
    },
    unitMs: wholeDay ? undefined : MS_PER_DAY,
    read(value, calendar, year, rollover) {
      const whole = Math.floor(value);
      if (wholeDay && whole !== value) throw refuse().fractionOnDayNumber(word, undefined);
      if (year === undefined) throw refuse().yearNeeded(word);
      return { day: dayInYear(years, calendar, year, whole, rollover), ms: (value - whole) * MS_PER_DAY };
    },
    write: ({ day, ms }, calendar) =>
      day - years.startOf(calendar, yearOf(day, calendar)) + years.first + (wholeDay ? 0 : ms / MS_PER_DAY),
  };
}

/** The day of the year with its time, where 1 January starts at `first`. */
export function decimalDay(word: string, first: number): Codec {
  return dayBesideYear(
    word,
    { startOf: firstDayOfYear, first },
    false,
    (day, calendar) => toCalendarDate(calendar, day).year,
  );
}

/** As the USGS has it, a water year starts on 1 October and is named for the year in which it ends. */
export function waterDay(word: string): Codec {
  const years: YearDays = { startOf: (calendar, year) => toDayNumber(calendar, year - 1, 10, 1), first: 1 };
  return dayBesideYear(word, years, true, (day, calendar) => {
    const { year, month } = toCalendarDate(calendar, day);
    return month < 10 ? year : year + 1;
  });
}

/** The epoch field of a satellite's two-line element set. Always Gregorian. */
export function tleEpoch(): Codec {
  const [firstYear, lastYear] = [1957, 2056];
  const stepsPerDay = 1e8;
  const lastDayInFeeds = 367;
  return {
    wholeDay: false,
    shownAs: 'text',
    yearArgument: 'optional',
    yearIsLatest: true,
    cycleYears: 100,
    defaultYear: lastYear,
    allowsRollover: true,
    unitMs: MS_PER_DAY,
    mayHold: (value) => value % 1000 < lastDayInFeeds + 1,
    read(value, _calendar, latestYear = lastYear, rollover) {
      const whole = Math.floor(value);
      if (whole < 0 || whole >= 100_000) throw refuse().notThisCode('TLE', '24060.50000000');
      const year = expandYear(Math.floor(whole / 1000), 2, latestYear);
      const number = whole % 1000;
      const day =
        number > lastDayInFeeds
          ? dayInYear(CALENDAR_YEAR, GREGORIAN, year, number, rollover)
          : gregorianDayNumber(year, 1, 1) + number - 1;
      return normalizeMoment(day, (value - whole) * MS_PER_DAY);
    },
    write({ day, ms }) {
      const steps = Math.round(ms / (MS_PER_DAY / stepsPerDay));
      const { year, dayOfYear } = toOrdinalDate(GREGORIAN, day + Math.floor(steps / stepsPerDay));
      if (year < firstYear || year > lastYear) throw refuse().yearOutsideFormat('TLE', firstYear, lastYear);
      return `${pad(year % 100, 2)}${pad(dayOfYear, 3)}.${pad(steps % stepsPerDay, 8)}`;
    },
  };
}
