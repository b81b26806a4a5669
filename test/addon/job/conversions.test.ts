// With each window, the page is told which columns are results of earlier jobs, and where they came from.
import { PROTECTED_MESSAGE } from '../../../tools/standin/services/range-cells';
import {
  ask,
  buildJobRequest,
  callsDuring,
  convert,
  describeCachedRange,
  markerCount,
  shownDown,
  spreadsheet,
  stopBefore,
  undo,
} from '../../support/sheets';

const getConversions = (sheets) => ask(sheets, 'getSnapshot', {}).conversions;

/** Lists each conversion as its source columns, its result columns and its format. */
const listPositions = (sheets) =>
  getConversions(sheets).map(({ sourceColumns, resultColumns, recipe }) => [
    sourceColumns,
    resultColumns,
    recipe.words[0],
  ]);

function convertColumn(sheets, address, words, options = {}) {
  sheets.activeSheet.select(address);
  return convert(sheets, words, options);
}

function createSheet() {
  return spreadsheet([
    ['Start', 'Note', 'End'],
    [57533, 'a', 57534],
    [51544, 'b', 51545],
  ]);
}

test.each(['values', 'live', 'plain'])('a conversion to %s is listed with its columns, rows and recipe', (output) => {
  const sheets = createSheet();
  expect(getConversions(sheets)).toEqual([]);
  convertColumn(sheets, 'C2', ['MJD'], { output });
  expect(getConversions(sheets)).toEqual([
    {
      sourceColumns: [3],
      resultColumns: [4],
      recipe: { direction: 'toDate', words: ['MJD'], roles: ['value'] },
      rows: { first: 2, last: 3 },
      isPart: false,
    },
  ]);
});

test('a poll that brings no window brings no conversions', () => {
  const sheets = createSheet();
  convert(sheets, ['MJD']);
  const cached = describeCachedRange(ask(sheets, 'getSnapshot', {}), { first: 1, last: 3 });
  expect(ask(sheets, 'getSnapshot', { cached })).not.toHaveProperty('conversions');
});

test('later jobs move the columns of earlier ones, and the newest is listed first', () => {
  const sheets = createSheet();
  convertColumn(sheets, 'C2', ['MJD'], { jobId: 'a' });
  convertColumn(sheets, 'A2', ['MJD'], { jobId: 'b' });
  convertColumn(sheets, 'A2', ['SAS'], { jobId: 'c' });
  expect(listPositions(sheets)).toEqual([
    [[1], [2], 'SAS'],
    [[1], [3], 'MJD'],
    [[5], [6], 'MJD'],
  ]);
});

test.each([
  ['a column is inserted before both', (sheet) => sheet.insertColumnAfter(0), [[[2], [3], 'MJD']]],
  ['a column is inserted between them', (sheet) => sheet.insertColumnAfter(1), [[[1], [3], 'MJD']]],
  ['the result is moved', (sheet) => sheet.moveColumn(2, 4), [[[1], [4], 'MJD']]],
  ['the header of the result is renamed', (sheet) => sheet.paste('B1', [['Day']]), [[[1], [2], 'MJD']]],
  ['the header of the source is renamed', (sheet) => sheet.paste('A1', [['From']]), [[[1], [2], 'MJD']]],
  ['both headers are copied elsewhere', (sheet) => sheet.paste('F1', [['Start', 'Start (date)']]), [[[1], [2], 'MJD']]],
  ['rows are inserted above', (sheet) => sheet.insertRowsBefore(1, 2), [[[1], [2], 'MJD']]],
  ['the source is deleted', (sheet) => sheet.deleteColumn(1), [[[], [1], 'MJD']]],
  ['the result is deleted', (sheet) => sheet.deleteColumn(2), []],
  ['the cells of the result are cleared', (sheet) => sheet.paste('B1', [[''], [''], ['']]), []],
])('the list is right after %s', (_, change, expected) => {
  const sheets = createSheet();
  convertColumn(sheets, 'A2', ['MJD']);
  change(sheets.activeSheet);
  expect(listPositions(sheets)).toEqual(expected);
});

test('a conversion that was undone is not listed', () => {
  const sheets = createSheet();
  convert(sheets, ['MJD']);
  undo(sheets);
  expect(getConversions(sheets)).toEqual([]);
});

test('a deleted result is not confused with a later one that has the same header', () => {
  const sheets = createSheet();
  convertColumn(sheets, 'A2', ['MJD'], { jobId: 'a' });
  sheets.activeSheet.deleteColumn(2);
  convertColumn(sheets, 'A2', ['SAS'], { jobId: 'b' });
  expect(listPositions(sheets)).toEqual([[[1], [2], 'SAS']]);
});

test('only the conversions of the active sheet are listed', () => {
  const sheets = createSheet();
  convert(sheets, ['MJD']);
  sheets.addSheet('Other').paste('A1', [['Start', 'Start (date)']]);
  expect(getConversions(sheets)).toEqual([]);
});

test.each([
  ['a table without headers', [[57533]], ['MJD'], {}, { sourceColumns: [1], resultColumns: [2] }],
  ['six parts', [['MJD'], [57533]], ['MJD', 'parts'], {}, { sourceColumns: [1], resultColumns: [2, 3, 4, 5, 6, 7] }],
  [
    'a day with its year',
    [
      ['Day', 'Year'],
      [146, 2016],
    ],
    ['DOY'],
    { sources: { value: 1, year: 2 } },
    { sourceColumns: [1, 3], resultColumns: [2] },
  ],
  [
    'some selected rows',
    [['MJD'], [1], [2], [3]],
    ['MJD'],
    { rows: [3, 4], isPart: true },
    { rows: { first: 3, last: 4 }, isPart: true },
  ],
])('the conversion of %s is listed once', (_, rows, words, options, expected) => {
  const sheets = spreadsheet(rows);
  convert(sheets, words, options);
  expect(getConversions(sheets)).toMatchObject([expected]);
});

test('a conversion is still listed after forty later jobs, and listing them all takes few service calls', () => {
  const sheets = spreadsheet([Array.from({ length: 41 }, (_, index) => `Day ${index}`), Array(41).fill(57533)]);
  for (let column = 41; column >= 1; column--)
    convert(sheets, ['MJD'], { jobId: `job${column}`, sources: { value: column } });
  const expected = Array.from({ length: 41 }, (_, index) => [[2 * index + 1], [2 * index + 2], 'MJD']);
  expect(listPositions(sheets)).toEqual(expected);
  expect(callsDuring(sheets, () => getConversions(sheets)).length).toBeLessThanOrEqual(30);
});

test('an old job whose column was deleted is forgotten, with its markers', () => {
  const sheets = createSheet();
  convertColumn(sheets, 'C2', ['MJD'], { jobId: 'old' });
  sheets.activeSheet.deleteColumn(4);
  for (const jobId of ['a', 'b', 'c']) convertColumn(sheets, 'A2', ['MJD'], { jobId });
  expect(getConversions(sheets)).toHaveLength(3);
  expect([...sheets.documentProperties.keys()].filter((key) => key.includes('old'))).toEqual([]);
  expect(markerCount(sheets.activeSheet)).toBe(9);
});

describe('a job of two columns that is stopped and left as it is', () => {
  function stopBeforeWriting() {
    const sheets = createSheet();
    sheets.activeSheet.select('A:A', 'C:C');
    const job = buildJobRequest(sheets, ['MJD']);
    stopBefore(sheets, 'Range.setNumberFormat', () => ask(sheets, 'start', job));
    return sheets;
  }

  test('is forgotten if it had finished no column', () => {
    const sheets = stopBeforeWriting();
    ask(sheets, 'keep', { jobId: 'job1' });
    expect([getConversions(sheets), sheets.documentProperties.size, markerCount(sheets.activeSheet)]).toEqual([
      [],
      0,
      0,
    ]);
  });

  test('is forgotten even if its markers are on columns that have since been protected', () => {
    const sheets = stopBeforeWriting();
    sheets.observe = ({ name }) => {
      if (name === 'DeveloperMetadata.remove') throw new Error(PROTECTED_MESSAGE);
    };
    ask(sheets, 'keep', { jobId: 'job1' });
    expect([markerCount(sheets.activeSheet) > 0, ask(sheets, 'open').job]).toEqual([true, undefined]);
  });

  test('still lists the column that it had finished, and does not block another job', () => {
    const sheets = stopBeforeWriting();
    sheets.observe = ({ name, args }) => {
      if (name === 'Sheet.getRange' && args[0] === 'E:E') throw new Error('Service Spreadsheets timed out.');
    };
    expect(() => ask(sheets, 'step', { jobId: 'job1' })).toThrow('did not answer');
    sheets.observe = undefined;
    ask(sheets, 'keep', { jobId: 'job1' });
    expect([listPositions(sheets), ask(sheets, 'open').job]).toEqual([[[[1], [2], 'MJD']], undefined]);

    convertColumn(sheets, 'D2', ['MJD'], { jobId: 'job2' });
    expect(shownDown(sheets, 'E2')).toEqual(['2016-05-26']);
  });
});
