// A request to convert, planned by hand and not by the page, so that the script can be tested and measured alone.
import {
  DEFAULT_PREFERENCES,
  type CachedRange,
  type JobRequest,
  type SheetSnapshot,
  type Preferences,
} from '../../src/addon/protocol';
import type { ColumnPlan, Purpose, Role, SheetWindow, Span } from '../../src/table';
import { numbersFrom } from './model/area';
import type { StandIn } from './standin';

const DATE_FORMATS = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', 'yyyy-mm-dd hh:mm:ss.000'] as const;
const NUMBER_FORMATS = ['0', '0.0', '0.000'] as const;
const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

export interface JobOptions extends Partial<Preferences> {
  readonly jobId?: string;
  readonly direction?: Purpose;
  readonly year?: number;
  /** Otherwise that of a Modified Julian Date. */
  readonly plainFormula?: string;
  /** The columns of one result, by role and in order. Otherwise each selected column is a value. */
  readonly sources?: Partial<Record<Role, number>>;
  /** Otherwise the first row, if it holds words. 0 for none. */
  readonly headerRow?: number;
  /** Otherwise all under the header. */
  readonly rows?: readonly [first: number, last: number];
  readonly isPart?: boolean;
  /** The extent of the table. Otherwise the whole sheet. */
  readonly table?: Span;
}

/** What the page says that it holds after a look, if it shows the table in these rows. */
export function describeCachedRange(
  { key, window }: Required<Pick<SheetSnapshot, 'key' | 'window'>>,
  rows: Span,
): CachedRange {
  const runs = window.runs.map(({ firstRow, rows }) => ({ first: firstRow, last: firstRow + rows.length - 1 }));
  return { key, columns: window.columns, rows, runs };
}

function planOf(
  sheets: StandIn,
  window: SheetWindow,
  words: readonly string[],
  columns: NonNullable<JobOptions['sources']>,
  { direction = 'toDate', year, isPart = false, ...options }: JobOptions,
): ColumnPlan {
  const positions = Object.values(columns);
  const anchor = columns.value ? 0 : positions.indexOf(Math.max(...positions));
  const textAt = (row: number): unknown => sheets.activeSheet.column(positions[anchor]).valueAt(row);
  const headerRow = options.headerRow ?? (/[a-z]/i.test(String(textAt(1))) ? 1 : 0);
  const [first, last] = options.rows ?? [headerRow + 1, window.lastRow];
  const names = words.includes('parts') ? PARTS : [direction === 'toJulian' ? words[0] : 'date'];
  return {
    recipe: { direction, words, year, roles: Object.keys(columns) as Role[] },
    sources: positions.map((column) => ({ column, fingerprint: window.fingerprints[column - window.columns.first] })),
    anchor,
    rows: { first, last },
    isPart,
    isOpenEnded: !isPart && last === window.lastRow,
    headerRow: headerRow || undefined,
    headers: names.map((name) => `${textAt(headerRow)} (${name})`),
    numberFormats: names[0] === 'date' && !words.includes('serial') ? DATE_FORMATS : NUMBER_FORMATS,
    width: 150,
    plainFormula: options.plainFormula ?? '=IF({0}="";"";{0}-15018)',
  };
}

export function buildJobRequest(sheets: StandIn, words: readonly string[], options: JobOptions = {}): JobRequest {
  const reply = sheets.scriptRun('answerJulianDateSidebar', { method: 'getSnapshot', args: {} });
  const look = (reply as { value: Required<SheetSnapshot> }).value;
  const { window, selection } = look;
  const selected = selection.flatMap(({ columns }) => numbersFrom(columns.first, columns.last));
  const results = options.sources ? [options.sources] : selected.map((value) => ({ value }));
  const { output = 'values', hideSource = false } = options;
  return {
    jobId: options.jobId ?? 'job1',
    sheetId: window.sheetId,
    shown: { selection, cached: describeCachedRange(look, options.table ?? { first: 1, last: window.lastRow }) },
    plans: results.map((columns) => planOf(sheets, window, words, columns, options)),
    preferences: { ...DEFAULT_PREFERENCES, output, hideSource },
  };
}
