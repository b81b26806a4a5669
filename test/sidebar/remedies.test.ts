// The sidebar's wording of refusals, which names controls where a formula's message names option words.
import { Refusal, attempt } from '../../src/core';
import { createPageHost } from '../../src/sidebar/model/host';
import { explainFailureGroup, explainRefusal } from '../../src/sidebar/model/remedies';
import { createRowConverter } from '../../src/table';

const HOST = createPageHost('UTC');

/** Converts one value as a column would, and returns the result or the refusal. */
function convert(value, direction, words) {
  const recipe = { direction, words, roles: ['value'] };
  return attempt(() => createRowConverter(recipe, HOST, () => undefined).convert([value]));
}

test.each([
  ['03/04/2016', 'toJulian', ['JD'], 'Choose "Day first" or "Month first" under "More options".'],
  ['25/05/2016', 'toJulian', ['JD', 'MDY'], 'choose "Day first" under "More options".'],
  ['14 October 1066', 'toJulian', ['JD'], '"Julian until October 1582"'],
  ['2016-05-25', 'toDate', ['MJD'], 'Choose "Ordinary dates" as the format.'],
  ['x24060y24061', 'toDate', ['YYDDD'], 'Say where the code starts, under "More options".'],
  [124060, 'toDate', ['YYDDD'], 'another format, such as "JD Edwards date"'],
])('the message for %s as %s %j names a control', (value, direction, words, advice) => {
  expect(explainRefusal(convert(value, direction, words))).toContain(advice);
});

test('advice about the value itself is the same as in a formula', () => {
  const refusal = convert('2016-02-30', 'toJulian', ['JD']);
  expect(explainRefusal(refusal)).toBe(refusal.message);
});

test("the user's text stays as it is, even if it looks like advice", () => {
  expect(explainRefusal(convert('Add "DMY".', 'toJulian', ['JD']))).toContain('Cannot convert "Add "DMY".":');
});

test('no message speaks of formulas, or quotes an option word', () => {
  const values = [
    ...['soon', 'today', '03/04/2016', '25/05/2016', '14 October 1066', '1752-09-10', '2016-05-25 10:00 EST'],
    ...['2024-03-31 02:30', '15 March 1444 AH', 'L24060A1', 'x24060y24061', 'MJD 57533', '57,533', '1959-12-31'],
    ...[true, 24400, 124060, 2457533.5, 20160230, 57533.25, 1e15],
  ];
  const conversions = [
    ...[['JD'], ['JD', 'MDY'], ['JD', 'british'], ['JD', 'Europe/Paris'], ['JD', 'TT']].map((words) => [
      'toJulian',
      words,
    ]),
    ...[['JD'], ['JDN'], ['DOY'], ['YYDDD'], ['YYDDD', 'at 3'], ['old style']].map((words) => ['toDate', words]),
  ];
  const results = values.flatMap((value) => conversions.map(([direction, words]) => convert(value, direction, words)));
  const refusals = results.filter((result) => result instanceof Refusal);
  expect(new Set(refusals.map(({ kind }) => kind)).size).toBeGreaterThan(20);

  const formulaWords = /JULIANDATE|GREGORIANDATE|formula|\boption\b|argument|"(?:DMY|MDY|mixed|rollover|at \d+)"/;
  const messages = refusals.map(explainRefusal);
  expect(messages.filter((message) => formulaWords.test(message))).toEqual([]);
});

test('a group of failures that an earlier release stored shows its stored message', () => {
  expect(explainFailureGroup({ cause: 'No year', message: 'Add a year.' })).toBe('Add a year.');
});

test('a stored remedy of an unknown type is left out', () => {
  const refusal = { kind: 'x', cause: 'X', explanation: 'It failed.', remedies: [{ type: 'unknown' }] };
  expect(explainFailureGroup({ message: '', refusal })).toBe('It failed.');
});
