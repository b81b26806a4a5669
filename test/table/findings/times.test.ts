// Tests of which time column is joined to a date, and which is only offered.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, check, makeRows, sure } from '../../support/findings';

/** The column is sure without a time, and offers the time in this column as a separate choice. */
const offersTime = (formula, column, timeUnit?) => ({
  state: 'sure',
  formulas: [formula],
  offeredTimes: [{ inputs: [{ role: 'time', column }], timeUnit }],
});

describe('a time beside a Julian value', () => {
  test.each([
    [
      'it is joined as hhmm',
      'Year,DOY,Hour|2015,193,915|2015,194,2330',
      'B',
      sure('G(B, DOY, A, C, hhmm)', '2015-07-12 09:15:00'),
    ],
    [
      'it is joined as hours',
      'Year,DOY,Hour|2015,193,9.5|2015,194,24',
      'B',
      { state: 'sure', dates: ['2015-07-12 09:30:00', '2015-07-14'] },
    ],
    [
      'it is joined from time cells',
      'Year,DOY,Time|2015,193,09:15',
      'B',
      sure('G(B, DOY, A, C)', '2015-07-12 09:15:00'),
    ],
    [
      'it is joined as seconds of the day',
      'Year,DOY,Seconds of day|2015,193,33300',
      'B',
      sure('G(B, DOY, A, C, seconds)', '2015-07-12 09:15:00'),
    ],
    [
      'it is joined to a Julian Date at midnight that has the same subject',
      'FOUND_DATE,FOUND_TIME,OUT_DATE,OUT_TIME|2457533.5,915,2457534.5,1430|2457535.5,1015,2457536.5,1530',
      'C',
      sure('G(C, JD, D, hhmm)', '2016-05-26 14:30:00'),
    ],
    [
      'it is not joined to a Julian Date that has its own time',
      'JD,Time|2457533.7,1430',
      'A',
      { formulas: ['G(A, JD)'] },
    ],
    [
      'the time of the last update in JD Edwards is joined to the date of that update',
      'SDUPMJ,SDTDAY,SDADDJ|124060,63109,124061',
      'A',
      sure('G(A, JDE, B, hhmmss)', '2024-02-29 06:31:09'),
    ],
    [
      'the time of the last update is not joined to another JD Edwards date',
      'SDUPMJ,SDTDAY,SDADDJ|124060,63109,124061',
      'C',
      { formulas: ['G(C, JDE)'] },
    ],
    [
      'it is only offered if it has another subject',
      'Year,DOY,sunrise time|2015,193,515|2015,293,655',
      'B',
      offersTime('G(B, DOY, A)', 3, 'hhmm'),
    ],
    [
      'it is joined from an hour and a minute column',
      'Year,DOY,Hour,Minute|2015,193,9,15',
      'B',
      sure('G(B, DOY, A, C, D)', '2015-07-12 09:15:00'),
    ],
    [
      'it is joined under the header "Seconds"',
      'Year,DOY,Seconds|2015,193,33300',
      'B',
      sure('G(B, DOY, A, C, seconds)'),
    ],
    [
      'it is only offered if it holds fractions of a day',
      'YYDDD,Time|24060,0.25|24160,0.75',
      'A',
      offersTime('G(A, YYDDD, 2026)', 2),
    ],
    [
      'it is proposed if the column must ask for its year anyway',
      'DOY,sunrise time|193,515|293,655',
      'A',
      { state: 'asks', formula: 'G(A, DOY, B, hhmm)' },
    ],
    [
      'the time of something else does not take the place of a format among the readings',
      'Start date,n,sleep time|11142,7,515|11890,7,655',
      'A',
      { formulas: expect.not.arrayContaining([expect.stringContaining('hhmm')]), offeredTimes: [{ timeUnit: 'hhmm' }] },
    ],
    [
      'it is joined to an ordinary date too',
      'Date,Time|2016-05-25,14:30',
      'A',
      sure('J(A, B, JD)', '2016-05-25 14:30:00'),
    ],
    [
      'the time column is no date itself',
      'Year,DOY,Hour|2015,193,915|2015,194,2330',
      'C',
      { ...NONE, reason: 'This column holds the time for column B.' },
    ],
  ])('%s', check);
});

describe('recognising a time column', () => {
  const climbing = (header, ...values) =>
    `Year,DOY,Wind,${header}|${makeRows(3 * values.length, (row) => `2015,${193 + Math.floor(row / values.length)},3,${values[row % values.length]}`)}`;

  test.each([
    [
      'an hour, a minute and a second column are one time',
      'Year,DOY,hh,mm,ss|2015,193,9,15,30',
      'B',
      sure('G(B, DOY, A, C, D, E)', '2015-07-12 09:15:30'),
    ],
    [
      'a minimum temperature is not taken for the minutes',
      'Year,DOY,Hour,Min_Temp|2015,193,9,18',
      'B',
      sure('G(B, DOY, A, C, hours)', '2015-07-12 09:00:00'),
    ],
    [
      'a time is not joined to another date in the row',
      'SDTRDJ,Year,DOY,Hour|124060,2024,64,915|124100,2024,170,1430',
      'A',
      { state: 'sure', formulas: expect.arrayContaining(['G(A, JDE)']), formula: 'G(A, JDE)' },
    ],
    [
      'a time is joined to the date just before it',
      'SDTRDJ,Year,DOY,Hour|124060,2024,64,915|124100,2024,170,1430',
      'C',
      sure('G(C, DOY, B, D, hhmm)'),
    ],
    [
      'the name of a time zone can be the header of a time',
      'Year,DOY,CET|2019,1,1237|2019,2,838',
      'B',
      sure('G(B, DOY, A, C, hhmm)', '2019-01-02 08:38:00'),
    ],
    [
      'decimal hours are recognised under the name of a time zone',
      'Year,DOY,UT|2019,1,12.5',
      'B',
      sure('G(B, DOY, A, C, hours)', '2019-01-01 12:30:00'),
    ],
    [
      'hours that cover the whole day are joined under "Time"',
      'Year,DOY,Time|2019,1,0.5|2019,3,23.5',
      'B',
      sure('G(B, DOY, A, C, hours)'),
    ],
    [
      'numbers that rise within each day are joined under "Time"',
      climbing('Time', 9, 10, 11, 12),
      'B',
      sure('G(B, DOY, A, D, hours)'),
    ],
    [
      'numbers that rise through the whole day are joined under any header',
      climbing('k', 0, 6, 12, 18, 23),
      'B',
      sure('G(B, DOY, A, D, hours)', '2015-07-12 23:00:00'),
    ],
    [
      'numbers that rise through a part of the day are only offered',
      climbing('k', 1, 2, 3, 4),
      'B',
      offersTime('G(B, DOY, A)', 4, 'hours'),
    ],
    [
      'rising numbers are not joined to ordinary dates',
      `Date,k|${makeRows(12, (row) => `2016-05-2${Math.floor(row / 4)},${1 + (row % 4) * 7}`)}`,
      'A',
      { formula: 'J(A, JD)' },
    ],
    [
      'rising numbers under "Depth" are only offered',
      climbing('Depth', 0, 6, 12, 18, 23),
      'B',
      offersTime('G(B, DOY, A)', 4, 'hours'),
    ],
    [
      'a day of the year is not offered as the time of a date',
      'Heading,heading_jd|2023-06-04,155|2023-06-05,156|2023-06-06,157|2023-06-07,158|2023-06-08,159',
      'A',
      { formulas: ['J(A, JD)'] },
    ],
    [
      'a time column shows that the column before it holds days',
      makeRows(12, (row) => `2014,${151 + Math.floor(row / 4)},${(row % 4) * 7.5},13`),
      'B',
      sure('G(B, DOY, A, C, hours)', '2014-05-31 07:30:00'),
    ],
  ])('%s', check);
});
