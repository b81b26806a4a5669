// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, NOT_SURE, asks, check, records, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('a name', () => {
  test.each([
    ['MJD', 'MJD|57533', 'A', sure('G(A, MJD)', '2016-05-25')],
    ['in words', 'Modified Julian Date|45001', 'A', sure('G(A, MJD)', '1982-02-01')],
    ['run together, in capitals', 'OBSMJD|57533.5', 'A', sure('G(A, MJD)', '2016-05-25 12:00:00')],
    ['JULD', 'JULD|17400.5', 'A', sure('G(A, CNES)', '1997-08-22 12:00:00')],
    ['jdb', 'jdb|57534.25', 'A', { ...sure('G(A, RJD)', '2016-05-25 18:00:00'), lightTime: 'BJD' }],
    ['datenum', 'datenum|736828.25', 'A', sure('G(A, MATLAB)', '2017-05-13 06:00:00')],
    ['an offset', 'HJD-2450000|7533.5', 'A', { ...sure('G(A, JD-2450000)', '2016-05-25'), lightTime: 'HJD' }],
    ['an offset with a scale', '"BJD_TDB - 2,450,000"|7533.5', 'A', sure('G(A, JD-2450000, TDB)')],
    ['an offset to add', 'HJD (2400000+)|57533.5', 'A', sure('G(A, JD-2400000)', '2016-05-25')],
    ["TESS's offset", 'Time (BJD - 2457000)|1325.29', 'A', { ...sure('G(A, BTJD)'), lightTime: 'BTJD' }],
    ['a JD Edwards field', 'SDDOCO,SDTRDJ|124001,124060', 'B', sure('G(B, JDE)', '2024-02-29')],
    ['a layout', 'Packed (YYDDD)|24060', 'A', sure('G(A, YYDDD, 2026)', '2024-02-29')],
    ['Unix time in milliseconds', 'unix_time|1464134400000', 'A', sure('G(A, Unix ms)', '2016-05-25')],
    [
      'in the row of units',
      'time,temp|days since 1950-01-01,degC|17400.5,3',
      'A',
      sure('G(A, days since 1950-01-01)', '1997-08-22 12:00:00'),
    ],
    ['in a comment on the column', '# COLUMN t0: Transit epoch [BKJD]|t0,depth|170.53,1', 'A', sure('G(A, BKJD)')],
    ['in a numbered list of columns', '# 1 MJD|# 2 flux|57533.5,1|57534.5,2', 'A', sure('G(A, MJD)')],
    [
      'in a list whose numbers are out of date',
      '# column 1: t, MJD|# column 2: flux|n,t,flux|45001,57533.5,1|45002,57534.5,2',
      'B',
      sure('G(B, MJD)', '2016-05-25 12:00:00'),
    ],
    [
      'in such a list does not pass to the column that took its place',
      '# column 1: t, MJD|# column 2: flux|v,t,flux|45001,57533.5,1|45002,57534.5,2',
      'A',
      { state: 'asks' },
    ],
    ['year and day, on one day', 'YearDay|2021213|2021213', 'A', sure('G(A, YYYYDDD)', '2021-08-01')],
    ['in a comment that lists the columns', '# MJD flux|57533.5,1|57534.5,2', 'A', sure('G(A, MJD)')],
    ['gives way to values that do not fit it', 'MJD|2457533.5', 'A', sure('G(A, JD)', '2016-05-25')],
    ['in brackets comes first', 'MJD (serial)|42515', 'A', sure('G(A, days since 1899-12-30)', '2016-05-25')],
    ['does not pass to its error', 'MJD,MJD_err|57533.5,0.01', 'B', NONE],
    [
      'in a comment on no column only orders the readings',
      '# Times are BKJD|t,flux|2100.53,1',
      'A',
      { state: 'asks', formula: 'G(A, BKJD)' },
    ],
    [
      'with a start before 1582 asks for the calendar',
      'hours since 1-1-1|17461560',
      'A',
      asks('G(A, hours since 1-1-1, mixed)', 'G(A, hours since 1-1-1, gregorian)'),
    ],
  ])('%s', check);

  test.each(['JD', 'Julian', 'date', 'HJD'])('is not what %s is', (header) => {
    expect(found(`${header}|57533.25|57590.75`, 'A')).toMatchObject(asks('G(A, MJD)', 'G(A, RJD)'));
  });

  describe('that a product, a firm or a person has too', () => {
    test.each([
      ['counts alone', 'SAS|20599', 'A', sure('G(A, SAS)', '2016-05-25')],
      ['counts beside a word for a date', 'visit_date_sas|20599', 'A', sure('G(A, SAS)', '2016-05-25')],
      ['counts beside an event', 'Shipped (Excel)|42515', 'A', sure('G(A, days since 1899-12-30)', '2016-05-25')],
      ['counts with its unit', 'unix_ms|1464134400000', 'A', sure('G(A, Unix ms)', '2016-05-25')],
      ['asks beside another subject', 'SAS passengers|20599', 'A', { state: 'asks', formula: 'G(A, SAS)' }],
      ['asks in brackets after one', 'Licences (Excel)|42515', 'A', { state: 'asks' }],
      ['is no date beside a quantity', 'Clarion sales|78676', 'A', NONE],
      ['is not part of a longer word', 'excellent_votes|42515', 'A', { isGuess: true }],
    ])('%s', check);
  });

  test('is given as the reason', () => expect(found('MJD|57533', 'A').reason).toBe('The header says MJD.'));
});

describe('a comment describes a column', () => {
  const DATA = '57533.5,1.5,0.1|57534.5,2.5,0.1';
  test.each([
    [
      'by its number, behind a word that starts each line',
      `HDR Ice|HDR 1 TIME (year.decimal)|HDR 2 mass|HDR 3 sigma|2002.5,1.5,0.1|2004.25,2.5,0.1`,
      'A',
      sure('G(A, decimal year)', '2002-07-02 12:00:00'),
    ],
    [
      'by its place in a list',
      `@BAND g|#Date : MJD|#Flux : counts|#Error : one sigma|#end|${DATA}`,
      'A',
      sure('G(A, MJD)', '2016-05-25 12:00:00'),
    ],
    ['in a header of two lines', `# time flux error|# (MJD) (mJy) (mJy)|${DATA}`, 'A', sure('G(A, MJD)')],
    ['whose mark became a cell', `#,MJD,flux,error|${DATA}`, 'A', sure('G(A, MJD)')],
    [
      'but the names of stations describe none',
      `Station p1 p2|Lati,35.1,35.2|Elev,1110,1663|${records(9, (row) => `${1_982_001 + row * 30},0.5,1.5`)}`,
      'A',
      sure('G(A, YYYYDDD)'),
    ],
    ['but settings describe none', `# MJD: 57000|# Height: 12|# Runs: 3|${DATA}`, 'A', { state: 'asks' }],
    [
      'by its name',
      '# obs = days since 1990-01-01|site,obs|a,9641|b,9642',
      'B',
      sure('G(B, days since 1990-01-01)', '2016-05-25'),
    ],
    [
      'with its calendar',
      '# t:units = days since 2000-01-01|# t:calendar = noleap|t,v|59,1|424,2',
      'A',
      sure('G(A, days since 2000-01-01, noleap)', '2000-03-01'),
    ],
    [
      'but no calendar of 360 days is guessed at',
      '# t:units = days since 2000-01-01|# t:calendar = 360_day|t,v|59,1|424,2',
      'A',
      NOT_SURE,
    ],
  ])('%s', check);

  test.each([
    [
      'a header runs on in the row under it',
      'Decimal,Level|year,(mm)|2002.5,1|2004.25,2',
      'A',
      sure('G(A, decimal year)'),
    ],
    ['a name over scaled values is no date', 'time0bk,depth|0.03,0.5|0.71,0.2', 'A', NOT_SURE],
  ])('%s', check);
});
