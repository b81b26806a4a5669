// Finds every table of a sheet in the way that the sidebar does: through the built script, running in the stand-in for
// Sheets. The script sends a window, which holds only a sample of a large sheet, so this file can also read the
// remaining cells.
import type { Reply, SheetSnapshot } from '../../src/addon/protocol';
import { MS_PER_DAY, SERIAL_EPOCH_DAY, toUnixMs, type CalendarDate, type Cell } from '../../src/core';
import { readTable, type Table } from '../../src/table';
import { showsDate } from '../standin/model/cell-text';
import type { Sheet } from '../standin/model/sheet';
import type { StandIn } from '../standin/standin';

export interface FoundTable {
  readonly table: Table;
  /** The columns before this one belong to a table that is listed earlier. Two windows of a wide sheet can overlap. */
  readonly firstNewColumn: number;
}

/** Selects a cell, as a user would, and returns the table that the sidebar then shows. */
function selectCellAndReadTable(sheets: StandIn, row: number, column: number, today: CalendarDate): Table | undefined {
  sheets.activeSheet.selection = [{ top: row, bottom: row, left: column, right: column }];
  // This is the call that the sidebar makes. The snapshot has the window of cells around the selection.
  const request = { method: 'getSnapshot', args: {} };
  const reply = sheets.scriptRun('answerJulianDateSidebar', request) as Reply<SheetSnapshot>;
  if ('problem' in reply) throw new Error(reply.problem.message);
  const { window } = reply.value;
  return window ? readTable(window, row, column, today) : undefined;
}

/** Lists the tables that stand one below the other in this column. */
function findTablesDownColumn(sheets: StandIn, column: number, today: CalendarDate): Table[] {
  const tables: Table[] = [];
  let row = 1;
  for (;;) {
    const table = selectCellAndReadTable(sheets, row, column, today);
    if (!table) return tables;
    tables.push(table);
    // The extent is all the table's rows, with its titles and notes. The maximum ensures that the loop moves on.
    row = Math.max(row, table.extent.last) + 1;
    if (row > table.window.lastRow) return tables;
  }
}

/** Lists the tables of the active sheet. It moves right whenever a table or a window ends before the sheet does. */
export function findTables(sheets: StandIn, today: CalendarDate): FoundTable[] {
  const found: FoundTable[] = [];
  let column = 1;
  for (;;) {
    const tables = findTablesDownColumn(sheets, column, today);
    if (tables.length === 0) return found;
    found.push(...tables.map((table) => ({ table, firstNewColumn: column })));
    const lastColumns = tables.map(({ extentColumns, window }) => Math.min(extentColumns.last, window.columns.last));
    column = Math.min(...lastColumns) + 1;
    if (column > tables[0].window.lastColumn) return found;
  }
}

/**
 * Reads these rows of a column directly from the sheet. A date cell becomes a `Date` that shows its clock time in UTC.
 */
export function readSheetCells(sheet: Sheet, column: number, rows: readonly number[]): Cell[] {
  const sheetColumn = sheet.column(column);
  return rows.map((row) => {
    const value = sheetColumn.valueAt(row);
    const isDateCell = typeof value === 'number' && showsDate(sheetColumn.formatAt(row));
    return isDateCell ? new Date(toUnixMs(SERIAL_EPOCH_DAY, Math.round(value * MS_PER_DAY))) : value;
  });
}

/** Returns the table with these rows among its sampled rows. The cells of each column are read again to match. */
export function includeRows(table: Table, rows: readonly number[], sheet: Sheet): Table {
  if (rows.every((row) => table.sampledRows.includes(row))) return table;
  const sampledRows = Array.from(new Set([...table.sampledRows, ...rows])).sort((a, b) => a - b);
  const columns = table.columns.map((tableColumn) => ({
    ...tableColumn,
    cells: readSheetCells(sheet, tableColumn.column, sampledRows),
  }));
  return { ...table, sampledRows, columns };
}
