// After the user has corrected some source cells, one call converts those rows again and counts the results again.
import { PROBLEMS } from '../../../src/addon/problems';
import { Killed } from '../../../tools/standin/execution';
import {
  ask,
  callsDuring,
  contentsOf,
  convert,
  inSmallSteps,
  shown,
  shownDown,
  spreadsheet,
  stepThrough,
  stopBefore,
  undo,
} from '../../support/sheets';

const ERROR = expect.stringMatching(/^#ERROR: /);
const PLAIN_DAY_OF_2023 = '=IF({0}="";"";IF({0}<366;DATE(2023;1;{0});NA()))';

function convertAgain(sheets) {
  const progress = ask(sheets, 'convertAgain', { jobId: 'job1' });
  return progress.state === 'running' ? stepThrough(sheets) : progress;
}

/** Converts days of 2023 in column A, whose header is in row 1. */
function convertDays(days, options = {}, behaviour = {}) {
  const sheets = spreadsheet([['Day'], ...days.map((day) => [day])], behaviour);
  const { words = ['DOY'], ...jobOptions } = options;
  const progress = convert(sheets, words, { year: 2023, plainFormula: PLAIN_DAY_OF_2023, ...jobOptions });
  return { sheets, sheet: sheets.activeSheet, progress };
}

const listAddresses = ({ groups }) => groups.flatMap(({ cells }) => cells.map(({ address }) => address));

describe.each(['values', 'live', 'plain'])('with the output %s', (output) => {
  test('corrected rows get their dates, the tally follows, and Undo finds no edit', () => {
    const { sheets, sheet, progress } = convertDays([400, 32, '', 500, 600], { output });
    expect(progress.tally).toMatchObject({ converted: 1, blank: 1, failed: 3 });

    sheet.paste('A2', [[1]]);
    sheet.paste('A6', [[365]]);
    const { tally, notes } = convertAgain(sheets);
    expect(shownDown(sheets, 'B2:B6')).toEqual([
      '2023-01-01',
      '2023-02-01',
      '',
      expect.stringMatching(/^#/),
      '2023-12-31',
    ]);
    expect([tally, listAddresses(tally), notes]).toMatchObject([{ converted: 3, blank: 1, failed: 1 }, ['A5'], []]);

    sheet.paste('A5', [[60]]);
    expect(convertAgain(sheets).tally).toEqual({ converted: 4, blank: 1, failed: 0, groups: [] });
    expect(ask(sheets, 'open').job.tally.failed).toBe(0);
    expect([undo(sheets), shownDown(sheets, 'A2:B2')]).toEqual(['undone', ['1', '']]);
  });

  test('rows that were sorted, inserted or deleted after the job are converted in their new places', () => {
    const { sheets, sheet } = convertDays([1, 400, 32, 500, 2], { output });
    if (output !== 'live') sheet.sortDescending(sheet.area('A2:B6'), 1);
    sheet.deleteRows(shownDown(sheets, 'A1:A6').indexOf('500') + 1, 1);
    sheet.insertRowsBefore(1, 2);
    const row = shownDown(sheets, 'A1:A8').indexOf('400') + 1;
    sheet.paste(`A${row}`, [[60]]);
    expect(convertAgain(sheets).tally).toMatchObject({ converted: 4, failed: 0 });
    expect(shownDown(sheets, `B${row}`)).toEqual(['2023-03-01']);
  });

  test('a corrected row of a selected part is converted, and the job does not undo itself', () => {
    const { sheets, sheet } = convertDays([1, 400, 32, 2], { output, rows: [3, 4], isPart: true });
    sheet.paste('A3', [[60]]);
    expect(convertAgain(sheets).tally).toMatchObject({ converted: 2, blank: 0, failed: 0 });
    expect([shownDown(sheets, 'B2:B5'), undo(sheets)]).toEqual([['', '2023-03-01', '2023-02-01', ''], 'undone']);
  });

  test('nothing changes if nothing was corrected', () => {
    const { sheets, sheet, progress } = convertDays(['', 1, 400], { output });
    const before = contentsOf(sheet.columns);
    const calls = callsDuring(sheets, () => expect(convertAgain(sheets)).toEqual(progress));
    expect([contentsOf(sheet.columns), calls.filter((name) => name.startsWith('Range.set'))]).toEqual([before, []]);
  });

  test.each([1, 2])('the job ends without harm if column %i has been deleted', (position) => {
    const { sheets, sheet } = convertDays([1, 400], { output });
    sheet.deleteColumn(position);
    const before = contentsOf(sheet.columns);
    expect([convertAgain(sheets).state, contentsOf(sheet.columns)]).toEqual(['done', before]);
  });
});

test.each([
  ['a date', '2020-02-02', '2020-02-02'],
  ['a note', 'ask Kim', 'ask Kim'],
  ['a formula that shows an error', '=NA()', '#N/A'],
  ['text that looks like our error', "'#ERROR: ask Kim", '#ERROR: ask Kim'],
])('%s that the user typed over an error is not overwritten, and Undo still asks', (_, typed, text) => {
  const { sheets, sheet } = convertDays([400, 500]);
  sheet.paste('A2', [[1, typed], [2]]);
  expect(convertAgain(sheets).tally.converted).toBe(1);
  expect([shownDown(sheets, 'B2:B3'), undo(sheets)]).toEqual([[text, '2023-01-02'], 'edited']);
});

test('an error text that the user has edited is reported, and is replaced once they delete it', () => {
  const { sheets, sheet } = convertDays([1, 400, 3]);
  sheet.paste('A3', [[2, `'${shownDown(sheets, 'B3')[0]} Ask Kim.`]]);
  expect(convertAgain(sheets).tally.groups).toMatchObject([{ cause: 'Old error in the new column', count: 1 }]);
  sheet.paste('B3', [['']]);
  expect([convertAgain(sheets).tally.failed, shownDown(sheets, 'B3')]).toEqual([0, ['2023-01-02']]);
});

test('an error text that the user edits while a retry is interrupted is kept, and Undo asks about it', () => {
  const { sheets, sheet } = convertDays([400, 500]);
  sheet.paste('A2', [[1], [2]]);
  stopBefore(sheets, 'Range.setValues', () => convertAgain(sheets));
  sheet.paste('B2', [["'#ERROR: ask Kim"]]);
  stepThrough(sheets);
  expect([shownDown(sheets, 'B2:B3'), undo(sheets)]).toEqual([['#ERROR: ask Kim', '2023-01-02'], 'edited']);
});

test('a row whose error text was deleted is converted even if it is the last one', () => {
  const { sheets, sheet } = convertDays([1, 400]);
  sheet.paste('A3', [[2, '']]);
  expect([convertAgain(sheets).tally.converted, shownDown(sheets, 'B3')]).toEqual([2, ['2023-01-02']]);
});

test('a total and a second table get no results, even if the user has typed a note beside them', () => {
  const { sheets, sheet } = convertDays([1, 400, 99, '', 'Day', 5, 6], { rows: [2, 3] });
  sheet.paste('A3', [[2]]);
  sheet.paste('B8', [['mine']]);
  expect(convertAgain(sheets)).toMatchObject({ tally: { converted: 2, blank: 0, failed: 0 }, notes: [] });
  expect(shownDown(sheets, 'B3:B8')).toEqual(['2023-01-02', '', '', '', '', 'mine']);
});

test.each([
  ['a selected part has moved down', { rows: [2, 4], isPart: true }, (sheet) => sheet.insertRowsBefore(1, 2)],
  ['a sort has put the header among the data', {}, (sheet) => sheet.sortDescending(sheet.area('A1:C4'), 3)],
])('a corrected row is found after %s', (_, options, change) => {
  const { sheets, sheet } = convertDays([1, 2, 400], options);
  sheet.paste('C1', [[2], [1], [3], [4]]);
  change(sheet);
  const row = shownDown(sheets, 'A1:A6').indexOf('400') + 1;
  sheet.paste(`A${row}`, [[3]]);
  expect(convertAgain(sheets).tally).toMatchObject({ converted: 3, failed: 0 });
  expect([shownDown(sheets, `B${row}`), undo(sheets)]).toEqual([['2023-01-03'], 'undone']);
});

test('a good result whose source has changed is left as it is, and a note names it', () => {
  const { sheets, sheet } = convertDays([1, 400]);
  sheet.paste('A2', [[5], [2]]);
  expect(convertAgain(sheets)).toMatchObject({
    tally: { converted: 1, failed: 0 },
    notes: [expect.stringMatching(/^Cell B2 no longer matches .* clear it and choose "Convert corrected rows"/)],
    canConvertAgain: true,
  });
  expect([shownDown(sheets, 'B2:B3'), undo(sheets)]).toEqual([['2023-01-01', '2023-01-02'], 'undone']);
});

test.each([
  ['is updated', 5, '2023-01-05', { converted: 2, failed: 0 }],
  ['counts as failed if its new source is wrong', 500, '', { converted: 1, failed: 1 }],
])('an outdated result that the user clears %s', (_, day, text, tally) => {
  const { sheets, sheet } = convertDays([1, 400]);
  sheet.paste('A2', [[day], [2]]);
  convertAgain(sheets);
  sheet.paste('B2', [['']]);
  expect(convertAgain(sheets)).toMatchObject({ tally, notes: [], canConvertAgain: tally.failed > 0 });
  expect(shownDown(sheets, 'B2:B3')).toEqual([text, '2023-01-02']);
});

test('the note names the first ten outdated results by their present column, and counts the others', () => {
  const { sheets, sheet } = convertDays([...Array(12).fill(1), 400]);
  sheet.paste('A2', Array(13).fill([2]));
  convertAgain(sheets);
  sheet.insertColumnAfter(0);
  expect(ask(sheets, 'open').job.notes).toEqual([expect.stringMatching(/^Cells C2, C3, .* C11 and 2 more no longer/)]);
});

test('an outdated month and day are named and can be updated, although the year is still right', () => {
  const { sheets, sheet } = convertDays([1, 400], { words: ['DOY', 'parts'] });
  sheet.paste('A2', [[33], [2]]);
  expect(convertAgain(sheets).notes).toEqual([expect.stringMatching(/^Cells C2, D2 no longer/)]);
  sheet.paste('C2', [['', '']]);
  expect([convertAgain(sheets).notes, shown(sheets, 'B2:D2')]).toEqual([[], [['2023', '2', '2']]]);
});

test('a plain formula that the user has replaced is named, with no offer to update it', () => {
  const { sheets, sheet } = convertDays([1, 400], { output: 'plain' });
  sheet.paste('A2', [[1, 'mine'], [2]]);
  expect(convertAgain(sheets)).toMatchObject({
    notes: [expect.stringMatching(/^Cell B2 .* is not counted\.$/)],
    canConvertAgain: false,
  });
});

test('a source that is wrong in a new way gets the new message, and a cleared source gets an empty cell', () => {
  const { sheets, sheet } = convertDays([400, 500, '=NA()', 1]);
  sheet.paste('A2', [['soon'], [''], [2]]);
  expect(convertAgain(sheets).tally).toMatchObject({ converted: 2, blank: 1, failed: 1 });
  expect(shownDown(sheets, 'B2:B4')).toEqual([expect.stringContaining('"soon"'), '', '2023-01-02']);
  expect(undo(sheets)).toBe('undone');
});

test('a renamed header is neither overwritten nor counted', () => {
  const { sheets, sheet } = convertDays([400]);
  sheet.paste('A1', [['Day', 'Packed'], [1]]);
  expect(convertAgain(sheets)).toMatchObject({ tally: { converted: 1, failed: 0 }, notes: [] });
  expect(shownDown(sheets, 'B1:B2')).toEqual(['Packed', '2023-01-01']);
});

test('a corrected row that has a time of day makes the column show times', () => {
  const { sheets, sheet } = convertDays([1, 400]);
  sheet.paste('A3', [[2.25]]);
  convertAgain(sheets);
  expect([shownDown(sheets, 'B3'), undo(sheets)]).toEqual([['2023-01-02 06:00:00'], 'undone']);
});

test('a validation rule that the user has added stays when the column gets a finer format', () => {
  const { sheets, sheet } = convertDays([1, 400]);
  const acceptsAnything = () => true;
  sheet.column(2).accepts = acceptsAnything;
  sheet.paste('A3', [[2.25]]);
  convertAgain(sheets);
  expect([shownDown(sheets, 'B3'), sheet.column(2).accepts]).toEqual([['2023-01-02 06:00:00'], acceptsAnything]);
});

test.each(['values', 'live'])('all six parts of a corrected row are filled, with the output %s', (output) => {
  const { sheets, sheet } = convertDays([1, 400], { output, words: ['DOY', 'parts'] });
  sheet.paste('A3', [[32]]);
  expect(convertAgain(sheets).tally).toMatchObject({ converted: 2, failed: 0 });
  expect([shown(sheets, 'B3:G3'), undo(sheets)]).toEqual([[['2023', '2', '1', '0', '0', '0']], 'undone']);
});

test('columns without failures are not read again, and keep their counts', () => {
  const sheets = spreadsheet([
    ['Start', 'End'],
    [1, 400],
    [2, 3],
  ]);
  sheets.activeSheet.select('A:B');
  convert(sheets, ['DOY'], { year: 2023 });
  sheets.activeSheet.paste('C2', [[4]]);
  const addresses = [];
  sheets.observe = ({ name, args }) => name === 'Sheet.getRange' && addresses.push(args[0]);
  expect(convertAgain(sheets).tally).toMatchObject({ converted: 4, failed: 0 });
  expect([...new Set(addresses.map((address) => address[0]))]).toEqual(['D']);
});

test('hundreds of different errors in scattered rows are all replaced, over several calls', () => {
  const days = Array.from({ length: 300 }, (_, index) => (index % 2 ? 1 : 400 + index));
  const { sheets, sheet } = convertDays(days);
  sheet.paste('A2', Array(300).fill([1]));
  expect(ask(inSmallSteps(sheets), 'convertAgain', { jobId: 'job1' }).state).toBe('running');
  expect(stepThrough(sheets).tally).toMatchObject({ converted: 300, failed: 0 });
  expect([new Set(shownDown(sheets, 'B2:B301')), undo(sheets)]).toEqual([new Set(['2023-01-01']), 'undone']);
});

test.each(['skipHiddenRows', 'loseHiddenRows', 'refused'])(
  'under a filter where writes are "%s", no row gets a wrong date, and it continues without the filter',
  (writesUnderFilter) => {
    const { sheets, sheet } = convertDays([400, 500, 600, 4], {}, { writesUnderFilter });
    sheet.paste('A2', [[1], [2], [3]]);
    sheet.filteredRows.add(2);
    expect(() => convertAgain(sheets)).toThrow(PROBLEMS.misplaced);
    expect(shownDown(sheets, 'B2:B5').filter((text) => /^\d/.test(text))).toEqual(['2023-01-04']);

    sheet.filteredRows.clear();
    expect(stepThrough(sheets).tally).toMatchObject({ converted: 4, failed: 0 });
    expect([shownDown(sheets, 'B2:B4'), undo(sheets)]).toEqual([['2023-01-01', '2023-01-02', '2023-01-03'], 'undone']);
  },
);

test.each([
  ['types in the cell', (sheet) => sheet.paste('B2', [['mine']]), ['mine', '2023-02-01']],
  ['sorts the rows', (sheet) => sheet.sortDescending(sheet.area('A2:B3'), 1), ['2023-02-01', '2023-01-01']],
])('nothing is lost if someone %s after the rows were chosen', (_, change, expected) => {
  const { sheets, sheet } = convertDays([400, 32]);
  sheet.paste('A2', [[1]]);
  sheets.observe = ({ name }) => {
    if (name !== 'Properties.setProperties') return;
    sheets.observe = undefined;
    change(sheet);
  };
  convertAgain(sheets);
  expect(shownDown(sheets, 'B2:B3')).toEqual(expected);
});

test.each([
  ['an error', Error],
  ['the end of the script', Killed],
])('it can be continued, and undone without a question, after %s at each service call in turn', (_, Fault) => {
  function correctedSheet() {
    const { sheets, sheet } = convertDays([400, 32, 500, 600, 700], {}, { zone: 'GMT' });
    sheet.paste('A2', [[1], [32], [3], [800]]);
    return sheets;
  }

  const clean = correctedSheet();
  const callCount = callsDuring(clean, () => convertAgain(clean)).length;
  let caseCount = 0;
  for (let nth = 1; nth <= callCount; nth++) {
    for (const isContinued of [true, false]) {
      const sheets = correctedSheet();
      let callsSoFar = 0;
      sheets.observe = ({ authority }, when) => {
        if (when === 'after' && authority === 'full' && ++callsSoFar === nth) throw new Fault('Service timed out.');
      };
      expect(() => convertAgain(sheets)).toThrow(/timed out|did not answer/);
      sheets.observe = undefined;
      if (isContinued) {
        expect([nth, convertAgain(sheets).tally]).toMatchObject([nth, { converted: 3, failed: 2 }]);
        const expected = ['2023-01-01', '2023-02-01', '2023-01-03', expect.stringContaining('800'), ERROR];
        expect([nth, shownDown(sheets, 'B2:B6')]).toEqual([nth, expected]);
      }
      expect([nth, undo(sheets)]).toEqual([nth, 'undone']);
      caseCount++;
    }
  }
  expect([callCount > 30, caseCount]).toEqual([true, callCount * 2]);
});

test('a job that no longer exists is reported', () => {
  expect(() => convertAgain(spreadsheet())).toThrow(PROBLEMS.jobGone);
});
