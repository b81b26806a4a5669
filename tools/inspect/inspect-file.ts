// Opens one CSV or TSV file in the stand-in for Sheets, and reports what the sidebar would offer for it.
import type { CalendarDate } from '../../src/core';
import { openCsv } from '../preview/actions';
import { StandIn } from '../standin/standin';
import { nameCell, type CellExample } from './arguments';
import { inspectColumns, type ColumnResult } from './column-results';
import { findTables } from './find-tables';
import { writeTableReport } from './report';

interface Inspection {
  readonly columns: readonly ColumnResult[];
  /** Things that the user should know, such as an example whose cell is not in a table. */
  readonly notices: readonly string[];
  /** Returns the lines of a report for a person. */
  writeReport(explainsAllColumns: boolean): string[];
}

/**
 * Returns what the sidebar would offer for each column. `examples` are cells whose dates the user has given, and their
 * columns list only the formats that fit them. Throws BadInput if the bytes are no CSV or TSV file.
 */
export function inspectFile(
  fileName: string,
  bytes: Uint8Array,
  today: CalendarDate,
  examples: readonly CellExample[] = [],
): Inspection {
  const sheets = new StandIn();
  sheets.setZone('Etc/GMT');
  openCsv(sheets, fileName, bytes);
  const tables = findTables(sheets, today)
    .map((found) => ({ table: found.table, results: inspectColumns(found, sheets.activeSheet, examples) }))
    .filter(({ results }) => results.length > 0);
  const columns = tables.flatMap(({ results }) => results);

  // A column's result lists the addresses of the examples that it has used.
  const usedCells = columns.flatMap((result) => result.examples ?? []);
  const unusedCells = examples.map(nameCell).filter((cell) => !usedCells.includes(cell));
  const exampleNotices = unusedCells.map(
    (cell) => `${cell} is not in the data of a table, so its example was not used.`,
  );
  return {
    columns,
    notices: [...sheets.alerts, ...exampleNotices],
    writeReport(explainsAllColumns) {
      if (tables.length === 0) return [' No table was found.'];
      return tables.flatMap(({ table, results }) => writeTableReport(table, results, explainsAllColumns));
    },
  };
}
