// Takes the user to the source cell of a row that failed, because that is the cell to correct. A target is one new
// column of a job. Its source is found by a marker, which is metadata that moves with the column.
import { KnownProblem, PROBLEMS } from '../problems';
import { getMainSource, type Job } from './job';
import { Markers } from './markers';

/** `job` is undefined if it is not in the store. `targetIndex` says which of the job's new columns has the failure. */
export function selectSourceCell(job: Job | undefined, targetIndex: number, row: number): void {
  const target = job?.targets[targetIndex];
  if (!job || !target) throw new KnownProblem(PROBLEMS.jobGone);
  const sheet = SpreadsheetApp.getActive().getSheetById(job.sheetId);
  if (!sheet) throw new KnownProblem(PROBLEMS.sheetDeleted);
  const column = new Markers(sheet, job.id).findColumn(target.markerOwner, getMainSource(target).marker);
  if (!column) throw new KnownProblem(PROBLEMS.sourceDeleted);
  // The user cannot correct a cell in a column that the job has hidden.
  if (target.hidesSource) sheet.showColumns(column);
  sheet.getRange(row, column).activate();
}
