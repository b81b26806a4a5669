// A Table of Sheets gives an automatic header to a column that has none. Its typed columns accept no number format.
import { NOTES, PROBLEMS } from '../../../src/addon/problems';
import {
  LONG,
  ask,
  auditMjd,
  contentsOf,
  convert,
  inSmallSteps,
  buildJobRequest,
  markerCount,
  mjdSheet,
  shownDown,
  stepThrough,
  stopBefore,
  undo,
} from '../../support/sheets';

const LANGUAGES = {
  English: (text) => text,
  German: (text) => (/^Column \d+$/.test(text) ? text.replace('Column', 'Spalte') : 'Nicht erlaubt.'),
  Hungarian: (text) => (/^Column \d+$/.test(text) ? `${text.slice(7)}. oszlop` : 'Nem lehet.'),
};

function table(language, behaviour, { rows = 3, isTyped = false } = {}) {
  const sheets = mjdSheet(rows);
  sheets.translate = LANGUAGES[language];
  Object.assign(sheets.behaviour, behaviour);
  for (const column of sheets.activeSheet.columns.slice(0, 3)) Object.assign(column, { tableHeaderRow: 1, isTyped });
  return sheets;
}

describe.each(['values', 'live', 'plain'])('with the output %s', (output) => {
  describe.each(Object.keys(LANGUAGES))('in %s', (language) => {
    test.each(['atOnce', 'afterTheCall'])(
      'the automatic header that a Table gives %s is replaced by our header',
      (tableNames) => {
        const sheets = table(language, { tableNames });
        const before = contentsOf(sheets.activeSheet.columns);
        expect(convert(sheets, ['MJD'], { output }).notes).toEqual([]);
        expect(auditMjd(sheets.calculated())).toEqual({ right: 3, wrong: 0 });
        expect([undo(sheets), contentsOf(sheets.activeSheet.columns)]).toEqual(['undone', before]);
      },
    );

    test.each([
      ['inherited', [NOTES.typed]],
      ['none', []],
    ])('beside a typed column, a new column whose type is %s gets its results', (insertedType, notes) => {
      const sheets = table(language, { insertedType }, { isTyped: true });
      expect(convert(sheets, ['MJD'], { output }).notes).toEqual(notes);
      expect([auditMjd(sheets.calculated()), undo(sheets)]).toEqual([{ right: 3, wrong: 0 }, 'undone']);
    });
  });
});

describe.each(['English', 'German'])('a job in %s', (language) => {
  describe.each(['atOnce', 'afterTheCall'])('whose column is named %s', (tableNames) => {
    test.each([
      ['Range.addDeveloperMetadata', 3],
      ['Range.setValues', 1],
    ])('and which dies before %s can be continued, and undone', (call, nth) => {
      for (const isContinued of [true, false]) {
        const sheets = table(language, { tableNames });
        const job = buildJobRequest(sheets, ['MJD']);
        stopBefore(sheets, call, () => ask(sheets, 'start', job), nth);
        expect(shownDown(sheets, 'C1')).toEqual([sheets.translate('Column 3')]);
        if (isContinued)
          expect([stepThrough(sheets).tally.converted, ...shownDown(sheets, 'C1')]).toEqual([3, 'MJD (date)']);
        expect([undo(sheets), sheets.activeSheet.columns.length, markerCount(sheets.activeSheet)]).toEqual([
          'undone',
          4,
          0,
        ]);
      }
    });
  });
});

test('an automatic header in any language is still recognised when the column is cleared and filled again', () => {
  const sheets = inSmallSteps(table('Hungarian', {}, { rows: LONG }));
  ask(sheets, 'start', buildJobRequest(sheets, ['MJD']));
  sheets.activeSheet.paste('B2', [[51544]]);
  stepThrough(sheets);
  expect(auditMjd(sheets.activeSheet)).toEqual({ right: LONG, wrong: 0 });
});

test('a header that someone typed is not mistaken for an automatic one', () => {
  const sheets = table('English', {});
  const job = buildJobRequest(sheets, ['MJD']);
  stopBefore(sheets, 'Range.setValues', () => ask(sheets, 'start', job));
  sheets.activeSheet.paste('C1', [['Week 3']]);
  expect(() => stepThrough(sheets)).toThrow(PROBLEMS.inTheWay('C1'));
  expect(shownDown(sheets, 'C1')).toEqual(['Week 3']);
});

test('a single error in another language is not mistaken for a typed column', () => {
  const sheets = mjdSheet(3);
  let failures = 0;
  sheets.observe = ({ name }) => {
    if (name === 'Range.setNumberFormat' && failures++ === 0) throw new Error('Dienst nicht verfügbar.');
  };
  expect([convert(sheets, ['MJD']).notes, shownDown(sheets, 'C2')]).toEqual([[], ['1968-05-31']]);
});
