// Completes a reading whose format lacks all or part of the year, such as a day of the year or the code YDDD.
import type { Format } from '../../core';
import { ROLLOVER } from '../plan/rollover';
import { findSourceFormat, withOptionWords, type Reading } from '../recipe/reading';
import { chooseLatestYear } from './latest-year';
import { isWithinOneDay, readExampleRows, type SearchContext } from './search-context';
import type { Candidate } from './search-types';
import { addYearFromColumns, type YearColumn } from './year-columns';
import { addYearFromExamples, listYearsNearExample } from './year-from-examples';

function removeYear(reading: Reading): Reading {
  const inputs = reading.inputs.filter(({ role }) => role !== 'year');
  const withoutYear = { ...reading, inputs, year: undefined, referenceDate: undefined };
  return withOptionWords(withoutYear, { shortYear: undefined, occurrence: undefined });
}

/** Whether some year makes the reading give the first example's day. Most formats fail this quick test. */
function fitsInSomeYear(reading: Reading, context: SearchContext): boolean {
  return listYearsNearExample(context).some((year) => {
    const [timestamp] = readExampleRows({ ...reading, year }, context);
    return isWithinOneDay(timestamp, context.examples[0].date);
  });
}

/** Returns the reading, with `rollover` if an example's day lies outside its year. Returns undefined if no year fits. */
function prepareForYear(reading: Reading, format: Format, context: SearchContext): Reading | undefined {
  if (!format.allowsRollover) return fitsInSomeYear(reading, context) ? reading : undefined;
  const withRollover = withOptionWords(reading, { rollover: ROLLOVER });
  if (!fitsInSomeYear(withRollover, context)) return undefined;
  const convertsInSomeYear = (position: number): boolean => {
    const { year } = context.examples[position].gregorianDate;
    return readExampleRows({ ...reading, year }, context)[position] !== undefined;
  };
  const isInsideYear =
    fitsInSomeYear(reading, context) && context.examples.every((_, position) => convertsInSomeYear(position));
  return isInsideYear ? reading : withRollover;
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
  if (!format?.yearArgument) return [{ reading }];

  const hasYearColumnOrDate = reading.inputs.some(({ role }) => role === 'year') || reading.referenceDate !== undefined;
  if (hasYearColumnOrDate) return [{ reading }];

  const withoutYear = prepareForYear(removeYear(reading), format, context);
  if (!withoutYear) return [];
  const fromColumns = addYearFromColumns(withoutYear, getYearColumns(), context);
  if (format.yearIsLatest) {
    const withLatestYear = chooseLatestYear({ ...withoutYear, year: reading.year }, format, context);
    return withLatestYear ? [{ reading: withLatestYear }, ...fromColumns] : fromColumns;
  }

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
