// A typed time that is a little wrong must not turn a known format into a count from an invented start.
import { findNearMiss, readKnownDate } from '../../../src/table';
import { readScope } from '../../support/tables';
import { search } from './searching';

// As a Modified Julian Date, the first value is 29 February 2024 at 06:00 UTC.
const TABLE = 'X|60369.25|60370.3|60380.7';
const LEAP_DAY = 2_460_370;
const HOUR = 3_600_000;

function findMiss(table, typed, zoneName?) {
  return findNearMiss(readScope(table, zoneName), 1, [{ row: 2, date: readKnownDate(typed, 'en_US') }]);
}

test.each([
  ['in UTC', '2024-02-29 06:05', undefined, { day: LEAP_DAY, ms: 6 * HOUR }, undefined],
  ["in the sheet's zone", '2024-02-28 22:55', 'America/Denver', { day: LEAP_DAY - 1, ms: 23 * HOUR }, 'America/Denver'],
  ['in another zone', '2024-02-29 15:05', undefined, { day: LEAP_DAY, ms: 15 * HOUR }, '+09:00'],
  ['by more than a zone explains', '2024-02-29 06:22', undefined, { day: LEAP_DAY, ms: 6 * HOUR }, undefined],
])(
  'a time that is off %s fits nothing, and the near miss says what the format gives',
  (_, typed, zoneName, date, zone) => {
    expect(search(TABLE, [`A2=${typed}`], { zoneName })).toEqual([]);
    const miss = findMiss(TABLE, typed, zoneName);
    expect([miss.reading.format, miss.reading.words.zone, miss.row, miss.date]).toEqual(['MJD', zone, 2, date]);
  },
);

test('a time typed for a code that holds none is a near miss', () => {
  expect(search('X|124060|124061', ['A2=2024-02-29 14:31'])).toEqual([]);
  expect(findMiss('X|124060|124061', '2024-02-29 14:31')).toMatchObject({ date: { day: LEAP_DAY } });
});

test('a start at an odd time is still found where no known format is near', () => {
  const table = 'X|777.25|778.5';
  expect(search(table, ['A2=2011-10-20 09:17'])[0].workedOutStart.date.ms).toBe(3 * HOUR + 17 * 60_000);
  expect(findMiss(table, '2011-10-20 09:17')).toBeUndefined();
});

test('a date without a time has no near miss', () => {
  expect(findMiss(TABLE, '2024-03-01')).toBeUndefined();
});

test('a start that was calculated from a mistyped time is replaced when the time is corrected', () => {
  const table = 'X|777.25|778.5';
  const [{ reading: currentReading }] = search(table, ['A2=2011-10-20 09:17']);
  const [corrected] = search(table, ['A2=2011-10-20 09:27'], { currentReading });
  expect(corrected.workedOutStart.date.ms).toBe(3 * HOUR + 27 * 60_000);
});
