// Sources that are never the same in two readings: images, and cells that change by themselves.
import { NOTES, PROBLEMS } from '../../../src/addon/problems';
import { numbersFrom } from '../../../tools/standin/model/area';
import {
  LONG,
  ask,
  contentsOf,
  convert,
  inSmallSteps,
  buildJobRequest,
  request,
  runJob,
  shownDown,
  spreadsheet,
  stepThrough,
  undo,
} from '../../support/sheets';

function putImage(column) {
  column.put(3, { value: '' });
  column.images[3] = true;
}

function putInvalidDate(column) {
  column.put(3, { value: 1e12 });
  column.formats[3] = 'yyyy-mm-dd';
}

describe.each([
  ['an image', putImage],
  ['a date that no Date can hold', putInvalidDate],
])('%s', (_, putBadCell) => {
  test.each([
    ['the value', 1],
    ['the year', 2],
  ])('as %s makes only its own row fail', (_, position) => {
    const sheets = spreadsheet([
      ['Day', 'Year'],
      [146, 2016],
      [5, 2016],
      [1, 2000],
    ]);
    putBadCell(sheets.activeSheet.column(position));
    const { tally } = convert(sheets, ['DOY'], { sources: { value: 1, year: 2 } });
    expect(shownDown(sheets, 'B2:B4')).toEqual(['2016-05-25', expect.stringContaining('an image'), '2000-01-01']);
    expect([tally.converted, tally.failed, undo(sheets)]).toEqual([2, 1, 'undone']);
  });
});

test.each(['live', 'plain'])('an image is named as the cause, although a %s formula treats it as a blank', (output) => {
  const sheets = spreadsheet([['MJD'], [57533], [], [51544]]);
  sheets.activeSheet.column(1).images[3] = true;
  expect(convert(sheets, ['MJD'], { output }).tally).toMatchObject({
    converted: 2,
    groups: [{ count: 1, message: expect.stringContaining('an image') }],
  });
});

test('an image that someone puts in the new column is not overwritten', () => {
  const sheets = inSmallSteps(spreadsheet(Array(LONG).fill([57533])));
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD']));
  sheets.activeSheet.column(2).images[60] = true;
  expect(() => stepThrough(sheets)).toThrow(PROBLEMS.inTheWay('B60'));
  expect([sheets.activeSheet.column(2).images[60], undo(sheets)]).toEqual([true, 'edited']);
});

// Each gives a Modified Julian Date from 50,000 to 60,000, in column B. MJD 15018 is serial 0.
const VOLATILE_SOURCES = {
  RANDBETWEEN: (count) => Array(count).fill(['', '=RANDBETWEEN(50000; 60000)']),
  'a reference to it': (count) => numbersFrom(2, count + 1).map((row) => ['=RANDBETWEEN(0; 9999)', `=A${row}+50000`]),
  'a spill that depends on it': (count) => [['', `=ARRAYFORMULA(A2:A${count + 1}+50000+RANDBETWEEN(0; 9999))`]],
  'one such cell among typed ones': (count) => [...Array(count - 1).fill(['', 57533]), ['', '=50000+10000*RAND()']],
};

function createVolatileSheet(kind, count, volatileCells) {
  const sheets = inSmallSteps(spreadsheet([['', 'MJD'], ...VOLATILE_SOURCES[kind](count)], { volatileCells }));
  sheets.activeSheet.select('B2');
  return sheets;
}

const areDates = (sheets, first, last) =>
  numbersFrom(first, last).every(
    (row) => Math.abs(Number(sheets.calculated().column(3).valueAt(row)) + 15_018 - 55_000) <= 5000,
  );

describe.each(['onlyAtChanges', 'atEachCall', 'atEachReading'])(
  'when Sheets recalculates volatile cells %s',
  (volatileCells) => {
    describe.each(Object.keys(VOLATILE_SOURCES))('a source of %s', (kind) => {
      test.each([
        [3, 'values', [NOTES.volatileSource]],
        [LONG, 'values', [NOTES.volatileSource]],
        [3, 'plain', []],
        [LONG, 'plain', []],
      ])('in %i rows is converted to %s', (count, output, notes) => {
        const sheets = createVolatileSheet(kind, count, volatileCells);
        const before = contentsOf(sheets.activeSheet.columns);
        expect(convert(sheets, ['MJD'], { output })).toMatchObject({ notes, tally: { converted: count, failed: 0 } });
        expect(areDates(sheets, 2, count + 1)).toBe(true);
        expect([undo(sheets), contentsOf(sheets.activeSheet.columns)]).toEqual(['undone', before]);
      });
    });

    test.each([
      ['blanks', '=IF(RAND()<1/3; ""; 57533)', 'values'],
      ['blanks', '=IF(RAND()<1/3; ""; 57533)', 'plain'],
      ['errors', '=57533+0/RANDBETWEEN(0; 2)', 'values'],
      ['words', '=IF(RAND()<1/2; "MJD 57533"; "57533")', 'values'],
    ])('a source with %s that come and go (%s) is converted to %s', (_, formula, output) => {
      const sheets = spreadsheet([['MJD'], [57533], ...Array(40).fill([formula]), [57533]], { volatileCells });
      const job = buildJobRequest(sheets, ['MJD'], { output });
      sheets.activeSheet.paste('D1', [['']]);
      expect(runJob(sheets, job).state).toBe('done');
      const dates = shownDown(sheets, 'B2:B43').filter((text) => /^\d/.test(text));
      expect([new Set(dates), undo(sheets)]).toEqual([new Set(['2016-05-25']), 'undone']);
    });

    test('a selected part of such a column is converted', () => {
      const sheets = createVolatileSheet('RANDBETWEEN', 6, volatileCells);
      expect(convert(sheets, ['MJD'], { rows: [3, 5], isPart: true }).tally.converted).toBe(3);
      expect(areDates(sheets, 3, 5)).toBe(true);
    });

    test('NOW() is converted, with the note, even if its code stays the same', () => {
      const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2024, 1, 29, 17));
      const sheets = spreadsheet([['Seen'], ['=NOW()']], { volatileCells });
      const { notes } = convert(sheets, ['YYYYDDD'], { direction: 'toJulian' });
      clock.mockRestore();
      expect([shownDown(sheets, 'B2'), notes]).toEqual([['2024060'], [NOTES.volatileSource]]);
    });

    test('NOW() above the header does not count as a change of the data', () => {
      const sheets = spreadsheet([['=NOW()'], ['MJD'], [57533]], { volatileCells });
      expect(convert(sheets, ['MJD'], { headerRow: 2 })).toMatchObject({ notes: [], tally: { converted: 1 } });
    });

    test('the failures that are counted are those that were written', () => {
      const sheets = inSmallSteps(
        spreadsheet([['Day'], ...Array(LONG).fill(['=RANDBETWEEN(300; 430)'])], { volatileCells }),
      );
      const { tally } = convert(sheets, ['DOY'], { year: 2023 });
      const failed = shownDown(sheets, `B2:B${LONG + 1}`).filter((text) => text.startsWith('#ERROR')).length;
      expect([failed > 10, tally.failed, tally.converted]).toEqual([true, failed, LONG - failed]);
    });
  },
);

test('a change to a typed cell is still noticed in a column that also has a volatile cell', () => {
  const sheets = createVolatileSheet('one such cell among typed ones', LONG, 'onlyAtChanges');
  let progress = ask(sheets, 'start', buildJobRequest(sheets, ['MJD']));
  while (!(progress.notes.length > 0 && progress.rowsDone > 0)) progress = ask(sheets, 'step', { jobId: 'job1' });
  expect(progress.state).toBe('running');
  sheets.activeSheet.paste('B2', [[51544]]);
  stepThrough(sheets);
  expect(shownDown(sheets, 'C2')[0]).toMatch(/^2000-01-01/);
});

test('ordinary formulas that are sorted during a write are not mistaken for volatile ones', () => {
  const sheets = spreadsheet([['Id', 'MJD'], ...[2, 3].map((row) => [row, `=A${row}+57531`])]);
  const sheet = sheets.activeSheet;
  sheet.select('B2');
  const job = buildJobRequest(sheets, ['MJD']);
  sheets.observe = ({ name }) => name === 'Range.setValues' && sheet.sortDescending(sheet.area('A2:C3'), 1);
  expect([runJob(sheets, job).notes, shownDown(sheets, 'C2:C3')]).toEqual([[], ['2016-05-26', '2016-05-25']]);
});

test('a change in a selected part is noticed even if the column has a formula elsewhere', () => {
  const days = numbersFrom(1, LONG).map((day) => [57_000 + day]);
  const sheets = inSmallSteps(spreadsheet([['MJD'], ...days, [`=SUM(A2:A${LONG + 1})`]]));
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD'], { rows: [3, 60], isPart: true }));
  sheets.activeSheet.deleteRows(50, 2);
  expect(() => stepThrough(sheets)).toThrow(PROBLEMS.partChanged);
});

test.each(['=51544', '=RAND()'])("another column of formulas (%s) in the source's place is not converted", (other) => {
  const sheets = spreadsheet([
    ['MJD', 'Price'],
    ['=57533', other],
  ]);
  const job = buildJobRequest(sheets, ['MJD']);
  sheets.activeSheet.moveColumn(2, 1);
  sheets.activeSheet.select('A1');
  expect(request(sheets, 'start', job).problem.message).toBe(PROBLEMS.columnsChanged);
});
