// Builds the request with which the sidebar starts a conversion, but without the sidebar's own code.
// Tests and benchmarks use it to run the script alone, on the stand-in for Sheets.
// A job is one press of Convert. It has a plan for each result, and the plan's recipe says how to convert: the
// direction, the option words such as ['MJD', 'parts'], and the role of each source column, such as `value` or `year`.
// A snapshot is the sidebar's copy of the sheet, and its window holds the cells that were read, in runs of rows.
import {
  DEFAULT_PREFERENCES,
  type CachedRange,
  type JobRequest,
  type Preferences,
  type SheetSnapshot,
} from '../../src/addon/protocol';
import type { ColumnPlan, Purpose, Role, SheetWindow, Span } from '../../src/table';
import { numbersFrom } from './model/area';
import type { StandIn } from './standin';

// The job chooses one of three formats, by how precise its results are.
const DATE_FORMATS = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', 'yyyy-mm-dd hh:mm:ss.000'] as const;
const NUMBER_FORMATS = ['0', '0.0', '0.000'] as const;
const PART_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const COLUMN_WIDTH = 150;
/** Converts a Modified Julian Date to a date. `{0}` stands for the source cell, and MJD 15018 is day 0 in Sheets. */
const MJD_FORMULA = '=IF({0}="";"";{0}-15018)';

/** The column of each role, in the order of the formula's arguments. */
type SourceColumns = Partial<Record<Role, number>>;

export interface JobOptions extends Partial<Preferences> {
  readonly jobId?: string;
  readonly direction?: Purpose;
  readonly year?: number;
  /** The default converts a Modified Julian Date. */
  readonly plainFormula?: string;
  /** The source columns of one result. By default, each selected column is converted by itself. */
  readonly sources?: SourceColumns;
  /** The default is row 1 if it holds a letter. 0 means that there is no header. */
  readonly headerRow?: number;
  /** The default is all rows below the header. */
  readonly rows?: readonly [first: number, last: number];
  /** Whether `rows` are a selected part of the table, and not all of its data. */
  readonly isPart?: boolean;
  /** The rows of the table that the page would show. The default is the whole sheet. */
  readonly table?: Span;
}

/** Describes the window of a snapshot as the page does when it shows a table in `tableRows`. */
export function describeCachedRange(
  { key, window }: Required<Pick<SheetSnapshot, 'key' | 'window'>>,
  tableRows: Span,
): CachedRange {
  const runs = window.runs.map(({ firstRow, rows }) => ({ first: firstRow, last: firstRow + rows.length - 1 }));
  return { key, columns: window.columns, rows: tableRows, runs };
}

/**
 * Returns the name of each new column, which goes in brackets in its header. The first option word is the format's
 * name.
 */
function nameResults(optionWords: readonly string[], direction: Purpose): string[] {
  if (optionWords.includes('parts')) return PART_NAMES;
  return [direction === 'toJulian' ? optionWords[0] : 'date'];
}

/** Plans the conversion of one set of source columns of the active sheet. */
function buildPlan(
  sheets: StandIn,
  window: SheetWindow,
  optionWords: readonly string[],
  sources: SourceColumns,
  options: JobOptions,
): ColumnPlan {
  const { direction = 'toDate', year, isPart = false, plainFormula = MJD_FORMULA } = options;
  const columns = Object.values(sources);
  // The anchor is the index of the source that the result follows: the value, which is first, or the rightmost part.
  const anchor = sources.value ? 0 : columns.indexOf(Math.max(...columns));
  const readText = (row: number): string => String(sheets.activeSheet.column(columns[anchor]).valueAt(row));
  const hasLetterInRow1 = /[a-z]/i.test(readText(1));
  const headerRow = options.headerRow ?? (hasLetterInRow1 ? 1 : 0);
  const [first, last] = options.rows ?? [headerRow + 1, window.lastRow];
  const resultNames = nameResults(optionWords, direction);
  const givesDates = resultNames[0] === 'date' && !optionWords.includes('serial');
  return {
    recipe: { direction, words: optionWords, year, roles: Object.keys(sources) as Role[] },
    // A fingerprint is a hash of the column's cells, with which the script checks that the column has not moved.
    sources: columns.map((column) => ({ column, fingerprint: window.fingerprints[column - window.columns.first] })),
    anchor,
    rows: { first, last },
    isPart,
    // With nothing below the rows, a live formula may use a range such as A2:A.
    isOpenEnded: !isPart && last === window.lastRow,
    headerRow: headerRow || undefined,
    headers: resultNames.map((name) => `${readText(headerRow)} (${name})`),
    numberFormats: givesDates ? DATE_FORMATS : NUMBER_FORMATS,
    width: COLUMN_WIDTH,
    plainFormula,
  };
}

/** Takes a snapshot of the active sheet, and plans to convert its selected columns with these option words. */
export function buildJobRequest(sheets: StandIn, optionWords: readonly string[], options: JobOptions = {}): JobRequest {
  const reply = sheets.scriptRun('answerJulianDateSidebar', { method: 'getSnapshot', args: {} });
  const snapshot = (reply as { value: Required<SheetSnapshot> }).value;
  const { window, selection } = snapshot;
  const { jobId = 'job1', output = 'values', hideSource = false } = options;
  const tableRows = options.table ?? { first: 1, last: window.lastRow };
  const selectedColumns = selection.flatMap(({ columns }) => numbersFrom(columns.first, columns.last));
  const sourcesOfPlans = options.sources ? [options.sources] : selectedColumns.map((value) => ({ value }));
  return {
    jobId,
    sheetId: window.sheetId,
    shown: { selection, cached: describeCachedRange(snapshot, tableRows) },
    plans: sourcesOfPlans.map((sources) => buildPlan(sheets, window, optionWords, sources, options)),
    preferences: { ...DEFAULT_PREFERENCES, output, hideSource },
  };
}
