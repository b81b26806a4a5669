// All that passes between the sidebar and the script. It is plain data, as google.script.run carries nothing else.
import type { RefusalData } from '../core';
import type { Area, ColumnPlan, Recipe, SheetWindow, Span } from '../table';

/** What the page has already, so that the script reads no cell twice. */
export interface CachedRange {
  /** The `key` of the look that brought the window. */
  readonly key: string;
  readonly columns: Span;
  /** The extent of the table that is shown. A click within it needs no new window. */
  readonly rows: Span;
  /** The rows that the window holds. A selected part of a column needs a new one unless it starts in these. */
  readonly runs: readonly Span[];
}

export interface SheetSnapshot {
  /** Changes with the sheet, its name, its zone and the extent of its data. The selection alone changes it only with a new window. */
  readonly key: string;
  /** Empty on a chart's own tab, which has no cells. The first is the one whose table is meant. */
  readonly selection: readonly Area[];
  /** Left out if what the page holds will do, and on a chart's tab. */
  readonly window?: SheetWindow;
  /** The finished conversions of this sheet, newest first. They are sent with each window, and only then. */
  readonly conversions?: readonly FinishedConversion[];
  readonly isChart?: boolean;
}

/** A conversion whose results are still in the sheet. All column numbers are present positions, counted from 1. */
export interface FinishedConversion {
  /** One column for each of the recipe's roles. The list is empty if one of those columns has been deleted. */
  readonly sourceColumns: readonly number[];
  /** From left to right. There is one column, except that the option `parts` makes six. */
  readonly resultColumns: readonly number[];
  readonly recipe: Recipe;
  /** The rows of data at the time of the conversion. They tell apart two tables that share the same columns. */
  readonly rows: Span;
  /** Whether only some selected rows of the table were converted. */
  readonly isPart: boolean;
}

/** The most plans that one job may have. */
export const MAX_COLUMNS = 100;
/** The most columns that one job may add. A plan adds one column for each of its headers. */
export const MAX_NEW_COLUMNS = 120;

export const OPTION_KINDS = ['zone', 'calendar', 'scale', 'order', 'result'] as const;
export type OptionKind = (typeof OPTION_KINDS)[number];

export const DATE_STYLES = ['sheet', 'iso', 'month'] as const;
export type DateStyle = (typeof DATE_STYLES)[number];

/** What fills a new column: values, one formula of ours that spills, or a formula of built-in functions in each row. */
export const OUTPUTS = ['values', 'live', 'plain'] as const;
export type Output = (typeof OUTPUTS)[number];

export interface Preferences {
  readonly words: Readonly<Partial<Record<OptionKind, string>>>;
  /** The format that dates were last converted to. */
  readonly format?: string;
  /** For `plain`, each plan of a job needs its `plainFormula`. */
  readonly output: Output;
  /** Hides each plan's anchor. */
  readonly hideSource: boolean;
  readonly dateStyle: DateStyle;
}

export const DEFAULT_PREFERENCES: Preferences = { words: {}, output: 'values', hideSource: false, dateStyle: 'sheet' };

export interface JobRequest {
  /** Made by the page, so that a request which is sent twice starts one job. */
  readonly jobId: string;
  readonly sheetId: number;
  /** What the page showed when Convert was pressed. */
  readonly shown: { readonly selection: readonly Area[]; readonly cached: CachedRange };
  readonly plans: readonly ColumnPlan[];
  readonly preferences: Preferences;
}

export interface FailedCell {
  /** Which of the job's new columns. */
  readonly target: number;
  readonly row: number;
  readonly address: string;
}

export interface FailureGroup {
  readonly cause: string;
  readonly count: number;
  /** The message of the first of them. */
  readonly message: string;
  /** The same failure as data, for the sidebar to put in its own words. Jobs of earlier releases have only `message`. */
  readonly refusal?: RefusalData;
  /** The first few. */
  readonly cells: readonly FailedCell[];
}

export interface Tally {
  readonly converted: number;
  readonly blank: number;
  readonly failed: number;
  readonly groups: readonly FailureGroup[];
}

export interface NewColumn {
  readonly letter: string;
  /** The header that the job wrote. A table without headers has none. */
  readonly header?: string;
}

export interface Progress {
  readonly jobId: string;
  /** Which columns of which sheet, in words. */
  readonly title: string;
  readonly state: 'running' | 'done' | 'undoing';
  /** The rows of the one column that is being converted, or of the last column once the job is done. */
  readonly rowsDone: number;
  readonly rowsTotal: number;
  /** How many of the new columns are finished. */
  readonly columnsDone: number;
  readonly columnsTotal: number;
  /** The new columns where they are now, from left to right. The list is empty until the job is done. */
  readonly newColumns: readonly NewColumn[];
  readonly tally: Tally;
  /** What went otherwise than planned, as sentences: the live formula shows an error, or the source changes by itself. */
  readonly notes: readonly string[];
}

/** With `edited`, the call deleted nothing, because someone has changed a new column. With `unfinished`, columns remain. */
export type UndoOutcome = 'undone' | 'edited' | 'unfinished';

export interface Methods {
  open(): { preferences: Preferences; job?: Progress };
  /** The selection, with a window of the sheet unless the one that is held will do. It reads nothing stored. */
  getSnapshot(args: { cached?: CachedRange }): SheetSnapshot;
  /**
   * Starts the job and works on it for a few seconds. Gives an unfinished job instead, if there is one. Converts nothing,
   * and gives the new look, if the selection has moved to another sheet, column, table or part of a column.
   */
  start(args: JobRequest): Progress | { moved: SheetSnapshot };
  /** Works on for a few seconds, from wherever the job is. So a repeated call is harmless. */
  step(args: { jobId: string }): Progress;
  /**
   * Converts the failed rows of a finished job again, after the user has corrected their source cells, and counts the
   * results again. If the job that it returns is `running`, the page calls `step` as it does after `start`.
   */
  convertAgain(args: { jobId: string }): Progress;
  /** Deletes the new columns. A large job takes several calls: the page repeats the call while it gets `unfinished`. */
  undo(args: { jobId: string; evenIfEdited: boolean }): UndoOutcome;
  /** Leaves the new columns as they are, and forgets the job. */
  keep(args: { jobId: string }): null;
  selectCell(args: { jobId: string; target: number; row: number }): null;
}

export type Request = { [M in keyof Methods]: { method: M; args: Parameters<Methods[M]>[0] } }[keyof Methods];

export interface Problem {
  readonly message: string;
  /** Google's own words, for an error that is not recognised. */
  readonly detail?: string;
  /** Trying again may help. */
  readonly isTemporary: boolean;
  /** The job no longer exists, so there is nothing to continue or undo. */
  readonly jobEnded: boolean;
}

export type Reply<T> = { readonly value: T } | { readonly problem: Problem };
