// Adjusts references to cells when a formula is copied, or when rows or columns are inserted, deleted or moved.
// `findNewPosition` describes such a change. It gives the new number of a row or a column, or undefined if that is
// deleted.
import { isRange, parseA1Range, stringifyA1Ref, translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import type { Area } from '../model/area';
import type { FindNewPosition } from '../model/column';
import { splitIntoTokens } from './syntax';

/** An axis names the two fields of an area that change when rows move, or when columns move. */
export const ROW_AXIS = { start: 'top', end: 'bottom' } as const;
export const COLUMN_AXIS = { start: 'left', end: 'right' } as const;
export type Axis = typeof ROW_AXIS | typeof COLUMN_AXIS;

/** This stands for the missing end of a range such as `A2:A`. It is beyond the end of any sheet. */
const OPEN_END = 1e12;
const ALLOWS_OPEN_END = true;

/** Returns the formula as it would be after copying it from one cell to another, such as from `B2` to `B3`. */
export function copyFormula(formula: string, fromAddress: string, toAddress: string): string {
  const relativeFormula = translateFormulaToR1C1(formula, fromAddress);
  return translateFormulaToA1(relativeFormula, toAddress);
}

/** Copies a formula within its column. Which column that is does not affect the result, so A stands for any. */
export function copyFormulaToRow(formula: string, fromRow: number, toRow: number): string {
  return copyFormula(formula, `A${fromRow}`, `A${toRow}`);
}

/** Returns the new ends of a run of rows or columns. It shrinks if an end is deleted, and is undefined if all are. */
function moveSpan(
  first: number,
  last: number,
  findNewPosition: FindNewPosition,
): { first: number; last: number } | undefined {
  while (first <= last && findNewPosition(first) === undefined) first++;
  while (last >= first && findNewPosition(last) === undefined) last--;
  if (first > last) return undefined;
  return { first: findNewPosition(first) ?? first, last: findNewPosition(last) ?? last };
}

/** Returns the area that covers the same cells after the change, or undefined if they were all deleted. */
export function moveArea(area: Area, axis: Axis, findNewPosition: FindNewPosition): Area | undefined {
  const span = moveSpan(area[axis.start], area[axis.end], findNewPosition);
  if (!span) return undefined;
  return { ...area, [axis.start]: span.first, [axis.end]: span.last };
}

/** Returns the address of the same cells after the change, or #REF! if they were all deleted. */
function moveAddress(address: string, axis: Axis, findNewPosition: FindNewPosition): string {
  // The parser numbers rows and columns from 0.
  const range = parseA1Range(address, ALLOWS_OPEN_END);
  const startIndex = range?.[axis.start];
  const endIndex = range?.[axis.end];
  // Whole columns, such as C:D, have no rows to move, and whole rows have no columns.
  if (!range || typeof startIndex !== 'number') return address;
  const isOpenEnded = typeof endIndex !== 'number';
  const span = moveSpan(startIndex + 1, isOpenEnded ? OPEN_END : endIndex + 1, findNewPosition);
  if (!span) return '#REF!';
  const newEndIndex = isOpenEnded ? null : span.last - 1;
  return stringifyA1Ref({ range: { ...range, [axis.start]: span.first - 1, [axis.end]: newEndIndex } });
}

/** Returns the formula with each reference changed so that it refers to the same cells as before the change. */
export function moveReferences(formula: string, axis: Axis, findNewPosition: FindNewPosition): string {
  const tokens = splitIntoTokens(formula);
  return tokens
    .map((token) => (isRange(token) ? moveAddress(token.value, axis, findNewPosition) : token.value))
    .join('');
}
