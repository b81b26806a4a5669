// Undoes a job by deleting the columns that it added. A column that someone has edited is deleted only if the user agrees.
// A target is one of the job's new columns, and a marker is the metadata by which the job finds a column.
import { KnownProblem } from '../problems';
import { checksum } from '../sheet/hash';
import type { Spreadsheet } from '../sheet/types';
import { createCallContext, createTargetContext, findColumn, type CallContext, type TargetContext } from './context';
import { convertWholeColumn } from './expected';
import { findUnmarkedColumn } from './insert-column';
import { getMainSource, type Job } from './job';
import { isLiveColumnEdited } from './live-formula';
import { removeMarkers } from './markers';
import { compareCells, readResultColumn } from './result-column';
import { deleteJob, saveJob } from '../storage/jobs';

/** Whether the target's column may hold something that a person has entered or changed. */
function isColumnEdited(context: TargetContext): boolean {
  const { job, state } = context;
  if (!findColumn(context, 'result')) return false;
  const actual = readResultColumn(context, context.getAllRows());
  if (checksum(actual.entries) === state.checksum) return false;
  if (actual.entries.every((entry) => entry === '')) return false;
  try {
    if (job.output === 'live') return isLiveColumnEdited(context, actual);
    if (state.phase === 'done') return true;
    // A call that died may have written more than it recorded, so the cells are compared with the sources.
    return compareCells(context, convertWholeColumn(context).entries, actual).conflictIndex !== undefined;
  } catch (error) {
    // If the sources are gone or have changed too much, nothing shows that the job wrote these cells.
    if (error instanceof KnownProblem) return true;
    throw error;
  }
}

/** Deletes the target's column and its markers, and shows its source again if the job hid it. */
function removeColumn(context: TargetContext): void {
  const { sheet, markers, job, target, targetIndex } = context;
  if (target.hidesSource) {
    const sourceColumn = findColumn(context, getMainSource(target).marker);
    if (sourceColumn) sheet.showColumns(sourceColumn);
  }
  const column = findColumn(context, 'result') ?? findUnmarkedColumn(context);
  if (column) {
    sheet.deleteColumn(column);
    markers.shiftColumns(column, -1);
  }
  SpreadsheetApp.flush();
  removeMarkers(sheet, job.id, targetIndex);
  SpreadsheetApp.flush();
}

/**
 * Deletes the job's columns and then the job. It changes nothing, and returns `edited`, if a column has been edited and
 * `mayIgnoreEdits` is false for its target.
 */
export function removeNewColumns(
  call: CallContext,
  job: Job,
  mayIgnoreEdits: (targetIndex: number) => boolean,
): 'undone' | 'edited' {
  // The column that was inserted last goes first, because it may be recognisable only by its neighbours.
  const contexts = job.targets.map((_, index) => createTargetContext(call, job, index)).reverse();
  if (contexts.some((context) => !mayIgnoreEdits(context.targetIndex) && isColumnEdited(context))) return 'edited';
  saveJob({ ...job, status: 'undoing' });
  contexts.forEach(removeColumn);
  deleteJob(job);
  return 'undone';
}

/** `job` is undefined if it is not in the store. It then counts as undone, so that a repeated request does no harm. */
export function undoJob(job: Job | undefined, evenIfEdited: boolean): 'undone' | 'edited' {
  if (!job) return 'undone';
  const spreadsheet = SpreadsheetApp.getActive();
  const sheet = spreadsheet.getSheetById(job.sheetId);
  if (sheet) return removeNewColumns(createCallContext(spreadsheet, sheet, job.id), job, () => evenIfEdited);
  deleteJob(job);
  return 'undone';
}

/** Deletes the job and its markers, and leaves its columns as they are. */
export function forgetJob(spreadsheet: Spreadsheet, job: Job): void {
  job.targets.forEach((_, targetIndex) => removeMarkers(spreadsheet, job.id, targetIndex));
  SpreadsheetApp.flush();
  deleteJob(job);
}
