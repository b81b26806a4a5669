// Decides whether the day or the month comes first in a date such as `03/04/2016`. The order is never guessed.
// `DateFields` holds the parts of a date as text. Here `firstNumber` is 03, `secondNumber` is 04 and `separator` is /.
// The last number is always called `year`. A "range" is all the cells that one formula converts.
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';
import type { DateFields } from './date-forms';
import { matchDate } from './match-date';
import { normalizeText } from './normalize';

export type DayOrder = 'DMY' | 'MDY';

export interface OrderRules {
  /** The order that the options name, if any. */
  readonly order: DayOrder | undefined;
  /** Returns the order that the other dates in the range prove, if any. It is slow, so it is called only if needed. */
  orderOfRange(): DayOrder | undefined;
}

const MAX_DAYS_IN_MONTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Returns the only possible order if exactly one of the two numbers is too large to be a month. */
function inferOrder(firstNumber: number, secondNumber: number): DayOrder | undefined {
  if (firstNumber > 12 && secondNumber <= 12) return 'DMY';
  if (secondNumber > 12 && firstNumber <= 12) return 'MDY';
  return undefined;
}

/** Tells whether the last two parts of a date such as `98/06/17` or `96-aug-21` could be a month and a day. */
export function mayEndInMonthAndDay({ secondNumber, monthName, year }: DateFields): boolean {
  const mayBeMonth = monthName !== undefined || (Number(secondNumber) >= 1 && Number(secondNumber) <= 12);
  const mayBeDay = year.length <= 2 && Number(year) >= 1 && Number(year) <= 31;
  return mayBeMonth && mayBeDay;
}

function existsInSomeYear(day: number, month: number): boolean {
  return day >= 1 && day <= MAX_DAYS_IN_MONTHS[month - 1];
}

/**
 * Tells whether the first number could be the year. With hyphens and a short last number, as in `16-05-25`, the year
 * often comes first. It cannot in `11-28-19` or `28-11-99`, because the other two numbers are not a month and a day.
 */
function mayStartWithYear(fields: DateFields): boolean {
  return fields.separator === '-' && mayEndInMonthAndDay(fields);
}

/**
 * Takes the order from the first of these that gives one: the options, dots as separators, a number above 12, and the
 * other dates in the range. Throws a refusal if none settles it, if a number above 12 contradicts the options or the
 * dots, or if the options name no order and the year may come first.
 */
function chooseOrder(fields: DateFields, rules: OrderRules): DayOrder {
  const firstNumber = Number(fields.firstNumber);
  const secondNumber = Number(fields.secondNumber);
  const onlyPossibleOrder = inferOrder(firstNumber, secondNumber);
  // This comes first, because a number above 12 proves no order if it may be a year, as in `16-05-25`.
  if (!rules.order && mayStartWithYear(fields)) {
    const possibleOrders: DayOrder[] = [];
    if (existsInSomeYear(firstNumber, secondNumber)) possibleOrders.push('DMY');
    if (existsInSomeYear(secondNumber, firstNumber)) possibleOrders.push('MDY');
    throw refuse().yearMayComeFirst(possibleOrders);
  }

  // The countries that write dates with dots put the day first.
  const order = rules.order ?? (fields.separator === '.' ? 'DMY' : onlyPossibleOrder);
  const contradictsNumbers = onlyPossibleOrder !== undefined && order !== onlyPossibleOrder;
  if (contradictsNumbers) {
    throw refuse().wrongOrder(Math.max(firstNumber, secondNumber), onlyPossibleOrder);
  }
  if (order) return order;

  // In these two cases the order makes no difference. A month above 12 is refused later.
  const isSameInBothOrders = firstNumber === secondNumber;
  const isInvalidInBothOrders = firstNumber > 12 && secondNumber > 12;
  if (isSameInBothOrders || isInvalidInBothOrders) return 'DMY';
  const orderOfRange = rules.orderOfRange();
  if (!orderOfRange) throw refuse().ambiguousOrder();
  return orderOfRange;
}

/** Returns the day and the month of a date such as `03/04/2016`. Throws a refusal if their order is unclear. */
export function resolveDayAndMonth(fields: DateFields, rules: OrderRules): { day: number; month: number } {
  const firstNumber = Number(fields.firstNumber);
  const secondNumber = Number(fields.secondNumber);
  if (chooseOrder(fields, rules) === 'DMY') return { day: firstNumber, month: secondNumber };
  return { day: secondNumber, month: firstNumber };
}

/**
 * Returns the order that a text such as `25/05/2016` proves, or undefined if it proves none. A mistyped date proves
 * nothing. Nor does one whose year may come first, or one with dots, which is read day first in any case.
 */
export function findProvenDayOrder(text: string): DayOrder | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const fields = matchDate(normalizeText(text))?.fields;
  if (!fields?.firstNumber || fields.separator === '.' || mayStartWithYear(fields)) return undefined;
  const firstNumber = Number(fields.firstNumber);
  const secondNumber = Number(fields.secondNumber);
  const exists = existsInSomeYear(Math.max(firstNumber, secondNumber), Math.min(firstNumber, secondNumber));
  return exists ? inferOrder(firstNumber, secondNumber) : undefined;
}

/**
 * Returns the order that the dates in a range prove.
 * Returns undefined if none proves an order, or if they disagree.
 */
export function findCommonDayOrder(rows: readonly (readonly unknown[])[]): DayOrder | undefined {
  let commonOrder: DayOrder | undefined;
  for (const row of rows) {
    for (const cell of row) {
      const order = typeof cell === 'string' ? findProvenDayOrder(cell) : undefined;
      if (!order) continue;
      if (commonOrder && order !== commonOrder) return undefined;
      commonOrder = order;
    }
  }
  return commonOrder;
}
