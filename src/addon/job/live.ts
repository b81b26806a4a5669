// Output as one live formula, which spills down the new column.
import { ERROR_PREFIX, type Cell } from '../../core';
import { columnRange, writeFormulaCall } from '../../table';
import { PROBLEMS, Stop } from '../problems';
import { asLiteral } from '../sheet/cells';
import { formatColumn } from './format';
import { spellingOf } from './template';
import { addressIn } from './prepare';
import type { Stage, Target } from './record';
import { readResults, type Contents } from './results';
import { surveyAll, type Result, type Survey } from './survey';
import { columnOf, sourceColumns, type Work } from './visit';

function formulaOf({ recipe, partIndex }: Target, ranges: readonly string[]): string {
  const call = writeFormulaCall(recipe, ranges);
  return partIndex === undefined ? `=${call}` : `=INDEX(${call}; 0; ${partIndex + 1})`;
}

export function completeFormula(work: Work, { rows, sources, layout, detail }: Survey): Partial<Stage> {
  const { sheet, target } = work;
  const { cells } = readResults(work, rows);
  const isWritten = cells.some((cell) => /^=.*(?:JULIAN|GREGORIAN)DATE\(/.test(String(cell)));
  const inTheWay = isWritten ? -1 : cells.findIndex((cell) => cell !== '' && cell !== target.header?.text);
  if (inTheWay >= 0) throw new Stop(PROBLEMS.inTheWay(addressIn(work, inTheWay + 1)));
  const formatted = formatColumn(work, detail, layout);
  if (isWritten) return formatted;

  const { first, last, headerRow = Infinity } = layout;
  const isOpen = target.isOpenEnded && sources.raw.every((column) => column.slice(last).every((cell) => cell === ''));
  const ranges = sourceColumns(work).map((column) => columnRange(column, first, isOpen ? undefined : last));
  const column = columnOf(work, 'result');
  // If a sort has put the header among the data, the formula needs its cell.
  if (headerRow < first) sheet.getRange(headerRow, column).setValue(asLiteral(target.header?.text ?? ''));
  const cell = sheet.getRange(first, column);
  cell.setFormula(formulaOf(target, ranges));
  if (cell.getFormula() === '') throw new Stop(PROBLEMS.misplaced);
  return formatted;
}

const RANGE = /[A-Z]+\d+:[A-Z]+(\d*)|#REF!/g;

/** A formula's arguments, whatever its ranges. They are sorted, because version 1 wrote the year after the words. */
const argumentsOf = (formula: string): string => spellingOf(formula).replace(RANGE, '@').split(/[(),]/).sort().join();

/**
 * Whether a live formula's own cell shows its first result. In place of all its results it may show an error of Sheets,
 * or "Loading..." in the user's language.
 */
export const isFirstResult = (cell: Cell, expected: () => Result): boolean =>
  typeof cell !== 'string' || cell === '' || cell.startsWith(ERROR_PREFIX) || cell === expected();

/** Whether the column holds anything but its header, our formula, and what that spills. */
export function isFormulaEdited(work: Work, { cells, values }: Contents): boolean {
  const { target, stage } = work;
  const at = cells.findIndex((cell, index) => cell !== values[index]);
  const others = cells.flatMap((cell, index) =>
    cell === '' || cell === target.header?.text || index === at ? [] : [index],
  );
  if (at < 0) return stage.phase === 'done' || others.length > 0;

  const formula = String(cells[at]);
  if (argumentsOf(formula) !== argumentsOf(formulaOf(target, Array<string>(target.sources.length).fill('@'))))
    return true;
  if (others.length === 0) return false;
  // An entry among the results would have made the formula show #REF! and spill nothing.
  const lastRow = Number(new RegExp(RANGE.source).exec(formula)?.[1]) || Infinity;
  const isOutside = (index: number): boolean => index < at || index >= lastRow || cells[index] !== values[index];
  return others.some(isOutside) || !isFirstResult(values[at], () => surveyAll(work).results[at]);
}
