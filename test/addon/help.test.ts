// The help that Sheets shows for the two functions has examples, and each of them must be true.
import { builtScript } from '../../tools/standin/standin';
import { resultOf, shownDown, spreadsheet } from '../support/sheets';

const findAll = (pattern) => Array.from(builtScript().matchAll(pattern), ([, ...groups]) => groups);

/** Returns the day that a formula shows, in the form that the help uses, such as "25 May 2016". */
function showDay(formula) {
  const [isoDay] = shownDown(spreadsheet([[formula]]), 'A1');
  return new Date(isoDay).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

test('each JULIANDATE formula and each format gives what the help says for 25 May 2016', () => {
  const formulas = findAll(/(=JULIANDATE\(A2[^)]*\)) gives the \w+ ([\d.]*\d)/g);
  const formats = findAll(/(?<=2016:|\d,|\d, and) ("[\w ]+") gives (\d+)/g);
  const claims = [...formulas, ...formats.map(([format, value]) => [`=JULIANDATE(A2, ${format})`, value])];
  const sheets = spreadsheet([[], ['2016-05-25']]);
  expect(claims.map(([formula]) => [formula, String(resultOf(sheets, formula))])).toEqual(claims);
  expect(claims).toHaveLength(8);
});

test('each GREGORIANDATE formula gives the day that the help says', () => {
  const claims = findAll(/(=GREGORIANDATE\([^)]*\)) gives (\d+ [A-Z]\w+ \d+)/g);
  expect(claims.map(([formula]) => [formula, showDay(formula)])).toEqual(claims);
  expect(claims).toHaveLength(3);
});

test('each format in the help of GREGORIANDATE reads its sample value as 29 February 2024', () => {
  const [[sentence]] = findAll(/astronomical Julian date\. Use (.*)/g);
  const samples = Array.from(sentence.matchAll(/("[\w ]+") for (\d+)/g), ([, format, value]) => {
    const year = format === '"day of year"' ? ', 2024' : '';
    return showDay(`=GREGORIANDATE(${value}, ${format}${year})`);
  });
  expect(samples).toEqual(Array(6).fill('29 February 2024'));
});
