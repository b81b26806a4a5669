// A property test on random tables. Whatever a sheet holds, each column must be in exactly one finding, because the
// sidebar relies on that.
import fc from 'fast-check';
import { readTable } from '../../src/table';
import { TODAY, makeWindow } from '../support/tables';

const TABLE_COUNT = 600;

// prettier-ignore
const HEADERS = [
  '', 'Year', 'Y', 'Month', 'mm', 'Day', 'D', 'DOY', 'Hour', 'Minute', 'ss', 'Time', 'Date', 'JD', 'MJD', 'Lot', 'Price',
  '#', '# 1 MJD', 'days since 1-1-1', 'YYDDD', '年', '(((', 'constructor', 'Total',
];

/** Each function makes the cell of one kind of column from the index of its row. */
const CELL_MAKERS = {
  year: () => 2015,
  shortYear: (row) => 15 + row,
  month: (row) => 1 + (row % 12),
  day: (row) => 1 + row * 3,
  flag: (row) => row % 2,
  hhmm: (row) => row * 100,
  negative: (row) => -row,
  mjd: (row) => 57_533.25 + row,
  julianDay: (row) => 2_457_533 + row,
  jdEdwards: (row) => 124_060 + row,
  yearAndDay: (row) => 24_360 + row,
  huge: (row) => 1e15 * row,
  fraction: (row) => row / 7,
  blank: () => '',
  isoDate: (row) => `2016-05-${10 + row}`,
  numericDate: (row) => `${row + 1}/3/2016`,
  oldDate: (row) => `${row + 1} Feb 1740`,
  time: (row) => `09:${10 + row}`,
  lot: (row) => `L24${100 + row}A`,
  lotWithTime: (row) => `${100 + row} 4 09:${10 + row}`,
  boolean: () => true,
  placeholder: () => 'n/a',
  error: () => '#REF!',
  sparseText: (row) => (row % 3 === 0 ? 'soon' : ''),
};

const randomColumn = fc.record({
  header: fc.constantFrom(...HEADERS),
  kind: fc.constantFrom(...Object.keys(CELL_MAKERS)),
});

const randomTable = fc.record({
  columns: fc.array(randomColumn, { minLength: 1, maxLength: 9, size: 'max' }),
  rowCount: fc.integer({ min: 1, max: 14 }),
  hasHeader: fc.boolean(),
  selectedColumn: fc.integer({ min: 1, max: 10 }),
});

function readRandomTable({ columns, rowCount, hasHeader, selectedColumn }) {
  const dataRows = Array.from({ length: rowCount }, (_, row) => columns.map(({ kind }) => CELL_MAKERS[kind](row)));
  const headerRows = hasHeader ? [columns.map(({ header }) => header)] : [];
  return readTable(makeWindow([...headerRows, ...dataRows]), 1, selectedColumn, TODAY);
}

test('each column of any table is in exactly one finding, which has readings unless it holds no dates', () => {
  let sheetCount = 0;
  let tableCount = 0;
  fc.assert(
    fc.property(randomTable, (description) => {
      const table = readRandomTable(description);
      sheetCount++;
      if (!table) return;
      tableCount++;
      const columnsInFindings = table.findings
        .flatMap(({ columns }) => columns)
        .sort((first, second) => first - second);
      expect(columnsInFindings).toEqual(table.columns.map(({ column }) => column));
      for (const { state, readings, columns } of table.findings) {
        expect(columns).not.toHaveLength(0);
        expect(readings.length > 0).toBe(state !== 'none');
      }
    }),
    { numRuns: TABLE_COUNT },
  );
  expect(sheetCount).toBe(TABLE_COUNT);
  expect(tableCount).toBeGreaterThan(TABLE_COUNT * 0.8);
});
