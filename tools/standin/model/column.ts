// One column of a sheet: its cells, and everything else that moves with it when columns are inserted or deleted.
// A formula whose result has several cells "spills" into the empty cells below it and to its right.
import { formatValue, parseEntry, roundToFifteenDigits, type CellValue, type Entry } from './cell-text';

/** What a formula puts in a cell, or reads from one. */
export interface ComputedCell {
  /** For an error, this is its code, such as #N/A. */
  readonly value: CellValue;
  readonly format?: string;
  /** Only an error has this. It is the explanation that Sheets shows when the pointer is over the cell. */
  readonly message?: string;
  /** It was read from an empty cell. */
  readonly isBlank?: boolean;
  /** It is waiting for the result of a custom function. */
  readonly isLoading?: boolean;
  /** It depends on NOW(), RAND() or RANDBETWEEN(). */
  readonly isVolatile?: boolean;
}

/** Developer metadata: a label that a script attaches to a column, and that users do not see. */
export interface Metadata {
  readonly key: string;
  readonly value: string;
}

/** Gives the new number of a row or a column after a change to the sheet, or undefined if it is deleted. */
export type FindNewPosition = (oldPosition: number) => number | undefined;

/** Returns a copy in which each cell is at its new row, and deleted rows are left out. Rows with no cell stay empty. */
function moveCells<T>(cellsByRow: T[], findNewRow: FindNewPosition): T[] {
  const movedCells: T[] = [];
  cellsByRow.forEach((cell, row) => {
    const newRow = findNewRow(row);
    if (newRow !== undefined) movedCells[newRow] = cell;
  });
  return movedCells;
}

export class Column {
  // These five are indexed by row number, so index 0 is not used.
  values: (CellValue | undefined)[] = [];
  formats: (string | undefined)[] = [];
  formulas = new Map<number, string>();
  /** The results of formulas, including those that spill into this column. */
  computed: (ComputedCell | undefined)[] = [];
  /** The rows whose cells hold an image. */
  images: (true | undefined)[] = [];

  /** The number format of the rows that have none in `formats`. */
  format = '';
  metadata: Metadata[] = [];
  width = 100;
  isHidden = false;
  isProtected = false;
  /** The column was inserted inside a spill, and the spill leaves it empty. */
  isGapInSpill = false;
  /** If the column belongs to a Table (Format > Convert to table), this is the row of its header. */
  tableHeaderRow?: number;
  /** The column belongs to a Table and has a column type, such as Date. */
  isTyped = false;
  /** A validation rule. A value for which it returns false is rejected. */
  accepts?: (value: CellValue) => boolean;

  valueAt(row: number): CellValue {
    return this.values[row] ?? this.computed[row]?.value ?? '';
  }

  /** Returns the format that was chosen for the cell or its column, or '' if it is Automatic. */
  chosenFormatAt(row: number): string {
    return this.formats[row] ?? this.format;
  }

  /** Returns the format in which the cell is shown. If none was chosen, the result of a formula may bring one. */
  formatAt(row: number): string {
    return this.chosenFormatAt(row) || (this.computed[row]?.format ?? '');
  }

  displayAt(row: number): string {
    return formatValue(this.valueAt(row), this.formatAt(row));
  }

  /** Tells whether the cell holds a value, a formula or an image. A result that spills into it does not count. */
  isEntered(row: number): boolean {
    return this.values[row] !== undefined || this.formulas.has(row) || this.images[row] === true;
  }

  /** Tells whether the column holds results but no formula, so that they must spill into it from another column. */
  isSpilledInto(): boolean {
    return this.formulas.size === 0 && this.computed.some(Boolean);
  }

  /** Interprets input for a cell as if it were typed there. It does not change the cell. */
  parse(row: number, input: CellValue): Entry {
    return typeof input === 'string' ? parseEntry(input, this.formatAt(row)) : { value: input };
  }

  /** Replaces what the cell holds. The entry's format is used only if the cell has no format yet. */
  put(row: number, { value, format, formula }: Entry): void {
    if (formula) this.formulas.set(row, formula);
    else this.formulas.delete(row);
    if (this.images[row]) this.images[row] = undefined;
    const keptValue = typeof value === 'number' ? roundToFifteenDigits(value) : value;
    this.values[row] = keptValue === '' ? undefined : keptValue;
    if (format && !this.chosenFormatAt(row)) this.formats[row] = format;
  }

  /**
   * Returns the last row that is not empty, or 0. With `countsEmptySpills`, a cell into which "" spills is not empty,
   * as in Sheets' getLastRow().
   */
  lastRow(countsEmptySpills = false): number {
    for (let row = Math.max(this.values.length, this.computed.length, this.images.length) - 1; row > 0; row--) {
      if (this.valueAt(row) !== '' || this.isEntered(row)) return row;
      if (countsEmptySpills && this.computed[row]) return row;
    }
    return 0;
  }

  /** Moves or deletes cells. The caller must then adjust the references inside formulas, and calculate them again. */
  moveRows(findNewRow: FindNewPosition): void {
    this.values = moveCells(this.values, findNewRow);
    this.formats = moveCells(this.formats, findNewRow);
    this.images = moveCells(this.images, findNewRow);
    if (this.tableHeaderRow) this.tableHeaderRow = findNewRow(this.tableHeaderRow);
    const movedFormulas = new Map<number, string>();
    for (const [row, formula] of this.formulas) {
      const newRow = findNewRow(row);
      if (newRow !== undefined) movedFormulas.set(newRow, formula);
    }
    this.formulas = movedFormulas;
  }

  /**
   * Creates the empty column that is inserted beside this one. It inherits the appearance, the place in a Table and the
   * validation rule, but not the protection or the metadata.
   */
  createNeighbour(): Column {
    const { format, width, isHidden, tableHeaderRow, isTyped, accepts } = this;
    const inherited = { format, width, isHidden, tableHeaderRow, isTyped, accepts, formats: this.formats.slice() };
    return Object.assign(new Column(), inherited);
  }
}
