// Finds the rows of data at the top and the bottom of a table that hold no value, because their date is missing or
// mistyped. "soon, Oslo" is such a row. They must be told from headers, units and notes, which hold no value either.
// A record is a row of data. A value is a number, a date or a code, and a cell with any other text is of the kind
// `word`. A profile says whether each column of the data holds values, words or nothing.
import { hasAnyMeaning, mentionsDateOrTime, readLabel } from '../vocabulary/read-label';
import { measureDifferences } from './differences';
import { findHeading, isUnitCell } from './header';
import { findColumnsHolding, type Profile } from './profile';
import type { SheetRow } from './rows';
import { hasSummaryLabel, isNote } from './summaries';

const THREE_WORDS = /\S \S+ \S/;

/**
 * Whether a row next to the data is one more record: it is like the data, except for at most one word in place of a
 * value.
 */
function isIncompleteRecord(row: SheetRow, profile: Profile): boolean {
  if (row.isBlank) return false;
  const { unexpectedWords, unexpectedValues, unexpectedBlanks, isMostlyBlank } = measureDifferences(row, profile);
  // The name of a star, such as "* alf Cen", makes a record look like a comment.
  if (row.isComment) return row.hasValue() && unexpectedWords + unexpectedValues + unexpectedBlanks === 0;
  // Any other row with a value has already been found not to be data.
  if (row.hasValue()) return false;

  const line = row.toLine();
  if (hasSummaryLabel(row) || isNote(line) || unexpectedWords > 1 || isMostlyBlank) return false;
  const wordCells = row.findCellsOfKind('word');
  // Placeholders such as "n/a" make a record, but a line of dashes does not.
  if (wordCells.length === 0) return /[a-z]/i.test(line);

  const isSentence = wordCells.length === 1 && THREE_WORDS.test(line);
  const differsInTwoWays = unexpectedWords > 0 && unexpectedBlanks > 0;
  const isRowOfUnits = wordCells.every((index) => isUnitCell(row, index));
  return !isSentence && !differsInTwoWays && !isRowOfUnits;
}

/** Whether the row has a word such as "Date" or "Shipped" above one of the columns of values. */
function namesDateColumn(row: SheetRow, profile: Profile): boolean {
  return findColumnsHolding(profile, 'values').some((index) => {
    if (row.getKind(index) !== 'word') return false;
    const label = readLabel(String(row.cells[index]));
    return mentionsDateOrTime(label) || hasAnyMeaning(label, 'event');
  });
}

/**
 * Whether a row that looks like a record may instead be a header or a row of units. That is so if it has a word in a
 * column of values, unless that word is neither a date's name nor a unit, and the real header is directly above.
 */
function mayBeHeaderOrUnits(row: SheetRow, rowsAbove: readonly SheetRow[], profile: Profile): boolean {
  const wordsAboveValues = findColumnsHolding(profile, 'values').filter((index) => row.getKind(index) === 'word');
  if (wordsAboveValues.length === 0) return false;
  if (namesDateColumn(row, profile) || wordsAboveValues.some((index) => isUnitCell(row, index))) return true;

  const { header } = findHeading(rowsAbove, profile);
  if (!header || header !== rowsAbove[rowsAbove.length - 1]) return true;
  // Above columns that hold only values, the upper row may be a title, unless it names a date.
  const hasColumnOfWords = findColumnsHolding(profile, 'words').length > 0;
  return !hasColumnOfWords && !namesDateColumn(header, profile);
}

/**
 * Counts the records at the end of the rows above the data. The top row is never one, because a header must precede
 * them.
 */
export function countRecordsAbove(rowsAbove: readonly SheetRow[], profile: Profile): number {
  let count = 0;
  for (let index = rowsAbove.length - 1; index > 0; index--) {
    const row = rowsAbove[index];
    if (!isIncompleteRecord(row, profile) || mayBeHeaderOrUnits(row, rowsAbove.slice(0, index), profile)) break;
    count++;
  }
  return count;
}

/** Counts the records at the start of the rows below the data. */
export function countRecordsBelow(rowsBelow: readonly SheetRow[], profile: Profile): number {
  const firstOtherRow = rowsBelow.findIndex((row) => !isIncompleteRecord(row, profile));
  return firstOtherRow === -1 ? rowsBelow.length : firstOtherRow;
}
