// The dates that a draft gives for the rows of its column, even while the draft is incomplete.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are its options. A column's context holds its finding (what the detection found in it)
// and its scope (the table and the rows to convert). A table's `sampledRows` are those that were read from the sheet.
import { Refusal } from '../../core';
import {
  createSerialReader,
  getColumnCells,
  getRowDate,
  isWithin,
  serialToRowDate,
  type Reading,
  type RowDate,
  type Scope,
} from '../../table';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { completeReading } from './complete-reading';
import { withOptions, type Draft } from './draft';
import { readTypedYear } from './draft-year';

/**
 * Returns the draft as a reading, whatever is being typed as an answer. If it is incomplete, the zone and the star's
 * position are left out, as they may be half typed.
 */
export function toUsableReading({ finding, scope }: ColumnContext, draft: Draft): Reading {
  const completed = completeReading({ ...draft, typed: undefined }, finding, scope);
  if (typeof completed !== 'string') return completed;
  const { direction, format, inputs, referenceDate } = draft;
  const words = { ...draft.words, zone: undefined, position: undefined };
  return { direction, format, inputs, referenceDate, words, year: readTypedYear(draft.year) };
}

/** Returns the date that a draft gives for one row. Undefined means that the row is blank or cannot be converted. */
export function findDraftDate(context: ColumnContext, draft: Draft, row: number): RowDate | undefined {
  const date = getRowDate(toUsableReading(context, draft), context.scope, row);
  return date instanceof Refusal ? undefined : date;
}

/** Returns the date of each sampled row in the scope, by the row's number. Rows that give no date are left out. */
export function readDatesByRow(reading: Reading, { table, rows, host }: Scope): Map<number, RowDate> {
  // A serial number is how a spreadsheet stores a date. The reader takes an index into the sampled rows.
  const readSerialNumber = createSerialReader(reading, (column) => getColumnCells(table, column), host);
  const datesByRow = new Map<number, RowDate>();
  table.sampledRows.forEach((row, index) => {
    const serialNumber = isWithin(rows, row) ? readSerialNumber(index) : undefined;
    if (serialNumber !== undefined) datesByRow.set(row, serialToRowDate(serialNumber));
  });
  return datesByRow;
}

/** Whether some date has a time other than midnight, before a time zone or a time scale such as TT shifts it. */
export function hasTimesOfDay(context: ColumnContext, draft: Draft): boolean {
  const { finding, scope } = context;
  const reading = toUsableReading(context, withOptions(draft, { zone: undefined, scale: undefined }));
  return cached(finding, ['times', reading, scope.rows], () =>
    Array.from(readDatesByRow(reading, scope).values()).some(({ ms }) => ms !== undefined),
  );
}
