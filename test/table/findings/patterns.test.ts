// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, NOT_SURE, asks, asksFirst, check, records, rows, sure } from '../../support/findings';

describe('a shape', () => {
  test.each([
    ['2.4 million with fractions', 'epoch1|2457533.5|"2,457,534.25"', 'A', sure('G(A, JD)', '2016-05-25 18:00:00')],
    ['asks under a header that may be a coordinate', 'Y|2457533.5|2457534.25', 'A', asks('G(A, JD)')],
    ['is not a northing', 'northing|2457533.5|2457534.25', 'A', NONE],
    [
      '2.4 million, whole, under a header that speaks of days',
      'Day|2457533|2457534',
      'A',
      sure('G(A, JDN)', '2016-05-25'),
    ],
    ['2.4 million, whole, under a Julian date', 'Julian date|2457533|2457534', 'A', sure('G(A, JDN)', '2016-05-25')],
    ['2.4 million, whole, is noon under JD', 'JD|2457533|2457534', 'A', sure('G(A, JD)', '2016-05-25 12:00:00')],
    ['2.4 million, whole, under any other', 'Run|2457533|2457534', 'A', asks('G(A, JDN)')],
    ['YYYYDDD across months', 'Run|2024060|2023365', 'A', sure('G(A, YYYYDDD)', '2023-12-31')],
    ['YYYYDDD within a month', 'Run|2024060|2024059', 'A', asks('G(A, YYYYDDD)')],
    ['asks under a header that may be a serial number', 'Cruise|2024001|2024165', 'A', asks('G(A, YYYYDDD)')],
    ['is not an invoice number', 'Invoice|2024060|2024165', 'A', NONE],
    ['YYYYMMDD', 'Seen|20160525|20160626', 'A', sure('G(A, YYYYMMDD)', '2016-05-25')],
    [
      'a date with its time',
      'TIMESTAMP_START|201605251430|201605251500',
      'A',
      sure('G(A, YYYYMMDDHHMM)', '2016-05-25 14:30:00'),
    ],
    [
      'CYYDDD under a date, with zeros and a slip',
      'Shipped|124060|99365|0|123366|124100',
      'A',
      sure('G(A, JDE)', '1999-12-31'),
    ],
    ['CYYDDD under anything else', 'Run|124060|124160', 'A', asks('G(A, JDE)')],
    ['CYYDDD that is YYMMDD too', 'Date|120115|120228', 'A', asks('G(A, JDE)', 'G(A, YYMMDD, 2026)')],
    ['YYDDD under a date', 'Pack date|24060|24101|24350|25001', 'A', sure('G(A, YYDDD, 2026)', '2025-01-01')],
    ['is not a run of MJDs', 'Date|57033|57100|57190', 'A', asks('G(A, MJD)')],
    ['is not a run of serial numbers', 'Date|45292|45330|45351', 'A', asks('G(A, days since 1899-12-30)')],
    [
      'is not four digits, which may have one of the year',
      'Pack date|4060|4160|5020',
      'A',
      { ...asks('G(A, YYDDD, 2026)'), formula: 'G(A, YDDD, 2026)' },
    ],
    ['text that shows its format', 'Granule|A2024060', 'A', sure('G(A, YYYYDDD)', '2024-02-29')],
    [
      'a day of the year with its time',
      'Start|2018:335:00:00:11',
      'A',
      sure('G(A, YYYY:DDD:HH:MM:SS)', '2018-12-01 00:00:11'),
    ],
  ])('%s', check);
});

describe('with no evidence', () => {
  test.each([
    ['a price is no date', 'Item,Price|a,2482.50', 'B', NONE],
    ['nor are words', 'Name,n|Ann,1|Bo,2', 'A', NONE],
    ['nor a plot', 'Plot|19|20', 'A', NONE],
    ['a header that says nothing asks', 'Value|2482.5', 'A', asks('G(A, BTJD)')],
    ['nor years', 'Year built|1968|2015', 'A', NONE],
    ['four digits with a fraction ask', '2482.51|2490.73', 'A', asks('G(A, JD-2450000)', 'G(A, BTJD)', 'G(A, BKJD)')],
    ['ten digits ask', 'Stamp|1464134400|1700000000', 'A', asks('G(A, Unix)')],
    ['a lot number asks', 'Lot|L24003C3|L24104B3', 'A', { ...asks('G(A, YYDDD, 2026)'), isGuess: false }],
    [
      'a code in a longer run is found by its place',
      `Scene|${[76, 92, 124, 204, 300].map((day) => `LC80390222013${String(day).padStart(3, '0')}EDC00`).join('|')}`,
      'A',
      asks('G(A, YYYYDDD, at 10)'),
    ],
    ['a column that merely fits is marked as a guess', 'Pcru|3|40', 'A', { state: 'asks', isGuess: true }],
  ])('%s', check);
});

describe('the first reading', () => {
  test.each([
    [
      'is a decimal year before a TESS date',
      `Time|${records(12, (row) => 1993.042 + row / 7)}`,
      'A',
      asksFirst('G(A, decimal year)'),
    ],
    [
      'and sure if it steps by months',
      `Time|${records(12, (row) => (1993.042 + row / 12).toFixed(3))}`,
      'A',
      sure('G(A, decimal year)'),
    ],
    ['but not by quarters', `v|${records(12, (row) => 1993.25 + row / 4)}`, 'A', NOT_SURE],
    ['also long ago', `Time|${records(12, (row) => 1901.042 + row / 7)}`, 'A', asksFirst('G(A, decimal year)')],
    [
      "but not in an astronomer's table",
      `Time,pdcsap_flux|${records(12, (row) => `${2000.042 + row / 12},5.5`)}`,
      'A',
      asksFirst('G(A, BTJD)'),
    ],
    ['is a date cell that lost its format', 'Date|40806|41533', 'A', asksFirst('G(A, days since 1899-12-30)')],
    ['unless that would be long ago', 'Date|20599|20700', 'A', asksFirst('G(A, SAS)')],
    [
      'lies near a column of years',
      'Start date,FY|17000,2017|18000,2019',
      'A',
      asksFirst('G(A, days since 1970-01-01)'),
    ],
    ['is a code under a lot', 'Year,Lot|2024,24031|2024,24303', 'B', asksFirst('G(B, YYDDD, 2026)')],
    [
      'is that of a like column',
      'Start date,FY,End date|12456,2004,17456|13789,2007,18789',
      'C',
      asksFirst('G(C, days since 1970-01-01)'),
    ],
    [
      'keeps the dates in order',
      `Date|${records(9, (row) => `0${row + 1}0324`)}`,
      'A',
      asksFirst('G(A, DDMMYY, 2026)'),
    ],
    [
      'which makes nothing sure',
      `Date|${records(12, (row) => `01${String(row + 1).padStart(2, '0')}24`)}`,
      'A',
      asks('G(A, MMDDYY, 2026)', 'G(A, DDMMYY, 2026)'),
    ],
    ['is a code with a dot, under a date', 'Run date|23.307|23.308|23.311', 'A', asksFirst('G(A, YY.DDD, 2026)')],
    [
      'takes the whole of a text',
      'File|img20161204-141640|img20170105-123300',
      'A',
      { formula: 'G(A, YYYYMMDD?HHMMSS)', dates: ['2016-12-04 14:16:40', '2017-01-05 12:33:00'] },
    ],
  ])('%s', check);
});

describe('no date', () => {
  test.each([
    ['0s and 1s', 'Selected|0|1|1|0', 'A', NONE],
    ['0s and 1s under a word for a date', 'Shipped|0|1|1|0', 'A', NONE],
    ['whole years under a date', 'Date|1990|1995|2011', 'A', { ...NONE, reason: 'These are years.' }],
    ['samples that could be epochs', 'Tube|B1934|B1935', 'A', NOT_SURE],
    ['cases that could be days', 'Case|2024-001|2024-060', 'A', NOT_SURE],
    ['rain up to a day of the year', 'Year,PrecipDOY|2007,236.5|2008,190.2', 'B', NOT_SURE],
    ['a latitude in decimal degrees', 'Year,Lat_DD|2007,71.85|2008,70.2', 'B', { isGuess: true }],
    ['a magnitude', 'JD,Magnitude|2457533.5,9.81', 'B', NONE],
    ['a time of survival', 'time|306|55|210', 'A', { isGuess: true }],
    ['order numbers in a word of their own', 'Ordrenr.|2021021|2021150', 'A', NONE],
    ['codes that could be a date and a zone', '00011000x|20000021x|00020020x', 'A', NOT_SURE],
    [
      "a meter's 2.4 million beside the day it was read",
      `Read on,Gauge|${rows((day, date) => `${date},${2_455_153.3 + day * 7}`)}`,
      'B',
      NOT_SURE,
    ],
  ])('%s', check);
});
