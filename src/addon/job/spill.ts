// A formula spills when its result fills several cells, as QUERY does. A new column must not be inserted among those
// cells. Sheets does not say which they are, so this file estimates them from the text of the formula and the cells
// beside it. An estimate that is too wide does no harm: the new column is only further to the right.
import { isErrorText, once, type Grid } from '../../core';
import { HEAD_ROWS, WINDOW_COLUMNS, spanLength } from '../../table';
import { columnNumber, type ActiveSheet } from '../sheet/active-sheet';
import { CELLS_IN_BLOCK } from '../sheet/cells';

/** These formulas are at most as wide as the widest range that they mention. */
const LIMITED_WIDTH_PATTERNS = [
  /\b(?:ARRAYFORMULA|ARRAY_CONSTRAIN|FILTER|IMPORTRANGE|MAP|QUERY|SORTN?|UNIQUE|VSTACK|CHOOSEROWS)\(/i,
  // A formula that is only a range, such as `=Data!A1:C9`.
  /^=[^(]*:[$A-Z\d]+$/i,
];

/** The width of these formulas cannot be known from their text. */
const UNKNOWN_WIDTH_PATTERNS = [
  /\b(?:IMPORT(?:DATA|HTML|XML|FEED)|GOOGLEFINANCE)\(/i,
  /\b(?:SPLIT|TRANSPOSE|SEQUENCE|RANDARRAY|MAKEARRAY|BYROW|HSTACK|CHOOSECOLS|WRAP\w+)\(/i,
  // An array in braces, such as `={A:B, F:G}`.
  /\{/,
  // A QUERY that chooses its own columns.
  /\b(?:select [^*]|pivot )/i,
  /^=GREGORIANDATE.*"parts"/i,
];

/**
 * These formulas copy whole rows of their first range, with any empty columns, so they are exactly as wide as it is.
 */
const COPYING_PATTERNS = [
  // For example `=A1:C9` or `=SORT(A1:C9, 2)`.
  /^=(?:(?:ARRAYFORMULA|FILTER|QUERY|SORT|UNIQUE)\()?[^(),;]*:[$A-Z\d]+(?:$|[),;])/i,
  /^=IMPORTRANGE/i,
];

/** Matches a range in upper case up to its last column, such as `A1:$C` in `$A1:$C$9`. */
const RANGE_COLUMNS = /\b[A-Z]{1,3}[$\d]*:\$?[A-Z]{1,3}(?![A-Z])/g;

const matchesAny = (formula: string, patterns: readonly RegExp[]): boolean =>
  patterns.some((pattern) => pattern.test(formula));

/** Whether the formula can fill more than its own cell, judging by its text. */
export function maySpill(formula: string): boolean {
  return matchesAny(formula, UNKNOWN_WIDTH_PATTERNS) || matchesAny(formula, LIMITED_WIDTH_PATTERNS);
}

/** Returns the number of columns in each range that the formula mentions. */
function listRangeWidths(formula: string): number[] {
  const ranges = formula.toUpperCase().match(RANGE_COLUMNS) ?? [];
  return ranges.map((range) => {
    const [left, right] = range.replace(/[$\d]/g, '').split(':');
    return columnNumber(right) - columnNumber(left) + 1;
  });
}

/** Returns the most columns that a formula can fill. `isExact` is true if it fills exactly that many. */
function estimateWidth(formula: string): { maxWidth: number; isExact: boolean } {
  if (matchesAny(formula, UNKNOWN_WIDTH_PATTERNS)) return { maxWidth: Infinity, isExact: false };
  if (!matchesAny(formula, LIMITED_WIDTH_PATTERNS)) return { maxWidth: 1, isExact: true };
  const widths = listRangeWidths(formula);
  if (widths.length === 0) return { maxWidth: Infinity, isExact: false };
  if (matchesAny(formula, COPYING_PATTERNS)) return { maxWidth: widths[0], isExact: true };
  return { maxWidth: Math.max(...widths), isExact: false };
}

/** The rows around the start of a table. Each row starts at column A. */
interface TopOfTable {
  readonly formulas: readonly (readonly string[])[];
  /** The values are read only if they are needed. */
  readonly getValues: () => Grid;
}

/**
 * Returns the last column that the formula at `rowIndex` (counted from 0) and `formulaColumn` (from 1) fills, if that
 * is to the right of `sourceColumn`. Otherwise, or if the formula shows an error, it returns `sourceColumn`.
 */
function findEndOfSpill(top: TopOfTable, rowIndex: number, formulaColumn: number, sourceColumn: number): number {
  const { formulas, getValues } = top;
  const { maxWidth, isExact } = estimateWidth(formulas[rowIndex][formulaColumn - 1]);

  function spillsInto(column: number): boolean {
    const lastPossibleColumn = formulaColumn + maxWidth - 1;
    if (column > lastPossibleColumn) return false;
    // The next row counts too, because a typed header often stands above a column of formulas.
    const hasOwnFormula = Boolean(formulas[rowIndex][column - 1] || formulas[rowIndex + 1]?.[column - 1]);
    if (hasOwnFormula) return false;
    // A spill of known width includes its empty columns.
    if (isExact) return true;
    // An empty column on the way to the source may be part of the spill, and a wide estimate is the safe one.
    if (column <= sourceColumn) return true;
    // A spill of unknown width is assumed to end at the first empty column after the source.
    return getValues().some((cells, index) => index >= rowIndex && (cells[column - 1] ?? '') !== '');
  }

  let lastColumn = formulaColumn;
  while (spillsInto(lastColumn + 1)) lastColumn++;
  if (lastColumn <= sourceColumn) return sourceColumn;
  // A formula that shows an error fills no other cell. This is tested last, because it needs the values to be read.
  const hasFailed = isErrorText(getValues()[rowIndex][formulaColumn - 1]);
  return hasFailed ? sourceColumn : lastColumn;
}

/** Returns the column of the nearest formula in a row, at `column` or to its left. It returns 0 if there is none. */
function findNearestFormula(rowFormulas: readonly string[], column: number): number {
  let formulaColumn = Math.min(column, rowFormulas.length);
  while (formulaColumn > 0 && !rowFormulas[formulaColumn - 1]) formulaColumn--;
  return formulaColumn;
}

/**
 * For each of `columns`, returns the last column of a spill that covers it and goes on to its right.
 * If there is no such spill, it returns the column itself. Only formulas near the top of the table are considered.
 */
export function findSpillEnds(
  { sheet, lastRow, lastColumn }: Pick<ActiveSheet, 'sheet' | 'lastRow' | 'lastColumn'>,
  firstTableRow: number,
  columns: readonly number[],
): number[] {
  // The search reaches as far as the page's sample of a sheet does: WINDOW_COLUMNS to the right and HEAD_ROWS down.
  const width = Math.min(lastColumn, Math.max(...columns) + WINDOW_COLUMNS);
  const last = Math.min(lastRow, firstTableRow + HEAD_ROWS);
  const canStartAtRow1 = last * width <= CELLS_IN_BLOCK;
  const first = canStartAtRow1 ? 1 : Math.max(1, firstTableRow - HEAD_ROWS);
  const range = sheet.getRange(first, 1, spanLength({ first, last }), width);
  const top: TopOfTable = { formulas: range.getFormulas(), getValues: once(() => range.getValues()) };

  return columns.map((column) => {
    let spillEnd = column;
    top.formulas.forEach((rowFormulas, rowIndex) => {
      // A spill ends before the next formula in its row, so only the nearest formula can cover the column.
      const formulaColumn = findNearestFormula(rowFormulas, column);
      if (formulaColumn > 0) spillEnd = Math.max(spillEnd, findEndOfSpill(top, rowIndex, formulaColumn, column));
    });
    return spillEnd > lastColumn ? Math.min(spillEnd, sheet.getMaxColumns()) : spillEnd;
  });
}
