// Builds small pieces of spreadsheet formulas. Each function takes and returns the text of an expression, such as
// `A2+1`. A "test" is an expression that gives TRUE or FALSE. The text has commas and decimal points until notation.ts
// adapts it.
import { MS_PER_DAY, SIGNIFICANT_DIGITS } from '../core';

/** An expression whose value is right only if all of its conditions, which are tests, are TRUE. */
export interface GuardedExpression {
  readonly value: string;
  readonly conditions: readonly string[];
}

const QUOTED_TEXT = /"[^"]*"|'[^']*'/g;
const INNERMOST_BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;
const OPERATOR_OR_SPACE = /[-+*/^&=<>%\s]/;
/**
 * Matches a masked expression that can give text: a cell such as `{0}`, brackets, or a call of IF, MID or SUBSTITUTE.
 */
const MAY_GIVE_TEXT = /^(?:\{\d\}|(?:IF|MID|SUBSTITUTE)?_)$/;
const MANY_TRAILING_ZEROS = /0{7,}$/;

const MAX_DECIMAL_PLACES = 9;

/**
 * Replaces each quoted text and each outermost pair of brackets with `_`.
 * For example, `MOD(A2,10)+1` gives `MOD_+1`.
 */
export function maskNestedParts(expression: string): string {
  let masked = expression.replace(QUOTED_TEXT, '_');
  let previous = '';
  while (masked !== previous) {
    previous = masked;
    masked = masked.replace(INNERMOST_BRACKETS, '_');
  }
  return masked;
}

/** Puts an expression in brackets, unless it is a single term. */
export function bracketIfNeeded(expression: string): string {
  return OPERATOR_OR_SPACE.test(maskNestedParts(expression)) ? `(${expression})` : expression;
}

/**
 * Adds `+0` to an expression that can give text.
 * Arithmetic takes the text "60" for a number, but a comparison does not.
 */
export function coerceToNumber(expression: string): string {
  return MAY_GIVE_TEXT.test(maskNestedParts(expression)) ? `${expression}+0` : expression;
}

/**
 * Writes a whole number.
 * One that ends in too many zeros to count is shortened, so that 300000000000 becomes `3E11`.
 */
export function writeInteger(integer: number): string {
  return String(integer).replace(MANY_TRAILING_ZEROS, (zeros) => `E${zeros.length}`);
}

function findGreatestCommonDivisor(first: number, second: number): number {
  return second > 0 ? findGreatestCommonDivisor(second, first % second) : first;
}

/** Writes a fraction in its lowest terms: 6 and 24 give `1/4`. */
export function writeFraction(numerator: number, denominator: number): string {
  const divisor = findGreatestCommonDivisor(denominator, numerator);
  return `${numerator / divisor}/${writeInteger(denominator / divisor)}`;
}

/**
 * Adds a constant, which may be negative: `A2` and -0.5 give `A2-0.5`. Adding 0 leaves the expression unchanged. The
 * constant is rounded to nine decimals, and to the 15 digits that a spreadsheet keeps.
 */
export function add(expression: string, constant: number): string {
  const wholeDigits = Math.abs(constant).toFixed(0).length;
  const decimalPlaces = Math.min(MAX_DECIMAL_PLACES, SIGNIFICANT_DIGITS - wholeDigits);
  const size = Math.abs(constant)
    .toFixed(decimalPlaces)
    .replace(/\.?0*$/, '');
  if (size === '0') return expression;
  return `${expression}${constant < 0 ? '-' : '+'}${size}`;
}

/**
 * Adds `whole + numerator / denominator`. It writes a decimal where nine places are exact, as in `A2+1.25`, or where
 * the numerator is not whole. Otherwise it writes a fraction, as in `A2+1+1/3`.
 */
export function addMixedNumber(expression: string, whole: number, numerator: number, denominator: number): string {
  const remainder = numerator % denominator;
  const wholePart = whole + Math.round((numerator - remainder) / denominator);
  const fraction = remainder / denominator;
  const hasShortDecimal = fraction.toFixed(MAX_DECIMAL_PLACES + 4).endsWith('0000');
  if (hasShortDecimal || !Number.isInteger(remainder)) return add(expression, wholePart + fraction);
  return `${add(expression, wholePart)}${remainder < 0 ? '-' : '+'}${writeFraction(Math.abs(remainder), denominator)}`;
}

/** Adds milliseconds to an expression that counts days. */
export function addMilliseconds(days: string, ms: number): string {
  return addMixedNumber(days, 0, ms, MS_PER_DAY);
}

export function multiply(expression: string, factor: number): string {
  return factor === 1 ? expression : `${bracketIfNeeded(expression)}*${writeInteger(factor)}`;
}

export function divide(expression: string, divisor: number): string {
  return divisor === 1 ? expression : `${bracketIfNeeded(expression)}/${writeInteger(divisor)}`;
}

/** Chooses the shorter of two expressions that have the same value. */
export function chooseShorter(first: string, second: string): string {
  return second.length < first.length ? second : first;
}

/**
 * Writes a cell's value as text, for functions such as MID and LEN. Given a number directly, Sheets may use the text
 * that the cell displays, which can have thousands separators, decimals or a currency sign.
 */
export function coerceToText(cell: string): string {
  return `${cell}&""`;
}

export function testIsWhole(expression: string): string {
  return `INT(${expression})=${coerceToNumber(expression)}`;
}

/**
 * Writes the test that a value is a whole number from 0 up to, but not including, `limit`. MOD leaves only the numbers
 * in that range unchanged, and INT leaves only whole numbers unchanged.
 */
export function testIsWholeBelow(expression: string, limit: number): string {
  return `INT(${expression})=MOD(${expression},${writeInteger(limit)})`;
}

/** Makes the result blank if the test is TRUE. Without a test, the expression is returned unchanged. */
export function blankIf(test: string | undefined, expression: string): string {
  return test ? `IF(${test},"",${expression})` : expression;
}

/** Writes an expression that gives the value if all conditions are TRUE, and otherwise the error #N/A. */
export function errorUnlessValid({ value, conditions }: GuardedExpression): string {
  if (conditions.length === 0) return value;
  const test = conditions.length === 1 ? conditions[0] : `AND(${conditions.join(',')})`;
  return `IF(${test},${value},NA())`;
}
