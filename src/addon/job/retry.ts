// A retry converts the failed rows of a finished job again, after the user has corrected their source cells, and counts
// the results again. Values are rewritten. Formulas calculate themselves again, so they are only counted. A target is
// one new column of the job, and its sources are the columns that it is calculated from.
import { isErrorText, toRangeCell } from '../../core';
import type { Span } from '../../table';
import { FAILURES } from '../problems';
import { countUpToLastFilled } from '../sheet/last-row';
import { auditColumn, type Audit } from './audit';
import { findColumn, readSources, type TargetContext } from './context';
import { hashErrorTexts } from './error-texts';
import { convertWholeColumnAt, type CellResult, type ExpectedCells } from './expected';
import { getCountedTargetIndex, isLaterPart, type Job, type RowLayout, type TargetState } from './job';
import { findLiveFormulaRows } from './live-formula';
import { formatColumn } from './number-format';
import { addPendingRowsToChecksum, replaceErrors } from './replace-errors';
import { holdsResult, readResultColumn, type ActualCells } from './result-column';
import { findRowsToRetry } from './retry-rows';
import { EMPTY_TALLY, addCounts, countColumn } from './tally';
import type { TaskResult } from './task';

/** Returns the job with each column that had failures in the phase `retry`. The tally keeps only the other columns. */
export function prepareRetry(job: Job): Job {
  let tally = EMPTY_TALLY;
  const states = job.states.map((state, index): TargetState => {
    // Jobs before version 4 have no counts for each column, so all their columns are retried.
    const hadNoFailures = job.states[getCountedTargetIndex(job, index)].counts?.failed === 0;
    if (!hadNoFailures)
      return { ...state, phase: 'retry', restartCount: 0, isLoading: undefined, formulaError: undefined };
    if (state.counts) tally = addCounts(tally, state.counts);
    return state;
  });
  const status = states.some(({ phase }) => phase === 'retry') ? 'running' : 'done';
  return { ...job, states, tally, status, waitCount: undefined };
}

/**
 * Returns the outcome of a row whose cell holds no formula of the job. It is undefined if the cell does not match its
 * source.
 */
function judgeFixedCell(
  context: TargetContext,
  result: CellResult,
  actual: ActualCells,
  index: number,
): CellResult | undefined {
  const cell = actual.entries[index];
  if (holdsResult(cell, result, context.host.cellZone, () => actual.getDisplayedText(index))) return result;
  if (isErrorText(cell)) return FAILURES.notReplaced();
  // A source that changes by itself is not expected to match its results any longer.
  return context.state.isVolatile ? String(cell) : undefined;
}

/**
 * Counts a column in which nothing is left to write. `liveRows` are the rows that the job's live formula fills, if any.
 */
function recountColumn(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  liveRows?: Span,
): TaskResult {
  const { target, state } = context;
  const hasFormulas = liveRows !== undefined || target.plainFormula !== undefined;
  let audit: Audit = { outcomes: expected.results };
  if (hasFormulas) audit = auditColumn(context, expected, actual, state.isVolatile ?? false);
  if (audit.isWaiting) return { isWaiting: true };

  const outcomes = audit.outcomes.map((outcome, index) => {
    const isFromOurFormula = liveRows !== undefined || actual.entries[index] === target.plainFormula;
    if (expected.rowKinds[index] !== 'data' || isFromOurFormula) return outcome;
    return judgeFixedCell(context, expected.results[index], actual, index);
  });
  // A cell that does not match its source is neither a result of the job nor a failure, so it is not counted.
  const rowKinds = expected.rowKinds.map((kind, index) => (outcomes[index] === undefined ? 'skipped' : kind));
  const countedOutcomes = outcomes.map((outcome) => outcome ?? '');
  const ownErrors = expected.results.filter((result, index) => actual.entries[index] === toRangeCell(result));
  return {
    phase: 'done',
    isWaiting: undefined,
    isLoading: audit.isLoading,
    formulaError: audit.formulaError,
    hasUnmatchedCells: outcomes.includes(undefined),
    errorHashes: hashErrorTexts(ownErrors),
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

/** Does the next piece of a column's retry: it either replaces some error texts, or counts the column and ends. */
export function retryColumn(context: TargetContext): TaskResult {
  const { job, target, state } = context;
  const nothingToCount: TaskResult = {
    phase: 'done',
    isWaiting: undefined,
    counts: { converted: 0, blank: 0, failed: 0 },
  };
  if (!hasAllColumns(context)) return nothingToCount;
  const actual = readResultColumn(context, context.getAllRows());
  const liveRows = job.output === 'live' ? findLiveFormulaRows(target, actual) : undefined;
  const sources = readSources(context, context.getAllRows());
  const layout = findRowsToRetry(context, actual, sources.asDisplayed, liveRows);
  if (!layout) return nothingToCount;

  const expected = convertWholeColumnAt(context, layout, sources);
  // A corrected row may be the first that has a time of day.
  const needsFinerFormat = expected.precision > (state.precision ?? 0);
  const formatting = needsFinerFormat ? formatColumn(context, expected.precision, layout) : {};
  const checksum = addPendingRowsToChecksum(context, expected, actual);
  const changes = { ...formatting, layout: trimEmptyRows(expected), checksum, pendingRows: undefined };

  const replacement = job.output === 'values' ? replaceErrors(context, expected, actual, checksum) : undefined;
  if (replacement) return { ...changes, ...replacement };
  if (isLaterPart(target)) return { ...changes, phase: 'done' };
  return { ...changes, ...recountColumn(context, expected, actual, liveRows) };
}
