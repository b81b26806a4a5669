// The search behind "What date is this?". The user gives the date of one or more rows of a column, which are called
// examples. The search finds the readings that give those dates. A reading is a format with its options and columns,
// such as DOY with the year from column A.
// A candidate is a reading that is still to be ranked, with a note of what was assumed to make it fit. The earlier
// reading is the one that the column had before this search.
import { MS_PER_HOUR, once } from '../../core';
import type { Scope } from '../plan/trial';
import { getTimeInputs, toRecipe, withOptionWords, withTimeInputs, type Reading } from '../recipe/reading';
import { listCounts } from './counts';
import { listEmbeddedCodeReadings } from './embedded-codes';
import { hasTypedTime, type Example } from './example';
import { chooseNearMiss, type NearMiss } from './near-miss';
import { rankCandidates } from './ranking';
import { createSearchContext, fitsExamples, isWithinOneDayOfExamples, type SearchContext } from './search-context';
import type { Candidate, WorkedOutStart } from './search-types';
import { createTimeColumnAdder, type TimeColumnAdder } from './time-columns';
import { listWholeCellReadings } from './whole-cell-formats';
import { listDatePartReadings, listWrittenDateReadings } from './written-dates';
import { findYearColumns } from './year-columns';
import { completeYear } from './years';
import { addZone, correctScale } from './zones-and-scales';

export interface FittingReading {
  readonly reading: Reading;
  /** Present if the reading is a count whose start was only calculated from the examples. The user should check it. */
  readonly workedOutStart?: WorkedOutStart;
  /** How many of the compared rows it cannot convert. At most about 120 rows are compared. */
  readonly failureCount: number;
}

/** Ranking converts many rows with each candidate, so the search stops looking once it has at least this many. */
const ENOUGH_CANDIDATES = 24;

/**
 * Returns a test that remembers what it has seen. It passes a reading only if no earlier one would write the same
 * formula.
 */
function createRepeatFilter(): (reading: Reading) => boolean {
  const seenFormulas = new Set<string>();
  return (reading) => {
    const formula = JSON.stringify([toRecipe(reading), reading.inputs]);
    const isNew = !seenFormulas.has(formula);
    seenFormulas.add(formula);
    return isNew;
  };
}

/**
 * Gives a reading those settings of the earlier one that still apply. The time columns always do. The others do only if
 * both readings convert in the same direction.
 */
function keepSettings(reading: Reading, earlier: Reading): Reading {
  const { timeUnit, zone, scale: timeScale, result: resultKind } = earlier.words;
  const timeInputs = getTimeInputs(earlier);
  const timed = timeInputs.length > 0 ? withTimeInputs(reading, timeInputs, timeUnit) : reading;
  if (reading.direction !== earlier.direction) return timed;
  // From dates to Julian values, the format and its time scale (such as TT) are the output that the user has chosen.
  if (reading.direction === 'toJulian') {
    return withOptionWords({ ...timed, format: earlier.format }, { zone, scale: timeScale });
  }
  // Towards dates, the time scale belongs to the format that is being searched for. The output is a kind such as `iso`.
  return withOptionWords(timed, { zone, result: resultKind });
}

/**
 * Takes a candidate that is at most a day from the examples, and returns the versions of it that fit them, times
 * included. It stops at the first of these steps that succeeds: the candidate with the earlier settings, the candidate
 * as it is, each column that may hold the time, and a time zone.
 */
function fitTimeOfDay(
  candidate: Candidate,
  earlier: Reading | undefined,
  addTimeColumn: TimeColumnAdder,
  context: SearchContext,
): Candidate[] {
  const { reading } = candidate;
  const versions = earlier ? [keepSettings(reading, earlier), reading] : [reading];
  const fitting = versions.find((version) => fitsExamples(version, context));
  // A fit may be off by two minutes. A time scale such as TT, which is about a minute ahead of UTC, may make it exact.
  if (fitting) return [{ ...candidate, reading: correctScale(fitting, context) }];

  const withTimeColumn = addTimeColumn(reading);
  if (withTimeColumn.length > 0) return withTimeColumn.map((timed) => ({ ...candidate, reading: timed }));

  const zoned = versions.map((version) => addZone(version, context)).find((version) => version !== undefined);
  return zoned ? [{ reading: zoned, isAdjustedToExamples: true }] : [];
}

/** Lists every reading that is worth trying, each once. Where nothing else tells two apart, this order decides. */
function listReadingsToTry(context: SearchContext, currentReading: Reading | undefined): Reading[] {
  const readings = [
    ...(currentReading ? [currentReading] : []),
    ...(context.finding?.readings ?? []),
    ...listWholeCellReadings(context),
    ...listWrittenDateReadings(context),
    ...listEmbeddedCodeReadings(context),
    ...listDatePartReadings(context),
  ];
  return readings.filter(createRepeatFilter());
}

/**
 * Yields the readings to try, with their years, that are at most a day from every example. Their times are not
 * tested yet. They are found one by one, so that the caller can stop early.
 */
function* findCandidatesWithinOneDay(
  context: SearchContext,
  currentReading: Reading | undefined,
): Generator<Candidate> {
  const getYearColumns = once(() => findYearColumns(context));
  for (const reading of listReadingsToTry(context, currentReading)) {
    const withYears = completeYear(reading, getYearColumns, context);
    yield* withYears.filter((candidate) => isWithinOneDayOfExamples(candidate.reading, context));
  }
}

/**
 * Whether the candidate counts from a start that was calculated from the examples, and is neither midnight nor noon.
 */
function startsAtOddTime({ workedOutStart }: Candidate): boolean {
  const msAfterMidnight = workedOutStart?.date.ms ?? 0;
  return msAfterMidnight % (12 * MS_PER_HOUR) !== 0;
}

/**
 * Lists the counts of days, or of another unit, from a start that is calculated from the examples. Any mistyped time
 * fits a start at some odd time of day. So those starts are left out if a known format comes within a day of the
 * examples.
 */
function listBelievableCounts(context: SearchContext): Candidate[] {
  const counts = listCounts(context);
  if (!context.examples.some(hasTypedTime) || !counts.some(startsAtOddTime)) return counts;
  // The current reading is left out, because its own start may have been calculated from an earlier example.
  const [knownFormatNearby] = findCandidatesWithinOneDay(context, undefined);
  return knownFormatNearby ? counts.filter((count) => !startsAtOddTime(count)) : counts;
}

/**
 * Explains a search that found nothing although a time was typed. Returns the known format that comes within a day of
 * the examples, with what it does give. Returns undefined if there is none.
 */
export function findNearMiss(
  scope: Scope,
  column: number,
  examples: readonly Example[],
  currentReading?: Reading,
): NearMiss | undefined {
  if (!examples.some(hasTypedTime)) return undefined;
  const context = createSearchContext(scope, column, examples);
  const nearbyReadings = Array.from(findCandidatesWithinOneDay(context, undefined), ({ reading }) => reading);
  // The current reading comes first, for the sake of its time zone, unless it only counts from a calculated start.
  const hasKnownFormat = currentReading && nearbyReadings.some(({ format }) => format === currentReading.format);
  const keepsCurrent = hasKnownFormat && isWithinOneDayOfExamples(currentReading, context);
  return chooseNearMiss(keepsCurrent ? [currentReading, ...nearbyReadings] : nearbyReadings, context);
}

/**
 * Returns the readings of a column that give the date of every example, best first. It is empty if nothing fits.
 * Pass the reading that the user is correcting as `currentReading`, so that its time column and its zone are kept.
 */
export function searchReadings(
  scope: Scope,
  column: number,
  examples: readonly Example[],
  currentReading?: Reading,
): FittingReading[] {
  if (examples.length === 0) return [];
  const context = createSearchContext(scope, column, examples);
  // The finding has the readings that the automatic detection proposed, the likeliest first.
  const earlier = currentReading ?? context.finding?.readings[0];
  const addTimeColumn = createTimeColumnAdder(context);

  // Two different readings can become the same once their year and their time have been added.
  const isNewCandidate = createRepeatFilter();
  const candidates: Candidate[] = [];
  for (const nearby of findCandidatesWithinOneDay(context, currentReading)) {
    const fitting = fitTimeOfDay(nearby, earlier, addTimeColumn, context);
    candidates.push(...fitting.filter((candidate) => isNewCandidate(candidate.reading)));
    if (candidates.length >= ENOUGH_CANDIDATES) break;
  }

  const counts = listBelievableCounts(context).flatMap((count) => fitTimeOfDay(count, earlier, addTimeColumn, context));

  return rankCandidates([...candidates, ...counts], context).map(({ reading, workedOutStart, failureCount }) => ({
    reading,
    workedOutStart,
    failureCount,
  }));
}
