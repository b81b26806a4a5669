// Checks the candidates of one column against the reference dates, which are the other date columns of the table. The
// result is a confirmation (a candidate gives the same dates), a conflict (it should, but does not), or neither. A
// candidate is one way to read a column, with the dates that it gives. The hypothesis is the format that the column's
// own labels or values point to.
import { getFormat } from '../../core';
import { getDistance, type ColumnEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, liesWithin } from '../evidence/value-tests';
import { needsYear, tryRollover, type Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';
import { MEAN_DAYS_IN_YEAR } from '../readings/serial-numbers';
import type { Reading } from '../recipe/reading';
import { sampleEvenly } from '../sheet/sampling';
import {
  DECIMAL_YEAR_TOLERANCE_DAYS,
  MIN_RATE_TO_BE_RELATED,
  compareSample,
  compareThoroughly,
  getMatchScore,
  type Comparison,
} from './comparison';
import { findConfirmation, type Confirmation } from './confirmation';
import { findConflictWithHypothesis, findPartialMatch, type Conflict } from './conflict';
import { inferCountFromReference } from './inferred-count';
import { Confidence, getConfidence, isOrdinaryDate, type ReferenceDate } from './reference-date';

export interface CrossCheck {
  readonly confirmation?: Confirmation;
  readonly conflict?: Conflict;
}

const MAX_REFERENCES = 8;
const QUICK_FILTER_ROWS = 4;
/** The quick filter allows the widest tolerance of any comparison, and a day more for the time of day. */
const QUICK_FILTER_DAYS = DECIMAL_YEAR_TOLERANCE_DAYS + 1;
/**
 * A small sample is imprecise, so a candidate goes on to the thorough comparison with half the rate that it needs
 * there.
 */
const MIN_SAMPLE_RATE = MIN_RATE_TO_BE_RELATED / 2;

/**
 * Ordinary dates get two points, and other sure dates one. The same subject, as in "Ship date" and "Ship day", adds
 * one.
 */
function getPriority(reference: ReferenceDate, column: ColumnEvidence): number {
  const subjectPoints = reference.subject === column.subject ? 1 : 0;
  if (isOrdinaryDate(reference)) return 2 + subjectPoints;
  return reference.confidence === Confidence.Unsure ? subjectPoints : 1 + subjectPoints;
}

/**
 * Chooses the most useful references for a column, the best first. A date that is made from this column cannot check
 * it.
 */
export function selectReferences(column: ColumnEvidence, allReferences: readonly ReferenceDate[]): ReferenceDate[] {
  const distanceTo = (reference: ReferenceDate): number => getDistance(reference.columns[0], column);
  return allReferences
    .filter(({ reading }) => !reading.inputs.some((input) => input.column === column.position))
    .sort(
      (first, second) =>
        getPriority(second, column) - getPriority(first, column) || distanceTo(first) - distanceTo(second),
    )
    .slice(0, MAX_REFERENCES);
}

/** Names the group of formats that are easily mistaken for each other, such as all counts from some start. */
function getFormatGroup({ format }: Reading): string {
  if (needsYear(format)) return 'day without a year';
  const { layout, msPerUnit: unitMs } = getFormat(format);
  if (layout) return layout.letters.includes('DDD') ? 'year and day' : 'year, month and day';
  return unitMs && format !== 'decimal year' ? 'count' : format;
}

/** Whether agreement between this reference and this candidate would be evidence for the candidate. */
function canConfirm(reference: ReferenceDate, candidate: Candidate, readings: ColumnReadings): boolean {
  if (isOrdinaryDate(reference)) return true;
  const confidence = getConfidence(readings);
  const isMoreCertain = reference.confidence > confidence;
  // Two columns in the same kind of format would agree even if we misread both, so they cannot confirm each other.
  if (!isMoreCertain && getFormatGroup(reference.reading) === getFormatGroup(candidate.reading)) return false;
  if (reference.confidence === Confidence.Unsure) return confidence <= Confidence.DayWithoutYear;
  const contradictsHypothesis = readings.hypothesis !== undefined && !readings.hypothesisCandidates.includes(candidate);
  // Only a more certain date of the same thing may overrule what the column says about itself.
  return !contradictsHypothesis || (isMoreCertain && reference.subject === readings.column.subject);
}

/**
 * Drops the candidates that are far from the reference on a few sample rows. Their days are known already, so this is
 * fast.
 */
function quickFilter(candidates: readonly Candidate[], reference: ReferenceDate, column: ColumnEvidence): Candidate[] {
  const referenceDays = column.values.sampleRows.flatMap((row, sampleIndex) => {
    const serial = reference.getSerial(row);
    return serial === undefined ? [] : [{ sampleIndex, serial }];
  });
  const testedDays = sampleEvenly(referenceDays, QUICK_FILTER_ROWS);
  return candidates.filter(({ fit, reading }) => {
    if (!fit) return true;
    // The sample days of a format without a year lie in a trial year, so whole years of difference are ignored for it.
    const ignoresYears = needsYear(reading.format);
    return testedDays.some(({ sampleIndex, serial }) => {
      const gap = Math.abs(fit.sampleDays[sampleIndex] - serial);
      const wholeYears = ignoresYears ? Math.round(gap / MEAN_DAYS_IN_YEAR) : 0;
      return Math.abs(gap - wholeYears * MEAN_DAYS_IN_YEAR) <= QUICK_FILTER_DAYS;
    });
  });
}

/**
 * Lists a column's candidates. If some days lie outside their year, it adds the hypothesis with the option `rollover`.
 */
function listCandidatesToCheck({
  column,
  table,
  hypothesisCandidates,
  fittingCandidates,
}: ColumnReadings): Candidate[] {
  const mayNeedRollover = liesWithin(column.values, 1, MAX_DAYS_IN_YEAR) ? [] : hypothesisCandidates;
  const withRollover = mayNeedRollover.flatMap((candidate) => tryRollover(candidate, column, table) ?? []);
  return [...hypothesisCandidates, ...withRollover, ...fittingCandidates];
}

const getBestScore = (comparisons: readonly Comparison[]): number => Math.max(0, ...comparisons.map(getMatchScore));

/**
 * Finds the reference that agrees best with some candidate on the sample rows, and returns its promising comparisons.
 */
function compareWithBestReference(readings: ColumnReadings, references: readonly ReferenceDate[]): Comparison[] {
  const { column } = readings;
  const candidates = listCandidatesToCheck(readings);
  let best: Comparison[] = [];
  for (const reference of references) {
    const inferredCount = inferCountFromReference(reference, readings);
    const comparisons = quickFilter(inferredCount ? [...candidates, inferredCount] : candidates, reference, column)
      .filter((candidate) => canConfirm(reference, candidate, readings))
      .map((candidate) => compareSample(candidate, reference, column))
      .filter(({ matchRate }) => matchRate >= MIN_SAMPLE_RATE);
    if (getBestScore(comparisons) > getBestScore(best)) best = comparisons;
    if (getBestScore(best) === 1) break;
  }
  return best;
}

/**
 * Repeats the comparisons on more rows. After one candidate has matched on every row, the rest keep their sample's
 * result.
 */
function repeatThoroughly(sampleComparisons: readonly Comparison[], column: ColumnEvidence): Comparison[] {
  const results: Comparison[] = [];
  for (const comparison of sampleComparisons) {
    const hasPerfectMatch = getBestScore(results) === 1;
    results.push(hasPerfectMatch ? comparison : compareThoroughly(comparison.candidate, comparison.reference, column));
  }
  return results;
}

/** Compares a column with the best of the reference dates, and returns a confirmation, a conflict or neither. */
export function runCrossCheck(readings: ColumnReadings, allReferences: readonly ReferenceDate[]): CrossCheck {
  const references = selectReferences(readings.column, allReferences);
  const comparisons = repeatThoroughly(compareWithBestReference(readings, references), readings.column);
  const confirmation = findConfirmation(comparisons, readings);
  if (!confirmation)
    return { conflict: findPartialMatch(comparisons, readings) ?? findConflictWithHypothesis(references, readings) };

  // For a day without a year, an ordinary date that disagrees counts more than a Julian value that agrees.
  const { best, reference } = confirmation;
  const mayBeOverruled =
    !isOrdinaryDate(reference) && readings.hypothesisCandidates.includes(best) && needsYear(best.reading.format);
  const conflict = mayBeOverruled ? findConflictWithHypothesis(references.filter(isOrdinaryDate), readings) : undefined;
  return conflict ? { conflict } : { confirmation };
}
