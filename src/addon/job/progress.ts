// Describes a job for the sidebar: how far it has got, where its new columns are, and what went differently from the
// plan.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. The targets are
// listed from right to left. The tally counts the results and the failures. A result cell is unmatched if it differs
// from what its source now gives.
import { once, type Cell } from '../../core';
import { columnLetter, spanLength } from '../../table';
import { NOTES, UNKNOWN_FUNCTION_ERROR } from '../problems';
import type { FailedCell, NewColumn, Progress } from '../protocol';
import { readCells } from '../sheet/cells';
import type { Sheet } from '../sheet/types';
import type { CallContext } from './context';
import type { Job } from './job';
import { listResultHeaders, locateColumns, type ColumnPositions, type SheetHeaders } from './locate-columns';
import { Markers } from './markers';
import { MAX_UNMATCHED_CELLS_NAMED } from './retry';

/**
 * Counts the rows of the leftmost unfinished column, which is being converted. If all are done, it takes the rightmost.
 */
function countRows({ targets, states }: Job): Pick<Progress, 'rowsDone' | 'rowsTotal'> {
  const leftmostUnfinished = states.map(({ phase }) => phase !== 'done' && phase !== 'removed').lastIndexOf(true);
  const targetIndex = Math.max(0, leftmostUnfinished);
  const { phase, layout, nextRow, isWaiting } = states[targetIndex];
  const dataRows = layout ?? targets[targetIndex].dataRows;
  const rowsTotal = spanLength(dataRows);
  if (phase === 'done' || isWaiting) return { rowsDone: rowsTotal, rowsTotal };
  if (phase === 'retry') return { rowsDone: 0, rowsTotal };
  return { rowsDone: Math.min(rowsTotal, Math.max(0, nextRow - dataRows.first)), rowsTotal };
}

/** Lists the sentences that tell the user what went differently from the plan, each of them once. */
function listNotes({ targets, states, output }: Job): string[] {
  const notes = new Set<string>();
  states.forEach((state, index) => {
    if (targets[index].spillEnd) notes.add(NOTES.afterSpill);
    if (state.formatProblem) notes.add(NOTES[state.formatProblem]);
    if (state.isVolatile && output === 'values') notes.add(NOTES.volatileSource);
    if (state.isWaiting) notes.add(NOTES.waiting);
    if (state.isLoading) notes.add(NOTES.loading);
    if (state.formulaError === UNKNOWN_FUNCTION_ERROR) notes.add(NOTES.unknownFunction);
    else if (state.formulaError) notes.add(NOTES.formulaError(state.formulaError));
  });
  return Array.from(notes);
}

/** Only values are written again. A formula that someone has replaced is not brought back. */
function canUpdateUnmatchedCells({ output, states }: Job): boolean {
  return output === 'values' && states.some((state) => state.unmatchedCells !== undefined);
}

/**
 * Returns a note that names the result cells which no longer match their sources, or no note if there are none.
 * `positions` has one item for each target, which is undefined if its column has been deleted.
 */
function listUnmatchedCellNotes(job: Job, positions: readonly (ColumnPositions | undefined)[]): string[] {
  const cells: { row: number; column: number }[] = [];
  let count = 0;
  job.states.forEach(({ unmatchedCells }, targetIndex) => {
    const column = positions[targetIndex]?.resultColumn;
    if (!unmatchedCells || !column) return;
    count += unmatchedCells.count;
    cells.push(...unmatchedCells.firstRows.map((row) => ({ row, column })));
  });
  if (count === 0) return [];
  const firstCells = cells.sort((a, b) => a.row - b.row || a.column - b.column).slice(0, MAX_UNMATCHED_CELLS_NAMED);
  const addresses = firstCells.map(({ row, column }) => `${columnLetter(column)}${row}`);
  return [NOTES.unmatchedCells(addresses, count, canUpdateUnmatchedCells(job))];
}

/** Describes the job from its stored data alone, so the new columns are not listed. */
function describeWithoutPositions(job: Job): Progress {
  return {
    jobId: job.id,
    title: job.title,
    state: job.status === 'closed' ? 'done' : job.status,
    tally: job.tally,
    canConvertAgain: job.status === 'done' && (job.tally.failed > 0 || canUpdateUnmatchedCells(job)),
    ...countRows(job),
    columnsDone: job.states.filter(({ phase }) => phase === 'done').length,
    columnsTotal: job.states.length,
    newColumns: [],
    notes: listNotes(job),
  };
}

/** Returns a function that reads a whole row of the sheet, and reads no row twice. */
function createRowReader(sheet: Sheet): (row: number) => readonly Cell[] {
  const getLastColumn = once(() => sheet.getLastColumn());
  const getLastRow = once(() => sheet.getLastRow());
  const rows: (readonly Cell[])[] = [];
  return (row) => {
    if (row > getLastRow()) return [];
    rows[row] ??= readCells(sheet, { first: row, last: row }, { first: 1, last: getLastColumn() })[0];
    return rows[row];
  };
}

/**
 * Describes a job. If it is done, its new columns and the source cells of its failures are named by their present
 * letters. `allJobs` helps to tell its columns from those of other jobs that have the same headers.
 */
export function describeProgress(
  job: Job,
  { sheet, markers }: Pick<CallContext, 'sheet' | 'markers'>,
  allJobs: readonly Job[] = [job],
): Progress {
  const progress = describeWithoutPositions(job);
  if (job.status !== 'done') return progress;
  const sheetHeaders: SheetHeaders = {
    getRow: createRowReader(sheet),
    resultHeaders: listResultHeaders(allJobs, job.sheetId),
  };
  const positions = job.targets.map((_, targetIndex) => locateColumns(job, targetIndex, markers, sheetHeaders));

  const newColumns = job.targets
    .flatMap(({ header }, index) => (positions[index] ? [{ column: positions[index].resultColumn, header }] : []))
    .sort((a, b) => a.column - b.column)
    .map(({ column, header }): NewColumn => ({ letter: columnLetter(column), header: header?.text }));

  function updateAddress(cell: FailedCell): FailedCell {
    const column = positions[cell.target]?.sourceColumns[job.targets[cell.target].mainSourceIndex];
    return column ? { ...cell, address: `${columnLetter(column)}${cell.row}` } : cell;
  }

  const groups = job.tally.groups.map((group) => ({ ...group, cells: group.cells.map(updateAddress) }));
  const notes = [...progress.notes, ...listUnmatchedCellNotes(job, positions)];
  return { ...progress, newColumns, notes, tally: { ...job.tally, groups } };
}

/** Describes a job that this call has loaded but has not worked on. Only a finished job needs its sheet. */
export function describeStoredJob(job: Job, allJobs?: readonly Job[]): Progress {
  const sheet = job.status === 'done' ? SpreadsheetApp.getActive().getSheetById(job.sheetId) : null;
  if (!sheet) return describeWithoutPositions(job);
  return describeProgress(job, { sheet, markers: new Markers(sheet, job.id) }, allJobs);
}
