// The views of a conversion in a browser: its progress, its outcome, its problems, Undo, and converting again.
import { NOTES, PROBLEMS } from '../../src/addon/problems';
import { openSidebar } from '../support/browser';
import { auditMjd, mjdSheet, shownDown, spreadsheet } from '../support/sheets';

test('shows progress, stops, and offers to continue even after the sidebar was closed', async () => {
  const sheets = mjdSheet(35_000);
  let releaseStart;
  const startIsReleased = new Promise((resolve) => {
    releaseStart = resolve;
  });
  const intercept = (method) => (method === 'start' ? startIsReleased : undefined);
  const { page, sees, button, expectAccessible } = await openSidebar(sheets, intercept);
  await button('Convert 1 column').click();
  await sees('Converting…');
  await expectAccessible();
  await button('Stop').click();
  releaseStart();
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
  function loseFirstReplyToStart(method) {
    if (method !== 'start') return undefined;
    starts++;
    return starts === 1 ? 'lose the reply' : undefined;
  }
  const { sees, button } = await openSidebar(sheets, loseFirstReplyToStart);
  await button('Convert 1 column').dblclick();
  await sees('5 converted');
  expect(starts).toBe(2);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: 5, wrong: 0 });
  expect(sheets.activeSheet.columns).toHaveLength(5);
});

test("a start that keeps failing half way shows Google's message under ours, and offers to continue or undo", async () => {
  const sheets = mjdSheet(5);
  sheets.observe = ({ name }) => {
    if (name.endsWith('setValues')) throw new Error('Dienst nicht verfügbar');
  };
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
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
  const { sees, button, nextPoll, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('5 converted');
  await nextPoll();
  sheets.activeSheet.select('C3');
  sheets.activeSheet.paste('C3', [['mine']]);
  await button('Details and undo').click();
  await button('Undo').click();
  await sees('Someone has edited the results.');
  await expectAccessible();
  await button('Cancel').click();
  expect(shownDown(sheets, 'C3')).toEqual(['mine']);

  await button('Undo').click();
  await button('Undo anyway').click();
  await sees('The conversion was undone.');
  expect(shownDown(sheets, 'C1')).toEqual(['Note']);
});

test('the details of the last conversion name its result by the letter that the column has by then', async () => {
  const sheets = mjdSheet(5);
  const { sees, button } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('The results are in the new column C');
  await button('Convert another').click();
  sheets.activeSheet.insertColumnAfter(1);
  await button('Details and undo').click();
  await sees('The results are in the new column D');
});

test('after Undo, the conversion before it can be undone too', async () => {
  const sheets = spreadsheet([
    ['MJD', 'SDTRDJ'],
    [57533, 124060],
    [57540, 124061],
  ]);
  const { sees, button, tickBox } = await openSidebar(sheets);
  await tickBox('Column B').uncheck();
  await button('Convert 1 column').click();
  await button('Convert another').click();
  await tickBox('Column C').check();
  await button('Convert 1 column').click();
  await sees('The results are in the new column D');

  await button('Undo').click();
  await sees('The conversion was undone.');
  await sees('Last conversion: column A');
  expect([await button('Undo').count(), sheets.activeSheet.lastColumn()]).toEqual([0, 3]);
  await button('Details and undo').click();
  await button('Undo').click();
  await button('Convert 2 columns').waitFor();
  expect([await button('Details and undo').count(), sheets.activeSheet.lastColumn()]).toEqual([0, 2]);
});

const createMistypedSheet = () =>
  spreadsheet([['Item', 'SDTRDJ'], ...[124060, 123366, 124061, 124400, 124062, 124063].map((code) => ['bolt', code])]);

test('a link to a failure selects the original cell, and the failures stay on screen while they are corrected', async () => {
  const sheets = createMistypedSheet();
  const { page, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('Done, but 2 cells failed');
  const selected = page.waitForResponse((response) => response.request().postData().includes('selectCell'));
  await button('B3').click();
  await selected;
  expect(sheets.activeSheet.selection).toEqual([{ top: 3, left: 2, bottom: 3, right: 2 }]);

  await button('Convert corrected rows').click();
  await sees('These cells still cannot be converted.');
  await expectAccessible();

  sheets.activeSheet.paste('B3', [[123365]]);
  await button('Convert corrected rows').click();
  await sees('Done, but 1 cell failed');
  expect(shownDown(sheets, 'C2:C4')).toEqual(['2/29/2024', '12/31/2023', '3/1/2024']);
});

test('a result whose original has changed is named, and can be converted again although nothing fails', async () => {
  const sheets = createMistypedSheet();
  const { sidebar, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('Done, but 2 cells failed');
  sheets.activeSheet.paste('B2', [[124001], [123365], [124061], [124040]]);
  await button('Convert corrected rows').click();
  await sees(/C2.*clear it and choose "Convert corrected rows"/);
  await sees('0 failed');
  await expectAccessible();

  sheets.activeSheet.paste('C2', [['']]);
  await button('Convert corrected rows').click();
  await sidebar.getByRole('alert').waitFor({ state: 'detached' });
  await sees('6 converted');
  expect([shownDown(sheets, 'C2'), await button('Convert corrected rows').count()]).toEqual([['1/1/2024'], 0]);
});

test('corrected rows can be converted after the sidebar was closed, and a result that the user typed is kept', async () => {
  const sheets = createMistypedSheet();
  const { page, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').click();
  await sees('Done, but 2 cells failed');
  sheets.activeSheet.paste('B3', [[123365, 'ask the supplier']]);
  sheets.activeSheet.paste('B5', [[124040]]);

  await page.reload();
  await sees('2 cells failed.');
  await expectAccessible();
  await button('Convert corrected rows').click();
  await sees('5 converted');
  expect(shownDown(sheets, 'C3:C5')).toEqual(['ask the supplier', '3/1/2024', '2/9/2024']);
});

test('a sheet that changed after the preview is read again, and the outcome mentions a number format that could not be set', async () => {
  const sheets = mjdSheet(5);
  sheets.activeSheet.column(2).isTyped = true;
  const { sidebar, sees, button, expectAccessible } = await openSidebar(sheets);
  await button('Convert 1 column').waitFor();
  sheets.activeSheet.paste('B6', [[57533]]);
  await button('Convert 1 column').click();
  await sees(PROBLEMS.columnsChanged);
  await sees('57533');
  await expectAccessible();
  sheets.activeSheet.select('B2');
  await sidebar.getByText(PROBLEMS.columnsChanged).waitFor({ state: 'detached' });
  await button('Convert 1 column').click();
  await sees('5 converted');
  await sees(NOTES.typed);
});

test('a source that changes by itself, and a live formula that shows an error, each get a note that suggests a plain formula', async () => {
  const sheets = spreadsheet([['MJD'], [57533], ['=RANDBETWEEN(57000; 58000)']]);
  const { sidebar, sees, button, writeAs, expectAccessible } = await openSidebar(sheets);
  async function convertTo(output, headline) {
    await writeAs(output);
    await button('Convert 1 column').click();
    await sidebar.getByRole('heading', { name: headline, exact: true }).waitFor();
    return sidebar.getByRole('alert').allTextContents();
  }

  expect(await convertTo('Values', 'Done')).toEqual([NOTES.volatileSource]);
  await button('Undo').click();
  expect(await convertTo('Live formula', 'No cell was converted')).toEqual([NOTES.formulaError('#ERROR!')]);
  await expectAccessible();
  await button('Undo').click();
  expect(await convertTo('Plain formula', 'Done')).toEqual([]);
  await sees('2 converted');
});

test('an error that is caused by several signed-in accounts is explained, and the user can try again', async () => {
  const sheets = spreadsheet([['MJD'], [57533]]);
  const refusing = jest.spyOn(sheets, 'scriptRun').mockImplementation(() => {
    throw new Error('A server error occurred while reading from storage. Error code PERMISSION_DENIED.');
  });
  const { sees, button, expectAccessible } = await openSidebar(sheets);
  await sees(PROBLEMS.severalAccounts);
  await expectAccessible();
  refusing.mockRestore();
  await button('Try again').click();
  await button('Convert 1 column').waitFor();
});

test('a question is answered, and the column is converted and undone by keyboard alone', async () => {
  const sheets = spreadsheet([['Packed'], [24060], [25001]]);
  const { page, frame, sees } = await openSidebar(sheets);
  await sees(/^What date is/);
  const readFocusedText = async () =>
    (await frame()).evaluate(
      "document.hasFocus() ? (document.activeElement.labels?.[0] ?? document.activeElement).textContent : ''",
    );
  async function pressUntil(key, pattern) {
    for (let presses = 0; presses < 30 && !pattern.test(await readFocusedText()); presses++) {
      await page.keyboard.press(key);
    }
    expect(await readFocusedText()).toMatch(pattern);
  }

  await pressUntil('Tab', /^29 Feb 2024/);
  await page.keyboard.press('Space');
  await pressUntil('Tab', /^Convert 1 column$/);
  await page.keyboard.press('Enter');
  await sees('2 converted');
  await (await frame()).waitForFunction("document.activeElement.textContent === 'Done'");
  expect(shownDown(sheets, 'B2')).toEqual(['2/29/2024']);

  await pressUntil('Tab', /^Undo$/);
  await page.keyboard.press('Enter');
  await sees(/^What date is/);
  expect(sheets.activeSheet.lastColumn()).toBe(1);

  await pressUntil('Shift+Tab', /^Columns$/);
  await page.keyboard.press('ArrowRight');
  await pressUntil('Tab', /^Date or Julian value$/);
  await page.keyboard.type('2457533.5');
  await sees('25 May 2016');
});
