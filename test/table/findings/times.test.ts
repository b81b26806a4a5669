// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, check, records, sure } from '../../support/findings';

/** The column is sure without a time, and offers the time in this column as a separate choice. */
const offersTime = (formula, column, timeUnit?) => ({
  state: 'sure',
  formulas: [formula],
  offeredTimes: [{ inputs: [{ role: 'time', column }], timeUnit }],
});

describe('the time', () => {
  test.each([
    ['as hhmm', 'Year,DOY,Hour|2015,193,915|2015,194,2330', 'B', sure('G(B, DOY, A, C, hhmm)', '2015-07-12 09:15:00')],
    [
      'as hours',
      'Year,DOY,Hour|2015,193,9.5|2015,194,24',
      'B',
      { state: 'sure', dates: ['2015-07-12 09:30:00', '2015-07-14'] },
    ],
    ['as time cells', 'Year,DOY,Time|2015,193,09:15', 'B', sure('G(B, DOY, A, C)', '2015-07-12 09:15:00')],
    [
      'as seconds',
      'Year,DOY,Seconds of day|2015,193,33300',
      'B',
      sure('G(B, DOY, A, C, seconds)', '2015-07-12 09:15:00'),
    ],
    [
      'beside a JD at midnight',
      'FOUND_DATE,FOUND_TIME,OUT_DATE,OUT_TIME|2457533.5,915,2457534.5,1430|2457535.5,1015,2457536.5,1530',
      'C',
      sure('G(C, JD, D, hhmm)', '2016-05-26 14:30:00'),
    ],
    ['not beside a JD that has its own', 'JD,Time|2457533.7,1430', 'A', { formulas: ['G(A, JD)'] }],
    [
      "of JD Edwards' last update",
      'SDUPMJ,SDTDAY,SDADDJ|124060,63109,124061',
      'A',
      sure('G(A, JDE, B, hhmmss)', '2024-02-29 06:31:09'),
    ],
    ['and of no other field', 'SDUPMJ,SDTDAY,SDADDJ|124060,63109,124061', 'C', { formulas: ['G(C, JDE)'] }],
    [
      'that is merely plausible is a further reading',
      'Year,DOY,sunrise time|2015,193,515|2015,293,655',
      'B',
      offersTime('G(B, DOY, A)', 3, 'hhmm'),
    ],
    [
      'as hour and minute',
      'Year,DOY,Hour,Minute|2015,193,9,15',
      'B',
      sure('G(B, DOY, A, C, D)', '2015-07-12 09:15:00'),
    ],
    ['headed Seconds', 'Year,DOY,Seconds|2015,193,33300', 'B', sure('G(B, DOY, A, C, seconds)')],
    [
      'as fractions, beside a code that may leave out its year',
      'YYDDD,Time|24060,0.25|24160,0.75',
      'A',
      offersTime('G(A, YYDDD, 2026)', 2),
    ],
    [
      'is proposed if the column asks for its year anyway',
      'DOY,sunrise time|193,515|293,655',
      'A',
      { state: 'asks', formula: 'G(A, DOY, B, hhmm)' },
    ],
    [
      'of something else is no reading of its own',
      'Start date,n,sleep time|11142,7,515|11890,7,655',
      'A',
      { formulas: expect.not.arrayContaining([expect.stringContaining('hhmm')]), offeredTimes: [{ timeUnit: 'hhmm' }] },
    ],
    ['beside an ordinary date', 'Date,Time|2016-05-25,14:30', 'A', sure('J(A, B, JD)', '2016-05-25 14:30:00')],
    [
      'is no date itself',
      'Year,DOY,Hour|2015,193,915|2015,194,2330',
      'C',
      { ...NONE, reason: 'This column holds the time for column B.' },
    ],
  ])('%s', check);
});

describe('a clock', () => {
  const climbing = (header, ...values) =>
    `Year,DOY,Wind,${header}|${records(3 * values.length, (row) => `2015,${193 + Math.floor(row / values.length)},3,${values[row % values.length]}`)}`;

  test.each([
    [
      'of hour, minute and second',
      'Year,DOY,hh,mm,ss|2015,193,9,15,30',
      'B',
      sure('G(B, DOY, A, C, D, E)', '2015-07-12 09:15:30'),
    ],
    [
      'does not take a minimum for its minutes',
      'Year,DOY,Hour,Min_Temp|2015,193,9,18',
      'B',
      sure('G(B, DOY, A, C, hours)', '2015-07-12 09:00:00'),
    ],
    [
      'is not that of another date in the row',
      'SDTRDJ,Year,DOY,Hour|124060,2024,64,915|124100,2024,170,1430',
      'A',
      { state: 'sure', formulas: expect.arrayContaining(['G(A, JDE)']), formula: 'G(A, JDE)' },
    ],
    [
      'stays with its own',
      'SDTRDJ,Year,DOY,Hour|124060,2024,64,915|124100,2024,170,1430',
      'C',
      sure('G(C, DOY, B, D, hhmm)'),
    ],
    [
      'under the name of a zone',
      'Year,DOY,CET|2019,1,1237|2019,2,838',
      'B',
      sure('G(B, DOY, A, C, hhmm)', '2019-01-02 08:38:00'),
    ],
    [
      'in decimal hours under one',
      'Year,DOY,UT|2019,1,12.5',
      'B',
      sure('G(B, DOY, A, C, hours)', '2019-01-01 12:30:00'),
    ],
    [
      'of hours that fill the day under a word for a time',
      'Year,DOY,Time|2019,1,0.5|2019,3,23.5',
      'B',
      sure('G(B, DOY, A, C, hours)'),
    ],
    ['that climbs under a word for a time', climbing('Time', 9, 10, 11, 12), 'B', sure('G(B, DOY, A, D, hours)')],
    [
      'that climbs through the whole day',
      climbing('k', 0, 6, 12, 18, 23),
      'B',
      sure('G(B, DOY, A, D, hours)', '2015-07-12 23:00:00'),
    ],
    [
      'is only offered if it climbs through a part of it',
      climbing('k', 1, 2, 3, 4),
      'B',
      offersTime('G(B, DOY, A)', 4, 'hours'),
    ],
    [
      'or stands beside ordinary dates',
      `Date,k|${records(12, (row) => `2016-05-2${Math.floor(row / 4)},${1 + (row % 4) * 7}`)}`,
      'A',
      { formula: 'J(A, JD)' },
    ],
    ['or is a depth', climbing('Depth', 0, 6, 12, 18, 23), 'B', offersTime('G(B, DOY, A)', 4, 'hours')],
    [
      'is not another day of the row',
      'Heading,heading_jd|2023-06-04,155|2023-06-05,156|2023-06-06,157|2023-06-07,158|2023-06-08,159',
      'A',
      { formulas: ['J(A, JD)'] },
    ],
    [
      'shows that the column before it holds days',
      records(12, (row) => `2014,${151 + Math.floor(row / 4)},${(row % 4) * 7.5},13`),
      'B',
      sure('G(B, DOY, A, C, hours)', '2014-05-31 07:30:00'),
    ],
  ])('%s', check);
});
