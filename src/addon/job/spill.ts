// A result must not be inserted among the columns that one formula fills. Sheets does not say which they are, so they
// are judged from the formula's text and the cells beside it. To judge too many only puts the result further right.
import { isErrorText, once, type Grid } from '../../core';
import { WINDOW_COLUMNS, HEAD_ROWS, spanLength } from '../../table';
import { BLOCK_CELLS } from '../sheet/cells';
import { columnNumber, type Place } from '../sheet/selection';

/** The result is as wide as a range in the formula, or narrower. */
const KEEPS_WIDTH =
  /\b(?:ARRAYFORMULA|ARRAY_CONSTRAIN|FILTER|IMPORTRANGE|MAP|QUERY|SORTN?|UNIQUE|VSTACK|CHOOSEROWS)\(|^=[^(]*:[$A-Z\d]+$/i;
const ANY_WIDTH =
  /\b(?:IMPORT(?:DATA|HTML|XML|FEED)|GOOGLEFINANCE|SPLIT|TRANSPOSE|SEQUENCE|RANDARRAY|MAKEARRAY|BYROW|HSTACK|CHOOSECOLS|WRAP\w+)\(|\{|\b(?:select [^*]|pivot )|^=GREGORIANDATE.*"parts"/i;
const RANGES = /\b([A-Z]{1,3})[$\d]*:\$?([A-Z]{1,3})(?![A-Z])/gi;
/** The result is a range's rows, empty columns and all. */
const COPIES = /^=(?:(?:ARRAYFORMULA|FILTER|QUERY|SORT|UNIQUE)\()?[^(),;]*:[$A-Z\d]+(?:$|[),;])|^=IMPORTRANGE/i;

/** The most columns that the formula can fill, and whether it fills just so many. */
function widthOf(formula: string): { most: number; isExact: boolean } {
  if (ANY_WIDTH.test(formula)) return { most: Infinity, isExact: false };
  if (!KEEPS_WIDTH.test(formula)) return { most: 1, isExact: true };
  const widths = (formula.toUpperCase().match(RANGES) ?? []).map((range) => {
    const [left, right] = range.replace(/[$\d]/g, '').split(':').map(columnNumber);
    return right - left + 1;
  });
  const isExact = widths.length > 0 && COPIES.test(formula);
  return { most: isExact ? widths[0] : widths.length > 0 ? Math.max(...widths) : Infinity, isExact };
}

export const maySpill = (formula: string): boolean => ANY_WIDTH.test(formula) || KEEPS_WIDTH.test(formula);

/** For each of these columns, the last of a spill that runs on to its right, or itself. `top` is the table's first row. */
export function spillEnds(
  { sheet, lastRow, lastColumn }: Pick<Place, 'sheet' | 'lastRow' | 'lastColumn'>,
  top: number,
  columns: readonly number[],
): number[] {
  const width = Math.min(lastColumn, Math.max(...columns) + WINDOW_COLUMNS);
  const last = Math.min(lastRow, top + HEAD_ROWS);
  const rows = last * width <= BLOCK_CELLS ? { first: 1, last } : { first: Math.max(1, top - HEAD_ROWS), last };
  const range = sheet.getRange(rows.first, 1, spanLength(rows), width);
  const formulas = range.getFormulas();
  const values = once((): Grid => range.getValues());

  function endOf(down: number, across: number, column: number): number {
    const { most, isExact } = widthOf(formulas[down][across]);
    let end = across + 1;
    // A spill ends at the next formula. If its width is not known, it also ends at an empty column after the source.
    const isFree = (): boolean => !formulas[down][end] && !formulas[down + 1]?.[end];
    const isFilled = (): boolean => values().some((cells, row) => row >= down && (cells[end] ?? '') !== '');
    while (end < across + most && isFree() && (isExact || end < column || isFilled())) end++;
    return end > column && !isErrorText(values()[down][across]) ? end : column;
  }

  return columns.map((column) => {
    let end = column;
    formulas.forEach((cells, down) => {
      // Only the nearest formula to the left can reach past the column.
      let across = Math.min(column, width) - 1;
      while (across >= 0 && !cells[across]) across--;
      if (across >= 0) end = Math.max(end, endOf(down, across, column));
    });
    return end > lastColumn ? Math.min(end, sheet.getMaxColumns()) : end;
  });
}
