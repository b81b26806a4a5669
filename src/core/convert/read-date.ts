// Cells on the date side, read as clock times.
import { isDate, type Cell, type Host } from './cells';
import { refuse } from '../messages/refuse';
import { Refusal, attempt } from '../messages/refusal';
import { resolveDate, type DateRules } from '../text/resolve-date';
import { matchDate } from '../text/match-date';
import { checkLadyDay, dayOfWritten, dayOfWrittenOrdinal } from '../text/lady-day';
import { readNumber } from '../text/number';
import { readPlainIso } from '../text/plain-iso';
import { normalizeText } from '../text/normalize';
import { GREGORIAN, toCalendarDate, toDayNumber, type Calendar } from '../time/calendar';
import { createClockTime, type ClockTime } from '../time/clock';
import { MS_PER_DAY, SERIAL_EPOCH_DAY, UNIX_EPOCH_DAY, normalizeMoment, type Moment } from '../time/moment';
import type { Zone } from '../time/zone';
import { isWordForToday } from './labels';
import type { TimeUnit } from './options';

export interface DateContext extends DateRules {
  readonly host: Host;
  /** The zone that the options name. An abbreviation in a text, such as EDT, must belong to it. */
  readonly zone?: Zone;
  readonly timeUnit: TimeUnit | undefined;
  readonly shortYear: boolean;
  /** The time is to be dropped, so a serial number counts as the day that its cell would show. */
  readonly wholeDay: boolean;
}

/** The Gregorian day and the time that a date cell shows. */
export function readDateCell(cell: Date, zone: Zone): Moment {
  const instant = cell.getTime();
  if (Number.isNaN(instant)) throw refuse().notAValue();
  return normalizeMoment(UNIX_EPOCH_DAY, instant + zone.offsetAt(instant));
}

export function readDate(cell: Cell, context: DateContext): ClockTime {
  const clock = readDateOrRefusal(cell, context);
  if (clock instanceof Refusal) throw clock;
  return clock;
}

/**
 * `readDate` for a loop over cells. It returns the refusal of text that is no date at all, and throws any other,
 * because a throw takes longer than the whole reading and a column can hold a million such texts.
 */
export function readDateOrRefusal(cell: Cell, context: DateContext): ClockTime | Refusal {
  if (typeof cell === 'string') {
    const plain = context.ladyDay ? undefined : readPlainIso(cell, context.calendar ?? GREGORIAN);
    return plain ?? readText(normalizeText(cell), context);
  }
  if (typeof cell === 'number') return readDateNumber(cell, context);
  if (!isDate(cell)) throw refuse().notAValue();
  const { day, ms } = readDateCell(cell, context.host.cellZone());
  return cellClock(context.calendar ? sameDateIn(context.calendar, day) : day, ms, context);
}

/** A date cell or a serial number is not written with a year, so `lady day` leaves it as it is. */
function cellClock(day: number, ms: number, context: DateContext): ClockTime {
  if (context.ladyDay) checkLadyDay(context, toCalendarDate(context.calendar ?? GREGORIAN, day).year, day);
  return createClockTime(day, ms);
}

/** The day that has, in `calendar`, the date which `gregorianDay` has in the Gregorian calendar. */
function sameDateIn(calendar: Calendar, gregorianDay: number): number {
  const { year, month, day } = toCalendarDate(GREGORIAN, gregorianDay);
  return toDayNumber(calendar, year, month, day);
}

/** Eight digits as yyyymmdd; undefined if they are no such date. */
export function readCompactDate(value: number, calendar: Calendar, ladyDay = false): number | undefined {
  if (!Number.isInteger(value) || !hasEightDigits(value)) return undefined;
  const day = attempt(() =>
    dayOfWritten({ calendar, ladyDay }, Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100),
  );
  if (ladyDay && day instanceof Refusal) throw day;
  return day instanceof Refusal ? undefined : day;
}

function hasEightDigits(value: number): boolean {
  return value >= 1e7 && value < 1e8;
}

function readDateNumber(value: number, context: DateContext): ClockTime {
  if (Number.isNaN(value)) throw refuse().notAValue();
  if (value >= 2_400_000 && value <= 2_500_000) throw refuse().alreadyJulian();
  if (hasEightDigits(value)) {
    const day = readCompactDate(value, context.calendar ?? GREGORIAN, context.ladyDay);
    if (day === undefined) throw refuse().badCompactDate();
    return createClockTime(day, 0);
  }
  const days = Math.floor(value);
  const ms = (value - days) * MS_PER_DAY;
  const { day, ms: rest } = normalizeMoment(SERIAL_EPOCH_DAY + days, context.wholeDay ? Math.round(ms) : ms);
  return cellClock(day, rest, context);
}

/** Three digits or more may be a code, unless they are a year among words. */
function unreadable(text: string): Refusal {
  return /\d{5}|(?<!\d)\d{3}(?!\d)|[a-z]\d{4}|\d{4}[a-z]|^\d{4}$/.test(text)
    ? refuse().codeAsDate()
    : refuse().unreadableDate();
}

function readText(text: string, context: DateContext): ClockTime | Refusal {
  const written = matchDate(text);
  if (written) return resolveDate(written, context);
  if (text[0] >= 'a') {
    if (/^m?jd[ =:]*\d/.test(text)) return refuse().alreadyJulian();
    return isWordForToday(text) ? refuse().todayAsText() : unreadable(text);
  }
  const [, year, dayOfYear] = /^(1[6-9]\d\d|2[0-3]\d\d)(\d{3})$/.exec(text) ?? [];
  if (year) return createClockTime(dayOfWrittenOrdinal(context, Number(year), Number(dayOfYear)), 0);

  // Text such as `2016`, `25.05` or `201605` is more likely part of a date than a serial number.
  const value = readNumber(text);
  const size = Math.abs(value ?? 0);
  if (value === undefined || size < 1e4 || (size >= 1e5 && value < 2_400_000)) return unreadable(text);
  return readDateNumber(value, context);
}

/** A date in the Julian calendar, where a serial number means the date that its cell would show. */
export function readOldStyle(cell: Cell, context: DateContext & { calendar: Calendar }): Moment {
  const { day } = readDate(cell, context);
  const value = typeof cell === 'string' ? readNumber(normalizeText(cell)) : cell;
  const isSerial = typeof value === 'number' && Math.abs(value) < 1_600_000;
  return { day: isSerial ? sameDateIn(context.calendar, day) : day, ms: 0 };
}
