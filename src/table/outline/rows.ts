// The rows of a sheet, with the tests that tell data from titles, headers, comments and blank rows.
// A cell's kind is `value` (a number, a date, a time or a code), `word` (other text), `missing` (such as "n/a") or
// `blank`. The window is the part of the sheet that the sidebar has received, in runs of rows that follow one another.
import { isBlank, isDate, type Cell } from '../../core';
import { deserializeCell, type SheetWindow, type Span } from '../sheet/window';
import { areSimilarCodes, classifyCell, isMissing, type CellKind } from './cells';

/**
 * A comment starts with one of `# * ! % ; \`, or with `//`, `/*`, `$$` or three backticks. `#1001` is an order number.
 */
const COMMENT_MARK = /^\s*(?:#(?!\d+$)|[*!%;\\]|\/[/*]|\$\$|```)/;

export class SheetRow {
  /** The nearest rows above and below that are not blank. `readRows` sets them, and leaves a blank row with none. */
  neighbours: readonly SheetRow[] = [];
  readonly isBlank: boolean;
  readonly isComment: boolean;
  private readonly knownKinds: CellKind[] = [];

  /** `cells` leaves out the blank cells at the end of the row. */
  constructor(
    readonly rowNumber: number,
    readonly cells: readonly Cell[],
  ) {
    const firstFilled = cells.find((cell) => !isBlank(cell));
    this.isBlank = firstFilled === undefined;
    this.isComment = typeof firstFilled === 'string' && COMMENT_MARK.test(firstFilled) && !isMissing(firstFilled);
  }

  /** Classifies a cell when it is first asked for, because matching text is slow and most cells are never looked at. */
  getKind(index: number): CellKind {
    if (!this.knownKinds[index]) {
      const cell = this.cells[index];
      // A code such as L24060A1 looks like a word, until a neighbour shows the same pattern of letters and digits.
      const isCode = this.neighbours.some((neighbour) => areSimilarCodes(cell, neighbour.cells[index]));
      this.knownKinds[index] = isCode ? 'value' : classifyCell(cell);
    }
    return this.knownKinds[index];
  }

  /** Whether any cell is a number, a date, a time or a code. */
  hasValue(): boolean {
    // Numbers are looked for first, because that needs no matching of text.
    if (this.cells.some((cell) => typeof cell === 'number')) return true;
    return this.cells.some((_, index) => this.getKind(index) === 'value');
  }

  /** Whether a neighbouring row is as long, and has numbers, texts and dates in the same columns as this one. */
  hasSameTypesAsNeighbour(): boolean {
    const hasSameTypes = ({ cells }: SheetRow): boolean =>
      cells.length === this.cells.length && cells.every((cell, index) => typeof cell === typeof this.cells[index]);
    return this.neighbours.some(hasSameTypes);
  }

  /** Returns the indexes of the cells that are of one of these kinds. */
  findCellsOfKind(...kinds: CellKind[]): number[] {
    return this.cells.flatMap((_, index) => (kinds.includes(this.getKind(index)) ? [index] : []));
  }

  /** Joins the cells into one line. An import splits a comment at its commas, and this puts it together again. */
  toLine(): string {
    const filledCells = this.cells.filter((cell) => !isBlank(cell));
    return filledCells.map((cell) => (isDate(cell) ? cell.toISOString().slice(0, 10) : cell)).join(', ');
  }
}

/** Returns the rows that the window holds, cut down to these columns, each linked to its neighbours. */
export function readRows(window: SheetWindow, columns: Span): SheetRow[] {
  const startIndex = columns.first - window.columns.first;
  const endIndex = columns.last - window.columns.first + 1;
  const rows = window.runs.flatMap((run) =>
    run.rows.map((serializedRow, index) => {
      const cells = serializedRow.slice(startIndex, endIndex).map(deserializeCell);
      while (cells[cells.length - 1] === '') cells.pop();
      return new SheetRow(run.firstRow + index, cells);
    }),
  );
  const filledRows = rows.filter((row) => !row.isBlank);
  filledRows.forEach((row, index) => {
    row.neighbours = [filledRows[index - 1], filledRows[index + 1]].filter((neighbour) => neighbour !== undefined);
  });
  return rows;
}
