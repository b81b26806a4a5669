// Tests of the formats that are recognised by their values, and of the order of the readings.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, makeRows, makeRowsOf2015, sure } from '../../support/findings';

describe('the pattern of the values', () => {
  test.each([
    [
      '2.4 million with fractions is a Julian Date',
      'epoch1|2457533.5|"2,457,534.25"',
      'A',
      sure('G(A, JD)', '2016-05-25 18:00:00'),
    ],
    ['2.4 million asks under a header that may be a coordinate', 'Y|2457533.5|2457534.25', 'A', asks('G(A, JD)')],
    ['2.4 million is no date under "northing"', 'northing|2457533.5|2457534.25', 'A', NONE],
    [
      'a whole 2.4 million is a Julian day number under "Day"',
      'Day|2457533|2457534',
      'A',
      sure('G(A, JDN)', '2016-05-25'),
    ],
    [
      'a whole 2.4 million is a Julian day number under "Julian date"',
      'Julian date|2457533|2457534',
      'A',
      sure('G(A, JDN)', '2016-05-25'),
    ],
    ['a whole 2.4 million means noon under "JD"', 'JD|2457533|2457534', 'A', sure('G(A, JD)', '2016-05-25 12:00:00')],
    ['a whole 2.4 million asks under an unknown header', 'Run|2457533|2457534', 'A', asks('G(A, JDN)')],
    ['YYYYDDD codes of several months are sure', 'Run|2024060|2023365', 'A', sure('G(A, YYYYDDD)', '2023-12-31')],
    [
      'YYYYDDD codes within one month ask, because they may be serial numbers',
      'Run|2024060|2024059',
      'A',
      asks('G(A, YYYYDDD)'),
    ],
    [
      'YYYYDDD codes ask under a header that may be a serial number',
      'Cruise|2024001|2024165',
      'A',
      asks('G(A, YYYYDDD)'),
    ],
    ['YYYYDDD codes are no dates under "Invoice"', 'Invoice|2024060|2024165', 'A', NONE],
    ['YYYYMMDD codes are sure', 'Seen|20160525|20160626', 'A', sure('G(A, YYYYMMDD)', '2016-05-25')],
    [
      'codes of a date with its time are sure',
      'TIMESTAMP_START|201605251430|201605251500',
      'A',
      sure('G(A, YYYYMMDDHHMM)', '2016-05-25 14:30:00'),
    ],
    [
      'JD Edwards codes are sure under an event, despite zeros and one mistake',
      'Shipped|124060|99365|0|123366|124100',
      'A',
      sure('G(A, JDE)', '1999-12-31'),
    ],
    ['JD Edwards codes ask under an unknown header', 'Run|124060|124160', 'A', asks('G(A, JDE)')],
    [
      'JD Edwards codes ask if they are valid as YYMMDD too',
      'Date|120115|120228',
      'A',
      asks('G(A, JDE)', 'G(A, YYMMDD, 2026)'),
    ],
    [
      'YYDDD codes are sure under a date',
      'Pack date|24060|24101|24350|25001',
      'A',
      sure('G(A, YYDDD, 2026)', '2025-01-01'),
    ],
    ['MJDs that happen to be valid YYDDD codes ask', 'Date|57033|57100|57190', 'A', asks('G(A, MJD)')],
    [
      'serial numbers that happen to be valid YYDDD codes ask',
      'Date|45292|45330|45351',
      'A',
      asks('G(A, days since 1899-12-30)'),
    ],
    [
      'codes of four digits ask, because they may have one digit of the year',
      'Pack date|4060|4160|5020',
      'A',
      { ...asks('G(A, YYDDD, 2026)'), formula: 'G(A, YDDD, 2026)' },
    ],
    ['text that shows its own format is sure', 'Granule|A2024060', 'A', sure('G(A, YYYYDDD)', '2024-02-29')],
    [
      'text with a year, a day and a time is sure',
      'Start|2018:335:00:00:11',
      'A',
      sure('G(A, YYYY:DDD:HH:MM:SS)', '2018-12-01 00:00:11'),
    ],
  ])('%s', check);
});

describe('a column without evidence', () => {
  test.each([
    ['a price is no date', 'Item,Price|a,2482.50', 'B', NONE],
    ['names are no dates', 'Name,n|Ann,1|Bo,2', 'A', NONE],
    ['the number of a plot is no date', 'Plot|19|20', 'A', NONE],
    ['numbers under an unknown header ask', 'Value|2482.5', 'A', asks('G(A, BTJD)')],
    ['years are no dates', 'Year built|1968|2015', 'A', NONE],
    ['four digits with a fraction ask', '2482.51|2490.73', 'A', asks('G(A, JD-2450000)', 'G(A, BTJD)', 'G(A, BKJD)')],
    ['ten digits ask', 'Stamp|1464134400|1700000000', 'A', asks('G(A, Unix)')],
    [
      'a lot number asks, and is not a mere guess',
      'Lot|L24003C3|L24104B3',
      'A',
      { ...asks('G(A, YYDDD, 2026)'), isGuess: false },
    ],
    [
      'a code in a longer run of digits is found by its position',
      `Scene|${[76, 92, 124, 204, 300].map((day) => `LC80390222013${String(day).padStart(3, '0')}EDC00`).join('|')}`,
      'A',
      asks('G(A, YYYYDDD, at 10)'),
    ],
    [
      'a column whose values merely fit a format is marked as a guess',
      'Pcru|3|40',
      'A',
      { state: 'asks', isGuess: true },
    ],
  ])('%s', check);
});

describe('the first reading', () => {
  test.each([
    [
      'a decimal year comes before a date of the TESS telescope',
      `Time|${makeRows(12, (row) => 1993.042 + row / 7)}`,
      'A',
      asksFirst('G(A, decimal year)'),
    ],
    [
      'a decimal year is sure if it rises in steps of a month',
      `Time|${makeRows(12, (row) => (1993.042 + row / 12).toFixed(3))}`,
      'A',
      sure('G(A, decimal year)'),
    ],
    [
      'a decimal year is not sure if it rises in quarters, as a price may',
      `v|${makeRows(12, (row) => 1993.25 + row / 4)}`,
      'A',
      NOT_SURE,
    ],
    [
      'a decimal year comes first even if it is long ago',
      `Time|${makeRows(12, (row) => 1901.042 + row / 7)}`,
      'A',
      asksFirst('G(A, decimal year)'),
    ],
    [
      'a date of the TESS telescope comes first in a table about astronomy',
      `Time,pdcsap_flux|${makeRows(12, (row) => `${2000.042 + row / 12},5.5`)}`,
      'A',
      asksFirst('G(A, BTJD)'),
    ],
    ['a serial number comes first under "Date"', 'Date|40806|41533', 'A', asksFirst('G(A, days since 1899-12-30)')],
    ['SAS days come first if the serial number would be long ago', 'Date|20599|20700', 'A', asksFirst('G(A, SAS)')],
    [
      'a count comes first if its dates are near a column of years',
      'Start date,FY|17000,2017|18000,2019',
      'A',
      asksFirst('G(A, days since 1970-01-01)'),
    ],
    ['a code comes first under "Lot"', 'Year,Lot|2024,24031|2024,24303', 'B', asksFirst('G(B, YYDDD, 2026)')],
    [
      'a format comes first if another column is clearly in it',
      'Start date,FY,End date|12456,2004,17456|13789,2007,18789',
      'C',
      asksFirst('G(C, days since 1970-01-01)'),
    ],
    [
      'the layout that keeps the rows in order comes first',
      `Date|${makeRows(9, (row) => `0${row + 1}0324`)}`,
      'A',
      asksFirst('G(A, DDMMYY, 2026)'),
    ],
    [
      'the order of the rows alone does not make a column sure',
      `Date|${makeRows(12, (row) => `01${String(row + 1).padStart(2, '0')}24`)}`,
      'A',
      asks('G(A, MMDDYY, 2026)', 'G(A, DDMMYY, 2026)'),
    ],
    [
      'a code with a dot comes first under a date',
      'Run date|23.307|23.308|23.311',
      'A',
      asksFirst('G(A, YY.DDD, 2026)'),
    ],
    [
      'a layout that reads the time in a text comes first',
      'File|img20161204-141640|img20170105-123300',
      'A',
      { formula: 'G(A, YYYYMMDD?HHMMSS)', dates: ['2016-12-04 14:16:40', '2017-01-05 12:33:00'] },
    ],
  ])('%s', check);
});

describe('columns that must not be taken for dates', () => {
  test.each([
    ['zeros and ones', 'Selected|0|1|1|0', 'A', NONE],
    ['zeros and ones under a word for an event', 'Shipped|0|1|1|0', 'A', NONE],
    ['whole years under "Date"', 'Date|1990|1995|2011', 'A', { ...NONE, reason: 'These are years.' }],
    ['sample numbers that look like astronomical epochs', 'Tube|B1934|B1935', 'A', NOT_SURE],
    ['case numbers that look like a year and a day', 'Case|2024-001|2024-060', 'A', NOT_SURE],
    ['the rain up to a day of the year', 'Year,PrecipDOY|2007,236.5|2008,190.2', 'B', NOT_SURE],
    ['a latitude in decimal degrees', 'Year,Lat_DD|2007,71.85|2008,70.2', 'B', { isGuess: true }],
    ['the magnitude of a star', 'JD,Magnitude|2457533.5,9.81', 'B', NONE],
    ['a time of survival', 'time|306|55|210', 'A', { isGuess: true }],
    ['order numbers under a Danish header', 'Ordrenr.|2021021|2021150', 'A', NONE],
    ['codes that look like a date with a time zone', '00011000x|20000021x|00020020x', 'A', NOT_SURE],
    [
      'a meter that shows 2.4 million, beside the day on which it was read',
      `Read on,Gauge|${makeRowsOf2015((day, date) => `${date},${2_455_153.3 + day * 7}`)}`,
      'B',
      NOT_SURE,
    ],
  ])('%s', check);
});
