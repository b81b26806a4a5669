// Does some of the sidebar's work three times in a new process, and prints the three times as JSON. page.ts starts it.
// Its arguments are `findings <number of columns>`, or `answer <index of a case in TYPED_DATE_CASES>`.
import { Refusal, UTC, intlZone, type Host } from '../../src/core';
import { readKnownDate, readTable, searchReadings, type SheetWindow, type Table } from '../../src/table';
import { measureTime } from './measure';
import { TYPED_DATE_CASES, createWideTable, type TypedDateCase } from './wide-table';

const ROUNDS = 3;
const FIRST_CELL = { row: 1, column: 1 };
const TODAY = { year: 2026, month: 12, day: 24 };
/** The time zones that a conversion needs. Here both the cells and the option `local` are in UTC. */
const HOST: Host = { cellZone: () => UTC, localZone: () => UTC, namedZone: intlZone };

/** Finds the table that starts in A1, and its dates. A window holds the cells that the script has read. */
function findDates(window: SheetWindow): Table {
  const table = readTable(window, FIRST_CELL.row, FIRST_CELL.column, TODAY);
  if (!table) throw new Error('The table of the benchmark was not found.');
  return table;
}

/** Returns the work to measure: finding the dates in a table. */
function prepareFindings(columnCount: number): () => void {
  const window = createWideTable(columnCount);
  return () => findDates(window);
}

/** Returns the work to measure: reading a date that was typed for the first row, and finding the formats that fit it. */
function prepareAnswer({ name, column, getKnownInstant }: TypedDateCase): () => void {
  const window = createWideTable(50);
  const table = findDates(window);
  const row = table.data.first;
  // This window holds all its rows in one run, which starts at row 1.
  const cellsOfRow = window.runs[0].rows[row - 1];
  const typedText = new Date(getKnownInstant(cellsOfRow)).toISOString().slice(0, 'yyyy-mm-dd'.length);
  return () => {
    const date = readKnownDate(typedText, window.locale);
    if (date instanceof Refusal) throw new Error(date.message);
    // A reading is one way to convert the column: a format with its options.
    const readings = searchReadings({ table, rows: table.data, host: HOST }, column, [{ row, date }]);
    if (readings.length === 0) throw new Error(`No format fits ${typedText} in the case "${name}".`);
  };
}

const [task, number] = process.argv.slice(2);
const work = task === 'findings' ? prepareFindings(Number(number)) : prepareAnswer(TYPED_DATE_CASES[Number(number)]);
console.log(JSON.stringify(Array.from({ length: ROUNDS }, () => measureTime(work))));
