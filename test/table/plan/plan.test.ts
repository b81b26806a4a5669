import { buildSync } from 'esbuild';
import { gregorianDate } from '../../../src/core';
import { buildLiveFormula, tryReading } from '../../../src/table';
import { makeColumnScope, planConversion, makeReading, makeScope } from './hand-made-tables';

const PARTS = { direction: 'join', roles: ['day', 'month', 'year'] };

test('a plan has the fingerprints of its sources, and puts the result beside the value', () => {
  const scope = makeScope([
    ['Day', 'Year'],
    [60, 2024],
    [61, 2024],
  ]);
  expect(planConversion(makeReading('DOY', { roles: ['value', 'year'] }), scope).plan).toMatchObject({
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

test('the result of a date in parts goes beside its rightmost part', () => {
  const reading = makeReading('JD', PARTS);
  reading.inputs.reverse();
  const { plan, preview } = planConversion(
    reading,
    makeScope([
      ['d', 'm', 'y'],
      [25, 5, 2016],
    ]),
  );
  expect([plan.sources[plan.anchor].column, plan.headers]).toEqual([3, ['Date']]);
  expect(preview).toEqual({
    rows: [{ row: 2, cells: [2016, 5, 25], after: '2016-05-25', date: { day: 2_457_534, time: '' } }],
    failures: [],
  });
});

test('the preview has the first, a middle and the last row that hold something, and all the failures', () => {
  const { preview } = planConversion(makeReading('MJD'), makeColumnScope(['', 57533, 'x', 57535, '#N/A', 57537, '']));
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

test('a date and a time cell are joined', () => {
  const scope = makeScope([
    ['Date', 'Time'],
    [new Date('2016-05-25Z'), new Date('1899-12-30T14:30Z')],
  ]);
  const { preview, plan } = planConversion(makeReading('JD', { direction: 'join', roles: ['value', 'time'] }), scope);
  expect(preview.rows).toMatchObject([{ row: 2, after: '2016-05-25 14:30', date: { time: '14:30' } }]);
  expect(plan.headers).toEqual(['Date (date and time)']);
});

test.each([
  ['MJD', {}, 'UTC', 'When (date)'],
  ['JDE', {}, undefined, 'When (date)'],
  ['MJD', { zone: 'Asia/Tokyo', scale: 'TT' }, 'Asia/Tokyo', 'When (date, Asia/Tokyo, from TT)'],
  ['MJD', { zone: 'local', calendar: 'british' }, 'Europe/Paris', 'When (date, Europe/Paris, British calendar)'],
  ['MJD', { calendar: 'mixed 1918-02-14' }, 'UTC', 'When (date, Julian calendar before 1918-02-14)'],
  ['MJD', { direction: 'toJulian', zone: '+05:30', scale: 'TT' }, '+05:30', 'When (MJD, TT, from time zone +05:30)'],
  ['MJD', { result: 'serial' }, 'UTC', 'When (serial)'],
])('the preview of %s with %j names the zone %s, and the header is %s', (format, words, zoneName, header) => {
  const { preview, plan } = planConversion(makeReading(format, words), makeColumnScope([57533]));
  expect([preview.zoneName, plan.headers]).toEqual([zoneName, [header]]);
});

test.each([
  ['JD', {}, 2_457_533.75, 'When (date, UTC)'],
  ['Unix', { result: 'iso' }, 1_464_134_401, 'When (date, UTC)'],
  ['MJD', { zone: 'UTC' }, 57_533, 'When (date, UTC)'],
  ['SAS', {}, 23_435, 'When (date)'],
  // Nothing says in which zone a logger's clock runs.
  ['decimal DOY', { year: 2024 }, 60.5, 'When (date)'],
])('a header says UTC only for times that are in UTC: %s with %j', (format, words, value, header) => {
  expect(planConversion(makeReading(format, words), makeColumnScope([value])).plan.headers).toEqual([header]);
});

test.each([
  ['to a Julian format', makeReading('MJD', { direction: 'toJulian' })],
  ['from Old Style', makeReading('old style')],
  ['from the British calendar', makeReading('JD', { direction: 'join', calendar: 'british' })],
])('a bare year among dates is reported when converting %s', (_, reading) => {
  const { preview } = planConversion(reading, makeColumnScope([new Date('1998-05-25Z'), 1998, 35_940, '1 May 1998']));
  expect(preview.failures.map(({ row, refusal }) => [row, refusal.message])).toEqual([
    [3, 'Cannot convert "1998": it looks like a year without a month and a day. Type the whole date.'],
  ]);
});

test('the date beside a day, or one fixed date, decides its year in the preview and in the formula', () => {
  const scope = makeScope([
    ['Packed', 'Received'],
    [355, '02/01/2026'],
    [3, '25/01/2026'],
  ]);
  const besideColumn = planConversion(
    makeReading('DOY', { roles: ['value', 'year'], occurrence: 'on or before' }),
    scope,
  );
  const besideDate = planConversion(
    { ...makeReading('DOY', { occurrence: 'nearest' }), referenceDate: '2026-01-01' },
    scope,
  );
  for (const { preview } of [besideColumn, besideDate]) {
    expect(preview.rows.map(({ after }) => after)).toEqual(['2025-12-21', '2026-01-03']);
  }
  expect(buildLiveFormula(besideColumn.trial)).toBe('=GREGORIANDATE(A2:A, "DOY", B2:B, "on or before")');
  expect(buildLiveFormula(besideDate.trial)).toBe('=GREGORIANDATE(A2:A, "DOY", "2026-01-01", "nearest")');
  expect([besideColumn, besideDate].flatMap(({ plan }) => plan.headers)).toEqual([
    'Packed (date, on or before Received)',
    'Packed (date, nearest to 2026-01-01)',
  ]);
  const formulaResult = gregorianDate(355, 'DOY', '2026-01-01', 'nearest');
  expect(formulaResult).toEqual(new Date('2025-12-21Z'));
});

test('six columns get six headers', () => {
  const { headers } = planConversion(makeReading('MJD', { result: 'parts' }), makeColumnScope([57533])).plan;
  expect(headers.join()).toBe('When (year),When (month),When (day),When (hour),When (minute),When (second)');
});

test('a long header is shortened between two characters, and keeps the part in brackets', () => {
  const { headers, width } = planConversion(
    makeReading('MJD', { scale: 'TT' }),
    makeScope([[`==${'🌙'.repeat(300)}`], [57533]]),
  ).plan;
  expect([headers, width]).toEqual([[`==${'🌙'.repeat(88)} (date, UTC, from TT)`], 260]);
});

test('a selected part of a column gets a preview, a plan and a formula for only its rows', () => {
  const { trial, plan } = planConversion(
    makeReading('MJD'),
    makeColumnScope(['x', 57533, 57534, 'x'], { part: { first: 3, last: 4 } }),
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
])('the live formula suits a spreadsheet with %j', (sheet, formula) => {
  expect(buildLiveFormula(tryReading(makeReading('DOY', { year: 2024 }), makeColumnScope([60], sheet)))).toBe(formula);
});

test('an invalid option is refused before any row is converted', () => {
  expect(tryReading(makeReading('MJD', { zone: 'Mars/Olympus' }), makeColumnScope([57533])).cause).toBe(
    'Unknown time zone',
  );
});

test('Code.js, which every formula loads, contains neither the detection nor the writer of plain formulas', () => {
  const { metafile } = buildSync({ entryPoints: ['src/addon/entry.ts'], bundle: true, write: false, metafile: true });
  const { inputs } = Object.values(metafile.outputs)[0];
  const bundled = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  expect(bundled).toContain('src/table/recipe/row-converter.ts');
  expect(bundled.filter((file) => /^src\/(?:table\/(?!sheet|recipe)\w+|plain)\//.test(file))).toEqual([]);
});

const JOIN = { direction: 'join' };
test.each([
  ['JD', { ...JOIN, calendar: 'british' }, 'When (Gregorian date, from British calendar)'],
  [
    'JD',
    { ...JOIN, calendar: 'british', ladyDay: 'lady day' },
    'When (Gregorian date, from British calendar, years starting on 25 March)',
  ],
  ['JD', { ...JOIN, calendar: 'mixed 1918-02-14' }, 'When (Gregorian date, from Julian calendar before 1918-02-14)'],
  ['JD', { ...JOIN, calendar: 'gregorian' }, 'When (date)'],
  ['old style', {}, 'When (Gregorian date, from Julian calendar)'],
  ['old style', { ladyDay: 'lady day' }, 'When (Gregorian date, from Julian calendar, years starting on 25 March)'],
  ['old style', { direction: 'toJulian' }, 'When (old style)'],
  ['JDN', { direction: 'toJulian', calendar: 'julian calendar' }, 'When (JDN, from Julian calendar)'],
  ['days since 1850-01-01', { calendar: 'noleap' }, 'When (date, 365-day calendar)'],
  ['days since 1850-01-01', { calendar: 'proleptic_gregorian' }, 'When (date, Gregorian calendar)'],
])('the header for %s with %j names calendars in words: %s', (format, words, header) => {
  expect(planConversion(makeReading(format, words), makeColumnScope(['5 Jan 1720'])).plan.headers).toEqual([header]);
});

test('the header of a result that is converted again does not repeat its old ending', () => {
  const scope = makeScope([['Born (Gregorian date, from British calendar)'], ['5 Jan 1720']]);
  expect(planConversion(makeReading('JDN', { direction: 'toJulian' }), scope).plan.headers).toEqual(['Born (JDN)']);
});
