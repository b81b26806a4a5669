// On how many rows a witness and a reading give the same date.
import { MS_PER_SECOND, getFormat } from '../../core';
import { columnLetter } from '../sheet/a1';
import type { Column, Evidence } from '../evidence/evidence';
import { calendarDateOf, needsYear, type Candidate } from '../readings/candidate';
import { sampleEvenly } from '../sheet/sampling';
import { AGREES, DECIMAL_YEAR_SLACK_DAYS, LEAST_ROWS, MOST_ROWS_COUNTED } from './thresholds';
import { isOrdinary, type Witness } from './witness';

export type Closeness = (date: number, witnessed: number) => boolean;

const HOUR = 1 / 24 + 1e-6;
const MINUTE = 1 / 1440 + 1e-6;
const DAYS_IN_CENTURY = 36_524;
/** So that a time a moment before midnight, by rounding, falls on the next day. */
export const dayOf = (serial: number): number => Math.floor(serial + 1e-8);

export const sameHour: Closeness = (a, b) => Math.abs(a - b) <= HOUR;
export const sameMinute: Closeness = (a, b) => Math.abs(a - b) <= MINUTE;
/** As near as a difference of zone, or of counting from 0, would leave them. */
export const nextDoor: Closeness = (a, b) => Math.abs(dayOf(a) - dayOf(b)) <= 1;
export const aYearApart: Closeness = (a, b) => Math.abs(Math.abs(dayOf(a) - dayOf(b)) - 365.5) < 1;

function centuriesApart(a: number, b: number): boolean {
  if (Math.abs(a - b) < DAYS_IN_CENTURY - 1) return false;
  const [one, other] = [a, b].map(calendarDateOf);
  return one.month === other.month && one.day === other.day && (one.year - other.year) % 100 === 0;
}

export const hasTimes = ({ dateAt }: Pick<Witness, 'dateAt'>, indexes: readonly number[]): boolean =>
  indexes.some((index) => (dateAt(index) ?? 0) % 1 !== 0);

/** When a reading and a witness give the same date. */
function sameDateFor({ reading }: Candidate, witness: Witness, { values }: Column): Closeness {
  if ([reading, witness.reading].some(({ format }) => format === 'decimal year'))
    return (a, b) => Math.abs(a - b) <= DECIMAL_YEAR_SLACK_DAYS;
  // A count of seconds is in UTC, and the date beside it often local. No rival count is that near.
  if ((getFormat(reading.format).unitMs ?? Infinity) <= MS_PER_SECOND)
    return (a, b) => a > dayOf(b) - 0.6 && a < dayOf(b) + 1.6;
  // An ordinary date may have been typed with two digits of its year, so it is no witness against a stated century.
  const statesCentury =
    isOrdinary(witness) &&
    (needsYear(reading.format) ? !reading.words.shortYear : getFormat(reading.format).layout?.letters.includes('YYYY'));
  // A logger's day ends with hour 24.
  const endsAtMidnight = values.isWhole && hasTimes(witness, values.probe);
  return (a, b) =>
    dayOf(a) === dayOf(b) ||
    sameHour(a, b) ||
    (endsAtMidnight && b === a + 1) ||
    (statesCentury === true && centuriesApart(a, b));
}

export interface Testimony {
  readonly candidate: Candidate;
  readonly witness: Witness;
  readonly agreeing: number;
  readonly compared: number;
  readonly share: number;
  readonly isSample: boolean;
}

/** A format is right on all rows or on few, which a sample shows. A year from elsewhere may be wrong on a single one. */
function rowsToCount(
  witness: Witness,
  { reading, yearsFrom }: Candidate,
  { values: { filled } }: Column,
): readonly number[] {
  const sample = sampleEvenly(filled, MOST_ROWS_COUNTED);
  if (!needsYear(reading.format)) return sample;
  if (!yearsFrom || !isOrdinary(witness)) return filled;
  const [own, witnessed] = [yearsFrom, witness.columns[0]].map(({ values }) => values.years());
  return Array.from(new Set([...sample, ...filled.filter((index) => Math.abs(own[index] - witnessed[index]) > 0)]));
}

/** On a few rows of the column, or on enough to be sure. */
export function testimony(
  witness: Witness,
  candidate: Candidate,
  column: Column,
  rows: 'probe' | 'filled',
  agree = sameDateFor(candidate, witness, column),
): Testimony {
  const indexes = rows === 'probe' ? column.values.probe : rowsToCount(witness, candidate, column);
  let [agreeing, compared] = [0, 0];
  for (const index of indexes) {
    const witnessed = witness.dateAt(index);
    if (witnessed === undefined) continue;
    const date = candidate.dateAt(index);
    compared++;
    if (date !== undefined && agree(date, witnessed)) agreeing++;
  }
  const isEnough = compared >= Math.min(LEAST_ROWS, indexes.length / 2);
  return {
    candidate,
    witness,
    agreeing,
    compared,
    share: isEnough ? agreeing / Math.max(1, compared) : 0,
    isSample: indexes.length < column.values.filled.length,
  };
}

function onRows(count: number, { witness, compared, isSample }: Testimony, evidence: Evidence): string {
  const letters = witness.columns.map(({ column }) => columnLetter(column));
  const rows = `${isSample || evidence.isSample ? 'sampled ' : ''}${compared === 1 ? 'row' : 'rows'}`;
  return `${letters.length === 1 ? 'column' : 'columns'} ${letters.join(', ')} on ${count} of ${compared} ${rows}`;
}

/** "with column A on 150 of 150 rows" */
export const agreementOf = (heard: Testimony, evidence: Evidence): string =>
  `with ${onRows(heard.agreeing, heard, evidence)}`;

/** "from column A on 21 of 48 rows" */
export const differenceOf = (heard: Testimony, evidence: Evidence): string =>
  `from ${onRows(heard.compared - heard.agreeing, heard, evidence)}`;

/** A reading with a caveat gives way to any other that agrees. */
export const worthOf = ({ candidate, share }: Testimony): number =>
  candidate.caveat ? Math.min(share, AGREES) - 1e-6 : share;
