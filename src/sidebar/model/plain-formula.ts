import { Refusal } from '../../core';
import { applyNotation } from '../../plain';
import { columnLetter, getFormulaNotation, buildPlainTemplate, type ColumnPlan, type Trial } from '../../table';

/** The formula of the plan's first row as its cell will show it, or why there is none. */
export function firstPlainFormula(plan: ColumnPlan, trial: Trial): string | Refusal {
  const template = plan.plainFormula ?? buildPlainTemplate(trial);
  if (template instanceof Refusal) return template;
  const cells = plan.sources.map(({ column }) => columnLetter(column) + plan.rows.first);
  return applyNotation(template, cells, getFormulaNotation(trial.table.window.locale));
}
