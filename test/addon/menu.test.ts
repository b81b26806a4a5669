// The menu, and the two sheets that it can insert.
import { DateTime } from 'luxon';
import { PLAIN_FORMULAS } from '../../src/addon/sheets-to-insert/plain-formulas';
import { writePlainFormula } from '../../src/plain';
import { getCellStyle } from '../../tools/standin/formula/cell-style';
import { numbersFrom } from '../../tools/standin/model/area';
import { callsDuring, contentsOf, shown, spreadsheet } from '../support/sheets';

const SIDEBAR = 'Convert columns…';
const EXAMPLES = 'Insert examples';
const CALENDAR = 'Insert day-of-year calendar';

function choose(sheets, label) {
  sheets.run('onOpen', 'none');
  sheets.run(sheets.menu.find((item) => item.label === label).functionName);
  return sheets;
}

const listFormulas = ({ activeSheet }) => activeSheet.columns.flatMap(({ formulas }) => [...formulas.values()]);

afterEach(() => jest.restoreAllMocks());

test.each(['onOpen', 'onInstall'])('%s makes the menu before anything is authorised', (trigger) => {
  const sheets = spreadsheet();
  sheets.run(trigger, 'none');
  expect(sheets.menu.map(({ label }) => label)).toEqual([SIDEBAR, EXAMPLES, CALENDAR]);
  sheets.run(sheets.menu[0].functionName);
  expect(sheets.sidebar).toEqual({ title: 'Julian Date', html: expect.stringContaining('<div id="app">') });
});

test.each([SIDEBAR, EXAMPLES, CALENDAR])('%s first asks for any permission that is missing', (label) => {
  const sheets = spreadsheet();
  expect(callsDuring(sheets, () => choose(sheets, label))[0]).toBe('ScriptApp.requireAllScopes');
});

test("if the sidebar's file is missing, the menu item says how to add it", () => {
  const sheets = spreadsheet();
  sheets.hasSidebarFile = false;
  choose(sheets, SIDEBAR);
  expect([sheets.alerts, sheets.sidebar]).toEqual([
    [expect.stringContaining('Add an HTML file with the name Sidebar')],
    undefined,
  ]);
});

describe.each([
  [EXAMPLES, 'Julian Date examples'],
  [CALENDAR, 'Day-of-year calendar'],
])('%s', (label, name) => {
  test('adds a new sheet each time', () => {
    const sheets = spreadsheet([['mine']]);
    const before = contentsOf(sheets.activeSheet.columns);
    choose(choose(sheets, label), label);
    expect(sheets.sheets.map((sheet) => sheet.name)).toEqual(['Sheet1', name, `${name} 2`]);
    expect(contentsOf(sheets.sheets[0].columns)).toBe(before);
  });

  test('writes formulas that every locale accepts', () => {
    const formulas = listFormulas(choose(spreadsheet(), label));
    expect(formulas.length).toBeGreaterThan(50);
    expect(formulas.filter((formula) => /[,.]/.test(formula.replace(/"[^"]*"/g, '')))).toEqual([]);
  });

  test('says why if it cannot add the sheet', () => {
    const sheets = spreadsheet();
    sheets.cellCap = 30_000;
    expect(choose(sheets, label).alerts).toEqual([expect.stringMatching(/could not be added[^]*limit of 30000 cells/)]);
  });
});

describe('the examples', () => {
  const COUNT = 53;

  function results(setting) {
    const sheets = choose(spreadsheet([], setting), EXAMPLES);
    const [[verdict], , ...rows] = shown(sheets, `A1:D${sheets.activeSheet.lastRow()}`);
    const checks = rows.filter(([, , , formula]) => formula !== '');
    return { verdict, count: checks.length, crosses: checks.filter(([mark]) => mark !== '✓').map(([, what]) => what) };
  }

  test.each([
    { zone: 'America/New_York' },
    { zone: 'Asia/Kolkata' },
    { zone: 'Australia/Sydney', repeatedTime: 'later', blankArgument: null },
    { zone: '' },
    { numberInTextFunction: 'displayedText' },
  ])('all pass with %j', (setting) => {
    expect(results(setting)).toEqual({ verdict: `All ${COUNT} checks pass`, count: COUNT, crosses: [] });
  });

  test.each([
    ['mjdToDate', 'toDate', 'MJD'],
    ['dateToYyddd', 'toJulian', 'YYDDD'],
    ['jdeToDate', 'toDate', 'JDE'],
    ['codeWithTimeToDate', 'toDate', 'YYDDDHHMM'],
  ])('include the plain formula %s exactly as the writer makes it', (name, direction, format) => {
    const written = writePlainFormula({ direction, words: [format], roles: ['value'] }, ['C3'], { separator: ';' });
    expect(`=${PLAIN_FORMULAS[name]}`).toBe(written.replaceAll('C3', '@'));
  });

  test('show crosses where Sheets does not behave as the add-on assumes', () => {
    expect(results({ oldOffsets: 'standard' })).toMatchObject({
      verdict: `Only ${COUNT - 2} of ${COUNT} checks pass. The others are marked with ✗.`,
      crosses: ['A date cell of 1858 is read', 'A date cell of 1858 is written'],
    });
  });
});

describe('the calendar', () => {
  const DAYS = 'B3:M33';

  function calendarAt(instant, zone = 'UTC') {
    jest.spyOn(Date, 'now').mockReturnValue(Date.parse(instant));
    return choose(spreadsheet([], { zone }), CALENDAR);
  }

  function withYear(year) {
    const sheets = calendarAt('2026-12-21T12:00Z');
    sheets.activeSheet.paste('B1', [[year]]);
    return sheets;
  }

  function marked(sheets) {
    const sheet = sheets.calculated();
    return numbersFrom(3, 33).flatMap((row) =>
      numbersFrom(2, 13).flatMap((at) =>
        getCellStyle(sheet, row, at).background ? [sheet.column(at).displayAt(row)] : [],
      ),
    );
  }

  test.each([1900, 2000, 2024, 2025, 2100, 9999])('numbers each day of %i, and no other', (year) => {
    const expected = numbersFrom(1, 31).map((day) =>
      numbersFrom(1, 12).map((month) => {
        const date = DateTime.utc(year, month, day);
        return date.isValid ? date.toFormat('ooo') : '';
      }),
    );
    expect(shown(withYear(year), DAYS)).toEqual(expected);
  });

  test.each([24, 1899, 10_000, 2024.5, -2024, '', 'soon', '2024-02-29', '=1/0'])(
    'has no numbers for the year %j',
    (year) => {
      const sheets = withYear(year);
      expect(shown(sheets, 'C1')).toEqual([['Type a year from 1900 to 9999 in B1.']]);
      expect(shown(sheets, DAYS).flat().join('')).toBe('');
      expect(marked(sheets)).toEqual([]);
    },
  );

  test.each([
    ['2025-01-01T02:00Z', 'America/New_York', '2024', '366'],
    ['2025-01-01T02:00Z', 'Asia/Tokyo', '2025', '001'],
    ['2025-03-02T12:00Z', 'UTC', '2025', '061'],
  ])('at %s in %s opens on %s and marks day %s', (instant, zone, year, day) => {
    const sheets = calendarAt(instant, zone);
    expect([shown(sheets, 'B1')[0][0], ...marked(sheets)]).toEqual([year, day]);
  });

  test('marks nothing in another year', () => expect(marked(withYear(2025))).toEqual([]));

  test('needs no function of the add-on', () => {
    const formulas = listFormulas(withYear(2025));
    expect(formulas).toHaveLength(31 * 12 + 1);
    expect(formulas.join()).not.toMatch(/JULIANDATE|GREGORIANDATE/);
  });

  test('fits on one A4 landscape page when it is scaled to the width of the page', () => {
    const sheet = withYear(2025).calculated();
    const width = sheet.columns.slice(0, sheet.lastColumn()).reduce((sum, column) => sum + column.width, 0);
    // Rows are 21 px high, the title a little more. The margins are 0.7 and 0.75 inches.
    expect(width / (sheet.lastRow() * 21 + 6)).toBeGreaterThan((11.69 - 1.4) / (8.27 - 1.5));
  });
});
