// Works out the start of a count that no list of formats could suggest, from a reference date in the same rows. If the
// value 60274 stands beside 10 January 2015, for example, the column may count the days since 1 January 1850. A
// candidate is one way to read a column, with the dates that it gives. Dates are serial numbers here: days since 30
// December 1899. The hypothesis is the format that the column's own labels or values point to.
import { isoDate, type CalendarDate } from '../../core';
import { MAX_DAYS_IN_YEAR, getSmallest } from '../evidence/value-tests';
import { areWithinDays, createCandidate, createReading, type Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';
import { serialToDate } from '../readings/serial-numbers';
import { sampleEvenly } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { MAX_DAYS_BETWEEN_RELATED_DATES, MIN_COMPARED_ROWS, toWholeDay } from './comparison';
import { Confidence, isOrdinaryDate, type ReferenceDate } from './reference-date';

/** A column's value in one row, and the day of the reference date in that row. */
interface DatedValue {
  readonly value: number;
  readonly day: number;
}

const UNITS_PER_DAY = { days: 1, hours: 24, minutes: 1440, seconds: 86_400, milliseconds: 86_400_000 };
/** The start is worked out from this many rows. The cross-check then tests it on more. */
const ROWS_TO_FIND_START = 8;
/** A start that is more than this many days from 1900 lies before the year 1 or in the far future. */
const MAX_START_DAYS = 800_000;
/** An earlier start would raise the question of the calendar. */
const FIRST_GREGORIAN_YEAR = 1583;
/** Programs usually count from 1 January of a year that is a multiple of this. */
const ROUND_YEAR_STEP = 10;

/** Returns the day from which the values count, if most rows give the same one. */
function findCommonStart(rows: readonly DatedValue[], unitsPerDay: number): number | undefined {
  const starts = rows.map(({ value, day }) => day - toWholeDay(value / unitsPerDay));
  // One row may be wrong, but two of the first three must agree.
  const firstThree = starts.slice(0, 3);
  const start = firstThree.find((candidate, index) => firstThree.lastIndexOf(candidate) > index);
  if (start === undefined || Math.abs(start) >= MAX_START_DAYS) return undefined;
  const agreeingDays = new Set(rows.filter((_, index) => starts[index] === start).map(({ day }) => day));
  return agreeingDays.size >= MIN_COMPARED_ROWS ? start : undefined;
}

/**
 * Returns the year whose 1 January is the start of a count, if it starts at New Year. In a count of days, that day may
 * be 0 or 1.
 */
function findNewYearAtStart(start: number, unit: string): number | undefined {
  const possibleFirstDays = unit === 'days' ? [start, start + 1] : [start];
  return possibleFirstDays.map(serialToDate).find(({ month, day }) => month === 1 && day === 1)?.year;
}

/**
 * Any counter that rises by one each day agrees with some start. So a start proves nothing for values that begin at 0
 * or 1.
 */
function mayBeRowCounter({ column: { values } }: ColumnReadings): boolean {
  return values.hasZero || getSmallest(values) <= 1;
}

/** Whether a count that starts at New Year of this year can be believed without asking. */
function isConvincingStartYear(year: number | undefined, readings: ColumnReadings): boolean {
  return year !== undefined && year % ROUND_YEAR_STEP === 0 && !mayBeRowCounter(readings);
}

function createCount(
  unit: string,
  start: CalendarDate,
  { column, table }: ColumnReadings,
  calendar?: string,
): Candidate {
  return createCandidate(createReading(column, `${unit} since ${isoDate(start)}`, { calendar }), table);
}

/** Whether a known format gives dates near those of this count. The column may then be a later date in that format. */
function isNearKnownFormat(count: Candidate, { column, fittingCandidates }: ColumnReadings): boolean {
  return fittingCandidates.some((known) =>
    areWithinDays(known, count, column.values.sampleRows, MAX_DAYS_BETWEEN_RELATED_DATES),
  );
}

/**
 * Whether to offer a count of days that starts on an arbitrary day. A due date that is always 30 days after the
 * reference would agree with such a start too, and would then be read wrongly. So the headers must not suggest two
 * different dates.
 */
function mayHaveArbitraryStart(count: Candidate, reference: ReferenceDate, readings: ColumnReadings): boolean {
  const { column, hypothesis } = readings;
  if (column.headerHint !== 'date' && !hasAnyMeaning(column, 'days')) return false;
  if (hypothesis && hypothesis.source !== 'dayHeader') return false;
  if (column.subject === reference.subject) return true;
  if (column.subject !== '' && reference.subject !== '') return false;
  return !isNearKnownFormat(count, readings);
}

/**
 * Tries each unit in turn. A count whose start is not New Year of a round year gets a warning, so that the user is
 * asked.
 */
function inferCount(
  rows: readonly DatedValue[],
  reference: ReferenceDate,
  readings: ColumnReadings,
): Candidate | undefined {
  for (const [unit, unitsPerDay] of Object.entries(UNITS_PER_DAY)) {
    const start = findCommonStart(rows, unitsPerDay);
    if (start === undefined || serialToDate(start).year < FIRST_GREGORIAN_YEAR) continue;
    const count = createCount(unit, serialToDate(start), readings);
    const startYear = findNewYearAtStart(start, unit);
    if (isConvincingStartYear(startYear, readings)) return count;
    const startsAtNewYear = startYear !== undefined && !isNearKnownFormat(count, readings);
    if (startsAtNewYear || (unit === 'days' && mayHaveArbitraryStart(count, reference, readings))) {
      return {
        ...count,
        warning: 'But the days would be counted from an unusual date, so this column may hold a different date.',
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
function inferCountWithoutLeapDays(rows: readonly DatedValue[], readings: ColumnReadings): Candidate | undefined {
  if (getSmallest(readings.column.values) <= MAX_DAYS_IN_YEAR) return undefined;
  const rowsWithoutLeapDays = rows.map(({ value, day }) => ({ value, day: countDaysWithoutLeapDays(day) }));
  const start = findCommonStart(rowsWithoutLeapDays, UNITS_PER_DAY.days);
  if (start === undefined || start <= 0) return undefined;
  const year = start / DAYS_IN_YEAR_WITHOUT_LEAP;
  return isConvincingStartYear(year, readings)
    ? createCount('days', { year, month: 1, day: 1 }, readings, 'noleap')
    : undefined;
}

/** Days beside their own year column stay days of that year, even if a count from 1 January would agree too. */
function hasOwnYearColumn({ hypothesis, hypothesisCandidates }: ColumnReadings): boolean {
  const isNamed = hypothesis?.source === 'formatName';
  return hypothesisCandidates.some(({ yearColumn, yearDoubt }) => yearColumn !== undefined && (isNamed || !yearDoubt));
}

/**
 * Returns the count that this reference date suggests for a column, if there is one. It still has to pass the
 * cross-check.
 */
export function inferCountFromReference(reference: ReferenceDate, readings: ColumnReadings): Candidate | undefined {
  const { values, headerHint } = readings.column;
  if (values.kind !== 'numbers' || headerHint === 'notDate' || hasOwnYearColumn(readings)) return undefined;
  const isReliable = isOrdinaryDate(reference) || reference.confidence !== Confidence.Unsure;
  if (!isReliable) return undefined;

  const datedValues = values.sampleRows.flatMap((row): DatedValue[] => {
    const serial = reference.getSerial(row);
    return serial === undefined ? [] : [{ value: values.numbers[row], day: toWholeDay(serial) }];
  });
  const rows = sampleEvenly(datedValues, ROWS_TO_FIND_START);
  return inferCount(rows, reference, readings) ?? inferCountWithoutLeapDays(rows, readings);
}
