// The options `nearest`, `on or before` and `on or after`, compared with a search that steps through the calendar day
// by day.
import { DateTime } from 'luxon';
import { gregorianDate, julianDate } from '../../../src/core';

const DAY = 86_400_000;
const toIso = (time) => new Date(time).toISOString().slice(0, 10);
const dayOfYear = (date) => Math.floor((date - Date.UTC(date.getUTCFullYear(), 0, 0)) / DAY);
const pad = (value, width) => String(value).padStart(width, '0');

const FORMATS = [
  { word: 'DOY', cycleYears: 1, write: dayOfYear },
  { word: 'MMDD', cycleYears: 1, write: (date) => pad(date.getUTCMonth() + 1, 2) + pad(date.getUTCDate(), 2) },
  { word: 'YDDD', cycleYears: 10, write: (date) => (date.getUTCFullYear() % 10) + pad(dayOfYear(date), 3) },
  { word: 'DDDYY', cycleYears: 100, write: (date) => pad(dayOfYear(date), 3) + pad(date.getUTCFullYear() % 100, 2) },
];

/** Walks away from the reference date until a day has the code. It looks at the earlier day first. */
function searchDayByDay(code, reference, { write, cycleYears }, occurrence) {
  const directions = { 'on or before': [-1], 'on or after': [1], nearest: [-1, 1] }[occurrence];
  const cycleDays = Math.ceil(cycleYears * 365.25);
  const farthest = occurrence === 'nearest' ? cycleDays / 2 : cycleDays - 1;
  for (let distance = 0; distance <= farthest; distance++) {
    for (const direction of directions) {
      const time = reference + direction * distance * DAY;
      if (write(new Date(time)) === code) return toIso(time);
    }
  }
  return 'none';
}

describe.each(['nearest', 'on or before', 'on or after'])('"%s"', (occurrence) => {
  test.each(FORMATS)('agrees with a day-by-day search for $word', (format) => {
    const codeDates = ['2024-01-01', '2024-02-29', '2023-03-01', '2024-07-02', '2023-12-31', '2024-12-31'];
    const references = ['2023-02-28', '2024-01-01', '2024-12-31', '2025-03-01', '2025-07-02', '2029-07-02'];
    const pairs = codeDates.flatMap((codeDate) => references.map((reference) => [codeDate, reference]));
    const cases = pairs.filter((_, index) => format.cycleYears < 100 || index % 7 === 0);
    for (const [codeDate, reference] of cases) {
      const code = format.write(new Date(codeDate));
      const [[result]] = gregorianDate([[code]], format.word, reference, occurrence, 'iso');
      const found = /there is no (day 366|29 February)/.test(result) ? 'none' : result;
      const expected = searchDayByDay(code, Date.parse(reference), format, occurrence);
      expect({ code, reference, found }).toEqual({ code, reference, found: expected });
    }
    expect(cases.length).toBeGreaterThanOrEqual(6);
  });
});

test('"nearest" takes the earlier of two days that are equally far away', () => {
  const reference = DateTime.utc(2024, 1, 1).plus({ days: 183 }).toISODate();
  expect(gregorianDate(1, 'DOY', reference, 'nearest', 'iso')).toBe('2024-01-01');
});

test.each([
  ['a date cell', [355, 'DOY', new Date('2026-01-02T15:00Z'), 'on or before'], '2025-12-21'],
  ['a date as eight digits', [355, 'DOY', 20260102, 'on or before'], '2025-12-21'],
  ['a date in words', [355, 'DOY', '2 Jan 2026', 'Nearest'], '2025-12-21'],
  ['a date and its order', [355, 'DOY', '02/01/2026', 'DMY', 'nearest'], '2025-12-21'],
  ['a code inside text', ['P1234 355', 'DDD', '2026-01-02', 'nearest'], '2025-12-21'],
  ['a two-digit year', ['51001', 'YYDDD', '2026-01-02', 'nearest'], '2051-01-01'],
  ['a water day', [1, 'water day', '2026-09-20', 'nearest'], '2026-10-01'],
  ['a day that runs past New Year', [369, 'DOY', '2026-01-02', 'on or before', 'rollover'], '2025-01-03'],
  ['the Julian calendar', [60, 'DOY', '1700-03-05', 'on or before', 'julian calendar'], '1700-02-29'],
  ['a time beside the value', [355, 'DOY', '2026-01-02', 1430, 'hhmm', 'nearest'], '2025-12-21T14:30'],
  ['an hour and a minute', [355, 'DOY', '2026-01-02', 14, 30, 'nearest'], '2025-12-21T14:30'],
  ['a later time on the same day', [2.75, 'DOY', '2026-01-02 06:00', 'on or before'], '2026-01-02T18:00'],
])('the search works with %s', (_, args, expected) => {
  expect(gregorianDate(...args, 'iso')).toContain(expected);
});

test('a range of dates shows the order of day and month for each of its cells', () => {
  const dates = [['02/01/2026'], ['29/12/2025']];
  expect(gregorianDate([[360], [3]], 'DOY', dates, 'nearest', 'iso')).toEqual([['2025-12-26'], ['2026-01-03']]);
});

test('a row without a code stays blank, and a row without a date says so', () => {
  const results = gregorianDate([[''], [0], [5355], [5355]], 'YDDD', [[''], [''], [''], [2026]], 'nearest');
  expect(results).toEqual([
    [''],
    [''],
    [expect.stringContaining('no date is given')],
    [expect.stringContaining('"2026" is not a date')],
  ]);
});

test.each([
  [[355, 'DOY', 2026, 'nearest'], '"nearest" needs a whole date, but "2026" is not a date'],
  [['25355', 'YYDDD', 'nearest'], 'no date is given'],
  [[366, 'DOY', '2026-12-24', 'on or before'], 'no day 366 in the year up to 2026-12-24'],
  [[229, 'MMDD', '2026-12-24', 'nearest'], 'no 29 February in the year around 2026-12-24'],
  [[400, 'DOY', '2026-12-24', 'nearest'], '2026 has no day 400'],
  [[355, 'DOY', '02/01/2026', 'nearest'], '"DMY" or "MDY"'],
  [[124060, 'JDE', 'nearest'], 'JDE does not need a year'],
  [[355, 'DOY', '2026-01-02', 'nearest', 'on or after'], 'both name'],
])('%j is refused', (args, message) => {
  expect(() => gregorianDate(...args)).toThrow(message);
});

test('JULIANDATE refuses the words', () => {
  expect(() => julianDate('2026-01-02', 'DOY', 'nearest')).toThrow('only when a code is converted to a date');
});

test('a formula that is copied into an empty row gives a blank', () => {
  expect(gregorianDate('', 'DOY', '', 'nearest')).toBe('');
});
