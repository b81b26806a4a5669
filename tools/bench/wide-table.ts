// Makes the table on which the sidebar's speed is measured, in the form in which the script sends it to the sidebar.
// It repeats a group of ten columns, and each group has dates of its own. An instant is milliseconds since 1970 UTC.
import type { SerializedCell, SheetWindow } from '../../src/table';
import { MS_PER_DAY, createRandomInstants, instantToJd } from './instants';

const ROW_COUNT = 1000;

/** No format counts days from this date, so the sidebar has to work it out from a date that the user types. */
const UNUSUAL_START = Date.UTC(1947, 2, 14);

interface ColumnKind {
  readonly header: string;
  /** `instant` is the date of this row in this group. `random` is a large whole number that differs in each column. */
  makeCell(instant: number, random: number): SerializedCell;
}

function getDayOfYear(instant: number): number {
  // Day 0 of January is 31 December.
  const endOfYearBefore = Date.UTC(new Date(instant).getUTCFullYear(), 0, 0);
  return Math.floor((instant - endOfYearBefore) / MS_PER_DAY);
}

/** For example, L17060A has the year 2017 and the day 060. The year is random, so no other column confirms it. */
function makeLotCode(instant: number, random: number): string {
  return `L${10 + (random % 15)}${String(getDayOfYear(instant)).padStart(3, '0')}A`;
}

/** The last three hold random numbers that some date format fits. Such columns give the detection the most work. */
const COLUMN_KINDS: readonly ColumnKind[] = [
  // A date cell is sent as the time that it shows, in milliseconds since 1970.
  { header: 'date', makeCell: (instant) => ({ clock: instant }) },
  { header: 'year', makeCell: (instant) => new Date(instant).getUTCFullYear() },
  { header: 'doy', makeCell: getDayOfYear },
  { header: 'JD', makeCell: instantToJd },
  { header: 'seen', makeCell: (instant) => new Date(instant).toUTCString() },
  { header: 'lot', makeCell: makeLotCode },
  { header: 'site', makeCell: (_, random) => ['north field', 'south field', 'mill pond'][random % 3] },
  { header: 'a', makeCell: (_, random) => 1 + (random % 365) },
  { header: 'b', makeCell: (_, random) => 1000 + (random % 4e6) / 1000 },
  { header: 'c', makeCell: (_, random) => 20_000 + (random % 30_000) },
];

/** Returns the cells of the table, with one header row. The groups take their dates from one list, each a row later. */
export function createWideTable(columnCount: number): SheetWindow {
  const instants = createRandomInstants(ROW_COUNT + columnCount, 2000, 2025);
  const columns = Array.from({ length: columnCount }, (_, index) => ({
    kind: COLUMN_KINDS[index % COLUMN_KINDS.length],
    group: Math.floor(index / COLUMN_KINDS.length),
  }));
  // Letters make the headers of the groups differ. A number could be taken for a year or a unit.
  const headers = columns.map(({ kind, group }) => `${kind.header} ${'k'.repeat(group)}`);
  const rows = Array.from({ length: ROW_COUNT }, (_, rowIndex) =>
    columns.map(({ kind, group }, columnIndex) =>
      kind.makeCell(instants[rowIndex + group], instants[rowIndex + columnIndex]),
    ),
  );
  return {
    sheetId: 0,
    sheetName: 'Data',
    zoneName: 'Etc/GMT',
    locale: 'en_US',
    lastRow: ROW_COUNT + 1,
    lastColumn: columnCount,
    columns: { first: 1, last: columnCount },
    runs: [{ firstRow: 1, rows: [headers, ...rows] }],
    // These hashes of the columns are checked only by a conversion, which is not measured.
    fingerprints: columns.map(() => 0),
    readFromDisplay: [],
  };
}

/** A case in which the user types the date of one cell, and the sidebar must find the format of its column. */
export interface TypedDateCase {
  readonly name: string;
  /** The number of the column, from 1. */
  readonly column: number;
  /** Returns the instant that the user knows for the column's cell, given all the cells of its row. */
  getKnownInstant(row: readonly SerializedCell[]): number;
}

/** Returns the number, from 1, of the first column of the kind that has this header. */
function findColumn(header: string): number {
  return COLUMN_KINDS.findIndex((kind) => kind.header === header) + 1;
}

function readNumber(row: readonly SerializedCell[], header: string): number {
  return Number(row[findColumn(header) - 1]);
}

export const TYPED_DATE_CASES: readonly TypedDateCase[] = [
  {
    name: 'A day of the year, beside a year',
    column: findColumn('doy'),
    getKnownInstant: (row) => Date.UTC(readNumber(row, 'year'), 0, readNumber(row, 'doy')),
  },
  {
    name: 'A lot code',
    column: findColumn('lot'),
    getKnownInstant(row) {
      const code = String(row[findColumn('lot') - 1]);
      const twoDigitYear = Number(code.slice(1, 3));
      const dayOfYear = Number(code.slice(3, 6));
      return Date.UTC(2000 + twoDigitYear, 0, dayOfYear);
    },
  },
  {
    name: 'A day of the year, with no year beside it',
    column: findColumn('a'),
    getKnownInstant: (row) => Date.UTC(1991, 0, readNumber(row, 'a')),
  },
  {
    name: 'Days from an unknown start',
    column: findColumn('c'),
    getKnownInstant: (row) => UNUSUAL_START + readNumber(row, 'c') * MS_PER_DAY,
  },
];
