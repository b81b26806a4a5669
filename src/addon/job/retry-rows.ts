// Decides which rows a retry covers. A retry converts failed rows again after the user has corrected the source, so the
// table has certainly changed since the job, and rows may have moved too.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A layout says which
// rows hold the data and the header. `actual` is what the new column holds. The entry of a cell is its formula if it
// has one, or else its value. A plain formula that the job wrote has `target.plainFormula` as its entry.
import { isErrorText, type Grid } from '../../core';
import { isWithin, type Span } from '../../table';
import { KnownProblem } from '../problems';
import type { TargetContext } from './context';
import { findRowLayout } from './find-rows';
import { getCountedTargetIndex, isLaterPart, type RowLayout, type Target } from './job';
import type { ActualCells } from './result-column';

/**
 * Returns the row of the new column's header. If the header has been renamed, it is the text at the top of the column.
 */
function findResultHeaderRow({ header }: Target, { entries, values }: ActualCells): number | undefined {
  if (!header) return undefined;
  const headerIndex = entries.indexOf(header.text);
  if (headerIndex >= 0) return headerIndex + 1;
  const topIndex = entries.findIndex((entry) => entry !== '');
  const top = entries[topIndex];
  const isTypedText = typeof top === 'string' && top === values[topIndex] && !isErrorText(top);
  return isTypedText ? topIndex + 1 : undefined;
}

/** Returns where the data seems to be, judging by the source columns. It is undefined if they have changed too much. */
function findRowsFromSources(target: Target, wholeSources: Grid): RowLayout | undefined {
  // Selected rows are known only by their numbers.
  if (target.selectionFingerprint !== undefined) return { ...target.dataRows, headerRow: target.header?.row };
  try {
    return findRowLayout(target, wholeSources);
  } catch (error) {
    if (error instanceof KnownProblem) return undefined;
    throw error;
  }
}

/**
 * Returns the rows from the first to the last filled cell of the new column, apart from its header. It is undefined if
 * there are none. Titles and notes may be among those rows, which `isScattered` says.
 */
function findRowsFromResults({ target, state }: TargetContext, actual: ActualCells): RowLayout | undefined {
  const headerRow = findResultHeaderRow(target, actual);
  const hasResult = actual.entries.map((entry, index) => {
    const row = index + 1;
    const isBeingWritten = state.pendingRows?.some((span) => isWithin(span, row)) ?? false;
    return row !== headerRow && (entry !== '' || isBeingWritten);
  });
  if (!hasResult.includes(true)) return undefined;
  return { first: hasResult.indexOf(true) + 1, last: hasResult.lastIndexOf(true) + 1, headerRow, isScattered: true };
}

/**
 * Whether these rows include every cell of the new column that is a failure, a number, a date or a formula of the job.
 */
function containsAllResults(rows: Span, { plainFormula }: Target, { entries }: ActualCells): boolean {
  return entries.every((entry, index) => {
    const looksLikeResult = typeof entry !== 'string' || isErrorText(entry) || entry === plainFormula;
    return !looksLikeResult || isWithin(rows, index + 1);
  });
}

/**
 * Returns the rows of data, or undefined if there are none. `actual` and `wholeSources` are whole columns.
 * `liveRows` are the rows that the job's live formula fills, if the column has one.
 */
export function findRowsToRetry(
  context: TargetContext,
  actual: ActualCells,
  wholeSources: Grid,
  liveRows: Span | undefined,
): RowLayout | undefined {
  const { job, target, targetIndex } = context;
  if (liveRows) return { ...liveRows, headerRow: findResultHeaderRow(target, actual) };
  // The option `parts` makes six columns. The year is retried first, and the other five use the same rows.
  if (isLaterPart(target)) return job.states[getCountedTargetIndex(job, targetIndex)].layout;

  // The sources come first, because they also show rows that have no result yet.
  const rows = findRowsFromSources(target, wholeSources);
  if (rows && containsAllResults(rows, target, actual)) return rows;
  return findRowsFromResults(context, actual);
}
