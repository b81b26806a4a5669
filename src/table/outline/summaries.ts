// Recognises the rows below a table's data that are not data: totals, means and notes.
// `readLabel` looks up what the words of a text mean, in any language. `total` stands for words such as "Sum" and
// "Mean", and `filler` for words such as "of" and "all". `Differences` counts the cells of a row that are unlike the
// data.
import type { Cell } from '../../core';
import { countWhere } from '../sheet/sampling';
import { readLabel } from '../vocabulary/read-label';
import type { Differences } from './differences';
import type { SheetRow } from './rows';

/** What follows the label itself: the `: 3` of "Count: 3", the `(kg)` of "Total (kg)", or the ` 12` of "Mean of 12". */
const AFTER_LABEL = /\s*[:(].*|\s\d.*/;
const MAX_WORDS_IN_LABEL = 4;

/** A labelled total may be rounded. It may also be larger than our sum, because only a sample of the rows was read. */
const LABELLED_TOTAL_RATIO = { min: 0.99, max: Infinity };
/** A total without a label must be exact, except for the rounding of floating-point numbers. */
const UNLABELLED_TOTAL_RATIO = { min: 1 - 1e-9, max: 1 + 1e-9 };

/**
 * Whether a cell says "Total", "Mean of 12", "Count: 3" or the like. The company "Total Oil" has no filler, and fails.
 */
function isSummaryLabel(cell: Cell): boolean {
  if (typeof cell !== 'string') return false;
  const { firstWordMeanings, wordCount, meanings } = readLabel(cell.replace(AFTER_LABEL, ''));
  if (!firstWordMeanings.has('total')) return false;
  return wordCount === 1 || (wordCount <= MAX_WORDS_IN_LABEL && meanings.has('filler'));
}

export function hasSummaryLabel({ cells }: SheetRow): boolean {
  return cells.some(isSummaryLabel);
}

/** Whether a line starts with a bracket, a copyright sign, or a word such as "Note" or "Source". */
export function isNote(line: string): boolean {
  return /^\s*[(©]/.test(line) || readLabel(line).firstWordMeanings.has('note');
}

/**
 * Whether one of the row's numbers, divided by the sum of the numbers above it, lies within the ratio. The sum must
 * have at least two terms that are not 0.
 */
function holdsSum(row: SheetRow, rowsAbove: readonly SheetRow[], ratio: { min: number; max: number }): boolean {
  return row.cells.some((cell, index) => {
    if (typeof cell !== 'number') return false;
    const terms = rowsAbove.map(({ cells }) => cells[index]).filter((term) => typeof term === 'number');
    const sum = terms.reduce((total, term) => total + term, 0);
    const hasSeveralTerms = countWhere(terms, (term) => term !== 0) > 1;
    return hasSeveralTerms && cell / sum >= ratio.min && cell / sum <= ratio.max;
  });
}

/**
 * Whether the row is a total or a mean. With a label, it must hold a sum or differ from the data, because Total is also
 * a company. Without a label it must do both. `rowsAbove` are the rows of data above it.
 */
export function isSummaryRow(row: SheetRow, rowsAbove: readonly SheetRow[], differences: Differences): boolean {
  const { unexpectedWords, unexpectedValues, unexpectedBlanks } = differences;
  if (hasSummaryLabel(row)) {
    const differsFromData = unexpectedWords + unexpectedValues + unexpectedBlanks > 0;
    return differsFromData || holdsSum(row, rowsAbove, LABELLED_TOTAL_RATIO);
  }
  // With only two rows above it, a number is their sum by chance too often.
  const mayBeTotal = unexpectedBlanks + unexpectedWords > 0 && rowsAbove.length > 2;
  return mayBeTotal && holdsSum(row, rowsAbove, UNLABELLED_TOTAL_RATIO);
}
