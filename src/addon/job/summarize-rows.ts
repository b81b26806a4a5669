// Summarizes the source columns when a job starts, so that it can find the data again after rows have moved. Apart from
// one total, the summary holds only counts and hashes, because a job has little space and should not store what users
// wrote.
import type { Cell, Grid } from '../../core';
import type { Span } from '../../table';
import { looksLikeValue } from '../sheet/cells';
import { hashCell, hashInOrder } from '../sheet/hash';
import type { MarginSummary, Target } from './job';

/** This many titles above the data, and this many notes below it, are remembered one by one. */
export const MAX_LABELS_ON_EACH_SIDE = 30;

/** A row in which at least one source column is not empty. */
export interface FilledRow {
  readonly row: number;
  readonly hash: number;
}

/** `columns` is a list of whole columns. This returns the cell of each in one row. */
export function getCellsInRow(columns: Grid, row: number): Cell[] {
  return columns.map((cells) => cells[row - 1]);
}

export function listFilledRows(columns: Grid): FilledRow[] {
  const filledRows: FilledRow[] = [];
  for (let row = 1; row <= columns[0].length; row++) {
    const isFilled = columns.some((cells) => cells[row - 1] !== '');
    if (isFilled) filledRows.push({ row, hash: hashInOrder(getCellsInRow(columns, row)) });
  }
  return filledRows;
}

/** The sum keeps 32 bits, and does not depend on the order of the rows. */
export function sumHashes(rows: readonly FilledRow[]): number {
  return rows.reduce((sum, { hash }) => (sum + hash) >>> 0, 0);
}

/**
 * Hashes a row so that a number counts only by its length. A total then keeps its hash when the data changes a little.
 */
export function hashRowShape(cells: readonly Cell[]): number {
  return hashInOrder(cells.map((cell) => (typeof cell === 'number' ? cell.toFixed().length : cell)));
}

/** Whether the cell is text with two letters in a row, or with any character that is not printable ASCII. */
export function hasWords(cell: Cell): boolean {
  return typeof cell === 'string' && /[a-z]{2}|[^ -~]/i.test(cell);
}

/** Summarizes the rows above or below the data. `rows` must run from the edge of the sheet towards the data. */
function summarizeMargin(columns: Grid, rows: readonly FilledRow[]): MarginSummary {
  const nearest: FilledRow | undefined = rows[rows.length - 1];
  const otherRows = rows.slice(0, -1);
  return {
    count: rows.length,
    hashSum: sumHashes(rows),
    nearestRowHash: nearest?.hash,
    nearestRowShape: nearest ? hashRowShape(getCellsInRow(columns, nearest.row)) : undefined,
    rowsWithValues: otherRows.filter(({ row }) => getCellsInRow(columns, row).some(looksLikeValue)).length,
  };
}

/**
 * Summarizes the data and the rows above and below it. `columns` holds the whole source columns. The titles and notes
 * (the labels) are taken from the one at `mainSourceIndex`, and so is the first number below the data, which is usually
 * a total.
 */
export function summarizeSources(
  columns: Grid,
  mainSourceIndex: number,
  dataRows: Span,
): Pick<Target, 'labelHashes' | 'totalBelowData' | 'sourceSummary'> {
  const filledRows = listFilledRows(columns);
  const above = filledRows.filter(({ row }) => row < dataRows.first);
  const below = filledRows.filter(({ row }) => row > dataRows.last);
  const data = filledRows.slice(above.length, filledRows.length - below.length);

  const getMainCell = ({ row }: FilledRow): Cell => columns[mainSourceIndex][row - 1];
  const titles = above.slice(-MAX_LABELS_ON_EACH_SIDE).map(getMainCell);
  const notes = below.slice(0, MAX_LABELS_ON_EACH_SIDE).map(getMainCell);
  const hasData = data.length > 0;
  return {
    labelHashes: [...titles, ...notes].filter(hasWords).map(hashCell),
    totalBelowData: notes.find((cell) => typeof cell === 'number'),
    sourceSummary: {
      above: summarizeMargin(columns, above),
      data: { count: data.length, hashSum: sumHashes(data) },
      below: summarizeMargin(columns, [...below].reverse()),
      emptyRowsAtStart: hasData ? data[0].row - dataRows.first : 0,
      emptyRowsAtEnd: hasData ? dataRows.last - data[data.length - 1].row : 0,
    },
  };
}
