// Each format of the table, compared with published values and with the manual.
import { readFileSync } from 'node:fs';
import { gregorianDate, julianDate } from '../../../src/core';
import { findFormatByWord } from '../../../src/core/formats/find-format';
import { listFormats } from '../../../src/core/formats/table';
import { fromRoot } from '../../../tools/paths';

const STAR = '84.2912 -80.4691';

// Each count at its published origin, and each code as its letters say.
const KNOWN = [
  ['JD', '2000-01-01T12:00:00.000Z', 2451545],
  ['JDN', '2000-01-01', 2451545],
  ['MJD', '1858-11-17T00:00:00.000Z', 0],
  ['RJD', '1858-11-16T12:00:00.000Z', 0],
  ['TJD', '1968-05-24T00:00:00.000Z', 0],
  ['TJD', '1995-10-10T06:00:00.000Z', 10000.25],
  ['DJD', '1899-12-31T12:00:00.000Z', 0],
  ['CNES', '1950-01-01T00:00:00.000Z', 0],
  ['CCSDS', '1958-01-01T00:00:00.000Z', 0],
  ['J2000', '2000-01-01T12:00:00.000Z', 0],
  ['BKJD', '2009-01-01T12:00:00.000Z', 0, 'UT'],
  ['BTJD', '2014-12-08T12:00:00.000Z', 0, 'UT'],
  ['JD-2450000', '1995-10-09T12:00:00.000Z', 0],
  ['jd - 2400000.5', '2016-05-25T00:00:00.000Z', 57533],
  ['Lilian', '1582-10-15', 1],
  ['RD', '0001-01-01', 1],
  ['Unix', '2001-09-09T01:46:40.000Z', 1e9],
  ['Unix ms', '1969-12-31T23:59:59.999Z', -1],
  ['Julian epoch', '2100-01-01T12:00:00.000Z', 2100],
  ['Besselian epoch', '1949-12-31T22:09:46.862Z', expect.closeTo(1950, 10), 'UT', 1950],
  ['TLE', '1957-10-04T18:00:00.000Z', '57277.75000000'],
  ['TLE', '2056-01-02T00:00:00.000Z', '56002.00000000'],
  ['CYYDDD', '2024-02-29', 124060],
  ['JDE', '1999-12-31', 99365],
  ['YYYYDDD', '2024-12-31', 2024366],
  ['YYDDD', '1950-01-09', '50009'],
  ['YYDDD', '2049-01-09', '49009'],
  ['DDDYY', '2004-02-29', '06004'],
  ['DDDYYYY', '2024-02-29', '0602024'],
  ['YY.DDD', '1988-05-09', '88.130'],
  ['YYYY-DDD', '2024-02-29', '2024-060'],
  ['DDD/YY', '2024-02-29', '060/24'],
  ['DDD:YYYY', '2024-02-29', '060:2024'],
  ['Argo', '1950-01-02T06:00:00.000Z', 1.25],
  ['JULD', '1949-12-31T00:00:00.000Z', -1],
  ['MATLAB', '2000-01-01T00:00:00.000Z', 730486],
  ['datenum', '0000-01-01T12:00:00.000Z', 1.5],
  ['SAS', '1970-01-01T00:00:00.000Z', 3653],
  ['Stata', '1960-01-01T00:00:00.000Z', 0],
  ['SAS datetime', '1970-01-01T00:00:00.000Z', 315619200],
  ['Stata ms', '1970-01-01T00:00:00.001Z', 315619200001],
  ['SPSS', '1970-01-01T00:00:00.000Z', 12219379200],
  ['Clarion', '1801-01-01T00:00:00.000Z', 4],
  ['Pick', '1995-05-18T00:00:00.000Z', 10000],
  ['HOROLOG', '1841-01-01T00:00:00.000Z', '1,0'],
  ['HOROLOG', '1970-01-01T00:01:40.000Z', '47117,100'],
  ['GPS seconds', '2011-09-14T01:46:25.000Z', 1e9],
  ['GPS seconds', '1980-01-07T00:00:00.000Z', 86400, 'UT'],
  ['decimal year', '2023-07-02T12:00:00.000Z', 2023.5],
  ['decimal year', '2024-07-02T00:00:00.000Z', 2024.5],
  ['CYYMMDD', '2024-02-29', 1240229],
  ['CYYMMDD', '1999-12-31', 991231],
  // Taiwan's year 1 is 1912, so its year 100 was 2011.
  ['Minguo', '1912-01-01', '0010101'],
  ['Minguo', '2011-10-10', '1001010'],
  ['YYYYMMDD', '2024-02-29', 20240229],
  ['YYMMDD', '2009-03-04', '090304'],
  ['MMDDYY', '2009-03-04', '030409'],
  ['DDMMYY', '2009-03-04', '040309'],
  ['MMDDYYYY', '2009-03-04', '03042009'],
  ['DDMMYYYY', '2009-03-04', '04032009'],
  ['old style', '1732-02-22', 'February 11, 1732 (Julian)'],
];

const NEEDING_A_YEAR = [
  ['DOY', 2024, '2024-02-29', 60],
  ['DDD', 2023, '2023-03-01', '060'],
  ['YDDD', 2024, '2024-02-29', '4060'],
  ['YDDD', 2024, '2015-03-01', '5060'],
  ['DDDY', 2030, '2024-02-29', '0604'],
  ['YYDDD', 1999, '1924-02-29', '24060'],
  ['MMDD', 1996, '1996-09-21', '0921'],
  ['DDMM', 1996, '1996-09-02', '0209'],
  ['decimal DOY', 2024, '2024-01-01T12:00:00.000Z', 1.5],
  ['DOY0', 2024, '2024-01-01T12:00:00.000Z', 0.5],
  ['water day', 2024, '2023-10-01', 1],
  ['water day', 2024, '2024-09-30', 366],
];

// From astropy's light_travel_time, for 2014-03-08 17:04:51 UTC at the Earth's centre.
const NEEDING_A_STAR = [
  ['HJD', 2456725.211318154],
  ['HJD_UTC', 2456725.211318154],
  ['HJD_TT', 2456725.212095746],
  ['HJD', 2456725.212095746, 'TT'],
  ['hjd - 2450000', 6725.211318154],
  ['BJD', 2456725.212099389],
  ['BJD_TDB', 2456725.212099389, 'TDB'],
  ['BJD_UTC', 2456725.211321779],
  ['BJD', 2456725.211321779, 'UT'],
  ['BJD_TDB-2400000.5', 56724.712099389],
  ['BKJD', 1892.212099389],
  ['BTJD', -274.787900611],
];

test.each(KNOWN.map(([word, iso, value, scale = '', typed = value]) => [word, iso, value, scale, typed]))(
  'in %s, %s is %p',
  (word, iso, value, scale, typed) => {
    expect(julianDate(iso, word, scale)).toEqual(value);
    expect(gregorianDate(typed, word, scale, 'iso')).toBe(iso);
  },
);

test.each(NEEDING_A_YEAR)('in %s with the year %i, %s is %p', (word, year, iso, value) => {
  expect(julianDate(iso, word)).toBe(value);
  expect(gregorianDate(value, word, year, 'iso')).toBe(iso);
});

test.each(NEEDING_A_STAR.map(([word, value, scale = '']) => [word, scale, value]))(
  'in %s %s, the light of a star passes at %d',
  (word, scale, value) => {
    const seen = new Date('2014-03-08T17:04:51Z');
    expect(Math.abs(julianDate(seen, word, STAR, scale) - value) * 86_400).toBeLessThan(0.1);
    expect(Math.abs(gregorianDate(value, STAR, scale, word) - seen)).toBeLessThan(100);
  },
);

test('h:m:s +d:m:s is a position beside a format that takes one, and a time beside any other', () => {
  expect(julianDate('2016-05-25', '05:37:09 -00:30:00', 'BTJD')).toBe(julianDate('2016-05-25', 'BTJD', '84.2875 -0.5'));
  expect(julianDate('2016-05-25', '05:30:00 -00:30:00', 'MJD')).toBe(57533.25);
  expect(julianDate('2016-05-25', '08:00:00 +02:00', 'BTJD', 'UT')).toBe(533.75);
});

test.each(['days since 1850-1-1t06:00z', 'yyjjj_hh', 'ddd?y', 'jd - 2450000', 'hjd-2450000', 'bjd_utc', 'datenum'])(
  'the format that %s names has a word that names it again',
  (typed) => {
    const format = findFormatByWord(typed);
    const again = findFormatByWord(format.word.toLowerCase());
    expect(JSON.stringify(again)).toBe(JSON.stringify(format));
  },
);

test("the manual's table gives each format's value for 29 February 2024", () => {
  const rows = [
    ...readFileSync(fromRoot('docs/formats.md'), 'utf8').matchAll(/^\| `([^`]+)`(?:[^|\n]*\|){5} `([^`]+)` *\|/gm),
  ];
  expect(rows).toHaveLength(listFormats().filter(({ starPosition: position }) => position !== 'needed').length);
  const shown = rows.map(([, word, listed]) => {
    const value = julianDate('2024-02-29', word);
    return [word, typeof value === 'number' ? value.toFixed(listed.split('.')[1]?.length) : value];
  });
  expect(shown).toEqual(rows.map(([, word, listed]) => [word, listed]));
});

test('every row of the table has a known value above', () => {
  const tested = [...KNOWN, ...NEEDING_A_YEAR, ...NEEDING_A_STAR].map(([word]) => word);
  expect(listFormats().filter(({ word }) => !tested.includes(word))).toEqual([]);
});

test.each([
  [0, 'JDE', ''],
  [2024060.75, 'YYYYDDD', '2024-02-29T18:00:00.000Z'],
  [124060.5, 'JDE', '2024-02-29T12:00:00.000Z'],
  ['24000.5', 'TLE', '2023-12-31T12:00:00.000Z'],
  ['23366.5', 'TLE', '2024-01-01T12:00:00.000Z'],
  ['11 Feb 1731/2', 'old style', '1732-02-22'],
  [999_999.5, 'JD', '-1975-10-21T00:00:00.000Z'],
])('%p as %s is %p', (value, word, iso) => expect(gregorianDate(value, word, 'iso')).toBe(iso));

test('a whole-day format takes the day as written', () => {
  expect(julianDate('2024-02-29T23:59:59.999-11:00', 'JDE')).toBe(124060);
  expect(julianDate('2000-01-01 00:00', 'JDN')).toBe(2451545);
});

test.each([
  [57533, '"MJD" for 2016-05-25'],
  [124060, '"JDE" for 2024-02-29'],
  [24060, '"YYDDD" for 2024-02-29'],
  [24.06, '"YY.DDD" for 2024-02-29'],
  [2024060, '"YYYYDDD" for 2024-02-29'],
  [60, '"DOY" with a year'],
  [1e9, '"Unix" for 2001-09-09'],
  [736828, '"MATLAB" for 2017-05-13 or "RD" for 2018-05-14'],
  [2016.4, 'format "decimal year" for 2016-05-26, "Julian epoch" for 2016-05-26'],
  [240229, '"YYMMDD" for 2024-02-29'],
  [2006268184918, '"YYYYDDDHHMMSS" for 2006-09-25'],
  [5373484.5, 'If it is astronomical, use "JD"'],
  [1709164800123456, '"microseconds since 1970-01-01" for 2024-02-29'],
])('with no format named, %d is refused, offering %s', (value, reading) => {
  expect(() => gregorianDate(value)).toThrow(reading);
});

test('GPS seconds are offered only where GPS is named', () => {
  expect(() => gregorianDate(1e9, 'GPS')).toThrow('"GPS seconds" for 2011-09-14');
  expect(() => gregorianDate(1e9)).toThrow(/format "Unix" for 2001-09-09\.$/);
});

test('no more than five readings are offered', () => {
  const messages = gregorianDate(Array.from({ length: 4000 }, (_, index) => [index + 0.06])).flat();
  expect(Math.max(...messages.map((message) => message.split(/" (?:for|with)/).length - 1))).toBe(5);
});

test.each([0, -5, 1_000_000, 2024060.5, 2024400, 5373484.25])('with no format named, %d is a JD', (value) => {
  expect(gregorianDate(value, 'serial')).toBe(value - 2415018.5);
});
