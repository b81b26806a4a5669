// From a reading that has been tried to the plan for the script, and to the formula that does the same.
import { Refusal } from '../../core';
import { columnRange } from '../sheet/a1';
import { writeFormulaCall } from '../recipe/recipe';
import { spanLength } from '../sheet/window';
import type { Appearance } from './appearance';
import type { ColumnPlan } from './column-plan';
import { headersOf } from './headers';
import { getFormulaNotation } from './locale';
import { buildPlainTemplate } from './plain-template';
import { showResult } from './preview';
import { hasFailed, type Scope, type Trial } from './trial';

const PIXELS_A_CHARACTER = 7;
const [LEAST_WIDTH, MOST_WIDTH] = [100, 260];

export const coversPartOfTable = ({ table, rows }: Scope): boolean => spanLength(rows) < spanLength(table.data);
const isOpenEnded = (scope: Scope): boolean => scope.table.isOpenEnded && !coversPartOfTable(scope);

/** Room for the header, and for the longest result with a margin. */
function widthOf({ convertedRows: tried }: Trial, appearance: Appearance, headers: readonly string[]): number {
  const samples = tried.filter((one) => !hasFailed(one) && !Array.isArray(one.result)).slice(0, 50);
  const lengths = samples.map((one) => showResult(one, appearance).length + 4);
  const characters = Math.max(...lengths, ...headers.map(({ length }) => length));
  return Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, characters * PIXELS_A_CHARACTER));
}

export function buildPlan(trial: Trial, appearance: Appearance): ColumnPlan {
  const { table, rows, recipe, reading } = trial;
  const { fingerprints, columns: read } = table.window;
  const columns = reading.inputs.map(({ column }) => column);
  const headers = headersOf(trial);
  const template = buildPlainTemplate(trial);
  return {
    recipe,
    sources: columns.map((column) => ({ column, fingerprint: fingerprints[column - read.first] })),
    anchor: recipe.roles[0] === 'value' ? 0 : columns.indexOf(Math.max(...columns)),
    rows,
    isPart: coversPartOfTable(trial),
    isOpenEnded: isOpenEnded(trial),
    headerRow: table.headerRow,
    headers,
    numberFormats: appearance.numberFormats,
    width: widthOf(trial, appearance, headers),
    ...(template instanceof Refusal ? {} : { plainFormula: template }),
  };
}

/** With its `=`, and with the separator of the spreadsheet's locale unless another is given. */
export function buildLiveFormula(
  trial: Trial,
  separator = getFormulaNotation(trial.table.window.locale).separator,
): string {
  const { rows, recipe, reading } = trial;
  const lastRow = isOpenEnded(trial) ? undefined : rows.last;
  const ranges = reading.inputs.map(({ column }) => columnRange(column, rows.first, lastRow));
  return `=${writeFormulaCall(recipe, ranges, separator)}`;
}
