// The readings that a column offers when it asks: the right one must be among them, and should come first.
// The expected dates come from the definition of each format, and not from the code under test.
import { NONE, asks, asksFirst, check, expectFinding, makeRows, sure } from '../../support/findings';
import { TODAY, found, readAllTables, makeWindow, describeFinding } from '../../support/tables';

describe('a code inside a lot number', () => {
  test.each([
    [
      'may have its day first and one digit of its year',
      'Batch|0604K1|3505K2|2005M1',
      'A',
      { ...asksFirst('G(A, DDDY, 2026)'), dates: ['2024-02-29', '2025-12-16', '2025-07-19'], isGuess: false },
    ],
    [
      'is offered both ways if both are valid',
      'Lot|1234B2|0314A1|2104B1|3024A1',
      'A',
      { ...asks('G(A, YDDD, 2026)'), formula: 'G(A, DDDY, 2026)' },
    ],
    [
      'may have its day first and two digits of its year',
      'Lot|K06024|K07524|K35025',
      'A',
      asksFirst('G(A, DDDYY, 2026)'),
    ],
    [
      'may have a space before the digit of its year',
      'Can code|060 4 7|350 5 2',
      'A',
      { ...asksFirst('G(A, DDD Y, 2026)'), dates: ['2024-02-29', '2025-12-16'] },
    ],
    ['prefers the digit of the year to a day alone', 'Lot|060 4 A|350 5 B', 'A', asksFirst('G(A, DDD Y, 2026)')],
    ['may have a slash between its day and its year', 'Lot|060/24|100/24', 'A', asksFirst('G(A, DDD/YY, 2026)')],
    ['may be a day, a month and a year', 'Lot|A290224|B161225', 'A', asksFirst('G(A, DDMMYY, 2026)')],
    [
      'is found at the start of a longer run of digits',
      `Lot|${makeRows(6, (row) => `${300 + row * 9}57${row}A`)}`,
      'A',
      asks('G(A, DDDY, 2026, at 1)'),
    ],
    [
      'is found although a third of the codes are mistyped',
      'Lot|L24999|L24060|L24061|L24O62|L24063|L24064',
      'A',
      asksFirst('G(A, YYDDD, 2026)'),
    ],
    ['is not a year that stands in other text', 'Period|2005-Q1|2006-Q2', 'A', NONE],
  ])('%s', check);

  test('numbers under a lot are offered only as codes, and never as a count of days', () => {
    const { readings } = found('Lot|24031|24103|25017', 'A');
    expect(readings[0].format).toBe('YYDDD');
    expect(readings.filter(({ format }) => !/DDD|MM|JDE/.test(format))).toEqual([]);
  });

  test('the date of a lot may be in any format', () =>
    expectFinding('Batch date|45292|45400', 'A', asksFirst('G(A, days since 1899-12-30)')));
});

describe('a time after a code', () => {
  test.each([
    [
      'is kept',
      'Pack code|24060 07:41|24400 08:00|24100 23:05',
      'A',
      { ...asksFirst('G(A, YYDDD HH:MM, 2026)'), dates: ['2024-02-29 07:41:00', null, '2024-04-09 23:05:00'] },
    ],
    [
      'is kept although the header names only the code',
      'YYDDD|24060 07:41',
      'A',
      sure('G(A, YYDDD HH:MM, 2026)', '2024-02-29 07:41:00'),
    ],
    [
      'is reported if no layout can keep it',
      'Lot|0604 07:41|3505 08:00',
      'A',
      { formula: 'G(A, DDDY, 2026)', reason: expect.stringContaining('The time in these cells is not converted.') },
    ],
  ])('%s', check);
});

describe('the latest year of a code with a short year', () => {
  test.each([
    ['is the current year', 'Packed (YYDDD)|24060|25100|26300', 'A', sure('G(A, YYDDD, 2026)', '2026-10-27')],
    [
      'is later if some dates lie in the near future',
      'Pack date|26300|26360|27005',
      'A',
      sure('G(A, YYDDD, 2036)', '2027-01-05'),
    ],
    [
      'is later under a due date, even if no date lies ahead yet',
      'Due (YYDDD)|24060|25100|26300',
      'A',
      sure('G(A, YYDDD, 2036)'),
    ],
    ['covers an expiry far in the future', 'Expiry (YYDDD)|44060', 'A', sure('G(A, YYDDD, 2044)', '2044-02-29')],
    [
      'is later for an expiry with one digit of its year',
      'Best before|8060A|9100B',
      'A',
      { formula: 'G(A, YDDD, 2031)', dates: ['2028-02-29', '2029-04-10'] },
    ],
    ['keeps a birth in the past', 'Birth date (YYMMDD)|300301|440229', 'A', sure('G(A, YYMMDD, 2026)', '1944-02-29')],
    [
      'is asked for if the century is unclear',
      'Signed (YYDDD)|44060',
      'A',
      { state: 'asks', formulas: expect.arrayContaining(['G(A, YYDDD, 2026)', 'G(A, YYDDD, 2044)']) },
    ],
    [
      'is settled by a date in the same row',
      'Date,YYDDD|2044-02-29,44060|2044-03-01,44061',
      'B',
      sure('G(B, YYDDD, 2044)'),
    ],
    [
      'is settled by a date although only one row in a thousand shows it',
      `Date,YYDDD|${makeRows(1000, (row) => (row === 501 ? '2044-02-29,44060' : `2020-01-${10 + (row % 20)},${20_010 + (row % 20)}`))}`,
      'B',
      sure('G(B, YYDDD, 2044)'),
    ],
    [
      'notices one future date in a thousand rows',
      `YYDDD|${makeRows(1000, (row) => (row === 501 ? 27_005 : 20_001 + (row % 300)))}`,
      'A',
      sure('G(A, YYDDD, 2036)', '2027-01-05'),
    ],
  ])('%s', check);

  test("follows today's date", () => {
    expect(found('Batch|0604K1|3505K2', 'A', 'Sheet1', { ...TODAY, year: 2035 }).dates).toEqual([
      '2034-03-01',
      '2035-12-16',
    ]);
  });

  test('is later if the dates reach the present and some rows were not read', () => {
    const window = makeWindow('YYDDD|26300|26310');
    const runs = [...window.runs, { firstRow: 900, rows: [[26_350]] }];
    const [table] = readAllTables({ ...window, runs, lastRow: 900 });
    expect(describeFinding(table, 1)).toMatchObject(sure('G(A, YYDDD, 2036)'));
  });
});

describe('a day of the year beside a date', () => {
  const sameDays = makeRows(40, (row) => `${10 + (row % 20)},2026-01-${10 + (row % 20)}`);
  test.each([
    [
      'takes the nearest year across New Year',
      'Visit day,Received|350,2025-12-20|360,2026-01-04|5,2026-01-12',
      'A',
      { ...asksFirst('G(A, DOY, B, nearest)'), dates: ['2025-12-16', '2025-12-26', '2026-01-05'] },
    ],
    [
      'takes the nearest year from dates of eight digits',
      'Visit day,Received|350,20251220|360,20260104',
      'A',
      asksFirst('G(A, DOY, B, nearest)'),
    ],
    [
      'takes the next such day if that keeps the gap steady',
      'Expiry doy,Packed|171,2025-01-01|325,2025-06-01|85,2025-09-01|139,2025-12-01',
      'A',
      { ...asksFirst('G(A, DOY, B, on or after)'), dates: ['2025-06-20', '2025-11-21', '2026-03-26', '2026-05-19'] },
    ],
    [
      "keeps the date's own year if no row crosses New Year",
      'Pack day,Received|100,2025-04-20|200,2025-07-25',
      'A',
      asksFirst('G(A, DOY, B)'),
    ],
    [
      'keeps the year of a report that covers the whole year',
      'doy,Printed|5,2025-12-31|180,2025-12-31|185,2025-12-31|360,2025-12-31',
      'A',
      asksFirst('G(A, DOY, B)'),
    ],
    [
      'is not a year off in a sure column',
      `doy,Date|363,2026-01-02|${sameDays}`,
      'A',
      sure('G(A, DOY, B, nearest)', '2025-12-29'),
    ],
    [
      'gives the decade to a code with one digit of its year',
      'Lot,Received|4350A,2014-12-20|5003B,2015-01-12',
      'A',
      { dates: ['2014-12-16', '2015-01-03'] },
    ],
  ])('%s', check);
});

describe('other readings that must be offered', () => {
  const daily = (make) =>
    makeRows(9, (row) => make(row * 50, new Date(Date.UTC(2007, 0, 1 + row * 50)).toISOString().slice(0, 10)));
  test.each([
    [
      'valid dates of eight digits under "key"',
      'key_a|01312025|08222024',
      'A',
      { ...asksFirst('G(A, MMDDYYYY)'), isGuess: false },
    ],
    ['but not other numbers of eight digits under "key"', 'key_a|01312025|48222024', 'A', NONE],
    [
      'a count from New Year of a year that is not round',
      `Full date,Service day|${daily((days, date) => `${date},${days + 731}`)}`,
      'B',
      asksFirst('G(B, days since 2004-12-31)'),
    ],
    ['a day and a month without a year', 'Datum|2102|1703|2812', 'A', asksFirst('G(A, DDMM)')],
    [
      '99991231, which means "no end"',
      'endda|99991231|99991231',
      'A',
      { ...asksFirst('G(A, YYYYMMDD)'), isGuess: false },
    ],
    ['99991231 among real dates', 'End date|20240229|99991231|99991231', 'A', sure('G(A, YYYYMMDD)', '9999-12-31')],
    [
      "Taiwan's years under a Chinese header",
      '交易日期|1081215|740918',
      'A',
      { ...asksFirst('G(A, Minguo)'), dates: ['2019-12-15', '1985-09-18'] },
    ],
  ])('%s', check);
});
