// What a word that is not an option is answered with, and that no mixture of words makes a function fail in its own
// code.
import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { ConversionError, gregorianDate, julianDate } from '../../../src/core';

function answerTo(word) {
  try {
    return gregorianDate(2457533.5, word);
  } catch (error) {
    return error.message;
  }
}

test.each([
  ['MDJ', /format "MJD".*option "MDY"/],
  ['rolover', /"rollover"/],
  ['decimal years', /"decimal year"/],
  ['BJD TDB', /"BJD_TDB"/],
  ['neerest', /"nearest"/],
  ['Modifed Julian Date', /"Modified Julian Date"/],
])('the misspelled word %s is answered with %s', (word, suggestion) => expect(answerTo(word)).toMatch(suggestion));

test.each(['weekday', 'fiscal', 'Excel', 'ABC'])('%s is close to no option, so no word is suggested', (word) => {
  expect(answerTo(word)).toContain('is not an option. Use a format such as');
});

test.each(['WWYY', 'YYWW', 'YYYY-Www', 'yww', '%Y%W', 'week', 'ISO week'])('%s is refused as a week code', (word) => {
  expect(answerTo(word)).toContain('week codes are not supported');
});

test.each(['MM/DD/YYYY', 'yyyy-mm-dd', 'd-mmm-yy', 'ddd, mmm d', 'hh:mm', 'yyyy'])(
  '%s is a pattern for showing a date',
  (word) => expect(answerTo(word)).toMatch(/Format > Number.*TEXT\(/),
);

test('TEXT is not advised for a pattern that it does not understand, or around a Julian date', () => {
  const withoutText = /^(?!.*TEXT\().*pattern for showing a date/;
  expect(answerTo('%Y-%m-%d')).toMatch(withoutText);
  expect(() => julianDate('2016-05-25', 'MM/DD/YYYY')).toThrow(withoutText);
});

test.each([
  ['DD/MM/YYYY', 'DMY'],
  ['m-d-yy', 'MDY'],
])('JULIANDATE answers the pattern %s with the order %s', (pattern, order) => {
  expect(() => julianDate('03/04/2016', pattern)).toThrow(`use the option "${order}"`);
});

test.each([
  ['YYD', 'YYDDD'],
  ['YYDD', 'YYDDD'],
  ['yyyy-d', 'YYYY-DDD'],
  ['DYY', 'DDDYY'],
  ['YYJ', 'YYDDD'],
  ['%Y%j', 'YYYYDDD'],
  ['%y-%j', 'YY-DDD'],
])('%s has a day but no month, so it is answered with the layout %s', (word, layout) => {
  expect(() => julianDate('2017-01-21', word)).toThrow(new RegExp(`Use the format "${layout}"\\.$`));
});

test.each([
  ['PST', 'January', 'America/Los_Angeles'],
  ['PDT', 'July', 'America/Los_Angeles'],
  ['Eastern', 'January', 'America/New_York'],
  ['Central Daylight Time', 'July', 'America/Chicago'],
  ['CET', 'January', 'Europe/Berlin'],
  ['CEST', 'July', 'Europe/Berlin'],
  ['BST', 'July', 'Europe/London'],
  ['IST', 'July', 'Asia/Kolkata'],
  ['NDT', 'July', 'America/St_Johns'],
  ['ACDT', 'January', 'Australia/Adelaide'],
])('%s is answered with the offset in %s of %s', (word, month, zone) => {
  const offset = IANAZone.create(zone).formatOffset(Date.parse(`15 ${month} 2024`), 'narrow');
  expect(answerTo(word)).toMatch(new RegExp(`option "${zone}".*fixed offset, use the option "UTC\\${offset}"`));
});

describe('any option words with any value give a result or a short message, and never a crash', () => {
  const joined = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((parts) => parts.join(''));
  const layout = joined(['YY', 'YYYY', 'Y', 'C', 'DDD', 'DDD', 'JJJ', 'MMDD', 'HH', 'MM', 'SS', ...'.-:_??'], 5);
  const start = joined(['1', '1850', '99999', '-', '-1-1', '-02-29', ' ', 'T', '24', ':60', '.', 'Z', '+5'], 6);
  const count = fc.tuple(fc.constantFrom('days', 'second', 'years'), start).map((parts) => parts.join(' since '));
  const variant = joined(['HJD', 'BJD', '_TT', '-', '2450000', ',', 'e400', ' ', 'at ', '3'], 4);
  const known = fc.constantFrom(
    ...['noleap', 'standard', 'rollover', 'short year', 'hhmm', 'hours', 'at 2', 'TT', 'Asia/Tokyo', 'parts', 'text'],
    ...['84.29 -80.46', '11:30:14 -00:30:00', 'water day', 'DOY0', 'decimal year', 'HOROLOG', 'BTJD', 'YYDDD'],
    ...['days since 2000-1-1', '', '14:30', '2024-02-29', 2024, 0.5, -1, 1e300, NaN, new Date(NaN)],
  );
  const option = fc.oneof({ arbitrary: known, weight: 5 }, layout, count, variant, fc.string({ unit: 'binary' }));
  const code = joined(['24', '060', '2024', '0', '1430', 'L', 'E', ',', '.', '-', ':', ' ', 'MJD', '\u0130'], 6);
  const value = fc.oneof(code, code, fc.nat(400), fc.nat(3e6), fc.double());

  test.each([
    ['GREGORIANDATE', gregorianDate],
    ['JULIANDATE', julianDate],
  ])('%s', (_, convert) => {
    const outcomes = { converted: 0, refused: 0 };
    const property = fc.property(value, fc.array(option, { minLength: 1, maxLength: 3 }), (first, rest) => {
      try {
        const results = [convert(first, ...rest)].flat(2);
        outcomes.converted++;
        return !/NaN|undefined|Inf|Invalid/.test(results.join());
      } catch (error) {
        outcomes.refused++;
        return error instanceof ConversionError && error.message.length < 400 && !/undefined/.test(error.message);
      }
    });
    fc.assert(property, { numRuns: 4000 });
    expect(outcomes.converted + outcomes.refused).toBe(4000);
    expect(Math.min(outcomes.converted, outcomes.refused)).toBeGreaterThan(100);
  });
});
