// Pairs the cells of the ranges in a call, and builds the range of results.
import { ERROR_PREFIX, isGrid, type Argument, type Cell, type Grid, type Value } from '../convert/cells';
import { MAX_CELLS } from '../messages/limits';
import { Refusal } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';

export interface RangeSize {
  readonly rows: number;
  readonly columns: number;
}

/** Throws a refusal for a flat list, which a caller of the npm package may pass by mistake. */
function measureRange(grid: Grid): RangeSize {
  if (grid.length === 0) return { rows: 0, columns: 0 };
  if (!Array.isArray(grid[0])) throw refuseCall().notRows();
  return { rows: grid.length, columns: grid[0].length };
}

function describeSize({ rows, columns }: RangeSize): string {
  return `${rows} x ${columns}`;
}

/**
 * Returns the size of the result, or undefined if none of the values is a range. Throws a refusal if the ranges do not
 * match, or are too large. A range of one cell matches any other. With `allowsSingleColumn`, so does a later range of
 * one column with the same rows.
 */
export function findResultSize(values: readonly Argument[], allowsSingleColumn = false): RangeSize | undefined {
  const sizes = values.filter(isGrid).map(measureRange);
  const [resultSize, ...otherSizes] = sizes.filter(({ rows, columns }) => rows * columns !== 1);
  if (!resultSize) return sizes[0];
  if (resultSize.rows * resultSize.columns > MAX_CELLS) throw refuseCall().tooManyCells();
  for (const size of otherSizes) {
    const columnsMatch = size.columns === resultSize.columns || (allowsSingleColumn && size.columns === 1);
    if (size.rows !== resultSize.rows || !columnsMatch) {
      throw refuseCall().shapesDiffer(describeSize(resultSize), describeSize(size));
    }
  }
  return resultSize;
}

/**
 * Returns the cell of an argument that belongs to one cell of the result.
 * A single value, row or column is repeated.
 */
export function getCell(value: Argument, row: number, column: number): Cell {
  if (!isGrid(value)) return value;
  const cells = value[value.length === 1 ? 0 : row];
  return cells[cells.length === 1 ? 0 : column];
}

/**
 * Returns what one cell of a range shows for a result.
 * A refusal becomes text, because only a whole formula can be an error.
 */
export function toRangeCell<T>(result: T | Refusal): T | string {
  // `join` makes one flat string, which takes much less memory than the pieces that `+` would keep.
  return result instanceof Refusal ? [ERROR_PREFIX, result.message].join('') : result;
}

/** Builds a range of results by converting each cell. */
export function buildGrid(
  { rows, columns }: RangeSize,
  convertAt: (row: number, column: number) => Value | Refusal,
): Value[][] {
  const grid = new Array<Value[]>(rows);
  // Most ranges have one column, and an array literal is much faster to make than an array that is filled afterwards.
  if (columns === 1) {
    for (let row = 0; row < rows; row++) grid[row] = [toRangeCell(convertAt(row, 0))];
    return grid;
  }
  for (let row = 0; row < rows; row++) {
    const cells = new Array<Value>(columns);
    for (let column = 0; column < columns; column++) cells[column] = toRangeCell(convertAt(row, column));
    grid[row] = cells;
  }
  return grid;
}
