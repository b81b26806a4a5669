// Finds where a day without a year, such as day 60, can get its year. In order of preference, the sources are: a column
// that is headed as a year, another column that looks like years, a column of dates, and a year in the title.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `shiftedYear` (a fiscal or a water year).
// - A source's `yearDoubt` is a sentence that makes the sidebar ask, unless another date column agrees. A source
//   without one is trusted. `doubtDespiteMatch` makes it ask even then.
import { once } from '../../core';
import { getDistance, isJustBefore, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import {
  holdsFullYears,
  holdsTwoDigitYears,
  holdsWholeNumbers,
  holdsYyyymmddNumbers,
  looksLikeYears,
} from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { columnLetter } from '../sheet/a1';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createCandidate, usesWaterYear, type Candidate } from './candidate';
import { hasOneDigitYear } from './format-traits';
import { chooseLatestYearForOneDigit } from './latest-year';
import { findDoubtAboutDateColumn, findDoubtAboutYearColumn, haveRelatedSubjects } from './year-doubts';

interface YearSource extends Pick<Candidate, 'yearColumn' | 'yearDoubt' | 'doubtDespiteMatch'> {
  /** One year for all the rows. A source with neither this nor a column leaves the year to the user. */
  readonly fixedYear?: number;
}

const MAX_YEAR_COLUMNS = 3;
const MAX_DATE_COLUMNS = 4;
const EARLIEST_UNNAMED_YEAR = 1850;

/** Returns the columns that pass the test, followed by the others. Within each group the order stays the same. */
function putFirst(columns: readonly ColumnEvidence[], test: (column: ColumnEvidence) => boolean): ColumnEvidence[] {
  return [...columns.filter(test), ...columns.filter((column) => !test(column))];
}

/**
 * Finds the columns among `others` that are headed as years. If there are none, and no dates either, past years just
 * before the day count under any unknown header, which may be in a language that the vocabulary lacks.
 */
function findYearColumns(
  dayColumn: ColumnEvidence,
  others: readonly ColumnEvidence[],
  currentYear: number,
): ColumnEvidence[] {
  const headedAsYears = others.filter(({ datePart }) => datePart === 'year');
  if (headedAsYears.length > 0 || others.some(({ values }) => values.kind === 'dates')) return headedAsYears;
  return others.filter((column) => {
    const hasUnknownHeader = column.hasHeader && column.headerHint === 'neutral';
    return (
      isJustBefore(column, dayColumn) &&
      hasUnknownHeader &&
      holdsWholeNumbers(column.values, EARLIEST_UNNAMED_YEAR, currentYear)
    );
  });
}

/**
 * Keeps the year columns whose header matches the day's header best. For "cut_doy", "cut_year" is better than a plain
 * "year".
 */
function keepBestMatches(yearColumns: readonly ColumnEvidence[], dayColumn: ColumnEvidence): readonly ColumnEvidence[] {
  const sameSubject = yearColumns.filter(({ subject }) => subject === dayColumn.subject);
  const relatedSubject = yearColumns.filter((column) => haveRelatedSubjects(column, dayColumn));
  const noSubject = yearColumns.filter(({ subject }) => subject === '');
  return [sameSubject, relatedSubject, noSubject].find((columns) => columns.length > 0) ?? yearColumns;
}

/** Whether these year columns disagree on some of the rows. The years 2015 and 15 count as the same. */
function haveDifferentYears(yearColumns: readonly ColumnEvidence[], rows: readonly number[]): boolean {
  const yearLists = yearColumns.map(({ values }) => rows.map((row) => values.numbers[row] % 100).join());
  return new Set(yearLists).size > 1;
}

/** Whether a column has the values of years, although its header does not say so. */
function mayHoldYears(column: ColumnEvidence, dayColumn: ColumnEvidence): boolean {
  if (column.headerHint !== 'notDate' && looksLikeYears(column.values)) return true;
  // Data loggers write no header, and put two digits of the year just before the day.
  return !column.hasHeader && isJustBefore(column, dayColumn) && holdsTwoDigitYears(column.values);
}

/** The column may give the year, but the user or a matching date must confirm that. */
function createUnconfirmedSource(yearColumn: ColumnEvidence): YearSource {
  return { yearColumn, yearDoubt: `The year may come from column ${columnLetter(yearColumn.columnNumber)}.` };
}

/** Proposes a year from the header, a title or the name of the sheet. Without one, the year is left to the user. */
function createFixedYearSource(dayColumn: ColumnEvidence, table: TableEvidence): YearSource {
  const fixedYear = dayColumn.yearInHeader ?? table.mentionedYear;
  const noColumn = 'No column holds the year.';
  return { fixedYear, yearDoubt: fixedYear === undefined ? noColumn : `${noColumn} The sheet mentions ${fixedYear}.` };
}

/**
 * Lists the sources of a column's year, the most likely first. The list is never empty. A water year starts on 1
 * October, so such a column is trusted only for days that are counted from then, and they trust no other.
 */
function listYearSources(
  dayColumn: ColumnEvidence,
  yearKind: 'calendar' | 'water',
  table: TableEvidence,
): YearSource[] {
  const nearestFirst = table.columns
    .filter((column) => column !== dayColumn && !column.isConversionResult)
    .sort((first, second) => getDistance(first, dayColumn) - getDistance(second, dayColumn));

  const yearColumns = findYearColumns(dayColumn, nearestFirst, table.currentYear);
  const needsWaterYear = yearKind === 'water';
  const ofRightKind = yearColumns.filter((column) => hasAnyMeaning(column, 'shiftedYear') === needsWaterYear);
  const bestColumns = keepBestMatches(ofRightKind, dayColumn);
  const areInConflict = haveDifferentYears(bestColumns, dayColumn.values.sampleRows);
  const bestSources = bestColumns.slice(0, MAX_YEAR_COLUMNS).map((yearColumn): YearSource => ({
    yearColumn,
    yearDoubt: areInConflict
      ? 'More than one column could hold the year.'
      : findDoubtAboutYearColumn(yearColumn, dayColumn, table),
  }));

  const possibleColumns = nearestFirst
    .filter((column) => yearColumns.includes(column) || mayHoldYears(column, dayColumn))
    .filter((column) => !bestColumns.includes(column));
  const hasFullYears = ({ values }: ColumnEvidence): boolean => holdsFullYears(values);
  const possibleSources = putFirst(possibleColumns, hasFullYears)
    .slice(0, MAX_YEAR_COLUMNS)
    .map(createUnconfirmedSource);

  const trustedColumn = bestSources.find(({ yearDoubt }) => !yearDoubt)?.yearColumn;
  const dateColumns = nearestFirst.filter(({ values }) => values.kind === 'dates' || holdsYyyymmddNumbers(values));
  const dateSources = putFirst(dateColumns, (column) => haveRelatedSubjects(column, dayColumn))
    .slice(0, MAX_DATE_COLUMNS)
    .map((dateColumn): YearSource => ({
      ...createUnconfirmedSource(dateColumn),
      doubtDespiteMatch: findDoubtAboutDateColumn(dateColumn, dayColumn, trustedColumn, table.currentYear),
    }));

  const sources = [...bestSources, ...possibleSources, ...dateSources];
  const hasYearColumn = bestColumns.length > 0 || possibleColumns.some(hasFullYears);
  return hasYearColumn ? sources : [...sources, createFixedYearSource(dayColumn, table)];
}

/**
 * A code with one digit of its year (YDDD) needs only a latest year to settle its decade. This puts the current year,
 * or a later one for an expiry, after the trusted sources and before the others. A source that would leave the year to
 * the user is dropped.
 */
function addCurrentYear(sources: readonly YearSource[], dayColumn: ColumnEvidence, table: TableEvidence): YearSource[] {
  const currentYear: YearSource = {
    fixedYear: chooseLatestYearForOneDigit(dayColumn, table.currentYear),
    yearDoubt: 'But one digit of the year does not show the decade.',
  };
  const trusted = sources.filter(({ yearDoubt }) => !yearDoubt);
  const others = sources.filter(({ yearDoubt, yearColumn, fixedYear }) => yearDoubt && (yearColumn ?? fixedYear));
  return [...trusted, currentYear, ...others];
}

/** Returns a reading of one column with its year taken from this source. `short year` reads 0 to 99 as 1950 to 2049. */
function addYear(reading: Reading, { yearColumn, fixedYear }: YearSource): Reading {
  if (!yearColumn) return { ...reading, year: fixedYear };
  const { values } = yearColumn;
  const hasShortYears = values.kind === 'numbers' && !holdsFullYears(values) && !holdsYyyymmddNumbers(values);
  return {
    ...reading,
    words: hasShortYears ? { ...reading.words, shortYear: 'short year' } : reading.words,
    inputs: [...reading.inputs, { role: 'year', column: yearColumn.columnNumber }],
  };
}

/**
 * Returns a function that turns a reading of this column into one candidate for each source of its year, the most
 * likely first. The sources are searched for only once, however many readings there are.
 */
export function createYearSupplier(dayColumn: ColumnEvidence, table: TableEvidence): (reading: Reading) => Candidate[] {
  const getCalendarYearSources = once(() => listYearSources(dayColumn, 'calendar', table));
  const getWaterYearSources = once(() => listYearSources(dayColumn, 'water', table));
  function getSources(reading: Reading): YearSource[] {
    if (usesWaterYear(reading)) return getWaterYearSources();
    const sources = getCalendarYearSources();
    return hasOneDigitYear(reading.format) ? addCurrentYear(sources, dayColumn, table) : sources;
  }
  return (reading) =>
    getSources(reading).map((source) => {
      const { yearColumn, yearDoubt, doubtDespiteMatch } = source;
      return { ...createCandidate(addYear(reading, source), table), yearColumn, yearDoubt, doubtDespiteMatch };
    });
}
