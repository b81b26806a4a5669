// Reads numbers from normalized text, with the decimal marks and the digit groups that different countries use.
// Normalized text is trimmed and in lower case, with single spaces and ordinary hyphens.
import { refuse } from '../messages/refuse';

const CODE_OF_0 = 48;
const CODE_OF_9 = 57;

/** Matches what JavaScript itself reads as a decimal number, such as `-12.5` or `2.4e6`. */
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
/** Splits a number into its sign, its digits with any marks between them, and its exponent. */
const SIGN_DIGITS_EXPONENT = /^([+-]?) ?([\d.,'\u2019 ]+)(e[+-]?\d+)?$/;
/** Matches `57,533`, which is 57533 in some countries and 57.533 in others. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;
/** Matches `2457533,5` and `0.123 45`. Its groups are the whole part and the fraction. */
const UNGROUPED_DIGITS = /^(\d*)(?:[.,](\d+|(?:\d{3} )+\d{1,3}))?$/;
/** Matches the Indian `24,57,533.5`. Its groups are the whole part and the fraction. */
const INDIAN_GROUPS = /^([1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/;
/** Matches `2,457,533.5` and `2 457 533,5`. Its groups are the whole part, the thousands mark and the fraction. */
const GROUPS_OF_THREE = /^([1-9]\d{0,2}([.,'\u2019 ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+|(?:\d{3} )+\d{1,3}))?$/;

export function isDigitAt(text: string, index: number): boolean {
  // Reading past the end of a string is slow.
  const code = index < text.length ? text.charCodeAt(index) : 0;
  return code >= CODE_OF_0 && code <= CODE_OF_9;
}

/** Returns the value of a text that has only digits. It is several times faster than `Number`. */
export function readDigits(digits: string): number {
  let value = 0;
  for (let index = 0; index < digits.length; index++) value = value * 10 + digits.charCodeAt(index) - CODE_OF_0;
  return value;
}

/**
 * Splits digits at their decimal mark: `2 457 533,5` gives `2 457 533` and `5`. One dot or comma alone is a decimal
 * mark. Both parts keep their grouping marks. Returns undefined if the marks are misplaced.
 */
function splitAtDecimalMark(digits: string): { whole: string; fraction: string } | undefined {
  const match = UNGROUPED_DIGITS.exec(digits) ?? INDIAN_GROUPS.exec(digits);
  if (match) return { whole: match[1], fraction: match[2] ?? '' };
  const grouped = GROUPS_OF_THREE.exec(digits);
  return grouped ? { whole: grouped[1], fraction: grouped[3] ?? '' } : undefined;
}

/**
 * Returns the number that a text holds, or undefined if it is not one.
 * Throws a refusal for `57,533`, which has two values.
 */
export function readNumber(text: string): number | undefined {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  const match = SIGN_DIGITS_EXPONENT.exec(text);
  if (!match) return undefined;
  const [, sign, digits, exponent = ''] = match;
  if (!exponent && AMBIGUOUS_COMMA.test(digits)) throw refuse().ambiguousComma(sign + digits);

  const parts = splitAtDecimalMark(digits);
  if (!parts) return undefined;
  const whole = parts.whole.replace(/\D/g, '');
  const fraction = parts.fraction.replace(/\D/g, '');
  return Number(`${sign}${whole}.${fraction}${exponent}`);
}

/** Tells whether a text is a number. That includes `57,533`, although its value is unclear. */
export function isNumberText(text: string): boolean {
  const withoutSign = text.replace(/^[+-] ?/, '');
  return AMBIGUOUS_COMMA.test(withoutSign) || readNumber(text) !== undefined;
}
