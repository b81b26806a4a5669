// The explanation of a decision, which `npm run inspect` prints.
import { explainTable } from '../../../src/table';
import { makeRowsOf2015 } from '../../support/findings';
import { readAllTables, makeWindow } from '../../support/tables';

const explain = (csv) => explainTable(readAllTables(makeWindow(csv))[0]);

test('an explanation gives the hints of the header', () => {
  const [column] = explain('Ship date (MJD)|57533');
  expect(column.header).toEqual({ hint: 'date', meanings: ['date'], subject: 'ship', namedFormats: ['MJD'] });
  expect(column.hypothesis).toBe('The header says MJD.');
});

test('each format is either scored or rejected with a reason', () => {
  const [{ scores, rejectedFormats }] = explain('Date|20599|20700');
  const scored = scores.map(({ reading }) => reading.format);
  expect(scored[0]).toBe('SAS');
  expect(rejectedFormats).toContainEqual({
    format: 'YYYYMMDD',
    reason: 'The numbers are too small or too large for this format.',
  });
  expect(rejectedFormats.filter(({ format }) => scored.includes(format))).toEqual([]);
});

test('the terms of a score add up to its total', () => {
  const scores = explain('SAS date,End date|20599,20650|20700,20750').flatMap((column) => column.scores);
  expect(scores.length).toBeGreaterThan(4);
  for (const { total, terms } of scores) expect(terms.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(total, 9);
});

test('an explanation shows the cross-check, and the rule that decided in each pass', () => {
  const [, column] = explain(`Date,v|${makeRowsOf2015((day, date) => `${date},${20_088 + day}`)}`);
  expect(column.crossChecks[0]).toMatchObject({
    referenceColumns: [1],
    reading: { format: 'SAS' },
    matchingRows: 10,
    comparedRows: 10,
  });
  expect(column.decisions).toEqual([
    { pass: 'alone', rule: 'values merely fit', state: 'asks' },
    { pass: 'cross-check', rule: 'reference matches', state: 'sure' },
  ]);
});

test('an explanation shows the third pass if that changed the decision', () => {
  const [, , column] = explain('Year,DOY,Hour|2015,193,915|2015,194,2330');
  expect(column.decisions.at(-1)).toEqual({ pass: 'context', rule: 'used by another date', state: 'none' });
});
