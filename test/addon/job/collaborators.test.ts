// Someone else changes the sheet while a job runs.
import { PROBLEMS } from '../../../src/addon/problems';
import {
  LONG,
  ask,
  auditMjd,
  contentsOf,
  inSmallSteps,
  buildJobRequest,
  markerCount,
  mjdSheet,
  request,
  runJob,
  shownDown,
  spreadsheet,
  stepThrough,
  stopBefore,
  undo,
} from '../../support/sheets';

/** The moments at which a job is interrupted. Each function starts the job and stops it there. */
const STOPS = {
  'before the column is made': (sheets, start) => stopBefore(sheets, 'Sheet.insertColumnAfter', start),
  'before it is formatted': (sheets, start) => stopBefore(sheets, 'Range.setNumberFormat', start),
  'before the first chunk': (sheets, start) => stopBefore(sheets, 'Range.getNumberFormats', start),
  'between two chunks': (_, start) => expect(start()).toMatchObject({ state: 'running', rowsDone: 25 }),
  'after the last chunk': (sheets, start) => {
    let wrote = false;
    sheets.observe = ({ name }) => {
      wrote ||= name === 'Range.setValues';
      if (wrote && name === 'Sheet.getSheetValues') throw new Error('Service Spreadsheets timed out.');
    };
    expect(start).toThrow(PROBLEMS.unreachable);
    sheets.observe = undefined;
  },
};

function startAndStopJob(
  when,
  options = {},
  sheets = when === 'between two chunks' ? inSmallSteps(mjdSheet(LONG)) : mjdSheet(40),
) {
  const sheet = sheets.activeSheet;
  const mine = [...sheet.columns];
  const job = buildJobRequest(sheets, ['MJD'], options);
  STOPS[when](sheets, () => ask(sheets, 'start', job));
  return { sheets, sheet, mine };
}

const getAreaFromRow = (sheet, top) => ({ top, left: 1, bottom: sheet.lastRow(), right: sheet.columns.length });

const CHANGES = [
  ['inserts a column before', (sheet) => sheet.insertColumnAfter(0)],
  ['inserts a column after the source', (sheet) => sheet.insertColumnAfter(2)],
  ['deletes a column before', (sheet) => sheet.deleteColumn(1)],
  ['moves the source', (sheet) => sheet.moveColumn(2, 4)],
  ['moves the next column', (sheet) => sheet.moveColumn(3, 1)],
  ['inserts empty rows at the top', (sheet) => sheet.insertRowsBefore(1, 3)],
  [
    'inserts rows of data among the converted ones',
    (sheet) => {
      sheet.insertRowsBefore(5, 2);
      sheet.paste('B5', [[57533], [51544]]);
    },
  ],
  ['adds a row at the end', (sheet) => sheet.paste(`B${sheet.lastRow() + 1}`, [[57533]])],
  ['deletes rows', (sheet) => sheet.deleteRows(4, 9)],
  ['sorts the rows', (sheet) => sheet.sortDescending(getAreaFromRow(sheet, 2), 2)],
  ['sorts the rows and the header', (sheet) => sheet.sortDescending(getAreaFromRow(sheet, 1), 1)],
  ['sorts the source alone', (sheet) => sheet.sortDescending({ ...getAreaFromRow(sheet, 2), left: 2, right: 2 }, 2)],
  ['changes a value', (sheet) => sheet.paste('B3', [[51544]])],
  ['renames the sheet', (sheet) => Object.assign(sheet, { name: '=1+1' })],
  ['goes to another sheet', (_, sheets) => sheets.addSheet('Other')],
];

const OUTPUTS_WRITTEN_ROW_BY_ROW = ['values', 'plain'];

describe.each(OUTPUTS_WRITTEN_ROW_BY_ROW.flatMap((output) => Object.keys(STOPS).map((when) => [output, when])))(
  'with the output %s, %s',
  (output, when) => {
    test.each(CHANGES)('if someone %s, every row still gets its own result', (_, change) => {
      const { sheets, sheet, mine } = startAndStopJob(when, { output });
      change(sheet, sheets);
      const before = contentsOf(mine);
      const { tally } = stepThrough(sheets);
      const values = mine[1].values.filter((value) => typeof value === 'number').length;
      expect(auditMjd(sheets.calculated(sheet))).toEqual({ right: values, wrong: 0 });
      expect(tally).toMatchObject({ converted: values, failed: 0 });
      expect(undo(sheets)).toBe('undone');
      expect(contentsOf(mine)).toBe(before);
      expect(sheet.columns.filter((column) => column.lastRow() > 0 && !mine.includes(column))).toEqual([]);
    });
  },
);

test('if the sheet is deleted, the job ends and is removed from the store', () => {
  const { sheets, sheet } = startAndStopJob('after the last chunk');
  sheets.deleteSheet(sheet);
  expect(request(sheets, 'step', { jobId: 'job1' }).problem).toMatchObject({
    message: PROBLEMS.sheetDeleted,
    jobEnded: true,
  });
  expect(sheets.documentProperties.size).toBe(0);
});

test.each([
  ['the source', 2, 'values'],
  ['the source of plain formulas', 2, 'plain'],
  ['the new column', 3, 'values'],
])('if %s is deleted, nothing is written to the column that takes its place', (_, position, output) => {
  const { sheets, sheet, mine } = startAndStopJob('between two chunks', { output });
  sheet.deleteColumn(position);
  const before = contentsOf(mine);
  expect(request(sheets, 'step', { jobId: 'job1' }).problem.message).toBe(PROBLEMS.columnDeleted);
  expect(undo(sheets)).toBe('undone');
  expect(contentsOf(mine)).toBe(before);
  expect(sheet.columns).toEqual(position === 3 ? mine : mine.filter((_, index) => index !== 1));
  expect(markerCount(sheet)).toBe(0);
});

test.each([
  ['ahead of the job', 'C60', 'values'],
  ['over a result', 'C5', 'values'],
  ['ahead of the plain formulas', 'C60', 'plain'],
  ['over a plain formula', 'C5', 'plain'],
  ['where the formula would spill', 'C30', 'live'],
])('a cell typed %s is not overwritten, and the job continues once that cell is cleared', (_, address, output) => {
  const { sheets, sheet } = startAndStopJob(output === 'live' ? 'before the first chunk' : 'between two chunks', {
    output,
  });
  sheet.paste(address, [['mine']]);
  expect(() => stepThrough(sheets)).toThrow(PROBLEMS.inTheWay(address));
  expect(sheet.column(3).valueAt(sheet.area(address).top)).toBe('mine');
  expect(undo(sheets)).toBe('edited');

  sheet.paste(address, [['']]);
  expect(stepThrough(sheets).tally.converted).toBe(output === 'live' ? 40 : LONG);
});

test('an error text that someone has added to is not overwritten, and Undo asks about it', () => {
  const sheets = inSmallSteps(mjdSheet(LONG));
  sheets.activeSheet.paste('B5', [['soon']]);
  const { sheet } = startAndStopJob('between two chunks', {}, sheets);
  const editedText = `${shownDown(sheets, 'C5')[0]} Ask the supplier.`;
  sheet.paste('C5', [[`'${editedText}`]]);
  sheet.paste('C3', [['']]);
  sheet.paste('C7', [['']]);
  expect(undo(sheets)).toBe('edited');
  expect(() => stepThrough(sheets)).toThrow(PROBLEMS.inTheWay('C5'));
  expect(shownDown(sheets, 'C5')).toEqual([editedText]);
});

test('a job that cannot finish keeps a column in which someone typed during the call that inserted it', () => {
  const sheets = mjdSheet(10);
  const job = buildJobRequest(sheets, ['MJD'], { rows: [5, 9], isPart: true });
  sheets.observe = ({ name }, when) => {
    if (name !== 'Range.setValues' || when !== 'after') return;
    sheets.activeSheet.paste('B6', [[57533]]);
    sheets.activeSheet.paste('C11', [['mine']]);
  };
  expect(() => runJob(sheets, job)).toThrow(PROBLEMS.partChanged);
  expect([shownDown(sheets, 'C11:D11'), undo(sheets)]).toEqual([['mine', 'mine'], 'edited']);
});

test.each(OUTPUTS_WRITTEN_ROW_BY_ROW)('rows that are sorted while a call is writing %s come out right', (output) => {
  const sheets = mjdSheet(40);
  const sheet = sheets.activeSheet;
  const job = buildJobRequest(sheets, ['MJD'], { output });
  sheets.observe = ({ name }) => {
    if (name !== 'Range.setValues') return;
    sheet.sortDescending({ ...getAreaFromRow(sheet, 2), right: 2 }, 2);
  };
  runJob(sheets, job);
  expect(auditMjd(sheets.calculated())).toEqual({ right: 40, wrong: 0 });
});

test('a source that changes at every write pauses the job, which can continue later', () => {
  const sheets = mjdSheet(5);
  const job = buildJobRequest(sheets, ['MJD']);
  let value = 50_000;
  sheets.observe = ({ name }) => name === 'Range.setValues' && sheets.activeSheet.paste('B3', [[value++]]);
  expect(() => runJob(sheets, job)).toThrow(PROBLEMS.keepsChanging);
  sheets.observe = undefined;
  stepThrough(sheets);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 5, wrong: 0 });
});

describe.each(['values', 'live', 'plain'])('a table among other rows, with the output %s,', (output) => {
  // The values of this table, and no other numbers, are between 57530 and 57539.
  const ROWS = [
    [51544],
    ['A title'],
    [],
    ['MJD'],
    [1],
    [57531],
    [57533],
    [57532],
    [172_596],
    [],
    ['MJD'],
    [60000],
    [60001],
  ];
  function insert(sheet, row, value) {
    sheet.insertRowsBefore(row, 1);
    sheet.paste(`A${row}`, [[value]]);
  }

  function stopped() {
    const sheets = spreadsheet(ROWS);
    return startAndStopJob('before the first chunk', { output, headerRow: 4, rows: [6, 8] }, sheets);
  }

  test.each([
    ['adds a comment above', (sheet) => insert(sheet, 2, '# more')],
    ['adds a number above', (sheet) => insert(sheet, 1, 51545)],
    ['deletes the title', (sheet) => sheet.deleteRows(1, 3)],
    ['renames the header', (sheet) => sheet.paste('A4', [['Day']])],
    ['adds a first row', (sheet) => insert(sheet, 6, 57535)],
    ['adds a last row', (sheet) => insert(sheet, 9, 57535)],
    ['adds a last row, which changes the total', (sheet) => (insert(sheet, 9, 57535), sheet.paste('A10', [[230_131]]))],
    ['deletes the total', (sheet) => sheet.deleteRows(9, 1)],
    ['deletes the last row', (sheet) => sheet.deleteRows(8, 1)],
    ['adds to the second table', (sheet) => sheet.paste('A14', [[60002]])],
    ['deletes the second table', (sheet) => sheet.deleteRows(10, 4)],
    ['sorts the data', (sheet) => sheet.sortDescending(sheet.area('A6:B8'), 1)],
    ['edits both the title and the data', (sheet) => (sheet.paste('A2', [['New']]), sheet.paste('A7', [[57539]]))],
  ])('gets results in its own rows only, after someone %s', (_, change) => {
    const { sheets, sheet } = stopped();
    change(sheet);
    stepThrough(sheets);
    const sources = shownDown(sheets, 'A1:A20');
    const headerIndex = sources.findIndex((text) => text === 'MJD' || text === 'Day');
    const expectedDateFor = (text) => (/^5753\d$/.test(text) ? `2016-05-${Number(text) - 57_508}` : '');
    expect(shownDown(sheets, 'B1:B20')).toEqual(
      sources.map((text, at) => (at === headerIndex ? 'MJD (date)' : expectedDateFor(text))),
    );
    expect(undo(sheets)).toBe('undone');
  });

  test('makes the job undo itself if it is sorted together with the other rows', () => {
    const { sheets, sheet, mine } = stopped();
    sheet.sortDescending(getAreaFromRow(sheet, 1), 1);
    const { problem } = request(sheets, 'step', { jobId: 'job1' });
    expect(problem).toMatchObject({ message: PROBLEMS.tableChanged, jobEnded: true });
    expect(sheet.columns).toEqual(mine);
  });
});

test('a title and a note that a sort puts among the data get no result', () => {
  const sheets = spreadsheet([
    ['Title', 2],
    ['MJD', 4],
    [57533, 5],
    [51544, 1],
    ['Note', 3],
  ]);
  const { sheet } = startAndStopJob('before the first chunk', { headerRow: 2, rows: [3, 4] }, sheets);
  sheet.sortDescending(getAreaFromRow(sheet, 1), 3);
  stepThrough(sheets);
  expect(shownDown(sheets, 'B1:B5')).toEqual(['2016-05-25', 'MJD (date)', '', '', '2000-01-01']);
});

test('a job on part of a column undoes itself if its rows move', () => {
  const { sheets, sheet } = startAndStopJob('after the last chunk', { rows: [5, 9], isPart: true });
  sheet.insertRowsBefore(6, 1);
  expect(request(sheets, 'step', { jobId: 'job1' }).problem).toMatchObject({
    message: PROBLEMS.partChanged,
    jobEnded: true,
  });
  expect(sheet.columns).toHaveLength(4);
});
