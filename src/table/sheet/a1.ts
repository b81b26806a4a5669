// Writes columns and ranges in a spreadsheet's A1 notation. Columns and rows are counted from 1.
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Returns a column's letters: 1 is A, 26 is Z, and 27 is AA. */
export function columnLetter(column: number): string {
  const lastLetter = ALPHABET[(column - 1) % ALPHABET.length];
  const precedingLetters = Math.floor((column - 1) / ALPHABET.length);
  return precedingLetters > 0 ? columnLetter(precedingLetters) + lastLetter : lastLetter;
}

/**
 * Returns a range such as `C2:C9`. Without a last row it is open, as `C2:C` is, and takes in rows that are added later.
 */
export function columnRange(column: number, firstRow: number, lastRow?: number): string {
  return `${columnLetter(column)}${firstRow}:${columnLetter(column)}${lastRow ?? ''}`;
}
