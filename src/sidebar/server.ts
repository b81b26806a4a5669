// Calls to the script. None of them throws: a failure comes back as a problem, in plain words.
import { describeError } from '../addon/problems';
import type { Methods, Reply } from '../addon/protocol';

interface ScriptRunner {
  withSuccessHandler(handler: (reply: unknown) => void): ScriptRunner;
  withFailureHandler(handler: (error: unknown) => void): ScriptRunner;
  answerJulianDateSidebar(request: { method: string; args: unknown }): void;
}

declare const google: { script: { run: ScriptRunner } };

type ReplyTo<M extends keyof Methods> = Reply<ReturnType<Methods[M]>>;

const RETRY_DELAYS_MS = [400, 1200, 3000];

export function callOnce<M extends keyof Methods>(method: M, ...[args]: Parameters<Methods[M]>): Promise<ReplyTo<M>> {
  return new Promise<ReplyTo<M> | null>((resolve, reject) => {
    google.script.run
      .withSuccessHandler((reply) => resolve(reply as ReplyTo<M> | null))
      .withFailureHandler(reject)
      // The round trip through JSON drops `undefined`, which might arrive as null.
      .answerJulianDateSidebar(JSON.parse(JSON.stringify({ method, args })));
  }).then(
    (reply) => reply ?? { problem: describeError('No reply') },
    (error: unknown) => ({ problem: describeError(error) }),
  );
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Tries again after a passing failure. Every method is safe to repeat. */
export async function call<M extends keyof Methods>(method: M, ...args: Parameters<Methods[M]>): Promise<ReplyTo<M>> {
  for (const delay of RETRY_DELAYS_MS) {
    const reply = await callOnce(method, ...args);
    if ('value' in reply || !reply.problem.isTemporary) return reply;
    await pause(delay);
  }
  return callOnce(method, ...args);
}
