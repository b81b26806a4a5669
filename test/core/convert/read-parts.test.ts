import { julianDate } from '../../../src/core';

const read = (...args) => new Date(Math.round(julianDate(...args, 'Unix ms'))).toISOString();

test.each([
  [['14:30'], '14:30'],
  [['2:30 pm'], '14:30'],
  [['10:30-04:00'], '14:30'],
  [[new Date('1899-12-30T14:30Z')], '14:30'],
  [[915, 'hhmm'], '09:15'],
  [[143000, 'hhmmss'], '14:30'],
  [[600, 'seconds'], '00:10'],
  [['', 'hhmm'], '00:00'],
  [[14], '14:00'],
  [['14.5'], '14:30'],
])('%j after year, month and day is %s', (rest, time) => {
  expect(read(2016, 5, 25, ...rest)).toBe(`2016-05-25T${time}:00.000Z`);
});

test('a blank in a column of times leaves the day alone', () => {
  expect(julianDate(2016, 5, 25, [[1800], ['']], 'hhmm')).toEqual([[2457534.25], [2457533.5]]);
});

test.each([
  [[2016, 5, 25, 14, 30, 'hhmm'], /"hhmm"/],
  [[2016, 5, 25, '14:30', 5], /hour is not a number/],
  [[2016, 5, 25.5, '14:30'], /day has a fraction/],
])('%j is refused', (args, message) => expect(() => read(...args)).toThrow(message));

test('"short year" puts 0 to 99 in 1950 to 2049', () => {
  const years = [0, 49, 50, 99, 100, 2016].map((year) => read(year, 1, 1, 'short year').slice(0, 4));
  expect(years).toEqual(['2000', '2049', '1950', '1999', '0100', '2016']);
  expect(read(24, 1, 1)).toMatch(/^0024/);
});

describe('a dual year in the year cell', () => {
  // George Washington was born on 11 February 1731/2, which is 22 February 1732 in the Gregorian calendar.
  test.each([[['1731/2', 2, 11]], [['1731/32', 'Feb', 11]], [['1731/1732', 2, 11, 'british', 'lady day']]])(
    '%j is in the Julian calendar',
    (args) => expect(read(...args)).toBe('1732-02-22T00:00:00.000Z'),
  );

  test('keeps its time', () => expect(read('1731/2', 2, 11, 10, 30)).toBe('1732-02-22T10:30:00.000Z'));

  test.each([
    [['1731/2', 3, 25], /only from 1 January to 24 March/],
    [['1731/3', 2, 11], /two years in a row/],
    [['2016/17', 2, 11], /year is not a number/],
  ])('%j is refused', (args, message) => expect(() => read(...args)).toThrow(message));
});
