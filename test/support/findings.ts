// Helpers for the tests of the detection. Each test gives a small table, and says what should be found in one column. A
// formula is written in short form: `G(B, DOY, A)` stands for `GREGORIANDATE(B2:B, "DOY", A2:A)`, and `J` for
// JULIANDATE.
import { found } from './tables';

/** The column is sure to have this formula. If `date` is given, one of its rows must convert to that date. */
export function sure(formula, date?) {
  const expected = { state: 'sure', formula };
  return date ? { ...expected, dates: expect.arrayContaining([date]) } : expected;
}

/** The column asks, and these formulas are among its readings. */
export const asks = (...formulas) => ({ state: 'asks', formulas: expect.arrayContaining(formulas) });
/** The column asks, and this formula is its first reading. */
export const asksFirst = (formula) => ({ state: 'asks', formula });
export const NONE = { state: 'none', readings: [] };
export const NOT_SURE = { state: expect.not.stringMatching('sure') };

export function expectFinding(csv, letter, expected) {
  expect(found(csv, letter)).toMatchObject(expected);
}

/**
 * The body of a `test.each` whose cases are a title, a table, a column's letter and what is expected of that column.
 */
export const check = (_title, csv, letter, expected) => expectFinding(csv, letter, expected);

/** Builds `count` rows of CSV text. `makeRow` is given the index of each row. */
export const makeRows = (count, makeRow) => Array.from({ length: count }, (_, index) => makeRow(index)).join('|');

const DAYS_OF_2015 = [10, 50, 90, 130, 170, 210, 250, 290, 330, 360];

/**
 * Builds ten rows for days throughout 2015. `makeRow` is given the day of the year, the ISO date and the index of each.
 */
export function makeRowsOf2015(makeRow) {
  const toIsoDate = (day) => new Date(Date.UTC(2015, 0, day)).toISOString().slice(0, 10);
  return DAYS_OF_2015.map((day, index) => makeRow(day, toIsoDate(day), index)).join('|');
}
