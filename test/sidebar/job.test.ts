import { NOTES, PROBLEMS } from '../../src/addon/problems';
import { openSidebar } from '../support/browser';
import { auditMjd, mjdSheet, shownDown, spreadsheet } from '../support/sheets';

test('shows progress, stops, and offers to continue even after the sidebar was closed', async () => {
  const sheets = mjdSheet(35_000);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const intercept = async (method) => void (method === 'start' && (await released));
  const { page, sees, button, expectAccessible } = await openSidebar(sheets, intercept);
  await sees('No failures in a sample of');
  await button('Convert column B').click();
  await sees('Converting…');
  await expectAccessible();
  await button('Stop').click();
  release();
  await sees('Conversion paused');
  await sees(/^[123]\d,\d{3} of 35,000 rows/);
  await expectAccessible();

  await page.reload();
  await button('Continue').click();
  await sees('35,000 converted');
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 35_000, wrong: 0 });
});

test('a double click and a lost reply make one column', async () => {
  const sheets = mjdSheet(5);
  let starts = 0;
  const intercept = (method) => (method === 'start' && ++starts === 1 ? 'lose the reply' : undefined);
  const { sees, button } = await openSidebar(sheets, intercept);
  await button('Convert column B').dblclick();
  await sees('5 converted');
  expect([starts, auditMjd(sheets.activeSheet), sheets.activeSheet.columns.length]).toEqual([
    2,
    { right: 5, wrong: 0 },
    5,
  ]);
});

test("a start that keeps failing half way shows Google's words under ours, and offers to continue or undo", async () => {
  const sheets = mjdSheet(5);
  sheets.observe = ({ name }) => {
    if (name.endsWith('setValues')) throw new Error('Dienst nicht verfügbar');
  };
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert column B').click();
  await sees(PROBLEMS.unreachable);
  await sees('Google says: Dienst nicht verfügbar');
  await expectAccessible();
  expect([await button('Continue').count(), sheets.activeSheet.columns.length]).toEqual([1, 5]);
  await button('Undo').click();
  await sees('The conversion was undone.');
  expect(sheets.activeSheet.columns).toHaveLength(4);
});

test('Undo stays within reach when the selection moves on, and asks before it deletes an edit', async () => {
  const sheets = mjdSheet(5);
  const { page, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert column B').click();
  await sees('5 converted');
  // A look that says what the page holds comes after the one that found where the job left off.
  await page.waitForRequest((request) => request.postData()?.includes('cached'));
  sheets.activeSheet.select('C3');
  sheets.activeSheet.paste('C3', [['mine']]);
  await button('Details and undo').click();
  await button('Undo').click();
  await sees('The results have been edited.');
  await expectAccessible();
  await button('Cancel').click();
  expect(shownDown(sheets, 'C3')).toEqual(['mine']);

  await button('Undo').click();
  await button('Undo anyway').click();
  await sees('The conversion was undone.');
  expect(shownDown(sheets, 'C1')).toEqual(['Note']);
});

test('a sheet that changed after the preview is read again, and what a job did otherwise is said', async () => {
  const sheets = mjdSheet(5);
  sheets.activeSheet.column(2).isTyped = true;
  const { sidebar, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert column B').waitFor();
  sheets.activeSheet.paste('B6', [[57533]]);
  await button('Convert column B').click();
  await sees(PROBLEMS.columnsChanged);
  await sees('to 2016-05-25');
  await expectAccessible();
  sheets.activeSheet.select('B2');
  await sidebar.getByText(PROBLEMS.columnsChanged).waitFor({ state: 'detached' });
  await button('Convert column B').click();
  await sees('5 converted');
  await sees(NOTES.typed);
});

test('a source that changes by itself, and a live formula that shows an error, each lead on to a plain formula', async () => {
  const sheets = spreadsheet([['MJD'], [57533], ['=RANDBETWEEN(57000; 58000)']]);
  const { sidebar, sees, button, field, expectAccessible } = await openSidebar(sheets);
  async function convertTo(output, headline) {
    await field(output).check();
    await button('Convert column A').click();
    await sidebar.getByRole('heading', { name: headline, exact: true }).waitFor();
    return sidebar.getByRole('alert').allTextContents();
  }

  expect(await convertTo('Values', 'Done')).toEqual([NOTES.restless]);
  await button('Undo').click();
  expect(await convertTo('Live formula', 'No row was converted')).toEqual([NOTES.formulaError('#ERROR!')]);
  await expectAccessible();
  await button('Undo').click();
  expect(await convertTo('Plain formula', 'Done')).toEqual([]);
  await sees('2 converted');
});

test('the several-accounts fault, which stops a call before the script runs, gets its remedy', async () => {
  const sheets = spreadsheet([['MJD'], [57533]]);
  const refusing = jest.spyOn(sheets, 'scriptRun').mockImplementation(() => {
    throw new Error('A server error occurred while reading from storage. Error code PERMISSION_DENIED.');
  });
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await sees(PROBLEMS.severalAccounts);
  await expectAccessible();
  refusing.mockRestore();
  await button('Try again').click();
  await button('Convert column A').waitFor();
});

test('a column is chosen for, converted and undone by keyboard alone', async () => {
  const sheets = spreadsheet([['Packed'], [24060], [25001]]);
  const { page, frame, sees } = await openSidebar(sheets);
  await sees('Which is yours?');
  const focused = async () =>
    (await frame()).evaluate(
      "document.hasFocus() ? (document.activeElement.labels?.[0] ?? document.activeElement).textContent : ''",
    );
  async function pressUntil(key, pattern) {
    for (let presses = 0; presses < 30 && !pattern.test(await focused()); presses++) await page.keyboard.press(key);
    expect(await focused()).toMatch(pattern);
  }

  await pressUntil('Tab', /^Two-digit year and day/);
  await page.keyboard.press('Space');
  await pressUntil('Tab', /^Convert column A$/);
  await page.keyboard.press('Enter');
  await sees('2 converted');
  await (await frame()).waitForFunction("document.activeElement.textContent === 'Done'");
  expect(shownDown(sheets, 'B2')).toEqual(['2/29/2024']);

  await pressUntil('Tab', /^Undo$/);
  await page.keyboard.press('Enter');
  await sees('Which is yours?');
  expect(sheets.activeSheet.lastColumn()).toBe(1);

  await pressUntil('Shift+Tab', /^Columns$/);
  await page.keyboard.press('ArrowRight');
  await pressUntil('Tab', /^Date or Julian value$/);
  await page.keyboard.type('2457533.5');
  await sees('Wednesday, May 25, 2016');
});
