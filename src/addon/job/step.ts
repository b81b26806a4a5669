// Takes a job on. Progress is recorded only after its work, and any piece of work can be done twice.
import { spanLength } from '../../table';
import { PROBLEMS, Stop, describeError } from '../problems';
import type { Progress, Tally } from '../protocol';
import { audit } from './audit';
import { CHUNK_ROWS, completeCells, rowsToWrite, writeChunk } from './fill';
import { completeFormula } from './live';
import { Markers } from './markers';
import { insertColumn, markPlace, markSources, recoverColumn } from './prepare';
import { progressOf, tallyWith } from './progress';
import type { Job, Stage } from './record';
import { changeSince } from './restless';
import { readResults } from './results';
import { columnOf, visitTo, workOn, type Visit, type Work } from './visit';
import { deleteJob, saveJob } from './store';
import { surveyAll, type Survey } from './survey';
import { undoIn } from './undo';

/** What a call does before it reports, counted in rows. It is meant to take a few seconds. */
const CALL_BUDGET = 1.6 * CHUNK_ROWS;
/** What making a column counts for, and the least that filling it does: their time goes on service calls. */
const INSERT_COST = CHUNK_ROWS / 25;
const FILL_COST = CHUNK_ROWS / 5;
const MAX_REDONE = 5;

interface Outcome extends Partial<Stage> {
  readonly tally?: Tally;
  /** What must follow in the same call, once the progress so far has been saved. */
  readonly sequel?: () => Outcome;
}

/** Reads all of the column at once, so that rows which moved between chunks cannot hide. */
function checkColumn(work: Work): Outcome {
  const survey = surveyAll(work);
  const { layout, order } = survey;
  const outcome = (work.job.output === 'live' ? completeFormula : completeCells)(work, survey);
  const sequel = outcome.phase === 'write' ? undefined : () => finishColumn(work, survey);
  return { phase: 'check', ...outcome, layout, order, redone: work.stage.redone + (sequel ? 0 : 1), sequel };
}

function finishColumn(work: Work, survey: Survey): Outcome {
  const { sheet, job, target, stage } = work;
  // Of the six columns of `parts`, the first alone is counted.
  const isCounted = !target.partIndex;
  const needsAudit = isCounted && (job.output !== 'values' || stage.isRestless);
  const contents = needsAudit ? readResults(work, survey.rows, false) : undefined;
  // Rows may also have moved while this call was writing.
  const change = changeSince(work, survey);
  if (change === 'someone') {
    work.sources.length = 0;
    return { redone: stage.redone + 1 };
  }
  const isRestless = stage.isRestless || change === 'itself';
  const { outcomes, ...found } = contents ? audit(work, survey, contents, isRestless) : { outcomes: survey.results };
  if (target.hidesSource) {
    sheet.hideColumns(columnOf(work, target.sources[target.anchor].marker));
    SpreadsheetApp.flush();
  }
  return { phase: 'done', ...found, isRestless, tally: isCounted ? tallyWith(work, survey, outcomes) : undefined };
}

/** Every column is made before any is filled, so that most obstacles show while there is nothing to lose. */
function nextTarget({ stages }: Job): number {
  const unmade = stages.findIndex(({ phase }) => phase === 'mark' || phase === 'insert');
  return unmade >= 0 ? unmade : stages.map(({ phase }) => phase !== 'done').lastIndexOf(true);
}

function nextPiece(work: Work): { cost: number; run(): Outcome } {
  const { phase, layout } = work.stage;
  if (phase === 'mark')
    return { cost: INSERT_COST, run: () => ({ ...markPlace(work), sequel: () => insertColumn(work) }) };
  if (phase === 'insert') return { cost: INSERT_COST, run: () => recoverColumn(work) };
  const left = phase === 'write' && rowsToWrite(work);
  if (left && layout) return { cost: Math.max(FILL_COST, spanLength(left)), run: () => writeChunk(work, left, layout) };
  return { cost: Math.max(FILL_COST, work.allRows().last), run: () => checkColumn(work) };
}

/** The one place where a job's progress changes while it runs. */
function advance(job: Job, index: number, { tally = job.tally, ...change }: Outcome): Job {
  const stages = job.stages.map((stage, at) => (at === index ? { ...stage, ...change } : stage));
  return {
    ...job,
    marked: true,
    stages,
    tally,
    state: stages.every(({ phase }) => phase === 'done') ? 'done' : 'running',
  };
}

/** Works for one call's budget. `areSeen` if this call has just found the sources in their places. */
export function runJob(visit: Visit, saved: Job, areSeen = false): Progress {
  let job = saved;
  try {
    if (!job.marked) markSources(visit, job, areSeen);
    for (let spent = 0; job.state === 'running';) {
      const work = workOn(visit, job, nextTarget(job));
      if (work.stage.redone > MAX_REDONE) {
        job = advance(job, work.index, { redone: 0 });
        throw new Stop(PROBLEMS.keepsChanging);
      }
      const { cost, run } = nextPiece(work);
      if (spent + Math.min(cost, CHUNK_ROWS) > CALL_BUDGET) break;
      spent += cost;
      const { sequel, ...outcome } = run();
      job = advance(job, work.index, outcome);
      if (!sequel) continue;
      saveJob(job);
      job = advance(job, work.index, sequel());
    }
  } catch (error) {
    throw afterFailure(visit, job, error);
  }
  saveJob(job);
  return progressOf(job);
}

/** If the work met an obstacle before any result was written, or can never finish, the sheet is put back as it was. */
function afterFailure(visit: Visit, job: Job, error: unknown): unknown {
  const { message, isTemporary: passing } = describeError(error);
  const hasResults =
    message === PROBLEMS.keepsChanging || job.stages.some(({ checksum, phase }) => checksum !== 0 || phase === 'done');
  const cannotFinish = [PROBLEMS.partChanged, PROBLEMS.tableChanged, PROBLEMS.inSpill].includes(message);
  // What this call took for granted may be what failed.
  const afresh = { ...visit, markers: new Markers(visit.sheet, job.id, false), sources: [] };
  try {
    saveJob(job);
    if (!passing && (cannotFinish || !hasResults) && undoIn(afresh, job, cannotFinish ? visit.inserted : new Set())) {
      return new Stop(message === PROBLEMS.columnDeleted ? PROBLEMS.columnsChanged : message, true);
    }
  } catch {
    // The same obstacle may block the undo. The job then stays, and the first error is the one to report.
  }
  return error;
}

export function stepJob(job: Job | undefined): Progress {
  if (!job) throw new Stop(PROBLEMS.jobGone, true);
  if (job.state !== 'running') return progressOf(job);
  const spreadsheet = SpreadsheetApp.getActive();
  const sheet = spreadsheet.getSheetById(job.sheetId);
  if (sheet) return runJob(visitTo(spreadsheet, sheet, job.id), job);
  deleteJob(job);
  throw new Stop(PROBLEMS.sheetDeleted, true);
}
