// The fields of an open column, in a browser: the year, the time, the time zone, the star's position and the warnings.
// The page's clock stands at 15 June 2026.
import { openSidebar } from '../support/browser';
import { shown, shownDown, spreadsheet } from '../support/sheets';

async function openColumn(rows, address = 'A:A', locale = 'en_US') {
  const sheets = Object.assign(spreadsheet(rows), { locale });
  sheets.activeSheet.select(address);
  const opened = await openSidebar(sheets);
  const { button, field } = opened;
  async function chooseFormat(query) {
    await button('Choose a format…').click();
    await field('Search formats').fill(query);
    await field('Search formats').press('Enter');
  }
  return { ...opened, sheets, chooseFormat };
}

test('a code with a digit of its year gets this year as its latest year, which the formula keeps', async () => {
  const { sees, field, writeAs, chooseFormat } = await openColumn([['Ref'], ['4060'], ['7001']]);
  await chooseFormat('YDDD');
  await sees('The codes are read as years from 2017 to 2026.');
  await sees('Dates from 1 Jan 2017 to 29 Feb 2024');
  await writeAs('Live formula');
  await sees('=GREGORIANDATE(A2:A, "YDDD", 2026)');

  await field('Latest year').fill('2027');
  await sees('1 Jan 2027');
});

test('a day takes its year from a date near by, in each of four ways', async () => {
  const rows = [
    ['Ref', 'Received'],
    [355, '2026-01-02'],
    [10, '2026-01-02'],
  ];
  const { sidebar, field, chooseFormat, expectAccessible } = await openColumn(rows);
  await chooseFormat('DOY');
  await field('Year column').selectOption('B: Received');
  await expectAccessible();
  const expected = {
    'In the same year as that date': ['21 Dec 2026', '10 Jan 2026'],
    'Nearest to that date': ['21 Dec 2025', '10 Jan 2026'],
    'On or before that date': ['21 Dec 2025', '10 Jan 2025'],
    'On or after that date': ['21 Dec 2026', '10 Jan 2026'],
  };
  const preview = sidebar.getByRole('table', { name: 'Preview' });
  for (const [label, dates] of Object.entries(expected)) {
    await field('The day is').selectOption({ label });
    expect(await preview.getByRole('button').allInnerTexts()).toEqual(dates);
  }
});

test('a column that holds no dates takes a format, a year column and a time column', async () => {
  const rows = [
    ['Count', 'Id', 'Weight'],
    [105, 19, 915],
    [3, 21, 2330],
  ];
  const { sheets, sees, button, field, chooseFormat, openMoreOptions, expectAccessible } = await openColumn(rows);
  await chooseFormat('day of the year');
  await sees('Type the year.');
  await field('Year column').selectOption('B: Id');
  await sees('15 Apr 2019');

  await openMoreOptions();
  await field('Time column').selectOption('C: Weight');
  await sees('Choose the unit of the time.');
  await field('Unit of the time').selectOption('hhmm');
  await expectAccessible();
  await button('Convert 1 column').click();
  await sees('2 converted');
  expect(shownDown(sheets, 'B2:B3')).toEqual(['4/15/2019 09:15', '1/3/2021 23:30']);
});

test('a time is chosen as hour, minute and second columns, and taken apart again', async () => {
  const rows = [
    ['Year', 'DOY', 'Gate', 'Lane', 'Bay'],
    [2015, 193, 9, 15, 3],
    [2016, 60, 23, 5, 59],
  ];
  const { sheets, sidebar, sees, button, field, writeAs, openMoreOptions, expectAccessible } = await openColumn(
    rows,
    'B:B',
  );
  await writeAs('Live formula');
  await openMoreOptions();
  await field('Time column').selectOption('C: Gate');
  await field('Minute column').selectOption('D: Lane');
  await field('Second column').selectOption('E: Bay');
  await sees('=GREGORIANDATE(B2:B, "DOY", A2:A, C2:C, D2:D, E2:E)');
  await expectAccessible();

  await field('Minute column').selectOption('None');
  await sees('=GREGORIANDATE(B2:B, "DOY", A2:A, C2:C, "hours")');
  expect(await sidebar.getByLabel('Second column').count()).toBe(0);
  await field('Minute column').selectOption('D: Lane');
  await button('Convert 1 column').click();
  await sees('2 converted');
  expect(shownDown(sheets, 'C2:C3')).toEqual(['7/12/2015 09:15', '2/29/2016 23:05']);
});

const LOGGER = [
  ['Year', 'DOY', 'Hour'],
  [2015, 193, 915],
  [2015, 194, 2330],
  [2016, 60, 45],
];
const PARTS = [
  ['year', 'month', 'day', 'hour'],
  [2016, 5, 25, 9],
  [2016, 12, 31, 23],
  [2017, 1, 1, 0],
];

test.each([
  {
    name: 'a day with its year and its time',
    rows: LOGGER,
    address: 'B2',
    results: 'C2:C4',
    expected: ['7/12/2015 09:15', '7/13/2015 23:30', '2/29/2016 00:45'],
  },
  {
    name: 'a date in parts, as one date',
    rows: PARTS,
    address: 'C2',
    results: 'E2:E4',
    expected: ['5/25/2016 09:00', '12/31/2016 23:00', '1/1/2017 00:00'],
  },
  {
    name: 'a date in parts, as Unix time',
    rows: PARTS,
    address: 'A2',
    target: 'Unix',
    results: 'E2:E4',
    expected: ['1464166800', '1483225200', '1483228800'],
  },
])('values, a live formula and plain formulas agree on $name', async ({ rows, address, target, results, expected }) => {
  const { sheets, sidebar, sees, button, writeAs, chooseFormat } = await openColumn(rows, address);
  const resultColumn = results.charCodeAt(0) - 'A'.charCodeAt(0) + 1;
  if (target) await chooseFormat(target);
  for (const [output, formulaCount] of Object.entries({ Values: 0, 'Live formula': 1, 'Plain formula': 3 })) {
    await writeAs(output);
    await sidebar.getByRole('button', { name: /^Convert \d/ }).click();
    await sees('3 converted');
    expect(shownDown(sheets, results)).toEqual(expected);
    expect(sheets.activeSheet.column(resultColumn).formulas.size).toBe(formulaCount);
    await button('Undo').click();
    await sees('undone');
  }
});

test('a time that was found is in sight, and can be taken off', async () => {
  const { sheets, sees, button, field, writeAs } = await openColumn(LOGGER, 'B:B', 'de_DE');
  await writeAs('Live formula');
  await sees('=GREGORIANDATE(B2:B; "DOY"; A2:A; C2:C; "hhmm")');
  await field('Time column').selectOption('None');
  await sees('=GREGORIANDATE(B2:B; "DOY"; A2:A)');
  await button('Convert 1 column').click();
  await sees('3 converted');
  expect(shown(sheets, 'C2')).toEqual([['12.07.2015']]);
});

test("the list of time zones starts with the spreadsheet's own, and finds a zone by its city", async () => {
  const { sidebar, sees, button, field, openMoreOptions, expectAccessible } = await openColumn([
    ['MJD'],
    [57533.5],
    [57540.25],
  ]);
  const matches = sidebar.getByRole('listbox').getByRole('option');
  await sees('Date (UTC)');
  await openMoreOptions();
  await field('Time zone').click();
  expect(await matches.first().textContent()).toBe("America/New_York This spreadsheet's time zone");
  await expectAccessible();

  await field('Time zone').fill('Chicago');
  expect(await matches.allTextContents()).toEqual(['America/Chicago']);
  await field('Time zone').press('Enter');
  // In May, Chicago is five hours behind UTC.
  await sees('25 May 2016 07:00');
  await sees('Date (America/Chicago)');

  await field('Time zone').fill('tokyo');
  await matches.first().click();
  await sees('25 May 2016 21:00');

  await field('Time zone').fill('Nowhere');
  await sees('Only large cities are listed.');
  expect(await button('Convert 1 column').isDisabled()).toBe(true);
});

describe('the time zone is in sight', () => {
  test("for dates with times, and one click chooses the spreadsheet's zone", async () => {
    const rows = [['Local time'], ['2000-01-01 07:00'], ['2000-01-02 07:00']];
    const { sheets, sees, button, expectAccessible } = await openColumn(rows);
    await sees('These times are in: UTC');
    await sees('Dates in UTC → Astronomical Julian Date');
    await button('Use America/New_York').click();
    await sees('These times are in: America/New_York');
    await expectAccessible();
    await button('Convert 1 column').click();
    await sees('2 converted');
    // 07:00 in New York in winter is noon in UTC, and that noon is JD 2451545.
    expect(shownDown(sheets, 'B2:B3').map(Number)).toEqual([2451545, 2451546]);
  });

  test('for counts with times, but not for whole days', async () => {
    const { sheets, sidebar, sees, button, field } = await openColumn([['MJD'], [57533.5], [57540]]);
    await button('Another zone…').click();
    await field('Show the times in').fill('Tokyo');
    await field('Show the times in').press('Enter');
    await sees('25 May 2016 21:00');

    sheets.activeSheet.paste('A2', [[57533]]);
    await button('Refresh').click();
    await sidebar.getByText('Show the times in').waitFor({ state: 'detached' });
  });

  test('with a warning if a typed time has led to a fixed offset', async () => {
    const { sees, field } = await openColumn([['TIME'], [3379.719551], [3496.712954]]);
    await field('Another date').fill('9 Mar 2024 22:15');
    await sees('This offset ignores summer time.');
    await field('Show the times in').fill('Denver');
    await field('Show the times in').press('Enter');
    await sees('4 Jul 2024 23:05');
  });
});

test('says that an empty time is taken as midnight', async () => {
  const { sees } = await openColumn([
    ['Date', 'Time'],
    ['2024-03-09', '22:15'],
    ['2024-03-10', '03:30'],
    ['2024-12-02', ''],
  ]);
  await sees('An empty time, as in B4, is taken as midnight.');
});

test('points out zeros that are far from the other dates, and says what to do', async () => {
  const { sees } = await openColumn([['MJD'], [57533], [0], [57540], [0], [57550], [57560]]);
  await sees('A3 and 1 more hold 0, which is 17 Nov 1858. If 0 means no date, clear those cells first.');
});

test("a barycentric date offers the star's position, and refuses a wrong one with an example", async () => {
  const { sees, button, field, writeAs, expectAccessible } = await openColumn([
    ['BJD_TDB - 2450000'],
    [7533.51234],
    [7534.51234],
  ]);
  await sees('up to about 8 minutes');
  await writeAs('Live formula');
  await sees('"JD-2450000", "TDB")');
  for (const wrong of ['TT', '25:00:00 +51:54:49']) {
    await field('Position of the star (J2000)').fill(wrong);
    await sees('like 13:36:40.95 +51:54:49.4');
    expect(await button('Convert 1 column').isDisabled()).toBe(true);
  }
  await expectAccessible();
  await field('Position of the star (J2000)').fill('84.2912 -80.4691');
  await sees(/"BJD-2450000", .*"84\.2912 -80\.4691"/);
  await button('Convert 1 column').click();
  await sees('2 converted');
});

test.each([
  [[['SDTRDJ'], [124060], [124061], [24064], [124100]], 'A4 holds 24064, which is 4 Mar 1924. That is far from'],
  [
    [['Due'], ['2024-02-29 10:00'], ['2024-03-01'], ['1999-01-15'], ['2024-04-09']],
    'A4 is 15 Jan 1999. That is far from',
  ],
])('points out a date that is far from the others: %#', async (rows, warning) => {
  const { sidebar, sees } = await openColumn(rows);
  await sees(warning);
  // Every date in the open column is written in one style.
  expect(await sidebar.locator('.column-editor').innerText()).not.toMatch(/\d-\d\d-\d|\d\/\d+\/\d/);
});

describe('rollover', () => {
  async function openDaysOf2023(days) {
    const opened = await openColumn([['Year', 'DOY'], ...days.map((day) => [2023, day])], 'B:B');
    // The first answer is the day of the year, whether the column asks or is certain.
    await opened.sidebar.getByRole('radio').or(opened.button('Not right?')).first().click();
    return opened;
  }

  test('is offered for days that run past the end of their year', async () => {
    const { sidebar, sees } = await openDaysOf2023([363, 364, 365, 366, 367]);
    await sidebar.getByLabel('Let days run into the year before or after').check();
    await sees('2 Jan 2024');
  });

  test('is not offered for a typing mistake', async () => {
    const { sidebar, sees } = await openDaysOf2023([10, 120, 400, 200, 45]);
    await sees('2023 has no day 400');
    expect(await sidebar.getByText('Let days run').count()).toBe(0);
  });
});

test('"Use last settings" brings back the options of the last conversion', async () => {
  const rows = [
    ['MJD', 'JD'],
    [57533.5, 2457540.5],
    [57534.5, 2457541.5],
  ];
  const { page, sheets, sees, button, field, openMoreOptions } = await openColumn(rows);
  await openMoreOptions();
  await field('Time zone').fill('Asia/Tokyo');
  await field('Time zone').press('Enter');
  await button('Convert 1 column').click();
  await sees('2 converted');

  sheets.activeSheet.select('C:C');
  await page.reload();
  await button('Use last settings').click();
  await sees('In use: Asia/Tokyo');
  await sees('1 Jun 2016 09:00');
  expect(await page.evaluate('document.activeElement.tagName')).toBe('SUMMARY');
});
