// Evaluates formulas with IronCalc, a spreadsheet engine that is independent of this project.
import { isDate, type Cell } from '../../src/core';
import { newModel } from '../../tools/standin/formula/ironcalc';
import { ERROR } from './cases';

const RESULT_COLUMN = 8;
const RESULT_TEXT_COLUMN = 9;
/** These are IronCalc's codes for the type of a cell. */
const NUMBER_CELL = 1;
const ERROR_CELL = 16;

export const toSerialNumber = (date: Date): number => date.getTime() / 86_400_000 + 25_569;

/** Returns what a user would type to get this cell. */
function toInput(cell: Cell): string {
  if (isDate(cell)) return String(toSerialNumber(cell));
  return typeof cell === 'string' && !cell.startsWith('#') ? `'${cell}` : String(cell);
}

/** Fills a formula that refers to A2, B2 and so on down beside the rows, and returns its result for each row. */
export function evaluateRows(formula: string, rows: readonly (readonly Cell[])[]): (number | string)[] {
  const model = newModel();
  rows.forEach((cells, index) => {
    const row = index + 1;
    cells.forEach((cell, column) => {
      if (cell !== '') model.setUserInput(0, row, column + 1, toInput(cell));
    });
    model.setUserInput(0, row, RESULT_COLUMN, formula.replace(/\b([A-F])2\b/g, `$1${row}`));
    // IronCalc gives a value only as it is displayed, and text is displayed with all its digits.
    model.setUserInput(0, row, RESULT_TEXT_COLUMN, `=H${row}&""`);
  });
  model.evaluate();
  const results = rows.map((_, index) => {
    const type = model.getCellType(0, index + 1, RESULT_COLUMN);
    const text = model.getFormattedCellValue(0, index + 1, RESULT_TEXT_COLUMN);
    if (text === '#ERROR!' || text === '#NAME?') throw new Error(`IronCalc cannot read ${formula}`);
    if (type === ERROR_CELL) return ERROR;
    return type === NUMBER_CELL ? Number(text) : text;
  });
  model.free();
  return results;
}
