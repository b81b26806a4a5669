// Inserts a new column for a job. A call can die after inserting the column and before giving it a marker, which is the
// metadata that identifies it. So the place is recorded first, and a later call can recognise the column by its
// neighbours. The exported steps return the changes to the target's state. A target is one new column of a job, and its
// sources are the columns that it is calculated from.
import { KnownProblem, PROBLEMS } from '../problems';
import { getColumnRange, readColumnValues, readColumns } from '../sheet/cells';
import { hashCell } from '../sheet/hash';
import { findColumn, requireColumn, type TargetContext } from './context';
import { getLeftNeighbour, type InsertionPlace, type TargetState } from './job';
import { removeAutomaticHeader } from './result-column';

/** Returns the column number, counted from 1, that the new column will have. */
function getInsertionPosition(context: TargetContext): number {
  return requireColumn(context, getLeftNeighbour(context.target).marker) + 1;
}

/** Says what is at this position now: nothing (`atEdge`), a protected column, or an ordinary one (`between`). */
function classifyInsertionPlace({ sheet, markers, knownColumnCount }: TargetContext, position: number): InsertionPlace {
  if (position > knownColumnCount && position > sheet.getMaxColumns()) return 'atEdge';
  return markers.getWholeColumn(position).canEdit() ? 'between' : 'beforeProtected';
}

/**
 * Records what is at the place of the new column. If it is a column that can take a marker, it gets the marker `next`.
 */
export function markInsertionPlace(context: TargetContext): Partial<TargetState> {
  const { markers, targetIndex } = context;
  const position = getInsertionPosition(context);
  const insertionPlace = classifyInsertionPlace(context, position);
  if (insertionPlace === 'between') markers.add(targetIndex, 'next', position);
  else markers.remove(targetIndex, 'next');
  SpreadsheetApp.flush();
  return { phase: 'insert', insertionPlace };
}

/** Whether what was at this position before the insertion is now exactly one column further to the right. */
function hasInsertionHappened(context: TargetContext, position: number, insertionPlace: InsertionPlace): boolean {
  const { sheet, markers } = context;
  switch (insertionPlace) {
    case 'between':
      return findColumn(context, 'next') === position + 1;
    case 'atEdge':
      return position === sheet.getMaxColumns();
    case 'beforeProtected':
      if (position >= sheet.getMaxColumns()) return false;
      return markers.getWholeColumn(position).canEdit() && !markers.getWholeColumn(position + 1).canEdit();
  }
}

/** A header such as "Column 3", which a Table of Sheets adds by itself, does not count. */
function isColumnEmpty(context: TargetContext, column: number): boolean {
  const range = getColumnRange(context.sheet, column, context.getAllRows());
  const formulas = range.getFormulas().flat();
  const entries = readColumnValues(range).map((value, index) => formulas[index] || value);
  return removeAutomaticHeader(context, entries).every((entry) => entry === '');
}

/**
 * Returns the position of an empty column that an earlier call inserted but did not mark, or undefined if there is
 * none.
 */
export function findUnmarkedColumn(context: TargetContext): number | undefined {
  const { phase, insertionPlace } = context.state;
  const leftNeighbour = findColumn(context, getLeftNeighbour(context.target).marker);
  if (phase !== 'insert' || !insertionPlace || !leftNeighbour) return undefined;
  const position = leftNeighbour + 1;
  const isOurs = hasInsertionHappened(context, position, insertionPlace) && isColumnEmpty(context, position);
  return isOurs ? position : undefined;
}

/**
 * Shows the new column, which is hidden if its neighbour is, and sets its width. It throws if merged cells cross its
 * header or its rows of data.
 */
function setUpColumn({ sheet, markers, target, getAllRows }: TargetContext, column: number): void {
  sheet.showColumns(column);
  sheet.setColumnWidth(column, target.width);
  if (!markers.getWholeColumn(column).isPartOfMerge()) return;
  const last = Math.min(target.dataRows.last, getAllRows().last);
  const first = Math.min(target.header?.row ?? target.dataRows.first, last);
  if (getColumnRange(sheet, column, { first, last }).isPartOfMerge()) throw new KnownProblem(PROBLEMS.merged);
}

/**
 * Inserts and marks the column, and records that in `context`. It throws if a formula beside it fills the new column.
 */
export function insertColumn(context: TargetContext): Partial<TargetState> {
  const { sheet, markers, targetIndex } = context;
  const column = getInsertionPosition(context);
  sheet.insertColumnAfter(column - 1);
  // If the insertion fails, the flush throws before anything is done to the user's column at that position.
  SpreadsheetApp.flush();
  markers.shiftColumns(column, 1);
  context.insertedTargets.add(targetIndex);
  markers.add(targetIndex, 'result', column);
  setUpColumn(context, column);

  // Only Sheets can have filled a column that is so new. One cell is a Table's automatic header, and more are a
  // formula's spill.
  const [cells] = readColumns(sheet, [column], context.getAllRows(), context.host).raw;
  const filledCells = cells.filter((cell) => cell !== '');
  if (filledCells.length > 1) throw new KnownProblem(PROBLEMS.inSpill);
  return { phase: 'write', automaticHeaderHash: filledCells.length === 1 ? hashCell(filledCells[0]) : undefined };
}

/** Continues after a call that died during the insertion. If the column was never inserted, the target starts again. */
export function resumeInsertion(context: TargetContext): Partial<TargetState> {
  const markedColumn = findColumn(context, 'result');
  const column = markedColumn ?? findUnmarkedColumn(context);
  if (!column) return { phase: 'mark' };
  if (!markedColumn) context.markers.add(context.targetIndex, 'result', column);
  setUpColumn(context, column);
  return { phase: 'write' };
}
