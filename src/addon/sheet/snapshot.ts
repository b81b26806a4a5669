// Answers the sidebar's poll with a snapshot: the selection and, only when the page needs one, a new window.
// A window is the sample of the sheet's cells in which the page looks for dates.
import { isWithin, type Span } from '../../table';
import type { CachedRange, SheetSnapshot } from '../protocol';
import { getFocusCell, type ActiveSheet } from './active-sheet';
import { dataStillEndsAt } from './last-row';
import { makeSnapshotKey, parseSnapshotKey } from './snapshot-key';
import { getRowsAround, selectsPartOfTable, spanContains } from './spans';
import type { Spreadsheet } from './types';
import { readWindow } from './window';

/**
 * Whether the window that the page has cached is up to date, and has the cells that the present selection needs.
 * `cached.runs` are the rows that the window holds, and `cached.rows` are those of the table that the page shows.
 */
function isCacheSufficient(cached: CachedRange, active: ActiveSheet): boolean {
  const summary = parseSnapshotKey(cached.key);
  const { lastFilledRow, selectionRadius } = summary;
  const { row, column } = getFocusCell({ ...active, lastRow: lastFilledRow });
  // The key changes with the sheet, its name, its time zone and its size.
  if (cached.key !== makeSnapshotKey(active, summary)) return false;
  if (!isWithin(cached.columns, column)) return false;
  // This may read cells, so it comes after the tests that cost nothing.
  if (!dataStillEndsAt(active, lastFilledRow)) return false;

  const isSheetEmpty = lastFilledRow === 0;
  const hasRows = (rows: Span): boolean => cached.runs.some((run) => spanContains(run, rows));
  // A new window would have no more rows around the selection than the cached one has.
  if (isSheetEmpty || hasRows(getRowsAround(row, selectionRadius, lastFilledRow))) return true;

  // Rows around the selection are missing. That matters if they may belong to a table that the page has not found yet.
  const isInSameTable = isWithin(cached.rows, row);
  if (!isInSameTable) return false;
  // The preview of a selected part of a column starts with the first selected row, so the page must have that row.
  const isPartSelected = active.selection.some((area) => selectsPartOfTable(area.rows, cached.rows));
  return !isPartSelected || hasRows({ first: row, last: row });
}

/**
 * `active` is undefined if the active tab holds only a chart. `cached` describes the window that the page already has.
 */
export function takeSnapshot(
  spreadsheet: Spreadsheet,
  active: ActiveSheet | undefined,
  cached?: CachedRange,
): SheetSnapshot {
  if (!active) return { key: '', selection: [], isChart: true };
  const { selection } = active;
  if (cached && isCacheSufficient(cached, active)) return { key: cached.key, selection };
  const { window, selectionRadius } = readWindow(spreadsheet, active);
  const key = makeSnapshotKey(active, { lastFilledRow: window.lastRow, selectionRadius });
  return { key, selection, window };
}
