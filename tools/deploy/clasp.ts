// Runs clasp, Google's command-line tool for Apps Script, and turns its failures into advice.
import { spawnSync } from 'node:child_process';

/** A failure that the user can correct. Its message says how, and is printed without a stack trace. */
export class DeployError extends Error {}

export const HOW_TO_SIGN_IN =
  'Run "npx clasp login", then deploy again. On a computer with no browser, run "npx clasp login --no-localhost".';

// Each of these patterns matches what clasp prints after one kind of failure.
export const API_IS_OFF = /not enabled the Apps Script API|Apps Script API has not been used|usersettings/i;
export const NOT_SIGNED_IN =
  /No credentials|invalid_grant|invalid_rapt|not logged in|unauthenticated|invalid (?:authentication )?credentials|insufficient.*scopes/i;
const NO_CONNECTION = /ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ECONN/;
const NO_ACCESS = /not found|does not have permission|permission denied|invalid argument/i;

/** The first that matches is used. NO_ACCESS is last, because its words are the most general. */
const KNOWN_FAILURES: readonly { readonly pattern: RegExp; readonly advice: string }[] = [
  {
    pattern: API_IS_OFF,
    advice:
      'The Apps Script API is off for your account. Turn it on at https://script.google.com/home/usersettings, wait a few minutes, then deploy again.',
  },
  { pattern: NOT_SIGNED_IN, advice: `You are not signed in to Google, or your sign-in has expired. ${HOW_TO_SIGN_IN}` },
  { pattern: NO_CONNECTION, advice: 'Google could not be reached. Check your connection, then deploy again.' },
  {
    pattern: NO_ACCESS,
    advice: [
      'Google cannot find the spreadsheet or its script, or your account is not allowed to edit it.',
      'Check the URL, and run "npx clasp show-authorized-user" to see which account is signed in.',
      'To start again with a new spreadsheet, remove "scriptId" and "parentId" from the file .clasp.json.',
    ].join('\n'),
  },
];

export interface ClaspSetup {
  /** The folder that holds `.clasp.json`. */
  readonly root: string;
  /** The path of clasp's main JavaScript file. Tests give the path of a fake. */
  readonly claspScript: string;
}

export interface ClaspResult {
  /** This does not prove success, because clasp also exits with 0 after an error in its command line. */
  readonly exitedWithZero: boolean;
  readonly stdout: string;
  /** Standard error and standard output together. */
  readonly allOutput: string;
}

export function runClasp({ root, claspScript }: ClaspSetup, args: readonly string[]): ClaspResult {
  const { status, stdout, stderr } = spawnSync(process.execPath, [claspScript, ...args], {
    cwd: root,
    encoding: 'utf8',
  });
  return { exitedWithZero: status === 0, stdout, allOutput: `${stderr}${stdout}`.trim() };
}

/** Returns advice if the failure is a known one, or else `fallbackMessage`. Either is followed by what clasp printed. */
export function explainFailure({ allOutput }: ClaspResult, fallbackMessage: string): string {
  const knownFailure = KNOWN_FAILURES.find(({ pattern }) => pattern.test(allOutput));
  const explanation = knownFailure?.advice ?? fallbackMessage;
  return `${explanation}\n\nGoogle's upload tool, clasp, printed: ${allOutput || '(nothing)'}`;
}

/**
 * Runs a command with `--json`, and returns what it prints. clasp prints JSON only after it has done the work,
 * so any other output is a failure, and throws a DeployError.
 */
export function runClaspForJson<T>(setup: ClaspSetup, args: readonly string[], failureMessage: string): T {
  const result = runClasp(setup, [...args, '--json']);
  const failure = new DeployError(explainFailure(result, failureMessage));
  if (!result.exitedWithZero) throw failure;
  try {
    return JSON.parse(result.stdout) as T;
  } catch {
    throw failure;
  }
}

export function isSignedIn(setup: ClaspSetup): boolean {
  const failureMessage = 'It was not possible to check whether you are signed in to Google.';
  const account = runClaspForJson<{ loggedIn: boolean }>(setup, ['show-authorized-user'], failureMessage);
  return account.loggedIn;
}

/** Opens Google's sign-in page, and waits until the user has finished with it. */
export function signIn({ root, claspScript }: ClaspSetup): void {
  spawnSync(process.execPath, [claspScript, 'login'], { cwd: root, stdio: 'inherit' });
}
