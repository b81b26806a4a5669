// The rows of a window, each read once and made ready for the page when it is first needed.
import { isDate, type Cell, type Grid } from '../../core';
import { isWithin, spanLength, serializeRow, type Span, type SerializedCell } from '../../table';
import { sheetHost } from '../host';
import { BLOCK_CELLS, readCells } from './cells';
import { dateReader } from './displayed';
import { covers, type Place } from './selection';

export class WindowRows {
  /** The service calls made so far. */
  calls = 0;
  /** By row number, as Sheets gives them. */
  readonly raw: (readonly Cell[])[] = [];
  readonly readFromDisplay = new Set<number>();
  private readonly wired: SerializedCell[][] = [];
  private readonly runs: Span[] = [];
  private readonly displays: { rows: Span; columns: Span; texts: string[][] }[] = [];
  private readonly dateReaders: ReturnType<typeof dateReader>[] = [];

  constructor(
    private readonly place: Place,
    private readonly columns: Span,
  ) {
    const host = sheetHost(place.zoneName);
    for (let column = columns.first; column <= columns.last; column++) {
      const displayAt = (row: number): string => this.displayAt(row, column);
      this.dateReaders.push(dateReader(host, displayAt, () => this.readFromDisplay.add(column)));
    }
  }

  /** Any cells of the sheet. They are kept if they are in just the window's columns. */
  read(rows: Span, columns: Span): Grid {
    this.calls++;
    const grid = readCells(this.place.sheet, rows, columns);
    if (covers(columns, this.columns) && covers(this.columns, columns)) {
      grid.forEach((cells, index) => (this.raw[rows.first + index] ??= cells));
      this.runs.push(rows);
    }
    return grid;
  }

  has(rows: Span): boolean {
    return this.runs.some((run) => covers(run, rows));
  }

  fetch(rows: Span): void {
    if (!this.has(rows)) this.read(rows, this.columns);
  }

  /** The row must have been fetched. */
  wireAt(row: number): SerializedCell[] {
    return (this.wired[row] ??= serializeRow(
      this.raw[row].map((cell, index) => (isDate(cell) ? this.dateReaders[index](cell, row) : cell)),
    ));
  }

  private displayAt(row: number, column: number): string {
    const { rows, columns, texts } =
      this.displays.find((area) => isWithin(area.rows, row) && isWithin(area.columns, column)) ??
      this.readDisplays(row);
    return texts[row - rows.first][column - columns.first];
  }

  /** Of the columns that have dates in this row's run. If they are few, one reading serves every run. */
  private readDisplays(row: number): WindowRows['displays'][number] {
    const run = this.runs.find((other) => isWithin(other, row)) as Span;
    const grid = this.raw.slice(run.first, run.last + 1);
    const dated = grid[0].flatMap((_, index) => (grid.some((cells) => isDate(cells[index])) ? [index] : []));
    const columns = { first: this.columns.first + dated[0], last: this.columns.first + Math.max(...dated) };
    const rows = this.place.lastRow * spanLength(columns) <= BLOCK_CELLS ? { first: 1, last: this.place.lastRow } : run;
    this.calls += 2;
    const range = this.place.sheet.getRange(rows.first, columns.first, spanLength(rows), spanLength(columns));
    const area = { rows, columns, texts: range.getDisplayValues() };
    this.displays.push(area);
    return area;
  }
}
