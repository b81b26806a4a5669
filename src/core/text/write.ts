// Writes a day or a clock time as text, either in ISO 8601 (`2016-05-25T14:30:00.000Z`) or in English words.
// A date in the Julian calendar is marked as such, so that it is not mistaken for a Gregorian one.
// A day is a Julian day number. A "clock time" is a day and the milliseconds into it, perhaps with its offset from UTC.
// Its flag `leap` marks second 60, which is stored as second 59.
import { MONTHS, isoDate, isoYear, pad, yearInWords } from '../messages/date-words';
import { REFORM_DAY, isJulianOn, toCalendarDate, type Calendar } from '../time/calendar';
import type { ClockTime } from '../time/clock';
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';

const JULIAN_MARK = ' (Julian)';
const GREGORIAN_MARK = ' (Gregorian)';

const HYPHEN = 45;
const DOT = 46;
const DIGIT_0 = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

export interface TimeFields {
  readonly hour: number;
  readonly minute: number;
  /** It is 60 during a leap second. */
  readonly second: number;
  readonly millisecond: number;
}

/** Splits a clock time, which must already be rounded to whole milliseconds, into its hour, minute and so on. */
export function splitTime(clock: ClockTime): TimeFields {
  // `| 0` rounds down, and lets the engine use fast integer arithmetic.
  const ms = clock.ms | 0;
  return {
    hour: (ms / MS_PER_HOUR) | 0,
    minute: ((ms / MS_PER_MINUTE) | 0) % 60,
    second: (((ms / MS_PER_SECOND) | 0) % 60) + (clock.leap ? 1 : 0),
    millisecond: ms % MS_PER_SECOND,
  };
}

/** Writes an offset in milliseconds as `+05:30`. The offsets of the 1800s can have seconds too: `-04:56:02`. */
function writeOffset(offset: number): string {
  const totalSeconds = Math.abs(offset) / MS_PER_SECOND;
  const hours = Math.floor(totalSeconds / 3600);
  const minutes = Math.floor(totalSeconds / 60) % 60;
  const seconds = totalSeconds % 60;
  const text = `${offset < 0 ? '-' : '+'}${pad(hours, 2)}:${pad(minutes, 2)}`;
  return seconds === 0 ? text : `${text}:${pad(seconds, 2)}`;
}

/** Writes a Julian day number as a date such as `2016-05-25` or `1066-10-14 (Julian)`. */
export function writeIsoDay(dayNumber: number, calendar: Calendar): string {
  const date = isoDate(toCalendarDate(calendar, dayNumber));
  return isJulianOn(calendar, dayNumber) ? date + JULIAN_MARK : date;
}

/** Returns the character code of one digit of a number: `digitCode(2016, 10)` is the code of `1`. */
function digitCode(value: number, placeValue: number): number {
  return DIGIT_0 + (((value / placeValue) | 0) % 10);
}

/**
 * Writes a clock time, which must already be rounded to whole milliseconds, as `2016-05-25T14:30:00.000Z`. An offset
 * other than 0 takes the place of the `Z`.
 */
export function writeIso(clock: ClockTime, calendar: Calendar): string {
  const { year, month, day } = toCalendarDate(calendar, clock.day);
  const { hour, minute, second, millisecond } = splitTime(clock);
  // One call creates one string, whereas joining the pieces would create a dozen for each cell.
  // prettier-ignore
  let text = String.fromCharCode(
    digitCode(year, 1000), digitCode(year, 100), digitCode(year, 10), digitCode(year, 1), HYPHEN,
    digitCode(month, 10), digitCode(month, 1), HYPHEN,
    digitCode(day, 10), digitCode(day, 1), LETTER_T,
    digitCode(hour, 10), digitCode(hour, 1), COLON,
    digitCode(minute, 10), digitCode(minute, 1), COLON,
    digitCode(second, 10), digitCode(second, 1), DOT,
    digitCode(millisecond, 100), digitCode(millisecond, 10), digitCode(millisecond, 1), LETTER_Z,
  );
  const yearFitsFourDigits = year >= 0 && year <= 9999;
  if (!yearFitsFourDigits) text = isoYear(year) + text.slice(4);
  if (clock.offset) text = text.slice(0, -1) + writeOffset(clock.offset);
  return isJulianOn(calendar, clock.day) ? text + JULIAN_MARK : text;
}

/**
 * Returns the text after a date in words that names its calendar. A date from before 15 October 1582 is usually taken
 * to be Julian, so a Gregorian one is marked too. A later Gregorian date has no mark.
 */
function chooseCalendarMark(dayNumber: number, calendar: Calendar): string {
  if (isJulianOn(calendar, dayNumber)) return JULIAN_MARK;
  return dayNumber < REFORM_DAY ? GREGORIAN_MARK : '';
}

/**
 * Writes a Julian day number as `May 25, 2016`.
 * Any `timeText` goes after the year, and before the name of the calendar.
 */
export function writeDayInWords(dayNumber: number, calendar: Calendar, timeText = ''): string {
  const { year, month, day } = toCalendarDate(calendar, dayNumber);
  const calendarMark = chooseCalendarMark(dayNumber, calendar);
  // `join` creates one flat string, which takes less memory in a long column than a chain of pieces.
  return [MONTHS[month - 1], ' ', day, ', ', yearInWords(year), timeText, calendarMark].join('');
}

/** Writes a clock time, which must already be rounded to tenths of a second, as `May 25, 2016 14:30:00.0 UT`. */
export function writeInWords(clock: ClockTime, calendar: Calendar): string {
  const { hour, minute, second, millisecond } = splitTime(clock);
  const zone = clock.offset ? `UTC${writeOffset(clock.offset)}` : 'UT';
  const timeText = ` ${pad(hour, 2)}:${pad(minute, 2)}:${pad(second, 2)}.${millisecond / 100} ${zone}`;
  return writeDayInWords(clock.day, calendar, timeText);
}
