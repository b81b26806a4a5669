import { ERROR_PREFIX, isGrid, type Argument, type Cell, type Grid, type Value } from '../convert/cells';
import { MAX_CELLS } from '../messages/limits';
import { refuseCall } from '../messages/refuse';
import { Refusal } from '../messages/refusal';

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

function shapeOf(grid: Grid): Shape {
  if (grid.length > 0 && !Array.isArray(grid[0])) throw refuseCall().notRows();
  return { rows: grid.length, columns: grid.length > 0 ? grid[0].length : 0 };
}

/**
 * The shape of the result; undefined if no value is a range. A range of one cell serves every cell.
 * With `columnServesRow`, so does a later range of one column for each of its rows.
 */
export function commonShape(values: readonly Argument[], columnServesRow = false): Shape | undefined {
  const shapes = values.filter(isGrid).map(shapeOf);
  const [shape = shapes[0], ...others] = shapes.filter(({ rows, columns }) => rows * columns !== 1);
  if (!shape) return undefined;
  if (shape.rows * shape.columns > MAX_CELLS) throw refuseCall().tooManyCells();
  const misfit = others.find(
    ({ rows, columns }) => rows !== shape.rows || (columns !== shape.columns && !(columnServesRow && columns === 1)),
  );
  if (misfit) throw refuseCall().shapesDiffer(`${shape.rows} x ${shape.columns}`, `${misfit.rows} x ${misfit.columns}`);
  return shape;
}

export function cellAt(value: Argument, row: number, column: number): Cell {
  if (!isGrid(value)) return value;
  const cells = value[value.length === 1 ? 0 : row];
  return cells[cells.length === 1 ? 0 : column];
}

/** What a cell of a range shows for a result. Joining makes one flat string, a fraction of the size of its pieces. */
export function toRangeCell<T>(result: T | Refusal): T | string {
  return result instanceof Refusal ? [ERROR_PREFIX, result.message].join('') : result;
}

export function fillGrid(
  { rows, columns }: Shape,
  convert: (row: number, column: number) => Value | Refusal,
): Value[][] {
  const grid = new Array<Value[]>(rows);
  // Most ranges are one column, and a literal is made much faster than an array that is filled.
  if (columns === 1) {
    for (let row = 0; row < rows; row++) grid[row] = [toRangeCell(convert(row, 0))];
    return grid;
  }
  for (let row = 0; row < rows; row++) {
    const cells = new Array<Value>(columns);
    for (let column = 0; column < columns; column++) cells[column] = toRangeCell(convert(row, column));
    grid[row] = cells;
  }
  return grid;
}
