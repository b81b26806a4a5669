// Converts one typed value to its date, and that date to every format that can hold it.
// A reading is a format with its options and columns, such as "column B as YYDDD". Its `words` are the options as a
// formula takes them, such as `{ order: 'DMY' }`. A scale is a time scale such as TT, and a position is that of a star
// in the sky. Its direction is `toDate` from a code or a count, and `toJulian` to one. A refusal is the core's reason
// for not converting a value or accepting an option. A host supplies the time zones.
import {
  GREGORIAN,
  REFORM_DAY,
  Refusal,
  WEEKDAYS,
  attempt,
  getFormat,
  getWeekday,
  listFormats,
  type Format,
  type Host,
} from '../../core';
import { createRowConverter, toRecipe, type OptionWords, type Reading } from '../../table';
import { readsOldStyleDates, readsOrdinaryDates } from '../model/draft';
import { tryParseOptions } from '../model/field-errors';
import { explainRefusal } from '../model/remedies';
import { showDay } from '../model/show-dates';

export interface Equivalent {
  readonly format: Format;
  readonly value: string;
}

export interface Equivalents {
  /** The Julian day number of the date. */
  readonly dayNumber: number;
  /** Such as `Thursday, 29 Feb 2024`. */
  readonly weekdayAndDate: string;
  /** Such as `05:15 UTC`. It is absent for a code without a time, and for a typed date, which shows its own. */
  readonly timeAndZone?: string;
  /** The date as ISO text, with its time if it has one. */
  readonly iso: string;
  readonly values: readonly Equivalent[];
}

const MIDNIGHT_IN_UTC = 'T00:00:00.000Z';

/** Returns the options that apply when a date is written in a format. A format of whole days takes no zone or scale. */
export function selectOptionsForFormat(
  format: Format,
  { calendar, order, zone, scale, position }: OptionWords,
): OptionWords {
  if (format.wholeDay) return { calendar, order };
  return { calendar, order, zone, scale, position: format.starPosition ? position : undefined };
}

/** Converts a value with the converter that a column uses. It throws the refusal if the value cannot be converted. */
function convertValue(value: string | number, reading: Reading, host: Host): string | number {
  // In a column, the other dates may show whether the day or the month comes first. One value has no others.
  const findNoDayOrder = (): undefined => undefined;
  const converter = createRowConverter(toRecipe(reading), host, findNoDayOrder);
  const result = converter.convert([value]);
  if (result instanceof Refusal) throw result;
  return typeof result === 'number' ? result : String(result);
}

/** Rounds a number to the decimal places that show a millisecond in its format. Text stays as it is. */
function showValue(value: string | number, { decimalPlacesOrText: decimalPlaces }: Format): string {
  if (typeof value !== 'number' || decimalPlaces === 'text') return String(value);
  return String(Number(value.toFixed(decimalPlaces)));
}

/**
 * Writes a Julian day number in the reading's calendar. It names the calendar for a Julian date, and for a Gregorian
 * date before that calendar began on `REFORM_DAY`, in October 1582.
 */
function writeWeekdayAndDate(dayNumber: number, reading: Reading, host: Host): string {
  // For an Old Style date, the calendar option says how the value is written, and the answer is Gregorian.
  const calendarWord = readsOldStyleDates(reading) ? undefined : reading.words.calendar;
  const { calendar = GREGORIAN } = tryParseOptions(calendarWord ? [calendarWord] : [], host);
  const date = `${WEEKDAYS[getWeekday(dayNumber)]}, ${showDay(dayNumber, calendar)}`;
  if (dayNumber < calendar.firstGregorianDay) return `${date} (Julian)`;
  return dayNumber < REFORM_DAY ? `${date} (Gregorian)` : date;
}

/**
 * Converts a written date to a format, with those of the reading's options that apply to it. It may throw a refusal.
 */
function convertDate(date: string, format: Format, { words, inputs }: Reading, host: Host): string | number {
  const optionWords = selectOptionsForFormat(format, words);
  return convertValue(date, { direction: 'toJulian', format: format.word, words: optionWords, inputs }, host);
}

/**
 * Writes a typed date as ISO text, by converting it to a count and back. Midnight in UTC is written as a date alone.
 */
function rewriteAsIso(date: string, reading: Reading, host: Host): string {
  const { calendar, order, zone } = reading.words;
  const unixMs = convertDate(date, getFormat('Unix ms'), { ...reading, words: { calendar, order, zone } }, host);
  const toIso: Reading = {
    direction: 'toDate',
    format: 'Unix ms',
    words: { calendar, zone, result: 'iso' },
    inputs: reading.inputs,
  };
  return String(convertValue(unixMs, toIso, host)).replace(MIDNIGHT_IN_UTC, '');
}

/** Writes the time of ISO text with the reading's zone: `2024-03-10T05:15:00.000Z` gives `05:15 UTC`. */
function writeTimeAndZone(iso: string, { words }: Reading): string | undefined {
  const time = /T(\d\d:\d\d:\d\d)/.exec(iso)?.[1];
  return time && `${time.replace(/:00$/, '')} ${words.zone ?? 'UTC'}`;
}

/**
 * Returns the value's date in every format that can hold it, or a sentence if it has no date. It may throw a refusal.
 */
function computeEquivalents(text: string, reading: Reading, host: Host): Equivalents | string {
  const isOrdinary = readsOrdinaryDates(reading);
  const toIso: Reading = { ...reading, words: { ...reading.words, result: 'iso' } };
  const date = isOrdinary ? text : String(convertValue(text, toIso, host));
  if (date === '') return 'This code stands for no date.';

  const dayNumber = Number(convertDate(date, getFormat('JDN'), reading, host));
  if (Number.isNaN(dayNumber)) return 'This is not a date.';

  const values = listFormats().flatMap((format) => {
    const value = attempt(() => convertDate(date, format, reading, host));
    return value instanceof Refusal ? [] : [{ format, value: showValue(value, format) }];
  });
  const weekdayAndDate = writeWeekdayAndDate(dayNumber, reading, host);
  if (isOrdinary) return { dayNumber, weekdayAndDate, iso: rewriteAsIso(date, reading, host), values };
  return { dayNumber, weekdayAndDate, timeAndZone: writeTimeAndZone(date, reading), iso: date, values };
}

/** Returns the value's date in every format, or the message that says why the value cannot be converted. */
export function findEquivalents(text: string, reading: Reading, host: Host): Equivalents | string {
  const result = attempt(() => computeEquivalents(text, reading, host));
  return result instanceof Refusal ? explainRefusal(result) : result;
}
