// Counts the rows in which a candidate gives the same date as a reference.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - A candidate's `yearColumn` gives its year, if its format has none. Its `yearDoubt` is set if that year, or its
//   century, is a guess. Its `doubtDespiteMatch` is set if the user must be asked even when a reference agrees.
import { getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import type { Candidate } from '../readings/candidate';
import { isCountOfSeconds, needsSeparateYear } from '../readings/format-traits';
import { serialToDate } from '../readings/serial-numbers';
import { columnLetter } from '../sheet/a1';
import { sampleEvenly } from '../sheet/sampling';
import { isOrdinaryDate, type ReferenceDate } from './reference-date';

export interface Comparison {
  readonly candidate: Candidate;
  readonly reference: ReferenceDate;
  readonly matchingRows: number;
  /** The number of rows that were looked at and in which the reference has a date. */
  readonly comparedRows: number;
  /** The share of the compared rows that match. It is 0 if too few rows could be compared. */
  readonly matchRate: number;
  /** Whether only some of the column's filled rows were looked at. */
  readonly isSample: boolean;
}

/** Says whether a candidate's date and a reference date count as the same. */
export type DateTest = (serial: number, referenceSerial: number) => boolean;

/** A reference date confirms a reading that matches it on this share of the rows. */
export const MIN_RATE_TO_CONFIRM = 0.9;
/** If a reference date matches on fewer rows than this share, it is the date of something else. */
export const MIN_RATE_TO_BE_RELATED = 1 / 3;
/** A match in fewer rows proves nothing, unless they are at least half of a very short column. */
export const MIN_COMPARED_ROWS = 3;
/** Programs differ by up to this many days in how they turn a date into a decimal year. */
export const DECIMAL_YEAR_TOLERANCE_DAYS = 3;
/** Two dates in one row, such as an order and its delivery, are usually less than this many days apart. */
export const RELATED_DATES_RANGE_DAYS = 800;

const THOROUGH_SAMPLE_SIZE = 150;
/** These allow for the rounding of fractions of a day. */
const ROUNDING_AT_MIDNIGHT = 1e-8;
const ROUNDING_OF_GAP = 1e-6;
/** No time zone is further than this from UTC, in days. */
const MAX_ZONE_OFFSET = 0.6;
const MIN_DAYS_IN_CENTURY = 36_523;

/** Drops the time of day. A time that rounding has left just before midnight counts as the next day. */
export const toWholeDay = (serial: number): number => Math.floor(serial + ROUNDING_AT_MIDNIGHT);

const countDaysApart = (first: number, second: number): number => Math.abs(toWholeDay(first) - toWholeDay(second));

export const areWithinAnHour: DateTest = (first, second) => Math.abs(first - second) <= 1 / 24 + ROUNDING_OF_GAP;
/** A different time zone, or counting the days from 0, leaves two dates at most a day apart. */
export const areWithinADay: DateTest = (first, second) => countDaysApart(first, second) <= 1;
/** Whether the dates are exactly one year apart, with or without a leap day between them. */
export const areOneYearApart: DateTest = (first, second) => [365, 366].includes(countDaysApart(first, second));

const areWithinDecimalYearTolerance: DateTest = (first, second) =>
  Math.abs(first - second) <= DECIMAL_YEAR_TOLERANCE_DAYS;

/** Whether a moment in UTC falls on the reference's day in some time zone. */
const isOnThatDayInSomeZone: DateTest = (serial, referenceSerial) => {
  const startOfDay = toWholeDay(referenceSerial);
  return serial > startOfDay - MAX_ZONE_OFFSET && serial < startOfDay + 1 + MAX_ZONE_OFFSET;
};

const differOnlyInCentury: DateTest = (first, second) => {
  if (Math.abs(first - second) < MIN_DAYS_IN_CENTURY) return false;
  const firstDate = serialToDate(first);
  const secondDate = serialToDate(second);
  return (
    firstDate.month === secondDate.month &&
    firstDate.day === secondDate.day &&
    (firstDate.year - secondDate.year) % 100 === 0
  );
};

/** Whether the century of a candidate is written out, in its own values or in its year column. */
function hasFourDigitYear({ reading }: Candidate): boolean {
  // The option `short year` is set when the year column has only two digits.
  if (needsSeparateYear(reading.format)) return !reading.words.shortYear;
  return getFormat(reading.format).layout?.letters.includes('YYYY') ?? false;
}

/**
 * Chooses the test for "the same date" that suits the precision of both formats. Normally that is the same day, or at
 * most an hour apart across midnight, as summer time can cause.
 */
function chooseDateTest(candidate: Candidate, reference: ReferenceDate): DateTest {
  const { format } = candidate.reading;
  if (format === 'decimal year' || reference.reading.format === 'decimal year') return areWithinDecimalYearTolerance;
  // A count of seconds is in UTC, and the date beside it is often in local time. No other count comes that close.
  if (isCountOfSeconds(format)) return isOnThatDayInSomeZone;

  // An ordinary date may have been typed with two digits of its year, so it cannot contradict a century that is written
  // out.
  const ignoresCentury = isOrdinaryDate(reference) && hasFourDigitYear(candidate);
  return (serial, referenceSerial) => {
    if (countDaysApart(serial, referenceSerial) === 0 || areWithinAnHour(serial, referenceSerial)) return true;
    return ignoresCentury && differOnlyInCentury(serial, referenceSerial);
  };
}

/**
 * Rows in which the reference has no date are skipped. A row in which only the candidate has none counts as different.
 */
function compareRows(
  rows: readonly number[],
  candidate: Candidate,
  reference: ReferenceDate,
  column: ColumnEvidence,
  isSameDate: DateTest,
): Comparison {
  let comparedRows = 0;
  let matchingRows = 0;
  for (const row of rows) {
    const referenceSerial = reference.getSerial(row);
    if (referenceSerial === undefined) continue;
    comparedRows++;
    const serial = candidate.getSerial(row);
    if (serial !== undefined && isSameDate(serial, referenceSerial)) matchingRows++;
  }
  const hasEnoughRows = comparedRows >= Math.min(MIN_COMPARED_ROWS, rows.length / 2);
  const matchRate = hasEnoughRows ? matchingRows / Math.max(1, comparedRows) : 0;
  return {
    candidate,
    reference,
    matchingRows,
    comparedRows,
    matchRate,
    isSample: rows.length < column.values.filledRows.length,
  };
}

/** Compares only the few sample rows. That is enough to find the readings that deserve a thorough comparison. */
export function compareSample(
  candidate: Candidate,
  reference: ReferenceDate,
  column: ColumnEvidence,
  isSameDate = chooseDateTest(candidate, reference),
): Comparison {
  return compareRows(column.values.sampleRows, candidate, reference, column, isSameDate);
}

/**
 * Chooses the rows for a thorough comparison. A format is right on nearly all rows or on very few, so a large sample is
 * enough. But a year from another column, or a guessed century, can be wrong in a single row, so every row where that
 * is possible is added.
 */
function chooseRowsToCompare(
  { reading, yearColumn, yearDoubt }: Candidate,
  reference: ReferenceDate,
  column: ColumnEvidence,
): readonly number[] {
  const { filledRows } = column.values;
  const sample = sampleEvenly(filledRows, THOROUGH_SAMPLE_SIZE);
  if (!needsSeparateYear(reading.format)) return yearDoubt ? filledRows : sample;
  if (!yearColumn || !isOrdinaryDate(reference)) return filledRows;
  // The first column of an ordinary reference is the date itself, or the year of a date in parts.
  const years = yearColumn.values.getYears();
  const referenceYears = reference.columns[0].values.getYears();
  // A missing year is NaN, and this test does not count it as different.
  const rowsWithOtherYear = filledRows.filter((row) => Math.abs(years[row] - referenceYears[row]) > 0);
  return Array.from(new Set([...sample, ...rowsWithOtherYear]));
}

/** Compares enough rows to base a decision on the result. */
export function compareThoroughly(
  candidate: Candidate,
  reference: ReferenceDate,
  column: ColumnEvidence,
  isSameDate = chooseDateTest(candidate, reference),
): Comparison {
  return compareRows(chooseRowsToCompare(candidate, reference, column), candidate, reference, column, isSameDate);
}

const DOUBT_PENALTY = 1e-6;

/**
 * Ranks a comparison by its match rate. A candidate with `doubtDespiteMatch` ranks below every other that is confirmed.
 */
export function getMatchScore({ candidate, matchRate }: Comparison): number {
  return candidate.doubtDespiteMatch ? Math.min(matchRate, MIN_RATE_TO_CONFIRM) - DOUBT_PENALTY : matchRate;
}

/** Returns a phrase such as "column A in 9 of 10 rows", where 9 is `count`. */
function describeRows(count: number, { reference, comparedRows, isSample }: Comparison, table: TableEvidence): string {
  const letters = reference.columns.map(({ columnNumber }) => columnLetter(columnNumber));
  const columns = `${letters.length === 1 ? 'column' : 'columns'} ${letters.join(', ')}`;
  const rows = comparedRows === 1 ? 'row' : 'rows';
  const whichRows = isSample || table.isSample ? `checked ${rows}` : rows;
  return `${columns} in ${count} of ${comparedRows} ${whichRows}`;
}

export function describeAgreement(comparison: Comparison, table: TableEvidence): string {
  return `The dates match ${describeRows(comparison.matchingRows, comparison, table)}.`;
}

/** Returns the end of a sentence, such as "differ from column A in 4 of 10 rows". */
export function describeDifference(comparison: Comparison, table: TableEvidence): string {
  return `differ from ${describeRows(comparison.comparedRows - comparison.matchingRows, comparison, table)}`;
}
