// Separates tables that stand side by side. An empty column may lie between two tables, or inside one.
// An outline says where a table's header and data are. The window is the part of the sheet that the sidebar has
// received.
import { shareWhere } from '../sheet/sampling';
import { isWithin, type SheetWindow, type Span } from '../sheet/window';
import { findOutlines, type Outline } from './outline';

/** Columns in which fewer of the rows are filled are a sparse part of the table beside them, wherever they end. */
const MIN_SHARE_OF_FILLED_ROWS = 0.9;

/**
 * Splits the window's columns into groups. Each is some adjacent columns that hold something, and the empty ones after
 * them. The first group also has any empty columns before it.
 */
function findColumnGroups({ runs, columns }: SheetWindow): Span[] {
  const holdsSomething = (column: number): boolean =>
    runs.some(({ rows }) => rows.some((row) => (row[column - columns.first] ?? '') !== ''));
  const startColumns: number[] = [];
  let previousIsFilled = false;
  for (let column = columns.first; column <= columns.last; column++) {
    const isFilled = holdsSomething(column);
    if (isFilled && !previousIsFilled) startColumns.push(column);
    previousIsFilled = isFilled;
  }
  return startColumns.map((startColumn, index) => ({
    first: index === 0 ? columns.first : startColumn,
    last: index === startColumns.length - 1 ? columns.last : startColumns[index + 1] - 1,
  }));
}

function getLastDataRow({ dataRows }: Outline): number {
  return dataRows[dataRows.length - 1].rowNumber;
}

/** Whether the two end in different rows, and the shorter one is too full to be a sparse part of the longer one. */
function haveDifferentLengths(left: Outline, right: Outline): boolean {
  if (getLastDataRow(left) === getLastDataRow(right)) return false;
  const shorter = getLastDataRow(left) < getLastDataRow(right) ? left : right;
  return shareWhere(shorter.dataRows, ({ isBlank }) => !isBlank) >= MIN_SHARE_OF_FILLED_ROWS;
}

/** Whether the header of one outline stands in the same row as the header or the units of the other. */
function sharesHeaderRow(outline: Outline, other: Outline): boolean {
  return other.labelRows.some(({ rowNumber }) => rowNumber === outline.header?.rowNumber);
}

/**
 * Whether these are two tables, and not two parts of one. Each needs a header, in different rows or above data of
 * different lengths.
 */
function areSeparateTables(left: Outline | undefined, right: Outline | undefined): boolean {
  if (!left?.header || !right?.header) return false;
  const headersAreInDifferentRows = !sharesHeaderRow(left, right) && !sharesHeaderRow(right, left);
  return headersAreInDifferentRows || haveDifferentLengths(left, right);
}

/** Joins the groups that are parts of one table, and returns the columns of each table from left to right. */
function joinGroupsIntoTables(groups: readonly Span[], outlinesByGroup: readonly Outline[][]): Span[] {
  const topOutlines = outlinesByGroup.map((outlines): Outline | undefined => outlines[0]);
  // Each group either starts a table or extends the table on its left. It is compared with that table's first group.
  const tableSpans = [groups[0]];
  let startIndex = 0;
  for (let index = 1; index < groups.length; index++) {
    if (areSeparateTables(topOutlines[startIndex], topOutlines[index])) {
      startIndex = index;
      tableSpans.push(groups[index]);
    } else {
      tableSpans[tableSpans.length - 1] = { first: groups[startIndex].first, last: groups[index].last };
    }
  }
  return tableSpans;
}

/**
 * Returns the outlines of the tables that this column belongs to, from top to bottom. A column outside the window
 * belongs to the nearest table.
 */
export function findOutlinesAtColumn(window: SheetWindow, column: number): Outline[] {
  const groups = findColumnGroups(window);
  if (groups.length < 2) return findOutlines(window, window.columns);
  const outlinesByGroup = groups.map((group) => findOutlines(window, group));
  const tableSpans = joinGroupsIntoTables(groups, outlinesByGroup);

  const nearestEnd = column < window.columns.first ? tableSpans[0] : tableSpans[tableSpans.length - 1];
  const span = tableSpans.find((tableSpan) => isWithin(tableSpan, column)) ?? nearestEnd;
  // A table of one group has been outlined already.
  const groupIndex = groups.findIndex(({ first, last }) => first === span.first && last === span.last);
  return groupIndex === -1 ? findOutlines(window, span) : outlinesByGroup[groupIndex];
}
