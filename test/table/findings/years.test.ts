// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, records, rows, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('the year', () => {
  test.each([
    ['beside the months of a wide table', 'Year,Jun,Jul,Aug|2015,40,65,70|2016,50,100,90', 'C', NONE],
    ['that counts from 1', 'year,doy|1,65|15,100', 'B', { state: 'asks' }],
    ['in German', 'Jahr,DOY|2015,65', 'B', sure('G(B, DOY, A)')],
    ['beside a rate for each day', 'year,eggs/day|2015,65|2015,100', 'B', NONE],
    ['beside a header that names something else too', 'year,day_temp|2015,65|2015,100', 'B', { state: 'asks' }],
    ['under a header that is shifted by one', 'year,doy,temp|a,2015,65,3.5|b,2016,100,4.5', 'C', asks('G(C, DOY, B)')],
    [
      'from a column',
      'site,year,julian day|A,2019,105|A,2020,105',
      'C',
      { state: 'sure', dates: ['2019-04-15', '2020-04-14'] },
    ],
    ['of two digits', 'YY,JDAY|96,60|0,61', 'B', { state: 'sure', dates: ['1996-02-29', '2000-03-01'] }],
    ['from the column whose header matches', 'sown_year,cut_year,cut_doy|2019,2020,200', 'C', sure('G(C, DOY, B)')],
    ['from one of two that do not', 'sown_year,cut_year,doy|2019,2020,200', 'C', asks('G(C, DOY, A)', 'G(C, DOY, B)')],
    ['of something else', 'Year built,doy|1968,200', 'B', { state: 'asks' }],
    [
      'of a season that runs over New Year',
      'year,sowing_doy,harvest_doy|2020,290,200|2021,295,205',
      'B',
      { state: 'asks' },
    ],
    ['of a water day', 'water_year,dowy|2008,2', 'B', sure('G(B, water day, A)', '2007-10-02')],
    ['is not a water year for another day', 'water_year,doy|2008,300', 'B', { state: 'asks' }],
    ['proposed by a title', 'Survey of 2001||day,frogs|72,3|130,1', 'A', asks('G(A, DOY, 2001)')],
    ['missing', 'doy,frogs|72,3', 'A', { state: 'asks', formula: 'G(A, DOY)' }],
    ['beside days that may count from 0', 'year,doy|2015,0|2015,100', 'B', asks('G(B, DOY, A)', 'G(B, DOY0, A)')],
    [
      'beside days that run past it',
      'year,doy|2015,-65|2015,100|2015,200',
      'B',
      { state: 'sure', dates: [null, '2015-04-10', '2015-07-19'] },
    ],
    ['beside a number of days', 'year,days_to_flower|2015,65|2015,100', 'B', NONE],
    ['beside decimal days', 'year,DOY|2015,60.5', 'B', sure('G(B, decimal DOY, A)', '2015-03-01 12:00:00')],
  ])('%s', check);

  test("proposed by the sheet's name", () => {
    expect(found('day,frogs|72,3', 'A', 'frogs2001')).toMatchObject({ state: 'asks', formula: 'G(A, DOY, 2001)' });
  });
});

test.each(['Sunday', 'daymet_rain', 'day7', 'rain_5day', 'tag', 'dia', 'ddd', 'Doyle', 'days', 'degree_day'])(
  '%s beside a year is not taken for a day of it',
  (header) => {
    expect(found(`year,${header}|2015,65|2016,200`, 'B').state).not.toBe('sure');
  },
);

describe('a stated year and a date', () => {
  const ofYear = (year, date) => `${year}${date.slice(4)}`;
  test.each([
    [
      'the year decides the century',
      `year,doy,label|${rows((day, date, index) => `${index ? 1915 : 2015},${day},${date}`)}`,
      'B',
      sure('G(B, DOY, A)', '1915-02-19'),
    ],
    [
      'a date far from it does not supply the year',
      `year,doy,date|${rows((day, date) => `1957,${day},${date}`)}`,
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'nor does one that is far on one row',
      `year,doy,date|${rows((day, date, index) => `2015,${day},${ofYear(index ? 2015 : 2051, date)}`)}`,
      'B',
      sure('G(B, DOY, A)', '2015-01-10'),
    ],
    [
      'nor one with two digits of its year',
      `year,doy,date|${rows((day, date, index) => `${index ? 2015 : 2014},${day},${date.slice(8)}.${date.slice(5, 7)}.15`)}`,
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'one row in a thousand shows that the date has the year',
      `year,doy,date|${records(1000, (row) => `${row === 501 ? 2014 : 2015},${1 + (row % 28)},2015-01-${String(1 + (row % 28)).padStart(2, '0')}`)}`,
      'B',
      sure('G(B, DOY, C)'),
    ],
    [
      'a packed date gives the year',
      `date,doy|${rows((day, date) => `${date.replaceAll('-', '')},${day}`)}`,
      'B',
      sure('G(B, DOY, A)', '2015-01-10'),
    ],
    [
      'a day of a season differs from the date',
      `Year,Month,Day,SeasDay|1995,6,3,3|1995,7,7,37|1995,8,1,62`,
      'D',
      NOT_SURE,
    ],
    ['and from the month', `Year,Month,SeasDay|1995,6,3|1995,7,37|1995,8,62`, 'C', NOT_SURE],
  ])('%s', check);
});

describe('a day beside its year', () => {
  const steps = (make) => records(12, (row) => make(row));
  test.each([
    ['under short headers', 'Y,JD|69,208|70,8', 'B', sure('G(B, DOY, A, short year)', '1969-07-27')],
    [
      'asks if the year would lie in the future',
      'Y,JD|41,208|44,8',
      'B',
      { state: 'asks', reason: expect.stringContaining('century') },
    ],
    [
      'typed now with four digits and now with two',
      'doy,year|246,2016|199,2017|172,18',
      'A',
      sure('G(A, DOY, B, short year)', '2018-06-21'),
    ],
    [
      'under any word for a Julian date',
      'year,river,jdate|1955,6,168|1956,6,170',
      'C',
      sure('G(C, DOY, A)', '1955-06-17'),
    ],
    ['of something that is measured', 'Year,peak_rate_DOY|2011,171', 'B', sure('G(B, DOY, A)')],
    ['under an unknown header just before it', 'iy,jd|2002,132|2003,145', 'B', sure('G(B, DOY, A)')],
    ['but not further off', 'iy,n,jd|2002,7,132|2003,7,145', 'C', asksFirst('G(C, DOY, A)')],
    ['asks if the day is fiscal too', 'Fiscal year,Day of fiscal year|2022,200', 'B', NOT_SURE],
    ['or that of a trial', 'Year,Study day|2022,3|2022,90', 'B', NOT_SURE],
    ['but not that of an arrival', 'Year,Arrival day|2022,103|2023,90', 'B', sure('G(B, DOY, A)')],
    [
      "under a logger's own names",
      'Year_RTM,Day_RTM,Hour_Minute_RTM|2015,3,915|2015,193,1430',
      'B',
      sure('G(B, DOY, A, C, hhmm)', '2015-01-03 09:15:00'),
    ],
    ['under "day number"', 'Year,Day number|2015,3|2015,193', 'B', sure('G(B, DOY, A)')],
    ['asks if the year is fiscal', 'Fiscal year,doy|2015,300', 'B', { state: 'asks' }],
    ['asks if the header names something else too', 'Year,JD enrollment|2017,339|2019,187', 'B', { state: 'asks' }],
    [
      'is not ruled out by a word that qualifies elsewhere',
      'year,ci_date|2018,129|2018,131',
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'with no header, in even decimal steps',
      steps((row) => `2015,${281.25 + row / 4},7.5`),
      'B',
      sure('G(B, decimal DOY, A)', '2015-10-08 06:00:00'),
    ],
    ['but not under a header that speaks of no day', `Year,dbar|${steps((row) => `2015,${1.5 + row}`)}`, 'B', NOT_SURE],
    ['but not in uneven ones', steps((row) => `2015,${20.25 + row ** 2},7.5`), 'B', NOT_SURE],
    [
      'with no header, starting again each year',
      steps((row) => `${2015 + Math.floor(row / 6)},${10 + (row % 6) * 69},7.5`),
      'B',
      sure('G(B, DOY, A)', '2016-01-10'),
    ],
    ['but not as weeks do', steps((row) => `${2015 + Math.floor(row / 6)},${1 + (row % 6) * 10},7.5`), 'B', NOT_SURE],
  ])('%s', check);
});
