// Routes the sidebar's requests, and turns whatever goes wrong into a plain message.
import { Markers } from './job/markers';
import { progressOf } from './job/progress';
import { startJob } from './job/start';
import { stepJob } from './job/step';
import { loadJob, loadJobs } from './job/store';
import { forgetJob, undoJob } from './job/undo';
import { loadPreferences } from './preferences';
import { PROBLEMS, Stop, describeError } from './problems';
import type { Methods, Reply, Request } from './protocol';
import { look } from './sheet/look';

const LOCK_WAIT_MS = 20_000;

/** Two sidebars, or one call sent twice, take turns. The lock ends with the call. */
function locked<Args, T>(work: (args: Args) => T): (args: Args) => T {
  return (args) => {
    if (!LockService.getDocumentLock().tryLock(LOCK_WAIT_MS)) throw new Error(PROBLEMS.busy);
    return work(args);
  };
}

const methods = (): Methods => ({
  open() {
    const jobs = loadJobs();
    const job = jobs.find(({ state }) => state !== 'done') ?? jobs[0];
    return { preferences: loadPreferences(), job: job && progressOf(job) };
  },
  getSnapshot: (args) => look(args?.cached),
  start: locked(startJob),
  step: locked(({ jobId }) => stepJob(loadJob(jobId))),
  convertAgain: locked(({ jobId }) => stepJob(loadJob(jobId))),
  undo: locked(({ jobId, evenIfEdited }) => undoJob(loadJob(jobId), evenIfEdited)),
  keep: locked(({ jobId }) => {
    const job = loadJob(jobId);
    if (job) forgetJob(SpreadsheetApp.getActive(), job);
    return null;
  }),
  selectCell({ jobId, target, row }) {
    const job = loadJob(jobId);
    const sheet = job && SpreadsheetApp.getActive().getSheetById(job.sheetId);
    const column = sheet && new Markers(sheet, jobId, false).columnOf(target, 'result');
    if (!sheet || !column) throw new Stop(job && !sheet ? PROBLEMS.sheetDeleted : PROBLEMS.jobGone);
    sheet.getRange(row, column).activate();
    return null;
  },
});

export function answer({ method, args }: Request): Reply<unknown> {
  try {
    return { value: (methods()[method] as (args: unknown) => unknown)(args) };
  } catch (error) {
    const problem = describeError(error);
    // The publisher can read the log, so it gets the place of an unknown error but not its text, which may quote a cell.
    if (problem.isTemporary)
      console.error([method, ...(String((error as Error).stack).match(/^ +at .*/gm) ?? [])].join('\n'));
    return { problem };
  }
}
