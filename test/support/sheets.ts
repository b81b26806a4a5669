// A spreadsheet in the stand-in, and the sidebar's side of the protocol.
import { Killed } from '../../tools/standin/execution';
import { describeCachedRange, buildJobRequest } from '../../tools/standin/job-request';
import { numbersFrom } from '../../tools/standin/model/area';
import { StandIn, builtScript } from '../../tools/standin/standin';

export function spreadsheet(rows = [], { zone = 'America/New_York', ...behaviour } = {}) {
  const sheets = new StandIn();
  sheets.zone = zone;
  Object.assign(sheets.behaviour, behaviour);
  sheets.activeSheet.paste('A1', rows);
  return sheets;
}

/** What the cells of an area show, row by row. */
export function shown(sheets, address, sheet = sheets.activeSheet) {
  const { top, left, bottom, right } = sheets.calculated(sheet).area(address);
  return numbersFrom(top, bottom).map((row) => numbersFrom(left, right).map((at) => sheet.column(at).displayAt(row)));
}

export const shownDown = (sheets, address) => shown(sheets, address).flat();

/** Enters a formula in Z1, and gives its cell's value, or the message of its error. */
export function resultOf(sheets, formula) {
  sheets.activeSheet.paste('Z1', [[formula]]);
  const { value, message } = sheets.calculated().column(26).computed[1];
  return message ?? value;
}

/** All that the user has in some columns, to compare before and after. */
export function contentsOf(columns) {
  return JSON.stringify(
    columns.map(({ values, formats, format, formulas, isHidden }) => [
      values,
      formats,
      format,
      [...formulas],
      isHidden,
    ]),
  );
}

export const markerCount = (sheet) => sheet.columns.flatMap(({ metadata }) => metadata).length;

export const request = (sheets, method, args?) => sheets.scriptRun('answerJulianDateSidebar', { method, args });

/** The value of a reply. A problem throws. */
export function ask(sheets, method, args?) {
  const reply = request(sheets, method, args);
  if (reply.problem) throw new Error(reply.problem.message);
  return reply.value;
}

export { describeCachedRange, buildJobRequest };

const MOST_STEPS = 200;

/** Steps until the job is done. */
export function stepThrough(sheets, jobId = 'job1') {
  for (let step = 0; step < MOST_STEPS; step++) {
    const progress = ask(sheets, 'step', { jobId });
    if (progress.state !== 'running') return progress;
  }
  throw new Error('The job did not end.');
}

export function runJob(sheets, job) {
  const progress = ask(sheets, 'start', job);
  return progress.state === 'running' ? stepThrough(sheets, progress.jobId) : progress;
}

export const convert = (sheets, words, options?) => runJob(sheets, buildJobRequest(sheets, words, options));

/** Runs `work` until the script is about to make this service call for the nth time, and ends it there. */
export function stopBefore(sheets, callName, work, nth = 1) {
  sheets.observe = ({ name }, when) => {
    if (name === callName && when === 'before' && --nth === 0) throw new Killed('Stopped.');
  };
  expect(work).toThrow('Stopped.');
  sheets.observe = undefined;
}

export const undo = (sheets, evenIfEdited = false, jobId = 'job1') => ask(sheets, 'undo', { jobId, evenIfEdited });

/** The names of the service calls that some work makes: the sidebar's and the menu's, or those of custom functions. */
export function callsDuring(sheets, work, by = 'full') {
  const names = [];
  sheets.observe = ({ name, authority }, when) => when === 'before' && authority === by && names.push(name);
  work();
  sheets.observe = undefined;
  return names;
}

/** A sheet of Modified Julian Dates in column B, between two other columns. MJD 15018 is serial 0. */
export function mjdSheet(rowCount) {
  const rows = numbersFrom(1, rowCount).map((row) => [row, 40_000 + ((row * 7) % 30_011), 'mine']);
  const sheets = spreadsheet();
  sheets.addSheet('Data', rowCount + 50, 4).paste('A1', [['Id', 'MJD', 'Note'], ...rows]);
  sheets.activeSheet.select('B:B');
  return sheets;
}

let smallSteps;

/** Runs the built script with 25 rows for a chunk, and so 40 for a call, which makes a job of many calls cheap to test. */
export function inSmallSteps(sheets) {
  if (!smallSteps) {
    const pieces = builtScript().split(/\b25e3\b/);
    if (pieces.length !== 2) throw new Error('Code.js should hold 25e3 just once, as CHUNK_ROWS.');
    smallSteps = pieces.join('25');
  }
  return Object.assign(sheets, { script: smallSteps });
}

/** In small steps, so many rows take several calls. The first converts 25 of them. */
export const LONG = 70;

/** Counts the rows of `mjdSheet` whose result is right, and those where it is wrong or missing. */
export function auditMjd(sheet) {
  const [source, result] = ['MJD', 'MJD (date)'].map((header) =>
    sheet.columns.find(({ values }) => values.includes(header)),
  );
  const counts = { right: 0, wrong: 0 };
  for (let row = 1; row <= sheet.rowCount; row++) {
    const mjd = source.valueAt(row);
    const expected = typeof mjd === 'number' ? mjd - 15_018 : mjd && 'MJD (date)';
    if (result.valueAt(row) !== expected) counts.wrong++;
    else if (typeof mjd === 'number') counts.right++;
  }
  return counts;
}
