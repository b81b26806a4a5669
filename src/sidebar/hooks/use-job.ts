import { useRef, useState } from 'preact/hooks';
import type { JobRequest, SheetSnapshot, Problem, Progress } from '../../addon/protocol';
import { call, callOnce } from '../server';

export type Activity = 'converting' | 'stopping' | 'undoing' | 'keeping';

export interface JobState {
  /** The job that is running, unfinished, or last finished. */
  readonly progress?: Progress;
  readonly activity?: Activity;
  readonly problem?: Problem;
  /** Undo found edits in the new columns, and waits for a yes or a no. */
  readonly asksToUndo?: boolean;
  /** What the last action did, once there is no job left to show. */
  readonly notice?: string;
}

export interface JobControl extends JobState {
  show(state: JobState): void;
  start(request: Omit<JobRequest, 'jobId'>): void;
  resume(): void;
  stop(): void;
  undo(evenIfEdited: boolean): void;
  keep(): void;
}

function newJobId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

const MOVED = 'Nothing was converted, because the selection had moved. This is the new one.';

type Outcome = JobState & { readonly moved?: SheetSnapshot };

interface Ending {
  /** The new look, if nothing was done because the selection had moved. */
  readonly moved?: SheetSnapshot;
  /** Whether a conversion has just come to its end. */
  readonly isConverted: boolean;
}

/** `onEnd` is told whenever work ends, as the sheet may then have changed. */
export function useJob(onEnd: (ending: Ending) => void): JobControl {
  const [state, show] = useState<JobState>({});
  // Not state, because the second click of a double click may come before the next render.
  const activity = useRef<Activity | undefined>(undefined);
  const { progress } = state;

  function perform(kind: Activity, from: Progress | undefined, work: () => Promise<Outcome>): void {
    if (activity.current) return;
    activity.current = kind;
    show({ progress: from, activity: kind });
    void work().then(({ moved, ...outcome }) => {
      activity.current = undefined;
      onEnd({ moved, isConverted: kind === 'converting' && !moved && !outcome.problem });
      show(outcome);
    });
  }

  const failed = (problem: Problem, at: Progress | undefined): JobState => ({
    problem,
    progress: problem.jobEnded ? undefined : at,
  });

  async function runSteps(from: Progress): Promise<JobState> {
    let latest = from;
    while (latest.state === 'running' && activity.current === 'converting') {
      show({ progress: latest, activity: 'converting' });
      const reply = await call('step', { jobId: latest.jobId });
      if ('problem' in reply) return failed(reply.problem, latest);
      latest = reply.value;
    }
    return { progress: latest };
  }

  /** The call may have written some results before it failed. The job must then be offered to continue or undo. */
  async function failedToStart(problem: Problem, jobId: string): Promise<JobState> {
    const reply = problem.jobEnded ? undefined : await callOnce('open');
    const job = reply && 'value' in reply ? reply.value.job : undefined;
    if (job?.jobId !== jobId) return { problem, progress };
    return job.state === 'done' ? { progress: job } : { problem, progress: job };
  }

  async function startJob(request: JobRequest): Promise<Outcome> {
    const reply = await call('start', request);
    if ('problem' in reply) return failedToStart(reply.problem, request.jobId);
    if ('moved' in reply.value) return { moved: reply.value.moved, notice: MOVED, progress };
    // Another job is unfinished. Whether that one goes on is for the user to say.
    return reply.value.jobId === request.jobId ? runSteps(reply.value) : { progress: reply.value };
  }

  async function undoJob(job: Progress, evenIfEdited: boolean): Promise<JobState> {
    const reply = await call('undo', { jobId: job.jobId, evenIfEdited });
    if ('problem' in reply) return failed(reply.problem, job);
    return reply.value === 'edited' ? { progress: job, asksToUndo: true } : { notice: 'The conversion was undone.' };
  }

  async function keepJob(job: Progress): Promise<JobState> {
    const reply = await call('keep', { jobId: job.jobId });
    return 'problem' in reply ? failed(reply.problem, job) : { notice: 'The sheet was left as it is.' };
  }

  return {
    ...state,
    show,
    start: (request) => perform('converting', undefined, () => startJob({ ...request, jobId: newJobId() })),
    resume: () => progress && perform('converting', progress, () => runSteps(progress)),
    undo: (evenIfEdited) => progress && perform('undoing', progress, () => undoJob(progress, evenIfEdited)),
    keep: () => progress && perform('keeping', progress, () => keepJob(progress)),
    stop() {
      if (activity.current !== 'converting') return;
      activity.current = 'stopping';
      show({ progress, activity: 'stopping' });
    },
  };
}
