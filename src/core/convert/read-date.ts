// Reads one cell that holds an ordinary date, and returns its day and time. The cell may be a date cell, text or a
// number. A number is usually a serial number, which is how a spreadsheet stores a date: the days since 1899-12-30.
// The result is a "clock time": a Julian day number, the milliseconds into that day, and any offset that the text
// gives. `context` holds the call's options. With its `ladyDay`, a written year starts on 25 March, as in old English
// records. "Normalized" text is trimmed and in lower case. A `Refusal` says why a cell cannot be read.
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { checkLadyDayIsJulian, resolveRecordedDate, resolveRecordedDayOfYear } from '../text/lady-day';
import { matchDate } from '../text/match-date';
import { readMonthName } from '../text/names';
import { normalizeText } from '../text/normalize';
import { readNumber } from '../text/number';
import { readPlainIso } from '../text/plain-iso';
import { resolveDate, type DateRules } from '../text/resolve-date';
import { GREGORIAN, toCalendarDate, toDayNumber, type Calendar } from '../time/calendar';
import { createClockTime, type ClockTime } from '../time/clock';
import { MS_PER_DAY, SERIAL_EPOCH_DAY, UNIX_EPOCH_DAY, normalizeMoment, type Moment } from '../time/moment';
import type { Zone } from '../time/zone';
import { isDate, type Cell, type Host } from './cells';
import { isWordForToday } from './labels';
import type { TimeUnit } from './options';

/** The options and the surroundings that affect how a date is read. */
export interface DateContext extends DateRules {
  readonly host: Host;

  readonly timeUnit: TimeUnit | undefined;
  /** A year from 0 to 99 in a cell of its own means 1950 to 2049. */
  readonly shortYear: boolean;
  /** The result has no time, so a serial number just below midnight counts as the day that its cell would show. */
  readonly wholeDay: boolean;
}

/**
 * A number in this range is far more likely a Julian Date of 1858 to 2132 than a serial number of the year 8470 or
 * later.
 */
const SMALLEST_LIKELY_JD = 2_400_000;
const LARGEST_LIKELY_JD = 2_500_000;
/**
 * Text that is a number is read as a serial number only if it has five digits.
 * `2016` and `201605` are parts of dates.
 */
const SMALLEST_SERIAL_IN_TEXT = 10_000;
const SMALLEST_SIX_DIGIT_NUMBER = 100_000;
/** The smallest text of seven digits that is read as a year and a day of the year. */
const SMALLEST_YEAR_AND_DAY = 1_600_000;

/** Matches a year from 1600 to 2399 and a day of that year, such as `2016146`. */
const YEAR_AND_DAY_OF_YEAR = /^(1[6-9]\d\d|2[0-3]\d\d)(\d{3})$/;
/** Matches `20240719083015` from 1600 to 2399, before any fraction or offset. Its groups are the date and the rest. */
const TIMESTAMP_WITH_SECONDS = /^((?:1[6-9]|2[0-3])\d{6})(\d{6}(?!\d).*)$/;
/**
 * Matches `202311052140`. Its years are only 1913 to 2099, because twelve digits can also be a short year with seconds:
 * `190308120502` and `210308120502` are more likely in March 2019 and 2021 than in August 1903 and 2103.
 */
const TIMESTAMP_WITHOUT_SECONDS = /^((?:191[3-9]|19[2-9]\d|20\d\d)\d{4})(\d{4}(?![.,]?\d).*)$/;
const SMALLEST_TWELVE_DIGIT_NUMBER = 1e11;
/** Matches a month that is named by its number: `11th month`, `11 mo.` or `first month`. */
const NUMBERED_MONTH =
  /(?:(?<!\d)\d\d?(?:st|nd|rd|th|d)?\.? ?|(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf)th) )mo(?:nth)?\b/;
/** Matches the ways in which genealogists write an approximate date: `abt 1720`, `c. 1720` and `bef 5 apr 1725`. */
const APPROXIMATE_DATE = /^(?:abt|about|bef|before|aft|after|bet|between|circa|ca?|cal|est)\.? .*\b1\d{3}\b/;
/** Matches `feb 1732` and `feb. 1731/2`, but also any other word before a year. Its group is the word. */
const WORD_AND_YEAR = /^([^\d ,]+),? [12]\d{3}(?:\/\d{1,4})?$/;
/** Matches `15.3.44 ekr.`, whose letters may be an era that is not known. */
const LETTERS_AFTER_TWO_NUMBERS = /\d\D+\d+ ?[a-z]/;
/** Matches the start of `jd 2457533.5` or `mjd=57533`. */
const LABELLED_JULIAN_DATE = /^m?jd[ =:]*\d/;
/**
 * Matches five digits, exactly three digits, or four digits that stand alone or touch a letter, and so are not a year.
 */
const DIGITS_OF_A_CODE = /\d{5}|(?<!\d)\d{3}(?!\d)|[a-z]\d{4}|\d{4}[a-z]|^\d{4}$/;

/** Returns the day and the time that a date cell shows in a spreadsheet with this time zone. */
export function readDateCell(cell: Date, zone: Zone): Moment {
  const instant = cell.getTime();
  if (Number.isNaN(instant)) throw refuse().notAValue();
  return normalizeMoment(UNIX_EPOCH_DAY, instant + zone.offsetAt(instant));
}

/** Takes the Gregorian year, month and day of a day number, and returns the day that has them in another calendar. */
function reinterpretInCalendar(calendar: Calendar, dayNumber: number): number {
  const { year, month, day } = toCalendarDate(GREGORIAN, dayNumber);
  return toDayNumber(calendar, year, month, day);
}

/**
 * Finishes the reading of a date cell or a serial number. The option `lady day` changes neither of them, but it is
 * still refused if the day is not in the Julian calendar.
 */
function createCheckedClockTime(dayNumber: number, ms: number, context: DateContext): ClockTime {
  if (context.ladyDay) {
    const { year } = toCalendarDate(context.calendar ?? GREGORIAN, dayNumber);
    checkLadyDayIsJulian(context, year, dayNumber);
  }
  return createClockTime(dayNumber, ms);
}

function hasEightDigits(value: number): boolean {
  return value >= 1e7 && value < 1e8;
}

/**
 * Reads a number such as 20160525 as a year, a month and a day. Returns its day number, or undefined if it is no date.
 * With `ladyDay`, eight digits that are no date throw their refusal instead.
 */
export function readCompactDate(value: number, calendar: Calendar, ladyDay = false): number | undefined {
  if (!Number.isInteger(value) || !hasEightDigits(value)) return undefined;
  const year = Math.floor(value / 10_000);
  const month = Math.floor(value / 100) % 100;
  const dayNumber = attempt(() => resolveRecordedDate({ calendar, ladyDay }, year, month, value % 100));
  if (!(dayNumber instanceof Refusal)) return dayNumber;
  // With `lady day` the fault may be the calendar or the changed year, so the exact reason is passed on.
  if (ladyDay) throw dayNumber;
  return undefined;
}

/** Returns the formats, for a message, in which eight digits that end in their year, such as 25052016, are a date. */
function findLayoutsWithYearLast(value: number): string[] {
  const year = value % 10_000;
  const firstPair = Math.floor(value / 1_000_000);
  const secondPair = Math.floor(value / 10_000) % 100;
  const exists = (month: number, day: number): boolean =>
    readCompactDate(year * 10_000 + month * 100 + day, GREGORIAN) !== undefined;
  const layouts: string[] = [];
  if (exists(firstPair, secondPair)) layouts.push('MMDDYYYY');
  if (exists(secondPair, firstPair)) layouts.push('DDMMYYYY');
  return layouts;
}

function readSerialNumber(serial: number, context: DateContext): ClockTime {
  const wholeDays = Math.floor(serial);
  const exactMs = (serial - wholeDays) * MS_PER_DAY;
  const { day, ms } = normalizeMoment(SERIAL_EPOCH_DAY + wholeDays, context.wholeDay ? Math.round(exactMs) : exactMs);
  return createCheckedClockTime(day, ms, context);
}

/** Reads a date and a time that have no separators, such as `20240719083015`. Returns undefined for any other text. */
function readCompactTimestamp(text: string, context: DateContext): ClockTime | undefined {
  const match = TIMESTAMP_WITH_SECONDS.exec(text) ?? TIMESTAMP_WITHOUT_SECONDS.exec(text);
  const written = match ? matchDate(`${match[1]}t${match[2]}`) : undefined;
  return written ? resolveDate(written, context) : undefined;
}

/**
 * Reads a number by its size: twelve or more digits are a date with a time, eight are yyyymmdd, and any other number is
 * a serial number. Throws a refusal if it is not valid, or is probably a Julian Date already.
 */
function readDateNumber(value: number, context: DateContext): ClockTime {
  if (Number.isNaN(value)) throw refuse().notAValue();
  if (value >= SMALLEST_LIKELY_JD && value <= LARGEST_LIKELY_JD) throw refuse().alreadyJulian();
  if (value >= SMALLEST_TWELVE_DIGIT_NUMBER) {
    const timestamp = readCompactTimestamp(String(value), context);
    if (!timestamp) throw refuse().unreadableLongNumber();
    return timestamp;
  }
  if (!hasEightDigits(value)) return readSerialNumber(value, context);
  const dayNumber = readCompactDate(value, context.calendar ?? GREGORIAN, context.ladyDay);
  if (dayNumber === undefined) throw refuse().badCompactDate(findLayoutsWithYearLast(value));
  return createClockTime(dayNumber, 0);
}

/** Chooses the refusal that best explains why a normalized text is not a date. */
function explainUnreadableText(text: string): Refusal {
  if (LABELLED_JULIAN_DATE.test(text)) return refuse().alreadyJulian();
  if (isWordForToday(text)) return refuse().todayAsText();
  if (text.includes('mo') && NUMBERED_MONTH.test(text) && /\d{4}/.test(text)) return refuse().numberedMonth();
  const wordBeforeYear = WORD_AND_YEAR.exec(text)?.[1];
  const isMonthAndYear = wordBeforeYear !== undefined && readMonthName(wordBeforeYear) !== undefined;
  if (isMonthAndYear || APPROXIMATE_DATE.test(text)) return refuse().noSingleDay();
  if (DIGITS_OF_A_CODE.test(text)) return refuse().codeAsDate();
  return refuse().unreadableDate(LETTERS_AFTER_TWO_NUMBERS.test(text));
}

/**
 * Tells whether a number that was written as text is more likely a part of a date, such as `2016`, `25.05` or `201605`.
 * Of the numbers below a likely Julian Date, only those with five digits before any fraction are not.
 */
function mayBePartOfDate(value: number): boolean {
  const size = Math.abs(value);
  return size < SMALLEST_SERIAL_IN_TEXT || (size >= SMALLEST_SIX_DIGIT_NUMBER && value < SMALLEST_LIKELY_JD);
}

/**
 * Reads normalized text as a written date, or else as a number. The refusal of text that is neither is returned. That
 * of an invalid date is thrown.
 */
function readDateText(text: string, context: DateContext): ClockTime | Refusal {
  const written = matchDate(text);
  if (written) return resolveDate(written, context);
  const startsWithLetter = text[0] >= 'a';
  if (startsWithLetter) return explainUnreadableText(text);

  const timestamp = readCompactTimestamp(text, context);
  if (timestamp) return timestamp;
  const [, year, dayOfYear] = YEAR_AND_DAY_OF_YEAR.exec(text) ?? [];
  if (year) return createClockTime(resolveRecordedDayOfYear(context, Number(year), Number(dayOfYear)), 0);
  const value = readNumber(text);
  if (value === undefined || mayBePartOfDate(value)) return explainUnreadableText(text);
  return readDateNumber(value, context);
}

/**
 * Does the same as `readDate`, but returns the refusal of text that is not a date at all. Other refusals are still
 * thrown. Use it in loops, because a throw takes longer than the whole reading, and a column can hold a million such
 * texts.
 */
export function readDateOrRefusal(cell: Cell, context: DateContext): ClockTime | Refusal {
  if (typeof cell === 'string') {
    const plainIso = context.ladyDay ? undefined : readPlainIso(cell, context.calendar ?? GREGORIAN);
    return plainIso ?? readDateText(normalizeText(cell), context);
  }
  if (typeof cell === 'number') return readDateNumber(cell, context);
  if (!isDate(cell)) throw refuse().notAValue();
  const { day, ms } = readDateCell(cell, context.host.cellZone());
  const dayNumber = context.calendar ? reinterpretInCalendar(context.calendar, day) : day;
  return createCheckedClockTime(dayNumber, ms, context);
}

/** Returns the day and the time that a cell holds. Throws a refusal if it holds no clear date. */
export function readDate(cell: Cell, context: DateContext): ClockTime {
  const clock = readDateOrRefusal(cell, context);
  if (clock instanceof Refusal) throw clock;
  return clock;
}

/**
 * Reads an Old Style date, which is a date in the Julian calendar, and drops its time.
 * Unlike in `readDate`, a serial number means the year, month and day that its cell would show, read in that calendar.
 */
export function readOldStyle(cell: Cell, context: DateContext & { calendar: Calendar }): Moment {
  const { day } = readDate(cell, context);
  // A larger number, such as 17320211, spells its date, and so has been read in the calendar already.
  const value = typeof cell === 'string' ? readNumber(normalizeText(cell)) : cell;
  const isSerial = typeof value === 'number' && Math.abs(value) < SMALLEST_YEAR_AND_DAY;
  return { day: isSerial ? reinterpretInCalendar(context.calendar, day) : day, ms: 0 };
}
