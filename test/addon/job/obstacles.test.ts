// Things in a sheet that can prevent a conversion, such as protection, merged cells and filters.
import { NOTES, PROBLEMS } from '../../../src/addon/problems';
import { VERSION } from '../../../src/addon/version';
import {
  LONG,
  ask,
  auditMjd,
  contentsOf,
  convert,
  inSmallSteps,
  buildJobRequest,
  markerCount,
  mjdSheet,
  request,
  shownDown,
  spreadsheet,
  stepThrough,
  undo,
} from '../../support/sheets';

function protect(sheet, ...positions) {
  for (const position of positions) sheet.column(position).isProtected = true;
}

const failEveryCall = (sheets, message) => {
  sheets.observe = () => {
    throw new Error(message);
  };
};

test.each([
  ['protection', (sheet) => protect(sheet, 2), PROBLEMS.cannotEdit],
  ['view-only access', (_, sheets) => Object.assign(sheets, { isViewOnly: true }), PROBLEMS.cannotEdit],
  ['cells merged across the data', (sheet) => sheet.merges.push(sheet.area('B4:C4')), PROBLEMS.merged],
  ['a header merged across', (sheet) => sheet.merges.push(sheet.area('B1:C1')), PROBLEMS.merged],
  ['the limit of cells', (_, sheets) => Object.assign(sheets, { cellCap: 26_250 }), PROBLEMS.cellCap],
  ...['skipHiddenRows', 'loseHiddenRows', 'refused'].map((writesUnderFilter) => [
    `a filter under which writes are "${writesUnderFilter}"`,
    (sheet, sheets) => {
      sheet.filteredRows.add(3);
      Object.assign(sheets.behaviour, { writesUnderFilter });
    },
    PROBLEMS.misplaced,
  ]),
])('%s gets a message with its remedy, and the sheet is left as it was', (_, obstruct, message) => {
  const sheets = mjdSheet(10);
  const sheet = sheets.activeSheet;
  obstruct(sheet, sheets);
  const before = [contentsOf(sheet.columns), [...sheet.merges]];
  expect(() => convert(sheets, ['MJD'], { hideSource: true })).toThrow(message);
  expect([contentsOf(sheet.columns), sheet.merges]).toEqual(before);
  expect([markerCount(sheet), sheets.documentProperties.size]).toEqual([0, 0]);
});

test.each([
  ['a filter', (sheet) => sheet.filteredRows.add(3)],
  [
    'validation that the new column inherits',
    (sheet) => Object.assign(sheet.column(2), { accepts: (value) => value >= 40_000 }),
  ],
  ['a plain-text format that it inherits', (sheet) => Object.assign(sheet.column(2), { format: '@' })],
  ['protection of the other columns', (sheet) => protect(sheet, 1, 3)],
  ['cells merged elsewhere', (sheet) => sheet.merges.push(sheet.area('C4:D4'), sheet.area('A20:D20'))],
  ['a hidden source', (sheet) => Object.assign(sheet.column(2), { isHidden: true })],
  [
    'a source merged with the cell below it',
    (sheet) => sheet.merges.push(sheet.area('A11:A12'), sheet.area('B11:B12')),
  ],
  ['formulas that give "" under the data', (sheet) => sheet.paste('B12', Array(5).fill(['=""']))],
  ['a source in the last column', (sheet) => [4, 3].forEach((position) => sheet.deleteColumn(position))],
])('%s does not prevent the conversion', (_, prepare) => {
  const sheets = mjdSheet(10);
  prepare(sheets.activeSheet);
  const mine = [...sheets.activeSheet.columns];
  const before = [contentsOf(mine), mine[1].accepts];
  convert(sheets, ['MJD']);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 10, wrong: 0 });
  expect([contentsOf(mine), mine[1].accepts]).toEqual(before);
  expect(sheets.activeSheet.column(3).isHidden).toBe(false);
});

test('protection that starts during a job pauses it until it is lifted', () => {
  const sheets = inSmallSteps(mjdSheet(LONG));
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD']));
  sheets.activeSheet.column(3).isProtected = true;
  expect(request(sheets, 'step', { jobId: 'job1' }).problem).toEqual({
    message: PROBLEMS.cannotEdit,
    isTemporary: false,
    jobEnded: false,
  });
  sheets.activeSheet.column(3).isProtected = false;
  stepThrough(sheets);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: LONG, wrong: 0 });
});

test.each([
  [
    'A server error occurred while reading from storage. Error code PERMISSION_DENIED.',
    PROBLEMS.severalAccounts,
    false,
  ],
  ['Service invoked too many times for one day: properties.', PROBLEMS.quota, false],
  ['Dienst nicht verfügbar', PROBLEMS.unreachable, true],
])('the error "%s" reaches the page in plain words', (raw, message, isTemporary) => {
  const sheets = mjdSheet(3);
  const job = buildJobRequest(sheets, ['MJD']);
  failEveryCall(sheets, raw);
  for (const method of ['open', 'getSnapshot', 'start']) {
    expect(request(sheets, method, job)).toEqual({
      problem: { message, detail: isTemporary ? raw : undefined, isTemporary, jobEnded: false },
    });
  }
  expect(sheets.activeSheet.columns).toHaveLength(4);
  expect([sheets.log.length, sheets.log.join().includes(raw)]).toEqual([isTemporary ? 3 : 0, false]);
});

test('the log of an unknown error names the version and the request', () => {
  const sheets = mjdSheet(3);
  failEveryCall(sheets, 'Dienst nicht verfügbar');
  request(sheets, 'open');
  expect(sheets.log[0].split('\n')[0]).toBe(`Julian Date ${VERSION} failed in open`);
});

test('a missing permission is not mistaken for a protected column, in any language', () => {
  const sheets = mjdSheet(3);
  sheets.untickedScope = 'spreadsheets.currentonly';
  const problem = { message: PROBLEMS.missingScope, isTemporary: false, jobEnded: false };
  expect(request(sheets, 'getSnapshot', {})).toEqual({ problem });
  failEveryCall(sheets, 'Erforderliche Berechtigungen: https://www.googleapis.com/auth/spreadsheets.currentonly');
  expect(request(sheets, 'getSnapshot', {})).toEqual({ problem });
});

test("an obstacle in another language is shown in Google's words, and the job can be undone", () => {
  const sheets = mjdSheet(3);
  const before = contentsOf(sheets.activeSheet.columns);
  Object.assign(sheets, { cellCap: 26_250, translate: () => 'Zu viele Zellen.' });
  expect(request(sheets, 'start', buildJobRequest(sheets, ['MJD'])).problem.detail).toBe('Zu viele Zellen.');
  expect([undo(sheets), contentsOf(sheets.activeSheet.columns)]).toEqual(['undone', before]);
});

test('an empty column beside the source is not mistaken for the one that could not be inserted', () => {
  const sheets = spreadsheet([['MJD'], [57533]]);
  const mine = [...sheets.activeSheet.columns];
  sheets.cellCap = 26_000;
  expect(() => convert(sheets, ['MJD'])).toThrow(PROBLEMS.cellCap);
  expect([sheets.activeSheet.columns.length, mine[1].width, markerCount(sheets.activeSheet)]).toEqual([26, 100, 0]);
});

describe('under a filter', () => {
  function filtered(behaviour) {
    const sheets = spreadsheet([['MJD'], [57533], [51544]], behaviour);
    sheets.activeSheet.filteredRows.add(2);
    return sheets;
  }

  describe.each(['values', 'live', 'plain'])('with the output %s', (output) => {
    test.each([
      ['exact', '2016-05-25', []],
      ['missRangeFormat', '2016-05-25', []],
      ['missEveryFormat', output === 'live' ? '2016-05-25' : '42515', [NOTES.filtered]],
    ])(
      'where number formats are "%s", they are repaired, or a note says that they are missing',
      (formatsUnderFilter, hidden, notes) => {
        const sheets = filtered({ formatsUnderFilter });
        expect(convert(sheets, ['MJD'], { output }).notes).toEqual(notes);
        expect([shownDown(sheets, 'B2:B3'), undo(sheets)]).toEqual([[hidden, '2000-01-01'], 'undone']);
      },
    );
  });

  test('a live formula that is lost in a hidden row is reported as a problem', () => {
    const sheets = filtered({ writesUnderFilter: 'loseHiddenRows' });
    expect(() => convert(sheets, ['MJD'], { output: 'live' })).toThrow(PROBLEMS.misplaced);
    expect(sheets.activeSheet.columns).toHaveLength(26);
  });
});
