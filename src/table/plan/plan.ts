// Builds the plan that the script carries out to convert one column, and the live formula that does the same.
// Both are made from a trial, which is the table's sampled rows converted with a reading. A reading is a format with
// its options and its inputs, which are the columns that it reads. Its recipe is the same without the column numbers. A
// scope is a table with the rows to convert, and an appearance says how results are shown.
import { Refusal } from '../../core';
import { writeFormulaCall } from '../recipe/formula-call';
import { columnRange } from '../sheet/a1';
import { spanLength } from '../sheet/window';
import type { Appearance } from './appearance';
import type { ColumnPlan } from './column-plan';
import { buildHeaders } from './headers';
import { getFormulaNotation } from './locale';
import { buildPlainTemplate } from './plain-template';
import { showResult } from './preview';
import { hasFailed, type Scope, type Trial } from './trial';

const PIXELS_PER_CHARACTER = 7;
const MIN_WIDTH_PIXELS = 100;
const MAX_WIDTH_PIXELS = 260;
/** The width of a new column is measured on this many results, and gets a margin of a few characters. */
const MEASURED_RESULTS = 50;
const MARGIN_CHARACTERS = 4;

/** Whether the user has selected only some of the table's rows. */
export function coversPartOfTable({ table, rows }: Scope): boolean {
  return spanLength(rows) < spanLength(table.data);
}

/** Whether a formula's range can be left open, as in `C2:C`, so that it takes in rows which are added later. */
function isOpenEnded(scope: Scope): boolean {
  return scope.table.isOpenEnded && !coversPartOfTable(scope);
}

/** Returns a width in pixels for the longest header and the longest of the first results, within fixed limits. */
function chooseColumnWidth({ convertedRows }: Trial, appearance: Appearance, headers: readonly string[]): number {
  // An array holds the six parts of a date. Each is a short number in a column of its own.
  const resultLengths = convertedRows
    .filter((converted) => !hasFailed(converted) && !Array.isArray(converted.result))
    .slice(0, MEASURED_RESULTS)
    .map((converted) => showResult(converted, appearance).length + MARGIN_CHARACTERS);
  const characters = Math.max(...resultLengths, ...headers.map((header) => header.length));
  return Math.min(MAX_WIDTH_PIXELS, Math.max(MIN_WIDTH_PIXELS, characters * PIXELS_PER_CHARACTER));
}

/** The plan has a plain formula, which uses only built-in functions, if one can convert these rows. */
export function buildPlan(trial: Trial, appearance: Appearance): ColumnPlan {
  const { table, rows, recipe, reading } = trial;
  // A fingerprint is a hash of a column's cells. The script checks it, in case the column has moved or changed since.
  const { fingerprints, columns: windowColumns } = table.window;
  const sourceColumns = reading.inputs.map(({ column }) => column);
  // The result goes to the right of the value, which is the first source. A date in parts has no value column.
  const isInParts = recipe.roles[0] !== 'value';
  const anchorColumn = isInParts ? Math.max(...sourceColumns) : sourceColumns[0];
  const headers = buildHeaders(trial);
  const plainTemplate = buildPlainTemplate(trial);
  return {
    recipe,
    sources: sourceColumns.map((column) => ({ column, fingerprint: fingerprints[column - windowColumns.first] })),
    anchor: sourceColumns.indexOf(anchorColumn),
    rows,
    isPart: coversPartOfTable(trial),
    isOpenEnded: isOpenEnded(trial),
    headerRow: table.headerRow,
    headers,
    numberFormats: appearance.numberFormats,
    width: chooseColumnWidth(trial, appearance, headers),
    ...(plainTemplate instanceof Refusal ? {} : { plainFormula: plainTemplate }),
  };
}

/**
 * Returns one formula for the whole column, with its `=`. By default it has the separator of the spreadsheet's locale.
 */
export function buildLiveFormula(
  trial: Trial,
  separator = getFormulaNotation(trial.table.window.locale).separator,
): string {
  const { rows, recipe, reading } = trial;
  const lastRow = isOpenEnded(trial) ? undefined : rows.last;
  const ranges = reading.inputs.map(({ column }) => columnRange(column, rows.first, lastRow));
  return `=${writeFormulaCall(recipe, ranges, separator)}`;
}
