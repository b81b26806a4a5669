// Fills a new column with values or with plain formulas. A cell is written only if it is empty or already holds the
// same. A long column is written in chunks of rows. Every column is then checked as a whole, because rows may have
// moved meanwhile. The exported steps return the changes to the target's state, whose checksum covers all that the job
// has written, in any order. It is 0 while nothing has been written.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. `expected` is what
// the sources give for each row, and `actual` is what the new column holds. The entry of a cell is its formula if it
// has one, or else its value. A plain formula is represented by its template, which is the same for all rows. A layout
// says which rows hold the data and the header. A precision is the index of a number format. A source is volatile if it
// changes by itself, as NOW() does.
import { toRangeCell, type Cell } from '../../core';
import { spanLength, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import { asLiteral } from '../sheet/cells';
import { checksum } from '../sheet/hash';
import { getResultAddress, requireColumn, type TargetContext } from './context';
import { withExactErrorTexts } from './error-texts';
import { convertChunk, type ExpectedCells } from './expected';
import { getFirstRowToWrite } from './find-rows';
import type { RowLayout, TargetState } from './job';
import { formatColumn } from './number-format';
import { createFormulaWriter } from './plain-formula';
import { compareCells, readResultColumn, type ActualCells } from './result-column';
import { createVolatileRowTest, detectSourceChange } from './volatile';

/** The rows of data in one chunk. A chunk has one row more, so that the first can include the header. */
export const CHUNK_ROWS = 25_000;

/** A column that this call inserted has no formulas, unless the call has already written plain formulas into it. */
function mayHaveFormulas({ insertedTargets, targetIndex, target, state }: TargetContext): boolean {
  if (!insertedTargets.has(targetIndex)) return true;
  return target.plainFormula !== undefined && state.checksum !== 0;
}

/**
 * Writes the expected entries that have these indexes, counted from 0, reads them back, and returns what the cells then
 * hold. If Sheets put them in other rows, which a filter can cause, it clears them and throws.
 */
function writeEntries(context: TargetContext, expected: ExpectedCells, indexes: Span): Cell[] {
  const template = context.target.plainFormula;
  const getFormulaForRow = template === undefined ? undefined : createFormulaWriter(context, template);
  const entries = expected.entries.slice(indexes.first, indexes.last + 1);
  const rows = { first: expected.rows.first + indexes.first, last: expected.rows.first + indexes.last };
  const range = context.markers.getRange(requireColumn(context, 'result'), rows);
  // The call that inserted the column has looked for merged cells already.
  const isCheckedForMerges = context.insertedTargets.has(context.targetIndex);
  if (!isCheckedForMerges && range.isPartOfMerge()) throw new KnownProblem(PROBLEMS.merged);
  const rowsToWrite = entries.map((entry, index) => {
    // A column of plain formulas also has entries that are values, such as its header.
    const isFormula = getFormulaForRow !== undefined && entry === template;
    return [isFormula ? getFormulaForRow(rows.first + index) : asLiteral(toRangeCell(entry))];
  });
  range.setValues(rowsToWrite);

  const written = readResultColumn(context, rows, { readsFormulas: template !== undefined });
  const { missing, conflictIndex } = compareCells(context, entries, written);
  const isEveryEntryInPlace = !missing && conflictIndex === undefined;
  if (isEveryEntryInPlace) return written.entries;
  range.clearContent();
  SpreadsheetApp.flush();
  throw new KnownProblem(PROBLEMS.misplaced);
}

/**
 * Returns the rows that must still be written in chunks. It is undefined if the final check can write all that is left.
 */
export function findRowsLeftForChunks({ job, state, getAllRows }: TargetContext): Span | undefined {
  const { layout, nextRow } = state;
  if (!layout || job.output === 'live') return undefined;
  const lastRow = Math.min(layout.last, getAllRows().last);
  const isLongColumn = lastRow - getFirstRowToWrite(layout) >= CHUNK_ROWS;
  return isLongColumn && nextRow <= lastRow ? { first: nextRow, last: lastRow } : undefined;
}

/** Writes the first chunk of `rowsLeft`. */
export function writeChunk(context: TargetContext, rowsLeft: Span, layout: RowLayout): Partial<TargetState> {
  const { state } = context;
  const rows = { first: rowsLeft.first, last: Math.min(rowsLeft.last, rowsLeft.first + CHUNK_ROWS) };
  const expected = convertChunk(context, rows, layout);
  // The new column is read last, so that a collaborator has the least time to type in it before it is written.
  const actual = readResultColumn(context, rows, { readsFormulas: mayHaveFormulas(context) });
  const { missing, conflictIndex } = compareCells(context, expected.entries, actual);
  // Only the check of the whole column can tell whether the job or a person wrote the cell that is in the way.
  if (conflictIndex !== undefined) return { phase: 'check' };
  // Rows between the header and the data get nothing, so the next chunk may skip them.
  const progress = { nextRow: Math.max(rows.last + 1, layout.first), ...expected.dayOrders };
  if (!missing) return progress;

  const formatting = formatColumn(context, Math.max(expected.precision, state.precision ?? 0), layout);
  const written = writeEntries(context, expected, missing);
  const newlyFilled = written.filter((_, index) => actual.entries[missing.first + index] === '');
  return { ...progress, ...formatting, checksum: checksum(newlyFilled, state.checksum) };
}

/**
 * Clears a column in which the job wrote every cell, but whose results no longer match their sources, and starts again.
 */
function clearAndRestart(context: TargetContext, expected: ExpectedCells, actual: ActualCells): Partial<TargetState> {
  actual.range.clearContent();
  SpreadsheetApp.flush();
  const isVolatile = context.state.isVolatile || detectSourceChange(context, expected) === 'volatile';
  context.cachedSources.clear();
  return { phase: 'write', nextRow: getFirstRowToWrite(expected.layout), checksum: 0, isVolatile };
}

/**
 * Sets the final number format and writes the cells that have the indexes `missing`, so that the column is complete.
 */
function writeRemainingCells(
  context: TargetContext,
  expected: ExpectedCells,
  actual: ActualCells,
  missing: Span | undefined,
): Partial<TargetState> {
  const formatting = formatColumn(context, expected.precision, expected.layout);
  // A number that gets a date format is read as a date from then on, and that changes its hash.
  const mustReadAgain = formatting.precision !== undefined && actual.entries.some((entry) => entry !== '');
  const { entries } = mustReadAgain ? readResultColumn(context, expected.rows) : actual;
  if (!missing) return { ...formatting, checksum: checksum(entries) };

  const written = writeEntries(context, expected, missing);
  const wholeColumn = [...entries.slice(0, missing.first), ...written, ...entries.slice(missing.last + 1)];
  return { ...formatting, checksum: checksum(wholeColumn) };
}

/**
 * Compares the whole column with `expected`, and writes what is missing. If that is too much for one call, or the
 * results must be written again, it sends the target back to the phase `write`. It throws if someone has typed in the
 * column. `expected` must start at row 1, so that the row of a cell is its index plus 1.
 */
export function completeColumn(context: TargetContext, expected: ExpectedCells): Partial<TargetState> {
  const { state } = context;
  const actual = readResultColumn(context, expected.rows, { readsFormulas: mayHaveFormulas(context) });
  const actualChecksum = checksum(actual.entries);
  const isUnedited = actualChecksum === state.checksum;

  // The results that earlier chunks made from a volatile source cannot be calculated again. The checksum confirms them.
  const trustsVolatileResults = state.isVolatile && isUnedited;
  const isVolatileRow = trustsVolatileResults ? createVolatileRowTest(context, expected) : undefined;
  const writtenRowCount = state.nextRow - 1;
  const isWrittenFromVolatileRow = (index: number): boolean =>
    isVolatileRow !== undefined && index < writtenRowCount && isVolatileRow(index);
  // In an unedited column every error text is the job's own. Otherwise its wording must show that nobody changed it.
  const entries = isUnedited ? expected.entries : withExactErrorTexts(context.job, expected.entries);
  const { missing, conflictIndex } = compareCells(context, entries, actual, isWrittenFromVolatileRow);

  if (conflictIndex !== undefined) {
    // The job wrote the differing cell itself, so the sources have changed, and clearing loses nobody's work.
    if (isUnedited) return clearAndRestart(context, expected, actual);
    throw new KnownProblem(PROBLEMS.inTheWay(getResultAddress(context, conflictIndex + 1)));
  }
  const fitsInOneChunk = !missing || spanLength(missing) <= CHUNK_ROWS + 1;
  if (fitsInOneChunk) return writeRemainingCells(context, expected, actual, missing);

  // The rest must be written in chunks. A chunk would take the old results of a volatile source for someone's edits.
  if (trustsVolatileResults) return clearAndRestart(context, expected, actual);
  const firstMissingRow = missing.first + 1;
  return { phase: 'write', nextRow: firstMissingRow, checksum: actualChecksum };
}
