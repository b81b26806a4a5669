// Answers the sidebar's requests, and turns whatever goes wrong into a message for the user.
import { Markers } from './job/markers';
import { describeProgress } from './job/progress';
import { startJob } from './job/start';
import { stepJob } from './job/step';
import { forgetJob, undoJob } from './job/undo';
import { KnownProblem, PROBLEMS, describeError } from './problems';
import type { Methods, Reply, Request } from './protocol';
import { readActiveSheet } from './sheet/active-sheet';
import { takeSnapshot } from './sheet/snapshot';
import { loadJob, loadJobs } from './storage/jobs';
import { loadPreferences } from './storage/preferences';

const LOCK_WAIT_MS = 20_000;

/** Makes calls that change a job take turns, for example those of two sidebars. Google releases the lock when the call ends. */
function withDocumentLock<Args, Result>(method: (args: Args) => Result): (args: Args) => Result {
  return (args) => {
    if (!LockService.getDocumentLock().tryLock(LOCK_WAIT_MS)) throw new Error(PROBLEMS.busy);
    return method(args);
  };
}

const METHODS: Methods = {
  open() {
    const jobs = loadJobs();
    const job = jobs.find(({ status }) => status !== 'done') ?? jobs[0];
    return { preferences: loadPreferences(), job: job ? describeProgress(job) : undefined };
  },
  getSnapshot(args) {
    const spreadsheet = SpreadsheetApp.getActive();
    return takeSnapshot(spreadsheet, readActiveSheet(spreadsheet), args?.cached);
  },
  start: withDocumentLock(startJob),
  step: withDocumentLock(({ jobId }) => stepJob(loadJob(jobId))),
  convertAgain: withDocumentLock(({ jobId }) => stepJob(loadJob(jobId))),
  undo: withDocumentLock(({ jobId, evenIfEdited }) => undoJob(loadJob(jobId), evenIfEdited)),
  keep: withDocumentLock(({ jobId }) => {
    const job = loadJob(jobId);
    if (job) forgetJob(SpreadsheetApp.getActive(), job);
    return null;
  }),
  selectCell({ jobId, target, row }) {
    const job = loadJob(jobId);
    if (!job) throw new KnownProblem(PROBLEMS.jobGone);
    const sheet = SpreadsheetApp.getActive().getSheetById(job.sheetId);
    if (!sheet) throw new KnownProblem(PROBLEMS.sheetDeleted);
    const column = new Markers(sheet, jobId, false).findColumn(target, 'result');
    if (!column) throw new KnownProblem(PROBLEMS.jobGone);
    sheet.getRange(row, column).activate();
    return null;
  },
};

/** The publisher can read the log. So it gets the stack of an unknown error, but not its text, which may quote a cell. */
function logUnknownError(method: string, error: unknown): void {
  const stackLines = String((error as Error).stack).match(/^ +at .*/gm) ?? [];
  console.error([method, ...stackLines].join('\n'));
}

/** Never throws. A failure is returned as a problem, which the page shows. */
export function answerRequest({ method, args }: Request): Reply<unknown> {
  try {
    const run = METHODS[method] as (args: unknown) => unknown;
    return { value: run(args) };
  } catch (error) {
    const problem = describeError(error);
    if (problem.isTemporary) logUnknownError(method, error);
    return { problem };
  }
}
