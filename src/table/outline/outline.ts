// The first stage of reading a sheet. An outline says where one table is, and which of its rows are titles and
// comments, which are its header and units, and which are data.
// The window is the part of the sheet that the sidebar has received. A value is a number, a date or a code. A section
// is the rows of one table that hold values, in blocks that have other text between them.
import { findHighestScoring } from '../sheet/sampling';
import type { SheetWindow, Span } from '../sheet/window';
import { findDataBounds, type DataBounds } from './data-bounds';
import { readRows, type SheetRow } from './rows';
import { findTableSections, listValueRows } from './sections';

export interface Outline {
  /** All the rows that belong to the table, from its titles to its notes. */
  readonly extent: Span;
  /** The table's columns. The first cell of each of its rows is in the first of them. */
  readonly columns: Span;
  readonly header?: SheetRow;
  /** The header, and then the rows of units below it. */
  readonly labelRows: readonly SheetRow[];
  /** The titles and comments above the data, one line for each row. */
  readonly comments: readonly string[];
  /** The rows of data that the window holds, from the first to the last. */
  readonly dataRows: readonly SheetRow[];
}

/**
 * Returns a list with the one table of a sheet that has no values. Its first row that is no comment is taken as its
 * header. The list is empty if nothing follows that row.
 */
function findTableOfWords(rows: readonly SheetRow[]): DataBounds[] {
  const [header, ...dataRows] = rows.filter((row) => !row.isBlank && !row.isComment);
  if (dataRows.length === 0) return [];
  return [{ firstRow: dataRows[0], lastRow: dataRows[dataRows.length - 1], heading: { header, labelRows: [header] } }];
}

/** Returns the header, the first row and the last row of each table, from top to bottom. */
function findAllDataBounds(rows: readonly SheetRow[]): DataBounds[] {
  const sections = findTableSections(rows);
  if (sections.length === 0) return findTableOfWords(rows);

  const tables: DataBounds[] = [];
  // A table may use the rows from the end of the previous table's data to the next table's header.
  let startIndex = 0;
  for (const [index, section] of sections.entries()) {
    const nextHeader = sections[index + 1]?.header;
    const endIndex = nextHeader ? rows.indexOf(nextHeader) : rows.length;
    // Blocks are compared by their number of cells, estimated from the width of their first row.
    const largestBlock = findHighestScoring(section.blocks, (block) => block.rows.length * block.rows[0].cells.length);
    const bounds = findDataBounds({
      rows: rows.slice(startIndex, endIndex),
      valueRows: listValueRows(section),
      mainBlock: largestBlock?.rows ?? [],
      hasHeader: section.header !== undefined,
    });
    tables.push(bounds);
    startIndex = rows.indexOf(bounds.lastRow) + 1;
  }
  return tables;
}

/**
 * Returns the number of the last row that belongs to the upper table. Its notes run to the first blank row, and the
 * lower table's titles follow that. Without a blank row, the upper table ends with its data.
 */
function findBoundaryRow(upper: DataBounds, lower: DataBounds, rows: readonly SheetRow[]): number {
  const upperEnd = upper.lastRow.rowNumber;
  const lowerStart = (lower.heading.header ?? lower.firstRow).rowNumber;
  const blankRow = rows.find(({ isBlank, rowNumber }) => isBlank && rowNumber > upperEnd && rowNumber < lowerStart);
  return blankRow?.rowNumber ?? upperEnd;
}

/** Returns the outlines of the tables that stand one below the other in these columns. */
export function findOutlines(window: SheetWindow, columns: Span): Outline[] {
  const rows = readRows(window, columns);
  const tables = findAllDataBounds(rows);
  const boundaryRows = tables.map((table, index) =>
    index === tables.length - 1 ? window.lastRow : findBoundaryRow(table, tables[index + 1], rows),
  );
  return tables.map(({ firstRow, lastRow, heading }, index) => {
    const extent = { first: index === 0 ? 1 : boundaryRows[index - 1] + 1, last: boundaryRows[index] };
    const rowsAboveData = rows.filter(({ rowNumber }) => rowNumber >= extent.first && rowNumber < firstRow.rowNumber);
    const commentRows = rowsAboveData.filter((row) => !row.isBlank && !heading.labelRows.includes(row));
    return {
      extent,
      columns,
      header: heading.header,
      labelRows: heading.labelRows,
      comments: commentRows.map((row) => row.toLine()),
      dataRows: rows.slice(rows.indexOf(firstRow), rows.indexOf(lastRow) + 1),
    };
  });
}
