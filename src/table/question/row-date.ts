// The date that a reading gives for one row of a table. A reading is a format with its options and its columns. A large
// table holds only a sample of its rows.
import { MS_PER_DAY, Refusal, SERIAL_EPOCH_DAY, normalizeMoment } from '../../core';
import { createSampleConverter, type Scope } from '../plan/trial';
import type { Reading } from '../recipe/reading';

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

/**
 * Returns the date of the row with this number in the sheet, or a Refusal that says why it cannot be converted. Returns
 * undefined if the row is blank, holds an error or was not sampled.
 */
export function getRowDate(reading: Reading, scope: Scope, row: number): RowDate | Refusal | undefined {
  const sampleIndex = scope.table.sampledRows.indexOf(row);
  if (sampleIndex === -1) return undefined;
  const convertToSerial = createSampleConverter(reading, scope);
  const result = convertToSerial(sampleIndex);
  if (typeof result === 'number') return serialToRowDate(result);
  return result instanceof Refusal ? result : undefined;
}
