// Undoes a job by deleting the columns that it added. A column that someone has edited is deleted only if the user
// agrees.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A marker is metadata
// by which a column is found after it has moved. The entry of a cell is its formula if it has one, or else its value.
// The job keeps a checksum of the entries that it has written.
import { KnownProblem } from '../problems';
import type { UndoOutcome } from '../protocol';
import { checksum } from '../sheet/hash';
import { deleteJob, saveJob } from '../storage/jobs';
import { createCallContext, createTargetContext, findColumn, type CallContext, type TargetContext } from './context';
import { withExactErrorTexts } from './error-texts';
import { convertWholeColumn, convertWholeColumnAt } from './expected';
import { CHUNK_ROWS } from './fill';
import { findUnmarkedColumn } from './insert-column';
import { getMainSource, isColumnComplete, type Job, type TargetState } from './job';
import { isLiveColumnEdited } from './live-formula';
import { removeMarkers } from './markers';
import { addPendingRowsToChecksum } from './replace-errors';
import { compareCells, readResultColumn } from './result-column';

// These limits keep one call far below Google's six minutes. The undo of a larger job takes several calls.
const MAX_COLUMNS_REMOVED_IN_CALL = 30;
const MAX_CELLS_CHECKED_IN_CALL = 80 * CHUNK_ROWS;

/** Whether the target's column may hold something that a person has entered or changed. */
function isColumnEdited(context: TargetContext): boolean {
  const { job, state } = context;
  // Without its marker, the column is either gone, or so new that it will be deleted only if it is empty.
  if (!findColumn(context, 'result')) return false;
  const actual = readResultColumn(context, context.getAllRows());
  if (checksum(actual.entries) === state.checksum) return false;
  // Someone may have cleared the column, but deleting an empty column loses nothing.
  if (actual.entries.every((entry) => entry === '')) return false;
  try {
    // The results of a live formula change with the sources, so no checksum is kept for them.
    if (job.output === 'live') return isLiveColumnEdited(context, actual);
    if (state.pendingRows && state.layout) {
      // A call died while it was converting some rows again, so the checksum does not include those rows.
      const expected = convertWholeColumnAt(context, state.layout);
      return checksum(actual.entries) !== addPendingRowsToChecksum(context, expected, actual);
    }
    // The checksum of a complete column covers all that the job wrote, and it does not match.
    if (isColumnComplete(state)) return true;
    // A call that died may have written more than it recorded, so the cells are compared with the sources.
    const expectedEntries = withExactErrorTexts(job, convertWholeColumn(context).entries);
    return compareCells(context, expectedEntries, actual).conflictIndex !== undefined;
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
 * Lists the columns that have not been removed, the last one inserted first. That one may lack its marker, and can then
 * be recognised only while its neighbours are still in place.
 */
function listRemainingColumns(call: CallContext, job: Job): TargetContext[] {
  const contexts = job.targets.map((_, index) => createTargetContext(call, job, index));
  return contexts.filter(({ state }) => state.phase !== 'removed').reverse();
}

/** Deletes some of the job's columns. If they were its last ones, it deletes the job too. */
function removeColumns(job: Job, columns: readonly TargetContext[]): 'undone' | 'unfinished' {
  saveJob({ ...job, status: 'undoing' });
  columns.forEach(removeColumn);
  const states = job.states.map((state, index): TargetState => {
    const isRemoved = columns.some(({ targetIndex }) => targetIndex === index);
    return isRemoved ? { ...state, phase: 'removed' } : state;
  });
  if (states.some(({ phase }) => phase !== 'removed')) {
    saveJob({ ...job, status: 'undoing', states });
    return 'unfinished';
  }
  deleteJob(job);
  return 'undone';
}

/**
 * Deletes all columns of a job that has failed, and then the job. It changes nothing, and returns `edited`, if a column
 * has been edited and `mayIgnoreEdits` is false for its target.
 */
export function removeAllNewColumns(
  call: CallContext,
  job: Job,
  mayIgnoreEdits: (targetIndex: number) => boolean,
): UndoOutcome {
  const columns = listRemainingColumns(call, job);
  if (columns.some((context) => !mayIgnoreEdits(context.targetIndex) && isColumnEdited(context))) return 'edited';
  return removeColumns(job, columns);
}

/**
 * Deletes as many columns as one call can. Unless `evenIfEdited` is true, every column is checked for edits in the same
 * call that deletes it.
 */
function undoForOneCall(call: CallContext, job: Job, evenIfEdited: boolean): UndoOutcome {
  const columns = listRemainingColumns(call, job);
  const checkableCount = Math.max(1, Math.floor(MAX_CELLS_CHECKED_IN_CALL / call.getAllRows().last));
  const columnsToRemove = columns.slice(0, Math.min(checkableCount, MAX_COLUMNS_REMOVED_IN_CALL));
  // The first call checks as many columns as it can, so that the user is asked before anything is deleted.
  const columnsToCheck = job.status === 'undoing' ? columnsToRemove : columns.slice(0, checkableCount);
  if (!evenIfEdited && columnsToCheck.some(isColumnEdited)) return 'edited';
  return removeColumns(job, columnsToRemove);
}

/** `job` is undefined if it is not in the store. It then counts as undone, so that a repeated request does no harm. */
export function undoJob(job: Job | undefined, evenIfEdited: boolean): UndoOutcome {
  if (!job) return 'undone';
  const spreadsheet = SpreadsheetApp.getActive();
  const sheet = spreadsheet.getSheetById(job.sheetId);
  if (sheet) return undoForOneCall(createCallContext(spreadsheet, sheet, job.id), job, evenIfEdited);
  deleteJob(job);
  return 'undone';
}
