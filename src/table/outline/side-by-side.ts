// Tables that stand side by side, parted by an empty column.
import { shareWhere } from '../sheet/sampling';
import { isWithin, type SheetWindow, type Span } from '../sheet/window';
import { outlinesIn, type Outline } from './outline';

/** A block with fewer of its rows filled is a sparse part of its neighbour, whatever row it ends on. */
const SOLID = 0.9;

/** The runs of columns that hold something, each with the empty ones after it. */
function blocksOf({ runs, columns }: SheetWindow): Span[] {
  const isFilled = (column: number): boolean =>
    runs.some(({ rows }) => rows.some((row) => (row[column - columns.first] ?? '') !== ''));
  const starts: number[] = [];
  for (let column = columns.first, wasFilled = false; column <= columns.last; column++) {
    if (isFilled(column) !== wasFilled && (wasFilled = !wasFilled)) starts.push(column);
  }
  return starts.map((start, index) => ({
    first: index === 0 ? columns.first : start,
    last: (starts[index + 1] ?? columns.last + 1) - 1,
  }));
}

/** Each must have a header of its own. If these stand in one row, the two must differ in length. */
function areApart([left]: readonly Outline[], [right]: readonly Outline[]): boolean {
  if (!left?.header || !right?.header) return false;
  const lastOf = ({ dataRows: data }: Outline): number => data[data.length - 1].rowNumber;
  const isSolid = ({ dataRows: data }: Outline): boolean => shareWhere(data, ({ isBlank }) => !isBlank) >= SOLID;
  const endsEarly = lastOf(left) !== lastOf(right) && isSolid(lastOf(left) < lastOf(right) ? left : right);
  const hasOwnRow = (one: Outline, other: Outline): boolean =>
    !other.labelRows.some(({ rowNumber: number }) => number === one.header?.rowNumber);
  return endsEarly || (hasOwnRow(left, right) && hasOwnRow(right, left));
}

/** The tables, one under the other, that this column belongs to. */
export function findOutlinesAtColumn(window: SheetWindow, column: number): Outline[] {
  const blocks = blocksOf(window);
  if (blocks.length < 2) return outlinesIn(window, window.columns);
  const outlines = blocks.map((block) => outlinesIn(window, block));
  const joined = [blocks[0]];
  // A block is held against the first of those that it would join.
  for (let index = 1, first = 0; index < blocks.length; index++) {
    if (areApart(outlines[first], outlines[index])) joined.push(blocks[(first = index)]);
    else joined[joined.length - 1] = { first: blocks[first].first, last: blocks[index].last };
  }
  const span =
    joined.find((one) => isWithin(one, column)) ?? joined[column < window.columns.first ? 0 : joined.length - 1];
  return outlines[blocks.indexOf(span)] ?? outlinesIn(window, span);
}
