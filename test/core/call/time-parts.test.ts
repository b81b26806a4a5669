// The hour, the minute and the second can be given as separate values beside a Julian value.
import { gregorianDate, UTC } from '../../../src/core';
import { writeFormulaCall, createRowConverter, type Recipe } from '../../../src/table';

const column = (...cells) => cells.map((cell) => [cell]);
const failure = (words) => expect.stringMatching(new RegExp(`^#ERROR: .*${words}`));

test.each([
  [[60, 'DOY', 2024, 14, 30], '14:30:00.000'],
  [[60, 'DOY', 2024, '14', '05', '09.5'], '14:05:09.500'],
  [[60, 'DOY', 2024, 14, ''], '14:00:00.000'],
  [[60, 'DOY', 2024, 14, '', 15], '14:00:15.000'],
  [[60, 'DOY', '', 2024, 14, 30, '', ''], '14:30:00.000'],
  [[60, 'DOY', 2024, 0, 0, 0], '00:00:00.000'],
  [[60, 'DOY', 24, 0, 24, 'short year'], '00:24:00.000'],
  [[59, 'DOY', 2024, 24, 0], '00:00:00.000'],
  [[60369, 'MJD', 14, 14, 14], '14:14:14.000'],
  [[2460369.5, 14, 30.5], '14:30:30.000'],
  [[24060, 'YYDDD', '', 14, 0], '14:00:00.000'],
  [[24060, 'YYDDD', null, 14, 14], '14:14:00.000'],
  [[24060, 'YYDDD', '', 14, ''], '14:00:00.000'],
  [[24060, 'YYDDD', 2030, 14, 30], '14:30:00.000'],
  [[124060, 'JDE', 14, 30, 37, 'TAI'], '14:30:00.000'],
  // These are a year and one time, among blank options and repeats of the year.
  [[60, 'DOY', 2024, '', 0.5], '12:00:00.000'],
  [[60, 'DOY', 2024, 0.5, ''], '12:00:00.000'],
  [[60, 'DOY', 2024, 2024, 0], '00:00:00.000'],
  [[60, 'DOY', 24, 24, 0.5, 'short year'], '12:00:00.000'],
  [[24060, 'YYDDD', '', 2030, 0], '00:00:00.000'],
  [[24060, 'YYDDD', '', 24, '6:00', 'short year'], '06:00:00.000'],
  [[60369, 'MJD', 0.25, 0.25], '06:00:00.000'],
])('%j is 29 February 2024 at %s', (args, time) => {
  expect(gregorianDate(...args, 'iso')).toBe(`2024-02-29T${time}Z`);
});

test.each([
  [[60, 'DOY', 2024, 14], 'give the unit of the time'],
  [[60, 'DOY', 2024, 14, 60], 'no minute 60'],
  [[60, 'DOY', 2024, 14.5, 30], 'the hour has a fraction'],
  [[60, 'DOY', 2024, '', 14, 30], 'the hour is blank'],
  [[60, 'DOY', '', 14, 0], 'no year is given'],
  [[60, 'DOY', 2024, 14, 30, 'hours'], 'one value too many'],
  [[60, 'DOY', 2024, 14, 30, 15, 1], 'too many'],
  [[24060, 'YYDDD', '', 25, 0], 'no hour 25'],
  [[24060, 'YYDDD', 14, 30], 'put the year before it'],
  [[24060, 'YYDDD', 14, 20, 15], 'put the year before it'],
  [[60369.5, 'MJD', 14, 30], 'already has a time of day'],
])('%j is refused: %s', (args, message) => expect(() => gregorianDate(...args)).toThrow(message));

test('in ranges of hours and minutes, a bad or blank row does not affect the others', () => {
  const [hours, minutes] = [column(14, 0, '', '', 99, '#N/A'), column(0, 5, '', 30, 0, 0)];
  expect(gregorianDate(24060, 'YYDDD', '', hours, minutes, 'iso').flat()).toEqual([
    ...['2024-02-29T14:00:00.000Z', '2024-02-29T00:05:00.000Z', '2024-02-29'],
    ...[failure('hour is blank'), failure('no hour 99'), '#N/A'],
  ]);
});

test('second 60 is a leap second', () => {
  expect(gregorianDate(366, 'DOY', 2016, 23, 59, 60, 'iso')).toBe('2016-12-31T23:59:60.000Z');
});

test.each([
  [['DOY'], ['value', 'year', 'hour', 'minute'], [60, 2024, 18, 0], 'A; "DOY"; B; C; D'],
  [['YYDDD'], ['value', 'hour', 'minute'], [24060, 18, ''], 'A; "YYDDD"; 2049; B; C'],
  [['MJD'], ['value', 'hour', 'minute', 'second'], [60369, 18, 0, 0], 'A; "MJD"; B; C; D'],
])('the sidebar converts %j with the columns %j as its formula does', (words, roles, cells, args) => {
  const recipe = { direction: 'toDate', words, roles } as Recipe;
  const host = { cellZone: () => UTC, localZone: () => UTC, namedZone: () => undefined };
  expect(createRowConverter(recipe, host, () => undefined).convert(cells)).toBe(45351.75);
  expect(writeFormulaCall(recipe, [...'ABCD'].slice(0, roles.length))).toBe(`GREGORIANDATE(${args})`);
});
