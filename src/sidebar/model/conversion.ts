// What Convert would do with a complete reading: its results on the sampled rows, its plan and its formulas.
// A reading is a format with its options and columns, such as "column B as YYDDD". A trial is a reading with its
// results on a sample of the rows. A plan is all that the script needs to write one result column. A scope is a table
// with the rows of it that will be converted. A refusal is the core's reason for not converting a value or accepting an
// option. A plain formula uses only the spreadsheet's built-in functions.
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
import { buildTemplateWithCodeStart } from './plain-code-start';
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

/** Returns the plain formula with {0}, {1} and so on in place of cells, or why there is none. */
function findPlainTemplate(plan: ColumnPlan, trial: Trial): string | Refusal {
  // If the plan has no template and the start of the code is not what is missing, building it again gives the reason.
  return plan.plainFormula ?? buildTemplateWithCodeStart(trial) ?? buildPlainTemplate(trial);
}

/** Fills in the cells of the first row, with the separators of the spreadsheet's locale. A refusal is passed on. */
function writeFirstPlainFormula(template: string | Refusal, plan: ColumnPlan, trial: Trial): string | Refusal {
  if (template instanceof Refusal) return template;
  const cells = plan.sources.map(({ column }) => columnLetter(column) + plan.rows.first);
  return applyNotation(template, cells, getFormulaNotation(trial.table.window.locale));
}

/** Returns the conversion, or a message if the reading's options do not go together. */
export function buildConversion(reading: Reading, scope: Scope, dateStyle: DateStyle): Conversion | string {
  const trial = tryReading(reading, scope);
  if (trial instanceof Refusal) return explainRefusal(trial);
  // The appearance is the number format and the width of the new column.
  const appearance = chooseAppearance(trial, dateStyle);
  const plan = buildPlan(trial, appearance);
  const template = findPlainTemplate(plan, trial);
  return {
    trial,
    plan: template instanceof Refusal ? plan : { ...plan, plainFormula: template },
    preview: buildPreview(trial, appearance),
    formula: buildLiveFormula(trial),
    plainFormula: writeFirstPlainFormula(template, plan, trial),
  };
}
