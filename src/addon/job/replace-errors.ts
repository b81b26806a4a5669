// Writes new values into a finished column after the user has corrected its source. Only two kinds of cell are written:
// those that hold an error text which the job itself wrote, and empty ones.
//
// Undo compares the column with the job's checksum, so the checksum must stay true even if the call dies. The rows to
// be written are therefore first saved as pending and taken out of the checksum. They are added again when they are
// read back.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. `expected` is what
// the sources give for each row, and `actual` is what the new column holds. Both cover the whole column, so row 1 has
// the index 0. The entry of a cell is its formula if it has one, or else its value. `errorHashes` are the hashes of the
// first error texts that the job wrote.
import { isErrorText, toRangeCell } from '../../core';
import { isWithin, spanLength, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import { asLiteral, isSameCell } from '../sheet/cells';
import { checksum, hashCell, subtractFromChecksum } from '../sheet/hash';
import { requireColumn, type TargetContext } from './context';
import { isFailure, isForeignErrorText } from './error-texts';
import type { ExpectedCells } from './expected';
import { CHUNK_ROWS } from './fill';
import { holdsResult, readResultColumn, type ActualCells } from './result-column';
import type { TaskResult } from './task';

/** Each span of consecutive rows takes its own service calls, and its own space in the stored job. */
const MAX_SPANS_AT_ONCE = 40;

/** Lists the index of each row in these spans: rows 2 to 4 give 1, 2 and 3. */
function listIndexes(spans: readonly Span[]): number[] {
  return spans.flatMap((span) => Array.from({ length: spanLength(span) }, (_, offset) => span.first - 1 + offset));
}

/** Whether a cell holds its expected result. An error text must have exactly the expected wording. */
function holdsExactly({ host }: TargetContext, expected: ExpectedCells, actual: ActualCells, index: number): boolean {
  const result = toRangeCell(expected.results[index]);
  return holdsResult(actual.entries[index], result, host.cellZone, () => actual.getDisplayedText(index));
}

/** Returns the checksum of all that the job has written, including what it has written in the pending rows so far. */
export function addPendingRowsToChecksum(context: TargetContext, expected: ExpectedCells, actual: ActualCells): number {
  const { pendingRows = [], errorHashes, checksum: withoutPendingRows } = context.state;

  // A pending row holds its old error text or its new result, unless a person has typed in it.
  function isOurs(index: number): boolean {
    const cell = actual.entries[index];
    const isOldError = isErrorText(cell) && !isForeignErrorText(cell, errorHashes);
    return isOldError || holdsExactly(context, expected, actual, index);
  }

  const existingIndexes = listIndexes(pendingRows).filter((index) => index < actual.entries.length);
  const ourCells = existingIndexes.filter(isOurs).map((index) => actual.entries[index]);
  return checksum(ourCells, withoutPendingRows);
}

/**
 * Returns the first rows whose cells should be written and may be, as spans of consecutive rows. `isUnedited` is true
 * if the column holds only what the job wrote, so that every error text in it is the job's own. At most CHUNK_ROWS rows
 * in MAX_SPANS_AT_ONCE spans are returned, and the rest are found when this is called again.
 */
function findRowsToReplace(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  isUnedited: boolean,
): Span[] {
  const { errorHashes, pendingRows = [] } = context.state;

  function shouldReplace(row: number): boolean {
    const index = row - 1;
    const cell = actual.entries[index];
    if (expected.rowKinds[index] !== 'data') return false;
    const isEmptyOrError = cell === '' || isErrorText(cell);
    if (!isEmptyOrError) return false;
    // Writing the cell would change nothing.
    if (holdsExactly(context, expected, actual, index)) return false;

    // A pending row was already chosen earlier, but its writing may have been interrupted.
    const isPending = pendingRows.some((span) => isWithin(span, row));
    // If the user has deleted an error text and the row still fails, the text is not brought back.
    if (cell === '') return isPending || !isFailure(expected.results[index]);
    const isSurelyOurError = isUnedited || errorHashes?.includes(hashCell(cell));
    if (isSurelyOurError) return true;
    // The list of hashes may be incomplete. A pending row's text was ours when it was chosen, so it still counts as
    // ours unless the hashes prove otherwise.
    return isPending && !isForeignErrorText(cell, errorHashes);
  }

  const spans: { first: number; last: number }[] = [];
  let rowCount = 0;
  for (let row = 1; row <= expected.rows.last && rowCount < CHUNK_ROWS; row++) {
    if (!shouldReplace(row)) continue;
    const lastSpan = spans[spans.length - 1];
    const continuesLastSpan = lastSpan?.last === row - 1;
    if (continuesLastSpan) lastSpan.last = row;
    else if (spans.length < MAX_SPANS_AT_ONCE) spans.push({ first: row, last: row });
    else break;
    rowCount++;
  }
  return spans;
}

/** Writes the expected results in these rows. It throws if Sheets did not put them there, which a filter can cause. */
function writeRows(context: TargetContext, expected: ExpectedCells, spans: readonly Span[]): void {
  const column = requireColumn(context, 'result');
  for (const span of spans) {
    const results = expected.results.slice(span.first - 1, span.last);
    context.markers.getRange(column, span).setValues(results.map((result) => [asLiteral(toRangeCell(result))]));
  }
  const written = readResultColumn(context, expected.rows, { readsFormulas: false });
  const isWrittenWell = (span: Span): boolean =>
    listIndexes([span]).every((index) => holdsExactly(context, expected, written, index));
  const failedSpans = spans.filter((span) => !isWrittenWell(span));
  if (failedSpans.length === 0) return;

  // In a span of several rows a result may have landed in another row, where it would be a wrong date.
  for (const span of failedSpans) {
    if (spanLength(span) > 1) context.markers.getRange(column, span).clearContent();
  }
  SpreadsheetApp.flush();
  throw new KnownProblem(PROBLEMS.misplaced);
}

/**
 * Chooses the next cells to replace, and returns the changes that mark them as pending. They are written by
 * `afterSaving`. `actual` must have been read before the sources of `expected`, so that a sort between the two is
 * noticed. `currentChecksum` includes any pending rows. Returns undefined if no cell is left to replace.
 */
export function replaceErrors(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  currentChecksum: number,
): TaskResult | undefined {
  const spans = findRowsToReplace(context, expected, actual, checksum(actual.entries) === currentChecksum);
  if (spans.length === 0) return undefined;

  function writeIfUnchanged(): TaskResult {
    // If someone has typed in the column or sorted the rows meanwhile, the chosen rows may be the wrong ones.
    const { entries } = readResultColumn(context, expected.rows);
    if (!entries.every((entry, index) => isSameCell(entry, actual.entries[index]))) {
      return { pendingRows: undefined, checksum: currentChecksum, restartCount: context.state.restartCount + 1 };
    }
    writeRows(context, expected, spans);
    return {};
  }

  const oldCells = listIndexes(spans).map((index) => actual.entries[index]);
  return {
    pendingRows: spans,
    checksum: subtractFromChecksum(oldCells, currentChecksum),
    afterSaving: writeIfUnchanged,
  };
}
