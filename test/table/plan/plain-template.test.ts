import { Refusal } from '../../../src/core';
import { buildPlainTemplate, tryReading } from '../../../src/table';
import { hasFailed } from '../../../src/table/plan/trial';
import { ERROR, CONVERSION_CASES, agrees } from '../../plain/cases';
import { evaluateRows } from '../../plain/engine';
import { planConversion, makeReading, makeScope } from './hand-made-tables';

const makeScopeWithHeader = (rows, sheet?) => makeScope([rows[0].map(() => 'Header'), ...rows], sheet);
const toEnglishFormula = (template) =>
  template.replaceAll(';', ',').replace(/\{(\d)\}/g, (_, index) => `${'ABCDEF'[index]}2`);
const utc = (text) => new Date(`${text}Z`);
const timeCell = (time) => utc(`1899-12-30T${time}`);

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
  ['YYDDD', { roles: ['value', 'time'] }, [[24_060, timeCell('06:00')]], [45_351.25]],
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
  ['JD', join(...YMD, 'time'), [[2024, 2, 29, timeCell('06:00')]], [45_351.25]],
  ['JD', join(...YMD, 'time'), [[2024, 2, 29, 6]], [45_351.25]],
  ['JD', { ...join(...YMD, 'hour'), timeUnit: 'hhmm', shortYear: 'short year' }, [[24, 2, 29, 600]], [45_351.25]],
  ['JD', { ...join('value', 'time'), zone: '+03:00' }, [[utc('2024-02-29T00:00'), timeCell('09:00')]], [45_351.25]],
])('the plan for %s with %j has a formula for every locale', (format, words, rows, results) => {
  const { plainFormula } = planConversion(makeReading(format, words), makeScopeWithHeader(rows)).plan;
  expect(plainFormula).not.toMatch(/,|\d\.\d/);
  expect(evaluateRows(toEnglishFormula(plainFormula), rows)).toEqual(results);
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
  ['JDE', { roles: ['value', 'time'], timeUnit: 'hours' }, [[124_060, timeCell('14:30')]], 'date cell'],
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
      [2024, 2, 29, timeCell('06:00')],
      [2024, 2, 29, 0.5],
    ],
    'date cell',
  ],
  ['JD', join(...YMD, 'hour', 'minute', 'second'), [[2016, 12, 31, 23, 59, 60]], '"60"'],
])('%s with %j has no plain formula for the rows %j, and the reason mentions %s', (format, words, rows, reason) => {
  const { trial, plan } = planConversion(makeReading(format, words), makeScopeWithHeader(rows));
  expect(buildPlainTemplate(trial).message).toContain(reason);
  expect(plan).not.toHaveProperty('plainFormula');
});

test('days that take their year from one fixed date have a plain formula', () => {
  const reading = { ...makeReading('DOY', { occurrence: 'nearest' }), referenceDate: '2026-01-01' };
  const rows = [[355], [3]];
  const { plainFormula } = planConversion(reading, makeScopeWithHeader(rows)).plan;
  // These are the serial numbers of 21 December 2025 and 3 January 2026.
  expect(evaluateRows(toEnglishFormula(plainFormula), rows)).toEqual([46_012, 46_025]);
});

test('a decimal that is stored as text is read only where the locale has a decimal point', () => {
  const templateIn = (locale) =>
    buildPlainTemplate(tryReading(makeReading('MJD'), makeScopeWithHeader([['57.533']], { locale })));
  expect(templateIn('de_DE').message).toContain('"57.533"');
  expect(buildPlainTemplate(tryReading(makeReading('SAS'), makeScopeWithHeader([['57.533']])))).toMatch(/^=/);
});

const isYearOption = (option) => /^\d+$/.test(option);
const FORMATS_THAT_TAKE_A_YEAR = /^(?:DOY0?|decimal DOY|water day|Y?Y?DDD|DDDY|MMDD(?:YY)?|DDMM)$/;

/** Returns the roles of the columns that give the day. Any further columns of the case give its time. */
function listDayRoles({ of: functionName, options }, columnCount) {
  if (functionName === 'JULIANDATE') return columnCount < 3 ? ['value'] : YMD;
  const [format, ...otherOptions] = options;
  const needsYearColumn = FORMATS_THAT_TAKE_A_YEAR.test(String(format)) && !otherOptions.some(isYearOption);
  return needsYearColumn && columnCount > 1 ? ['value', 'year'] : ['value'];
}

/** Turns one of the cases of the plain formulas into the reading that the sidebar would use for it. */
function toReading(conversionCase) {
  const [format, ...otherOptions] = conversionCase.options;
  const columnCount = conversionCase.usual[0].length;
  const dayRoles = listDayRoles(conversionCase, columnCount);
  const timeColumnCount = columnCount - dayRoles.length;
  const timeRoles = timeColumnCount === 1 ? ['time'] : ['hour', 'minute', 'second'].slice(0, timeColumnCount);
  // Only the zone needs its real key here. Every other word is stored under its own text.
  const words = otherOptions
    .filter((option) => !isYearOption(option))
    .map((word) => [/[+-]/.test(String(word)) ? 'zone' : word, word]);
  return makeReading(format, {
    direction: conversionCase.of === 'JULIANDATE' ? 'toJulian' : 'toDate',
    roles: [...dayRoles, ...timeRoles],
    year: otherOptions.filter(isYearOption).map(Number)[0],
    ...Object.fromEntries(words),
  });
}

/** An offset or a water year can move the first or the last supported day out of range, where an error is allowed. */
const isAtEdgeOfRange = (row) => /9999\b|1900-03-01T01/.test(JSON.stringify(row));

test('for every row that gets a plain formula, unusual ones too, it gives the same result as the output Values', () => {
  const disagreements = [];
  let comparedCount = 0;
  let refusedCount = 0;
  for (const conversionCase of CONVERSION_CASES.filter(({ options }) => options.length > 0)) {
    const reading = toReading(conversionCase);
    const rowsByTemplate = new Map();
    for (const row of [...conversionCase.usual, ...conversionCase.odd.filter((row) => !isAtEdgeOfRange(row))]) {
      const trial = tryReading(reading, makeScopeWithHeader([row]));
      const template = buildPlainTemplate(trial);
      if (template instanceof Refusal) refusedCount += 1;
      else rowsByTemplate.set(template, [...(rowsByTemplate.get(template) ?? []), ...trial.convertedRows]);
    }
    for (const [template, convertedRows] of rowsByTemplate) {
      const sourceRows = convertedRows.map(({ cells }) => cells);
      evaluateRows(toEnglishFormula(template), sourceRows).forEach((actual, index) => {
        const expected = hasFailed(convertedRows[index]) ? ERROR : convertedRows[index].result;
        comparedCount += 1;
        if (agrees(conversionCase, actual, expected)) return;
        disagreements.push({ options: conversionCase.options, cells: sourceRows[index], actual, expected });
      });
    }
  }
  expect(disagreements).toEqual([]);
  expect(comparedCount).toBeGreaterThan(14_000);
  expect(refusedCount).toBeGreaterThan(1000);
});
