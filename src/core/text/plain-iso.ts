// Whole columns of text are nearly always plain ISO 8601, so that shape is read by character codes, with no pattern.
import { toDayNumber, type Calendar } from '../time/calendar';
import { createClockTime, type ClockTime } from '../time/clock';
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';

const SPACE = 32;
const DASH = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

/** So far below zero that any number built on it stays negative. */
const NOT_DIGITS = -100_000;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const units = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 <= 9 && units >>> 0 <= 9 ? tens * 10 + units : NOT_DIGITS;
}

/** Reads `2016-05-25`, or that with `T14:30:00`, `.000` and `Z`. Anything else is left to the general reader. */
export function readPlainIso(text: string, calendar: Calendar): ClockTime | undefined {
  if (text.length < 10 || text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if ((year | month | day) < 0) return undefined;
  if (text.length === 10) return createClockTime(toDayNumber(calendar, year, month, day), 0);

  const inUtc = text.charCodeAt(text.length - 1) === LETTER_Z;
  const ms = readPlainTime(text, inUtc ? text.length - 1 : text.length);
  if (ms < 0) return undefined;
  return {
    day: toDayNumber(calendar, year, month, day),
    ms,
    leap: false,
    offset: inUtc ? 0 : undefined,
    scale: undefined,
  };
}

function readPlainTime(text: string, end: number): number {
  if (end !== 19 && end !== 23) return NOT_DIGITS;
  const lead = text.charCodeAt(10);
  if ((lead !== LETTER_T && lead !== SPACE) || text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) {
    return NOT_DIGITS;
  }
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const ms = end === 19 ? 0 : readMilliseconds(text);
  if ((hour | minute | second | ms) < 0 || hour > 23 || minute > 59 || second > 59) return NOT_DIGITS;
  return hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND + ms;
}

function readMilliseconds(text: string): number {
  const last = text.charCodeAt(22) - ZERO;
  return text.charCodeAt(19) === DOT && last >>> 0 <= 9 ? twoDigits(text, 20) * 10 + last : NOT_DIGITS;
}
