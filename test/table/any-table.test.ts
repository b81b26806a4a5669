// Whatever a sheet holds, its findings are whole: the page relies on each column being in exactly one.
import fc from 'fast-check';
import { readTable } from '../../src/table';
import { TODAY, makeWindow } from '../support/tables';

const TABLES = 600;
const HEADERS = [
  '',
  'Year',
  'Y',
  'Month',
  'mm',
  'Day',
  'D',
  'DOY',
  'Hour',
  'Minute',
  'ss',
  'Time',
  'Date',
  'JD',
  'MJD',
  'Lot',
  'Price',
  '#',
  '# 1 MJD',
  'days since 1-1-1',
  'YYDDD',
  '年',
  '(((',
  'constructor',
  'Total',
];
// prettier-ignore
const COLUMNS: ((row: number) => unknown)[] = [
  () => 2015, (row) => 15 + row, (row) => 1 + (row % 12), (row) => 1 + row * 3, (row) => row % 2, (row) => row * 100, (row) => -row,
  (row) => 57_533.25 + row, (row) => 2_457_533 + row, (row) => 124_060 + row, (row) => 1e15 * row, (row) => row / 7, () => '',
  (row) => `2016-05-${10 + row}`, (row) => `${row + 1}/3/2016`, (row) => `${row + 1} Feb 1740`, (row) => `09:${10 + row}`,
  (row) => `L24${100 + row}A`, () => true, () => 'n/a', () => '#REF!', (row) => (row % 3 ? '' : 'soon'),
];

test('each column of any table is in exactly one finding, which has readings unless it is no date', () => {
  let [tables, withFindings] = [0, 0];
  const columns = fc.array(fc.tuple(fc.constantFrom(...HEADERS), fc.constantFrom(...COLUMNS)), {
    minLength: 1,
    maxLength: 9,
    size: 'max',
  });
  fc.assert(
    fc.property(
      columns,
      fc.integer({ min: 1, max: 14 }),
      fc.boolean(),
      fc.nat(9),
      (made, length, hasHeader, clicked) => {
        const data = Array.from({ length }, (_, row) => made.map(([, cellOf]) => cellOf(row)));
        const table = readTable(
          makeWindow([...(hasHeader ? [made.map(([header]) => header)] : []), ...data]),
          1,
          clicked + 1,
          TODAY,
        );
        tables++;
        if (!table) return;
        withFindings++;
        const found = table.findings.flatMap((finding) => finding.columns).sort((a, b) => a - b);
        expect(found).toEqual(table.columns.map(({ column }) => column));
        for (const { state, readings, columns: own } of table.findings) {
          expect([own.length > 0, readings.length > 0]).toEqual([true, state !== 'none']);
        }
      },
    ),
    { numRuns: TABLES },
  );
  expect(tables).toBe(TABLES);
  expect(withFindings).toBeGreaterThan(TABLES * 0.8);
});
