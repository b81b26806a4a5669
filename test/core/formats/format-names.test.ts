// The everyday names and descriptions of formats. A name is accepted as an option, but is never a label inside a cell.
import { readFileSync } from 'node:fs';
import {
  describeFormatForDay,
  findFormat,
  getFormat,
  gregorianDate,
  julianDate,
  listCommonFormats,
  listFormats,
  matchLabel,
  parseOptions,
  preferredWord,
} from '../../../src/core';
import { fromRoot } from '../../../tools/paths';

const STAR = '05:37:09 -00:30:00';
const FORMATS_NOT_IN_TABLE = [
  'YY-DDD',
  'YYDDD HH:MM',
  'DDD?Y',
  'JD-2450000',
  'BJD_TDB',
  'HJD_TT-2400000.5',
  'days since 1850-01-01',
];

/** Returns the option word of the format that a function finds for this name. */
function readAsOption(name) {
  const position = findFormat(name)?.starPosition ? [STAR] : [];
  return parseOptions([name, ...position], 'toDate', {}).format.word;
}

test.each(listFormats())('$word is found by each of its names, in any letter case', (format) => {
  const names = [format.name, `${format.name} (${preferredWord(format)})`, ...(format.otherNames ?? [])];
  const star = format.starPosition ? STAR : '';
  for (const name of [...names, ...names.map((typed) => ` ${typed.toUpperCase()} `)]) {
    expect([name, julianDate('2024-02-29', name, star)]).toEqual([name, julianDate('2024-02-29', format.word, star)]);
  }
});

test.each(FORMATS_NOT_IN_TABLE)('%s is found by its name followed by its word', (word) => {
  expect(readAsOption(`${getFormat(word).name} (${word})`)).toBe(word);
});

test('each name in the table of the manual is accepted for the format of its row', () => {
  const rows = [
    ...readFileSync(fromRoot('docs/formats.md'), 'utf8').matchAll(
      /^\| `([^`]+)`[^|\n]*\|([^|\n]+)\|(?:[^|\n]*\|){4}$/gm,
    ),
  ];
  expect(rows).toHaveLength(listFormats().length);
  for (const [, word, name] of rows) {
    const star = getFormat(word).starPosition ? STAR : '';
    expect([name, julianDate('2024-02-29', name, star)]).toEqual([name, julianDate('2024-02-29', word, star)]);
  }
});

test.each([
  ['JD Edwards', 'CYYDDD'],
  ['J.D. Edwards', 'CYYDDD'],
  ['JDEdwards', 'CYYDDD'],
  ['day of year', 'DOY'],
  ['Day-of-the-year', 'DOY'],
  ['day_of_year', 'DOY'],
  ['modified julian day', 'MJD'],
  ['Julian day number', 'JDN'],
  ['unix time', 'Unix'],
  ['unix_ms', 'Unix ms'],
  ['old-style', 'old style'],
  ['Days counted from 14 March 1987', 'days since 1987-03-14'],
  ['hours counted from 1 January 1900 at 06:00 +02:00', 'hours since 1900-01-01 06:00 +02:00'],
  ['JD minus 2450000', 'JD-2450000'],
  ['Barycentric Julian Date in TDB', 'BJD_TDB'],
])('"%s" means %s', (name, word) => expect(readAsOption(name)).toBe(word));

test.each(['DD-MM-YY', 'YYYY MM DD', 'Modified Julian Date (JDE)', 'MJD minus 5', 'Unix in TT'])(
  '"%s" names no format',
  (name) => {
    expect(findFormat(name)).toBeUndefined();
  },
);

test('a count is accepted in the words in which the sidebar describes it', () => {
  expect(gregorianDate(1, 'Days counted from 14 March 1987', 'iso')).toBe('1987-03-15T00:00:00.000Z');
});

test('"ROC" is still the time zone of Taiwan', () => {
  expect(gregorianDate(0, 'Unix', 'ROC', 'iso')).toBe('1970-01-01T08:00:00.000+08:00');
});

test('a name that is not also an option word is not a label in a cell', () => {
  const words = new Set(
    listFormats().flatMap(({ word, aliases = [] }) => [word, ...aliases].map((text) => text.toLowerCase())),
  );
  const names = listFormats().flatMap(({ name, otherNames = [] }) =>
    [name, ...otherNames].map((text) => text.toLowerCase()),
  );
  const labels = [...names.filter((name) => !words.has(name)), 'minguo', 'ddd y', 'yy ddd'];
  expect(labels.length).toBeGreaterThan(120);
  expect(labels.filter((label) => matchLabel(`${label} 24060`))).toEqual([]);
  for (const label of ['unix time', 'JD Edwards', 'Kepler', 'Minguo']) {
    expect(gregorianDate(`${label} 24060`, 'YYDDD', 'iso')).toBe('2024-02-29');
  }
});

test.each([
  ['julian day', ['DOY', 'JDN']],
  ['Julian date', ['DOY', 'YYDDD', 'JD']],
  ['julian', ['DOY', 'YYDDD', 'JD', 'julian calendar']],
  ['ordinal date', ['DOY', 'YYYY-DDD']],
  ['Year and day, with a time', ['YYYYDDDHHMM', 'YYYYDDDHHMMSS']],
  ['MJD2000', ['days since 2000-01-01', 'J2000']],
  ['water year', ['water day']],
  ['timestamp', ['Unix', 'Unix ms']],
  ['GPS time', ['GPS seconds', 'GPS']],
])('"%s" is refused with the choices %j', (name, words) => {
  expect(() => julianDate('2024-02-29', name)).toThrow(new RegExp(words.map((word) => `"${word}"`).join('.*')));
});

test('of the meanings of "julian", only those that convert the value are offered', () => {
  expect(() => gregorianDate('3 Sept 1752', 'julian')).toThrow(/meaning\. If [^"]*use "old style" for 1752-09-14\.$/);
  expect(() => gregorianDate(5, 'days since 1850-01-01', 'julian')).toThrow(/meaning\. If [^"]*"julian calendar"\.$/);
});

test.each([
  ['DDD Y', "the day of the year, then the year's last digit"],
  ['CYY-DDD', 'the years since 1900, then the day of the year'],
  ['YYYYMMDDHHMM', 'the year, the month, the day, then the time'],
  ['??YYDDD???', "from character 3: the year's last two digits, then the day of the year"],
  ['JD-2450000', 'the Astronomical Julian Date minus 2450000'],
  ['days since 1987-03-14', 'days counted from 14 March 1987'],
  ['hours since 1900-1-1 0:00 +02:00', 'hours counted from 1 January 1900 at 00:00 +02:00'],
  ['hours since 1900-1-1 6:00', 'hours counted from 1 January 1900 at 06:00'],
])('%s is described as: %s', (word, description) => expect(getFormat(word).description).toBe(description));

test.each([
  ['DDDY', "day 123, then the year's last digit"],
  ['DOY', 'day 123 of the year'],
  ['MJD', 'days since 17 November 1858'],
])('for 2 May 2024, %s is described as: %s', (word, description) => {
  const secondOfMay = 2_460_433;
  expect(describeFormatForDay(getFormat(word), secondOfMay)).toBe(description);
});

test('the start that a description names is the date of the value 0', () => {
  const counts = listFormats().flatMap(({ word, description }) => {
    const match = /since (noon on )?(\d+ \w+ \d{4})(?! BCE)/.exec(description);
    return match ? [{ word, start: Date.parse(`${match[2]} ${match[1] ? '12:00' : '00:00'} UTC`) }] : [];
  });
  expect(counts).toHaveLength(18);
  for (const { word, start } of counts)
    expect([word, Date.parse(gregorianDate(0, word, 'UT', 'iso'))]).toEqual([word, start]);
});

test('the common formats are in the table, and the day of the year comes first', () => {
  expect(listCommonFormats()[0].word).toBe('DOY');
  expect(listCommonFormats().filter((format) => !listFormats().includes(format))).toEqual([]);
});
