// The parts of the time folder that code outside the core may use.
export {
  DEFAULT_LATEST_YEAR,
  GREGORIAN,
  JULIAN,
  REFORM_DAY,
  toCalendarDate,
  expandShortYear,
  expandYear,
  gregorianDayNumber,
  getWeekday,
  type Calendar,
  type CalendarDate,
} from './calendar';
export { createClockTime, utcToClock, type ClockTime } from './clock';
export { intlZone, intlZoneNames } from './intl-zones';
export {
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  SERIAL_EPOCH_DAY,
  UNIX_EPOCH_DAY,
  modulo,
  normalizeMoment,
  toSerial,
  toUnixMs,
  type Moment,
} from './moment';
export {
  CachedZone,
  LARGEST_OFFSET,
  UTC,
  fixedZone,
  measureClockGapNear,
  offsetForClock,
  unknownZone,
  type Zone,
} from './zone';
