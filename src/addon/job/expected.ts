// Reads the source columns and converts them, to find out what the cells of a new column are expected to hold.
import { findCommonDayOrder, type Cell, type DayOrder, type Grid, type Refusal } from '../../core';
import { createRowConverter, givesDates, requiredPrecision, type Span } from '../../table';
import { FAILURES, KnownProblem, PROBLEMS } from '../problems';
import { NO_VALUE, type ColumnCells } from '../sheet/cells';
import { readSources, requireColumn, type TargetContext } from './context';
import { classifyRow, findRowLayout, type RowKind } from './find-rows';
import { getMainSource, isLaterPart, type RowLayout } from './job';
import { matchesFingerprint } from './source-formulas';

/** What belongs in one cell. A date is its serial number, an empty cell is "", and a refusal says why the row failed. */
export type CellResult = number | string | Refusal;

/** The order of day and month in texts such as `03/04/2016`. It is `none` if the column does not show the order. */
type ColumnDayOrder = DayOrder | 'none';

/** Each list has one item for each of `rows`. */
export interface ExpectedCells {
  readonly rows: Span;
  readonly layout: RowLayout;
  readonly sources: ColumnCells;
  readonly rowKinds: readonly RowKind[];
  readonly results: readonly CellResult[];
  /** What is to be written. These are the results, but with the output `plain` each row of data has the formula's template. */
  readonly entries: readonly CellResult[];
  /** It is absent if no row needed it. */
  readonly dayOrder?: ColumnDayOrder;
  /** The index of the number format that shows all that these results need. */
  readonly precision: number;
}

/** Finds the order of day and month from all rows of data in the first source column, as a formula does. */
function findDayOrder(wholeSources: Grid, { first, last }: Span): ColumnDayOrder {
  return findCommonDayOrder([wholeSources[0].slice(first - 1, last)]) ?? 'none';
}

/** Converts `sources`, which were read from `rows`. `getDayOrder` is slow, so it is called only if a row needs it. */
function convertRows(
  { target, host }: TargetContext,
  { rows, layout, sources }: Pick<ExpectedCells, 'rows' | 'layout' | 'sources'>,
  getDayOrder: () => ColumnDayOrder,
): ExpectedCells {
  let dayOrder: ColumnDayOrder | undefined;
  const { convert, options } = createRowConverter(target.recipe, host, () => {
    dayOrder ??= getDayOrder();
    return dayOrder === 'none' ? undefined : dayOrder;
  });

  function convertRow(cells: readonly Cell[]): CellResult {
    const result = cells.includes(NO_VALUE) ? FAILURES.noValue() : convert(cells);
    if (Array.isArray(result)) return result[target.partIndex ?? 0];
    // Of the six columns of the option `parts`, only the first shows a failure, as in a formula.
    return isLaterPart(target) ? '' : result;
  }

  const columns = sources.asDisplayed;
  const mainCells = columns[target.mainSourceIndex];
  const rowKinds = mainCells.map((cell, index) => classifyRow(target, layout, rows.first + index, cell));
  const results = rowKinds.map((kind, index) => {
    if (kind === 'data') return convertRow(columns.map((cells) => cells[index]));
    return kind === 'header' ? (target.header?.text ?? '') : '';
  });

  const areDates = givesDates(target.recipe, options);
  let precision = 0;
  for (const result of results) {
    if (typeof result === 'number') precision = Math.max(precision, requiredPrecision(result, areDates));
  }

  const template = target.plainFormula;
  const entries = template ? results.map((result, index) => (rowKinds[index] === 'data' ? template : result)) : results;
  return { rows, layout, sources, rowKinds, results, entries, dayOrder, precision };
}

/** Selected rows are known only by their numbers, so they cannot be followed. This throws if their cells have changed. */
function confirmSelectedRows(context: TargetContext, wholeSources: Grid): RowLayout {
  const { target } = context;
  const { dataRows } = target;
  const isUnchanged = matchesFingerprint(context, {
    column: requireColumn(context, getMainSource(target).marker),
    rows: dataRows,
    firstDataRow: dataRows.first,
    cells: wholeSources[target.mainSourceIndex].slice(dataRows.first - 1, dataRows.last),
    fingerprint: target.selectionFingerprint,
  });
  if (!isUnchanged) throw new KnownProblem(PROBLEMS.partChanged);
  return { ...dataRows, headerRow: target.header?.row };
}

/** Converts every row of the sheet. It first finds out where the data is now, because rows may have moved. */
export function convertWholeColumn(context: TargetContext): ExpectedCells {
  const { target } = context;
  const rows = context.getAllRows();
  const sources = context.cachedSources.get(target.markerOwner) ?? readSources(context, rows);
  const columns = sources.asDisplayed;
  const isSelection = target.selectionFingerprint !== undefined;
  const layout = isSelection ? confirmSelectedRows(context, columns) : findRowLayout(target, columns);
  return convertRows(context, { rows, layout, sources }, () => findDayOrder(columns, layout));
}

/** Converts only `rows`, and assumes that the data is where `layout` says. */
export function convertChunk(context: TargetContext, rows: Span, layout: RowLayout): ExpectedCells {
  const getDayOrder = (): ColumnDayOrder =>
    context.state.dayOrder ?? findDayOrder(readSources(context, context.getAllRows()).raw, layout);
  return convertRows(context, { rows, layout, sources: readSources(context, rows) }, getDayOrder);
}
