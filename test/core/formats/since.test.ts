// Counts from any start, such as `days since 1850-01-01`.
import { gregorianDate, julianDate } from '../../../src/core';

test.each([
  [1.5, 'Day since 1850-1-1', '', '1850-01-02T12:00:00.000Z'],
  [-27, 'hours since 2000-01-01T06:00:00+02:00', '', '1999-12-31T01:00:00.000Z'],
  [90, 'minutes since 2000-01-01 12 UTC', '', '2000-01-01T13:30:00.000Z'],
  // The example in the CF conventions.
  [3, 'seconds since 1992-10-8 15:15:42.5 -6:00', '', '1992-10-08T21:15:45.500Z'],
  [3, 'seconds since 1970-1-1 0:00:00 0:00', '', '1970-01-01T00:00:03.000Z'],
  [3, 'milliseconds since 1582-10-15Z', '', '1582-10-15T00:00:00.003Z'],
  [1_709_164_800_123_000, 'microseconds since 1970-01-01', '', '2024-02-29T00:00:00.123Z'],
  [86_400_001e6, 'nanoseconds since 2000-01-01', '', '2000-01-02T00:00:00.001Z'],
  // The year 1 starts two days earlier in the Julian calendar.
  [719_164, 'days since 1-1-1 00:00:0.0', 'mixed', '1970-01-01T00:00:00.000Z'],
  [719_164, 'days since 1-1-1', 'standard', '1970-01-01T00:00:00.000Z'],
  [719_162, 'days since 1-1-1', 'proleptic_gregorian', '1970-01-01T00:00:00.000Z'],
  [2451545, 'days since -4712-01-01 12:00', 'mixed', '2000-01-01T12:00:00.000Z'],
  [1, 'days since 1900-02-29', 'julian calendar', '1900-03-01T00:00:00.000Z (Julian)'],
  [1, 'days since 1752-09-02', 'british', '1752-09-14T00:00:00.000Z'],
  [365 * 2023 + 59, 'days since 0001-01-01', '365_day', '2024-03-01T00:00:00.000Z'],
  [0, 'hours since 2000-03-01 00:00 +02:00', 'noleap', '2000-02-28T22:00:00.000Z'],
])('%d %s %s is %s', (value, word, calendar, iso) => {
  expect(gregorianDate(value, calendar, word, 'iso')).toBe(iso);
  expect(julianDate(iso, word, calendar)).toBe(value);
});

describe('without leap days', () => {
  const options = ['days since 2000-01-01', 'noleap'];

  test('each day of five years follows the one before', () => {
    const days = Array.from({ length: 1827 }, (_, index) => new Date(Date.UTC(2000, 0, index + 1)))
      .filter((date) => !date.toISOString().includes('-02-29'))
      .map((date) => [date]);
    const counts = Array.from({ length: 5 * 365 }, (_, index) => [index]);
    expect(julianDate(days, ...options)).toEqual(counts);
    expect(gregorianDate(counts, ...options)).toEqual(days);
  });

  test('no rounding, time or zone leads to 29 February', () => {
    expect(gregorianDate(59 - 1e-10, ...options, 'iso')).toBe('2000-03-01T00:00:00.000Z');
    expect(gregorianDate(58, ...options, 24, 'hours', 'iso')).toBe('2000-03-01T00:00:00.000Z');
    expect(gregorianDate(59, ...options, 'UTC-6', 'iso')).toBe('2000-02-28T18:00:00.000-06:00');
    expect(julianDate('2000-02-28 18:00', ...options, 'UTC-6')).toBe(59);
    expect(() => julianDate('2000-02-29 18:00', ...options, 'UTC-6')).toThrow('no 29 February');
  });
});

test.each([
  [['days since 2000-02-29', 'noleap'], 'no 29 February'],
  [['days since 1582-10-10', 'standard'], 'this day was skipped'],
  [['days since 2000-01-01 25:00'], 'no hour 25'],
  [['days since 2000-01-01 00:00 EST'], 'not a count'],
  [['days since 2000'], 'not a count'],
  [['constructors since 2000-01-01'], 'not a count'],
  [['days since 2000-01-01', 'all_leap'], 'do not exist'],
  [['days since 2000-01-01', '366_day'], 'do not exist'],
  [['days since 2000-01-01', 'noleap', 'gregorian'], 'both name the calendar'],
  [['SAS', 'standard'], 'NetCDF calendar'],
])('%j fails the whole call: %s', (words, message) => expect(() => gregorianDate([[1]], ...words)).toThrow(message));
