// A date or a time whose parts stand in cells of their own.
import { refuse } from '../messages/refuse';
import { dayOfWritten } from '../text/lady-day';
import { readMonthName } from '../text/names';
import { readNumber } from '../text/number';
import { normalizeText } from '../text/normalize';
import { matchTime } from '../text/time';
import { DEFAULT_LATEST_YEAR, expandYear } from '../time/calendar';
import { combineDayAndTime, createClockTime, createTimeOfDay, type ClockTime, type TimeOfDay } from '../time/clock';
import { MS_PER_DAY } from '../time/moment';
import { isBlank, isDate, type Cell } from './cells';
import type { DateContext } from './read-date';
import { readTime } from './read-time';

const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const DAY_PART = 2;
const TIME_PART = 3;

function readPart(cell: Cell, index: number): number {
  if (isBlank(cell)) {
    if (index <= DAY_PART) throw refuse().missingPart(PARTS[index]);
    return 0;
  }
  const value = typeof cell === 'string' ? readPartText(normalizeText(cell), index) : cell;
  if (typeof value !== 'number' || !Number.isFinite(value)) throw refuse().partNotNumber(PARTS[index]);
  return value;
}

function readPartText(text: string, index: number): number | undefined {
  return readNumber(text) ?? (PARTS[index] === 'month' ? readMonthName(text) : undefined);
}

/** `count` parts from `first` on. Only the last cell that is filled may have a fraction, and not before the day. */
function readNumbers(cells: readonly Cell[], first: number, count = cells.length): number[] {
  const values = cells.slice(0, count).map((cell, index) => readPart(cell, first + index));
  const fractional = values.findIndex((value) => !Number.isInteger(value));
  if (fractional >= 0 && (first + fractional < DAY_PART || !cells.slice(fractional + 1).every(isBlank))) {
    throw refuse().partNotWhole(PARTS[first + fractional]);
  }
  return values;
}

/** One time, or an hour, a minute and perhaps a second. */
export function readTimeCells(cells: readonly Cell[], context: DateContext): TimeOfDay {
  if (cells.length === 1) return readTime(cells[0], context);
  const [hour, minute, second = 0] = readNumbers(cells, TIME_PART);
  if (isBlank(cells[0]) && (minute !== 0 || second !== 0)) throw refuse().missingHour();
  return createTimeOfDay(hour, minute, second);
}

/** Whether the value after the day is the whole time of day, and not its hour. */
function endsWithTime(cells: readonly Cell[], { timeUnit }: DateContext): boolean {
  if (timeUnit && cells.length > TIME_PART + 1) throw refuse().timeWordBesideParts(timeUnit);
  const time = cells[TIME_PART];
  if (cells.length !== TIME_PART + 1 || isBlank(time)) return false;
  return (
    timeUnit !== undefined || isDate(time) || (typeof time === 'string' && matchTime(normalizeText(time)) !== undefined)
  );
}

/** Year, month and day, then a time, or as many of hour, minute and second as there are. */
export function readParts(cells: readonly Cell[], context: DateContext): ClockTime {
  const hasTime = endsWithTime(cells, context);
  const values = readNumbers(cells, 0, hasTime ? TIME_PART : cells.length);
  const [written, month, day, hour = 0, minute = 0, second = 0] = values;
  const year =
    context.shortYear && written >= 0 && written < 100 ? expandYear(written, 2, DEFAULT_LATEST_YEAR) : written;
  const dayNumber = dayOfWritten(context, year, month, Math.floor(day));
  if (!Number.isInteger(day)) return createClockTime(dayNumber, (day % 1) * MS_PER_DAY);
  return combineDayAndTime(
    dayNumber,
    hasTime ? readTime(cells[TIME_PART], context) : createTimeOfDay(hour, minute, second),
  );
}
