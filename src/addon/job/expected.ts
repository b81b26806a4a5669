// Reads the source columns and converts them, to find out what the cells of a new column are expected to hold.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A recipe says how to
// convert: the direction, option words such as "MJD", and the role of each source, such as the value or the year. A
// layout says which rows hold the data and the header. A day order says whether a text such as `03/04/2016` has the day
// or the month first. The option `parts` makes six targets, from the year to the second.
import { findCommonDayOrder, type Cell, type DayOrder, type Grid, type Refusal } from '../../core';
import { createRowConverter, givesDates, requiredPrecision, type Span } from '../../table';
import { FAILURES, KnownProblem, PROBLEMS } from '../problems';
import { NO_VALUE, type ColumnCells } from '../sheet/cells';
import { readSources, requireColumn, type TargetContext } from './context';
import { classifyRow, findRowLayout, type RowKind } from './find-rows';
import { getMainSource, isLaterPart, type ColumnDayOrder, type RowLayout, type TargetState } from './job';
import { matchesFingerprint } from './source-formulas';

/**
 * What belongs in one cell. A date is its serial number (the days since 1899-12-30), an empty cell is "", and a refusal
 * says why the row failed.
 */
export type CellResult = number | string | Refusal;

/** The day order of the first source column, and that of the reference dates. Each is absent if no row needed it. */
type DayOrders = Pick<TargetState, 'dayOrder' | 'referenceDayOrder'>;

/**
 * Only two sources can hold date texts: the values, and the dates from which an option such as `nearest` takes the
 * year.
 */
const getDayOrderField = (sourceIndex: number): keyof DayOrders =>
  sourceIndex === 0 ? 'dayOrder' : 'referenceDayOrder';

/** Each list has one item for each of `rows`. */
export interface ExpectedCells {
  readonly rows: Span;
  readonly layout: RowLayout;
  readonly sources: ColumnCells;
  readonly rowKinds: readonly RowKind[];
  readonly results: readonly CellResult[];
  /**
   * What is to be written. These are the results, but with the output `plain` each row of data has the formula's
   * template.
   */
  readonly entries: readonly CellResult[];
  readonly dayOrders: DayOrders;
  /** The index of the number format that shows all that these results need. */
  readonly precision: number;
}

/** Finds the order of day and month from all rows of data in a column, as a formula does. */
function findDayOrder(wholeColumn: readonly Cell[], { first, last }: Span): ColumnDayOrder {
  return findCommonDayOrder([wholeColumn.slice(first - 1, last)]) ?? 'none';
}

/**
 * Converts `sources`, which were read from `rows`: any consecutive rows of the sheet, with or without the header.
 * `getDayOrder` is slow, so it is called at most once for each source, and only if a row needs it.
 */
function convertRows(
  { target, host }: TargetContext,
  { rows, layout, sources }: Pick<ExpectedCells, 'rows' | 'layout' | 'sources'>,
  getDayOrder: (sourceIndex: number) => ColumnDayOrder,
): ExpectedCells {
  const dayOrders: Partial<Record<keyof DayOrders, ColumnDayOrder>> = {};

  function getAndRememberDayOrder(sourceIndex: number): DayOrder | undefined {
    const field = getDayOrderField(sourceIndex);
    const order = dayOrders[field] ?? getDayOrder(sourceIndex);
    dayOrders[field] = order;
    return order === 'none' ? undefined : order;
  }

  const { convert, options } = createRowConverter(target.recipe, host, getAndRememberDayOrder);

  function convertRow(cells: readonly Cell[]): CellResult {
    // NO_VALUE stands for an image or another object in a cell.
    const result = cells.includes(NO_VALUE) ? FAILURES.noValue() : convert(cells);
    // The option `parts` gives a list from the year to the second, of which this column takes one item.
    if (Array.isArray(result)) return result[target.partIndex ?? 0];
    // Of the six columns of the option `parts`, only the first shows a failure, as in a formula.
    return isLaterPart(target) ? '' : result;
  }

  const columns = sources.asDisplayed;
  // The main source is the one that the new column follows. Its cells tell data from headers and notes.
  const mainCells = columns[target.mainSourceIndex];
  const rowKinds = mainCells.map((cell, index) => classifyRow(target, layout, rows.first + index, cell));
  const results = rowKinds.map((kind, index) => {
    if (kind === 'data') return convertRow(columns.map((cells) => cells[index]));
    return kind === 'header' ? (target.header?.text ?? '') : '';
  });

  const areDates = givesDates(target.recipe, options);
  // The whole column has one number format, so the result that needs the most detail decides.
  let precision = 0;
  for (const result of results) {
    if (typeof result === 'number') precision = Math.max(precision, requiredPrecision(result, areDates));
  }

  const template = target.plainFormula;
  const entries = template ? results.map((result, index) => (rowKinds[index] === 'data' ? template : result)) : results;
  return { rows, layout, sources, rowKinds, results, entries, dayOrders, precision };
}

/**
 * Returns the layout of a job that converts only some selected rows. Those are known only by their numbers, so they
 * cannot be followed. It throws if their cells no longer match the hash (the fingerprint) that they had at the start.
 */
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
  return convertRows(context, { rows, layout, sources }, (index) => findDayOrder(columns[index], layout));
}

/**
 * Converts every row of the sheet, and assumes that the data is where `layout` says.
 * `wholeSources` is given if the caller has just read them.
 */
export function convertWholeColumnAt(
  context: TargetContext,
  layout: RowLayout,
  wholeSources?: ColumnCells,
): ExpectedCells {
  const rows = context.getAllRows();
  const sources = wholeSources ?? readSources(context, rows);
  return convertRows(context, { rows, layout, sources }, (index) => findDayOrder(sources.asDisplayed[index], layout));
}

/** Converts only `rows`, and assumes that the data is where `layout` says. */
export function convertChunk(context: TargetContext, rows: Span, layout: RowLayout): ExpectedCells {
  function getDayOrder(sourceIndex: number): ColumnDayOrder {
    const knownOrder = context.state[getDayOrderField(sourceIndex)];
    return knownOrder ?? findDayOrder(readSources(context, context.getAllRows()).raw[sourceIndex], layout);
  }
  return convertRows(context, { rows, layout, sources: readSources(context, rows) }, getDayOrder);
}
