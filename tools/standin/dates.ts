// Converts between what a date cell holds and what a script receives for it. Three kinds of number are used:
// - a serial is what the cell holds: days since 1899-12-30, with no time zone;
// - a clock time is the same date and time, as milliseconds since 1970-01-01, also with no time zone;
// - an instant is what a Date holds: milliseconds since 1970-01-01 UTC.
// `behaviour` holds switches for what Google does not document. A zone is given by its name, and an empty name means
// GMT.
import { DateTime } from 'luxon';
import type { Behaviour } from './behaviour';
import { MS_PER_DAY, getZoneOffset } from './zone-offsets';

// Under jest each look-up of a global is slow, and these are used for every cell.
const { floor, round } = Math;

const SERIAL_OF_1970 = 25_569;
const FIRST_GREGORIAN_DAY = Date.UTC(1582, 9, 15);
const MARCH = 2;

/**
 * Returns the milliseconds by which a date in the Julian calendar falls after the Gregorian date with the same numbers.
 * That is ten days in 1582. From 15 October 1582 on it returns 0, because the Julian calendar is no longer used.
 */
function getJulianCalendarLag(clockTime: number): number {
  if (clockTime >= FIRST_GREGORIAN_DAY) return 0;
  const date = new Date(clockTime);
  // The lag grows at the end of February, in three of every four years that end in 00.
  const yearFromMarch = date.getUTCFullYear() - (date.getUTCMonth() < MARCH ? 1 : 0);
  const century = floor(yearFromMarch / 100);
  // The 2 makes the lag 0 from March 200 to February 300, when the two calendars agree.
  return (century - floor(century / 4) - 2) * MS_PER_DAY;
}

export function clockTimeToSerial(clockTime: number): number {
  return clockTime / MS_PER_DAY + SERIAL_OF_1970;
}

/**
 * With the switch `oldCalendar: 'julian'`, a date that a cell shows before 15 October 1582 is taken as a Julian date.
 */
function serialToClockTime(serial: number, behaviour: Behaviour): number {
  const wholeDays = floor(serial);
  const toWholeNumber = behaviour.milliseconds === 'cut' ? floor : round;
  const timeOfDay = toWholeNumber((serial - wholeDays) * MS_PER_DAY);
  const clockTime = (wholeDays - SERIAL_OF_1970) * MS_PER_DAY + timeOfDay;
  return behaviour.oldCalendar === 'julian' ? clockTime + getJulianCalendarLag(clockTime) : clockTime;
}

/** Returns the instant at which the zone's clocks show the date and time that a cell holds. */
export function serialToInstant(serial: number, zone: string, behaviour: Behaviour): number {
  const clockTime = serialToClockTime(serial, behaviour);
  const offsetBefore = getZoneOffset(zone, clockTime - MS_PER_DAY, behaviour);
  const offsetAfter = getZoneOffset(zone, clockTime + MS_PER_DAY, behaviour);
  if (offsetBefore === offsetAfter) return clockTime - offsetBefore;

  // The clocks change near this time. No offset is valid for a skipped time, and both are valid for a repeated time.
  const validOffsets = [offsetBefore, offsetAfter].filter(
    (offset) => getZoneOffset(zone, clockTime - offset, behaviour) === offset,
  );
  if (validOffsets.length === 1) return clockTime - validOffsets[0];
  const isSkipped = validOffsets.length === 0;
  // The offset from before the change gives the later instant for a skipped time, and the earlier for a repeated one.
  const usesOffsetBefore = isSkipped ? behaviour.skippedTime === 'later' : behaviour.repeatedTime === 'earlier';
  return clockTime - (usesOffsetBefore ? offsetBefore : offsetAfter);
}

/** Returns what a cell holds for this instant: the date and time that the zone's clocks then show. */
export function instantToSerial(instant: number, zone: string, behaviour: Behaviour): number {
  const clockTime = instant + getZoneOffset(zone, instant, behaviour);
  const lag = behaviour.oldCalendar === 'julian' ? getJulianCalendarLag(clockTime) : 0;
  return clockTimeToSerial(clockTime - lag);
}

/**
 * Imitates `Utilities.formatDate`, which is Java's SimpleDateFormat. That uses the Julian calendar for old dates,
 * and does not know the offsets that zones had before 1900.
 */
export function formatLikeJava(instant: number, zone: string, pattern: string, behaviour: Behaviour): string {
  // These letters mean the same to Java and to luxon, as in `yyyy-MM-dd HH:mm:ss`.
  const hasUnknownLetter = /[^-yMdHms: ]/.test(pattern);
  if (hasUnknownLetter) throw new Error(`The stand-in does not model the date pattern ${pattern}`);
  const recentOffsets = behaviour.serviceOffsets === 'sheets' ? behaviour.recentOffsets : 'intl';
  const clockTime = instant + getZoneOffset(zone, instant, { oldOffsets: 'standard', recentOffsets });
  return DateTime.fromMillis(clockTime - getJulianCalendarLag(clockTime), { zone: 'utc' }).toFormat(pattern);
}
