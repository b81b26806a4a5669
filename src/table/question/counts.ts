// The last step of the search for a column's format. It takes the column as a count of days, or of another unit, from
// whatever start fits the examples. An example is a row whose date the user has typed.
// The results are candidates: readings (a format such as `days since 1987-03-14`, with its options) that are still to
// be ranked. A `day` is a Julian day number. A timestamp is the number of milliseconds since 1899-12-30.
import {
  GREGORIAN,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  REFORM_DAY,
  gregorianDayNumber,
  writeIsoDay,
} from '../../core';
import { readCellNumber } from '../outline/cells';
import { getColumnHeader } from '../plan/trial';
import { readColumnAs } from '../recipe/reading';
import type { Meaning } from '../vocabulary/meanings';
import { readLabel } from '../vocabulary/read-label';
import { getAcceptedRange, getExactRange, type TimeRange } from './example';
import type { KnownDate } from './known-date';
import { serialToRowDate, type RowDate } from './row-date';
import { fitsExamples, type SearchContext } from './search-context';
import type { Candidate, CountUnit } from './search-types';

interface Unit {
  readonly name: CountUnit;
  readonly ms: number;
  /** The key under which `readLabel` reports this unit's abbreviations and translations, such as "hr" and "Stunde". */
  readonly meaning?: Meaning;
}

const DAYS: Unit = { name: 'days', ms: MS_PER_DAY, meaning: 'day' };
/** The most common unit comes first. */
const UNITS: readonly Unit[] = [
  DAYS,
  { name: 'seconds', ms: MS_PER_SECOND, meaning: 'second' },
  { name: 'hours', ms: MS_PER_HOUR, meaning: 'hour' },
  { name: 'milliseconds', ms: 1 },
  { name: 'minutes', ms: MS_PER_MINUTE, meaning: 'minute' },
  { name: 'microseconds', ms: 1e-3 },
  { name: 'nanoseconds', ms: 1e-6 },
];

/** A count starts at midnight if it can, or else at noon, on a whole hour, and so on. */
const START_STEPS_MS = [MS_PER_DAY, 12 * MS_PER_HOUR, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND];

const DAYS_IN_MEAN_YEAR = 365.2425;
const DAYS_IN_COMMON_YEAR = 365;

/** Astronomers shorten a Julian Date by subtracting a multiple of this number, as in JD-2455000. */
const JULIAN_DATE_OFFSET_STEP = 100;

const EARLIEST_START_DAY = gregorianDayNumber(0, 1, 1);
const EARLIEST_MODERN_START_YEAR = 1600;
const LATEST_START_YEAR = 9999;
const LATEST_START_DAY = gregorianDayNumber(LATEST_START_YEAR, 12, 31);

/** An example whose cell holds a number. */
interface CountedExample {
  readonly value: number;
  readonly date: KnownDate;
}

/** Writes a time of day as `12:00:00`. */
function writeTime(ms: number): string {
  return new Date(ms).toISOString().split('T')[1].slice(0, 'hh:mm:ss'.length);
}

/**
 * Returns a list with one candidate, which reads the column in a format such as `hours since 1987-03-14 12:00:00`. The
 * list is empty if the start is not in the years 0 to 9999. `start.ms` is the time since midnight, if the start has
 * one. `calendarWord` is a calendar's option word, such as `noleap`.
 */
function listCountFromStart(start: RowDate, unit: Unit, column: number, calendarWord?: string): Candidate[] {
  const isSupportedStart = start.day >= EARLIEST_START_DAY && start.day <= LATEST_START_DAY;
  if (!isSupportedStart) return [];
  const time = start.ms === undefined ? '' : ` ${writeTime(start.ms)}`;
  const formatWord = `${unit.name} since ${writeIsoDay(start.day, GREGORIAN)}${time}`;
  // A formula refuses a start before 15 October 1582, when the Gregorian calendar began, unless the calendar is named.
  const defaultCalendar = start.day < REFORM_DAY ? 'gregorian' : undefined;
  const calendar = calendarWord ?? defaultCalendar;
  const reading = readColumnAs(column, formatWord, calendar ? { calendar } : {});
  return [{ reading, workedOutStart: { date: start, unit: unit.name } }];
}

/** Real counts start in the year 0 or 1, or from 1600 on. A start in a year between those would be a coincidence. */
function isPlausibleStartYear(year: number): boolean {
  return year === 0 || year === 1 || (year >= EARLIEST_MODERN_START_YEAR && year <= LATEST_START_YEAR);
}

/** Lists the days that are commonly used as the start of a count that begins with this year. */
function listStartsOfYear(year: number, unit: Unit): number[] {
  const newYear = gregorianDayNumber(year, 1, 1);
  const startDays = [newYear];
  // Days are often numbered from 1, so that their count starts on 31 December.
  if (unit === DAYS) startDays.push(newYear - 1);
  // The year 1 of many weather files is in the Julian calendar, and began two days earlier.
  if (year === 1) startDays.push(newYear - 2);
  return startDays;
}

/**
 * Goes back from the example's date by its value, and lists the counts that start at the nearest New Year. They are not
 * yet tested against the example.
 */
function listCountsFromNewYear({ value, date }: CountedExample, unit: Unit, column: number): Candidate[] {
  const elapsedDays = (value * unit.ms) / MS_PER_DAY;
  // Any small number of seconds fits an example that is dated 1 January.
  if (unit !== DAYS && Math.abs(elapsedDays) < 1) return [];
  // This year has a fraction, such as 2024.16 for 29 February.
  const exampleYear = (date.day - EARLIEST_START_DAY) / DAYS_IN_MEAN_YEAR;

  const counts: Candidate[] = [];
  const startYear = Math.round(exampleYear - elapsedDays / DAYS_IN_MEAN_YEAR);
  if (isPlausibleStartYear(startYear)) {
    counts.push(...listStartsOfYear(startYear, unit).flatMap((day) => listCountFromStart({ day }, unit, column)));
  }
  // Climate models count in the calendar `noleap`, in which every year has 365 days.
  const noLeapStartYear = Math.round(exampleYear - elapsedDays / DAYS_IN_COMMON_YEAR);
  if (isPlausibleStartYear(noLeapStartYear)) {
    counts.push(...listCountFromStart({ day: gregorianDayNumber(noLeapStartYear, 1, 1) }, unit, column, 'noleap'));
  }
  return counts;
}

/**
 * Returns a list with the one format such as `JD-2455000` that comes nearest to the example. It is not yet tested
 * against the example. A Julian Date counts days from noon, so a whole number is more likely another count, and gets an
 * empty list.
 */
function listShortenedJulianDates({ value, date }: CountedExample, column: number): Candidate[] {
  const offset = Math.round((date.day - value) / JULIAN_DATE_OFFSET_STEP) * JULIAN_DATE_OFFSET_STEP;
  const startsBefore1582 = offset < REFORM_DAY;
  if (Number.isInteger(value) || startsBefore1582) return [];
  const workedOutStart = { date: { day: offset, ms: 12 * MS_PER_HOUR }, unit: DAYS.name };
  return [{ reading: readColumnAs(column, `JD-${offset}`), workedOutStart }];
}

/**
 * Returns the timestamps at which the count may start, so that each example falls in the range that `getRange` gives
 * for its date. There are none if the result's `earliest` is after its `latest`.
 */
function findPossibleStarts(
  examples: readonly CountedExample[],
  unit: Unit,
  getRange: (date: KnownDate) => TimeRange,
): TimeRange {
  const elapsed = ({ value }: CountedExample): number => Math.round(value * unit.ms);
  return {
    earliest: Math.max(...examples.map((example) => getRange(example.date).earliest - elapsed(example))),
    latest: Math.min(...examples.map((example) => getRange(example.date).latest - elapsed(example))),
  };
}

/**
 * Returns the roundest start that agrees with every example, or undefined if no whole second does. A time that was
 * typed with seconds is matched exactly if that is possible. Otherwise any typed time may be off by two minutes.
 */
function findRoundestStart(examples: readonly CountedExample[], unit: Unit): RowDate | undefined {
  const getStrictRange = (date: KnownDate): TimeRange =>
    date.hasSeconds ? getExactRange(date) : getAcceptedRange(date);
  const strictStarts = findPossibleStarts(examples, unit, getStrictRange);
  const hasStrictStart = strictStarts.earliest <= strictStarts.latest;
  const { earliest, latest } = hasStrictStart ? strictStarts : findPossibleStarts(examples, unit, getAcceptedRange);
  const middle = (earliest + latest) / 2;
  const roundestFirst = START_STEPS_MS.map((step) => Math.round(middle / step) * step);
  const start = roundestFirst.find((rounded) => rounded >= earliest && rounded <= latest);
  return start === undefined ? undefined : serialToRowDate(start / MS_PER_DAY);
}

/**
 * Lists a count for each unit that has a fitting start. They keep the order of `units`, except that starts before 1582
 * come last. A single example fits every unit, so it gets only the first count.
 */
function listCountsFromAnyStart(
  examples: readonly CountedExample[],
  units: readonly Unit[],
  column: number,
): Candidate[] {
  const counts = units.flatMap((unit) => {
    const start = findRoundestStart(examples, unit);
    return start ? listCountFromStart(start, unit, column) : [];
  });
  const startsInModernTimes = ({ workedOutStart }: Candidate): boolean => (workedOutStart?.date.day ?? 0) >= REFORM_DAY;
  const likeliestFirst = [
    ...counts.filter(startsInModernTimes),
    ...counts.filter((count) => !startsInModernTimes(count)),
  ];
  return examples.length === 1 ? likeliestFirst.slice(0, 1) : likeliestFirst;
}

/** Returns the units, starting with any that the header names, as "Elapsed hours" does. */
function orderUnits(header: string): Unit[] {
  const { meanings } = readLabel(header);
  const headerWords = header.toLowerCase().split(/[^a-z]+/);
  const isNamed = ({ name, meaning }: Unit): boolean =>
    headerWords.includes(name) || (meaning !== undefined && meanings.has(meaning));
  const namedUnits = UNITS.filter(isNamed);
  return [...namedUnits, ...UNITS.filter((unit) => !namedUnits.includes(unit))];
}

/**
 * Lists the counts that fit the examples. Round starts come first, because few of them fit by chance. The list is empty
 * unless the cell of every example holds a number.
 */
export function listCounts(context: SearchContext): Candidate[] {
  const examples = context.examples.flatMap(({ cell, date }) => {
    const value = readCellNumber(cell);
    return value === undefined ? [] : [{ value, date }];
  });
  if (examples.length < context.examples.length) return [];
  const { column, table } = context;
  const units = orderUnits(getColumnHeader(table, column));
  const counts = [
    ...units.flatMap((unit) => listCountsFromNewYear(examples[0], unit, column)),
    ...listShortenedJulianDates(examples[0], column),
    ...listCountsFromAnyStart(examples, units, column),
  ];
  return counts.filter(({ reading }) => fitsExamples(reading, context));
}
