// What the new column holds, and whether that is what it should hold.
import {
  ERROR_PREFIX,
  LARGEST_OFFSET,
  MS_PER_DAY,
  Refusal,
  SERIAL_EPOCH_DAY,
  attempt,
  measureClockGapNear,
  isDate,
  offsetForClock,
  once,
  toUnixMs,
  type Cell,
  type Zone,
} from '../../core';
import type { Span } from '../../table';
import { valuesOf } from '../sheet/cells';
import { LARGEST_DISAGREEMENT, isDisplayed, isZoneShift } from '../sheet/displayed';
import { hashCell } from '../sheet/hash';
import type { Range } from '../sheet/types';
import { asTemplates } from './template';
import type { Result } from './survey';
import { columnOf, type Work } from './visit';

/** "Column 3" in the commonest languages, for a name that was given when no call was there to see it. */
const TABLE_NAME =
  /^(?:[ck]ol(?:um|on|om|un|oa)\S*|spalte|sarake|sloupec|s\u00fctun|\u0441\u0442\u043e[\u043b\u0432]\S+|[\u5217\u6b04\uc5f4]) ?\d+$/i;

/** A Table names a column that has no header. That name is nobody's entry, so its cell counts as empty. */
export function withoutTableName({ stage, target }: Work, cells: Cell[]): Cell[] {
  const isName = (text: string): boolean => hashCell(text) === stage.tableName || TABLE_NAME.test(text);
  const top = cells.findIndex((cell) => cell !== '');
  const cell = cells[top];
  const isNamed = typeof cell === 'string' && cell !== target.header?.text && isName(cell);
  return isNamed ? cells.map((other, index) => (index === top ? '' : other)) : cells;
}

export interface Contents {
  readonly range: Range;
  readonly values: Cell[];
  /** With a formula's text in place of its value, if formulas were read. */
  readonly cells: Cell[];
  /** It reads the displayed text when it is first asked. */
  displayAt(index: number): string;
}

export function readResults(work: Work, rows: Span, withFormulas = true): Contents {
  const range = work.markers.rowsOf(columnOf(work, 'result'), rows);
  const values = withoutTableName(work, valuesOf(range));
  const formulas = withFormulas ? asTemplates(work, range.getFormulas().flat(), rows.first) : [];
  const displays = once(() => range.getDisplayValues());
  const cells = values.map((value, index) => formulas[index] || value);
  return { range, values, cells, displayAt: (index) => displays()[index][0] };
}

export const clockOf = (serial: number): number => toUnixMs(SERIAL_EPOCH_DAY, Math.round(serial * MS_PER_DAY));

/** Whether a cell holds this result, allowing for what Sheets does to a value that it stores and gives back. */
export function holds(cell: Cell, result: Result, zone: () => Zone, display: () => string): boolean {
  // A job may be older than the wording of a message.
  if (result instanceof Refusal) return typeof cell === 'string' && cell.startsWith(ERROR_PREFIX);
  if (typeof result === 'string') return cell === result;
  // Numbers keep 15 significant digits.
  if (!isDate(cell)) return typeof cell === 'number' && Math.abs(cell - result) <= Math.abs(result) * 1e-14;

  const wanted = clockOf(result);
  const offset = attempt(() => zone().offsetAt(cell.getTime()));
  // With no data for the zone, any offset that a zone can have must do.
  if (offset instanceof Refusal) return Math.abs(cell.getTime() - wanted) <= LARGEST_OFFSET;
  const error = Math.abs(cell.getTime() + offset - wanted);
  if (error <= 1) return true;
  if (offsetForClock(zone(), wanted) === undefined && Math.abs(error - measureClockGapNear(zone(), wanted)) <= 1)
    return true;
  // Google's offsets may not be Intl's.
  return wanted < 0 ? error < LARGEST_DISAGREEMENT : isZoneShift(error) && isDisplayed(wanted, display());
}

/**
 * The indexes of the first and last cells that still lack their entry, and of the first that holds something else.
 * Cells for which `isSettled` is true are taken to be right.
 */
export function compare(
  { host }: Work,
  entries: readonly Result[],
  { cells, displayAt }: Contents,
  isSettled?: (index: number) => boolean,
): { missing?: Span; conflict?: number } {
  let first: number | undefined;
  let last = 0;
  let index = 0;
  const display = (): string => displayAt(index);
  for (; index < cells.length; index++) {
    if (isSettled?.(index) || holds(cells[index], entries[index], host.cellZone, display)) continue;
    if (cells[index] !== '') return { conflict: index };
    first ??= index;
    last = index;
  }
  return first === undefined ? {} : { missing: { first, last } };
}
