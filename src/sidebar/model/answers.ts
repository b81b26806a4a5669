// What the sidebar's questions have in common: a few answers, each of which leads to a draft.
// A draft is the format, the options and the columns that the user is choosing for one date column.
import { getColumnCells, type Table } from '../../table';
import type { Draft } from './draft';
import { showSourceCells } from './show-dates';

export interface Answer {
  /** What the user can recognise: a date such as `2 May 2024`, or a code such as `24060`. */
  readonly headline: string;
  /** The format that gives it, in everyday words. */
  readonly description: string;
  /** What tells it from another answer with the same headline, such as "Row 5: 192 is 11 Jul 2027". */
  readonly differences?: readonly string[];
  readonly isChosen: boolean;
  /** The draft that results from choosing it. */
  readonly draft: Draft;
}

/** Why something that the user typed cannot be used. */
export interface AnswerError {
  readonly error: string;
  /** Whether it disagrees only with what the user said about another row. */
  readonly conflictsWithEarlierAnswer?: boolean;
}

/**
 * Writes what some columns hold in a row, such as `193, 2015`. The text is empty unless the row is one of the table's
 * `sampledRows`, which are those that were read from the sheet. A column has one cell for each of those.
 */
export function showRowCells(table: Table, columns: readonly number[], row: number): string {
  const index = table.sampledRows.indexOf(row);
  return showSourceCells(columns.map((column) => getColumnCells(table, column)[index] ?? ''));
}
