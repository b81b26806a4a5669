// What a refusal offers for a value with no format, and that following it gives the date that it promised.
import { DateTime } from 'luxon';
import { gregorianDate, julianDate } from '../../../src/core';

function messageOf(convert, ...args) {
  try {
    return `No refusal, but ${convert(...args)}`;
  } catch (error) {
    return error.message;
  }
}

const OFFER = /"([^"]+)"(?: with "(at \d+)")? for (\d{4}-\d\d-\d\d)/g;
const offersIn = (message) => [...message.matchAll(OFFER)].map(([, word, at = '', date]) => ({ word, at, date }));
const countOffers = (message) => message.match(/ for \d{4}-| a year| shows \d/g)?.length ?? 0;

/** Steps of 37 days reach each day of the month and each month. */
const days = Array.from({ length: 980 }, (_, step) => DateTime.utc(1950, 1, 1).plus({ days: 37 * step }));

test.each([
  ['YYMMDD', 'yyMMdd', 980],
  ['MMDDYY', 'MMddyy', 980],
  ['DDMMYY', 'ddMMyy', 980],
  // Up to 5373484 such a number is a JD, and is not refused.
  ['MMDDYYYY', 'MMddyyyy', 500],
  ['DDMMYYYY', 'ddMMyyyy', 800],
])('for a number in %s, that format is among at most five offers', (word, tokens, least) => {
  const cases = days
    .map((day) => ({ date: day.toISODate(), message: messageOf(gregorianDate, Number(day.toFormat(tokens))) }))
    .filter(({ message }) => !message.startsWith('No refusal'));
  expect(cases.length).toBeGreaterThanOrEqual(least);
  expect(cases.filter(({ date, message }) => !message.includes(`"${word}" for ${date}`))).toEqual([]);
  expect(Math.max(...cases.map(({ message }) => countOffers(message)))).toBeLessThanOrEqual(5);
});

test.each([
  [9152015, ['MMDDYYYY', 'Unix']],
  [6091954, ['MMDDYYYY', 'DDMMYYYY', 'Unix']],
  [40806, ['YYMMDD', 'MMDDYY', 'DDMMYY', 'MJD']],
  [24060, ['YYDDD', 'DDDYY', 'MJD', 'JDE']],
  [2024060, ['YYYYDDD']],
])('%i is offered the common readings first', (value, words) => {
  expect(offersIn(messageOf(gregorianDate, value)).map(({ word }) => word)).toEqual(words);
});

test('the message says when a number may be a date cell that lost its format', () => {
  expect(messageOf(gregorianDate, 40806)).toContain('lost its format, Format > Number > Date shows 2011-09-20');
  expect(messageOf(gregorianDate, '42515.75')).toContain('shows 2016-05-25');
  for (const value of [921, 124060]) expect(messageOf(gregorianDate, value)).not.toContain('date cell');
});

test.each([
  ['YYYYDDD', 'yyyyooo'],
  ['YYYYMMDD', 'yyyyMMdd'],
  ['MMDDYYYY', 'MMddyyyy'],
])('a %s code among other digits is offered with its place, and each offer gives its date', (word, tokens) => {
  let followed = 0;
  for (const day of days.filter((_, index) => index % 7 === 0)) {
    const lot = ` LC804${day.toFormat(tokens)}77X`;
    for (const offers of [[lot], [lot, word]].map((args) => offersIn(messageOf(gregorianDate, ...args)))) {
      expect(offers).toContainEqual({ word, at: 'at 7', date: day.toISODate() });
      for (const offer of offers) expect(gregorianDate(lot, offer.word, offer.at, 'iso')).toContain(offer.date);
      followed += offers.length;
    }
  }
  expect(followed).toBeGreaterThanOrEqual(280);
});

test.each([
  ['LC80420342017167LGN00', ['YYYYDDD at 6', 'YYYYDDD at 10', 'DDDYYYY at 7']],
  ['0042017167', ['Unix', 'YYYYDDD at 4', 'DDDYYYY at 1']],
  [20241671, ['Unix', 'YYYYDDD?']],
  ['L20240229A', ['YYYYMMDD']],
  ['L8824060999A', []],
  // Sheets has not kept the last digits of so long a number, so 2017100 is not offered as a YYYYDDD code.
  [1234567890120171000, ['nanoseconds since 1970-01-01']],
])('%p is offered %j', (cell, expected) => {
  expect(offersIn(messageOf(gregorianDate, cell)).map(({ word, at }) => `${word} ${at}`.trim())).toEqual(expected);
});

test.each(['LC80420342017167LGN00', 'L4060', '124060', '24-060', '20240229A', 12252015])(
  'JULIANDATE advises GREGORIANDATE for the code %p',
  (code) => expect(messageOf(julianDate, code)).toContain('GREGORIANDATE'),
);

test.each([
  [julianDate, [1996, 921, 'DOY'], 'GREGORIANDATE(921, "MMDD", 1996) for 1996-09-21'],
  [julianDate, ['1996', '2109'], 'GREGORIANDATE(2109, "DDMM", 1996) for 1996-09-21'],
  [julianDate, [60, 2024], 'GREGORIANDATE(60, "DOY", 2024) for 2024-02-29'],
  [gregorianDate, [1996, 921], 'GREGORIANDATE(921, "MMDD", 1996) for 1996-09-21'],
  [gregorianDate, [2024, 60, 'DOY'], 'GREGORIANDATE(60, "DOY", 2024) for 2024-02-29'],
  [gregorianDate, [921, 'DOY', 1996], 'use the format "MMDD" for 1996-09-21'],
  [gregorianDate, [2024060, 'YYDDD'], 'use the format "YYYYDDD" for 2024-02-29'],
  [gregorianDate, [12252015, 'MMDDYY'], 'use the format "MMDDYYYY" for 2015-12-25'],
  [gregorianDate, [992024060001, 'YYYYDDD'], 'use the format "??YYYYDDD???" for 2024-02-29'],
  [gregorianDate, [[[1996]], [[921]], 'iso'], 'GREGORIANDATE(921, "MMDD", 1996)'],
  [gregorianDate, [251215, 'MMDDYY'], 'use the format "DDMMYY" for 2015-12-25'],
])('%p of %j offers: %s', (convert, args, hint) => expect(messageOf(convert, ...args)).toContain(hint));

test('a day is not offered with a year that does not have it', () => {
  expect(messageOf(julianDate, 2023, 229)).not.toContain('MMDD');
});

test('a code inside a number is offered as a layout with wildcards, which also reads a row that lost its leading zero', () => {
  expect(messageOf(gregorianDate, 2217240123456, 'YYDDD')).toContain('"??YYDDD??????" for 2017-08-28');
  expect(gregorianDate([[2217240123456], [517240123456]], '??YYDDD??????', 'iso')).toEqual([
    ['2017-08-28'],
    ['2017-08-28'],
  ]);
  expect(messageOf(gregorianDate, 2217240123456, 'YYDDD')).not.toContain('"at ');
  expect(messageOf(gregorianDate, '2217240123456', 'YYDDD')).toContain('"YYDDD" with "at 3" for 2017-08-28');
});

// The first observations of TESS were on 25 July 2018, at BTJD 1325.
test.each([
  [
    [1325.29571, 'BJD'],
    ['BTJD', 'BKJD', 'JD-2450000'],
  ],
  [
    [1325.29571, 'BJD_TDB', '84.29 -80.46'],
    ['BTJD', 'BKJD', 'BJD_TDB-2450000'],
  ],
  [
    [[['BJD'], [1325.29571], ['']], 'Barycentric Julian Date'],
    ['BTJD', 'BKJD', 'JD-2450000'],
  ],
  [[57533.2, 'HJD'], ['JD-2400000']],
])('%j is too small for the full date, and is offered %j', (args, words) => {
  const message = messageOf(gregorianDate, ...args);
  expect(message).toContain('too small');
  expect(offersIn(message).map(({ word }) => word)).toEqual(words);
});

test.each([
  [[24060, 'Asia/Tokyo'], '"YYDDD" without the time zone for 2024-02-29'],
  [[2024060, 'YYDDD', 2024], '"YYYYDDD" without the year for 2024-02-29'],
  [['25 October 1917', 'julian calendar'], '"old style" without the calendar'],
])('for %j, the offer says what else must be removed', (args, offer) => {
  expect(messageOf(gregorianDate, ...args)).toContain(offer);
});
