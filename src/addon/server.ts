// Answers the sidebar's requests, and turns whatever goes wrong into a message for the user.
import { takeSnapshotWithConversions } from './job/conversions';
import { closeJob } from './job/history';
import { isUnfinished } from './job/job';
import { describeStoredJob } from './job/progress';
import { selectSourceCell } from './job/select-source';
import { startJob } from './job/start';
import { convertAgain, stepJob } from './job/step';
import { undoJob } from './job/undo';
import { PROBLEMS, describeError } from './problems';
import type { Methods, Reply, Request } from './protocol';
import { readActiveSheet } from './sheet/active-sheet';
import { loadJob, loadJobs } from './storage/jobs';
import { loadPreferences } from './storage/preferences';
import { VERSION } from './version';

const LOCK_WAIT_MS = 20_000;

/**
 * Makes calls that change a job take turns, for example those of two sidebars. Google releases the lock when the call
 * ends.
 */
function withDocumentLock<Args, Result>(method: (args: Args) => Result): (args: Args) => Result {
  return (args) => {
    if (!LockService.getDocumentLock().tryLock(LOCK_WAIT_MS)) throw new Error(PROBLEMS.busy);
    return method(args);
  };
}

const METHODS: Methods = {
  open() {
    const jobs = loadJobs();
    const job = jobs.find(isUnfinished) ?? jobs[0];
    const isShown = job !== undefined && job.status !== 'closed';
    return { preferences: loadPreferences(), job: isShown ? describeStoredJob(job, jobs) : undefined };
  },
  getSnapshot(args) {
    const spreadsheet = SpreadsheetApp.getActive();
    return takeSnapshotWithConversions(spreadsheet, readActiveSheet(spreadsheet), args?.cached);
  },
  start: withDocumentLock(startJob),
  step: withDocumentLock(({ jobId }) => stepJob(loadJob(jobId))),
  convertAgain: withDocumentLock(({ jobId }) => convertAgain(loadJob(jobId))),
  undo: withDocumentLock(({ jobId, evenIfEdited }) => undoJob(loadJob(jobId), evenIfEdited)),
  keep: withDocumentLock(({ jobId }) => {
    const job = loadJob(jobId);
    if (job) closeJob(job);
    return null;
  }),
  selectCell({ jobId, target, row }) {
    selectSourceCell(loadJob(jobId), target, row);
    return null;
  },
};

/**
 * Logs an error that may be temporary. The publisher can read the log, so it gets the stack but not the text, which may
 * quote a cell.
 */
function logError(method: string, error: unknown): void {
  const stackLines = String((error as Error).stack).match(/^ +at .*/gm) ?? [];
  console.error([`Julian Date ${VERSION} failed in ${method}`, ...stackLines].join('\n'));
}

/** Never throws. A failure is returned as a problem, which the page shows. */
export function answerRequest({ method, args }: Request): Reply<unknown> {
  try {
    const run = METHODS[method] as (args: unknown) => unknown;
    return { value: run(args) };
  } catch (error) {
    const problem = describeError(error);
    if (problem.isTemporary) logError(method, error);
    return { problem };
  }
}
