// Each plain formula against our own function, worked out by a spreadsheet engine that we did not write.
import { plainFormula } from '../../src';
import { findFormat } from '../../src/core';
import { ANYWHERE } from '../../src/plain/conversion';
import { createRowConverter } from '../../src/table';
import { ERROR, WORKS, agrees, wanted } from './cases';
import { workOut } from './engine';

const CELLS = ['A2', 'B2', 'C2', 'D2', 'E2', 'F2'];
const written = WORKS.map((work) => ({
  ...work,
  name: `${work.of} of ${work.usual[0].length} with ${work.options.join(', ')}`,
  formula: plainFormula({ ...work, cells: CELLS.slice(0, work.usual[0].length) }),
}));

test('a formula gives what our function gives, an error where that refuses, and never another value', () => {
  const counts = { values: 0, blanks: 0, errors: 0 };
  const faults = written.flatMap((work) => {
    const rows = [...work.usual, ...work.odd];
    return workOut(work.formula, rows).flatMap((got, index) => {
      const want = wanted(work, rows[index]);
      counts[got === ERROR ? 'errors' : got === '' ? 'blanks' : 'values'] += 1;
      const isRight = agrees(work, got, want) || (index >= work.usual.length && got === ERROR);
      return isRight ? [] : [`${work.name}: ${JSON.stringify(rows[index])} gave ${got}, not ${want}`];
    });
  });
  expect(faults).toEqual([]);
  expect(written.length).toBeGreaterThan(330);
  expect(counts.values).toBeGreaterThan(9000);
  expect(counts.errors).toBeGreaterThan(9000);
  expect(counts.blanks).toBeGreaterThan(700);
});

test('a count has at most 80 characters, a code 400, and either with a year or a time 600, but for codes with a time', () => {
  function limitOf({ options, usual }): number {
    const { definition, hasOwnTime } = findFormat(options[0] ?? 'JD');
    if (usual[0].length > 1) return hasOwnTime ? 1000 : 600;
    if (hasOwnTime && options[1] === 'at 2') return 500;
    return definition.kind === 'count' ? 80 : 400;
  }
  expect(written.filter((work) => work.formula.length > limitOf(work)).map(({ name }) => name)).toEqual([]);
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
  expect(workOut(toDate, [[60], [365], [366], [0]])).toEqual([61, 366, ERROR, ERROR]);
  expect(workOut(toDay, [[61], [366], [60]])).toEqual([60, 365, ERROR]);
});

test('a blank time leaves the day of a count unshifted in a range, in Values and in a plain formula', () => {
  const [words, row, firstOfMarch] = [['JD', '+05:30'], [2_460_370.5, ''], 45_352];
  const work = { of: 'GREGORIANDATE' as const, options: words, usual: [], odd: [] };
  const values = createRowConverter(
    { direction: 'toDate', words, roles: ['value', 'time'] },
    ANYWHERE,
    () => undefined,
  );
  const [plain] = workOut(plainFormula({ ...work, cells: ['A2', 'B2'] }), [row]);
  expect([wanted(work, row), values.convert(row), plain]).toEqual([firstOfMarch, firstOfMarch, firstOfMarch]);
});
