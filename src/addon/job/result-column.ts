// Reads the new column that a job fills, and compares its cells with the results that belong there.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. A result is a
// number, a text, or a refusal that says why its row failed. The result for a date is a serial number, the days since
// 1899-12-30. A clock time is a date and time without a zone, kept as milliseconds since 1970.
import {
  ERROR_PREFIX,
  LARGEST_OFFSET,
  MS_PER_DAY,
  Refusal,
  SERIAL_EPOCH_DAY,
  attempt,
  isDate,
  measureClockGapNear,
  offsetForClock,
  once,
  toUnixMs,
  type Cell,
  type Zone,
} from '../../core';
import type { Span } from '../../table';
import { readColumnValues } from '../sheet/cells';
import { MAX_OFFSET_DIFFERENCE, canBeDisplayedAs, isPossibleOffsetDifference } from '../sheet/displayed-text';
import { hashCell } from '../sheet/hash';
import type { Range } from '../sheet/types';
import { requireColumn, type TargetContext } from './context';
import type { CellResult } from './expected';
import { replaceWithTemplate } from './plain-formula';

/** The word "column" in the most common languages. Only whole words count, so that "Colony 5" is kept as a person's text. */
const COLUMN_IN_LANGUAGES = [
  'column',
  'columna',
  'colonne',
  'colonna',
  'coluna',
  'coloana',
  'kolom',
  'kolonne',
  'kolumn',
  'kolumna',
  'spalte',
  'sarake',
  'sloupec',
  'sütun',
  'столбец',
  'стовпець',
  '列',
  '欄',
  '열',
];
/** Matches a header such as "Column 3", which a Table of Sheets puts in a column that has none. */
const AUTOMATIC_HEADER = new RegExp(`^(?:${COLUMN_IN_LANGUAGES.join('|')}) ?\\d+$`, 'i');

/** Sheets keeps 15 significant digits of a number. */
const RELATIVE_TOLERANCE = 1e-14;
/** Sheets may round or cut the milliseconds of a date. */
const TOLERANCE_MS = 1;

/**
 * Returns some cells of the new column with "" in place of a header that a Table made up, which may be overwritten.
 * Only the first filled cell is tested, in whatever row it is, because the Table's header row is not known. So a
 * "Column 3" that a person typed is taken for such a header too, if none of `cells` above it is filled.
 */
export function removeAutomaticHeader({ state, target }: TargetContext, cells: Cell[]): Cell[] {
  const topIndex = cells.findIndex((cell) => cell !== '');
  const topCell = cells[topIndex];
  // A header is text. `topCell` is undefined if all the cells are empty.
  if (typeof topCell !== 'string') return cells;
  // The header that the job writes must stay, even if it looks like an automatic one.
  if (topCell === target.header?.text) return cells;
  // The hash serves in any language, but is known only if the header was there as soon as the column was inserted.
  const wasSeenAtInsertion = hashCell(topCell) === state.automaticHeaderHash;
  const isAutomatic = wasSeenAtInsertion || AUTOMATIC_HEADER.test(topCell);
  return isAutomatic ? cells.map((cell, index) => (index === topIndex ? '' : cell)) : cells;
}

/** What some rows of the new column hold. */
export interface ActualCells {
  readonly range: Range;
  /** The values, including those that formulas give. */
  readonly values: Cell[];
  /** The same cells, but a formula is its text. A plain formula that is right for its row is the job's template. */
  readonly entries: Cell[];
  /** The displayed text of all these cells is read on first use. */
  getDisplayedText(index: number): string;
}

/**
 * Reads some rows of the new column. With `readsFormulas` false, one service call is saved and `entries` equals
 * `values`.
 */
export function readResultColumn(context: TargetContext, rows: Span, { readsFormulas = true } = {}): ActualCells {
  const range = context.markers.getRange(requireColumn(context, 'result'), rows);
  const values = removeAutomaticHeader(context, readColumnValues(range));
  const formulas = readsFormulas ? replaceWithTemplate(context, range.getFormulas().flat(), rows.first) : [];
  const entries = values.map((value, index) => formulas[index] || value);
  const getDisplayedTexts = once(() => range.getDisplayValues());
  return { range, values, entries, getDisplayedText: (index) => getDisplayedTexts()[index][0] };
}

/** For example, the serial number 25569.5 is noon on 1970-01-01, and gives 43,200,000. */
export function serialToClockTime(serial: number): number {
  return toUnixMs(SERIAL_EPOCH_DAY, Math.round(serial * MS_PER_DAY));
}

/**
 * Whether a date cell holds this clock time. Sheets gives the cell as an instant, which depends on its rules for the
 * zone.
 */
function holdsClockTime(cell: Date, clockTime: number, getZone: () => Zone, getDisplayedText: () => string): boolean {
  const offset = attempt(() => getZone().offsetAt(cell.getTime()));
  // If the script has no data for the zone, any offset that a zone can have is accepted.
  if (offset instanceof Refusal) return Math.abs(cell.getTime() - clockTime) <= LARGEST_OFFSET;
  const differenceMs = Math.abs(cell.getTime() + offset - clockTime);
  if (differenceMs <= TOLERANCE_MS) return true;

  // Sheets moves a time that summer time skips by the length of the gap.
  const isSkippedTime = offsetForClock(getZone(), clockTime) === undefined;
  if (isSkippedTime && Math.abs(differenceMs - measureClockGapNear(getZone(), clockTime)) <= TOLERANCE_MS) return true;

  // Sheets may have other offsets for the zone than the script has. Before 1970 they need not differ by quarter hours.
  const isBefore1970 = clockTime < 0;
  if (isBefore1970) return differenceMs < MAX_OFFSET_DIFFERENCE;
  return isPossibleOffsetDifference(differenceMs) && canBeDisplayedAs(clockTime, getDisplayedText());
}

/** Whether a cell holds this result, allowing for the small changes that Sheets makes when it stores a value. */
export function holdsResult(
  cell: Cell,
  result: CellResult,
  getZone: () => Zone,
  getDisplayedText: () => string,
): boolean {
  // Any of our error texts is accepted, because an earlier release may have worded the message differently.
  if (result instanceof Refusal) return typeof cell === 'string' && cell.startsWith(ERROR_PREFIX);
  if (typeof result === 'string') return cell === result;
  if (isDate(cell)) return holdsClockTime(cell, serialToClockTime(result), getZone, getDisplayedText);
  return typeof cell === 'number' && Math.abs(cell - result) <= Math.abs(result) * RELATIVE_TOLERANCE;
}

/**
 * If both fields are absent, every cell holds what it should. The numbers are indexes into the cells that were
 * compared.
 */
interface Comparison {
  /** The first cell that holds something else than it should. If there is one, `missing` is not reported. */
  readonly conflictIndex?: number;
  /** From the first to the last cell that is empty but should not be. */
  readonly missing?: Span;
}

/**
 * Compares the cells with the entries that belong in them. Cells for which `isExempt` is true are assumed to be right.
 */
export function compareCells(
  { host }: TargetContext,
  expectedEntries: readonly CellResult[],
  actual: ActualCells,
  isExempt?: (index: number) => boolean,
): Comparison {
  let firstMissing: number | undefined;
  let lastMissing = 0;
  for (let index = 0; index < actual.entries.length; index++) {
    if (isExempt?.(index)) continue;
    const cell = actual.entries[index];
    if (holdsResult(cell, expectedEntries[index], host.cellZone, () => actual.getDisplayedText(index))) continue;
    if (cell !== '') return { conflictIndex: index };
    firstMissing ??= index;
    lastMissing = index;
  }
  return firstMissing === undefined ? {} : { missing: { first: firstMissing, last: lastMissing } };
}
