// A reading on trial, with the dates that it gives.
import { GREGORIAN, SERIAL_EPOCH_DAY, toCalendarDate, getFormat, type CalendarDate } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { createSerialReader, type SerialReader } from '../recipe/serials';

export interface Candidate {
  readonly reading: Reading;
  readonly dateAt: SerialReader;
  /** For one that comes of a ranked fit: how likely it is, and its days on the probed rows, in any year if it needs one. */
  readonly fit?: { readonly likelihood: number; readonly days: readonly number[] };
  /** The column that gives it its year. */
  readonly yearsFrom?: Column;
  /** Why the source of its year must be confirmed, by a witness or by the user. */
  readonly yearDoubt?: string;
  /** A doubt that no witness settles. */
  readonly caveat?: string;
}

export const takesWaterYear = ({ format }: Reading): boolean => format === 'water day';

export function candidateOf(reading: Reading, { columns }: Evidence): Candidate {
  function cellsOf(wanted: number): Column['cells'] {
    const column = columns.find((one) => one.column === wanted);
    // Many readings take their year from one column of dates, which is read only once for them all.
    const givesYear =
      column?.values.kind === 'dates' &&
      reading.inputs[1]?.role === 'year' &&
      reading.inputs[1].column === wanted &&
      !takesWaterYear(reading);
    return givesYear ? column.values.years() : (column?.cells ?? []);
  }
  return { reading, dateAt: createSerialReader(reading, cellsOf) };
}

/** The same candidate with further option words. */
export function withWords(candidate: Candidate, words: Reading['words'], evidence: Evidence): Candidate {
  const { reading } = candidate;
  return { ...candidate, ...candidateOf({ ...reading, words: { ...reading.words, ...words } }, evidence) };
}

/** The same candidate with days that run past the year, if that gives dates to more rows. */
export function rolledOver(candidate: Candidate, { values }: Column, evidence: Evidence): Candidate[] {
  const { reading, dateAt } = candidate;

  if (!getFormat(reading.format).allowsRollover || !liesWithin(values, -366, 732)) return [];
  const rolled = withWords(candidate, { rollover: 'rollover' }, evidence);
  const isOutside = (index: number): boolean => !(values.byRow[index] >= 1 && values.byRow[index] < 366);
  return values.filled.some(
    (index) => isOutside(index) && dateAt(index) === undefined && rolled.dateAt(index) !== undefined,
  )
    ? [rolled]
    : [];
}

export function valueReading({ column }: Column, format: string, words: Reading['words'] = {}): Reading {
  return { direction: 'toDate', format, words, inputs: [{ role: 'value', column }] };
}

export const needsYear = (format: string): boolean => getFormat(format).yearArgument === 'needed';

/** Near enough to rank readings and to bound them. */
export const yearOfSerial = (serial: number): number => 1900 + (serial - 2) / 365.2425;

export const calendarDateOf = (serial: number): CalendarDate =>
  toCalendarDate(GREGORIAN, SERIAL_EPOCH_DAY + Math.floor(serial));

/** Whether two readings stay within so many days of each other on these rows. */
export function liesNear(one: Candidate, other: Candidate, indexes: readonly number[], days: number): boolean {
  const gaps = indexes.map((index) => Math.abs((one.dateAt(index) ?? NaN) - (other.dateAt(index) ?? NaN)));
  return gaps.some((gap) => gap < days) && !gaps.some((gap) => gap >= days);
}

const SAME_MOMENT = 1e-8;

/** Readings that give the same dates are one. Those that still lack their year are told apart by their words. */
export function distinct(candidates: readonly Candidate[], indexes: readonly number[], most = Infinity): Candidate[] {
  const areSame = (one: Candidate, other: Candidate): boolean => {
    const isAlike = needsYear(one.reading.format) === needsYear(other.reading.format);
    if (isAlike && one.fit?.days.some((day, at) => Math.abs(day - (other.fit?.days[at] ?? day)) > 0)) return false;
    const agree = indexes.every((index) => {
      const [a, b] = [one.dateAt(index), other.dateAt(index)];
      return a === b || Math.abs((a ?? NaN) - (b ?? NaN)) < SAME_MOMENT;
    });
    const givesDates = (): boolean => indexes.some((index) => one.dateAt(index) !== undefined);
    return agree && (givesDates() || JSON.stringify(one.reading) === JSON.stringify(other.reading));
  };
  const kept: Candidate[] = [];
  for (const next of candidates) if (kept.length < most && !kept.some((one) => areSame(one, next))) kept.push(next);
  return kept;
}
