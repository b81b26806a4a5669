// Today's date where the spreadsheet is. The detection needs it, for example to complete a year that has only two digits.
import {
  GREGORIAN,
  MS_PER_DAY,
  UNIX_EPOCH_DAY,
  UTC,
  fixedZone,
  intlZone,
  normalizeMoment,
  toCalendarDate,
  utcToClock,
  type CalendarDate,
} from '../../core';

/** Returns today's date in a time zone such as "Europe/Paris". An unknown zone counts as UTC. */
export function findToday(zoneName: string): CalendarDate {
  const zone = fixedZone(zoneName) ?? intlZone(zoneName) ?? UTC;
  // eslint-disable-next-line no-restricted-syntax -- A year that is proposed from today's date is written into the formula.
  const now = normalizeMoment(UNIX_EPOCH_DAY, Date.now());
  const { day } = utcToClock(now, zone, 1, MS_PER_DAY);
  return toCalendarDate(GREGORIAN, day);
}
