// However large a job is, each call stays short and each reply stays small.
import { ask, auditMjd, callsDuring, convert, buildJobRequest, spreadsheet } from '../../support/sheets';

test.each([
  ['old dates and unclear text', ['JD'], { direction: 'toJulian' }],
  ['a live formula of them', ['JD'], { direction: 'toJulian', output: 'live' }],
])('a job makes at most 60 service calls with %s', (_, words, options) => {
  const sheets = spreadsheet([['Seen'], ['1858-11-17'], ["'03/04/2016"]]);
  const job = buildJobRequest(sheets, words, { ...options, hideSource: true });
  const calls = callsDuring(sheets, () => expect(ask(sheets, 'start', job).state).toBe('done'));
  expect(calls.length).toBeLessThanOrEqual(60);
});

test('thirty short columns take more than one call', () => {
  const sheets = spreadsheet([Array(5).fill('MJD'), Array(5).fill(57533)]);
  sheets.activeSheet.select('A:E');
  expect(ask(sheets, 'start', buildJobRequest(sheets, ['MJD', 'parts']))).toMatchObject({
    state: 'running',
    columnsTotal: 30,
  });
});

test('1,000,000 rows are converted in small steps, each with a small reply and few service calls', () => {
  const sheets = spreadsheet([['MJD']], { zone: 'GMT' });
  const sheet = Object.assign(sheets.activeSheet, { rowCount: 1_000_001 });
  sheets.cellCap = Infinity;
  for (let row = 2; row <= sheet.rowCount; row++) sheet.column(1).values[row] = 40_000 + (row % 3001);
  let progress = ask(sheets, 'start', buildJobRequest(sheets, ['MJD', 'serial']));
  const steps = [];
  while (progress.state === 'running') {
    const before = progress.rowsDone;
    const calls = callsDuring(sheets, () => {
      progress = ask(sheets, 'step', { jobId: 'job1' });
    });
    steps.push({ rows: progress.rowsDone - before, calls: calls.length, size: JSON.stringify(progress).length });
  }
  const most = (name) => Math.max(...steps.map((step) => step[name]));
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 1_000_000, wrong: 0 });
  expect(most('rows')).toBeLessThanOrEqual(40_000);
  expect(most('calls')).toBeLessThanOrEqual(35);
  expect(most('size')).toBeLessThan(300);
});

test('the reply does not grow with the number of failures', () => {
  const [few, many] = [100, 30_000].map((rows) => {
    const sheets = spreadsheet([['JDE'], ...Array.from({ length: rows }, (_, index) => [[123366, -5][index % 2]])]);
    const progress = convert(sheets, ['JDE']);
    expect(progress.tally.failed).toBe(rows);
    return JSON.stringify(progress).replace(/\d+/g, '0').length;
  });
  expect(many).toBe(few);
});
