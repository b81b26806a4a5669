// Lists the actions of the sidebar whose round trips and service calls are counted, each with its limits.
// The counts do not depend on the machine, so a test checks the same limits.
// A job is one press of Convert. A poll is the sidebar's regular check of the selection. MJD is the Modified Julian
// Date.
import type { Output } from '../../src/addon/protocol';
import type { JobOptions } from '../standin/job-request';
import type { Cost } from './cost-counter';
import {
  USUAL_TABLE,
  countConvertAgainCost,
  countFourthJobCost,
  countJobCost,
  countMenuCost,
  countOpeningCost,
  countPollCost,
  countSnapshotCost,
  countUndoCost,
  createConvertedTable,
  createTable,
  createTableOfLongTexts,
  type TableSetup,
} from './cost-scenarios';
import { printTable } from './measure';

export interface CostCase {
  readonly name: string;
  readonly limits: Partial<Cost>;
  measure(): Cost;
}

const READING_LIMITS = { trips: 1, calls: 30, bytes: 1_500_000 };
const SHORT_JOB_LIMITS = { trips: 1, calls: 60 };
const WIDE_JOB_LIMITS = { trips: 1, calls: 200 };
const LONG_JOB_LIMITS = { trips: 6, calls: 200 };

const LONG_TABLE: TableSetup = { rows: 20_000, columns: 50, selection: 'D9000' };
const THIRTY_DATE_COLUMNS: TableSetup = { rows: 100, columns: 33, selection: 'D:AG' };
const HUNDRED_DATE_COLUMNS: TableSetup = { rows: 100, columns: 103, selection: 'D:CY' };

const READING_CASES: readonly CostCase[] = [
  { name: 'The menu item', limits: { trips: 1, calls: 10 }, measure: countMenuCost },
  {
    name: 'Opening the sidebar on 1,000 rows of 50 columns',
    limits: { ...READING_LIMITS, trips: 2 },
    measure: () => countOpeningCost(createTable({ rows: 1000, columns: 50, selection: 'A1' })),
  },
  {
    name: 'Reading 1,000 rows of 50 columns',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createTable({ rows: 1000, columns: 50, selection: 'A:AX' })),
  },
  {
    name: 'Reading 20,000 rows of 50 columns',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createTable(LONG_TABLE)),
  },
  {
    name: 'Reading 20,000 rows with date cells',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createTable({ ...LONG_TABLE, hasDateCells: true })),
  },
  {
    name: 'Reading 1,600 rows of 256 columns of long text',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createTableOfLongTexts(1600, 256)),
  },
  {
    name: 'A poll, or another column of the same table',
    limits: { trips: 1, reads: 0 },
    measure: () => countPollCost(createTable({ rows: 2000, columns: 50, selection: 'D2' }), 'K1500'),
  },
  {
    name: 'Reading again after a job',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createConvertedTable(USUAL_TABLE, 'values')),
  },
  {
    name: 'Reading again after a job of 30 columns',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createConvertedTable(THIRTY_DATE_COLUMNS, 'values')),
  },
  {
    name: 'Reading again after a live formula',
    limits: READING_LIMITS,
    measure: () => countSnapshotCost(createConvertedTable(USUAL_TABLE, 'live')),
  },
  {
    name: 'A poll in a table with a live formula',
    limits: { trips: 1, reads: 1 },
    measure: () => countPollCost(createConvertedTable(USUAL_TABLE, 'live'), 'A9'),
  },
];

// `sources` gives the column of each role. In a plain formula, {0}, {1} and {2} stand for those cells, in that order.
const WITH_YEAR_AND_TIME: JobOptions = {
  sources: { value: 2, year: 1, time: 3 },
  hideSource: true,
  plainFormula: '=DATE({1};1;{0})+{2}',
};
/** MJD 15018 is day 0 in Sheets. */
const FROM_DATE_CELLS: JobOptions = { direction: 'toJulian', plainFormula: '={0}+15018' };

/** Converts the selected columns as Modified Julian Dates, in the usual table with these changes. */
function countMjdJobCost(changes: Partial<TableSetup>, options: JobOptions): Cost {
  return countJobCost(createTable({ ...USUAL_TABLE, ...changes }), ['MJD'], options);
}

/** Lists the jobs that are counted both for values and for plain formulas. `label` starts each of their names. */
function listJobCases(output: Output, label: string): CostCase[] {
  return [
    { name: `${label}: 5,000 rows`, limits: SHORT_JOB_LIMITS, measure: () => countMjdJobCost({}, { output }) },
    {
      name: `${label}: with a year and a time, hiding the source`,
      limits: SHORT_JOB_LIMITS,
      measure: () =>
        countJobCost(createTable({ ...USUAL_TABLE, selection: 'B2' }), ['DOY'], { ...WITH_YEAR_AND_TIME, output }),
    },
    {
      name: `${label}: from date cells`,
      limits: SHORT_JOB_LIMITS,
      measure: () => countMjdJobCost({ hasDateCells: true }, { ...FROM_DATE_CELLS, output }),
    },
    { name: `${label}: after three earlier jobs`, limits: SHORT_JOB_LIMITS, measure: () => countFourthJobCost(output) },
    {
      name: `${label}: six columns`,
      limits: WIDE_JOB_LIMITS,
      measure: () => countMjdJobCost({ columns: 9, selection: 'D:I' }, { output }),
    },
    {
      name: `${label}: 100,000 rows`,
      limits: LONG_JOB_LIMITS,
      measure: () => countMjdJobCost({ rows: 100_000 }, { output }),
    },
  ];
}

export const COSTS: readonly CostCase[] = [
  ...READING_CASES,
  ...listJobCases('values', 'Values'),
  ...listJobCases('plain', 'Plain formulas'),
  {
    name: 'A live formula: 5,000 rows',
    limits: SHORT_JOB_LIMITS,
    measure: () => countMjdJobCost({}, { output: 'live' }),
  },
  {
    name: 'Parts: 5,000 rows into six columns',
    limits: WIDE_JOB_LIMITS,
    measure: () => countJobCost(createTable(USUAL_TABLE), ['MJD', 'parts'], {}),
  },
  { name: 'Converting one corrected row of 5,000 again', limits: SHORT_JOB_LIMITS, measure: countConvertAgainCost },
  {
    name: 'Converting 100 columns of 100 rows',
    limits: { trips: 20 },
    measure: () => countMjdJobCost(HUNDRED_DATE_COLUMNS, {}),
  },
  {
    name: 'Undoing those 100 columns',
    limits: { trips: 5 },
    measure: () => countUndoCost(createConvertedTable(HUNDRED_DATE_COLUMNS, 'values')),
  },
];

/** Measures every case and prints the counts. If a count is over its limit, the process will exit with an error. */
export function printCosts(): void {
  const rows = COSTS.map(({ name, limits, measure }) => {
    const cost = measure();
    const limitEntries = Object.entries(limits) as [keyof Cost, number][];
    const isExceeded = limitEntries.some(([kind, limit]) => cost[kind] > limit);
    if (isExceeded) process.exitCode = 1;
    const limitsText = limitEntries.map(([kind, limit]) => `${kind} ${limit}`).join(', ');
    const counts = [cost.trips, cost.calls, cost.reads, cost.bytes].map(String);
    return [name, ...counts, isExceeded ? `${limitsText} EXCEEDED` : limitsText];
  });
  const header = ['Work', 'Trips', 'Service calls', 'Reads of cells', 'Reply in bytes', 'At most'];
  printTable('Costs of the sidebar, counted in the stand-in', [header, ...rows]);
}
