// The bar with the Convert button: the choice of what Convert writes, and what stays in view beside the button.
import { openPreview, openSidebar } from '../support/browser';
import { shownDown, spreadsheet } from '../support/sheets';

/**
 * Whether a person can read all of an element's text: each of its lines lies inside the window, and nothing covers the
 * middle of the line. This does not depend on the font or on how the browser rounds positions.
 */
function isReadable(locator) {
  return locator.evaluate((element) => {
    const page = element.ownerDocument;
    const text = page.createRange();
    text.selectNodeContents(element);
    const lines = element.matches('select') ? [element.getBoundingClientRect()] : [...text.getClientRects()];
    const { innerWidth, innerHeight } = page.defaultView;
    const isInWindow = ({ top, left, bottom, right }) =>
      top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
    const isUncovered = ({ x, y, width, height }) =>
      element.contains(page.elementFromPoint(x + width / 2, y + height / 2));
    return lines.length > 0 && lines.every((line) => isInWindow(line) && isUncovered(line));
  });
}

test.each([600, 300])(
  'in a window %i px high, the output, the format and the count of failures are in sight with Convert',
  async (height) => {
    const sheets = spreadsheet([
      ['Item', 'SDTRDJ', 'MJD', 'Paid', 'Shipped'],
      ['bolt', 124060, 57533, '2000-01-01', '2001-02-01'],
      ['nut', 124061, 57540, '2000-03-05', '2001-04-05'],
      ['pin', 123366, 57560, '2000-07-09', '2001-08-09'],
    ]);
    sheets.activeSheet.select('B2');
    const { page, sidebar, button, field, row } = await openSidebar(sheets);
    await button('Convert 1 column').waitFor();
    await page.setViewportSize({ width: 300, height });
    const bar = row('Convert');
    const alwaysInSight = [
      field('Write as'),
      button('Convert 1 column'),
      bar.getByText('Adds 1 column. The original stays.'),
      bar.getByText('JD Edwards date'),
      bar.getByText('1 cell cannot be converted'),
    ];
    const endOfPage = sidebar.getByText(/^Julian Date \d/);

    for (const scrollTop of [0, 5000]) {
      await page.evaluate(`for (const box of [window, document.querySelector('.body')]) box.scrollTo(0, ${scrollTop})`);
      expect(await Promise.all(alwaysInSight.map(isReadable))).toEqual([true, true, true, true, true]);
      // This shows that the page does scroll, and that the check can tell when text is out of sight.
      expect(await isReadable(endOfPage)).toBe(scrollTop > 0);
    }
  },
);

test('each output is explained, and a formula is shown only for the output that is chosen', async () => {
  const { sidebar, sees, writeAs } = await openSidebar(spreadsheet([['MJD'], [57533], [57540]]));
  const readFormulas = () => sidebar.locator('#columns code').allTextContents();
  await sees('Fixed results, as if you had typed them.');
  expect(await readFormulas()).toEqual([]);

  await writeAs('Live formula');
  await sees('Needs this add-on.');
  expect(await readFormulas()).toEqual(['=GREGORIANDATE(A2:A, "MJD")']);

  await writeAs('Plain formula');
  await sees('Needs no add-on.');
  expect(await readFormulas()).toEqual([expect.stringContaining('A2-15018')]);
});

test('the plain formula that is shown for a CSV file is the one that is written into the cell', async () => {
  const { page, sidebar, cell, sees, button, writeAs, expectAccessible } = await openPreview(spreadsheet());
  const csv = 'Item,SDTRDJ\nbolt,124060\nnut,123366\npin,\nnail,125001\n';
  await page
    .getByLabel('Open CSV')
    .setInputFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await button('Convert 1 column').waitFor();
  await writeAs('Plain formula');
  const shownFormula = await sidebar
    .getByRole('group', { name: 'Plain formula for column B' })
    .locator('code')
    .textContent();
  expect(shownFormula).toMatch(/^=[^;]*B2/);
  await expectAccessible();
  await button('Convert 1 column').click();
  await sees('Done, but 1 cell failed');
  await sees('2023 has no day 366');

  await cell('C2').getByText('2/29/2024').click();
  await page.locator('.formula-bar').getByText('C2').waitFor();
  const writtenFormula = await page.getByLabel('Formula bar').inputValue();
  expect(writtenFormula).toBe(shownFormula);
  const otherResults = await Promise.all(['C3', 'C4', 'C5'].map((address) => cell(address).textContent()));
  expect(otherResults).toEqual(['#N/A', '', '1/1/2025']);

  await cell('B3').click();
  await page.keyboard.type('123365\n');
  await cell('C3').getByText('12/31/2023').waitFor();
  await button('Convert corrected rows').click();
  await sees('3 converted');
});

test('the reason why a column has no plain formula appears only when that output is chosen, and blocks Convert', async () => {
  const sheets = spreadsheet([
    ['SDTRDJ', 'BJD_TDB'],
    [124060, 2460369.75],
    [124061, 2460370.75],
  ]);
  const { sees, button, row, writeAs, expectAccessible } = await openSidebar(sheets);
  await button('Convert 2 columns').waitFor();
  expect(
    await row('Convert')
      .getByText(/time scale TDB/)
      .count(),
  ).toBe(0);

  await writeAs('Plain formula');
  await sees(/^Column B: .*time scale TDB/);
  await sees('Choose Values or Live formula.');
  expect(await button('Convert 2 columns').isDisabled()).toBe(true);
  await expectAccessible();

  await writeAs('Values');
  await button('Convert 2 columns').click();
  await sees('4 converted');
  expect(shownDown(sheets, 'B2')).toEqual(['2/29/2024']);
  expect(sheets.activeSheet.column(2).formulas.size).toBe(0);
});

test("choosing a formula scrolls it into sight from under a long list, in the notation of the spreadsheet's locale", async () => {
  const days = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const sheets = spreadsheet([
    ['MJD', ...days.map((day) => `Paid ${day}`)],
    [57533, ...days.map((day) => `2000-01-0${day}`)],
    [57540, ...days.map((day) => `2000-03-0${day}`)],
  ]);
  sheets.locale = 'de_DE';
  const { page, sidebar, sees, field, writeAs } = await openSidebar(sheets);
  expect(await isReadable(field('Show dates as'))).toBe(false);

  await writeAs('Plain formula');
  await sees('Plain formula for column A');
  await page.waitForFunction("document.querySelector('.body').scrollTop > 0");
  const formula = sidebar.locator('#columns code');
  expect(await isReadable(formula)).toBe(true);
  expect(await formula.textContent()).toMatch(/^=[^,]*;[^,]*A2-15018[^,]*$/);
});

test('the original is hidden if the user asks for that, the bar says so first, and Undo shows it again', async () => {
  const sheets = spreadsheet([['MJD'], [57533], [57540]]);
  const { sees, button, field, tickBox } = await openSidebar(sheets);
  await field('Show dates as').selectOption('iso');
  await tickBox('Hide the original column').check();
  await sees('Adds 1 column. Hides the original.');
  await button('Convert 1 column').click();
  await sees('2 converted');
  expect(sheets.activeSheet.column(1).isHidden).toBe(true);
  expect(shownDown(sheets, 'B2')).toEqual(['2016-05-25']);

  await button('Undo').click();
  await sees('The conversion was undone.');
  expect(sheets.activeSheet.column(1).isHidden).toBe(false);
});

test('a date in several columns gives the same results with each output, and none of its columns can be hidden', async () => {
  const sheets = spreadsheet([
    ['year', 'month', 'day', 'hour'],
    [2016, 5, 25, 9],
    [2016, 12, 31, 23],
    [2017, 1, 1, 0],
  ]);
  const { sidebar, sees, button, writeAs } = await openSidebar(sheets);
  const formulaCounts = { Values: 0, 'Live formula': 1, 'Plain formula': 3 };
  for (const [output, formulaCount] of Object.entries(formulaCounts)) {
    await writeAs(output);
    await sees('Adds 1 column. The originals stay.');
    expect(await sidebar.getByLabel('Hide the original').count()).toBe(0);
    await button('Convert 1 column').click();
    await sees('3 converted');
    expect(shownDown(sheets, 'E2:E4')).toEqual(['5/25/2016 09:00', '12/31/2016 23:00', '1/1/2017 00:00']);
    expect(sheets.activeSheet.column(5).formulas.size).toBe(formulaCount);
    await button('Undo').click();
    await sees('The conversion was undone.');
  }
});

test('a live formula gets a warning if a cell shows a time that the clocks skipped', async () => {
  const sheets = spreadsheet([['Logged'], ['2024-03-10 02:30'], ['2024-03-11 02:30']]);
  const { sees, row, writeAs } = await openSidebar(sheets);
  await writeAs('Live formula');
  await sees('Choose Values to convert what the cells show.');
  await writeAs('Values');
  await sees('Fixed results');
  expect(await row('Convert').getByRole('alert').count()).toBe(0);
});

test.each([
  { output: 'Live formula', header: 'YYDDD', codes: [26060, 25001], newCode: 27005, years: 100, isAsked: false },
  { output: 'Plain formula', header: 'YDDD', codes: [6060, 5001], newCode: 7005, years: 10, isAsked: true },
])('$output warns that a later $header code would be $years years too early, and the remedy works', async (example) => {
  const { output, header, codes, newCode, years, isAsked } = example;
  const sheets = spreadsheet([[`Packed (${header})`], ...codes.map((code) => [code])]);
  const { sees, button, field, row, writeAs, expectAccessible } = await openSidebar(sheets);
  if (isAsked) await row('Column A').getByRole('radio').first().check();
  await button('Convert 1 column').waitFor();
  expect(await field('Latest year').inputValue()).toBe('2026');
  expect(await row('Convert').getByRole('alert').count()).toBe(0);

  await writeAs(output);
  await sees(
    `If you will add codes from 2027 or later, raise "Latest year" in column A, or the formula will date them ${years} years too early.`,
  );
  await expectAccessible();
  await field('Latest year').fill('2030');
  await sees('If you will add codes from 2031 or later');
  await button('Convert 1 column').click();
  await sees('2 converted');
  sheets.activeSheet.paste('A3', [[newCode]]);
  expect(shownDown(sheets, 'B2:B3')).toEqual(['3/1/2026', '1/5/2027']);
});

test('a formula for a code with its whole year gets no warning about later codes', async () => {
  const { sees, row, writeAs } = await openSidebar(spreadsheet([['SDTRDJ'], [124060], [124061]]));
  await writeAs('Live formula');
  await sees('Needs this add-on.');
  expect(await row('Convert').getByRole('alert').count()).toBe(0);
});

test('a date far from the others is named beside Convert, and afterwards by the address that its cell has by then', async () => {
  const codes = [124060, 124061, 162062, 124063, 124064];
  const sheets = spreadsheet([['MJD', 'SDTRDJ'], ...codes.map((code, index) => [57533 + index, code])]);
  const { sidebar, sees, button, row, expectAccessible } = await openSidebar(sheets);
  await row('Convert').getByText('Check B4: its date, 3 Mar 2062, is far from the others.').waitFor();
  await button('Convert 2 columns').click();
  await sees('10 converted');
  expect(await sidebar.getByRole('alert').allTextContents()).toEqual([
    'Check C4: its date, 3 Mar 2062, is far from the others.',
  ]);
  expect(shownDown(sheets, 'C4')).toEqual(['162062']);
  await expectAccessible();
});

test('a zero among counts of days comes with its remedy', async () => {
  const sheets = spreadsheet([['MJD'], ...[57533, 57534, 0, 57536, 57537].map((value) => [value])]);
  const { sees, button, row } = await openSidebar(sheets);
  const warning = 'Check A4: its date, 17 Nov 1858, is far from the others. If 0 means no date, clear those';
  await row('Convert').getByText(`${warning} cells first.`).waitFor();
  await button('Convert 1 column').click();
  await sees(`${warning} results.`);
});
