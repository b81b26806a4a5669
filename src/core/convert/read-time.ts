// Reads a time of day that is in a cell of its own, beside a date or a Julian value.
// A "day" is a Julian day number, and a "moment" is a day with the milliseconds into it. A "time scale" is one of the
// astronomers' ways to count time, such as TT. `timeUnit` is the option that says what a time such as 1430 means.
import { findDayAndYearOffers } from '../formats/likely';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';
import { normalizeText } from '../text/normalize';
import { readNumber } from '../text/number';
import { matchTime, resolveTime } from '../text/time';
import { clockToUtc, combineDayAndTime, createTimeOfDay, type ClockTime, type TimeOfDay } from '../time/clock';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_SECOND, SERIAL_EPOCH_DAY, type Moment } from '../time/moment';
import { changeScale, createScale, type Scale } from '../time/scales';
import { isBlank, isDate, type Cell, type Host } from './cells';
import type { TimeUnit } from './options';
import { readDate, readDateCell, type DateContext } from './read-date';

/**
 * Sheets passes a time cell as a date on 1899-12-30. Returns its milliseconds since midnight, up to and including
 * 24:00, or undefined for another date.
 */
function readTimeCellMs(cell: Date, host: Host): number | undefined {
  const { day, ms } = readDateCell(cell, host.cellZone());
  const msSinceDayZero = (day - SERIAL_EPOCH_DAY) * MS_PER_DAY + ms;
  return msSinceDayZero >= 0 && msSinceDayZero <= MS_PER_DAY ? msSinceDayZero : undefined;
}

/** Whether a cell is certainly a time: a time cell, or text such as `14:30`. A number could also be something else. */
export function isTimeCellOrText(cell: Cell, host: Host): boolean {
  if (isDate(cell)) return !Number.isNaN(cell.getTime()) && readTimeCellMs(cell, host) !== undefined;
  return typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH && matchTime(normalizeText(cell)) !== undefined;
}

function toTimeOfDay(msSinceMidnight: number): TimeOfDay {
  return { ms: msSinceMidnight, leap: false, offset: undefined, scale: undefined };
}

/** Reads a number of hours or seconds since midnight. Throws a refusal for more than one day. */
function readElapsedTime(value: number, unitName: string, unitMs: number): TimeOfDay {
  const ms = value * unitMs;
  if (ms > MS_PER_DAY) throw refuse().noSuchTime(unitName, value, `0 to ${MS_PER_DAY / unitMs}`);
  return toTimeOfDay(ms);
}

/** Reads a number such as 143059 as 14:30:59. */
function readHhmmss(digits: number): TimeOfDay {
  const hour = Math.floor(digits / 10_000);
  const minute = Math.floor(digits / 100) % 100;
  const second = digits % 100;
  return createTimeOfDay(hour, minute, second);
}

/** Reads a number as a time in the named unit, or as a fraction of a day if no unit is named. */
function readTimeNumber(value: Cell, unit: TimeUnit | undefined): TimeOfDay {
  if (typeof value !== 'number' || !Number.isFinite(value) || value < 0) throw refuse().notATime();
  switch (unit) {
    case 'hours':
      return readElapsedTime(value, 'hour', MS_PER_HOUR);
    case 'seconds':
      return readElapsedTime(value, 'second', MS_PER_SECOND);
    case 'hhmmss':
      return readHhmmss(value);
    case 'hhmm':
      // A number such as 14.30 is a time in another unit. It does not mean 14 minutes after midnight.
      if (!Number.isInteger(value)) throw refuse().fractionOnHhmm();
      return readHhmmss(value * 100);
    case undefined:
      if (value >= 1) throw refuse().timeNeedsUnit();
      return toTimeOfDay(value * MS_PER_DAY);
  }
}

/** Reads a time cell, time text or a number as a time of day. Throws a refusal if the cell is none of these. */
export function readTime(cell: Cell, { host, timeUnit }: Pick<DateContext, 'host' | 'timeUnit'>): TimeOfDay {
  if (isDate(cell)) {
    const ms = readTimeCellMs(cell, host);
    if (ms === undefined) throw refuse().notATime();
    return toTimeOfDay(ms);
  }
  if (typeof cell !== 'string') return readTimeNumber(cell, timeUnit);
  const text = normalizeText(cell);
  const written = matchTime(text);
  return written ? resolveTime(written) : readTimeNumber(readNumber(text), timeUnit);
}

/**
 * Combines the day of a Julian value with a time of day, and returns the moment in that value's time scale.
 * The time is taken to be in that scale already, unless it is text that names an offset or another scale.
 */
export function toMomentInScale(day: number, time: TimeOfDay, scale: Scale = createScale('UT')): Moment {
  const moment = clockToUtc(combineDayAndTime(day, time));
  return time.scale ? changeScale(moment, time.scale, scale) : moment;
}

/**
 * Reads an ordinary date from one cell and its time from another. A blank time leaves the date as it is. Throws a
 * refusal if the date has a time of its own other than midnight.
 */
export function readDateAndTime(dateCell: Cell, timeCell: Cell, context: DateContext): ClockTime {
  // JULIANDATE(1996, 921) is probably meant as a year and a day, and must not be read as a serial number.
  const mayBeYearAndDay = !context.timeUnit && !isDate(dateCell);
  const offers = mayBeYearAndDay ? findDayAndYearOffers(dateCell, timeCell) : [];
  const secondMayBeTime = true;
  if (offers.length > 0) throw refuse().yearAndDay(offers, secondMayBeTime);

  const date = readDate(dateCell, context);
  if (isBlank(timeCell)) return date;
  const time = readTime(timeCell, context);
  if (date.ms !== 0 || date.leap) throw refuse().timeGivenTwice();
  // A time that has no offset of its own uses the one that is written with the date.
  const timeWithOffset = time.offset === undefined ? { ...time, offset: date.offset, scale: date.scale } : time;
  return combineDayAndTime(date.day, timeWithOffset);
}
