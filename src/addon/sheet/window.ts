// Reads a window: the cells that the page receives. It is the whole of a small sheet, or a sample of a large one. This
// file decides nothing about what the cells mean.
//
// A run is a span of consecutive rows in the window. The focus is the first selected cell, moved into the data if it
// lies beyond it. A column's fingerprint is a hash of its first and last rows (its head and tail), by which a job later
// checks that the column is still the one in the preview.
import type { Grid } from '../../core';
import { WINDOW_COLUMNS, WINDOW_ROWS, spanLength, type SheetWindow, type Span } from '../../table';
import { getFocusCell, type ActiveSheet } from './active-sheet';
import { CELLS_IN_BLOCK } from './cells';
import { SELECTION_RADIUS, getHeadAndTail, sampleRows } from './choose-rows';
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

interface ChosenRows {
  /** From top to bottom. They do not touch or overlap. */
  readonly spans: Span[];
  /**
   * How many rows on each side of the focus were included, as far as the sheet has them. A later click needs no new
   * window if the page has as many rows around it.
   */
  readonly selectionRadius: number;
}

/**
 * Chooses all rows if they fit in a window, or else a sample. Afterwards `rowCache` holds the chosen rows, and the
 * first and last rows of the sheet. `block` is a list of rows, from row 1 to the last filled row of the sheet, with
 * only some columns near the selection. It shows where tables start and end.
 */
function chooseAndLoadRows(active: ActiveSheet, rowCache: WindowRows, block: Grid): ChosenRows {
  const lastRow = block.length;
  // If no row is left out, as in an empty sheet, the selection has all the rows around it that it can have.
  if (lastRow === 0) return { spans: [], selectionRadius: SELECTION_RADIUS };

  // A window is limited both in its number of rows and in the size of their contents, which `sample` measures.
  const sample = new RowSample(rowCache, lastRow);
  // The number of rows is tested first, so that a long sheet is never loaded whole.
  const canSendAllRows = lastRow <= WINDOW_ROWS && sample.loadAllRowsAndTestFit();
  if (canSendAllRows) return { spans: [{ first: 1, last: lastRow }], selectionRadius: SELECTION_RADIUS };

  // The fingerprints need these rows, even if they do not fit in the sample.
  for (const span of getHeadAndTail(lastRow)) rowCache.load(span);
  const focusRow = getFocusCell({ ...active, lastRow }).row;
  const selectedRows = active.selection[0]?.rows;
  // This fills `sample`, which is still empty, and so loads the rows that it chooses.
  const { runs, selectionRadius } = sampleRows(block, focusRow, selectedRows, sample);
  return { spans: mergeSpans(runs), selectionRadius };
}

/** Returns one fingerprint for each column of the window. The head and the tail must have been loaded. */
function makeColumnFingerprints({ rawRows }: WindowRows, lastRow: number): number[] {
  const firstRowCells = rawRows[1] ?? [];
  return firstRowCells.map((_, index) => makeFingerprint(getHeadAndTailCells((row) => rawRows[row][index], lastRow)));
}

/** Reads the window around the selection. `selectionRadius` is as in `ChosenRows`. */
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
  const rowCache = new WindowRows(active, columns);

  // One block with every row shows where the tables start and end. In a long sheet it has only a few columns.
  const isShortSheet = allRows.last <= WINDOW_ROWS;
  const blockWidth = isShortSheet ? WINDOW_COLUMNS : Math.max(1, Math.floor(CELLS_IN_BLOCK / allRows.last));
  const blockColumns = getColumnsAround(focusColumn, blockWidth, columns);
  const block = rowCache.read(allRows, blockColumns);

  let lastRow = countUpToLastFilled(block);
  // A column outside the block may go further down.
  if (!spanContains(blockColumns, allColumns)) {
    lastRow = findLastFilledRow(active, lastRow, (span) => rowCache.read(span, allColumns));
  }

  const { spans, selectionRadius } = chooseAndLoadRows(active, rowCache, block.slice(0, lastRow));
  const runs = spans.map((span) => ({
    firstRow: span.first,
    rows: Array.from({ length: spanLength(span) }, (_, index) => rowCache.getSerializedRow(span.first + index)),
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
    fingerprints: makeColumnFingerprints(rowCache, lastRow),
    readFromDisplay: Array.from(rowCache.correctedColumns).sort((a, b) => a - b),
  };
  return { window, selectionRadius };
}
