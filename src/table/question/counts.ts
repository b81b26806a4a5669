// The last step of the search: it takes the column as a count of days, or of another unit, from whatever start fits.
// A timestamp here is the number of milliseconds since 1899-12-30, the day 0 of a spreadsheet.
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
  /** The meaning under which the vocabulary knows this unit's abbreviations and translations. */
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

/** Returns the candidate that counts this unit from this start, or none if no count can start then. */
function countFrom(start: RowDate, unit: Unit, column: number, namedCalendar?: string): Candidate[] {
  if (!(start.day >= EARLIEST_START_DAY && start.day <= LATEST_START_DAY)) return [];
  const time = start.ms === undefined ? '' : ` ${writeTime(start.ms)}`;
  const format = `${unit.name} since ${writeIsoDay(start.day, GREGORIAN)}${time}`;
  // A formula refuses a start before the Gregorian calendar began, unless the calendar is named.
  const calendar = namedCalendar ?? (start.day < REFORM_DAY ? 'gregorian' : undefined);
  const reading = readColumnAs(column, format, calendar ? { calendar } : {});
  return [{ reading, workedOutStart: { date: start, unit: unit.name } }];
}

/** Counts start at the beginning of our era or in recent centuries. Any other year would be a coincidence. */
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

/** Lists the counts from the New Year that lies nearest to the start which the example implies. */
function listCountsFromNewYear({ value, date }: CountedExample, unit: Unit, column: number): Candidate[] {
  const elapsedDays = (value * unit.ms) / MS_PER_DAY;
  // Any small number of seconds fits an example that is dated 1 January.
  if (unit !== DAYS && Math.abs(elapsedDays) < 1) return [];
  const exampleYear = (date.day - EARLIEST_START_DAY) / DAYS_IN_MEAN_YEAR;

  const counts: Candidate[] = [];
  const startYear = Math.round(exampleYear - elapsedDays / DAYS_IN_MEAN_YEAR);
  if (isPlausibleStartYear(startYear)) {
    counts.push(...listStartsOfYear(startYear, unit).flatMap((day) => countFrom({ day }, unit, column)));
  }
  // Climate models count in the calendar `noleap`, in which every year has 365 days.
  const noLeapStartYear = Math.round(exampleYear - elapsedDays / DAYS_IN_COMMON_YEAR);
  if (isPlausibleStartYear(noLeapStartYear)) {
    counts.push(...countFrom({ day: gregorianDayNumber(noLeapStartYear, 1, 1) }, unit, column, 'noleap'));
  }
  return counts;
}

/** Returns the Julian Date minus a round number that lies nearest to the example. Such a count starts at noon. */
function listShortenedJulianDates({ value, date }: CountedExample, column: number): Candidate[] {
  const offset = Math.round((date.day - value) / JULIAN_DATE_OFFSET_STEP) * JULIAN_DATE_OFFSET_STEP;
  if (Number.isInteger(value) || offset < REFORM_DAY) return [];
  const workedOutStart = { date: { day: offset, ms: 12 * MS_PER_HOUR }, unit: DAYS.name };
  return [{ reading: readColumnAs(column, `JD-${offset}`), workedOutStart }];
}

/** Returns the starts that agree with every example. The range is empty if its `earliest` is after its `latest`. */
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

/** Returns the roundest start that agrees with every example, or undefined if the examples contradict each other. */
function findRoundestStart(examples: readonly CountedExample[], unit: Unit): RowDate | undefined {
  const getStrictRange = (date: KnownDate): TimeRange =>
    date.hasSeconds ? getExactRange(date) : getAcceptedRange(date);
  const strict = findPossibleStarts(examples, unit, getStrictRange);
  const { earliest, latest } =
    strict.earliest <= strict.latest ? strict : findPossibleStarts(examples, unit, getAcceptedRange);
  const middle = (earliest + latest) / 2;
  const start = START_STEPS_MS.map((step) => Math.round(middle / step) * step).find(
    (rounded) => rounded >= earliest && rounded <= latest,
  );
  return start === undefined ? undefined : serialToRowDate(start / MS_PER_DAY);
}

/** Lists the counts from any start. One example fits every unit, so it gets only the likeliest. */
function listCountsFromAnyStart(
  examples: readonly CountedExample[],
  units: readonly Unit[],
  column: number,
): Candidate[] {
  const counts = units.flatMap((unit) => {
    const start = findRoundestStart(examples, unit);
    return start ? countFrom(start, unit, column) : [];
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

/** Lists the counts that fit the examples. Round starts come first, because few of them fit by chance. */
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
