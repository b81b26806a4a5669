// Puts the readings that fit the user's examples in order, best first, and drops those that add nothing.

import { isMissing } from '../outline/cells';
import { ROLLOVER, oftenRunsPastYear } from '../plan/rollover';
import { getColumnCells } from '../plan/trial';
import { findSourceFormat, withOptionWords } from '../recipe/reading';
import { countWhere, sampleEvenly } from '../sheet/sampling';
import { measureWorstError, readTimestamps, type SearchContext } from './search-context';
import type { Candidate } from './search-types';

export interface ScoredCandidate extends Candidate {
  /** The result for each of the compared rows, in milliseconds. It is undefined where the row gives no date. */
  readonly timestamps: readonly (number | undefined)[];
  /** The rows that fail although their year is given. A gap in a year column is no fault of the reading. */
  readonly failureCount: number;
  /** How far the reading is from a typed time, in milliseconds. */
  readonly timeError: number;
}

/** A reading that converts fewer rows than this share of the best reading's has probably matched by chance. */
const MIN_SHARE_OF_BEST = 2 / 3;

/** Candidates that give the same dates on this many rows count as the same. */
const PROBED_ROWS = 12;

function scoreCandidate(candidate: Candidate, context: SearchContext): ScoredCandidate {
  const { reading } = candidate;
  const timestamps = readTimestamps(reading, context.comparedIndexes, context);
  const yearInput = reading.inputs.find(({ role }) => role === 'year');
  const yearCells = yearInput ? getColumnCells(context.table, yearInput.column) : undefined;
  const lacksYear = (index: number): boolean => yearCells !== undefined && isMissing(yearCells[index]);
  const isFailure = (index: number, position: number): boolean =>
    timestamps[position] === undefined && !lacksYear(index);
  return {
    ...candidate,
    timestamps,
    failureCount: countWhere(context.comparedIndexes, isFailure),
    timeError: measureWorstError(reading, context),
  };
}

/** Returns the candidate with `rollover` if many of its days run past the year. A few such days stay failures. */
function addRolloverIfLikely(candidate: ScoredCandidate, context: SearchContext): ScoredCandidate {
  const { reading, failureCount } = candidate;
  const format = findSourceFormat(reading);
  if (failureCount === 0 || !format?.allowsRollover) return candidate;
  const rolled = scoreCandidate({ ...candidate, reading: withOptionWords(reading, { rollover: ROLLOVER }) }, context);
  const rescuedCount = failureCount - rolled.failureCount;
  return oftenRunsPastYear(rescuedCount, context.comparedIndexes.length, format) ? rolled : candidate;
}

/**
 * Scores each candidate, except those that repeat an earlier one. Many formats give the same dates, as DOY and DDD do,
 * and a few rows are enough to see that. A repeat is kept if the earlier one has failures, because it may have fewer.
 */
function scoreDistinctCandidates(candidates: readonly Candidate[], context: SearchContext): ScoredCandidate[] {
  const probedIndexes = sampleEvenly(context.comparedIndexes, PROBED_ROWS);
  const faultlessResults = new Set<string>();
  const scored: ScoredCandidate[] = [];
  for (const candidate of candidates) {
    const results = JSON.stringify([
      countAssumptions(candidate),
      readTimestamps(candidate.reading, probedIndexes, context),
    ]);
    if (faultlessResults.has(results)) continue;
    const withScore = addRolloverIfLikely(scoreCandidate(candidate, context), context);
    scored.push(withScore);
    if (withScore.failureCount === 0) faultlessResults.add(results);
  }
  return scored;
}

/** Returns 0, 1 or 2. The more of a reading was chosen to suit the examples, the less it proves that they fit. */
function countAssumptions({ isAdjustedToExamples, workedOutStart }: Candidate): number {
  if (workedOutStart) return 2;
  return isAdjustedToExamples ? 1 : 0;
}

/** Whether the better reading already gives every date that this one gives. */
function addsNothingTo(better: ScoredCandidate, candidate: ScoredCandidate): boolean {
  return candidate.timestamps.every(
    (timestamp, position) => timestamp === undefined || timestamp === better.timestamps[position],
  );
}

/**
 * Ranks candidates that all fit the examples. Those that fail on many rows come last. Among the others, fewer
 * assumptions come first, then the closer time, then fewer failures, and then the order in which they were given.
 */
export function rankCandidates(candidates: readonly Candidate[], context: SearchContext): ScoredCandidate[] {
  const scored = scoreDistinctCandidates(candidates, context);
  const countSuccesses = ({ failureCount }: ScoredCandidate): number => context.comparedIndexes.length - failureCount;
  const mostSuccesses = Math.max(...scored.map(countSuccesses));
  const failsOften = (candidate: ScoredCandidate): boolean =>
    countSuccesses(candidate) < mostSuccesses * MIN_SHARE_OF_BEST;
  scored.sort(
    (a, b) =>
      Number(failsOften(a)) - Number(failsOften(b)) ||
      countAssumptions(a) - countAssumptions(b) ||
      a.timeError - b.timeError ||
      a.failureCount - b.failureCount,
  );

  const ranked: ScoredCandidate[] = [];
  for (const candidate of scored) {
    if (!ranked.some((better) => addsNothingTo(better, candidate))) ranked.push(candidate);
  }
  // Every number fits some count, so a worked-out start is no answer when a real format has been found.
  const hasRealFormat = ranked.length > 0 && !ranked[0].workedOutStart;
  return hasRealFormat ? ranked.filter(({ workedOutStart }) => !workedOutStart) : ranked;
}
