// How often the sidebar asks for the selection. The timers, the window and the document are replaced by small fakes.
import { startPolling } from '../../src/sidebar/hooks/poll';

const MINUTE = 60_000;
let pollTimes;
let pollResult;
let stopPolling;

const lastDelay = () => pollTimes.at(-1) - pollTimes.at(-2);

beforeEach(() => {
  jest.useFakeTimers();
  Object.assign(globalThis, { window: new EventTarget(), document: { hidden: false } });
  pollTimes = [];
  pollResult = 'unchanged';
  stopPolling = startPolling(async () => {
    pollTimes.push(Date.now());
    return pollResult;
  });
});

afterEach(() => {
  stopPolling();
  jest.useRealTimers();
  delete globalThis.window;
  delete globalThis.document;
});

test('polls every 0.8 seconds at first, and every 10 seconds when nothing has changed for a while', async () => {
  await jest.advanceTimersByTimeAsync(10_000);
  expect(lastDelay()).toBe(800);
  await jest.advanceTimersByTimeAsync(2 * MINUTE);
  expect(lastDelay()).toBe(10_000);
});

test('does not slow down while the selection keeps changing', async () => {
  pollResult = 'changed';
  await jest.advanceTimersByTimeAsync(2 * MINUTE);
  expect(lastDelay()).toBe(800);
});

test('waits 4 seconds after a failure', async () => {
  pollResult = 'failed';
  await jest.advanceTimersByTimeAsync(10_000);
  expect(lastDelay()).toBe(4000);
});

test.each(['pointermove', 'focus', 'blur'])('after slowing down, the event %s makes it poll at once', async (name) => {
  await jest.advanceTimersByTimeAsync(2 * MINUTE);
  const countBefore = pollTimes.length;
  window.dispatchEvent(new Event(name));
  expect(pollTimes).toHaveLength(countBefore + 1);
  await jest.advanceTimersByTimeAsync(800);
  expect(pollTimes).toHaveLength(countBefore + 2);
});

test('does not poll while the page is hidden, and polls at once when it is shown again', async () => {
  document.hidden = true;
  await jest.advanceTimersByTimeAsync(2 * MINUTE);
  expect(pollTimes).toHaveLength(1);
  document.hidden = false;
  window.dispatchEvent(new Event('visibilitychange'));
  expect(pollTimes).toHaveLength(2);
});

test('never polls again once it has been stopped', async () => {
  await jest.advanceTimersByTimeAsync(2 * MINUTE);
  const countBefore = pollTimes.length;
  stopPolling();
  window.dispatchEvent(new Event('focus'));
  await jest.advanceTimersByTimeAsync(MINUTE);
  expect(pollTimes).toHaveLength(countBefore);
});
