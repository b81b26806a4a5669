// What every step of the search needs: the column, the user's examples, and a way to test a reading against them.
// A timestamp here is the number of milliseconds since 1899-12-30. An index is a position in `table.sampledRows`.
import { GREGORIAN, MS_PER_DAY, toCalendarDate, type CalendarDate, type Cell, type Host } from '../../core';
import type { Finding, Table, TableColumn } from '../finding';
import { isFillValue, isMissing } from '../outline/cells';
import { getColumnCells, type Scope } from '../plan/trial';
import type { Reading } from '../recipe/reading';
import { createSerialConverter } from '../recipe/serials';
import { sampleEvenly } from '../sheet/sampling';
import { isWithin } from '../sheet/window';
import { measureError, timestampToDay, type Example } from './example';
import type { KnownDate } from './known-date';

/** This many rows are enough to tell readings apart, and few enough to answer while the user types. */
const MAX_COMPARED_ROWS = 120;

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
  readonly finding: Finding | undefined;
  /** The table's other columns, the nearest first. */
  readonly otherColumns: readonly TableColumn[];
  /** There is at least one. */
  readonly examples: readonly LocatedExample[];
  /** The rows on which readings are compared, in order. */
  readonly comparedIndexes: readonly number[];
}

/** Returns the rows of the scope in which the column holds a value. "n/a", 0 and -9999 are no values. */
export function listFilledIndexes({ table, rows }: Scope, column: number): number[] {
  const isPlaceholder = (cell: Cell): boolean =>
    typeof cell === 'number' ? cell === 0 || isFillValue(cell) : isMissing(cell);
  return getColumnCells(table, column).flatMap((cell, index) =>
    isWithin(rows, table.sampledRows[index]) && !isPlaceholder(cell) ? [index] : [],
  );
}

export function findColumnFinding({ findings }: Table, column: number): Finding | undefined {
  return findings.find(({ columns }) => columns.includes(column));
}

/** Chooses rows spread over the column, and adds those with the lowest and the highest number, where readings often fail. */
function chooseComparedIndexes(scope: Scope, column: number): number[] {
  const cells = getColumnCells(scope.table, column);
  const filled = listFilledIndexes(scope, column);
  const byValue = filled
    .filter((index) => typeof cells[index] === 'number')
    .sort((a, b) => Number(cells[a]) - Number(cells[b]));
  const chosen = new Set([...sampleEvenly(filled, MAX_COMPARED_ROWS), ...sampleEvenly(byValue, 2)]);
  return Array.from(chosen).sort((a, b) => a - b);
}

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
  { table, host }: Pick<Scope, 'table' | 'host'>,
): (number | undefined)[] {
  const convert = createSerialConverter(reading, (column) => getColumnCells(table, column), host);
  return indexes.map((index) => {
    const serial = convert(index);
    return typeof serial === 'number' ? Math.round(serial * MS_PER_DAY) : undefined;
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
  return Math.max(...context.examples.map(({ date }, position) => measureError(timestamps[position], date)));
}

export function fitsExamples(reading: Reading, context: SearchContext): boolean {
  return measureWorstError(reading, context) < Infinity;
}

/** Whether a result is at most one day from the known date, so that a time column or a time zone could make it fit. */
export function isWithinOneDay(timestamp: number | undefined, { day }: KnownDate): boolean {
  return timestamp !== undefined && Math.abs(timestampToDay(timestamp) - day) <= 1;
}

/** Whether the reading is at most one day from every example. */
export function isNearExamples(reading: Reading, context: SearchContext): boolean {
  const timestamps = readExampleRows(reading, context);
  return context.examples.every(({ date }, position) => isWithinOneDay(timestamps[position], date));
}
