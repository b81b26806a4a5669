// Gives the new column its number format, and takes away the validation that it inherits from its neighbour.
import { PROBLEMS, describeError } from '../problems';
import type { Layout, Stage } from './record';
import { columnOf, type Work } from './visit';

/** False for a typed column of a Table, which refuses both. */
function trySetting(work: Work, format: string, isLastTry: boolean): boolean {
  const column = columnOf(work, 'result');
  try {
    work.markers.wholeColumn(column).clearDataValidations();
    work.markers.wholeColumn(column).setNumberFormat(format);
    SpreadsheetApp.flush();
    return true;
  } catch (error) {
    const { message, detail } = describeError(error);
    const mayBeRefusal = detail !== undefined && !/timed out|service|server/i.test(detail);
    if (message === PROBLEMS.typedColumn || (mayBeRefusal && isLastTry)) return false;
    if (!mayBeRefusal) throw error;
    // In another language a refusal is known only by its coming again, when another change to the column works.
    work.sheet.showColumns(column);
    SpreadsheetApp.flush();
    return trySetting(work, format, true);
  }
}

/** Does nothing if the column has this format already. */
export function formatColumn(work: Work, detail: number, layout: Layout): Partial<Stage> {
  if (detail === work.stage.detail) return {};
  const format = work.target.numberFormats[detail];
  if (!trySetting(work, format, false)) return { detail, unformatted: 'typed' };

  // Rows that a filter hides may be passed over. Sheets may respell a format, so the model is a row that it cannot hide.
  const range = work.markers.rowsOf(columnOf(work, 'result'), work.allRows());
  const isUneven = (): boolean => {
    const formats = range.getNumberFormats();
    const [model] = formats[(layout.headerRow ?? 1) - 1] ?? formats[0];
    return formats.slice(layout.first - 1, layout.last).some(([other]) => other !== model);
  };
  if (!isUneven()) return { detail, unformatted: false };
  range.setNumberFormats(Array<string[]>(work.allRows().last).fill([format]));
  return { detail, unformatted: isUneven() && 'filtered' };
}
