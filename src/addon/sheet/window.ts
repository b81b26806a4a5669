// Reads a window: the cells that the page receives. It is the whole of a small sheet, or a sample of a large one.
// This file decides nothing about what the cells mean.
import type { Grid } from '../../core';
import { WINDOW_COLUMNS, WINDOW_ROWS, spanLength, type SheetWindow, type Span } from '../../table';
import { getFocusCell, type ActiveSheet } from './active-sheet';
import { MAX_BLOCK_CELLS } from './cells';
import { SELECTION_RADIUS, chooseRows, getHeadAndTail } from './choose-rows';
import { getHeadAndTailCells, makeFingerprint } from './fingerprint';
import { countUpToLastFilled, findLastFilledRow } from './last-row';
import { RowSample } from './row-sample';
import { mergeSpans, spanContains } from './spans';
import type { Spreadsheet } from './types';
import { WindowRows } from './window-rows';

/** Returns `count` columns with `column` in their middle. They are shifted or cut so that they stay within `limits`. */
function getColumnsAround(column: number, count: number, limits: Span): Span {
  const centredFirst = column - Math.floor(count / 2);
  const first = Math.max(limits.first, Math.min(centredFirst, limits.last - count + 1));
  return { first, last: Math.min(limits.last, first + count - 1) };
}

/**
 * Chooses the rows of the window. `block` holds every row of some columns near the selection, down to the last filled
 * row. `selectionRadius` is the number of rows that the window has on each side of the selected row.
 */
function chooseWindowRows(
  active: ActiveSheet,
  rows: WindowRows,
  block: Grid,
): { spans: Span[]; selectionRadius: number } {
  const lastRow = block.length;
  if (lastRow === 0) return { spans: [], selectionRadius: SELECTION_RADIUS };
  const sample = new RowSample(rows, lastRow);
  if (lastRow <= WINDOW_ROWS && sample.fitsWholeSheet()) {
    return { spans: [{ first: 1, last: lastRow }], selectionRadius: SELECTION_RADIUS };
  }
  // The fingerprints need these rows, even if they do not fit in the sample.
  for (const span of getHeadAndTail(lastRow)) rows.load(span);
  const focusRow = getFocusCell({ ...active, lastRow }).row;
  const selectionRadius = chooseRows(block, focusRow, active.selection[0]?.rows, sample);
  return { spans: mergeSpans(sample.runs), selectionRadius };
}

function makeColumnFingerprints({ rawRows }: WindowRows, lastRow: number): number[] {
  const firstRowCells = rawRows[1] ?? [];
  return firstRowCells.map((_, index) => makeFingerprint(getHeadAndTailCells((row) => rawRows[row][index], lastRow)));
}

/** `selectionRadius` is the number of rows that the window has on each side of the selected row. */
export function readWindow(
  spreadsheet: Spreadsheet,
  active: ActiveSheet,
): { window: SheetWindow; selectionRadius: number } {
  const { sheetId, sheetName, zoneName, lastColumn } = active;
  const allRows = { first: 1, last: Math.max(1, active.lastRow) };
  const allColumns = { first: 1, last: Math.max(1, lastColumn) };
  const focusColumn = getFocusCell(active).column;
  // The window starts at column A unless that would leave out the selection.
  const columns = getColumnsAround(focusColumn > WINDOW_COLUMNS ? focusColumn : 1, WINDOW_COLUMNS, allColumns);
  const rows = new WindowRows(active, columns);

  // One block with every row shows where the tables start and end. In a long sheet it has only a few columns.
  const isShortSheet = allRows.last <= WINDOW_ROWS;
  const blockWidth = isShortSheet ? WINDOW_COLUMNS : Math.max(1, Math.floor(MAX_BLOCK_CELLS / allRows.last));
  const blockColumns = getColumnsAround(focusColumn, blockWidth, columns);
  const block = rows.read(allRows, blockColumns);

  let lastRow = countUpToLastFilled(block);
  if (!spanContains(blockColumns, allColumns)) {
    lastRow = findLastFilledRow(active, lastRow, (span) => rows.read(span, allColumns));
  }

  const { spans, selectionRadius } = chooseWindowRows(active, rows, block.slice(0, lastRow));
  const runs = spans.map((span) => ({
    firstRow: span.first,
    rows: Array.from({ length: spanLength(span) }, (_, index) => rows.getSerializedRow(span.first + index)),
  }));
  const window: SheetWindow = {
    sheetId,
    sheetName,
    zoneName,
    lastRow,
    lastColumn,
    locale: spreadsheet.getSpreadsheetLocale(),
    columns,
    runs,
    fingerprints: makeColumnFingerprints(rows, lastRow),
    readFromDisplay: Array.from(rows.correctedColumns).sort((a, b) => a - b),
  };
  return { window, selectionRadius };
}
