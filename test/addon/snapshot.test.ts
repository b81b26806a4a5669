// A snapshot tells the page about the selection and, when it needs one, sends it a window of the sheet's cells.
import { numbersFrom } from '../../tools/standin/model/area';
import { readTable } from '../../src/table';
import { ask, callsDuring, convert, describeCachedRange, request, spreadsheet } from '../support/sheets';
import { TODAY } from '../support/tables';

const span = (first, last) => ({ first, last });
const numbers = (count, width = 3, from = 1) =>
  numbersFrom(from, from + count - 1).map((row) => numbersFrom(1, width).map((column) => row * 1000 + column));
const comments = (count) => numbersFrom(1, count).map((line) => [`# comment ${line}`]);

function createSheet(rows, ...selected) {
  const sheets = spreadsheet(rows);
  sheets.activeSheet.select(...selected);
  return sheets;
}

const findRow = ({ runs }, row) => runs.map(({ firstRow, rows }) => rows[row - firstRow]).find(Boolean);
const listMissingRows = (window, first, last) => numbersFrom(first, last).filter((row) => !findRow(window, row));
const keepReadCalls = (calls) => calls.filter((name) => /Value|Propert|getRange$/.test(name));

function takeCountedSnapshot(sheets, cached?) {
  let snapshot;
  const calls = callsDuring(sheets, () => {
    snapshot = ask(sheets, 'getSnapshot', { cached });
  });
  return { ...snapshot, calls };
}

test('a short sheet is sent whole, without the blanks at the end of each row', () => {
  const sheets = createSheet([['Title'], [], ['Plot', '', 'Day'], [true, 2019, 105]], 'C4');
  sheets.locale = 'de_DE';
  expect(ask(sheets, 'getSnapshot', {}).window).toMatchObject({
    sheetId: 0,
    sheetName: 'Sheet1',
    zoneName: 'America/New_York',
    locale: 'de_DE',
    lastRow: 4,
    lastColumn: 3,
    columns: span(1, 3),
    runs: [{ firstRow: 1, rows: [['Title'], [], ['Plot', '', 'Day'], [true, 2019, 105]] }],
    readFromDisplay: [],
  });
});

test.each([
  [['B3'], [{ rows: span(3, 3), columns: span(2, 2) }]],
  [['B:C'], [{ rows: span(1, 9), columns: span(2, 3) }]],
  [['2:4'], [{ rows: span(2, 4), columns: span(1, 30) }]],
  [
    ['AB2:AC500', 'A1'],
    [
      { rows: span(2, 500), columns: span(28, 29) },
      { rows: span(1, 1), columns: span(1, 1) },
    ],
  ],
  [[], []],
])('the selection %j is given as areas', (selected, areas) => {
  expect(ask(createSheet(numbers(9, 30), ...selected), 'getSnapshot', {}).selection).toEqual(areas);
});

test('an empty sheet has no runs', () => {
  expect(ask(spreadsheet(), 'getSnapshot', {}).window).toMatchObject({ lastRow: 0, runs: [] });
});

test('a tab that has only a chart is reported as a chart', () => {
  const sheets = spreadsheet([[1]]);
  sheets.addSheet('Chart').isChart = true;
  expect(ask(sheets, 'getSnapshot', {})).toEqual({ key: '', selection: [], isChart: true });
});

test('date cells reach the page as the time that they show', () => {
  expect(
    ask(createSheet([['2024-03-09 02:30:00', '2024-03-10 02:30:00']], 'A:A'), 'getSnapshot', {}).window,
  ).toMatchObject({
    runs: [{ rows: [[{ clock: Date.UTC(2024, 2, 9, 2, 30) }, { clock: Date.UTC(2024, 2, 10, 2, 30) }]] }],
    readFromDisplay: [2],
  });
});

test.each([
  ['B2', span(1, 256)],
  ['KN2', span(172, 427)],
  ['SF2', span(245, 500)],
])('of 500 columns, a click on %s reads %j', (address, columns) => {
  const { window } = ask(createSheet(numbers(2, 500), address), 'getSnapshot', {});
  expect([window.columns, findRow(window, 2)[0], window.fingerprints.length]).toEqual([
    columns,
    2000 + columns.first,
    256,
  ]);
});

test.each([500, 900])('fingerprints tell columns apart under %i rows of comments', (count) => {
  const { fingerprints } = ask(createSheet([...comments(count), ...numbers(2000, 5)], 'A1'), 'getSnapshot', {}).window;
  expect(new Set(fingerprints).size).toBe(5);
});

describe.each([
  ['that fits one block', 3],
  ['too wide for one block', 30],
])('a long sheet %s', (_, width) => {
  const header = numbersFrom(1, width).map((column) => `Name ${column}`);
  const table = (count, from) => [header, ...numbers(count, width, from)];
  // The tables' data are rows 902 to 4901, 4944 to 8943 and 8946 to 11945.
  const gap = (count) => Array(count).fill([]);
  const rows = [...comments(900), ...table(4000, 902), ...gap(41), ...table(4000, 4944), [], ...table(3000, 8946)];
  for (const index of [6500, 7600, 8000, 8400]) rows[index] = Array(width).fill('n/a');
  const sheets = spreadsheet(rows);
  function selectAndTakeSnapshot(address, cached?) {
    sheets.activeSheet.select(address);
    return takeCountedSnapshot(sheets, cached);
  }

  test.each([
    ['B:B', [901, 4901, 4943]],
    ['B7000', [4901, 4943, 7000, 8943, 8945]],
    ['B2000:B3000', [901, 2000, 3000]],
    ['B10000', [8943, 8945, 10_000]],
  ])(
    'with %s selected, sends its first and last rows and the rows around %j, in at most 30 calls',
    (address, places) => {
      const { window, calls } = selectAndTakeSnapshot(address);
      expect([listMissingRows(window, 1, 700), listMissingRows(window, 11_846, 11_945)]).toEqual([[], []]);
      expect(places.flatMap((row) => listMissingRows(window, row - 3, row + 3))).toEqual([]);
      const seen = window.runs.flatMap((run) => run.rows.map((cells, index) => [run.firstRow + index, cells]));
      expect(seen.filter(([row, cells]) => String(cells) !== String(rows[row - 1]))).toEqual([]);
      expect(new Set(seen.map(([row]) => row)).size).toBe(seen.length);
      expect(seen.length).toBeGreaterThan(1000);
      expect(seen.length).toBeLessThan(1900);
      expect(calls.length).toBeLessThanOrEqual(30);
    },
  );

  test.each([
    ['the same cell', 'B7000', false],
    ['another column', 'C5555', false],
    ['a part that starts in the window', 'B7001:B7500', false],
    ['a part that starts outside it', 'B7200:B7500', true],
    ['another table', 'B3000', true],
  ])('after a click in one table, %s (%s) is read again: %s', (_, address, isRead) => {
    const next = selectAndTakeSnapshot(address, describeCachedRange(selectAndTakeSnapshot('B7000'), span(4943, 8943)));
    expect([Boolean(next.window), keepReadCalls(next.calls).length > 0]).toEqual([isRead, isRead]);
  });

  test.each(['B:B', 'B4920', 'B11945:B11946'])('a selection outside the table, %s, is read only once', (address) => {
    expect(
      selectAndTakeSnapshot(address, describeCachedRange(selectAndTakeSnapshot(address), span(901, 4901))).window,
    ).toBeUndefined();
  });
});

test('old dates, which need their displayed text, do not make a snapshot take more than 30 calls', () => {
  const sheets = createSheet([numbersFrom(1, 50), ...numbersFrom(1, 6000).map((row) => [row])], 'A3000');
  sheets.activeSheet.column(1).format = 'yyyy-mm-dd';
  const { window, calls } = takeCountedSnapshot(sheets);
  expect(findRow(window, 3000)).toEqual([{ clock: Date.UTC(1899, 11, 30 + 2999) }]);
  expect(calls.length).toBeLessThanOrEqual(30);
});

test('a poll makes ten calls, reads no cell and nothing stored, and notices more data', () => {
  const sheets = createSheet(numbers(10), 'B2');
  const cached = describeCachedRange(ask(sheets, 'getSnapshot', {}), span(1, 10));
  const { calls, key, window } = takeCountedSnapshot(sheets, cached);
  expect([calls.length, keepReadCalls(calls), key, window]).toEqual([10, [], cached.key, undefined]);

  sheets.activeSheet.paste('B12', [[57533]]);
  expect(ask(sheets, 'getSnapshot', { cached }).window.lastRow).toBe(12);
});

test('an image, and a date that no Date can hold, reach the page as text', () => {
  const sheets = createSheet([['', 1e12, 7]], 'A1');
  sheets.activeSheet.column(1).images[1] = true;
  sheets.activeSheet.column(2).format = 'yyyy-mm-dd';
  expect(findRow(ask(sheets, 'getSnapshot', {}).window, 1)).toEqual(['[no value]', '[no value]', 7]);
});

describe.each([
  ['a short grid', 1000, 3],
  ['a long grid', 20_000, 3],
  ['a grid too large for one block', 20_000, 40],
  ['a grid wider than a window', 1000, 300],
])('under a formula that spills "" to the bottom of %s', (_, rowCount, width) => {
  function spilled() {
    const sheets = spreadsheet();
    const sheet = sheets.addSheet('Data', rowCount, width);
    sheet.paste('A1', [['MJD', '=ARRAYFORMULA(A1:A)'], [57533], [51544]]);
    // The last row that holds something is far from the selection.
    sheet.column(width).put(6, { value: 'Checked' });
    return sheets;
  }

  test('the window ends with the data, in 30 calls', () => {
    const { window, calls } = takeCountedSnapshot(spilled());
    expect([window.lastRow, window.runs.map(({ rows }) => rows.length)]).toEqual([6, [6]]);
    expect(calls.length).toBeLessThanOrEqual(30);
  });

  test.each([
    ['is left alone', () => undefined, undefined],
    ['gains a row', (sheet) => sheet.paste('A9', [[60000]]), 9],
    ['loses a row', (sheet) => sheet.column(width).put(6, { value: '' }), 3],
  ])('a poll sees whether the table %s', (_, change, lastRow) => {
    const sheets = spilled();
    // It stays, so that getLastColumn() does not change.
    sheets.activeSheet.column(width).put(1, { value: 'Note' });
    const cached = describeCachedRange(ask(sheets, 'getSnapshot', {}), span(1, 6));
    change(sheets.activeSheet);
    const { window, key } = ask(sheets, 'getSnapshot', { cached });
    expect([window?.lastRow, key === cached.key]).toEqual([lastRow, lastRow === undefined]);
  });
});

describe('the size of a window is limited', () => {
  const filled = (rowCount, width, cellAt) => {
    const sheets = spreadsheet();
    const sheet = sheets.addSheet('Data', rowCount, width);
    sheet.columns.forEach((column, index) => {
      for (let row = 1; row <= rowCount; row++) column.values[row] = cellAt(row, index + 1);
    });
    return sheets;
  };
  const createTextFiller = (character) => {
    const text = character.repeat(500);
    return (row, column) => {
      if (column > 1) return text;
      return row === 1 ? 'MJD' : 57_000 + row;
    };
  };
  const long = 'x'.repeat(500);
  const countBytes = (reply) => Buffer.byteLength(JSON.stringify(reply));

  test.each([
    ['long text', 1600, 256, createTextFiller('x'), 100],
    ['long Japanese text', 1600, 256, createTextFiller('\u65e5'), 35],
    ['text that JSON must escape', 1600, 256, createTextFiller('\u0001'), 15],
    ['a few columns of long text', 1600, 20, createTextFiller('x'), 150],
    ['long text in a long sheet', 20_000, 20, createTextFiller('x'), 150],
    ['long text in the middle alone', 5000, 60, (row) => (row > 700 && row < 4900 ? long : 1), 800],
    ['long numbers', 1600, 256, (row, column) => row / 7 + column, 250],
  ])('in bytes, with %s, and still has both ends and the selection', (_, rowCount, width, cellAt, leastRows) => {
    const sheets = filled(rowCount, width, cellAt);
    sheets.activeSheet.select('A1000');
    const reply = request(sheets, 'getSnapshot', {});
    const { window } = reply.value;
    expect(countBytes(reply)).toBeLessThanOrEqual(1_500_000);
    expect(window.runs.flatMap(({ rows }) => rows).length).toBeGreaterThanOrEqual(leastRows);
    expect([1, 2, 1000, rowCount].map((row) => findRow(window, row).length)).toEqual(Array(4).fill(width));
    // The page may find no table there, and must still not be sent the window at each poll.
    expect(ask(sheets, 'getSnapshot', { cached: describeCachedRange(reply.value, span(1, 1)) }).window).toBeUndefined();
  });

  test('in cells', () => {
    const { runs } = ask(
      filled(1600, 256, () => 1),
      'getSnapshot',
      {},
    ).window;
    const cells = runs.flatMap(({ rows }) => rows).flat().length;
    expect([cells > 150_000, cells <= 200_000]).toEqual([true, true]);
  });

  test('but the dates beside long text are found, and can be converted', () => {
    const sheets = filled(1600, 256, (row, column) =>
      row === 1 && column > 1 ? `Note ${column}` : createTextFiller('x')(row, column),
    );
    const table = readTable(ask(sheets, 'getSnapshot', {}).window, 1, 1, TODAY);
    expect(table).toMatchObject({
      data: span(2, 1600),
      findings: expect.arrayContaining([expect.objectContaining({ columns: [1], state: 'sure' })]),
    });
    expect(convert(sheets, ['MJD']).tally.converted).toBe(1599);
  });

  test.each([
    ['numbers of 15 digits', ''],
    ['date cells', 'yyyy-mm-dd hh:mm:ss'],
  ])('but 50 columns by 1,000 rows of %s are seen whole', (_, format) => {
    const sheets = filled(1000, 50, (row, column) => 45_000 + row / 7 + column);
    for (const column of sheets.activeSheet.columns) column.format = format;
    expect(listMissingRows(ask(sheets, 'getSnapshot', {}).window, 1, 1000)).toEqual([]);
  });
});

test('a column of dates does not reduce the sample of a long, wide sheet', () => {
  const [plain, dated] = ['', 'yyyy-mm-dd'].map((format) => {
    const sheets = createSheet(
      numbersFrom(1, 6000).map((row) => Array(50).fill(40_000 + row)),
      'A3000',
    );
    sheets.activeSheet.column(3).format = format;
    return ask(sheets, 'getSnapshot', {}).window.runs.length;
  });
  expect(dated).toBe(plain);
  expect(plain).toBeGreaterThan(8);
});
