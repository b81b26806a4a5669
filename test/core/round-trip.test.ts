// Each value that a format writes is read back as the same date.
import fc from 'fast-check';
import { gregorianDate, julianDate } from '../../src/core';
import { getFormat, listFormats } from '../../src/core';

const DAY = 864e5;
const CALENDARS = ['gregorian', 'julian calendar', 'mixed', 'british', 'mixed 1918-02-14'];
const instants = (from, to) =>
  fc.integer({ min: new Date(0).setUTCFullYear(from), max: new Date(0).setUTCFullYear(to) });
const calendars = fc.constantFrom(...CALENDARS);
const zones = fc.constantFrom('', '+05:45', 'America/New_York', 'Australia/Lord_Howe', 'Africa/Monrovia');

const NOT_IN_TABLE = [
  'hours since 1900-01-01 06:00 +02:00',
  'minutes since 2100-1-1',
  'BJD-2450000',
  'YYYY.DDD.HH:MM:SS',
];
const timedFormats = [...listFormats(), ...NOT_IN_TABLE.map(getFormat)].filter(({ wholeDay }) => !wholeDay);

test.each(timedFormats)(
  '$word keeps the time',
  ({ word, separateYear: year, starPosition: position, msPerUnit: unitMs }) => {
    // A format that does not count a unit, such as a layout with a time, holds only whole seconds.
    const step = unitMs ? 1 : 1000;
    const star = position ? '84.2912 -80.4691' : '';
    const scales = fc.constantFrom('', 'TAI', 'TT', 'TDB', 'GPS', 'UT1=0.3');
    fc.assert(
      fc.property(instants(1972, 2056), scales, (instant, anyScale) => {
        const date = new Date(instant - (instant % step));
        const scale = unitMs ? anyScale : '';
        const value = julianDate(date, word, scale, star);
        const itsYear = year === 'needed' ? Math.floor(julianDate(date, 'decimal year', scale)) : '';
        expect(gregorianDate(value, word, itsYear, scale, star)).toEqual(date);
      }),
    );
  },
);

const SEPARATED = [...'.-/:_ '].flatMap((separator) =>
  ['YYYY_DDD', 'YY_DDD', 'Y_DDD', 'DDD_YYYY', 'DDD_YY', 'DDD_Y'].map((layout) => layout.replace('_', separator)),
);
const wholeDayFormats = listFormats().filter(({ wholeDay }) => wholeDay);

test.each([...wholeDayFormats.map(({ word }) => word), ...SEPARATED])(
  '%s keeps the day, in every calendar, with or without its zeros',
  (word) => {
    fc.assert(
      fc.property(instants(word === 'Minguo' ? 1913 : 1901, 2899), calendars, (instant, calendar) => {
        const serial = Math.floor(instant / DAY) + 25_569;
        const code = julianDate(serial, word, calendar);
        const [[year, month]] = gregorianDate(serial, 'JD-2415018.5', calendar, 'parts');
        const itsYear = word === 'water day' && month > 9 ? year + 1 : year;
        const options = [word, calendar, 'serial', getFormat(word).separateYear ? itsYear : ''];
        for (const stored of [code, Number(code) || code]) expect(gregorianDate(stored, ...options)).toBe(serial);
      }),
      { numRuns: 100 },
    );
  },
);

describe.each(CALENDARS)('in the calendar "%s"', (calendar) => {
  const anyTime = fc.oneof(instants(-99_000, 99_000), instants(-100, 2100), instants(1582, 1583), instants(1752, 1753));

  test.each([
    ['iso', 1],
    ['text', 100],
  ])('%s is read back with no option', (kind, step) => {
    fc.assert(
      fc.property(anyTime, zones, (instant, zone) => {
        const written = gregorianDate(instant, 'Unix ms', calendar, zone, kind);
        expect(julianDate(written, 'Unix ms')).toBe(Math.round(instant / step) * step + 0);
      }),
    );
  });

  test('dates and parts are read back', () => {
    fc.assert(
      fc.property(anyTime, (instant) => {
        const [parts] = gregorianDate(instant, 'Unix ms', calendar, 'parts');
        expect(Math.round(julianDate(...parts, 'Unix ms', calendar))).toBe(instant);
        expect(julianDate(gregorianDate(instant, 'Unix ms', calendar), 'Unix ms', calendar)).toBe(instant);
      }),
    );
  });

  test('serial numbers are read back', () => {
    fc.assert(
      fc.property(instants(-4000, 8000), (instant) => {
        const serial = gregorianDate(instant, 'Unix ms', calendar, 'serial');
        expect(Math.abs(julianDate(serial, 'Unix ms', calendar) - instant)).toBeLessThan(0.1);
      }),
    );
  });
});

test("ISO text is JavaScript's own, and a JD cut to the 15 digits of Sheets keeps its millisecond", () => {
  fc.assert(
    fc.property(instants(0, 9999), (instant) => {
      const iso = new Date(instant).toISOString();
      expect(gregorianDate(Number(julianDate(iso).toPrecision(15)), 'JD', 'iso')).toBe(iso);
    }),
  );
});
