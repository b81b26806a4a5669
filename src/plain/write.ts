// Writes a whole plain formula, which is a formula that converts one row with only the spreadsheet's built-in
// functions.
import { attempt, type Refusal } from '../core';
import { resolveSettings, type Conversion } from './conversion';
import { applyNotation, type Notation } from './notation';
import { createOperand } from './operand';
import { writeToDate } from './to-date';
import { writeToJulian } from './to-julian';

/**
 * Returns the formula with its `=`, or a refusal that says why there is none. `cells` has a reference or an expression
 * for each input of the conversion, such as its value and its year. `notation` gives the locale's separator and decimal
 * mark, and the cells must already be written in it.
 */
export function writePlainFormula(
  conversion: Conversion,
  cells: readonly string[],
  notation: Notation,
): string | Refusal {
  const operands = cells.map(createOperand);
  const writeExpression = conversion.direction === 'toDate' ? writeToDate : writeToJulian;
  return attempt(() => {
    const expression = writeExpression(conversion, operands, resolveSettings(conversion));
    const sourceTexts = operands.map(({ sourceText }) => sourceText);
    return `=${applyNotation(expression, sourceTexts, notation)}`;
  });
}
