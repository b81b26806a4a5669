import { gregorianDate, julianDate } from '../../../src/core';
import {
  BRITISH,
  GREGORIAN,
  JULIAN,
  MIXED,
  toCalendarDate,
  toDayNumber,
  toOrdinalDate,
  getWeekday,
} from '../../../src/core/time/calendar';

const isJulianLeap = (year) => year % 4 === 0;
const isGregorianLeap = (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Lists the dates one by one, without any arithmetic that could have the same mistake as the product's. */
function* everyDay(firstYear, lastYear, isLeap, isSkipped?) {
  for (let year = firstYear; year <= lastYear; year++) {
    const lengths = [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let dayOfYear = 0;
    for (let month = 1; month <= 12; month++) {
      for (let day = 1; day <= lengths[month - 1]; day++) {
        if (!isSkipped?.(year * 10_000 + month * 100 + day)) yield { year, month, day, dayOfYear: ++dayOfYear };
      }
    }
  }
}

const changingIn = (changeYear) => (year) => (year <= changeYear ? isJulianLeap(year) : isGregorianLeap(year));

// Day 0 is 1 January -4712 in the Julian calendar, and 24 November -4713 in the Gregorian.
test.each([
  ['Gregorian', GREGORIAN, -32_104, 5_405_955, isGregorianLeap, undefined],
  ['Julian', JULIAN, -32_142, 5_406_066, isJulianLeap, undefined],
  ['mixed', MIXED, -32_142, 5_405_993, changingIn(1582), (date) => date > 1582_10_04 && date < 1582_10_15],
  ['British', BRITISH, -32_142, 5_405_993, changingIn(1752), (date) => date > 1752_09_02 && date < 1752_09_14],
])(
  'every day from -4800 to 10000 converts both ways in the %s calendar',
  (_, calendar, firstDay, dayCount, isLeap, isSkipped) => {
    // Local names avoid a slow look-up in the module for each of five million days.
    const findDayNumber = toDayNumber;
    const findDate = toCalendarDate;
    const findOrdinalDate = toOrdinalDate;
    let number = firstDay;
    const wrong = [];
    for (const { year, month, day, dayOfYear } of everyDay(-4800, 10_000, isLeap, isSkipped)) {
      const date = findDate(calendar, number);
      const agrees = date.year === year && date.month === month && date.day === day;
      const isRight =
        agrees &&
        findDayNumber(calendar, year, month, day) === number &&
        (day > 1 || findOrdinalDate(calendar, number).dayOfYear === dayOfYear);
      if (!isRight && wrong.length < 5) wrong.push([year, month, day]);
      number++;
    }
    expect(wrong).toEqual([]);
    expect(number - firstDay).toBe(dayCount);
  },
);

describe('the results agree with the published formula', () => {
  const div = (a, b) => Math.trunc(a / b);

  test('of the US Naval Observatory, from 1801 to 2099', () => {
    const days = Array.from(everyDay(1801, 2099, isGregorianLeap), (date, index) => ({
      ...date,
      hour: (index % 8) * 3,
    }));
    const published = days.map(({ year: y, month: m, day: d, hour }) => {
      const whole = 367 * y - div(7 * (y + div(m + 9, 12)), 4) + div(275 * m, 9) + d;
      return whole + 1721013.5 + hour / 24 - 0.5 * Math.sign(100 * y + m - 190002.5) + 0.5;
    });
    const [years, months, ...rest] = ['year', 'month', 'day', 'hour'].map((part) => days.map((date) => [date[part]]));
    expect(julianDate(years, months, ...rest).filter(([jd], index) => jd !== published[index])).toEqual([]);
    expect(days).toHaveLength(109_208);
  });

  function fliegel(y, m, d) {
    const a = div(m - 14, 12);
    return (
      d - 32075 + div(1461 * (y + 4800 + a), 4) + div(367 * (m - 2 - 12 * a), 12) - div(3 * div(y + 4900 + a, 100), 4)
    );
  }

  function fliegelInverse(number) {
    let l = number + 68569;
    const n = div(4 * l, 146097);
    l -= div(146097 * n + 3, 4);
    const i = div(4000 * (l + 1), 1461001);
    l = l - div(1461 * i, 4) + 31;
    const j = div(80 * l, 2447);
    return [100 * (n - 49) + i + div(j, 11), j + 2 - 12 * div(j, 11), l - div(2447 * j, 80)];
  }

  test('of Fliegel and Van Flandern, both ways, on every 97th day from day 0 to the year 99999', () => {
    const numbers = Array.from({ length: 394_282 }, (_, index) => index * 97);
    const dates = numbers.map(fliegelInverse);
    const parts = gregorianDate(
      numbers.map((number) => [number]),
      'JDN',
      'parts',
    );
    const [years, months, days] = [0, 1, 2].map((part) => dates.map((date) => [date[part]]));
    const back = julianDate(years, months, days, 'JDN');
    const agreeing = dates.filter(
      ([y, m, d], index) => `${parts[index]}` === `${[y, m, d, 0, 0, 0]}` && back[index][0] === fliegel(y, m, d),
    );
    expect(agreeing.length).toBe(394_282);
    expect(dates.at(-1)[0]).toBe(99_999);
  });
});

test('weekdays are right before and after day 0', () => {
  // Day 0 was a Monday, and 2000-01-01 a Saturday.
  expect([-1, 0, 2_451_545].map(getWeekday)).toEqual([6, 0, 5]);
});

test.each([
  ['1582-10-04', 'mixed', 2299159.5],
  ['1582-10-15', 'mixed', 2299160.5],
  ['1752-09-02', 'british', 2361220.5],
  ['1752-09-14', 'british', 2361221.5],
  ['1918-01-31', 'mixed 1918-02-14', 2421637.5],
  ['1918-02-14', 'mixed 1918-02-14', 2421638.5],
  ['1900-02-29', 'julian calendar', 2415091.5],
  ['-4712-01-01', 'julian calendar', -0.5],
])('%s in the calendar "%s" is JD %d', (date, calendar, jd) => {
  expect(julianDate(date, calendar)).toBe(jd);
  expect(gregorianDate(jd, 'JD', calendar, 'iso')).toMatch(new RegExp(`^${date}T00:00:00.000Z`));
});

test('1 BCE is followed by 1 CE', () => {
  expect(['31 December 1 BC', '1 January AD 1'].map((date) => julianDate(date, 'mixed'))).toEqual([
    1721422.5, 1721423.5,
  ]);
  expect(gregorianDate(1721422.5, 'mixed', 'text')).toBe('December 31, 1 BCE 00:00:00.0 UT (Julian)');
});
