// What a reading makes of the sampled rows. It uses the job's own converter, so the page cannot promise otherwise.
import {
  Refusal,
  findCommonDayOrder,
  attempt,
  isBlank,
  isErrorText,
  once,
  type Cell,
  type Host,
  type Options,
} from '../../core';
import { type Table } from '../finding';
import { toRecipe, type Reading } from '../recipe/reading';
import { createRowConverter, type Recipe, type RowResult } from '../recipe/recipe';
import { isWithin, type Span } from '../sheet/window';

/** Some rows of a table, and the spreadsheet's zones. */
export interface Scope {
  readonly table: Table;
  /** All of the table's data, or a selected part of it. */
  readonly rows: Span;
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
  readonly options: Options;
  /** The sampled rows that are not blank. */
  readonly convertedRows: readonly ConvertedRow[];
  /** How many rows were sampled, blank ones too. */
  readonly sampledCount: number;
}

export function getColumnCells({ columns }: Table, column: number): readonly Cell[] {
  return columns.find((other) => other.column === column)?.cells ?? [];
}

/** A refusal, or an error that a source cell passes on. */
export function hasFailed({ result }: ConvertedRow): boolean {
  return result instanceof Refusal || (typeof result === 'string' && isErrorText(result));
}

/** Or the refusal of one of its words. */
export function tryReading(reading: Reading, { table, rows, host }: Scope): Trial | Refusal {
  const columns = reading.inputs.map(({ column }) => getColumnCells(table, column));
  const sampled = table.sampledRows.flatMap((row, index) =>
    isWithin(rows, row) ? [{ row, cells: columns.map((cells) => cells[index] ?? '') }] : [],
  );
  const recipe = toRecipe(reading);
  const order = once(() => findCommonDayOrder([sampled.map(({ cells }) => cells[0])]));
  const converter = attempt(() => createRowConverter(recipe, host, order));
  if (converter instanceof Refusal) return converter;
  const tried = sampled
    .map(({ row, cells }) => ({ row, cells, result: converter.convert(cells) }))
    .filter(({ cells, result }) => result !== '' || !isBlank(cells[0]));
  return {
    table,
    rows,
    host,
    reading,
    recipe,
    options: converter.options,
    convertedRows: tried,
    sampledCount: sampled.length,
  };
}
