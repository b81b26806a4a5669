// Between the preview and the click on Convert, the selection or the sheet may have changed.
import { PROBLEMS } from '../../../src/addon/problems';
import { ask, auditMjd, contentsOf, buildJobRequest, mjdSheet, request, spreadsheet } from '../../support/sheets';

describe('with a cell of column B shown, in a table of rows 1 to 11,', () => {
  function afterSelecting(select) {
    const sheets = mjdSheet(10);
    const sheet = sheets.activeSheet;
    sheet.paste('A13', [
      ['Id', 'Other'],
      [1, 57533],
    ]);
    sheet.select('B4');
    const job = buildJobRequest(sheets, ['MJD'], { rows: [2, 11], table: { first: 1, last: 11 } });
    select(sheet, sheets);
    return { sheets, sheet, reply: ask(sheets, 'start', job) };
  }

  test.each(['B4', 'B9', 'B1', 'B:B'])('the column is converted if %s is selected', (address) => {
    const { reply } = afterSelecting((sheet) => sheet.select(address));
    expect(reply).toMatchObject({ state: 'done', title: 'column B of "Data"', tally: { converted: 10 } });
  });

  test.each([
    ['another column', (sheet) => sheet.select('A4'), { selection: [{ columns: { first: 1 } }] }],
    ['more columns', (sheet) => sheet.select('B:C'), { selection: [{ columns: { last: 3 } }] }],
    ['a part', (sheet) => sheet.select('B4:B6'), { selection: [{ rows: { last: 6 } }] }],
    ['another table', (sheet) => sheet.select('B14'), { selection: [{ rows: { first: 14 } }] }],
    ['another sheet', (_, sheets) => sheets.addSheet('Other').select('B4'), { window: { sheetName: 'Other' } }],
    ["a chart's tab", (_, sheets) => Object.assign(sheets.addSheet('Chart'), { isChart: true }), { isChart: true }],
  ])('nothing is converted if %s is selected, and a new snapshot is returned', (_, select, moved) => {
    const { sheets, sheet, reply } = afterSelecting(select);
    expect(reply).toMatchObject({ moved });
    expect([sheet.columns.length, sheets.documentProperties.size, sheets.userProperties.size]).toEqual([4, 0, 0]);
  });
});

test.each([
  ['a column is inserted', (sheet) => (sheet.insertColumnAfter(0), sheet.select('B:B'))],
  [
    'the source and those after it are deleted',
    (sheet) => ([4, 3, 2].forEach((at) => sheet.deleteColumn(at)), sheet.select('B:B')),
  ],
  ['a value is changed', (sheet) => sheet.paste('B3', [[51544]])],
  ['a row is inserted far down', (sheet) => sheet.insertRowsBefore(1500, 1)],
  ['a row is deleted far down', (sheet) => sheet.deleteRows(1500, 1)],
])('if %s after the preview, the plan is not carried out', (_, change) => {
  const sheets = mjdSheet(2000);
  const job = buildJobRequest(sheets, ['MJD']);
  change(sheets.activeSheet);
  const before = contentsOf(sheets.activeSheet.columns);
  expect(request(sheets, 'start', job).problem.message).toBe(PROBLEMS.columnsChanged);
  expect(contentsOf(sheets.activeSheet.columns)).toBe(before);
});

test('rows that are added below the data after the preview are converted too', () => {
  const sheets = mjdSheet(10);
  const job = buildJobRequest(sheets, ['MJD']);
  sheets.activeSheet.paste('B12', [[57533]]);
  ask(sheets, 'start', job);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 11, wrong: 0 });
});

test('an invalid option word is refused before anything is changed', () => {
  const sheets = spreadsheet([[57533]]);
  const { problem } = request(sheets, 'start', buildJobRequest(sheets, ['MJD', 'Mars/Olympus']));
  expect(problem.message).toContain('Mars/Olympus');
  expect([sheets.activeSheet.columns.length, sheets.documentProperties.size]).toEqual([26, 0]);
});
