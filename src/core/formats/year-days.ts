// The arithmetic of numbering the days of a year, and the formats that do so without a layout of digits: the day of the
// year with a fraction, the day of the water year, and the epoch of a satellite's orbit.
// A "codec" reads and writes the values of one format, and format.ts explains its fields. It reads a value as a Julian
// day number, `day`, and the milliseconds into that day, `ms`. `formatWord` names the format in messages, such as
// `DOY0`.
import { pad } from '../messages/date-words';
import { refuse } from '../messages/refuse';
import {
  GREGORIAN,
  checkYear,
  expandYear,
  firstDayOfYear,
  gregorianDayNumber,
  toCalendarDate,
  toDayNumber,
  toOrdinalDate,
  type Calendar,
} from '../time/calendar';
import { MS_PER_DAY, normalizeMoment } from '../time/moment';
import type { Codec } from './format';

/** How a format divides time into years, and numbers the days of each. */
export interface YearNumbering {
  /** Returns the Julian day number of the year's first day. */
  findYearStart(calendar: Calendar, year: number): number;
  /** Returns the year that contains a Julian day number. */
  findYearOfDay(day: number, calendar: Calendar): number;
  /** The number of the year's first day: 1 or 0. */
  readonly firstDayNumber: number;
}

export const CALENDAR_YEAR: YearNumbering = {
  findYearStart: firstDayOfYear,
  findYearOfDay: (day, calendar) => toCalendarDate(calendar, day).year,
  firstDayNumber: 1,
};

const OCTOBER = 10;

/** The water year of the US Geological Survey starts on 1 October, and has the number of the year in which it ends. */
const WATER_YEAR: YearNumbering = {
  findYearStart: (calendar, year) => toDayNumber(calendar, year - 1, OCTOBER, 1),
  findYearOfDay(day, calendar) {
    const { year, month } = toCalendarDate(calendar, day);
    return month < OCTOBER ? year : year + 1;
  },
  firstDayNumber: 1,
};

/**
 * Returns the Julian day number of a day of a year, and throws a refusal if the year has no such day.
 * With `rollover` the day may fall in the year before or after, but no further: day 369 of 2023 is 4 January 2024.
 */
export function findDayInYear(
  { findYearStart, firstDayNumber }: YearNumbering,
  calendar: Calendar,
  year: number,
  dayOfYear: number,
  rollover?: boolean,
): number {
  checkYear(year);
  const yearStart = findYearStart(calendar, year);
  const nextYearStart = findYearStart(calendar, year + 1);
  const day = yearStart + dayOfYear - firstDayNumber;
  if (day >= yearStart && day < nextYearStart) return day;
  const isInAdjacentYear = day >= findYearStart(calendar, year - 1) && day < findYearStart(calendar, year + 2);
  if (isInAdjacentYear && rollover) return day;
  throw refuse().noSuchDayOfYear(year, dayOfYear, nextYearStart - yearStart, firstDayNumber, isInAdjacentYear);
}

/** A day has about 1e8 milliseconds, so this many decimal places show the millisecond. */
const DECIMAL_PLACES_OF_DAY = 8;

/**
 * Creates a format whose value is only a day of the year, so that the year must be given beside it. With `wholeDay` it
 * refuses a fraction, and otherwise the fraction is the time of day.
 */
function createDayWithoutYear(
  formatWord: string,
  numbering: YearNumbering,
  { wholeDay }: { wholeDay: boolean },
): Codec {
  const { findYearStart, findYearOfDay, firstDayNumber } = numbering;
  // The days by which the format's year starts before 1 January: 92 for the water year. Any year gives the same result.
  const daysEarly = firstDayOfYear(GREGORIAN, 1) - findYearStart(GREGORIAN, 1);
  return {
    wholeDay,
    decimalPlacesOrText: wholeDay ? 0 : DECIMAL_PLACES_OF_DAY,
    separateYear: 'needed',
    cycleYears: 1,
    findYearOfDay,
    allowsRollover: true,
    arithmetic: { kind: 'yearDay', first: firstDayNumber, daysEarly },
    msPerUnit: wholeDay ? undefined : MS_PER_DAY,
    read(value, calendar, year, rollover) {
      const dayOfYear = Math.floor(value);
      if (wholeDay && dayOfYear !== value) throw refuse().fractionOnDayNumber(formatWord);
      if (year === undefined) throw refuse().yearNeeded(formatWord);
      const day = findDayInYear(numbering, calendar, year, dayOfYear, rollover);
      return { day, ms: (value - dayOfYear) * MS_PER_DAY };
    },
    write({ day, ms }, calendar) {
      const dayOfYear = day - findYearStart(calendar, findYearOfDay(day, calendar)) + firstDayNumber;
      return wholeDay ? dayOfYear : dayOfYear + ms / MS_PER_DAY;
    },
  };
}

/**
 * Creates the day of the year with the time as its fraction. Midnight at the start of 1 January has the value
 * `firstDayNumber`, which is 1 or 0.
 */
export function createDecimalDay(formatWord: string, firstDayNumber: number): Codec {
  return createDayWithoutYear(formatWord, { ...CALENDAR_YEAR, firstDayNumber }, { wholeDay: false });
}

export function createWaterDay(formatWord: string): Codec {
  return createDayWithoutYear(formatWord, WATER_YEAR, { wholeDay: true });
}

/** The first satellite was launched in 1957, so the two digits of a TLE's year mean 1957 to 2056. */
const FIRST_TLE_YEAR = 1957;
const LAST_TLE_YEAR = 2056;
const TLE_DECIMAL_PLACES = 8;
/** Published element sets have days from 0 to 367 around New Year, so those are accepted without `rollover`. */
const LAST_TLE_DAY = 367;

/**
 * Creates the epoch of a satellite's two-line element set (TLE): YYDDD with eight decimal places, always Gregorian. A
 * year beside the value is the latest that its two digits may mean.
 */
export function createTleEpoch(): Codec {
  const stepsPerDay = 10 ** TLE_DECIMAL_PLACES;
  return {
    wholeDay: false,
    decimalPlacesOrText: 'text',
    separateYear: 'optional',
    holdsLastDigitsOfYear: true,
    cycleYears: 100,
    defaultLatestYear: LAST_TLE_YEAR,
    allowsRollover: true,
    msPerUnit: MS_PER_DAY,
    mayHold: (value) => value % 1000 < LAST_TLE_DAY + 1,
    read(value, _calendar, latestYear = LAST_TLE_YEAR, rollover) {
      const digits = Math.floor(value);
      if (digits < 0 || digits > 99_999) throw refuse().notThisCode('TLE', '24060.50000000');
      const year = expandYear(Math.floor(digits / 1000), 2, latestYear);
      const dayOfYear = digits % 1000;
      const day =
        // Days 0 to 367 are simply counted from 1 January, even if they fall outside the year.
        dayOfYear > LAST_TLE_DAY
          ? findDayInYear(CALENDAR_YEAR, GREGORIAN, year, dayOfYear, rollover)
          : gregorianDayNumber(year, 1, 1) + dayOfYear - 1;
      return normalizeMoment(day, (value - digits) * MS_PER_DAY);
    },
    write({ day, ms }) {
      const steps = Math.round(ms / (MS_PER_DAY / stepsPerDay));
      // Rounding can carry the time into the next day.
      const { year, dayOfYear } = toOrdinalDate(GREGORIAN, day + Math.floor(steps / stepsPerDay));
      if (year < FIRST_TLE_YEAR || year > LAST_TLE_YEAR) {
        throw refuse().yearOutsideFormat('TLE', FIRST_TLE_YEAR, LAST_TLE_YEAR);
      }
      return `${pad(year % 100, 2)}${pad(dayOfYear, 3)}.${pad(steps % stepsPerDay, TLE_DECIMAL_PLACES)}`;
    },
  };
}
