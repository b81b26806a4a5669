// One job can convert up to 100 columns. It must stay within Google's limits for one call and for stored data.
import { PROBLEMS } from '../../../src/addon/problems';
import { numbersFrom } from '../../../tools/standin/model/area';
import {
  ask,
  buildJobRequest,
  callsDuring,
  contentsOf,
  convert,
  inSmallSteps,
  markerCount,
  request,
  runJob,
  shown,
  spreadsheet,
  stopBefore,
  undo,
} from '../../support/sheets';

/** A sheet whose columns are all selected. Each holds the Modified Julian Date of 2016-05-25, and then `otherCells`. */
function createWideSheet(columnCount, otherCells = [], sheets = spreadsheet([], { zone: 'GMT' })) {
  const sheet = sheets.addSheet(`Wide ${sheets.sheets.length}`, otherCells.length + 5, columnCount);
  const headers = numbersFrom(1, columnCount).map((column) => `Day ${column}`);
  sheet.paste('A1', [headers, ...[57533, ...otherCells].map((cell) => Array(columnCount).fill(cell))]);
  sheet.selection = [{ top: 1, left: 1, bottom: sheet.rowCount, right: columnCount }];
  return sheets;
}

/** Repeats the call as the page does, and returns every reply. */
function undoInSteps(sheets, evenIfEdited = false) {
  const replies = [undo(sheets, evenIfEdited)];
  while (replies.at(-1) === 'unfinished') replies.push(undo(sheets, evenIfEdited));
  return replies;
}

test.each(['values', 'live', 'plain'])(
  '100 columns are converted to %s in one job, and one Undo removes them',
  (output) => {
    const sheets = createWideSheet(100);
    const before = contentsOf(sheets.activeSheet.columns);
    const progress = convert(sheets, ['MJD'], { output });
    expect(progress).toMatchObject({
      title: '100 columns of "Wide 1"',
      columnsDone: 100,
      tally: { converted: 100, failed: 0 },
    });
    expect(shown(sheets, 'A2:GR2')).toEqual([Array(100).fill(['57533', '2016-05-25']).flat()]);
    expect([progress.newColumns.length, progress.newColumns[0], progress.newColumns[99]]).toEqual([
      100,
      { letter: 'B', header: 'Day 1 (date)' },
      { letter: 'GR', header: 'Day 100 (date)' },
    ]);

    expect(undoInSteps(sheets)).toEqual(['unfinished', 'unfinished', 'unfinished', 'undone']);
    expect(contentsOf(sheets.activeSheet.columns)).toBe(before);
    expect([markerCount(sheets.activeSheet), sheets.documentProperties.size]).toEqual([0, 0]);
  },
);

test.each([
  ['101 columns', 101, ['MJD']],
  ['21 columns in six parts each', 21, ['MJD', 'parts']],
])('%s are refused before anything is changed', (_, columnCount, words) => {
  const sheets = createWideSheet(columnCount);
  expect(request(sheets, 'start', buildJobRequest(sheets, words)).problem.message).toBe(PROBLEMS.tooManyResults);
  expect([sheets.activeSheet.columns.length, sheets.documentProperties.size]).toEqual([columnCount, 0]);
});

test.each([
  ['one formula that is too long for a property', 1, 7000, PROBLEMS.formulaTooLong],
  ['formulas that together are too long for the store', 100, 4000, PROBLEMS.tooManyResults],
])('a job with %s is refused before anything is changed', (_, columnCount, length, message) => {
  const sheets = createWideSheet(columnCount);
  const job = buildJobRequest(sheets, ['MJD'], {
    output: 'plain',
    plainFormula: `={0}-15018${'+0'.repeat(length / 2)}`,
  });
  expect(request(sheets, 'start', job).problem.message).toBe(message);
  expect([sheets.activeSheet.columns.length, sheets.documentProperties.size]).toEqual([columnCount, 0]);
});

test('the oldest jobs are forgotten, with their markers, when new ones need the space', () => {
  const sheets = spreadsheet([], { zone: 'GMT' });
  const differentErrors = numbersFrom(1, 60).map((number) => `bad ${number}`);
  for (const jobId of ['a', 'b', 'c']) {
    expect(convert(createWideSheet(100, differentErrors, sheets), ['MJD'], { jobId }).tally.failed).toBe(6000);
  }
  const jobIds = new Set([...sheets.documentProperties.keys()].map((key) => key.split('.')[2]));
  expect([jobIds, markerCount(sheets.sheets[1])]).toEqual([new Set(['b', 'c']), 0]);
  expect(sheets.sheets[1].column(2).displayAt(2)).toBe('2016-05-25');
});

test('the properties that a dying Undo left behind are deleted by the next job', () => {
  const sheets = createWideSheet(3);
  convert(sheets, ['MJD']);
  stopBefore(sheets, 'Properties.deleteProperty', () => undo(sheets), 2);
  expect(sheets.documentProperties.size).toBe(3);
  convert(sheets, ['MJD'], { jobId: 'job2' });
  expect([...sheets.documentProperties.keys()].filter((key) => key.includes('job1'))).toEqual([]);
});

test('a step writes only the properties that have changed', () => {
  const sheets = createWideSheet(100);
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD']));
  const counts = [];
  sheets.observe = ({ name, args }) => name === 'Properties.setProperties' && counts.push(Object.keys(args[0]).length);
  ask(sheets, 'step', { jobId: 'job1' });
  expect([counts.length > 10, Math.max(...counts) <= 3]).toEqual([true, true]);
});

describe('the Undo of 40 columns', () => {
  function convertedSheet() {
    const sheets = createWideSheet(40);
    convert(sheets, ['MJD']);
    return sheets;
  }

  test('asks before it deletes anything if the last column has been edited', () => {
    const sheets = convertedSheet();
    sheets.activeSheet.paste('CB2', [['mine']]);
    expect([undoInSteps(sheets), sheets.activeSheet.columns.length]).toEqual([['edited'], 80]);
    expect([undoInSteps(sheets, true), sheets.activeSheet.columns.length]).toEqual([['unfinished', 'undone'], 40]);
  });

  test('notices an edit that is made between two of its calls', () => {
    const sheets = convertedSheet();
    expect([undo(sheets), ask(sheets, 'open').job.state]).toEqual(['unfinished', 'undoing']);
    sheets.activeSheet.columns.at(-1).put(2, { value: 'mine' });
    expect([undo(sheets), sheets.activeSheet.columns.length]).toEqual(['edited', 50]);
  });
});

test('the Undo of very long columns reads and deletes only a few in each call', () => {
  const sheets = createWideSheet(4, Array(900).fill(57533));
  convert(sheets, ['MJD']);
  const calls = callsDuring(inSmallSteps(sheets), () => expect(undo(sheets)).toBe('unfinished'));
  expect(calls.filter((name) => name === 'Range.getValues')).toHaveLength(2);
  expect([undo(sheets), sheets.activeSheet.columns.length]).toEqual(['undone', 4]);
});

test('progress never counts more rows than the sheet has, and never goes back', () => {
  const sheets = inSmallSteps(createWideSheet(3, Array(59).fill(57533)));
  const reports = [ask(sheets, 'start', buildJobRequest(sheets, ['MJD']))];
  while (reports.at(-1).state === 'running') reports.push(ask(sheets, 'step', { jobId: 'job1' }));

  expect(new Set(reports.map(({ rowsTotal, columnsTotal }) => `${rowsTotal} x ${columnsTotal}`))).toEqual(
    new Set(['60 x 3']),
  );
  const positions = reports.map(({ columnsDone, rowsDone }) => columnsDone * 60 + rowsDone);
  expect([reports.length > 6, positions]).toEqual([true, positions.toSorted((a, b) => a - b)]);
});

test('new columns and failures are named by their present letters when the sidebar is opened again', () => {
  const sheets = createWideSheet(2, ['soon']);
  const job = buildJobRequest(sheets, ['MJD']);
  const describeJob = ({ newColumns, tally }) => [
    newColumns.map(({ letter }) => letter),
    tally.groups[0].cells.map(({ address }) => address),
  ];
  expect(describeJob(runJob(sheets, job))).toEqual([
    ['B', 'D'],
    ['A3', 'C3'],
  ]);
  sheets.activeSheet.deleteColumn(2);
  sheets.activeSheet.insertColumnAfter(2);
  expect(describeJob(ask(sheets, 'open').job)[0]).toEqual(['D']);
  sheets.activeSheet.insertColumnAfter(0);
  expect(describeJob(ask(sheets, 'open').job)[1][1]).toBe('C3');
});
