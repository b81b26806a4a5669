// Before a job changes the sheet, it makes sure that the source columns are still those that the user saw in the
// preview. It then gives each of them a marker, which is metadata that follows the column if someone moves it.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A fingerprint is a
// hash of the cells at the top and the bottom of a column, made for the preview.
import type { Cell } from '../../core';
import { KnownProblem, PROBLEMS } from '../problems';
import { readColumns, type ColumnCells } from '../sheet/cells';
import { getHeadAndTailCells } from '../sheet/fingerprint';
import type { CallContext } from './context';
import type { Job, MarkedColumn } from './job';
import { matchesFingerprint } from './source-formulas';

/**
 * Reads the whole source columns. It throws if one of them no longer matches its fingerprint.
 * `fingerprintLastRow` is the last filled row of the sheet when the fingerprints were made.
 */
export function readUnchangedSources(
  call: CallContext,
  sources: readonly MarkedColumn[],
  fingerprintLastRow: number,
  firstDataRow: number,
): ColumnCells {
  const { sheet, host, getAllRows, knownColumnCount } = call;
  const positions = sources.map(({ column }) => column);
  const rightmost = Math.max(...positions);
  const isOutsideGrid = rightmost > knownColumnCount && rightmost > sheet.getMaxColumns();
  if (isOutsideGrid) throw new KnownProblem(PROBLEMS.columnsChanged);

  function isUnchanged(wholeColumn: readonly Cell[], index: number): boolean {
    const { column, fingerprint } = sources[index];
    const cells = getHeadAndTailCells((row) => wholeColumn[row - 1] ?? '', fingerprintLastRow);
    return matchesFingerprint(call, { column, rows: getAllRows(), firstDataRow, cells, fingerprint });
  }

  const columns = readColumns(sheet, positions, getAllRows(), host);
  if (!columns.raw.every(isUnchanged)) throw new KnownProblem(PROBLEMS.columnsChanged);
  return columns;
}

/**
 * Marks the sources of every target. It first checks that they are unchanged, and throws if not, unless this call has
 * just done so (`areAlreadyChecked`).
 */
export function markSources(call: CallContext, job: Job, areAlreadyChecked: boolean): void {
  job.targets.forEach(({ sources, spillEnd, markerOwner, dataRows }, targetIndex) => {
    // Targets that share their sources need only one set of markers.
    if (markerOwner !== targetIndex) return;
    if (!areAlreadyChecked) {
      const lastRow = Math.min(job.fingerprintLastRow, call.sheet.getMaxRows());
      readUnchangedSources(call, sources, lastRow, dataRows.first);
    }
    // If one formula fills the source and further columns, the new column follows the last of them, `spillEnd`.
    const columns = spillEnd ? [...sources, spillEnd] : sources;
    for (const { marker, column } of columns) call.markers.add(targetIndex, marker, column);
  });
}
