// Compares each plain formula, as an independent spreadsheet engine evaluates it, with the add-on's own function.
import { plainFormula } from '../../src';
import { findFormat } from '../../src/core';
import { HOST_WITHOUT_LOCAL_ZONE } from '../../src/plain/conversion';
import { createRowConverter } from '../../src/table';
import { ERROR, CONVERSION_CASES, agrees, convertWithAddOn } from './cases';
import { evaluateRows } from './engine';

const CELLS = ['A2', 'B2', 'C2', 'D2', 'E2', 'F2'];
const written = CONVERSION_CASES.map((conversion) => ({
  ...conversion,
  name: `${conversion.of} of ${conversion.usual[0].length} with ${conversion.options.join(', ')}`,
  formula: plainFormula({ ...conversion, cells: CELLS.slice(0, conversion.usual[0].length) }),
}));

test('a formula gives the result of the add-on, or an error for a refused or unusual row, and never another value', () => {
  const counts = { values: 0, blanks: 0, errors: 0 };
  const faults = written.flatMap((conversion) => {
    const rows = [...conversion.usual, ...conversion.odd];
    return evaluateRows(conversion.formula, rows).flatMap((got, index) => {
      const want = convertWithAddOn(conversion, rows[index]);
      if (got === ERROR) counts.errors += 1;
      else if (got === '') counts.blanks += 1;
      else counts.values += 1;
      const isRight = agrees(conversion, got, want) || (index >= conversion.usual.length && got === ERROR);
      return isRight ? [] : [`${conversion.name}: ${JSON.stringify(rows[index])} gave ${got}, not ${want}`];
    });
  });
  expect(faults).toEqual([]);
  expect(written.length).toBeGreaterThan(330);
  expect(counts.values).toBeGreaterThan(9000);
  expect(counts.errors).toBeGreaterThan(9000);
  expect(counts.blanks).toBeGreaterThan(700);
});

test('formulas stay within their limits of length', () => {
  function findLengthLimit({ options, usual }): number {
    const { arithmetic, includesTime } = findFormat(options[0] ?? 'JD');
    if (usual[0].length > 1) return includesTime ? 1100 : 650;
    if (includesTime) return 500;
    return arithmetic.kind === 'count' ? 95 : 400;
  }
  expect(
    written.filter((conversion) => conversion.formula.length > findLengthLimit(conversion)).map(({ name }) => name),
  ).toEqual([]);
});

test('formulas use only functions that Sheets, Excel 2010 and LibreOffice 7.4 have, and no pattern with letters', () => {
  const all = written.map(({ formula }) => formula).join();
  const distinct = (pattern: RegExp): string => [...new Set(all.match(pattern))].sort().join(' ');
  expect(distinct(/[A-Z.]+(?=\()/g)).toBe(
    'ABS AND DATE DAY FIND IF INT ISERROR ISNUMBER LEFT LEN MAX MID MOD MONTH N NA OR RIGHT ROUND SUBSTITUTE TEXT TRIM YEAR',
  );
  expect(distinct(/"[^"]*"/g)).not.toMatch(/[a-z]/i);
});

test('1900 is right in Excel too, where DATE(1900,1,0) is 0 and the year has a 29 February', () => {
  const asInExcel = (formula: string): string => formula.replace(/DATE\((?:1900|YEAR\(INT\([^)]*\)\)),1,0\)/g, '0');
  const toDate = asInExcel(plainFormula({ of: 'GREGORIANDATE', cells: ['A2'], options: ['DOY', 1900] }));
  const toDay = asInExcel(plainFormula({ of: 'JULIANDATE', cells: ['A2'], options: ['DOY'] }));
  expect(toDate + toDay).not.toContain('DATE');
  expect(evaluateRows(toDate, [[60], [365], [366], [0]])).toEqual([61, 366, ERROR, ERROR]);
  expect(evaluateRows(toDay, [[61], [366], [60]])).toEqual([60, 365, ERROR]);
});

test('a blank time leaves the day of a count unshifted in a range, in Values and in a plain formula', () => {
  const words = ['JD', '+05:30'];
  const row = [2_460_370.5, ''];
  const firstOfMarch = 45_352;
  const conversion = { of: 'GREGORIANDATE' as const, options: words, usual: [], odd: [] };
  const values = createRowConverter(
    { direction: 'toDate', words, roles: ['value', 'time'] },
    HOST_WITHOUT_LOCAL_ZONE,
    () => undefined,
  );
  const [plain] = evaluateRows(plainFormula({ ...conversion, cells: ['A2', 'B2'] }), [row]);
  expect([convertWithAddOn(conversion, row), values.convert(row), plain]).toEqual([
    firstOfMarch,
    firstOfMarch,
    firstOfMarch,
  ]);
});
