// Finished jobs stay in the store, because they are the record of which columns are results and where they came from.
// Google limits the space for them, so the oldest are forgotten when a new job needs it. Their columns stay in the
// sheet. A marker is the developer metadata by which a job finds a column.
import { KnownProblem, PROBLEMS, describeError } from '../problems';
import type { Spreadsheet } from '../sheet/types';
import { deleteJob, deleteOrphanedColumns, measureJobProperties, saveJob } from '../storage/jobs';
import { isColumnComplete, type Job } from './job';
import { removeMarkers } from './markers';

/** The store holds 500 KB. The rest is for the progress, the counts and the failures that the new job will add. */
const MAX_BYTES_OF_JOBS_AT_START = 370_000;
/** A property holds 9 KB. The rest is for the progress that the new job will add to it. */
const MAX_BYTES_OF_NEW_PROPERTY = 6500;
/** A sheet holds 30,000 characters of developer metadata, and a marker has fewer than 40. */
const MAX_MARKERS = 750;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/**
 * Returns the most markers that the job can have: for each new column its own, one on the column after it, one on each
 * source, and one on the last column of a formula that fills several (`spillEnd`).
 */
function countMarkers({ targets }: Job): number {
  return sum(targets.map(({ sources, spillEnd }) => 2 + sources.length + (spillEnd ? 1 : 0)));
}

/**
 * Deletes the job and its markers, and leaves its columns as they are. Markers that this user may not remove are left
 * behind. They do no harm, whereas a job that cannot be forgotten would block every later job.
 */
export function forgetJob(spreadsheet: Spreadsheet, job: Job): void {
  try {
    job.targets.forEach((_, targetIndex) => removeMarkers(spreadsheet, job.id, targetIndex));
    SpreadsheetApp.flush();
  } catch (error) {
    if (describeError(error).message !== PROBLEMS.cannotEdit) throw error;
  }
  deleteJob(job);
}

/** Ends a job and leaves the sheet as it is. If some columns are complete, the job is kept as the record of those. */
export function closeJob(job: Job): void {
  if (job.states.some(isColumnComplete)) saveJob({ ...job, status: 'closed' });
  else forgetJob(SpreadsheetApp.getActive(), job);
}

/**
 * Forgets as many of the oldest jobs as is necessary to store `newJob`. `earlierJobs` must have the newest first.
 * It throws, and forgets nothing, if the new job is too large even by itself.
 */
export function makeRoomForJob(spreadsheet: Spreadsheet, newJob: Job, earlierJobs: readonly Job[]): void {
  const propertySizes = measureJobProperties(newJob);
  let bytes = sum(propertySizes);
  let markerCount = countMarkers(newJob);
  const isOverLimit = (): boolean => bytes > MAX_BYTES_OF_JOBS_AT_START || markerCount > MAX_MARKERS;
  if (Math.max(...propertySizes) > MAX_BYTES_OF_NEW_PROPERTY) throw new KnownProblem(PROBLEMS.formulaTooLong);
  if (isOverLimit()) throw new KnownProblem(PROBLEMS.tooManyResults);

  deleteOrphanedColumns();
  // The totals only grow, so once a job does not fit, all older ones are forgotten too.
  for (const job of earlierJobs) {
    bytes += sum(measureJobProperties(job));
    markerCount += countMarkers(job);
    if (isOverLimit()) forgetJob(spreadsheet, job);
  }
}
