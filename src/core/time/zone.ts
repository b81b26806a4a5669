// Time zones. An offset is the number of milliseconds by which a zone's clocks are ahead of UTC.
// An instant is a count of milliseconds since 1970-01-01 in UTC. `clockMs` is the same count for the time that the
// zone's clocks show, so it is the instant plus the offset.
import { refuse } from '../messages/refuse';
import { DAYS_IN_400_GREGORIAN_YEARS } from './calendar';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './moment';

export interface Zone {
  readonly name: string;
  offsetAt(instant: number): number;
}

export const UTC: Zone = { name: 'UTC', offsetAt: () => 0 };

export const LARGEST_OFFSET = 18 * MS_PER_HOUR;

/** Matches `Z`, `UTC`, `GMT`, `Etc/UTC` and `Etc/GMT`, in any letter case. */
const NAME_OF_UTC = /^(?:z|(?:etc\/)?(?:utc|gmt))$/i;
/** Matches `+05:30`, `-0400`, `UTC-5` and `-04:56:02`. Its groups are the sign, hours, minutes and seconds. */
const SIGNED_OFFSET = /^(?:(?:utc?|gmt) ?)?([+-]) ?(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/i;

/**
 * Reads an offset such as `+05:30`, `UTC-5` or `Z` as milliseconds. Returns undefined for other text, or beyond 18
 * hours.
 */
export function readOffset(text: string): number | undefined {
  if (NAME_OF_UTC.test(text)) return 0;
  const match = SIGNED_OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = '0', seconds = '0'] = match;
  const size = Number(hours) * MS_PER_HOUR + Number(minutes) * MS_PER_MINUTE + Number(seconds) * MS_PER_SECOND;
  if (size > LARGEST_OFFSET) return undefined;
  // `-size` would turn `-00:00` into JavaScript's negative zero.
  return sign === '-' ? 0 - size : size;
}

/** Returns a zone whose offset never changes, for a name such as `+05:30`. Returns undefined for any other name. */
export function fixedZone(name: string): Zone | undefined {
  const offset = readOffset(name);
  if (offset === undefined) return undefined;
  return offset === 0 ? UTC : { name, offsetAt: () => offset };
}

/** Returns a placeholder for a zone whose data is missing. It throws a refusal only when a value needs its offset. */
export function unknownZone(name: string): Zone {
  return {
    name,
    offsetAt() {
      throw refuse().noZoneData(name);
    },
  };
}

/**
 * Returns the offset that applies when the zone's clocks show this time. If they show it twice, the first time counts.
 * Returns undefined if the clocks skip this time, as they do when summer time starts.
 */
export function offsetForClock(zone: Zone, clockMs: number): number | undefined {
  // No offset is as large as a day, so these two instants lie before and after the one that is sought.
  const earlierOffset = zone.offsetAt(clockMs - MS_PER_DAY);
  const laterOffset = zone.offsetAt(clockMs + MS_PER_DAY);
  if (earlierOffset === laterOffset) return earlierOffset;
  if (zone.offsetAt(clockMs - earlierOffset) === earlierOffset) return earlierOffset;
  if (zone.offsetAt(clockMs - laterOffset) === laterOffset) return laterOffset;
  return undefined;
}

/** Returns the milliseconds by which the clocks jump forward in the two days before or after this time, or else 0. */
export function measureClockGapNear(zone: Zone, clockMs: number): number {
  const earlierOffset = zone.offsetAt(clockMs - 2 * MS_PER_DAY);
  const laterOffset = zone.offsetAt(clockMs + 2 * MS_PER_DAY);
  return Math.max(0, laterOffset - earlierOffset);
}

/**
 * The cache divides time into intervals of this length. No zone has changed its offset twice within four days: the
 * closest changes, such as Boa Vista's in 2000, are a week apart. So an offset that applies at both ends applies
 * throughout.
 */
const INTERVAL_MS = 4 * MS_PER_DAY;
/** The instant of 1800-01-01. No zone changed its offset before then. */
const CACHE_START = -5_364_662_400_000;
/** The instant of 2100-01-01. From then on only yearly rules apply, which repeat with the calendar every 400 years. */
const CYCLE_START = 4_102_444_800_000;
const CYCLE_MS = DAYS_IN_400_GREGORIAN_YEARS * MS_PER_DAY;
const INTERVAL_COUNT = Math.ceil((CYCLE_START + CYCLE_MS - CACHE_START) / INTERVAL_MS);
/** This is added to each stored offset, so that a stored 0 can mean "not looked up yet". */
const STORED_OFFSET_BIAS = MS_PER_DAY;

/** A zone that asks a slow source of offsets once for each interval of four days, however many cells fall in it. */
export class CachedZone implements Zone {
  private readonly offsetsAtIntervalStarts = new Int32Array(INTERVAL_COUNT + 1);
  private readonly changeInstantsByInterval = new Map<number, number>();

  constructor(
    readonly name: string,
    private readonly lookUpOffset: (instant: number) => number,
  ) {}

  offsetAt(instant: number): number {
    // An instant after 2500 is moved back by whole cycles, and one before 1800 uses the first interval.
    const instantInCache = instant < CYCLE_START ? instant : CYCLE_START + ((instant - CYCLE_START) % CYCLE_MS);
    const interval = instantInCache < CACHE_START ? 0 : ((instantInCache - CACHE_START) / INTERVAL_MS) | 0;
    const offsetAtStart = this.getOffsetAtStart(interval);
    const offsetAtEnd = this.getOffsetAtStart(interval + 1);
    if (offsetAtStart === offsetAtEnd) return offsetAtStart;
    return instantInCache < this.findChangeInstant(interval, offsetAtStart) ? offsetAtStart : offsetAtEnd;
  }

  /** Returns the offset at the start of the interval with this index, and looks it up only the first time. */
  private getOffsetAtStart(interval: number): number {
    const stored = this.offsetsAtIntervalStarts[interval];
    if (stored) return stored - STORED_OFFSET_BIAS;
    const offset = this.lookUpOffset(CACHE_START + interval * INTERVAL_MS);
    this.offsetsAtIntervalStarts[interval] = offset + STORED_OFFSET_BIAS;
    return offset;
  }

  /** Finds, by binary search, the first second of an interval that has the new offset. The offset must change in it. */
  private findChangeInstant(interval: number, offsetAtStart: number): number {
    const cachedInstant = this.changeInstantsByInterval.get(interval);
    if (cachedInstant !== undefined) return cachedInstant;
    let before = CACHE_START + interval * INTERVAL_MS;
    let after = before + INTERVAL_MS;
    while (after - before > MS_PER_SECOND) {
      const middle = before + Math.floor((after - before) / 2 / MS_PER_SECOND) * MS_PER_SECOND;
      if (this.lookUpOffset(middle) === offsetAtStart) before = middle;
      else after = middle;
    }
    this.changeInstantsByInterval.set(interval, after);
    return after;
  }
}
