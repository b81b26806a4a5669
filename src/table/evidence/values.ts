// Describes the values of one column: their kind, a small sample of them, and the sizes of its numbers. In the
// detection, a "row" is an index into the column's cells, and not a row number of the sheet. A written date is a date
// as text, such as "25 May 2016". A fill value is a number such as -9999 that stands for a missing value.
import {
  DEFAULT_LATEST_YEAR,
  MS_PER_DAY,
  SERIAL_EPOCH_DAY,
  findProvenDayOrder,
  isDate,
  isWrittenDate,
  matchDate,
  matchTime,
  once,
  toUnixMs,
  type Cell,
  type WrittenDate,
} from '../../core';
import { isFillValue, isMissing, readCellNumber, tidyCellText } from '../outline/cells';
import { countWhere, findHighestScoring, sampleEvenly } from '../sheet/sampling';

export type ValueKind = 'numbers' | 'dates' | 'times' | 'text';

export interface ColumnValues {
  /** The most common kind of value in a sample. It is undefined if the column holds nothing. */
  readonly kind?: ValueKind;
  /** The rows that hold a value. Zeros, fill values, and words in a column of numbers do not count. */
  readonly filledRows: readonly number[];
  /** Up to 24 of the filled rows, spread evenly. A column that holds only zeros has a sample of those. */
  readonly sampleRows: readonly number[];
  /** The number of different values in the sample rows. */
  readonly distinctCountInSample: number;
  /** The cell in each sample row. */
  readonly sampleCells: readonly Cell[];
  /** The normalized text of each sample row, or `''` for a cell that is not text. */
  readonly sampleTexts: readonly string[];
  /** The dates in the sample that are written as text. */
  readonly writtenDates: readonly WrittenDate[];
  /** The number in each row, or NaN if it has none. All are NaN unless `kind` is `numbers`. */
  readonly numbers: Float64Array;
  /** The numbers in order of size. Zeros are left out, because many exports write 0 for "no date". */
  readonly sortedNumbers: Float64Array;
  readonly hasZero: boolean;
  /** Whether no number has a fraction. This is also true of a column that holds no numbers. */
  readonly areAllWhole: boolean;
  /** Whether an import may have swapped the day and the month of the date cells. */
  readonly dayMonthSwap?: 'possible' | 'likely';
  /**
   * Returns the year of a date or of a number such as 20240229. Any other number is taken to be a year itself, and 0 to
   * 99 mean 1950 to 2049. It returns NaN for a row that has neither a number nor a year.
   */
  getYear(row: number): number;
  /** Returns the result of `getYear` for every row. */
  getYears(): readonly number[];
}

const SAMPLE_SIZE = 24;
/** If two kinds are equally common, the earlier one in this list is chosen. */
const KINDS: readonly ValueKind[] = ['dates', 'numbers', 'times', 'text'];
const MONTHS_IN_YEAR = 12;
const HOURS_IN_DAY = 24;

/**
 * Sheets gives a cell that holds only a time as a date on 30 December 1899. Two days of slack allow for zones and
 * 24:00.
 */
function isTimeCell(cell: Date): boolean {
  return Math.abs(cell.getTime() - toUnixMs(SERIAL_EPOCH_DAY, 0)) <= 2 * MS_PER_DAY;
}

/** Whether a time is beyond 24:00, as the duration 38:31:00 is. Sheets gives it as a date after 30 December 1899. */
export function isLongerThanADay(cell: Cell): boolean {
  if (isDate(cell)) return cell.getTime() > toUnixMs(SERIAL_EPOCH_DAY, 0) + MS_PER_DAY;
  const hours = /^\d+(?=:)/.exec(tidyCellText(cell) ?? '')?.[0];
  return hours !== undefined && Number(hours) > HOURS_IN_DAY;
}

const LONG_FRACTION = /\.\d{5,}$/;

function matchWrittenDate(text: string): WrittenDate | undefined {
  if (!/\d/.test(text)) return undefined;
  // The long run of digits at the end of 2014-05-07.0014416 would make the date look like a lot number.
  return isWrittenDate(text.replace(LONG_FRACTION, '')) ? matchDate(text) : undefined;
}

/** `text` is the cell's normalized text, or `''`. `writtenDate` is the date that this text spells, if it spells one. */
function classifyValue(cell: Cell, text: string, writtenDate: WrittenDate | undefined): ValueKind {
  if (isDate(cell)) return isTimeCell(cell) ? 'times' : 'dates';
  if (readCellNumber(cell) !== undefined) return 'numbers';
  // Text such as 2024-060 is a written date too, but people want it converted as a code.
  if (writtenDate) return writtenDate.fields.dayOfYear ? 'text' : 'dates';
  return /\d/.test(text) && matchTime(text) ? 'times' : 'text';
}

/**
 * An import in the wrong locale swaps the day and the month where it can, and leaves dates such as 25/05/2016 as text.
 * So a swap is possible if no date cell has a day above 12, and likely if the column also has such text.
 */
function detectDayMonthSwap(cells: readonly Cell[]): ColumnValues['dayMonthSwap'] {
  const dates = cells.filter(isDate);
  if (dates.length === 0 || dates.some((date) => date.getUTCDate() > MONTHS_IN_YEAR)) return undefined;
  // A text "proves" the order if one of its numbers is too large for a month.
  const hasUnimportedDate = cells.some((cell) => typeof cell === 'string' && findProvenDayOrder(cell));
  return hasUnimportedDate ? 'likely' : 'possible';
}

/** Whether a number is of the size of a date written as YYYYMMDD. */
export const hasSizeOfYyyymmdd = (value: number): boolean => value >= 1800_01_01 && value <= 2100_12_31;

/** This matches a year from 1000 to 2999 that is not part of a time, a zone or a fraction, or the year of 25.5.2016. */
const YEAR_IN_WRITTEN_DATE = /(?<![\d+:.])[12]\d{3}(?!\d)|(?<=\d\.\d\d?\.)\d{4}/;

/** Returns the year as it is written in a date, so 16 for "25/5/16". Returns NaN if the text has none. */
function readYearOfText(text: string): number {
  // Parsing a whole date is slow, so that is done only if the text has no obvious year.
  const digits = YEAR_IN_WRITTEN_DATE.exec(text)?.[0] ?? matchDate(tidyCellText(text) ?? '')?.fields.year;
  return Number(digits);
}

/** Does the work of `ColumnValues.getYear`. `cellNumber` is the number that the cell holds, or NaN. */
function readYear(cell: Cell, cellNumber: number): number {
  if (isDate(cell)) return cell.getUTCFullYear();
  const isText = typeof cell === 'string' && Number.isNaN(cellNumber);
  const value = isText ? readYearOfText(cell) : cellNumber;
  if (hasSizeOfYyyymmdd(value)) return Math.floor(value / 10_000);
  if (value >= 100) return value;
  // Two digits mean one of the hundred years that end with 2049, as they do in the formulas.
  return 2000 + value <= DEFAULT_LATEST_YEAR ? 2000 + value : 1900 + value;
}

/**
 * Lists the rows that hold a zero and the rows that hold any other value. Blanks and marks for a missing value are in
 * neither list.
 */
function listRowsWithValues(cells: readonly Cell[]): { zeroRows: number[]; nonZeroRows: number[] } {
  const zeroRows: number[] = [];
  const nonZeroRows: number[] = [];
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    const isEmpty = typeof cell === 'number' ? isFillValue(cell) : isMissing(cell);
    if (isEmpty) continue;
    if (cell === 0) zeroRows.push(row);
    else nonZeroRows.push(row);
  }
  return { zeroRows, nonZeroRows };
}

type ColumnNumbers = Pick<ColumnValues, 'numbers' | 'filledRows' | 'sortedNumbers'>;

/** Reads the numbers in these rows. A row with a word or a zero does not count as filled. */
function readNumbers(cells: readonly Cell[], rows: readonly number[]): ColumnNumbers {
  const numbers = new Float64Array(cells.length).fill(NaN);
  const nonZeroNumbers = new Float64Array(rows.length);
  const filledRows: number[] = [];
  for (const row of rows) {
    const value = readCellNumber(cells[row]);
    if (value === undefined) continue;
    numbers[row] = value;
    if (value === 0) continue;
    nonZeroNumbers[filledRows.length] = value;
    filledRows.push(row);
  }
  return { numbers, filledRows, sortedNumbers: nonZeroNumbers.subarray(0, filledRows.length).sort() };
}

/** Finds the most common kind of value among these cells, and those of them that are written dates. */
function classifyCells(cells: readonly Cell[]): Pick<ColumnValues, 'kind' | 'writtenDates'> {
  if (cells.length === 0) return { writtenDates: [] };
  const texts = cells.map((cell) => tidyCellText(cell) ?? '');
  const dates = texts.map(matchWrittenDate);
  const kinds = cells.map((cell, index) => classifyValue(cell, texts[index], dates[index]));
  return {
    kind: findHighestScoring(KINDS, (kind) => countWhere(kinds, (other) => other === kind)),
    writtenDates: dates.filter((date) => date !== undefined),
  };
}

export function describeValues(cells: readonly Cell[]): ColumnValues {
  const { zeroRows, nonZeroRows } = listRowsWithValues(cells);
  const classifiedRows = sampleEvenly(nonZeroRows.length > 0 ? nonZeroRows : zeroRows, SAMPLE_SIZE);
  const { kind, writtenDates } = classifyCells(classifiedRows.map((row) => cells[row]));

  // Stray numbers in a column of text or dates are not read.
  const rowsWithNumbers = kind === 'numbers' ? [...zeroRows, ...nonZeroRows] : [];
  const columnNumbers = readNumbers(cells, rowsWithNumbers);
  const { numbers, sortedNumbers } = columnNumbers;
  const filledRows = kind === 'numbers' ? columnNumbers.filledRows : nonZeroRows;
  const sampleRows = filledRows.length > 0 ? sampleEvenly(filledRows, SAMPLE_SIZE) : classifiedRows;
  const sampleCells = sampleRows.map((row) => cells[row]);
  const getYear = (row: number): number => readYear(cells[row], numbers[row]);
  return {
    kind,
    filledRows,
    sampleRows,
    distinctCountInSample: new Set(sampleCells.map((cell) => cell?.valueOf())).size,
    sampleCells,
    sampleTexts: sampleCells.map((cell) => tidyCellText(cell) ?? ''),
    writtenDates,
    numbers,
    sortedNumbers,
    hasZero: numbers.includes(0),
    areAllWhole: sortedNumbers.every(Number.isInteger),
    dayMonthSwap: kind === 'dates' ? detectDayMonthSwap(cells) : undefined,
    getYear,
    getYears: once(() => cells.map((_, row) => getYear(row))),
  };
}
