// Takes runs of rows into a window, for as long as it has room and calls are left.
import { measureWindowShare, type Span } from '../../table';
import type { WindowRows } from './rows';

/** The service calls that the runs may take: one each, or three with their displayed text. */
const RUN_CALLS = 18;

export const around = (row: number, reach: number, lastRow: number): Span => ({
  first: Math.max(1, row - reach),
  last: Math.min(lastRow, row + reach),
});

export class Sample {
  readonly runs: Span[] = [];
  private room = 1;
  private readonly taken = new Set<number>();

  constructor(
    private readonly rows: WindowRows,
    private readonly lastRow: number,
  ) {}

  /** How far from this row the rows fit in this share of the room that is left, up to `reach`; -1 if it does not fit itself. */
  reachFrom(row: number, reach: number, share: number): number {
    this.rows.fetch(around(row, reach, this.lastRow));
    let weight = 0;
    for (let step = 0; step <= reach; step++) {
      weight += this.weightAt(row + step) + (step && this.weightAt(row - step));
      if (weight > this.room * share) return step - 1;
    }
    return reach;
  }

  /** A run may take half of the room that is left, so that long rows leave some for the next. Gives its reach. */
  take(row: number, wanted: number): number {
    const isAffordable = this.rows.has(around(row, wanted, this.lastRow)) || this.rows.calls + 2 <= RUN_CALLS;
    const reach = isAffordable ? this.reachFrom(row, wanted, 1 / 2) : -1;
    if (reach < 0) return reach;
    const run = around(row, reach, this.lastRow);
    for (let at = run.first; at <= run.last; at++) {
      this.room -= this.weightAt(at);
      this.taken.add(at);
    }
    this.runs.push(run);
    return reach;
  }

  private weightAt(row: number): number {
    return row < 1 || row > this.lastRow || this.taken.has(row) ? 0 : measureWindowShare(this.rows.wireAt(row));
  }
}
