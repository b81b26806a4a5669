import { gregorianDate, julianDate } from '../../../src/core';

const TENTH_OF_A_MILLISECOND = 1e-4 / 86_400;

// Days since J2000.0 in TAI, TT and TDB, from astropy 5.2.1.
test.each([
  ['1960-06-15T06:00:00.000Z', -14444.24998658632, -14444.24961408632, -14444.2496140803],
  ['1965-08-20T18:30:00.000Z', -12551.72911990156, -12551.72874740156, -12551.72874741511],
  ['1970-03-01T00:00:00.000Z', -10898.49990563646, -10898.49953313646, -10898.49953312036],
  ['1985-04-03T12:00:00.000Z', -5385.99974537037, -5385.99937287037, -5385.99937285094],
  ['2016-12-31T23:59:60.500Z', 6209.5004224537, 6209.5007949537, 6209.50079495313],
  ['2024-10-04T03:15:20.250Z', 9042.63607928241, 9042.63645178241, 9042.63645176342],
])('%s agrees with astropy, both ways', (utc, TAI, TT, TDB) => {
  for (const [scale, days] of Object.entries({ TAI, TT, TDB, GPS: TAI - 19 / 86_400 })) {
    expect(Math.abs(julianDate(utc, 'J2000', scale) - days)).toBeLessThan(TENTH_OF_A_MILLISECOND);
    expect(gregorianDate(days, 'J2000', scale, 'iso')).toBe(utc);
  }
});

test('second 60 exists at the 27 leap seconds that the IERS lists, and at the end of no other half year', () => {
  const june = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
  const december = [1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016];
  const years = Array.from({ length: 60 }, (_, index) => 1972 + index);
  const yearsWithLeapSecond = (day) =>
    years.filter((year) => typeof julianDate([[`${year}-${day}T23:59:60Z`]])[0][0] === 'number');
  expect([yearsWithLeapSecond('06-30'), yearsWithLeapSecond('12-31')]).toEqual([june, december]);
});

test('with no scale, a leap second is the first second of the next day', () => {
  expect(julianDate('2016-12-31T23:59:60Z')).toBe(2457754.5);
});

test('a leap second is read in a time zone, and is returned as text', () => {
  const tai = julianDate('2017-01-01 08:59:60', 'Asia/Tokyo', 'Unix', 'TAI');
  expect(tai).toBe(Date.UTC(2017, 0, 1) / 1000 + 36);
  expect(gregorianDate(tai, 'Unix', 'TAI', 'Asia/Tokyo')).toBe('2017-01-01T08:59:60.000+09:00');
});

test.each([
  ['the last offset holds for later dates', '2100-01-01', ['TAI'], 37],
  ['UT1 uses the offset that is given', '2016-05-25', ['UT1=-0.2'], -0.2],
  ['text that names a scale is not converted without an option', '2016-05-25 00:00 TT', [], 0],
  ['text in one atomic scale converts to another, even before 1960', '1900-01-01 00:00 TAI', ['TT'], 32.184],
  ['text in an atomic scale converts to UT', '2016-05-25 00:00 GPS', ['UT'], -17],
])('%s', (_, text, options, seconds) => {
  expect(julianDate(text, 'Unix', ...options) - Date.parse(text.slice(0, 10)) / 1000).toBeCloseTo(seconds, 5);
});

test('the Kepler and TESS dates are in TDB unless a scale is named', () => {
  expect(gregorianDate(2000.5, 'BTJD', 'UT', 'iso')).toBe('2020-05-31T00:00:00.000Z');
  expect(gregorianDate(2000.5, 'BTJD', 'text')).toBe('May 30, 2020 23:58:50.8 UT');
});
