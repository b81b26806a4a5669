// The rows of a window, each told as one with values, one with words alone, or a blank.
import { isBlank, type Cell } from '../../core';
import { deserializeCell, type SheetWindow, type Span } from '../sheet/window';
import { areLikeCodes, isMissing, classifyCell, type CellKind } from './cells';

const COMMENT_MARK = /^\s*(?:#(?!\d+$)|[*!%;\\]|\/[/*]|\$\$|```)/;

export class SheetRow {
  /** The rows before and after it in the window, blank ones apart. */
  neighbours: readonly (SheetRow | undefined)[] = [];
  readonly isBlank: boolean;
  readonly isComment: boolean;
  private readonly kinds: CellKind[] = [];

  constructor(
    readonly rowNumber: number,
    readonly cells: readonly Cell[],
  ) {
    const first = cells.find((cell) => !isBlank(cell));
    this.isBlank = first === undefined;
    this.isComment = typeof first === 'string' && COMMENT_MARK.test(first) && !isMissing(first);
  }

  /** Worked out only when asked, because matching text is slow and most cells are never looked at. */
  kindAt(index: number): CellKind {
    if (this.kinds[index]) return this.kinds[index];
    const cell = this.cells[index];
    const isCode = this.neighbours.some((row) => row && areLikeCodes(cell, row.cells[index]));
    return (this.kinds[index] = isCode ? 'value' : classifyCell(cell));
  }

  hasValue(): boolean {
    const { cells } = this;
    return cells.some((cell) => typeof cell === 'number') || cells.some((_, index) => this.kindAt(index) === 'value');
  }

  isLikeNeighbour(): boolean {
    const isAlike = ({ cells }: SheetRow): boolean =>
      cells.length === this.cells.length && cells.every((cell, index) => typeof cell === typeof this.cells[index]);
    return this.neighbours.some((row) => row && isAlike(row));
  }

  indexesOf(...kinds: CellKind[]): number[] {
    return this.cells.flatMap((_, index) => (kinds.includes(this.kindAt(index)) ? [index] : []));
  }

  /** Its cells as one line, as a comment was before it was split at its commas. */
  line(): string {
    const filled = this.cells.filter((cell) => !isBlank(cell));
    return filled.map((cell) => (typeof cell === 'object' ? cell?.toISOString().slice(0, 10) : cell)).join(', ');
  }
}

export function rowsOf({ runs, columns: read }: SheetWindow, columns: Span): SheetRow[] {
  const rows = runs.flatMap(({ firstRow, rows: wired }) =>
    wired.map((row, index) => {
      const cells = row.slice(columns.first - read.first, columns.last - read.first + 1).map(deserializeCell);
      while (cells[cells.length - 1] === '') cells.pop();
      return new SheetRow(firstRow + index, cells);
    }),
  );
  const filled = rows.filter((row) => !row.isBlank);
  filled.forEach((row, index) => (row.neighbours = [filled[index - 1], filled[index + 1]]));
  return rows;
}
