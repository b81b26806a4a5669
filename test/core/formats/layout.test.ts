// Layouts such as YYDDD, written and read, alone and inside longer text. luxon gives the expected codes.
import { DateTime } from 'luxon';
import { gregorianDate, julianDate, findReadingsInText } from '../../../src/core';

const withTimes = (layouts) => layouts.flatMap((layout) => ['', 'HH', 'HHMM', 'HHMMSS'].map((time) => layout + time));
const LAYOUTS = [
  ...withTimes(['CYYDDD', 'YYYYDDD', 'YYDDD', 'YDDD', 'CYYMMDD', 'YYYYMMDD', 'YYMMDD']),
  ...['DDD', 'DDDY', 'DDDYY', 'DDDYYYY', 'MMDDYY', 'DDMMYY', 'MMDDYYYY', 'DDMMYYYY', 'YYJJJ'],
  ...['MMDD', 'DDMM'],
  ...['YY.DDD', 'DDD/YY', 'CYY-DDD', 'YYYYDDD.HHMM', 'YYYYDDD.HHMMSS', 'YYYY.DDD.HH:MM:SS', 'YY_JJJ_HH'],
  ...['DDD Y', 'YY DDD', 'YYDDD HH:MM', 'YYYY DDD HH MM SS'],
];
const NUMERIC = ['CYYDDD', 'YYYYDDD', 'CYYMMDD', 'YYYYMMDD'];

/** The code as luxon spells it. */
function spell(layout, moment) {
  const tokens = layout
    .replace(/(?<=HH[: ]?)MM/, 'mm')
    .replace(/DDD|JJJ/, 'ooo')
    .replace('DD', 'dd')
    .replace('SS', 'ss')
    .replace(/Y{2,}/, (letters) => letters.toLowerCase())
    .replace('Y', `'${moment.year % 10}'`)
    .replace('C', `'${Math.floor(moment.year / 100) - 19}'`);
  return moment.toFormat(tokens);
}

function findSmallestUnit(layout) {
  if (layout.endsWith('SS')) return 'second';
  if (/HH.?MM$/.test(layout)) return 'minute';
  return layout.endsWith('HH') ? 'hour' : 'day';
}

describe('each day of a common and of a leap year', () => {
  const moments = [1999, 2000].flatMap((year) =>
    Array.from({ length: DateTime.utc(year).daysInYear }, (_, index) =>
      DateTime.utc(year).plus({ days: index, seconds: (index * 7919) % 86_400 }),
    ),
  );
  const column = (values) => values.map((value) => [value]);

  test.each(LAYOUTS)('is written and read as %s', (layout) => {
    expect(moments).toHaveLength(731);
    const codes = moments.map((moment) => spell(layout, moment));
    const written = julianDate(column(moments.map((moment) => moment.toJSDate())), layout).flat();
    expect(written).toEqual(NUMERIC.includes(layout) ? codes.map(Number) : codes);

    const expected = moments.map((moment) => moment.startOf(findSmallestUnit(layout)).toMillis());
    const years = /C|YYYY/.test(layout) ? '' : column(moments.map(({ year }) => year));
    const asSheetsKeepsIt = (code) => Number(code) || code;
    for (const cells of [codes, codes.map(asSheetsKeepsIt), codes.map((code) => `LOT ${code}A7`)]) {
      expect(gregorianDate(column(cells), layout, years).flat().map(Number)).toEqual(expected);
    }
  });
});

test.each(LAYOUTS.filter((layout) => layout.includes('Y')))('0 means "no date" in %s', (layout) => {
  expect(gregorianDate([[0], ['0']], layout)).toEqual([[''], ['']]);
});

test.each([
  [['2008001040000.25', 'YYYYDDDHHMMSS'], '2008-01-01T04:00:00.250Z'],
  [[20080101040000.1, 'YYYYMMDDHHMMSS'], '2008-01-01T04:00:00.100Z'],
  [['2008:1:4:00:00.5', 'YYYY:DDD:HH:MM:SS'], '2008-01-01T04:00:00.500Z'],
  [[20080012400, 'YYYYDDDHHMM'], '2008-01-02T00:00:00.000Z'],
  [[20080010400, 'YYYYDDDHHMM', 'Asia/Tokyo'], '2008-01-01T13:00:00.000+09:00'],
  [[2016366235960, 'YYYYDDDHHMMSS'], '2016-12-31T23:59:60.000Z'],
  [[970623, 'YYMMDD', 1910], '1897-06-23'],
  [['040E4', 'DDD?Y', 2005], '2004-02-09'],
  [[4014, 'DDD?Y', 2005], '2004-02-09'],
  [['02/29/2024', 'MM?DD?YYYY'], '2024-02-29'],
  [['092 5 2', 'DDD Y', 2016], '2015-04-02'],
  [['92  5', 'DDD Y', 2016], '2015-04-02'],
  [['0740918', 'Minguo'], '1985-09-18'],
  [['2018:335:00:00:11'], '2018-12-01T00:00:11.000Z'],
  [['2018-335T02:00:11+02:00'], '2018-12-01T00:00:11.000Z'],
  [['2018.335.00:00:11.25'], '2018-12-01T00:00:11.250Z'],
  [['2018:335:00:00:37 TAI'], '2018-12-01T00:00:00.000Z'],
])('%j is %s', (args, iso) => expect(gregorianDate(...args, 'iso')).toBe(iso));

test.each([
  [[20080010460, 'YYYYDDDHHMM'], 'no minute 60'],
  [[2015365235960, 'YYYYDDDHHMMSS'], 'leap second'],
  [[20080010400, 'YYYYDDDHHMMSS'], 'looks like 2024060143000'],
  [[20240229.5, 'YYYYMMDD'], 'looks like 20240229'],
  [['0404', 'DDD?Y', 2005], 'looks like 060?4'],
  [[1230229, 'CYYMMDD'], 'February 2023 has no day 29'],
  [[1240601, 'YYYYDDD'], 'use the format "CYYMMDD" for 2024-06-01'],
  [[20240229, 'YYYYMMDD', 'Asia/Tokyo'], 'whole day'],
  [[0, 'DDD', 2024], 'no day 0'],
  [[229, 'MMDD', 2023], 'February 2023 has no day 29'],
  [[921, 'DDMM', 1996], 'no month 21'],
  [[1231, 'Minguo'], 'not a Minguo code'],
  [['CYYMMDD 1081215', 'Minguo'], 'the text is in the format CYYMMDD'],
  [[921, 'MMDD'], 'no year is given'],
  [[-921, 'MMDD', 1996], 'looks like 0229'],
  [[9.21, 'MMDD', 1996], 'looks like 0229'],
  [['MMDD 0921', 1996], 'takes no year'],
])('%j is refused: %s', (args, message) => expect(() => gregorianDate(...args)).toThrow(message));

test.each(['DDDHHMM', 'DDDYYHH', 'YYY-DDD', 'YY--DDD', '-YYDDD', 'YYDDD-', 'YYD?DD', 'YYDDD ?HH -', 'YY MM DD'])(
  '%s is not a layout',
  (word) => expect(() => gregorianDate(1, word)).toThrow(/is not a layout|is not an option|not an option\./),
);

test('a time is cut off at the last field, after the rounding error of a serial number has been removed', () => {
  expect(julianDate('2016-05-25 14:59:59.999', 'YYDDDHH')).toBe('1614614');
  expect(julianDate(42515.6041666666, 'YYDDDHHMM')).toBe('161461430');
  expect(julianDate('2016-12-31T23:59:60Z', 'YYYYDDDHHMMSS')).toBe('2016366235960');
  expect(julianDate('2016-05-25 08:00', 'YYDDDHH', 'Asia/Tokyo')).toBe('1614523');
});

describe('inside longer text', () => {
  test.each([
    ['X99999-24060', 'YYDDD'],
    ['00000/24060', 'YYDDD'],
    ['24060-001', 'YYDDD'],
    ['24060E1', 'YYDDD', 'rollover'],
    ['240229E1', 'YYMMDD'],
    ['B4060', 'YDDD', 2024],
    ['4060-123', 'YDDD', 2024],
    ['20240229A', 'YYYYMMDD'],
    ['EXP 24-060 #2', 'YY-DDD'],
    ['\uff2c\uff12\uff14\uff10\uff16\uff10', 'YYDDD'],
    ['A1 060X4 B', 'DDD?Y', 2024],
    ['25001-24060', 'YYDDD', 'at 7'],
    ['A  9240609', 'YYDDD', 'at 5'],
    ['20240601', 'YYDDD', 'at 3'],
    [2406012, 'YYDDD', 'at 1'],
    ['MMDD 24060', 'YYDDD'],
    ['lot ddmm: 060', 'DOY', 2024],
  ])('%p as %s', (...args) => expect(gregorianDate(...args, 'iso')).toBe('2024-02-29'));

  test.each([
    [['25 May 2016', 'YDDD', 2024], 'already a date'],
    [['25 May 2016', 'YDDD', 2024, 'at 8'], 'already a date'],
    [['2018.335.00:00:11', 'YDDD', 2024], 'already a date'],
    [['MJD 57033', 'YYDDD', 'at 5'], 'the text is in the format MJD'],
    [['seen at MJD 57033', 'YYDDD'], 'the text is in the format MJD'],
    [['2024-060', 'DOY', 2024], 'the text is in the format YYYYDDD'],
    [['L23366', 'YYDDD'], '2023 has no day 366'],
    [['L4060', 'YDDD'], 'no year is given'],
    [['L00000', 'YYDDD'], 'no group of digits'],
  ])('%j is refused: %s', (args, message) => expect(() => gregorianDate(...args)).toThrow(message));

  test('in the name of a file, the digits after the seconds are not read as their fraction', () => {
    expect(gregorianDate('A2008234000356.005.hdf', 'YYYYDDDHHMMSS', 'iso')).toBe('2008-08-21T00:03:56.000Z');
  });

  test.each([
    ['L24060A1', ['YYDDD 24060', 'DDDYY 24060']],
    ['X99001-24360', ['YYDDD 99001 at 2', 'YYDDD 24360 at 8', 'DDDYY 24360']],
    ['A2004001103000.L2', ['YYYYDDDHHMMSS 2004001103000']],
    ['order 12', []],
    ['092 5 2', ['DDD Y 092 5', 'DOY 092']],
    ['EXP 092-25', ['DDD-YY 092-25', 'DOY 092']],
    ['2024/060 B', ['YYYY/DDD 2024/060', 'YDDD 2024', 'DDDY 2024', 'DOY 060']],
    ['24123 07:41', ['YYDDD HH:MM 24123 07:41', 'YYDDD 24123', 'DDDYY 24123']],
    ['2024123_07:41:30', ['YYYYDDD_HH:MM:SS 2024123_07:41:30', 'YYYYDDD 2024123']],
  ])('with no layout named, %s fits %j', (text, expected) => {
    const found = findReadingsInText(text).map(
      ({ format, code, codeStart: at }) => `${format.word} ${code}${at ? ` at ${at}` : ''}`,
    );
    expect(found).toEqual(expected);
  });
});
