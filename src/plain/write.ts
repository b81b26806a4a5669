import { attempt, type Refusal } from '../core';
import { settingsOf, type Conversion } from './conversion';
import { applyNotation, type Notation } from './notation';
import { operandOf } from './operand';
import { toDate } from './to-date';
import { toJulian } from './to-julian';

/**
 * One row's formula with its `=`, or why there is none.
 * `cells` holds a reference or an expression for each role, already in the `notation`.
 */
export function writePlainFormula(
  conversion: Conversion,
  cells: readonly string[],
  notation: Notation,
): string | Refusal {
  const read = cells.map(operandOf);
  const operands = read.map(([operand]) => operand);
  const texts = read.map(([, text]) => text);
  const write = conversion.direction === 'toDate' ? toDate : toJulian;
  return attempt(() => `=${applyNotation(write(conversion, operands, settingsOf(conversion)), texts, notation)}`);
}
