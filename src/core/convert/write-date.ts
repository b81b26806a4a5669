import type { Host, Value } from './cells';
import type { Format } from '../formats/format';
import { refuse } from '../messages/refuse';
import type { Options, ResultKind } from './options';
import { splitTime, writeDayInWords, writeInWords, writeIso, writeIsoDay } from '../text/write';
import { GREGORIAN, checkDay, toCalendarDate, isJulianOn, type Calendar } from '../time/calendar';
import { combineDayAndTime, utcToClock, type ClockTime } from '../time/clock';
import { utcDayLength } from '../time/leap-seconds';
import { centreToEarth } from '../time/light-time';
import { MS_PER_DAY, MS_PER_SECOND, toSerial, toUnixMs, type Moment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { isAtomic, toUtc } from '../time/scales';
import { offsetForClock } from '../time/zone';

/** The six numbers of `parts`, or one value. */
export type DateResult = Value | number[];
/** `timed` says that the time was spelt out, so that midnight is a time, and second 60 a leap second. */
export type DateWriter = (moment: Moment, format: Format, timed?: boolean) => DateResult;
type ResultWriter = (clock: ClockTime, calendar: Calendar, wholeDay: boolean, host: Host) => DateResult;

/** 1583-01-01 and 9999-12-31: the days that a date cell is known to hold safely. */
const FIRST_CELL_DAY = 2_299_239;
const LAST_CELL_DAY = 5_373_484;

const asIso: ResultWriter = (clock, calendar, wholeDay) =>
  wholeDay ? writeIsoDay(clock.day, calendar) : writeIso(clock, calendar);

const asDate: ResultWriter = (clock, calendar, wholeDay, host) => {
  const { day, ms } = clock;
  if (day < FIRST_CELL_DAY || day > LAST_CELL_DAY || clock.leap || isJulianOn(calendar, day)) {
    return asIso(clock, calendar, wholeDay, host);
  }
  const shown = toUnixMs(day, ms);
  const offset = offsetForClock(host.cellZone(), shown);
  // No Date shows a time that the spreadsheet's zone skips, but its serial number does.
  return offset === undefined ? toSerial(day, ms) : new Date(shown - offset);
};

const RESULT_WRITERS: Readonly<Record<ResultKind, ResultWriter>> = {
  date: asDate,
  iso: asIso,
  text: (clock, calendar, wholeDay) =>
    wholeDay ? writeDayInWords(clock.day, calendar) : writeInWords(clock, calendar),
  serial(clock, calendar) {
    if (clock.leap) throw refuse().leapSecondAsSerial();
    checkDay(calendar, clock.day);
    return toSerial(clock.day, clock.ms);
  },
  parts(clock, calendar) {
    const { year, month, day } = toCalendarDate(calendar, clock.day);
    const { hour, minute, second, millisecond } = splitTime(clock);
    return [year, month, day, hour, minute, (second * MS_PER_SECOND + millisecond) / MS_PER_SECOND];
  },
};

export function createDateWriter(
  { result = 'date', calendar = GREGORIAN, zone, scale: named, position }: Options,
  host: Host,
): DateWriter {
  const write = RESULT_WRITERS[result];
  const step = result === 'text' ? 100 : 1;
  return (moment, format, timed = format.includesTime) => {
    // Far beyond the supported years, no zone or time scale can be looked up.
    if (!(Math.abs(moment.day) < 1e8)) throw refuse().yearOutOfRange();
    const scale = named ?? format.scale;
    const atEarth = position && format.centre ? centreToEarth(moment, position, format.centre) : moment;
    const utc = scale ? toUtc(atEarth, scale) : atEarth;
    const mayLeap = (scale && isAtomic(scale.name)) || (timed && utc.ms >= MS_PER_DAY);
    let clock = utcToClock(utc, zone, step, mayLeap ? utcDayLength(utc.day) : MS_PER_DAY);
    if (calendar.noLeap) clock = combineDayAndTime(moveWithoutLeapDays(moment.day, clock.day), clock);
    return write(clock, calendar, format.wholeDay && moment.ms === 0 && !timed, host);
  };
}
