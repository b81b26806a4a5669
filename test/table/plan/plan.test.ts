import { buildSync } from 'esbuild';
import { buildLiveFormula, tryReading } from '../../../src/table';
import { columnOf, planned, readingOf, scopeOf } from './tables';

const PARTS = { direction: 'join', roles: ['day', 'month', 'year'] };

test('a plan names its sources as they were seen, and goes beside the value', () => {
  const scope = scopeOf([
    ['Day', 'Year'],
    [60, 2024],
    [61, 2024],
  ]);
  expect(planned(readingOf('DOY', { roles: ['value', 'year'] }), scope).plan).toMatchObject({
    recipe: { direction: 'toDate', words: ['DOY'], roles: ['value', 'year'] },
    sources: [
      { column: 1, fingerprint: 101 },
      { column: 2, fingerprint: 102 },
    ],
    anchor: 0,
    rows: { first: 2, last: 3 },
    isPart: false,
    isOpenEnded: true,
    headerRow: 1,
    headers: ['Day (date)'],
    width: 100,
  });
});

test('a date in parts goes beside the rightmost of them', () => {
  const reading = readingOf('JD', PARTS);
  reading.inputs.reverse();
  const { plan, preview } = planned(
    reading,
    scopeOf([
      ['d', 'm', 'y'],
      [25, 5, 2016],
    ]),
  );
  expect([plan.sources[plan.anchor].column, plan.headers]).toEqual([3, ['Date']]);
  expect(preview).toEqual({
    rows: [
      { row: 2, cells: [2016, 5, 25], before: '2016, 5, 25', after: '2016-05-25', date: { day: 2_457_534, time: '' } },
    ],
    failures: [],
  });
});

test('the preview has the first, a middle and the last row that hold something, and all the failures', () => {
  const { preview } = planned(readingOf('MJD'), columnOf(['', 57533, 'x', 57535, '#N/A', 57537, '']));
  expect(preview.rows.map(({ row, after }) => [row, after])).toEqual([
    [3, '2016-05-25'],
    [5, '2016-05-27'],
    [7, '2016-05-29'],
  ]);
  expect(preview.failures.map(({ row, refusal }) => [row, refusal.cause])).toEqual([
    [4, 'Not a number'],
    [6, 'Error in the source'],
  ]);
});

test('a time cell is shown without its day', () => {
  const scope = scopeOf([
    ['Date', 'Time'],
    [new Date('2016-05-25Z'), new Date('1899-12-30T14:30Z')],
  ]);
  const { preview, plan } = planned(readingOf('JD', { direction: 'join', roles: ['value', 'time'] }), scope);
  expect(preview.rows).toMatchObject([
    { row: 2, before: '2016-05-25, 14:30:00', after: '2016-05-25 14:30', date: { time: '14:30' } },
  ]);
  expect(plan.headers).toEqual(['Date (date and time)']);
});

test.each([
  ['MJD', {}, 'UTC', 'When (date)'],
  ['JDE', {}, undefined, 'When (date)'],
  ['MJD', { zone: 'Asia/Tokyo', scale: 'TT' }, 'Asia/Tokyo', 'When (date, Asia/Tokyo, from TT)'],
  ['MJD', { zone: 'local', calendar: 'british' }, 'Europe/Paris', 'When (date, Europe/Paris, british)'],
  ['MJD', { direction: 'toJulian', zone: '+05:30', scale: 'TT' }, '+05:30', 'When (MJD, TT, from +05:30)'],
  ['MJD', { result: 'serial' }, 'UTC', 'When (serial)'],
])('%s with %j says %s, under the header %s', (format, words, clock, header) => {
  const { preview, plan } = planned(readingOf(format, words), columnOf([57533]));
  expect([preview.zoneName, plan.headers]).toEqual([clock, [header]]);
});

test('six columns get six headers', () => {
  const { headers } = planned(readingOf('MJD', { result: 'parts' }), columnOf([57533])).plan;
  expect(headers.join()).toBe('When (year),When (month),When (day),When (hour),When (minute),When (second)');
});

test('a long header is cut between characters, and keeps what we add', () => {
  const { headers, width } = planned(
    readingOf('MJD', { scale: 'TT' }),
    scopeOf([[`==${'🌙'.repeat(300)}`], [57533]]),
  ).plan;
  expect([headers, width]).toEqual([[`==${'🌙'.repeat(88)} (date, UTC, from TT)`], 260]);
});

test('a part is tried, planned and written as a formula by its own rows', () => {
  const { trial, plan } = planned(
    readingOf('MJD'),
    columnOf(['x', 57533, 57534, 'x'], { part: { first: 3, last: 4 } }),
  );
  expect(trial.convertedRows.map(({ row }) => row)).toEqual([3, 4]);
  expect([plan.isPart, plan.isOpenEnded, buildLiveFormula(trial)]).toEqual([
    true,
    false,
    '=GREGORIANDATE(A3:A4, "MJD")',
  ]);
});

test.each([
  [{ locale: 'en_US' }, '=GREGORIANDATE(A2:A, "DOY", 2024)'],
  [{ locale: 'en_IN', isOpenEnded: false }, '=GREGORIANDATE(A2:A2, "DOY", 2024)'],
  [{ locale: 'de_DE' }, '=GREGORIANDATE(A2:A; "DOY"; 2024)'],
  [{ locale: 'unknown' }, '=GREGORIANDATE(A2:A; "DOY"; 2024)'],
])('the formula for %j', (sheet, formula) => {
  expect(buildLiveFormula(tryReading(readingOf('DOY', { year: 2024 }), columnOf([60], sheet)))).toBe(formula);
});

test('a bad word is refused before any row is tried', () => {
  expect(tryReading(readingOf('MJD', { zone: 'Mars/Olympus' }), columnOf([57533])).cause).toBe('Unknown time zone');
});

test('no stage of reading a table, and no writer of plain formulas, is in Code.js, which each formula loads', () => {
  const { metafile } = buildSync({ entryPoints: ['src/addon/entry.ts'], bundle: true, write: false, metafile: true });
  const { inputs } = Object.values(metafile.outputs)[0];
  const bundled = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  expect(bundled).toContain('src/table/recipe/recipe.ts');
  expect(bundled.filter((file) => /^src\/(?:table\/(?!sheet|recipe)\w+|plain)\//.test(file))).toEqual([]);
});
