// Whatever call fails, the user's cells are unchanged, and the job can be finished or undone.
import { PROBLEMS } from '../../../src/addon/problems';
import { Killed } from '../../../tools/standin/execution';
import {
  LONG,
  ask,
  auditMjd,
  callsDuring,
  contentsOf,
  inSmallSteps,
  buildJobRequest,
  markerCount,
  mjdSheet,
  request,
  runJob,
  shown,
  spreadsheet,
  stepThrough,
  stopBefore,
  undo,
} from '../../support/sheets';

const ROWS = [
  ['Day', 'Year', 'Note'],
  [146, 2016, 'mine'],
  [1, 2000],
];
const DATES = [['Day (date)'], ['2016-05-25'], ['2000-01-01']];
const PARTS = [
  ['year', 'month', 'day', 'hour', 'minute', 'second'].map((part) => `Day (${part})`),
  ['2016', '5', '25', '0', '0', '0'],
  ['2000', '1', '1', '0', '0', '0'],
];
const expectedRows = (results = DATES) => ROWS.map(([day, year], row) => [String(day), ...results[row], String(year)]);
const readResults = (sheets, results = DATES) => shown(sheets, results === DATES ? 'A1:C3' : 'A1:H3');

function createSmallSheet() {
  const sheets = spreadsheet([], { zone: 'GMT' });
  const sheet = sheets.addSheet('Data', 5, 3);
  sheet.paste('A1', ROWS);
  return { sheets, sheet, before: contentsOf(sheet.columns) };
}

function createSmallJob(output = 'values', results = DATES) {
  const state = createSmallSheet();
  const words = results === DATES ? ['DOY'] : ['DOY', 'parts'];
  return {
    ...state,
    job: buildJobRequest(state.sheets, words, {
      output,
      plainFormula: '=DATE({1};1;{0})',
      hideSource: true,
      sources: { value: 1, year: 2 },
    }),
  };
}

/** Runs `work` with its nth service call failing, and stops at the failure as a lost connection would. */
function failAt(sheets, nth, moment, fault, work) {
  let count = 0;
  let wasHit = false;
  sheets.observe = ({ authority }, when) => {
    if (when !== moment || authority !== 'full' || count++ !== nth) return;
    wasHit = true;
    throw fault;
  };
  expect(work).toThrow(new RegExp(`timed out|${PROBLEMS.unreachable}`));
  sheets.observe = undefined;
  return wasHit;
}

function expectSheetUnchanged({ sheets, sheet, before }) {
  const hasRecord = sheets.documentProperties.has('julianDate.job.job1');
  expect([contentsOf(sheet.columns), markerCount(sheet), hasRecord]).toEqual([before, 0, false]);
}

// The errors are made once and have no stack, because making a stack for each of thousands of cases is slow.
const timeout = Object.assign(new Error('Service Spreadsheets timed out.'), { stack: '' });
const killed = Object.assign(new Killed('Service Spreadsheets timed out.'), { stack: '' });
const FAULTS = [
  ['an error before', 'before', timeout],
  ['an error after', 'after', timeout],
  ['the end of the script after', 'after', killed],
];

// Six columns make many calls, so they get only the worst fault, after which nothing is saved.
describe.each([
  ['values', 'values', DATES, FAULTS],
  ['a live formula', 'live', DATES, FAULTS],
  ['plain formulas', 'plain', DATES, FAULTS],
  ['values in six columns', 'values', PARTS, FAULTS.slice(-1)],
])('a job that writes %s', (_, output, results, faults) => {
  const { job } = createSmallJob(output, results);

  test.each(faults)('can be continued, and can be undone, with %s each service call in turn', (_, moment, fault) => {
    const clean = createSmallSheet();
    const callCount = callsDuring(clean.sheets, () => runJob(clean.sheets, job)).length;
    let hits = 0;
    for (let nth = 0; nth < callCount; nth++) {
      for (const isContinued of [true, false]) {
        const state = createSmallSheet();
        const { sheets } = state;
        if (failAt(sheets, nth, moment, fault, () => runJob(sheets, job))) hits++;
        if (isContinued) {
          expect(runJob(sheets, job)).toMatchObject({ tally: { converted: 2, failed: 0 }, notes: [] });
          expect([nth, readResults(sheets, results)]).toEqual([nth, expectedRows(results)]);
          expect([nth, state.sheet.columns.length, state.sheet.column(1).isHidden]).toEqual([
            nth,
            3 + results[0].length,
            true,
          ]);
        }
        expect([nth, undo(sheets)]).toEqual([nth, 'undone']);
        expectSheetUnchanged(state);
      }
    }
    expect(callCount).toBeGreaterThan(45);
    expect(hits).toBe(callCount * 2);
  });

  test.each(faults)('has an Undo that can be repeated, with %s each service call in turn', (_, moment, fault) => {
    const finished = () => {
      const state = createSmallSheet();
      runJob(state.sheets, job);
      return state;
    };
    const clean = finished();
    const callCount = callsDuring(clean.sheets, () => undo(clean.sheets)).length;
    let hits = 0;
    for (let nth = 0; nth < callCount; nth++) {
      const state = finished();
      if (failAt(state.sheets, nth, moment, fault, () => undo(state.sheets))) hits++;
      expect([nth, undo(state.sheets)]).toEqual([nth, 'undone']);
      expectSheetUnchanged(state);
    }
    expect(callCount).toBeGreaterThan(30);
    expect(hits).toBe(callCount);
  });

  test('is unharmed when every reply is lost and every request is sent twice', () => {
    const state = createSmallJob(output, results);
    function sendTwice(method, args) {
      request(state.sheets, method, args);
      return ask(state.sheets, method, args);
    }

    let progress = sendTwice('start', state.job);
    while (progress.state === 'running') progress = sendTwice('step', { jobId: 'job1' });
    expect([readResults(state.sheets, results), progress.tally.converted]).toEqual([expectedRows(results), 2]);
    expect(sendTwice('undo', { jobId: 'job1', evenIfEdited: false })).toBe('undone');
    expectSheetUnchanged(state);
  });
});

test.each(FAULTS)(
  'a long job ends with the right results, with %s each service call of its later steps in turn',
  (_, moment, fault) => {
    const longSheet = () => Object.assign(inSmallSteps(mjdSheet(LONG)), { zone: 'GMT' });
    const job = buildJobRequest(longSheet(), ['MJD']);
    const started = () => {
      const sheets = longSheet();
      expect(ask(sheets, 'start', job).state).toBe('running');
      return sheets;
    };
    const clean = started();
    const callCount = callsDuring(clean, () => stepThrough(clean)).length;
    let hits = 0;
    for (let nth = 0; nth < callCount; nth++) {
      const sheets = started();
      if (failAt(sheets, nth, moment, fault, () => stepThrough(sheets))) hits++;
      expect([nth, stepThrough(sheets).tally.converted, auditMjd(sheets.activeSheet)]).toEqual([
        nth,
        LONG,
        { right: LONG, wrong: 0 },
      ]);
    }
    expect(callCount).toBeGreaterThan(80);
    expect(hits).toBe(callCount);
  },
);

test.each([
  ['at the edge of the sheet', (sheet) => [3, 2].forEach((position) => sheet.deleteColumn(position))],
  ['before a protected column', (sheet) => Object.assign(sheet.column(2), { isProtected: true })],
  ['before an empty column', (sheet) => sheet.insertColumnAfter(1)],
])('a column inserted %s by a call that died is found again, and no other column is mistaken for it', (_, prepare) => {
  for (const moment of ['before', 'after']) {
    const { sheets, sheet } = createSmallJob();
    prepare(sheet);
    const job = buildJobRequest(sheets, ['DOY'], { year: 2016 });
    const mine = [...sheet.columns];
    sheets.observe = ({ name }, when) => {
      if (name === 'Sheet.insertColumnAfter' && when === moment) throw new Error('Service Spreadsheets timed out.');
    };
    expect(() => runJob(sheets, job)).toThrow(PROBLEMS.unreachable);
    sheets.observe = undefined;
    runJob(sheets, job);
    expect(sheet.columns.map((column) => mine.indexOf(column))).toEqual([0, -1, ...mine.keys()].toSpliced(2, 1));
  }
});

test('a second sidebar is given the unfinished job, and either sidebar can continue it', () => {
  const { sheets, sheet, job } = createSmallJob();
  stopBefore(sheets, 'Range.setValues', () => ask(sheets, 'start', job));
  expect(ask(sheets, 'open').job).toMatchObject({ jobId: 'job1', state: 'running' });
  expect(ask(sheets, 'start', { ...job, jobId: 'job2' }).jobId).toBe('job1');
  stepThrough(sheets);
  expect([readResults(sheets), sheet.columns.length]).toEqual([expectedRows(), 4]);
});

test('a call that arrives in the middle of another is told to wait', () => {
  const { sheets, job } = createSmallJob();
  const replies = [];
  sheets.observe = ({ name }, when) => {
    if (name !== 'Sheet.insertColumnAfter' || when !== 'before') return;
    replies.push(request(sheets, 'step', { jobId: 'job1' }), request(sheets, 'undo', { jobId: 'job1' }));
  };
  runJob(sheets, job);
  expect(replies).toEqual(Array(2).fill({ problem: { message: PROBLEMS.busy, isTemporary: true, jobEnded: false } }));
  expect(readResults(sheets)).toEqual(expectedRows());
});

test('a job that the other sidebar has undone does not come back', () => {
  const state = createSmallJob();
  stopBefore(state.sheets, 'Range.setValues', () => ask(state.sheets, 'start', state.job));
  undo(state.sheets);
  expect(request(state.sheets, 'step', { jobId: 'job1' }).problem).toMatchObject({
    message: PROBLEMS.jobGone,
    jobEnded: true,
  });
  expectSheetUnchanged(state);
});
