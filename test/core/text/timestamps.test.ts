// The forms in which logs, databases and mail programs write a date, and years with a minus sign.
import { DateTime } from 'luxon';
import { gregorianDate, julianDate } from '../../../src/core';

const readAsUtc = (value, ...options) => new Date(Math.round(julianDate(value, 'Unix ms', ...options))).toISOString();

describe('a minus sign before the year', () => {
  // Noon on 1 January -4712 in the Julian calendar is the start of the Julian Date count.
  test.each([
    '1 January -4712',
    '1 January \u22124712',
    '1 Jan. -4712',
    '1 January, -4712',
    '1 Jan - -4712',
    '1-Jan--4712',
    '1/Jan/-4712',
    '1.Jan.-4712',
    'January 1 -4712',
    'January 1st, -4712',
    'Monday, the 1st of January -4712',
    '1/1/-4712',
    '1.1.-4712',
    '1 1 -4712',
    '1.I.-4712',
    '1 I -4712',
    '1 janvier -4712',
    '1 de enero de -4712',
    '-4712 Jan 1',
  ])('is the sign of the year in %j', (text) => expect(julianDate(`${text} 12:00`, 'julian calendar')).toBe(0));

  test.each(['1-Jan-2016', '1 Jan-2016', '1 Jan - 2016', '1 Jan- 2016', '1-janv.-2016', 'Jan 1-2016', '1.I-2016'])(
    'is only a separator in %j',
    (text) => expect(readAsUtc(text)).toBe('2016-01-01T00:00:00.000Z'),
  );

  test.each([
    ['15 March -44', ['mixed'], /year -44 can be read in more than one way/],
    ['15 March -0044 BC', ['mixed'], /no negative year/],
    ['1 January -4712', [], /"mixed"/],
  ])('makes %j with %j unclear', (text, options, message) => {
    expect(() => julianDate(text, ...options)).toThrow(message);
  });
});

test.each([
  20240719083005,
  '20240719083005',
  '20240719083005Z',
  '20240719103005+0200',
  '20240719083005.000',
  '20240719 083005',
  '20240719_083005',
  '20240719-083005',
  '2024-07-19 8:30:5',
  '2024-07-19 10:30:05 +0200 CEST',
  '2024-07-19 10:30:05 CEST +0200',
  '2024-07-19 08:30:05 +0000 GMT',
  '2024-07-19 05:30:05 -0300 -03',
  '2024-07-19 03:30:05 -0500 COT',
  '2024-07-19 10:30:05 +02:00 Asia/Tokyo',
  '2024-07-19 10:30:05 Europe/Paris',
  '2024-07-19T10:30:05[Europe/Paris]',
  '2024-07-19 05:30:05 (America/Argentina/Buenos_Aires)',
  '19 juillet 2024 10:30:05 Europe/Paris',
  'Fri Jul 19 10:30:05 2024 +0200',
  'Fri Jul 19 08:30:05 AM UTC 2024',
  'Fri 19 Jul 08:30:05 UTC 2024',
  "Jul 19, '24 08:30:05",
  '19 Jul \u201924 08:30:05',
  '8:30:05 a.m. July 19, 2024',
  '10:30:05 +02:00 on 19 July 2024',
  '19 07 2024 08:30:05',
  '07 19 2024 08:30:05',
  '07-19-24 08:30:05',
])('%j is 08:30:05 UTC on 19 July 2024', (value) => expect(readAsUtc(value)).toBe('2024-07-19T08:30:05.000Z'));

test.each([
  [202311052140, '2023-11-05T21:40'],
  ['202311052140', '2023-11-05T21:40'],
  ['20231105 2140', '2023-11-05T21:40'],
  ['2023-11-05 8:5', '2023-11-05T08:05'],
  ['9 p.m., November 5, 2023', '2023-11-05T21:00'],
  ['28-11-99', '1999-11-28T00:00'],
])('%j is %s', (value, iso) => expect(readAsUtc(value)).toBe(`${iso}:00.000Z`));

test.each([
  ['a log line without a year', 'Jul 19 08:10:15', /not a date/],
  ['a German date without a year', '12.05. 14:15:00', /not a date/],
  ['a negative year that could be an offset', 'Jan 1 12:00:00 -0500', /not a date/],
  ['twelve digits with a short year', 210308120502, /not a date with a time/],
  ['twelve digits whose short year is 19', '190308120502', /not a date with a time/],
  ['milliseconds since 1970', 1721377815000, /GREGORIANDATE/],
  ['a timestamp with a false day', 20240230083015, /no day 30/],
  ['a timestamp with a false hour', '20240719253015', /no hour 25/],
  ['a date and a batch number', '20240719 9999', /not a date/],
  ['three numbers that could be a time', '12 30 45', /not a date/],
  ['two numbers that could each be the month', '06 03 2021', /"DMY" or "MDY"/],
  ['a date whose short year could be first or last', '28-11-19', /year comes first or last/],
  ['a mistyped date whose short year could be first', '16-04-31', /year comes first or last/],
  ['a word after an offset that is not a zone', '2024-07-19 08:30 +0200 pm', /not a date/],
  ['a time scale after an offset', '2024-07-19 08:30 +0200 TAI', /not a date/],
  ['a zone that does not exist', '2024-07-19 08:30 Europe/Pariss', /Europe\/Pariss is not a definite zone/],
  ['a time that its zone skipped', '2024-03-31 02:30 Europe/Paris', /skipped this time/],
  ['a zone without a time', '2024-03-31 Europe/Paris', /not a definite zone/],
])('%s is refused: %j', (_, value, message) => expect(() => julianDate(value)).toThrow(message));

test.each(['98/06/17', '98-06-17', '98.06.17', '00/06/17', '96-Aug-21', '96 Aug 5'])(
  'the refusal of %j says that a year which comes first needs four digits',
  (text) => expect(() => julianDate(text, 'DMY')).toThrow('a year that comes first needs four digits'),
);

test.each(['4th day of the 11th month 1716', '4 11mo 1716', '11th mo. 4th 1716', 'second day of first month, 1700'])(
  'the refusal of %j explains Quaker months',
  (text) => expect(() => gregorianDate(text, 'old style')).toThrow(/Quaker.*first month is March.*"lady day"/),
);

test('dates with spaces take their order from the range, as dates with slashes do', () => {
  expect(
    julianDate([['06 03 2021'], ['19 07 2024']], 'YYYYMMDD')
      .flat()
      .map(Number),
  ).toEqual([20210306, 20240719]);
});

describe('the abbreviation of a zone', () => {
  test.each([
    ['America/New_York', 'en-US'],
    ['America/Toronto', 'en-US'],
    ['America/Los_Angeles', 'en-US'],
    ['America/St_Johns', 'en-CA'],
    ['Europe/Paris', 'en-GB'],
    ['Europe/London', 'en-GB'],
    ['Australia/Adelaide', 'en-AU'],
    ['Asia/Kolkata', 'en-IN'],
  ])('is read beside the option %s in every third hour of a year', (zone, locale) => {
    const instants = Array.from({ length: 2928 }, (_, step) => Date.UTC(2024, 0, 1, 3 * step, 30));
    const formatter = new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: 'short' });
    const texts = instants.map((instant) => {
      const abbreviation = formatter.formatToParts(instant).at(-1).value;
      return [`${DateTime.fromMillis(instant, { zone }).toISO({ includeOffset: false })} ${abbreviation}`];
    });
    expect(julianDate(texts, 'Unix ms', zone).flat()).toEqual(instants);
  });

  test.each([
    ['2024-11-03 01:30 EDT', 'America/New_York', '2024-11-03T05:30'],
    ['2024-11-03 01:30 EST', 'America/New_York', '2024-11-03T06:30'],
    ['2024-07-19 08:30 ET', 'America/New_York', '2024-07-19T12:30'],
    ['2024-07-19 08:30 CST', 'Asia/Shanghai', '2024-07-19T00:30'],
    ['2024-07-19 08:30 EST', 'UTC-5', '2024-07-19T13:30'],
    ['8:30 am EDT, July 19, 2024', 'America/New_York', '2024-07-19T12:30'],
  ])('in %j beside %s gives %s UTC', (text, zone, iso) => expect(readAsUtc(text, zone)).toBe(`${iso}:00.000Z`));

  test.each([
    ['no zone is named', 'EDT', []],
    ['it belongs to another zone', 'CEST', ['America/New_York']],
    ['another zone only happens to have that offset', 'EST', ['America/Chicago']],
    ['the zone does not use it in that season', 'EST', ['America/New_York']],
    ['the fixed offset differs', 'EDT', ['UTC-5']],
  ])('is refused if %s', (_, abbreviation, options) => {
    expect(() => julianDate(`2024-07-19 08:30 ${abbreviation}`, ...options)).toThrow(
      new RegExp(`": .*${abbreviation}.* Use the option`),
    );
  });
});

test.each([
  ['20240719 083015', 'YYYYMMDD'],
  ['20240719T083015 +0200 CEST', 'YYYYMMDD'],
  ['20240719 08:30 Europe/Paris', 'YYYYMMDD'],
  ['2024-201 8:5:3', 'YYYY-DDD'],
])('GREGORIANDATE still finds the code in %j with the layout %s', (text, layout) => {
  expect(gregorianDate(text, layout, 'iso')).toBe('2024-07-19');
});
