// The requests and replies between the sidebar's page and the script. They are plain data, because google.script.run
// carries nothing else.
//
// A window is the sample of a sheet's cells that the page receives. A recipe says how to convert: the direction, option
// words such as "MJD", and the role of each source, such as the value or the year. A plan adds the columns and rows to
// a recipe, and a job carries out one or more plans over several calls of the script.
import type { RefusalData } from '../core';
import type { Area, ColumnPlan, Recipe, SheetWindow, Span } from '../table';

/** Describes the window that the page already has, so that the script does not read the same cells again. */
export interface CachedRange {
  /** The `key` of the snapshot that brought the window. */
  readonly key: string;
  readonly columns: Span;
  /** The rows of the table that the page shows. A click in these rows needs no new window. */
  readonly rows: Span;
  /** The rows that the window holds. If the user selects a part of a column, it must start in these rows. */
  readonly runs: readonly Span[];
}

/** The state of the active sheet, for which the page asks about once a second. */
export interface SheetSnapshot {
  /**
   * It changes with the sheet, its name, its time zone and the size of its data. It may also change with a new window.
   */
  readonly key: string;
  /**
   * The selected areas. The page shows the table that holds the first. There are none on a tab that has only a chart.
   */
  readonly selection: readonly Area[];
  /** It is absent if the page's cached window is sufficient, and on a tab that has only a chart. */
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

/**
 * The kinds of option word that are remembered from one conversion to the next. A word of each kind is `Asia/Tokyo`,
 * `julian calendar`, the time scale `TT`, `DMY` and `iso`.
 */
export const OPTION_KINDS = ['zone', 'calendar', 'scale', 'order', 'result'] as const;
export type OptionKind = (typeof OPTION_KINDS)[number];

/** How dates are shown: as the spreadsheet's locale shows them, as 2024-02-29, or with the name of the month. */
export const DATE_STYLES = ['sheet', 'iso', 'month'] as const;
export type DateStyle = (typeof DATE_STYLES)[number];

/** What fills a new column: values, one formula with our function, or a formula of built-in functions in each row. */
export const OUTPUTS = ['values', 'live', 'plain'] as const;
export type Output = (typeof OUTPUTS)[number];

/** The settings of the user's last conversion. */
export interface Preferences {
  readonly words: Readonly<Partial<Record<OptionKind, string>>>;
  /** The format that dates were last converted to. */
  readonly format?: string;
  /** If this is `plain`, each plan of a job must have a `plainFormula`. */
  readonly output: Output;
  /** Whether the main source column of each plan is hidden after the conversion. */
  readonly hideSource: boolean;
  readonly dateStyle: DateStyle;
}

export const DEFAULT_PREFERENCES: Preferences = { words: {}, output: 'values', hideSource: false, dateStyle: 'sheet' };

export interface JobRequest {
  /** The page makes the id, so that a request which is sent twice starts only one job. */
  readonly jobId: string;
  readonly sheetId: number;
  /** What the page showed when Convert was pressed. */
  readonly shown: { readonly selection: readonly Area[]; readonly cached: CachedRange };
  readonly plans: readonly ColumnPlan[];
  readonly preferences: Preferences;
}

export interface FailedCell {
  /** The index of the job's new column that has the failure. `selectCell` takes it. */
  readonly target: number;
  readonly row: number;
  /** The address of the source cell, such as `B7`. */
  readonly address: string;
}

/** All the failures of a job that have the same cause. */
export interface FailureGroup {
  readonly cause: string;
  readonly count: number;
  /** The message of the first failure, in the words of a formula. */
  readonly message: string;
  /**
   * The same failure as data, for the sidebar to put in its own words. Jobs of earlier releases have only `message`.
   */
  readonly refusal?: RefusalData;
  /** Only the first few cells are listed. */
  readonly cells: readonly FailedCell[];
}

/** The number of cells with each outcome, added up over all columns of a job. */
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
  /** It names what is converted, for example `column B of "Orders"`. */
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
  /** Whether the job is done and has cells that `convertAgain` may mend: failures, or values that are out of date. */
  readonly canConvertAgain: boolean;
  /** Sentences about what went differently from the plan, for example that the live formula shows an error. */
  readonly notes: readonly string[];
}

/**
 * With `edited`, the call deleted nothing, because someone has changed a new column. With `unfinished`, columns remain.
 */
export type UndoOutcome = 'undone' | 'edited' | 'unfinished';

/** What the page can ask the script to do. Each method is safe to repeat, because a reply can be lost. */
export interface Methods {
  /** Returns the user's settings, and the unfinished job or else the newest one. */
  open(): { preferences: Preferences; job?: Progress };
  /** Returns the selection. It adds a new window only if the cached one is not sufficient. */
  getSnapshot(args: { cached?: CachedRange }): SheetSnapshot;
  /**
   * Starts the job and works on it for a few seconds. If another job is unfinished, it returns that one instead.
   * If the selection has moved to other data since the preview, it converts nothing and returns a new snapshot.
   */
  start(args: JobRequest): Progress | { moved: SheetSnapshot };
  /** Continues the job for a few seconds, from wherever it is. */
  step(args: { jobId: string }): Progress;
  /**
   * Converts the failed and the cleared rows of a finished job again, after the user has corrected their source cells,
   * and counts the results again. If the job that it returns is `running`, the page calls `step` as it does after `start`.
   */
  convertAgain(args: { jobId: string }): Progress;
  /** Deletes the new columns. A large job takes several calls: the page repeats the call while it gets `unfinished`. */
  undo(args: { jobId: string; evenIfEdited: boolean }): UndoOutcome;
  /** Ends the job and leaves the new columns as they are. It can no longer be continued or undone. */
  keep(args: { jobId: string }): null;
  /** Selects the source cell of a failed row. */
  selectCell(args: { jobId: string; target: number; row: number }): null;
}

export type Request = { [M in keyof Methods]: { method: M; args: Parameters<Methods[M]>[0] } }[keyof Methods];

/** Why a request failed, in words for the user. */
export interface Problem {
  readonly message: string;
  /** Google's own text, if the error was not recognised. */
  readonly detail?: string;
  /** It is true if trying again may help. */
  readonly isTemporary: boolean;
  /** It is true if the job no longer exists, so there is nothing to continue or undo. */
  readonly jobEnded: boolean;
}

export type Reply<T> = { readonly value: T } | { readonly problem: Problem };
