// What the sidebar would offer for each column of a table. `npm run inspect -- --json` prints these objects, so their
// fields must stay as they are.
// A reading is one way to read a column as dates: a format with its options. A finding is what the detection has
// decided about a column, with its readings. An example is a cell whose date the user has given. A serial number is a
// date as the days since 1899-12-30.
import { GREGORIAN, UTC, createClockTime, intlZone, writeIso, type Host } from '../../src/core';
import {
  columnRange,
  createSerialReader,
  isWithin,
  lacksYear,
  searchReadings,
  serialToRowDate,
  spanLength,
  toRecipe,
  withTimeInputs,
  writeFormulaCall,
  type Finding,
  type Reading,
  type RowDate,
  type Table,
} from '../../src/table';
import type { Sheet } from '../standin/model/sheet';
import { nameCell, type CellExample } from './arguments';
import { includeRows, readSheetCells, type FoundTable } from './find-tables';

export interface ReadingResult {
  readonly formula: string;
  /** A date for each row, or null for a blank or a failure. It is left out if the reading lacks its year. */
  readonly results?: readonly (string | null)[];
  /** The date that the value 0 stands for, if the start of a count was only calculated from the examples. */
  readonly workedOutStart?: string;
}

export interface ColumnResult {
  readonly column: number;
  readonly header: string;
  readonly rows: readonly [first: number, last: number];
  readonly state: Finding['state'];
  readonly rule: string;
  readonly reason: string;
  /** The cells whose dates were given. If there are any, `readings` has only the readings that fit them. */
  readonly examples?: readonly string[];
  readonly readings: readonly ReadingResult[];
}

const HOST: Host = { cellZone: () => UTC, localZone: () => UTC, namedZone: intlZone };

/** Writes `2024-02-29`, `2024-02-29 14:30:00` or `2024-02-29 14:30:00.250`, whichever is the shortest that is exact. */
function writeDate({ day, ms = 0 }: RowDate): string {
  const iso = writeIso(createClockTime(day, ms), GREGORIAN);
  // `iso` always has the form 2024-02-29T14:30:00.000Z.
  return iso
    .replace('T', ' ')
    .replace(/Z$/, '')
    .replace(/\.000$/, '')
    .replace(/ 00:00:00$/, '');
}

/** Returns the live formula that converts all the table's data with this reading. */
export function writeFormula(reading: Reading, { data }: Table): string {
  const ranges = reading.inputs.map(({ column }) => columnRange(column, data.first, data.last));
  return `=${writeFormulaCall(toRecipe(reading), ranges)}`;
}

/** Converts every row of the table's data, including the rows that the sidebar's sample leaves out. */
function convertAllRows(reading: Reading, table: Table, sheet: Sheet): ReadingResult {
  const formula = writeFormula(reading, table);
  if (lacksYear(reading)) return { formula };
  const rows = Array.from({ length: spanLength(table.data) }, (_, index) => table.data.first + index);
  const readSerial = createSerialReader(reading, (column) => readSheetCells(sheet, column, rows), HOST);
  const results = rows.map((_, index) => {
    const serial = readSerial(index);
    return serial === undefined ? null : writeDate(serialToRowDate(serial));
  });
  return { formula, results };
}

/** Lists the finding's readings, and then its first reading with each column that may hold the time of day. */
function listFoundReadings({ readings, offeredTimes }: Finding): Reading[] {
  if (readings.length === 0) return [];
  const withTimes = offeredTimes.map(({ inputs, timeUnit }) => withTimeInputs(readings[0], inputs, timeUnit));
  return [...readings, ...withTimes];
}

/** Returns the readings that give the date of every example, best first, each with its results for all rows. */
function searchColumn(table: Table, column: number, examples: readonly CellExample[], sheet: Sheet): ReadingResult[] {
  const exampleRows = examples.map(({ row }) => row);
  // The search sees only the table's sampled rows, and an example may lie outside them.
  const scope = { table: includeRows(table, exampleRows, sheet), rows: table.data, host: HOST };
  return searchReadings(scope, column, examples).map(({ reading, workedOutStart }) => ({
    ...convertAllRows(reading, table, sheet),
    ...(workedOutStart ? { workedOutStart: writeDate(workedOutStart.date) } : {}),
  }));
}

/**
 * Returns a result for each column of the table from `firstNewColumn` on, as those before it are listed with another
 * table. Examples that lie in other tables are ignored.
 */
export function inspectColumns(
  { table, firstNewColumn }: FoundTable,
  sheet: Sheet,
  allExamples: readonly CellExample[] = [],
): ColumnResult[] {
  return table.columns.flatMap(({ column, header }): ColumnResult[] => {
    const finding = table.findings.find(({ columns }) => columns.includes(column));
    if (!finding || column < firstNewColumn) return [];
    const { state, rule, reason } = finding;
    const verdict = { column, header, rows: [table.data.first, table.data.last] as const, state, rule, reason };

    const examples = allExamples.filter((example) => example.column === column && isWithin(table.data, example.row));
    if (examples.length === 0) {
      const readings = listFoundReadings(finding).map((reading) => convertAllRows(reading, table, sheet));
      return [{ ...verdict, readings }];
    }
    const readings = searchColumn(table, column, examples, sheet);
    return [{ ...verdict, examples: examples.map(nameCell), readings }];
  });
}
