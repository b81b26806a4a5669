// Reads the year argument, which is given beside a code that lacks all or part of its year. It is a number or a date.
// With the options `nearest`, `on or before` and `on or after`, it must be a whole date, the "reference date".
import type { Format } from '../formats/format';
import { MAX_YEAR } from '../messages/limits';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import type { DayOrder } from '../text/day-order';
import { matchDate } from '../text/match-date';
import { normalizeText } from '../text/normalize';
import { readNumber } from '../text/number';
import { GREGORIAN, expandShortYear, toCalendarDate } from '../time/calendar';
import { isBlank, isDate, type Cell, type Host } from './cells';
import { readCompactDate, readDate, type DateContext } from './read-date';
import { isTimeCellOrText } from './read-time';

/** Whether a number is a date of eight digits, such as 20260102. */
function isCompactDate(value: number): boolean {
  return readCompactDate(value, GREGORIAN) !== undefined;
}

/** Whether a cell is a date cell or text in the form of a date. The date that the text names may not exist. */
function isDateCellOrText(cell: Cell, host: Host): boolean {
  if (typeof cell === 'string') return matchDate(normalizeText(cell)) !== undefined;
  return isDate(cell) && !isTimeCellOrText(cell, host);
}

/** Describes, for a message, a cell that holds neither a year nor a date. Such a `Date` can only be a time cell. */
function describeWrongCell(cell: Cell): string {
  return isDate(cell) ? 'a time' : String(cell);
}

/** Returns the Julian day number of a date that is given in place of a year. Throws a refusal if it is not valid. */
function readDay(cell: Cell, context: DateContext): number {
  const date = attempt(() => readDate(cell, context));
  if (date instanceof Refusal) throw refuse().badDateAsYear(date);
  return date.day;
}

/** Returns the year of a date, as the format counts years. For `water day`, 1 October belongs to the next year. */
function readYearOfDate(cell: Cell, format: Format | undefined, context: DateContext): number {
  const { calendar = GREGORIAN } = context;
  function readYearInOrder(order: DayOrder): number {
    const day = readDay(cell, { ...context, orderOfRange: () => order });
    return format?.findYearOfDay?.(day, calendar) ?? toCalendarDate(calendar, day).year;
  }

  // Text such as `03/04/2016` is accepted if it gives the same year whether the day or the month comes first.
  const year = readYearInOrder('DMY');
  if (typeof cell === 'string' && readYearInOrder('MDY') !== year) {
    throw refuse().badDateAsYear(refuse().ambiguousOrder());
  }
  return year;
}

/**
 * Reads a whole number as a year, or takes the year of a date, which may be a number such as 20260102. Returns
 * undefined for a blank cell, and throws a refusal for anything else.
 */
export function readYear(cell: Cell, format: Format | undefined, context: DateContext): number | undefined {
  if (isBlank(cell)) return undefined;
  const value = typeof cell === 'string' ? readNumber(normalizeText(cell)) : cell;
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    if (!isDateCellOrText(cell, context.host)) throw refuse().badYear(describeWrongCell(cell));
    return readYearOfDate(cell, format, context);
  }
  if (isCompactDate(value)) return readYearOfDate(value, format, context);
  if (Math.abs(value) > MAX_YEAR) throw refuse().yearOutOfRange();
  return context.shortYear ? expandShortYear(value) : value;
}

/**
 * Whether a cell holds a whole date.
 * A number counts only as yyyymmdd, because a shorter one may be a year or a code.
 */
export function isReferenceDate(cell: Cell, host: Host): boolean {
  return typeof cell === 'number' ? isCompactDate(cell) : isDateCellOrText(cell, host);
}

/** Reads the date from which `nearest`, `on or before` or `on or after` searches, and returns its Julian day number. */
export function readReferenceDay(cell: Cell, context: DateContext): number {
  if (isBlank(cell)) throw refuse().referenceDateNeeded('');
  if (!isReferenceDate(cell, context.host)) throw refuse().referenceDateNeeded(describeWrongCell(cell));
  return readDay(cell, context);
}
