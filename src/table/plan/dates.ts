// The days that a reading gives, whatever kind of result is asked for: their span, and any that lie far from the rest.
import { GREGORIAN, Refusal, SERIAL_EPOCH_DAY, writeIsoDay } from '../../core';
import type { Reading } from '../recipe/reading';
import { hasFailed, tryReading, type Scope } from './trial';

export interface DatedRow {
  readonly row: number;
  /** Its Julian day number. */
  readonly day: number;
  /** As `2016-05-25`. */
  readonly date: string;
}

export interface DateSummary {
  /** The earliest and the latest, or one if they are the same; none if no value fits. */
  readonly ends: readonly string[];
  readonly failureCount: number;
  /** The farthest first. */
  readonly outliers: readonly DatedRow[];
}

type Day = Omit<DatedRow, 'date'>;

const MOST_STRAYS = 0.05;
const LEAST_GAP_DAYS = 5 * 365;
const GAP_IN_SPANS = 3;

/** The few days that a gap of five years, and of three times the span of the others, parts from the others. */
function straysAmong(inOrder: readonly Day[]): Day[] {
  if (inOrder.length < 3) return [];
  const middle = inOrder[inOrder.length >> 1].day;
  const farthestFirst = [...inOrder].sort((a, b) => Math.abs(b.day - middle) - Math.abs(a.day - middle));
  for (let count = Math.max(1, Math.floor(inOrder.length * MOST_STRAYS)); count > 0; count--) {
    const others = farthestFirst.slice(count).map(({ day }) => day);
    const [first, last] = [Math.min(...others), Math.max(...others)];
    const gap = Math.max(LEAST_GAP_DAYS, (last - first) * GAP_IN_SPANS);
    const strays = farthestFirst.slice(0, count);
    if (strays.every(({ day }) => day < first - gap || day > last + gap)) return strays;
  }
  return [];
}

/** The same reading, with a count of days for its result, and the day that this count calls 0. */
function asDayCount(reading: Reading): [Reading, dayZero: number] {
  const { direction, words } = reading;
  if (direction === 'toDate') return [{ ...reading, words: { ...words, result: 'serial' } }, SERIAL_EPOCH_DAY];
  const asWritten = { ...words, zone: undefined, scale: undefined, position: undefined };
  return [{ ...reading, direction: 'toJulian', format: 'JDN', words: asWritten }, 0];
}

export function summarizeDates(reading: Reading, scope: Scope): DateSummary {
  const [counting, dayZero] = asDayCount(reading);
  const trial = tryReading(counting, scope);
  if (trial instanceof Refusal) return { ends: [], failureCount: 0, outliers: [] };
  const days = trial.convertedRows
    .flatMap(({ row, result }) => (typeof result === 'number' ? [{ row, day: Math.floor(result) + dayZero }] : []))
    .sort((a, b) => a.day - b.day);
  const written = ({ day }: Day): string => writeIsoDay(day, trial.options.calendar ?? GREGORIAN);
  return {
    ends: Array.from(new Set([...days.slice(0, 1), ...days.slice(-1)].map(written))),
    failureCount: trial.convertedRows.filter(hasFailed).length,
    outliers: straysAmong(days).map((stray) => ({ ...stray, date: written(stray) })),
  };
}
