// Wraps one typed value in a table of one cell, so that the quick converter can use the same code as a column.
// A scope is a table with the rows to work on. A finding lists a column's readings, each of which is a format with its
// options. A window is the part of a sheet that the table was read from.
import type { CalendarDate, Host } from '../../core';
import type { Finding } from '../finding';
import type { Scope } from '../plan/trial';
import type { Reading } from '../recipe/reading';

export const VALUE_ROW = 1;
export const VALUE_COLUMN = 1;

export interface SpreadsheetSettings {
  readonly locale: string;
  readonly zoneName: string;
  readonly host: Host;
  readonly today: CalendarDate;
}

/**
 * Returns a scope whose only cell holds the text. `readings` are the likely readings of the text, best first, and must
 * read the column `VALUE_COLUMN`.
 */
export function createScopeForValue(text: string, readings: readonly Reading[], settings: SpreadsheetSettings): Scope {
  const { locale, zoneName, host, today } = settings;
  const rows = { first: VALUE_ROW, last: VALUE_ROW };
  const columns = { first: VALUE_COLUMN, last: VALUE_COLUMN };
  const finding: Finding = {
    columns: [VALUE_COLUMN],
    state: readings.length > 0 ? 'asks' : 'none',
    rule: 'typed value',
    reason: '',
    readings,
    offeredTimes: [],
  };
  // No sheet exists and nothing will be written, so the sheet's id, its name and the column's hash are placeholders.
  const window = {
    sheetId: 0,
    sheetName: '',
    zoneName,
    locale,
    lastRow: VALUE_ROW,
    lastColumn: VALUE_COLUMN,
    columns,
    runs: [{ firstRow: VALUE_ROW, rows: [[text]] }],
    fingerprints: [0],
    readFromDisplay: [],
  };
  const table = {
    window,
    today,
    extent: rows,
    extentColumns: columns,
    data: rows,
    isOpenEnded: false,
    sampledRows: [VALUE_ROW],
    columns: [{ column: VALUE_COLUMN, header: '', cells: [text] }],
    findings: [finding],
  };
  return { table, rows, host };
}
