// Sets up spreadsheets, and counts what each action in the sidebar costs there. costs.ts lists the cases and their limits.
// A snapshot is the sidebar's copy of the selection and the table. A job is one press of Convert.
// A StandIn is a spreadsheet in our local imitation of Sheets. An output is what a job writes: values, plain formulas
// or a live formula.
import type { Output, Progress, SheetSnapshot } from '../../src/addon/protocol';
import { buildJobRequest, describeCachedRange, type JobOptions } from '../standin/job-request';
import { numbersFrom } from '../standin/model/area';
import { StandIn } from '../standin/standin';
import { countCost, type Cost, type SendRequest } from './cost-counter';

const SNAPSHOT_REQUEST = { method: 'getSnapshot', args: {} } as const;
const JOB_ID = 'job1';

/** Columns A to C hold a year, a day of the year and a time. This column and all after it hold Modified Julian Dates. */
const FIRST_MJD_COLUMN = 4;

export interface TableSetup {
  readonly rows: number;
  readonly columns: number;
  /** The address of the selected cells. */
  readonly selection: string;
  /** Whether column D is formatted as dates. The script must then also read the text that its cells show. */
  readonly hasDateCells?: boolean;
}

export const USUAL_TABLE: TableSetup = { rows: 5000, columns: 5, selection: 'D2' };

/** Returns a spreadsheet with a header row and `rows` rows of data, whose values repeat but are all valid. */
export function createTable({ rows, columns, selection, hasDateCells }: TableSetup): StandIn {
  const headers = numbersFrom(1, columns).map((column) => `Field ${column}`);
  const dataRows = numbersFrom(1, rows).map((row) => {
    const year = 2000 + (row % 5);
    const dayOfYear = 1 + (row % 365);
    const time = (row % 24) / 24;
    const mjd = 40_000 + (row % 3001);
    return [year, dayOfYear, time, ...numbersFrom(FIRST_MJD_COLUMN, columns).map(() => mjd)];
  });
  const sheets = new StandIn();
  sheets.activeSheet.paste('A1', [headers, ...dataRows]);
  sheets.activeSheet.select(selection);
  if (hasDateCells) sheets.activeSheet.column(FIRST_MJD_COLUMN).format = 'yyyy-mm-dd';
  return sheets;
}

export function createTableOfLongTexts(rowCount: number, columnCount: number): StandIn {
  const sheets = new StandIn();
  const longText = 'A long remark. '.repeat(30);
  for (const column of sheets.addSheet('Data', rowCount, columnCount).columns) {
    // The values are indexed by row number, so index 0 stays empty.
    column.values = Array<string>(rowCount + 1).fill(longText, 1);
  }
  return sheets;
}

export function countMenuCost(): Cost {
  const sheets = new StandIn();
  const cost = countCost(sheets, () => sheets.run('showJulianDateSidebar'));
  // Choosing the menu item is a round trip too, although the sidebar does not make it.
  return { ...cost, trips: 1 };
}

/** A sidebar that opens asks for the saved options and any unfinished job, and then for its first snapshot. */
export function countOpeningCost(sheets: StandIn): Cost {
  return countCost(sheets, (send) => {
    send({ method: 'open', args: undefined });
    send(SNAPSHOT_REQUEST);
  });
}

export function countSnapshotCost(sheets: StandIn): Cost {
  return countCost(sheets, (send) => send(SNAPSHOT_REQUEST));
}

/** Counts the sidebar's regular check of the selection, when it has the table already and the user selects this cell. */
export function countPollCost(sheets: StandIn, selection: string): Cost {
  const reply = sheets.scriptRun('answerJulianDateSidebar', SNAPSHOT_REQUEST) as { value: Required<SheetSnapshot> };
  // This tells the script which cells the sidebar has, so that it need not read them again.
  const cached = describeCachedRange(reply.value, { first: 1, last: reply.value.window.lastRow });
  sheets.activeSheet.select(selection);
  return countCost(sheets, (send) => send({ method: 'getSnapshot', args: { cached } }));
}

/**
 * Continues a job until it ends. It throws if nothing was converted, or if another number of rows failed than was
 * expected.
 */
function finishJob(send: SendRequest, firstProgress: Progress, expectedFailures = 0): void {
  let progress = firstProgress;
  while (progress.state === 'running') progress = send({ method: 'step', args: { jobId: progress.jobId } });
  const { converted, failed } = progress.tally;
  if (converted === 0 || failed !== expectedFailures) {
    throw new Error(`The job converted ${converted} rows, and ${failed} failed.`);
  }
}

/** Converts the selected columns. `optionWords` are the format and the options, as a formula would give them. */
export function countJobCost(
  sheets: StandIn,
  optionWords: readonly string[],
  options: JobOptions,
  expectedFailures = 0,
): Cost {
  const args = buildJobRequest(sheets, optionWords, { jobId: JOB_ID, ...options });
  return countCost(sheets, (send) => finishJob(send, send({ method: 'start', args }), expectedFailures));
}

/** Converts the selected columns as Modified Julian Dates, to prepare a case. The cost of this job is not wanted. */
function runMjdJob(sheets: StandIn, options: JobOptions, expectedFailures = 0): void {
  countJobCost(sheets, ['MJD'], options, expectedFailures);
}

/** Returns a table whose selected columns have been converted, in a grid that has empty rows below it. */
export function createConvertedTable(setup: TableSetup, output: Output): StandIn {
  const sheets = createTable(setup);
  sheets.activeSheet.rowCount += 1000;
  runMjdJob(sheets, { output });
  return sheets;
}

/** Counts a job in a spreadsheet that holds the records of three earlier jobs. */
export function countFourthJobCost(output: Output): Cost {
  const sheets = createTable(USUAL_TABLE);
  for (const jobId of ['first', 'second', 'third']) runMjdJob(sheets, { output, jobId });
  return countJobCost(sheets, ['MJD'], { output });
}

/** Counts "Convert corrected rows", after the user has corrected the one cell that failed. */
export function countConvertAgainCost(): Cost {
  const sheets = createTable(USUAL_TABLE);
  // The letter O in place of a zero makes this cell fail.
  sheets.activeSheet.paste('D2500', [['4O123']]);
  runMjdJob(sheets, { output: 'values' }, 1);
  sheets.activeSheet.paste('D2500', [[40_123]]);
  return countCost(sheets, (send) => finishJob(send, send({ method: 'convertAgain', args: { jobId: JOB_ID } })));
}

/** Counts the Undo of the job that `createConvertedTable` ran. */
export function countUndoCost(sheets: StandIn): Cost {
  return countCost(sheets, (send) => {
    let outcome = 'unfinished';
    while (outcome === 'unfinished') outcome = send({ method: 'undo', args: { jobId: JOB_ID, evenIfEdited: false } });
    if (outcome !== 'undone') throw new Error(`Undo ended with "${outcome}".`);
  });
}
