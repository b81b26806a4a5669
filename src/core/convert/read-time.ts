// A time of day that stands in a cell of its own.
import { findDayAndYearOffers } from '../formats/likely';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';
import { readNumber } from '../text/number';
import { normalizeText } from '../text/normalize';
import { matchTime, resolveTime } from '../text/time';
import {
  clockToUtc,
  combineDayAndTime,
  createClockTime,
  createTimeOfDay,
  type ClockTime,
  type TimeOfDay,
} from '../time/clock';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_SECOND, SERIAL_EPOCH_DAY, type Moment } from '../time/moment';
import { changeScale, createScale, type Scale } from '../time/scales';
import { isBlank, isDate, type Cell, type Host } from './cells';
import type { TimeUnit } from './options';
import { readDate, readDateCell, type DateContext } from './read-date';

/** Sheets keeps a time as a date cell on its day 0. Undefined for a cell on any other day. */
function msOfTimeCell(cell: Date, host: Host): number | undefined {
  const { day, ms } = readDateCell(cell, host.cellZone());
  const sinceEpoch = (day - SERIAL_EPOCH_DAY) * MS_PER_DAY + ms;
  return sinceEpoch >= 0 && sinceEpoch <= MS_PER_DAY ? sinceEpoch : undefined;
}

/** A time cell or time text: a time by its looks, as no number is. */
export function isTimeCellOrText(cell: Cell, host: Host): boolean {
  if (isDate(cell)) return !Number.isNaN(cell.getTime()) && msOfTimeCell(cell, host) !== undefined;
  return typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH && matchTime(normalizeText(cell)) !== undefined;
}

function timeInUnit(value: number, unit: TimeUnit): TimeOfDay {
  if (unit === 'hours' || unit === 'seconds') {
    const unitMs = unit === 'hours' ? MS_PER_HOUR : MS_PER_SECOND;
    if (value * unitMs > MS_PER_DAY) throw refuse().noSuchTime(unit.slice(0, -1), value, `0 to ${MS_PER_DAY / unitMs}`);
    return createClockTime(0, value * unitMs);
  }
  // 14.30 and 0.6 are times of other kinds, and not 14 minutes or part of one.
  if (unit === 'hhmm' && !Number.isInteger(value)) throw refuse().fractionOnHhmm();
  const digits = unit === 'hhmm' ? value * 100 : value;
  return createTimeOfDay(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
}

export function readTime(cell: Cell, { host, timeUnit }: Pick<DateContext, 'host' | 'timeUnit'>): TimeOfDay {
  if (isDate(cell)) {
    const ms = msOfTimeCell(cell, host);
    if (ms === undefined) throw refuse().notATime();
    return createClockTime(0, ms);
  }
  const written = typeof cell === 'string' ? matchTime(normalizeText(cell)) : undefined;
  if (written) return resolveTime(written);
  const value = typeof cell === 'string' ? readNumber(normalizeText(cell)) : cell;
  if (typeof value !== 'number' || !(value >= 0 && value < Infinity)) throw refuse().notATime();
  if (timeUnit) return timeInUnit(value, timeUnit);
  if (value >= 1) throw refuse().timeNeedsUnit();
  return createClockTime(0, value * MS_PER_DAY);
}

/** A time on the Julian side, as a moment in the `scale` of its value. Only text can name an offset or another scale. */
export function momentOn(day: number, time: TimeOfDay, scale: Scale = createScale('UT')): Moment {
  const moment = clockToUtc(combineDayAndTime(day, time), undefined, false);
  return time.scale ? changeScale(moment, time.scale, scale) : moment;
}

export function readDateAndTime(dateCell: Cell, timeCell: Cell, context: DateContext): ClockTime {
  const formulas = context.timeUnit || isDate(dateCell) ? [] : findDayAndYearOffers(dateCell, timeCell);
  if (formulas.length > 0) throw refuse().yearAndDay(formulas, true);
  const date = readDate(dateCell, context);
  if (isBlank(timeCell)) return date;
  const time = readTime(timeCell, context);
  if (date.ms !== 0 || date.leap) throw refuse().timeGivenTwice();
  return combineDayAndTime(
    date.day,
    time.offset === undefined ? { ...time, offset: date.offset, scale: date.scale } : time,
  );
}
