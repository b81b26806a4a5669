// Measures the work that the sidebar does in the browser: finding the dates in a table, and answering a typed date.
// As in a sidebar that has just been opened, the code is bundled, and V8 has not compiled it yet.
import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { fromRoot } from '../paths';
import { median, printTable } from './measure';
import { TYPED_DATE_CASES } from './wide-table';

const PROCESS_COUNT = 9;
const TIME_HEADERS = ['First time', 'Third time', 'Target for the first'];

const FINDING_CASES = [
  { columnCount: 50, targetMs: 300 },
  { columnCount: 200, targetMs: 1200 },
];
const ANSWER_TARGET_MS = 100;

/**
 * Returns page-process.ts as one minified script. It does the work three times, and prints the times as a JSON list.
 */
function bundleProgram(): string {
  const { outputFiles } = buildSync({
    entryPoints: [fromRoot('tools/bench/page-process.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs the program in several new processes, and returns the medians of its first time and its third time, as text. */
function measureFirstAndThirdTime(program: string, args: readonly string[]): string[] {
  const timesByProcess = Array.from({ length: PROCESS_COUNT }, () => {
    // The argument `-` makes Node read the program from standard input.
    const output = execFileSync(process.execPath, ['-', ...args], { input: program, encoding: 'utf8' });
    return JSON.parse(output) as number[];
  });
  const firstTime = median(timesByProcess.map(([first]) => first));
  const thirdTime = median(timesByProcess.map(([, , third]) => third));
  return [firstTime.toFixed(0), thirdTime.toFixed(0)];
}

export function printFindingTimes(): void {
  const program = bundleProgram();
  const rows = FINDING_CASES.map(({ columnCount, targetMs }) => {
    const times = measureFirstAndThirdTime(program, ['findings', String(columnCount)]);
    return [String(columnCount), ...times, String(targetMs)];
  });
  const title = `Finding the dates in 1,000 sampled rows, in ms: medians of ${PROCESS_COUNT} new processes`;
  printTable(title, [['Columns', ...TIME_HEADERS], ...rows]);
}

export function printAnswerTimes(): void {
  const program = bundleProgram();
  const rows = TYPED_DATE_CASES.map(({ name }, index) => {
    const times = measureFirstAndThirdTime(program, ['answer', String(index)]);
    return [name, ...times, String(ANSWER_TARGET_MS)];
  });
  const title = `Answering a typed date, with 1,000 sampled rows of 50 columns, in ms: medians of ${PROCESS_COUNT} new processes`;
  printTable(title, [['Column', ...TIME_HEADERS], ...rows]);
}
