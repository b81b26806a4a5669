import { summarizeDates, tryReading, wouldRolloverHelp } from '../../../src/table';
import { columnOf, readingOf } from './tables';

test('the span runs from the earliest to the latest date, whatever the kind of result', () => {
  const dates = summarizeDates(readingOf('JDE', { result: 'text' }), columnOf([124061, '', 123365, 0, 123366, 124060]));
  expect(dates).toEqual({
    ends: ['2023-12-31', '2024-03-01'],
    firstDay: 2_460_310,
    lastDay: 2_460_371,
    failureCount: 1,
    outliers: [],
  });
});

test('ordinary dates span the days as they are written', () => {
  const reading = readingOf('MJD', { direction: 'toJulian', zone: 'Asia/Tokyo' });
  expect(summarizeDates(reading, columnOf(['2016-05-25 01:00', '25/05/2016 23:00'])).ends).toEqual(['2016-05-25']);
});

test('there is no span where no value fits', () => {
  expect(summarizeDates(readingOf('DOY'), columnOf([60, 61]))).toEqual({ ends: [], failureCount: 2, outliers: [] });
});

test.each([
  ['a code that lost its first digit', [124060, 124061, 24064, 124200], [[4, '1924-03-04']]],
  [
    'two among many',
    [...Array(50).fill(124060), 24064, 174001],
    [
      [52, '1924-03-04'],
      [53, '2074-01-01'],
    ],
  ],
  ['dates that are spread out', [70001, 85001, 100001, 124001], []],
  ['a gap of a few years', [124060, 124061, 124062, 121001], []],
  ['two groups', [124060, 124061, 24060, 24061], []],
  ['two rows', [124060, 24064], []],
])('dates far from the rest: %s', (_, values, strays) => {
  expect(summarizeDates(readingOf('JDE'), columnOf(values)).outliers.map(({ row, date }) => [row, date])).toEqual(
    strays,
  );
});

test.each([
  [[364, 365, 369], true],
  [[364, 365], false],
  [[364, 'soon'], false],
  [[15, 128, 399, 189], false],
  [[300, 400, 420, 440], true],
])('rollover for the days %j: %s', (values, helps) => {
  expect(wouldRolloverHelp(tryReading(readingOf('DOY', { year: 2023 }), columnOf(values)))).toBe(helps);
});
