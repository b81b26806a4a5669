// What the page sees of a sheet. It is plain data, because google.script.run carries nothing else.
import { isDate, type Cell } from '../../core';

/** Rows or columns, counted from 1. Both ends are inside. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

export interface Area {
  readonly rows: Span;
  readonly columns: Span;
}

export const spanLength = ({ first, last }: Span): number => last - first + 1;
export const isWithin = ({ first, last }: Span, position: number): boolean => position >= first && position <= last;

export const WINDOW_COLUMNS = 256;
/** A sheet of no more rows than this is seen whole, if they fit. Of a larger one, at most about as many are. */
export const WINDOW_ROWS = 1600;
const WINDOW_CELLS = 200_000;
/** Of the rows as JSON in UTF-8. With all else that a reply holds, it stays under 1.5 MB. */
const WINDOW_BYTES = 1_400_000;
/** The rows at the top that are seen if they fit: room for 500 of comments, a header and some data. */
export const HEAD_ROWS = 700;
/** Longer than any value, so that a comment keeps its sense. */
const TEXT_LENGTH = 400;
/** The texts of a row that are longer than the least share the row's length, so that one row never fills a window. */
const LEAST_TEXT_LENGTH = 40;
const ROW_TEXT_LENGTH = 10_000;

/** A date cell travels as its clock time, in milliseconds from 1970. */
export type SerializedCell = number | string | boolean | { readonly clock: number };

function toWire(cell: Cell): SerializedCell {
  if (isDate(cell)) return { clock: cell.getTime() };
  if (typeof cell === 'number' || typeof cell === 'boolean') return cell;
  return String(cell ?? '').slice(0, TEXT_LENGTH);
}

export function serializeRow(cells: readonly Cell[]): SerializedCell[] {
  const row = cells.map(toWire);
  while (row[row.length - 1] === '') row.pop();
  const longTexts = row.filter((cell) => typeof cell === 'string' && cell.length > LEAST_TEXT_LENGTH).length;
  const length = Math.max(LEAST_TEXT_LENGTH, Math.floor(ROW_TEXT_LENGTH / longTexts));
  return length < TEXT_LENGTH ? row.map((cell) => (typeof cell === 'string' ? cell.slice(0, length) : cell)) : row;
}

/** The share of a window that a row takes, by its cells or by its bytes. */
export function measureWindowShare(row: readonly SerializedCell[]): number {
  const text = JSON.stringify(row);
  // Beyond ASCII, a UTF-16 unit takes at most three bytes.
  const bytes = text.length + 1 + 2 * text.replace(/[ -~]+/g, '').length;
  return Math.max(row.length / WINDOW_CELLS, bytes / WINDOW_BYTES);
}

export function deserializeCell(cell: SerializedCell): Cell {
  return typeof cell === 'object' ? new Date(cell.clock) : cell;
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
  /** As Sheets gives it: `en_US`, `de_DE`. */
  readonly locale: string;
  /** The sheet's last row that holds something, which a formula's "" is not, and its last column. */
  readonly lastRow: number;
  readonly lastColumn: number;
  /** The columns that were read. The first cell of each row is in the first of them. */
  readonly columns: Span;
  /** In order, and not overlapping. */
  readonly runs: readonly Run[];
  /** One for each column that was read. The script uses it to see that a column is still the one that was shown. */
  readonly fingerprints: readonly number[];
  /** The columns in which some date cells had to be read from what they display, which a formula cannot do. */
  readonly readFromDisplay: readonly number[];
}
