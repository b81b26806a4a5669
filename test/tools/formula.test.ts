// Tests how the stand-in calculates formulas.
import { resultOf, shown, spreadsheet } from '../support/sheets';

const TABLE = [
  [1, 10],
  [2, ''],
];

test.each([
  ['=ARRAYFORMULA(A1:B2)', '1 10|2 '],
  ['=ARRAYFORMULA(A1:A2*{1,100})', '1 100|2 200'],
  ['=ARRAYFORMULA(IF(A1:B2=""; "none"; 10/A1:B2))', '10 1|5 none'],
  ['=QUERY(A1:B2)', '1 10|2 '],
  ['=QUERY(A1:B2; "select *")', '1 10|2 '],
  ['={1,"a";-3,4}', '1 a|-3 4'],
])('%s fills several cells', (formula, expected) => {
  const sheets = spreadsheet(TABLE);
  sheets.activeSheet.paste('D1', [[formula]]);
  expect(
    shown(sheets, 'D1:E2')
      .map((cells) => cells.join(' '))
      .join('|'),
  ).toBe(expected);
});

test('a column inserted inside a spill is filled by it, and a write there breaks the spill', () => {
  const sheets = spreadsheet([['={1,2;3,4}']]);
  sheets.calculated().insertColumnAfter(1);
  expect(shown(sheets, 'A2:C2')).toEqual([['3', '4', '']]);
  sheets.activeSheet.paste('B2', [['mine']]);
  expect(shown(sheets, 'A1:B2').flat()).toEqual(['#REF!', '', '', 'mine']);
});

test.each([
  ['=IF(A1=1; "yes"; 1/0)', 'yes'],
  ['=COUNTIF(A1:B2; 2)-(-1)', 2],
  ['=AND(A1>=1; A2<=1)', false],
  ['=YEAR(DATE(24; 2; 30))&" "&MONTH(DATE(24; 2; 30))&" "&DAY(DATE(24; 2; 30))', '1924 3 1'],
  ['=INT(-1/2)+COLUMN()', 25],
  ['=MOD(-A2; 7)&TEXT(B1; "000")&MID("A1:B2"; 1; 2)', '5010A1'],
  ['=DATE(2016; 5; 25)+1/3', 42515.3333333333],
  ['=ISNUMBER(B2)&ISBLANK(B2)&ISTEXT("007"&B2)', 'FALSETRUETRUE'],
  ['=IF(B1>9; NA(); B1)', 'The formula gives #N/A'],
  ['=1+QUERY(A1; "select A")', 'In the preview, QUERY works only with "select *".'],
  ['=ROUND(JULIANDATE(DATE(2000; 1; A1); "MJD")/7; 1)', 7363.4],
  ['=JULIANDATE(A1, MJD)', 'Unknown range name: MJD. If it is text, write it in quotes: "MJD".'],
  ['=A1:A2+1', 'Use ARRAYFORMULA to apply + to a range.'],
  ['=QUERY(A1:B2; "select A")', 'In the preview, QUERY works only with "select *".'],
])('%s gives %s', (formula, expected) => expect(resultOf(spreadsheet(TABLE), formula)).toBe(expected));

test.each([
  ['adjusted', ['=A1*2', '=A2*2']],
  ['unchanged', ['=A2*2', '=A1*2']],
])('the references of sorted formulas are %s', (sortedFormulas, formulas) => {
  const { activeSheet: sheet } = spreadsheet(
    [
      [1, '=A1*2'],
      [2, '=A2*2'],
    ],
    { sortedFormulas },
  );
  sheet.sortDescending(sheet.area('A1:B2'), 1);
  expect([1, 2].map((row) => sheet.column(2).formulas.get(row))).toEqual(formulas);
});

describe('formulas that mix dates, built-in functions and custom functions', () => {
  // A2 is 29 February 2024 as a code, B2 is 5 March 2024, and C2 is a time. 4 July 1776 was a Thursday.
  const ROWS = [[], [24060, '2024-03-05', '06:00', '1776-07-04']];

  beforeEach(() => jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2024, 2, 10, 17)));
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ['=GREGORIANDATE(A2, "YYDDD")+30', '2024-03-30'],
    ['=30+B2', '2024-04-04'],
    ['=B2-5', '2024-02-29'],
    ['=B2-GREGORIANDATE(A2, "YYDDD")', '5'],
    ['=TODAY()-GREGORIANDATE(A2, "YYDDD")', '10'],
    ['=GREGORIANDATE(A2, "YYDDD")+30-TODAY()', '20'],
    ['=TODAY()+1', '3/11/2024'],
    ['=B2+C2', '3/5/2024 6:00:00'],
    ['=B2+TIME(14, 30, 0)', '3/5/2024 14:30:00'],
    ['=C2*24', '6'],
    ['=DATE(2024, 2, 29)', '2/29/2024'],
    ['=DATE(2024, 3, 1)-DATE(2024, 2, 1)', '29'],
    ['=EDATE(GREGORIANDATE(A2, "YYDDD"), 12)', '2/28/2025'],
    ['=IF(A2="", "", B2+1)', '2024-03-06'],
    ['=IF(B2<TODAY(), 1, 0)', '1'],
    ['=MAX(B2:B9)', '2024-03-05'],
    ['=ARRAYFORMULA(GREGORIANDATE(A2:A3, "YYDDD")+1)', '2024-03-01'],
    ['=LET(packed, GREGORIANDATE(A2, "YYDDD"), packed+1)', '2024-03-01'],
    ['=JULIANDATE(GREGORIANDATE(A2, "YYDDD")-60, "YYDDD")', '23365'],
    ['="L"&JULIANDATE(TODAY(), "YYDDD")&"-"&TEXT(7, "00")', 'L24070-07'],
    ['="Day "&B2', 'Day 45356'],
    ['=TEXT(GREGORIANDATE(A2, "YYDDD"), "dddd d mmmm yyyy")', 'Thursday 29 February 2024'],
    ['=TEXT("2024-02-29", "ddd")', 'Thu'],
    ['=TEXT(1/0, "ddd")', '#DIV/0!'],
    ['=TEXT(D2, "dddd")', 'Thursday'],
    ['=WEEKDAY(D2)&" "&WEEKDAY(D2, 2)&" "&WEEKDAY("2024-02-29")', '5 4 5'],
    ['=YEAR(D2)&" "&MONTH(D2)&" "&DAY(D2)&" "&HOUR(D2+C2)', '1776 7 4 6'],
    ['=YEAR(0)&" "&MONTH(0)&" "&DAY(0)', '1899 12 30'],
    ['=DAYS(D2+3, D2)', '3'],
    ['=TO_DATE(45351)', '2/29/2024'],
    ['=TO_PURE_NUMBER(B2)', '45356'],
    ['=TO_TEXT(B2)&ISDATE(B2)&ISDATE(A2)', '2024-03-05TRUEFALSE'],
  ])('%s shows %s', (formula, expected) => {
    const sheets = spreadsheet(ROWS);
    sheets.activeSheet.paste('F2', [[formula]]);
    expect(shown(sheets, 'F2')).toEqual([[expected]]);
  });
});
