// Picks the candidate that a reference date (another date column of the table) confirms, from the comparisons of that
// reference with all of a column's candidates. A candidate is one way to read a column, with the dates that it gives.
// The hypothesis is the format that the column's own labels or values point to.
import { needsYear, removeDuplicates, type Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';

import {
  MIN_RATE_TO_CONFIRM,
  areWithinAnHour,
  compareSample,
  compareThoroughly,
  getMatchScore,
  hasTimesOfDay,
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

/** Keeps the comparisons that have the best score and are good enough to confirm a candidate. */
function keepBestMatches(comparisons: readonly Comparison[], { hypothesisCandidates }: ColumnReadings): Comparison[] {
  const bestScore = Math.max(...comparisons.map(getMatchScore));
  // A hypothesis that has its own certain year is kept even if another candidate matches a row or two more.
  const isCompleteHypothesis = (candidate: Candidate): boolean =>
    hypothesisCandidates.includes(candidate) && !needsYear(candidate.reading.format) && !candidate.yearDoubt;
  return comparisons
    .filter(({ matchRate }) => matchRate >= MIN_RATE_TO_CONFIRM)
    .filter((comparison) => getMatchScore(comparison) >= bestScore || isCompleteHypothesis(comparison.candidate));
}

/** All the comparisons must be with the same reference, in the order of the candidates' likelihood. */
export function findConfirmation(
  comparisons: readonly Comparison[],
  readings: ColumnReadings,
): Confirmation | undefined {
  const { column } = readings;
  const { sampleRows } = column.values;
  const bestMatches = keepBestMatches(comparisons, readings);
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
