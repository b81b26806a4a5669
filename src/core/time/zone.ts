import { refuse } from '../messages/refuse';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './moment';

// An instant is milliseconds since 1970-01-01 UTC. A clock is the same count as a zone's clocks show it.
export interface Zone {
  readonly name: string;
  /** Milliseconds by which the zone's clocks are ahead of UTC. */
  offsetAt(instant: number): number;
}

export const UTC: Zone = { name: 'UTC', offsetAt: () => 0 };

export const LARGEST_OFFSET = 18 * MS_PER_HOUR;

/** Reads `+05:30`, `-0400`, `UTC-5`, `GMT` or `Z`. Old local mean times need the seconds: `-04:56:02`. */
export function readOffset(text: string): number | undefined {
  if (/^(?:z|(?:etc\/)?(?:utc|gmt))$/i.test(text)) return 0;
  const match = /^(?:(?:utc?|gmt) ?)?([+-]) ?(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = '0', seconds = '0'] = match;
  const size = Number(hours) * MS_PER_HOUR + Number(minutes) * MS_PER_MINUTE + Number(seconds) * MS_PER_SECOND;
  if (size > LARGEST_OFFSET) return undefined;
  return sign === '-' ? 0 - size : size;
}

export function fixedZone(name: string): Zone | undefined {
  const offset = readOffset(name);
  if (offset === undefined) return undefined;
  return offset === 0 ? UTC : { name, offsetAt: () => offset };
}

/** Stands for a zone with no data here. It refuses only when a value needs its offset. */
export function unknownZone(name: string): Zone {
  return {
    name,
    offsetAt() {
      throw refuse().noZoneData(name);
    },
  };
}

/** The offset in force when the zone's clocks first show this time; undefined if they skip it. */
export function offsetForClock(zone: Zone, clock: number): number | undefined {
  const before = zone.offsetAt(clock - MS_PER_DAY);
  const after = zone.offsetAt(clock + MS_PER_DAY);
  if (before === after || zone.offsetAt(clock - before) === before) return before;
  return zone.offsetAt(clock - after) === after ? after : undefined;
}

/** How far the clocks jump forward within two days of this time; 0 if they do not. */
export function measureClockGapNear(zone: Zone, clock: number): number {
  return Math.max(0, zone.offsetAt(clock + 2 * MS_PER_DAY) - zone.offsetAt(clock - 2 * MS_PER_DAY));
}

// No zone changes twice within four days (the closest pairs, such as Boa Vista's in 2000, are a week apart).
// So equal offsets at both ends of a span hold throughout it.
const SPAN = 4 * MS_PER_DAY;
/** 1800-01-01. Every zone keeps local mean time until later than this. */
const FIRST_INSTANT = -5_364_662_400_000;
/** 2100-01-01. From here on only yearly rules apply, and they repeat with the calendar, every 400 years. */
const CYCLE_START = 4_102_444_800_000;
const CYCLE = 146_097 * MS_PER_DAY;
const SPAN_COUNT = Math.ceil((CYCLE_START + CYCLE - FIRST_INSTANT) / SPAN);
/** Added to stored offsets, so that 0 can mean "not looked up yet". */
const BIAS = MS_PER_DAY;

/** A zone that asks a slow source once for each span of days, however many cells fall in it. */
export class CachedZone implements Zone {
  private readonly offsets = new Int32Array(SPAN_COUNT + 1);
  private readonly changes = new Map<number, number>();

  constructor(
    readonly name: string,
    private readonly lookUp: (instant: number) => number,
  ) {}

  offsetAt(instant: number): number {
    const folded = instant < CYCLE_START ? instant : CYCLE_START + ((instant - CYCLE_START) % CYCLE);
    const span = folded < FIRST_INSTANT ? 0 : ((folded - FIRST_INSTANT) / SPAN) | 0;
    const atStart = (this.offsets[span] || this.fetchStart(span)) - BIAS;
    const atEnd = (this.offsets[span + 1] || this.fetchStart(span + 1)) - BIAS;
    return atStart === atEnd || folded < this.changeIn(span, atStart) ? atStart : atEnd;
  }

  private fetchStart(span: number): number {
    return (this.offsets[span] = this.lookUp(FIRST_INSTANT + span * SPAN) + BIAS);
  }

  /** The second at which the offset changes, by bisection. */
  private changeIn(span: number, atStart: number): number {
    const known = this.changes.get(span);
    if (known !== undefined) return known;
    let before = FIRST_INSTANT + span * SPAN;
    let after = before + SPAN;
    while (after - before > MS_PER_SECOND) {
      const middle = before + Math.floor((after - before) / 2 / MS_PER_SECOND) * MS_PER_SECOND;
      if (this.lookUp(middle) === atStart) before = middle;
      else after = middle;
    }
    this.changes.set(span, after);
    return after;
  }
}
