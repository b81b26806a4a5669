// Finds the table around a cell, and the dates in it. The input is a window, which is the part of a sheet that the
// script has read: one or more runs of consecutive rows. It goes through four stages: the outline (where the header and
// the data are), the evidence (what the labels and values of each column show), the analysis of each column's readings,
// and the verdict, which decides each column in three passes.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A finding is the result for one date: its columns, its state (`sure`, `asks` or `none`) and its readings.
// - A table's extent is all its rows, with the titles and notes. Rows and columns are numbered as in the sheet, from 1.
import type { CalendarDate } from '../core';
import { gatherEvidence } from './evidence/evidence';
import type { ColumnExplanation } from './explanation';
import type { Table } from './finding';
import type { Outline } from './outline/outline';
import { findOutlinesAtColumn } from './outline/side-by-side';
import { analyseColumns } from './readings/column-analysis';
import { columnLetter } from './sheet/a1';
import { isWithin, spanLength, type SheetWindow, type Span } from './sheet/window';
import { explainColumns } from './verdict/explain';
import { collectFindings, runPasses } from './verdict/passes';

/** Returns the first row between the top of the table and its data that the window does not hold. */
function findUnseenRowAboveData({ runs }: SheetWindow, { extent, dataRows }: Outline): number | undefined {
  const isSeen = (row: number): boolean =>
    runs.some(({ firstRow, rows }) => row >= firstRow && row < firstRow + rows.length);
  for (let row = extent.first; row < dataRows[0].rowNumber; row++) {
    if (!isSeen(row)) return row;
  }
  return undefined;
}

/** Tells the user which columns and which rows above the data were left out because the sheet is too large. */
function describeUnseenParts(window: SheetWindow, outline: Outline): string | undefined {
  const { columns, lastColumn } = window;
  const sentences: string[] = [];
  if (spanLength(columns) < lastColumn) {
    sentences.push(`Only columns ${columnLetter(columns.first)} to ${columnLetter(columns.last)} were looked at.`);
  }
  const unseenRow = findUnseenRowAboveData(window, outline);
  if (unseenRow !== undefined)
    sentences.push(`Of the rows above the data, some from row ${unseenRow} on were not looked at.`);
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}

/** A table at an edge of the window also owns all the columns of the sheet beyond that edge. */
function extendToEdgesOfSheet(tableColumns: Span, windowColumns: Span): Span {
  return {
    first: tableColumns.first > windowColumns.first ? tableColumns.first : 1,
    last: tableColumns.last < windowColumns.last ? tableColumns.last : Infinity,
  };
}

function buildTable(window: SheetWindow, outline: Outline, today: CalendarDate): Table {
  const evidence = gatherEvidence(outline, window.sheetName, today.year);
  const analyses = analyseColumns(evidence);
  const findings = collectFindings(analyses, runPasses(analyses));

  const sampledRows = outline.dataRows.map(({ rowNumber }) => rowNumber);
  const data = { first: sampledRows[0], last: sampledRows[sampledRows.length - 1] };
  return {
    window,
    today,
    extent: outline.extent,
    extentColumns: extendToEdgesOfSheet(outline.columns, window.columns),
    headerRow: outline.header?.rowNumber,
    data,
    isOpenEnded: data.last >= window.lastRow,
    sampledRows,
    columns: evidence.columns.map(({ columnNumber, header, cells }) => ({ column: columnNumber, header, cells })),
    findings,
    unseen: describeUnseenParts(window, outline),
  };
}

/**
 * Among the tables that stand one above the other at this column, finds the one that holds the row, or else the last.
 */
function findOutline(window: SheetWindow, row: number, column: number): Outline | undefined {
  const outlines = findOutlinesAtColumn(window, column);
  return outlines.find(({ extent }) => isWithin(extent, row)) ?? outlines[outlines.length - 1];
}

/**
 * Returns the table that holds this cell, or the last table if the cell is below all of them. Returns undefined for a
 * sheet without data. `today` decides which years are plausible.
 */
export function readTable(window: SheetWindow, row: number, column: number, today: CalendarDate): Table | undefined {
  const outline = findOutline(window, row, column);
  return outline ? buildTable(window, outline, today) : undefined;
}

/** Explains how each column of a table was decided. It runs the detection again, so only `npm run inspect` calls it. */
export function explainTable({ window, today, data, columns }: Table): ColumnExplanation[] {
  const outline = findOutline(window, data.first, columns[0].column);
  if (!outline) return [];
  const analyses = analyseColumns(gatherEvidence(outline, window.sheetName, today.year));
  return explainColumns(analyses, runPasses(analyses));
}
