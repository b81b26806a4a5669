// Runs a job from the sidebar. A job is one conversion of one or more columns, which the script carries out in steps.
// The user can stop it, continue it, undo it, or convert its failed rows again.
// A job's `progress` is the script's latest report on it. A problem is a failed call, in words for the user.
import { useRef, useState } from 'preact/hooks';
import type { JobRequest, Problem, Progress, SheetSnapshot, Tally } from '../../addon/protocol';
import { callServer, callServerOnce } from '../server';

/** What the sidebar is waiting for. `keeping` closes an unfinished job and leaves its columns in the sheet. */
export type Activity = 'converting' | 'stopping' | 'undoing' | 'keeping';

export interface JobState {
  /** The job that is running or unfinished, or else the last one that finished. */
  readonly progress?: Progress;
  readonly activity?: Activity;
  readonly problem?: Problem;
  /** Undo has found edits in the new columns, and waits for the user to confirm. */
  readonly needsUndoConfirmation?: boolean;
  /** A sentence about the last action, such as "The conversion was undone." */
  readonly notice?: string;
}

export interface JobControl extends JobState {
  /** Shows a job without any problem, notice or question. */
  show(progress: Progress | undefined): void;
  /** Removes any problem, notice or question, and keeps the job. */
  clearMessages(): void;
  /** Removes any message and fetches the finished job again, because the letters of its columns may have changed. */
  reload(): void;
  /** `closingNote` is added to the job's notes when it finishes. The script does not store it. */
  start(request: Omit<JobRequest, 'jobId'>, closingNote?: string): void;
  stop(): void;
  resume(): void;
  convertCorrectedRows(): void;
  undo(options: { readonly evenIfEdited: boolean }): void;
  /** Closes an unfinished job, and leaves its columns in the sheet. */
  keep(): void;
}

interface ActionEnd {
  /** The new snapshot of the sheet, if nothing was converted because the selection had moved. */
  readonly movedTo?: SheetSnapshot;
  /** Whether the action was a conversion that ended without a problem. */
  readonly hasConverted: boolean;
  /** Whether the job was undone or closed, so that the job before it, if any, has taken its place. */
  readonly hasRemovedJob: boolean;
}

type ActionResult = JobState & Pick<ActionEnd, 'movedTo'>;

const NOTICES = {
  selectionMoved: 'Nothing was converted, because you had selected other cells. Check the list, then convert again.',
  undone: 'The conversion was undone.',
  kept: 'The sheet was left as it is.',
  nothingCorrected: 'These cells still cannot be converted. Correct them in the sheet, and press Enter after each one.',
};

function createJobId(): string {
  const randomNumbers = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(randomNumbers, (number) => number.toString(36)).join('');
}

/** Returns the job that the script has on record, or undefined if it has none or cannot be reached. */
async function fetchStoredJob(): Promise<Progress | undefined> {
  const reply = await callServerOnce('open');
  return 'value' in reply ? reply.value.job : undefined;
}

/** Whether some cells had failed, and converting them again has changed no count. */
function hasSameFailures(before: Tally, after: Tally): boolean {
  return before.failed > 0 && after.failed === before.failed && after.converted === before.converted;
}

/** Returns the state after a failed call. The job stays on screen, unless the problem says that it no longer exists. */
function stateAfterProblem(problem: Problem, progress: Progress | undefined): JobState {
  return { problem, progress: problem.jobEnded ? undefined : progress };
}

/**
 * Returns the state after a failed `start`. That call may have written some results before it failed, so this asks
 * whether the job exists. If it does, it is shown, and without the problem if it has finished. If not, the previous job
 * stays on screen.
 */
async function recoverFromFailedStart(problem: Problem, jobId: string, previousJob?: Progress): Promise<JobState> {
  const notStarted = { problem, progress: previousJob };
  if (problem.jobEnded) return notStarted;
  const storedJob = await fetchStoredJob();
  if (storedJob?.jobId !== jobId) return notStarted;
  return storedJob.state === 'done' ? { progress: storedJob } : { problem, progress: storedJob };
}

/**
 * Deletes the job's new columns, which takes several calls for a large job. If someone has edited them, it stops and
 * asks, unless `evenIfEdited` is set. Afterwards the job before it is the last one, and can be undone in turn.
 */
async function undoJob(job: Progress, evenIfEdited: boolean): Promise<JobState> {
  let progress = job;
  for (;;) {
    const reply = await callServer('undo', { jobId: job.jobId, evenIfEdited });
    if ('problem' in reply) return stateAfterProblem(reply.problem, progress);
    if (reply.value === 'edited') return { progress, needsUndoConfirmation: true };
    if (reply.value === 'undone') return { progress: await fetchStoredJob(), notice: NOTICES.undone };
    progress = { ...job, state: 'undoing' };
  }
}

/** Makes the script forget an unfinished job. What it has written stays in the sheet. */
async function keepJob(job: Progress): Promise<JobState> {
  const reply = await callServer('keep', { jobId: job.jobId });
  if ('problem' in reply) return stateAfterProblem(reply.problem, job);
  return { progress: await fetchStoredJob(), notice: NOTICES.kept };
}

/** `onActionEnd` is called after every action, because the sheet may have changed. */
export function useJob(onActionEnd: (end: ActionEnd) => void): JobControl {
  const [state, setState] = useState<JobState>({});
  // This is a ref as well as state, because the second click of a double click may come before the next render.
  const currentActivity = useRef<Activity | undefined>(undefined);
  /** The note for the job that this page started last, until that job has finished. */
  const pendingNote = useRef<{ jobId: string; text: string } | undefined>(undefined);
  const { progress } = state;

  /**
   * Runs an action and shows its result. It does nothing while another action is in progress. `shownJob` is on screen
   * meanwhile, and is undefined for a job that has yet to start.
   */
  async function runAction(
    activity: Activity,
    shownJob: Progress | undefined,
    action: () => Promise<ActionResult>,
  ): Promise<void> {
    if (currentActivity.current) return;
    currentActivity.current = activity;
    setState({ progress: shownJob, activity });
    const { movedTo, ...result } = await action();
    currentActivity.current = undefined;
    const hasConverted = activity === 'converting' && !movedTo && !result.problem;
    const hasRemovedJob = shownJob !== undefined && result.progress?.jobId !== shownJob.jobId;
    onActionEnd({ movedTo, hasConverted, hasRemovedJob });
    setState(result);
  }

  function runOnCurrentJob(activity: Activity, action: (job: Progress) => Promise<JobState>): void {
    if (progress) void runAction(activity, progress, () => action(progress));
  }

  /** Asks the script for one step after another, until the job is done, a call fails or the user presses Stop. */
  async function runSteps(job: Progress): Promise<JobState> {
    let latest = job;
    while (latest.state === 'running' && currentActivity.current === 'converting') {
      setState({ progress: latest, activity: 'converting' });
      const reply = await callServer('step', { jobId: latest.jobId });
      if ('problem' in reply) return stateAfterProblem(reply.problem, latest);
      latest = reply.value;
    }
    const note = pendingNote.current;
    const isNoteDue = latest.state === 'done' && note?.jobId === latest.jobId;
    if (!isNoteDue) return { progress: latest };
    const notes = [...latest.notes, note.text];
    // The note is shown only once, because the user may correct or move the cells that it names.
    pendingNote.current = undefined;
    return { progress: { ...latest, notes } };
  }

  /** Starts a job and runs it. Nothing is converted if the selection has moved since the list was drawn. */
  async function startJob(request: JobRequest, closingNote: string | undefined): Promise<ActionResult> {
    pendingNote.current = closingNote ? { jobId: request.jobId, text: closingNote } : undefined;
    const reply = await callServer('start', request);
    if ('problem' in reply) return recoverFromFailedStart(reply.problem, request.jobId, progress);
    if ('moved' in reply.value) return { movedTo: reply.value.moved, notice: NOTICES.selectionMoved, progress };
    // The script replies with another job if that one is unfinished. The user decides whether it continues.
    const isAnotherJob = reply.value.jobId !== request.jobId;
    return isAnotherJob ? { progress: reply.value } : runSteps(reply.value);
  }

  /** Converts the failed rows and any cleared results again. It adds a notice if the failures are the same as before. */
  async function convertCorrectedRows(job: Progress): Promise<JobState> {
    const reply = await callServer('convertAgain', { jobId: job.jobId });
    if ('problem' in reply) return stateAfterProblem(reply.problem, job);
    const result = await runSteps(reply.value);
    const isNothingCorrected = result.progress?.state === 'done' && hasSameFailures(job.tally, result.progress.tally);
    return isNothingCorrected ? { ...result, notice: NOTICES.nothingCorrected } : result;
  }

  async function reload(): Promise<void> {
    const stateMeanwhile = { progress };
    setState(stateMeanwhile);
    const storedJob = await fetchStoredJob();
    // The job on screen stays if the script cannot be reached, or has another job on record.
    if (storedJob?.jobId !== progress?.jobId) return;
    // The user may have started an action while the reply was awaited, and its state must not be replaced.
    setState((current) => (current === stateMeanwhile ? { progress: storedJob } : current));
  }

  /** The step that is in progress cannot be interrupted. `runSteps` ends after it. */
  function stop(): void {
    if (currentActivity.current !== 'converting') return;
    currentActivity.current = 'stopping';
    setState({ progress, activity: 'stopping' });
  }

  return {
    ...state,
    show: (job) => setState({ progress: job }),
    clearMessages: () => setState({ progress }),
    reload: () => void reload(),
    start: (request, closingNote) =>
      void runAction('converting', undefined, () => startJob({ ...request, jobId: createJobId() }, closingNote)),
    stop,
    resume: () => runOnCurrentJob('converting', runSteps),
    convertCorrectedRows: () => runOnCurrentJob('converting', convertCorrectedRows),
    undo: ({ evenIfEdited }) => runOnCurrentJob('undoing', (job) => undoJob(job, evenIfEdited)),
    keep: () => runOnCurrentJob('keeping', keepJob),
  };
}
