// Gives a year to a code that has none, such as a day of the year, by taking the year from the examples.
// An example is a row whose date the user has typed. A reading is a format with its options. It can have one year for
// all rows, or a reference date that chooses the year of each row. A `day` is a Julian day number.
import { GREGORIAN, writeIsoDay, type Occurrence } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { timestampToDay } from './example';
import { isWithinOneDayOfExamples, readTimestamps, type LocatedExample, type SearchContext } from './search-context';

const DAYS_IN_COMMON_YEAR = 365;
/** Rows in order of time that go from December to January are at most this far apart. */
const MAX_GAP_AT_NEW_YEAR_DAYS = 60;

/**
 * Lists the years that an example's code may belong to: the year of its date, the next, and the previous. The next
 * applies to a water year, which starts in the October before the year that names it. The previous applies to a day
 * such as 367.
 */
export function listSameAndAdjacentYears({ gregorianDate: { year } }: LocatedExample): number[] {
  return [year, year + 1, year - 1];
}

/**
 * Returns the reading with each row in the year that puts it `nearest` to this day, `on or before` it or `on or after`
 * it.
 */
function withReferenceDate(reading: Reading, occurrence: Occurrence, day: number): Reading {
  const referenceDate = writeIsoDay(day, GREGORIAN);
  return withOptionWords({ ...reading, year: undefined, referenceDate }, { occurrence });
}

/**
 * Whether the days rise towards the end of the year, start again once, and end before the first, as 364, 365, 1, 2 do.
 * They must all have been read in the same year, so that New Year shows as a drop of nearly a year.
 */
function crossesNewYearOnce(daysInRowOrder: readonly number[]): boolean {
  const drops: number[] = [];
  for (let index = 1; index < daysInRowOrder.length; index++) {
    const drop = daysInRowOrder[index - 1] - daysInRowOrder[index];
    if (drop > 0) drops.push(drop);
  }
  const isDropAtNewYear = drops.length === 1 && DAYS_IN_COMMON_YEAR - drops[0] <= MAX_GAP_AT_NEW_YEAR_DAYS;
  return isDropAtNewYear && daysInRowOrder[daysInRowOrder.length - 1] < daysInRowOrder[0];
}

/**
 * If the rows run in order across New Year, returns two readings that put every row on or after the first row. The
 * first example may lie before or after New Year, so one starts in its year and the other in the year before.
 */
function readAsOneSeason(reading: Reading, context: SearchContext): Reading[] {
  const readDays = (year: number): number[] =>
    readTimestamps({ ...reading, year }, context.comparedIndexes, context)
      .filter((timestamp) => timestamp !== undefined)
      .map(timestampToDay);
  const { year } = context.examples[0].gregorianDate;
  if (!crossesNewYearOnce(readDays(year))) return [];
  return [year, year - 1].map((firstYear) => withReferenceDate(reading, 'on or after', readDays(firstYear)[0]));
}

/**
 * If the examples lie in different years, returns a list with the one reading that puts each row nearest to the day
 * midway between them. Otherwise the list is empty.
 */
function readAroundExamples(reading: Reading, { examples }: SearchContext): Reading[] {
  const years = new Set(examples.map(({ gregorianDate }) => gregorianDate.year));
  if (years.size === 1) return [];
  const days = examples.map(({ date }) => date.day);
  const middleDay = Math.round((Math.min(...days) + Math.max(...days)) / 2);
  return [withReferenceDate(reading, 'nearest', middleDay)];
}

/** Returns the ways to give the reading a year that bring it within one day of every example, the likeliest first. */
export function addYearFromExamples(reading: Reading, context: SearchContext): Reading[] {
  const inOneYear = listSameAndAdjacentYears(context.examples[0]).map((year) => ({ ...reading, year }));
  const readings = [...readAsOneSeason(reading, context), ...inOneYear, ...readAroundExamples(reading, context)];
  return readings.filter((candidate) => isWithinOneDayOfExamples(candidate, context));
}
