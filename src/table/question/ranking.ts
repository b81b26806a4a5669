// Puts the candidates of a search in order, best first, and drops those that add nothing.
// A candidate is a reading (a format with its options) that fits the examples, which are the rows whose dates the user
// has typed. Candidates are judged on the compared rows, a sample of the column. A timestamp is the number of
// milliseconds since 1899-12-30.
import { isMissing } from '../outline/cells';
import { ROLLOVER, oftenRunsPastYear } from '../plan/rollover';
import { getColumnCells } from '../plan/trial';
import { findSourceFormat, withOptionWords } from '../recipe/reading';
import { countWhere, sampleEvenly } from '../sheet/sampling';
import { measureWorstError, readTimestamps, type SearchContext } from './search-context';
import type { Candidate } from './search-types';

interface ScoredCandidate extends Candidate {
  /** One for each of the compared rows. It is undefined where the row gives no date. */
  readonly timestamps: readonly (number | undefined)[];
  /**
   * How many compared rows fail. A row with a gap in the year column is not counted, as that is no fault of the
   * reading.
   */
  readonly failureCount: number;
  /** The most by which the reading misses a typed time, in milliseconds. */
  readonly timeError: number;
}

/** A reading that converts fewer rows than this share of the best reading's has probably matched by chance. */
const MIN_SHARE_OF_BEST = 2 / 3;

/** This many rows are converted first, to see whether a candidate only repeats an earlier one. */
const PROBED_ROWS = 12;

function scoreCandidate(candidate: Candidate, context: SearchContext): ScoredCandidate {
  const { reading } = candidate;
  const timestamps = readTimestamps(reading, context.comparedIndexes, context);
  const yearInput = reading.inputs.find(({ role }) => role === 'year');
  const yearCells = yearInput ? getColumnCells(context.table, yearInput.column) : undefined;
  const hasGapInYearColumn = (index: number): boolean => yearCells !== undefined && isMissing(yearCells[index]);
  const indexesWithoutDate = context.comparedIndexes.filter((_, listIndex) => timestamps[listIndex] === undefined);
  return {
    ...candidate,
    timestamps,
    failureCount: countWhere(indexesWithoutDate, (index) => !hasGapInYearColumn(index)),
    timeError: measureWorstError(reading, context),
  };
}

/**
 * The option `rollover` reads a day such as 367 as a day of the next year. Returns the candidate with that option if it
 * rescues so many rows that they cannot be typing mistakes. Otherwise returns the candidate unchanged.
 */
function addRolloverIfLikely(candidate: ScoredCandidate, context: SearchContext): ScoredCandidate {
  const { reading, failureCount } = candidate;
  const format = findSourceFormat(reading);
  if (failureCount === 0 || !format?.allowsRollover) return candidate;
  const rolled = scoreCandidate({ ...candidate, reading: withOptionWords(reading, { rollover: ROLLOVER }) }, context);
  const rescuedCount = failureCount - rolled.failureCount;
  return oftenRunsPastYear(rescuedCount, context.comparedIndexes.length, format) ? rolled : candidate;
}

/**
 * Scores each candidate, except those that repeat an earlier one: they assume as much, and give the same dates on a few
 * rows, as DOY and DDD do. A repeat is kept if the earlier one has failures, because it may have fewer.
 */
function scoreDistinctCandidates(candidates: readonly Candidate[], context: SearchContext): ScoredCandidate[] {
  const probedIndexes = sampleEvenly(context.comparedIndexes, PROBED_ROWS);
  const keysWithoutFailures = new Set<string>();
  const scored: ScoredCandidate[] = [];
  for (const candidate of candidates) {
    const key = JSON.stringify([
      countAssumptions(candidate),
      readTimestamps(candidate.reading, probedIndexes, context),
    ]);
    if (keysWithoutFailures.has(key)) continue;
    const withScore = addRolloverIfLikely(scoreCandidate(candidate, context), context);
    scored.push(withScore);
    if (withScore.failureCount === 0) keysWithoutFailures.add(key);
  }
  return scored;
}

/**
 * Returns 2 if the start of a count was chosen to suit the examples, 1 if a year or a time zone was, and otherwise 0.
 * The more was chosen, the less it proves that the examples fit.
 */
function countAssumptions({ isAdjustedToExamples, workedOutStart }: Candidate): number {
  if (workedOutStart) return 2;
  return isAdjustedToExamples ? 1 : 0;
}

/** Whether the better reading already gives every date that this one gives. */
function addsNothingTo(better: ScoredCandidate, candidate: ScoredCandidate): boolean {
  return candidate.timestamps.every(
    (timestamp, listIndex) => timestamp === undefined || timestamp === better.timestamps[listIndex],
  );
}

/**
 * Ranks candidates that all fit the examples. Those that fail on many rows come last. Apart from that, fewer
 * assumptions come first, then the closer time, then fewer failures, and then the order in which they were given. A
 * candidate is dropped if a better one gives all its dates, or if it is a count from a start that was worked out from
 * the examples (its `workedOutStart`) while the best candidate is a known format.
 */
export function rankCandidates(candidates: readonly Candidate[], context: SearchContext): ScoredCandidate[] {
  const scored = scoreDistinctCandidates(candidates, context);
  const countSuccesses = ({ failureCount }: ScoredCandidate): number => context.comparedIndexes.length - failureCount;
  const mostSuccesses = Math.max(...scored.map(countSuccesses));
  const failsOften = (candidate: ScoredCandidate): boolean =>
    countSuccesses(candidate) < mostSuccesses * MIN_SHARE_OF_BEST;
  // Each difference decides only if those before it are 0. The sort is stable, so a full tie keeps the given order.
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
  // Every number fits a count from some start. So beside a known format, such a count proves nothing.
  const isBestKnownFormat = ranked.length > 0 && !ranked[0].workedOutStart;
  return isBestKnownFormat ? ranked.filter(({ workedOutStart }) => !workedOutStart) : ranked;
}
