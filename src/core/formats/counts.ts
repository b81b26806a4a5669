// The arithmetic of formats that count days, seconds or years from a start, such as MJD and Unix time.
// A "day" here is a Julian day number. JD is the astronomical Julian Date, which counts days from noon.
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

/** Creates a count of units of `unitMs` milliseconds. Its 0 is `startMs` milliseconds into the day `startDay`. */
export function createUnitCount(unitMs: number, startDay: number, startMs = 0): UnitCount {
  if (unitMs < 1) return createSubMillisecondCount(Math.round(1 / unitMs), startDay, startMs);
  const unitsPerDay = MS_PER_DAY / unitMs;
  return {
    wholeDay: false,
    decimalPlacesOrText: Math.round(Math.log10(unitMs)),
    msPerUnit: unitMs,
    arithmetic: { kind: 'count', origin: 0 },
    read(value: number) {
      const days = Math.floor(value / unitsPerDay);
      return normalizeMoment(startDay + days, startMs + (value - days * unitsPerDay) * unitMs);
    },
    write: ({ day, ms }) => (day - startDay) * unitsPerDay + (ms - startMs) / unitMs,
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
 * Creates a count of whole days, whose 0 is the day `dayZero`. It refuses a fraction.
 * `wordWithTime` is a format with the same start that can hold a time, if there is one.
 */
export function createWholeDayCount(word: string, dayZero: number, wordWithTime?: string): Codec {
  return {
    wholeDay: true,
    decimalPlacesOrText: 0,
    arithmetic: { kind: 'count', origin: 0 },
    mayHold: Number.isInteger,
    read(value) {
      if (!Number.isInteger(value)) throw refuse().fractionOnDayNumber(word, wordWithTime);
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
  /** How much longer than 365 days a year is, in billionths of a day. As an integer it can be multiplied exactly. */
  readonly extraNanodays: number;
}

/** Creates a count of equal years, such as the Julian epoch. It is as exact in the year -99999 as it is today. */
export function createYearCount({ startYear, startJdWhole, startJdFraction, extraNanodays }: EqualYears): Codec {
  const daysPerYear = 365 + extraNanodays / NANODAYS_PER_DAY;

  /** Returns when a year starts, as a day and the days after its midnight. The latter may be more than 1. */
  function findYearStart(year: number): { day: number; daysAfterMidnight: number } {
    const yearsPassed = year - startYear;
    const nanodays = yearsPassed * extraNanodays;
    const extraDays = Math.floor(nanodays / NANODAYS_PER_DAY);
    const remainder = (nanodays - extraDays * NANODAYS_PER_DAY) / NANODAYS_PER_DAY;
    return {
      day: startJdWhole + yearsPassed * 365 + extraDays,
      daysAfterMidnight: startJdFraction + HALF_DAY + remainder,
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
      const year = startYear + Math.floor((day - startJdWhole) / daysPerYear);
      const start = findYearStart(year);
      const daysIntoYear = day - start.day + (ms / MS_PER_DAY - start.daysAfterMidnight);
      return year + daysIntoYear / daysPerYear;
    },
  };
}
