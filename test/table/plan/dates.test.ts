import { GREGORIAN, writeIsoDay } from '../../../src/core';
import { summarizeDates, tryReading, wouldRolloverHelp } from '../../../src/table';
import { makeColumnScope, makeReading } from './hand-made-tables';

test('the summary has the earliest and the latest date, whatever the kind of result', () => {
  const dates = summarizeDates(
    makeReading('JDE', { result: 'text' }),
    makeColumnScope([124061, '', 123365, 0, 123366, 124060]),
  );
  expect(dates).toEqual({
    firstDay: 2_460_310,
    lastDay: 2_460_371,
    outliers: [],
  });
});

test('the summary of ordinary dates ignores their time zone', () => {
  const reading = makeReading('MJD', { direction: 'toJulian', zone: 'Asia/Tokyo' });
  expect(summarizeDates(reading, makeColumnScope(['2016-05-25 01:00', '25/05/2016 23:00']))).toMatchObject({
    firstDay: 2_457_534,
    lastDay: 2_457_534,
  });
});

test('the summary has no dates if no row converts', () => {
  expect(summarizeDates(makeReading('DOY'), makeColumnScope([60, 61]))).toEqual({
    outliers: [],
  });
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
])('dates far from the rest: %s', (_, values, outliers) => {
  expect(
    summarizeDates(makeReading('JDE'), makeColumnScope(values)).outliers.map(({ row, day }) => [
      row,
      writeIsoDay(day, GREGORIAN),
    ]),
  ).toEqual(outliers);
});

test.each([
  [[364, 365, 369], true],
  [[364, 365], false],
  [[364, 'soon'], false],
  [[15, 128, 399, 189], false],
  [[300, 400, 420, 440], true],
])('for the days %j, whether rollover is offered is %s', (values, helps) => {
  expect(wouldRolloverHelp(tryReading(makeReading('DOY', { year: 2023 }), makeColumnScope(values)))).toBe(helps);
});

test.each([
  [
    'however many they are',
    [0, 21273, 0, 21283, 0, '0'],
    [
      [2, true],
      [4, true],
      [6, true],
      [7, true],
    ],
  ],
  ['among dates that are spread out', [7000, 0, 15000, 23000], [[3, true]]],
  [
    'together with another outlier',
    [0, 0, 21273, 21283, 21290, 91300],
    [
      [2, true],
      [3, true],
      [7, false],
    ],
  ],
  ['unless the count starts with them', [0, 0, 1, 2, 400], []],
  ['unless there is nothing else', [0, 0, 0], []],
])('zeros in a count are far from the rest %s', (_, values, expected) => {
  const { outliers } = summarizeDates(makeReading('SAS'), makeColumnScope(values));
  expect(outliers.map(({ row, isZero }) => [row, isZero])).toEqual(expected);
});
