// What the Convert button would do with the ticked columns, or what prevents it, and the sentences that say so.
// A finding is what the detection found in one column, or in a few columns that together hold one date. A draft is a
// column's format and options, once they are detected or answered. A plan is all that the script needs to write one
// result column. Its recipe is the format and the options, without the columns. A trial is the results on a sample of
// the rows. A scope is the table with the rows to convert.
import { MAX_COLUMNS, MAX_NEW_COLUMNS, type Output } from '../../addon/protocol';
import { Refusal } from '../../core';
import { columnRange, coversPartOfTable, spanLength } from '../../table';
import { describeConversion, prepareConversion } from '../model/column';
import type { Conversion } from '../model/conversion';
import { toStableJson } from '../model/stable-json';
import { capitalize, showCountWithNoun } from '../model/wording';
import type { ListedColumn } from './column-list';
import { nameColumns } from './column-names';
import { coversRows } from './earlier-conversions';

/** A ticked column that needs nothing more from the user. */
export interface ReadyColumn extends ListedColumn {
  readonly conversion: Conversion;
}

/** With more formats than this, the summary only counts them. Each row of the list names its own format anyway. */
const MAX_FORMATS_NAMED = 2;

/**
 * Returns the ticked columns that can be converted. For the others, `prepareConversion` gives a sentence about what is
 * missing.
 */
export function findReadyColumns(listed: readonly ListedColumn[]): ReadyColumn[] {
  const ready: ReadyColumn[] = [];
  for (const column of listed.filter(({ isTicked }) => isTicked)) {
    const conversion = prepareConversion(column.context, column.draft);
    if (typeof conversion !== 'string') ready.push({ ...column, conversion });
  }
  return ready;
}

/** A plan has one header for each column that it adds. That is one, or six if the date is split from year to second. */
export function countNewColumns(ready: readonly ReadyColumn[]): number {
  return ready.reduce((count, { conversion }) => count + conversion.plan.headers.length, 0);
}

/** Puts the name of some columns before a sentence about them: "Column F: Type the year." */
function prefixWithColumns(columns: readonly number[], sentence: string): string {
  return `${capitalize(nameColumns(columns))}: ${sentence}`;
}

/** Returns a sentence that tells the user what to do next while nothing is ticked. */
function explainNothingTicked(listed: readonly ListedColumn[]): string {
  if (listed.length === 0) return 'Select a column in the sheet.';
  const open = listed.find(({ isOpen }) => isOpen);
  const areAllConverted = listed.every(({ isDone }) => isDone);
  if (!open) return areAllConverted ? 'All these columns are converted.' : 'Tick a column to convert.';
  const name = nameColumns(open.finding.columns);
  const wasConverted = open.history.conversions.length > 0;
  if (!open.draft) {
    return wasConverted
      ? `${capitalize(name)} is converted. To convert it again, answer its question.`
      : 'Answer the question above.';
  }
  const conversion = prepareConversion(open.context, open.draft);
  if (typeof conversion === 'string') return prefixWithColumns(open.finding.columns, conversion);
  return wasConverted ? `Tick ${name} to convert it again.` : `Tick ${name} to convert it.`;
}

/** Returns a sentence that says why Convert cannot be pressed, or undefined if it can. */
export function findObstacle(
  listed: readonly ListedColumn[],
  ready: readonly ReadyColumn[],
  output: Output,
): string | undefined {
  const ticked = listed.filter(({ isTicked }) => isTicked);
  if (ticked.length === 0) return explainNothingTicked(listed);
  if (ticked.length > MAX_COLUMNS) return `You can convert ${MAX_COLUMNS} columns at a time. Untick some.`;
  for (const column of ticked) {
    const conversion = prepareConversion(column.context, column.draft);
    if (typeof conversion === 'string') return prefixWithColumns(column.finding.columns, conversion);
  }
  if (countNewColumns(ready) > MAX_NEW_COLUMNS) {
    return `One conversion can add ${MAX_NEW_COLUMNS} columns. Untick some.`;
  }
  // Someone who asked for plain formulas must not get another output without choosing it.
  if (output === 'plain' && explainMissingPlainFormula(ready)) return 'Choose Values or Live formula.';
  return undefined;
}

/**
 * Says why the first column without a plain formula, which uses only built-in functions, has none. It is undefined if
 * every column has one.
 */
export function explainMissingPlainFormula(ready: readonly ReadyColumn[]): string | undefined {
  for (const column of ready) {
    const { plainFormula } = column.conversion;
    if (plainFormula instanceof Refusal) return prefixWithColumns(column.finding.columns, plainFormula.message);
  }
  return undefined;
}

/** For example "Convert 3 columns", or "Convert B3:B9" if only some rows are selected. */
export function nameConvertButton(ticked: readonly ListedColumn[]): string {
  if (ticked.length === 0) return 'Convert';
  const columnCount = showCountWithNoun(ticked.length, 'column');
  const hasPartialColumn = ticked.some(({ context }) => coversPartOfTable(context.scope));
  if (!hasPartialColumn) return `Convert ${columnCount}`;
  if (ticked.length > 1) return `Convert part of ${columnCount}`;
  const { finding, scope } = ticked[0].context;
  const { first, last } = scope.rows;
  const isOneColumn = finding.columns.length === 1;
  return `Convert ${isOneColumn ? columnRange(finding.columns[0], first, last) : `rows ${first} to ${last}`}`;
}

/** Names the ticked columns with their formats, one line for each format: "Columns B and D: JD Edwards date → dates". */
export function describeFormats(ready: readonly ReadyColumn[]): string[] {
  const columnsByFormat = new Map<string, number[]>();
  for (const { conversion, finding } of ready) {
    const format = describeConversion(conversion);
    columnsByFormat.set(format, [...(columnsByFormat.get(format) ?? []), ...finding.columns]);
  }
  if (columnsByFormat.size > MAX_FORMATS_NAMED) {
    const allColumns = ready.flatMap(({ finding }) => finding.columns);
    return [prefixWithColumns(allColumns, `${columnsByFormat.size} different formats`)];
  }
  return Array.from(columnsByFormat, ([format, columns]) => prefixWithColumns(columns, format));
}

/** For example "2 cells cannot be converted". It says "At least" if the preview saw only a sample of the rows. */
export function describeFailures(conversions: readonly Conversion[]): string | undefined {
  const failureCount = conversions.reduce((count, { preview }) => count + preview.failures.length, 0);
  if (failureCount === 0) return undefined;
  const isSample = conversions.some(({ trial, plan }) => trial.sampledCount < spanLength(plan.rows));

  return `${isSample ? 'At least ' : ''}${showCountWithNoun(failureCount, 'cell')} cannot be converted`;
}

/** Warns that Convert would repeat an earlier conversion exactly. It is undefined if no ticked column would. */
export function warnOfRepetition(ready: readonly ReadyColumn[]): string | undefined {
  for (const column of ready) {
    const { recipe, rows } = column.conversion.plan;
    const same = column.history.conversions.find(
      (earlier) => coversRows(earlier, rows) && toStableJson(earlier.recipe) === toStableJson(recipe),
    );
    if (!same) continue;
    const results = nameColumns(same.resultColumns);
    return prefixWithColumns(column.finding.columns, `already converted this way, in ${results}`);
  }
  return undefined;
}
