// These tests show that we do not have the faults that other converters are known for.
// A day lost across summer time is in addon/formulas.test.ts too.
import { gregorianDate, julianDate } from '../../src/core';

test('a Julian Date starts at noon, and a Modified Julian Date at midnight', () => {
  expect([julianDate('2000-01-01'), julianDate('2000-01-01 12:00'), julianDate('2000-01-01', 'MJD')]).toEqual([
    2451544.5, 2451545, 51544,
  ]);
});

test('rounding never gives second 60, hour 24 or the wrong day', () => {
  const justBefore2017 = 2457754.5 - 1e-9;
  expect(gregorianDate(justBefore2017, 'iso')).toBe('2017-01-01T00:00:00.000Z');
  expect(gregorianDate(justBefore2017, 'parts')).toEqual([[2017, 1, 1, 0, 0, 0]]);
  expect(gregorianDate(2457754.5 - 0.04 / 86_400, 'text')).toBe('January 1, 2017 00:00:00.0 UT');
  expect(julianDate('2016-12-31T23:59:59.9999', 'TLE')).toBe('17001.00000000');
});

test('no second of a day is lost by cutting off a fraction', () => {
  const jds = Array.from({ length: 86_400 }, (_, second) => [2457533.5 + second / 86_400]);
  const right = gregorianDate(jds).filter(([date], second) => date.getTime() === Date.UTC(2016, 4, 25, 0, 0, second));
  expect(right.length).toBe(86_400);
});

test('a negative Julian Date has the right day and time', () => {
  expect(gregorianDate(-0.75, 'julian calendar', 'iso')).toBe('-4713-12-31T18:00:00.000Z (Julian)');
  expect(julianDate(-4713, 12, 31, 18, 'julian calendar')).toBe(-0.75);
});

test('the years 0 to 99 are not read as 1900 to 1999', () => {
  const expected = Date.parse('0070-08-30') / 1000;
  expect([julianDate(70, 8, 30, 'Unix'), julianDate('0070-08-30', 'Unix')]).toEqual([expected, expected]);
  expect(gregorianDate(expected, 'Unix', 'text')).toBe('August 30, 70 CE 00:00:00.0 UT (Gregorian)');
});

test('1900 is not a leap year', () => {
  expect(() => julianDate('1900-02-29')).toThrow('February 1900 has no day 29');
  expect([julianDate(60, 'YYYYDDD'), julianDate(61, 'YYYYDDD')]).toEqual([1900059, 1900060]);
  expect(gregorianDate(60, 'JDE', 'iso')).toBe('1900-03-01');
});

test('day 366 exists only in a leap year', () => {
  expect(gregorianDate(100366, 'JDE', 'iso')).toBe('2000-12-31');
  for (const code of [123366, 200366]) expect(() => gregorianDate(code, 'JDE')).toThrow('has no day 366');
});

test('zeros that a number has lost are put back', () => {
  expect(gregorianDate(123, 'YYDDD', 'iso')).toBe('2000-05-02');
  expect(gregorianDate(88.13, 'YY.DDD', 'iso')).toBe('1988-05-09');
  expect(gregorianDate(924, 'DDDYY', 'iso')).toBe('2024-01-09');
  expect(julianDate('2000-05-02', 'YYDDD')).toBe('00123');
});

test('no day is lost when summer time starts or ends', () => {
  const days = Array.from({ length: 366 }, (_, index) => [new Date(Date.UTC(2024, 0, index + 1))]);
  expect(julianDate(days, 'DOY').flat()).toEqual(days.map((_, index) => index + 1));
  expect(julianDate('2024-03-11', 'America/New_York') - julianDate('2024-03-10', 'America/New_York')).toBeCloseTo(
    23 / 24,
    8,
  );
});
