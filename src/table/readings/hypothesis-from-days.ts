// Forms the hypothesis that numbers up to 366 are days of the year, where no label names that format. Either the header
// speaks of a day, or the numbers behave like those of a data logger, which writes the year and then the day in each
// row.
import { getDistance, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import {
  MAX_DAYS_IN_MONTH,
  MAX_DAYS_IN_YEAR,
  getLargest,
  getSmallest,
  liesWithin,
  listSteps,
  looksLikeYears,
} from '../evidence/value-tests';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createReading } from './candidate';
import type { Hypothesis } from './hypothesis';
import { runsThroughEachDay } from './time-choice';

const MIN_STEPS = 8;
/** A step is even if it differs from the median step by less than this share of it. */
const EVEN_STEP_TOLERANCE = 0.55;
/** A logger misses a record now and then, so only this share of the steps must be even. */
const MIN_SHARE_OF_EVEN_STEPS = 0.8;
const MAX_WEEKS_IN_YEAR = 53;
const FIRST_DAY_OF_DECEMBER = 335;

function areStepsEven(steps: readonly number[]): boolean {
  const sorted = [...steps].sort((first, second) => first - second);
  const median = sorted[Math.floor(steps.length / 2)];
  return shareWhere(steps, (step) => Math.abs(step / median - 1) < EVEN_STEP_TOLERANCE) >= MIN_SHARE_OF_EVEN_STEPS;
}

/**
 * Whether the next column holds the time within each of these days. Numbers up to 53 could be weeks, and do not count.
 */
function hasTimeColumnAfter(column: ColumnEvidence, yearColumn: ColumnEvidence, table: TableEvidence): boolean {
  const next = table.columns.find((other) => other.position === column.position + 1 && other !== yearColumn);
  return next !== undefined && getLargest(column.values) > MAX_WEEKS_IN_YEAR && runsThroughEachDay(next, column);
}

const reachesFromJanuaryToDecember = ({ values }: ColumnEvidence): boolean =>
  getSmallest(values) < MAX_DAYS_IN_MONTH && getLargest(values) > FIRST_DAY_OF_DECEMBER;

/** A logger's days never fall, except in the rows where the year beside them changes. */
function looksLikeLoggerDays(column: ColumnEvidence, table: TableEvidence): boolean {
  const yearColumn = table.columns.find((other) => getDistance(other, column) === 1 && looksLikeYears(other.values));
  if (!yearColumn) return false;
  const steps = listSteps(column.values);
  const yearChanges = listSteps(yearColumn.values).map((step) => step !== 0);
  const fallsExactlyAtNewYear = steps.every((step, index) => {
    const falls = step < 0;
    return falls === yearChanges[index];
  });
  if (steps.length < MIN_STEPS || !fallsExactlyAtNewYear) return false;

  // Under a header that does not speak of a day, evenly rising numbers may be depths or distances.
  const headerAllowsDays = !column.hasHeader || hasAnyMeaning(column, 'day', 'julian');
  if (!column.values.areAllWhole) return headerAllowsDays && areStepsEven(steps);
  // Any counter rises too. So whole numbers must also have a time beside them, or fill a year and then start again.
  if (headerAllowsDays && hasTimeColumnAfter(column, yearColumn, table)) return true;
  return yearChanges.includes(true) && reachesFromJanuaryToDecember(column);
}

function hasDayHeader(column: ColumnEvidence, table: TableEvidence): boolean {
  if (column.headerHint !== 'date' || !hasAnyMeaning(column, 'day', 'julian')) return false;
  // In an astronomer's table without a year column, small numbers under "JD" are Julian Dates without their first
  // digits.
  return !table.allMeanings.has('astronomy') || table.columns.some(({ datePart }) => datePart === 'year');
}

export function formHypothesisFromDays(column: ColumnEvidence, table: TableEvidence): Hypothesis | undefined {
  const { values, headerHint } = column;
  if (!liesWithin(values, 0, MAX_DAYS_IN_YEAR + 1) || headerHint === 'notDate') return undefined;
  const readings = [createReading(column, values.areAllWhole ? 'DOY' : 'decimal DOY')];
  if (headerHint !== 'ambiguous' && looksLikeLoggerDays(column, table)) {
    return { source: 'loggerDays', reason: 'These count the days of the year that stands beside them.', readings };
  }
  if (hasDayHeader(column, table))
    return { source: 'dayHeader', reason: 'These look like days of the year.', readings };
  return undefined;
}
