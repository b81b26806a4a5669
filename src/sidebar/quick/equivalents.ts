// Converts one typed value to its date, and that date to every format that can hold it.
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
import { readsOrdinaryDates, findSourceFormat } from '../model/draft';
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
  /** The date as ISO text, with its time if it has one. */
  readonly iso: string;
  readonly values: readonly Equivalent[];
}

const MIDNIGHT_IN_UTC = 'T00:00:00.000Z';

/** Returns the options that apply when a date is written in a format. A format of whole days takes no zone or scale. */
export function selectWordsForFormat(
  format: Format,
  { calendar, order, zone, scale, position }: OptionWords,
): OptionWords {
  if (format.wholeDay) return { calendar, order };
  return { calendar, order, zone, scale, position: format.starPosition ? position : undefined };
}

/** Converts a value with the converter that a column uses. It throws the refusal if the value cannot be converted. */
function convertValue(value: string | number, reading: Reading, host: Host): string | number {
  const result = createRowConverter(toRecipe(reading), host, () => undefined).convert([value]);
  if (result instanceof Refusal) throw result;
  return typeof result === 'number' ? result : String(result);
}

function showValue(value: string | number, { decimalPlacesOrText: shownAs }: Format): string {
  return String(typeof value === 'number' && shownAs !== 'text' ? Number(value.toFixed(shownAs)) : value);
}

/** Writes the day in the reading's calendar, and names the calendar wherever it could be doubted. */
function writeWeekdayAndDate(dayNumber: number, reading: Reading, host: Host): string {
  // For an Old Style date, the calendar option says how the value is written, and the answer is Gregorian.
  const calendarWord = findSourceFormat(reading)?.isOldStyle ? undefined : reading.words.calendar;
  const { calendar = GREGORIAN } = tryParseOptions(calendarWord ? [calendarWord] : [], host);
  const date = `${WEEKDAYS[getWeekday(dayNumber)]}, ${showDay(dayNumber, calendar)}`;
  if (dayNumber < calendar.firstGregorianDay) return `${date} (Julian)`;
  return dayNumber < REFORM_DAY ? `${date} (Gregorian)` : date;
}

function computeEquivalents(text: string, reading: Reading, host: Host): Equivalents | string {
  const { inputs, words } = reading;
  const isOrdinary = readsOrdinaryDates(reading);
  const date = isOrdinary ? text : String(convertValue(text, { ...reading, words: { ...words, result: 'iso' } }, host));
  if (date === '') return 'This code stands for no date.';

  const convertDateTo = (format: Format, allWords: OptionWords): string | number => {
    const formatWords = selectWordsForFormat(format, allWords);
    return convertValue(date, { direction: 'toJulian', format: format.word, words: formatWords, inputs }, host);
  };
  const dayNumber = Number(convertDateTo(getFormat('JDN'), words));
  if (Number.isNaN(dayNumber)) return 'This is not a date.';

  // A typed date is written as ISO text by converting it to a count and back.
  const rewriteAsIso = (): string => {
    const { calendar, order, zone } = words;
    const unixMs = convertDateTo(getFormat('Unix ms'), { calendar, order, zone });
    const back: Reading = { direction: 'toDate', format: 'Unix ms', words: { calendar, zone, result: 'iso' }, inputs };
    return String(convertValue(unixMs, back, host)).replace(MIDNIGHT_IN_UTC, '');
  };
  const values = listFormats().flatMap((format) => {
    const value = attempt(() => convertDateTo(format, words));
    return value instanceof Refusal ? [] : [{ format, value: showValue(value, format) }];
  });
  const weekdayAndDate = writeWeekdayAndDate(dayNumber, reading, host);
  return { dayNumber, weekdayAndDate, iso: isOrdinary ? rewriteAsIso() : date, values };
}

/** Returns the value's date in every format, or the message that says why the value cannot be converted. */
export function findEquivalents(text: string, reading: Reading, host: Host): Equivalents | string {
  const result = attempt(() => computeEquivalents(text, reading, host));
  return result instanceof Refusal ? explainRefusal(result) : result;
}
