// A cache of the rows that are read for one window, which is the sample of a sheet's cells that the page receives.
// Each row is read from the sheet once, and is serialized for the page when it is first needed.
import { isDate, type Cell, type Grid } from '../../core';
import { isWithin, serializeRow, spanLength, type SerializedCell, type Span } from '../../table';
import { createSheetHost } from '../host';
import type { ActiveSheet } from './active-sheet';
import { CELLS_IN_BLOCK, readCells } from './cells';
import { createDateCellReader, type DateCellReader } from './date-cells';
import { spanContains } from './spans';

/** The text that a rectangle of cells displays. */
interface DisplayedBlock {
  readonly rows: Span;
  readonly columns: Span;
  readonly texts: readonly (readonly string[])[];
}

/** Reading displayed text takes one service call for the range and one for its text. */
export const CALLS_TO_READ_DISPLAYED_TEXT = 2;

export class WindowRows {
  /** The number of service calls that this cache has made. */
  serviceCalls = 0;
  /** The cells of each row that has been read, as Sheets returns them. The index is the row number. */
  readonly rawRows: (readonly Cell[])[] = [];
  /** The columns in which some date cell had to be corrected from the text that it displays. */
  readonly correctedColumns = new Set<number>();
  private readonly serializedRows: SerializedCell[][] = [];
  private readonly cachedSpans: Span[] = [];
  private readonly displayedBlocks: DisplayedBlock[] = [];
  /** One reader for each column of the window. */
  private readonly dateCellReaders: DateCellReader[] = [];

  constructor(
    private readonly active: ActiveSheet,
    private readonly windowColumns: Span,
  ) {
    const host = createSheetHost(active.zoneName);
    for (let column = windowColumns.first; column <= windowColumns.last; column++) {
      const getDisplayedText = (row: number): string => this.getDisplayedText(row, column);
      const onCorrected = (): unknown => this.correctedColumns.add(column);
      this.dateCellReaders.push(createDateCellReader(host, getDisplayedText, onCorrected));
    }
  }

  /** Reads any rectangle of the sheet. Its rows are cached if it has exactly the columns of the window. */
  read(rows: Span, columns: Span): Grid {
    this.serviceCalls++;
    const grid = readCells(this.active.sheet, rows, columns);
    const hasWindowColumns = columns.first === this.windowColumns.first && columns.last === this.windowColumns.last;
    if (hasWindowColumns) {
      grid.forEach((cells, index) => {
        this.rawRows[rows.first + index] ??= cells;
      });
      this.cachedSpans.push(rows);
    }
    return grid;
  }

  isCached(rows: Span): boolean {
    return this.cachedSpans.some((span) => spanContains(span, rows));
  }

  /** Reads these rows into the cache, unless they are there already. */
  load(rows: Span): void {
    if (!this.isCached(rows)) this.read(rows, this.windowColumns);
  }

  /** Returns a row in the form that is sent to the page. The row must have been loaded. */
  getSerializedRow(row: number): SerializedCell[] {
    this.serializedRows[row] ??= serializeRow(
      this.rawRows[row].map((cell, index) => (isDate(cell) ? this.dateCellReaders[index](cell, row) : cell)),
    );
    return this.serializedRows[row];
  }

  private getDisplayedText(row: number, column: number): string {
    const hasCell = (block: DisplayedBlock): boolean => isWithin(block.rows, row) && isWithin(block.columns, column);
    const { rows, columns, texts } = this.displayedBlocks.find(hasCell) ?? this.readDisplayedBlock(row);
    return texts[row - rows.first][column - columns.first];
  }

  /** Returns the columns from the first to the last that has a date cell in these cached rows. */
  private findColumnsWithDates(rows: Span): Span {
    const grid = this.rawRows.slice(rows.first, rows.last + 1);
    const columns: number[] = [];
    for (let index = 0; index < spanLength(this.windowColumns); index++) {
      if (grid.some((cells) => isDate(cells[index]))) columns.push(this.windowColumns.first + index);
    }
    return { first: Math.min(...columns), last: Math.max(...columns) };
  }

  /**
   * Reads the displayed text of the date columns, in the rows that were loaded together with `row`.
   * If those columns have few cells, all their rows are read, so that no later row needs another service call.
   */
  private readDisplayedBlock(row: number): DisplayedBlock {
    const { sheet, lastRow } = this.active;
    const loadedRows = this.cachedSpans.find((span) => isWithin(span, row)) as Span;
    const columns = this.findColumnsWithDates(loadedRows);
    const canReadAllRows = lastRow * spanLength(columns) <= CELLS_IN_BLOCK;
    const rows = canReadAllRows ? { first: 1, last: lastRow } : loadedRows;

    this.serviceCalls += CALLS_TO_READ_DISPLAYED_TEXT;
    const range = sheet.getRange(rows.first, columns.first, spanLength(rows), spanLength(columns));
    const block = { rows, columns, texts: range.getDisplayValues() };
    this.displayedBlocks.push(block);
    return block;
  }
}
