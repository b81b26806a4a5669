// Tables in which a careless detection would be sure of a wrong date.
// The expected dates come from the definition of each format and calendar, and not from the code under test.

import { NOT_SURE, asks, asksFirst, check, expectFinding, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('the calendar of a climate model', () => {
  const DAYS = 'G(A, days since 2000-01-01)';
  const NO_LEAP = 'G(A, days since 2000-01-01, noleap)';
  test.each([
    [
      'is not named by a 365-day mean in another column',
      't (days since 2000-01-01),365-day mean|59,1',
      'A',
      sure(DAYS, '2000-02-29'),
    ],
    [
      'is not named by a 365-day mean in its own comment',
      '# t: days since 2000-01-01 (middle of the 365-day mean)|t,v|59,1',
      'A',
      sure(DAYS),
    ],
    ['is not named by "no leap seconds"', '# t: days since 2000-01-01 with no leap seconds|t,v|59,1', 'A', sure(DAYS)],
    ['is not taken from a denial', 'days since 2000-01-01 (not noleap),v|59,1', 'A', sure(DAYS)],
    [
      'is taken from the units of the column',
      't,v|days since 2000-01-01 (365_day),K|59,1',
      'A',
      sure(NO_LEAP, '2000-03-01'),
    ],
    [
      'is only offered if a comment on no column names it',
      '# The model has a 365-day calendar|days since 2000-01-01,v|59,1',
      'A',
      { state: 'asks', formula: DAYS, formulas: expect.arrayContaining([NO_LEAP]) },
    ],
    ['is only offered if another header names it', 'days since 2000-01-01,noleap step|59,1', 'A', asksFirst(DAYS)],
  ])('%s', check);
});

describe('a time scale', () => {
  const withComment = (comment) => `# MJD: ${comment}|MJD,flux|57533.5,1`;
  test.each([
    ['is taken from the comment on the column', withComment('in TT'), 'A', sure('G(A, MJD, TT)')],
    ['is not taken from a denial', withComment('in UTC (not TT)'), 'A', sure('G(A, MJD)', '2016-05-25 12:00:00')],
    ['is not taken from "rather than"', withComment('clock time rather than TAI'), 'A', sure('G(A, MJD)')],
    ['is not taken from "no TT"', 'MJD (no TT),v|57533.5,1', 'A', sure('G(A, MJD)')],
    ['asks if the comment speaks of a change of scale', withComment('add 69 s for TT'), 'A', asksFirst('G(A, MJD)')],
    ['is not taken from another column', 'MJD,MJD_TT|57533.5,57533.5008', 'A', sure('G(A, MJD)')],
    ['asks if the comment names two', withComment('UTC and 37 s behind TAI'), 'A', asks('G(A, MJD)', 'G(A, MJD, TAI)')],
    [
      'in the header comes before one in a comment',
      '# MJD_TT: computed from UTC|MJD_TT,v|57533.5,1',
      'A',
      sure('G(A, MJD, TT)'),
    ],
  ])('%s', check);
});

describe('old dates in year, month and day columns', () => {
  const BRITISH = 'G(J(A, B, C, MJD, british), MJD)';
  const FROM_25_MARCH = 'G(J(A, B, C, MJD, british, lady day), MJD)';
  const AS_WRITTEN = 'G(J(A, B, C, MJD, gregorian), MJD)';
  test.each([
    [
      'ask for their calendar',
      'Year,Month,Day|1710,June,3|1760,June,3',
      'C',
      { ...asksFirst(BRITISH), dates: ['1710-06-14', '1760-06-03'] },
    ],
    ['ask also if the months are numbers', 'Year,Month,Day|1710,2,3', 'C', asks(AS_WRITTEN, BRITISH, FROM_25_MARCH)],
    [
      'start their year on 25 March if the order of the rows shows that',
      'Year,Month,Day|1710,December,3|1710,February,3|1711,April,3',
      'C',
      { ...asksFirst(FROM_25_MARCH), dates: ['1710-12-14', '1711-02-14', '1711-04-14'] },
    ],
    [
      'are found beside several year columns',
      'Bill year,Print year,n,Day,Month|1710,1711,5,3,June',
      'D',
      { state: 'asks', dates: ['1711-06-14'] },
    ],
  ])('%s', check);
});

describe('years that may belong to another era', () => {
  test.each([
    ['ask under a Chinese header', '交易日期|1081215|1060729', 'A', asks('G(A, CYYMMDD)')],
    ['ask under a Chinese header if they have two digits', '完成日期|740918|830722', 'A', NOT_SURE],
    ['ask under any header if they could count from 1911', 'Sale date|1081215|1060729', 'A', asks('G(A, CYYMMDD)')],
    ['ask beside Chinese text under an English header', 'Date,City|981215,台北|970216,台中', 'A', NOT_SURE],
    ['ask under a Chinese header if they look like JD Edwards codes', '日期|113005|113216', 'A', NOT_SURE],
    ['ask if no header speaks of a date', 'Run|1240117|1241214', 'A', asks('G(A, CYYMMDD)')],
    [
      'are sure if a count from 1911 would lie in the future',
      'Sale date|1240117|1241214',
      'A',
      sure('G(A, CYYMMDD)', '2024-12-14'),
    ],
    ['are sure if the header names the format', 'Sold (CYYMMDD)|1081215', 'A', sure('G(A, CYYMMDD)', '2008-12-15')],
    ['ask in a year column with two digits under a Chinese header', '年,月,日|98,5,25', 'C', { state: 'asks' }],
    ['ask in a year column that has the years of Thailand', 'Year,Month,Day|2567,5,25', 'C', { state: 'asks' }],
  ])('%s', check);
});

describe('the letters OS in a header', () => {
  test.each([
    ['mean nothing above modern dates', 'OS install date|2016-01-28', 'A', sure('J(A, JD)')],
    ['mean Old Style above old dates', 'Date (O.S.)|1917-10-25', 'A', { state: 'asks', dates: ['1917-11-07'] }],
    [
      'mean the same above a column of old years',
      'Year (O.S.),Month,Day|1917,10,25',
      'A',
      { state: 'asks', dates: ['1917-11-07'] },
    ],
  ])('%s', check);
});

test('a column is not sure if none of its rows converts', () =>
  expectFinding('Logged|Tue May 29 12:54:08 PDT 2018|Wed May 30 08:00:00 PDT 2018', 'A', { state: 'asks' }));

describe("today's date", () => {
  const findInYear = (csv, year) => found(csv, 'A', 'Sheet1', { year, month: 2, day: 1 });

  test.each([2027, 2035, 2048])('lets the codes of %i be recognised in that year', (year) => {
    const digits = year % 100;
    const finding = findInYear(`Date|${digits}0105|${digits}0114|${digits}0130`, year);
    expect(finding.dates).toEqual([`${year}-01-05`, `${year}-01-14`, `${year}-01-30`]);
  });

  test('decides whether a year of two digits lies in the future', () => {
    const csv = 'Year,Month,Day|27,1,25';
    expect([findInYear(csv, 2026).state, findInYear(csv, 2027).state]).toEqual(['asks', 'sure']);
  });
});

describe('a year with digits after the point', () => {
  const ASKS = { state: 'asks', rule: 'year and period' };
  test.each([
    ['may end in a month', 'date|1947.010009765625|1947.02001953125|1947.0999755859375', 'A', ASKS],
    ['may end in a quarter', 'Year|1947.3|1947.4|1948.1|1948.2', 'A', ASKS],
    ['may end in a week', 'date|2019.51|2019.52|2020.01', 'A', ASKS],
    ['may end in a month and a day', 'date|2019.1129|2019.1231|2020.0105', 'A', NOT_SURE],
    [
      'is a decimal year if the fractions fill the year',
      'date|1947.04|1947.46|1947.96',
      'A',
      sure('G(A, decimal year)'),
    ],
    ['is a decimal year in the middle of each year', 'date|1947.5|1948.5|1949.5', 'A', sure('G(A, decimal year)')],
    ['is a decimal year if the header says so', 'Decimal year|1947.04|1947.12', 'A', sure('G(A, decimal year)')],
  ])('%s', check);
});

describe('a plain "day" beside a year', () => {
  test.each([
    ['may count the days of an experiment', 'year,day|1961,1|1961,50|1961,92', 'B', asksFirst('G(B, DOY, A)')],
    ['is a day of the year if it reaches December', 'year,day|1961,5|1961,150|1961,350', 'B', sure('G(B, DOY, A)')],
    ['is a day of the year if it starts in summer', 'year,day|1961,170|1961,200', 'B', sure('G(B, DOY, A)')],
    ['is a day of the year if the months agree', 'year,month,day|1961,2,40|1961,3,70', 'C', sure('G(C, DOY, A)')],
  ])('%s', check);
});

describe('a column headed "Time" beside dates', () => {
  test.each([
    [
      'is not joined if it runs past 24 hours',
      'Date,Time|2002-01-01,38:31:00|2002-01-03,21:05:00',
      'A',
      sure('J(A, JD)'),
    ],
    ['is joined if it ends at 24:00', 'Date,Time|2002-01-01,24:00:00|2002-01-03,21:05:00', 'A', sure('J(A, B, JD)')],
  ])('%s', check);
});

describe('a day whose header implies a direction from the date beside it', () => {
  test.each([
    [
      'an expiry comes after it, although the nearest year would be as close',
      'Received,Expiry day|2026-12-24,71|2026-12-15,192|2026-12-06,20',
      'B',
      { state: 'asks', dates: ['2027-03-12', '2027-07-11', '2027-01-20'] },
    ],
    [
      'an expiry comes after it, although the same year would be closer',
      'Received,Expiry day|2026-06-01,90|2026-06-11,100|2026-06-21,110',
      'B',
      { state: 'asks', dates: ['2027-03-31', '2027-04-10', '2027-04-20'] },
    ],
    [
      'goods that expired a few days earlier stay in their year',
      'Counted,Expiry day|2026-06-01,150|2026-06-01,160|2026-06-01,170',
      'B',
      { state: 'asks', dates: ['2026-05-30', '2026-06-09', '2026-06-19'] },
    ],
    [
      'a packing day comes before it',
      'Received,Packed day|2026-01-10,300|2026-01-20,150|2026-01-30,200',
      'B',
      { state: 'asks', dates: ['2025-10-27', '2025-05-30', '2025-07-19'] },
    ],
    [
      'a packing day may come soon after an order',
      'Ordered,Packed day|2026-03-01,65|2026-04-01,99',
      'B',
      { state: 'asks', dates: ['2026-03-06', '2026-04-09'] },
    ],
  ])('%s', check);
});

test('the last letter of "expiry" does not make "y day", which names the day of the year', () =>
  expectFinding('Year,Expiry day|2026,5|2026,20', 'B', NOT_SURE));

describe('old records', () => {
  test.each([
    [
      'may mix names and numbers of months, and have a double year',
      'Year,Month,Day|1690,May,12|1731/2,Feb,11|1710,1,3|1740,March,24|1760,2,10',
      'C',
      { state: 'asks', rule: 'parts in an old calendar', columns: [1, 2, 3] },
    ],
    [
      'are Julian if they have 29 February 1900',
      'Born|25.10.1917|29.02.1900',
      'A',
      { state: 'asks', rule: 'dates in an old calendar', dates: ['1917-11-07', '1900-03-13'] },
    ],
    ['do not ask for the order because of an impossible day', 'Born|25.10.1917|31.02.1910', 'A', sure('J(A, JD)')],
  ])('%s', check);
});

describe('a header that ends in "of year"', () => {
  test.each([
    ['gives no year with "Month"', 'Month of year,DOY|10,280|11,320', 'B', NOT_SURE],
    ['gives no year with "Week"', 'Week of year,DOY|10,66|11,72', 'B', NOT_SURE],
    [
      'can be the month of a date',
      'Year,MonthOfYear,DayOfMonth|2016,5,3',
      'C',
      { state: 'sure', dates: ['2016-05-03'] },
    ],
  ])('%s', check);
});
