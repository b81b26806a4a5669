// The arithmetic of formats that count days, seconds or years from a start, such as MJD and Unix time. Each function
// creates a "codec", whose `read` turns a value into a "moment", and whose `write` does the reverse. A moment is a
// Julian day number, `day`, and the milliseconds since its midnight, `ms`. `normalizeMoment` moves whole days from `ms`
// into `day`. JD is the astronomical Julian Date, in which the number of a day stands for its noon.
// A codec's other fields describe it: `decimalPlacesOrText` is how many decimals show a millisecond, `msPerUnit` is how
// long a step of 1 is, and `arithmetic` tells the writer of spreadsheet formulas which kind of sum it is. Its `origin`
// is the value at the count's start. `mayHold` is a quick test of a value.
import { refuse } from '../messages/refuse';
import { checkYear, firstDayOfYear, toOrdinalDate, type Calendar } from '../time/calendar';
import { MS_PER_DAY, MS_PER_SECOND, normalizeMoment, type Moment } from '../time/moment';
import type { Codec } from './format';

/** A count in which every number stands for a moment, whatever the calendar. */
export interface UnitCount extends Codec {
  read(value: number): Moment;
}

/** A Julian Date starts at noon, so it is half a day behind the calendar day with the same number. */
const HALF_DAY = 0.5;
/** A year has about 3e10 milliseconds, so this many decimal places show the millisecond. */
const DECIMAL_PLACES_OF_YEAR = 11;

/** Creates a count of units of `msPerUnit` milliseconds. Its 0 is `startMs` milliseconds into the day `startDay`. */
export function createUnitCount(msPerUnit: number, startDay: number, startMs = 0): UnitCount {
  if (msPerUnit < 1) return createSubMillisecondCount(Math.round(1 / msPerUnit), startDay, startMs);
  const unitsPerDay = MS_PER_DAY / msPerUnit;
  return {
    wholeDay: false,
    decimalPlacesOrText: Math.round(Math.log10(msPerUnit)),
    msPerUnit: msPerUnit,
    arithmetic: { kind: 'count', origin: 0 },
    read(value: number) {
      // The whole days are taken out first, because a large value in milliseconds would lose digits.
      const days = Math.floor(value / unitsPerDay);
      return normalizeMoment(startDay + days, startMs + (value - days * unitsPerDay) * msPerUnit);
    },
    write: ({ day, ms }) => (day - startDay) * unitsPerDay + (ms - startMs) / msPerUnit,
  };
}

/**
 * Creates a count of microseconds or nanoseconds. Such a number can have more digits than a cell keeps,
 * so only its whole milliseconds are written, and it has no plain formula.
 */
function createSubMillisecondCount(unitsPerMs: number, startDay: number, startMs: number): UnitCount {
  const milliseconds = createUnitCount(1, startDay, startMs);
  return {
    wholeDay: false,
    decimalPlacesOrText: 0,
    msPerUnit: 1 / unitsPerMs,
    read: (value: number) => milliseconds.read(value / unitsPerMs),
    write: (moment, calendar) => Math.round(Number(milliseconds.write(moment, calendar))) * unitsPerMs,
  };
}

/**
 * Creates the count "JD minus an offset". MJD, for example, is JD minus 2400000.5.
 * The offset comes in two parts, because a fraction that is added to two million loses digits.
 */
export function createJdMinus(wholeDays: number, fraction = 0): Codec {
  const start = normalizeMoment(wholeDays, (fraction + HALF_DAY) * MS_PER_DAY);
  return createUnitCount(MS_PER_DAY, start.day, start.ms);
}

/**
 * Creates a count of whole days, whose 0 is the day `dayZero`. It refuses a fraction, in a message that names the
 * format by `formatWord`, such as `JDN`, and offers `formatWordWithTime`: a format with the same start that can hold a
 * time.
 */
export function createWholeDayCount(formatWord: string, dayZero: number, formatWordWithTime?: string): Codec {
  return {
    wholeDay: true,
    decimalPlacesOrText: 0,
    arithmetic: { kind: 'count', origin: 0 },
    mayHold: Number.isInteger,
    read(value) {
      if (!Number.isInteger(value)) throw refuse().fractionOnDayNumber(formatWord, formatWordWithTime);
      return { day: dayZero + value, ms: 0 };
    },
    write: ({ day }) => day - dayZero,
  };
}

/** The Julian day number of 1840-12-31. */
const HOROLOG_DAY_ZERO = 2_393_471;
/** Matches `66899,52200`. */
const DAYS_AND_SECONDS = /^(-?\d+) ?, ?(\d+(?:\.\d+)?)$/;

/** Creates `$HOROLOG` of the MUMPS language: the days since 1840-12-31, a comma, and the seconds since midnight. */
export function createHorolog(): Codec {
  return {
    wholeDay: false,
    decimalPlacesOrText: 'text',
    mayHold: Number.isInteger,
    read(value) {
      if (!Number.isInteger(value)) throw refuse().fractionOnHorolog();
      return { day: HOROLOG_DAY_ZERO + value, ms: 0 };
    },
    readText(text) {
      const match = DAYS_AND_SECONDS.exec(text);
      if (!match) return undefined;
      const days = Number(match[1]);
      const seconds = Number(match[2]);
      const ms = seconds * MS_PER_SECOND;
      if (ms >= MS_PER_DAY) throw refuse().noSuchTime('second', seconds, '0 to 86399');
      return { moment: { day: HOROLOG_DAY_ZERO + days, ms } };
    },
    write(moment) {
      const { day, ms } = normalizeMoment(moment.day, Math.round(moment.ms));
      return `${day - HOROLOG_DAY_ZERO},${Math.floor(ms / MS_PER_SECOND)}`;
    },
  };
}

function countDaysInYear(calendar: Calendar, year: number): number {
  return firstDayOfYear(calendar, year + 1) - firstDayOfYear(calendar, year);
}

/** Creates the decimal year: the calendar year, plus the part of its 365 or 366 days that has passed. */
export function createDecimalYear(): Codec {
  return {
    wholeDay: false,
    decimalPlacesOrText: DECIMAL_PLACES_OF_YEAR,
    // The length of a year varies, so this is the longest.
    msPerUnit: 366 * MS_PER_DAY,
    arithmetic: { kind: 'decimalYear' },
    read(value, calendar) {
      const year = Math.floor(value);
      checkYear(year);
      const daysPassed = (value - year) * countDaysInYear(calendar, year);
      return normalizeMoment(firstDayOfYear(calendar, year), daysPassed * MS_PER_DAY);
    },
    write({ day, ms }, calendar) {
      const { year } = toOrdinalDate(calendar, day);
      const daysPassed = day - firstDayOfYear(calendar, year) + ms / MS_PER_DAY;
      return year + daysPassed / countDaysInYear(calendar, year);
    },
  };
}

const NANODAYS_PER_DAY = 1e9;

/** Defines years that all have the same length, as astronomers use them. */
export interface EqualYears {
  /** This year starts at the JD `startJdWhole` + `startJdFraction`. */
  readonly startYear: number;
  readonly startJdWhole: number;
  readonly startJdFraction: number;
  /**
   * How much longer than 365 days a year is, in billionths of a day: 250_000_000 for a year of 365.25 days.
   * As an integer it can be multiplied exactly.
   */
  readonly nanodaysBeyond365Days: number;
}

/**
 * Creates a count of equal years. In the Julian epoch, for example, 2000.0 is noon on 1 January 2000, and 2000.5 is
 * half of 365.25 days later. Whole years are counted in integers, and only the fraction of one year in floating point.
 * So it is as exact in the year -99999 as it is today.
 */
export function createYearCount({
  startYear,
  startJdWhole,
  startJdFraction,
  nanodaysBeyond365Days,
}: EqualYears): Codec {
  const daysPerYear = 365 + nanodaysBeyond365Days / NANODAYS_PER_DAY;

  /** Returns when a year starts, as a day and the days after its midnight. The latter may be more than 1. */
  function findYearStart(year: number): { day: number; daysAfterMidnight: number } {
    const yearsPassed = year - startYear;
    // The time beyond 365 days of all those years is split into whole days and a fraction of a day.
    const nanodays = yearsPassed * nanodaysBeyond365Days;
    const extraDays = Math.floor(nanodays / NANODAYS_PER_DAY);
    const extraFraction = (nanodays - extraDays * NANODAYS_PER_DAY) / NANODAYS_PER_DAY;
    return {
      day: startJdWhole + yearsPassed * 365 + extraDays,
      daysAfterMidnight: startJdFraction + HALF_DAY + extraFraction,
    };
  }

  return {
    wholeDay: false,
    decimalPlacesOrText: DECIMAL_PLACES_OF_YEAR,
    msPerUnit: daysPerYear * MS_PER_DAY,
    arithmetic: { kind: 'count', origin: startYear },
    read(value) {
      const year = Math.floor(value);
      const start = findYearStart(year);
      const daysIntoYear = (value - year) * daysPerYear;
      return normalizeMoment(start.day, (start.daysAfterMidnight + daysIntoYear) * MS_PER_DAY);
    },
    write({ day, ms }) {
      // Near New Year this estimate can be one year off. That does no harm: `daysIntoYear` is then below 0 or above a
      // year, and the sum is the same.
      const year = startYear + Math.floor((day - startJdWhole) / daysPerYear);
      const start = findYearStart(year);
      const daysIntoYear = day - start.day + (ms / MS_PER_DAY - start.daysAfterMidnight);
      return year + daysIntoYear / daysPerYear;
    },
  };
}
