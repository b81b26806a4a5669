// Calls from the sidebar to the add-on's script, which runs on Google's servers.
// A call never throws. Its reply holds either a value or a problem that is worded for the user.
import { describeError } from '../addon/problems';
import type { Methods, Reply } from '../addon/protocol';

/** The part of Google's `google.script.run` that the sidebar uses. */
interface ScriptRunner {
  withSuccessHandler(handler: (reply: unknown) => void): ScriptRunner;
  withFailureHandler(handler: (error: unknown) => void): ScriptRunner;
  answerJulianDateSidebar(request: { method: string; args: unknown }): void;
}

declare const google: { script: { run: ScriptRunner } };

type ReplyTo<Method extends keyof Methods> = Reply<ReturnType<Methods[Method]>>;

const RETRY_DELAYS_MS = [400, 1200, 3000];

function sendRequest(method: string, args: unknown): Promise<unknown> {
  // Google might deliver an `undefined` field as null. A copy through JSON leaves such fields out.
  const request = JSON.parse(JSON.stringify({ method, args }));
  return new Promise((resolve, reject) => {
    google.script.run.withSuccessHandler(resolve).withFailureHandler(reject).answerJulianDateSidebar(request);
  });
}

/** Calls a method of the script one time, without retrying. */
export async function callServerOnce<Method extends keyof Methods>(
  method: Method,
  ...[args]: Parameters<Methods[Method]>
): Promise<ReplyTo<Method>> {
  try {
    // Google gives null in place of a reply that it could not transfer.
    const reply = (await sendRequest(method, args)) as ReplyTo<Method> | null;
    return reply ?? { problem: describeError('No reply') };
  } catch (error) {
    return { problem: describeError(error) };
  }
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Calls a method of the script, and retries after a temporary failure. Every method is safe to repeat. */
export async function callServer<Method extends keyof Methods>(
  method: Method,
  ...args: Parameters<Methods[Method]>
): Promise<ReplyTo<Method>> {
  for (const delay of RETRY_DELAYS_MS) {
    const reply = await callServerOnce(method, ...args);
    const isWorthRetrying = 'problem' in reply && reply.problem.isTemporary;
    if (!isWorthRetrying) return reply;
    await sleep(delay);
  }
  return callServerOnce(method, ...args);
}
