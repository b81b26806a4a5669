// Forms the hypothesis that numbers up to about 366 are days of the year (the format DOY), where no label names that
// format. Either the header speaks of a day, or the numbers behave like those of a data logger, which writes the year
// and the day in each row.
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `julian` ("Julian" or "JD").
// - A step is the difference from one number of a column to the next.
import { getDistance, isJustBefore, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import {
  FIRST_DAY_OF_DECEMBER,
  MAX_DAYS_IN_MONTH,
  MAX_DAYS_IN_YEAR,
  MAX_WEEKS_IN_YEAR,
  getLargest,
  getSmallestNonZero,
  liesMostlyWithin,
  listSteps,
  looksLikeYears,
} from '../evidence/value-tests';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createReading } from './candidate';
import type { Hypothesis } from './hypothesis';
import { actsAsTimeOfDay } from './time-choice';

const MIN_STEPS = 8;
/** A step is even if it differs from the median step by less than this share of it. */
const EVEN_STEP_TOLERANCE = 0.55;
/** A logger misses a record now and then, so only this share of the steps must be even. */
const MIN_SHARE_OF_EVEN_STEPS = 0.8;

/** Whether most steps have about the same size. A median step of 0 gives false. */
function areStepsEven(steps: readonly number[]): boolean {
  const sorted = [...steps].sort((first, second) => first - second);
  const median = sorted[Math.floor(steps.length / 2)];
  return shareWhere(steps, (step) => Math.abs(step / median - 1) < EVEN_STEP_TOLERANCE) >= MIN_SHARE_OF_EVEN_STEPS;
}

/**
 * Whether the column to the right holds the time within each of these days. It is false if no number is above 53,
 * because they could then be weeks.
 */
function hasTimeColumnAfter(column: ColumnEvidence, yearColumn: ColumnEvidence, table: TableEvidence): boolean {
  const next = table.columns.find((other) => isJustBefore(column, other) && other !== yearColumn);
  return next !== undefined && getLargest(column.values) > MAX_WEEKS_IN_YEAR && actsAsTimeOfDay(next, column);
}

const reachesFromJanuaryToDecember = ({ values }: ColumnEvidence): boolean =>
  getSmallestNonZero(values) < MAX_DAYS_IN_MONTH && getLargest(values) > FIRST_DAY_OF_DECEMBER;

/**
 * Whether the days fall at every step at which the year changes, and at no other. Steps skip empty cells, so if only
 * one of the columns has gaps, the lists are out of line and a New Year fails the test.
 */
function fallsExactlyAtNewYear(daySteps: readonly number[], isNewYearByStep: readonly boolean[]): boolean {
  return daySteps.every((step, index) => {
    const falls = step < 0;
    return falls === isNewYearByStep[index];
  });
}

/**
 * Whether the column stands beside a column of years, and falls in exactly those rows where the year changes. It also
 * needs one more sign of being days: even steps for fractions, and for whole numbers a time column or a full year.
 */
function looksLikeLoggerDays(column: ColumnEvidence, table: TableEvidence): boolean {
  const yearColumn = table.columns.find((other) => getDistance(other, column) === 1 && looksLikeYears(other.values));
  if (!yearColumn) return false;
  const steps = listSteps(column.values);
  // A few numbers can rise by chance.
  if (steps.length < MIN_STEPS) return false;
  const isNewYearByStep = listSteps(yearColumn.values).map((step) => step !== 0);
  if (!fallsExactlyAtNewYear(steps, isNewYearByStep)) return false;

  // Under a header that does not speak of a day, evenly rising numbers may be depths or distances.
  const headerAllowsDays = !column.hasHeader || hasAnyMeaning(column, 'day', 'julian');
  if (!column.values.areAllWhole) return headerAllowsDays && areStepsEven(steps);
  // Any counter rises too, so even steps prove nothing for whole numbers. A time of day beside them does.
  if (headerAllowsDays && hasTimeColumnAfter(column, yearColumn, table)) return true;
  // To fill a year and then start again is so typical of days that the header does not matter.
  const startsAgain = isNewYearByStep.includes(true);
  return startsAgain && reachesFromJanuaryToDecember(column);
}

function hasDayHeader(column: ColumnEvidence, table: TableEvidence): boolean {
  if (column.headerHint !== 'date' || !hasAnyMeaning(column, 'day', 'julian')) return false;
  // In an astronomer's table without a year column, small numbers under "JD" are Julian Dates without their first
  // digits.
  return !table.meaningsAnywhere.has('astronomy') || table.columns.some(({ datePart }) => datePart === 'year');
}

/** Returns undefined if nothing points to days of the year. The reading in the result does not have its year yet. */
export function formHypothesisFromDays(column: ColumnEvidence, table: TableEvidence): Hypothesis | undefined {
  const { values, headerHint } = column;
  // With its time as a fraction, the last day of a leap year runs up to 367.
  if (!liesMostlyWithin(values, 0, MAX_DAYS_IN_YEAR + 1) || headerHint === 'notDate') return undefined;
  const readings = [createReading(column, values.areAllWhole ? 'DOY' : 'decimal DOY')];
  if (headerHint !== 'ambiguous' && looksLikeLoggerDays(column, table)) {
    return { source: 'loggerDays', reason: 'These count the days of the year that stands beside them.', readings };
  }
  if (hasDayHeader(column, table))
    return { source: 'dayHeader', reason: 'These look like days of the year.', readings };
  return undefined;
}
