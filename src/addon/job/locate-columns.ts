// Finds the present positions of a job's new column (a target) and of its source columns, in order to tell the user.
// Markers, which are metadata on the columns, always give the answer, but they take about a dozen service calls for
// each target. So headers are tried first, and are trusted only where they leave no doubt. Nothing is ever written by
// this route.
import type { Cell } from '../../core';
import { hashCell } from '../sheet/hash';
import type { Job, Target, TargetHeader } from './job';
import type { Markers } from './markers';

export interface ColumnPositions {
  readonly resultColumn: number;
  /** One position for each of the target's sources. It is undefined for a source that has been deleted. */
  readonly sourceColumns: readonly (number | undefined)[];
}

/** What is known about one sheet without looking at its markers. */
export interface SheetHeaders {
  /** Returns the cells of a row, starting at column A. It may return no cells if the row is not at hand. */
  readonly getRow: (row: number) => readonly Cell[];
  /** The header of every column that any job has added to the sheet. */
  readonly resultHeaders: readonly Cell[];
}

export function listResultHeaders(jobs: readonly Job[], sheetId: number): string[] {
  const targets = jobs.filter((job) => job.sheetId === sheetId).flatMap((job) => job.targets);
  return targets.flatMap(({ header }) => header?.text ?? []);
}

/**
 * Returns the position, counted from 1, of the only cell that passes the test. It is undefined if none or several do.
 */
function findOnlyMatch(cells: readonly Cell[], isMatch: (cell: Cell) => boolean): number | undefined {
  const index = cells.findIndex(isMatch);
  if (index < 0 || cells.slice(index + 1).some(isMatch)) return undefined;
  return index + 1;
}

/**
 * Returns undefined unless the result's header is unique, only other results stand between it and its main source (the
 * one that it was inserted after), and each other source has a unique header. Source headers are stored only as hashes.
 */
function locateByHeaders(target: Target, header: TargetHeader, sheet: SheetHeaders): ColumnPositions | undefined {
  const isResultHeader = (cell: Cell): boolean => cell === header.text;
  const isUniqueAmongJobs = findOnlyMatch(sheet.resultHeaders, isResultHeader) !== undefined;
  // If two jobs wrote this header and one column was deleted, the remaining one could belong to either.
  if (!isUniqueAmongJobs) return undefined;
  const cells = sheet.getRow(header.row);
  const resultColumn = findOnlyMatch(cells, isResultHeader);
  if (!resultColumn) return undefined;

  // Later conversions of the same source have put their results between the source and this result.
  const isMainSource = (column: number): boolean => hashCell(cells[column - 1]) === header.sourceHash;
  const isResultOfAnyJob = (column: number): boolean => sheet.resultHeaders.includes(cells[column - 1]);
  let mainColumn = resultColumn - 1;
  while (mainColumn > 0 && !isMainSource(mainColumn) && isResultOfAnyJob(mainColumn)) mainColumn--;
  const hasFoundMainSource = mainColumn > 0 && isMainSource(mainColumn);
  if (!hasFoundMainSource) return undefined;

  const sourceColumns = target.sources.map(({ headerHash }, index) => {
    if (index === target.mainSourceIndex) return mainColumn;
    return findOnlyMatch(cells, (cell) => hashCell(cell) === headerHash);
  });
  return sourceColumns.includes(undefined) ? undefined : { resultColumn, sourceColumns };
}

/** Targets that share their sources also share the markers on them, which are stored for the target `markerOwner`. */
function locateByMarkers(target: Target, targetIndex: number, markers: Markers): ColumnPositions | undefined {
  const resultColumn = markers.findColumn(targetIndex, 'result');
  if (!resultColumn) return undefined;
  const sourceColumns = target.sources.map(({ marker }) => markers.findColumn(target.markerOwner, marker));
  return { resultColumn, sourceColumns };
}

/** Returns undefined if the target's column has been deleted. */
export function locateColumns(
  job: Job,
  targetIndex: number,
  markers: Markers,
  sheetHeaders: SheetHeaders,
): ColumnPositions | undefined {
  const target = job.targets[targetIndex];
  // Markers that this call has already looked up cost almost nothing more.
  if (target.header && !markers.areKnown(targetIndex)) {
    const positions = locateByHeaders(target, target.header, sheetHeaders);
    if (positions) return positions;
  }
  return locateByMarkers(target, targetIndex, markers);
}
