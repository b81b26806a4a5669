// The tables here have headers that say nothing, so that only the examples can settle their formats.
import { readColumnAs, withTimeInputs } from '../../../src/table/recipe/reading';
import { findBestDates, findBestFormula, search } from './searching';

describe('formats', () => {
  test.each([
    ['JD Edwards codes', 'X|124060|124061|123365', 'A2=2024-02-29', 'G(A, JDE)'],
    ['the month first', 'X|40524|50624|60724', 'A2=2024-04-05', 'G(A, MMDDYY, 2026)'],
    ['the day first', 'X|40524|50624|60724', 'A2=2024-05-04', 'G(A, DDMMYY, 2026)'],
    ['years of the Republic of China', 'X|1081215|1090101', 'A2=2019-12-15', 'G(A, Minguo)'],
    ['a column in which no dates were found', 'Price|23435|23436|23500', 'A2=2024-02-29', 'G(A, SAS)'],
    ['a year and a day that look like an ISO date', 'Price|2024-060|2024-007', 'A2=2024-02-29', 'G(A, YYYY-DDD)'],
    ['fields that have lost their zeros', 'Price|2024_60|2024_7', 'A2=2024-02-29', 'G(A, YYYY_DDD)'],
  ])('one example finds %s', (_, table, example, formula) => expect(findBestFormula(table, example)).toBe(formula));

  test('of two formats that fit the example, the one that converts more rows comes first', () => {
    expect(findBestFormula('Price|50524|251224|130124', 'A2=2024-05-05')).toBe('G(A, DDMMYY, 2026)');
    expect(findBestFormula('Price|50524|122524|11324', 'A2=2024-05-05')).toBe('G(A, MMDDYY, 2026)');
  });

  test('a second example settles what the first leaves open', () => {
    const table = 'Price|50524|60724|80924';
    expect(search(table, ['A2=2024-05-05']).map(({ formula }) => formula)).toEqual(
      expect.arrayContaining(['G(A, MMDDYY, 2026)', 'G(A, DDMMYY, 2026)']),
    );
    expect(search(table, ['A2=2024-05-05', 'A3=2024-07-06']).map(({ formula }) => formula)).toEqual([
      'G(A, DDMMYY, 2026)',
    ]);
  });

  test('a few mistyped codes stay failures, and do not make a count or rollover come first', () => {
    const results = search('X|24015|24128|24400|24189|24999|24200', ['A2=2024-01-15']);
    expect(results[0]).toMatchObject({ formula: 'G(A, YYDDD, 2026)', failureCount: 2 });
    expect(results.filter(({ workedOutStart }) => workedOutStart)).toEqual([]);
  });

  test('a format that accepts day 0 does not hide such a mistake', () => {
    expect(search('Price|24015|24000|24189', ['A2=2024-01-15'])[0].dates).toEqual(['2024-01-15', null, '2024-07-07']);
  });

  test('fill values do not count as failures', () => {
    expect(search('X|24015|-9999|-9999|-9999|0|24200', ['A2=2024-01-15'])[0]).toMatchObject({
      formula: 'G(A, YYDDD, 2026)',
      failureCount: 0,
    });
  });

  test.each([
    ['text without a date', 'X|north|south', ['A2=2024-02-29']],
    ['two examples that contradict each other', 'X|124060|124061', ['A2=2024-02-29', 'A3=2023-01-01']],
    ['two dates for one row', 'X|124060|124061', ['A2=2024-02-29', 'A2=2024-03-05']],
    ['a blank cell', 'X,Y|124060,a|,b', ['A3=2024-02-29']],
    ['a row outside the table', 'X|124060|124061', ['A9=2024-02-29']],
    ['a number too large for any count', 'X|1e300|2e300', ['A2=2024-02-29']],
  ])('nothing fits %s', (_, table, examples) => expect(search(table, examples)).toEqual([]));
});

describe('codes inside text and inside longer numbers', () => {
  test.each([
    ['Price|P-0604-A|P-3553-B', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
    ['Price|060A4|355B3', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
    ['Price|092 5 2|111 6 3', 'A2=2025-04-02', ['2025-04-02', '2026-04-21']],
    ['Price|log_2024-02-29.txt|sales_2023-12-21.txt', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
    ['Price|W00XYZ40600001|W00XYZ33550002', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
    // The second row has lost the zero of its plant number, 07.
    ['Price|2224060123456|723355654321', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
    ['Price|24060 14:30|23355 07:05', 'A2=2024-02-29', ['2024-02-29 14:30:00', '2023-12-21 07:05:00']],
    ['Price|IMG_20240229_143015|IMG_20231221_070500', 'A2=2024-02-29', ['2024-02-29 14:30:15', '2023-12-21 07:05:00']],
    ['Price|INV20240229-0012|INV20231221-0013', 'A2=2024-02-29', ['2024-02-29', '2023-12-21']],
  ])('%s with %s', (table, example, dates) => expect(findBestDates(table, example)).toEqual(dates));
});

describe('the year', () => {
  test.each([
    ['a column of years', 'P,Q,Price|2023,a,60|2024,b,60', 'C2=2023-03-01', 'G(C, DOY, A)'],
    [
      'a column of years, although day 60 of 2000 is also the code 00060',
      'P,Price|2000,60|2001,61',
      'B2=2000-02-29',
      'G(B, DOY, A)',
    ],
    ['a column of two-digit years', 'P,Price|96,60|97,60', 'B2=1996-02-29', 'G(B, DOY, A, short year)'],
    ['the right one of two columns', 'P,Q,Price|2019,2023,60|2020,2024,60', 'C2=2019-03-01', 'G(C, DOY, A)'],
    ['a column of dates', 'P,Price|2023-06-01,60|2024-06-01,60', 'B2=2023-03-01', 'G(B, DOY, A)'],
    ['the date near by', 'P,Price|2026-01-02,355|2026-01-09,3', 'B2=2025-12-21', 'G(B, DOY, A, nearest)'],
    ['an earlier date', 'P,Price|2025-03-01,20|2025-06-01,100', 'B2=2026-01-20', 'G(B, DOY, A, on or after)'],
    ['a later date', 'P,Price|2025-03-01,100|2025-06-01,10', 'B2=2024-04-09', 'G(B, DOY, A, on or before)'],
    ['the example', 'Price|60|200|100', 'A2=1996-02-29', 'G(A, DOY, 1996)'],
    ['the example, for days from 0', 'Price|60|200|100', 'A2=1996-03-01', 'G(A, DOY0, 1996)'],
    ['the example, for a water year', 'Price|1|200|100', 'A2=2023-10-01', 'G(A, water day, 2024)'],
    ['the example, for a day past its end', 'Price|300|366|400', 'A4=2024-02-04', 'G(A, DOY, 2023, rollover)'],
  ])('comes from %s', (_, table, example, formula) => expect(findBestFormula(table, example)).toBe(formula));

  test('many days past the end of the year add rollover', () => {
    expect(findBestFormula('Price|300|350|380|400|420', 'A2=2023-10-27')).toBe('G(A, DOY, 2023, rollover)');
  });

  test('a column of years comes before the year of the example, even if it has gaps', () => {
    const table = 'P,Price|2023,60|,61|,62|2025,63|2021,64';
    expect(search(table, ['B2=2023-03-01']).map(({ formula }) => formula)).toEqual(['G(B, DOY, A)', 'G(B, DOY, 2023)']);
  });

  test('a measurement that equals the last digits of the year by chance does not come first', () => {
    expect(findBestFormula('Price,Weight|60,23|61,19|62,31', 'A2=2023-03-01')).toBe('G(A, DOY, 2023)');
  });

  test('a column of dates with the day first is read in its own order', () => {
    const table = [
      ['P', 'Price'],
      ["'02/01/2026", 355],
      ["'25/01/2026", 3],
    ];
    expect(findBestDates(table, 'B2=2025-12-21')).toEqual(['2025-12-21', '2026-01-03']);
  });

  test('days that run in order across New Year fall in two years', () => {
    const dates = ['2025-12-16', '2025-12-30', '2026-01-03', '2026-01-20'];
    expect(findBestDates('Price|350|364|3|20', 'A2=2025-12-16')).toEqual(dates);
    expect(findBestDates('Price|350|364|3|20', 'A5=2026-01-20')).toEqual(dates);
  });

  test('two examples in different years place days that are in no order', () => {
    expect(findBestDates('Price|3|350|20|364', 'A2=2026-01-03', 'A3=2025-12-16')).toEqual([
      '2026-01-03',
      '2025-12-16',
      '2026-01-20',
      '2025-12-30',
    ]);
  });

  test.each([
    ['one digit ends with the current year', 'Price|L4060|L2100|L6001', '2024-02-29', ['2024', '2022', '2026']],
    ['one digit may lie just ahead', 'Price|L6060|L7100|L6300', '2026-03-01', ['2026', '2027', '2026']],
    ['one digit follows an old example', 'Price|L9060|L0100|L1001', '1999-03-01', ['1999', '2000', '2001']],
    ['two digits follow an old example', 'Price|L24060|L25100|L31001', '1924-02-29', ['1924', '1925', '1931']],
    ['two digits keep close years together', 'Price|L55060|L49100|L50001', '1955-03-01', ['1955', '1949', '1950']],
  ])('%s', (_, table, date, years) => {
    expect(findBestDates(table, `A2=${date}`).map((result) => result.slice(0, 4))).toEqual(years);
  });
});

describe('written dates', () => {
  test.each([
    ['the day first', [['X'], ["'03/04/2024"], ["'05/06/2024"]], ['A2=2024-04-03'], ['2024-04-03', '2024-06-05']],
    ['the year first', [['X'], ["'24-02-03"], ["'23-05-06"]], ['A2=2024-02-03'], ['2024-02-03', '2023-05-06']],
    ['British dates', 'X|2 Sept 1752|4 Jul 1776', ['A2=1752-09-13'], ['1752-09-13', '1776-07-04']],
    ['Russian dates', 'X|25 Oct 1917|1 May 1920', ['A2=1917-11-07', 'A3=1920-05-01'], ['1917-11-07', '1920-05-01']],
    ['years from 25 March', 'X|11 Feb 1731|1 May 1731', ['A2=1732-02-22'], ['1732-02-22', '1731-05-12']],
    ['old dates that are Gregorian', 'X|11 Feb 1731|1 May 1731', ['A2=1731-02-11'], ['1731-02-11', '1731-05-01']],
    ['a date in parts', 'P,Q,R,S|29,a,2024,2|21,b,2023,12', ['A2=2024-02-29'], ['2024-02-29', '2023-12-21']],
    [
      'a day beside its month',
      'P,Q,R,S,T|2024,1,a,Mar,1|2023,2,b,Dec,21',
      ['A2=2024-03-01'],
      ['2024-03-01', '2023-12-21'],
    ],
    ['Old Style in parts', 'P,Q,R|1731,Feb,11|1731,May,1', ['A2=1732-02-22'], ['1732-02-22', '1731-05-12']],
  ])('%s', (_, table, examples, dates) => expect(findBestDates(table, ...examples)).toEqual(dates));
});

describe('a typed time', () => {
  // MJD 60369.6 is 14:24 on 29 February 2024.
  const TIMES = 'Price|60369.6|60400.25';

  test('must agree within two minutes', () => {
    expect(findBestFormula(TIMES, 'A2=2024-02-29 14:26')).toBe('G(A, MJD)');
    expect(findBestFormula(TIMES, 'A2=2024-02-29 14:27')).not.toBe('G(A, MJD)');
  });

  test('tells a count from noon from a count from midnight', () => {
    expect(findBestFormula(TIMES, 'A2=2024-02-29 02:24')).toBe('G(A, RJD)');
  });

  test('with seconds shows a time scale, and without them it does not', () => {
    // TT was 69.184 seconds ahead of UTC.
    expect(findBestFormula(TIMES, 'A2=2024-02-29 14:22:51')).toBe('G(A, MJD, TT)');
    expect(findBestFormula(TIMES, 'A2=2024-02-29 14:22')).toBe('G(A, MJD)');
  });

  test("shows the spreadsheet's zone, a fixed offset, or a zone with summer time", () => {
    const [inOwnZone] = search(TIMES, ['A2=2024-02-29 08:24'], { zoneName: 'America/Chicago' });
    expect(inOwnZone.formula).toBe('G(A, MJD, America/Chicago)');
    expect(findBestFormula(TIMES, 'A2=2024-02-29 19:54')).toBe('G(A, MJD, +05:30)');
    expect(findBestFormula(TIMES, 'A2=2024-02-29 09:24', 'A3=2024-03-31 02:00')).toBe('G(A, MJD, America/New_York)');
  });

  test.each([
    ['Price,Cost|124060,1430|124061,905', 'G(A, JDE, B, hhmm)'],
    ['Price,Cost|124060,52200|124061,905', 'G(A, JDE, B, seconds)'],
    ['Price,Cost,Weight|124060,14,30|124061,9,5', 'G(A, JDE, B, C)'],
  ])('finds the column that holds it: %s', (table, formula) => {
    expect(findBestFormula(table, 'A2=2024-02-29 14:30')).toBe(formula);
  });

  test('a correction keeps the time column that the user has chosen', () => {
    const currentReading = withTimeInputs(readColumnAs(1, 'MMDDYY'), [{ role: 'time', column: 2 }], 'hhmm');
    const [best] = search('Price,Cost|40524,1430|50624,905', ['A2=2024-05-04'], { currentReading });
    expect(best.formula).toBe('G(A, DDMMYY, 2026, B, hhmm)');
  });
});

describe('a count from a start that is worked out', () => {
  test('says where it starts', () => {
    expect(search('X|11088|11166', ['A2=2017-07-22'])).toMatchObject([
      // 14 March 1987 has the Julian day number 2446869.
      { formula: 'G(A, days since 1987-03-14)', workedOutStart: { date: { day: 2_446_869 }, unit: 'days' } },
    ]);
  });

  test.each([
    ['X|730000000|730100000', ['A2=2024-02-19'], 'G(A, seconds since 2001-01-01)'],
    ['X|1709164800000000000|1709251200000000000', ['A2=2024-02-29'], 'G(A, nanoseconds since 1970-01-01)'],
    ['X|51100|51465', ['A2=1990-01-01'], 'G(A, days since 1850-01-01, noleap)'],
    ['X|5369.75|5400.1', ['A2=2024-02-29'], 'G(A, JD-2455000)'],
    ['Elapsed hours|480|5000', ['A2=2024-02-29'], 'G(A, hours since 2024-02-09)'],
    ['X|480|5000', ['A2=2024-02-29', 'A3=2024-09-04'], 'G(A, hours since 2024-02-09)'],
    ['X|600|4200', ['A2=2024-02-29 09:27:05', 'A3=2024-02-29 10:27:05'], 'G(A, seconds since 2024-02-29 09:17:05)'],
  ])('%s with %s', (table, examples, formula) => expect(findBestFormula(table, ...examples)).toBe(formula));

  test('comes before a format that fits the example but fails on most rows', () => {
    expect(findBestFormula('Price|60|900|1500|2900', 'A2=2005-03-01')).toBe('G(A, days since 2004-12-31)');
  });
});

describe('readings that fit equally well', () => {
  const rows = 'Received|71,2026-12-24|85,2026-12-21|192,2026-12-15|37,2026-12-18';

  test('an expiry lies on or after the date beside it', () => {
    expect(findBestDates(`Expiry day,${rows}`, 'A2=2027-03-12')).toEqual([
      '2027-03-12',
      '2027-03-26',
      '2027-07-11',
      '2027-02-06',
    ]);
  });

  test('for a pack date, "on or before" the date beside it comes ahead of "nearest"', () => {
    const table = 'Packed day,Received|340,2026-12-24|85,2026-12-21|147,2026-12-15|20,2026-01-05';
    const occurrences = search(table, ['A2=2026-12-06']).flatMap(({ reading }) => reading.words.occurrence ?? []);
    expect(occurrences).toEqual(['on or before', 'nearest']);
  });

  test("Russia's calendar comes first only if the dates run past its change", () => {
    expect(findBestDates('Born|25 Oct 1917|14 Feb 1918', 'A2=1917-11-07')).toEqual(['1917-11-07', '1918-02-14']);
    const [best] = search('Born|25 Oct 1917|31 Jan 1918', ['A2=1917-11-07']);
    expect(best.reading.words.calendar).toBe('julian calendar');
  });
});

test('a dual year in the row of the example is found as the year of a date in parts', () => {
  expect(findBestDates('P,Q,R|1731/2,Feb,11|1690,May,12', 'C2=1732-02-22')).toEqual(['1732-02-22', '1690-05-22']);
});
