// The two functions of the built script, typed into cells of the stand-in.
import { callsDuring, resultOf, shown, shownDown, spreadsheet } from '../support/sheets';

const ZONES = [
  'America/New_York',
  'Asia/Kolkata',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
  'Europe/Amsterdam',
  'GMT-07:00',
  'UTC',
  '',
  null,
];

const DATES = [
  ['1583-01-01 00:00:00', 2299238.5],
  ['1776-07-04 12:00:00', 2369916],
  ['1858-11-17 00:00:00', 2400000.5],
  ['1899-12-30 06:00:00', 2415018.75],
  ['1900-03-01 18:00:00', 2415080.25],
  ['2024-07-01 12:00:00', 2460493],
  ['2024-11-03 01:30:00', 2460617.5625],
  ['9999-12-31 18:00:00', 5373484.25],
];

function expectBothWays(setting, dates = DATES) {
  const sheets = spreadsheet(dates, setting);
  const last = dates.length;
  sheets.activeSheet.paste('C1', [[`=JULIANDATE(A1:A${last})`, `=GREGORIANDATE(B1:B${last})`]]);
  sheets.activeSheet.column(4).format = 'yyyy-mm-dd hh:mm:ss';
  expect(shown(sheets, `C1:D${last}`)).toEqual(dates.map(([date, jd]) => [String(jd), date]));
}

describe('a date cell is read as the time that it shows', () => {
  test.each(ZONES)('in the zone %j', (zone) => expectBothWays({ zone }));

  test.each([
    { repeatedTime: 'later' },
    { milliseconds: 'cut' },
    { returnedDate: 'dateOnly' },
    { oldCalendar: 'julian' },
  ])('with %j', (behaviour) => expectBothWays(behaviour));

  test('a time that the zone skips is returned as a serial number', () => {
    expect(resultOf(spreadsheet(), '=GREGORIANDATE(2460379.5 + 5/48)')).toBeCloseTo(45361 + 2.5 / 24, 8);
  });

  test('a time cell adds to a date cell', () => {
    const sheets = spreadsheet([['2016-05-25', '18:00:00']], { zone: 'Asia/Kolkata' });
    expect(resultOf(sheets, '=JULIANDATE(A1, B1)')).toBe(2457534.25);
  });

  test('"local" is the zone of the spreadsheet', () => {
    expect(resultOf(spreadsheet([['2016-05-24 20:00:00']]), '=JULIANDATE(A1, "local")')).toBe(2457533.5);
  });
});

describe.each(['absent', 'withoutZones'])('with Intl %s', (intl) => {
  test('dates from 1900 on are right', () => expectBothWays({ intl }, DATES.slice(4)));

  test('an older date cell is refused, with a remedy that works', () => {
    const sheets = spreadsheet([['1858-11-17']], { intl });
    expect(resultOf(sheets, '=JULIANDATE(A1)')).toMatch(
      /no reliable data for the time zone America\/New_York.*Give the date as text/,
    );
    expect(resultOf(sheets, '=JULIANDATE("1858-11-17")')).toBe(2400000.5);
  });

  test('a mistyped zone is not treated as GMT', () => {
    expect(resultOf(spreadsheet([], { intl }), '=JULIANDATE("2016-05-25", "Europe/Pariss")')).toMatch(
      /not a known time zone/,
    );
  });

  test('offsets are not fetched for each cell', () => {
    const sheets = spreadsheet(
      Array.from({ length: 900 }, (_, index) => [`2024-07-0${(index % 9) + 1}`]),
      { intl },
    );
    const calls = callsDuring(sheets, () => resultOf(sheets, '=JULIANDATE(A1:A900)'), 'customFunction');
    expect(calls.filter((name) => name === 'Utilities.formatDate').length).toBeLessThan(10);
    expect(shownDown(sheets, 'Z900')).toEqual(['2460500.5']);
  });
});

describe.each([
  { blankArgument: '', oneCellRange: 'value' },
  { blankArgument: null, oneCellRange: 'grid' },
  { blankArgument: undefined, oneCellRange: 'grid' },
])('with %j', (behaviour) => {
  test.each([
    ['=JULIANDATE(C1)', ''],
    ['=GREGORIANDATE(C1:C3)', ''],
    ['=JULIANDATE(A1, C1, "MJD")', 57533],
    ['=JULIANDATE(A1, , "MJD")', 57533],
    ['=JULIANDATE(A1:A1, B1:B1)', 57533],
    ['=JULIANDATE(2016, 5, 25, C1, C1, C1)', 2457533.5],
    ['=JULIANDATE(2016, 5, C1)', expect.stringContaining('the day is blank')],
    ['=JULIANDATE(2016, C1, 25)', expect.stringContaining('the month is blank')],
    ['=GREGORIANDATE(57533, C1, B1:B1, "iso")', '2016-05-25T00:00:00.000Z'],
  ])('%s gives %p', (formula, expected) => {
    expect(resultOf(spreadsheet([['2016-05-25', 'MJD']], behaviour), formula)).toEqual(expected);
  });
});

test.each([
  ['=JULIANDATE(A1:A2)', 1],
  ['=JULIANDATE(A1:A2, "local")', 1],
  ['=GREGORIANDATE(B1:B2)', 1],
  ['=JULIANDATE(C1:C2)', 0],
  ['=JULIANDATE(C1:C2, "Asia/Tokyo")', 0],
  ['=JULIANDATE(2016, 5, 25)', 0],
  ['=GREGORIANDATE(B1:B2, "iso")', 0],
  ['=GREGORIANDATE(B1:B2, "serial")', 0],
])('%s asks for the zone %i times', (formula, times) => {
  const sheets = spreadsheet(Array(2).fill(['2016-05-25', 2457533.5, 'May 25, 2016']));
  const calls = callsDuring(sheets, () => expect(String(resultOf(sheets, formula))).toMatch(/^\d/), 'customFunction');
  expect(calls).toEqual(times ? ['SpreadsheetApp.getActive', 'Spreadsheet.getSpreadsheetTimeZone'] : []);
});

test('a bad single value is an error, and a bad cell in a range is text beside the results', () => {
  const sheets = spreadsheet([['soon', '=JULIANDATE(A1)', '=JULIANDATE(A1:A3)'], ['=nothing()'], ['2016-05-25']]);
  expect(shownDown(sheets, 'B1')).toEqual(['#ERROR!']);
  expect(shownDown(sheets, 'C1:C3')).toEqual([
    expect.stringMatching(/^#ERROR: Cannot convert "soon"/),
    '#NAME?',
    '2457533.5',
  ]);
});
