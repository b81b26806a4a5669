// What a formula can see from the cell that holds it: the other cells, the script, the time and random numbers.
import { instantToSerial } from '../dates';
import { numbersFrom } from '../model/area';
import type { ComputedCell } from '../model/column';
import type { Sheet } from '../model/sheet';
import { createErrorCell, type Operand } from './operand';

export type CallCustomFunction = (name: string, args: Operand[]) => Operand;

const OUTSIDE_SHEET_ERROR = createErrorCell('#REF!', 'The range is outside the sheet.');
const OTHER_SHEET_ERROR = createErrorCell('#REF!', 'In the preview, a formula cannot refer to another sheet.');

export class Scope {
  /** `row` and `column` are those of the formula's cell, numbered from 1. */
  constructor(
    readonly sheet: Sheet,
    readonly row: number,
    readonly column: number,
    readonly callCustomFunction: CallCustomFunction,
  ) {}

  readCell(row: number, columnNumber: number): ComputedCell {
    const column = this.sheet.column(columnNumber);
    if (!column || row > this.sheet.rowCount) return OUTSIDE_SHEET_ERROR;
    const value = column.valueAt(row);
    // A formula's "" counts as blank too, because Sheets takes it for 0 in arithmetic. Excel would give an error.
    // The spread keeps the state of a formula's result, such as its error message.
    return { ...column.computed[row], value, format: column.formatAt(row), isBlank: value === '' };
  }

  /** Returns rows of cells. Rows below the end of the sheet are left out, but a column outside it gives #REF!. */
  readRange(address: string): Operand {
    if (address.includes('!')) return OTHER_SHEET_ERROR;
    const { columns, rowCount } = this.sheet;
    const { top, left, bottom, right } = this.sheet.area(address);
    if (right > columns.length || top > rowCount) return OUTSIDE_SHEET_ERROR;
    const columnNumbers = numbersFrom(left, right);
    const rows = numbersFrom(top, Math.min(bottom, rowCount));
    return rows.map((row) => columnNumbers.map((columnNumber) => this.readCell(row, columnNumber)));
  }

  /** Returns the value of NOW(): the time of this recalculation in the spreadsheet's zone, as days since 1899-12-30. */
  getCurrentTime(): number {
    const { workbook, recalculatedAt } = this.sheet;
    return instantToSerial(recalculatedAt, workbook.zone ?? '', workbook.behaviour);
  }

  /** Returns a number from 0 to 1. It depends only on the cell and the count of recalculations, so tests can repeat it. */
  getRandomNumber(): number {
    // The fraction of a large multiple of a sine is a common simple hash. The factors have no special meaning.
    const angle = this.row * 12.9898 + this.column * 78.233 + this.sheet.recalculationCount * 37.719;
    const scaledSine = Math.sin(angle) * 43_758.5453;
    return scaledSine - Math.floor(scaledSine);
  }
}
