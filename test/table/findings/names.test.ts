// Tests of the formats that a header, a row of units or a comment names.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, NOT_SURE, asks, check, makeRows, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('the name of a format', () => {
  test.each([
    ['MJD is recognised', 'MJD|57533', 'A', sure('G(A, MJD)', '2016-05-25')],
    [
      'a name is recognised when it is written out in words',
      'Modified Julian Date|45001',
      'A',
      sure('G(A, MJD)', '1982-02-01'),
    ],
    [
      'a name is recognised when it is joined to another word',
      'OBSMJD|57533.5',
      'A',
      sure('G(A, MJD)', '2016-05-25 12:00:00'),
    ],
    ['JULD means days since 1950', 'JULD|17400.5', 'A', sure('G(A, CNES)', '1997-08-22 12:00:00')],
    [
      'jdb means a reduced barycentric Julian Date',
      'jdb|57534.25',
      'A',
      { ...sure('G(A, RJD)', '2016-05-25 18:00:00'), lightTime: 'BJD' },
    ],
    ['datenum means the days of MATLAB', 'datenum|736828.25', 'A', sure('G(A, MATLAB)', '2017-05-13 06:00:00')],
    [
      'a header can give the number that was subtracted',
      'HJD-2450000|7533.5',
      'A',
      { ...sure('G(A, JD-2450000)', '2016-05-25'), lightTime: 'HJD' },
    ],
    [
      'a header can give that number and a time scale',
      '"BJD_TDB - 2,450,000"|7533.5',
      'A',
      sure('G(A, JD-2450000, TDB)'),
    ],
    [
      'a header can give the number that must be added',
      'HJD (2400000+)|57533.5',
      'A',
      sure('G(A, JD-2400000)', '2016-05-25'),
    ],
    [
      'the number that the TESS telescope subtracts means BTJD',
      'Time (BJD - 2457000)|1325.29',
      'A',
      { ...sure('G(A, BTJD)'), lightTime: 'BTJD' },
    ],
    [
      'the name of a JD Edwards field gives its format',
      'SDDOCO,SDTRDJ|124001,124060',
      'B',
      sure('G(B, JDE)', '2024-02-29'),
    ],
    ['a header can give a layout', 'Packed (YYDDD)|24060', 'A', sure('G(A, YYDDD, 2026)', '2024-02-29')],
    [
      'the size of the values shows that Unix time is in milliseconds',
      'unix_time|1464134400000',
      'A',
      sure('G(A, Unix ms)', '2016-05-25'),
    ],
    [
      'a name can stand in the row of units',
      'time,temp|days since 1950-01-01,degC|17400.5,3',
      'A',
      sure('G(A, days since 1950-01-01)', '1997-08-22 12:00:00'),
    ],
    [
      'a name can stand in a comment on the column',
      '# COLUMN t0: Transit epoch [BKJD]|t0,depth|170.53,1',
      'A',
      sure('G(A, BKJD)'),
    ],
    ['a name can stand in a numbered list of columns', '# 1 MJD|# 2 flux|57533.5,1|57534.5,2', 'A', sure('G(A, MJD)')],
    [
      'a list whose numbers are out of date is matched by its names',
      '# column 1: t, MJD|# column 2: flux|n,t,flux|45001,57533.5,1|45002,57534.5,2',
      'B',
      sure('G(B, MJD)', '2016-05-25 12:00:00'),
    ],
    [
      'such a list does not describe the column that took the old place',
      '# column 1: t, MJD|# column 2: flux|v,t,flux|45001,57533.5,1|45002,57534.5,2',
      'A',
      { state: 'asks' },
    ],
    [
      'YearDay is recognised although the table covers one day',
      'YearDay|2021213|2021213',
      'A',
      sure('G(A, YYYYDDD)', '2021-08-01'),
    ],
    ['a name can stand in a comment that lists the columns', '# MJD flux|57533.5,1|57534.5,2', 'A', sure('G(A, MJD)')],
    ['a name is ignored if the values do not fit it', 'MJD|2457533.5', 'A', sure('G(A, JD)', '2016-05-25')],
    [
      'a name in brackets counts before the name in front of it',
      'MJD (serial)|42515',
      'A',
      sure('G(A, days since 1899-12-30)', '2016-05-25'),
    ],
    ['a name does not apply to the column of its error margins', 'MJD,MJD_err|57533.5,0.01', 'B', NONE],
    [
      'a name in a comment on no column only puts that format first',
      '# Times are BKJD|t,flux|2100.53,1',
      'A',
      { state: 'asks', formula: 'G(A, BKJD)' },
    ],
    [
      'a count from before 1582 asks for its calendar',
      'hours since 1-1-1|17461560',
      'A',
      asks('G(A, hours since 1-1-1, mixed)', 'G(A, hours since 1-1-1, gregorian)'),
    ],
  ])('%s', check);

  test.each(['JD', 'Julian', 'date', 'HJD'])('the header %s names no one format', (header) => {
    expect(found(`${header}|57533.25|57590.75`, 'A')).toMatchObject(asks('G(A, MJD)', 'G(A, RJD)'));
  });

  describe('a name that a product, a company or a person has too', () => {
    test.each([
      ['it counts when it stands alone', 'SAS|20599', 'A', sure('G(A, SAS)', '2016-05-25')],
      ['it counts beside a word for a date', 'visit_date_sas|20599', 'A', sure('G(A, SAS)', '2016-05-25')],
      [
        'it counts beside a word for an event',
        'Shipped (Excel)|42515',
        'A',
        sure('G(A, days since 1899-12-30)', '2016-05-25'),
      ],
      ['it counts together with its unit', 'unix_ms|1464134400000', 'A', sure('G(A, Unix ms)', '2016-05-25')],
      ['it asks beside another subject', 'SAS passengers|20599', 'A', { state: 'asks', formula: 'G(A, SAS)' }],
      ['it asks in brackets after another subject', 'Licences (Excel)|42515', 'A', { state: 'asks' }],
      ['it does not make a date of a quantity', 'Clarion sales|78676', 'A', NONE],
      ['it does not count as a part of a longer word', 'excellent_votes|42515', 'A', { isGuess: true }],
    ])('%s', check);
  });

  test('the name is given as the reason', () => expect(found('MJD|57533', 'A').reason).toBe('The header says MJD.'));
});

describe('comments above the table', () => {
  const DATA = '57533.5,1.5,0.1|57534.5,2.5,0.1';
  test.each([
    [
      'a numbered comment describes its column, after a word that starts each line',
      `HDR Ice|HDR 1 TIME (year.decimal)|HDR 2 mass|HDR 3 sigma|2002.5,1.5,0.1|2004.25,2.5,0.1`,
      'A',
      sure('G(A, decimal year)', '2002-07-02 12:00:00'),
    ],
    [
      'a list of comments describes the columns in order',
      `@BAND g|#Date : MJD|#Flux : counts|#Error : one sigma|#end|${DATA}`,
      'A',
      sure('G(A, MJD)', '2016-05-25 12:00:00'),
    ],
    [
      'two comment lines can be a header and its units',
      `# time flux error|# (MJD) (mJy) (mJy)|${DATA}`,
      'A',
      sure('G(A, MJD)'),
    ],
    ['a header is read although its comment mark became a cell', `#,MJD,flux,error|${DATA}`, 'A', sure('G(A, MJD)')],
    [
      'a line with the names of stations describes no column',
      `Station p1 p2|Lati,35.1,35.2|Elev,1110,1663|${makeRows(9, (row) => `${1_982_001 + row * 30},0.5,1.5`)}`,
      'A',
      sure('G(A, YYYYDDD)'),
    ],
    ['a list of settings describes no column', `# MJD: 57000|# Height: 12|# Runs: 3|${DATA}`, 'A', { state: 'asks' }],
    [
      'a comment describes the column that it names',
      '# obs = days since 1990-01-01|site,obs|a,9641|b,9642',
      'B',
      sure('G(B, days since 1990-01-01)', '2016-05-25'),
    ],
    [
      'a comment can give the calendar of its column',
      '# t:units = days since 2000-01-01|# t:calendar = noleap|t,v|59,1|424,2',
      'A',
      sure('G(A, days since 2000-01-01, noleap)', '2000-03-01'),
    ],
    [
      'a count in a calendar of 360 days is not sure',
      '# t:units = days since 2000-01-01|# t:calendar = 360_day|t,v|59,1|424,2',
      'A',
      NOT_SURE,
    ],
  ])('%s', check);

  test.each([
    [
      'a header can continue in the row under it',
      'Decimal,Level|year,(mm)|2002.5,1|2004.25,2',
      'A',
      sure('G(A, decimal year)'),
    ],
    [
      'a name above values that were scaled to lie between 0 and 1 is not believed',
      'time0bk,depth|0.03,0.5|0.71,0.2',
      'A',
      NOT_SURE,
    ],
  ])('%s', check);
});
