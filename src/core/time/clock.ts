import { refuse } from '../messages/refuse';
import { utcDayLength } from './leap-seconds';
import {
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  normalizeMoment,
  toUnixMs,
  type Moment,
} from './moment';
import type { ScaleName } from './scales';
import { offsetForClock, type Zone } from './zone';

/** A time of day as written. It is not an instant until an offset or a zone is applied. */
export interface TimeOfDay {
  /** Up to 86,400,000, for `24:00`. Second 60 is held as second 59, with `leap` set. */
  readonly ms: number;
  readonly leap: boolean;
  /** The offset from UTC, if the text names one. */
  readonly offset: number | undefined;
  /** The time scale, if the text names one other than UT. */
  readonly scale: ScaleName | undefined;
}

export interface ClockTime extends TimeOfDay {
  readonly day: number;
}

export function createClockTime(day: number, ms: number): ClockTime {
  return { day, ms, leap: false, offset: undefined, scale: undefined };
}

export function combineDayAndTime(day: number, { ms, leap, offset, scale }: TimeOfDay): ClockTime {
  return { day, ms, leap, offset, scale };
}

/** Checks the fields of a time. Any of them may have a fraction. */
export function createTimeOfDay(hour: number, minute: number, second: number): TimeOfDay {
  const isEndOfDay = hour === 24 && minute === 0 && second === 0;
  if (!(hour >= 0 && hour < 24) && !isEndOfDay) throw refuse().noSuchTime('hour', hour, '0 to 23, or exactly 24:00');
  if (!(minute >= 0 && minute < 60)) throw refuse().noSuchTime('minute', minute, '0 to 59');
  if (!(second >= 0 && second < 61)) throw refuse().noSuchTime('second', second, '0 to 59');
  const leap = second >= 60;
  const ms = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + (leap ? second - 1 : second) * MS_PER_SECOND;
  return { ms, leap, offset: undefined, scale: undefined };
}

/**
 * The UTC moment of a clock time. Its own offset comes before the zone.
 * `exact` also admits the part-seconds that UTC inserted before 1972, which matter only beside atomic time.
 */
export function clockToUtc(clock: ClockTime, zone: Zone | undefined, exact: boolean): Moment {
  const offset = clock.offset ?? (zone ? zoneOffset(clock, zone) : 0);
  const utc = normalizeMoment(clock.day, clock.ms - offset);
  return clock.leap ? inLeapSecond(utc, exact) : utc;
}

function zoneOffset(clock: ClockTime, zone: Zone): number {
  // Zones change on whole seconds, and a fraction could be rounded up to the next one.
  const offset = offsetForClock(zone, toUnixMs(clock.day, Math.floor(clock.ms)));
  if (offset === undefined) throw refuse().skippedByZone(zone.name);
  return offset;
}

function inLeapSecond(secondBefore: Moment, exact: boolean): Moment {
  const ms = secondBefore.ms + MS_PER_SECOND;
  const length = utcDayLength(secondBefore.day);
  const exists = ms >= MS_PER_DAY && ms < length && (exact || length === MS_PER_DAY + MS_PER_SECOND);
  if (!exists) throw refuse().notLeapSecond();
  return { day: secondBefore.day, ms };
}

/** The clock time that a UTC moment shows in a zone. It is rounded once, to `step` milliseconds, before it is split. */
export function utcToClock(utc: Moment, zone: Zone | undefined, step: number, dayLength: number): ClockTime {
  const rounded = Math.round(utc.ms / step) * step;
  const nextDay = rounded >= dayLength;
  const leap = !nextDay && rounded >= MS_PER_DAY;
  const day = nextDay ? utc.day + 1 : utc.day;
  const ms = nextDay ? 0 : leap ? rounded - MS_PER_SECOND : rounded;
  if (!zone) return { day, ms, leap, offset: 0, scale: undefined };
  const offset = zone.offsetAt(toUnixMs(day, ms));
  const local = normalizeMoment(day, ms + offset);
  return { day: local.day, ms: local.ms, leap, offset, scale: undefined };
}
