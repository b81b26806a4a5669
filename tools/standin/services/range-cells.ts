// Reads and writes the cells of a range for a script, with the errors and the surprises that Sheets has.
// An execution is one call of the script. It queues writes until the next read or flush, and `prepareToRead` carries
// them out. `behaviour` holds switches for what Google does not document. A serial is what a date cell holds: days
// since 1899-12-30.
import { instantToSerial, serialToInstant } from '../dates';
import type { Execution } from '../execution';
import { numbersFrom, type Area } from '../model/area';
import { showsDate, type CellValue, type Entry } from '../model/cell-text';
import type { Column } from '../model/column';
import type { Sheet } from '../model/sheet';

export const PROTECTED_MESSAGE =
  'You are trying to edit a protected cell or object. Please contact the spreadsheet owner to remove protection if you need to edit.';

/** A value that a script may write to a cell. */
export type WrittenValue = CellValue | Date | null;

/** Gives the number format for a cell, from its distance to the first cell of the range. */
type GetFormat = (rowOffset: number, columnOffset: number) => string;

export class RangeCells {
  /** `isWholeColumn` is true only for a range that was made from an address such as `C:C`. */
  constructor(
    private readonly execution: Execution,
    private readonly sheet: Sheet,
    private readonly area: Area,
    private readonly isWholeColumn = false,
  ) {}

  /**
   * Returns the columns of the range. It throws Google's error if any row or column of the range is outside the sheet.
   */
  getColumns(): Column[] {
    const { top, left, bottom, right } = this.area;
    const hasValidRows = top >= 1 && top <= bottom && bottom <= this.sheet.rowCount;
    const hasValidColumns = left >= 1 && left <= right && right <= this.sheet.columns.length;
    if (!hasValidRows || !hasValidColumns) {
      throw new Error('The coordinates of the range are outside the dimensions of the sheet.');
    }
    return this.sheet.columns.slice(left - 1, right);
  }

  /** Calls `readCell` for each cell, and returns the results as rows. */
  read<T>(readCell: (column: Column, row: number) => T): T[][] {
    this.execution.prepareToRead(this.sheet);
    const columns = this.getColumns();
    const rows: T[][] = [];
    for (let row = this.area.top; row <= this.area.bottom; row++) {
      rows.push(columns.map((column) => readCell(column, row)));
    }
    return rows;
  }

  /** Returns what getValues does: a date cell becomes a Date, and an image becomes an object that is new each time. */
  readValues(): (CellValue | object)[][] {
    const { zone, behaviour } = this.execution.workbook;
    // This makes the read calculate the formulas again, so that NOW() and RAND() change.
    if (behaviour.volatileCells === 'atEachReading') this.sheet.isStale = true;
    return this.read((column, row) => {
      if (column.images[row]) return { valueType: 'IMAGE', toString: () => 'CellImage' };
      const value = column.valueAt(row);
      const isDate = typeof value === 'number' && showsDate(column.formatAt(row));
      return isDate ? this.execution.makeDate(serialToInstant(value, zone ?? '', behaviour)) : value;
    });
  }

  /** Queues a write that calls `changeColumn` for each column. It fails, and changes nothing, if one is protected. */
  changeColumns(changeColumn: (column: Column, columnOffset: number) => void): void {
    this.execution.queueWrite(this.sheet, () => {
      const columns = this.getColumns();
      if (columns.some((column) => column.isProtected)) throw new Error(PROTECTED_MESSAGE);
      columns.forEach(changeColumn);
    });
  }

  /**
   * Text is interpreted as if it were typed. What happens under a filter depends on the switch `writesUnderFilter`. If
   * a validation rule rejects a value, the write fails there, and the cells before it stay written.
   */
  writeValues(rows: readonly (readonly WrittenValue[])[]): void {
    this.changeColumns((column, columnOffset) => {
      const losesHiddenRows = this.execution.workbook.behaviour.writesUnderFilter === 'loseHiddenRows';
      this.listRowsToWrite().forEach((row, index) => {
        if (losesHiddenRows && this.sheet.filteredRows.has(row)) return;
        const entry = this.toEntry(column, row, rows[index][columnOffset]);
        const isRejected = entry.value !== '' && column.accepts?.(entry.value) === false;
        if (isRejected) {
          throw new Error('The data you entered in this cell violates the data validation rules set on this cell.');
        }
        column.put(row, entry);
      });
    });
  }

  clearContent(): void {
    this.changeColumns((column) => {
      for (const row of this.listRows()) column.put(row, { value: '' });
    });
  }

  /** With `skipsHiddenRows`, the rows that a filter hides keep the formats that they had. */
  writeFormats(getFormat: GetFormat, skipsHiddenRows: boolean): void {
    this.changeColumns((column, columnOffset) => {
      // A typed column belongs to a Table (Format > Convert to table), and has a type such as Date.
      if (column.isTyped) throw new Error("You can't set the number format of cells in a typed column.");
      const skippedRows = skipsHiddenRows ? Array.from(this.sheet.filteredRows) : [];
      const keptFormats = skippedRows.map((row) => ({ row, format: column.chosenFormatAt(row) }));
      if (this.isWholeColumn) {
        column.format = getFormat(0, columnOffset);
        column.formats = [];
      } else {
        for (const row of this.listRows()) column.formats[row] = getFormat(row - this.area.top, columnOffset);
      }
      for (const { row, format } of keptFormats) column.formats[row] = format;
    });
  }

  private listRows(): number[] {
    return numbersFrom(this.area.top, this.area.bottom);
  }

  /** Returns the rows that receive the first value, the second value, and so on. */
  private listRowsToWrite(): number[] {
    const { writesUnderFilter } = this.execution.workbook.behaviour;
    const rows = this.listRows();
    const isVisible = (row: number): boolean => !this.sheet.filteredRows.has(row);
    if (writesUnderFilter === 'refused' && !rows.every(isVisible)) {
      throw new Error('This operation is not supported on a range with a filtered out row.');
    }
    return writesUnderFilter === 'skipHiddenRows' ? rows.filter(isVisible) : rows;
  }

  /** Returns what the cell will hold. Text is read as if it were typed, and a Date gets the spreadsheet's time zone. */
  private toEntry(column: Column, row: number, value: WrittenValue): Entry {
    if (typeof value !== 'object' || value === null) return column.parse(row, value ?? '');
    const { zone, behaviour } = this.execution.workbook;
    return { value: instantToSerial(value.getTime(), zone ?? '', behaviour), format: 'm/d/yyyy' };
  }
}
