// Checks the candidates of one column against the references. The result is a confirmation (a candidate gives the same
// dates), a conflict (it should, but does not), or neither.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - The match rate is the share of the compared rows in which a candidate and a reference give the same date.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A confidence says how hard a column is to misread. It rises from `Unsure` through `DayWithoutYear` to
//   `OrdinaryDate`.
import { getFormat } from '../../core';
import { getDistance, type ColumnEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, liesMostlyWithin } from '../evidence/value-tests';
import { tryRollover, type Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { needsSeparateYear } from '../readings/format-traits';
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
    .filter(({ reading }) => !reading.inputs.some((input) => input.column === column.columnNumber))
    .sort(
      (first, second) =>
        getPriority(second, column) - getPriority(first, column) || distanceTo(first) - distanceTo(second),
    )
    .slice(0, MAX_REFERENCES);
}

/**
 * Names the group of formats that are easily mistaken for each other. A format that is like no other is its own group.
 */
function getFormatGroup({ format: formatWord }: Reading): string {
  if (needsSeparateYear(formatWord)) return 'day without a year';
  const { layout, msPerUnit } = getFormat(formatWord);
  // A layout spells out the digits of a code, such as YYDDD or YYMMDD.
  if (layout) return layout.letters.includes('DDD') ? 'year and day' : 'year, month and day';
  // Counts such as MJD and SAS differ only in their start and their unit. A decimal year shows its year plainly.
  const isCountFromStart = msPerUnit !== undefined && formatWord !== 'decimal year';
  return isCountFromStart ? 'count' : formatWord;
}

/** Whether agreement between this reference and this candidate would be evidence for the candidate. */
function canConfirm(reference: ReferenceDate, candidate: Candidate, analysis: ColumnAnalysis): boolean {
  if (isOrdinaryDate(reference)) return true;
  const confidence = getConfidence(analysis);
  const isMoreCertain = reference.confidence > confidence;
  // Two columns in the same kind of format would agree even if we misread both, so only a more certain one counts.
  if (!isMoreCertain && getFormatGroup(reference.reading) === getFormatGroup(candidate.reading)) return false;
  // A reference that is unsure itself can only help a column that has no whole date of its own.
  if (reference.confidence === Confidence.Unsure) return confidence <= Confidence.DayWithoutYear;
  const contradictsHypothesis = analysis.hypothesis !== undefined && !analysis.hypothesisCandidates.includes(candidate);
  // Only a more certain date of the same thing may overrule what the column says about itself.
  return !contradictsHypothesis || (isMoreCertain && reference.subject === analysis.column.subject);
}

/**
 * Drops the candidates that are far from the reference on all of a few sample rows. This is fast, because a candidate
 * that came from trying every format has its day for each sample row in `fit`. Any other candidate is kept.
 */
function quickFilter(candidates: readonly Candidate[], reference: ReferenceDate, column: ColumnEvidence): Candidate[] {
  const referenceDays = column.values.sampleRows.flatMap((row, sampleIndex) => {
    const serial = reference.getSerial(row);
    return serial === undefined ? [] : [{ sampleIndex, serial }];
  });
  const testedDays = sampleEvenly(referenceDays, QUICK_FILTER_ROWS);
  return candidates.filter(({ fit, reading }) => {
    if (!fit) return true;
    // The sample days of a format without a year lie in an arbitrary year, so whole years of difference are ignored.
    const ignoresYears = needsSeparateYear(reading.format);
    return testedDays.some(({ sampleIndex, serial }) => {
      const gap = Math.abs(fit.sampleDays[sampleIndex] - serial);
      const wholeYears = ignoresYears ? Math.round(gap / MEAN_DAYS_IN_YEAR) : 0;
      return Math.abs(gap - wholeYears * MEAN_DAYS_IN_YEAR) <= QUICK_FILTER_DAYS;
    });
  });
}

/**
 * Lists a column's candidates, the most likely first. If more than a few outliers lie outside days 1 to 366, it adds
 * the hypothesis with the option `rollover`, with which day 370 falls in the next year.
 */
function listCandidatesToCheck({
  column,
  table,
  hypothesisCandidates,
  fittingCandidates,
}: ColumnAnalysis): Candidate[] {
  const staysWithinYear = liesMostlyWithin(column.values, 1, MAX_DAYS_IN_YEAR);
  const candidatesToRollOver = staysWithinYear ? [] : hypothesisCandidates;
  // `tryRollover` returns undefined where the option does not apply or does not help.
  const withRollover = candidatesToRollOver.flatMap((candidate) => tryRollover(candidate, column, table) ?? []);
  return [...hypothesisCandidates, ...withRollover, ...fittingCandidates];
}

/** Returns the best match rate, or 0 for an empty list. A candidate that would stay in doubt never reaches 1. */
const getBestScore = (comparisons: readonly Comparison[]): number => Math.max(0, ...comparisons.map(getMatchScore));

/**
 * Finds the reference that agrees best with some candidate on the sample rows, and returns its promising comparisons.
 * Of references that agree equally well the earliest counts, so the most useful must come first.
 */
function compareWithBestReference(analysis: ColumnAnalysis, references: readonly ReferenceDate[]): Comparison[] {
  const { column } = analysis;
  const candidates = listCandidatesToCheck(analysis);
  let best: Comparison[] = [];
  for (const reference of references) {
    // The reference may suggest one more candidate: a count from whatever start makes the two columns agree.
    const inferredCount = inferCountFromReference(reference, analysis);
    const comparisons = quickFilter(inferredCount ? [...candidates, inferredCount] : candidates, reference, column)
      .filter((candidate) => canConfirm(reference, candidate, analysis))
      .map((candidate) => compareSample(candidate, reference, column))
      .filter(({ matchRate }) => matchRate >= MIN_SAMPLE_RATE);
    if (getBestScore(comparisons) > getBestScore(best)) best = comparisons;
    if (getBestScore(best) === 1) break;
  }
  return best;
}

/**
 * Repeats the comparisons on more rows, in order. After one candidate has matched on every row, the rest keep their
 * sample's result. That saves time, because they are less likely and cannot do better.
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
export function runCrossCheck(analysis: ColumnAnalysis, allReferences: readonly ReferenceDate[]): CrossCheck {
  const references = selectReferences(analysis.column, allReferences);
  const comparisons = repeatThoroughly(compareWithBestReference(analysis, references), analysis.column);
  const confirmation = findConfirmation(comparisons, analysis);
  if (!confirmation)
    return { conflict: findPartialMatch(comparisons, analysis) ?? findConflictWithHypothesis(references, analysis) };

  // For a day without a year, an ordinary date that disagrees counts more than a count or a code that agrees.
  const { best, reference } = confirmation;
  const mayBeOverruled =
    !isOrdinaryDate(reference) &&
    analysis.hypothesisCandidates.includes(best) &&
    needsSeparateYear(best.reading.format);
  const conflict = mayBeOverruled ? findConflictWithHypothesis(references.filter(isOrdinaryDate), analysis) : undefined;
  return conflict ? { conflict } : { confirmation };
}
