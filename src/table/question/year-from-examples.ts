// Gives a year to a code that has none, such as a day of the year, by taking the year from the user's examples.
import { GREGORIAN, writeIsoDay, type Occurrence } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { timestampToDay } from './example';
import { isNearExamples, readTimestamps, type LocatedExample, type SearchContext } from './search-context';

const DAYS_IN_COMMON_YEAR = 365;
/** Rows in order of time that go from December to January are at most this far apart. */
const MAX_GAP_AT_NEW_YEAR_DAYS = 60;

/**
 * Lists the years that may stand beside an example's code. A water year starts in the October before the year that names it,
 * and a day that runs past the end of its year lies in the year after.
 */
export function listYearsNear({ gregorianDate: { year } }: LocatedExample): number[] {
  return [year, year + 1, year - 1];
}

function withReferenceDate(reading: Reading, occurrence: Occurrence, day: number): Reading {
  const referenceDate = writeIsoDay(day, GREGORIAN);
  return withOptionWords({ ...reading, year: undefined, referenceDate }, { occurrence });
}

/** Whether the days rise to the end of the year, and then start again once, as 364, 365, 1, 2 do. */
function crossesNewYearOnce(days: readonly number[]): boolean {
  const drops = days
    .slice(1)
    .map((day, position) => days[position] - day)
    .filter((drop) => drop > 0);
  const isDropAtNewYear = drops.length === 1 && DAYS_IN_COMMON_YEAR - drops[0] <= MAX_GAP_AT_NEW_YEAR_DAYS;
  return isDropAtNewYear && days[days.length - 1] < days[0];
}

/** If the rows run in order across New Year, returns readings that start at the first row, in either of the two years. */
function readAsOneSeason(reading: Reading, context: SearchContext): Reading[] {
  const readDays = (year: number): number[] =>
    readTimestamps({ ...reading, year }, context.comparedIndexes, context)
      .filter((timestamp) => timestamp !== undefined)
      .map(timestampToDay);
  const { year } = context.examples[0].gregorianDate;
  if (!crossesNewYearOnce(readDays(year))) return [];
  return [year, year - 1].map((firstYear) => withReferenceDate(reading, 'on or after', readDays(firstYear)[0]));
}

/** If the examples lie in different years, returns the reading that keeps every row as near to them as possible. */
function readAroundExamples(reading: Reading, { examples }: SearchContext): Reading[] {
  const years = new Set(examples.map(({ gregorianDate }) => gregorianDate.year));
  if (years.size === 1) return [];
  const days = examples.map(({ date }) => date.day);
  const middleDay = Math.round((Math.min(...days) + Math.max(...days)) / 2);
  return [withReferenceDate(reading, 'nearest', middleDay)];
}

/** Returns the ways to give the reading a year that agree with the examples, the likeliest first. */
export function addYearFromExamples(reading: Reading, context: SearchContext): Reading[] {
  const inOneYear = listYearsNear(context.examples[0]).map((year) => ({ ...reading, year }));
  const readings = [...readAsOneSeason(reading, context), ...inOneYear, ...readAroundExamples(reading, context)];
  return readings.filter((candidate) => isNearExamples(candidate, context));
}
