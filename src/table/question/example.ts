// An example is a row whose date the user knows and has typed. This file decides whether a converted date agrees with
// one.
// Dates are compared as timestamps, which here are milliseconds since 1899-12-30, the day 0 of a spreadsheet. A known
// date has a Julian day number in `day`. If a time was typed, `ms` has the milliseconds after midnight.
import { MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, SERIAL_EPOCH_DAY } from '../../core';
import type { KnownDate } from './known-date';

export interface Example {
  /** The row's number in the sheet. */
  readonly row: number;
  readonly date: KnownDate;
}

/** A range of timestamps. Both ends are inside it. */
export interface TimeRange {
  readonly earliest: number;
  readonly latest: number;
}

const TIME_TOLERANCE_MS = 2 * MS_PER_MINUTE;

export function hasTypedTime({ date }: Pick<Example, 'date'>): boolean {
  return date.ms !== undefined;
}

export function toTimestamp({ day, ms = 0 }: KnownDate): number {
  return (day - SERIAL_EPOCH_DAY) * MS_PER_DAY + ms;
}

/**
 * Returns the timestamps that someone could have written down as this date. A date without a time stands for its whole
 * day. A time may have been rounded or cut, so 14:30 stands for 14:29:30 to 14:30:59.999.
 */
export function getExactRange(date: KnownDate): TimeRange {
  const timestamp = toTimestamp(date);
  if (date.ms === undefined) return { earliest: timestamp, latest: timestamp + MS_PER_DAY - 1 };
  const lastDigitMs = date.hasSeconds ? MS_PER_SECOND : MS_PER_MINUTE;
  return { earliest: timestamp - lastDigitMs / 2, latest: timestamp + lastDigitMs - 1 };
}

/** Returns the timestamps that agree with this date: its whole day, or two minutes on each side of its time. */
export function getAcceptedRange(date: KnownDate): TimeRange {
  if (date.ms === undefined) return getExactRange(date);
  const timestamp = toTimestamp(date);
  return { earliest: timestamp - TIME_TOLERANCE_MS, latest: timestamp + TIME_TOLERANCE_MS };
}

/** Returns how many milliseconds the timestamp lies outside the range, or 0 if it is inside. */
function measureDistance(timestamp: number, { earliest, latest }: TimeRange): number {
  return Math.max(earliest - timestamp, timestamp - latest, 0);
}

/**
 * Returns by how many milliseconds a timestamp misses the exact range of the known date. Returns Infinity if it is
 * outside the accepted range too, or if there is no timestamp because the row could not be converted.
 */
export function measureError(timestamp: number | undefined, date: KnownDate): number {
  if (timestamp === undefined || measureDistance(timestamp, getAcceptedRange(date)) > 0) return Infinity;
  return measureDistance(timestamp, getExactRange(date));
}

/** Returns the Julian day number of the day that holds this timestamp. */
export function timestampToDay(timestamp: number): number {
  return SERIAL_EPOCH_DAY + Math.floor(timestamp / MS_PER_DAY);
}
