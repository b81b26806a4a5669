// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, records, rows, sure } from '../../support/findings';

describe('a witness', () => {
  test.each([
    [
      'gives a day its year',
      `date,julian|${rows((day, date) => `${date},${day}`)}`,
      'B',
      { ...sure('G(B, DOY, A)'), reason: 'The dates match column A in 10 of 10 rows.' },
    ],
    [
      'outranks a name',
      `date,doy|${rows((day, date) => `${date},${day - 1}`)}`,
      'B',
      { state: 'sure', formulas: ['G(B, DOY0, A)'] },
    ],
    ['picks a count', `when,v|${rows((day, date) => `${date},${20_088 + day}`)}`, 'B', sure('G(B, SAS)', '2015-01-10')],
    [
      'outranks a header that names something else',
      `when,index|${rows((day, date) => `${date},${57_022 + day}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'lets days run past the year',
      `year,doy,date|${rows((day, date) => (day > 280 ? `2016,${day - 365},${date}` : `2015,${day},${date}`))}`,
      'B',
      sure('G(B, DOY, A, rollover)'),
    ],
    [
      'gives its own year where the year column is wrong on a row',
      `year,doy,date|${rows((day, date, index) => `${index ? 2015 : 2014},${day},${date}`)}`,
      'B',
      sure('G(B, DOY, C)'),
    ],
    [
      'asks if it is a count, which gives no year',
      `year,doy,MJD|${rows((day, _, index) => `${index ? 2015 : 2014},${day},${57_022 + day}`)}`,
      'B',
      { state: 'asks' },
    ],
    [
      'supplies a start',
      `Date,Julian|${rows((day, date) => `${date},${60_264 + day}`)}`,
      'B',
      sure('G(B, days since 1850-01-01)', '2015-01-10'),
    ],
    [
      'whatever the header',
      `Date,v|${rows((day, date) => `${date},${60_264 + day}`)}`,
      'B',
      sure('G(B, days since 1850-01-01)'),
    ],
    [
      'but only a round one',
      `Date,Julian|${rows((day, date) => `${date},${60_629 + day}`)}`,
      'B',
      { state: 'asks', formula: 'G(B, days since 1849-01-01)' },
    ],
    [
      'nor to a date that is due so much later',
      `Ordered,Due date|${rows((day, date) => `${date},${20_118 + day}`)}`,
      'B',
      asks('G(B, SAS)'),
    ],
    [
      'nor to a day of the year that keeps in step with another date',
      `Sell by,Pack date|${rows((day, date) => `${date},${day - 5}`)}`,
      'B',
      { state: 'asks', formula: 'G(B, DOY, A)' },
    ],
    [
      'may be year, month and day, with no header',
      rows((day, date) => `${date.replaceAll('-', ',')},${57_022 + day}`),
      'D',
      sure('G(D, MJD)'),
    ],
    ['may be an MJD', `MJD,t|${rows((day) => `${57_022.75 + day},${7023.25 + day}`)}`, 'B', sure('G(B, JD-2450000)')],
    [
      'may miss one row in ten',
      `Date,MJD|${rows((day, date, index) => `${date},${57_022 + day + (index < 1 ? 9 : 0)}`)}`,
      'B',
      { state: 'sure', reason: 'The dates match column A in 9 of 10 rows.' },
    ],
    [
      'asks if it misses more',
      `Date,MJD|${rows((day, date, index) => `${date},${57_022 + day + (index < 4 ? 9 : 0)}`)}`,
      'B',
      { state: 'asks', reason: 'The dates differ from column A in 4 of 10 rows.' },
    ],
    [
      'is not overruled by a name',
      `Date,MJD|${rows((day, date) => `${date},${50_000 + day * 3}`)}`,
      'B',
      { state: 'asks' },
    ],
    [
      'is not another date of the row',
      `Birth date,Visit MJD|${rows((day, date) => `${date},${58_000 + day * 3}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'does not make a date of a row counter',
      'Date,X1|2015-01-01,1|2015-01-02,2|2015-01-03,3',
      'B',
      { state: expect.not.stringMatching('sure') },
    ],
    [
      'cannot tell MJD from RJD by the day alone',
      'Date,t|2016-05-25,57533.6|2016-07-25,57594.7',
      'B',
      asks('G(B, MJD)', 'G(B, RJD)'),
    ],
    [
      'that has no time does not turn noon into midnight',
      'Date,MJD|2016-05-25,57533.5|2016-07-25,57594.5',
      'B',
      sure('G(B, MJD)'),
    ],
    ['that is a JD shows a misnamed count', 'JD,MJD|2457533.75,57533.75|2457594.625,57594.625', 'B', sure('G(B, RJD)')],
    [
      'is not the start of the same bin',
      'mjd_start,mjd_mid|57533.25,57533.75|57594.25,57594.75',
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'that is an MJD shows days that count from 0',
      `MJD,year,doy|${rows((day) => `${57_022 + day},2015,${day - 1}`)}`,
      'C',
      sure('G(C, DOY0, B)'),
    ],
    [
      'is not contradicted by a word',
      'Date,MJD|2016-05-25,see note|2016-07-25,57594|2016-07-26,57595',
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'is not our own conversion of the column',
      'Code,Code (date)|24060,1924-02-29|24100,1924-04-09|24200,1924-07-18',
      'A',
      { state: 'asks' },
    ],
    [
      'that is the evening before does not overturn a name',
      'Night,MJD|2016-05-24,57533.2|2016-07-24,57594.3',
      'B',
      { state: 'asks', formulas: ['G(B, MJD)', 'G(B, RJD)'] },
    ],
    ['can by the time', 'Date,t|2016-05-25 06:00,57533.75|2016-07-25 03:00,57594.625', 'B', sure('G(B, RJD)')],
  ])('%s', check);
});

describe('a witness of a count', () => {
  const parts = (date) => date.replaceAll('-', ',');
  test.each([
    [
      'supplies its calendar, with no header',
      `${[1, 2, 3, 4].map((month) => `${51_830 + [0, 31, 59, 90][month - 1]},1992,${month},1`).join('|')}`,
      'A',
      sure('G(A, days since 1850-01-01, noleap)', '1992-03-01'),
    ],
    [
      'supplies a start in hours',
      `Date,v|${rows((day, date) => `${date},${(1825 + day) * 24}`)}`,
      'B',
      sure('G(B, hours since 2010-01-01)', '2015-01-10'),
    ],
    [
      'supplies none to values that begin at 1',
      `Date,step|${records(9, (row) => `2000-01-0${row + 1},${row + 1}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'knows a rare one',
      `Posted,v|${rows((day, date) => `${date},${78_165 + day}`)}`,
      'B',
      sure('G(B, Clarion)', '2015-01-10'),
    ],
    [
      'does not choose one for a date two days earlier',
      `Shipped,Order date|${rows((day, date) => `${date},${42_002 + day}`)}`,
      'B',
      asksFirst('G(B, days since 1899-12-30)'),
    ],
    [
      'may be in local time',
      `Date,stamp|${rows((day, date) => `${date},${Date.parse(date) / 1000 + 30 * 3600}`)}`,
      'B',
      sure('G(B, Unix)', '2015-01-11 06:00:00'),
    ],
    [
      'may be a decimal year',
      rows((day) => `${(2015 + (day - 0.5) / 365).toFixed(4)},${57_022 + day}`),
      'B',
      sure('G(B, MJD)', '2015-01-10'),
    ],
    [
      'makes sure of a like column',
      `Date,Start date,End date|${rows((day, date) => `${date},${20_088 + day},${20_300 + day * 2}`)}`,
      'C',
      { ...sure('G(C, SAS)'), rule: 'like a sure column' },
    ],
    [
      'is no objection to another count',
      `JD,MJD|${rows((day) => `${2_450_000.3 + day * 3},${57_022 + day}`)}`,
      'B',
      sure('G(B, MJD)'),
    ],
    [
      'is no objection to 2.4 million under JD',
      `Date,JD|${rows((day, date) => `${date},${2_450_000.3 + day * 3}`)}`,
      'B',
      sure('G(B, JD)'),
    ],
    [
      'may be parts in any order, with no header',
      rows((day, date) => `${day},${date.slice(8)},2015,${date.slice(5, 7)}`),
      'A',
      sure('G(A, DOY, C)', '2015-01-10'),
    ],
    ['in a table of one day', records(4, (row) => `2019,56,2,25,7.${row}`), 'B', sure('G(B, DOY, A)', '2019-02-25')],
    [
      'with days that begin at 1',
      records(
        20,
        (row) => `${parts(new Date(Date.UTC(2015, 0, 1 + row * 3)).toISOString().slice(0, 10))},${1 + row * 3}`,
      ),
      'D',
      sure('G(D, DOY, A)', '2015-02-03'),
    ],
  ])('%s', check);
});

describe('agreement', () => {
  test.each([
    [
      'with a copy does not outweigh a date',
      `date,year,doy,day_of_year|${rows((day, date) => `${date},2015,${day + Number(day > 59)},${day + Number(day > 59)}`)}`,
      'C',
      NOT_SURE,
    ],
    [
      'makes no date of row numbers',
      `rownames,Date|${rows((day, date) => `${day},${date}`)}`,
      'A',
      { ...NONE, rule: 'row numbers' },
    ],
    ['nor of those with no header over them', `,Date,n|${rows((day, date) => `${day},${date},7`)}`, 'A', NONE],
    [
      'nor of the time since a dose',
      `Taken,TIME|${records(9, (row) => `1972-01-0${row + 1} 13:39,${row + 0.017}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'nor of a measurement in a table of one day',
      `Date,angle|${records(9, (row) => `2020-02-24,${55 + row / 10}`)}`,
      'B',
      NOT_SURE,
    ],
    [
      'holds where an import swapped day and month',
      'date,julian day|3/1/2025,3|9/2/2025,40|13/2/2025,44|5/4/2025,95',
      'B',
      sure('G(B, DOY, A)', '2025-02-09'),
    ],
  ])('%s', check);
});
