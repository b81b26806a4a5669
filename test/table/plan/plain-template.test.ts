import { Refusal } from '../../../src/core';
import { buildPlainTemplate, tryReading } from '../../../src/table';
import { hasFailed } from '../../../src/table/plan/trial';
import { ERROR, CONVERSION_CASES, agrees } from '../../plain/cases';
import { evaluateRows } from '../../plain/engine';
import { planned, readingOf, scopeOf } from './tables';

const tableOf = (rows, sheet?) => scopeOf([rows[0].map(() => 'Header'), ...rows], sheet);
const inEnglish = (template) => template.replaceAll(';', ',').replace(/\{(\d)\}/g, (_, index) => `${'ABCDEF'[index]}2`);
const utc = (text) => new Date(`${text}Z`);
const at = (time) => utc(`1899-12-30T${time}`);

const TO_JULIAN = { direction: 'toJulian' };
const WITH_YEAR = { roles: ['value', 'year'] };
const YMD = ['year', 'month', 'day'];
const join = (...roles) => ({ direction: 'join', roles });

test.each([
  ['JD', {}, [[2_460_369.5], ['2460369.75'], ['n/a'], ['#N/A']], [45_351, 45_351.25, ERROR, ERROR]],
  ['JDE', {}, [[124_060], [' 124060'], [0], [123_366], ['2024-02-29']], [45_351, 45_351, '', ERROR, ERROR]],
  [
    'DOY',
    WITH_YEAR,
    [
      [60, utc('2024-07-01T00:00')],
      [60, ''],
    ],
    [45_351, ERROR],
  ],
  ['DOY', { year: 2024, roles: ['value', 'hour', 'minute'] }, [[60, 6, 45]], [45_351.281_25]],
  ['YYDDD', { roles: ['value', 'time'] }, [[24_060, at('06:00')]], [45_351.25]],
  ['YYDDD', { at: 'at 2' }, [['L24060A'], ['L2406']], [45_351, ERROR]],
  ['YYDDD', TO_JULIAN, [[utc('2024-02-29T23:00')], ['soon']], ['24060', ERROR]],
  [
    'JD',
    join(...YMD),
    [
      [2024, 2, 29],
      [2023, 2, 29],
    ],
    [45_351, ERROR],
  ],
  ['JD', join(...YMD, 'time'), [[2024, 2, 29, at('06:00')]], [45_351.25]],
  ['JD', join(...YMD, 'time'), [[2024, 2, 29, 6]], [45_351.25]],
  ['JD', { ...join(...YMD, 'hour'), timeUnit: 'hhmm', shortYear: 'short year' }, [[24, 2, 29, 600]], [45_351.25]],
  ['JD', { ...join('value', 'time'), zone: '+03:00' }, [[utc('2024-02-29T00:00'), at('09:00')]], [45_351.25]],
])('the plan for %s with %j has a formula for every locale', (format, words, rows, results) => {
  const { plainFormula } = planned(readingOf(format, words), tableOf(rows)).plan;
  expect(plainFormula).not.toMatch(/,|\d\.\d/);
  expect(evaluateRows(inEnglish(plainFormula), rows)).toEqual(results);
});

test.each([
  ['MJD', { zone: 'Asia/Tokyo' }, [[57_533]], 'named zone'],
  ['MJD', { result: 'parts' }, [[57_533]], 'one date cell'],
  ['MJD', {}, [[57_533], ['MJD 57533']], '"MJD 57533"'],
  ['JD', {}, [['2,457,533.5']], '"2,457,533.5"'],
  ['MJD', {}, [[57_533], ['2024-02-29']], '"2024-02-29"'],
  ['MJD', {}, [[57_533], [true]], '"TRUE"'],
  ['MJD', {}, [[57_533], [utc('2024-02-29T00:00')]], 'date cell'],
  ['MJD', {}, [[57_533], [15_078]], '1900-03-01'],
  ['MJD', {}, [[57_533], [2_973_484]], '9999'],
  ['JDE', {}, [[124_060.5]], '"124060.5"'],
  ['YYDDD', {}, [['L24060A']], '"L24060A"'],
  ['YY-DDD', {}, [['24-60']], '"24-60"'],
  ['YDDD', { at: 'at 1', year: 2030 }, [['2024-02-29']], '"2024-02-29"'],
  [
    'DOY',
    WITH_YEAR,
    [
      [60, 2024],
      [60, utc('2024-07-01T00:00')],
    ],
    'date cell',
  ],
  ['DOY', WITH_YEAR, [[60, 20_240_701]], '"20240701"'],
  ['water day', WITH_YEAR, [[60, utc('2024-11-01T00:00')]], 'date cell'],
  ['JDE', { roles: ['value', 'time'] }, [[124_060, '14:30']], '"14:30"'],
  ['JDE', { roles: ['value', 'time'] }, [[124_060, utc('1899-12-31T00:00')]], 'date cell'],
  ['JDE', { roles: ['value', 'time'], timeUnit: 'hours' }, [[124_060, at('14:30')]], 'date cell'],
  ['YYYYDDDHHMMSS', {}, [[2_016_366_235_960]], 'leap second'],
  ['MJD', TO_JULIAN, [['2016-05-25']], '"2016-05-25"'],
  ['MJD', TO_JULIAN, [[20_160_525]], '"20160525"'],
  ['MJD', TO_JULIAN, [[2_457_533]], '"2457533"'],
  ['MJD', TO_JULIAN, [[utc('1900-02-28T00:00')]], '1900-03-01'],
  ['JD', join(...YMD), [[2024, 'Feb', 29]], '"Feb"'],
  [
    'JD',
    join(...YMD, 'time'),
    [
      [2024, 2, 29, at('06:00')],
      [2024, 2, 29, 0.5],
    ],
    'date cell',
  ],
  ['JD', join(...YMD, 'hour', 'minute', 'second'), [[2016, 12, 31, 23, 59, 60]], '"60"'],
])('%s with %j of %j has none: %s', (format, words, rows, reason) => {
  const { trial, plan } = planned(readingOf(format, words), tableOf(rows));
  expect(buildPlainTemplate(trial).message).toContain(reason);
  expect(plan).not.toHaveProperty('plainFormula');
});

test('a decimal that is stored as text is read only where the locale has a decimal point', () => {
  const templateIn = (locale) => buildPlainTemplate(tryReading(readingOf('MJD'), tableOf([['57.533']], { locale })));
  expect(templateIn('de_DE').message).toContain('"57.533"');
  expect(buildPlainTemplate(tryReading(readingOf('SAS'), tableOf([['57.533']])))).toMatch(/^=/);
});

test('for each row that it takes, odd ones too, the formula gives what the output Values would', () => {
  const clock = ['hour', 'minute', 'second'];
  let [taken, refused] = [0, 0];
  const faults = CONVERSION_CASES.filter(({ options }) => options.length > 0).flatMap((work) => {
    const [format, ...others] = work.options;
    const isYear = (option) => /^\d+$/.test(option);
    const year = others.filter(isYear).map(Number)[0];
    const size = work.usual[0].length;
    const hasYear =
      /^(?:DOY0?|decimal DOY|water day|Y?Y?DDD|DDDY|MMDD(?:YY)?|DDMM)$/.test(String(format)) && !year && size > 1;
    const first = work.of === 'GREGORIANDATE' ? ['value', ...(hasYear ? ['year'] : [])] : size < 3 ? ['value'] : YMD;
    const roles = [...first, ...(size - first.length === 1 ? ['time'] : clock.slice(0, size - first.length))];
    const direction = work.of === 'JULIANDATE' ? 'toJulian' : 'toDate';
    const words = others
      .filter((option) => !isYear(option))
      .map((word) => [/[+-]/.test(`${word}`) ? 'zone' : word, word]);
    const reading = readingOf(format, { direction, roles, year, ...Object.fromEntries(words) });
    const byTemplate = new Map();
    // An offset or a water year can carry the first and the last days over the edge, where an error is allowed.
    const isAtEdge = (row) => /9999\b|1900-03-01T01/.test(JSON.stringify(row));
    for (const row of [...work.usual, ...work.odd.filter((row) => !isAtEdge(row))]) {
      const trial = tryReading(reading, tableOf([row]));
      const template = buildPlainTemplate(trial);
      if (template instanceof Refusal) refused += 1;
      else byTemplate.set(template, [...(byTemplate.get(template) ?? []), ...trial.convertedRows]);
    }
    return [...byTemplate].flatMap(([template, tried]) =>
      evaluateRows(
        inEnglish(template),
        tried.map(({ cells }) => cells),
      ).flatMap((got, index) => {
        const want = hasFailed(tried[index]) ? ERROR : tried[index].result;
        taken += 1;
        return agrees(work, got, want)
          ? []
          : [`${work.options}: ${JSON.stringify(tried[index].cells)} gave ${got}, not ${want}`];
      }),
    );
  });
  expect(faults).toEqual([]);
  expect(taken).toBeGreaterThan(14_000);
  expect(refused).toBeGreaterThan(1000);
});
