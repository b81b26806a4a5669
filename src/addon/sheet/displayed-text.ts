// Compares a clock time with the text that a date cell displays, in any locale and with any number format.
// A clock time is a date and time without a zone. It is kept as milliseconds since 1970, as if it were in UTC.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, modulo } from '../../core';

const HALF_DAY = 12 * MS_PER_HOUR;
/** The offset of every modern time zone is a multiple of this. */
export const QUARTER_HOUR = 15 * MS_PER_MINUTE;
/**
 * The most by which the offset that Sheets uses for a zone is expected to differ from the offset that the script uses.
 */
export const MAX_OFFSET_DIFFERENCE = 3 * MS_PER_HOUR;

/** Matches `9:05`, `14:30:15` and `14:30:15,250`. The groups are the hour, the minute and the whole second. */
const TIME_OF_DAY = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/;

export interface DisplayedTime {
  readonly msOfDay: number;
  readonly hasSeconds: boolean;
}

/** Returns undefined if the text shows no time of day. */
export function findDisplayedTime(text: string): DisplayedTime | undefined {
  const match = TIME_OF_DAY.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second] = match;
  return {
    msOfDay: Number(hour) * MS_PER_HOUR + Number(minute) * MS_PER_MINUTE + Number(second ?? 0) * MS_PER_SECOND,
    hasSeconds: second !== undefined,
  };
}

/**
 * Returns how many milliseconds the displayed time is later than the clock time, or 0 if only rounding separates them.
 * The words for am and pm depend on the locale and are ignored, so the result lies between -6 and +6 hours.
 */
export function measureTimeDifference(clockTime: number, displayed: DisplayedTime): number {
  const unit = displayed.hasSeconds ? MS_PER_SECOND : MS_PER_MINUTE;
  const roundedDown = Math.floor(clockTime / unit) * unit;
  const difference = modulo(displayed.msOfDay - roundedDown + HALF_DAY / 2, HALF_DAY) - HALF_DAY / 2;
  const isRoundedUp = difference === unit;
  return isRoundedUp ? 0 : difference;
}

/** Lists the numbers outside the time of day. For example, `25/5/2016 14:30` gives 25, 5 and 2016. */
export function findDateNumbers(text: string): number[] {
  const numbers = text.replace(TIME_OF_DAY, '').match(/\d+/g) ?? [];
  return numbers.map(Number);
}

/** How well the numbers in a displayed text match a date. A higher score is a better match. */
export const DATE_MATCH = { none: 0, day: 1, dayAndMonth: 2 } as const;

/** Returns a score from `DATE_MATCH`. The order of the numbers does not matter, because it depends on the locale. */
export function scoreDateMatch(clockTime: number, dateNumbers: readonly number[]): number {
  const date = new Date(clockTime);
  const dayIndex = dateNumbers.indexOf(date.getUTCDate());
  if (dayIndex < 0) return DATE_MATCH.none;
  const hasMonth = dateNumbers.some((number, index) => index !== dayIndex && number === date.getUTCMonth() + 1);
  return hasMonth ? DATE_MATCH.dayAndMonth : DATE_MATCH.day;
}

/**
 * Whether two versions of a modern zone's rules can differ by so many milliseconds: by whole quarter hours, give or
 * take `toleranceMs`, and by at most three hours.
 */
export function isPossibleOffsetDifference(difference: number, toleranceMs = 1): boolean {
  const size = Math.abs(difference);
  const nearestQuarterHour = Math.round(size / QUARTER_HOUR) * QUARTER_HOUR;
  return size <= MAX_OFFSET_DIFFERENCE && Math.abs(size - nearestQuarterHour) <= toleranceMs;
}

/**
 * Whether a cell that displays this text can hold this clock time, given that it is within a few hours of it.
 * If the text has a time, that time must agree. Otherwise neither the day before nor the day after may match better.
 */
export function canBeDisplayedAs(clockTime: number, text: string): boolean {
  const displayedTime = findDisplayedTime(text);
  if (displayedTime) return Math.abs(measureTimeDifference(clockTime, displayedTime)) <= MS_PER_MINUTE;
  const dateNumbers = findDateNumbers(text);
  const score = scoreDateMatch(clockTime, dateNumbers);
  const neighbouringDays = [clockTime - MS_PER_DAY, clockTime + MS_PER_DAY];
  return neighbouringDays.every((otherDay) => scoreDateMatch(otherDay, dateNumbers) <= score);
}
