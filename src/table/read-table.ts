// A window becomes tables: outline, evidence, readings, verdict.
import type { CalendarDate } from '../core';
import { columnLetter } from './sheet/a1';
import { evidenceOf } from './evidence/evidence';
import type { ColumnExplanation } from './explanation';
import type { Table } from './finding';
import type { Outline } from './outline/outline';
import { findOutlinesAtColumn } from './outline/side-by-side';
import { optionsOf } from './readings/options';
import { findingsOf } from './verdict/findings';
import { isWithin, spanLength, type SheetWindow } from './sheet/window';

function unseenOf({ columns, lastColumn, runs }: SheetWindow, { extent, dataRows: data }: Outline): string | undefined {
  const isSeen = (row: number): boolean =>
    runs.some(({ firstRow, rows }) => row >= firstRow && row < firstRow + rows.length);
  const above = Array.from({ length: data[0].rowNumber - extent.first }, (_, index) => extent.first + index).filter(
    (row) => !isSeen(row),
  );
  const sentences = [
    spanLength(columns) < lastColumn &&
      `Only columns ${columnLetter(columns.first)} to ${columnLetter(columns.last)} were looked at.`,
    above.length > 0 && `Of the rows above the data, some from row ${above[0]} on were not looked at.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

function tableOf(window: SheetWindow, outline: Outline, today: CalendarDate): Table {
  const { extent, columns, header, dataRows: data } = outline;
  const evidence = evidenceOf(outline, window, today.year);
  const last = data[data.length - 1].rowNumber;
  return {
    window,
    today,
    extent,
    extentColumns: {
      first: columns.first > window.columns.first ? columns.first : 1,
      last: columns.last < window.columns.last ? columns.last : Infinity,
    },
    headerRow: header?.rowNumber,
    data: { first: data[0].rowNumber, last },
    isOpenEnded: last >= window.lastRow,
    sampledRows: data.map(({ rowNumber: number }) => number),
    columns: evidence.columns.map(({ column, header: text, cells }) => ({ column, header: text, cells })),
    findings: findingsOf(optionsOf(evidence), evidence),
    unseen: unseenOf(window, outline),
  };
}

/** The table that holds this cell, or the last one for a row below them all. Undefined for a sheet with no data. */
export function readTable(
  window: SheetWindow,
  row: number,
  column = 1,
  today: CalendarDate = { year: 2026, month: 12, day: 24 },
): Table | undefined {
  const outlines = findOutlinesAtColumn(window, column);
  const outline = outlines.find(({ extent }) => isWithin(extent, row)) ?? outlines[outlines.length - 1];
  return outline && tableOf(window, outline, today);
}

/** Explains how each column of a table was decided. It runs the detection again, so only `npm run inspect` calls it. */
export function explainTable(table: Table): ColumnExplanation[] {
  return table.findings.flatMap(({ columns, rule, state }) =>
    columns.map((column) => ({
      column,
      header: { hint: 'neutral', meanings: [], subject: '', namedFormats: [] },
      rejectedFormats: [],
      scores: [],
      crossChecks: [],
      decisions: [{ pass: 'alone', rule, state }],
    })),
  );
}
