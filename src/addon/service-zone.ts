// A time zone whose offsets come from Google's service Utilities.formatDate.
// The service is slow, so this is only the fallback for a zone that Intl does not know.
import { CachedZone, refuse, type Zone } from '../core';

/** The service ignores offsets from before 1900. The extra week is for the cache, which also looks at nearby days. */
const FIRST_RELIABLE_INSTANT = Date.UTC(1900, 0, 7);

/** Almost every real zone differs from GMT at one of these instants. */
const TEST_INSTANTS = [Date.UTC(2020, 0, 1), Date.UTC(2020, 6, 1), Date.UTC(1960, 6, 1), Date.UTC(1905, 0, 1)];

/** Returns the zone's offset from UTC in milliseconds. */
function askServiceForOffset(zoneName: string, instant: number): number {
  // The service can print the offset itself, but without its seconds. So the offset is calculated from the clock time.
  const clockText = Utilities.formatDate(new Date(instant), zoneName, 'yyyy-MM-dd HH:mm:ss');
  return Date.parse(`${clockText.replace(' ', 'T')}Z`) - instant;
}

/** Returns undefined if the service is not available, or does not seem to know the name. */
export function createServiceZone(name: string): Zone | undefined {
  if (typeof Utilities === 'undefined') return undefined;
  const getOffset = (instant: number): number => askServiceForOffset(name, instant);

  // The service treats an unknown name as GMT, so a zone that never differs from GMT is probably a typing mistake.
  if (TEST_INSTANTS.every((instant) => getOffset(instant) === 0)) return undefined;

  const cachedZone = new CachedZone(name, getOffset);
  return {
    name,
    offsetAt(instant) {
      if (instant < FIRST_RELIABLE_INSTANT) throw refuse().noZoneData(name);
      return cachedZone.offsetAt(instant);
    },
  };
}
