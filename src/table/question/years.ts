// Completes a reading whose format lacks all or part of the year, such as a day of the year or the code YDDD.
// A reading is a format with its options and its columns. An example is a row whose date the user has typed. A
// candidate is a reading that is still to be ranked, and it ranks lower if it `isAdjustedToExamples`.
// The tests here allow a result to be one day early or late, because a time column or a time zone is added only
// afterwards.
import type { Format } from '../../core';
import { ROLLOVER } from '../plan/rollover';
import { findSourceFormat, withOptionWords, type Reading } from '../recipe/reading';
import { chooseLatestYear } from './latest-year';
import { isWithinOneDay, readTimestamps, type LocatedExample, type SearchContext } from './search-context';
import type { Candidate } from './search-types';
import { addYearFromColumns, type YearColumn } from './year-columns';
import { addYearFromExamples, listSameAndAdjacentYears } from './year-from-examples';

/** Returns the reading without any source of its year, and without the options that say how to use such a source. */
function removeYear(reading: Reading): Reading {
  const inputs = reading.inputs.filter(({ role }) => role !== 'year');
  const withoutYear = { ...reading, inputs, year: undefined, referenceDate: undefined };
  return withOptionWords(withoutYear, { shortYear: undefined, occurrence: undefined });
}

/**
 * Whether the reading gives the example's day, or the day before or after, when its year is set to the example's year
 * or to one next to that. Most formats fail this quick test.
 */
function fitsInSomeYear(reading: Reading, example: LocatedExample, context: SearchContext): boolean {
  // A code may belong to another year than its date does. Day 367 of 2023, for example, is 2 January 2024.
  return listSameAndAdjacentYears(example).some((year) => {
    const [timestampOfExampleRow] = readTimestamps({ ...reading, year }, [example.index], context);
    return isWithinOneDay(timestampOfExampleRow, example.date);
  });
}

/**
 * Returns the reading if each example fits in some year. It gets the option `rollover`, which accepts a day such as
 * 367, only if it needs that. Returns undefined if an example fits in no year.
 */
function addRolloverIfNeeded(reading: Reading, format: Format, context: SearchContext): Reading | undefined {
  const fitsEveryExample = (version: Reading): boolean =>
    context.examples.every((example) => fitsInSomeYear(version, example, context));
  if (!format.allowsRollover) return fitsEveryExample(reading) ? reading : undefined;
  // This is tested first because it accepts more. Most readings fail it, and then need no second test.
  const withRollover = withOptionWords(reading, { rollover: ROLLOVER });
  if (!fitsEveryExample(withRollover)) return undefined;
  return fitsEveryExample(reading) ? reading : withRollover;
}

/** Returns the candidates for a code that has no digit of its year, the likeliest first. */
function listWholeYearSources(
  withoutYear: Reading,
  yearColumns: readonly YearColumn[],
  context: SearchContext,
): Candidate[] {
  const possibleColumns = yearColumns.filter(({ mayHoldExampleYear }) => mayHoldExampleYear);
  const fromColumns = addYearFromColumns(withoutYear, possibleColumns, context);
  const fromTrustedColumns = fromColumns.filter(({ isAdjustedToExamples }) => !isAdjustedToExamples);
  // These columns hold two-digit numbers, which may match the year by chance.
  const fromDoubtfulColumns = fromColumns.filter(({ isAdjustedToExamples }) => isAdjustedToExamples);
  const fromExamples = addYearFromExamples(withoutYear, context).map((withYear) => ({
    reading: withYear,
    isAdjustedToExamples: true,
  }));
  return [...fromTrustedColumns, ...fromExamples, ...fromDoubtfulColumns];
}

/**
 * Returns a candidate for each likely source of the year: the reading's own, another column, or the examples
 * themselves. A reading that needs no year or brings its own is returned untested, so the caller must test the
 * candidates. `getYearColumns` is called only if the columns are needed, because finding them is slow.
 */
export function completeYear(
  reading: Reading,
  getYearColumns: () => readonly YearColumn[],
  context: SearchContext,
): Candidate[] {
  const format = findSourceFormat(reading);
  // Ordinary dates have no format, and a format such as MJD takes no year beside its value.
  const acceptsYear = format?.separateYear !== undefined;
  if (!acceptsYear) return [{ reading }];

  const hasYearColumnOrDate = reading.inputs.some(({ role }) => role === 'year') || reading.referenceDate !== undefined;
  // Such a reading already says where each row's year comes from. A fixed `year` may be only a guess.
  if (hasYearColumnOrDate) return [{ reading }];

  const withoutYear = addRolloverIfNeeded(removeYear(reading), format, context);
  // If an example fits in no year at all, no source of the year can help.
  if (!withoutYear) return [];
  // For a code such as YDDD or YYDDD, the year beside it is the latest year that its digits may mean.
  if (format.holdsLastDigitsOfYear) {
    const withLatestYear = chooseLatestYear({ ...withoutYear, year: reading.year }, format, context);
    // Such a code needs a column only if the examples span more than its decade or century.
    return withLatestYear ? [{ reading: withLatestYear }] : addYearFromColumns(withoutYear, getYearColumns(), context);
  }

  // The code has no digit of its year. A fixed year that the reading came with is offered before any other source.
  const withOwnYear = reading.year === undefined ? [] : [{ reading }];
  return [...withOwnYear, ...listWholeYearSources(withoutYear, getYearColumns(), context)];
}
