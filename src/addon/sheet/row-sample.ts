// Collects the rows that are sent to the page from a sheet that is too large to send whole.
// The sample is limited in size and in service calls. It consists of runs, which are spans of consecutive rows.
// Space is measured as a share of the most that the page may receive: 1 is all of it. Rows are numbered from 1.
import { measureWindowShare, type Span } from '../../table';
import { getRowsAround } from './spans';
import { CALLS_TO_READ_DISPLAYED_TEXT, type WindowRows } from './window-rows';

/** No further run is read once this many service calls are nearly used. The last run may exceed it by one call. */
const SERVICE_CALL_BUDGET = 18;

/** One run may take only this share of the free space, so that very long rows leave some space for later runs. */
const SHARE_FOR_ONE_RUN = 1 / 2;

/** The radius that is returned when not even the row in the middle can be added. */
const NO_ROWS = -1;

export class RowSample {
  readonly runs: Span[] = [];
  /** The share of the largest allowed sample that is still free, from 1 down to 0. */
  private freeSpace = 1;
  private readonly addedRows = new Set<number>();

  constructor(
    private readonly rows: WindowRows,
    private readonly lastRow: number,
  ) {}

  /** Loads all rows of the sheet, and returns whether they all fit in the free space. It adds none to the sample. */
  loadAllRowsAndTestFit(): boolean {
    const radiusOfWholeSheet = this.lastRow;
    return this.loadAndFindFittingRadius(1, radiusOfWholeSheet, this.freeSpace) === radiusOfWholeSheet;
  }

  /**
   * Adds a row, and as many rows above and below it as fit, up to `wantedRadius` on each side.
   * Returns the number of rows on each side, or -1 if nothing was added.
   */
  addAround(row: number, wantedRadius: number): number {
    const isCached = this.rows.isCached(getRowsAround(row, wantedRadius, this.lastRow));
    const hasCallsLeft = this.rows.serviceCalls + CALLS_TO_READ_DISPLAYED_TEXT <= SERVICE_CALL_BUDGET;
    if (!isCached && !hasCallsLeft) return NO_ROWS;
    const radius = this.loadAndFindFittingRadius(row, wantedRadius, this.freeSpace * SHARE_FOR_ONE_RUN);
    if (radius === NO_ROWS) return NO_ROWS;

    const run = getRowsAround(row, radius, this.lastRow);
    for (let addedRow = run.first; addedRow <= run.last; addedRow++) {
      this.freeSpace -= this.measureSpaceNeeded(addedRow);
      this.addedRows.add(addedRow);
    }
    this.runs.push(run);
    return radius;
  }

  /**
   * Returns how many rows on each side of `row` fit in `space`, up to `maxRadius`. It is -1 if `row` itself does not
   * fit. It loads all those rows, in order to measure them.
   */
  private loadAndFindFittingRadius(row: number, maxRadius: number, space: number): number {
    this.rows.load(getRowsAround(row, maxRadius, this.lastRow));
    let spaceNeeded = 0;
    for (let radius = 0; radius <= maxRadius; radius++) {
      spaceNeeded += this.measureSpaceNeeded(row + radius);
      if (radius > 0) spaceNeeded += this.measureSpaceNeeded(row - radius);
      if (spaceNeeded > space) return radius - 1;
    }
    return maxRadius;
  }

  /** A row needs no space if it is outside the sheet, or is in the sample already. */
  private measureSpaceNeeded(row: number): number {
    if (row < 1 || row > this.lastRow || this.addedRows.has(row)) return 0;
    return measureWindowShare(this.rows.getSerializedRow(row));
  }
}
