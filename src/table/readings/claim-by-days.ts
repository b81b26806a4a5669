// The claim of numbers up to 366 to be days of the year, where no label names that format.
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin, looksLikeYears, quantile, stepsOf } from '../evidence/values';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { valueReading } from './candidate';
import type { Claim } from './claim';
import { isClockOf } from './clocks';

const LEAST_STEPS = 8;
/** A logger misses a record now and then. */
const EVEN = { within: 0.55, share: 0.8 };
const WEEKS_IN_YEAR = 53;
const LATE_IN_YEAR = 335;

/** A logger's days climb, and fall only where the year beside them changes. */
function keepsStepWithYear(day: Column, { columns }: Evidence): boolean {
  const { values, column } = day;
  const year = columns.find((other) => Math.abs(other.column - column) === 1 && looksLikeYears(other.values));
  const steps = year ? stepsOf(values) : [];
  const newYears = year ? stepsOf(year.values).map((step) => step !== 0) : [];
  if (steps.length < LEAST_STEPS || steps.some((step, at) => step < 0 !== newYears[at])) return false;
  // Under a header that speaks of no day, even steps may be a depth's.
  const mayBeDays = !day.isHeaded || hasAnyMeaning(day, 'day', 'julian');
  // So does any counter. Whole days must also fill the year before they start again, or have a clock that runs within each.
  if (values.isWhole) {
    const next = columns.find((other) => other.column === column + 1 && other !== year);
    const hasClock = mayBeDays && next !== undefined && quantile(values, 1) > WEEKS_IN_YEAR && isClockOf(day, next);
    return (
      hasClock ||
      (newYears.includes(true) && quantile(values, 1) > LATE_IN_YEAR && quantile(values, 0) < 366 - LATE_IN_YEAR)
    );
  }
  const usual = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  return mayBeDays && shareWhere(steps, (step) => Math.abs(step / usual - 1) < EVEN.within) >= EVEN.share;
}

export function byDays(column: Column, evidence: Evidence): Claim | undefined {
  const { values, stance } = column;
  if (!liesWithin(values, 0, 367) || stance === 'against') return undefined;
  const readings = [valueReading(column, values.isWhole ? 'DOY' : 'decimal DOY')];
  if (stance !== 'vague' && keepsStepWithYear(column, evidence)) {
    return { ground: 'rhythm', reason: 'The days keep step with the year beside them.', readings };
  }
  const isAstronomers = evidence.mentions.has('astronomy') && !evidence.columns.some(({ part }) => part === 'year');
  const isDay = hasAnyMeaning(column, 'day', 'julian') && stance === 'for' && !isAstronomers;
  return isDay ? { ground: 'day', reason: 'Every value is a day of the year.', readings } : undefined;
}
