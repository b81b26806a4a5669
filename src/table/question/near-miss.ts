// A near miss is a reading (a format with its options) that gives about the right day for the user's examples, but not
// the time that was typed. The sidebar shows what it does give, so that the user can correct the time.
// An example is a row whose date the user has typed. A timestamp is the number of milliseconds since 1899-12-30.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { findHighestScoring } from '../sheet/sampling';
import { hasTypedTime, toTimestamp } from './example';
import { serialToRowDate, type RowDate } from './row-date';
import { readTimestamps, type SearchContext } from './search-context';
import { MAX_OFFSET_MS, writeOffset } from './zones-and-scales';

export interface NearMiss {
  /** It has been given a time zone if that brings it close to the typed time. */
  readonly reading: Reading;
  /** The row of the example that the reading misses by most. */
  readonly row: number;
  /** What the reading gives for that row. */
  readonly date: RowDate;
}

interface MeasuredMiss extends NearMiss {
  /** The typed time minus the time that the reading gives. */
  readonly differenceMs: number;
}

/** People may remember or round a time wrongly by this much. */
const MAX_CLOSE_DIFFERENCE_MS = 15 * MS_PER_MINUTE;

/** Finds the typed time that the reading misses by most. Returns undefined if it converts none of their rows. */
function measureMiss(reading: Reading, context: SearchContext): MeasuredMiss | undefined {
  const misses = context.examples.filter(hasTypedTime).flatMap(({ index, date: typedDate }): MeasuredMiss[] => {
    const [timestamp] = readTimestamps(reading, [index], context);
    if (timestamp === undefined) return [];
    const row = context.table.sampledRows[index];
    const date = serialToRowDate(timestamp / MS_PER_DAY);
    return [{ reading, row, date, differenceMs: toTimestamp(typedDate) - timestamp }];
  });
  return findHighestScoring(misses, ({ differenceMs }) => Math.abs(differenceMs));
}

/** Measures a reading that has no zone again: in the spreadsheet's zone, and at the nearest whole hours from UTC. */
function measureInZones({ reading, date, differenceMs }: MeasuredMiss, context: SearchContext): MeasuredMiss[] {
  const givesTimeFromJulianValue = reading.direction === 'toDate' && date.ms !== undefined;
  const offsetMs = Math.round(differenceMs / MS_PER_HOUR) * MS_PER_HOUR;
  if (!givesTimeFromJulianValue || reading.words.zone || Math.abs(offsetMs) > MAX_OFFSET_MS) return [];
  const zones = [context.table.window.zoneName, writeOffset(offsetMs)];
  return zones.flatMap((zone) => measureMiss(withOptionWords(reading, { zone }), context) ?? []);
}

/**
 * Returns the first reading that is close to the typed times in some zone. If none is, it returns the first as it is.
 */
export function chooseNearMiss(likeliestFirst: readonly Reading[], context: SearchContext): NearMiss | undefined {
  const misses = likeliestFirst.flatMap((reading) => measureMiss(reading, context) ?? []);
  const inEachZone = misses.flatMap((miss) => [miss, ...measureInZones(miss, context)]);
  const closeMiss = inEachZone.find(({ differenceMs }) => Math.abs(differenceMs) <= MAX_CLOSE_DIFFERENCE_MS);
  const chosen: MeasuredMiss | undefined = closeMiss ?? misses[0];
  return chosen ? { reading: chosen.reading, row: chosen.row, date: chosen.date } : undefined;
}
