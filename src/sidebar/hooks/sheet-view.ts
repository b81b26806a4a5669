// Turns the script's snapshot of the sheet into what the sidebar works with: the selection and the table that holds it.
// A window is the part of the sheet's cells that the script has read, as runs of neighbouring rows. A snapshot is the
// selection, with a window unless the page has it already. A snapshot's `key` changes with the sheet. A table's
// `extent` is all its rows, including titles and notes.
import type { CachedRange, FinishedConversion, SheetSnapshot } from '../../addon/protocol';
import { isWithin, readTable, type Area, type SheetWindow, type Table } from '../../table';
import { toStableJson } from '../model/stable-json';
import { findToday } from '../model/today';

export interface SheetView {
  /** This text changes whenever the sheet or the selection changes. */
  readonly id: string;
  readonly selection: readonly Area[];
  /** The window is absent on a tab that holds only a chart. */
  readonly window?: SheetWindow;
  /** Tells the script which cells the page has, so that it does not read them again. */
  readonly cached?: CachedRange;
  /** The table is absent if the sheet is empty or holds only a chart. */
  readonly table?: Table;
  /** The earlier conversions whose results are still in this sheet. */
  readonly conversions: readonly FinishedConversion[];
}

/** Returns the `id` that the view of this snapshot has. */
export function identifySnapshot({ key, selection }: SheetSnapshot): string {
  return toStableJson([key, selection]);
}

function findFirstSelectedCell({ selection }: SheetSnapshot): { row: number; column: number } {
  return { row: selection[0]?.rows.first ?? 1, column: selection[0]?.columns.first ?? 1 };
}

/** Returns the previous view's table if the snapshot brings no new cells and the selection is still inside that table. */
export function findReusableTable(snapshot: SheetSnapshot, previous: SheetView | undefined): Table | undefined {
  const table = previous?.table;
  if (snapshot.window || !table) return undefined;
  const { row, column } = findFirstSelectedCell(snapshot);
  const holdsSelection = isWithin(table.extent, row) && isWithin(table.extentColumns, column);
  return holdsSelection ? table : undefined;
}

/**
 * Describes the cells that the page has. The script sends no new window while the selection stays within the table's
 * rows.
 */
function describeCachedCells(key: string, window: SheetWindow, table: Table | undefined): CachedRange {
  return {
    key,
    columns: window.columns,
    // An empty sheet has no table, so its first row stands in for one.
    rows: table?.extent ?? { first: 1, last: 1 },
    runs: window.runs.map(({ firstRow, rows }) => ({ first: firstRow, last: firstRow + rows.length - 1 })),
  };
}

/** Builds the view of a snapshot. Whatever the snapshot leaves out is taken from the previous view. */
export function buildSheetView(snapshot: SheetSnapshot, previous: SheetView | undefined): SheetView {
  const id = identifySnapshot(snapshot);
  const { selection } = snapshot;
  const window = snapshot.window ?? previous?.window;
  if (snapshot.isChart || !window) return { id, selection, conversions: [] };

  const { row, column } = findFirstSelectedCell(snapshot);
  const table = findReusableTable(snapshot, previous) ?? readTable(window, row, column, findToday(window.zoneName));
  const conversions = snapshot.window ? snapshot.conversions : previous?.conversions;
  const cached = describeCachedCells(snapshot.key, window, table);
  return { id, selection, window, cached, table, conversions: conversions ?? [] };
}
