// The date that a reading gives for one row of a table.
import { MS_PER_DAY, Refusal, SERIAL_EPOCH_DAY, normalizeMoment } from '../../core';
import { getColumnCells, type Scope } from '../plan/trial';
import type { Reading } from '../recipe/reading';
import { createSerialConverter } from '../recipe/serials';

export interface RowDate {
  /** The Julian day number. 29 February 2024 is 2460370. */
  readonly day: number;
  /** The time of day, in milliseconds after midnight. It is absent for a date without a time. */
  readonly ms?: number;
}

/** Converts a spreadsheet's serial number, which counts days from 1899-12-30. Midnight counts as having no time. */
export function serialToRowDate(serial: number): RowDate {
  const { day, ms } = normalizeMoment(SERIAL_EPOCH_DAY, Math.round(serial * MS_PER_DAY));
  return ms === 0 ? { day } : { day, ms };
}

/** Returns a Refusal if the row cannot be converted. Returns undefined if it is blank, holds an error or was not sampled. */
export function getRowDate(reading: Reading, { table, host }: Scope, row: number): RowDate | Refusal | undefined {
  const convert = createSerialConverter(reading, (column) => getColumnCells(table, column), host);
  const result = convert(table.sampledRows.indexOf(row));
  if (typeof result === 'number') return serialToRowDate(result);
  return result instanceof Refusal ? result : undefined;
}
