// Works out the start of a count that no list of formats could suggest, from a reference in the same rows. If the value
// 60274 stands beside 10 January 2015, for example, the column may count the days since 1 January 1850.
//
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A hypothesis has the source `formatName` if a label names it, and `dayHeader` if it is a day of the year under a
//   header such as "Day".
import { isoDate, type CalendarDate } from '../../core';
import { MAX_DAYS_IN_YEAR, getSmallestNonZero } from '../evidence/value-tests';
import { areWithinDays, createCandidate, createReading, type Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { serialToDate } from '../readings/serial-numbers';
import { countWhere, sampleEvenly } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { MIN_COMPARED_ROWS, RELATED_DATES_RANGE_DAYS, toWholeDay } from './comparison';
import { Confidence, isOrdinaryDate, type ReferenceDate } from './reference-date';

/** A column's value in one row, and the day of the reference date in that row. */
interface DatedValue {
  readonly value: number;
  readonly day: number;
}

const UNITS_PER_DAY = { days: 1, hours: 24, minutes: 1440, seconds: 86_400, milliseconds: 86_400_000 };
/** The start is worked out from this many rows. The cross-check then tests it on more. */
const ROWS_TO_FIND_START = 8;
/** A start that is this many days from 1900 lies before the year 1 or in the far future. */
const MAX_START_DAYS = 800_000;
/** An earlier start would raise the question of the calendar. */
const FIRST_GREGORIAN_YEAR = 1583;
/** Programs usually count from 1 January of a year that is a multiple of this. */
const ROUND_YEAR_STEP = 10;

/**
 * Returns the day on which the count is 0, in the same numbering as the rows' `day`. Two of the first three rows must
 * give that start, and so must rows on at least `MIN_COMPARED_ROWS` different days. Otherwise it returns undefined.
 */
function findCommonStart(rows: readonly DatedValue[], unitsPerDay: number): number | undefined {
  const starts = rows.map(({ value, day }) => day - toWholeDay(value / unitsPerDay));
  // One row may be wrong, but two of the first three must agree.
  const firstThree = starts.slice(0, 3);
  const start = firstThree.find((day) => countWhere(firstThree, (other) => other === day) >= 2);
  if (start === undefined || Math.abs(start) >= MAX_START_DAYS) return undefined;
  const agreeingDays = new Set(rows.filter((_, index) => starts[index] === start).map(({ day }) => day));
  return agreeingDays.size >= MIN_COMPARED_ROWS ? start : undefined;
}

/**
 * Returns the year on whose 1 January a count starts, or undefined if it starts on another day. `start` is the serial
 * at which the count is 0. In a count of days, 1 January may also be day 1.
 */
function findNewYearAtStart(start: number, unit: string): number | undefined {
  const possibleFirstDays = unit === 'days' ? [start, start + 1] : [start];
  return possibleFirstDays.map(serialToDate).find(({ month, day }) => month === 1 && day === 1)?.year;
}

/**
 * Any counter that rises by one each day agrees with some start. So a start proves nothing for values that begin at 0
 * or 1.
 */
function mayBeRowCounter({ column: { values } }: ColumnAnalysis): boolean {
  return values.hasZero || getSmallestNonZero(values) <= 1;
}

/** Whether a count that starts at New Year of this year can be believed without asking. */
function isConvincingStartYear(year: number | undefined, analysis: ColumnAnalysis): boolean {
  return year !== undefined && year % ROUND_YEAR_STEP === 0 && !mayBeRowCounter(analysis);
}

/** Creates the candidate for a format such as "days since 1850-01-01". Without `calendar`, the usual one applies. */
function createCount(
  unit: string,
  start: CalendarDate,
  { column, table }: ColumnAnalysis,
  calendar?: string,
): Candidate {
  return createCandidate(createReading(column, `${unit} since ${isoDate(start)}`, { calendar }), table);
}

/** Whether a known format gives dates near those of this count. The column may then be a later date in that format. */
function isNearKnownFormat(count: Candidate, { column, fittingCandidates }: ColumnAnalysis): boolean {
  return fittingCandidates.some((known) =>
    areWithinDays(known, count, column.values.sampleRows, RELATED_DATES_RANGE_DAYS),
  );
}

/**
 * Whether to offer a count of days that starts on an arbitrary day. A due date that is always 30 days after the
 * reference would agree with such a start too, and would then be read wrongly. So the header must speak of a date or of
 * days, must not point to another format, and must not suggest another date than the reference's.
 */
function mayHaveArbitraryStart(count: Candidate, reference: ReferenceDate, analysis: ColumnAnalysis): boolean {
  const { column, hypothesis } = analysis;
  const speaksOfDateOrDays = column.headerHint === 'date' || hasAnyMeaning(column, 'days');
  if (!speaksOfDateOrDays) return false;
  // A header that says only "Day" leaves the format open. Any other hypothesis has a format of its own.
  const pointsToOtherFormat = hypothesis !== undefined && hypothesis.source !== 'dayHeader';
  if (pointsToOtherFormat) return false;
  if (column.subject === reference.subject) return true;
  const nameDifferentEvents = column.subject !== '' && reference.subject !== '';
  if (nameDifferentEvents) return false;
  // Only one of the headers has a subject, so they may or may not be the same date.
  return !isNearKnownFormat(count, analysis);
}

/**
 * Tries each unit in turn, and returns the first count that is plausible. Only a count from New Year of a round year
 * can be sure. A count from another New Year, or a count of days from any day, gets a doubt so that the user is asked.
 */
function inferCount(
  rows: readonly DatedValue[],
  reference: ReferenceDate,
  analysis: ColumnAnalysis,
): Candidate | undefined {
  for (const [unit, unitsPerDay] of Object.entries(UNITS_PER_DAY)) {
    const start = findCommonStart(rows, unitsPerDay);
    if (start === undefined) continue;
    // Before the Gregorian calendar, it would be unclear in which calendar the start is meant.
    if (serialToDate(start).year < FIRST_GREGORIAN_YEAR) continue;
    const count = createCount(unit, serialToDate(start), analysis);
    const startYear = findNewYearAtStart(start, unit);
    if (isConvincingStartYear(startYear, analysis)) return count;
    const startsAtOtherNewYear = startYear !== undefined && !isNearKnownFormat(count, analysis);
    const isWorthAsking =
      startsAtOtherNewYear || (unit === 'days' && mayHaveArbitraryStart(count, reference, analysis));
    if (isWorthAsking) {
      return {
        ...count,
        doubtDespiteMatch:
          'But the days would be counted from an unusual date, so this column may hold a different date.',
      };
    }
  }
  return undefined;
}

const DAYS_IN_YEAR_WITHOUT_LEAP = 365;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** Counts the days from the year 0 to a date, as if no year had a 29 February. */
function countDaysWithoutLeapDays(serial: number): number {
  const { year, month, day } = serialToDate(serial);
  return year * DAYS_IN_YEAR_WITHOUT_LEAP + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

/** Climate models count days in a calendar without leap years, which NetCDF calls `noleap`. */
function inferCountWithoutLeapDays(rows: readonly DatedValue[], analysis: ColumnAnalysis): Candidate | undefined {
  // Within the first year of a count, nothing shows that leap days are missing.
  if (getSmallestNonZero(analysis.column.values) <= MAX_DAYS_IN_YEAR) return undefined;
  const rowsWithoutLeapDays = rows.map(({ value, day }) => ({ value, day: countDaysWithoutLeapDays(day) }));
  const start = findCommonStart(rowsWithoutLeapDays, UNITS_PER_DAY.days);
  if (start === undefined || start <= 0) return undefined;
  // The result has a fraction unless the count starts on 1 January, and is then not convincing.
  const year = start / DAYS_IN_YEAR_WITHOUT_LEAP;
  return isConvincingStartYear(year, analysis)
    ? createCount('days', { year, month: 1, day: 1 }, analysis, 'noleap')
    : undefined;
}

/**
 * Days beside their own year column stay days of that year, even if a count from 1 January would agree too. That column
 * must be beyond doubt, unless a label names the format of the days.
 */
function hasOwnYearColumn({ hypothesis, hypothesisCandidates }: ColumnAnalysis): boolean {
  const isNamed = hypothesis?.source === 'formatName';
  return hypothesisCandidates.some(({ yearColumn, yearDoubt }) => yearColumn !== undefined && (isNamed || !yearDoubt));
}

/**
 * Returns the count that this reference date suggests for a column, if there is one. It still has to pass the
 * cross-check.
 */
export function inferCountFromReference(reference: ReferenceDate, analysis: ColumnAnalysis): Candidate | undefined {
  const { values, headerHint } = analysis.column;
  if (values.kind !== 'numbers' || headerHint === 'notDate' || hasOwnYearColumn(analysis)) return undefined;
  // The start of the count is worked out from the reference, so a misread reference would give a wrong count.
  const isReliable = isOrdinaryDate(reference) || reference.confidence !== Confidence.Unsure;
  if (!isReliable) return undefined;

  const datedValues = values.sampleRows.flatMap((row): DatedValue[] => {
    const serial = reference.getSerial(row);
    return serial === undefined ? [] : [{ value: values.numbers[row], day: toWholeDay(serial) }];
  });
  const rows = sampleEvenly(datedValues, ROWS_TO_FIND_START);
  return inferCount(rows, reference, analysis) ?? inferCountWithoutLeapDays(rows, analysis);
}
