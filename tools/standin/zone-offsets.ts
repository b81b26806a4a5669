// Finds the offsets of time zones from UTC, as Sheets may see them. An instant is in milliseconds since 1970 UTC.
// It is built on luxon, and shares no code with the add-on, so that it can reveal the add-on's mistakes.
import { FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import type { Behaviour } from './behaviour';

// Under jest each look-up of a global is slow, and these are used for every cell.
const { floor, round } = Math;

const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 24 * MS_PER_HOUR;
const START_OF_1900 = Date.UTC(1900, 0, 1);
const START_OF_2023 = Date.UTC(2023, 0, 1);
/** What is added to each offset from 2023 on, to imitate a Sheets that has missed a change in a zone's rules. */
const RECENT_SHIFTS = { intl: 0, hourAhead: MS_PER_HOUR, hourBehind: -MS_PER_HOUR };

interface CachedZone {
  readonly zone: Zone;
  /** The offset for each day since 1970 that was asked about. It is undefined for a day in which the offset changes. */
  readonly offsetsByDay: Map<number, number | undefined>;
}

const cachedZones = new Map<string, CachedZone>();

/** As Java does, it accepts names such as GMT-07:00, and takes an unknown or empty name for GMT. */
function parseZoneName(name: string): Zone {
  if (IANAZone.isValidZone(name)) return IANAZone.create(name);
  return FixedOffsetZone.parseSpecifier(name.replace(/^GMT/, 'UTC')) ?? FixedOffsetZone.utcInstance;
}

function getCachedZone(name: string): CachedZone {
  let cachedZone = cachedZones.get(name);
  if (!cachedZone) {
    cachedZone = { zone: parseZoneName(name), offsetsByDay: new Map() };
    cachedZones.set(name, cachedZone);
  }
  return cachedZone;
}

/** luxon gives minutes with a fraction. The result is in milliseconds, rounded to a whole second. */
function askLuxonForOffset(zone: Zone, instant: number): number {
  return round(zone.offset(instant) * 60) * 1000;
}

/** Standard time has the smaller of the offsets in January and July, in either hemisphere. */
function getStandardOffset(zone: Zone): number {
  return Math.min(askLuxonForOffset(zone, Date.UTC(2020, 0, 1)), askLuxonForOffset(zone, Date.UTC(2020, 6, 1)));
}

/**
 * Replaces askLuxonForOffset, which is too slow to call for every cell. If a UTC day starts and ends with the same
 * offset, that is kept for the whole day.
 */
function getOffsetThroughCache({ zone, offsetsByDay }: CachedZone, instant: number): number {
  const day = floor(instant / MS_PER_DAY);
  if (!offsetsByDay.has(day)) {
    const offsetAtStart = askLuxonForOffset(zone, day * MS_PER_DAY);
    const offsetAtEnd = offsetsByDay.get(day + 1) ?? askLuxonForOffset(zone, (day + 1) * MS_PER_DAY);
    offsetsByDay.set(day, offsetAtStart === offsetAtEnd ? offsetAtStart : undefined);
  }
  return offsetsByDay.get(day) ?? askLuxonForOffset(zone, instant);
}

/**
 * Returns the milliseconds by which the zone's clocks are ahead of UTC at this instant. With `oldOffsets: 'standard'`,
 * an instant before 1900 gets the zone's modern standard time, as in Java.
 */
export function getZoneOffset(
  zoneName: string,
  instant: number,
  { oldOffsets, recentOffsets }: Pick<Behaviour, 'oldOffsets' | 'recentOffsets'>,
): number {
  const cachedZone = getCachedZone(zoneName);
  if (oldOffsets === 'standard' && instant < START_OF_1900) return getStandardOffset(cachedZone.zone);
  const hasFixedOffset = cachedZone.zone.isUniversal;
  const shift = instant >= START_OF_2023 && !hasFixedOffset ? RECENT_SHIFTS[recentOffsets] : 0;
  return getOffsetThroughCache(cachedZone, instant) + shift;
}
