// With the output `live`, the new column gets one JULIANDATE or GREGORIANDATE formula in its first row of data. That
// formula spills, which means that its results fill the cells below it.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. Its recipe gives the
// function and its option words, such as "MJD". A layout says which rows hold the data and the header. The entry of a
// cell is its formula if it has one, or else its value. So a spilled result is an entry too.
import { ERROR_PREFIX, type Cell } from '../../core';
import { columnRange, isWithin, writeFormulaCall, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import { asLiteral } from '../sheet/cells';
import { getResultAddress, requireColumn, requireSourceColumns, type TargetContext } from './context';
import { convertWholeColumnAt, type CellResult, type ExpectedCells } from './expected';
import { isColumnComplete, type Target, type TargetState } from './job';
import { formatColumn } from './number-format';
import { normalizeFormula } from './plain-formula';
import { readResultColumn, type ActualCells } from './result-column';

/** Matches any formula that calls one of the two functions, such as `=INDEX(GREGORIANDATE(A2:A; "parts"); 0; 1)`. */
const OUR_FORMULA = /^=.*(?:JULIAN|GREGORIAN)DATE\(/;
/**
 * Matches `A2:A9`, `A2:A`, and the `#REF!` that replaces a deleted range. The group is the last row, if there is one.
 */
const SOURCE_RANGE = /[A-Z]+\d+:[A-Z]+(\d*)|#REF!/;
/** Matches the name of a function around ours. The job writes INDEX there, and Sheets may give it back translated. */
const OUTER_FUNCTION = /^=[^(]+(?=\((?:JULIAN|GREGORIAN)DATE\()/;
/** This stands for any range when two formulas are compared. */
const ANY_RANGE = '@';

/**
 * Returns a formula such as `=JULIANDATE(A2:A; "MJD")`, or `=INDEX(GREGORIANDATE(A2:A; "parts"); 0; 2)` for the month
 * of the option `parts`. `ranges` has the address of one range for each source column.
 */
function buildFormula({ recipe, partIndex }: Target, ranges: readonly string[]): string {
  const call = writeFormulaCall(recipe, ranges);
  // With the option `parts` the function gives six columns, and each new column takes one of them.
  return partIndex === undefined ? `=${call}` : `=INDEX(${call}; 0; ${partIndex + 1})`;
}

/**
 * The caller must have checked that the column is empty. The range is left open, as in A2:A, if nothing is below the
 * data.
 */
function writeHeaderAndFormula(context: TargetContext, { sources, layout }: ExpectedCells): void {
  const { sheet, target } = context;
  const { first, last, headerRow } = layout;
  const isEmptyBelowData = sources.raw.every((cells) => cells.slice(last).every((cell) => cell === ''));
  const lastRow = target.isOpenEnded && isEmptyBelowData ? undefined : last;
  const ranges = requireSourceColumns(context).map((column) => columnRange(column, first, lastRow));

  const column = requireColumn(context, 'result');
  // If a sort has put the header among the data, its cell must stay empty, or the formula could not spill.
  if (headerRow !== undefined && headerRow < first) {
    sheet.getRange(headerRow, column).setValue(asLiteral(target.header?.text ?? ''));
  }
  const formulaCell = sheet.getRange(first, column);
  formulaCell.setFormula(buildFormula(target, ranges));
  // A write to a row that a filter hides may be lost.
  if (formulaCell.getFormula() === '') throw new KnownProblem(PROBLEMS.misplaced);
}

/**
 * Formats the new column and writes its formula, unless an earlier call has written it. Returns the changes to the
 * target's state. It throws if someone has typed in the column.
 */
export function writeLiveFormula(context: TargetContext, expected: ExpectedCells): Partial<TargetState> {
  const { entries } = readResultColumn(context, expected.rows);
  const isWritten = entries.some((entry) => OUR_FORMULA.test(String(entry)));
  if (!isWritten) {
    const typedIndex = entries.findIndex((entry) => entry !== '' && entry !== context.target.header?.text);
    if (typedIndex >= 0) throw new KnownProblem(PROBLEMS.inTheWay(getResultAddress(context, typedIndex + 1)));
  }
  const formatting = formatColumn(context, expected.precision, expected.layout);
  if (!isWritten) writeHeaderAndFormula(context, expected);
  return formatting;
}

/**
 * Returns a text that is equal for two formulas if they call our function with the same arguments, whatever their
 * ranges. `=JULIANDATE(A2:A; "MJD")` gives the sorted pieces `=JULIANDATE`, `@` and `"MJD"`.
 */
function describeArguments(formula: string): string {
  const withoutOuterName = normalizeFormula(formula).replace(OUTER_FUNCTION, '=');
  const withoutRanges = withoutOuterName.replace(new RegExp(SOURCE_RANGE, 'g'), ANY_RANGE);
  // The order is ignored, because the jobs of version 1 wrote the year after the option words.
  return withoutRanges.split(/[(),]/).sort().join();
}

/**
 * Whether this is the formula that the job writes for the target. Its ranges may differ, because rows and columns move.
 */
function isTargetFormula(target: Target, formula: string): boolean {
  const ranges = target.sources.map(() => ANY_RANGE);
  return describeArguments(formula) === describeArguments(buildFormula(target, ranges));
}

/** Returns the last row of the formula's first range. It is Infinity for an open range such as `A2:A`. */
function findLastRowOfRange(formula: string): number {
  const lastRow = SOURCE_RANGE.exec(formula)?.[1];
  return lastRow ? Number(lastRow) : Infinity;
}

/** Returns the rows that the job's formula fills now, or undefined if the whole column no longer has that formula. */
export function findLiveFormulaRows(target: Target, { entries }: ActualCells): Span | undefined {
  const index = entries.findIndex((entry) => OUR_FORMULA.test(String(entry)) && isTargetFormula(target, String(entry)));
  if (index < 0) return undefined;
  return { first: index + 1, last: Math.min(entries.length, findLastRowOfRange(String(entries[index]))) };
}

/**
 * Whether the value in the formula's own cell is a result for the first row, which may be one of our error texts. It is
 * not if the formula as a whole shows an error of Sheets, or "Loading..." in the user's language. `getFirstResult` is
 * slow, so it is called only for other text.
 */
export function showsFirstResult(value: Cell, getFirstResult: () => CellResult): boolean {
  if (typeof value !== 'string' || value === '' || value.startsWith(ERROR_PREFIX)) return true;
  return value === getFirstResult();
}

/**
 * Whether the whole column holds anything other than its header, the job's formula, and the results of that formula.
 * The cells must start at row 1.
 */
export function isLiveColumnEdited(context: TargetContext, { entries, values }: ActualCells): boolean {
  const { target, state } = context;
  const hasFormula = (index: number): boolean => entries[index] !== values[index];
  const formulaIndex = entries.findIndex((_, index) => hasFormula(index));
  const otherFilledIndexes = Array.from(entries.keys()).filter(
    (index) => entries[index] !== '' && entries[index] !== target.header?.text && index !== formulaIndex,
  );
  // The formula is missing either because someone removed it, or because the job has not written it yet.
  if (formulaIndex < 0) return isColumnComplete(state) || otherFilledIndexes.length > 0;

  const formula = String(entries[formulaIndex]);
  // Someone has changed the formula, or has put another one above it.
  if (!isTargetFormula(target, formula)) return true;
  // The column holds only the job's header and formula.
  if (otherFilledIndexes.length === 0) return false;

  const lastRow = findLastRowOfRange(formula);
  const spilledRows = { first: formulaIndex + 1, last: lastRow };
  const canBeSpilled = (index: number): boolean => isWithin(spilledRows, index + 1) && !hasFormula(index);
  // A cell outside the formula's rows, or a second formula, can only have come from a person.
  if (!otherFilledIndexes.every(canBeSpilled)) return true;
  // If someone had typed among the results, the formula would show #REF! in place of its first result.
  const getFirstResult = (): CellResult => convertWholeColumnAt(context, spilledRows).results[formulaIndex];
  return !showsFirstResult(values[formulaIndex], getFirstResult);
}
