// Makes the table on which the sidebar's speed is measured, in the form in which the script sends it to the sidebar.
// It repeats a group of ten columns, and each group has dates of its own. An instant is milliseconds since 1970 UTC.
import type { SerializedCell, SheetWindow } from '../../src/table';
import { MS_PER_DAY, createRandomInstants, instantToJd } from './instants';

export const ROW_COUNT = 1000;

/** No format counts days from this date, so the sidebar has to work it out from an example. */
const UNUSUAL_START = Date.UTC(1947, 2, 14);

interface ColumnKind {
  readonly header: string;
  /** `instant` is the date of this row in this group. `random` is a large whole number that differs in each column. */
  makeCell(instant: number, random: number): SerializedCell;
}

function getDayOfYear(instant: number): number {
  const endOfYearBefore = Date.UTC(new Date(instant).getUTCFullYear(), 0, 0);
  return Math.floor((instant - endOfYearBefore) / MS_PER_DAY);
}

/** For example, L17060A has the year 2017 and the day 060. The year is random, so no other column confirms it. */
function makeLotCode(instant: number, random: number): string {
  return `L${10 + (random % 15)}${String(getDayOfYear(instant)).padStart(3, '0')}A`;
}

/** The last three hold random numbers that some date format fits. Such columns give the detection the most work. */
const COLUMN_KINDS: readonly ColumnKind[] = [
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

export const TYPED_DATE_CASES: readonly TypedDateCase[] = [
  {
    name: 'A day of the year, beside a year',
    column: 3,
    getKnownInstant: ([, year, dayOfYear]) => Date.UTC(Number(year), 0, Number(dayOfYear)),
  },
  {
    name: 'A lot code',
    column: 6,
    getKnownInstant(row) {
      const code = String(row[5]);
      return Date.UTC(2000 + Number(code.slice(1, 3)), 0, Number(code.slice(3, 6)));
    },
  },
  {
    name: 'A day of the year, with no year beside it',
    column: 8,
    getKnownInstant: (row) => Date.UTC(1991, 0, Number(row[7])),
  },
  {
    name: 'Days from an unknown start',
    column: 10,
    getKnownInstant: (row) => UNUSUAL_START + Number(row[9]) * MS_PER_DAY,
  },
];
