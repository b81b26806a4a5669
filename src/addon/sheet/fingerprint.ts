// A fingerprint is one number that describes some cells of a column. It shows whether the column is still the one that
// the user saw in the preview. Jobs store fingerprints, so the way in which they are calculated must never change.
//
// From the highest bits to the lowest, it has the pattern of the top cell, the pattern of all cells, and their exact
// hash. A pattern ignores the digits in the cells, so it stays the same when formulas give other numbers.
import { MAX_TEXT_LENGTH, isDate, type Cell } from '../../core';
import { getHeadAndTail } from './choose-rows';
import { hashInOrder } from './hash';

const HASH_BITS = 32;
const PATTERN_BITS = 10;

/** Returns the cells at the top and the bottom of a column, from which the fingerprint of a whole column is made. */
export function getHeadAndTailCells(getCell: (row: number) => Cell, lastRow: number): Cell[] {
  const cells: Cell[] = [];
  for (const { first, last } of getHeadAndTail(lastRow)) {
    for (let row = first; row <= last; row++) cells.push(getCell(row));
  }
  return cells;
}

/**
 * In short text each run of digits becomes 0, so `L24060` becomes `L0`. Of any other cell, only whether it is a date is
 * kept.
 */
function removeDetails(cell: Cell): Cell {
  const isShortText = typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH;
  return isShortText ? cell.replace(/\d+/g, '0') : isDate(cell);
}

function hashPattern(cells: readonly Cell[]): number {
  return hashInOrder(cells.map(removeDetails)) >>> (HASH_BITS - PATTERN_BITS);
}

/** Hashes the pattern of the cells down to the first filled one, which is usually a header. */
function hashTopPattern(cells: readonly Cell[]): number {
  const firstFilledIndex = cells.findIndex((cell) => cell !== '');
  return hashPattern(cells.slice(0, firstFilledIndex + 1));
}

export function makeFingerprint(cells: readonly Cell[]): number {
  const patterns = (hashTopPattern(cells) << PATTERN_BITS) + hashPattern(cells);
  return patterns * 2 ** HASH_BITS + hashInOrder(cells);
}

/** How much of a fingerprint some cells match, from all of it to none of it. */
type FingerprintMatch = 'identical' | 'samePattern' | 'sameTopCell' | 'different';

/** Jobs of versions 1 and 2 stored only the exact hash. Identical cells still match such a fingerprint. */
export function matchFingerprint(cells: readonly Cell[], fingerprint: number): FingerprintMatch {
  const exactHash = fingerprint % 2 ** HASH_BITS;
  if (hashInOrder(cells) === exactHash) return 'identical';

  const patterns = Math.floor(fingerprint / 2 ** HASH_BITS);
  const topPattern = patterns >>> PATTERN_BITS;
  const pattern = patterns % 2 ** PATTERN_BITS;
  if (hashTopPattern(cells) !== topPattern) return 'different';
  return hashPattern(cells) === pattern ? 'samePattern' : 'sameTopCell';
}
