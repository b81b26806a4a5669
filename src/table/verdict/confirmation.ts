// Picks the candidate that a reference confirms, from the comparisons of that reference with a column's candidates.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - The match rate is the share of the compared rows in which a candidate and a reference give the same date.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
import { removeDuplicates, type Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { needsSeparateYear } from '../readings/format-traits';
import { hasTimesOfDay } from '../readings/serial-numbers';
import {
  MIN_RATE_TO_CONFIRM,
  areWithinAnHour,
  compareSample,
  compareThoroughly,
  getMatchScore,
  type Comparison,
} from './comparison';
import type { ReferenceDate } from './reference-date';

export interface Confirmation {
  readonly reference: ReferenceDate;
  readonly best: Candidate;
  /** The comparison of `best` with the reference. */
  readonly comparison: Comparison;
  /** The other candidates that match the reference equally well. */
  readonly alternatives: readonly Candidate[];
  /** Whether the reference has times of day, and `best` matches those too. */
  readonly matchesTimeOfDay: boolean;
}

/**
 * Keeps the comparisons that are good enough to confirm a candidate and that have the best score or belong to a
 * complete hypothesis. The score is the match rate, lowered for a candidate that would stay in doubt. The order is
 * unchanged.
 */
function keepBestMatches(comparisons: readonly Comparison[], { hypothesisCandidates }: ColumnAnalysis): Comparison[] {
  const bestScore = Math.max(...comparisons.map(getMatchScore));
  // A hypothesis that has its own certain year is kept even if another candidate matches a row or two more.
  const isCompleteHypothesis = (candidate: Candidate): boolean =>
    hypothesisCandidates.includes(candidate) && !needsSeparateYear(candidate.reading.format) && !candidate.yearDoubt;
  return comparisons
    .filter(({ matchRate }) => matchRate >= MIN_RATE_TO_CONFIRM)
    .filter((comparison) => getMatchScore(comparison) >= bestScore || isCompleteHypothesis(comparison.candidate));
}

/**
 * Returns the most likely of the candidates that match best, or undefined if none matches well enough. All the
 * comparisons must be with the same reference, and the most likely candidate must come first.
 */
export function findConfirmation(
  comparisons: readonly Comparison[],
  analysis: ColumnAnalysis,
): Confirmation | undefined {
  const { column } = analysis;
  const { sampleRows } = column.values;
  const bestMatches = keepBestMatches(comparisons, analysis);
  if (bestMatches.length === 0) return undefined;

  const { reference } = bestMatches[0];
  const referenceHasTimes = hasTimesOfDay(reference.getSerial, sampleRows);
  function matchesTimes(candidate: Candidate): boolean {
    if (!referenceHasTimes || !hasTimesOfDay(candidate.getSerial, sampleRows)) return false;
    return compareSample(candidate, reference, column, areWithinAnHour).matchRate >= MIN_RATE_TO_CONFIRM;
  }

  // Formats that are half a day apart, such as MJD and RJD, may both match the day. The time of day then tells them
  // apart.
  const matchingDay = removeDuplicates(
    bestMatches.map(({ candidate }) => candidate),
    sampleRows,
  );
  const matchingTime = matchingDay.filter(matchesTimes);
  const [best, ...alternatives] = matchingTime.length > 0 ? matchingTime : matchingDay;

  return {
    reference,
    best,
    comparison: compareThoroughly(best, reference, column),
    alternatives,
    matchesTimeOfDay: matchingTime.length > 0,
  };
}
