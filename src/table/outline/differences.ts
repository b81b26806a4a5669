// Measures how much a row differs from a table's data, which is described by a profile of what each column holds.
// The differences show whether a row at the top or the bottom is data, or something else such as a station's position.
// A value is a number, a date or a code, and any other text is a word. A fill value is a number such as -9999 that
// means "no value". A column's `numbers` are a sample of its numbers, from top to bottom.
import type { Cell } from '../../core';
import { countWhere } from '../sheet/sampling';
import { isFillValue } from './cells';
import type { ColumnProfile, Profile } from './profile';
import type { SheetRow } from './rows';

/** Each count is a number of the row's cells. */
export interface Differences {
  /** Words in columns that hold only values. */
  readonly unexpectedWords: number;
  /**
   * Number and date cells in columns that hold only words, and numbers of another size or kind than the rest of their
   * column.
   */
  readonly unexpectedValues: number;
  /** Numbers of another size or kind than the rest of their column, or far outside its range. */
  readonly outliers: number;
  /** Blanks in columns that are always filled. */
  readonly unexpectedBlanks: number;
  /** Filled cells in columns that are always empty. */
  readonly extraCells: number;
  /** Whether the row leaves most of the always filled columns blank. */
  readonly isMostlyBlank: boolean;
  /**
   * Whether a first column of values has a word or a number of another size here, such as a label or a station's code.
   */
  readonly hasOddFirstCell: boolean;
  /** How many columns of the data hold something. */
  readonly dataWidth: number;
}

/** Fewer numbers than this may all be whole, or all of one size, by chance. */
const MIN_NUMBERS_TO_COMPARE = 6;
/** A number is far from a column if it differs from it by this many times the column's size or range. */
const FAR_FACTOR = 4;
/** Whole numbers below this one follow each other by chance, so they are not taken for the times of a clock. */
const MIN_WHOLE_CLOCK_VALUE = 10_000;
/** This many rows below a row are searched for its pattern. */
const ROWS_SEARCHED_FOR_PATTERN = 24;
/** The pattern must return this often among them, and also once for each record of the greatest length. */
const MIN_RETURNS = 3;
const MAX_LINES_IN_RECORD = 6;

/**
 * Whether a cell is a number that is worth comparing with a column's numbers, and the column has enough of them. Zero
 * and fill values are usual in any column.
 */
function isComparable(cell: Cell, numbers: readonly number[]): cell is number {
  return typeof cell === 'number' && numbers.length >= MIN_NUMBERS_TO_COMPARE && cell !== 0 && !isFillValue(cell);
}

/**
 * Whether the column's numbers are positive and within a factor of two, and this one is much larger or much smaller.
 */
function hasOtherSize(cell: Cell, numbers: readonly number[]): boolean {
  if (!isComparable(cell, numbers)) return false;
  const min = Math.min(...numbers);
  const max = Math.max(...numbers);
  const areOfOneSize = min > 0 && max < min * 2;
  return areOfOneSize && (cell < min / FAR_FACTOR || cell > max * FAR_FACTOR);
}

/** Whether the number has another size than those of the column, or has a fraction where they are all whole. */
function hasOtherSizeOrKind(cell: Cell, numbers: readonly number[]): boolean {
  if (!isComparable(cell, numbers)) return false;
  const isFractionAmongWholeNumbers = !Number.isInteger(cell) && numbers.every(Number.isInteger);
  return isFractionAmongWholeNumbers || hasOtherSize(cell, numbers);
}

/**
 * Whether the number lies several times the column's range, taken as at least 1, beyond its lowest or highest number.
 */
function isFarOutsideRange(cell: Cell, numbers: readonly number[]): boolean {
  if (!isComparable(cell, numbers)) return false;
  const min = Math.min(...numbers);
  const max = Math.max(...numbers);
  const margin = FAR_FACTOR * Math.max(max - min, 1);
  return cell < min - margin || cell > max + margin;
}

/**
 * Whether a cell stands for a missing value: a known fill value, or a negative number that the row has more than once.
 */
function isFilledGap({ cells }: SheetRow, index: number): boolean {
  const cell = cells[index];
  if (typeof cell !== 'number') return false;
  const isRepeated = cell < 0 && cells.indexOf(cell) !== cells.lastIndexOf(cell);
  return isFillValue(cell) || isRepeated;
}

export function measureDifferences(row: SheetRow, profile: Profile): Differences {
  const { cells } = row;
  // A fill value such as -9999 can stand in any column, so it is no difference.
  const countCells = (differs: (column: ColumnProfile, index: number) => boolean): number =>
    countWhere(profile, (column, index) => differs(column, index) && !isFilledGap(row, index));

  const isUnexpectedWord = ({ holds, isUniform }: ColumnProfile, index: number): boolean =>
    holds === 'values' && isUniform && row.getKind(index) === 'word';
  const isUnexpectedValue = ({ holds, isUniform, numbers }: ColumnProfile, index: number): boolean => {
    if (holds !== 'words') return hasOtherSizeOrKind(cells[index], numbers);
    return isUniform && typeof cells[index] !== 'string' && row.getKind(index) === 'value';
  };
  const isOutlier = ({ numbers }: ColumnProfile, index: number): boolean =>
    hasOtherSizeOrKind(cells[index], numbers) || isFarOutsideRange(cells[index], numbers);
  const isExtraCell = (index: number): boolean =>
    (profile[index]?.holds ?? 'nothing') === 'nothing' && !isFilledGap(row, index);
  const hasOddFirstCell = (): boolean => {
    if (profile[0]?.holds !== 'values' || isFilledGap(row, 0)) return false;
    return row.getKind(0) === 'word' || hasOtherSize(cells[0], profile[0].numbers);
  };

  const unexpectedBlanks = countCells(({ isAlwaysFilled }, index) => isAlwaysFilled && row.getKind(index) === 'blank');
  return {
    unexpectedWords: countCells(isUnexpectedWord),
    unexpectedValues: countCells(isUnexpectedValue),
    outliers: countCells(isOutlier),
    unexpectedBlanks,
    extraCells: countWhere(row.findCellsOfKind('value', 'word'), isExtraCell),
    isMostlyBlank: unexpectedBlanks * 2 > countWhere(profile, ({ isAlwaysFilled }) => isAlwaysFilled),
    hasOddFirstCell: hasOddFirstCell(),
    dataWidth: countWhere(profile, ({ holds }) => holds !== 'nothing'),
  };
}

/**
 * Whether rows with this row's pattern of numbers and texts return again and again, as where a record has three lines.
 */
export function hasRecurringPattern(row: SheetRow, allRows: readonly SheetRow[]): boolean {
  if (row.isComment) return false;
  // A pattern looks like "number,,string".
  const toPattern = ({ cells }: SheetRow): string => cells.map((cell) => (cell === '' ? '' : typeof cell)).join();
  const rowsBelow = allRows.filter((other) => other.rowNumber > row.rowNumber && !other.isBlank);
  const matches = rowsBelow.slice(0, ROWS_SEARCHED_FOR_PATTERN).map((other) => toPattern(other) === toPattern(row));
  // The pattern returns only where a row of another pattern comes before it.
  const returnCount = countWhere(matches, (isMatch, index) => isMatch && index > 0 && !matches[index - 1]);
  return returnCount >= Math.max(MIN_RETURNS, matches.length / MAX_LINES_IN_RECORD);
}

/**
 * Whether some column rises steadily, as a clock does, and this row's number comes just before the others.
 * The first record of a sea probe is taken in the air, so only its clock shows that it belongs to the data.
 */
export function startsRisingSeries({ cells }: SheetRow, profile: Profile): boolean {
  return profile.some(({ numbers }, index) => {
    const cell = cells[index];
    if (!isComparable(cell, numbers)) return false;
    if (Number.isInteger(cell) && cell < MIN_WHOLE_CLOCK_VALUE) return false;
    const isRising = numbers.every((number, rowIndex) => rowIndex === 0 || number > numbers[rowIndex - 1]);
    const firstStep = numbers[0] - cell;
    const range = numbers[numbers.length - 1] - numbers[0];
    return isRising && firstStep > 0 && firstStep * FAR_FACTOR < range;
  });
}
