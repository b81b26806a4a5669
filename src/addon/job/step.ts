// Runs a job for one call of the script, one task after another. Progress is saved only after the work is done, so a
// call that dies makes the next call repeat that work.
//
// A target is one of the job's new columns, and they are listed from right to left. Each goes through the phases `mark`
// (record its place), `insert`, `write` (fill a long column in chunks of rows), `check` and `done`. The phase `retry`
// converts its failed rows again. A target `isWaiting` while Sheets calculates its live formula.
import { spanLength } from '../../table';
import { KnownProblem, PROBLEMS, describeError } from '../problems';
import type { Progress } from '../protocol';
import { deleteJob, saveJob } from '../storage/jobs';
import { checkColumn } from './check';
import { createCallContext, createTargetContext, type CallContext, type TargetContext } from './context';
import { CHUNK_ROWS, findRowsLeftForChunks, writeChunk } from './fill';
import { insertColumn, markInsertionPlace, resumeInsertion } from './insert-column';
import { isColumnComplete, type Job } from './job';
import { markSources } from './mark-sources';
import { Markers } from './markers';
import { describeProgress, describeStoredJob } from './progress';
import { prepareRetry, retryColumn } from './retry';
import type { Task, TaskResult } from './task';
import { removeAllNewColumns } from './undo';
import { waitForFormulas } from './wait';

// Work is measured in rows. One call should take a few seconds, so that the user sees progress and can stop the job.
const CALL_BUDGET = 1.6 * CHUNK_ROWS;
// Inserting a column, or filling a short one, takes most of its time in service calls and not in converting rows.
const INSERT_COST = CHUNK_ROWS / 25;
const MIN_FILL_COST = CHUNK_ROWS / 5;

/** The job pauses if the source of one column changes more often than this while the column is checked. */
const MAX_RESTARTS = 5;

/** After one of these problems the job can never finish. */
const FATAL_PROBLEMS = [PROBLEMS.partChanged, PROBLEMS.tableChanged, PROBLEMS.inSpill];

/**
 * Returns the index of the target to work on. All columns are inserted before any is filled, so that most obstacles are
 * met while there is nothing to lose. They are then filled from left to right, which is from the last target to the
 * first. Live formulas that are loading come last, so that they can all load at the same time.
 */
function chooseNextTarget({ states }: Job): number {
  const firstNotInserted = states.findIndex(({ phase }) => phase === 'mark' || phase === 'insert');
  if (firstNotInserted >= 0) return firstNotInserted;
  const lastReady = states.map(({ phase, isWaiting }) => phase !== 'done' && !isWaiting).lastIndexOf(true);
  if (lastReady >= 0) return lastReady;
  return states.map(({ phase }) => phase !== 'done').lastIndexOf(true);
}

function chooseNextTask(context: TargetContext): Task {
  const { phase, layout } = context.state;
  if (phase === 'mark') {
    const run = (): TaskResult => ({ ...markInsertionPlace(context), afterSaving: () => insertColumn(context) });
    return { cost: INSERT_COST, run };
  }
  // A target is found in this phase only if an earlier call died in it.
  if (phase === 'insert') return { cost: INSERT_COST, run: () => resumeInsertion(context) };

  const rowsLeft = phase === 'write' ? findRowsLeftForChunks(context) : undefined;
  if (rowsLeft && layout) {
    return { cost: Math.max(MIN_FILL_COST, spanLength(rowsLeft)), run: () => writeChunk(context, rowsLeft, layout) };
  }
  // A target in the phase `write` that needs no more chunks goes straight to the check, which writes what is left.
  const costOfWholeColumn = Math.max(MIN_FILL_COST, context.getAllRows().last);
  return { cost: costOfWholeColumn, run: () => (phase === 'retry' ? retryColumn(context) : checkColumn(context)) };
}

/** Returns the job with the result of a task applied to one of its targets. */
function applyTaskResult(job: Job, targetIndex: number, result: Omit<TaskResult, 'afterSaving'>): Job {
  const { tally = job.tally, ...changes } = result;
  const states = job.states.map((state, index) => (index === targetIndex ? { ...state, ...changes } : state));
  const status = states.every(({ phase }) => phase === 'done') ? 'done' : 'running';
  // No task runs before the sources have their markers.
  return { ...job, areSourcesMarked: true, states, tally, status };
}

/**
 * Saves a job whose work has thrown `error`, and returns the error to report. If the job met a lasting obstacle before
 * it wrote any result, or if it can never finish, its columns are removed, unless someone has edited one.
 */
function handleFailure(call: CallContext, job: Job, error: unknown): unknown {
  const { message, isTemporary } = describeError(error);
  // The checksum of a column is 0 until a value or a plain formula has been written to it.
  const hasWritten = job.states.some((state) => state.checksum !== 0 || isColumnComplete(state));
  // A source that keeps changing is not a lasting obstacle, because the changes may stop.
  const isWorthKeeping = hasWritten || message === PROBLEMS.keepsChanging;
  const isFatal = FATAL_PROBLEMS.includes(message);
  try {
    saveJob(job);
    // The job stays, so that the user can continue it. After a temporary error it stays even if it has written nothing.
    const shouldKeepJob = isTemporary || (isWorthKeeping && !isFatal);
    if (shouldKeepJob) return error;

    // What this call has cached may be the cause of the failure, so the columns are looked up again.
    const freshCall = { ...call, markers: new Markers(call.sheet, job.id), cachedSources: new Map() };
    // A formula may have spilled into a column that this call inserted. That is not someone's edit.
    const mayIgnoreEdits = (targetIndex: number): boolean =>
      message === PROBLEMS.inSpill && call.insertedTargets.has(targetIndex);
    if (removeAllNewColumns(freshCall, job, mayIgnoreEdits) === 'edited') return error;
    // The message about a deleted column tells the user to undo the job, which has just been done.
    return new KnownProblem(message === PROBLEMS.columnDeleted ? PROBLEMS.columnsChanged : message, { jobEnded: true });
  } catch {
    // The same obstacle may block the removal. The job then stays, and the first error is the one to report.
    return error;
  }
}

/**
 * Runs tasks until the job is done, the call's budget is spent, or a live formula needs time. `areSourcesChecked` is
 * true if this call has just compared the source columns with the preview.
 */
export function runJob(call: CallContext, savedJob: Job, { areSourcesChecked = false } = {}): Progress {
  let job = savedJob;
  try {
    if (!job.areSourcesMarked) markSources(call, job, areSourcesChecked);
    let costSoFar = 0;
    const targetsWorkedOn = new Set<number>();
    while (job.status === 'running') {
      const targetIndex = chooseNextTarget(job);
      if (job.states[targetIndex].restartCount > MAX_RESTARTS) {
        // The count starts again, so that Continue gets as many tries.
        job = applyTaskResult(job, targetIndex, { restartCount: 0 });
        throw new KnownProblem(PROBLEMS.keepsChanging);
      }
      // A formula that was loading earlier in this call may not get its results until the call has ended.
      if (job.states[targetIndex].isWaiting && targetsWorkedOn.has(targetIndex)) {
        job = waitForFormulas(job);
        break;
      }
      targetsWorkedOn.add(targetIndex);

      const task = chooseNextTask(createTargetContext(call, job, targetIndex));
      // A task that costs more than the whole budget must still be able to start.
      if (costSoFar + Math.min(task.cost, CHUNK_ROWS) > CALL_BUDGET) break;
      costSoFar += task.cost;

      const { afterSaving, ...changes } = task.run();
      job = applyTaskResult(job, targetIndex, changes);
      if (afterSaving) {
        saveJob(job);
        job = applyTaskResult(job, targetIndex, afterSaving());
      }
    }
  } catch (error) {
    throw handleFailure(call, job, error);
  }
  saveJob(job);
  return describeProgress(job, call);
}

/** Continues a stored job for one call. `job` is undefined if it was not found in the store. */
export function stepJob(job: Job | undefined): Progress {
  if (!job || job.status === 'closed') throw new KnownProblem(PROBLEMS.jobGone, { jobEnded: true });
  if (job.status !== 'running') return describeStoredJob(job);
  const spreadsheet = SpreadsheetApp.getActive();
  const sheet = spreadsheet.getSheetById(job.sheetId);
  if (!sheet) {
    deleteJob(job);
    throw new KnownProblem(PROBLEMS.sheetDeleted, { jobEnded: true });
  }
  return runJob(createCallContext(spreadsheet, sheet, job.id), job);
}

/**
 * Sends the columns with failed or outdated cells to the phase `retry`, and runs the job for one call. A job that is
 * not done is only continued, so that a repeated request does no harm.
 */
export function convertAgain(job: Job | undefined): Progress {
  return stepJob(job?.status === 'done' ? prepareRetry(job) : job);
}
