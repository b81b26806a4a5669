// Finds the row in which the data of a sheet really ends. getLastRow() also counts the rows where a formula gives "",
// so after one formula with an open range, such as A2:A, it returns the bottom of the grid.
import type { Cell, Grid } from '../../core';
import type { Span } from '../../table';
import type { ActiveSheet } from './active-sheet';
import { CELLS_IN_BLOCK, readCells } from './cells';
import { TAIL_ROWS } from './choose-rows';

/** The search for the last row reads at most this many large blocks, however large the sheet is. */
const MAX_BLOCKS = 3;

function isEmpty(rowOrCell: Cell | readonly Cell[]): boolean {
  return Array.isArray(rowOrCell) ? rowOrCell.every(isEmpty) : rowOrCell === '';
}

/** Counts the rows of a grid, or the cells of one column, without the empty ones at the end. */
export function countUpToLastFilled(rows: Grid | readonly Cell[]): number {
  let count = rows.length;
  while (count > 0 && isEmpty(rows[count - 1])) count--;
  return count;
}

/**
 * Returns the last row that holds something, searching upwards as far as `knownFilledRow`.
 * The first block is short, because the data usually ends where getLastRow() says.
 */
export function findLastFilledRow(
  { lastRow, lastColumn }: ActiveSheet,
  knownFilledRow: number,
  readRows: (rows: Span) => Grid,
): number {
  // A large block has about CELLS_IN_BLOCK cells, or more if that would take too many blocks.
  const rowsInLargeBlock = Math.ceil(Math.max(CELLS_IN_BLOCK / lastColumn, (lastRow - knownFilledRow) / MAX_BLOCKS));
  let last = lastRow;
  let rowsInBlock = TAIL_ROWS;
  while (last > knownFilledRow) {
    const first = Math.max(knownFilledRow + 1, last - rowsInBlock + 1);
    const filledCount = countUpToLastFilled(readRows({ first, last }));
    if (filledCount > 0) return first + filledCount - 1;
    last = first - 1;
    rowsInBlock = rowsInLargeBlock;
  }
  return knownFilledRow;
}

/**
 * Whether the data still ends in this row. If getLastRow() cannot confirm it, the row and the next TAIL_ROWS rows are
 * read, so a cell that has been filled further down goes unnoticed.
 */
export function dataStillEndsAt({ sheet, lastRow, lastColumn }: ActiveSheet, row: number): boolean {
  if (row === lastRow) return true;
  const rows = { first: Math.max(1, row), last: Math.min(lastRow, row + TAIL_ROWS) };
  const filledCount = countUpToLastFilled(readCells(sheet, rows, { first: 1, last: lastColumn }));
  return rows.first + filledCount - 1 === row;
}
