// The key of a snapshot is a text that identifies the sheet and the size of its data. The page sends the key back with
// each poll. If the sheet would now get another key, for example after an import, the page needs to be sent the cells
// again.
import type { ActiveSheet } from './active-sheet';

/**
 * What was learned when the cells were read. A poll does not read them again, so it takes these numbers from the key.
 */
interface WindowSummary {
  /** The last row that holds something other than "". */
  readonly lastFilledRow: number;
  /** How many rows the page was sent above and below the selected row. */
  readonly selectionRadius: number;
}

export function makeSnapshotKey(active: ActiveSheet, { lastFilledRow, selectionRadius }: WindowSummary): string {
  const { lastRow, lastColumn, sheetId, sheetName, zoneName } = active;
  return JSON.stringify([lastRow, lastFilledRow, selectionRadius, lastColumn, sheetId, sheetName, zoneName]);
}

export function parseSnapshotKey(key: string): WindowSummary & Pick<ActiveSheet, 'lastRow'> {
  const [lastRow, lastFilledRow, selectionRadius] = JSON.parse(key) as number[];
  return { lastRow, lastFilledRow, selectionRadius };
}
