// The list of a table's dates: what is listed, ticked and converted for each selection, and how it keeps up.
import { openSidebar } from '../support/browser';
import { shown, shownDown, spreadsheet } from '../support/sheets';

const orders = () =>
  spreadsheet([
    ['Item', 'SDTRDJ', 'Price', 'MJD', 'Paid', 'Packed'],
    ['bolt', 124060, 2482.5, 57533, '2000-01-01', 24060],
    ['nut', 124061, 1310.25, 57540, '2000-03-05', 25001],
    ['pin', 123366, 2990.75, 57560, '2000-07-09', 24300],
  ]);

test('opens on the dates of the table, and converts the sure Julian ones with one click and one call', async () => {
  const sheets = orders();
  const { page, sidebar, sees, button, ticked, requests, expectAccessible } = await openSidebar(sheets);
  await button('Convert 2 columns').waitFor();
  expect(await sidebar.getByRole('region', { name: 'Column A' }).count()).toBe(0);
  await sees('2016-05-25 to 2016-06-21');
  await sees('The header says MJD');
  await sees('B: JDE to dates; D: MJD to dates');
  await sees('1 failure');
  expect(await ticked()).toEqual(['Column B', 'Column D']);
  await expectAccessible();

  await button('Convert 2 columns').click();
  await sees('Done, with 1 failure');
  await sees('2023 has no day 366');
  expect(requests.filter((method) => method !== 'getSnapshot')).toEqual(['open', 'start']);
  await expectAccessible();
  expect(shown(sheets, 'B1:F2')).toEqual([
    ['SDTRDJ', 'SDTRDJ (date)', 'Price', 'MJD', 'MJD (date)'],
    ['124060', '2/29/2024', '2482.5', '57533', '5/25/2016'],
  ]);

  const visited = page.waitForResponse((response) => response.request().postData().includes('selectCell'));
  await button('C4').click();
  await visited;
  expect(sheets.activeSheet.selection).toEqual([{ top: 4, left: 3, bottom: 4, right: 3 }]);
  await button('Undo').click();
  await sees('The conversion was undone.');
  expect(sheets.activeSheet.lastColumn()).toBe(6);
});

test('follows the selection without reading a cell again', async () => {
  const sheets = orders();
  const { sidebar, sees, button, ticked } = await openSidebar(sheets);
  await button('Convert 2 columns').waitFor();
  const calls = [];
  sheets.observe = ({ name }) => void calls.push(name);
  const after = async (address, name) => {
    sheets.activeSheet.select(address);
    await button(name).waitFor();
    return ticked();
  };

  expect(await after('E3', 'Convert column E')).toEqual(['Column E']);
  await sees('=JULIANDATE(E2:E, "JD")');
  expect(await after('C:F', 'Convert column D')).toEqual(['Column D']);
  expect(await after('A1:Z1000', 'Convert 2 columns')).toEqual(['Column B', 'Column D']);
  await sidebar.getByRole('checkbox', { name: 'Column E' }).check();
  await button('Convert 3 columns').waitFor();
  expect(await after('B3:B4', 'Convert B3:B4')).toEqual(['Column B']);
  expect(await sidebar.getByRole('region', { name: 'Column C' }).count()).toBe(0);
  expect(calls).toContain('Sheet.getActiveRangeList');
  expect(calls.filter((name) => /Values/.test(name))).toEqual([]);

  await button('Convert B3:B4').click();
  await sees('1 converted');
  expect(shownDown(sheets, 'C1:C3')).toEqual(['SDTRDJ (date)', '', '3/1/2024']);
});

test('keeps its ticks, and the view with Undo, when the keys of each reply come in another order', async () => {
  const sheets = orders();
  sheets.behaviour.keyOrder = 'changing';
  sheets.activeSheet.select('B:F');
  const { page, sidebar, sees, button, ticked } = await openSidebar(sheets);
  // A look is sent only once the one before it has been dealt with.
  const nextLook = () => page.waitForRequest((request) => request.postData()?.includes('cached'));
  await sidebar.getByRole('checkbox', { name: 'Column B' }).uncheck();
  for (let look = 0; look < 3; look++) {
    await nextLook();
    expect(await ticked()).toEqual(['Column D']);
  }

  await button('Convert column D').click();
  await sees('3 converted');
  await nextLook().then(nextLook);
  expect(await button('Undo').count()).toBe(1);
});

test('converts nothing if the selection has moved when Convert arrives, and shows the new column', async () => {
  const sheets = orders();
  sheets.activeSheet.select('B2');
  const intercept = (method) => void (method === 'start' && sheets.activeSheet.select('D2'));
  const { sees, button } = await openSidebar(sheets, intercept);
  await button('Convert column B').click();
  await sees('Nothing was converted');
  await button('Convert column D').waitFor();
  expect(sheets.activeSheet.lastColumn()).toBe(6);
  await button('Convert column D').click();
  await sees('3 converted');
  expect(shownDown(sheets, 'E1')).toEqual(['MJD (date)']);
});

test('Convert says Reading… and cannot be pressed until the cells have been read again', async () => {
  const sheets = spreadsheet([['MJD'], [57533], [57534]]);
  const gate = {};
  const { sees, button } = await openSidebar(sheets, () => gate.promise);
  await button('Convert column A').waitFor();
  gate.promise = new Promise((resolve) => (gate.open = resolve));
  sheets.activeSheet.paste('A3', [[57600]]);
  await button('Refresh').click();
  expect(await button('Reading…').isDisabled()).toBe(true);
  gate.open();
  await sees('2016-05-25 to 2016-07-31');
});

test('TT and Tokyo are not carried to another table, until the last settings are asked for', async () => {
  const sheets = spreadsheet([['MJD'], [57533.5], [57534.5]]);
  const { page, sees, button, field, openMoreOptions, expectAccessible } = await openSidebar(sheets);
  await openMoreOptions();
  await field('Time zone of the dates').fill('IST');
  await sees('Asia/Kolkata');
  await page.locator('datalist [value="Asia/Tokyo"]').waitFor({ state: 'attached' });
  expect(await button('Convert column A').isDisabled()).toBe(true);
  await expectAccessible();
  await field('Time zone of the dates').fill('Asia/Tokyo');
  await field('Time scale of the Julian values').selectOption('TT');
  await field('Show dates as').selectOption('iso');
  await sees('Date (Asia/Tokyo)');
  await button('Convert column A').click();
  await sees('2 converted');
  // TT was 68.184 s ahead of UTC.
  expect(shownDown(sheets, 'B1:B2')).toEqual(['MJD (date, Asia/Tokyo, from TT)', '2016-05-25 20:58:52']);

  await button('Convert another').click();
  sheets.addSheet('Other').paste('A1', [['MJD'], [57533.5], [57534.5]]);
  for (const arrive of [() => sees('of Other'), () => page.reload()]) {
    await arrive();
    await sees('Date (UT)');
    await sees('2016-05-25 12:00');
    await sees('=GREGORIANDATE(A2:A, "MJD")');
  }
  await button('Use last settings').click();
  await sees('Using Asia/Tokyo, TT');
  await sees('2016-05-25 20:58:52');
});

test('of two tables, one under the other, it takes the one that holds the selection', async () => {
  const sheets = spreadsheet([['MJD'], [57533], [57534], [], ['SDTRDJ'], [124060], [124061]]);
  sheets.activeSheet.select('A6');
  const { sees, button } = await openSidebar(sheets);
  await sees('=GREGORIANDATE(A6:A, "JDE")');
  sheets.activeSheet.select('A2');
  await sees('=GREGORIANDATE(A2:A3, "MJD")');
  await button('Convert column A').click();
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
  await sees('A2:B3 of Sheet1');
  expect(await ticked()).toEqual(['Column A']);
  sheets.activeSheet.select('D2');
  await sees('D2:E5 of Sheet1');
  await button('Convert column E').click();
  await sees('4 converted');
  expect(shown(sheets, 'A5:F5')).toEqual([['', '', '', 'nail', '124075', '3/15/2024']]);
});

test('markup and formulas in a header, a cell or a sheet name stay text, and long text does not widen the page', async () => {
  const markup = `<b>x</b><img src=x>${'w'.repeat(60)}`;
  const header = `=1+1 "MJD" ${markup}`;
  const sheets = spreadsheet([[`'${header}`], [57533.5], [57534.5], [markup], ...Array(9).fill([57535.5])]);
  sheets.activeSheet.name = markup;
  const { sidebar, sees, button, expectAccessible } = await openSidebar(sheets);
  await sees(`of ${markup}`);
  await sees(header);
  await expectAccessible();
  expect(await sidebar.locator('img').count()).toBe(0);
  await sidebar.getByRole('radio', { name: 'Live formula' }).check();
  await button('Convert column A').click();
  await sees('Done');
  await sees('Cannot convert "<b>x</b>');
  await expectAccessible();
  expect(await sidebar.locator('img').count()).toBe(0);
  expect(shownDown(sheets, 'B1')).toEqual([`${header} (date)`]);
  expect([...sheets.activeSheet.column(2).formulas.values()]).toEqual(['=GREGORIANDATE(A2:A; "MJD")']);
});

test('the output, the format and the count of failures are in sight with Convert, at 600 px and at half of that', async () => {
  const sheets = orders();
  sheets.activeSheet.select('B2');
  const { page, sidebar, button, field } = await openSidebar(sheets);
  await button('Convert column B').waitFor();
  for (const height of [600, 300]) {
    await page.setViewportSize({ width: 300, height });
    for (const scroll of [0, 5000]) {
      await page.evaluate(`for (const box of [window, document.querySelector('.body')]) box.scrollTo(0, ${scroll})`);
      for (const text of ['Values', 'Plain formula', 'Convert column B', 'JDE to dates', '1 failure']) {
        const isOnTop = await field(text)
          .or(sidebar.locator(`.actions :text-is("${text}"):not(span)`))
          .evaluate((element) => {
            const { left, top, bottom } = element.getBoundingClientRect();
            return [top + 2, bottom - 2].every((y) => element.ownerDocument.elementFromPoint(left + 16, y) === element);
          });
        expect([height, scroll, text, isOnTop]).toEqual([height, scroll, text, true]);
      }
    }
  }
});

test("an empty sheet, a chart's tab and a sheet wider than the window each say what they are", async () => {
  const sheets = spreadsheet();
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await sees('This sheet is empty');
  await expectAccessible();
  sheets.addSheet('Chart').isChart = true;
  await sees('This tab holds a chart');

  const wide = sheets.addSheet('Wide', 10, 310);
  wide.paste('A1', [['Name'], ['Ann'], ['Bo']]);
  wide.paste('KN1', [['MJD'], [57533], [57534]]);
  await sees('Only columns A to IV were looked at.');
  wide.select('KN2');
  await button('Convert column KN').click();
  await sees('2 converted');
});

// This comes last, as the tab keeps the clock that it installs.
test('an idle page slows to one call in 10 s, wakes on the pointer or the focus, and is silent while hidden', async () => {
  const sheets = spreadsheet([['MJD'], [57533]]);
  const { page, button, requests } = await openSidebar(sheets);
  await page.clock.install();
  await page.reload();
  await button('Convert column A').waitFor();
  // Each wait between two rounds is noted and then held, until the test lets it end.
  await page.evaluate(`waits = []; const set = setTimeout;
    setTimeout = (work, ms = 0) => (ms < 500 ? set(work, ms) : (waits.push(ms), (endWait = work), 0));
    dispatchEvent(new Event('focus'))`);
  const nthWait = async (count) => (await page.waitForFunction(`waits[${count - 1}]`)).jsonValue();
  await page.clock.runFor(1000);
  const looks = () => requests.filter((method) => method === 'getSnapshot').length;

  let rounds = 1;
  const waits = [await nthWait(rounds)];
  async function round(cause = 'endWait()') {
    await page.evaluate(cause);
    waits.push(await nthWait(++rounds));
    return waits.at(-1);
  }
  const doze = async () => {
    while (waits.at(-1) < 10_000 && rounds < 200) await round();
  };

  const before = looks();
  await doze();
  expect([waits[0], await round()]).toEqual([800, 10_000]);
  expect(looks() - before).toBe(rounds - 1);
  expect(await round("document.body.dispatchEvent(new PointerEvent('pointermove', { bubbles: true }))")).toBe(800);

  await page.evaluate("Object.defineProperty(document, 'hidden', { value: true, configurable: true })");
  const whenHidden = looks();
  await doze();
  expect(looks()).toBe(whenHidden);
  expect(await round("delete document.hidden; dispatchEvent(new Event('focus'))")).toBe(800);
  expect(looks()).toBe(whenHidden + 1);
});
