// Calculates all the formulas of a sheet. A result that has several cells "spills" down and to the right of its formula.
// An operand is the value of a formula or of a part of one: a single cell, or rows of cells.
import type { ComputedCell } from '../model/column';
import type { Sheet } from '../model/sheet';
import { evaluate } from './evaluate';
import { createErrorCell, type Operand } from './operand';
import { Scope, type CallCustomFunction } from './scope';

/**
 * A formula may read one that is calculated after it. So all are calculated again until no result changes, but at most
 * this many times. After that, the last results stay, even if they are wrong.
 */
const MAX_PASSES = 8;

const NO_ROOM_ERROR = createErrorCell('#REF!', 'Array result was not expanded because it would overwrite data.');

interface FormulaCell {
  readonly formula: string;
  readonly row: number;
  /** The number of its column. */
  readonly position: number;
  /** Its result in the latest pass, as rows of cells. */
  result: ComputedCell[][];
}

function listFormulaCells(sheet: Sheet): FormulaCell[] {
  return sheet.columns.flatMap((column, index) =>
    Array.from(column.formulas, ([row, formula]) => ({ formula, row, position: index + 1, result: [] })),
  );
}

/** Returns the result as rows of cells. If it would spill over other data or off the sheet, it is one error cell. */
function fitResult(sheet: Sheet, { row, position }: FormulaCell, result: Operand): ComputedCell[][] {
  if (!Array.isArray(result)) return [[result]];
  const isFree = (rowOffset: number, columnOffset: number): boolean => {
    const isFormulaCell = rowOffset === 0 && columnOffset === 0;
    const column = sheet.column(position + columnOffset);
    return isFormulaCell || (column !== undefined && !column.isEntered(row + rowOffset));
  };
  const hasRoom = result.every((cells, rowOffset) => cells.every((_, columnOffset) => isFree(rowOffset, columnOffset)));
  return hasRoom ? result : [[NO_ROOM_ERROR]];
}

/** Writes the formula's result to the sheet, or erases it from there. */
function placeResult(sheet: Sheet, { row, position, result }: FormulaCell, action: 'write' | 'erase'): void {
  result.forEach((cells, rowOffset) => {
    cells.forEach((cell, columnOffset) => {
      sheet.column(position + columnOffset).computed[row + rowOffset] = action === 'write' ? cell : undefined;
    });
  });
}

/** Compares what another formula can use. `isVolatile` says that a cell depends on NOW() or a random number. */
function isSameCell(cell: ComputedCell, other: ComputedCell | undefined): boolean {
  return cell.value === other?.value && cell.format === other.format && cell.isVolatile === other.isVolatile;
}

/**
 * Calculates one formula, and replaces its result both in `formulaCell` and on the sheet. It returns true if any cell
 * of the new result differs from what was there.
 */
function updateFormulaCell(sheet: Sheet, formulaCell: FormulaCell, callCustomFunction: CallCustomFunction): boolean {
  const { formula, row, position, result: oldResult } = formulaCell;
  const scope = new Scope(sheet, row, position, callCustomFunction);
  const newResult = fitResult(sheet, formulaCell, evaluate(formula, scope));
  placeResult(sheet, formulaCell, 'erase');
  formulaCell.result = newResult;
  placeResult(sheet, formulaCell, 'write');
  return newResult.some((cells, rowOffset) =>
    cells.some((cell, columnOffset) => !isSameCell(cell, oldResult[rowOffset]?.[columnOffset])),
  );
}

/** Calculates every formula of the sheet again, into the `computed` cells of its columns. */
export function recalculate(sheet: Sheet, callCustomFunction: CallCustomFunction): void {
  sheet.isStale = false;
  sheet.recalculationCount++;
  // NOW() must change at each recalculation, even if two come within one millisecond.
  sheet.recalculatedAt = Math.max(Date.now(), sheet.recalculatedAt + 1);
  for (const column of sheet.columns) column.computed = [];

  const formulaCells = listFormulaCells(sheet);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changes = formulaCells.map((formulaCell) => updateFormulaCell(sheet, formulaCell, callCustomFunction));
    if (!changes.includes(true)) return;
  }
}
