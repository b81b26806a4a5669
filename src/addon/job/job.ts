// A job converts some columns of a sheet, over as many calls of the script as it needs. This file has its data.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. The option `parts`
// makes six targets, from the year to the second. A recipe says how to convert: the direction, option words such as
// "MJD", and the role of each source, such as the value or the year. A marker is developer metadata on a column, by
// which the job finds that column after it has moved. A fingerprint is a hash that shows whether some cells have
// changed. The tally counts the results and the failures.
import type { DayOrder } from '../../core';
import type { ColumnPlan, Recipe, Span } from '../../table';
import type { Output, Tally } from '../protocol';

/** The rows that hold the data now, and the row of the header. */
export interface RowLayout extends Span {
  readonly headerRow?: number;
  /** It is true if a sort may have put the header, titles and notes among the data. */
  readonly isScattered?: boolean;
}

/** A summary of some filled rows that does not depend on their order. */
export interface RowsSummary {
  readonly count: number;
  readonly hashSum: number;
}

/** A summary of the filled rows on one side of the data: the titles and the header above it, or the notes below it. */
export interface MarginSummary extends RowsSummary {
  /** The hash of the row that is nearest to the data. */
  readonly nearestRowHash?: number;
  /** A hash of that same row in which a number counts only by its length, because a total changes with the data. */
  readonly nearestRowShape?: number;
  /** How many of the other rows hold numbers or dates. */
  readonly rowsWithValues: number;
}

/** A summary of the whole source columns, from which the data can be found after rows have moved. */
export interface SourceSummary {
  readonly above: MarginSummary;
  readonly data: RowsSummary;
  readonly below: MarginSummary;
  readonly emptyRowsAtStart: number;
  readonly emptyRowsAtEnd: number;
}

export interface MarkedColumn {
  /** The position when the job started. It is not used after the column has got its marker. */
  readonly column: number;
  /** It shows whether the column at that position is the one that the user saw in the preview. */
  readonly fingerprint?: number;
  readonly marker: string;
  /** The hash of the column's header, if it has one. Jobs before version 4 do not have it. */
  readonly headerHash?: number;
}

export interface TargetHeader {
  /** The hash of the header of the main source. */
  readonly sourceHash: number;
  /** The row of the headers when the job started. */
  readonly row: number;
  /** The header of the new column. */
  readonly text: string;
}

/** The plan for one new column. It does not change after the job has started. */
export interface Target {
  readonly recipe: Recipe;
  /** One column for each of the recipe's roles, such as the value, the year and the time. */
  readonly sources: readonly MarkedColumn[];
  /** The index in `sources` of the main source. The new column is normally inserted to its right. */
  readonly mainSourceIndex: number;
  /** If one formula fills the main source and further columns, this is the last of them. The new column follows it. */
  readonly spillEnd?: MarkedColumn;
  /** The index of the target whose markers are on the sources. The six targets of the option `parts` share them. */
  readonly markerOwner: number;
  /** For the option `parts`: which part this column holds, from 0 for the year to 5 for the second. */
  readonly partIndex?: number;
  readonly hidesSource: boolean;
  readonly header?: TargetHeader;
  /** The number formats from the least precise to the most precise. The job takes the one that its results need. */
  readonly numberFormats: ColumnPlan['numberFormats'];
  /** The width in pixels. */
  readonly width: number;
  /** For the output `plain`: the formula of one row, in which `{0}`, `{1}` and so on stand for the source cells. */
  readonly plainFormula?: string;
  /** It is true if nothing is below the data, so that a live formula can have an open range such as A2:A. */
  readonly isOpenEnded: boolean;

  /** The rows of data when the job started. The fields below are for finding that data wherever it is now. */
  readonly dataRows: Span;
  readonly sourceSummary?: SourceSummary;
  /** The hashes of the titles and notes that are nearest to the data in the main source. */
  readonly labelHashes: readonly number[];
  /** The first number below the data in the main source, which is usually its sum. */
  readonly totalBelowData?: number;
  /**
   * It is present if only some selected rows are converted, and is the fingerprint of their cells in the main source.
   */
  readonly selectionFingerprint?: number;
}

/**
 * The phases of a target, in order:
 * - `mark`: put a marker on the column that will follow the new one.
 * - `insert`: insert the new column.
 * - `write`: fill a long column, one chunk of rows at a time.
 * - `check`: compare the whole column with its sources, write what is missing, and count the results.
 * - `done`: nothing is left to do.
 * - `retry`: at the user's request, convert the failed and the cleared rows again. The target is then `done` again.
 * - `removed`: an undo that takes several calls has deleted this column.
 */
type Phase = 'mark' | 'insert' | 'write' | 'check' | 'done' | 'retry' | 'removed';

/** Where the new column goes: between two ordinary columns, after the last column, or before a protected column. */
export type InsertionPlace = 'between' | 'atEdge' | 'beforeProtected';

/** The order of day and month in texts such as `03/04/2016`. It is `none` if the column does not show the order. */
export type ColumnDayOrder = DayOrder | 'none';

/** How many rows of one new column had each outcome. */
export interface RowCounts {
  readonly converted: number;
  readonly blank: number;
  readonly failed: number;
}

/** The cells of a new column that differ from what their sources give, because someone has changed one or the other. */
export interface UnmatchedCells {
  readonly count: number;
  /** Only the first few rows are listed. */
  readonly firstRows: readonly number[];
}

/** How far the work on one target has got. */
export interface TargetState {
  readonly phase: Phase;
  /** This is saved before the column is inserted, so that it can be found if the call dies before marking it. */
  readonly insertionPlace?: InsertionPlace;
  /** The hash of the header, such as "Column 3", that a Table of Sheets gave the new column. */
  readonly automaticHeaderHash?: number;
  /** Where the rows were when the whole source was last read. */
  readonly layout?: RowLayout;
  /** The order of day and month that the whole source shows. It is absent until a row has needed it. */
  readonly dayOrder?: ColumnDayOrder;
  /** The same for the second source, if that holds the dates from which an option such as `nearest` takes the year. */
  readonly referenceDayOrder?: ColumnDayOrder;
  /** The first row of the next chunk. */
  readonly nextRow: number;
  /** How many times the check or the retry has had to start again, mostly because the sheet changed meanwhile. */
  readonly restartCount: number;
  /** The checksum of the cells that the job has written. A column that does not match it has been edited. */
  readonly checksum: number;
  /** The index of the number format that has been set. */
  readonly precision?: number;
  /** Why some cells did not take the number format: the column is typed, or a filter hides their rows. */
  readonly formatProblem?: 'typed' | 'filtered';
  /** It is true if the source changes by itself, as NOW() does. */
  readonly isVolatile?: boolean;
  /** What a live formula that failed showed in place of its results, such as `#NAME?`. */
  readonly formulaError?: string;
  /** It is true while a live formula has no results yet, and must be read again in a later call. */
  readonly isWaiting?: boolean;
  /** It is true if a live formula was still loading when the job stopped waiting for it. */
  readonly isLoading?: boolean;
  /** If Sheets gives plain formulas back with function names in another language, this is the hash of those names. */
  readonly translatedNamesHash?: number;

  /** It is present once the column has been counted. Jobs before version 4 do not have it. */
  readonly counts?: RowCounts;
  /**
   * The hashes of the first error texts that the job wrote. They identify those texts in a column that has been edited.
   */
  readonly errorHashes?: readonly number[];
  /** The rows that a retry is writing. Their cells are left out of `checksum` until they have been read back. */
  readonly pendingRows?: readonly Span[];
  /** The cells that the last retry left as they were, although they do not match their sources. Absent if none. */
  readonly unmatchedCells?: UnmatchedCells;
}

export interface Job {
  readonly id: string;
  /** Each job has a higher number than the one before it, so the newest job is known without a clock. */
  readonly sequence: number;
  /** The release of the add-on that started the job, such as `1.1.0`. Jobs before version 4 do not have it. */
  readonly release?: string;
  readonly sheetId: number;
  readonly title: string;
  readonly output: Output;
  /** The last filled row of the sheet when the fingerprints of the sources were made. */
  readonly fingerprintLastRow: number;
  /** They are in the order in which they are inserted, which is from right to left. */
  readonly targets: readonly Target[];

  /** A `closed` job can no longer be continued or undone. It is kept only as a record of its result columns. */
  readonly status: 'running' | 'done' | 'undoing' | 'closed';
  readonly areSourcesMarked: boolean;
  /** One state for each target. */
  readonly states: readonly TargetState[];
  readonly tally: Tally;
  /** How many times the job has paused to let live formulas load. It is absent before the first time. */
  readonly waitCount?: number;
}

/** A spreadsheet can have only one unfinished job. */
export function isUnfinished({ status }: Job): boolean {
  return status === 'running' || status === 'undoing';
}

/** Whether all that belongs in the column has been written, even if it is still being counted or retried. */
export function isColumnComplete({ phase, isWaiting }: TargetState): boolean {
  return phase === 'done' || phase === 'retry' || (phase === 'check' && isWaiting === true);
}

/** Returns the source that the new column normally follows, and whose cells are named in failures. */
export function getMainSource({ sources, mainSourceIndex }: Target): MarkedColumn {
  return sources[mainSourceIndex];
}

/** Returns the column to whose right the new column is inserted. */
export function getLeftNeighbour(target: Target): MarkedColumn {
  return target.spillEnd ?? getMainSource(target);
}

/**
 * Whether this is one of the five columns that follow the year with the option `parts`. Only the year shows failures.
 */
export function isLaterPart({ partIndex }: Target): boolean {
  return partIndex !== undefined && partIndex > 0;
}

/**
 * Returns the index of the target that shows the failures of this one: the year with the option `parts`, or else
 * itself.
 */
export function getCountedTargetIndex(job: Job, targetIndex: number): number {
  // The targets run from right to left, so the year is the last of the six.
  return targetIndex + (job.targets[targetIndex].partIndex ?? 0);
}
