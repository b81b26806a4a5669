// Finds the outcome of each row by reading what a finished column shows. This is needed where the script's own results
// may differ from the cells: when formulas calculate the results, or when the source is volatile (changes by itself).
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. `expected` is what
// the sources give for each row, and `actual` is what the new column holds. A layout says which rows hold the data and
// the header. The output `live` is one formula whose results fill the column, and `plain` is a formula of built-in
// functions in each row.
import { LARGEST_OFFSET, Refusal, isDate, isErrorText, type Cell } from '../../core';
import { FAILURES, UNKNOWN_FUNCTION_ERROR } from '../problems';
import { NO_VALUE } from '../sheet/cells';
import { canBeDisplayedAs } from '../sheet/displayed-text';
import type { TargetContext } from './context';
import type { CellResult, ExpectedCells } from './expected';
import type { TargetState } from './job';
import { showsFirstResult } from './live-formula';
import { holdsResult, serialToClockTime, type ActualCells } from './result-column';
import { createVolatileRowTest } from './volatile';
import { canWaitLonger } from './wait';

// A formula rounds differently from the script. These tolerances accept that, but not another day or another code.
const ABSOLUTE_TOLERANCE = 0.01;
const RELATIVE_TOLERANCE = 1e-9;

/** Whether a cell is close to its result. The result for a date cell is a serial number, the days since 1899-12-30. */
function showsAboutTheSame(cell: Cell, result: CellResult, getDisplayedText: () => string): boolean {
  if (typeof result !== 'number') return cell === result;
  if (isDate(cell)) {
    const clockTime = serialToClockTime(result);
    // Sheets gives the date as an instant, which differs from its clock time by the offset of the spreadsheet's zone.
    const isWithinZoneOffset = Math.abs(cell.getTime() - clockTime) <= LARGEST_OFFSET;
    return isWithinZoneOffset && canBeDisplayedAs(clockTime, getDisplayedText());
  }
  const tolerance = ABSOLUTE_TOLERANCE + Math.abs(result) * RELATIVE_TOLERANCE;
  return typeof cell === 'number' && Math.abs(cell - result) <= tolerance;
}

/**
 * Returns what a live formula shows in place of all its results, such as `#NAME?`. It is undefined if the results are
 * there.
 */
function findTextInPlaceOfResults({ layout, results }: ExpectedCells, values: readonly Cell[]): string | undefined {
  const [formulaValue, ...valuesBelow] = values.slice(layout.first - 1, layout.last);
  if (valuesBelow.some((value) => value !== '')) return undefined;
  // A formula that is loading may read as empty. That is its true result only if every row is blank.
  if (formulaValue === '') {
    const areAllRowsBlank = results.slice(layout.first - 1, layout.last).every((result) => result === '');
    return areAllRowsBlank ? undefined : '';
  }
  return showsFirstResult(formulaValue, () => results[layout.first - 1]) ? undefined : String(formulaValue);
}

export interface Audit extends Pick<TargetState, 'formulaError' | 'isLoading' | 'isWaiting'> {
  /** For each row of the sheet: its result, or a refusal if the row failed or its cell shows something else. */
  readonly outcomes: readonly CellResult[];
}

/**
 * Judges a live formula that shows `text` in place of all its results. A formula that is still loading may read as
 * "Loading...", as an error or as empty. So it counts as failed only if it is still the same in later calls.
 */
function auditFormulaWithoutResults(
  { job, state }: TargetContext,
  { results }: ExpectedCells,
  text: string,
  isVolatile: boolean,
): Audit {
  // Waiting does not cure an unknown function, so that error is read only once more.
  const hasWaitedEnough = text === UNKNOWN_FUNCTION_ERROR || !canWaitLonger(job);
  const isFirstReading = !state.isWaiting;
  if (isFirstReading || !hasWaitedEnough) return { outcomes: results, isWaiting: true };
  // A formula whose source is volatile may show "Loading..." for ever. Any other formula may still finish.
  const isLoadingForEver = isVolatile && text !== '';
  const hasFailed = isErrorText(text) || isLoadingForEver;
  if (!hasFailed) return { outcomes: results, isLoading: true };
  const refusal = FAILURES.noResults(text);
  return { outcomes: results.map((result) => (result === '' ? '' : refusal)), formulaError: text };
}

/**
 * Compares what the whole column shows with what the script expects. `expected` and `actual` must both start at row 1.
 */
export function auditColumn(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  isVolatile: boolean,
): Audit {
  const { output } = context.job;
  if (output === 'live') {
    const text = findTextInPlaceOfResults(expected, actual.values);
    if (text !== undefined) return auditFormulaWithoutResults(context, expected, text, isVolatile);
  }
  const isVolatileRow = isVolatile ? createVolatileRowTest(context, expected) : undefined;

  function findOutcome(result: CellResult, index: number): CellResult {
    // Headers, titles and notes are not counted, so their cells need no check.
    if (expected.rowKinds[index] !== 'data') return result;
    // A formula may treat an image as a blank, but the image is still the reason why the row has no result.
    const hasImageInSource = expected.sources.raw.some((cells) => cells[index] === NO_VALUE);
    if (hasImageInSource) return result;

    const cell = actual.values[index];
    if (isErrorText(cell)) {
      const isFailureExpected = result instanceof Refusal || isErrorText(result);
      // The script's own result says why the row failed, which an error such as #VALUE! does not.
      if (isFailureExpected) return result;
      // The script can convert this row. A plain formula may fail on it, because it handles fewer kinds of value.
      return output === 'plain' ? FAILURES.beyondPlain() : FAILURES.showsError(cell);
    }
    // The source may have changed since the cell was calculated, so the cell counts as whatever it shows.
    // Any text that is not an error counts as a converted row, and the empty text as a blank one.
    if (isVolatileRow?.(index)) return String(cell);

    const getDisplayedText = (): string => actual.getDisplayedText(index);
    // The exact test, `holdsResult`, cannot serve for a live formula. Its dates are made with the script's own zone
    // rules, so they would always pass. Only the displayed text can show that Sheets has other rules.
    const isExactPlainResult = output === 'plain' && holdsResult(cell, result, context.host.cellZone, getDisplayedText);
    if (isExactPlainResult) return result;
    return showsAboutTheSame(cell, result, getDisplayedText) ? result : FAILURES.otherResult();
  }

  return { outcomes: expected.results.map(findOutcome) };
}
