// Writes random dates in every format, hides the format behind a meaningless header, and plays a user who knows the
// dates. The user gives the day of the middle row, and then corrects the first row that is still wrong.
import fc from 'fast-check';
import { julianDate, listFormats } from '../../../src/core';
import { findBestDates } from './searching';

const MS_PER_DAY = 86_400_000;
const ROW_COUNT = 15;
const TABLES_PER_KIND = 3;

/** Returns sorted instants in whole minutes. They lie within some days of a start between 1972 and 2022. */
function makeInstants(seed, spanDays) {
  const [start] = fc.sample(fc.noBias(fc.integer({ min: 730, max: 19_000 })), { seed, numRuns: 1 });
  const minutes = fc.sample(fc.noBias(fc.integer({ min: 0, max: spanDays * 1440 })), { seed, numRuns: ROW_COUNT });
  return minutes.sort((a, b) => a - b).map((minute) => start * MS_PER_DAY + minute * 60_000);
}

const toIso = (instant) => new Date(instant).toISOString().slice(0, 19);

/** Describes a kind of column. `exactMs` is the smallest difference of time that its cells hold. */
const inFormat = (word, exactMs, decorate?) => ({
  name: word,
  exactMs,
  writeCell: (instant, row) => {
    const code = String(julianDate(toIso(instant), word));
    return decorate ? decorate(code, row) : code;
  },
});

const listedFormats = listFormats().filter(
  ({ starPosition: position, isOldStyle: readsDates }) => position !== 'needed' && !readsDates,
);
const YEARLESS = listedFormats.filter(({ cycleYears }) => cycleYears === 1).map(({ word }) => word);

const CODES = [
  'YYDDD',
  'YYYYDDD',
  'DDDYY',
  'DDDYYYY',
  'YDDD',
  'DDDY',
  'CYYDDD',
  'YYYYMMDD',
  'YYMMDD',
  'MMDDYY',
  'DDMMYY',
];
const SEPARATED = ['YY-DDD', 'YYYY/DDD', 'YYYY.DDD', 'YY.DDD', 'DDD-YY', 'DDD Y', 'DDD.YYYY', 'Y_DDD'];
const TIMED = [
  'YYYYMMDDHHMM',
  'YYYYMMDDHHMMSS',
  'YYMMDDHHMM',
  'YYYYDDDHHMM',
  'YYYYDDD.HHMM',
  'YYDDD HH:MM',
  'YYYY:DDD:HH:MM:SS',
];
const DECORATIONS = {
  'in a lot number': (code, row) => `L${code}${'ABC'[row % 3]}${row % 7}`,
  'after a name of any length': (code, row) => `${['plant', 'mill', 'no'][row % 3]}_${code}.csv`,
  'between other digits, in text': (code, row) => `W${40 + row}${code}${((row * 37 + 100) % 900) + 100}`,
  'inside a longer number': (code, row) => `${String((row * 7) % 23).padStart(2, '0')}${code}${500 + row * 13}`,
};
const UNITS = ['days', 'hours', 'minutes', 'seconds', 'milliseconds'];

const KINDS = [
  ...listedFormats.map(({ word, wholeDay }) => inFormat(word, wholeDay ? MS_PER_DAY : 1000)),
  ...SEPARATED.map((word) => inFormat(word, MS_PER_DAY)),
  ...TIMED.map((word) => inFormat(word, 1000)),
  ...Object.entries(DECORATIONS).flatMap(([place, decorate]) =>
    CODES.map((word) => ({
      ...inFormat(word, MS_PER_DAY, (code, row) => decorate(code.padStart(word.length, '0'), row)),
      name: `${word} ${place}`,
    })),
  ),
  ...['JD-2450000', 'JD-2455000', 'JD-2440000.5'].map((word) => inFormat(word, 1000)),
  ...UNITS.flatMap((unit) => ['1901-01-01', '1947-03-14'].map((start) => inFormat(`${unit} since ${start}`, 1000))),
];

/** Returns how many examples the user must give before every row is right, or Infinity if two are not enough. */
function countNeededExamples({ name, exactMs, writeCell }, seed) {
  // A code without a year can cover only one season, which may run across New Year.
  const instants = makeInstants(seed, YEARLESS.includes(name) ? 150 : 1200);
  const table = [['Item', 'Field'], ...instants.map((instant, row) => ['a', writeCell(instant, row)])];
  const expected = instants.map((instant) => Math.floor(instant / exactMs) * exactMs);
  function findWrongRow(examples) {
    const dates = findBestDates(table, ...examples) ?? [];
    const toInstant = (date) => Date.parse(date?.length === 10 ? date : `${date?.replace(' ', 'T')}Z`);
    if (exactMs === MS_PER_DAY)
      return instants.findIndex((instant, row) => !dates[row]?.startsWith(toIso(instant).slice(0, 10)));
    // A format with a time scale of its own, such as BKJD, may be read with or without that scale's 69 seconds.
    return expected.findIndex((instant, row) => !(Math.abs(toInstant(dates[row]) - instant) <= 70_000));
  }

  const middleRow = Math.floor(ROW_COUNT / 2);
  const firstExample = `B${middleRow + 2}=${toIso(expected[middleRow]).slice(0, 10)}`;
  const wrongRow = findWrongRow([firstExample]);
  if (wrongRow === -1) return 1;
  const correction = `B${wrongRow + 2}=${toIso(expected[wrongRow]).slice(0, exactMs === MS_PER_DAY ? 10 : 19)}`;
  return findWrongRow([firstExample, correction]) === -1 ? 2 : Infinity;
}

test('two examples solve every format and layout, and one example solves nine columns in ten', () => {
  const outcomes = KINDS.flatMap((kind, kindIndex) =>
    Array.from({ length: TABLES_PER_KIND }, (_, tableIndex) => ({
      name: kind.name,
      exampleCount: countNeededExamples(kind, kindIndex * 100 + tableIndex),
    })),
  );
  expect(outcomes.length).toBeGreaterThanOrEqual(360);
  expect(outcomes.filter(({ exampleCount }) => exampleCount > 2)).toEqual([]);
  expect(outcomes.filter(({ exampleCount }) => exampleCount === 1).length / outcomes.length).toBeGreaterThan(0.9);
});
