// Rectangles of cells, and their addresses such as B2:D5.
import { parseA1Range, toCol } from '@borgar/fx';

/** Rows and columns are numbered from 1, and the bottom row and right column belong to the area. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function createCellArea(row: number, column: number): Area {
  return { top: row, left: column, bottom: row, right: column };
}

export function areasOverlap(first: Area, second: Area): boolean {
  const shareRows = first.top <= second.bottom && second.top <= first.bottom;
  const shareColumns = first.left <= second.right && second.left <= first.right;
  return shareRows && shareColumns;
}

/** For example, `numbersFrom(3, 5)` is [3, 4, 5]. */
export function numbersFrom(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

/** An address with an open end, such as `A2:A`, reaches to the edge of a grid of the given size. */
export function parseArea(address: string, rowCount: number, columnCount: number): Area {
  const allowsOpenEnd = true;
  const range = parseA1Range(address, allowsOpenEnd);
  if (!range) throw new Error('Range not found');
  // The parser numbers rows and columns from 0.
  return {
    top: (range.top ?? 0) + 1,
    left: (range.left ?? 0) + 1,
    bottom: (range.bottom ?? rowCount - 1) + 1,
    right: (range.right ?? columnCount - 1) + 1,
  };
}

/** If the size of the grid is given, whole columns are written as `C:D` and whole rows as `2:5`, as in Sheets. */
export function formatAddress({ top, left, bottom, right }: Area, rowCount?: number, columnCount?: number): string {
  const leftLetter = toCol(left - 1);
  const rightLetter = toCol(right - 1);
  if (top === 1 && bottom === rowCount) return `${leftLetter}:${rightLetter}`;
  if (left === 1 && right === columnCount) return `${top}:${bottom}`;
  const isOneCell = top === bottom && left === right;
  return isOneCell ? `${leftLetter}${top}` : `${leftLetter}${top}:${rightLetter}${bottom}`;
}
