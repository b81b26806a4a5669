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
import { readColumnAs } from '../recipe/reading';
import { getAcceptedRange, getExactRange, type TimeRange } from './example';
import type { KnownDate } from './known-date';
import { serialToRowDate, type RowDate } from './row-date';
import { fitsExamples, type SearchContext } from './search-context';
import type { Candidate, CountUnit } from './search-types';

interface Unit {
  readonly name: CountUnit;
  readonly ms: number;
}

const DAYS: Unit = { name: 'days', ms: MS_PER_DAY };
/** The most common unit comes first. */
const UNITS: readonly Unit[] = [
  DAYS,
  { name: 'seconds', ms: MS_PER_SECOND },
  { name: 'hours', ms: MS_PER_HOUR },
  { name: 'milliseconds', ms: 1 },
  { name: 'minutes', ms: MS_PER_MINUTE },
];

/** A count starts at midnight if it can, or else at noon, on a whole hour, and so on. */
const START_STEPS_MS = [MS_PER_DAY, 12 * MS_PER_HOUR, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND];

/** The calendars that data files count in. `noleap` is that of climate models, in which every year has 365 days. */
const COUNTING_CALENDARS = [
  { word: undefined, daysInYear: 365.2425 },
  { word: 'noleap', daysInYear: 365 },
];

/** Astronomers shorten a Julian Date by subtracting a multiple of this number, as in JD-2455000. */
const JULIAN_DATE_OFFSET_STEP = 100;

const EARLIEST_START_DAY = gregorianDayNumber(0, 1, 1);
const LATEST_START_DAY = gregorianDayNumber(9999, 12, 31);

/** An example whose cell holds a number. */
interface CountedExample {
  readonly value: number;
  readonly date: KnownDate;
}

/** Writes a time of day as `12:00:00`. */
const writeTime = (ms: number): string => new Date(ms).toISOString().slice(11, 19);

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

/** Lists the counts from the New Year that lies nearest to the start which the example implies. */
function listCountsFromNewYear({ value, date }: CountedExample, unit: Unit, column: number): Candidate[] {
  const elapsedDays = (value * unit.ms) / MS_PER_DAY;
  // Any small number of seconds fits an example that is dated 1 January.
  if (unit !== DAYS && Math.abs(elapsedDays) < 1) return [];
  const exampleYear = (date.day - EARLIEST_START_DAY) / COUNTING_CALENDARS[0].daysInYear;
  return COUNTING_CALENDARS.flatMap(({ word, daysInYear }) => {
    const startYear = Math.round(exampleYear - elapsedDays / daysInYear);
    if (!(startYear >= 0 && startYear <= 9999)) return [];
    const newYear = gregorianDayNumber(startYear, 1, 1);
    // Days are often numbered from 1, so that their count starts on 31 December.
    const startDays = unit === DAYS && !word ? [newYear, newYear - 1] : [newYear];
    // The year 1 of many weather files is in the Julian calendar, and began two days earlier.
    if (startYear === 1 && !word) startDays.push(newYear - 2);
    return startDays.flatMap((day) => countFrom({ day }, unit, column, word));
  });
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
function listCountsFromAnyStart(examples: readonly CountedExample[], column: number): Candidate[] {
  const counts = UNITS.flatMap((unit) => {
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

/** Lists the counts that fit the examples. Round starts come first, because few of them fit by chance. */
export function listCounts(context: SearchContext): Candidate[] {
  const examples = context.examples.flatMap(({ cell, date }) => {
    const value = readCellNumber(cell);
    return value === undefined ? [] : [{ value, date }];
  });
  if (examples.length < context.examples.length) return [];
  const { column } = context;
  const counts = [
    ...UNITS.flatMap((unit) => listCountsFromNewYear(examples[0], unit, column)),
    ...listShortenedJulianDates(examples[0], column),
    ...listCountsFromAnyStart(examples, column),
  ];
  return counts.filter(({ reading }) => fitsExamples(reading, context));
}
