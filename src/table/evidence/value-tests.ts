// Questions about the numbers in a column, such as their range and whether they could be years or months. Zeros are
// ignored unless a function says otherwise, because many exports write 0 for "no date". So `sortedNumbers` has no
// zeros, and `sampleRows` are the indexes of up to 24 cells that are not 0, unless the column has nothing else.
import { readMonthName, type Cell } from '../../core';
import { readCellNumber, tidyCellText } from '../outline/cells';
import { shareWhere } from '../sheet/sampling';
import { hasSizeOfYyyymmdd, type ColumnValues } from './values';

/** This share of the numbers may lie outside a range at each end, so that a few mistakes do not change the answer. */
const OUTLIER_SHARE = 0.02;
const NEARLY_ALL = 0.9;

export const MAX_DAYS_IN_YEAR = 366;
export const MAX_DAYS_IN_MONTH = 31;
export const MAX_WEEKS_IN_YEAR = 53;
export const MONTHS_IN_YEAR = 12;
/** This is its day of the year, in a common year. */
export const FIRST_DAY_OF_DECEMBER = 335;

/** Returns the number below which this share (0 to 1) of the column's numbers lie, or 0 if it has no numbers. */
export function getQuantile({ sortedNumbers }: ColumnValues, share: number): number {
  return sortedNumbers[Math.round((sortedNumbers.length - 1) * share)] ?? 0;
}

export const getSmallestNonZero = (values: ColumnValues): number => getQuantile(values, 0);
export const getMedian = (values: ColumnValues): number => getQuantile(values, 0.5);
export const getLargest = (values: ColumnValues): number => getQuantile(values, 1);
export const getSmallestWithoutOutliers = (values: ColumnValues): number => getQuantile(values, OUTLIER_SHARE);
export const getLargestWithoutOutliers = (values: ColumnValues): number => getQuantile(values, 1 - OUTLIER_SHARE);

/** Whether the column holds numbers and, apart from a few outliers, they lie from `min` to `max`. */
export function liesMostlyWithin(values: ColumnValues, min: number, max: number): boolean {
  if (values.kind !== 'numbers') return false;
  return getSmallestWithoutOutliers(values) >= min && getLargestWithoutOutliers(values) <= max;
}

export const holdsWholeNumbers = (values: ColumnValues, min: number, max: number): boolean =>
  values.areAllWhole && liesMostlyWithin(values, min, max);

/** Returns the share, from 0 to 1, of the sampled numbers that pass the test. */
export function shareOfNumbers({ sampleRows, numbers }: ColumnValues, test: (value: number) => boolean): number {
  return shareWhere(sampleRows, (row) => test(numbers[row]));
}

/** Lists the differences from each number to the next, zeros included: 3, 5, 4 gives 2, -1. */
export function listSteps(values: ColumnValues): number[] {
  const numbers = Array.from(values.numbers).filter((value) => !Number.isNaN(value));
  return numbers.slice(1).map((value, index) => value - numbers[index]);
}

/** Whether the numbers could be years with their century, in a column that is headed as a year. */
export const holdsFullYears = (values: ColumnValues): boolean => holdsWholeNumbers(values, 100, 2600);
export const holdsTwoDigitYears = (values: ColumnValues): boolean => holdsWholeNumbers(values, 0, 99);
/** Whether the numbers are probably years, whatever the header says. */
export const looksLikeYears = (values: ColumnValues): boolean => holdsWholeNumbers(values, 1850, 2050);

/**
 * Whether the numbers are whole and nearly all have the size of dates written as YYYYMMDD. They may still be invalid.
 */
export const holdsYyyymmddNumbers = (values: ColumnValues): boolean =>
  values.areAllWhole && shareOfNumbers(values, hasSizeOfYyyymmdd) > NEARLY_ALL;

/** Such a column holds flags for yes and no, although its ones alone would be valid days and months. */
const holdsZerosAndOnes = (values: ColumnValues): boolean => values.hasZero && holdsWholeNumbers(values, 0, 1);

/** A day of the month may have a fraction for its time, so anything below 32 counts. */
export const holdsDaysOfMonth = (values: ColumnValues): boolean =>
  liesMostlyWithin(values, 1, 31.99999) && !holdsZerosAndOnes(values);

function isMonth(cell: Cell): boolean {
  const month = readCellNumber(cell) ?? readMonthName(tidyCellText(cell) ?? '');
  return month !== undefined && Number.isInteger(month) && month >= 1 && month <= MONTHS_IN_YEAR;
}

/** Whether the column holds the names of months, numbers from 1 to 12, or a mixture of both. */
export function holdsMonths(values: ColumnValues): boolean {
  if (values.kind === 'text') return shareWhere(values.sampleCells, isMonth) > NEARLY_ALL;
  return holdsWholeNumbers(values, 1, MONTHS_IN_YEAR) && !holdsZerosAndOnes(values);
}

/**
 * Whether the column holds whole numbers that rise in every row, as row numbers do. They may start with 0, and the
 * first number other than 0 must be at most `maxStart`.
 */
export function countsUpFrom(values: ColumnValues, maxStart: number): boolean {
  if (values.kind !== 'numbers' || !values.areAllWhole) return false;
  return getSmallestNonZero(values) <= maxStart && listSteps(values).every((step) => step > 0);
}
