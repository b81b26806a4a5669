// A summary of the days that a reading gives: the earliest, the latest, and the outliers, which lie far from the rest.
// A reading is one way to interpret columns as dates: a format with its options. A scope is a table, with the rows to
// work on.
import { Refusal, SERIAL_EPOCH_DAY } from '../../core';
import { readCellNumber } from '../outline/cells';
import { withOptionWords, writeUnshifted, type Reading } from '../recipe/reading';
import { tryReading, type Scope } from './trial';

interface RowDay {
  readonly row: number;
  /** The Julian day number of the row's date. */
  readonly day: number;
  /** Whether the row's value is 0. In an outlier, that often means "no date". */
  readonly isZero: boolean;
}

export interface DateSummary {
  /** The Julian day numbers of the earliest and the latest date. They are absent if no row converts. */
  readonly firstDay?: number;
  readonly lastDay?: number;
  /** The rows whose dates lie far from the rest. Any zeros come first, and then the others, the farthest first. */
  readonly outliers: readonly RowDay[];
}

/** This share of the rows may be outliers. A short column may still have one. */
const OUTLIER_SHARE = 0.05;
/** An outlier is more than five years from the other days, and more than three times their span from first to last. */
const MIN_GAP_DAYS = 5 * 365;
const MIN_GAP_IN_SPANS = 3;

/** Returns the few days that a wide gap separates from all the others, the farthest first. */
function findFewFarDays(sortedDays: readonly RowDay[]): RowDay[] {
  if (sortedDays.length < 3) return [];
  const medianDay = sortedDays[Math.floor(sortedDays.length / 2)].day;
  const distanceFromMedian = ({ day }: RowDay): number => Math.abs(day - medianDay);
  const farthestFirst = [...sortedDays].sort((a, b) => distanceFromMedian(b) - distanceFromMedian(a));
  const maxCount = Math.max(1, Math.floor(sortedDays.length * OUTLIER_SHARE));
  // The largest group is tried first, because two outliers that lie close together would hide each other.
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

/**
 * Returns the rows that lie far from the rest. Zeros count however many they are, if they are more than five years from
 * every other date. They are set aside first, so that they cannot hide another outlier.
 */
function findOutliers(sortedDays: readonly RowDay[]): RowDay[] {
  const zeros = sortedDays.filter(({ isZero }) => isZero);
  const others = sortedDays.filter(({ isZero }) => !isZero);
  if (zeros.length === 0 || others.length === 0) return findFewFarDays(sortedDays);
  const areZerosFar = others.every(({ day }) => Math.abs(day - zeros[0].day) > MIN_GAP_DAYS);
  return areZerosFar ? [...zeros, ...findFewFarDays(others)] : findFewFarDays(sortedDays);
}

/**
 * Changes a reading so that its results count days. `dayZero` is the Julian day number that the result 0 stands for.
 */
function toDayCount(reading: Reading): { countingReading: Reading; dayZero: number } {
  const readsJulianValues = reading.direction === 'toDate';
  if (readsJulianValues) {
    // A serial number is how a spreadsheet stores a date: the days since 1899-12-30.
    return { countingReading: withOptionWords(reading, { result: 'serial' }), dayZero: SERIAL_EPOCH_DAY };
  }
  // JDN, the Julian day number, takes the day as it is written, even if the text names a time zone.
  return { countingReading: writeUnshifted(reading, 'JDN'), dayZero: 0 };
}

/** Summarizes the dates of the sampled rows, whatever kind of result the reading asks for. */
export function summarizeDates(reading: Reading, scope: Scope): DateSummary {
  const { countingReading, dayZero } = toDayCount(reading);
  const trial = tryReading(countingReading, scope);
  if (trial instanceof Refusal) return { outliers: [] };

  const sortedDays = trial.convertedRows
    .flatMap(({ row, cells: [valueCell], result }) => {
      if (typeof result !== 'number') return [];
      return [{ row, day: Math.floor(result) + dayZero, isZero: readCellNumber(valueCell) === 0 }];
    })
    .sort((a, b) => a.day - b.day);
  if (sortedDays.length === 0) return { outliers: [] };
  return {
    firstDay: sortedDays[0].day,
    lastDay: sortedDays[sortedDays.length - 1].day,
    outliers: findOutliers(sortedDays),
  };
}
