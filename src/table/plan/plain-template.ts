import { Refusal } from '../../core';
import { unsupportedCells, writePlainTemplate } from '../../plain';
import { summarizeDates } from './dates';
import { getFormulaNotation } from './locale';
import { hasFailed, type Trial } from './trial';

const isInReach = (date: string): boolean => /^\d{4}-/.test(date) && date >= '1900-03-01';

/** What `ColumnPlan.plainFormula` holds, or why the rows that were sampled can have none. */
export function buildPlainTemplate(trial: Trial): string | Refusal {
  const rows = trial.convertedRows.map((row) => ({ cells: row.cells, isRefused: hasFailed(row) }));
  const template = writePlainTemplate(trial.recipe, rows, getFormulaNotation(trial.table.window.locale).decimalMark);
  if (template instanceof Refusal) return template;
  if (!summarizeDates(trial.reading, trial).ends.every(isInReach)) return unsupportedCells.years();
  // A date that no cell can hold comes as text, and within those years only a leap second does.
  const isText = trial.convertedRows.some(
    (row) => typeof row.result === 'string' && row.result !== '' && !hasFailed(row),
  );
  return isText && trial.recipe.direction !== 'toJulian' ? unsupportedCells.leapSecond() : template;
}
