// What a job writes into its new columns, and what it reports.
import { PROBLEMS } from '../../../src/addon/problems';
import {
  LONG,
  ask,
  contentsOf,
  convert,
  inSmallSteps,
  markerCount,
  shown,
  shownDown,
  spreadsheet,
  undo,
} from '../../support/sheets';

const ORDERS = [
  ['Orders for March'],
  [],
  ['Order', 'Shipped', 'Carrier'],
  [1, 124060, 'Post'],
  [2, 0, 'Post'],
  [],
  [3, 123366, 'Van'],
  [4, 99365, 'Van'],
  [],
  ['', 'Checked by accounts'],
];

const ORDER_ROWS = { headerRow: 3, rows: [4, 8] };

function orders() {
  const sheets = spreadsheet(ORDERS);
  sheets.activeSheet.select('B5');
  return sheets;
}

describe.each([
  ['values', 'values'],
  ['a live formula', 'live'],
])('output as %s', (_, output) => {
  test('gives no result to comments, a row of units, a total or a second table', () => {
    const comments = Array.from({ length: 600 }, (_, line) => [line % 50 ? `# line ${line}` : 57533]);
    const table = [['MJD'], [51544], [57533], [57534], [115_067], [], ['MJD'], [57533], [60000]];
    const sheets = spreadsheet([...comments, ...table]);
    const { tally } = convert(sheets, ['MJD'], { output, headerRow: 601, rows: [603, 604] });
    expect(shownDown(sheets, 'B601:B604')).toEqual(['MJD (date)', '', '2016-05-25', '2016-05-26']);
    expect(shownDown(sheets, 'B:B').filter(Boolean)).toHaveLength(3);
    expect(tally).toMatchObject({ converted: 2, blank: 0, failed: 0 });
    expect(undo(sheets)).toBe('undone');
  });

  test('takes the order of day and month only from its own table', () => {
    const sheets = spreadsheet([['Seen'], ["'03/04/2016"], ["'25/05/2016"], [], ['Seen'], ["'05/25/2016"]]);
    convert(sheets, ['YYYYDDD'], { output, direction: 'toJulian', rows: [2, 3] });
    expect(shownDown(sheets, 'B2:B3')).toEqual(['2016094', '2016146']);
  });

  test.each([
    [
      'a day, a year and a time',
      ['DOY', 'hhmm'],
      { sources: { value: 3, year: 1, time: 12 } },
      ['D', '2015-01-12 09:15:00', '=GREGORIANDATE(C2:C; "DOY"; A2:A; M2:M; "hhmm")'],
    ],
    [
      'year, month and day, to a date',
      [],
      { direction: 'join', sources: { year: 1, month: 2, day: 3 } },
      ['D', '2015-07-12', '=GREGORIANDATE(JULIANDATE(A2:A; B2:B; C2:C; "MJD"); "MJD")'],
    ],
    [
      'year, month and day, to a code',
      ['YYYYDDD'],
      { direction: 'toJulian', sources: { year: 1, month: 2, day: 3 } },
      ['D', '2015193', '=JULIANDATE(A2:A; B2:B; C2:C; "YYYYDDD")'],
    ],
  ])('makes one result of %s', (_, words, options, [letter, result, formula]) => {
    const sheets = spreadsheet([
      ['Year', 'Month', 'Day', ...Array(8).fill(''), 'Time'],
      [2015, 7, 12, ...Array(8).fill(''), 915],
    ]);
    convert(sheets, words, { output, ...options });
    expect(shownDown(sheets, `${letter}2`)).toEqual([result]);
    expect([...sheets.activeSheet.column(4).formulas.values()]).toEqual(output === 'live' ? [formula] : []);
    expect([undo(sheets), markerCount(sheets.activeSheet)]).toEqual(['undone', 0]);
  });

  test('fills a new column beside the source, and leaves out the title and the notes', () => {
    const sheets = orders();
    const mine = [...sheets.activeSheet.columns];
    const before = contentsOf(mine);
    const { tally } = convert(sheets, ['JDE'], { ...ORDER_ROWS, output });

    const failure = expect.stringMatching(/^#ERROR: .*2023 has no day 366/);
    expect(shownDown(sheets, 'C1:C10')).toEqual([
      '',
      '',
      'Shipped (date)',
      '2024-02-29',
      '',
      '',
      failure,
      '1999-12-31',
      '',
      '',
    ]);
    expect(tally).toMatchObject({
      converted: 2,
      blank: 2,
      failed: 1,
      groups: [{ count: 1, cells: [{ address: 'B7' }] }],
    });
    expect(contentsOf(mine)).toBe(before);
    expect([...sheets.activeSheet.column(3).formulas.values()]).toEqual(
      output === 'live' ? ['=GREGORIANDATE(B4:B8; "JDE")'] : [],
    );
  });

  test('Undo restores the sheet, with the source shown again', () => {
    const sheets = orders();
    const sheet = sheets.activeSheet;
    const before = contentsOf(sheet.columns);
    convert(sheets, ['JDE'], { ...ORDER_ROWS, output, hideSource: true });
    expect(sheet.columns.slice(0, 4).map(({ isHidden }) => isHidden)).toEqual([false, true, false, false]);

    expect(undo(sheets)).toBe('undone');
    expect(contentsOf(sheet.columns)).toBe(before);
    expect([markerCount(sheet), sheets.documentProperties.size]).toEqual([0, 0]);
  });

  test.each([
    ['a changed result', 'C4', 'mine'],
    ['a cleared result', 'C4', ''],
    ['a note below', 'C40', 'mine'],
    ['a formula of the same value', 'C8', '=36525+0'],
  ])('Undo asks first after %s', (_, address, text) => {
    const sheets = orders();
    convert(sheets, ['JDE'], { ...ORDER_ROWS, output });
    sheets.activeSheet.paste(address, [[text]]);
    expect(undo(sheets)).toBe('edited');
    expect(sheets.activeSheet.columns).toHaveLength(27);
    expect(undo(sheets, true)).toBe('undone');
    expect(shownDown(sheets, 'C3')).toEqual(['Carrier']);
  });

  test('codes keep their leading zeros', () => {
    const sheets = spreadsheet([['Packed'], ['2000-05-02'], ['2009-12-31']]);
    convert(sheets, ['YYDDD'], { output, direction: 'toJulian' });
    expect([1, 2, 3].map((row) => sheets.calculated().column(2).valueAt(row))).toEqual([
      'Packed (YYDDD)',
      '00123',
      '09365',
    ]);
  });

  test.each([
    [[2457533.5], ['2016-05-25']],
    [
      [2457533.5, 2457534],
      ['2016-05-25 00:00:00', '2016-05-25 12:00:00'],
    ],
    [[2457533.50000143], ['2016-05-25 00:00:00.124']],
  ])('the number format shows all that is needed for %j', (values, expected) => {
    const sheets = spreadsheet(values.map((value) => [value]));
    convert(sheets, ['JD'], { output });
    expect(shownDown(sheets, `B1:B${values.length}`)).toEqual(expected);
  });

  test('takes each year from a column', () => {
    const sheets = spreadsheet([
      ['Day', 'Year'],
      [105, 2019],
      [105, 2020],
      [366, 2021],
      [98, ''],
    ]);
    const { tally } = convert(sheets, ['DOY'], { output, sources: { value: 1, year: 2 } });
    expect(shownDown(sheets, 'B2:B3')).toEqual(['2019-04-15', '2020-04-14']);
    expect(tally.groups.map(({ cause }) => cause)).toEqual(['No such day of the year', 'No year']);
  });

  test('the option "parts" fills six columns', () => {
    const sheets = spreadsheet([
      ['JD', 'Note'],
      [2457534.10417, 'mine'],
    ]);
    convert(sheets, ['JD', 'parts'], { output });
    expect(shown(sheets, 'B1:H2')).toEqual([
      ['JD (year)', 'JD (month)', 'JD (day)', 'JD (hour)', 'JD (minute)', 'JD (second)', 'Note'],
      ['2016', '5', '25', '14', '30', '0.288', 'mine'],
    ]);
    expect(undo(sheets)).toBe('undone');
    expect(shownDown(sheets, 'B1')).toEqual(['Note']);
  });

  test('converts only the selected part of a column', () => {
    const sheets = spreadsheet([['MJD'], [0], [51544], [57533], [60000]]);
    sheets.activeSheet.select('A3:A4');
    convert(sheets, ['MJD'], { output, rows: [3, 4], isPart: true });
    expect(shownDown(sheets, 'B1:B5')).toEqual(['MJD (date)', '', '2000-01-01', '2016-05-25', '']);
  });

  test('converts several selections, each into its own column', () => {
    const sheets = spreadsheet([
      ['A', 'B', 'C', 'D'],
      [51544, 57533, 'mine', 0],
    ]);
    sheets.activeSheet.select('D:D', 'A1:B2');
    convert(sheets, ['MJD'], { output });
    expect(shownDown(sheets, 'A2:G2')).toEqual([
      '51544',
      '2000-01-01',
      '57533',
      '2016-05-25',
      'mine',
      '0',
      '1858-11-17',
    ]);
  });

  test.each(['=1+1', '+one', "'x", '<b>x</b>', '@home'])('the header %s stays text', (header) => {
    const sheets = spreadsheet([[`'${header}`], [57533], [`'${header}!`], [57534]]);
    sheets.activeSheet.name = header;
    convert(sheets, ['MJD'], { output, headerRow: 1 });
    expect(shownDown(sheets, 'B1:B3')).toEqual([
      `${header} (date)`,
      '2016-05-25',
      expect.stringContaining(`"${header}!"`),
    ]);
    expect(sheets.activeSheet.column(2).formulas.size).toBe(output === 'live' ? 1 : 0);
  });
});

test('a live formula converts rows that are added later', () => {
  const sheets = spreadsheet([['MJD'], [57533]]);
  convert(sheets, ['MJD'], { output: 'live' });
  sheets.activeSheet.paste('A9', [[51544]]);
  expect(shownDown(sheets, 'B9')).toEqual(['2000-01-01']);
});

test('a time that appears late in a long column still gets its number format', () => {
  const sheets = spreadsheet(Array.from({ length: LONG }, (_, index) => [index === LONG - 1 ? 57533.25 : 57533]));
  convert(inSmallSteps(sheets), ['MJD']);
  expect(['B1', `B${LONG}`].flatMap((cell) => shownDown(sheets, cell))).toEqual([
    '2016-05-25 00:00:00',
    '2016-05-25 06:00:00',
  ]);
  expect(undo(sheets)).toBe('undone');
});

test('the order of day and month comes from the whole column, not from one chunk', () => {
  const sheets = spreadsheet(
    Array.from({ length: LONG }, (_, index) => [index < LONG - 1 ? "'03/04/2016" : "'25/05/2016"]),
  );
  convert(inSmallSteps(sheets), ['YYYYDDD'], { direction: 'toJulian' });
  expect(shownDown(sheets, 'B1')).toEqual(['2016094']);
});

describe('a date cell is read as it is displayed', () => {
  test.each(['later', 'earlier'])('in a skipped hour that Sheets moves %s', (skippedTime) => {
    const sheets = spreadsheet([['2024-03-10 01:30:00'], ['2024-03-10 02:30:00'], ['2024-03-10 03:30:00']], {
      skippedTime,
    });
    convert(sheets, ['Unix'], { direction: 'toJulian' });
    expect(shownDown(sheets, 'B1:B3').map(Number)).toEqual(
      [1, 2, 3].map((hour) => Date.UTC(2024, 2, 10, hour, 30) / 1000),
    );
  });

  test.each([{}, { oldOffsets: 'standard' }, { oldCalendar: 'julian' }])('in old years, with %j', (behaviour) => {
    const sheets = spreadsheet([['1858-11-17'], ['1500-03-05']], behaviour);
    convert(sheets, ['JD'], { direction: 'toJulian' });
    expect(shownDown(sheets, 'B1:B2')).toEqual(['2400000.5', '2268986.5']);
  });
});

test.each([
  { zone: 'Asia/Kolkata' },
  { zone: 'Pacific/Apia' },
  { zone: 'GMT-07:00' },
  { zone: '' },
  { zone: null },
  { skippedTime: 'earlier', repeatedTime: 'later', milliseconds: 'cut' },
  { oldOffsets: 'standard' },
  { intl: 'absent' },
])('dates are written as they should show, with %j', (setting) => {
  const days = ['1858-11-17 00:00:00', '2011-12-30 12:00:00', '2024-03-10 02:30:00', '2024-11-03 01:30:00'];
  const sheets = spreadsheet(
    days.map((day) => [Date.parse(`${day}Z`) / 1000]),
    setting,
  );
  convert(sheets, ['Unix']);
  expect(shownDown(sheets, 'B1:B4')).toEqual(days);
});

test('a failure links to its source cell, wherever that column has moved, and shows it if the job hid it', () => {
  const sheets = orders();
  const sheet = sheets.activeSheet;
  const [{ target, row }] = convert(sheets, ['JDE'], { ...ORDER_ROWS, hideSource: true }).tally.groups[0].cells;
  sheet.insertColumnAfter(0);
  sheets.addSheet('Other');
  ask(sheets, 'selectCell', { jobId: 'job1', target, row });
  expect([sheets.activeSheet.selection, sheet.column(3).isHidden]).toEqual([[sheet.area('C7')], false]);

  sheet.deleteColumn(3);
  expect(() => ask(sheets, 'selectCell', { jobId: 'job1', target, row })).toThrow(PROBLEMS.sourceDeleted);
});

test('a group of failures carries its remedies as data, also when the sidebar is opened again', () => {
  const sheets = spreadsheet([['Seen'], ["'03/04/2016"]]);
  const { tally } = convert(sheets, ['JD'], { direction: 'toJulian' });
  expect(tally.groups[0].refusal).toMatchObject({
    value: '03/04/2016',
    remedies: expect.arrayContaining([expect.objectContaining({ type: 'useOption', option: 'order' })]),
  });
  expect(ask(sheets, 'open').job.tally).toEqual(tally);
});

test('failures of many causes with long values all fit in the stored job, and are all counted', () => {
  const long = '\u65e5'.repeat(150);
  const values = [
    '31 Feb 2016',
    '03/04/2016',
    '2016-05-25 25:00',
    '2016-05-25 10:00 CST',
    'Monday 25 May 2016',
    '25 May',
    true,
    '=NA()',
    long,
    long + long,
    1998,
    '2016-13-01',
  ];
  const sheets = spreadsheet([
    ['Seen'],
    ...values.flatMap((value) => Array(6).fill([/^\d.*\D/.test(String(value)) ? `'${value}` : value])),
  ]);
  const { tally } = convert(sheets, ['JD'], { direction: 'toJulian' });
  const countInGroups = tally.groups.reduce((sum, { count }) => sum + count, 0);
  expect([tally.failed, countInGroups, tally.groups.at(-1).cause]).toEqual([72, 72, 'Other causes']);
});

test('text dates that supply the year take their order of day and month from their whole column', () => {
  const rows = Array.from({ length: LONG }, (_, index) => [355, index < LONG - 1 ? "'02/01/2026" : "'25/01/2026"]);
  const sheets = inSmallSteps(spreadsheet(rows));
  const { tally } = convert(sheets, ['DOY', 'on or before'], { sources: { value: 1, year: 2 } });
  expect([tally.converted, shownDown(sheets, 'B1')]).toEqual([LONG, ['2025-12-21']]);
});
