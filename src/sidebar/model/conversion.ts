// What Convert would do with a complete reading: its results on the sampled rows, its plan and its formulas.
import type { DateStyle } from '../../addon/protocol';
import { Refusal } from '../../core';
import { applyNotation } from '../../plain';
import {
  buildLiveFormula,
  buildPlainTemplate,
  buildPlan,
  buildPreview,
  chooseAppearance,
  columnLetter,
  getFormulaNotation,
  tryReading,
  type ColumnPlan,
  type Preview,
  type Reading,
  type Scope,
  type Trial,
} from '../../table';
import { explainRefusal } from './remedies';

export interface Conversion {
  /** The reading, with its result for each sampled row. */
  readonly trial: Trial;
  /** What the script needs in order to write the new column. */
  readonly plan: ColumnPlan;
  readonly preview: Preview;
  /** The one formula of this add-on that would fill the column. */
  readonly formula: string;
  /** The formula of built-in functions for the first row, or the reason why there is none. */
  readonly plainFormula: string | Refusal;
}

function writeFirstPlainFormula(plan: ColumnPlan, trial: Trial): string | Refusal {
  const template = plan.plainFormula ?? buildPlainTemplate(trial);
  if (template instanceof Refusal) return template;
  const cells = plan.sources.map(({ column }) => columnLetter(column) + plan.rows.first);
  return applyNotation(template, cells, getFormulaNotation(trial.table.window.locale));
}

/** Returns the conversion, or a message if the reading's options do not go together. */
export function buildConversion(reading: Reading, scope: Scope, dateStyle: DateStyle): Conversion | string {
  const trial = tryReading(reading, scope);
  if (trial instanceof Refusal) return explainRefusal(trial);
  const appearance = chooseAppearance(trial, dateStyle);
  const plan = buildPlan(trial, appearance);
  return {
    trial,
    plan,
    preview: buildPreview(trial, appearance),
    formula: buildLiveFormula(trial),
    plainFormula: writeFirstPlainFormula(plan, trial),
  };
}
