// The rules of the list of columns, without a browser: what is listed, ticked and open, and which rows are converted.
import { NO_CHOICES, saveDraft, saveTicks } from '../../src/sidebar/list/choices';
import { createColumnKeys } from '../../src/sidebar/list/column-keys';
import { buildColumnList, tickAll, untickAll } from '../../src/sidebar/list/column-list';
import { listColumnLetters } from '../../src/sidebar/list/column-names';
import { describeHistory, hasNewRowsWithoutResult } from '../../src/sidebar/list/earlier-conversions';
import { findObstacle, findReadyColumns } from '../../src/sidebar/list/pending-work';
import { createPageHost } from '../../src/sidebar/model/host';
import { columnLetter, readTable } from '../../src/table';
import { ask, spreadsheet } from '../support/sheets';

const TODAY = { year: 2026, month: 6, day: 15 };

/** Builds the list for some rows and a selection. `listed`, `ticked` and `open` are column letters, such as "BC". */
function buildList(rows, address = 'A1', { choices = NO_CHOICES, conversions = [] } = {}) {
  const sheets = spreadsheet();
  sheets.addSheet('Data', 50, Math.max(26, rows[0].length)).paste('A1', rows);
  sheets.activeSheet.select(address);
  const { window, selection } = ask(sheets, 'getSnapshot', {});
  const table = readTable(window, selection[0].rows.first, selection[0].columns.first, TODAY);
  const keys = createColumnKeys(table);
  const host = createPageHost('UTC');
  const list = buildColumnList({ table, keys, selection, conversions, choices, host, dateStyle: 'iso' });
  const toLetters = (columns) => columns.map(({ finding }) => columnLetter(finding.columns[0])).join('');
  return {
    list,
    table,
    keys,
    listed: toLetters(list.listed),
    ticked: toLetters(list.listed.filter(({ isTicked }) => isTicked)),
    open: toLetters(list.listed.filter(({ isOpen }) => isOpen)),
    column: (letter) => list.allColumns.find(({ finding }) => columnLetter(finding.columns[0]) === letter),
  };
}

const PEOPLE = [
  ['Name', 'MJD', 'Born', 'Price', 'Cost', 'Count', 'Id'],
  ['Ann', 57533, '2000-01-01', 1.5, 2.5, 3, 7],
  ['Bo', 57540, '1990-05-05', 2.5, 3.5, 9, 8],
  ['Cy', 57555, '1985-07-07', 3.5, 4.5, 4, 9],
];

describe('the selection in the sheet', () => {
  test.each([
    { address: 'A1', listed: 'BC', ticked: 'B', open: 'B', omittedCount: 0 },
    { address: 'A2', listed: 'ABC', ticked: 'B', open: 'A', omittedCount: 0 },
    { address: 'B3', listed: 'BC', ticked: 'B', open: 'B', omittedCount: 0 },
    { address: 'C3', listed: 'BC', ticked: 'C', open: 'C', omittedCount: 0 },
    { address: 'K9', listed: 'BC', ticked: 'B', open: 'B', omittedCount: 0 },
    { address: 'C:D', listed: 'BCD', ticked: '', open: 'C', omittedCount: 0 },
    { address: 'A:G', listed: 'BC', ticked: 'B', open: 'B', omittedCount: 5 },
  ])('$address lists "$listed", ticks "$ticked" and opens "$open"', ({ address, ...expected }) => {
    const { list, listed, ticked, open } = buildList(PEOPLE, address);
    expect({ listed, ticked, open, omittedCount: list.omittedCount }).toEqual(expected);
  });

  test.each([
    { address: 'A1', ticked: 'B', open: 'B' },
    { address: 'A2', ticked: '', open: 'A' },
  ])('$address, in a column that only might hold dates, opens column $open', ({ address, ...expected }) => {
    const rows = [
      ['toi', 'MJD'],
      [1011.01, 57533],
      [2482.01, 57540],
      [5120.02, 57555],
    ];
    const { column, ticked, open } = buildList(rows, address);
    expect(column('A').finding.isGuess).toBe(true);
    expect({ ticked, open }).toEqual(expected);
  });

  test.each([
    { headers: ['Id', 'Born', 'Packed', 'MJD'], ticked: 'D', open: 'C' },
    { headers: ['Id', 'Born', 'Packed'], ticked: '', open: 'C' },
    { headers: ['Id', 'Born'], ticked: '', open: 'B' },
  ])('A1 in a table of $headers ticks "$ticked" and opens "$open"', ({ headers, ...expected }) => {
    const rows = [
      [7, '2000-01-01', 24060, 57533],
      [3, '1990-05-05', 25001, 57540],
      [9, '1985-07-07', 24300, 57555],
    ];
    const { ticked, open } = buildList([headers, ...rows.map((row) => row.slice(0, headers.length))]);
    expect({ ticked, open }).toEqual(expected);
  });

  test.each([
    ['B3', 2, 4],
    ['B1:B3', 2, 3],
    ['B3:B40', 3, 4],
    ['B20:B30', 2, 4],
    ['A3:A4', 2, 4],
  ])('%s converts rows %i to %i of column B', (address, first, last) => {
    expect(buildList(PEOPLE, address).column('B').context.scope.rows).toEqual({ first, last });
  });
});

describe("the user's choices", () => {
  test('a tick stays when another column is selected', () => {
    const choices = saveTicks(NO_CHOICES, [buildList(PEOPLE).column('C')], true);
    expect(buildList(PEOPLE, 'B2', { choices }).ticked).toBe('BC');
  });

  test('an unticked column stays unticked until the user selects it', () => {
    const choices = untickAll(NO_CHOICES, buildList(PEOPLE).list);
    expect(['A1', 'A2', 'B2'].map((address) => buildList(PEOPLE, address, { choices }).ticked)).toEqual(['', '', 'B']);
  });

  test('the selected column can be unticked', () => {
    const choices = saveTicks(NO_CHOICES, [buildList(PEOPLE, 'B2').column('B')], false);
    expect(buildList(PEOPLE, 'B3', { choices }).ticked).toBe('');
  });

  function chooseMjdForColumnC() {
    const { column, keys } = buildList(PEOPLE);
    const draft = { ...column('C').draft, format: 'MJD' };
    return saveDraft(NO_CHOICES, column('C'), { draft, isCopied: false }, keys);
  }

  test('a change to a column ticks it, and follows the column when another is inserted before it', () => {
    const choices = chooseMjdForColumnC();
    const widened = PEOPLE.map((row, index) => [index === 0 ? 'Team' : 'red', ...row]);
    const { ticked, column } = buildList(widened, 'A1', { choices });
    expect(ticked).toBe('CD');
    expect(column('D').draft).toMatchObject({ format: 'MJD', inputs: [{ role: 'value', column: 4 }] });
  });

  test('a choice does not pass to other data that is pasted in the same place', () => {
    const otherPeople = PEOPLE.map((row, index) => (index === 1 ? row.with(2, '1971-02-03') : row));
    const { ticked, column } = buildList(otherPeople, 'A1', { choices: chooseMjdForColumnC() });
    expect([ticked, column('C').savedDraft]).toEqual(['B', undefined]);
  });

  test('two columns that look the same have separate ticks', () => {
    const twins = PEOPLE.map(([name, mjd]) => [name, mjd, mjd]);
    const choices = saveTicks(NO_CHOICES, [buildList(twins).column('B')], false);
    expect(buildList(twins, 'A1', { choices }).ticked).toBe('C');
  });
});

describe('a converted column', () => {
  const ROWS = [
    ['Name', 'MJD', 'MJD (date)', 'SDTRDJ'],
    ['Ann', 57533, '2016-05-25', 124060],
    ['Bo', 57540, '2016-06-01', 124061],
    ['Cy', 57555, '2016-06-16', 124075],
  ];
  const recipe = { direction: 'toDate', words: ['MJD'], roles: ['value'] };
  const whole = { sourceColumns: [2], resultColumns: [3], recipe, rows: { first: 2, last: 4 }, isPart: false };

  test.each([
    { address: 'A1', listed: 'BD', ticked: 'D' },
    { address: 'B2', listed: 'BD', ticked: '' },
    { address: 'C2', listed: 'BCD', ticked: '' },
    { address: 'A:D', listed: 'ABCD', ticked: 'D' },
  ])('is not ticked with $address selected, and neither is its result', ({ address, ...expected }) => {
    const { listed, ticked, column } = buildList(ROWS, address, { conversions: [whole] });
    expect({ listed, ticked }).toEqual(expected);
    expect(describeHistory(column('B').history)).toBe('Converted: see column C');
    expect(describeHistory(column('C').history)).toBe('Result of column B');
  });

  test('loses the tick that the user gave it, and gets it back when the conversion is undone', () => {
    const before = ROWS.map((row) => row.toSpliced(2, 1));
    const choices = saveTicks(NO_CHOICES, [buildList(before).column('B')], true);
    expect(buildList(ROWS, 'D2', { choices, conversions: [whole] }).ticked).toBe('D');
    expect(buildList(before, 'C2', { choices }).ticked).toBe('BC');
  });

  test('is left out by "Select all"', () => {
    const conversions = [whole];
    const choices = tickAll(NO_CHOICES, buildList(ROWS, 'C2', { conversions }).list);
    expect(buildList(ROWS, 'C2', { choices, conversions }).ticked).toBe('D');
  });

  test('is still work to do if only some of its rows were converted', () => {
    const conversions = [{ ...whole, rows: { first: 2, last: 3 }, isPart: true }];
    const { ticked, column } = buildList(ROWS, 'B2', { conversions });
    expect([ticked, describeHistory(column('B').history)]).toEqual(['B', 'Partly converted: see column C']);
    expect(buildList(ROWS, 'B2:B3', { conversions }).ticked).toBe('');
  });

  test('notices rows that were added after the conversion', () => {
    function hasNewRows(rows) {
      const { table, column } = buildList(rows, 'A1', { conversions: [whole] });
      return hasNewRowsWithoutResult(column('B').history, table);
    }
    expect(hasNewRows(ROWS)).toBe(false);
    expect(hasNewRows([...ROWS, ['Di', 57560, '', 124080]])).toBe(true);
  });

  test('does not count as converted in another table that lies under it', () => {
    const rows = [...ROWS, [], ['Name', 'MJD'], ['Di', 57560], ['Ed', 57561]];
    expect(buildList(rows, 'B7', { conversions: [whole] }).ticked).toBe('B');
  });
});

test('of 105 date columns the first 100 are ticked, also by "Select all", and Convert is not blocked', () => {
  const numbers = Array.from({ length: 105 }, (_, index) => index + 1);
  const rows = [
    numbers.map((number) => `Visit ${number} (MJD)`),
    ...[0, 7, 30].map((days) => numbers.map((n) => 57000 + n + days)),
  ];
  const first = buildList(rows);
  const afterSelectAll = buildList(rows, 'A1', { choices: tickAll(NO_CHOICES, first.list) });
  for (const { list } of [first, afterSelectAll]) {
    expect(list.listed.map(({ isTicked }) => isTicked)).toEqual(numbers.map((number) => number <= 100));
    expect(findObstacle(list.listed, findReadyColumns(list.listed), 'values')).toBeUndefined();
  }
});

test.each([
  [[3], 'C'],
  [[2, 1], 'A and B'],
  [[1, 2, 3, 4], 'A to D'],
  [[1, 3, 27], 'A, C and AA'],
  [[1, 3, 5, 7, 9, 11, 13], 'A, C, E, G, I and 2 more'],
])('the columns %j are named "%s"', (columns, name) => {
  expect(listColumnLetters(columns)).toBe(name);
});
