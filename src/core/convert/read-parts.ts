// Reads a date or a time whose parts are in separate cells, as in JULIANDATE(2016, 5, 25, 14, 30).
// `context` holds the call's options. Its `timeUnit`, such as `hhmm`, says that the time is one number in that unit.
import { refuse } from '../messages/refuse';
import { FIRST_BRITISH_YEAR_FROM_JANUARY, resolveDualYearDate, resolveRecordedDate } from '../text/lady-day';
import { readMonthName } from '../text/names';
import { normalizeText } from '../text/normalize';
import { readNumber } from '../text/number';
import { matchTime } from '../text/time';
import { expandShortYear } from '../time/calendar';
import { combineDayAndTime, createClockTime, createTimeOfDay, type ClockTime, type TimeOfDay } from '../time/clock';
import { MS_PER_DAY } from '../time/moment';
import { isBlank, isDate, type Cell } from './cells';
import type { DateContext } from './read-date';
import { readTime } from './read-time';

type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

const DATE_PARTS: readonly Part[] = ['year', 'month', 'day'];
const TIME_PARTS: readonly Part[] = ['hour', 'minute', 'second'];
const ALL_PARTS = [...DATE_PARTS, ...TIME_PARTS];
/** Matches `1731/2`. Old English records give two years for a date before 25 March, when their year began. */
const DUAL_YEAR = /^\s*(\d{4})\/(\d{1,4})\s*$/;

/** Splits `1731/2` into 1731 and `2`. Other cells give undefined, and so does `2016/17`, which is a financial year. */
function matchDualYear(cell: Cell): { oldYear: number; endOfModernYear: string } | undefined {
  const match = typeof cell === 'string' && cell.includes('/') ? DUAL_YEAR.exec(cell) : null;
  if (!match || Number(match[1]) >= FIRST_BRITISH_YEAR_FROM_JANUARY) return undefined;
  return { oldYear: Number(match[1]), endOfModernYear: match[2] };
}

/** Reads trimmed, lower-case text as a number, or for a month also as a name. Returns undefined if it is neither. */
function readPartText(text: string, part: Part): number | undefined {
  return readNumber(text) ?? (part === 'month' ? readMonthName(text) : undefined);
}

/** Returns the number in one cell. A month may also be a name, and a blank hour, minute or second is 0. */
function readPart(cell: Cell, part: Part): number {
  if (isBlank(cell)) {
    if (DATE_PARTS.includes(part)) throw refuse().missingPart(part);
    return 0;
  }
  const value = typeof cell === 'string' ? readPartText(normalizeText(cell), part) : cell;
  if (typeof value !== 'number' || !Number.isFinite(value)) throw refuse().partNotNumber(part);
  return value;
}

/**
 * Reads the first cells as the given parts, as far as there are cells.
 * Only the last filled cell may have a fraction, and never the year or the month.
 */
function readPartNumbers(cells: readonly Cell[], parts: readonly Part[]): number[] {
  const values = cells.slice(0, parts.length).map((cell, index) => readPart(cell, parts[index]));
  const fractionIndex = values.findIndex((value) => !Number.isInteger(value));
  if (fractionIndex < 0) return values;
  const part = parts[fractionIndex];
  const isLastFilled = cells.slice(fractionIndex + 1).every(isBlank);
  if (part === 'year' || part === 'month' || !isLastFilled) throw refuse().partNotWhole(part);
  return values;
}

/** Reads a time of day from one cell, or from the cells of an hour, a minute and perhaps a second. */
export function readTimeCells(cells: readonly Cell[], context: DateContext): TimeOfDay {
  if (cells.length === 1) return readTime(cells[0], context);
  const [hour, minute, second = 0] = readPartNumbers(cells, TIME_PARTS);
  if (isBlank(cells[0]) && (minute !== 0 || second !== 0)) throw refuse().missingHour();
  return createTimeOfDay(hour, minute, second);
}

/** Tells whether the year, month and day are followed by one cell that holds the whole time, and not only the hour. */
function endsWithWholeTime(cells: readonly Cell[], { timeUnit }: DateContext): boolean {
  const timeCell = cells[DATE_PARTS.length];
  if (cells.length !== DATE_PARTS.length + 1 || isBlank(timeCell)) return false;
  if (timeUnit !== undefined || isDate(timeCell)) return true;
  return typeof timeCell === 'string' && matchTime(normalizeText(timeCell)) !== undefined;
}

/**
 * Reads a year, a month and a day. They may be followed by one time, or by an hour, a minute and a second. Returns the
 * Julian day number and the time. A fraction of the day is the time too: 25.75 is 18:00 on the 25th.
 */
export function readParts(cells: readonly Cell[], context: DateContext): ClockTime {
  const hasSeveralTimeCells = cells.length > DATE_PARTS.length + 1;
  if (context.timeUnit && hasSeveralTimeCells) throw refuse().timeWordBesideParts(context.timeUnit);

  const hasWholeTime = endsWithWholeTime(cells, context);
  const dualYear = matchDualYear(cells[0]);
  const cellsWithOneYear = dualYear ? [dualYear.oldYear, ...cells.slice(1)] : cells;
  const values = readPartNumbers(cellsWithOneYear, hasWholeTime ? DATE_PARTS : ALL_PARTS);
  const [givenYear, month, day, hour = 0, minute = 0, second = 0] = values;
  const year = context.shortYear ? expandShortYear(givenYear) : givenYear;
  // A dual year is always in the Julian calendar. Any other follows the options for the calendar and the year's start.
  const dayNumber = dualYear
    ? resolveDualYearDate(context, { year, month, day: Math.floor(day) }, dualYear.endOfModernYear)
    : resolveRecordedDate(context, year, month, Math.floor(day));
  if (!Number.isInteger(day)) return createClockTime(dayNumber, (day % 1) * MS_PER_DAY);

  const time = hasWholeTime ? readTime(cells[DATE_PARTS.length], context) : createTimeOfDay(hour, minute, second);
  return combineDayAndTime(dayNumber, time);
}
