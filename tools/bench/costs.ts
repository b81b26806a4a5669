// What the sidebar's work costs in round trips and service calls, which is what people wait for in Sheets.
import type { SheetSnapshot, Output, Progress, Reply, Request } from '../../src/addon/protocol';
import { describeCachedRange, buildJobRequest, type JobOptions } from '../standin/job-request';
import { numbersFrom } from '../standin/model/area';
import { StandIn } from '../standin/standin';
import { printTable } from './measure';

export interface Cost {
  readonly trips: number;
  /** Calls on any of Google's objects. */
  readonly calls: number;
  /** Those of them that read cells. */
  readonly reads: number;
  /** Of the largest reply, as JSON in UTF-8. */
  readonly bytes: number;
}

type Ask = <T>(request: Request) => T;

function costOf(sheets: StandIn, work: (ask: Ask) => void): Cost {
  const cost = { trips: 0, calls: 0, reads: 0, bytes: 0 };
  sheets.observe = ({ name, authority }, when) => {
    if (when !== 'before' || authority !== 'full') return;
    cost.calls++;
    if (/^(?:Range|Sheet)\.get\w*(?:Value|Formula)/.test(name)) cost.reads++;
  };
  work(<T>(request: Request) => {
    cost.trips++;
    const reply = sheets.scriptRun('answerJulianDateSidebar', request) as Reply<T>;
    cost.bytes = Math.max(cost.bytes, Buffer.byteLength(JSON.stringify(reply)));
    if ('problem' in reply) throw new Error(reply.problem.message);
    return reply.value;
  });
  sheets.observe = undefined;
  return cost;
}

/** Years, days of the year and times in columns A to C, and Modified Julian Dates in the others. */
function table(rowCount: number, width: number, selected: string): StandIn {
  const sheets = new StandIn();
  const cells = (row: number): number[] => [2000 + (row % 5), 1 + (row % 365), (row % 24) / 24];
  const rows = numbersFrom(1, rowCount).map((row) => [
    ...cells(row),
    ...Array<number>(width - 3).fill(40_000 + (row % 3001)),
  ]);
  sheets.activeSheet.paste('A1', [numbersFrom(1, width).map((column) => `Field ${column}`), ...rows]);
  sheets.activeSheet.select(selected);
  return sheets;
}

/** The same with date cells in column D, whose displayed text is read too. */
function withDates(sheets: StandIn): StandIn {
  sheets.activeSheet.column(4).format = 'yyyy-mm-dd';
  return sheets;
}

function longTexts(rowCount: number, width: number): StandIn {
  const sheets = new StandIn();
  for (const column of sheets.addSheet('Data', rowCount, width).columns) {
    column.values = Array<string>(rowCount + 1).fill('A long remark. '.repeat(30), 1);
  }
  return sheets;
}

const LOOK = { method: 'getSnapshot', args: {} } as const;

const lookCost = (sheets: StandIn): Cost => costOf(sheets, (ask) => ask(LOOK));

function pollCost(sheets: StandIn, selected: string): Cost {
  const { value: look } = sheets.scriptRun('answerJulianDateSidebar', LOOK) as { value: Required<SheetSnapshot> };
  const cached = describeCachedRange(look, { first: 1, last: look.window.lastRow });
  sheets.activeSheet.select(selected);
  return costOf(sheets, (ask) => ask({ method: 'getSnapshot', args: { cached } }));
}

function menuCost(): Cost {
  const sheets = new StandIn();
  return { ...costOf(sheets, () => sheets.run('showJulianDateSidebar')), trips: 1 };
}

/** The page asks for the options and any job, and for its first window. */
const openingCost = (sheets: StandIn): Cost =>
  costOf(sheets, (ask) => [ask({ method: 'open', args: undefined }), ask(LOOK)]);

function jobCost(sheets: StandIn, words: readonly string[], options: JobOptions = {}): Cost {
  const args = buildJobRequest(sheets, words, options);
  return costOf(sheets, (ask) => {
    let progress = ask<Progress>({ method: 'start', args });
    while (progress.state === 'running') progress = ask({ method: 'step', args: { jobId: args.jobId } });
    if (progress.tally.converted === 0 || progress.tally.failed > 0)
      throw new Error('The job did not convert its rows.');
  });
}

/** A table in a grid that has empty rows under it, once its column D has been converted. */
function converted(output: Output): StandIn {
  const sheets = table(5000, 5, 'D2');
  sheets.activeSheet.rowCount += 1000;
  jobCost(sheets, ['MJD'], { output });
  return sheets;
}

/** The fourth job is the first that has an old one's markers to take away. */
function fourthJobCost(output: Output): Cost {
  const sheets = table(5000, 5, 'D2');
  return numbersFrom(1, 4).map((job) => jobCost(sheets, ['MJD'], { output, jobId: `job${job}` }))[3];
}

const YEAR_AND_TIME = {
  sources: { value: 2, year: 1, time: 3 },
  hideSource: true,
  plainFormula: '=DATE({1};1;{0})+{2}',
};

const READING = { trips: 1, calls: 30, bytes: 1_500_000 };
const SHORT_JOB = { trips: 1, calls: 60 };
const WIDE_JOB = { trips: 1, calls: 200 };
const LONG_JOB = { trips: 6, calls: 200 };

type Measured = readonly [work: string, most: Partial<Cost>, measure: () => Cost];

const jobsOf = (output: Output, name: string): Measured[] => [
  [`${name}: 5,000 rows`, SHORT_JOB, () => jobCost(table(5000, 5, 'D2'), ['MJD'], { output })],
  [
    '  with a year and a time, hiding the source',
    SHORT_JOB,
    () => jobCost(table(5000, 5, 'B2'), ['DOY'], { ...YEAR_AND_TIME, output }),
  ],
  [
    '  from date cells',
    SHORT_JOB,
    () =>
      jobCost(withDates(table(5000, 5, 'D2')), ['MJD'], { output, direction: 'toJulian', plainFormula: '={0}+15018' }),
  ],
  ['  forgetting an old job', SHORT_JOB, () => fourthJobCost(output)],
  ['  in six columns', WIDE_JOB, () => jobCost(table(5000, 9, 'D:I'), ['MJD'], { output })],
  ['  100,000 rows', LONG_JOB, () => jobCost(table(100_000, 5, 'D2'), ['MJD'], { output })],
];

export const COSTS: readonly Measured[] = [
  ['The menu item', { trips: 1, calls: 10 }, menuCost],
  ['Opening the page on 50 columns by 1,000 rows', { ...READING, trips: 2 }, () => openingCost(table(1000, 50, 'A1'))],
  ['A new table of 50 columns by 1,000 rows', READING, () => lookCost(table(1000, 50, 'A:AX'))],
  ['  by 20,000 rows', READING, () => lookCost(table(20_000, 50, 'D9000'))],
  ['  by 20,000 rows, with date cells', READING, () => lookCost(withDates(table(20_000, 50, 'D9000')))],
  ['  of 256 columns by 1,600 rows of long text', READING, () => lookCost(longTexts(1600, 256))],
  ['Another column of it, or a poll', { trips: 1, reads: 0 }, () => pollCost(table(2000, 50, 'D2'), 'K1500')],
  ['The new reading after a job', READING, () => lookCost(converted('values'))],
  ['  after a live formula', READING, () => lookCost(converted('live'))],
  ['  and a poll under that formula', { trips: 1, reads: 1 }, () => pollCost(converted('live'), 'A9')],
  ...jobsOf('values', 'Values'),
  ...jobsOf('plain', 'Plain formulas'),
  ['A live formula: 5,000 rows', SHORT_JOB, () => jobCost(table(5000, 5, 'D2'), ['MJD'], { output: 'live' })],
  ['Parts: 5,000 rows into six columns', WIDE_JOB, () => jobCost(table(5000, 5, 'D2'), ['MJD', 'parts'])],
];

/** Makes the benchmark fail if a count is over its target. */
export function printCosts(): void {
  printTable('Costs of the sidebar, counted in the stand-in', [
    ['Work', 'Trips', 'Service calls', 'Reads of cells', 'Reply in bytes', 'At most'],
    ...COSTS.map(([work, most, measure]) => {
      const cost = measure();
      const limits = Object.entries(most) as [keyof Cost, number][];
      const isOver = limits.some(([name, limit]) => cost[name] > limit);
      if (isOver) process.exitCode = 1;
      const target = limits.map(([name, limit]) => `${name} ${limit}`).join(', ') + (isOver ? ' EXCEEDED' : '');
      return [work, ...[cost.trips, cost.calls, cost.reads, cost.bytes].map(String), target];
    }),
  ]);
}
