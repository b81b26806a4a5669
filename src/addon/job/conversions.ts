// Tells the page which columns of a sheet are the results of earlier jobs, and which columns they came from.
//
// A snapshot is the reply to the page's poll. Its window is a sample of the sheet's cells, in runs of consecutive rows.
// A target is one new column of a job, and its sources are the columns that it is calculated from. A recipe says how to
// convert: the direction, option words such as "MJD", and the role of each source, such as the value or the year.
import type { Cell } from '../../core';
import { isWithin, type SheetWindow } from '../../table';
import type { CachedRange, FinishedConversion, SheetSnapshot } from '../protocol';
import type { ActiveSheet } from '../sheet/active-sheet';
import { takeSnapshot } from '../sheet/snapshot';
import type { Sheet, Spreadsheet } from '../sheet/types';
import { loadJobs } from '../storage/jobs';
import { forgetJob } from './history';
import { getCountedTargetIndex, isColumnComplete, isUnfinished, type Job } from './job';
import { listResultHeaders, locateColumns, type ColumnPositions, type SheetHeaders } from './locate-columns';
import { Markers } from './markers';

/**
 * The newest jobs are kept even if their columns have been deleted, because the user may bring those back with Ctrl+Z.
 */
const NEWEST_JOBS_KEPT = 3;

/**
 * Returns a row of the window, starting at column A, with "" for each date cell. A row that was not sampled has no
 * cells.
 */
function getWindowRow({ runs, columns }: SheetWindow, row: number): Cell[] {
  const run = runs.find(({ firstRow, rows }) => row >= firstRow && row < firstRow + rows.length);
  if (!run) return [];
  const cellsBeforeWindow = Array<Cell>(columns.first - 1).fill('');
  const cells = run.rows[row - run.firstRow].map((cell) => (typeof cell === 'object' ? '' : cell));
  return [...cellsBeforeWindow, ...cells];
}

/**
 * Whether a column is empty as far as the window shows. That happens if the user deletes the cells but not the column.
 */
function isColumnCleared({ runs, columns, lastColumn }: SheetWindow, column: number): boolean {
  if (column > lastColumn) return true;
  if (!isWithin(columns, column)) return false;
  return runs.every(({ rows }) => rows.every((cells) => (cells[column - columns.first] ?? '') === ''));
}

interface LocatedTarget extends ColumnPositions {
  readonly targetIndex: number;
}

/** Lists the job's complete columns that have not been deleted, from left to right as they were inserted. */
function locateCompleteTargets(sheet: Sheet, job: Job, sheetHeaders: SheetHeaders): LocatedTarget[] {
  const markers = new Markers(sheet, job.id);
  const located = job.states.flatMap((state, targetIndex) => {
    const positions = isColumnComplete(state) ? locateColumns(job, targetIndex, markers, sheetHeaders) : undefined;
    return positions ? [{ ...positions, targetIndex }] : [];
  });
  return located.reverse();
}

/** Makes one conversion of each target, except that the six targets of the option `parts` (year to second) make one. */
function groupIntoConversions(job: Job, located: readonly LocatedTarget[]): FinishedConversion[] {
  const conversions = new Map<number, FinishedConversion>();
  for (const { targetIndex, resultColumn, sourceColumns } of located) {
    const firstPartIndex = getCountedTargetIndex(job, targetIndex);
    const { recipe, dataRows, selectionFingerprint } = job.targets[targetIndex];
    const { first, last } = job.states[targetIndex].layout ?? dataRows;
    const otherResultColumns = conversions.get(firstPartIndex)?.resultColumns ?? [];
    const existingSources = sourceColumns.filter((column) => column !== undefined);
    conversions.set(firstPartIndex, {
      sourceColumns: existingSources.length === sourceColumns.length ? existingSources : [],
      resultColumns: [...otherResultColumns, resultColumn].sort((a, b) => a - b),
      recipe,
      rows: { first, last },
      // Only a conversion of some selected rows has this fingerprint.
      isPart: selectionFingerprint !== undefined,
    });
  }
  return Array.from(conversions.values());
}

/** Forgets a job whose columns are all gone, because searching for them would slow down every later snapshot. */
function tryToForgetJob(spreadsheet: Spreadsheet, job: Job): void {
  try {
    forgetJob(spreadsheet, job);
  } catch {
    // A later snapshot will try again. This one must work all the same.
  }
}

/**
 * Lists the conversions whose results are in this sheet, the newest first. It also deletes from the store any old job
 * whose columns are all gone.
 */
function findConversions(spreadsheet: Spreadsheet, sheet: Sheet, window: SheetWindow): FinishedConversion[] {
  const jobs = loadJobs();
  const sheetHeaders: SheetHeaders = {
    getRow: (row) => getWindowRow(window, row),
    resultHeaders: listResultHeaders(jobs, window.sheetId),
  };
  return jobs.flatMap((job, newerJobCount) => {
    if (job.sheetId !== window.sheetId) return [];
    const located = locateCompleteTargets(sheet, job, sheetHeaders);
    const isObsolete = located.length === 0 && newerJobCount >= NEWEST_JOBS_KEPT && !isUnfinished(job);
    if (isObsolete) tryToForgetJob(spreadsheet, job);
    const withResults = located.filter(({ resultColumn }) => !isColumnCleared(window, resultColumn));
    return groupIntoConversions(job, withResults);
  });
}

/** Takes a snapshot of the active sheet. If the snapshot has a new window, the sheet's conversions are added to it. */
export function takeSnapshotWithConversions(
  spreadsheet: Spreadsheet,
  active: ActiveSheet | undefined,
  cached: CachedRange | undefined,
): SheetSnapshot {
  const snapshot = takeSnapshot(spreadsheet, active, cached);
  if (!active || !snapshot.window) return snapshot;
  return { ...snapshot, conversions: findConversions(spreadsheet, active.sheet, snapshot.window) };
}
