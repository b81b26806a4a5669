// Finds the time zone or the time scale that explains why a reading's times differ from those of the examples.
// A reading is a format with its options. An example is a row whose date the user has typed. A time scale, such as TT
// or GPS, is a clock that runs some seconds ahead of UTC. A timestamp is the number of milliseconds since 1899-12-30.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, pad } from '../../core';
import { withOptionWords, type Reading } from '../recipe/reading';
import { toTimestamp } from './example';
import { fitsExamples, measureWorstError, readExampleRows, type SearchContext } from './search-context';

/** `UT` turns off the scale that a format such as BKJD has by default. */
const TIME_SCALES = ['UT', 'TT', 'TAI', 'GPS'];

/** Every zone's offset from UTC is a multiple of a quarter of an hour, and at most 14 hours. */
const OFFSET_STEP_MS = 15 * MS_PER_MINUTE;
export const MAX_OFFSET_MS = 14 * MS_PER_HOUR;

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
export function writeOffset(offsetMs: number): string {
  const minutes = Math.abs(offsetMs) / MS_PER_MINUTE;
  return `${offsetMs < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}:${pad(minutes % 60, 2)}`;
}

/**
 * Lists the zones that are worth trying, starting with the spreadsheet's own. If the typed times are a fixed offset
 * from UTC, the first example's offset follows. If their offsets differ by one hour, the zones with summer time follow
 * instead. `utcTimestamps` has the converted row of each example, without any zone.
 */
function listZonesToTry(utcTimestamps: readonly (number | undefined)[], { examples, table }: SearchContext): string[] {
  const offsets = examples.flatMap(({ date }, exampleIndex) => {
    const timestamp = utcTimestamps[exampleIndex];
    const hasTypedTime = date.ms !== undefined;
    if (!hasTypedTime || timestamp === undefined) return [];
    return [Math.round((toTimestamp(date) - timestamp) / OFFSET_STEP_MS) * OFFSET_STEP_MS];
  });
  const spreadsheetZone = table.window.zoneName;
  if (offsets.length === 0 || Math.abs(offsets[0]) > MAX_OFFSET_MS) return [spreadsheetZone];
  const showsSummerTime = Math.max(...offsets) - Math.min(...offsets) === MS_PER_HOUR;
  return [spreadsheetZone, ...(showsSummerTime ? COMMON_ZONES_WITH_SUMMER_TIME : [writeOffset(offsets[0])])];
}

/**
 * Returns the reading in the first of a few likely time zones that makes it fit the examples, or undefined if none
 * does. Only a reading from Julian values to dates gets a zone, because ordinary dates are compared as they are
 * written.
 */
export function addZone(reading: Reading, context: SearchContext): Reading | undefined {
  if (reading.direction !== 'toDate') return undefined;
  const timestamps = readExampleRows(withOptionWords(reading, { zone: undefined }), context);
  // Values that all fall on midnight are dates without a time, and a zone would invent one.
  if (timestamps.every((timestamp) => timestamp === undefined || timestamp % MS_PER_DAY === 0)) return undefined;
  return listZonesToTry(timestamps, context)
    .map((zone) => withOptionWords(reading, { zone }))
    .find((zoned) => fitsExamples(zoned, context));
}

/**
 * Returns the reading in the first time scale that makes every example exact. It is returned unchanged if it is exact
 * already, if no scale helps, if no time was typed with seconds, or if it reads ordinary dates.
 */
export function correctScale(reading: Reading, context: SearchContext): Reading {
  const hasSeconds = context.examples.some(({ date }) => date.hasSeconds);
  if (!hasSeconds || reading.direction !== 'toDate') return reading;
  const inEachScale = TIME_SCALES.map((scale) => withOptionWords(reading, { scale }));
  const isExact = (version: Reading): boolean => measureWorstError(version, context) === 0;
  return [reading, ...inEachScale].find(isExact) ?? reading;
}
