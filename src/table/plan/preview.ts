// The preview of a conversion: a few rows before and after, and the failures among all the sampled rows.
// It is built from a trial, which holds the sampled rows that are not blank, each with its result. An appearance writes
// a result as its cell will show it. A Refusal says why a row cannot be converted.
import { Refusal, type Cell } from '../../core';
import type { Appearance, DayAndTime } from './appearance';
import { hasFailed, type ConvertedRow, type Trial } from './trial';
import { findZoneName } from './zone-name';

export interface PreviewRow {
  readonly row: number;
  /** The source cells, one for each column that the conversion reads. */
  readonly cells: readonly Cell[];
  /** The result as its cell will show it. It is undefined if the row fails. */
  readonly after?: string;
  /** The same result in parts, if it is a date cell. */
  readonly date?: DayAndTime;
}

interface Failure {
  readonly row: number;
  readonly refusal: Refusal;
}

export interface Preview {
  /** The first, a middle and the last row that hold something. */
  readonly rows: readonly PreviewRow[];
  readonly failures: readonly Failure[];
  /** The time zone of the dates, such as `UTC`. It is undefined if no zone applies to them. */
  readonly zoneName?: string;
}

/**
 * Writes a row's result as its cell will show it. The six parts of a date are joined by commas, and a Refusal gives
 * `''`.
 */
export function showResult({ result }: ConvertedRow, appearance: Appearance): string {
  if (typeof result === 'number') return appearance.show(result);
  if (result instanceof Refusal) return '';
  return Array.isArray(result) ? result.join(', ') : result;
}

function toPreviewRow(converted: ConvertedRow, appearance: Appearance): PreviewRow {
  const { row, cells, result } = converted;
  return {
    row,
    cells,
    after: hasFailed(converted) ? undefined : showResult(converted, appearance),
    date: typeof result === 'number' ? appearance.splitDate?.(result) : undefined,
  };
}

/**
 * Takes a row that has failed. Its result is either a Refusal, or an error such as #N/A that came from a source cell.
 */
function toFailure({ row, result }: ConvertedRow): Failure {
  if (result instanceof Refusal) return { row, refusal: result };
  const refusal = new Refusal({
    kind: 'errorInSource',
    cause: 'Error in the source',
    explanation: `The cell holds ${String(result)}`,
    remedies: [],
  });
  return { row, refusal };
}

export function buildPreview(trial: Trial, appearance: Appearance): Preview {
  const { convertedRows } = trial;
  const shownIndexes = [0, Math.floor(convertedRows.length / 2), convertedRows.length - 1];
  const shownRows = convertedRows.filter((_, index) => shownIndexes.includes(index));
  return {
    rows: shownRows.map((converted) => toPreviewRow(converted, appearance)),
    failures: convertedRows.filter(hasFailed).map(toFailure),
    zoneName: findZoneName(trial),
  };
}
