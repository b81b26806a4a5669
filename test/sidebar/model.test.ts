// The page's model without a browser, on the findings that the built script's window gives.
import { DEFAULT_PREFERENCES } from '../../src/addon/protocol';
import { conversionOf, readingOf } from '../../src/sidebar/model/conversion';
import * as drafts from '../../src/sidebar/model/draft';
import { createPageHost } from '../../src/sidebar/model/host';
import { getPreferencesToSave, withLastSettings } from '../../src/sidebar/model/last-settings';
import { adaptAnswerToColumn } from '../../src/sidebar/model/like-columns';
import { firstView, listingOf, rowsOf } from '../../src/sidebar/model/listing';
import { readTable } from '../../src/table';
import { ask, spreadsheet } from '../support/sheets';

function opened(rows, address = 'A1') {
  const sheets = spreadsheet(rows);
  sheets.activeSheet.select(address);
  const { window, selection } = ask(sheets, 'getSnapshot', {});
  const table = readTable(window, selection[0].rows.first, selection[0].columns.first);
  const listing = listingOf(table, selection, () => false);
  const [finding] = listing.selected;
  const scope = { table, rows: table.data, host: createPageHost('UTC') };
  function outcome(draft) {
    const reading = readingOf(draft, finding, scope);
    return typeof reading === 'string' ? reading : conversionOf(reading, scope, 'iso');
  }
  return { table, selection, listing, finding, outcome, draft: finding && drafts.firstDraft(finding) };
}

const MIXED = [
  ['Name', 'MJD', 'Born', 'Price', 'Cost', 'Count', 'Id'],
  ['Ann', 57533, '2000-01-01', 1.5, 2.5, 3, 7],
  ['Bo', 57540, '1990-05-05', 2.5, 3.5, 9, 8],
  ['Cy', 57555, '1985-07-07', 3.5, 4.5, 4, 9],
];

test.each([
  ['A1', [2, 3], [2], 0],
  ['A2', [1, 2, 3], [2], 0],
  ['C3', [2, 3], [3], 0],
  ['K9', [2, 3], [2], 0],
  ['C:D', [2, 3, 4], [], 0],
  ['A:G', [2, 3], [2], 5],
])('selecting %s lists the columns %j and ticks %j', (address, listed, ticked, unlisted) => {
  const { listing } = opened(MIXED, address);
  const columnsOf = (findings) => findings.flatMap(({ columns }) => columns);
  const view = firstView(listing, () => false);
  expect([columnsOf(listing.listed), columnsOf(view.ticked), listing.unlisted]).toEqual([listed, ticked, unlisted]);
});

test.each([
  ['A1', [2]],
  ['A2', [1]],
  ['A:A', [1]],
])('a guess in the first column gives way to the dates only at A1: %s ticks %j', (address, ticked) => {
  const { listing } = opened(
    [
      ['toi', 'MJD'],
      [1011.01, 57533],
      [2482.01, 57540],
      [5120.02, 57555],
    ],
    address,
  );
  expect(listing.selected[0].isGuess).toBe(true);
  expect(firstView(listing, () => false).ticked.flatMap(({ columns }) => columns)).toEqual(ticked);
});

test.each([
  ['a sure Julian value', ['Id', 'Born', 'Packed', 'MJD'], 'MJD'],
  ['a value that asks', ['Id', 'Born', 'Packed'], 'Packed'],
  ['an ordinary date', ['Id', 'Born'], 'Born'],
])('with an untouched A1 only dates are listed, and %s opens', (_, headers, likeliest) => {
  const rows = [
    [7, '2000-01-01', 24060, 57533],
    [3, '1990-05-05', 25001, 57540],
    [9, '1985-07-07', 24300, 57555],
  ];
  const { listing } = opened([headers, ...rows.map((row) => row.slice(0, headers.length))]);
  const headerOf = ({ columns }) => headers[columns[0] - 1];
  const { ticked, open } = firstView(listing, () => false);
  expect(listing.listed.map(headerOf)).toEqual(headers.slice(1));
  expect([ticked.map(headerOf), headerOf(open)]).toEqual([[likeliest], likeliest]);
});

test.each([
  ['B3', 2, 4],
  ['B1:B3', 2, 3],
  ['B3:B90', 3, 4],
  ['B20:B30', 2, 4],
  ['A3:A4', 2, 4],
])('selecting %s takes rows %i to %i of column B', (address, first, last) => {
  const { table, selection } = opened(MIXED, address);
  const finding = table.findings.find(({ columns }) => columns[0] === 2);
  expect(rowsOf(finding, table, selection)).toEqual({ first, last });
});

test('an option whose control has gone is not applied, and is still there on the way back', () => {
  const { finding, draft, outcome } = opened(MIXED, 'B2');
  const wholeDays = drafts.readInFormat('JDN', 2, finding, drafts.withWords(draft, { zone: 'Asia/Tokyo' }));
  expect(outcome(wholeDays).formula).toBe('=GREGORIANDATE(B2:B, "JDN")');
  expect(outcome(drafts.readAsFound(finding, wholeDays)).formula).toBe('=GREGORIANDATE(B2:B, "MJD", "Asia/Tokyo")');
});

test('a position changes only a plain Julian Date into a barycentric one', () => {
  const { finding, draft, outcome } = opened([['BJD'], [2457533.5], [2457534.25]]);
  const placed = drafts.withWords(draft, { position: '84.2912 -80.4691' });
  expect(outcome(placed).trial.reading.format).toBe('BJD');
  expect(outcome(drafts.readInFormat('TJD', 1, finding, placed)).formula).not.toMatch(/BTJD|84/);
  expect(outcome(drafts.readInFormat('HJD', 1, finding, draft))).toBe("Give the star's position.");
});

test('a date in parts takes a time by hand, and an ordinary date with a time can be joined', () => {
  const parts = opened([
    ['year', 'month', 'day', 'Weight'],
    [2016, 5, 25, 915],
    [2016, 6, 30, 1700],
  ]);
  const timed = drafts.withTimeColumn(parts.draft, 4, parts.finding);
  expect(parts.outcome(timed)).toBe('Choose the unit of the time.');
  expect(parts.outcome(drafts.withWords(timed, { timeUnit: 'hhmm' })).preview.rows[0].after).toBe('2016-05-25 09:15');

  const { finding, draft, outcome } = opened([
    ['Date', 'Note', 'Lap'],
    ['2016-05-25', 'a', '14:30'],
    ['2016-05-26', 'b', '15:00'],
  ]);
  const joined = { ...drafts.withTimeColumn(draft, 3, finding), direction: 'join' };
  expect(outcome(joined).preview.rows[0].after).toBe('2016-05-25 14:30');
  expect(outcome(drafts.withTimeColumn(joined, undefined, finding)).formula).toBe('=JULIANDATE(A2:A, "JD")');
});

test('two codes in one text are told apart by where one starts', () => {
  const { finding, outcome } = opened([['Name'], ['x24060y24061'], ['x24100y24101']]);
  const draft = drafts.readInFormat('YYDDD', 1, finding);
  expect(outcome(draft).preview.failures).toHaveLength(2);
  expect(outcome(drafts.withWords(draft, { at: 'at x' }))).toBe('Correct the start of the code in More options.');
  expect(outcome(drafts.withWords(draft, { at: 'at 8' })).preview.rows[0].after).toBe('2024-03-01');
});

describe("one column's answer", () => {
  function formulasAfter(rows, answer) {
    const { table, finding, outcome } = opened(rows, 'A2');
    const draft = answer(finding);
    return table.findings.flatMap((other) => {
      const lent = adaptAnswerToColumn(other, { table, finding, draft });
      return lent ? [outcome(lent).formula] : [];
    });
  }

  test('takes a typed format and its options to numbers as long, but not to longer ones or to a sure column', () => {
    const rows = [
      ['Start date', 'End date', 'Logged date', 'MJD'],
      [23485, 23651, 1464166800, 57533],
      [23584, 23750, 1483225200, 57540],
    ];
    const typed = (finding) =>
      drafts.withWords(drafts.readInFormat('days since 1955-01-01', 1, finding), { result: 'iso' });
    expect(formulasAfter(rows, typed)).toEqual(['=GREGORIANDATE(B2:B, "days since 1955-01-01", "iso")']);
  });

  test('takes a typed year with it', () => {
    const rows = [
      ['Sowing DOY', 'Harvest DOY'],
      [105, 260],
      [98, 251],
    ];
    const withYear = (finding) => ({ ...drafts.draftFromFinding(finding, 0), year: '2023' });
    expect(formulasAfter(rows, withYear)).toEqual(['=GREGORIANDATE(B2:B, "DOY", 2023)']);
  });
});

describe('the last settings', () => {
  const saved = { ...DEFAULT_PREFERENCES, words: { zone: 'Asia/Tokyo', result: 'iso' }, format: 'MJD' };

  test('bring back only what applies, and the format that dates went to', () => {
    const { table, draft, outcome } = opened(MIXED, 'C2');
    expect(outcome(draft).formula).toBe('=JULIANDATE(C2:C, "JD")');
    const last = withLastSettings(draft, saved, table);
    expect(outcome(last.draft).formula).toBe('=JULIANDATE(C2:C, "MJD", "Asia/Tokyo")');
    expect(withLastSettings(last.draft, saved, table)).toBeUndefined();
  });

  test("are the user's choices, not a header's", () => {
    const { finding, draft, outcome } = opened([['BJD_TDB'], [2457533.5], [2457534.25]]);
    const after = (used) => getPreferencesToSave([{ finding, reading: outcome(used).trial.reading }], saved).words;
    expect(draft.words.scale).toBe('TDB');
    expect(after(draft)).toEqual(saved.words);
    expect(after(drafts.withWords(draft, { zone: 'local' }))).toEqual({ zone: 'local' });
  });
});
