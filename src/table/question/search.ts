// The search behind "What date is this?". The user gives the date of one or more rows of a column, which are called
// examples. The search finds the readings, that is, the formats with their options, that give those dates.
import { once } from '../../core';
import type { Scope } from '../plan/trial';
import { getTimeInputs, toRecipe, withOptionWords, withTimeInputs, type Reading } from '../recipe/reading';
import { listCounts } from './counts';
import { listEmbeddedCodeReadings } from './embedded-codes';
import type { Example } from './example';
import { rankCandidates } from './ranking';
import { createSearchContext, fitsExamples, isNearExamples, type SearchContext } from './search-context';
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

/** Ranking converts many rows with each candidate, so the search stops looking for more when it has this many. */
const MAX_RANKED_CANDIDATES = 24;

/** Returns a test that passes a reading only the first time that it sees the reading's formula. */
function createRepeatFilter(): (reading: Reading) => boolean {
  const seenFormulas = new Set<string>();
  return (reading) => {
    const formula = JSON.stringify([toRecipe(reading), reading.inputs]);
    const isNew = !seenFormulas.has(formula);
    seenFormulas.add(formula);
    return isNew;
  };
}

/** Gives a reading the settings of an earlier one that do not depend on the format: its time column, zone and result. */
function keepSettings(reading: Reading, earlier: Reading): Reading {
  const { timeUnit, zone, scale, result } = earlier.words;
  const timeInputs = getTimeInputs(earlier);
  const timed = timeInputs.length > 0 ? withTimeInputs(reading, timeInputs, timeUnit) : reading;
  if (reading.direction !== earlier.direction) return timed;
  // From dates to Julian values, the format is the result that the user has chosen.
  if (reading.direction === 'toJulian') return withOptionWords({ ...timed, format: earlier.format }, { zone, scale });
  return withOptionWords(timed, { zone, result });
}

/**
 * Takes a candidate that is at most a day from the examples, and returns the versions of it that fit them. It keeps
 * the earlier settings if they fit. If the candidate does not fit, it tries a time column and then a time zone.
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
  if (fitting) return [{ ...candidate, reading: correctScale(fitting, context) }];

  const withTimeColumn = addTimeColumn(reading);
  if (withTimeColumn.length > 0) return withTimeColumn.map((timed) => ({ ...candidate, reading: timed }));

  const zoned = versions.map((version) => addZone(version, context)).find((version) => version !== undefined);
  return zoned ? [{ reading: zoned, isAdjustedToExamples: true }] : [];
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
  const foundReadings = context.finding?.readings ?? [];
  const earlier: Reading | undefined = currentReading ?? foundReadings[0];
  const getYearColumns = once(() => findYearColumns(context));
  const addTimeColumn = createTimeColumnAdder(context);

  // Where nothing else tells two readings apart, this order decides.
  const readings = [
    ...(currentReading ? [currentReading] : []),
    ...foundReadings,
    ...listWholeCellReadings(context),
    ...listWrittenDateReadings(context),
    ...listEmbeddedCodeReadings(context),
    ...listDatePartReadings(context),
  ];
  const isNewCandidate = createRepeatFilter();
  const candidates: Candidate[] = [];
  for (const reading of readings.filter(createRepeatFilter())) {
    if (candidates.length >= MAX_RANKED_CANDIDATES) break;
    const fitting = completeYear(reading, getYearColumns, context)
      .filter((candidate) => isNearExamples(candidate.reading, context))
      .flatMap((candidate) => fitTimeOfDay(candidate, earlier, addTimeColumn, context));
    candidates.push(...fitting.filter((candidate) => isNewCandidate(candidate.reading)));
  }
  const counts = listCounts(context).flatMap((count) => fitTimeOfDay(count, earlier, addTimeColumn, context));

  return rankCandidates([...candidates, ...counts], context).map(({ reading, workedOutStart, failureCount }) => ({
    reading,
    workedOutStart,
    failureCount,
  }));
}
