// What every step of the search for a column's format needs: the column, the examples, and ways to test a reading
// against them. An example is a row whose date the user has typed. A reading is a format with its options and its
// columns.
// A table holds only a sample of a large sheet. A row's `index` is its index in `table.sampledRows`, and so also in
// each column's cells. A timestamp is the number of milliseconds since 1899-12-30.
import { GREGORIAN, MS_PER_DAY, toCalendarDate, type CalendarDate, type Cell, type Host } from '../../core';
import type { Finding, Table, TableColumn } from '../finding';
import { isFillValue, isMissing } from '../outline/cells';
import { createSampleConverter, getColumnCells, type Scope } from '../plan/trial';
import type { Reading } from '../recipe/reading';
import { sampleEvenly } from '../sheet/sampling';
import { isWithin } from '../sheet/window';
import { measureError, timestampToDay, type Example } from './example';
import type { KnownDate } from './known-date';

/** This many rows are enough to tell readings apart, and few enough to answer while the user types. */
const EVENLY_SPREAD_ROWS = 120;

/** An example, with its place among the sampled rows. */
export interface LocatedExample {
  readonly index: number;
  /** The cell of the searched column in the example's row. */
  readonly cell: Cell;
  readonly date: KnownDate;
  readonly gregorianDate: CalendarDate;
}

export interface SearchContext {
  readonly table: Table;
  readonly host: Host;
  readonly column: number;
  readonly cells: readonly Cell[];
  /** What the detection has decided about the column, with the readings that it proposes. */
  readonly finding: Finding | undefined;
  /** The table's other columns, the nearest first. */
  readonly otherColumns: readonly TableColumn[];
  /** There is at least one. */
  readonly examples: readonly LocatedExample[];
  /** The indexes of the rows on which readings are compared, from top to bottom. */
  readonly comparedIndexes: readonly number[];
}

/**
 * Returns the indexes of the sampled rows, within `rows`, where the column holds a value. "n/a", 0 and -9999 are no
 * values.
 */
export function listFilledIndexes({ table, rows }: Scope, column: number): number[] {
  const isPlaceholder = (cell: Cell): boolean =>
    typeof cell === 'number' ? cell === 0 || isFillValue(cell) : isMissing(cell);
  return getColumnCells(table, column).flatMap((cell, index) =>
    isWithin(rows, table.sampledRows[index]) && !isPlaceholder(cell) ? [index] : [],
  );
}

/**
 * Returns what the detection has decided about the column. A date in year, month and day columns has one finding for
 * all.
 */
export function findColumnFinding({ findings }: Table, column: number): Finding | undefined {
  return findings.find(({ columns }) => columns.includes(column));
}

/**
 * Chooses rows spread over the column, and adds those with the lowest and the highest number, where readings often
 * fail.
 */
function chooseComparedIndexes(scope: Scope, column: number): number[] {
  const cells = getColumnCells(scope.table, column);
  const filled = listFilledIndexes(scope, column);
  const byValue = filled
    .filter((index) => typeof cells[index] === 'number')
    .sort((a, b) => Number(cells[a]) - Number(cells[b]));
  const lowestAndHighest = [...byValue.slice(0, 1), ...byValue.slice(-1)];
  const chosen = new Set([...sampleEvenly(filled, EVENLY_SPREAD_ROWS), ...lowestAndHighest]);
  return Array.from(chosen).sort((a, b) => a - b);
}

/** There must be at least one example, and the row of each must be among the table's sampled rows. */
export function createSearchContext(scope: Scope, column: number, examples: readonly Example[]): SearchContext {
  const { table, host } = scope;
  const cells = getColumnCells(table, column);
  const distance = (other: TableColumn): number => Math.abs(other.column - column);
  return {
    table,
    host,
    column,
    cells,
    finding: findColumnFinding(table, column),
    otherColumns: table.columns.filter((other) => other.column !== column).sort((a, b) => distance(a) - distance(b)),
    examples: examples.map(({ row, date }) => {
      const index = table.sampledRows.indexOf(row);
      return { index, cell: cells[index], date, gregorianDate: toCalendarDate(GREGORIAN, date.day) };
    }),
    comparedIndexes: chooseComparedIndexes(scope, column),
  };
}

/** Returns the timestamp that the reading gives for each of these rows, or undefined where it gives no date. */
export function readTimestamps(
  reading: Reading,
  indexes: readonly number[],
  scope: Pick<Scope, 'table' | 'host'>,
): (number | undefined)[] {
  const convertRow = createSampleConverter(reading, scope);
  return indexes.map((index) => {
    const daysSince1899 = convertRow(index);
    return typeof daysSince1899 === 'number' ? Math.round(daysSince1899 * MS_PER_DAY) : undefined;
  });
}

/** Returns the timestamp that the reading gives for the row of each example. */
export function readExampleRows(reading: Reading, context: SearchContext): (number | undefined)[] {
  const indexes = context.examples.map(({ index }) => index);
  return readTimestamps(reading, indexes, context);
}

/** Returns the reading's largest error on any example, in milliseconds. It is Infinity if an example does not fit. */
export function measureWorstError(reading: Reading, context: SearchContext): number {
  const timestamps = readExampleRows(reading, context);
  return Math.max(...context.examples.map(({ date }, exampleIndex) => measureError(timestamps[exampleIndex], date)));
}

/** Whether the reading gives the day of every example, and each typed time to within two minutes. */
export function fitsExamples(reading: Reading, context: SearchContext): boolean {
  return measureWorstError(reading, context) < Infinity;
}

/**
 * Whether a timestamp lies on the known day, or on the day before or after it. A time column or a time zone, which the
 * search adds later, may still move it to the right day.
 */
export function isWithinOneDay(timestamp: number | undefined, { day }: KnownDate): boolean {
  return timestamp !== undefined && Math.abs(timestampToDay(timestamp) - day) <= 1;
}

/** Whether the reading gives each example's day, or the day before or after it. This is looser than `fitsExamples`. */
export function isWithinOneDayOfExamples(reading: Reading, context: SearchContext): boolean {
  const timestamps = readExampleRows(reading, context);
  return context.examples.every(({ date }, exampleIndex) => isWithinOneDay(timestamps[exampleIndex], date));
}
