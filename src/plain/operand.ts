// An operand is one input of a formula: a cell such as `A2`, or an expression such as `TODAY()`.
// While the formula is built, each input is a placeholder such as `{0}`. notation.ts puts in the real text at the end.
import { bracketIfNeeded, coerceToText } from './expression';

export interface Operand {
  /** The expression for the input's value. It is the placeholder, or for the year of a date, `YEAR({0})`. */
  readonly value: string;
  /** The placeholder alone. It equals `""` if the input is blank. */
  readonly cell: string;
  /** The text that replaces the placeholder. */
  readonly sourceText: string;
  /** It is set if the input is `TODAY()` or `NOW()`. These are always valid dates, and so need no checks. */
  readonly clockFunction?: 'TODAY()' | 'NOW()';
}

const CLOCK_FUNCTIONS = ['TODAY()', 'NOW()'] as const;
/** Matches `YEAR(B2)`. Its group is the date. */
const YEAR_OF_DATE = /^YEAR\(([^()]+)\)$/i;

/**
 * Creates the operand for the input at this index of a formula. `A2+1` at index 0 gives `{0}` with the text `(A2+1)`.
 */
export function createOperand(expression: string, index: number): Operand {
  const cell = `{${index}}`;
  // YEAR gives 1899 or 1900 for a blank cell, so the formula must be able to test the cell inside it.
  const date = YEAR_OF_DATE.exec(expression)?.[1];
  if (date) return { value: `YEAR(${cell})`, cell, sourceText: bracketIfNeeded(date) };
  const clockFunction = CLOCK_FUNCTIONS.find((name) => name === expression.toUpperCase());
  return { value: cell, cell, sourceText: bracketIfNeeded(expression), clockFunction };
}

/** Writes the test that all of these inputs are blank, or hold only spaces. */
export function testAllBlank(operands: readonly Operand[]): string {
  const cells = operands.map(({ cell }) => cell);
  // Joining several cells makes text of their values already.
  const text = cells.length === 1 ? coerceToText(cells[0]) : cells.join('&');
  return `TRIM(${text})=""`;
}
