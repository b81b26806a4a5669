// Converts between a clock time, which is what a clock shows in some place, and the moment in UTC that it stands for.
// A leap second is an extra second, 23:59:60, that UTC has at the end of a few days.
// A "moment" is a Julian day number and the milliseconds into that day. In a leap second, those are 86,400,000 or more.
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

/** A time of day as it was written, before any offset or time zone is applied. */
export interface TimeOfDay {
  /** Milliseconds since midnight. `24:00` is 86,400,000. Second 60 is stored as second 59, with `leap` set. */
  readonly ms: number;
  /** The time lies in a leap second. */
  readonly leap: boolean;
  /** The milliseconds by which the clock is ahead of UTC, if the text says so. */
  readonly offset: number | undefined;
  /** The time scale, such as TT, if the text names one other than UT. */
  readonly scale: ScaleName | undefined;
}

export interface ClockTime extends TimeOfDay {
  /** The Julian day number of the date. */
  readonly day: number;
}

/** Creates a clock time that has no offset and no time scale. */
export function createClockTime(day: number, ms: number): ClockTime {
  return { day, ms, leap: false, offset: undefined, scale: undefined };
}

export function combineDayAndTime(day: number, { ms, leap, offset, scale }: TimeOfDay): ClockTime {
  return { day, ms, leap, offset, scale };
}

function isFromZeroToBelow(value: number, limit: number): boolean {
  return value >= 0 && value < limit;
}

/** Creates a time of day from fields that may have fractions. Throws a refusal for a field that is out of range. */
export function createTimeOfDay(hour: number, minute: number, second: number): TimeOfDay {
  const isEndOfDay = hour === 24 && minute === 0 && second === 0;
  if (!isFromZeroToBelow(hour, 24) && !isEndOfDay) throw refuse().noSuchTime('hour', hour, '0 to 23, or exactly 24:00');
  if (!isFromZeroToBelow(minute, 60)) throw refuse().noSuchTime('minute', minute, '0 to 59');
  // Second 60 passes here, because only the date can tell whether it is a leap second. `clockToUtc` checks that.
  if (!isFromZeroToBelow(second, 61)) throw refuse().noSuchTime('second', second, '0 to 59');
  const leap = second >= 60;
  const storedSecond = leap ? second - 1 : second;
  const ms = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + storedSecond * MS_PER_SECOND;
  return { ms, leap, offset: undefined, scale: undefined };
}

/**
 * Returns the moment in UTC of a clock time. It uses the clock time's own offset, or else the zone, or else UTC.
 * `allowsPartialLeap` also accepts the fractions of a second that UTC inserted before 1972. Only atomic time needs it.
 * Throws a refusal for a time that the zone skipped, and for a second 60 that was not a leap second.
 */
export function clockToUtc(clock: ClockTime, zone?: Zone, allowsPartialLeap = false): Moment {
  const offset = clock.offset ?? (zone ? findZoneOffset(clock, zone) : 0);
  const utc = normalizeMoment(clock.day, clock.ms - offset);
  return clock.leap ? moveIntoLeapSecond(utc, allowsPartialLeap) : utc;
}

/** Returns the offset that a zone has at a clock time. Throws a refusal if the zone's clocks skipped that time. */
export function findZoneOffset(clock: ClockTime, zone: Zone): number {
  // The fraction is dropped, because it could be rounded up to the very second at which the offset changes.
  const offset = offsetForClock(zone, toUnixMs(clock.day, Math.floor(clock.ms)));
  if (offset === undefined) throw refuse().skippedByZone(zone.name);
  return offset;
}

/**
 * Turns second 59 into second 60. Throws a refusal if UTC had no leap second at that time. `clockToUtc` explains
 * `allowsPartialLeap`.
 */
function moveIntoLeapSecond(secondBefore: Moment, allowsPartialLeap: boolean): Moment {
  const ms = secondBefore.ms + MS_PER_SECOND;
  const dayLength = utcDayLength(secondBefore.day);
  const isInExtraTime = ms >= MS_PER_DAY && ms < dayLength;
  const isWholeLeapSecond = dayLength === MS_PER_DAY + MS_PER_SECOND;
  if (!isInExtraTime || !(isWholeLeapSecond || allowsPartialLeap)) throw refuse().notLeapSecond();
  return { day: secondBefore.day, ms };
}

/**
 * Returns the clock time that a moment in UTC shows in a zone, rounded to a multiple of `roundingMs`.
 * `dayLength` is the length of the UTC day in milliseconds. Any time in it after 24 hours is a leap second.
 */
export function utcToClock(utc: Moment, zone: Zone | undefined, roundingMs: number, dayLength: number): ClockTime {
  let day = utc.day;
  let ms = Math.round(utc.ms / roundingMs) * roundingMs;
  // Rounding can reach the end of the day.
  if (ms >= dayLength) {
    day += 1;
    ms = 0;
  }
  const leap = ms >= MS_PER_DAY;
  if (leap) ms -= MS_PER_SECOND;
  if (!zone) return { day, ms, leap, offset: 0, scale: undefined };

  const offset = zone.offsetAt(toUnixMs(day, ms));
  const local = normalizeMoment(day, ms + offset);
  return { day: local.day, ms: local.ms, leap, offset, scale: undefined };
}
