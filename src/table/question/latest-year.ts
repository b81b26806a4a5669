// Chooses the decade or the century for a code that holds only the last one or two digits of its year.
// Such a code is read with a "latest year": with 2026, the digit 7 means 2017, and with 2027 it means 2027.
import { GREGORIAN, expandYear, modulo, toCalendarDate, type Format } from '../../core';
import type { Reading } from '../recipe/reading';
import { findHighestScoring, sampleEvenly } from '../sheet/sampling';
import { timestampToDay } from './example';
import { isNearExamples, readTimestamps, type SearchContext } from './search-context';

/**
 * A latest year leaves some years of its decade or century unused. It is doubtful if another choice leaves this many
 * times more. For example, the digits 6 and 7 are more likely 2026 and 2027 than 2026 and 2017.
 */
const DOUBTFUL_RATIO = 4;
/** This many rows are enough to show which years a column has. */
const MAX_EXAMINED_ROWS = 40;

/** Returns the reading with the likeliest latest year that agrees with the examples, or undefined if none does. */
export function chooseLatestYear(reading: Reading, format: Format, context: SearchContext): Reading | undefined {
  const { table, examples, comparedIndexes } = context;
  // Only a code with two digits of its year has a default.
  const digitCount = format.defaultLatestYear === undefined ? 1 : 2;
  const cycleLength = 10 ** digitCount;
  const latestExampleYear = Math.max(...examples.map(({ gregorianDate }) => gregorianDate.year));

  const someIndexes = sampleEvenly(comparedIndexes, MAX_EXAMINED_ROWS);
  const timestamps = readTimestamps({ ...reading, year: latestExampleYear }, someIndexes, context);
  const yearOfEachRow = timestamps
    .filter((timestamp) => timestamp !== undefined)
    .map((timestamp) => toCalendarDate(GREGORIAN, timestampToDay(timestamp)).year);
  const rowYears = Array.from(new Set([latestExampleYear, ...yearOfEachRow]));

  function countUnusedYears(latestYear: number): number {
    const years = rowYears.map((year) => expandYear(year, digitCount, latestYear));
    return cycleLength - (Math.max(...years) - Math.min(...years));
  }

  // The tightest choice is the one that brings the rows closest together, among those that contain the examples.
  const possibleYears = rowYears.map((year) => latestExampleYear + modulo(year - latestExampleYear, cycleLength));
  const tightestYear = findHighestScoring(possibleYears, countUnusedYears) ?? latestExampleYear;
  const isDoubtful = (year: number): boolean =>
    countUnusedYears(year) * DOUBTFUL_RATIO <= countUnusedYears(tightestYear);

  const usualYears = [reading.year, table.today.year, format.defaultLatestYear].filter((year) => year !== undefined);
  // Rows that were not examined may be a little later, so half of the unused years go after the data, up to this year.
  const spareYears = Math.floor((countUnusedYears(tightestYear) - 1) / 2);
  const yearAfterData = Math.max(tightestYear, Math.min(tightestYear + spareYears, table.today.year));
  const choices = [...usualYears.filter((year) => !isDoubtful(year)), yearAfterData, ...usualYears, latestExampleYear];
  return choices
    .map((year) => ({ ...reading, year: year === format.defaultLatestYear ? undefined : year }))
    .find((choice) => isNearExamples(choice, context));
}
