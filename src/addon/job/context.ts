// What one call of the script knows about the sheet while it works on a job. It is kept so that nothing is read twice.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A marker is metadata
// by which a column is found after it has moved. The markers `result` and `next` are on the new column and on the one
// after it. All others are on source columns.
import { once, type Host } from '../../core';
import { columnLetter, type Span } from '../../table';
import { createSheetHost, getZoneName } from '../host';
import { KnownProblem, PROBLEMS } from '../problems';
import type { ActiveSheet } from '../sheet/active-sheet';
import { readColumns, type ColumnCells } from '../sheet/cells';
import type { Sheet, Spreadsheet } from '../sheet/types';
import type { Job, Target, TargetState } from './job';
import { Markers } from './markers';

export interface CallContext {
  readonly sheet: Sheet;
  /** Gives the time zone of the spreadsheet. */
  readonly host: Host;
  readonly markers: Markers;
  /** Returns the rows from row 1 to the last row that holds something. */
  readonly getAllRows: () => Span;
  /** The grid is known to have at least this many columns. Knowing it often saves a service call. */
  readonly knownColumnCount: number;
  /** The indexes of the targets whose columns this call has inserted. Nobody has had time to type in those columns. */
  readonly insertedTargets: Set<number>;
  /** The whole sources of short columns that this call has read. The key is the index of the target that marks them. */
  readonly cachedSources: Map<number, ColumnCells>;
  /**
   * For each target whose plain formulas came back with translated function names in this call: the hash of the names.
   */
  readonly translatedNamesHashes: Map<number, number>;
}

/** `active` is given only for a job that starts in this call. Such a job has no markers to look up. */
export function createCallContext(
  spreadsheet: Spreadsheet,
  sheet: Sheet,
  jobId: string,
  active?: ActiveSheet,
): CallContext {
  return {
    sheet,
    host: createSheetHost(active?.zoneName ?? getZoneName(spreadsheet)),
    markers: new Markers(sheet, jobId, { isNewJob: active !== undefined }),
    getAllRows: once(() => ({ first: 1, last: Math.max(1, active?.lastRow ?? sheet.getLastRow()) })),
    knownColumnCount: active?.lastColumn ?? 0,
    insertedTargets: new Set(),
    cachedSources: new Map(),
    translatedNamesHashes: new Map(),
  };
}

/** The context of the call, together with the one target that is being worked on. */
export interface TargetContext extends CallContext {
  readonly job: Job;
  readonly targetIndex: number;
  readonly target: Target;
  readonly state: TargetState;
}

export function createTargetContext(call: CallContext, job: Job, targetIndex: number): TargetContext {
  return { ...call, job, targetIndex, target: job.targets[targetIndex], state: job.states[targetIndex] };
}

/** Returns the present position of the column that has this marker, or undefined if that column has been deleted. */
export function findColumn({ markers, target, targetIndex }: TargetContext, marker: string): number | undefined {
  // Several targets can share their sources. The source markers are then stored for only one of them, the owner.
  const isSourceMarker = marker !== 'result' && marker !== 'next';
  return markers.findColumn(isSourceMarker ? target.markerOwner : targetIndex, marker);
}

/** Returns the present position of the column that has this marker. It throws if that column has been deleted. */
export function requireColumn(context: TargetContext, marker: string): number {
  const column = findColumn(context, marker);
  if (!column) throw new KnownProblem(PROBLEMS.columnDeleted);
  return column;
}

export function requireSourceColumns(context: TargetContext): number[] {
  return context.target.sources.map(({ marker }) => requireColumn(context, marker));
}

/** Reads some rows of the target's source columns from the sheet, never from the cache. */
export function readSources(context: TargetContext, rows: Span): ColumnCells {
  return readColumns(context.sheet, requireSourceColumns(context), rows, context.host);
}

/** Returns the address, such as `C7`, of a cell in the target's new column. */
export function getResultAddress(context: TargetContext, row: number): string {
  return `${columnLetter(requireColumn(context, 'result'))}${row}`;
}
