// Gives a new column its number format, and removes the data validation that it inherited from its neighbour.
//
// A target is one new column of a job. It has a list of number formats, such as a date alone and a date with its time,
// and a precision is an index into that list. A layout says which rows hold the data and the header.
import { PROBLEMS, describeError } from '../problems';
import type { Range } from '../sheet/types';
import { requireColumn, type TargetContext } from './context';
import { isColumnComplete, type RowLayout, type TargetState } from './job';

/** Matches Google's texts for a passing failure, such as "Service Spreadsheets timed out". */
const SERVICE_FAILURE = /timed out|service|server/i;

/**
 * Tries once to format a column. A typed column, which is a column of a Table that has a type, refuses it. The result
 * is `maybeTyped` for an error that is not recognised, because Google may have worded it in another language.
 */
function tryFormatting(
  { markers, state }: TargetContext,
  column: number,
  numberFormat: string,
): 'formatted' | 'typed' | 'maybeTyped' {
  const wholeColumn = markers.getWholeColumn(column);
  try {
    // A rule on a complete column is not inherited. The user has added it, so it stays.
    if (!isColumnComplete(state)) wholeColumn.clearDataValidations();
    wholeColumn.setNumberFormat(numberFormat);
    SpreadsheetApp.flush();
    return 'formatted';
  } catch (error) {
    const { message, detail } = describeError(error);
    if (message === PROBLEMS.typedColumn) return 'typed';
    // Only an error that is not recognised has a `detail`, which is Google's own text.
    if (detail !== undefined && !SERVICE_FAILURE.test(detail)) return 'maybeTyped';
    throw error;
  }
}

/** Returns false if the column is a typed column of a Table, and so cannot be formatted. */
function setColumnFormat(context: TargetContext, column: number, numberFormat: string): boolean {
  const outcome = tryFormatting(context, column, numberFormat);
  if (outcome !== 'maybeTyped') return outcome === 'formatted';
  // If a harmless change to the column works and formatting fails again, the column itself must be refusing the format.
  context.sheet.showColumns(column);
  SpreadsheetApp.flush();
  return tryFormatting(context, column, numberFormat) === 'formatted';
}

/** Whether some rows of data did not take the format, which can happen to rows that a filter hides. */
function hasUnformattedRows(allRows: Range, layout: RowLayout): boolean {
  const formats = allRows.getNumberFormats().flat();
  // Sheets may spell a format differently from the script. So the rows are compared with the header, which no filter
  // hides.
  const headerFormat = formats[(layout.headerRow ?? 1) - 1] ?? formats[0];
  return formats.slice(layout.first - 1, layout.last).some((format) => format !== headerFormat);
}

/**
 * Sets the number format that has the index `precision`, and returns the changes to the target's state.
 * If the column has that format already, it does nothing and returns no changes.
 */
export function formatColumn(context: TargetContext, precision: number, layout: RowLayout): Partial<TargetState> {
  if (precision === context.state.precision) return {};
  const column = requireColumn(context, 'result');
  const numberFormat = context.target.numberFormats[precision];
  if (!setColumnFormat(context, column, numberFormat)) return { precision, formatProblem: 'typed' };

  const range = context.markers.getRange(column, context.getAllRows());
  if (!hasUnformattedRows(range, layout)) return { precision, formatProblem: undefined };
  // Hidden rows that missed the format of the whole column may still take one that is given cell by cell.
  range.setNumberFormats(Array<string[]>(context.getAllRows().last).fill([numberFormat]));
  return { precision, formatProblem: hasUnformattedRows(range, layout) ? 'filtered' : undefined };
}
