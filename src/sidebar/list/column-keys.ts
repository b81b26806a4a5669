// Gives each column of a table a key that does not depend on its letter. The user's choices are stored under these keys,
// so they stay with a column when a conversion or an undo moves it, and they never pass to a different column.
import { isBlank } from '../../core';
import type { Table } from '../../table';
import { toStableJson } from '../model/stable-json';

export interface ColumnKeys {
  getKey(column: number): string;
  /** Returns the present number of the column with this key, or undefined if the table has no such column. */
  findColumn(key: string): number | undefined;
}

/** A key is made from the sheet, the table's first row, the column's header and its first value. */
export function createColumnKeys(table: Table): ColumnKeys {
  const keysByColumn = new Map<number, string>();
  const columnsByKey = new Map<string, number>();
  for (const { column, header, cells } of table.columns) {
    const firstValue = cells.find((cell) => !isBlank(cell));
    let key = toStableJson([table.window.sheetId, table.data.first, header, firstValue]);
    // Columns that start alike are told apart by their order.
    while (columnsByKey.has(key)) key += '+';
    keysByColumn.set(column, key);
    columnsByKey.set(key, column);
  }
  return {
    getKey: (column) => keysByColumn.get(column) ?? '',
    findColumn: (key) => columnsByKey.get(key),
  };
}
