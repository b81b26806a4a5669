// A live formula is read back, because Sheets may show something other than its results.
import { NOTES } from '../../../src/addon/problems';
import { readTable } from '../../../src/table';
import {
  ask,
  buildJobRequest,
  stepThrough,
  contentsOf,
  convert,
  shownDown,
  spreadsheet,
  undo,
} from '../../support/sheets';
import { TODAY } from '../../support/tables';

const LIVE = { output: 'live' };

describe.each([
  ['a function that Sheets does not know', [57533], { customFunctions: 'unknown' }, '#NAME?', NOTES.unknownFunction],
  ['a source that holds RANDBETWEEN', ['=RANDBETWEEN(50000; 60000)'], {}, '#ERROR!', NOTES.formulaError('#ERROR!')],
  [
    'such a source, where it loads for ever',
    ['=50000+RAND()'],
    { volatileArgument: 'loadsForEver' },
    'Loading...',
    NOTES.formulaError('Loading...'),
  ],
  ['a source that depends on NOW', ['=N(B3)+15018', '=NOW()'], {}, '#ERROR!', NOTES.formulaError('#ERROR!')],
])('with %s', (_, lastRow, behaviour, error, note) => {
  const createSheet = () => spreadsheet([['MJD'], [51544], lastRow], behaviour);

  test.each([[['MJD']], [['MJD', 'parts']]])(
    'a job with the options %j says what happened, also after reopening, and can be undone',
    (words) => {
      const sheets = createSheet();
      const before = contentsOf(sheets.activeSheet.columns);
      const progress = convert(sheets, words, LIVE);
      expect(shownDown(sheets, 'B2:B3')).toEqual([error, '']);
      expect(progress).toMatchObject({ state: 'done', notes: [note], tally: { converted: 0, failed: 2 } });
      expect(ask(sheets, 'open').job).toEqual(progress);
      expect([undo(sheets), contentsOf(sheets.activeSheet.columns)]).toEqual(['undone', before]);
    },
  );

  test.each([
    ['an entry under the formula', 'B3', 'mine'],
    ['another formula', 'B2', '=GREGORIANDATE(A2:A; "JD")'],
  ])('Undo still asks after %s', (_, address, entry) => {
    const sheets = createSheet();
    convert(sheets, ['MJD'], LIVE);
    sheets.activeSheet.paste(address, [[entry]]);
    expect(undo(sheets)).toBe('edited');
  });
});

test.each([
  [[57533], { customFunctions: 'loading' }],
  [['=N(B3)+15018', '=NOW()'], { volatileArgument: 'loadsForEver' }],
])('a formula over %j that is still loading gets a note, and can be undone', (lastRow, behaviour) => {
  const sheets = spreadsheet([['MJD'], [51544], lastRow], behaviour);
  expect(convert(sheets, ['MJD'], LIVE)).toMatchObject({ notes: [NOTES.loading], tally: { converted: 2, failed: 0 } });
  expect(undo(sheets)).toBe('undone');
});

describe.each(['Loading...', '#N/A', '#ERROR!', ''])('where a formula that is loading reads as "%s"', (loadingCell) => {
  const ROWS = [['MJD'], [''], [51544], ['soon']];

  test.each([1, 3, 6])(
    'one that loads for %i calls is read again, and its real results are counted',
    (loadingCalls) => {
      const sheets = spreadsheet(ROWS, { loadingCell, loadingCalls });
      const first = ask(sheets, 'start', buildJobRequest(sheets, ['MJD'], LIVE));
      expect(first).toMatchObject({ state: 'running', notes: [NOTES.waiting], tally: { failed: 0 } });
      expect(stepThrough(sheets)).toMatchObject({ notes: [], tally: { converted: 1, blank: 1, failed: 1 } });
      expect(undo(sheets)).toBe('undone');
    },
  );

  test('one that never loads is given the 30 seconds that Google allows, and can be undone', () => {
    const sheets = spreadsheet(ROWS, { loadingCell, customFunctions: 'loading' });
    let sleptMs = 0;
    sheets.observe = ({ name, args }, when) => {
      if (name === 'Utilities.sleep' && when === 'before') sleptMs += args[0];
    };
    const note = loadingCell.startsWith('#') ? NOTES.formulaError(loadingCell) : NOTES.loading;
    expect(convert(sheets, ['MJD'], LIVE).notes).toEqual([note]);
    expect([sleptMs > 30_000, sleptMs < 40_000, undo(sheets)]).toEqual([true, true, 'undone']);
  });

  test('the job can be undone while it waits', () => {
    const sheets = spreadsheet(ROWS, { loadingCell, loadingCalls: 5 });
    expect(ask(sheets, 'start', buildJobRequest(sheets, ['MJD'], LIVE)).state).toBe('running');
    expect(undo(sheets)).toBe('undone');
  });

  test('the formulas of several columns are all written before the job waits', () => {
    const sheets = spreadsheet([Array(3).fill(57533)], { loadingCell, loadingCalls: 1 });
    sheets.activeSheet.select('A:C');
    ask(sheets, 'start', buildJobRequest(sheets, ['MJD'], LIVE));
    expect(ask(sheets, 'step', { jobId: 'job1' })).toMatchObject({ state: 'done', tally: { converted: 3 } });
  });

  test('converting again waits for the corrected results', () => {
    const sheets = spreadsheet(ROWS, { loadingCell, loadingCalls: 2 });
    convert(sheets, ['MJD'], LIVE);
    sheets.activeSheet.paste('A4', [[57533]]);
    expect(ask(sheets, 'convertAgain', { jobId: 'job1' }).state).toBe('running');
    expect(stepThrough(sheets)).toMatchObject({ notes: [], tally: { converted: 2, failed: 0 } });
  });
});

test("an error in the source's first row is not mistaken for a failure of the formula", () => {
  const sheets = spreadsheet([['MJD'], ['=NA()']]);
  const { notes, tally } = convert(sheets, ['MJD'], LIVE);
  expect([notes, tally.groups[0].cause]).toEqual([[], 'Error in the original column']);
});

test('a cell typed among the results counts as an edit, but a changed source does not', () => {
  const sheets = spreadsheet([['MJD'], [51544], [57533]]);
  convert(sheets, ['MJD'], LIVE);
  sheets.activeSheet.paste('B3', [['2016-05-25']]);
  expect(undo(sheets)).toBe('edited');
  sheets.activeSheet.paste('A3', [['soon', '']]);
  expect(undo(sheets)).toBe('undone');
});

describe('after one open-ended formula', () => {
  function converted() {
    const sheets = spreadsheet([
      ['MJD', 'End MJD'],
      [51544, 51545],
      [57533, 57534],
    ]);
    convert(sheets, ['MJD'], LIVE);
    sheets.activeSheet.select('C2');
    return sheets;
  }

  test('the next formula has an open range too, and converts rows that are added later', () => {
    const sheets = converted();
    expect(readTable(ask(sheets, 'getSnapshot', {}).window, 2, 1, TODAY).isOpenEnded).toBe(true);
    convert(sheets, ['MJD'], { ...LIVE, jobId: 'job2' });
    sheets.activeSheet.paste('C9', [[60000]]);
    expect(shownDown(sheets, 'D9')).toEqual(['2023-02-25']);
  });

  test('plain formulas stop where the data does', () => {
    const sheets = converted();
    const { rowsTotal } = convert(sheets, ['MJD'], { output: 'plain', jobId: 'job2' });
    expect([rowsTotal, ...sheets.activeSheet.column(4).formulas.keys()]).toEqual([2, 2, 3]);
  });
});
