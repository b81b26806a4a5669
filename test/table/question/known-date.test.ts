import { readKnownDate } from '../../../src/table';

// The Julian day numbers of 29 February 2024 and of 3 April 2024.
const LEAP_DAY = 2_460_370;
const THIRD_OF_APRIL = 2_460_404;

test.each([
  ['2024-02-29', 'en_US', { day: LEAP_DAY }],
  ['29 Feb 2024', 'en_US', { day: LEAP_DAY }],
  [' February 29, 2024 ', 'de_DE', { day: LEAP_DAY }],
  ['20240229', 'en_US', { day: LEAP_DAY }],
  ['4/3/2024', 'en_US', { day: THIRD_OF_APRIL }],
  ['3/4/24', 'en_GB', { day: THIRD_OF_APRIL }],
  ['3.4.2024', 'en_US', { day: THIRD_OF_APRIL }],
  ['29/2/2024', 'en_US', { day: LEAP_DAY }],
  ['2024-02-29 00:00', 'en_US', { day: LEAP_DAY, ms: 0, hasSeconds: false }],
  ['2/29/2024 2:30 pm', 'en_US', { day: LEAP_DAY, ms: 52_200_000, hasSeconds: false }],
  ['2024-02-29T14:30:00', 'en_US', { day: LEAP_DAY, ms: 52_200_000, hasSeconds: true }],
  // The Gregorian calendar began on 15 October 1582, which followed 4 October in the Julian calendar.
  ['14 Oct 1582', 'en_GB', { day: 2_299_160 }],
  ['4 Oct 1582 (Julian)', 'en_GB', { day: 2_299_160 }],
])('%j is read in the locale %s', (text, locale, date) => expect(readKnownDate(text, locale)).toEqual(date));

test.each([
  ['2023-02-29', 'February 2023 has no day 29'],
  ['', 'Type a day, a month and a year'],
  ['soon', 'Type a day, a month and a year'],
  ['29 Feb', 'Type a day, a month and a year'],
  ['2024', 'Type a day, a month and a year'],
  ['24060', 'Type a day, a month and a year'],
  ['#N/A', 'Type a day, a month and a year'],
  ['9'.repeat(5000), 'Type a day, a month and a year'],
])('text number %# is refused with advice', (text, advice) => {
  expect(readKnownDate(text, 'en_US')).toMatchObject({ message: expect.stringContaining(advice) });
});

test.each(['11/23/205', '23 Nov 205'])('the year in %s has probably lost a digit', (text) => {
  expect(readKnownDate(text, 'en_US')).toMatchObject({ message: expect.stringContaining('only three digits') });
});

test.each(['25 Dec 800 AD', '0800-12-25', '12/25/800 AD'])('%s is accepted as an early year', (text) => {
  expect(readKnownDate(text, 'en_US')).toEqual({ day: Date.UTC(800, 11, 25) / 86_400_000 + 2_440_588 });
});
