// A summary of the days that a reading gives: the earliest, the latest, and any that lie far from the rest.
import { Refusal, SERIAL_EPOCH_DAY } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { tryReading, type Scope } from './trial';

export interface RowDay {
  readonly row: number;
  /** The Julian day number of the row's date. */
  readonly day: number;
}

export interface DateSummary {
  /** The Julian day numbers of the earliest and the latest date. They are absent if no row converts. */
  readonly firstDay?: number;
  readonly lastDay?: number;
  /** The rows whose dates lie far from the rest, the farthest first. */
  readonly outliers: readonly RowDay[];
}

const MAX_OUTLIER_SHARE = 0.05;
/** An outlier is at least five years from the other days, and also three times as far as they are from each other. */
const MIN_GAP_DAYS = 5 * 365;
const MIN_GAP_IN_SPANS = 3;

/** Returns the few days that a wide gap separates from all the others, the farthest first. */
function findOutliers(sortedDays: readonly RowDay[]): RowDay[] {
  if (sortedDays.length < 3) return [];
  const medianDay = sortedDays[Math.floor(sortedDays.length / 2)].day;
  const distanceFromMedian = ({ day }: RowDay): number => Math.abs(day - medianDay);
  const farthestFirst = [...sortedDays].sort((a, b) => distanceFromMedian(b) - distanceFromMedian(a));
  const maxCount = Math.max(1, Math.floor(sortedDays.length * MAX_OUTLIER_SHARE));
  for (let count = maxCount; count > 0; count--) {
    const otherDays = farthestFirst.slice(count).map(({ day }) => day);
    const earliest = Math.min(...otherDays);
    const latest = Math.max(...otherDays);
    const minGap = Math.max(MIN_GAP_DAYS, (latest - earliest) * MIN_GAP_IN_SPANS);
    const suspects = farthestFirst.slice(0, count);
    if (suspects.every(({ day }) => day < earliest - minGap || day > latest + minGap)) return suspects;
  }
  return [];
}

/** Changes a reading so that its results count days. `dayZero` is the Julian day number that the result 0 stands for. */
function toDayCount(reading: Reading): { countingReading: Reading; dayZero: number } {
  if (reading.direction === 'toDate') {
    return { countingReading: withOptionWords(reading, { result: 'serial' }), dayZero: SERIAL_EPOCH_DAY };
  }
  const asWritten = withOptionWords(reading, { zone: undefined, scale: undefined, position: undefined });
  return { countingReading: { ...asWritten, direction: 'toJulian', format: 'JDN' }, dayZero: 0 };
}

/** Summarizes the dates of the sampled rows, whatever kind of result the reading asks for. */
export function summarizeDates(reading: Reading, scope: Scope): DateSummary {
  const { countingReading, dayZero } = toDayCount(reading);
  const trial = tryReading(countingReading, scope);
  if (trial instanceof Refusal) return { outliers: [] };

  const sortedDays = trial.convertedRows
    .flatMap(({ row, result }) => (typeof result === 'number' ? [{ row, day: Math.floor(result) + dayZero }] : []))
    .sort((a, b) => a.day - b.day);
  if (sortedDays.length === 0) return { outliers: [] };
  return {
    firstDay: sortedDays[0].day,
    lastDay: sortedDays[sortedDays.length - 1].day,
    outliers: findOutliers(sortedDays),
  };
}
