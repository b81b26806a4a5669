import { IANAZone } from 'luxon';
import { gregorianDate, julianDate } from '../../../src/core';
import { intlZone } from '../../../src/core/time/intl-zones';
import { CachedZone } from '../../../src/core/time/zone';

const inUtc = (clock, zone) => new Date(julianDate(clock, 'Unix ms', zone)).toISOString().slice(0, 19);

test.each([
  ['summer time', '2024-07-01 12:00', 'America/New_York', '2024-07-01T16:00:00'],
  ['a repeated hour means the first of the two', '2024-11-03 01:30', 'America/New_York', '2024-11-03T05:30:00'],
  ['the first time after a skipped hour', '2024-03-10 03:00', 'America/New_York', '2024-03-10T07:00:00'],
  ['local mean time', '1858-11-17 00:00', 'America/New_York', '1858-11-17T04:56:02'],
  ['a repeated half hour', '2024-04-07 01:45', 'Australia/Lord_Howe', '2024-04-06T14:45:00'],
  ['one week of summer time', '2000-10-11 12:00', 'America/Boa_Vista', '2000-10-11T15:00:00'],
  ['just after that week', '2000-10-15 12:00', 'America/Boa_Vista', '2000-10-15T16:00:00'],
  ['the day before a skipped day', '2011-12-29 23:59', 'Pacific/Apia', '2011-12-30T09:59:00'],
  ['the day after a skipped day', '2011-12-31 00:00', 'pacific/apia', '2011-12-30T10:00:00'],
  ['summer time far ahead', '9000-07-01 12:00', 'Europe/Paris', '9000-07-01T10:00:00'],
  ['an offset', '2016-05-25 05:30', '+05:30', '2016-05-25T00:00:00'],
  ['UTC-5 is behind UTC', '2016-05-24 19:00', 'UTC-5', '2016-05-25T00:00:00'],
  ["the text's own offset", '2016-05-25T02:00+02:00', 'Asia/Tokyo', '2016-05-25T00:00:00'],
])('%s: %s in %s', (_, clock, zone, utc) => expect(inUtc(clock, zone)).toBe(utc));

test.each([
  ['2024-03-10 02:30', 'America/New_York'],
  ['2024-10-06 02:15', 'Australia/Lord_Howe'],
  ['2000-10-08 00:30', 'America/Boa_Vista'],
  ['2011-12-30 12:00', 'Pacific/Apia'],
])('%s never happened in %s', (clock, zone) => {
  expect(() => julianDate(clock, zone)).toThrow(`the clocks in ${zone} skipped this time`);
});

test('the two occurrences of a repeated hour are told apart by their offsets', () => {
  const instants = [5, 6].map((hour) => [Date.UTC(2024, 10, 3, hour, 30)]);
  expect(gregorianDate(instants, 'Unix ms', 'America/New_York', 'iso')).toEqual([
    ['2024-11-03T01:30:00.000-04:00'],
    ['2024-11-03T01:30:00.000-05:00'],
  ]);
});

test.each([
  'America/Boa_Vista',
  'Africa/Casablanca',
  'Asia/Gaza',
  'Australia/Lord_Howe',
  'Europe/Dublin',
  'Pacific/Apia',
])('cached offsets of %s equal those of luxon, from 1790 to 2600', (name) => {
  const ours = intlZone(name);
  const theirs = IANAZone.create(name);
  const step = 19 * 864e5 + 12_345_000;
  const instants = Array.from({ length: 15_500 }, (_, index) => Date.UTC(1790, 0, 1) + index * step);
  const agreeing = instants.filter((at) => ours.offsetAt(at) === Math.round(theirs.offset(at) * 60) * 1000);
  expect(agreeing.length).toBe(15_500);
});

test('the source of offsets is asked for each interval of days, not for each cell', () => {
  const change = Date.UTC(2024, 2, 10, 7);
  const lookUp = jest.fn((instant) => (instant < change ? -5 : -4) * 36e5);
  const zone = new CachedZone('test', lookUp);
  const offsets = Array.from({ length: 20_000 }, (_, index) => zone.offsetAt(change + (index - 10_000) * 60_000));
  expect(offsets.indexOf(-4 * 36e5)).toBe(10_000);
  expect(lookUp.mock.calls.length).toBeLessThan(30);
});
