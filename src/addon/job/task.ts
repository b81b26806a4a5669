// A task is one piece of work on one new column (target) of a job, such as inserting it or writing some of its rows.
// A call of the script can die at any point, so every task must be safe to run twice.
import type { Tally } from '../protocol';
import type { TargetState } from './job';

/** What a task has changed in the state of its target and in the job. */
export interface TaskResult extends Partial<TargetState> {
  /** The job's new tally, if the task has counted the rows of its column. */
  readonly tally?: Tally;
  /** Work that must follow in the same call, but only after the changes so far have been saved. */
  readonly afterSaving?: () => TaskResult;
}

export interface Task {
  /** An estimate of the time that the task takes, as a number of rows that could be converted in that time. */
  readonly cost: number;
  run(): TaskResult;
}
