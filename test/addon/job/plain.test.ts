// The output `plain` gives each row a formula of built-in functions. Many other tests of jobs also run with it.
import { PROBLEMS } from '../../../src/addon/problems';
import {
  LONG,
  ask,
  auditMjd,
  contentsOf,
  convert,
  inSmallSteps,
  buildJobRequest,
  mjdSheet,
  request,
  shownDown,
  spreadsheet,
  stepThrough,
  stopBefore,
  undo,
} from '../../support/sheets';

const DAY_OF_YEAR = {
  output: 'plain',
  sources: { value: 1, year: 2 },
  plainFormula: '=IF({0}="";"";IF(YEAR(DATE({1};1;{0}))={1};DATE({1};1;{0});NA()))',
};

const createDaysSheet = (behaviour?) =>
  spreadsheet([['Day', 'Year'], [146, 2016], [], [366, 2023], ['=1/0', 2023], [366, 2024], [], ['Checked']], behaviour);
const convertDays = (sheets) => convert(sheets, ['DOY'], { ...DAY_OF_YEAR, rows: [2, 6] });
const listCauses = ({ groups }) => groups.map(({ cause, cells }) => [cause, ...cells.map(({ address }) => address)]);

describe.each([{ formulaText: 'asWritten' }, { formulaText: 'respelled' }, { functionNames: 'german' }])(
  'where formulas are read back with %j',
  (behaviour) => {
    test('each row of data gets the formula with its own cells, and error cells count as failures', () => {
      const sheets = createDaysSheet(behaviour);
      const before = contentsOf(sheets.activeSheet.columns);
      const { tally, notes } = convertDays(sheets);
      const { formulas } = sheets.activeSheet.column(2);
      expect([...formulas.keys()]).toEqual([2, 3, 4, 5, 6]);
      expect(formulas.get(6)).toBe('=IF(A6="";"";IF(YEAR(DATE(C6;1;A6))=C6;DATE(C6;1;A6);NA()))');
      expect(shownDown(sheets, 'B1:B8')).toEqual([
        'Day (date)',
        '2016-05-25',
        '',
        '#N/A',
        '#DIV/0!',
        '2024-12-31',
        '',
        '',
      ]);
      expect([tally.converted, tally.blank, tally.failed, notes]).toEqual([2, 1, 2, []]);
      expect(listCauses(tally)).toEqual([
        ['No such day of the year', 'A4'],
        ['Error in the original column', 'A5'],
      ]);
      expect([undo(sheets), contentsOf(sheets.activeSheet.columns)]).toEqual(['undone', before]);
    });

    test.each([
      ['a value over a formula', (sheet) => sheet.paste('B2', [['2016-05-25']]), 'edited'],
      ['a formula is cleared', (sheet) => sheet.paste('B3', [['']]), 'edited'],
      [
        'a formula is pointed at another row',
        (sheet) => sheet.paste('B3', [[sheet.column(2).formulas.get(2)]]),
        'edited',
      ],
      [
        'a source is changed',
        (sheet) => sheet.paste('A3', [[7, '=IF(A3="";"";IF(YEAR(DATE(C3;1;A3))=C3;DATE(C3;1;A3);NA()))', 2020]]),
        'undone',
      ],
      [
        'a function is replaced in every row',
        (sheet) =>
          sheet.paste(
            'B2',
            [...sheet.column(2).formulas.values()].map((formula) => [formula.replace('YEAR', 'DAY')]),
          ),
        'edited',
      ],
      [
        'rows and columns are inserted',
        (sheet) => (sheet.insertRowsBefore(3, 9), sheet.insertColumnAfter(0)),
        'undone',
      ],
      ['the rows are sorted', (sheet) => sheet.sortDescending(sheet.area('A2:C6'), 3), 'undone'],
    ])('after %s, Undo asks only if the column was edited', (_, change, answer) => {
      const sheets = createDaysSheet(behaviour);
      convertDays(sheets);
      change(sheets.activeSheet);
      expect(undo(sheets)).toBe(answer);
    });
  },
);

test('a long job works where Sheets gives function names in another language, also after a call has died', () => {
  const sheets = inSmallSteps(mjdSheet(LONG));
  sheets.behaviour.functionNames = 'german';
  const job = buildJobRequest(sheets, ['MJD'], { output: 'plain' });
  stopBefore(sheets, 'Range.getFormulas', () => ask(sheets, 'start', job), 2);
  expect(stepThrough(sheets).tally).toMatchObject({ converted: LONG, failed: 0 });
  expect([auditMjd(sheets.calculated()), undo(sheets)]).toEqual([{ right: LONG, wrong: 0 }, 'undone']);
});

test('a row that the formula cannot read, or reads differently from Values, is a failure', () => {
  const sheets = spreadsheet([['MJD'], [57533], ['MJD 57533'], ['2016-05-25']]);
  const { tally } = convert(sheets, ['MJD'], { output: 'plain' });
  expect([tally.converted, ...listCauses(tally)]).toEqual([
    1,
    ['Not possible with a plain formula', 'A3'],
    ['Unreliable result', 'A4'],
  ]);
});

test('codes that a formula gives as text are counted as converted', () => {
  const sheets = spreadsheet([['Packed'], ['2000-05-02']]);
  const plainFormula = '=TEXT(MOD(YEAR({0});100)*1000+{0}-DATE(YEAR({0});1;1)+1;"00000")';
  const { tally } = convert(sheets, ['YYDDD'], { output: 'plain', direction: 'toJulian', plainFormula });
  expect([shownDown(sheets, 'B2'), tally.converted]).toEqual([['00123'], 1]);
});

test('formulas that point at other rows after a sort stop the job, which continues once they are cleared', () => {
  const sheets = inSmallSteps(mjdSheet(LONG));
  const sheet = sheets.activeSheet;
  sheets.behaviour.sortedFormulas = 'unchanged';
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD'], { output: 'plain' }));
  sheet.sortDescending(sheet.area(`A2:D${LONG + 1}`), 1);
  expect(() => stepThrough(sheets)).toThrow('Clear the new column and continue');
  sheet.paste('C1', Array(LONG + 1).fill(['']));
  stepThrough(sheets);
  expect(auditMjd(sheets.calculated())).toEqual({ right: LONG, wrong: 0 });
});

test.each([
  ['no formula', ['MJD'], ''],
  ['six columns', ['MJD', 'parts'], '={0}'],
])('a plan with %s is refused before anything is changed', (_, words, plainFormula) => {
  const sheets = spreadsheet([[57533]]);
  const { problem } = request(sheets, 'start', buildJobRequest(sheets, words, { output: 'plain', plainFormula }));
  expect([problem.message, sheets.activeSheet.columns.length]).toEqual([PROBLEMS.noPlainFormula, 26]);
});
