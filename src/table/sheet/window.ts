// A window is the part of a sheet that the script sends to the sidebar: all of a small sheet, or a sample of a large
// one.
// It is plain data, because google.script.run, which carries it, cannot carry anything else, not even a Date.
import { isDate, type Cell } from '../../core';

/**
 * A range of rows or of columns, counted from 1. Both ends are inside it. It is stored, so its fields keep their names.
 */
export interface Span {
  readonly first: number;
  readonly last: number;
}

export interface Area {
  readonly rows: Span;
  readonly columns: Span;
}

export function spanLength({ first, last }: Span): number {
  return last - first + 1;
}

export function isWithin({ first, last }: Span, rowOrColumn: number): boolean {
  return rowOrColumn >= first && rowOrColumn <= last;
}

/** The most columns that a window holds. */
export const WINDOW_COLUMNS = 256;
/** A sheet with at most this many rows is sent whole, if it fits. Of a longer sheet, about this many rows are sent. */
export const WINDOW_ROWS = 1600;
/** This many rows from the top are sent if they fit. That is room for 500 rows of comments, a header and some data. */
export const HEAD_ROWS = 700;
const MAX_WINDOW_CELLS = 200_000;
/** The size of the rows as JSON in UTF-8. With everything else that a reply holds, it stays under 1.5 MB. */
const MAX_WINDOW_BYTES = 1_400_000;

/** Longer text is cut. This is longer than any date, so that a comment keeps its meaning. */
const MAX_TEXT_IN_CELL = 400;
/** The long texts of one row share this many characters, so that a single row never fills a window. */
const LONG_TEXT_BUDGET_PER_ROW = 10_000;
/** No text is cut to less than this length, even if its row then exceeds the budget. */
const SHORT_TEXT_LENGTH = 40;

/** A date cell is sent as the clock time that it shows, in milliseconds since 1970. */
export type SerializedCell = number | string | boolean | { readonly clock: number };

/** Prepares a cell for sending. A `Date` must already show the cell's clock time in UTC. */
function serializeCell(cell: Cell): SerializedCell {
  if (isDate(cell)) return { clock: cell.getTime() };
  if (typeof cell === 'number' || typeof cell === 'boolean') return cell;
  return String(cell ?? '').slice(0, MAX_TEXT_IN_CELL);
}

/** Prepares a row for sending. It drops the blank cells at the end, and shortens long texts. */
export function serializeRow(cells: readonly Cell[]): SerializedCell[] {
  const row = cells.map(serializeCell);
  while (row[row.length - 1] === '') row.pop();
  const longTextCount = row.filter((cell) => typeof cell === 'string' && cell.length > SHORT_TEXT_LENGTH).length;
  if (longTextCount === 0) return row;
  const allowedLength = Math.max(SHORT_TEXT_LENGTH, Math.floor(LONG_TEXT_BUDGET_PER_ROW / longTextCount));
  return row.map((cell) => (typeof cell === 'string' ? cell.slice(0, allowedLength) : cell));
}

export function deserializeCell(cell: SerializedCell): Cell {
  return typeof cell === 'object' ? new Date(cell.clock) : cell;
}

/**
 * Returns the share of a window that this row takes up, by its cells or by its bytes, whichever is more. 1 is all of
 * it.
 */
export function measureWindowShare(row: readonly SerializedCell[]): number {
  const jsonWithComma = `${JSON.stringify(row)},`;
  // A character outside ASCII takes at most two more bytes for each of its UTF-16 units.
  const printableAscii = /[ -~]+/g;
  const nonAsciiLength = jsonWithComma.replace(printableAscii, '').length;
  const bytes = jsonWithComma.length + 2 * nonAsciiLength;
  return Math.max(row.length / MAX_WINDOW_CELLS, bytes / MAX_WINDOW_BYTES);
}

/** Rows that follow one another in the sheet. A row leaves out the blank cells at its end. */
export interface Run {
  readonly firstRow: number;
  readonly rows: readonly (readonly SerializedCell[])[];
}

export interface SheetWindow {
  readonly sheetId: number;
  readonly sheetName: string;
  readonly zoneName: string;
  /** The locale as Sheets names it, such as `en_US` or `de_DE`. */
  readonly locale: string;
  /** The sheet's last row that holds something. A formula that gives "" does not count. */
  readonly lastRow: number;
  readonly lastColumn: number;
  /** The columns that were read. The first cell of each row is in the first of them. */
  readonly columns: Span;
  /** The rows that were read, from top to bottom. The runs do not overlap. */
  readonly runs: readonly Run[];
  /** A hash of each column that was read. The script uses it to check that a column is still the one that was shown. */
  readonly fingerprints: readonly number[];
  /** The columns in which some date cells had to be read from their displayed text. A formula cannot do that. */
  readonly readFromDisplay: readonly number[];
}
