// The present time and today's date. The detection needs the date, for example to complete a year of two digits.
// A moment is a Julian day number with the milliseconds into that day, in UTC.
import {
  GREGORIAN,
  MS_PER_DAY,
  UNIX_EPOCH_DAY,
  UTC,
  normalizeMoment,
  toCalendarDate,
  utcToClock,
  type CalendarDate,
  type ClockTime,
  type Moment,
  type Zone,
} from '../../core';
import { findZone } from './host';

/** Returns what the clocks of a zone show at a moment. The browser's clock has no leap seconds. */
export function readClock(moment: Moment, zone: Zone): ClockTime {
  const roundingMs = 1;
  const dayLengthMs = MS_PER_DAY;
  return utcToClock(moment, zone, roundingMs, dayLengthMs);
}

/** Returns today's date in a time zone such as "Europe/Paris". An unknown zone counts as UTC. */
export function findToday(zoneName: string): CalendarDate {
  // eslint-disable-next-line no-restricted-syntax -- A year that is proposed from today's date is written into the formula.
  const now = normalizeMoment(UNIX_EPOCH_DAY, Date.now());
  const { day } = readClock(now, findZone(zoneName) ?? UTC);
  return toCalendarDate(GREGORIAN, day);
}
