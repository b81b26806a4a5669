// Helpers for tests that write a small table as CSV text, and look at what is found in it.
import { UTC, intlZone } from '../../src/core';
import {
  columnLetter,
  createSerialReader,
  getColumnCells,
  readTable,
  toRecipe,
  writeFormulaCall,
} from '../../src/table';
import { readCsv } from '../../tools/preview/csv';
import { parseEntry, showsDate } from '../../tools/standin/model/cell-text';

/** Tests use a fixed date, so that they give the same result on any day. */
export const TODAY = { year: 2026, month: 12, day: 24 };

const MS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Returns what an import into Sheets makes of a cell's text: a number, a date cell or the text itself. */
function importCell(cell) {
  if (typeof cell !== 'string') return cell;
  const { value, format = '' } = parseEntry(cell, '');
  const isDateCell = typeof value === 'number' && showsDate(format);
  return isDateCell ? { clock: Math.round((value - SERIAL_OF_1970) * MS_PER_DAY) } : value;
}

/** Builds the window of a sheet from rows of cells, or from CSV text in which `|` ends a row. */
export function makeWindow(table, sheetName = 'Sheet1') {
  const text = typeof table === 'string' ? readCsv(Buffer.from(`sep=,\n${table.replaceAll('|', '\n')}`)).rows : table;
  const rows = text.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== '') + 1).map(importCell));
  const lastColumn = Math.max(...rows.map((row) => row.length));
  return {
    sheetId: 0,
    sheetName,
    zoneName: 'Etc/GMT',
    locale: 'en_US',
    lastRow: rows.length,
    lastColumn,
    columns: { first: 1, last: lastColumn },
    runs: [{ firstRow: 1, rows }],
    fingerprints: Array(lastColumn).fill(0),
    readFromDisplay: [],
  };
}

/** Returns the tables that stand one below the other in the window's first column. */
export function readAllTables(window, today = TODAY) {
  const tables = [readTable(window, 1, 1, today)];
  while (tables.at(-1).extent.last < window.lastRow) {
    tables.push(readTable(window, tables.at(-1).extent.last + 1, 1, today));
  }
  return tables;
}

/** Returns all the rows of the first table, in a spreadsheet that has this time zone. */
export function readScope(rowsOrCsv, zoneName = 'Etc/GMT') {
  const [table] = readAllTables({ ...makeWindow(rowsOrCsv), zoneName });
  const host = { cellZone: () => UTC, localZone: () => intlZone(zoneName), namedZone: intlZone };
  return { table, rows: table.data, host };
}

/** Writes a serial number as `2024-02-29` or `2024-02-29 14:30:00`. A row without a date gives null. */
function showSerial(serial) {
  if (serial === undefined) return null;
  const seconds = Math.round((serial - SERIAL_OF_1970) * 86_400);
  const iso = new Date(seconds * 1000).toISOString();
  return iso.replace('T', ' ').replace(/( 00:00:00)?\.000Z/, '');
}

/** Returns the date that the reading gives for each sampled row. */
export function listDates(reading, table, host?) {
  const readSerial = createSerialReader(reading, (column) => getColumnCells(table, column), host);
  return table.sampledRows.map((_, index) => showSerial(readSerial(index)));
}

/** Writes a reading's formula in short form, such as `G(B, DOY, A)` for `GREGORIANDATE(B2:B, "DOY", A2:A)`. */
export function writeShortFormula(reading) {
  const columns = reading.inputs.map((input) => columnLetter(input.column));
  return writeFormulaCall(toRecipe(reading), columns, ',').replace(/REGORIANDATE|ULIANDATE|"/g, '');
}

/** Returns a column's finding, with the short formula of each reading and the dates that the first one gives. */
export function describeFinding(table, column) {
  const finding = table.findings.find(({ columns }) => columns.includes(column));
  const formulas = finding.readings.map(writeShortFormula);
  const dates = finding.readings[0] ? listDates(finding.readings[0], table) : [];
  return { ...finding, formulas, formula: formulas[0], dates };
}

/** Converts the letter of one of the first 26 columns to its number. */
export const toColumnNumber = (letter) => letter.charCodeAt(0) - 'A'.charCodeAt(0) + 1;

/** Describes the finding of one column of the first table. */
export function found(table, letter, sheetName?, today = TODAY) {
  return describeFinding(readAllTables(makeWindow(table, sheetName), today)[0], toColumnNumber(letter));
}
