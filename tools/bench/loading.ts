// Measures how long Code.js takes to load, which Sheets does again for each formula, and compares it with a release.
import { median, printTable } from './measure';
import { measureInNewProcess } from './new-process';
import { isCommitAvailable, withScriptOfCommit } from './release';
import { BUILT_SCRIPT_FILE, timeOneFormula } from './script';

/** The Code.js of this release was minified. A readable script may take longer to load, up to the target ratio. */
const RELEASE = '53b7985';
const TARGET_RATIO = 1.8;

interface Method {
  readonly name: string;
  readonly rounds: number;
  /** Returns the milliseconds for one load of this file. */
  timeLoad(file: string): number;
}

const METHODS: readonly Method[] = [
  { name: 'In a running process', rounds: 101, timeLoad: timeOneFormula },
  { name: 'In a new process', rounds: 25, timeLoad: (file) => measureInNewProcess(file, 'load').milliseconds },
];

/** Returns one row of the table. The two scripts take turns, so that a busy moment slows both. */
function compareWithRelease({ name, rounds, timeLoad }: Method, releasedFile: string): string[] {
  const times = Array.from({ length: rounds }, () => ({
    present: timeLoad(BUILT_SCRIPT_FILE),
    released: timeLoad(releasedFile),
  }));
  const presentTime = median(times.map(({ present }) => present));
  const releasedTime = median(times.map(({ released }) => released));
  const ratio = presentTime / releasedTime;
  return [name, presentTime.toFixed(1), releasedTime.toFixed(1), ratio.toFixed(2), String(TARGET_RATIO)];
}

export function printLoadingTimes(): void {
  const title = 'Loading Code.js and converting one text cell, in ms';
  if (!isCommitAvailable(RELEASE)) {
    const rows = METHODS.map(({ name, rounds, timeLoad }) => {
      const times = Array.from({ length: rounds }, () => timeLoad(BUILT_SCRIPT_FILE));
      return [name, median(times).toFixed(1)];
    });
    printTable(`${title}. This copy lacks release ${RELEASE}, so there is no ratio.`, [['Where', 'Now'], ...rows]);
    return;
  }
  withScriptOfCommit(RELEASE, (releasedFile) => {
    const rows = METHODS.map((method) => compareWithRelease(method, releasedFile));
    printTable(title, [['Where', 'Now', RELEASE, 'Ratio', 'Target'], ...rows]);
  });
}
