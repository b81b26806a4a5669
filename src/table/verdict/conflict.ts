// Finds conflicts. A conflict is a reference that should be the same date as a column, but does not match any of its
// readings on enough rows. The detection then asks, and is not sure.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - The match rate is the share of the compared rows in which a candidate and a reference give the same date.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A hypothesis has the source `valuePattern` if only the form of the values points to it, and `dayHeader` if it is a
//   day of the year under a header such as "Day".
import type { ColumnEvidence } from '../evidence/evidence';
import type { Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { isCodeFormat } from '../readings/format-traits';
import {
  MIN_RATE_TO_BE_RELATED,
  MIN_RATE_TO_CONFIRM,
  areWithinADay,
  compareSample,
  compareThoroughly,
  getMatchScore,
  type Comparison,
} from './comparison';
import { getConfidence, isOrdinaryDate, type ReferenceDate } from './reference-date';

export interface Conflict {
  /** The comparison to tell the user about. */
  readonly comparison: Comparison;
  /** The candidates that match the reference on some of the rows, the best first. */
  readonly partialMatches: readonly Candidate[];
}

/**
 * Whether the headers say that both are the date of the same thing, as "Ship date" and "Ship MJD", or "Date" and "MJD",
 * do.
 */
const hasSameSubject = (reference: ReferenceDate, column: ColumnEvidence): boolean =>
  column.hasHeader && reference.subject === column.subject;

/** Whether the headers leave it possible that both are the date of the same thing. */
const mayHaveSameSubject = (reference: ReferenceDate, column: ColumnEvidence): boolean =>
  reference.subject === column.subject || reference.subject === '' || column.subject === '';

/**
 * Only a reference that is harder to misread than the column can raise a conflict. Unless it is an ordinary date, it
 * must also have the same subject.
 */
function canRaiseConflict(reference: ReferenceDate, analysis: ColumnAnalysis): boolean {
  if (reference.confidence <= getConfidence(analysis)) return false;
  return isOrdinaryDate(reference) || hasSameSubject(reference, analysis.column);
}

/**
 * Finds a reference that matches a candidate on too many rows for chance. It is called only after no candidate was
 * confirmed, and all the comparisons must be with the same reference.
 */
export function findPartialMatch(comparisons: readonly Comparison[], analysis: ColumnAnalysis): Conflict | undefined {
  const related = comparisons
    .filter(({ matchRate }) => matchRate >= MIN_RATE_TO_BE_RELATED)
    .sort((first, second) => getMatchScore(second) - getMatchScore(first));
  if (related.length === 0) return undefined;
  const [best] = related;
  if (!canRaiseConflict(best.reference, analysis)) return undefined;
  if (analysis.hypothesis && !mayHaveSameSubject(best.reference, analysis.column)) return undefined;
  return { comparison: best, partialMatches: related.map(({ candidate }) => candidate) };
}

/** One date that is repeated in every row is that of a report or of a start, and says nothing about the rows. */
function repeatsOneDate(reference: ReferenceDate, rows: readonly number[]): boolean {
  return rows.length > 1 && new Set(rows.map(reference.getSerial)).size === 1;
}

/**
 * Whether a reference speaks against the column's hypothesis. The weaker the hypothesis is, the less it takes. The
 * column must have a hypothesis, and this reference must not have confirmed it.
 */
function contradictsHypothesis(reference: ReferenceDate, analysis: ColumnAnalysis): boolean {
  const { column, table, hypothesis, hypothesisCandidates } = analysis;
  const [candidate] = hypothesisCandidates;
  const { comparedRows, matchRate } = compareSample(candidate, reference, column, areWithinADay);
  // Dates that are not the same, but nearly always within a day, suggest a count from 0 or another time zone.
  if (matchRate >= MIN_RATE_TO_CONFIRM) return mayHaveSameSubject(reference, column);
  // Two columns of counts or codes that do not agree are simply two different dates.
  if (!isOrdinaryDate(reference)) return false;
  // If no row has both dates, nothing has disagreed.
  if (comparedRows === 0) return false;
  if (repeatsOneDate(reference, column.values.sampleRows)) return false;

  const restsOnValuesAlone = hypothesis?.source === 'valuePattern' && column.headerHint === 'neutral';
  if (restsOnValuesAlone) {
    // Outside astronomy, 2.4 million under an unknown header may be the reading of a meter. Valid codes are no such
    // accident.
    return !isCodeFormat(candidate.reading.format) && !table.meaningsAnywhere.has('astronomy');
  }
  // A "day" may be the day of a season or of a trial, so any date that may be of the same thing contradicts it.
  if (hypothesis?.source === 'dayHeader') return mayHaveSameSubject(reference, column);
  // A stronger hypothesis is contradicted only by a date of the same thing.
  return hasSameSubject(reference, column);
}

/** Finds the first reference that should be the same date as the column's hypothesis gives, and is not. */
export function findConflictWithHypothesis(
  references: readonly ReferenceDate[],
  analysis: ColumnAnalysis,
): Conflict | undefined {
  if (!analysis.hypothesis) return undefined;
  const reference = references.find(
    (other) => canRaiseConflict(other, analysis) && contradictsHypothesis(other, analysis),
  );
  if (!reference) return undefined;
  return {
    comparison: compareThoroughly(analysis.hypothesisCandidates[0], reference, analysis.column),
    partialMatches: [],
  };
}
