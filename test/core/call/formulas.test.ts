// The arguments, the ranges and the kinds of result of the two functions.
import { gregorianDate, julianDate } from '../../../src/core';

const failure = expect.stringMatching(/^#ERROR: Cannot convert/);

test.each([
  [[42515.75], 2457534.25],
  [[20160525], 2457533.5],
  [['2016-05-25', '18:00'], 2457534.25],
  [[42515, 0.75], 2457534.25],
  [[2016, 5, 25.75], 2457534.25],
  [['2016', '5', '25', '18'], 2457534.25],
  [[2016, 'May', 25, '', 22.5], 2457533.515625],
  [['2016-05-25', ' utc ', '', 'mjd', 'MJD'], 57533],
  [['2024-02-29', 'JDE', 'CYYDDD'], 124060],
])('JULIANDATE of %j is %d', (args, expected) => expect(julianDate(...args)).toBe(expected));

test.each([
  [[2457534.25], new Date('2016-05-25T18:00Z')],
  [[2457534.25, 'serial'], 42515.75],
  [[2457534.25, 'parts'], [[2016, 5, 25, 18, 0, 0]]],
  [[2457533.5, 'text', 'America/New_York'], 'May 24, 2016 20:00:00.0 UTC-04:00'],
  [[124060, 'text', 'JDE'], 'February 29, 2024'],
  [[2299237.5], '1582-12-31T00:00:00.000Z'],
  [[5373484.5, 'JD'], '+10000-01-01T00:00:00.000Z'],
  [[2457533.5, 'julian calendar'], '2016-05-12T00:00:00.000Z (Julian)'],
])('GREGORIANDATE of %j is %p', (args, expected) => expect(gregorianDate(...args)).toEqual(expected));

describe('a range', () => {
  test('keeps its shape, its blanks and its errors, and a bad cell does not affect the others', () => {
    const cells = [
      ['2016-05-25', '', ' '],
      ['#N/A', '#ERROR: earlier', null],
      [true, 'soon', 42515],
    ];
    expect(julianDate(cells, 'MJD')).toEqual([
      [57533, '', ''],
      ['#N/A', '#ERROR: earlier', ''],
      [failure, failure, 57533],
    ]);
  });

  test('is paired with other ranges cell by cell, and a single value is used for every row', () => {
    expect(julianDate(2024, [[1], [3], ['']], [[31], [1], ['']], 'DOY')).toEqual([[31], [61], ['']]);
    expect(gregorianDate([[60], [60], [60]], 'DOY', [[2023], [2024], ['']], 'iso')).toEqual([
      ['2023-03-01'],
      ['2024-02-29'],
      [failure],
    ]);
  });

  test('gives six columns of parts for each row, whatever the row holds', () => {
    expect(gregorianDate([[57533], [''], ['soon']], 'MJD', 'parts')).toEqual([
      [2016, 5, 25, 0, 0, 0],
      ['', '', '', '', '', ''],
      [failure, '', '', '', '', ''],
    ]);
  });

  test('with a bad option gives one error, and not one for each cell', () => {
    expect(() => gregorianDate([[1], [2]], 'MDJ')).toThrow('is not an option');
  });

  test('with too many cells is refused before any cell is read', () => {
    const untouchable = new Proxy(Array(2001), { get: (row, key) => (key === 'length' ? row.length : undefined.read) });
    expect(() => julianDate(Array(1000).fill(untouchable))).toThrow('more than 2,000,000 cells');
  });
});
