// The quick converter, in a browser.
import { openSidebar } from '../support/browser';
import { resultOf, spreadsheet } from '../support/sheets';

/** At this instant it is still 21 December in New York. */
const NOW = '2026-12-22T03:30:00Z';

async function openQuickConverter(zone = 'America/New_York', locale = 'en_US') {
  const sheets = Object.assign(spreadsheet([['MJD'], [57533]], { zone }), { locale });
  const opened = await openSidebar(sheets, undefined, { today: NOW });
  const { sidebar } = opened;
  const tab = sidebar.getByRole('tabpanel', { name: 'Quick converter' });
  const field = (label) => tab.getByLabel(label, { exact: true });
  // The sidebar learns the spreadsheet's zone and locale when it reads the sheet.
  await opened.sees('Dates in');
  await sidebar.getByRole('tab', { name: 'Quick converter' }).click();
  return {
    ...opened,
    tab,
    field,
    type: (text) => field('Date or Julian value').fill(text),
    openMoreOptions: () => tab.getByText('More options', { exact: true }).click(),
    readFormula: (name) => tab.getByRole('group', { name }).locator('code').textContent(),
    readValueIn: (word) => tab.locator(`th:has(small:text-is("${word}")) + td`).textContent(),
  };
}

test("opens on today in the spreadsheet's time zone, and takes the word now", async () => {
  const { tab, type, sees, readValueIn, expectAccessible } = await openQuickConverter();
  await sees('Today in America/New_York');
  await sees('Monday, 21 Dec 2026');
  const rows = await tab.getByRole('row').allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, ' '))).toEqual([
    'Day of the year DOY 355',
    'Two-digit year and day YYDDD 26355',
    'Year and day YYYYDDD 2026355',
    'One-digit year and day YDDD 6355',
    'JD Edwards date JDE 126355',
    'Astronomical Julian Date JD 2461395.5',
    'Modified Julian Date MJD 61395',
  ]);
  await expectAccessible();

  await type('Now');
  await sees('2026-12-21T22:30:00-05:00');
  expect(await readValueIn('DOY')).toBe('355');
  expect(await readValueIn('Unix')).toBe(String(Date.parse(NOW) / 1000));
});

test('moves on to the next day at midnight', async () => {
  const { page, sees } = await openQuickConverter();
  await sees('Monday, 21 Dec 2026');
  await page.clock.setFixedTime('2026-12-22T05:00:30Z');
  await page.clock.fastForward('01:00');
  await sees('Tuesday, 22 Dec 2026');
});

test("offers a plain formula for today's code, for this moment and for a date, or says why there is none", async () => {
  const { tab, type, field, sees, readFormula, openMoreOptions, expectAccessible } =
    await openQuickConverter('GMT-05:00');
  /** Calculates a formula with a serial number in place of TODAY() or NOW(). */
  const calculate = (formula, clock, serial) =>
    resultOf(spreadsheet([[''], [serial]]), formula.replaceAll(clock, 'A2'));
  // 46377 is the serial number of 21 December 2026, and 42515 that of 25 May 2016.
  expect(String(calculate(await readFormula('For TODAY()'), 'TODAY()', 46377))).toBe('26355');
  await tab.getByRole('button', { name: 'Copy' }).click();
  await sees('Copied');

  await type('now');
  await field('Convert to').selectOption('MJD');
  expect(calculate(await readFormula('For NOW()'), 'NOW()', 46377 + 19 / 24)).toBeCloseTo(61396, 8);
  await openMoreOptions();
  await field('Time zone').fill('Asia/Tokyo');
  await sees("follow the spreadsheet's time zone");
  await type('2016-05-25');
  await sees('In use: Asia/Tokyo');
  expect(await tab.locator('code').count()).toBe(0);
  await expectAccessible();
  await field('Time zone').fill('');
  expect(calculate(await readFormula('For a date in A2'), 'A2', 42515)).toBe(57533);

  await type('July 4, 1776');
  await sees('works only for dates from 1 Mar 1900');
  expect(await tab.locator('code').count()).toBe(0);
});

test.each([
  ['en_US', '2457533.5', /^[^;]*,[^;]*2415018\.5[^;]*$/],
  ['de_DE', '2457533,5', /^[^,.]*;[^,.]*2415018,5[^,.]*$/],
])('writes the plain formula for the locale %s, however the number is typed', async (locale, cellText, pattern) => {
  const { type, readFormula } = await openQuickConverter('Asia/Tokyo', locale);
  for (const typed of ['2457533,5', '2.457.533,5', '2457533.5']) {
    await type(typed);
    expect(await readFormula(`For ${cellText} in A2`)).toMatch(pattern);
  }
});

test("uses the browser's time zone if the spreadsheet's is not known", async () => {
  const { page, sees } = await openQuickConverter('Nowhere/Land');
  await sees(`Today in ${await page.evaluate('Intl.DateTimeFormat().resolvedOptions().timeZone')}`);
});

test('shows a date with its weekday, and in every format', async () => {
  const { tab, type, sees, readValueIn, expectAccessible } = await openQuickConverter();
  await type('July 4, 1776 12:00');
  await sees('Thursday, 4 Jul 1776');
  await tab.getByText('Other formats').click();
  await sees('June 23, 1776 (Julian)');
  expect(await readValueIn('JD')).toBe('2369916');
  await expectAccessible();
});

test('reads a value in a chosen format, and keeps the time zone for the next value', async () => {
  const { tab, type, field, sees, openMoreOptions } = await openQuickConverter();
  await type('7533.5');
  await tab.getByRole('button', { name: 'Choose a format…' }).click();
  await field('Search formats').fill('JD-2450000');
  await field('Search formats').press('Enter');
  await sees('Wednesday, 25 May 2016');
  await openMoreOptions();
  await field('Time zone').fill('America/New');
  await sees('Correct the time zone.');
  await field('Time zone').press('Enter');
  await sees('Tuesday, 24 May 2016');

  // The value is from astropy, for Sirius at 2016-05-25 00:00 UT.
  await type('BJD 2457533.49734766');
  await sees("Type the star's position.");
  await field('Position of the star (J2000)').fill('6:45:09 -16:42:58');
  await sees(/2016-05-24T(?:20:00:00\.0|19:59:59\.9)/);
});

test('says which year it took, and keeps a typed year for the next value', async () => {
  const { tab, type, field, sees } = await openQuickConverter();
  await type('355');
  await sees('Taken to be in this year, 2026');
  await sees('Monday, 21 Dec 2026');
  await field('Year').fill('24');
  await sees('Type the year with four digits.');
  await field('Year').fill('1996');
  await sees('Friday, 20 Dec 1996');
  expect(await tab.getByRole('status').textContent()).not.toContain('this year');

  await type('60');
  await sees('Thursday, 29 Feb 1996');
});

test('asks what date a value is if it has several readings, and takes a typed answer', async () => {
  const { tab, type, field, sees, readValueIn, expectAccessible } = await openQuickConverter();
  await type('5/6/24');
  await sees('What date is 5/6/24?');
  expect(await tab.getByRole('radio', { checked: true }).or(tab.getByRole('table')).count()).toBe(0);
  await expectAccessible();
  await tab.getByRole('radio', { name: '5 Jun 2024' }).check();
  await sees('Wednesday, 5 Jun 2024');

  await type('L24060A1');
  await tab.getByRole('radio', { name: '29 Feb 2024' }).check();
  await sees('Thursday, 29 Feb 2024');
  expect(await readValueIn('MJD')).toBe('60369');

  await type('11088');
  await field('Another date').fill('22 July 2017');
  await sees('Days counted from 14 March 1987.');
  await sees('Saturday, 22 Jul 2017');

  await type('soon');
  await sees('No date was found in it.');
});
