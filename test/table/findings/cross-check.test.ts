// Tests of the cross-check, which compares a column with the other dates in the same rows.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, makeRows, makeRowsOf2015, sure } from '../../support/findings';

describe('the cross-check with a date column', () => {
  test.each([
    [
      'a date column gives the year to a day of the year',
      `date,julian|${makeRowsOf2015((day, date) => `${date},${day}`)}`,
      'B',
      { ...sure('G(B, DOY, A)'), reason: 'The dates match column A in 10 of 10 rows.' },
    ],
    [
      'a date column overrules a header that names another format',
      `date,doy|${makeRowsOf2015((day, date) => `${date},${day - 1}`)}`,
      'B',
      { state: 'sure', formulas: ['G(B, DOY0, A)'] },
    ],
    [
      'a date column picks the count of days that matches it',
      `when,v|${makeRowsOf2015((day, date) => `${date},${20_088 + day}`)}`,
      'B',
      sure('G(B, SAS)', '2015-01-10'),
    ],
    [
      'a date column overrules a header that names something else',
      `when,index|${makeRowsOf2015((day, date) => `${date},${57_022 + day}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'a date column confirms days that run past their year',
      `year,doy,date|${makeRowsOf2015((day, date) => (day > 280 ? `2016,${day - 365},${date}` : `2015,${day},${date}`))}`,
      'B',
      sure('G(B, DOY, A, rollover)'),
    ],
    [
      'a date column gives the year if the year column is wrong in one row',
      `year,doy,date|${makeRowsOf2015((day, date, index) => `${index ? 2015 : 2014},${day},${date}`)}`,
      'B',
      sure('G(B, DOY, C)'),
    ],
    [
      'a wrong year beside an MJD asks, because an MJD cannot give the year',
      `year,doy,MJD|${makeRowsOf2015((day, _, index) => `${index ? 2015 : 2014},${day},${57_022 + day}`)}`,
      'B',
      { state: 'asks' },
    ],
    [
      'the start of a count is worked out from a date column',
      `Date,Julian|${makeRowsOf2015((day, date) => `${date},${60_264 + day}`)}`,
      'B',
      sure('G(B, days since 1850-01-01)', '2015-01-10'),
    ],
    [
      'the start is worked out under any header',
      `Date,v|${makeRowsOf2015((day, date) => `${date},${60_264 + day}`)}`,
      'B',
      sure('G(B, days since 1850-01-01)'),
    ],
    [
      'a start in a year that is not round asks',
      `Date,Julian|${makeRowsOf2015((day, date) => `${date},${60_629 + day}`)}`,
      'B',
      { state: 'asks', formula: 'G(B, days since 1849-01-01)' },
    ],
    [
      'no start is worked out for a due date that is always 30 days later',
      `Ordered,Due date|${makeRowsOf2015((day, date) => `${date},${20_118 + day}`)}`,
      'B',
      asks('G(B, SAS)'),
    ],
    [
      'no start is worked out for a day of the year that is always 5 days earlier',
      `Sell by,Pack date|${makeRowsOf2015((day, date) => `${date},${day - 5}`)}`,
      'B',
      { state: 'asks', formula: 'G(B, DOY, A)' },
    ],
    [
      'year, month and day columns without headers can confirm a count',
      makeRowsOf2015((day, date) => `${date.replaceAll('-', ',')},${57_022 + day}`),
      'D',
      sure('G(D, MJD)'),
    ],
    [
      'an MJD column can confirm another count',
      `MJD,t|${makeRowsOf2015((day) => `${57_022.75 + day},${7023.25 + day}`)}`,
      'B',
      sure('G(B, JD-2450000)'),
    ],
    [
      'a column is sure although one row in ten differs',
      `Date,MJD|${makeRowsOf2015((day, date, index) => `${date},${57_022 + day + (index < 1 ? 9 : 0)}`)}`,
      'B',
      { state: 'sure', reason: 'The dates match column A in 9 of 10 rows.' },
    ],
    [
      'a column asks if more rows differ',
      `Date,MJD|${makeRowsOf2015((day, date, index) => `${date},${57_022 + day + (index < 4 ? 9 : 0)}`)}`,
      'B',
      { state: 'asks', reason: 'The dates differ from column A in 4 of 10 rows.' },
    ],
    [
      'a named format asks if a date column contradicts it',
      `Date,MJD|${makeRowsOf2015((day, date) => `${date},${50_000 + day * 3}`)}`,
      'B',
      { state: 'asks' },
    ],
    [
      'the date of another event does not contradict a named format',
      `Birth date,Visit MJD|${makeRowsOf2015((day, date) => `${date},${58_000 + day * 3}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'a row counter that matches the dates is not sure',
      'Date,X1|2015-01-01,1|2015-01-02,2|2015-01-03,3',
      'B',
      { state: expect.not.stringMatching('sure') },
    ],
    [
      'dates without a time cannot choose between MJD and RJD',
      'Date,t|2016-05-25,57533.6|2016-07-25,57594.7',
      'B',
      asks('G(B, MJD)', 'G(B, RJD)'),
    ],
    [
      'dates without a time do not turn the noon of an MJD into midnight',
      'Date,MJD|2016-05-25,57533.5|2016-07-25,57594.5',
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'a JD column shows that a column headed MJD is really RJD',
      'JD,MJD|2457533.75,57533.75|2457594.625,57594.625',
      'B',
      sure('G(B, RJD)'),
    ],
    [
      'the start of an interval does not change the format of its middle',
      'mjd_start,mjd_mid|57533.25,57533.75|57594.25,57594.75',
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'an MJD column shows that days of the year count from 0',
      `MJD,year,doy|${makeRowsOf2015((day) => `${57_022 + day},2015,${day - 1}`)}`,
      'C',
      sure('G(C, DOY0, B)'),
    ],
    [
      'a word among the values is not counted as a difference',
      'Date,MJD|2016-05-25,see note|2016-07-25,57594|2016-07-26,57595',
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'a column that the add-on converted does not confirm its own source',
      'Code,Code (date)|24060,1924-02-29|24100,1924-04-09|24200,1924-07-18',
      'A',
      { state: 'asks' },
    ],
    [
      'the date of the evening before does not overrule a named format',
      'Night,MJD|2016-05-24,57533.2|2016-07-24,57594.3',
      'B',
      { state: 'asks', formulas: ['G(B, MJD)', 'G(B, RJD)'] },
    ],
    [
      'dates with a time can choose between MJD and RJD',
      'Date,t|2016-05-25 06:00,57533.75|2016-07-25 03:00,57594.625',
      'B',
      sure('G(B, RJD)'),
    ],
  ])('%s', check);
});

describe('the cross-check of a count', () => {
  const parts = (date) => date.replaceAll('-', ',');
  test.each([
    [
      'it finds a calendar without leap days, in a table without headers',
      `${[1, 2, 3, 4].map((month) => `${51_830 + [0, 31, 59, 90][month - 1]},1992,${month},1`).join('|')}`,
      'A',
      sure('G(A, days since 1850-01-01, noleap)', '1992-03-01'),
    ],
    [
      'it finds the start of a count of hours',
      `Date,v|${makeRowsOf2015((day, date) => `${date},${(1825 + day) * 24}`)}`,
      'B',
      sure('G(B, hours since 2010-01-01)', '2015-01-10'),
    ],
    [
      'it finds no start for values that begin at 1',
      `Date,step|${makeRows(9, (row) => `2000-01-0${row + 1},${row + 1}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'it confirms a rare format',
      `Posted,v|${makeRowsOf2015((day, date) => `${date},${78_165 + day}`)}`,
      'B',
      sure('G(B, Clarion)', '2015-01-10'),
    ],
    [
      'it does not choose a rare format for a date that is two days earlier',
      `Shipped,Order date|${makeRowsOf2015((day, date) => `${date},${42_002 + day}`)}`,
      'B',
      asksFirst('G(B, days since 1899-12-30)'),
    ],
    [
      'it confirms Unix time beside a date in local time',
      `Date,stamp|${makeRowsOf2015((day, date) => `${date},${Date.parse(date) / 1000 + 30 * 3600}`)}`,
      'B',
      sure('G(B, Unix)', '2015-01-11 06:00:00'),
    ],
    [
      'it can use a decimal year as the reference',
      makeRowsOf2015((day) => `${(2015 + (day - 0.5) / 365).toFixed(4)},${57_022 + day}`),
      'B',
      sure('G(B, MJD)', '2015-01-10'),
    ],
    [
      'a column like a confirmed column is sure too',
      `Date,Start date,End date|${makeRowsOf2015((day, date) => `${date},${20_088 + day},${20_300 + day * 2}`)}`,
      'C',
      { ...sure('G(C, SAS)'), rule: 'like a sure column' },
    ],
    [
      'two counts with different dates do not contradict each other',
      `JD,MJD|${makeRowsOf2015((day) => `${2_450_000.3 + day * 3},${57_022 + day}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'a date column does not contradict 2.4 million under the header JD',
      `Date,JD|${makeRowsOf2015((day, date) => `${date},${2_450_000.3 + day * 3}`)}`,
      'B',
      sure('G(B, JD)'),
    ],
    [
      'it can use year, month and day columns in any order, without headers',
      makeRowsOf2015((day, date) => `${day},${date.slice(8)},2015,${date.slice(5, 7)}`),
      'A',
      sure('G(A, DOY, C)', '2015-01-10'),
    ],
    [
      'it confirms the day of a data logger in a table of one day',
      makeRows(4, (row) => `2019,56,2,25,7.${row}`),
      'B',
      sure('G(B, DOY, A)', '2019-02-25'),
    ],
    [
      'it confirms days of the year that begin at 1',
      makeRows(
        20,
        (row) => `${parts(new Date(Date.UTC(2015, 0, 1 + row * 3)).toISOString().slice(0, 10))},${1 + row * 3}`,
      ),
      'D',
      sure('G(D, DOY, A)', '2015-02-03'),
    ],
  ])('%s', check);
});

describe('agreement that may mislead', () => {
  test.each([
    [
      'a copy of a column does not outweigh a date column that disagrees',
      `date,year,doy,day_of_year|${makeRowsOf2015((day, date) => `${date},2015,${day + Number(day > 59)},${day + Number(day > 59)}`)}`,
      'C',
      NOT_SURE,
    ],
    [
      'row numbers that match the dates are no dates',
      `rownames,Date|${makeRowsOf2015((day, date) => `${day},${date}`)}`,
      'A',
      { ...NONE, rule: 'row numbers' },
    ],
    [
      'row numbers without a header are no dates either',
      `,Date,n|${makeRowsOf2015((day, date) => `${day},${date},7`)}`,
      'A',
      NONE,
    ],
    [
      'the time since a dose is not sure to be a date',
      `Taken,TIME|${makeRows(9, (row) => `1972-01-0${row + 1} 13:39,${row + 0.017}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'a measurement in a table of one day is not sure to be a date',
      `Date,angle|${makeRows(9, (row) => `2020-02-24,${55 + row / 10}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'dates whose day and month were swapped on import still confirm a day of the year',
      'date,julian day|3/1/2025,3|9/2/2025,40|13/2/2025,44|5/4/2025,95',
      'B',
      sure('G(B, DOY, A)', '2025-02-09'),
    ],
  ])('%s', check);
});
