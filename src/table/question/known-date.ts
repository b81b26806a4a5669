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

/** The text of a date, split into its fields but not yet checked: 31/2/2024 is one too. */
type SplitDate = NonNullable<ReturnType<typeof matchDate>>;

/** Whether the year has three digits, and no era such as AD confirms that it is meant. */
function hasUnconfirmedThreeDigitYear({ era, fields }: SplitDate): boolean {
  return !era && /^\d{3}$/.test(fields.year);
}

/** Whether the day and the month are numbers whose order depends on the country, as in 3/4/2024. */
function needsDayOrder({ fields }: SplitDate): boolean {
  const mayStartWithDayOrMonth = fields.firstNumber !== undefined;
  // With dots, as in 3.4.2024, the day comes first in every country.
  return mayStartWithDayOrMonth && fields.separator !== '.';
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
 * Turns a serial number into a known date. The serial number cannot show whether 00:00 or :00 seconds were typed, so
 * `typedTimeFieldCount` does: it is 0 for no time, 2 for 14:30, and 3 for 14:30:00.
 */
function toKnownDate(serial: number, typedTimeFieldCount: number): KnownDate {
  const { day, ms = 0 } = serialToRowDate(serial);
  const hasTime = typedTimeFieldCount > 0 || ms !== 0;
  if (!hasTime) return { day };
  const hasTypedSeconds = typedTimeFieldCount === 3;
  const isBetweenWholeMinutes = ms % MS_PER_MINUTE !== 0;
  return { day, ms, hasSeconds: hasTypedSeconds || isBetweenWholeMinutes };
}

/**
 * Reads a date in any form that JULIANDATE reads, with or without a time. `3/4/2024` is read in the locale's order,
 * but a date that has only one possible meaning, such as `25/4/2024`, is accepted in every locale.
 * Old dates are Gregorian unless the text says otherwise, and a year of three digits needs its era, such as AD.
 * The message of a Refusal can be shown beside the field.
 */
export function readKnownDate(text: string, locale: string): KnownDate | Refusal {
  if (SHORT_NUMBER.test(text)) return refuseUnreadableText();
  // This is undefined if the text does not look like a date. The converter still gets such a text, and decides.
  const splitDate = text.length <= MAX_TEXT_LENGTH ? matchDate(normalizeText(text)) : undefined;
  if (splitDate && hasUnconfirmedThreeDigitYear(splitDate)) return refuseThreeDigitYear(splitDate.fields.year);

  const ordersToTry = splitDate && needsDayOrder(splitDate) ? listDayOrders(locale) : [undefined];
  const results = ordersToTry.map((order) => readSerial(text, order));
  const serial = results.find((result) => typeof result === 'number');
  if (serial !== undefined) return toKnownDate(serial, splitDate?.time.fields.length ?? 0);

  // The formula's own message is useful for a date that does not exist. For other text, it speaks of formulas.
  const [firstResult] = results;
  return splitDate && firstResult instanceof Refusal ? firstResult : refuseUnreadableText();
}
