// A Table of Sheets fills an empty header with a name such as "Column 3". A job may overwrite only such a name.
import { removeAutomaticHeader } from '../../../src/addon/job/result-column';

const contextOfNewColumn = { state: {}, target: {} } as never;

test.each(['Column 3', 'Colonne 12', 'Kolumna 2', 'Spalte 3', 'Столбец 4', '列3'])('"%s" counts as empty', (text) => {
  expect(removeAutomaticHeader(contextOfNewColumn, [text, ''])).toEqual(['', '']);
});

test.each(['Colombia 2024', 'Colony 5', 'Columbus 1492', 'столица 5'])('"%s" is kept', (text) => {
  expect(removeAutomaticHeader(contextOfNewColumn, [text, ''])).toEqual([text, '']);
});
