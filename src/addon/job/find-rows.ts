// Finds the data of a table again after someone has added, deleted or sorted rows. It compares the source columns with
// the summary that the job made when it started.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. The main source is
// the one that the new column follows. A layout says which rows hold the data and the header. A margin is the filled
// rows on one side of the data: the titles and the header above it, or the totals and notes below it. A label is a text
// in a margin. The shape of a row is its hash with each number reduced to its length, so that a total keeps its shape
// when the data changes a little.
import type { Cell, Grid } from '../../core';
import { isWithin, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import { looksLikeValue } from '../sheet/cells';
import { hashCell } from '../sheet/hash';
import type { MarginSummary, RowLayout, RowsSummary, SourceSummary, Target } from './job';
import {
  MAX_LABELS_ON_EACH_SIDE,
  getCellsInRow,
  hasWords,
  hashRowShape,
  listFilledRows,
  sumHashes,
  type FilledRow,
} from './summarize-rows';

/** Returns the first row of the new column that gets a header or a result. */
export function getFirstRowToWrite({ first, headerRow }: RowLayout): number {
  return Math.min(first, headerRow ?? first);
}

function isSourceHeader({ header }: Target, cell: Cell): boolean {
  return typeof cell === 'string' && cell !== '' && hashCell(cell) === header?.sourceHash;
}

/** Whether the cell is one of the titles, notes or totals that were outside the data when the job started. */
function isKnownLabel({ totalBelowData, labelHashes }: Target, cell: Cell): boolean {
  return cell === totalBelowData || (hasWords(cell) && labelHashes.includes(hashCell(cell)));
}

/** A row of `data` gets a result, the `header` row gets the new header, and a `skipped` row stays empty. */
export type RowKind = 'data' | 'header' | 'skipped';

/** `mainCell` is the row's cell in the main source column. */
export function classifyRow(target: Target, layout: RowLayout, row: number, mainCell: Cell): RowKind {
  if (row === layout.headerRow) return 'header';
  if (layout.isScattered && isSourceHeader(target, mainCell)) return 'header';
  if (layout.isScattered && isKnownLabel(target, mainCell)) return 'skipped';
  return isWithin(layout, row) ? 'data' : 'skipped';
}

/**
 * Returns the rows from the first to the last of `data`, which is a part of `filledRows`. If the data began or ended
 * with empty rows when the job started, as many are included again, as far as they are still empty.
 */
function getDataSpan(target: Target, filledRows: readonly FilledRow[], data: readonly FilledRow[]): Span {
  if (data.length === 0) return target.dataRows;
  const { sourceSummary, header } = target;
  const first = data[0];
  const last = data[data.length - 1];
  const filledRowAbove = filledRows[filledRows.indexOf(first) - 1]?.row ?? 0;
  const filledRowBelow = filledRows[filledRows.lastIndexOf(last) + 1]?.row ?? Infinity;
  // A job of version 1 has no summary. Its data starts directly under the header, if it has one.
  const emptyRowsAtStart = sourceSummary?.emptyRowsAtStart ?? (header ? Infinity : 0);
  const emptyRowsAtEnd = sourceSummary?.emptyRowsAtEnd ?? 0;
  return {
    first: Math.max(filledRowAbove + 1, first.row - emptyRowsAtStart),
    last: Math.min(filledRowBelow - 1, last.row + emptyRowsAtEnd),
  };
}

/**
 * Finds the data by judging each cell of the main source alone. That works even after a sort has put the header and the
 * notes among the data. Returns the layout, and the sum of the hashes of the rows that it takes for data.
 */
function findScatteredData(
  target: Target,
  mainCells: readonly Cell[],
  filledRows: readonly FilledRow[],
): { layout: RowLayout; hashSum: number } {
  const { header, labelHashes } = target;
  const headerRow = filledRows.find(({ row }) => isSourceHeader(target, mainCells[row - 1]))?.row;
  // With this layout no row is left out for its position, but only for what it holds.
  const wholeColumn = { first: 1, last: Infinity, headerRow, isScattered: true };

  // A date in a title may also occur in the data. So it counts as a title only above a header that has not moved far.
  const isHeaderNearItsPlace = header && headerRow && headerRow < header.row + MAX_LABELS_ON_EACH_SIDE;
  const endOfTitles = isHeaderNearItsPlace ? headerRow : 0;
  const data = filledRows.filter(({ row }) => {
    const cell = mainCells[row - 1];
    const isTitle = row < endOfTitles && labelHashes.includes(hashCell(cell));
    return !isTitle && classifyRow(target, wholeColumn, row, cell) === 'data';
  });
  return { layout: { ...wholeColumn, ...getDataSpan(target, filledRows, data) }, hashSum: sumHashes(data) };
}

/** One margin as it was at the start, and all filled rows as they are now, in order from that edge of the sheet. */
interface Margin {
  readonly summary: MarginSummary;
  readonly rowsFromEdge: readonly FilledRow[];
}

function isMarginUnchanged({ summary, rowsFromEdge }: Margin): boolean {
  return sumHashes(rowsFromEdge.slice(0, summary.count)) === summary.hashSum;
}

/**
 * Returns how many rows a changed margin has, by subtracting the data and the opposite margin from all filled rows. It
 * returns undefined unless those two are unchanged.
 */
function countRemainingRows({ rowsFromEdge }: Margin, opposite: Margin, data: RowsSummary): number | undefined {
  if (!isMarginUnchanged(opposite)) return undefined;
  const count = rowsFromEdge.length - opposite.summary.count - data.count;
  if (count < 0) return undefined;
  const isDataUnchanged = sumHashes(rowsFromEdge.slice(count, count + data.count)) === data.hashSum;
  return isDataUnchanged ? count : undefined;
}

/**
 * Counts the rows from the edge of the sheet up to the row that used to be nearest to the data, such as the header.
 * That row must have its old shape, and as many rows with values before it as it had. Returns undefined if there is
 * none.
 */
function countRowsUpToNearest(columns: Grid, { summary, rowsFromEdge }: Margin): number | undefined {
  let rowsWithValues = 0;
  for (let index = 0; index < rowsFromEdge.length && rowsWithValues <= summary.rowsWithValues; index++) {
    const cells = getCellsInRow(columns, rowsFromEdge[index].row);
    if (rowsWithValues === summary.rowsWithValues && hashRowShape(cells) === summary.nearestRowShape) return index + 1;
    if (cells.some(looksLikeValue)) rowsWithValues++;
  }
  return undefined;
}

/**
 * Returns how many filled rows a margin has now, trying the surest evidence first. If two estimates remain, it takes
 * the smaller. It returns Infinity if there is none.
 */
function countMarginRows(columns: Grid, margin: Margin, opposite: Margin, data: RowsSummary): number {
  const { summary, rowsFromEdge } = margin;
  if (isMarginUnchanged(margin)) return summary.count;
  const remainingCount = countRemainingRows(margin, opposite, data) ?? Infinity;
  const endsWithSameRow = rowsFromEdge[remainingCount - 1]?.hash === summary.nearestRowHash;
  if (endsWithSameRow) return remainingCount;
  return Math.min(remainingCount, countRowsUpToNearest(columns, margin) ?? Infinity);
}

/** Returns the present row of the header. `rowsAbove` are the filled rows above the data. */
function findHeaderRow(
  target: Target,
  mainCells: readonly Cell[],
  rowsAbove: readonly FilledRow[],
  firstDataRow: number,
): number | undefined {
  if (!target.header) return undefined;
  const rowAtOldDistance = firstDataRow - (target.dataRows.first - target.header.row);
  const matchingRows = rowsAbove.map(({ row }) => row).filter((row) => isSourceHeader(target, mainCells[row - 1]));
  const hasHeaderMoved = matchingRows.length > 0 && !matchingRows.includes(rowAtOldDistance);
  if (hasHeaderMoved) return Math.max(...matchingRows);
  // A header that has been renamed, or is empty, is assumed to be as far above the data as it was.
  return rowAtOldDistance > 0 ? rowAtOldDistance : undefined;
}

/** Takes the rows between the two margins as the data. It throws if a margin cannot be found, or no data is left. */
function findDataBetweenMargins(
  target: Target,
  summary: SourceSummary,
  columns: Grid,
  filledRows: readonly FilledRow[],
): RowLayout {
  const mainCells = columns[target.mainSourceIndex];
  const above = { summary: summary.above, rowsFromEdge: filledRows };
  const below = { summary: summary.below, rowsFromEdge: [...filledRows].reverse() };
  if (!isMarginUnchanged(above) || !isMarginUnchanged(below)) {
    // A sort of the whole sheet changes the margins, but every row of the data is then still there.
    const scattered = findScatteredData(target, mainCells, filledRows);
    if (scattered.hashSum === summary.data.hashSum) return scattered.layout;
  }

  const countAbove = countMarginRows(columns, above, below, summary.data);
  const countBelow = countMarginRows(columns, below, above, summary.data);
  const dataCount = filledRows.length - countAbove - countBelow;
  const minDataCount = summary.data.count > 0 ? 1 : 0;
  if (dataCount < minDataCount) throw new KnownProblem(PROBLEMS.tableChanged);
  const span = getDataSpan(target, filledRows, filledRows.slice(countAbove, countAbove + dataCount));
  return { ...span, headerRow: findHeaderRow(target, mainCells, filledRows.slice(0, countAbove), span.first) };
}

/**
 * Returns where the data and the header are now. `columns` holds the whole source columns. It throws if it cannot tell.
 */
export function findRowLayout(target: Target, columns: Grid): RowLayout {
  const filledRows = listFilledRows(columns);
  // A job of version 1 has no summary of its margins.
  if (!target.sourceSummary) return findScatteredData(target, columns[target.mainSourceIndex], filledRows).layout;
  return findDataBetweenMargins(target, target.sourceSummary, columns, filledRows);
}
