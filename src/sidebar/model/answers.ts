// What the sidebar's questions have in common: a few answers, each of which leads to a draft.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import { getColumnCells, type Table } from '../../table';
import type { Draft } from './draft';
import { showSourceCells } from './show-dates';

export interface Answer {
  /** What the user can recognise: a date such as `2 May 2024`, or a code such as `24060`. */
  readonly headline: string;
  /** The format that gives it, in everyday words. */
  readonly description: string;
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

/** Writes what some columns hold in one of the sampled rows. */
export function showRowCells(table: Table, columns: readonly number[], row: number): string {
  const index = table.sampledRows.indexOf(row);
  return showSourceCells(columns.map((column) => getColumnCells(table, column)[index] ?? ''));
}
