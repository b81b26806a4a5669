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

/** Whether a row that starts like a comment matches the data in every column, as that of the star "* alf Cen" does. */
function isRecordWithCommentMark(row: SheetRow, profile: Profile): boolean {
  if (!row.hasValue()) return false;
  const { unexpectedWords, unexpectedValues, unexpectedBlanks } = measureDifferences(row, profile);
  return unexpectedWords + unexpectedValues + unexpectedBlanks === 0;
}

/**
 * Whether a row that holds no value is like the data, except for at most one word in place of a value. Each test below
 * rules out another kind of row, so their order affects only the speed.
 */
function isRecordWithoutValue(row: SheetRow, profile: Profile): boolean {
  const { unexpectedWords, unexpectedBlanks, isMostlyBlank } = measureDifferences(row, profile);
  // One mistyped cell is likely in a record. Several words suggest a header, and many blanks suggest a title.
  if (unexpectedWords > 1 || isMostlyBlank) return false;
  const differsInTwoWays = unexpectedWords > 0 && unexpectedBlanks > 0;
  if (differsInTwoWays) return false;

  const line = row.toLine();
  if (hasSummaryLabel(row) || isNote(line)) return false;
  const wordIndexes = row.findCellsOfKind('word');
  // The row has only placeholders. Those with letters, such as "n/a", make a record, but a line of dashes does not.
  if (wordIndexes.length === 0) return /[a-z]/i.test(line);

  const isSentence = wordIndexes.length === 1 && THREE_WORDS.test(line);
  if (isSentence) return false;
  const isRowOfUnits = wordIndexes.every((index) => isUnitCell(row, index));
  return !isRowOfUnits;
}

/**
 * Whether a row next to the data is one more record. The caller must already have extended the data over every row with
 * a value that belongs to it, apart from rows that look like comments.
 */
function isOverlookedRecord(row: SheetRow, profile: Profile): boolean {
  if (row.isBlank) return false;
  if (row.isComment) return isRecordWithCommentMark(row, profile);
  // The caller has judged the rows with a value, and has left this one out.
  if (row.hasValue()) return false;
  return isRecordWithoutValue(row, profile);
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
 * Whether a row that looks like a record may instead be a header or a row of units. A word in a column of values makes
 * it so, unless another row is clearly the header. `rowsAbove` must end directly above the row.
 */
function mayBeHeaderOrUnits(row: SheetRow, rowsAbove: readonly SheetRow[], profile: Profile): boolean {
  const wordIndexes = findColumnsHolding(profile, 'values').filter((index) => row.getKind(index) === 'word');
  // A header names at least one column of values.
  if (wordIndexes.length === 0) return false;
  // A word such as "Date" or "mm" is no mistyped value, whatever stands above it.
  if (namesDateColumn(row, profile) || wordIndexes.some((index) => isUnitCell(row, index))) return true;

  const { header } = findHeading(rowsAbove, profile);
  const hasHeaderDirectlyAbove = header !== undefined && header === rowsAbove[rowsAbove.length - 1];
  if (!hasHeaderDirectlyAbove) return true;
  // Above columns that hold only values, the upper row may be a title, unless it names a date.
  const hasColumnOfWords = findColumnsHolding(profile, 'words').length > 0;
  const isUpperRowClearlyHeader = hasColumnOfWords || namesDateColumn(header, profile);
  return !isUpperRowClearlyHeader;
}

/**
 * Counts the records at the end of the rows above the data. The top row is never one, because a header must precede
 * them.
 */
export function countRecordsAbove(rowsAbove: readonly SheetRow[], profile: Profile): number {
  let count = 0;
  for (let index = rowsAbove.length - 1; index > 0; index--) {
    const row = rowsAbove[index];
    if (!isOverlookedRecord(row, profile) || mayBeHeaderOrUnits(row, rowsAbove.slice(0, index), profile)) break;
    count++;
  }
  return count;
}

/** Counts the records at the start of the rows below the data. */
export function countRecordsBelow(rowsBelow: readonly SheetRow[], profile: Profile): number {
  const firstOtherRow = rowsBelow.findIndex((row) => !isOverlookedRecord(row, profile));
  return firstOtherRow === -1 ? rowsBelow.length : firstOtherRow;
}
