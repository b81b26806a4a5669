// Cells of the sheet, to and from the values that the core takes.
import { isDate, once, type Cell, type Grid, type Host } from '../../core';
import { spanLength, type Span } from '../../table';
import { dateReader } from './displayed';
import type { Range, Sheet } from './types';

/** The most cells that are read only to find the way round a sheet. */
export const BLOCK_CELLS = 250_000;

export function rowsOf(sheet: Sheet, column: number, rows: Span): Range {
  return sheet.getRange(rows.first, column, spanLength(rows), 1);
}

/** Stands for an image, an invalid date or any other object, no two readings of which are equal. */
export const NO_VALUE = '[no value]';

function toCell(value: unknown): Cell {
  if (typeof value !== 'object' || value === null) return (value as Cell) ?? '';
  return isDate(value) && !Number.isNaN(value.getTime()) ? value : NO_VALUE;
}

export function readCells(sheet: Sheet, rows: Span, columns: Span): Grid {
  const grid: unknown[][] = sheet.getSheetValues(rows.first, columns.first, spanLength(rows), spanLength(columns));
  for (const cells of grid) for (let index = 0; index < cells.length; index++) cells[index] = toCell(cells[index]);
  return grid as Grid;
}

/** The values of a range of one column. */
export function valuesOf(range: Range): Cell[] {
  return range.getValues().map(([value]) => toCell(value));
}

export interface Columns {
  /** The cells of each column, as Sheets gives them. */
  readonly raw: Grid;
  /** The same, with each date as a `Date` that shows in UTC what its cell shows. */
  readonly shown: Grid;
}

/** Columns this near to each other are read in one call. */
const NEAR_COLUMNS = 8;

export function readColumns(sheet: Sheet, columns: readonly number[], rows: Span, host: Host): Columns {
  const across = { first: Math.min(...columns), last: Math.max(...columns) };
  const block = spanLength(across) <= NEAR_COLUMNS && readCells(sheet, rows, across);
  const raw = columns.map((column) =>
    block
      ? block.map((cells) => cells[column - across.first])
      : readCells(sheet, rows, { first: column, last: column }).flat(),
  );
  const shown = once(() =>
    raw.map((cells, index) => {
      const displays = once(() => rowsOf(sheet, columns[index], rows).getDisplayValues());
      const asShown = dateReader(host, (row) => displays()[row][0]);
      return cells.map((cell, row) => (isDate(cell) ? asShown(cell, row) : cell));
    }),
  );
  return {
    raw,
    get shown() {
      return shown();
    },
  };
}

export const isSame = (cell: Cell, other: Cell): boolean =>
  cell === other || (isDate(cell) && isDate(other) && +cell === +other);

/** A number, a date, or text that starts like one. */
export const looksLikeValue = (cell: Cell): boolean =>
  typeof cell === 'number' || isDate(cell) || (typeof cell === 'string' && /^[-+ ]?\d/.test(cell));

/** Sheets parses a written string as if it were typed. The apostrophe keeps it text, and is not part of the value. */
export function asLiteral(value: number | string): number | string {
  return typeof value === 'string' && value !== '' ? `'${value}` : value;
}
