// Small tables, written as CSV text, and what is found in them.
import { columnLetter, writeFormulaCall, readTable, toRecipe, createSerialReader } from '../../src/table';
import { readCsv } from '../../tools/preview/csv';
import { parseEntry, showsDate } from '../../tools/standin/model/cell-text';

const DAY = 864e5;
const SERIAL_OF_1970 = 25_569;

/** As an import into Sheets leaves a cell. */
function imported(cell) {
  if (typeof cell !== 'string') return cell;
  const { value, format = '' } = parseEntry(cell, '');
  return typeof value === 'number' && showsDate(format) ? { clock: Math.round((value - SERIAL_OF_1970) * DAY) } : value;
}

/** Of rows of cells, or of CSV text in which `|` ends a row. */
export function windowOf(table, sheetName = 'Sheet1') {
  const text = typeof table === 'string' ? readCsv(Buffer.from(`sep=,\n${table.replaceAll('|', '\n')}`)).rows : table;
  const rows = text.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== '') + 1).map(imported));
  const lastColumn = Math.max(...rows.map((row) => row.length));
  return {
    ...{ sheetId: 0, sheetName, zoneName: 'Etc/GMT', locale: 'en_US', lastRow: rows.length, lastColumn },
    columns: { first: 1, last: lastColumn },
    runs: [{ firstRow: 1, rows }],
    fingerprints: Array(lastColumn).fill(0),
    readFromDisplay: [],
  };
}

export function tablesOf(window) {
  const tables = [readTable(window, 1)];
  while (tables.at(-1).extent.last < window.lastRow) tables.push(readTable(window, tables.at(-1).extent.last + 1));
  return tables;
}

const show = (serial) =>
  serial === undefined
    ? null
    : new Date(Math.round((serial - SERIAL_OF_1970) * 86_400) * 1000)
        .toISOString()
        .replace('T', ' ')
        .replace(/( 00:00:00)?\.000Z/, '');

export function describeFinding(table, column) {
  const finding = table.findings.find(({ columns }) => columns.includes(column));
  const cellsOf = (wanted) => table.columns.find((one) => one.column === wanted).cells;
  const datesBy = (reading) => {
    const dateAt = createSerialReader(reading, cellsOf);
    return table.sampledRows.map((_, index) => show(dateAt(index)));
  };
  const formulas = finding.readings.map((reading) =>
    writeFormulaCall(
      toRecipe(reading),
      reading.inputs.map((input) => columnLetter(input.column)),
      ',',
    ).replace(/REGORIANDATE|ULIANDATE|"/g, ''),
  );
  return { ...finding, formulas, formula: formulas[0], dates: finding.readings[0] ? datesBy(finding.readings[0]) : [] };
}

/** The finding of a column of the first table. Formulas are shortened, as in `G(B, DOY, A)`. */
export function found(table, letter, sheetName?) {
  return describeFinding(tablesOf(windowOf(table, sheetName))[0], letter.charCodeAt(0) - 64);
}
