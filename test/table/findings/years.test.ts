// Tests of where a day of the year gets its year.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, makeRows, makeRowsOf2015, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('the year of a day', () => {
  test.each([
    ['"Jul" between two other months is no Julian day', 'Year,Jun,Jul,Aug|2015,40,65,70|2016,50,100,90', 'C', NONE],
    ['a year column that counts from 1 asks', 'year,doy|1,65|15,100', 'B', { state: 'asks' }],
    ['a year column can have a German header', 'Jahr,DOY|2015,65', 'B', sure('G(B, DOY, A)')],
    ['a rate per day beside a year is no date', 'year,eggs/day|2015,65|2015,100', 'B', NONE],
    ['a day whose header also names something else asks', 'year,day_temp|2015,65|2015,100', 'B', { state: 'asks' }],
    [
      'a day is offered although the header is shifted by one column',
      'year,doy,temp|a,2015,65,3.5|b,2016,100,4.5',
      'C',
      asks('G(C, DOY, B)'),
    ],
    [
      'the year comes from a year column',
      'site,year,julian day|A,2019,105|A,2020,105',
      'C',
      { state: 'sure', dates: ['2019-04-15', '2020-04-14'] },
    ],
    [
      'a year column can have two digits',
      'YY,JDAY|96,60|0,61',
      'B',
      { state: 'sure', dates: ['1996-02-29', '2000-03-01'] },
    ],
    [
      'the year comes from the column that has the same subject',
      'sown_year,cut_year,cut_doy|2019,2020,200',
      'C',
      sure('G(C, DOY, B)'),
    ],
    [
      'a day asks if two year columns fit equally well',
      'sown_year,cut_year,doy|2019,2020,200',
      'C',
      asks('G(C, DOY, A)', 'G(C, DOY, B)'),
    ],
    ['a day asks if the year is that of something else', 'Year built,doy|1968,200', 'B', { state: 'asks' }],
    [
      'a day asks if its season runs past New Year',
      'year,sowing_doy,harvest_doy|2020,290,200|2021,295,205',
      'B',
      { state: 'asks' },
    ],
    [
      'a day of the water year takes the water year',
      'water_year,dowy|2008,2',
      'B',
      sure('G(B, water day, A)', '2007-10-02'),
    ],
    ['a plain day of the year asks beside a water year', 'water_year,doy|2008,300', 'B', { state: 'asks' }],
    ['a year in the title is proposed', 'Survey of 2001||day,frogs|72,3|130,1', 'A', asks('G(A, DOY, 2001)')],
    ['a day asks if there is no year', 'doy,frogs|72,3', 'A', { state: 'asks', formula: 'G(A, DOY)' }],
    ['a day asks if the days may count from 0', 'year,doy|2015,0|2015,100', 'B', asks('G(B, DOY, A)', 'G(B, DOY0, A)')],
    [
      'days outside their year fail, and the others stay sure',
      'year,doy|2015,-65|2015,100|2015,200',
      'B',
      { state: 'sure', dates: [null, '2015-04-10', '2015-07-19'] },
    ],
    ['a number of days beside a year is no date', 'year,days_to_flower|2015,65|2015,100', 'B', NONE],
    [
      'a day with a fraction takes its year too',
      'year,DOY|2015,60.5',
      'B',
      sure('G(B, decimal DOY, A)', '2015-03-01 12:00:00'),
    ],
  ])('%s', check);

  test('a year in the name of the sheet is proposed', () => {
    expect(found('day,frogs|72,3', 'A', 'frogs2001')).toMatchObject({ state: 'asks', formula: 'G(A, DOY, 2001)' });
  });
});

test.each(['Sunday', 'daymet_rain', 'day7', 'rain_5day', 'tag', 'dia', 'ddd', 'Doyle', 'days', 'degree_day'])(
  '%s beside a year is not taken for a day of it',
  (header) => {
    expect(found(`year,${header}|2015,65|2016,200`, 'B').state).not.toBe('sure');
  },
);

describe('a year column and a date column together', () => {
  const ofYear = (year, date) => `${year}${date.slice(4)}`;
  test.each([
    [
      'the year column decides the century',
      `year,doy,label|${makeRowsOf2015((day, date, index) => `${index ? 1915 : 2015},${day},${date}`)}`,
      'B',
      sure('G(B, DOY, A)', '1915-02-19'),
    ],
    [
      'a date that is far from the year column does not give the year',
      `year,doy,date|${makeRowsOf2015((day, date) => `1957,${day},${date}`)}`,
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'a date that is far from the year column in one row does not give the year',
      `year,doy,date|${makeRowsOf2015((day, date, index) => `2015,${day},${ofYear(index ? 2015 : 2051, date)}`)}`,
      'B',
      sure('G(B, DOY, A)', '2015-01-10'),
    ],
    [
      'a date with two digits of its year does not overrule the year column',
      `year,doy,date|${makeRowsOf2015((day, date, index) => `${index ? 2015 : 2014},${day},${date.slice(8)}.${date.slice(5, 7)}.15`)}`,
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'one differing row in a thousand shows that the date has the right year',
      `year,doy,date|${makeRows(1000, (row) => `${row === 501 ? 2014 : 2015},${1 + (row % 28)},2015-01-${String(1 + (row % 28)).padStart(2, '0')}`)}`,
      'B',
      sure('G(B, DOY, C)'),
    ],
    [
      'a date of eight digits gives the year',
      `date,doy|${makeRowsOf2015((day, date) => `${date.replaceAll('-', '')},${day}`)}`,
      'B',
      sure('G(B, DOY, A)', '2015-01-10'),
    ],
    [
      'the day of a season is not sure, because it differs from the date',
      `Year,Month,Day,SeasDay|1995,6,3,3|1995,7,7,37|1995,8,1,62`,
      'D',
      NOT_SURE,
    ],
    [
      'the day of a season is not sure beside a month column',
      `Year,Month,SeasDay|1995,6,3|1995,7,37|1995,8,62`,
      'C',
      NOT_SURE,
    ],
  ])('%s', check);
});

describe('a day beside its year column', () => {
  const steps = (make) => makeRows(12, (row) => make(row));
  test.each([
    [
      'it is sure under the short headers Y and JD',
      'Y,JD|69,208|70,8',
      'B',
      sure('G(B, DOY, A, short year)', '1969-07-27'),
    ],
    [
      'it asks if a year of two digits would lie in the future',
      'Y,JD|41,208|44,8',
      'B',
      { state: 'asks', reason: expect.stringContaining('century') },
    ],
    [
      'the years can have four digits in some rows and two in others',
      'doy,year|246,2016|199,2017|172,18',
      'A',
      sure('G(A, DOY, B, short year)', '2018-06-21'),
    ],
    [
      'it is sure under any word for a Julian date',
      'year,river,jdate|1955,6,168|1956,6,170',
      'C',
      sure('G(C, DOY, A)', '1955-06-17'),
    ],
    ['it is sure if it is the day of a measured event', 'Year,peak_rate_DOY|2011,171', 'B', sure('G(B, DOY, A)')],
    [
      'the year can have an unknown header if it stands just before the day',
      'iy,jd|2002,132|2003,145',
      'B',
      sure('G(B, DOY, A)'),
    ],
    [
      'it asks if a year under an unknown header is further away',
      'iy,n,jd|2002,7,132|2003,7,145',
      'C',
      asksFirst('G(C, DOY, A)'),
    ],
    ['it is not sure if it is the day of a fiscal year', 'Fiscal year,Day of fiscal year|2022,200', 'B', NOT_SURE],
    ['it is not sure if it is the day of a study', 'Year,Study day|2022,3|2022,90', 'B', NOT_SURE],
    ['it is sure if it is the day of an arrival', 'Year,Arrival day|2022,103|2023,90', 'B', sure('G(B, DOY, A)')],
    [
      'it is sure under the headers of a Campbell data logger',
      'Year_RTM,Day_RTM,Hour_Minute_RTM|2015,3,915|2015,193,1430',
      'B',
      sure('G(B, DOY, A, C, hhmm)', '2015-01-03 09:15:00'),
    ],
    ['it is sure under "Day number"', 'Year,Day number|2015,3|2015,353', 'B', sure('G(B, DOY, A)')],
    ['it asks if the year is a fiscal year', 'Fiscal year,doy|2015,300', 'B', { state: 'asks' }],
    ['it asks if its header also names something else', 'Year,JD enrollment|2017,339|2019,187', 'B', { state: 'asks' }],
    [
      'it is offered although its header starts with a word for an error margin',
      'year,ci_date|2018,129|2018,131',
      'B',
      asksFirst('G(B, DOY, A)'),
    ],
    [
      'without headers, it is sure if it rises in even fractions',
      steps((row) => `2015,${281.25 + row / 4},7.5`),
      'B',
      sure('G(B, decimal DOY, A)', '2015-10-08 06:00:00'),
    ],
    [
      'even fractions are not sure under a header that speaks of no day',
      `Year,dbar|${steps((row) => `2015,${1.5 + row}`)}`,
      'B',
      NOT_SURE,
    ],
    ['uneven fractions are not sure', steps((row) => `2015,${20.25 + row ** 2},7.5`), 'B', NOT_SURE],
    [
      'without headers, it is sure if it starts again each year',
      steps((row) => `${2015 + Math.floor(row / 6)},${10 + (row % 6) * 69},7.5`),
      'B',
      sure('G(B, DOY, A)', '2016-01-10'),
    ],
    [
      'numbers that could be weeks are not sure',
      steps((row) => `${2015 + Math.floor(row / 6)},${1 + (row % 6) * 10},7.5`),
      'B',
      NOT_SURE,
    ],
  ])('%s', check);
});
