// Starts a job, which converts the columns that the sidebar has planned. Nothing is changed unless the sheet and the
// selection are still as the sidebar showed them.
//
// A plan is the sidebar's description of one conversion. A target is one new column of a job, and its sources are the
// columns that it is calculated from. The main source, whose index is the plan's `anchor`, is the one that the new
// column follows. A snapshot is what the page was told about the sheet, and its key holds the sheet's size at that
// time. A fingerprint is a hash of the cells at the top and the bottom of a column, made for the preview.
import { columnLetter, isWithin, type Area, type ColumnPlan, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import { MAX_COLUMNS, MAX_NEW_COLUMNS, type JobRequest, type Progress, type SheetSnapshot } from '../protocol';
import { readActiveSheet, type ActiveSheet } from '../sheet/active-sheet';
import { parseSnapshotKey } from '../sheet/snapshot-key';
import { selectsPartOfTable } from '../sheet/spans';
import { loadJobs, saveJob } from '../storage/jobs';
import { savePreferences } from '../storage/preferences';
import { VERSION } from '../version';
import { createCallContext, type CallContext } from './context';
import { takeSnapshotWithConversions } from './conversions';
import { createTargets } from './create-targets';
import { makeRoomForJob } from './history';
import { isUnfinished, type Job, type Target, type TargetState } from './job';
import { describeStoredJob } from './progress';
import { findSpillEnds } from './spill';
import { runJob, stepJob } from './step';
import { EMPTY_TALLY } from './tally';

/**
 * Describes a selection as text. Selections that mean the same conversion, such as two cells of a column, get the same
 * text.
 */
function describeSelection(selection: readonly Area[], tableRows: Span): string {
  const descriptions = selection.map(({ columns, rows }) => {
    const meansWholeTable = isWithin(tableRows, rows.first) && !selectsPartOfTable(rows, tableRows);
    const rowsText = meansWholeTable ? 'table' : `${rows.first}-${rows.last}`;
    return `${columns.first}-${columns.last}:${rowsText}`;
  });
  return descriptions.join();
}

/** Whether the user is still on the sheet, and has the selection, that the sidebar showed when Convert was pressed. */
function isSelectionAsShown(active: ActiveSheet, { sheetId, shown }: JobRequest): boolean {
  if (active.sheetId !== sheetId) return false;
  const tableRows = { first: shown.cached.rows.first, last: Math.min(shown.cached.rows.last, active.lastRow) };
  return describeSelection(active.selection, tableRows) === describeSelection(shown.selection, tableRows);
}

const getMainColumn = ({ sources, anchor }: ColumnPlan): number => sources[anchor].column;

function createInitialState({ header, dataRows }: Target): TargetState {
  return {
    phase: 'mark',
    layout: { ...dataRows, headerRow: header?.row },
    nextRow: header?.row ?? dataRows.first,
    restartCount: 0,
    checksum: 0,
  };
}

/** Several columns are not named by their letters, because each insertion changes the letters of those to its right. */
function makeTitle(mainColumns: readonly number[], sheetName: string): string {
  if (mainColumns.length > 1) return `${mainColumns.length} columns of "${sheetName}"`;
  return `column ${columnLetter(mainColumns[0])} of "${sheetName}"`;
}

/** Checks the plans against the sheet, and returns a job that has not changed anything yet. */
function createJob(call: CallContext, active: ActiveSheet, request: JobRequest, sequence: number): Job {
  const { preferences, shown } = request;
  const newColumnCount = request.plans.flatMap(({ headers }) => headers).length;
  const isTooLarge = request.plans.length > MAX_COLUMNS || newColumnCount > MAX_NEW_COLUMNS;
  if (isTooLarge) throw new KnownProblem(PROBLEMS.tooManyResults);

  // Columns are inserted from right to left, so that an insertion does not move the sources that are still waiting.
  // Reversing first makes two plans with the same source end up in the order in which they were requested.
  const plans = [...request.plans].reverse().sort((a, b) => getMainColumn(b) - getMainColumn(a));
  const mainColumns = plans.map(getMainColumn);
  const atPreview = parseSnapshotKey(shown.cached.key);
  const hasSheetShrunk = mainColumns[0] > active.lastColumn || active.lastRow < atPreview.lastRow;
  if (plans.length === 0 || hasSheetShrunk) throw new KnownProblem(PROBLEMS.columnsChanged);

  // If one formula fills a source and further columns, the new column must follow the last of them.
  const spillEnds = findSpillEnds(active, plans[0].headerRow ?? shown.cached.rows.first, mainColumns);
  const targets: Target[] = [];
  plans.forEach((plan, index) => {
    const circumstances = {
      preferences,
      firstTargetIndex: targets.length,
      fingerprintLastRow: atPreview.lastFilledRow,
      hasSheetGrown: active.lastRow > atPreview.lastRow,
      spillEndColumn: spillEnds[index],
    };
    targets.push(...createTargets(call, plan, circumstances));
  });

  return {
    id: request.jobId,
    sequence,
    release: VERSION,
    sheetId: request.sheetId,
    title: makeTitle(mainColumns, active.sheetName),
    output: preferences.output,
    fingerprintLastRow: atPreview.lastFilledRow,
    targets,
    status: 'running',
    areSourcesMarked: false,
    states: targets.map(createInitialState),
    tally: EMPTY_TALLY,
  };
}

/**
 * Starts the job and runs it for one call. If another job is unfinished, it returns the progress of that job instead.
 * If the selection has moved, it converts nothing and returns a new snapshot of the sheet.
 */
export function startJob(request: JobRequest): Progress | { moved: SheetSnapshot } {
  const earlierJobs = loadJobs();
  // The page sends a request again if the reply was lost.
  const sameJob = earlierJobs.find(({ id }) => id === request.jobId);
  if (sameJob) return stepJob(sameJob);
  const unfinishedJob = earlierJobs.find(isUnfinished);
  if (unfinishedJob) return describeStoredJob(unfinishedJob);

  const spreadsheet = SpreadsheetApp.getActive();
  const active = readActiveSheet(spreadsheet);
  if (!active || !isSelectionAsShown(active, request)) {
    return { moved: takeSnapshotWithConversions(spreadsheet, active, request.shown.cached) };
  }
  const call = createCallContext(spreadsheet, active.sheet, request.jobId, active);
  const job = createJob(call, active, request, (earlierJobs[0]?.sequence ?? 0) + 1);

  makeRoomForJob(spreadsheet, job, earlierJobs);
  savePreferences(request.preferences);
  // The job is saved before any column is marked, so that no marker is ever left without a job that can remove it.
  saveJob(job);
  return runJob(call, job, { areSourcesChecked: true });
}
