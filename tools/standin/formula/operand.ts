// An operand is the value of a formula, or of a part of one: either a single cell or rows of cells.
import type { CellValue } from '../model/cell-text';
import type { ComputedCell } from '../model/column';

export type Operand = ComputedCell | ComputedCell[][];

/** `code` is what the cell shows, such as #N/A, and `message` explains it. */
export function createErrorCell(code: string, message: string): ComputedCell {
  return { value: code, message };
}

export function isErrorCell(cell: ComputedCell): boolean {
  return cell.message !== undefined;
}

/** A single cell becomes one row of one cell. */
export function toRows(operand: Operand): ComputedCell[][] {
  return Array.isArray(operand) ? operand : [[operand]];
}

export function hasSeveralCells(operand: Operand): boolean {
  return Array.isArray(operand) && operand.length * operand[0].length > 1;
}

export function getFirstValue(operand: Operand): CellValue {
  return toRows(operand)[0][0].value;
}

/** Returns an operand of the same shape, in which each cell has been converted. */
export function mapCells(operand: Operand, convert: (cell: ComputedCell) => ComputedCell): Operand {
  return Array.isArray(operand) ? operand.map((cells) => cells.map(convert)) : convert(operand);
}
