// A fast reader for the most common form of date text, `2016-05-25T14:30:00.000Z`. Whole columns nearly always have
// this form, so it is read by character codes, without regular expressions. Any other text is left to match-date.ts.
import { toDayNumber, type Calendar } from '../time/calendar';
import { createClockTime, type ClockTime } from '../time/clock';
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';

const CODE_OF_SPACE = 32;
const CODE_OF_HYPHEN = 45;
const CODE_OF_DOT = 46;
const CODE_OF_0 = 48;
const CODE_OF_COLON = 58;
const CODE_OF_T = 84;
const CODE_OF_Z = 90;

// Each field starts at a fixed index, and its separator stands just before that index.
const MONTH_INDEX = 5;
const DAY_INDEX = 8;
const HOUR_INDEX = 11;
const MINUTE_INDEX = 14;
const SECOND_INDEX = 17;
const MILLISECOND_INDEX = 20;
const LENGTH_OF_DATE = 10;
const LENGTH_WITH_SECONDS = 19;
const LENGTH_WITH_MILLISECONDS = 23;

/**
 * Marks characters that are not digits.
 * It is so far below zero that any number that is built from it stays negative.
 */
const INVALID = -100_000;

/** Returns the value of the digit at an index, or `INVALID`. */
function readDigit(text: string, index: number): number {
  const digit = text.charCodeAt(index) - CODE_OF_0;
  return digit >= 0 && digit <= 9 ? digit : INVALID;
}

/** Returns the value of the two digits that start at an index, or a negative number if they are not digits. */
function readTwoDigits(text: string, index: number): number {
  return readDigit(text, index) * 10 + readDigit(text, index + 1);
}

/** Returns the milliseconds after the seconds, or a negative number if they are not a dot and three digits. */
function readMilliseconds(text: string): number {
  if (text.charCodeAt(MILLISECOND_INDEX - 1) !== CODE_OF_DOT) return INVALID;
  return readTwoDigits(text, MILLISECOND_INDEX) * 10 + readDigit(text, MILLISECOND_INDEX + 2);
}

/**
 * Returns the time of day in milliseconds, for a text whose time ends just before index `end`. The result is negative
 * unless the time is `hh:mm:ss` or `hh:mm:ss.sss` up to 23:59:59.999, so 24:00 and leap seconds are left out.
 */
function readTime(text: string, end: number): number {
  const hasKnownLength = end === LENGTH_WITH_SECONDS || end === LENGTH_WITH_MILLISECONDS;
  if (!hasKnownLength) return INVALID;
  const separator = text.charCodeAt(HOUR_INDEX - 1);
  if (separator !== CODE_OF_T && separator !== CODE_OF_SPACE) return INVALID;
  if (text.charCodeAt(MINUTE_INDEX - 1) !== CODE_OF_COLON) return INVALID;
  if (text.charCodeAt(SECOND_INDEX - 1) !== CODE_OF_COLON) return INVALID;

  const hour = readTwoDigits(text, HOUR_INDEX);
  const minute = readTwoDigits(text, MINUTE_INDEX);
  const second = readTwoDigits(text, SECOND_INDEX);
  const millisecond = end === LENGTH_WITH_SECONDS ? 0 : readMilliseconds(text);
  const hasNonDigit = hour < 0 || minute < 0 || second < 0 || millisecond < 0;
  if (hasNonDigit) return INVALID;
  // Nothing is refused here. The general reader accepts 24:00 and leap seconds, and explains what is wrong otherwise.
  const isOrdinaryTime = hour <= 23 && minute <= 59 && second <= 59;
  if (!isOrdinaryTime) return INVALID;
  return hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND + millisecond;
}

/**
 * Reads `2016-05-25`, optionally followed by `T14:30:00`, `.000` and `Z`, where a space may replace the `T`. Returns
 * the day number and the milliseconds into that day, or undefined for any other text. Throws a refusal for a date that
 * does not exist in the calendar.
 */
export function readPlainIso(text: string, calendar: Calendar): ClockTime | undefined {
  if (text.length < LENGTH_OF_DATE) return undefined;
  if (text.charCodeAt(MONTH_INDEX - 1) !== CODE_OF_HYPHEN) return undefined;
  if (text.charCodeAt(DAY_INDEX - 1) !== CODE_OF_HYPHEN) return undefined;
  const year = readTwoDigits(text, 0) * 100 + readTwoDigits(text, 2);
  const month = readTwoDigits(text, MONTH_INDEX);
  const day = readTwoDigits(text, DAY_INDEX);
  const hasNonDigit = year < 0 || month < 0 || day < 0;
  if (hasNonDigit) return undefined;
  if (text.length === LENGTH_OF_DATE) return createClockTime(toDayNumber(calendar, year, month, day), 0);

  const endsInZ = text.charCodeAt(text.length - 1) === CODE_OF_Z;
  const ms = readTime(text, endsInZ ? text.length - 1 : text.length);
  if (ms < 0) return undefined;
  // `Z` means UTC. Without it, the offset is left open, so that the zone of the options applies.
  const offset = endsInZ ? 0 : undefined;
  return { day: toDayNumber(calendar, year, month, day), ms, leap: false, offset, scale: undefined };
}
