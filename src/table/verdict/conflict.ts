// Finds conflicts. A conflict is a reference date (another date column of the table) that should be the same date as a
// column, but does not match any of its readings on enough rows. The detection then asks, and is not sure. A candidate
// is one way to read a column, with the dates that it gives. The hypothesis is the format that the column's own labels
// or values point to. A subject is what a header says the date is of, such as "ship" in "Ship date".
import { getFormat } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import type { Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';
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

/** Whether the headers say that both are the date of the same thing, as "Ship date" and "Ship MJD" do. */
const hasSameSubject = (reference: ReferenceDate, column: ColumnEvidence): boolean =>
  column.hasHeader && reference.subject === column.subject;

/** Whether the headers leave it possible that both are the date of the same thing. */
const mayHaveSameSubject = (reference: ReferenceDate, column: ColumnEvidence): boolean =>
  reference.subject === column.subject || reference.subject === '' || column.subject === '';

/** Only a more certain date can raise a conflict. A Julian value must also have the same subject. */
function canRaiseConflict(reference: ReferenceDate, readings: ColumnReadings): boolean {
  if (reference.confidence <= getConfidence(readings)) return false;
  return isOrdinaryDate(reference) || hasSameSubject(reference, readings.column);
}

/** Finds a reference that matches a candidate on too many rows for chance, but on too few to confirm it. */
export function findPartialMatch(comparisons: readonly Comparison[], readings: ColumnReadings): Conflict | undefined {
  const related = comparisons
    .filter(({ matchRate }) => matchRate >= MIN_RATE_TO_BE_RELATED)
    .sort((first, second) => getMatchScore(second) - getMatchScore(first));
  if (related.length === 0) return undefined;
  const [best] = related;
  if (!canRaiseConflict(best.reference, readings)) return undefined;
  if (readings.hypothesis && !mayHaveSameSubject(best.reference, readings.column)) return undefined;
  return { comparison: best, partialMatches: related.map(({ candidate }) => candidate) };
}

/** One date that is repeated in every row is that of a report or of a start, and says nothing about the rows. */
function repeatsOneDate(reference: ReferenceDate, rows: readonly number[]): boolean {
  return rows.length > 1 && new Set(rows.map(reference.getSerial)).size === 1;
}

/** Whether a reference speaks against the column's hypothesis. The weaker the hypothesis is, the less it takes. */
function contradictsHypothesis(reference: ReferenceDate, readings: ColumnReadings): boolean {
  const { column, table, hypothesis, hypothesisCandidates } = readings;
  const [candidate] = hypothesisCandidates;
  const { comparedRows, matchRate } = compareSample(candidate, reference, column, areWithinADay);
  // Dates that are always one day apart suggest that the days are counted from 0, or that the time zones differ.
  if (matchRate >= MIN_RATE_TO_CONFIRM) return mayHaveSameSubject(reference, column);
  // Two Julian values that never agree are simply two different dates.
  if (!isOrdinaryDate(reference)) return false;
  if (comparedRows === 0 || repeatsOneDate(reference, column.values.sampleRows)) return false;

  if (hypothesis?.source === 'valuePattern' && column.headerHint === 'neutral') {
    // Outside astronomy, 2.4 million under an unknown header may be the reading of a meter. Valid codes are no such
    // accident.
    const isCode = getFormat(candidate.reading.format).layout !== undefined;
    return !isCode && !table.allMeanings.has('astronomy');
  }
  // A "day" may be the day of a season or of a trial, so that hypothesis is weaker than the name of a format.
  return hypothesis?.source === 'dayHeader' ? mayHaveSameSubject(reference, column) : hasSameSubject(reference, column);
}

/** Finds a reference that should be the same date as the column's hypothesis gives, and is not. */
export function findConflictWithHypothesis(
  references: readonly ReferenceDate[],
  readings: ColumnReadings,
): Conflict | undefined {
  if (!readings.hypothesis) return undefined;
  const reference = references.find(
    (other) => canRaiseConflict(other, readings) && contradictsHypothesis(other, readings),
  );
  if (!reference) return undefined;
  return {
    comparison: compareThoroughly(readings.hypothesisCandidates[0], reference, readings.column),
    partialMatches: [],
  };
}
