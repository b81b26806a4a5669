// Which of GREGORIANDATE's values is the year and which is the time, and how each is read.
import { gregorianDate, julianDate } from '../../../src/core';

const HALF_PAST_TWO = new Date('1899-12-30T14:30Z');
const column = (...cells) => cells.map((cell) => [cell]);
const failure = (words) => expect.stringMatching(new RegExp(`^#ERROR: .*${words}`));

test.each(
  [
    [124060, 'JDE', HALF_PAST_TWO],
    [124060, 'JDE', '2:30 pm'],
    [124060, 'JDE', '16:30+02:00'],
    [124060, 'JDE', 14.5 / 24],
    [124060, 'JDE', 1430, 'hhmm'],
    [124060, 'hhmmss', '143000', 'JDE'],
    [124060, 'JDE', 14.5, 'hours'],
    [124060, 'JDE', 52_200, 'seconds'],
    [124060, 'JDE', '14:30', 'hhmm'],
    [124060, 'JDE', '14:30:37', 'TAI'],
    [124060, 'JDE', '', 1430, 'hhmm', ''],
    [2460369.5, 1430, 'hhmm'],
    ['2024-060', '14:30'],
    ['L24060A1', 'YYDDD', '14:30'],
    [24060, 'YYDDD', HALF_PAST_TWO],
    [24060, 'YYDDD', 1430, 'hhmm'],
    [24060, 'YYDDD', '', 1430, 'hhmm'],
    [24060, 'YYDDD', 2030, 14.5 / 24],
    [60, 'DOY', '', 2024, 2024, '14:30'],
    [60, 'DOY', '', 2024, 1430, 'hhmm'],
    [60, 'DOY', new Date('2024-12-31'), '14:30'],
    [60, 'DOY', '03/04/2024', '14:30'],
    [60, 'DOY', '20241231', '14:30'],
    [60, 'DOY', '24', '14:30', 'short year'],
    [152, 'water day', '2 October 2023', '14:30'],
    [425, 'DOY', 2023, '14:30', 'rollover'],
    ['16 February 2024', 'old style', '14:30'],
  ].map((args) => [args]),
)('%j is 14:30 on 29 February 2024', (args) => {
  expect(gregorianDate(...args, 'iso')).toBe('2024-02-29T14:30:00.000Z');
});

test('a time in a named unit may lack its leading zeros, and may be as late as 24:00', () => {
  expect(
    gregorianDate(2024060, 'YYYYDDD', column(0, 5, 915, 2400, 2401, 960, -1, '#N/A'), 'hhmm', 'iso').flat(),
  ).toEqual([
    '2024-02-29T00:00:00.000Z',
    '2024-02-29T00:05:00.000Z',
    '2024-02-29T09:15:00.000Z',
    '2024-03-01T00:00:00.000Z',
    failure('no hour 24'),
    failure('no minute 60'),
    failure('not a valid time'),
    '#N/A',
  ]);
  expect(gregorianDate(60369, 'MJD', column(24, 24.01), 'hours', 'iso').flat()).toEqual([
    '2024-03-01T00:00:00.000Z',
    failure('Use 0 to 24'),
  ]);
});

test('with the unit of the time named, the time may be the same number as the year', () => {
  expect(gregorianDate(60, 'DOY', 2024, 2024, 'hhmm', 'iso')).toBe('2024-02-29T20:24:00.000Z');
});

test('a zone shifts a day that has a time, but not a day whose time is blank', () => {
  expect(gregorianDate(24060, 'YYDDD', column('01:00', '', null), 'America/New_York', 'iso').flat()).toEqual([
    '2024-02-28T20:00:00.000-05:00',
    '2024-02-29',
    '2024-02-29',
  ]);
  expect(gregorianDate(60, 'DOY', 2024, undefined, 'hhmm', 'TT', 'iso')).toBe('2024-02-29');
  expect(gregorianDate(124060, 'JDE', '', 'America/New_York', 'iso')).toBe('2024-02-29');
  expect(gregorianDate(column(60369, 60369.5), 'MJD', column('', ''), 'UTC-5', 'iso').flat()).toEqual([
    '2024-02-29T00:00:00.000Z',
    '2024-02-29T07:00:00.000-05:00',
  ]);
});

test('a blank option beside a count of days is not taken for a blank time', () => {
  expect(gregorianDate(60369, 'MJD', '', 'UTC-5', 'iso')).toBe('2024-02-28T19:00:00.000-05:00');
});

test('a range that holds one year is read as years, even if it also holds a time', () => {
  expect(gregorianDate(24060, 'YYDDD', column('14:30', 1999), 'iso').flat()).toEqual([
    failure('not a year'),
    '1924-02-29',
  ]);
});

test.each([
  [[2460370, '14:30'], 'already has a time of day'],
  [[124060.5, 'JDE', '14:30'], 'already has a time of day'],
  [[20240600000, 'YYYYDDDHHMM', '14:30'], 'already has a time of day'],
  [['16 February 2024 10:00', 'old style', '14:30'], 'already has a time of day'],
  [[124060, 'JDE', 'hhmm'], 'no time is given'],
  [[124060, 'JDE', 143000], '"hhmmss"'],
  [[60, 'DOY', 2024, 1430], '"hhmm"'],
  [[60, 'DOY', '', 1430, 'hhmm'], 'no year is given'],
  [[60, 'DOY', HALF_PAST_TWO], 'not a year'],
  [[24060, 'YYDDD', 0.5], 'not a year'],
  [[124060, 'JDE', 1, 'hours', 'seconds'], 'both name the unit'],
])('%j is refused: %s', (args, message) => expect(() => gregorianDate(...args)).toThrow(message));

test('"short year" changes only the years 0 to 99', () => {
  expect(gregorianDate(1, 'DOY', column(0, 49, 50, 99, 100), 'short year', 'iso').flat()).toEqual(
    ['2000', '2049', '1950', '1999', '0100'].map((year) => `${year}-01-01`),
  );
  expect(gregorianDate(1, 'DOY', 24, 'iso')).toBe('0024-01-01');
});

test('"rollover" reaches the year before and the year after, and no further', () => {
  const days = column(-365, -364, 0, 366, 731, 732);
  const tooFar = expect.stringMatching(/^#ERROR: .*has no day(?!.*rollover)/);
  const offered = failure('use the option "rollover"');
  expect(gregorianDate(days, 'DOY', 2015, 'rollover', 'iso').flat()).toEqual([
    ...[tooFar, '2014-01-01', '2014-12-31', '2016-01-01', '2016-12-31', tooFar],
  ]);
  expect(gregorianDate(days, 'DOY', 2015).flat()).toEqual([tooFar, offered, offered, offered, offered, tooFar]);
});

test.each([
  [[366, 'decimal DOY', 2015], '2016-01-01T00:00:00.000Z'],
  [[-0.25, 'DOY0', 2015], '2014-12-31T18:00:00.000Z'],
  [[366, 'water day', 2015], '2015-10-01'],
  [[115366, 'JDE'], '2016-01-01'],
  [['15400.5', 'TLE'], '2016-02-04T12:00:00.000Z'],
  [['2015:366:12:00:00'], '2016-01-01T12:00:00.000Z'],
])('%j needs rollover to be %s', (args, iso) => {
  expect(() => gregorianDate(...args)).toThrow('use the option "rollover"');
  expect(gregorianDate(...args, 'rollover', 'iso')).toBe(iso);
});

test('JULIANDATE also takes the unit of a time', () => {
  expect(julianDate('2016-05-25', column(600, '', 2400), 'hhmm', 'MJD').flat()).toEqual([57533.25, 57533, 57534]);
  expect(julianDate('2016-05-25', 'MJD', 'hours', '')).toBe(57533);
  expect(() => julianDate('2016-05-25', 'hours')).toThrow('no time is given');
  expect(() => julianDate(2016, 5, 25, 'hours')).toThrow('no time is given');
});

test('with "british", the option "lady day" does not change the year of an Old Style date from 1752', () => {
  const dates = column('3 February 1751', '3 February 1752');
  expect(gregorianDate(dates, 'old style', 'lady day', 'british', 'iso').flat()).toEqual(
    Array(2).fill('1752-02-03 (Julian)'),
  );
});
