// Finds the time zone or the time scale that explains why a reading's times differ from those that the user typed.
// A time scale, such as TT or GPS, is a clock that runs some seconds ahead of UTC.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, pad } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { toTimestamp } from './example';
import { fitsExamples, measureWorstError, readExampleRows, type SearchContext } from './search-context';

/** `UT` turns off the scale that a format such as BKJD has by default. */
const SCALES = ['UT', 'TT', 'TAI', 'GPS'];

/** Every zone's offset from UTC is a multiple of a quarter of an hour, and at most 14 hours. */
const OFFSET_STEP_MS = 15 * MS_PER_MINUTE;
const MAX_OFFSET_MS = 14 * MS_PER_HOUR;

/** No fixed offset fits one example in winter and one in summer. Trying all 400 zones would take too long. */
const COMMON_ZONES_WITH_SUMMER_TIME = [
  'America/Los_Angeles',
  'America/Denver',
  'America/Chicago',
  'America/New_York',
  'Europe/London',
  'Europe/Paris',
  'Europe/Athens',
  'Australia/Sydney',
  'Pacific/Auckland',
];

/** Writes an offset from UTC as an option word, such as `+05:30`. */
function writeOffset(offsetMs: number): string {
  const minutes = Math.abs(offsetMs) / MS_PER_MINUTE;
  return `${offsetMs < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}:${pad(minutes % 60, 2)}`;
}

/** Lists the zones that are worth trying: the spreadsheet's own, and those that the typed times point to. */
function listZonesToTry(timestamps: readonly (number | undefined)[], { examples, table }: SearchContext): string[] {
  const offsets = examples.flatMap(({ date }, position) => {
    const timestamp = timestamps[position];
    if (date.ms === undefined || timestamp === undefined) return [];
    return [Math.round((toTimestamp(date) - timestamp) / OFFSET_STEP_MS) * OFFSET_STEP_MS];
  });
  const ownZone = table.window.zoneName;
  if (offsets.length === 0 || Math.abs(offsets[0]) > MAX_OFFSET_MS) return [ownZone];
  const showsSummerTime = Math.max(...offsets) - Math.min(...offsets) === MS_PER_HOUR;
  return [ownZone, ...(showsSummerTime ? COMMON_ZONES_WITH_SUMMER_TIME : [writeOffset(offsets[0])])];
}

/** Returns the reading in the first time zone that makes it fit the examples, or undefined if there is none. */
export function addZone(reading: Reading, context: SearchContext): Reading | undefined {
  if (reading.direction !== 'toDate') return undefined;
  const timestamps = readExampleRows(withOptionWords(reading, { zone: undefined }), context);
  // Values that all fall on midnight are dates without a time, and a zone would invent one.
  if (timestamps.every((timestamp) => timestamp === undefined || timestamp % MS_PER_DAY === 0)) return undefined;
  return listZonesToTry(timestamps, context)
    .map((zone) => withOptionWords(reading, { zone }))
    .find((zoned) => fitsExamples(zoned, context));
}

/** Returns the reading in the time scale that makes a time typed with seconds exact. If none does, returns it unchanged. */
export function correctScale(reading: Reading, context: SearchContext): Reading {
  const hasSeconds = context.examples.some(({ date }) => date.hasSeconds);
  if (!hasSeconds || reading.direction !== 'toDate') return reading;
  const inEachScale = SCALES.map((scale) => withOptionWords(reading, { scale }));
  return [reading, ...inEachScale].find((scaled) => measureWorstError(scaled, context) === 0) ?? reading;
}
