// Helpers for tests that run the built script in the stand-in for Sheets, and send it the requests that the sidebar sends.
import { Killed } from '../../tools/standin/execution';
import { describeCachedRange, buildJobRequest } from '../../tools/standin/job-request';
import { numbersFrom } from '../../tools/standin/model/area';
import { StandIn, builtScript } from '../../tools/standin/standin';

/** Creates a spreadsheet with these rows from A1. The options set its time zone and the stand-in's switches. */
export function spreadsheet(rows = [], { zone = 'America/New_York', ...behaviour } = {}) {
  const sheets = new StandIn();
  sheets.zone = zone;
  Object.assign(sheets.behaviour, behaviour);
  sheets.activeSheet.paste('A1', rows);
  return sheets;
}

/** Returns the text that the cells of an area display, row by row. */
export function shown(sheets, address, sheet = sheets.activeSheet) {
  const { top, left, bottom, right } = sheets.calculated(sheet).area(address);
  return numbersFrom(top, bottom).map((row) =>
    numbersFrom(left, right).map((column) => sheet.column(column).displayAt(row)),
  );
}

/** Returns the displayed texts of an area as one list. */
export const shownDown = (sheets, address) => shown(sheets, address).flat();

/** Enters a formula in Z1, and gives its cell's value, or the message of its error. */
export function resultOf(sheets, formula) {
  sheets.activeSheet.paste('Z1', [[formula]]);
  const { value, message } = sheets.calculated().column(26).computed[1];
  return message ?? value;
}

/** Serializes all that the user has in some columns, so that it can be compared before and after a change. */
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

/** Counts the pieces of developer metadata that jobs have put on the columns of a sheet. */
export const markerCount = (sheet) => sheet.columns.flatMap(({ metadata }) => metadata).length;

/** Sends a request as the sidebar does, and returns the whole reply, which has a value or a problem. */
export const request = (sheets, method, args?) => sheets.scriptRun('answerJulianDateSidebar', { method, args });

/** Sends a request and returns the value of the reply. If the reply is a problem, it throws that message. */
export function ask(sheets, method, args?) {
  const reply = request(sheets, method, args);
  if (reply.problem) throw new Error(reply.problem.message);
  return reply.value;
}

export { describeCachedRange, buildJobRequest };

const MAX_STEPS = 200;

/** Sends `step` until the job is no longer running, and returns its last progress. */
export function stepThrough(sheets, jobId = 'job1') {
  for (let step = 0; step < MAX_STEPS; step++) {
    const progress = ask(sheets, 'step', { jobId });
    if (progress.state !== 'running') return progress;
  }
  throw new Error('The job did not end.');
}

export function runJob(sheets, job) {
  const progress = ask(sheets, 'start', job);
  return progress.state === 'running' ? stepThrough(sheets, progress.jobId) : progress;
}

/** Converts the selected columns with these option words, and returns the progress of the finished job. */
export const convert = (sheets, words, options?) => runJob(sheets, buildJobRequest(sheets, words, options));

/** Runs `work` until the script is about to make this service call for the nth time, and ends it there. */
export function stopBefore(sheets, callName, work, nth = 1) {
  let count = 0;
  sheets.observe = ({ name }, when) => {
    if (name !== callName || when !== 'before') return;
    count++;
    if (count === nth) throw new Killed('Stopped.');
  };
  expect(work).toThrow('Stopped.');
  sheets.observe = undefined;
}

export const undo = (sheets, evenIfEdited = false, jobId = 'job1') => ask(sheets, 'undo', { jobId, evenIfEdited });

/** Lists the service calls that `work` makes. `wantedAuthority` is `full` for the sidebar and menu, or `customFunction`. */
export function callsDuring(sheets, work, wantedAuthority = 'full') {
  const names = [];
  sheets.observe = ({ name, authority }, when) => {
    if (when === 'before' && authority === wantedAuthority) names.push(name);
  };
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

const CHUNK_ROWS_DECLARATION = 'CHUNK_ROWS = 25e3;';
let scriptWithSmallChunks;

/** Makes the script use chunks of 25 rows in place of 25,000, so that a job of many calls is quick to test. */
export function inSmallSteps(sheets) {
  if (!builtScript().includes(CHUNK_ROWS_DECLARATION))
    throw new Error(`Code.js should contain ${CHUNK_ROWS_DECLARATION}`);
  scriptWithSmallChunks ??= builtScript().replace(CHUNK_ROWS_DECLARATION, 'CHUNK_ROWS = 25;');
  return Object.assign(sheets, { script: scriptWithSmallChunks });
}

/** With `inSmallSteps`, this many rows take several calls. The first call converts 25 of them. */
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
