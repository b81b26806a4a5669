// A live formula is a call of our custom function, which Sheets calculates some time after the script has written it.
// A job therefore pauses between readings of a formula that has no results yet.
import type { Job } from './job';

/** Together these are a little longer than the 30 seconds that Google allows a custom function. */
const PAUSES_MS = [1000, 2000, 4000, 8000, 8000, 8000];

export function canWaitLonger({ waitCount = 0 }: Job): boolean {
  return waitCount < PAUSES_MS.length;
}

/** Sleeps for the job's next pause, if it has one left, and returns the job with that pause counted. */
export function waitForFormulas(job: Job): Job {
  if (!canWaitLonger(job)) return job;
  const { waitCount = 0 } = job;
  Utilities.sleep(PAUSES_MS[waitCount]);
  return { ...job, waitCount: waitCount + 1 };
}
