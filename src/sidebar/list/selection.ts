// What the selection in the sheet means for a table: which of its columns are selected, and which rows to convert.
// A finding is what the detection found in one column, or in a few columns that together hold one date. An area is one
// selected rectangle, and a table's `data` is its first and last row of data.
import { isWithin, spanLength, type Area, type Finding, type Span, type Table } from '../../table';

export interface TableSelection {
  /** Whether only A1 is selected, as in a file that has just been opened, so that the user has not chosen column A. */
  readonly isUntouched: boolean;
  /** The selected column, if the user has selected cells of exactly one column. */
  readonly onlyColumn?: number;
  /** The findings that have a selected column. */
  readonly findings: readonly Finding[];
}

function findAreasOverFinding({ columns }: Finding, selection: readonly Area[]): Area[] {
  return selection.filter((area) => columns.some((column) => isWithin(area.columns, column)));
}

export function interpretSelection(table: Table, selection: readonly Area[]): TableSelection {
  const isOnlyA1 = selection.every(({ rows, columns }) => rows.last === 1 && columns.last === 1);
  // In a table of one column, A1 can only mean that column. In a table of one row, A1 is the whole column.
  const isUntouched = isOnlyA1 && table.columns.length > 1 && table.data.last > 1;
  const edgeColumns = new Set(selection.flatMap(({ columns }) => [columns.first, columns.last]));
  const isOneColumn = edgeColumns.size === 1 && !isUntouched;
  return {
    isUntouched,
    onlyColumn: isOneColumn ? selection[0].columns.first : undefined,
    findings: table.findings.filter((finding) => findAreasOverFinding(finding, selection).length > 0),
  };
}

/**
 * Returns the rows to convert for a finding. These are all the rows of data, unless several cells of its columns are
 * selected. Then they run from the first selected row of data to the last.
 */
export function findRowsToConvert(finding: Finding, { data }: Table, selection: readonly Area[]): Span {
  const spans = findAreasOverFinding(finding, selection).map(({ rows }) => (spanLength(rows) === 1 ? data : rows));
  if (spans.length === 0) return data;
  const first = Math.max(data.first, Math.min(...spans.map((span) => span.first)));
  const last = Math.min(data.last, Math.max(...spans.map((span) => span.last)));
  const overlapsData = first <= last;
  return overlapsData ? { first, last } : data;
}
