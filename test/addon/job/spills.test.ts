// A source column can be part of a spill, which is the range that one formula fills. No column may be inserted there.
import { NOTES, PROBLEMS } from '../../../src/addon/problems';
import { findSpillEnds } from '../../../src/addon/job/spill';
import { convert, markerCount, shown, shownDown, spreadsheet, undo } from '../../support/sheets';

const DATA = [
  ['Id', 'MJD', 'Sent', 'Note'],
  [1, 57533, 51544, 'a'],
  [2, 57534, 51545, 'b'],
];

/** The formula in A1 takes its cells from P1:S3. Column E is the user's own. */
function spilled(formula, behaviour = {}) {
  const sheets = spreadsheet([[formula, '', '', '', 'Mine']], behaviour);
  sheets.activeSheet.paste('P1', DATA);
  sheets.activeSheet.select('B2');
  sheets.calculated();
  return sheets;
}

describe.each(['filled', 'leftEmpty'])('where a column inside a spill is %s', (columnInsideSpill) => {
  describe.each(['values', 'live'])('with the output %s', (output) => {
    test.each(['=ARRAYFORMULA(P1:S3)', '=QUERY(P1:S3; "select *")'])('the result goes after %s', (formula) => {
      const sheets = spilled(formula, { columnInsideSpill });
      const before = shown(sheets, 'A1:S3');
      expect(convert(sheets, ['MJD'], { output }).notes).toEqual([NOTES.afterSpill]);
      expect(shown(sheets, 'A1:F2')).toEqual([
        ['Id', 'MJD', 'Sent', 'Note', 'MJD (date)', 'Mine'],
        ['1', '57533', '51544', 'a', '2016-05-25', ''],
      ]);
      expect([undo(sheets), shown(sheets, 'A1:S3'), markerCount(sheets.activeSheet)]).toEqual(['undone', before, 0]);
    });

    test('a spill that the formula does not reveal is left undamaged', () => {
      // Nothing in this formula's text says that it spills.
      const sheets = spilled('=IF(TRUE; P1:S3)', { columnInsideSpill });
      const before = shown(sheets, 'A1:S3');
      const message = columnInsideSpill === 'filled' ? PROBLEMS.inSpill : PROBLEMS.tableChanged;
      expect(() => convert(sheets, ['MJD'], { output })).toThrow(message);
      expect([shown(sheets, 'A1:S3'), sheets.documentProperties.size]).toEqual([before, 0]);
    });
  });
});

test('two results after one spill are in the order of their sources', () => {
  const sheets = spilled('=QUERY(P1:S3)');
  sheets.activeSheet.select('B:C');
  convert(sheets, ['MJD']);
  expect(shown(sheets, 'D1:G1')).toEqual([['Note', 'MJD (date)', 'Sent (date)', 'Mine']]);
});

test("a source that is a spill's last column has its result beside it", () => {
  const sheets = spilled('=ARRAYFORMULA(P1:Q3)');
  expect([convert(sheets, ['MJD']).notes, shownDown(sheets, 'C2')]).toEqual([[], ['2016-05-25']]);
});

// The stand-in cannot calculate these formulas, so their cells are given: A to D are filled, E is empty and F is filled.
test.each([
  ['=IMPORTDATA("https://example.com/a.csv")', 4],
  ['=IMPORTHTML(Z1, "table", 1)', 4],
  ['=QUERY(Data!A:Z, "select A, C, D, F")', 4],
  ['=QUERY(Observations)', 4],
  ['=ARRAYFORMULA(SPLIT(Raw!A1:A, ","))', 4],
  ['={Data!A:B, Data!F:G}', 4],
  ['=IFERROR(SORT(Data!$A$1:$C, 2, TRUE))', 3],
  ["=FILTER('Raw data'!C1:G, 'Raw data'!A1:A > 0)", 5],
  ['=IMPORTRANGE("1aB-c", "Data!A:ZZ")', 8],
  ['=ARRAYFORMULA(IF(Data!A1:A = "", , Data!B1:B))', 2],
  ['=INDEX(GREGORIANDATE(Z1:Z; "JD"; "parts"); 0; 1)', 2],
  ['=SUM(Data!A1:Z9)', 2],
])('with %s in A1, the result of column B follows column %i', (formula, end) => {
  const range = {
    getFormulas: () => [[formula, '', '', '', '', ''], Array(6).fill('')],
    getValues: () => Array(2).fill([1, 2, 3, 4, '', 6]),
  };
  const sheet = { getRange: () => range, getMaxColumns: () => 8 };
  expect(findSpillEnds({ sheet, lastRow: 2, lastColumn: 6 }, 1, [2])).toEqual([end]);
});
