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
 * Whether a cell is a number that stands for a missing value. Such a number can stand in any column, so it is never a
 * difference. A negative number that the row has more than once is taken for a fill value that we do not know.
 */
function meansNoValue({ cells }: SheetRow, columnIndex: number): boolean {
  const cell = cells[columnIndex];
  if (typeof cell !== 'number') return false;
  const isRepeatedNegative = cell < 0 && cells.indexOf(cell) !== cells.lastIndexOf(cell);
  return isFillValue(cell) || isRepeatedNegative;
}

function isUnexpectedWord(row: SheetRow, columnIndex: number, column: ColumnProfile): boolean {
  const holdsOnlyValues = column.holds === 'values' && column.isUniform;
  return holdsOnlyValues && row.getKind(columnIndex) === 'word';
}

function isUnexpectedValue(row: SheetRow, columnIndex: number, column: ColumnProfile): boolean {
  const cell = row.cells[columnIndex];
  // Outside a column of words a value is normal, so only a number that is unlike the others counts.
  if (column.holds !== 'words') return hasOtherSizeOrKind(cell, column.numbers);
  // Among words, a text that looks like a value may be just another name, so only number and date cells count.
  const isText = typeof cell === 'string';
  return column.isUniform && !isText && row.getKind(columnIndex) === 'value';
}

function isOutlier({ cells }: SheetRow, columnIndex: number, { numbers }: ColumnProfile): boolean {
  return hasOtherSizeOrKind(cells[columnIndex], numbers) || isFarOutsideRange(cells[columnIndex], numbers);
}

function isUnexpectedBlank(row: SheetRow, columnIndex: number, column: ColumnProfile): boolean {
  return column.isAlwaysFilled && row.getKind(columnIndex) === 'blank';
}

/** Counts the row's values and words in columns that the data leaves empty, including those to the right of it. */
function countExtraCells(row: SheetRow, profile: Profile): number {
  return countWhere(row.findCellsOfKind('value', 'word'), (columnIndex) => {
    const isEmptyColumn = columnIndex >= profile.length || profile[columnIndex].holds === 'nothing';
    return isEmptyColumn && !meansNoValue(row, columnIndex);
  });
}

function hasOddFirstCell(row: SheetRow, profile: Profile): boolean {
  const firstColumn: ColumnProfile | undefined = profile[0];
  if (firstColumn?.holds !== 'values' || meansNoValue(row, 0)) return false;
  return row.getKind(0) === 'word' || hasOtherSize(row.cells[0], firstColumn.numbers);
}

/**
 * Compares each cell of the row with the profile's column of the same index. One cell may be in several of the counts,
 * as a number of another size is both an unexpected value and an outlier.
 */
export function measureDifferences(row: SheetRow, profile: Profile): Differences {
  const countCells = (differs: (row: SheetRow, columnIndex: number, column: ColumnProfile) => boolean): number =>
    countWhere(profile, (column, columnIndex) => differs(row, columnIndex, column) && !meansNoValue(row, columnIndex));

  const unexpectedBlanks = countCells(isUnexpectedBlank);
  const alwaysFilledColumnCount = countWhere(profile, ({ isAlwaysFilled }) => isAlwaysFilled);
  return {
    unexpectedWords: countCells(isUnexpectedWord),
    unexpectedValues: countCells(isUnexpectedValue),
    outliers: countCells(isOutlier),
    unexpectedBlanks,
    extraCells: countExtraCells(row, profile),
    isMostlyBlank: unexpectedBlanks > alwaysFilledColumnCount / 2,
    hasOddFirstCell: hasOddFirstCell(row, profile),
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
 * Whether some column rises in every sampled row, as a clock does, and this row's number comes just before the others.
 * The first record of a sea probe is taken in the air, so only its clock shows that it belongs to the data.
 */
export function startsRisingSeries({ cells }: SheetRow, profile: Profile): boolean {
  return profile.some(({ numbers }, index) => {
    const cell = cells[index];
    if (!isComparable(cell, numbers)) return false;
    const mayPrecedeByChance = Number.isInteger(cell) && cell < MIN_WHOLE_CLOCK_VALUE;
    if (mayPrecedeByChance) return false;
    const stepToFirstNumber = numbers[0] - cell;
    const totalRise = numbers[numbers.length - 1] - numbers[0];
    const comesJustBefore = stepToFirstNumber > 0 && stepToFirstNumber * FAR_FACTOR < totalRise;
    return comesJustBefore && numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
  });
}
