// Tests the preview that `npm start` serves, in a real browser.
import { get } from 'node:http';
import { createDemoSpreadsheet } from '../../tools/preview/demo';
import { servePreview } from '../../tools/preview/server';
import { openPreview, openSidebar } from '../support/browser';
import { shown, spreadsheet } from '../support/sheets';

const waitForText = (cell, text) => cell.getByText(text, { exact: true }).waitFor();

test('the first sheet has two columns that convert with one click, and a lot code that the sidebar asks about', async () => {
  const { cell, button, sees } = await openPreview(createDemoSpreadsheet());
  await sees('What date is 1234B2?');
  await sees('2 May 2024');
  await sees('22 Aug 2021');
  await button('Convert 2 columns').click();
  // 124130 is day 130 of 2024, and 125006 is day 6 of 2025.
  await waitForText(cell('C2'), '5/9/2024');
  await waitForText(cell('E9'), '1/6/2025');
});

test('the sidebar finds dates in every sample sheet, and no sample shows an error', async () => {
  const sheets = createDemoSpreadsheet();
  const { sees, listed } = await openSidebar(sheets);
  for (const sheet of sheets.sheets) {
    sheets.activeSheet = sheet;
    await sees(`Dates in ${sheet.name}`);
    expect(await listed()).not.toEqual([]);
    expect(shown(sheets, 'A1:F9').join()).not.toContain('#');
  }
  expect(sheets.sheets).toHaveLength(6);
});

test('a formula can be filled down, follows an edited cell, and can be given a number format', async () => {
  const { page, cell } = await openPreview(spreadsheet([[24060], [24061], [24366]]));
  await cell('B1').click();
  await page.keyboard.type('=GREGORIANDATE(A1, "YYDDD")+30\n');
  await waitForText(cell('B1'), '2024-03-30');
  await page.getByRole('button', { name: 'Fill down' }).click();
  await page.getByRole('alert').getByText('First select the cell to copy').waitFor();

  await cell('B1').click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Control+d');
  await waitForText(cell('B3'), '2025-01-30');

  await cell('A3').click();
  await page.keyboard.type('24001\n');
  await waitForText(cell('B3'), '2024-01-31');
  await page.getByRole('columnheader', { name: 'B', exact: true }).click();
  await page.getByLabel('Number format').selectOption('Whole number');
  await waitForText(cell('B3'), '45322');

  await page.getByRole('button', { name: 'Add a sheet' }).click();
  await cell('B3').getByText('45322').waitFor({ state: 'detached' });
});

test('a formula can be typed, pasted cells convert, and the zone can be changed', async () => {
  const { page, cell } = await openPreview(spreadsheet());
  await cell('B1').click();
  await page.keyboard.type('=JULIANDATE(A1:A2, "local")\n');
  await cell('A1').click();
  await page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '2016-05-24 20:00\\n2016-05-25 09:00');
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }`);
  await waitForText(cell('B1'), '2457533.5');
  await page.getByLabel('Spreadsheet time zone').selectOption('Asia/Tokyo');
  await waitForText(cell('B2'), '2457533.5');

  await cell('C1').click();
  await page.keyboard.type('=GREGORIANDATE(57533)\n');
  await waitForText(cell('C1'), '#ERROR!');
  expect(await page.getByRole('alert').textContent()).toContain('"MJD" for 2016-05-25');
});

test('the formula bar shows commas between arguments, and keeps the semicolons in text and in arrays', async () => {
  const { page, cell } = await openPreview(spreadsheet([['=IF(B1=""; "a;b"; SUM({1;2}; C2:C))']]));
  await waitForText(cell('A1'), 'a;b');
  expect(await page.getByLabel('Formula bar').inputValue()).toBe('=IF(B1="", "a;b", SUM({1;2}, C2:C))');
});

test('a long CSV file opens as a new sheet, and scrolls to its end', async () => {
  const sheets = createDemoSpreadsheet();
  const sampleCount = sheets.sheets.length;
  const { page, cell } = await openPreview(sheets);
  const rows = Array.from({ length: 5000 }, (_, index) => 55_000 + index);
  await page
    .getByLabel('Open CSV')
    .setInputFiles({ name: 'log.csv', mimeType: 'text/csv', buffer: Buffer.from(['MJD', ...rows].join('\n')) });
  await waitForText(cell('A1'), 'MJD');
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await waitForText(cell('A5001'), '59999');
  await page.getByRole('button', { name: 'Formulas' }).click();
  await waitForText(cell('B2'), '57533');
  await page.getByRole('button', { name: 'Insert examples' }).click();
  await waitForText(cell('A4'), '✓');
  expect(await page.locator('nav [aria-current]').count()).toBe(sampleCount + 2);
});

test("the calendar shows its title and today's mark, and follows a year that is typed", async () => {
  const { page, cell } = await openPreview(spreadsheet());
  // This sets the stand-in's clock. It must come after the page is opened, because Playwright reads the same clock then.
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => Date.UTC(2024, 1, 29, 17) + performance.now());
  try {
    const readColour = (address) => cell(address).evaluate((element) => element.style.background);
    await page.getByLabel('Close the sidebar').click();
    await page.getByRole('button', { name: 'Insert day-of-year calendar' }).click();
    await waitForText(cell('C31'), '060');
    expect([await readColour('C30'), await readColour('C31')]).toEqual(['', 'rgb(253, 214, 99)']);
    expect((await cell('C1').locator('span').boundingBox()).width).toBeGreaterThan(200);
    await cell('B1').click();
    await page.keyboard.type('2023\n');
    await waitForText(cell('D3'), '060');
    expect(await readColour('C31')).toBe('');
    await page.getByRole('button', { name: 'Convert columns…' }).click();
    await page.locator('iframe').waitFor();
  } finally {
    clock.mockRestore();
  }
});

test('the server listens on loopback, and answers only its own page', async () => {
  const { url, close } = await servePreview(spreadsheet(), 0);
  const requestStatus = (headers) =>
    new Promise((resolve) => get(url, { headers }, (response) => resolve(response.resume().statusCode)));
  const statuses = await Promise.all(
    [{}, { host: 'elsewhere.test' }, { origin: 'http://elsewhere.test' }].map(requestStatus),
  );
  close();
  expect([new URL(url).hostname, ...statuses]).toEqual(['127.0.0.1', 200, 403, 403]);
});
