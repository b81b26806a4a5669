import { get } from 'node:http';
import { createDemoSpreadsheet } from '../../tools/preview/demo';
import { servePreview } from '../../tools/preview/server';
import { openPreview, openSidebar } from '../support/browser';
import { shown, spreadsheet } from '../support/sheets';

const showing = (cell, text) => cell.getByText(text, { exact: true }).waitFor();

test('opens on a table that converts with one click, and without a failure', async () => {
  const { cell, button, sees } = await openPreview(createDemoSpreadsheet());
  await sees('No failures');
  await button('Convert 2 columns').click();
  await sees('16 converted');
  await showing(cell('C2'), '2/29/2024');
});

test('every sample sheet shows its dates, and no cell of one shows an error', async () => {
  const sheets = createDemoSpreadsheet();
  const { sees } = await openSidebar(sheets);
  for (const sheet of sheets.sheets) {
    sheets.activeSheet = sheet;
    await sees(`of ${sheet.name}`);
    await sees('Dates in this table');
    expect(shown(sheets, 'A1:F9').join()).not.toContain('#');
  }
  expect(sheets.sheets).toHaveLength(6);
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
  await showing(cell('B1'), '2457533.5');
  await page.getByLabel('Spreadsheet time zone').selectOption('Asia/Tokyo');
  await showing(cell('B2'), '2457533.5');

  await cell('C1').click();
  await page.keyboard.type('=GREGORIANDATE(57533)\n');
  await showing(cell('C1'), '#ERROR!');
  expect(await page.getByRole('alert').textContent()).toContain('"MJD" for 2016-05-25');
});

test('a long CSV file opens as a new sheet, and scrolls to its end', async () => {
  const sheets = createDemoSpreadsheet();
  const samples = sheets.sheets.length;
  const { page, cell } = await openPreview(sheets);
  const rows = Array.from({ length: 5000 }, (_, index) => 55_000 + index);
  await page
    .getByLabel('Open CSV')
    .setInputFiles({ name: 'log.csv', mimeType: 'text/csv', buffer: Buffer.from(['MJD', ...rows].join('\n')) });
  await showing(cell('A1'), 'MJD');
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await showing(cell('A5001'), '59999');
  await page.getByRole('button', { name: 'Formulas' }).click();
  await showing(cell('B2'), '57533');
  await page.getByRole('button', { name: 'Insert examples' }).click();
  await showing(cell('A4'), '✓');
  expect(await page.getByRole('navigation').getByRole('button').count()).toBe(samples + 2);
});

test("the calendar shows its title and today's mark, and follows a year that is typed", async () => {
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => Date.UTC(2024, 1, 29, 17) + performance.now());
  try {
    const { page, cell } = await openPreview(spreadsheet());
    const colourOf = (address) => cell(address).evaluate((element) => element.style.background);
    await page.getByLabel('Close the sidebar').click();
    await page.getByRole('button', { name: 'Insert day-of-year calendar' }).click();
    await showing(cell('C31'), '060');
    expect([await colourOf('C30'), await colourOf('C31')]).toEqual(['', 'rgb(253, 214, 99)']);
    expect((await cell('C1').locator('span').boundingBox()).width).toBeGreaterThan(200);
    await cell('B1').click();
    await page.keyboard.type('2023\n');
    await showing(cell('D3'), '060');
    expect(await colourOf('C31')).toBe('');
    await page.getByRole('button', { name: 'Convert columns…' }).click();
    await page.locator('iframe').waitFor();
  } finally {
    clock.mockRestore();
  }
});

test('the server listens on loopback, and answers only its own page', async () => {
  const { url, close } = await servePreview(spreadsheet(), 0);
  const statusWith = (headers) =>
    new Promise((resolve) => get(url, { headers }, (response) => resolve(response.resume().statusCode)));
  const statuses = await Promise.all(
    [{}, { host: 'elsewhere.test' }, { origin: 'http://elsewhere.test' }].map(statusWith),
  );
  close();
  expect([new URL(url).hostname, ...statuses]).toEqual(['127.0.0.1', 200, 403, 403]);
});
