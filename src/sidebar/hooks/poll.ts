// Sheets does not tell a sidebar when the selection changes, so the sidebar must ask again and again.
// This file decides how often: quickly while the user is active, and more slowly while nothing changes.
const SHORTEST_DELAY_MS = 800;
const LONGEST_DELAY_MS = 10_000;
const DELAY_AFTER_FAILURE_MS = 4000;

/** After this many polls without a change, each further delay is longer than the last by `DELAY_GROWTH`. */
const POLLS_BEFORE_SLOWING = 25;
const DELAY_GROWTH = 1.5;

/** These events show that the user is active: the pointer or the focus enters the sidebar, or leaves it for the sheet. */
const ACTIVITY_EVENTS = ['pointermove', 'pointerdown', 'focus', 'blur', 'visibilitychange'];

export type PollResult = 'changed' | 'unchanged' | 'failed';

function chooseDelay(pollsWithoutChange: number, lastResult: PollResult): number {
  const slowPolls = Math.max(0, pollsWithoutChange - POLLS_BEFORE_SLOWING);
  const delay = Math.min(LONGEST_DELAY_MS, SHORTEST_DELAY_MS * DELAY_GROWTH ** slowPolls);
  return lastResult === 'failed' ? Math.max(delay, DELAY_AFTER_FAILURE_MS) : delay;
}

/** Calls `poll` at once and then repeatedly, except while the page is hidden. Returns a function that stops the polling. */
export function startPolling(poll: () => Promise<PollResult>): () => void {
  let isStopped = false;
  let pollsWithoutChange = 0;
  /** The timer for the next poll. It is undefined while a poll is in progress. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function pollAndScheduleNext(): Promise<void> {
    timer = undefined;
    const result = document.hidden ? 'unchanged' : await poll();
    if (isStopped) return;
    pollsWithoutChange = result === 'changed' ? 0 : pollsWithoutChange + 1;
    timer = setTimeout(() => void pollAndScheduleNext(), chooseDelay(pollsWithoutChange, result));
  }

  /** Returns to the shortest delay. If a long delay has begun, it polls at once instead of waiting for its end. */
  function speedUp(): void {
    const isInLongDelay = pollsWithoutChange > POLLS_BEFORE_SLOWING && timer !== undefined;
    pollsWithoutChange = 0;
    if (!isInLongDelay) return;
    clearTimeout(timer);
    void pollAndScheduleNext();
  }

  for (const eventName of ACTIVITY_EVENTS) window.addEventListener(eventName, speedUp, { capture: true });
  void pollAndScheduleNext();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    for (const eventName of ACTIVITY_EVENTS) window.removeEventListener(eventName, speedUp, { capture: true });
  };
}
