// Chooses which rows of a large sheet are sent to the page. The page needs the head (the first rows), the tail (the
// last rows), the rows around the selection, the places where tables start and end, and some data from between those.
import type { Grid } from '../../core';
import { HEAD_ROWS, spanLength, type Span } from '../../table';
import { looksLikeValue } from './cells';
import type { RowSample } from './row-sample';
import { getRowsAround, mergeSpans, spanContains } from './spans';

export const TAIL_ROWS = 100;

// A radius is the number of rows that are taken above and below a row of interest.
export const SELECTION_RADIUS = 50;
const BOUNDARY_RADIUS = 15;
/**
 * This is smaller than the selection's radius, so a later click in such rows is not thought to have all that it needs.
 */
const DATA_RADIUS = 32;
/** A row counts as sampled only if this many rows on each side of it are in the sample too. */
const CONTEXT_RADIUS = 3;

/** The number of evenly spaced places at which the data is sampled. */
const DATA_SAMPLES = 8;

/** Returns the first and the last rows of a sheet. For a short sheet they are one span. */
export function getHeadAndTail(lastRow: number): Span[] {
  const head = { first: 1, last: Math.min(lastRow, HEAD_ROWS) };
  const tail = { first: Math.max(1, lastRow - TAIL_ROWS + 1), last: lastRow };
  return mergeSpans([head, tail]);
}

/** A place where a table may start or end. */
interface Boundary {
  /** The nearest filled row on each side. At the top or the bottom of the data there is only one. */
  readonly rows: readonly number[];
  /**
   * It is true at the top and the bottom of the data, and for a row of words that follows an empty row.
   * It is false where a row of words only meets a row of values, which also happens at a row of `n/a`.
   */
  readonly isLikely: boolean;
}

/**
 * Lists the boundaries from top to bottom. `block` starts at row 1. A row of values has a number or a date in it, and
 * any other filled row is a row of words.
 */
function findBoundaries(block: Grid): Boundary[] {
  const boundaries: Boundary[] = [];
  let previous: { row: number; hasValues: boolean } | undefined;
  for (let row = 1; row <= block.length; row++) {
    const cells = block[row - 1];
    const hasValues = cells.some(looksLikeValue);
    const isEmptyRow = !hasValues && cells.every((cell) => cell === '');
    if (isEmptyRow) continue;

    if (!previous) {
      boundaries.push({ rows: [row], isLikely: true });
    } else {
      // Words after an empty row are probably a title or a header. Values after one may only continue the same table.
      const isWordsAfterGap = !hasValues && row > previous.row + 1;
      const changesBetweenWordsAndValues = hasValues !== previous.hasValues;
      if (isWordsAfterGap || changesBetweenWordsAndValues) {
        boundaries.push({ rows: [previous.row, row], isLikely: isWordsAfterGap });
      }
    }
    previous = { row, hasValues };
  }
  if (previous) boundaries.push({ rows: [previous.row], isLikely: true });
  return boundaries;
}

const keepLikely = (boundaries: readonly Boundary[]): Boundary[] => boundaries.filter(({ isLikely }) => isLikely);

/**
 * Fills an empty `sample` with rows, the most important first, because it may become full. `block` holds every row of
 * some columns near the selection. `focusRow` is the first selected row within the data. Returns the sample's runs of
 * consecutive rows, which may overlap, and how many rows were added on each side of `focusRow`.
 */
export function sampleRows(
  block: Grid,
  focusRow: number,
  selectedRows: Span | undefined,
  sample: RowSample,
): { runs: readonly Span[]; selectionRadius: number } {
  const lastRow = block.length;

  function isMissing(row: number): boolean {
    return !sample.runs.some((run) => spanContains(run, getRowsAround(row, CONTEXT_RADIUS, lastRow)));
  }

  function addMissingRows(rows: readonly number[], radius: number): void {
    for (const row of rows.filter(isMissing)) sample.addAround(row, radius);
  }

  function addFirstMissingBoundary(candidates: readonly Boundary[]): void {
    const boundary = candidates.find(({ rows }) => rows.some(isMissing));
    if (boundary) addMissingRows(boundary.rows, BOUNDARY_RADIUS);
  }

  // `addAround` returns how many rows on each side fitted. Around row 1 and the last row, only one side exists.
  const lastRowOfHead = 1 + sample.addAround(1, HEAD_ROWS - 1);
  const selectionRadius = sample.addAround(focusRow, SELECTION_RADIUS);
  sample.addAround(lastRow, TAIL_ROWS - 1);

  // The selected table starts and ends at the boundaries that are nearest to the selection.
  const fromTop = findBoundaries(block);
  const fromBottom = [...fromTop].reverse();
  const above = fromBottom.filter(({ rows }) => rows[0] < focusRow);
  const below = fromTop.filter(({ rows }) => rows[0] >= focusRow);
  [keepLikely(above), keepLikely(below), above, below].forEach(addFirstMissingBoundary);

  // The data is sampled from the selected rows, or from the whole sheet if only one row is selected.
  const wantedRows = selectedRows && spanLength(selectedRows) > 1 ? selectedRows : { first: 1, last: lastRow };
  const lastWantedRow = Math.min(wantedRows.last, lastRow);
  addMissingRows([lastWantedRow], BOUNDARY_RADIUS);

  // A later click in the head or the tail reads no new rows, so the tables there need their other ends now.
  [keepLikely(fromTop), keepLikely(fromBottom)].forEach(addFirstMissingBoundary);
  // The nearest boundaries may have been false ones, so the next ones are added too.
  [keepLikely(above), keepLikely(below), above, below].forEach(addFirstMissingBoundary);

  const firstWantedRow = Math.min(Math.max(wantedRows.first, lastRowOfHead), lastWantedRow);
  for (let place = 1; place <= DATA_SAMPLES; place++) {
    const offset = Math.floor(((lastWantedRow - firstWantedRow) * place) / (DATA_SAMPLES + 1));
    addMissingRows([firstWantedRow + offset], DATA_RADIUS);
  }
  return { runs: sample.runs, selectionRadius };
}
