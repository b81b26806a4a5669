// Provides named time zones, such as Europe/Paris, from the data in the JavaScript engine's `Intl` object.
// An instant is a count of milliseconds since 1970-01-01 in UTC. An offset is how far a zone's clocks are ahead of UTC.
import { once } from '../once';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, modulo } from './moment';
import { CachedZone, type Zone } from './zone';

const MS_PER_WEEK = 7 * MS_PER_DAY;
/** 1970-01-01 was a Thursday. */
const WEEKDAYS_FROM_1970 = ['Thu', 'Fri', 'Sat', 'Sun', 'Mon', 'Tue', 'Wed'];
/** Liberia's clocks were 44 minutes and 30 seconds behind UTC in 1970. */
const MONROVIA_OFFSET_IN_1970 = -(44 * MS_PER_MINUTE + 30 * MS_PER_SECOND);

/**
 * Creates a formatter that prints text such as `Thu 14:30:05`.
 * Returns undefined if the engine does not know the zone.
 */
function createFormatter(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      weekday: 'short',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      hour12: false,
    });
  } catch {
    return undefined;
  }
}

/**
 * Returns the offset in milliseconds at an instant, which must be a whole second. It compares the printed weekday and
 * time, such as `Thu 14:30:05`, with the instant, because older engines cannot print an offset.
 */
function findOffset(formatter: Intl.DateTimeFormat, instant: number): number {
  const [, weekday, hour, minute, second] = /(\w{3})\D+(\d+):(\d+):(\d+)/.exec(formatter.format(instant)) ?? [];
  // Some engines print midnight as hour 24.
  const msSinceThursday =
    WEEKDAYS_FROM_1970.indexOf(weekday) * MS_PER_DAY +
    (Number(hour) % 24) * MS_PER_HOUR +
    Number(minute) * MS_PER_MINUTE +
    Number(second) * MS_PER_SECOND;
  // The difference is the offset plus some whole weeks, which the remainder removes.
  const halfWeek = MS_PER_WEEK / 2;
  return modulo(msSinceThursday - instant + halfWeek, MS_PER_WEEK) - halfWeek;
}

/** Google does not promise that Apps Script has zone data, so one unusual offset is tested first. */
const hasZoneData = once((): boolean => {
  const formatter = createFormatter('Africa/Monrovia');
  return formatter !== undefined && findOffset(formatter, 0) === MONROVIA_OFFSET_IN_1970;
});

const getZonesByName = once(() => new Map<string, Zone>());

/** Returns the zone with this name, in any letter case. Returns undefined if the engine does not know it. */
export function intlZone(name: string): Zone | undefined {
  const key = name.toLowerCase();
  const cachedZone = getZonesByName().get(key);
  if (cachedZone) return cachedZone;

  const formatter = hasZoneData() ? createFormatter(name) : undefined;
  if (!formatter) return undefined;
  const zone = new CachedZone(name, (instant) => findOffset(formatter, instant));
  getZonesByName().set(key, zone);
  return zone;
}

/** Lists the names of all zones. The list is empty if the engine cannot list them. */
export function intlZoneNames(): string[] {
  if (!hasZoneData()) return [];
  const newerIntl = Intl as { supportedValuesOf?: (key: 'timeZone') => string[] };
  return newerIntl.supportedValuesOf?.('timeZone') ?? [];
}
