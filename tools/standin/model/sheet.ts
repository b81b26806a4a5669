// One sheet of the imitated spreadsheet. Its methods are what a person can do; a script goes through ../services.
// Rows and columns are numbered from 1, and the number of a column is called its position.
import type { Behaviour } from '../behaviour';
import { COLUMN_AXIS, ROW_AXIS, copyFormulaToRow, moveArea, moveReferences, type Axis } from '../formula/references';
import { numbersFrom, parseArea, type Area } from './area';
import type { CellValue } from './cell-text';
import { Column, type FindNewPosition } from './column';

/** Describes the insertion of `count` rows or columns, the first of which gets the number `first`. */
function describeInsertion(first: number, count: number): FindNewPosition {
  return (position) => (position < first ? position : position + count);
}

/** Describes the deletion of `count` rows or columns, starting with the number `first`. */
function describeDeletion(first: number, count: number): FindNewPosition {
  return (position) => {
    if (position < first) return position;
    return position < first + count ? undefined : position - count;
  };
}

export class Sheet {
  columns: Column[];
  merges: Area[] = [];
  /** The rows that a filter hides. */
  filteredRows = new Set<number>();
  selection: Area[] = [{ top: 1, left: 1, bottom: 1, right: 1 }];
  /** The tab holds only a chart, and has no cells. */
  isChart = false;
  /** Something has changed since the formulas were last calculated. */
  isStale = false;
  /** How often the formulas have been calculated. RAND() depends on it. */
  recalculationCount = 0;
  /** The instant at which they were last calculated. NOW() gives it. */
  recalculatedAt = 0;

  constructor(
    readonly workbook: { readonly zone: string | null; readonly behaviour: Behaviour },
    readonly id: number,
    public name: string,
    public rowCount: number,
    columnCount: number,
  ) {
    this.columns = numbersFrom(1, columnCount).map(() => new Column());
  }

  column(position: number): Column {
    return this.columns[position - 1];
  }

  /** Parses an address such as `B2:C` for the size that this sheet has. */
  area(address: string): Area {
    return parseArea(address, this.rowCount, this.columns.length);
  }

  select(...addresses: string[]): void {
    this.selection = addresses.map((address) => this.area(address));
  }

  /** Enters rows of cells as if they were pasted, with the first cell at `address`. The grid grows to hold them. */
  paste(address: string, rows: readonly (readonly CellValue[])[]): void {
    const { top, left } = this.area(address);
    this.rowCount = Math.max(this.rowCount, top + rows.length - 1);
    rows.forEach((cells, rowOffset) => {
      const row = top + rowOffset;
      while (this.columns.length < left + cells.length - 1) this.columns.push(new Column());
      cells.forEach((cell, columnOffset) => {
        const column = this.column(left + columnOffset);
        column.put(row, column.parse(row, cell));
      });
    });
    this.isStale = true;
  }

  /** Returns the last row that is not empty, or 0. With `countsEmptySpills`, a "" from an array formula counts too. */
  lastRow(countsEmptySpills = false): number {
    return Math.max(0, ...this.columns.map((column) => column.lastRow(countsEmptySpills)));
  }

  /** Returns the position of the last column that is not empty, in the same sense as `lastRow`. */
  lastColumn(countsEmptySpills = false): number {
    return this.columns.findLastIndex((column) => column.lastRow(countsEmptySpills) > 0) + 1;
  }

  /** Position 0 inserts a column before all the others. */
  insertColumnAfter(position: number): void {
    const newColumn = position > 0 ? this.column(position).createNeighbour() : new Column();
    this.columns.splice(position, 0, newColumn);
    this.updateReferences(COLUMN_AXIS, describeInsertion(position + 1, 1));
  }

  deleteColumn(position: number): void {
    this.columns.splice(position - 1, 1);
    this.updateReferences(COLUMN_AXIS, describeDeletion(position, 1));
  }

  /** Moves a column so that its position becomes `to`. */
  moveColumn(from: number, to: number): void {
    const columnsBefore = [...this.columns];
    const [movedColumn] = this.columns.splice(from - 1, 1);
    this.columns.splice(to - 1, 0, movedColumn);
    this.updateReferences(COLUMN_AXIS, (position) => {
      const isOutsideSheet = position > columnsBefore.length;
      return isOutsideSheet ? position : this.columns.indexOf(columnsBefore[position - 1]) + 1;
    });
  }

  insertRowsBefore(row: number, count: number): void {
    this.rowCount += count;
    this.moveRows(describeInsertion(row, count));
  }

  deleteRows(firstRow: number, count: number): void {
    this.rowCount -= count;
    this.moveRows(describeDeletion(firstRow, count));
  }

  /**
   * Sorts the rows of the area by the numbers in the column at `sortPosition`, largest first. Text that is not a number
   * counts as 0. Cells outside the area do not move.
   */
  sortDescending({ top, left, bottom, right }: Area, sortPosition: number): void {
    const readNumber = (row: number): number => Number(this.column(sortPosition).valueAt(row)) || 0;
    const sortedRows = numbersFrom(top, bottom).sort((first, second) => readNumber(second) - readNumber(first));
    const newRows = new Map(sortedRows.map((row, index) => [row, top + index]));
    const findNewRow = (row: number): number => newRows.get(row) ?? row;
    for (const column of this.columns.slice(left - 1, right)) {
      if (this.workbook.behaviour.sortedFormulas === 'adjusted') {
        for (const [row, formula] of column.formulas) {
          column.formulas.set(row, copyFormulaToRow(formula, row, findNewRow(row)));
        }
      }
      column.moveRows(findNewRow);
    }
    this.isStale = true;
  }

  /**
   * The results of an array formula spill into the columns beside it. If one of those is marked as a gap, this empties it
   * again, by moving its results and all later ones one column to the right. Call it after each recalculation. The sheet
   * must have a column to the right of the spill.
   */
  openGapsInSpills(): void {
    this.columns.forEach((gap, gapIndex) => {
      if (!gap.isGapInSpill || !gap.isSpilledInto()) return;
      let indexAfterSpill = gapIndex;
      while (this.columns[indexAfterSpill].isSpilledInto()) indexAfterSpill++;
      for (let index = indexAfterSpill; index > gapIndex; index--) {
        this.columns[index].computed = this.columns[index - 1].computed;
      }
      gap.computed = [];
    });
  }

  private moveRows(findNewRow: FindNewPosition): void {
    for (const column of this.columns) column.moveRows(findNewRow);
    this.updateReferences(ROW_AXIS, findNewRow);
  }

  /** After rows or columns have moved, this makes formulas, merges and the selection refer to the same cells as before. */
  private updateReferences(axis: Axis, findNewPosition: FindNewPosition): void {
    const moveAreas = (areas: Area[]): Area[] => areas.flatMap((area) => moveArea(area, axis, findNewPosition) ?? []);
    this.merges = moveAreas(this.merges);
    this.selection = moveAreas(this.selection);
    for (const { formulas } of this.columns) {
      for (const [row, formula] of formulas) formulas.set(row, moveReferences(formula, axis, findNewPosition));
    }
    this.isStale = true;
  }
}
