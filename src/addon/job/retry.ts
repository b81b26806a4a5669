// A retry converts the failed rows of a finished job again, after the user has corrected their source cells, and counts
// the results again. Error texts and empty cells get new values. Formulas calculate themselves, so they are only
// counted. Any other cell that differs from what its source now gives is unmatched: it is reported, and never
// overwritten.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. The option `parts`
// makes six targets, from the year to the second. `expected` is what the sources give for each row, and `actual` is
// what the new column holds. The entry of a cell is its formula if it has one, or else its value. A layout says which
// rows hold the data and the header. The tally is the job's count of results and failures.
import { isErrorText, toRangeCell } from '../../core';
import { FAILURES } from '../problems';
import { countUpToLastFilled } from '../sheet/last-row';
import { auditColumn, type Audit } from './audit';
import { findColumn, readSources, type TargetContext } from './context';
import { hashErrorTexts, isFailure } from './error-texts';
import { convertWholeColumnAt, type CellResult, type ExpectedCells } from './expected';
import {
  getCountedTargetIndex,
  isLaterPart,
  type Job,
  type RowLayout,
  type TargetState,
  type UnmatchedCells,
} from './job';
import { findLiveFormulaRows } from './live-formula';
import { formatColumn } from './number-format';
import { addPendingRowsToChecksum, replaceErrors } from './replace-errors';
import { holdsResult, readResultColumn, type ActualCells } from './result-column';
import { findRowsToRetry } from './retry-rows';
import { EMPTY_TALLY, addCounts, countColumn } from './tally';
import type { TaskResult } from './task';

export const MAX_UNMATCHED_CELLS_NAMED = 10;

/** Whether the column had failures or unmatched cells. The six columns of the option `parts` are judged together. */
function needsRetry(job: Job, targetIndex: number): boolean {
  const countedIndex = getCountedTargetIndex(job, targetIndex);
  // Jobs before version 4 have no counts for each column, so all their columns are retried.
  const mayHaveFailures = job.states[countedIndex].counts?.failed !== 0;
  const hasUnmatchedCells = job.states.some(
    (state, index) => state.unmatchedCells !== undefined && getCountedTargetIndex(job, index) === countedIndex,
  );
  return mayHaveFailures || hasUnmatchedCells;
}

/** Returns the job with each column that needs it in the phase `retry`. The tally keeps only the other columns. */
export function prepareRetry(job: Job): Job {
  const states = job.states.map((state, index): TargetState => {
    if (!needsRetry(job, index)) return state;
    const withoutOldNotes = { ...state, isLoading: undefined, formulaError: undefined, unmatchedCells: undefined };
    return { ...withoutOldNotes, phase: 'retry', restartCount: 0 };
  });
  const keptCounts = states.flatMap(({ phase, counts }) => (phase !== 'retry' && counts ? [counts] : []));
  const status = states.some(({ phase }) => phase === 'retry') ? 'running' : 'done';
  return { ...job, states, tally: keptCounts.reduce(addCounts, EMPTY_TALLY), status, waitCount: undefined };
}

/**
 * Returns the outcome of a row whose cell holds no formula of the job. `result` is what its source gives now. The
 * outcome is undefined if the cell is unmatched.
 */
function judgeFixedCell(
  context: TargetContext,
  result: CellResult,
  actual: ActualCells,
  index: number,
): CellResult | undefined {
  const cell = actual.entries[index];
  if (holdsResult(cell, result, context.host.cellZone, () => actual.getDisplayedText(index))) return result;
  // The user has cleared the cell, but its row still fails.
  if (cell === '' && isFailure(result)) return result;
  if (isErrorText(cell)) return FAILURES.notReplaced();
  // A source that changes by itself is not expected to match its results any longer, so the cell counts as it is.
  return context.state.isVolatile ? String(cell) : undefined;
}

/** `outcomes` has one item for each row of the sheet, which is undefined for an unmatched cell. */
function summarizeUnmatchedCells(outcomes: readonly (CellResult | undefined)[]): UnmatchedCells | undefined {
  const rows = outcomes.flatMap((outcome, index) => (outcome === undefined ? [index + 1] : []));
  return rows.length > 0 ? { count: rows.length, firstRows: rows.slice(0, MAX_UNMATCHED_CELLS_NAMED) } : undefined;
}

/**
 * Counts a column in which nothing is left to write. `expected` and `actual` must both start at row 1. `hasLiveFormula`
 * is true if the job's one JULIANDATE or GREGORIANDATE formula fills the column.
 */
function recountColumn(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  hasLiveFormula: boolean,
): TaskResult {
  const { target, state } = context;
  // Of the six columns of the option `parts` only the year is counted. The others are searched for unmatched cells,
  // and the results of a live formula cannot be unmatched.
  const isCounted = !isLaterPart(target);
  if (!isCounted && hasLiveFormula) return { phase: 'done' };
  const hasFormulas = hasLiveFormula || target.plainFormula !== undefined;
  let audit: Audit = { outcomes: expected.results };
  if (hasFormulas) audit = auditColumn(context, expected, actual, state.isVolatile ?? false);
  // A live formula is still loading, so the column stays in the phase `retry` and is read again.
  if (audit.isWaiting) return { isWaiting: true };

  const outcomes = audit.outcomes.map((outcome, index) => {
    // `auditColumn` has judged the job's formulas. A person may have replaced a row's plain formula with a value.
    const isFromOurFormula = hasLiveFormula || actual.entries[index] === target.plainFormula;
    if (expected.rowKinds[index] !== 'data' || isFromOurFormula) return outcome;
    return judgeFixedCell(context, expected.results[index], actual, index);
  });
  const unmatchedCells = summarizeUnmatchedCells(outcomes);
  if (!isCounted) return { phase: 'done', unmatchedCells };

  // An unmatched cell is neither a result of the job nor a failure, so it is not counted.
  const rowKinds = expected.rowKinds.map((kind, index) => (outcomes[index] === undefined ? 'skipped' : kind));
  const countedOutcomes = outcomes.map((outcome) => outcome ?? '');
  // Only error texts that are really in their cells are remembered as the job's own, for the next retry.
  const resultsInCells = expected.results.filter((result, index) => actual.entries[index] === toRangeCell(result));
  return {
    phase: 'done',
    isWaiting: undefined,
    isLoading: audit.isLoading,
    formulaError: audit.formulaError,
    unmatchedCells,
    errorHashes: hashErrorTexts(resultsInCells),
    ...countColumn(context, { ...expected, rowKinds }, countedOutcomes),
  };
}

/** A live formula with an open range reaches the bottom of the sheet. This ends its rows at the last source value. */
function trimEmptyRows({ layout, sources }: ExpectedCells): RowLayout {
  const lastFilledRow = Math.max(layout.first, ...sources.raw.map(countUpToLastFilled));
  return { ...layout, last: Math.min(layout.last, lastFilledRow) };
}

function hasAllColumns(context: TargetContext): boolean {
  const markers = ['result', ...context.target.sources.map(({ marker }) => marker)];
  return markers.every((marker) => findColumn(context, marker) !== undefined);
}

/**
 * Does the next piece of a column's retry, and returns the changes to the target's state. It either replaces some error
 * texts and empty cells, and stays in the phase `retry`, or counts the column and ends.
 */
export function retryColumn(context: TargetContext): TaskResult {
  const { job, target, state } = context;
  const nothingToCount: TaskResult = {
    phase: 'done',
    isWaiting: undefined,
    counts: { converted: 0, blank: 0, failed: 0 },
  };
  // The user has deleted the new column or one of its sources.
  if (!hasAllColumns(context)) return nothingToCount;
  // The new column must be read before the sources, so that `replaceErrors` notices a sort between the two readings.
  const actual = readResultColumn(context, context.getAllRows());
  const liveRows = job.output === 'live' ? findLiveFormulaRows(target, actual) : undefined;
  const sources = readSources(context, context.getAllRows());
  const layout = findRowsToRetry(context, actual, sources.asDisplayed, liveRows);
  if (!layout) return nothingToCount;

  const expected = convertWholeColumnAt(context, layout, sources);
  // A corrected row may be the first that has a time of day. A higher precision is a number format that shows more.
  const needsFinerFormat = expected.precision > (state.precision ?? 0);
  const formatting = needsFinerFormat ? formatColumn(context, expected.precision, layout) : {};
  // The rows that the previous piece wrote are not yet in the checksum, by which Undo recognises an unedited column.
  const checksum = addPendingRowsToChecksum(context, expected, actual);
  const changes = { ...formatting, layout: trimEmptyRows(expected), checksum, pendingRows: undefined };

  const replacement = job.output === 'values' ? replaceErrors(context, expected, actual, checksum) : undefined;
  if (replacement) return { ...changes, ...replacement };
  return { ...changes, ...recountColumn(context, expected, actual, liveRows !== undefined) };
}
