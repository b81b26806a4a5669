import { format as displayed } from 'numfmt';
import { requiredPrecision } from '../../../src/table';
import { makeColumnScope, planConversion, makeReading, makeScope } from './hand-made-tables';

/** Returns the preview's first result. It also checks that numfmt shows the same text with the job's number format. */
function showFirstRow(reading, scope, style?) {
  const { trial, plan, preview } = planConversion(reading, scope, style);
  const precision = Math.max(
    ...trial.convertedRows.map(({ result }) => requiredPrecision(result, reading.direction !== 'toJulian')),
  );
  expect(displayed(plan.numberFormats[precision], trial.convertedRows[0].result)).toBe(preview.rows[0].after);
  return preview.rows[0].after;
}

test.each([
  ['DOY', [273.791667, 273.833333], '2015-09-30 19:00:00'],
  ['DOY', [273.708333], '2015-09-30 17:00:00'],
  ['MJD', [57533], '2016-05-25'],
  ['MJD', [57533.5, 57534], '2016-05-25 12:00'],
  ['MJD', [57533.52], '2016-05-25 12:28'],
  ['MJD', [57533.12345], '2016-05-25 02:57:46'],
  ['MJD', ['57533,12345'], '2016-05-25 02:57:46'],
  ['MJD', [57533.1234567], '2016-05-25 02:57:46.66'],
  ['MJD', [57533.12345678], '2016-05-25 02:57:46.666'],
  ['Unix', [1464134401], '2016-05-25 00:00:01'],
  ['Unix', [1464134401.5], '2016-05-25 00:00:01.5'],
  ['Unix ms', [1464134401029], '2016-05-25 00:00:01.029'],
])('%s %j shows as %s', (format, values, shown) => {
  expect(
    showFirstRow(makeReading(format, { year: format === 'DOY' ? 2015 : undefined }), makeColumnScope(values)),
  ).toBe(shown);
});

test('noon in another time scale shows its seconds', () => {
  expect(showFirstRow(makeReading('MJD', { scale: 'TT' }), makeColumnScope([57533.5]))).toBe('2016-05-25 11:58:52');
});

test('showing fewer digits does not round the value', () => {
  const [{ result }] = planConversion(makeReading('DOY', { year: 2015 }), makeColumnScope([273.791667])).trial
    .convertedRows;
  expect(Math.round((result % 1) * 86_400_000)).toBe(19 * 3_600_000 + 29);
});

test('the last of several source columns decides how many digits of the time are shown', () => {
  const parts = makeReading('JD', { direction: 'join', roles: ['year', 'month', 'day', 'hour'] });
  expect(
    showFirstRow(
      parts,
      makeScope([
        ['y', 'm', 'd', 'h'],
        [2016, 5, 25, 9.33333],
      ]),
    ),
  ).toBe('2016-05-25 09:20:00');
  expect(
    showFirstRow(
      parts,
      makeScope([
        ['y', 'm', 'd', 'h'],
        [2016, 5, 25, 9],
      ]),
    ),
  ).toBe('2016-05-25 09:00');
});

test('the finer number formats, which only unsampled rows can need, hide no digit', () => {
  expect(planConversion(makeReading('MJD'), makeColumnScope([57533])).plan.numberFormats).toEqual([
    'yyyy-mm-dd',
    'yyyy-mm-dd hh:mm:ss',
    'yyyy-mm-dd hh:mm:ss.000',
  ]);
});

test.each([
  ['en_US', 'sheet', '5/3/2016'],
  ['en_GB', 'sheet', '03/05/2016'],
  ['de_DE', 'sheet', '03.05.2016'],
  ['ja_JP', 'sheet', '2016/05/03'],
  ['th_TH', 'sheet', '3/5/2016'],
  ['ar_EG', 'sheet', '3/5/2016'],
  ['no such', 'sheet', '2016-05-03'],
  ['de_DE', 'iso', '2016-05-03'],
  ['en_US', 'month', 'May 3, 2016'],
  ['en_GB', 'month', '3 May 2016'],
  ['ja_JP', 'month', '2016年5月3日'],
  ['', 'month', '3 May 2016'],
])('in %s, the style %s shows %s', (locale, style, shown) => {
  expect(showFirstRow(makeReading('MJD'), makeColumnScope([57511], { locale }), style)).toBe(shown);
});

test.each([
  ['JD', '2016-05-25', '2457533.5'],
  ['JD', '2016-05-25 06:00', '2457533.75000000'],
  ['JDE', '2016-05-25', '116146'],
])('as %s, %s shows as %s', (format, date, shown) => {
  expect(showFirstRow(makeReading(format, { direction: 'toJulian' }), makeColumnScope([date]))).toBe(shown);
});
