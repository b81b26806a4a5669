import { REFORM_DAY, toCalendarDate, isJulianOn, type Calendar } from '../time/calendar';
import type { ClockTime } from '../time/clock';
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';
import { MONTHS, isoDate, isoYear, pad, yearInWords } from '../messages/date-words';

const JULIAN_MARK = ' (Julian)';
const [DASH, DOT, ZERO, COLON, LETTER_T, LETTER_Z] = [45, 46, 48, 58, 84, 90];

export interface TimeFields {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

/** Splits a clock time that is already rounded to whole milliseconds. */
export function splitTime(clock: ClockTime): TimeFields {
  const ms = clock.ms | 0;
  return {
    hour: (ms / MS_PER_HOUR) | 0,
    minute: ((ms / MS_PER_MINUTE) | 0) % 60,
    second: (((ms / MS_PER_SECOND) | 0) % 60) + (clock.leap ? 1 : 0),
    millisecond: ms % MS_PER_SECOND,
  };
}

function writeOffset(offset: number): string {
  const seconds = Math.abs(offset) / MS_PER_SECOND;
  const hoursAndMinutes = `${pad(Math.floor(seconds / 3600), 2)}:${pad(Math.floor(seconds / 60) % 60, 2)}`;
  return (offset < 0 ? '-' : '+') + hoursAndMinutes + (seconds % 60 ? `:${pad(seconds % 60, 2)}` : '');
}

export function writeIsoDay(day: number, calendar: Calendar): string {
  return isoDate(toCalendarDate(calendar, day)) + (isJulianOn(calendar, day) ? JULIAN_MARK : '');
}

function digit(value: number, place: number): number {
  return ZERO + (((value / place) | 0) % 10);
}

export function writeIso(clock: ClockTime, calendar: Calendar): string {
  const { year, month, day } = toCalendarDate(calendar, clock.day);
  const { hour, minute, second, millisecond } = splitTime(clock);
  // One call makes one flat string, where joining pieces would make a dozen for each cell.
  // prettier-ignore
  const plain = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), LETTER_T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), DOT,
    digit(millisecond, 100), digit(millisecond, 10), digit(millisecond, 1), LETTER_Z,
  );
  const dated = year < 0 || year > 9999 ? isoYear(year) + plain.slice(4) : plain;
  const zoned = clock.offset ? dated.slice(0, -1) + writeOffset(clock.offset) : dated;
  return isJulianOn(calendar, clock.day) ? zoned + JULIAN_MARK : zoned;
}

function dayInWords(dayNumber: number, calendar: Calendar, time: string): string {
  const { year, month, day } = toCalendarDate(calendar, dayNumber);
  const mark = isJulianOn(calendar, dayNumber) ? JULIAN_MARK : dayNumber < REFORM_DAY ? ' (Gregorian)' : '';
  return [MONTHS[month - 1], ' ', day, ', ', yearInWords(year), time, mark].join('');
}

export function writeDayInWords(day: number, calendar: Calendar): string {
  return dayInWords(day, calendar, '');
}

/** For a clock time that is already rounded to tenths of a second. */
export function writeInWords(clock: ClockTime, calendar: Calendar): string {
  const { hour, minute, second, millisecond } = splitTime(clock);
  const zone = clock.offset ? `UTC${writeOffset(clock.offset)}` : 'UT';
  return dayInWords(
    clock.day,
    calendar,
    ` ${pad(hour, 2)}:${pad(minute, 2)}:${pad(second, 2)}.${millisecond / 100} ${zone}`,
  );
}
