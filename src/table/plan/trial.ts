// A trial is the result of converting a table's sampled rows with one reading. The preview and the plan are built from
// it.
// A reading is one way to interpret columns as dates: a format, its options, and its inputs, which are the columns that
// it reads. A recipe is the same without the column numbers. The sampled rows are those that the sidebar has received,
// which in a large sheet are not all. The script converts with the same code, so the preview shows what it would write.
import { Refusal, attempt, isBlank, isErrorText, type Cell, type Host, type Options } from '../../core';
import type { Table } from '../finding';
import { createDayOrderGetter } from '../recipe/day-orders';
import { toRecipe, type Reading } from '../recipe/reading';
import type { Recipe } from '../recipe/recipe';
import { createRowConverter, type RowResult } from '../recipe/row-converter';
import { createSerialConverter } from '../recipe/serials';
import { isWithin, type Span } from '../sheet/window';

/** The rows of a table that the user is working on. */
export interface Scope {
  readonly table: Table;
  /** All of the table's data, or a selected part of it. */
  readonly rows: Span;
  /** Supplies the spreadsheet's time zones. */
  readonly host: Host;
}

export interface ConvertedRow {
  readonly row: number;
  /** One for each of the reading's inputs. */
  readonly cells: readonly Cell[];
  readonly result: RowResult;
}

export interface Trial extends Scope {
  readonly reading: Reading;
  readonly recipe: Recipe;
  /** The reading's option words, after parsing. The direction `join` has none of them here, only its inner format. */
  readonly options: Options;
  /** The sampled rows that are not blank, including those that failed. */
  readonly convertedRows: readonly ConvertedRow[];
  /** How many rows were sampled, including blank ones. */
  readonly sampledCount: number;
}

/** Returns one cell for each of the table's sampled rows, or no cells if the column is empty. */
export function getColumnCells({ columns }: Table, column: number): readonly Cell[] {
  return columns.find((other) => other.column === column)?.cells ?? [];
}

/** Returns `''` for a column that has no header. */
export function getColumnHeader({ columns }: Table, column: number): string {
  return columns.find((other) => other.column === column)?.header ?? '';
}

/**
 * Returns a function that converts one row, given by its index in `table.sampledRows`. A date comes out as a serial
 * number, the days since 1899-12-30, whatever kind of result the reading asks for.
 */
export function createSampleConverter(
  reading: Reading,
  { table, host }: Pick<Scope, 'table' | 'host'>,
): (sampleIndex: number) => RowResult {
  return createSerialConverter(reading, (column) => getColumnCells(table, column), host);
}

/** Whether the row was refused, or has passed on an error such as #N/A from a source cell. */
export function hasFailed({ result }: ConvertedRow): boolean {
  return result instanceof Refusal || (typeof result === 'string' && isErrorText(result));
}

/** Converts the sampled rows that lie within `rows`. Returns a Refusal if one of the reading's options is invalid. */
export function tryReading(reading: Reading, { table, rows, host }: Scope): Trial | Refusal {
  const columns = reading.inputs.map(({ column }) => getColumnCells(table, column));
  const sampledRows = table.sampledRows.flatMap((row, index) =>
    isWithin(rows, row) ? [{ row, cells: columns.map((cells) => cells[index] ?? '') }] : [],
  );
  // Whether 03/04/2016 has the day or the month first is decided only from the rows that will be converted.
  const columnsInScope = columns.map((_, roleIndex) => sampledRows.map(({ cells }) => cells[roleIndex]));
  const recipe = toRecipe(reading);
  const converter = attempt(() => createRowConverter(recipe, host, createDayOrderGetter(columnsInScope)));
  if (converter instanceof Refusal) return converter;

  // A value that means "no date", such as the code 0, gives a blank result too. Its row is kept.
  const isBlankRow = ({ cells, result }: ConvertedRow): boolean => result === '' && isBlank(cells[0]);
  const convertedRows = sampledRows
    .map(({ row, cells }) => ({ row, cells, result: converter.convert(cells) }))
    .filter((converted) => !isBlankRow(converted));
  const { options } = converter;
  return { table, rows, host, reading, recipe, options, convertedRows, sampledCount: sampledRows.length };
}
