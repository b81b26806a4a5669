// Writes dates for the sidebar, all in one style: 2 May 2024 14:30. The month's name leaves no doubt about the order.
// A `day` is a Julian day number: 29 Feb 2024 is 2460370. `ms` is the milliseconds after midnight.
import {
  GREGORIAN,
  MONTHS,
  MS_PER_DAY,
  MS_PER_SECOND,
  SERIAL_EPOCH_DAY,
  UNIX_EPOCH_DAY,
  isBlank,
  isDate,
  normalizeMoment,
  toCalendarDate,
  type Cell,
} from '../../core';
import type { RowDate } from '../../table';

const LETTERS_OF_MONTH = 3;
/** So many characters are kept at each end of a long text. */
const KEPT_CHARACTERS = 25;

/** Writes a Julian day number without its year, such as `2 May`. */
export function showDayAndMonth(dayNumber: number, calendar = GREGORIAN): string {
  const { month, day } = toCalendarDate(calendar, dayNumber);
  return `${day} ${MONTHS[month - 1].slice(0, LETTERS_OF_MONTH)}`;
}

/** Writes a Julian day number as a date, such as `2 May 2024`. */
export function showDay(dayNumber: number, calendar = GREGORIAN): string {
  const { year } = toCalendarDate(calendar, dayNumber);
  // The year before 1 CE is numbered 0.
  const yearText = year < 1 ? `${1 - year} BCE` : String(year);
  return `${showDayAndMonth(dayNumber, calendar)} ${yearText}`;
}

/** Writes a date with the whole name of its month, as the descriptions of formats do: `14 March 1987`. */
export function showLongDate(date: RowDate): string {
  const monthName = MONTHS[toCalendarDate(GREGORIAN, date.day).month - 1];
  return showDate(date).replace(monthName.slice(0, LETTERS_OF_MONTH), monthName);
}

/**
 * Writes milliseconds after midnight as `14:30`, or as `14:30:15` if there are seconds. It never rounds up to 24:00.
 */
function showTime(ms: number): string {
  const lastSecondOfDay = MS_PER_DAY - MS_PER_SECOND;
  const roundedMs = Math.min(Math.round(ms / MS_PER_SECOND) * MS_PER_SECOND, lastSecondOfDay);
  const [, isoTime] = new Date(roundedMs).toISOString().split('T');
  return isoTime.slice(0, 'hh:mm:ss'.length).replace(/:00$/, '');
}

/** Writes a date such as `2 May 2024 14:30`. The time is left out at midnight. */
export function showDate({ day, ms }: RowDate): string {
  return ms ? `${showDay(day)} ${showTime(ms)}` : showDay(day);
}

/** Leaves out the middle of a long text. A code is more likely to be at either end. */
function shorten(text: string): string {
  if (text.length <= 2 * KEPT_CHARACTERS) return text;
  return `${text.slice(0, KEPT_CHARACTERS)}…${text.slice(-KEPT_CHARACTERS)}`;
}

/**
 * Writes a date cell as a date or a time, and any other cell as it is, but shortened. A date cell holds its clock time
 * as UTC.
 */
function showSourceCell(cell: Cell): string {
  if (!isDate(cell)) return shorten(String(cell));
  const date = normalizeMoment(UNIX_EPOCH_DAY, cell.getTime());
  // Sheets keeps a time without a date as a time on the day from which it counts its dates.
  return date.day === SERIAL_EPOCH_DAY ? showTime(date.ms) : showDate(date);
}

/** Writes the cells from which one date is read, such as `193, 2015, 09:15`. Text is not read as a date. */
export function showSourceCells(cells: readonly Cell[]): string {
  const filledCells = cells.filter((cell) => !isBlank(cell));
  return filledCells.map(showSourceCell).join(', ');
}
