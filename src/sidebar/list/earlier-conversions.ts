// What earlier conversions mean for a table: which columns have been converted, and which columns hold results.
// A "finding" is what was detected about one column, or about a few columns that together hold one date.
import type { FinishedConversion } from '../../addon/protocol';
import { isBlank } from '../../core';
import { getColumnCells, isWithin, type Finding, type Span, type Table } from '../../table';
import { nameColumns } from './column-names';

export interface ColumnHistory {
  /** The conversions that read this column, newest first. */
  readonly conversions: readonly FinishedConversion[];
  /** The conversion that created this column, if the column holds results. */
  readonly createdBy?: FinishedConversion;
}

/** Keeps the conversions that have results in this table. Another table may lie above or below it, in the same columns. */
export function keepConversionsInTable(conversions: readonly FinishedConversion[], table: Table): FinishedConversion[] {
  const filledColumns = new Set(table.columns.map(({ column }) => column));
  return conversions.filter(({ resultColumns }) => resultColumns.some((column) => filledColumns.has(column)));
}

export function findColumnHistory({ columns }: Finding, conversions: readonly FinishedConversion[]): ColumnHistory {
  return {
    // The first source holds the value. Any others only add a year or a time, and do not count as converted.
    conversions: conversions.filter(({ sourceColumns }) => columns.includes(sourceColumns[0])),
    createdBy: conversions.find(({ resultColumns }) => resultColumns.includes(columns[0])),
  };
}

/** Whether an earlier conversion included all these rows: it converted the whole column, or a part that contains them. */
export function coversRows(conversion: FinishedConversion, rows: Span): boolean {
  return !conversion.isPart || (isWithin(conversion.rows, rows.first) && isWithin(conversion.rows, rows.last));
}

/** For example "Converted: see column D", or "Result of column C". It is undefined for a column with no history. */
export function describeHistory({ conversions, createdBy }: ColumnHistory): string | undefined {
  if (conversions.length > 0) {
    const results = nameColumns(conversions.flatMap(({ resultColumns }) => resultColumns));
    const isOnlyPartly = conversions.every(({ isPart }) => isPart);
    return `${isOnlyPartly ? 'Partly converted' : 'Converted'}: see ${results}`;
  }
  if (!createdBy) return undefined;
  const [source] = createdBy.sourceColumns;
  return source === undefined ? 'Result of an earlier conversion' : `Result of ${nameColumns([source])}`;
}

/**
 * Whether a row under the column's latest full conversion has a value but no result. Only the rows that were read from
 * the sheet are checked, which are the table's `sampledRows`.
 */
export function hasNewRowsWithoutResult({ conversions }: ColumnHistory, table: Table): boolean {
  const latest = conversions.find(({ isPart }) => !isPart);
  if (!latest) return false;
  const sourceCells = getColumnCells(table, latest.sourceColumns[0]);
  const resultCells = getColumnCells(table, latest.resultColumns[0]);
  return table.sampledRows.some(
    (row, index) => row > latest.rows.last && !isBlank(sourceCells[index] ?? '') && isBlank(resultCells[index] ?? ''),
  );
}
