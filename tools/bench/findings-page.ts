// A new page's readings of a window of so many columns. findings.ts bundles this and runs it; it prints each time as JSON.
import { readTable, type SheetWindow, type SerializedCell } from '../../src/table';
import { randomInstants, timeOf, toJd } from './measure';

const ROWS = 1000;
const ROUNDS = 3;

const dayOfYear = (at: number): number => Math.floor((at - Date.UTC(new Date(at).getUTCFullYear(), 0, 0)) / 864e5);

/** Dates of several kinds among measurements that some format fits, each of which is tried against every witness. */
const COLUMNS: readonly (readonly [header: string, cell: (at: number, other: number) => SerializedCell])[] = [
  ['date', (at) => ({ clock: at })],
  ['year', (at) => new Date(at).getUTCFullYear()],
  ['doy', dayOfYear],
  ['JD', toJd],
  ['seen', (at) => new Date(at).toUTCString()],
  ['lot', (at, other) => `L${10 + (other % 15)}${String(dayOfYear(at)).padStart(3, '0')}A`],
  ['site', (_, other) => ['north field', 'south field', 'mill pond'][other % 3]],
  ['a', (_, other) => 1 + (other % 365)],
  ['b', (_, other) => 1000 + (other % 4e6) / 1000],
  ['c', (_, other) => 20_000 + (other % 30_000)],
];

function windowOf(width: number): SheetWindow {
  const instants = randomInstants(ROWS + width, 2000, 2025);
  const columns = Array.from({ length: width }, (_, index) => COLUMNS[index % COLUMNS.length]);
  // Each ten columns have dates of their own.
  const rows = Array.from({ length: ROWS }, (_, row) =>
    columns.map(([, cell], index) => cell(instants[row + Math.floor(index / COLUMNS.length)], instants[row + index])),
  );
  const header = columns.map(([name], index) => `${name} ${'k'.repeat(Math.floor(index / COLUMNS.length))}`);
  return {
    sheetId: 0,
    sheetName: 'Data',
    zoneName: 'Etc/GMT',
    locale: 'en_US',
    lastRow: ROWS + 1,
    lastColumn: width,
    columns: { first: 1, last: width },
    runs: [{ firstRow: 1, rows: [header, ...rows] }],
    fingerprints: columns.map(() => 0),
    readFromDisplay: [],
  };
}

const sheet = windowOf(Number(process.argv[2]));
console.log(JSON.stringify(Array.from({ length: ROUNDS }, () => timeOf(() => readTable(sheet, 1)))));
