// The reasons to ask the user although a reference date (another date column of the table) agrees with a reading. Each
// function whose name starts with "doubt" returns the decision to ask, or undefined if its reason does not apply. The
// "hypothesis" is the format that the column's own labels or values point to. A candidate is one way to read a column,
// with the dates that it gives. A subject is what a header says the date is of, such as "ship" in "Ship date".
import { countsUpFrom, getSmallest } from '../../evidence/value-tests';
import { areWithinDays, needsYear, type Candidate } from '../../readings/candidate';
import { listCandidates, type ColumnReadings } from '../../readings/column-readings';
import { hasAnyMeaning } from '../../vocabulary/read-label';
import {
  MAX_DAYS_BETWEEN_RELATED_DATES,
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
  raise(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined;
}

const QUARTER_HOUR_IN_DAYS = 0.01;
/** In a wide table with fewer different days than this, some measurement matches the day of the year by chance. */
const MIN_DISTINCT_DAYS = { underDateHeader: 3, underOtherHeader: 5 };

/** Puts the sentence about the agreement before a sentence of doubt. */
const afterAgreement = (doubt: string, { comparison }: Confirmation, { table }: ColumnReadings): string =>
  `${describeAgreement(comparison, table)} ${doubt}`;

/**
 * Astronomers date a whole night by its evening. So a date without a time that favours a format half a day away, such
 * as RJD for a column headed MJD, does not overrule the header.
 */
function doubtHalfDayShift(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { best, reference, matchesTimeOfDay } = confirmation;
  const { column, table, hypothesis, hypothesisCandidates } = readings;
  if (!hypothesis || hypothesisCandidates.includes(best) || matchesTimeOfDay || needsYear(best.reading.format))
    return undefined;
  const [expected] = hypothesisCandidates;
  if (!areWithinDays(expected, best, column.values.sampleRows, 1)) return undefined;
  const difference = describeDifference(compareThoroughly(expected, reference, column), table);
  return askUser(`${hypothesis.reason} But the dates ${difference}.`, [expected, confirmation.best]);
}

/** The confirmed candidate takes its year from a date that contradicts a year column, or that shows no century. */
function doubtYearOfReference(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { warning, yearColumn } = confirmation.best;
  if (!warning || !yearColumn) return undefined;
  const [mostLikely] = listCandidates(readings);
  return askUser(afterAgreement(warning, confirmation, readings), [mostLikely, confirmation.best]);
}

/** The confirmed candidate counts days from a start that was worked out from the reference, and is not a usual one. */
function doubtUnusualStart(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { warning, yearColumn } = confirmation.best;
  if (!warning || yearColumn) return undefined;
  const reason = afterAgreement(warning, confirmation, readings);
  const candidates = [confirmation.best, ...listCandidates(readings)];
  return isRowCounter(readings) ? offerAsGuess(reason, candidates) : askUser(reason, candidates);
}

/**
 * An order date in a common format may be always two days before the shipping date, and so match it in a rare format.
 */
function doubtOtherEvent(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { best, reference } = confirmation;
  const { subject, values } = readings.column;
  if (subject === '' || subject === reference.subject) return undefined;
  // A day of the year that matches a plain "Date" is that same date.
  if (reference.subject === '' && needsYear(best.reading.format)) return undefined;

  const [mostLikely] = listCandidates(readings);
  if (!mostLikely || mostLikely.reading.format === best.reading.format) return undefined;
  const isWithin = (days: number): boolean => areWithinDays(mostLikely, best, values.sampleRows, days);
  if (isWithin(1) || !isWithin(MAX_DAYS_BETWEEN_RELATED_DATES)) return undefined;
  const reason = afterAgreement(
    'But this column may hold a different date that is always close to it.',
    confirmation,
    readings,
  );
  return askUser(reason, [mostLikely, confirmation.best]);
}

/** Another format matches the reference equally well, is about as likely, and gives other times. */
function doubtSeveralFormats(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { best, alternatives } = confirmation;
  if (readings.hypothesisCandidates.includes(best)) return undefined;
  function isRival(other: Candidate): boolean {
    if (other.reading.format === best.reading.format) return false;
    // A candidate from the hypothesis or from the reference has no score, and always counts as likely enough.
    const isClearlyLessLikely = other.fit !== undefined && (best.fit?.score ?? 0) - other.fit.score >= CLEAR_SCORE_LEAD;
    return !isClearlyLessLikely && !areWithinDays(other, best, readings.column.values.sampleRows, QUARTER_HOUR_IN_DAYS);
  }
  const rivals = alternatives.filter(isRival);
  if (rivals.length === 0) return undefined;
  const reason = afterAgreement('But they match in more than one format.', confirmation, readings);
  return askUser(reason, [confirmation.best, ...rivals]);
}

/** Some rows are exactly one year off, so the year column is wrong there. */
function doubtYearInSomeRows(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { best, reference, comparison } = confirmation;
  if (comparison.matchRate === 1 || !best.yearColumn) return undefined;
  if (compareThoroughly(best, reference, readings.column, areOneYearApart).matchingRows === 0) return undefined;
  const reason = afterAgreement('In some of the other rows the year is different.', confirmation, readings);
  return askUser(reason, [confirmation.best]);
}

/** The row numbers of a daily table that starts on 1 January are equal to the day of the year. */
function isRowCounter({ column, table }: ColumnReadings): boolean {
  const mayNumberRows = column.hasHeader || column === table.columns[0];
  return mayNumberRows && column.headerHint !== 'date' && countsUpFrom(column.values, 1);
}

/** Whether a day of the year has so few different values that a measurement could match the dates by chance. */
function hasTooFewDays({ column }: ColumnReadings, { reading, yearColumn }: Candidate): boolean {
  const { values } = column;
  if (!needsYear(reading.format)) return false;
  // Data loggers write no header and put the day right after the year (2015, 193). Trust that even if the file covers
  // only one day.
  const followsYear = yearColumn?.position === column.position - 1 && yearColumn.values.kind === 'numbers';
  if (followsYear && !column.hasHeader && values.areAllWhole) return false;
  const days = new Set(values.sampleRows.map((row) => Math.floor(values.numbers[row])));
  return (
    days.size < (hasAnyMeaning(column, 'date') ? MIN_DISTINCT_DAYS.underDateHeader : MIN_DISTINCT_DAYS.underOtherHeader)
  );
}

/** The time since the start of an experiment on 1 January is equal to the day of the year, counted from 0. */
function isElapsedTime({ column }: ColumnReadings, { reading }: Candidate): boolean {
  return (
    reading.format === 'DOY0' && getSmallest(column.values) <= 1 && !hasAnyMeaning(column, 'date', 'julian', 'day')
  );
}

/** Nothing but the match speaks for the column, and its values are of a kind that matches dates by chance. */
function doubtChanceMatch(confirmation: Confirmation, readings: ColumnReadings): Decision | undefined {
  const { best } = confirmation;
  if (readings.hypothesis) return undefined;
  const mayBeChance = isRowCounter(readings) || hasTooFewDays(readings, best) || isElapsedTime(readings, best);
  if (!mayBeChance) return undefined;
  return offerAsGuess(afterAgreement('But that may be a coincidence.', confirmation, readings), [confirmation.best]);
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
