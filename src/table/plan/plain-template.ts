// Builds the plain formula of a column. A plain formula uses only built-in functions, so it works without the add-on.
// Its template has `{0}`, `{1}` and so on in place of one row's source cells. It is built from a trial, which is the
// table's sampled rows with their results. A date result is a number of days since 1899-12-30.
import { Refusal, SERIAL_EPOCH_DAY, gregorianDayNumber } from '../../core';
import { unsupportedCells, writePlainTemplate } from '../../plain';
import { givesDates } from '../recipe/recipe';
import { summarizeDates } from './dates';
import { getFormulaNotation } from './locale';
import { hasFailed, type ConvertedRow, type Trial } from './trial';

/** Excel wrongly has a 29 February 1900, so it agrees with Sheets only from the next day on. */
const FIRST_SUPPORTED_DAY = gregorianDayNumber(1900, 3, 1);
const LAST_SUPPORTED_DAY = gregorianDayNumber(9999, 12, 31);

/** Whether the row's result is text other than a blank or an error such as #N/A. */
function hasTextResult(converted: ConvertedRow): boolean {
  return typeof converted.result === 'string' && converted.result !== '' && !hasFailed(converted);
}

/** Whether a sampled date lies before March 1900 or after the year 9999. */
function hasUnsupportedDate(trial: Trial): boolean {
  const { recipe, options, reading, convertedRows } = trial;
  // A date after 9999 fits no cell and comes out as text. So if all results are date cells, only the lower limit
  // matters.
  if (givesDates(recipe, options) && !convertedRows.some(hasTextResult)) {
    return convertedRows.some(
      ({ result }) => typeof result === 'number' && SERIAL_EPOCH_DAY + result < FIRST_SUPPORTED_DAY,
    );
  }
  // Other results do not show their dates, so the rows are converted once more. If none converts, none is unsupported.
  const { firstDay = FIRST_SUPPORTED_DAY, lastDay = LAST_SUPPORTED_DAY } = summarizeDates(reading, trial);
  return firstDay < FIRST_SUPPORTED_DAY || lastDay > LAST_SUPPORTED_DAY;
}

/** Returns the template, or a Refusal that says why no plain formula can convert the sampled rows. */
export function buildPlainTemplate(trial: Trial): string | Refusal {
  const { recipe, convertedRows, table } = trial;
  const rows = convertedRows.map((converted) => ({ cells: converted.cells, isRefused: hasFailed(converted) }));
  const template = writePlainTemplate(recipe, rows, getFormulaNotation(table.window.locale).decimalMark);
  if (template instanceof Refusal) return template;
  if (hasUnsupportedDate(trial)) return unsupportedCells.years();
  // A date that no cell can hold is given as text. Within the supported years, that happens only for a leap second.
  const hasLeapSecond = recipe.direction !== 'toJulian' && convertedRows.some(hasTextResult);
  return hasLeapSecond ? unsupportedCells.leapSecond() : template;
}
