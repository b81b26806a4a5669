// A few rows before and after, and the failures among all that were sampled.
import { Refusal, isBlank, isDate, showCell, type Cell } from '../../core';
import type { Appearance } from './appearance';
import { zoneNameOf } from './headers';
import { hasFailed, type Trial, type ConvertedRow } from './trial';

export interface PreviewRow {
  readonly row: number;
  /** The source cells, one for each of the reading's inputs. */
  readonly cells: readonly Cell[];
  readonly before: string;
  /** As its cell will show it. Undefined for a failure. */
  readonly after?: string;
}

export interface Failure {
  readonly row: number;
  readonly refusal: Refusal;
}

export interface Preview {
  /** The first, a middle and the last row that hold something. */
  readonly rows: readonly PreviewRow[];
  readonly failures: readonly Failure[];
  /** `UT`, or the zone of the dates. Undefined where they are taken as written. */
  readonly zoneName?: string;
}

export function showSource(cells: readonly Cell[], { host }: Pick<Trial, 'host'>): string {
  // A time cell is a date cell on the day that is serial 0.
  const show = (cell: Cell): string =>
    showCell(cell, host).replace(/^1899-12-30 ?/, isDate(cell) ? '' : '$&') || '00:00';
  return cells
    .filter((cell) => !isBlank(cell))
    .map(show)
    .join(', ');
}

export function showResult({ result }: ConvertedRow, appearance: Appearance): string {
  if (typeof result === 'number') return appearance.show(result);
  return result instanceof Refusal ? '' : [result].flat().join(', ');
}

function clockOf(trial: Trial): string | undefined {
  const { direction, roles } = trial.recipe;
  const isTimed =
    !trial.options.format?.wholeDay ||
    (direction === 'toDate' && roles.some((role) => role === 'time' || role === 'hour'));
  return direction !== 'join' && isTimed ? (zoneNameOf(trial) ?? 'UT') : undefined;
}

function failureOf({ row, result }: ConvertedRow): Failure {
  const passedOn = (): Refusal => new Refusal('Error in the source', `The cell holds ${String(result)}`);
  return { row, refusal: result instanceof Refusal ? result : passedOn() };
}

export function buildPreview(trial: Trial, appearance: Appearance): Preview {
  const { convertedRows: tried } = trial;
  const shown = tried.filter((_, index) => [0, tried.length >> 1, tried.length - 1].includes(index));
  return {
    rows: shown.map((one) => ({
      row: one.row,
      cells: one.cells,
      before: showSource(one.cells, trial),
      after: hasFailed(one) ? undefined : showResult(one, appearance),
    })),
    failures: tried.filter(hasFailed).map(failureOf),
    zoneName: clockOf(trial),
  };
}
