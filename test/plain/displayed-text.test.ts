// It is not known whether functions such as MID and LEN see a number's value, or the text that its cell displays.
// A plain formula must give the same result either way.
import { plainFormula } from '../../src';
import { resultOf, spreadsheet } from '../support/sheets';
import { CONVERSION_CASES } from './cases';

/** The serial number of 29 February 2024. */
const LEAP_DAY = 45_351;

describe.each(['value', 'displayedText'])('where text functions see the %s of a number', (numberInTextFunction) => {
  test.each([
    [['YYDDD', 'at 3'], [9_924_060], '#,##0.00', LEAP_DAY],
    [['??YYDDD?'], [99_240_607], '#,##0', LEAP_DAY],
    [['YYDDDHH'], [406_006], '00000000', LEAP_DAY - 7305 + 0.25],
    [['YYDDDHH.MM'], [406_006], '00000000', LEAP_DAY - 7305 + 0.25],
    [['JDE'], [124_060], ';;;', LEAP_DAY],
    [['JDE', 'hhmm'], [124_060, 600], '00":"00', LEAP_DAY + 0.25],
  ])('%j of %j in the number format %s is right', (options, row, numberFormat, expected) => {
    const sheets = spreadsheet([row], { numberInTextFunction });
    sheets.activeSheet.column(row.length).format = numberFormat;
    const formula = plainFormula({ of: 'GREGORIANDATE', cells: ['A1', 'B1'].slice(0, row.length), options });
    // TEXT keeps the stand-in from returning the result as a date.
    expect(Number(resultOf(sheets, `=TEXT(${formula.slice(1)},"0.00")`))).toBe(expected);
  });
});

test('no formula passes a cell directly to a text function', () => {
  const formulas = CONVERSION_CASES.map(({ of, options, usual }) =>
    plainFormula({ of, options, cells: ['A2', 'B2', 'C2', 'D2', 'E2', 'F2'].slice(0, usual[0].length) }),
  );
  const directCell = /(?:(?:LEFT|RIGHT|MID|LEN|TRIM|SUBSTITUTE)\(|FIND\("[^"]*",)[A-F]2[,)]/;
  expect(formulas.length).toBeGreaterThan(330);
  expect(formulas.filter((formula) => directCell.test(formula))).toEqual([]);
});
