// Reads the date that the user types in answer to "What date is this?". It uses the converter of the formula
// JULIANDATE, so that both accept the same texts. A Refusal is an error that is returned as a value.
import {
  MAX_TEXT_LENGTH,
  MS_PER_MINUTE,
  Refusal,
  editValue,
  findCommonDayOrder,
  matchDate,
  normalizeText,
  type DayOrder,
} from '../../core';
import { getDatePattern } from '../plan/locale';
import type { Recipe } from '../recipe/recipe';
import { createRowConverter } from '../recipe/row-converter';
import { SERIAL_FORMAT_WORD, UTC_HOST } from '../recipe/serials';
import { serialToRowDate, type RowDate } from './row-date';

/** A date that the user knows: a Julian day number, with the time of day in `ms` if one was typed, even 00:00. */
export interface KnownDate extends RowDate {
  /** Whether the typed time has seconds. Without them, 14:30 may stand for any second of that minute. */
  readonly hasSeconds?: boolean;
}

/**
 * A number such as 24060 or 60369.5. JULIANDATE would take it for the number by which a spreadsheet stores a date. Here
 * it is far more likely that the user has typed the cell's code again.
 */
const SHORT_NUMBER = /^\s*\d{1,6}(?:[.,]\d+)?\s*$/;

function refuseUnreadableText(): Refusal {
  return new Refusal({
    kind: 'unreadableKnownDate',
    cause: 'Not a date',
    explanation: 'This is not a whole date.',
    remedies: [editValue('type a day, a month and a year, such as 29 Feb 2024')],
  });
}

/** A year such as the 205 of 11/23/205 has almost certainly lost a digit. */
function refuseThreeDigitYear(year: string): Refusal {
  return new Refusal({
    kind: 'threeDigitKnownYear',
    cause: 'Year too short',
    explanation: `The year ${year} has only three digits.`,
    remedies: [editValue('type all four digits'), editValue(`type ${year} AD`, 'you do mean that year')],
  });
}

/** Returns the two orders of day and month, starting with the one that the locale uses. */
function listDayOrders(locale: string): DayOrder[] {
  // This is the locale's short date, such as `dd.mm.yyyy`.
  const { numberFormat } = getDatePattern(locale, 'sheet');
  const isDayFirst = numberFormat.indexOf('d') < numberFormat.indexOf('m');
  return isDayFirst ? ['DMY', 'MDY'] : ['MDY', 'DMY'];
}

/**
 * Reads a written date, and returns its serial number: the days since 1899-12-30, with the time as a fraction.
 * `dayOrder` says whether the day or the month comes first in a text such as 3/4/2024.
 */
function readSerial(text: string, dayOrder: DayOrder | undefined): number | Refusal {
  // The recipe stands for the formula JULIANDATE(text, SERIAL_FORMAT_WORD, "gregorian", dayOrder).
  const optionWords = [SERIAL_FORMAT_WORD, 'gregorian', ...(dayOrder ? [dayOrder] : [])];
  const recipe: Recipe = { direction: 'toJulian', words: optionWords, roles: ['value'] };
  const getOrderShownByText = (): DayOrder | undefined => findCommonDayOrder([[text]]);
  const result = createRowConverter(recipe, UTC_HOST, getOrderShownByText).convert([text]);
  if (typeof result === 'number' || result instanceof Refusal) return result;
  // The converter passes on a blank, and an error such as #N/A, as text.
  return refuseUnreadableText();
}

/**
 * Reads a date in any form that JULIANDATE reads, with or without a time. `3/4/2024` is read in the locale's order,
 * but a date that has only one possible meaning, such as `25/4/2024`, is accepted in every locale.
 * Old dates are Gregorian unless the text says otherwise, and a year of three digits needs its era, such as AD.
 * The message of a Refusal can be shown beside the field.
 */
export function readKnownDate(text: string, locale: string): KnownDate | Refusal {
  if (SHORT_NUMBER.test(text)) return refuseUnreadableText();
  // This only splits the text into its fields. It is undefined if the text does not look like a date.
  const written = text.length <= MAX_TEXT_LENGTH ? matchDate(normalizeText(text)) : undefined;
  if (written && !written.era && /^\d{3}$/.test(written.fields.year)) return refuseThreeDigitYear(written.fields.year);
  // Only a date such as 3/4/2024 needs an order. With dots, as in 3.4.2024, the day comes first in every country.
  const hasDayAndMonthInEitherOrder = written?.fields.firstNumber !== undefined;
  const needsOrder = hasDayAndMonthInEitherOrder && written.fields.separator !== '.';
  const orders = needsOrder ? listDayOrders(locale) : [undefined];
  const results = orders.map((order) => readSerial(text, order));
  const serial = results.find((result) => typeof result === 'number');
  if (serial === undefined) {
    // The formula's own message is useful for a date that does not exist. For other text, it speaks of formulas.
    const [refusal] = results;
    return written && refusal instanceof Refusal ? refusal : refuseUnreadableText();
  }

  const { day, ms = 0 } = serialToRowDate(serial);
  const timeFieldCount = written?.time.fields.length ?? 0;
  if (ms === 0 && timeFieldCount === 0) return { day };
  const hasHourMinuteAndSecond = timeFieldCount === 3;
  return { day, ms, hasSeconds: hasHourMinuteAndSecond || ms % MS_PER_MINUTE !== 0 };
}
