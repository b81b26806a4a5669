// Turns typed text into a cell's value, and a value into the text that a cell shows, in the United States locale.
import { DateTime } from 'luxon';
import { format as formatNumber, isDateFormat, parseNumber, parseTime } from 'numfmt';
import { clockTimeToSerial } from '../dates';

/** A date is a number of days since 1899-12-30 in a cell that has a date format. A blank is `''`. */
export type CellValue = number | string | boolean;

/** What is entered into a cell. */
export interface Entry {
  readonly value: CellValue;
  /** The number format that the typed text implies. For example, 2024-02-29 implies yyyy-mm-dd. */
  readonly format?: string;
  readonly formula?: string;
}

const PLAIN_TEXT_FORMAT = '@';

const ISO_DATE = String.raw`\d{4}-\d\d?-\d\d?`;
const US_DATE = String.raw`\d\d?/\d\d?/\d{4}`;
const TIME = String.raw`\d\d?:\d\d[\d:.]*`;
/** Matches 2024-02-29, 2/29/2024 and 2024-02-29 18:30:05.5. Its two groups are the date and the time. */
const DATE_AND_OPTIONAL_TIME = new RegExp(`^(${ISO_DATE}|${US_DATE})(?: (${TIME}))?$`);
/** Matches 6:00 and 18:30:05.5. */
const TIME_ALONE = new RegExp(`^${TIME}$`);

/** Matches a comma that does not separate thousands, as in 2024,123 or 12,5. */
const MISPLACED_COMMA = /\d{4},|,(?!\d{3}(?!\d))/;

/** Sheets keeps 15 significant digits of a number. */
export function roundToFifteenDigits(value: number): number {
  // This test only saves time: most values need no rounding, and toPrecision is slow.
  const isShortInteger = value % 1 === 0 && value < 1e15 && value > -1e15;
  return isShortInteger ? value : Number(value.toPrecision(15));
}

function parseNumberEntry(text: string): Entry | undefined {
  if (MISPLACED_COMMA.test(text)) return undefined;
  const number = parseNumber(text);
  return number ? { value: number.value } : undefined;
}

function parseTimeEntry(text: string): Entry | undefined {
  if (!TIME_ALONE.test(text)) return undefined;
  const time = parseTime(text);
  return time ? { value: time.value, format: 'hh:mm:ss' } : undefined;
}

/**
 * Reads a date with an optional time as days since 1899-12-30. It returns undefined for other text and impossible
 * dates.
 */
function parseDateEntry(text: string): Entry | undefined {
  const match = DATE_AND_OPTIONAL_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, dateText, timeText] = match;
  const isIso = dateText.includes('-');
  const date = DateTime.fromFormat(dateText, isIso ? 'y-M-d' : 'M/d/y', { zone: 'utc' });
  const fractionOfDay = timeText ? parseTime(timeText)?.value : 0;
  if (!date.isValid || fractionOfDay === undefined) return undefined;
  const dateFormat = isIso ? 'yyyy-mm-dd' : 'm/d/yyyy';
  return {
    value: clockTimeToSerial(date.toMillis()) + Number(fractionOfDay),
    format: timeText ? `${dateFormat} hh:mm:ss` : dateFormat,
  };
}

/** Interprets text that is typed, pasted or written by a script into a cell that has this number format. */
export function parseEntry(text: string, format: string): Entry {
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (text.startsWith('=')) return { value: '', formula: text };
  if (format === PLAIN_TEXT_FORMAT || text.trim() === '') return { value: text };
  if (/^(?:true|false)$/i.test(text)) return { value: text.toLowerCase() === 'true' };
  return parseNumberEntry(text) ?? parseTimeEntry(text) ?? parseDateEntry(text) ?? { value: text };
}

const showsDateByFormat = new Map<string, boolean>([['', false]]);

/** Tells whether a number format shows a number as a date or a time. */
export function showsDate(format: string): boolean {
  if (!showsDateByFormat.has(format)) showsDateByFormat.set(format, isDateFormat(format));
  return showsDateByFormat.get(format) === true;
}

/** Returns the text that a cell with this number format shows. The format '' is the one that Sheets calls Automatic. */
export function formatValue(value: CellValue, format: string): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string' || format === '' || format === PLAIN_TEXT_FORMAT) return String(value);
  // Unlike Excel, Sheets has no 29 February 1900, and shows dates before 1900.
  return formatNumber(format, value, { leap1900: false, dateSpanLarge: true });
}
