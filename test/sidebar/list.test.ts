// The list of a table's dates in a browser: what it shows, what is ticked and converted, and how it follows the sheet.
import { version } from '../../package.json';
import { openSidebar } from '../support/browser';
import { shown, shownDown, spreadsheet } from '../support/sheets';

const createOrders = () =>
  spreadsheet([
    ['Item', 'SDTRDJ', 'Price', 'MJD', 'Paid', 'Packed'],
    ['bolt', 124060, 2482.5, 57533, '2000-01-01', 24060],
    ['nut', 124061, 1310.25, 57540, '2000-03-05', 25001],
    ['pin', 123366, 2990.75, 57560, '2000-07-09', 24300],
  ]);

/** Selects cells in the sheet, and waits until the sidebar has shown that selection. */
async function selectCells(sheets, address, nextPoll) {
  sheets.activeSheet.select(address);
  await nextPoll();
  await nextPoll();
}

test('lists the dates of the table with an example each, and converts the sure Julian ones with one call', async () => {
  const sheets = createOrders();
  const { sees, button, row, listed, ticked, requests, expectAccessible } = await openSidebar(sheets);
  await sees('Dates in Sheet1');
  expect(await listed()).toEqual(['Column B', 'Column D', 'Column E', 'Column F']);
  expect(await ticked()).toEqual(['Column B', 'Column D']);
  expect(await row('Column B').innerText()).toMatch(
    /124060\s+→ 29 Feb 2024\s+JD Edwards date\s+1 cell cannot be converted/,
  );
  await sees('Adds 2 columns. The originals stay.');
  await sees(`Julian Date ${version}`);
  await expectAccessible();

  await button('Convert 2 columns').click();
  await sees('Done, but 1 cell failed');
  await sees('The results are in the new columns C and F.');
  await sees('2023 has no day 366');
  expect(requests.filter((method) => method !== 'getSnapshot')).toEqual(['open', 'start']);
  await expectAccessible();
  expect(shown(sheets, 'B1:F2')).toEqual([
    ['SDTRDJ', 'SDTRDJ (date)', 'Price', 'MJD', 'MJD (date)'],
    ['124060', '2/29/2024', '2482.5', '57533', '5/25/2016'],
  ]);

  await button('Undo').click();
  await sees('The conversion was undone.');
  expect(sheets.activeSheet.lastColumn()).toBe(6);
});

test('answering the question of a column ticks it, and Convert includes it', async () => {
  const sheets = createOrders();
  const { sees, button, row, ticked } = await openSidebar(sheets);
  await row('Column F')
    .getByRole('radio', { name: /^29 Feb 2024/ })
    .check();
  expect(await ticked()).toEqual(['Column B', 'Column D', 'Column F']);
  await button('Convert 3 columns').click();
  await sees('8 converted');
  expect(shownDown(sheets, 'I1:I3')).toEqual(['Packed (date)', '2/29/2024', '1/1/2025']);
});

test('a click on the answer that is already chosen ticks its column, and so does a click on another answer', async () => {
  const { button, row, rowTitle, tickBox } = await openSidebar(createOrders());
  await rowTitle('Column E').click();
  await row('Column E').getByRole('radio', { checked: true }).click();
  await button('Convert 3 columns').waitFor();

  await tickBox('Column E').uncheck();
  const dayOfYear = row('Column E').getByRole('radio', { name: /Day of the year/ });
  await dayOfYear.click();
  expect([await dayOfYear.isChecked(), await tickBox('Column E').isChecked()]).toEqual([true, true]);
});

test('ticking a column that needs an answer opens it, and Convert waits for that answer', async () => {
  const sheets = createOrders();
  sheets.activeSheet.select('B2');
  const { sees, button, tickBox, rowTitle } = await openSidebar(sheets);
  await tickBox('Column F').check();
  await sees(/^Column F: /);
  expect(await rowTitle('Column F').getAttribute('aria-expanded')).toBe('true');
  expect(await button('Convert 2 columns').isDisabled()).toBe(true);
});

test('"Select all" ticks every column that is ready and names the others, and "Select none" clears the ticks', async () => {
  const { sees, button, ticked } = await openSidebar(createOrders());
  await button('Select all').click();
  await sees('Open column F and answer the question to convert it too.');
  expect(await ticked()).toEqual(['Column B', 'Column D', 'Column E']);
  await button('Select none').click();
  expect(await ticked()).toEqual([]);
  expect(await button('Convert').isDisabled()).toBe(true);
});

test('a converted column says where its result is and stays unticked, also when the sidebar is opened again', async () => {
  const sheets = spreadsheet([
    ['Item', 'MJD'],
    ['bolt', 57533],
    ['nut', 57540],
  ]);
  const { page, sees, button, tickBox, listed, ticked, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('The results are in the new column C, "MJD (date)".');
  await button('Convert another').click();
  await sees('Converted: see column C');
  expect([await listed(), await ticked(), await button('Convert').isDisabled()]).toEqual([['Column B'], [], true]);

  await page.reload();
  await sees('Converted: see column C');
  expect([await listed(), await ticked()]).toEqual([['Column B'], []]);
  await expectAccessible();

  sheets.activeSheet.select('C2');
  await sees('Result of column B');
  expect(await ticked()).toEqual([]);
  await tickBox('Column B').check();
  await sees('Column B: already converted this way, in column C');
});

test('follows the selection without reading a cell again', async () => {
  const sheets = createOrders();
  const { sees, button, listed, ticked, nextPoll } = await openSidebar(sheets);
  await button('Convert 2 columns').waitFor();
  const serviceCalls = [];
  sheets.observe = ({ name }) => void serviceCalls.push(name);
  async function findTickedAfterSelecting(address) {
    await selectCells(sheets, address, nextPoll);
    return ticked();
  }

  expect(await findTickedAfterSelecting('E3')).toEqual(['Column E']);
  expect(await findTickedAfterSelecting('C:F')).toEqual(['Column D']);
  expect(await findTickedAfterSelecting('A1:Z1000')).toEqual(['Column B', 'Column D']);
  expect(await findTickedAfterSelecting('B3:B4')).toEqual(['Column B']);
  expect(await listed()).not.toContain('Column C');
  expect(serviceCalls).toContain('Sheet.getActiveRangeList');
  expect(serviceCalls.filter((name) => /Values/.test(name))).toEqual([]);

  await button('Convert B3:B4').click();
  await sees('1 converted');
  expect(shownDown(sheets, 'C1:C3')).toEqual(['SDTRDJ (date)', '', '3/1/2024']);
});

test('keeps its ticks, and the view with Undo, when the keys of each reply come in another order', async () => {
  const sheets = createOrders();
  sheets.behaviour.keyOrder = 'changing';
  sheets.activeSheet.select('B:F');
  const { sees, button, tickBox, ticked, nextPoll } = await openSidebar(sheets);
  await tickBox('Column B').uncheck();
  for (let poll = 0; poll < 3; poll++) {
    await nextPoll();
    expect(await ticked()).toEqual(['Column D']);
  }

  await button('Convert 1 column').click();
  await sees('3 converted');
  await nextPoll();
  await nextPoll();
  expect(await button('Undo').count()).toBe(1);
});

test('converts nothing if the selection has moved when Convert arrives, and shows the new column', async () => {
  const sheets = createOrders();
  sheets.activeSheet.select('B2');
  const moveSelectionAtStart = (method) => void (method === 'start' && sheets.activeSheet.select('D2'));
  const { sees, button, ticked } = await openSidebar(sheets, moveSelectionAtStart);
  await button('Convert 1 column').click();
  await sees('Nothing was converted');
  await button('Convert 1 column').waitFor();
  expect([await ticked(), sheets.activeSheet.lastColumn()]).toEqual([['Column D'], 6]);
  await button('Convert 1 column').click();
  await sees('3 converted');
  expect(shownDown(sheets, 'E1')).toEqual(['MJD (date)']);
});

test('Convert says "Reading…" and cannot be pressed until the cells have been read again', async () => {
  const sheets = spreadsheet([['MJD'], [57533], [57534]]);
  const delay = {};
  const { sees, button } = await openSidebar(sheets, () => delay.promise);
  await button('Convert 1 column').waitFor();
  delay.promise = new Promise((resolve) => {
    delay.end = resolve;
  });
  sheets.activeSheet.paste('A3', [[57600]]);
  await button('Refresh').click();
  expect(await button('Reading…').isDisabled()).toBe(true);
  delay.end();
  await sees('57600');
});

test('of two tables, one under the other, it takes the one that holds the selection', async () => {
  const sheets = spreadsheet([['MJD'], [57533], [57534], [], ['SDTRDJ'], [124060], [124061]]);
  sheets.activeSheet.select('A6');
  const { sees, button } = await openSidebar(sheets);
  await sees('Rows 6 to 7');
  sheets.activeSheet.select('A2');
  await sees('Rows 2 to 3');
  await button('Convert 1 column').click();
  await sees('2 converted');
  expect(shownDown(sheets, 'B1:B6')).toEqual(['MJD (date)', '5/25/2016', '5/26/2016', '', '', '']);
});

test('of two tables side by side, it takes the one that holds the selection', async () => {
  const sheets = spreadsheet([
    ['MJD', 'Flux', '', 'Item', 'SDTRDJ'],
    [57533, 1.5, '', 'bolt', 124060],
    [57540, 1.7, '', 'nut', 124061],
    ['', '', '', 'pin', 124070],
    ['', '', '', 'nail', 124075],
  ]);
  const { sees, button, ticked } = await openSidebar(sheets);
  await sees('A2:B3');
  expect(await ticked()).toEqual(['Column A']);
  sheets.activeSheet.select('D2');
  await sees('D2:E5');
  await button('Convert 1 column').click();
  await sees('4 converted');
  expect(shown(sheets, 'A5:F5')).toEqual([['', '', '', 'nail', '124075', '3/15/2024']]);
});

test('markup and formulas in a header, a cell or a sheet name stay text, and long text does not widen the page', async () => {
  const markup = `<b>x</b><img src=x>${'w'.repeat(60)}`;
  const header = `=1+1 "MJD" ${markup}`;
  const sheets = spreadsheet([[`'${header}`], [57533.5], [57534.5], [markup], ...Array(9).fill([57535.5])]);
  sheets.activeSheet.name = markup;
  const { sidebar, sees, button, writeAs, expectAccessible } = await openSidebar(sheets);
  await sees(`Dates in ${markup}`);
  await sees(header);
  await expectAccessible();
  expect(await sidebar.locator('img').count()).toBe(0);
  await writeAs('Live formula');
  await button('Convert 1 column').click();
  await sees('Done');
  await sees('"<b>x</b>');
  await expectAccessible();
  expect(await sidebar.locator('img').count()).toBe(0);
  expect(shownDown(sheets, 'B1')).toEqual([`${header} (date, UTC)`]);
  expect([...sheets.activeSheet.column(2).formulas.values()]).toEqual(['=GREGORIANDATE(A2:A; "MJD")']);
});

test("an empty sheet, a chart's tab and a sheet that is too wide to read whole each say what they are", async () => {
  const sheets = spreadsheet();
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await sees('This sheet is empty');
  await expectAccessible();
  sheets.addSheet('Chart').isChart = true;
  await sees('This tab holds a chart');

  const wideSheet = sheets.addSheet('Wide', 10, 310);
  wideSheet.paste('A1', [['Name'], ['Ann'], ['Bo']]);
  wideSheet.paste('KN1', [['MJD'], [57533], [57534]]);
  await sees('columns A to IV');
  wideSheet.select('KN2');
  await button('Convert 1 column').click();
  await sees('2 converted');
});

test('Enter in a field moves to Convert, and a second Enter converts', async () => {
  const sheets = spreadsheet([['Sowing DOY'], [105], [98], [260]]);
  const { page, sidebar, sees, button, requests } = await openSidebar(sheets);
  const yearField = sidebar.locator('#columns').getByRole('textbox', { name: /year/i });
  await yearField.fill('2023');
  await yearField.press('Enter');
  await button('Convert 1 column').and(sidebar.locator(':focus')).waitFor();
  expect(requests).not.toContain('start');
  await page.keyboard.press('Enter');
  await sees('3 converted');
  expect(shownDown(sheets, 'B2')).toEqual(['4/15/2023']);
});

test('a time zone and a time scale pass to another table only when the user asks for the last settings', async () => {
  const rows = [['MJD'], [57533.5], [57534.5]];
  const sheets = spreadsheet(rows);
  const { page, sees, button, field, writeAs, openMoreOptions } = await openSidebar(sheets);
  await openMoreOptions();
  await field('Time zone').fill('Tokyo');
  await field('Time zone').press('Enter');
  await field('Time scale').selectOption('TT');
  await field('Show dates as').selectOption('iso');
  await button('Convert 1 column').click();
  await sees('2 converted');
  // TT was 68.184 seconds ahead of UTC, and Tokyo is 9 hours ahead.
  expect(shownDown(sheets, 'B1:B2')).toEqual(['MJD (date, Asia/Tokyo, from TT)', '2016-05-25 20:58:52']);

  await button('Convert another').click();
  sheets.addSheet('Other').paste('A1', rows);
  for (const arrive of [() => sees('Dates in Other'), () => page.reload()]) {
    await arrive();
    await writeAs('Live formula');
    await sees('=GREGORIANDATE(A2:A, "MJD")');
  }
  await button('Use last settings').click();
  await sees('25 May 2016 20:58:52');
});

test('one click copies an answer to the columns that ask the same question, and again after a change of mind', async () => {
  const sheets = spreadsheet([
    ['Start date', 'Review date', 'End date', 'Balance'],
    [23285, 23468, 23651, 23400],
    [23384, 23566, 23750, 23900],
    [23596, 23777, 23961, 23800],
  ]);
  const { page, sidebar, sees, button, ticked, expectAccessible } = await openSidebar(sheets);
  const offer = button('Use this for columns B and C too');
  await sees(/^What date is/);
  expect(await offer.count()).toBe(0);
  await sidebar.getByRole('radio', { name: /January 1950/ }).check();
  await sees('Review date, End date');
  await expectAccessible();
  await offer.press('Enter');
  await sees(/^Columns A to C: .*1950/);
  expect(await page.evaluate('document.activeElement.textContent')).toBe('Also used for columns B and C.');

  await sidebar.getByRole('radio', { name: /January 1960/ }).check();
  await sees(/^Columns B and C: .*1950/);
  await offer.click();
  expect(await ticked()).toEqual(['Column A', 'Column B', 'Column C']);
  await button('Convert 3 columns').click();
  await sees('9 converted');
  // Day 23376 after 1 January 1960 is 1 January 2024, which is 64 years and 16 leap days later.
  expect(shown(sheets, 'A2:G2')).toEqual([['23285', '10/2/2023', '23468', '4/2/2024', '23651', '10/2/2024', '23400']]);
});

test('warns that an import has swapped days and months', async () => {
  const { sees, expectAccessible } = await openSidebar(spreadsheet([['Seen'], ['02/06/2021'], ['19/06/2021']]));
  await sees('Day and month were probably swapped');
  await expectAccessible();
});

test('does not warn of swapped days and months if every date was imported', async () => {
  const { sidebar, button } = await openSidebar(spreadsheet([['Seen'], ['02/06/2021'], ['06/19/2021']]));
  await button('Convert 1 column').waitFor();
  expect(await sidebar.getByText('probably swapped').count()).toBe(0);
});

test('says how to reach a column that is not listed, and a failed answer there does not block the others', async () => {
  const sheets = spreadsheet([
    ['Batch', 'MJD'],
    ['red', 57533],
    ['blue', 57540],
  ]);
  const { sees, button, field, ticked } = await openSidebar(sheets);
  await sees('Is a column missing? Click it in the sheet.');
  sheets.activeSheet.select('A2');
  await field('Another date').fill('2 May 2024');
  await field('Another date').press('Enter');
  await sees('No format turns');
  expect(await ticked()).toEqual(['Column B']);

  await field('Another date').fill('');
  expect(await ticked()).toEqual(['Column B']);
  await button('Convert 1 column').click();
  await sees('2 converted');
});

test('a converted column that has lost its answer does not ask for one as if it were new', async () => {
  const sheets = spreadsheet([['Packed'], [24060], [25001]]);
  const { page, sidebar, sees, button } = await openSidebar(sheets);
  await sidebar.getByRole('radio', { name: /^29 Feb 2024/ }).check();
  await button('Convert 1 column').click();
  await sees('2 converted');
  sheets.activeSheet.select('A2');
  await page.reload();
  await sees('Converted: see column B');
  await sees('Column A is converted. To convert it again, answer its question.');
});
