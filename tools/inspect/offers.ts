// What the sidebar would offer for each column of a sheet, through the built script and the page's own model.
import type { SheetSnapshot, Reply } from '../../src/addon/protocol';
import {
  GREGORIAN,
  MS_PER_DAY,
  SERIAL_EPOCH_DAY,
  findFormat,
  normalizeMoment,
  createClockTime,
  toUnixMs,
  writeIso,
  type Cell,
} from '../../src/core';
import {
  columnRange,
  createSerialReader,
  writeFormulaCall,
  readTable,
  toRecipe,
  type Finding,
  type Reading,
  type Span,
  type Table,
} from '../../src/table';
import { numbersFrom } from '../standin/model/area';
import { showsDate } from '../standin/model/cell-text';
import type { Sheet } from '../standin/model/sheet';
import type { StandIn } from '../standin/standin';

export interface OfferedReading {
  readonly formula: string;
  /** A date for each row, or null for a blank or a failure. Left out while the reading lacks its year. */
  readonly results?: readonly (string | null)[];
}

export interface Offer {
  readonly column: number;
  readonly header: string;
  readonly rows: readonly [first: number, last: number];
  readonly state: Finding['state'];
  readonly rule: string;
  readonly reason: string;
  readonly readings: readonly OfferedReading[];
}

function tableAt(sheets: StandIn, row: number, column: number): Table | undefined {
  sheets.activeSheet.selection = [{ top: row, bottom: row, left: column, right: column }];
  const reply = sheets.scriptRun('answerJulianDateSidebar', {
    method: 'getSnapshot',
    args: {},
  }) as Reply<SheetSnapshot>;
  if ('problem' in reply) throw new Error(reply.problem.message);
  return reply.value.window && readTable(reply.value.window, row, column);
}

/** Every row, where the window may hold only a sample. */
function cellsOf(sheet: Sheet, position: number, { first, last }: Span): Cell[] {
  const column = sheet.column(position);
  return numbersFrom(first, last).map((row) => {
    const value = column.valueAt(row);
    const isDate = typeof value === 'number' && showsDate(column.formatAt(row));
    return isDate ? new Date(toUnixMs(SERIAL_EPOCH_DAY, Math.round(value * MS_PER_DAY))) : value;
  });
}

function showDate(serial: number | undefined): string | null {
  if (serial === undefined) return null;
  const { day, ms } = normalizeMoment(SERIAL_EPOCH_DAY, Math.round(serial * MS_PER_DAY));
  return writeIso(createClockTime(day, ms), GREGORIAN)
    .replace('T', ' ')
    .replace(/(?:(?: 00:00:00)?\.000)?Z$/, '');
}

function offerOf(reading: Reading, sheet: Sheet, { data }: Table): OfferedReading {
  const recipe = toRecipe(reading);
  const formula = `=${writeFormulaCall(
    recipe,
    reading.inputs.map(({ column }) => columnRange(column, data.first, data.last)),
  )}`;
  const needsYear = recipe.direction === 'toDate' && findFormat(reading.format)?.yearArgument === 'needed';
  if (needsYear && recipe.year === undefined && !recipe.roles.includes('year')) return { formula };
  const dateAt = createSerialReader(reading, (column) => cellsOf(sheet, column, data));
  return { formula, results: numbersFrom(0, data.last - data.first).map((index) => showDate(dateAt(index))) };
}

function offersIn(table: Table, sheet: Sheet, fromColumn: number): Offer[] {
  return table.columns
    .filter(({ column }) => column >= fromColumn)
    .flatMap(({ column, header }) => {
      const finding = table.findings.find(({ columns }) => columns.includes(column));
      if (!finding) return [];
      const readings = finding.readings.map((reading) => offerOf(reading, sheet, table));
      return [
        {
          column,
          header,
          rows: [table.data.first, table.data.last],
          state: finding.state,
          rule: finding.rule,
          reason: finding.reason,
          readings,
        },
      ];
    });
}

/** It clicks where a user would have to: in each table, and again beyond the columns that one window holds. */
export function offersFor(sheets: StandIn): Offer[] {
  const offers: Offer[] = [];
  for (let column = 1, lastColumn = 1; column <= lastColumn;) {
    let next = Infinity;
    for (let row = 1, lastRow = 1; row <= lastRow;) {
      const table = tableAt(sheets, row, column);
      if (!table) break;
      offers.push(...offersIn(table, sheets.activeSheet, column));
      ({ lastRow, lastColumn } = table.window);
      next = Math.min(next, table.extentColumns.last + 1, table.window.columns.last + 1);
      row = Math.max(row, table.extent.last) + 1;
    }
    column = next;
  }
  return offers;
}
