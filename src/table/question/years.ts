// Completes a reading whose format lacks all or part of the year, such as a day of the year or the code YDDD.
import type { Format } from '../../core';
import { ROLLOVER } from '../plan/rollover';
import { findSourceFormat, withOptionWords, type Reading } from '../recipe/reading';
import { chooseLatestYear } from './latest-year';
import { isWithinOneDay, readTimestamps, type LocatedExample, type SearchContext } from './search-context';
import type { Candidate } from './search-types';
import { addYearFromColumns, type YearColumn } from './year-columns';
import { addYearFromExamples, listYearsNear } from './year-from-examples';

function removeYear(reading: Reading): Reading {
  const inputs = reading.inputs.filter(({ role }) => role !== 'year');
  const withoutYear = { ...reading, inputs, year: undefined, referenceDate: undefined };
  return withOptionWords(withoutYear, { shortYear: undefined, occurrence: undefined });
}

/** Whether some year makes the reading give the day of this example. Most formats fail this quick test. */
function fitsInSomeYear(reading: Reading, example: LocatedExample, context: SearchContext): boolean {
  return listYearsNear(example).some((year) => {
    const [timestamp] = readTimestamps({ ...reading, year }, [example.index], context);
    return isWithinOneDay(timestamp, example.date);
  });
}

/** Returns the reading, with `rollover` if an example's day lies outside its year. Returns undefined if no year fits. */
function addRolloverIfNeeded(reading: Reading, format: Format, context: SearchContext): Reading | undefined {
  const fitsEveryExample = (version: Reading): boolean =>
    context.examples.every((example) => fitsInSomeYear(version, example, context));
  if (!format.allowsRollover) return fitsEveryExample(reading) ? reading : undefined;
  const withRollover = withOptionWords(reading, { rollover: ROLLOVER });
  if (!fitsEveryExample(withRollover)) return undefined;
  return fitsEveryExample(reading) ? reading : withRollover;
}

/**
 * Returns a candidate for each source of the year that agrees with the examples: the reading's own, another column,
 * or the examples themselves. A reading whose format holds the whole year is returned as it is.
 */
export function completeYear(
  reading: Reading,
  getYearColumns: () => readonly YearColumn[],
  context: SearchContext,
): Candidate[] {
  const format = findSourceFormat(reading);
  if (!format?.separateYear) return [{ reading }];

  const hasYearColumnOrDate = reading.inputs.some(({ role }) => role === 'year') || reading.referenceDate !== undefined;
  if (hasYearColumnOrDate) return [{ reading }];

  const withoutYear = addRolloverIfNeeded(removeYear(reading), format, context);
  if (!withoutYear) return [];
  if (format.holdsLastDigitsOfYear) {
    const withLatestYear = chooseLatestYear({ ...withoutYear, year: reading.year }, format, context);
    // Such a code needs a column only if the examples span more than its decade or century.
    return withLatestYear ? [{ reading: withLatestYear }] : addYearFromColumns(withoutYear, getYearColumns(), context);
  }

  const nearColumns = getYearColumns().filter(({ isNearExample }) => isNearExample);
  const fromColumns = addYearFromColumns(withoutYear, nearColumns, context);
  const withOwnYear = reading.year === undefined ? [] : [{ reading }];
  const fromExamples = addYearFromExamples(withoutYear, context).map((withYear) => ({
    reading: withYear,
    isAdjustedToExamples: true,
  }));
  const isLikely = ({ isAdjustedToExamples }: Candidate): boolean => !isAdjustedToExamples;
  return [
    ...withOwnYear,
    ...fromColumns.filter(isLikely),
    ...fromExamples,
    ...fromColumns.filter((candidate) => !isLikely(candidate)),
  ];
}
