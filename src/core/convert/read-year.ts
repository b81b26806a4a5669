// A year that stands beside a Julian value.
import type { Format } from '../formats/format';
import { MAX_YEAR } from '../messages/limits';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { matchDate } from '../text/match-date';
import type { DayOrder } from '../text/day-order';
import { readNumber } from '../text/number';
import { normalizeText } from '../text/normalize';
import { DEFAULT_LATEST_YEAR, GREGORIAN, toCalendarDate, expandYear } from '../time/calendar';
import { isBlank, isDate, type Cell } from './cells';
import { readCompactDate, readDate, type DateContext } from './read-date';
import { isTimeCellOrText } from './read-time';

function yearOfDate(cell: Cell, format: Format | undefined, context: DateContext): number {
  const { calendar = GREGORIAN } = context;
  // `03/04/2016` is in one year, whichever of its numbers is the day.
  const orders: DayOrder[] = typeof cell === 'string' ? ['DMY', 'MDY'] : ['DMY'];
  const [year, other = year] = orders.map((order) => {
    const day = attempt(() => readDate(cell, { ...context, orderOfRange: () => order }).day);
    if (day instanceof Refusal) throw refuse().badDateAsYear(day);
    return format?.findYearOfDay?.(day, calendar) ?? toCalendarDate(calendar, day).year;
  });
  if (year !== other) throw refuse().badDateAsYear(refuse().ambiguousOrder());
  return year;
}

/** A whole number, or a date that gives its year. Undefined for a blank. */
export function readYear(cell: Cell, format: Format | undefined, context: DateContext): number | undefined {
  if (isBlank(cell)) return undefined;
  const year = typeof cell === 'string' ? readNumber(normalizeText(cell)) : cell;
  if (typeof year === 'number' && Number.isInteger(year)) {
    if (readCompactDate(year, GREGORIAN) !== undefined) return yearOfDate(year, format, context);
    if (Math.abs(year) > MAX_YEAR) throw refuse().yearOutOfRange();
    return context.shortYear && year >= 0 && year < 100 ? expandYear(year, 2, DEFAULT_LATEST_YEAR) : year;
  }
  const holdsDate =
    typeof cell === 'string' ? matchDate(normalizeText(cell)) : isDate(cell) && !isTimeCellOrText(cell, context.host);
  if (!holdsDate) throw refuse().badYear(isDate(cell) ? 'a time' : String(cell));
  return yearOfDate(cell, format, context);
}

/**
 * Reads the date from which `nearest`, `on or before` or `on or after` searches, and returns its Julian day number.
 * A number counts as a date only if it has the eight digits of yyyymmdd, because a shorter one may be a year or a code.
 */
export function readReferenceDay(cell: Cell, context: DateContext): number {
  if (isBlank(cell)) throw refuse().referenceDateNeeded('');
  if (!isWholeDate(cell, context)) throw refuse().referenceDateNeeded(isDate(cell) ? 'a time' : String(cell));
  const date = attempt(() => readDate(cell, context));
  if (date instanceof Refusal) throw refuse().badDateAsYear(date);
  return date.day;
}

function isWholeDate(cell: Cell, { host }: DateContext): boolean {
  if (typeof cell === 'string') return matchDate(normalizeText(cell)) !== undefined || isCompactDate(Number(cell));
  if (typeof cell === 'number') return isCompactDate(cell);
  return isDate(cell) && !isTimeCellOrText(cell, host);
}

function isCompactDate(value: number): boolean {
  return readCompactDate(value, GREGORIAN) !== undefined;
}
