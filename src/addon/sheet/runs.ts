// Which rows of a large sheet are worth reading.
import type { Grid } from '../../core';
import { HEAD_ROWS, spanLength, type Span } from '../../table';
import { looksLikeValue } from './cells';
import { around, type Sample } from './sample';
import { covers } from './selection';

export const TAIL_ROWS = 100;
export const AROUND_SELECTION = 50;
const AROUND_SEAM = 15;
const SPREAD_RUNS = 8;
/** Shorter than the run round a selection, so that one is never taken for the other. */
const AROUND_SPREAD = 32;

/** The rows at the top and the bottom, which are read for every window. */
export function endsOf(lastRow: number): Span[] {
  return joined([
    { first: 1, last: Math.min(lastRow, HEAD_ROWS) },
    { first: Math.max(1, lastRow - TAIL_ROWS + 1), last: lastRow },
  ]);
}

/** In order, with those that touch made one. */
export function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.first - b.first)) {
    const before = result[result.length - 1];
    if (!before || span.first > before.last + 1) result.push(span);
    else result[result.length - 1] = { first: before.first, last: Math.max(before.last, span.last) };
  }
  return result;
}

/** A place where a table may start or end. */
interface Seam {
  /** The filled rows on each side of it. */
  readonly rows: readonly number[];
  /** Words after a gap, or the end of the cells. Otherwise words meet values, as at a row of `n/a`. */
  readonly isClear: boolean;
}

function seamsIn(block: Grid): Seam[] {
  const seams: Seam[] = [];
  let [above, hadValues] = [0, false];
  block.forEach((cells, index) => {
    const hasValues = cells.some(looksLikeValue);
    if (!hasValues && cells.every((cell) => cell === '')) return;
    const isClear = above === 0 || (!hasValues && index > above);
    if (isClear || hasValues !== hadValues) seams.push({ rows: [above || index + 1, index + 1], isClear });
    [above, hadValues] = [index + 1, hasValues];
  });
  return above === 0 ? [] : [...seams, { rows: [above], isClear: true }];
}

/**
 * Takes runs into the sample, the most needed first, and gives the reach of the one round the selected `row`.
 * `block` is all the rows of some columns round the selected one.
 */
export function chooseRuns(block: Grid, row: number, selected: Span | undefined, sample: Sample): number {
  const lastRow = block.length;
  const headEnd = 1 + sample.take(1, HEAD_ROWS - 1);
  const aroundRow = sample.take(row, AROUND_SELECTION);
  sample.take(lastRow, TAIL_ROWS - 1);
  const isUnseen = (at: number): boolean => !sample.runs.some((run) => covers(run, around(at, 3, lastRow)));
  const add = (rows: readonly number[] = [], reach = AROUND_SEAM): void =>
    rows.filter(isUnseen).forEach((at) => sample.take(at, reach));

  const seams = seamsIn(block);
  const sides = [seams.filter(({ rows }) => rows[0] < row).reverse(), seams.filter(({ rows }) => rows[0] >= row)];
  const addFirst = (among: readonly Seam[], mustBeClear: boolean): void =>
    add(among.find(({ rows, isClear }) => (isClear || !mustBeClear) && rows.some(isUnseen))?.rows);
  for (const mustBeClear of [true, false]) for (const side of sides) addFirst(side, mustBeClear);
  const range = selected && spanLength(selected) > 1 ? selected : { first: 1, last: lastRow };
  const last = Math.min(range.last, lastRow);
  add([last]);
  // A later click in the head or the tail brings no new window, so the tables there need their other ends.
  for (const side of [seams, [...seams].reverse(), ...sides]) addFirst(side, true);
  for (const side of sides) addFirst(side, false);

  const first = Math.min(Math.max(range.first, headEnd), last);
  for (let run = 1; run <= SPREAD_RUNS; run++) {
    add([first + Math.floor(((last - first) * run) / (SPREAD_RUNS + 1))], AROUND_SPREAD);
  }
  return aroundRow;
}
