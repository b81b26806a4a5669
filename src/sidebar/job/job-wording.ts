// The sentences that describe a job, which is one conversion of one or more columns.
// A job's `progress` is the script's latest report on it, and its `activity` is the call that the sidebar is waiting
// for.
import type { Progress } from '../../addon/protocol';
import { joinWithAnd } from '../list/column-names';
import { showCount, showCountWithNoun } from '../model/wording';
import type { Activity, JobState } from './use-job';

const ACTIVITY_HEADINGS: Readonly<Record<Activity, string>> = {
  converting: 'Converting…',
  stopping: 'Stopping…',
  undoing: 'Undoing…',
  keeping: 'Closing…',
};

export function writeJobHeading({ activity, needsUndoConfirmation, progress }: JobState): string {
  if (activity) return ACTIVITY_HEADINGS[activity];
  if (needsUndoConfirmation) return 'Delete the edits too?';
  if (progress?.state === 'undoing') return 'Undo is not finished';
  if (progress?.state !== 'done') return 'Conversion paused';
  const { converted, failed } = progress.tally;
  if (failed === 0) return 'Done';
  return converted === 0 ? 'No cell was converted' : `Done, but ${showCountWithNoun(failed, 'cell')} failed`;
}

/** For example "25,000 of 50,000 rows", or "Column 2 of 3: 25,000 of 50,000 rows" for a job with several columns. */
export function describeProgress({ rowsDone, rowsTotal, columnsDone, columnsTotal }: Progress): string {
  const rows = `${showCount(rowsDone)} of ${showCountWithNoun(rowsTotal, 'row')}`;
  if (columnsTotal <= 1) return rows;
  return `Column ${Math.min(columnsDone + 1, columnsTotal)} of ${columnsTotal}: ${rows}`;
}

/** For example "The results are in the new columns C and E." It is undefined if the job's columns have been deleted. */
export function describeNewColumns({ newColumns }: Progress): string | undefined {
  if (newColumns.length === 0) return undefined;
  const letters = joinWithAnd(newColumns.map(({ letter }) => letter));
  if (newColumns.length > 1) return `The results are in the new columns ${letters}.`;
  const { header } = newColumns[0];
  return `The results are in the new column ${letters}${header ? `, "${header}"` : ''}.`;
}

/** Returns what a screen reader announces whenever the job's state changes. */
export function describeJobAloud(job: JobState): string {
  const heading = writeJobHeading(job);
  if (!job.progress) return heading;
  const detail = job.progress.state === 'done' ? describeNewColumns(job.progress) : describeProgress(job.progress);
  return [heading, job.notice ?? detail].filter(Boolean).join('. ');
}
