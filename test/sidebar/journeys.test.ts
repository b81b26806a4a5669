// Whole tasks as a user carries them out, from the open sidebar to the finished cells, each within a number of clicks.
import { openSidebar } from '../support/browser';
import { shown, shownDown, spreadsheet } from '../support/sheets';

/** Opens the sidebar on a table. The page itself counts the clicks and notices any typing, so none can be missed. */
async function startJourney(rows, sheets = spreadsheet(rows)) {
  const helpers = await openSidebar(sheets);
  const { page, sidebar, sees } = helpers;
  await page.evaluate(`
    effort = { clicks: 0, hasTyped: false };
    addEventListener('pointerdown', () => effort.clicks++, true);
    addEventListener('keydown', () => Object.assign(effort, { hasTyped: true }), true);`);
  return {
    ...helpers,
    sheets,
    /** Clicks the answer whose text starts with this date or value. */
    answer: (start) =>
      sidebar
        .locator('#columns')
        .getByRole('radio', { name: new RegExp(`^${start}\\b`) })
        .first()
        .click(),
    async convert(buttonName) {
      await helpers.button(buttonName).click();
      await sees(/^Done/);
    },
    /** Returns the effort since the sidebar opened, or since the last call. */
    takeEffort: () => page.evaluate('{ const taken = effort; effort = { clicks: 0, hasTyped: false }; taken }'),
  };
}

const clicksOnly = (clicks) => ({ clicks, hasTyped: false });

test('three JD Edwards columns become dates in 1 click, and then a date column becomes codes in 3', async () => {
  const { sheets, button, answer, convert, takeEffort, sees, ticked } = await startJourney([
    ['Voucher', 'Order Date', 'Ship Date', 'Date Cleared', 'Total', 'Promised on'],
    [7001, 124032, 124036, 124061, 88.2, '4/10/2024'],
    [7002, 123335, 123365, 0, 410, '1/1/2025'],
    [7003, 124183, 124186, 124214, 19.95, '12/31/2024'],
    [7004, 124245, 124275, 0, 5200, '2/29/2024'],
  ]);
  await convert('Convert 3 columns');
  expect(await takeEffort()).toEqual(clicksOnly(1));
  expect(shown(sheets, 'B2:G3')).toEqual([
    ['124032', '2/1/2024', '124036', '2/5/2024', '124061', '3/1/2024'],
    ['123335', '12/1/2023', '123365', '12/31/2023', '0', ''],
  ]);

  await button('Convert another').click();
  await sees('Converted: see column G');
  expect(await ticked()).toEqual([]);
  await answer('12[45]\\d{3}');
  await convert('Convert 1 column');
  expect(await takeEffort()).toEqual(clicksOnly(3));
  expect(shownDown(sheets, 'J1:J5')).toEqual(['Promised on (JDE)', '124101', '125001', '124366', '124060']);
  expect(sheets.activeSheet.lastColumn()).toBe(10);
});

test.each([30, 100])('%i date columns are converted in 1 click, and undone in 1', async (columnCount) => {
  const days = Array.from({ length: columnCount }, (_, index) => index + 1);
  const rows = [
    ['Job', ...days.map((day) => `Step ${day} (JDE)`)],
    ['north', ...days.map((day) => 124_000 + day)],
    ['south', ...days.map((day) => 123_000 + day)],
    ['east', ...days.map((day) => 125_100 + day)],
  ];
  const sheets = spreadsheet();
  sheets.addSheet('Plan', 20, columnCount + 5).paste('A1', rows);
  const { button, convert, takeEffort, sees } = await startJourney(rows, sheets);
  await convert(`Convert ${columnCount} columns`);
  expect(await takeEffort()).toEqual(clicksOnly(1));
  const firstRowResults = days.map((day) => sheets.activeSheet.column(2 * day + 1).displayAt(2));
  const daysOf2024 = days.map((day) =>
    new Date(Date.UTC(2024, 0, day)).toLocaleDateString('en-US', { timeZone: 'UTC' }),
  );
  expect(firstRowResults).toEqual(daysOf2024);

  await button('Undo').click();
  await sees('The conversion was undone.');
  expect(await takeEffort()).toEqual(clicksOnly(1));
  expect(sheets.activeSheet.lastColumn()).toBe(columnCount + 1);
});

test('times of observation become JD, and then MJD too, in 5 clicks', async () => {
  const { sheets, button, rowTitle, answer, convert, takeEffort, sees } = await startJourney([
    ['Star', 'Seen', 'Brightness'],
    ['Algol', '2000-01-01 12:00:00', 2.1],
    ['Algol', '2000-01-02 18:00:00', 3.4],
    ['Mira', '2000-01-31 06:00:00', 6.5],
  ]);
  await convert('Convert 1 column');
  await button('Convert another').click();
  await sees('Converted: see column C');
  await rowTitle('Column B').click();
  await answer('515\\d\\d');
  await convert('Convert 1 column');
  expect(await takeEffort()).toEqual(clicksOnly(5));

  // Noon on 1 January 2000 is J2000, which is JD 2451545.0 and MJD 51544.5.
  const readColumn = (header) =>
    sheets.activeSheet.columns.find((column) => column.valueAt(1) === header).values.filter(Number.isFinite);
  expect(readColumn('Seen (JD)')).toEqual([2451545, 2451546.25, 2451574.75]);
  expect(readColumn('Seen (MJD)')).toEqual([51544.5, 51545.75, 51574.25]);
  expect(sheets.activeSheet.lastColumn()).toBe(5);
});

test('lot codes with the day before the year become dates in 2 clicks, without typing', async () => {
  const lots = ['0324A2', '0604B1', '1834A1', '2454C2', '3354B3', '0105A1', '0915C1'];
  const dates = ['1 Feb 2024', '29 Feb 2024', '1 Jul 2024', '1 Sep 2024', '30 Nov 2024', '10 Jan 2025', '1 Apr 2025'];
  const { sheets, answer, convert, takeEffort } = await startJourney([
    ['Fruit', 'Batch', 'Boxes'],
    ...lots.map((lot, index) => ['plums', lot, 12 + ((index * 7) % 11)]),
  ]);
  await answer(`(${dates.join('|')})`);
  await convert('Convert 1 column');
  expect(await takeEffort()).toEqual(clicksOnly(2));
  expect(shownDown(sheets, 'C2:C8').join(' ')).toBe(
    '2/1/2024 2/29/2024 7/1/2024 9/1/2024 11/30/2024 1/10/2025 4/1/2025',
  );
});

test('codes with times become dates in 2 clicks, and two mistyped ones are finished in 1 after they are corrected', async () => {
  const codes = [
    '25032 06:10',
    '25060 14:45',
    '25391 08:00',
    '25121 22:05',
    '2518 11:30',
    '25182 03:20',
    '25213 17:55',
    '25244 09:40',
    '25305 12:15',
  ];
  const { sheets, answer, convert, button, sees, takeEffort } = await startJourney([
    ['Fruit', 'Pack code'],
    ...codes.map((code) => ['plums', code]),
  ]);
  await answer('1 \\w+ 2025');
  await convert('Convert 1 column');
  await sees('Done, but 2 cells failed');
  expect(await takeEffort()).toEqual(clicksOnly(2));

  sheets.activeSheet.select('B4');
  sheets.activeSheet.paste('B4', [['25091 08:00']]);
  sheets.activeSheet.select('B6');
  sheets.activeSheet.paste('B6', [['25152 11:30']]);
  await button('Convert corrected rows').click();
  await sees('9 converted');
  expect(await takeEffort()).toEqual(clicksOnly(1));
  expect(shownDown(sheets, 'C2:C6')).toEqual([
    '2/1/2025 06:10',
    '3/1/2025 14:45',
    '4/1/2025 08:00',
    '5/1/2025 22:05',
    '6/1/2025 11:30',
  ]);
  expect(sheets.activeSheet.lastColumn()).toBe(3);
});

test("pack days across New Year become dates in 2 clicks, with December's in the earlier year", async () => {
  const { sheets, answer, convert, takeEffort } = await startJourney([
    ['Packed (Julian day)', 'Arrived'],
    [335, '2022-12-09'],
    [349, '2022-12-28'],
    [356, '2023-01-04'],
    [365, '2023-01-12'],
    [3, '2023-01-17'],
    [10, '2023-01-15'],
    [24, '2023-02-08'],
    [32, '2023-02-20'],
  ]);
  await answer('\\d+ (Dec 2022|Jan 2023|Feb 2023)');
  await convert('Convert 1 column');
  expect(await takeEffort()).toEqual(clicksOnly(2));
  expect(shownDown(sheets, 'B2:B7').join(' ')).toBe('12/1/2022 12/15/2022 12/22/2022 12/31/2022 1/3/2023 1/10/2023');
});

test('days counted from an unknown start become dates with one typed date and 2 clicks', async () => {
  // The days count from 6 August 1991.
  const datesByCount = {
    9000: '3/27/2016',
    9100: '7/5/2016',
    9365: '3/27/2017',
    9731: '3/28/2018',
    10_000: '12/22/2018',
  };
  const { sheets, page, sidebar, field, sees, convert, takeEffort } = await startJourney([
    ['Plot', 'Day', 'Weight'],
    ...Object.keys(datesByCount).map((count, index) => [`P${index}`, Number(count), 3.25 + index / 2]),
  ]);
  const question = await sidebar
    .getByText(/^What date is/)
    .first()
    .textContent();
  await field('Another date').click();
  await page.keyboard.type(datesByCount[question.match(/\d+/)[0]]);
  await sees(/Days counted from 6 Aug(ust)? 1991/i);
  await convert('Convert 1 column');
  expect(await takeEffort()).toEqual({ clicks: 2, hasTyped: true });
  expect(shownDown(sheets, 'C2:C6')).toEqual(Object.values(datesByCount));
});

test('British dates become Gregorian in 2 clicks: those up to 2 September 1752 move, and a vague one fails alone', async () => {
  const { sheets, sidebar, convert, sees, takeEffort } = await startJourney([
    ['Event', 'Date'],
    ['Burial', '23 Apr 1616'],
    ['Wedding', '5 Nov 1688'],
    ['Burial', 'about 1705'],
    ['Burial', '20 Mar 1726/7'],
    ['Wedding', '2 Sep 1752'],
    ['Wedding', '14 Sep 1752'],
    ['Burial', '21 Oct 1805'],
  ]);
  await sidebar.getByRole('radio', { name: /Brit/ }).first().click();
  await convert('Convert 1 column');
  await sees('Done, but 1 cell failed');
  expect(await takeEffort()).toEqual(clicksOnly(2));
  expect(shownDown(sheets, 'C2:C8')).toEqual([
    '5/3/1616',
    '11/15/1688',
    expect.stringMatching(/^#ERROR/),
    '3/31/1727',
    '9/13/1752',
    '9/14/1752',
    '10/21/1805',
  ]);
});
