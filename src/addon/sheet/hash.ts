// Hashes of cells, with which a job recognises cells again without storing what they hold.
// Jobs keep these hashes in the document's properties, so the results of these functions must never change.
import { isDate, type Cell } from '../../core';

// The constants of the 32-bit FNV-1a hash.
const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

function addTextToHash(hash: number, text: string): number {
  let result = hash;
  for (let index = 0; index < text.length; index++) result = Math.imul(result ^ text.charCodeAt(index), FNV_PRIME);
  return result >>> 0;
}

/** Adds a letter for the type of the cell, and then its text, so that the number 1 and the text "1" differ. */
function addCellToHash(hash: number, cell: Cell): number {
  const typeLetter = isDate(cell) ? 'd' : (typeof cell)[0];
  const text = String(isDate(cell) ? cell.getTime() : cell);
  // The letter and the text are not joined first, because that is slow for a million cells.
  return addTextToHash(addTextToHash(hash, typeLetter), text);
}

export function hashCell(cell: Cell): number {
  return addCellToHash(FNV_OFFSET_BASIS, cell);
}

/** Returns a hash that changes if any of the cells changes or moves. */
export function hashInOrder(cells: readonly Cell[]): number {
  return cells.reduce<number>((hash, cell) => addTextToHash(addCellToHash(hash, cell), '|'), FNV_OFFSET_BASIS);
}

/**
 * Adds the hashes of the filled cells to `start`, keeping 32 bits. The order of the cells does not matter, so the sum
 * stays the same when rows are sorted or empty rows are inserted, and it can be calculated a few rows at a time.
 */
export function checksum(cells: readonly Cell[], start = 0): number {
  return cells.reduce<number>((sum, cell) => (cell === '' ? sum : (sum + hashCell(cell)) >>> 0), start);
}

/** Takes some cells out of a checksum that includes them. */
export function subtractFromChecksum(cells: readonly Cell[], total: number): number {
  return (total - checksum(cells)) >>> 0;
}
