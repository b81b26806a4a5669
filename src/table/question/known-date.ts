// Reads the date that the user types in answer to "What date is this?".
import {
  MAX_TEXT_LENGTH,
  MS_PER_MINUTE,
  Refusal,
  editValue,
  matchDate,
  normalizeText,
  type DayOrder,
} from '../../core';
import { getDatePattern } from '../plan/locale';
import type { Reading } from '../recipe/reading';
import { UTC_HOST, createSerialConverter } from '../recipe/serials';
import { serialToRowDate, type RowDate } from './row-date';

/** A date that the user knows. `ms` is present if a time was typed, even if that time is 00:00. */
export interface KnownDate extends RowDate {
  /** Whether the typed time has seconds. Without them, 14:30 may stand for any second of that minute. */
  readonly hasSeconds?: boolean;
}

/** JULIANDATE takes such a number for a spreadsheet's serial number. Here it is far more likely the code itself. */
const SHORT_NUMBER = /^\s*\d{1,6}(?:[.,]\d+)?\s*$/;

function refuseUnreadableText(): Refusal {
  return new Refusal({
    kind: 'unreadableKnownDate',
    cause: 'Not a date',
    explanation: 'This is not a whole date.',
    remedies: [editValue('type a day, a month and a year, such as 29 Feb 2024')],
  });
}

/** Returns the two orders of day and month, starting with the one that the locale uses. */
function listDayOrders(locale: string): DayOrder[] {
  const { numberFormat } = getDatePattern(locale, 'sheet');
  const isDayFirst = numberFormat.indexOf('d') < numberFormat.indexOf('m');
  return isDayFirst ? ['DMY', 'MDY'] : ['MDY', 'DMY'];
}

/** Reads the text as JULIANDATE does, and returns its serial number or a Refusal. */
function readSerial(text: string, order: DayOrder | undefined): number | Refusal {
  const reading: Reading = {
    direction: 'toJulian',
    format: 'JD',
    words: { order, calendar: 'gregorian' },
    inputs: [{ role: 'value', column: 1 }],
  };
  const result = createSerialConverter(reading, () => [text], UTC_HOST)(0);
  if (typeof result === 'number' || result instanceof Refusal) return result;
  return refuseUnreadableText();
}

/**
 * Reads a date in any form that JULIANDATE reads, with or without a time. `3/4/2024` is read in the locale's order,
 * but a date that has only one possible meaning, such as `25/4/2024`, is accepted in every locale.
 * Old dates are Gregorian unless the text says otherwise. The message of a Refusal can be shown beside the field.
 */
export function readKnownDate(text: string, locale: string): KnownDate | Refusal {
  if (SHORT_NUMBER.test(text)) return refuseUnreadableText();
  const written = text.length <= MAX_TEXT_LENGTH ? matchDate(normalizeText(text)) : undefined;
  // Only a date such as 3/4/2024 needs an order. With dots, as in 3.4.2024, the day comes first in every country.
  const needsOrder = written?.fields.firstNumber !== undefined && written.fields.separator !== '.';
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
  return { day, ms, hasSeconds: timeFieldCount === 3 || ms % MS_PER_MINUTE !== 0 };
}
