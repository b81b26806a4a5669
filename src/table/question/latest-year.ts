// Chooses the decade or the century for a code that holds only the last one or two digits of its year.
// Such a code is read with a "latest year": with 2026, the digit 7 means 2017, and with 2027 it means 2027. A reading
// is a format with its options, and has the latest year in its field `year`. An example is a row whose date the user
// has typed.
import { GREGORIAN, expandYear, modulo, toCalendarDate, type Format } from '../../core';
import type { Reading } from '../recipe/reading';
import { findHighestScoring, sampleEvenly } from '../sheet/sampling';
import { timestampToDay } from './example';
import { isWithinOneDayOfExamples, readTimestamps, type SearchContext } from './search-context';

/**
 * The years of a column leave some of the 10 or 100 years unused. A latest year is doubtful if another one leaves this
 * many times as many unused. For example, the digits 6 and 7 leave 9 as 2026 and 2027, but only 1 as 2026 and 2017.
 */
const DOUBTFUL_RATIO = 4;
/** This many rows are enough to show which years a column has. */
const MAX_EXAMINED_ROWS = 40;

/** Lists the different years that some of the column's rows have, if they are read with this latest year. */
function listRowYears(reading: Reading, latestYear: number, context: SearchContext): number[] {
  const examinedIndexes = sampleEvenly(context.comparedIndexes, MAX_EXAMINED_ROWS);
  const years = readTimestamps({ ...reading, year: latestYear }, examinedIndexes, context)
    .filter((timestamp) => timestamp !== undefined)
    .map((timestamp) => toCalendarDate(GREGORIAN, timestampToDay(timestamp)).year);
  return Array.from(new Set(years));
}

/** Lists the latest years that are worth trying, the likeliest first. They are not yet tested against the examples. */
function listLatestYears(reading: Reading, format: Format, context: SearchContext): number[] {
  const currentYear = context.table.today.year;
  // The latest year that applies if a formula gives none, such as 2049. Only a code with two digits of its year has
  // one.
  const { defaultLatestYear } = format;
  const digitCount = defaultLatestYear === undefined ? 1 : 2;
  const cycleLength = 10 ** digitCount;
  const lastExampleYear = Math.max(...context.examples.map(({ gregorianDate }) => gregorianDate.year));
  const rowYears = [lastExampleYear, ...listRowYears(reading, lastExampleYear, context)];

  /** Returns 10 or 100, less the distance from the first to the last year that the rows get with this latest year. */
  function countUnusedYears(latestYear: number): number {
    const years = rowYears.map((year) => expandYear(year, digitCount, latestYear));
    return cycleLength - (Math.max(...years) - Math.min(...years));
  }

  // Any row could be the last one. So each row's digits are tried as the latest year, at or after the last example.
  const possibleYears = rowYears.map((year) => lastExampleYear + modulo(year - lastExampleYear, cycleLength));
  // The tightest year is the one that brings the rows closest together.
  const tightestYear = findHighestScoring(possibleYears, countUnusedYears) ?? lastExampleYear;
  const isDoubtful = (year: number): boolean =>
    countUnusedYears(year) * DOUBTFUL_RATIO <= countUnusedYears(tightestYear);

  const usualYears = [reading.year, currentYear, defaultLatestYear].filter((year) => year !== undefined);
  // Rows that were not examined may be a little later, so half of the unused years go after the data, up to this year.
  const spareYears = Math.floor((countUnusedYears(tightestYear) - 1) / 2);
  const yearAfterData = Math.max(tightestYear, Math.min(tightestYear + spareYears, currentYear));
  const likelyUsualYears = usualYears.filter((year) => !isDoubtful(year));
  return [...likelyUsualYears, yearAfterData, ...usualYears.filter(isDoubtful), lastExampleYear];
}

/**
 * Returns the reading with the likeliest latest year that brings it within one day of every example, or undefined if
 * none does. The year is left out if it is the one that the format uses by default, which keeps the formula short.
 */
export function chooseLatestYear(reading: Reading, format: Format, context: SearchContext): Reading | undefined {
  return listLatestYears(reading, format, context)
    .map((year) => ({ ...reading, year: year === format.defaultLatestYear ? undefined : year }))
    .find((withYear) => isWithinOneDayOfExamples(withYear, context));
}
