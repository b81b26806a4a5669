// Pieces of formula text. They have commas and decimal points until notation.ts respells them.
import { MS_PER_DAY, SERIAL_EPOCH_DAY, gregorianDayNumber } from '../core';

/** An expression that is right only where its conditions hold. */
export interface Checked {
  readonly value: string;
  readonly conditions: readonly string[];
}

export const [FIRST_YEAR, LAST_YEAR] = [1900, 9999];
/** 1900-03-01. Before it Excel, which has a 29 February 1900, numbers the days differently. */
export const FIRST_SERIAL = 61;

export const serialOfYear = (year: number): number => gregorianDayNumber(year, 1, 1) - SERIAL_EPOCH_DAY;

/** What is left of an expression without its quoted text and without all that stands in brackets. */
export function topLevel(expression: string): string {
  let text = expression.replace(/"[^"]*"|'[^']*'/g, '_');
  for (let before = ''; text !== before;) [before, text] = [text, text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '_')];
  return text;
}

/** In brackets, unless it is one term already. */
export const grouped = (expression: string): string =>
  /[-+*/^&=<>%\s]/.test(topLevel(expression)) ? `(${expression})` : expression;

/** For a comparison, which unlike arithmetic does not take digits that are stored as text for a number. */
export const asNumber = (expression: string): string =>
  /^(?:\{\d\}|(?:IF|MID|SUBSTITUTE)?_)$/.test(topLevel(expression)) ? `${expression}+0` : expression;

export const isWhole = (expression: string): string => `INT(${expression})=${asNumber(expression)}`;

/** And not negative. */
export const isWholeBelow = (expression: string, limit: number): string =>
  `INT(${expression})=MOD(${expression},${literal(limit)})`;

/** Whole to about the millisecond, as our functions round a time before they call it midnight. */
export const isMidnight = (days: string): string => `ROUND(${days},8)=ROUND(${days},0)`;

/** Half a millisecond later, so that cutting it gives what rounding to the millisecond and then cutting would. */
export const nudged = (serial: string): string => `${serial}+1/${literal(2 * MS_PER_DAY)}`;

/** Of two expressions with one value. */
export const shorter = (one: string, other: string): string => (other.length < one.length ? other : one);

export const orBlank = (test: string | undefined, expression: string): string =>
  test ? `IF(${test},"",${expression})` : expression;

export function orError({ value, conditions }: Checked): string {
  if (conditions.length === 0) return value;
  return `IF(${conditions.length === 1 ? conditions[0] : `AND(${conditions.join()})`},${value},NA())`;
}

/** A whole number, as `3E6` where it ends in many zeros. */
export const literal = (whole: number): string => String(whole).replace(/0{4,}$/, (zeros) => `E${zeros.length}`);

export function lowestTerms(part: number, per: number): string {
  let [divisor, rest] = [per, part];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return `${part / divisor}/${literal(per / divisor)}`;
}

/** Adds `whole + part / per`: as a decimal where one is exact, and as a fraction otherwise. */
export function plus(expression: string, whole: number, part = 0, per = 1): string {
  const rest = part % per;
  const units = whole + Math.round((part - rest) / per);
  const isRecurring = Number.isInteger(rest) && !(rest / per).toFixed(13).endsWith('0000');
  if (isRecurring) return `${plus(expression, units)}${rest < 0 ? '-' : '+'}${lowestTerms(Math.abs(rest), per)}`;
  const sum = units + rest / per;
  // A spreadsheet keeps 15 digits.
  const decimals = Math.min(9, 15 - Math.abs(sum).toFixed(0).length);
  const size = Math.abs(sum)
    .toFixed(decimals)
    .replace(/\.?0*$/, '');
  return size === '0' ? expression : `${expression}${sum < 0 ? '-' : '+'}${size}`;
}

export const later = (serial: string, ms: number): string => plus(serial, 0, ms, MS_PER_DAY);

export const times = (expression: string, factor: number): string =>
  factor === 1 ? expression : `${grouped(expression)}*${literal(factor)}`;

export const over = (expression: string, divisor: number): string =>
  divisor === 1 ? expression : `${grouped(expression)}/${literal(divisor)}`;
