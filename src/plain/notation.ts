// Adapts a formula to a spreadsheet's locale. Formulas are built with commas, decimal points, and the placeholders
// `{0}`, `{1}` and so on for their cells. Many locales need semicolons and decimal commas.
import { SIGNIFICANT_DIGITS } from '../core';
import { writeFraction } from './expression';

export interface Notation {
  /** The character between the arguments of a function. */
  readonly separator: ',' | ';';
  /**
   * If it is absent, numbers are written without a decimal mark, such as `(1/2)` for 0.5, which works in every locale.
   */
  readonly decimalMark?: '.' | ',';
}

/** Matches quoted text, a separator, a placeholder, or a number with a decimal point or an exponent. */
const TOKENS_TO_ADAPT = /"[^"]*"|[,;]|\{\d\}|\d+[.E]\d+/g;

/** Turns `2.5` into `(2+1/2)`. */
function writeWithoutDecimalPoint(decimal: string): string {
  const [whole, decimals] = decimal.split('.');
  const fraction = writeFraction(Number(decimals), 10 ** decimals.length);
  return whole === '0' ? `(${fraction})` : `(${whole}+${fraction})`;
}

/**
 * Turns `3E7` into `30000000`, or into a product such as `(3*10^17)` if that would have more than 15 digits. A
 * spreadsheet may rewrite an exponent, and then the sidebar could not recognise its own formula.
 */
function writeWithoutExponent(number: string): string {
  const [digits, exponent] = number.split('E');
  const inFull = digits + '0'.repeat(Number(exponent));
  return inFull.length > SIGNIFICANT_DIGITS ? `(${digits}*10^${exponent})` : inFull;
}

/** Adapts a number that has a decimal point or an exponent. Without a decimal mark, it is written with neither. */
function adaptNumber(number: string, decimalMark: Notation['decimalMark']): string {
  if (decimalMark) return number.replace('.', decimalMark);
  return number.includes('E') ? writeWithoutExponent(number) : writeWithoutDecimalPoint(number);
}

/**
 * Rewrites a formula in a notation, and replaces each placeholder with its cell.
 * Quoted text and cells are not changed.
 */
export function applyNotation(formula: string, cells: readonly string[], notation: Notation): string {
  return formula.replace(TOKENS_TO_ADAPT, (token) => {
    if (token.startsWith('"')) return token;
    if (token === ',' || token === ';') return notation.separator;
    if (token.startsWith('{')) return cells[Number(token[1])];
    return adaptNumber(token, notation.decimalMark);
  });
}
