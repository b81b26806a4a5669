// Builds the request with which the sidebar starts a conversion, but without the sidebar's own code.
// Tests and benchmarks use it to run the script alone, on the stand-in for Sheets.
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

const DATE_FORMATS = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', 'yyyy-mm-dd hh:mm:ss.000'] as const;
const NUMBER_FORMATS = ['0', '0.0', '0.000'] as const;
const PART_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const COLUMN_WIDTH = 150;
/** Converts a Modified Julian Date to a date. MJD 15018 is the serial number 0. */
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
  /** The default is row 1 if it holds words. 0 means that there is no header. */
  readonly headerRow?: number;
  /** The default is all rows below the header. */
  readonly rows?: readonly [first: number, last: number];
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

/** Returns the name of each new column, which goes in brackets in its header. */
function nameResults(words: readonly string[], direction: Purpose): string[] {
  if (words.includes('parts')) return PART_NAMES;
  return [direction === 'toJulian' ? words[0] : 'date'];
}

function buildPlan(
  sheets: StandIn,
  window: SheetWindow,
  words: readonly string[],
  sources: SourceColumns,
  options: JobOptions,
): ColumnPlan {
  const { direction = 'toDate', year, isPart = false, plainFormula = MJD_FORMULA } = options;
  const columns = Object.values(sources);
  // The result follows the value or, for a date in parts, the rightmost part.
  const anchor = sources.value ? 0 : columns.indexOf(Math.max(...columns));
  const readText = (row: number): string => String(sheets.activeSheet.column(columns[anchor]).valueAt(row));
  const hasWordsInRow1 = /[a-z]/i.test(readText(1));
  const headerRow = options.headerRow ?? (hasWordsInRow1 ? 1 : 0);
  const [first, last] = options.rows ?? [headerRow + 1, window.lastRow];
  const resultNames = nameResults(words, direction);
  const givesDates = resultNames[0] === 'date' && !words.includes('serial');
  return {
    recipe: { direction, words, year, roles: Object.keys(sources) as Role[] },
    sources: columns.map((column) => ({ column, fingerprint: window.fingerprints[column - window.columns.first] })),
    anchor,
    rows: { first, last },
    isPart,
    isOpenEnded: !isPart && last === window.lastRow,
    headerRow: headerRow || undefined,
    headers: resultNames.map((name) => `${readText(headerRow)} (${name})`),
    numberFormats: givesDates ? DATE_FORMATS : NUMBER_FORMATS,
    width: COLUMN_WIDTH,
    plainFormula,
  };
}

/** Takes a snapshot of the active sheet, and plans to convert its selected columns with these option words. */
export function buildJobRequest(sheets: StandIn, words: readonly string[], options: JobOptions = {}): JobRequest {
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
    plans: sourcesOfPlans.map((sources) => buildPlan(sheets, window, words, sources, options)),
    preferences: { ...DEFAULT_PREFERENCES, output, hideSource },
  };
}
