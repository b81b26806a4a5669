// Turns the page's plans into a job.
import { columnLetter, isWithin, createRowConverter, type ColumnPlan } from '../../table';
import { savePreferences } from '../preferences';
import { PROBLEMS, Stop } from '../problems';
import type { JobRequest, SheetSnapshot, Preferences, Progress } from '../protocol';
import { rowsOf } from '../sheet/cells';
import { fingerprintOf, hashCell } from '../sheet/hash';
import { filledCount } from '../sheet/last-row';
import { lookAt } from '../sheet/look';
import { activePlace, isPartOf, readKey, type Place } from '../sheet/selection';
import { CHUNK_ROWS } from './fill';
import { recognitionOf } from './layout';
import { readUnmoved } from './prepare';
import { progressOf } from './progress';
import type { Job, Target } from './record';
import { visitTo, type Visit } from './visit';
import { spillEnds } from './spill';
import { runJob, stepJob } from './step';
import { loadJobs, saveJob } from './store';
import { forgetJob } from './undo';

const MAX_TARGETS = 30;
/** Finished jobs that can still be undone once another has started, as from a second sidebar. */
const FINISHED_JOBS_KEPT = 2;
const HEADER_LENGTH = 300;

/** Another cell of the same columns in the same table is the same selection. */
function isAsShown({ sheetId, selection, lastRow }: Place, { sheetId: shownId, shown }: JobRequest): boolean {
  const table = { ...shown.cached.rows, last: Math.min(shown.cached.rows.last, lastRow) };
  const meaning = (areas: Place['selection']): string =>
    JSON.stringify(
      areas.map(({ columns, rows }) => [
        columns.first,
        columns.last,
        isPartOf(table, rows) || !isWithin(table, rows.first) ? [rows.first, rows.last] : [],
      ]),
    );
  return sheetId === shownId && meaning(selection) === meaning(shown.selection);
}

/** One target for each of a plan's new columns, from right to left. */
function targetsOf(
  visit: Visit,
  plan: ColumnPlan,
  { output, hideSource }: Preferences,
  {
    markedBy,
    seenRows,
    hasGrown,
    spillEnd,
  }: { markedBy: number; seenRows: number; hasGrown: boolean; spillEnd: number },
): Target[] {
  const { sheet, markers } = visit;
  const { recipe, anchor, isOpenEnded, numberFormats, width, headerRow, headers } = plan;
  const sources = plan.sources.map((seen, index) => ({ ...seen, marker: index ? recipe.roles[index] : 'source' }));
  const { column } = sources[anchor];
  if (hasGrown && !isOpenEnded && !plan.isPart) throw new Stop(PROBLEMS.columnsChanged);
  // A bad option is refused before anything is changed.
  createRowConverter(recipe, visit.host, () => undefined);
  const plainFormula = output === 'plain' ? plan.plainFormula : undefined;
  if (output === 'plain' && (!plainFormula || headers.length > 1)) throw new Stop(PROBLEMS.noPlainFormula);

  const columns = readUnmoved(visit, sources, seenRows, plan.rows.first);
  // Rows that have arrived under the data since the preview are taken in.
  const newEnds = isOpenEnded && !plan.isPart ? columns.raw.map(filledCount) : [];
  const data = { ...plan.rows, last: Math.max(plan.rows.last, ...newEnds) };
  if (visit.allRows().last <= CHUNK_ROWS) visit.sources[markedBy] = columns;
  if (!markers.wholeColumn(column).canEdit() && !rowsOf(sheet, column, data).canEdit())
    throw new Stop(PROBLEMS.cannotEdit);
  const cells = columns.shown[anchor];
  const recognition = plan.isPart
    ? { labels: [], partHash: fingerprintOf(cells.slice(data.first - 1, data.last)) }
    : recognitionOf(columns.shown, anchor, data);
  const hidesSource = hideSource && !sheet.isColumnHiddenByUser(column);

  return headers
    .map((text, part) => ({
      ...{ recipe, sources, anchor, markedBy, data, isOpenEnded, numberFormats, width, plainFormula, ...recognition },
      spillEnd: spillEnd > column ? { column: spillEnd, marker: 'spill' } : undefined,
      partIndex: headers.length > 1 ? part : undefined,
      header: headerRow
        ? { hash: hashCell(cells[headerRow - 1]), row: headerRow, text: text.slice(0, HEADER_LENGTH) }
        : undefined,
      hidesSource: hidesSource && part === 0,
    }))
    .reverse();
}

export function startJob(request: JobRequest): Progress | { moved: SheetSnapshot } {
  const { jobId, sheetId, shown, preferences } = request;
  const jobs = loadJobs();
  const repeated = jobs.find(({ id }) => id === jobId);
  if (repeated) return stepJob(repeated);
  const unfinished = jobs.find(({ state }) => state !== 'done');
  if (unfinished) return progressOf(unfinished);

  const spreadsheet = SpreadsheetApp.getActive();
  const place = activePlace(spreadsheet);
  if (!place || !isAsShown(place, request)) return { moved: lookAt(spreadsheet, place, shown.cached) };
  if (request.plans.flatMap(({ headers }) => headers).length > MAX_TARGETS) throw new Stop(PROBLEMS.tooManyResults);

  const anchorOf = ({ sources, anchor }: ColumnPlan): number => sources[anchor].column;
  const plans = [...request.plans].reverse().sort((a, b) => anchorOf(b) - anchorOf(a));
  const anchors = plans.map(anchorOf);
  const { lastRow, filledRow: seenRows } = readKey(shown.cached.key);
  if (anchors.length === 0 || anchors[0] > place.lastColumn || place.lastRow < lastRow)
    throw new Stop(PROBLEMS.columnsChanged);
  const ends = spillEnds(place, plans[0].headerRow ?? shown.cached.rows.first, anchors);
  const visit = visitTo(spreadsheet, place.sheet, jobId, place);
  const targets: Target[] = [];
  plans.forEach((plan, index) => {
    const facts = { markedBy: targets.length, seenRows, hasGrown: place.lastRow > lastRow, spillEnd: ends[index] };
    targets.push(...targetsOf(visit, plan, preferences, facts));
  });

  const letters = anchors.map(columnLetter).reverse().join(', ');
  const job: Job = {
    ...{ id: jobId, sheetId, seenRows, targets },
    sequence: (jobs[0]?.sequence ?? 0) + 1,
    title: `${plans.length > 1 ? 'columns' : 'column'} ${letters} of "${place.sheetName}"`,
    output: preferences.output,
    state: 'running',
    marked: false,
    stages: targets.map(({ header, data }) => ({
      phase: 'mark',
      layout: { ...data, headerRow: header?.row },
      nextRow: header?.row ?? data.first,
      redone: 0,
      checksum: 0,
    })),
    tally: { converted: 0, blank: 0, failed: 0, groups: [] },
  };
  savePreferences(preferences);
  for (const old of jobs.slice(FINISHED_JOBS_KEPT)) forgetJob(spreadsheet, old);
  // The record comes before the markers, so that no marker is ever left without a job to remove it.
  saveJob(job);
  return runJob(visit, job, true);
}
