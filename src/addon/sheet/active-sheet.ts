// Finds the sheet that the user is on, and the selection in it.
// The sidebar asks for this about once a second, so it reads no cell and makes as few service calls as it can.
import type { Area, Span } from '../../table';
import { getZoneName } from '../host';
import type { Sheet, Spreadsheet } from './types';

export interface ActiveSheet {
  readonly sheet: Sheet;
  readonly sheetId: number;
  readonly sheetName: string;
  readonly zoneName: string;
  /** The result of getLastRow(), which also counts the rows where a formula gives "". */
  readonly lastRow: number;
  readonly lastColumn: number;
  readonly selection: readonly Area[];
}

/** Matches `B3`, `B3:C9`, `C:C` and `2:5`. The groups are the left column, top row, right column and bottom row. */
const A1_ADDRESS = /^([A-Z]*)(\d*)(?::([A-Z]*)(\d*))?/;

/** Converts the letters of a column to its number: `A` is 1 and `AA` is 27. Empty text gives 0. */
export function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + (letter.charCodeAt(0) - 'A'.charCodeAt(0) + 1);
  return number;
}

/**
 * Makes a span from two ends, of which a missing one is 0. A missing start becomes 1, and a missing end the end of the
 * data.
 */
function closeSpan(first: number, last: number, endOfData: number): Span {
  return { first: first || 1, last: last || Math.max(first, endOfData, 1) };
}

/** Parses an address in A1 notation. An address of whole columns or rows, such as `C:C`, ends where the data ends. */
function parseArea(address: string, lastRow: number, lastColumn: number): Area {
  const [, left, top, right = left, bottom = top] = A1_ADDRESS.exec(address) ?? [];
  return {
    rows: closeSpan(Number(top), Number(bottom), lastRow),
    columns: closeSpan(columnNumber(left), columnNumber(right), lastColumn),
  };
}

/** Returns undefined if the active tab has no cells, because it holds only a chart. */
export function readActiveSheet(spreadsheet: Spreadsheet): ActiveSheet | undefined {
  const sheet = spreadsheet.getActiveSheet();
  try {
    const lastRow = sheet.getLastRow();
    const lastColumn = sheet.getLastColumn();
    const ranges = sheet.getActiveRangeList()?.getRanges() ?? [];
    return {
      sheet,
      sheetId: sheet.getSheetId(),
      sheetName: sheet.getName(),
      zoneName: getZoneName(spreadsheet),
      lastRow,
      lastColumn,
      selection: ranges.map((range) => parseArea(range.getA1Notation(), lastRow, lastColumn)),
    };
  } catch (error) {
    // The type of the tab is asked for only after a failure, which saves a service call on every ordinary sheet.
    if (sheet.getType() === SpreadsheetApp.SheetType.GRID) throw error;
    return undefined;
  }
}

/**
 * Returns the top left cell of the first selected area. If that lies beyond the data, it returns the nearest cell
 * within it.
 */
export function getFocusCell({ selection, lastRow, lastColumn }: ActiveSheet): { row: number; column: number } {
  const area: Area | undefined = selection[0];
  return {
    row: Math.max(1, Math.min(area?.rows.first ?? 1, lastRow)),
    column: Math.max(1, Math.min(area?.columns.first ?? 1, lastColumn)),
  };
}
