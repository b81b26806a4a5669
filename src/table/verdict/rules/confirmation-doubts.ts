// The reasons to ask the user although a reference agrees with a reading. Each function whose name starts with "doubt"
// returns the decision to ask, or undefined if its reason does not apply. The candidates of a decision are offered in
// their order, and a "guess" is listed only when the user selects its column.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A confirmation is such an agreement. Its `best` is the confirmed candidate, and its `alternatives` match as well.
// - `doubtDespiteMatch` is a sentence that a candidate carries from its creation. With a `yearColumn`, it is about the
//   year. Without one, it is about the unusual start of a count.
import { isJustBefore } from '../../evidence/evidence';
import { countsUpFrom, getSmallestNonZero } from '../../evidence/value-tests';
import { areWithinDays, type Candidate } from '../../readings/candidate';
import { listCandidates, type ColumnAnalysis } from '../../readings/column-analysis';
import { needsSeparateYear } from '../../readings/format-traits';
import { hasAnyMeaning } from '../../vocabulary/read-label';
import {
  RELATED_DATES_RANGE_DAYS,
  areOneYearApart,
  compareThoroughly,
  describeAgreement,
  describeDifference,
} from '../comparison';
import type { Confirmation } from '../confirmation';
import { CLEAR_SCORE_LEAD, askUser, offerAsGuess, type Decision } from './rule';

export interface ConfirmationDoubt {
  /** The name of the rule, as `npm run inspect` prints it. */
  readonly name: string;
  /** Returns the decision to ask, or undefined if this doubt does not apply. */
  raise(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined;
}

const QUARTER_HOUR_IN_DAYS = 0.01;
/** In a wide table with fewer different days than this, some measurement matches the day of the year by chance. */
const MIN_DISTINCT_DAYS = { underDateHeader: 3, underOtherHeader: 5 };

/** Puts the sentence about the agreement before a sentence of doubt. */
const afterAgreement = (doubt: string, { comparison }: Confirmation, { table }: ColumnAnalysis): string =>
  `${describeAgreement(comparison, table)} ${doubt}`;

/**
 * Astronomers date a whole night by its evening. So a date without a time that favours a format half a day away, such
 * as RJD for a column headed MJD, does not overrule the header.
 */
function doubtHalfDayShift(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best, reference, matchesTimeOfDay } = confirmation;
  const { column, table, hypothesis, hypothesisCandidates } = analysis;
  if (!hypothesis || hypothesisCandidates.includes(best) || matchesTimeOfDay || needsSeparateYear(best.reading.format))
    return undefined;
  const [expected] = hypothesisCandidates;
  const isLessThanADayAway = areWithinDays(expected, best, column.values.sampleRows, 1);
  if (!isLessThanADayAway) return undefined;
  const difference = describeDifference(compareThoroughly(expected, reference, column), table);
  return askUser(`${hypothesis.reason} But the dates ${difference}.`, [expected, best]);
}

/** The confirmed candidate takes its year from a date that contradicts a year column, or that shows no century. */
function doubtYearOfReference(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best } = confirmation;
  const { doubtDespiteMatch, yearColumn } = best;
  if (!doubtDespiteMatch || !yearColumn) return undefined;
  const [mostLikely] = listCandidates(analysis);
  return askUser(afterAgreement(doubtDespiteMatch, confirmation, analysis), [mostLikely, best]);
}

/** The confirmed candidate counts days from a start that was worked out from the reference, and is not a usual one. */
function doubtUnusualStart(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best } = confirmation;
  const { doubtDespiteMatch, yearColumn } = best;
  if (!doubtDespiteMatch || yearColumn) return undefined;
  const reason = afterAgreement(doubtDespiteMatch, confirmation, analysis);
  const candidates = [best, ...listCandidates(analysis)];
  return isRowCounter(analysis) ? offerAsGuess(reason, candidates) : askUser(reason, candidates);
}

/**
 * An order date in a common format may be always two days before the shipping date, and so match it in a rare format.
 * This asks if the column has a subject of its own, and its most likely format gives other dates that are close by.
 */
function doubtOtherEvent(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best, reference } = confirmation;
  const { subject, values } = analysis.column;
  const namesOtherEvent = subject !== '' && subject !== reference.subject;
  if (!namesOtherEvent) return undefined;
  // A day of the year that matches a plain "Date" is that same date.
  if (reference.subject === '' && needsSeparateYear(best.reading.format)) return undefined;

  const [mostLikely] = listCandidates(analysis);
  // `best` is the candidate that matched the reference. If its format is the most likely one anyway, it has no rival.
  if (!mostLikely || mostLikely.reading.format === best.reading.format) return undefined;
  const isWithin = (days: number): boolean => areWithinDays(mostLikely, best, values.sampleRows, days);
  // Within a day, both formats give the same date. Far apart, the rival cannot be a related event.
  const givesRelatedDates = !isWithin(1) && isWithin(RELATED_DATES_RANGE_DAYS);
  if (!givesRelatedDates) return undefined;
  const reason = afterAgreement(
    'But this column may hold a different date that is always close to it.',
    confirmation,
    analysis,
  );
  return askUser(reason, [mostLikely, best]);
}

/**
 * Another format matches the reference equally well, is about as likely, and gives other times. A confirmed hypothesis
 * is not doubted for that.
 */
function doubtSeveralFormats(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best, alternatives } = confirmation;
  if (analysis.hypothesisCandidates.includes(best)) return undefined;
  function isRival(other: Candidate): boolean {
    if (other.reading.format === best.reading.format) return false;
    // Only a candidate from trying every format has a score. A rival without one always counts as likely enough, and a
    // confirmed candidate without one gets the neutral score 0.
    const isClearlyLessLikely = other.fit !== undefined && (best.fit?.score ?? 0) - other.fit.score >= CLEAR_SCORE_LEAD;
    return !isClearlyLessLikely && !areWithinDays(other, best, analysis.column.values.sampleRows, QUARTER_HOUR_IN_DAYS);
  }
  const rivals = alternatives.filter(isRival);
  if (rivals.length === 0) return undefined;
  const reason = afterAgreement('But they match in more than one format.', confirmation, analysis);
  return askUser(reason, [best, ...rivals]);
}

/** Some rows are exactly one year off, so the column that gives the year is wrong there. */
function doubtYearInSomeRows(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best, reference, comparison } = confirmation;
  if (comparison.matchRate === 1 || !best.yearColumn) return undefined;
  if (compareThoroughly(best, reference, analysis.column, areOneYearApart).matchingRows === 0) return undefined;
  const reason = afterAgreement('In some of the other rows the year is different.', confirmation, analysis);
  return askUser(reason, [best]);
}

/**
 * Whether the column may number the rows from 0 or 1. In a daily table that starts on 1 January, those numbers equal
 * the day of the year. In a file without headers, only the first column is taken for row numbers.
 */
function isRowCounter({ column, table }: ColumnAnalysis): boolean {
  const mayNumberRows = column.hasHeader || column === table.columns[0];
  return mayNumberRows && column.headerHint !== 'date' && countsUpFrom(column.values, 1);
}

/** Whether a day of the year has so few different values that a measurement could match the dates by chance. */
function hasTooFewDays({ column }: ColumnAnalysis, { reading, yearColumn }: Candidate): boolean {
  const { values } = column;
  if (!needsSeparateYear(reading.format)) return false;
  // Data loggers write no header and put the day right after the year (2015, 193). Trust that even if the file covers
  // only one day.
  const followsYear = yearColumn?.values.kind === 'numbers' && isJustBefore(yearColumn, column);
  if (followsYear && !column.hasHeader && values.areAllWhole) return false;
  const days = new Set(values.sampleRows.map((row) => Math.floor(values.numbers[row])));
  return (
    days.size < (hasAnyMeaning(column, 'date') ? MIN_DISTINCT_DAYS.underDateHeader : MIN_DISTINCT_DAYS.underOtherHeader)
  );
}

/** The time since the start of an experiment on 1 January is equal to the day of the year counted from 0 (DOY0). */
function isElapsedTime({ column }: ColumnAnalysis, { reading }: Candidate): boolean {
  return (
    reading.format === 'DOY0' &&
    getSmallestNonZero(column.values) <= 1 &&
    !hasAnyMeaning(column, 'date', 'julian', 'day')
  );
}

/** Nothing but the match speaks for the column, and its values are of a kind that matches dates by chance. */
function doubtChanceMatch(confirmation: Confirmation, analysis: ColumnAnalysis): Decision | undefined {
  const { best } = confirmation;
  if (analysis.hypothesis) return undefined;
  const mayBeChance = isRowCounter(analysis) || hasTooFewDays(analysis, best) || isElapsedTime(analysis, best);
  if (!mayBeChance) return undefined;
  return offerAsGuess(afterAgreement('But that may be a coincidence.', confirmation, analysis), [best]);
}

/** The first doubt that applies counts. */
export const CONFIRMATION_DOUBTS: readonly ConfirmationDoubt[] = [
  { name: 'reference is hours away', raise: doubtHalfDayShift },
  { name: 'reference has a doubtful year', raise: doubtYearOfReference },
  { name: 'reference gives an unusual start', raise: doubtUnusualStart },
  { name: 'reference may be another event', raise: doubtOtherEvent },
  { name: 'reference matches several formats', raise: doubtSeveralFormats },
  { name: 'reference differs in the year', raise: doubtYearInSomeRows },
  { name: 'reference may match by chance', raise: doubtChanceMatch },
];
