// Reads the cells of a sheet as the values that the converters accept, and prepares values for writing.
import { isDate, once, type Cell, type Grid, type Host } from '../../core';
import { spanLength, type Span } from '../../table';
import { createDateCellReader } from './date-cells';
import type { Range, Sheet } from './types';

/** About this many cells are read in one service call when the purpose is only to learn how a sheet is laid out. */
export const CELLS_IN_BLOCK = 250_000;

/** Columns that lie within this many columns are read together, with one service call. */
const MAX_WIDTH_READ_TOGETHER = 8;

/** This text replaces an image, an invalid date or any other object, because two readings of those are never equal. */
export const NO_VALUE = '[no value]';

export function getColumnRange(sheet: Sheet, column: number, rows: Span): Range {
  return sheet.getRange(rows.first, column, spanLength(rows), 1);
}

function toCell(value: unknown): Cell {
  if (typeof value !== 'object' || value === null) return (value as Cell) ?? '';
  const isValidDate = isDate(value) && !Number.isNaN(value.getTime());
  return isValidDate ? value : NO_VALUE;
}

/** Reads a rectangle of cells, as a list of rows. */
export function readCells(sheet: Sheet, rows: Span, columns: Span): Grid {
  const grid: unknown[][] = sheet.getSheetValues(rows.first, columns.first, spanLength(rows), spanLength(columns));
  // The values are replaced in place, because the grid may have a million rows.
  for (const cells of grid) {
    for (let index = 0; index < cells.length; index++) cells[index] = toCell(cells[index]);
  }
  return grid as Grid;
}

/** Reads a range that is one column wide. */
export function readColumnValues(range: Range): Cell[] {
  return range.getValues().map(([value]) => toCell(value));
}

/** The cells of some columns. Each grid is a list of columns, not of rows. */
export interface ColumnCells {
  /** The values as Sheets returns them. */
  readonly raw: Grid;
  /** The same values, but each `Date` has as its UTC time the clock time that its cell displays. */
  readonly asDisplayed: Grid;
}

/** Returns one list of cells for each of `columns`, in their order. */
function readRawColumns(sheet: Sheet, columns: readonly number[], rows: Span): Grid {
  const allColumns = { first: Math.min(...columns), last: Math.max(...columns) };
  if (spanLength(allColumns) > MAX_WIDTH_READ_TOGETHER) {
    return columns.map((column) => readCells(sheet, rows, { first: column, last: column }).flat());
  }
  const block = readCells(sheet, rows, allColumns);
  return columns.map((column) => block.map((cells) => cells[column - allColumns.first]));
}

/** Reads the same rows of several columns. `asDisplayed` may need more service calls, so it is made on first use. */
export function readColumns(sheet: Sheet, columns: readonly number[], rows: Span, host: Host): ColumnCells {
  const raw = readRawColumns(sheet, columns, rows);

  function correctDateCells(cells: readonly Cell[], column: number): Cell[] {
    const getDisplayedTexts = once(() => getColumnRange(sheet, column, rows).getDisplayValues());
    const readDateCell = createDateCellReader(host, (index) => getDisplayedTexts()[index][0]);
    return cells.map((cell, index) => (isDate(cell) ? readDateCell(cell, index) : cell));
  }

  const getAsDisplayed = once(() => raw.map((cells, index) => correctDateCells(cells, columns[index])));
  return {
    raw,
    get asDisplayed() {
      return getAsDisplayed();
    },
  };
}

export function isSameCell(cell: Cell, other: Cell): boolean {
  if (isDate(cell) && isDate(other)) return cell.getTime() === other.getTime();
  return cell === other;
}

/** Whether the cell is a number, a date, or text that starts like a number, such as `-5` or `2024-060`. */
export function looksLikeValue(cell: Cell): boolean {
  if (typeof cell === 'string') return /^[-+ ]?\d/.test(cell);
  return typeof cell === 'number' || isDate(cell);
}

/**
 * Protects text that is about to be written. Sheets parses it as if it were typed, so `00123` would become a number.
 * A leading apostrophe keeps it text, and does not become part of the value.
 */
export function asLiteral(value: number | string): number | string {
  return typeof value === 'string' && value !== '' ? `'${value}` : value;
}
