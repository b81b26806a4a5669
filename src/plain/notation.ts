// From a formula with commas, decimal points and {0}, {1}… to the one that a spreadsheet takes.
import { lowestTerms } from './expression';

export interface Notation {
  readonly separator: ',' | ';';
  /** Without one, numbers are written in whole digits (`1/2` for `0.5`), which hold in every locale. */
  readonly decimalMark?: '.' | ',';
}

function asFraction(whole: string, decimals: string): string {
  const fraction = lowestTerms(Number(decimals), 10 ** decimals.length);
  return whole === '0' ? `(${fraction})` : `(${whole}+${fraction})`;
}

/** A spreadsheet may respell an exponent, and then a job would not know its own formula. It keeps 15 digits as they are. */
function withoutExponent(digits: string, exponent: number): string {
  return digits.length + exponent > 15 ? `(${digits}*10^${exponent})` : digits + '0'.repeat(exponent);
}

const PIECES = /"[^"]*"|[,;]|\{(\d)\}|(\d+)([.E])(\d+)/g;

/** The formula may have either separator. The cells are put in as they are. */
export function applyNotation(formula: string, cells: readonly string[], { separator, decimalMark }: Notation): string {
  return formula.replace(PIECES, (piece, cell?: string, whole?: string, mark?: string, digits = '') => {
    if (cell) return cells[Number(cell)];
    if (!whole) return piece.startsWith('"') ? piece : separator;
    if (decimalMark) return piece.replace('.', decimalMark);
    return mark === 'E' ? withoutExponent(whole, Number(digits)) : asFraction(whole, digits);
  });
}
