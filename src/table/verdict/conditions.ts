// The longer conditions of the rules.
import type { Column } from '../evidence/evidence';
import { quantile, stepsOf } from '../evidence/values';
import { calendarDateOf, needsYear, type Candidate } from '../readings/candidate';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import type { Case } from './case';
import {
  DAYS_IN_MONTH,
  DAYS_IN_YEAR,
  FIRST_DAYS,
  LEAST_DAYS_BY_CHANCE,
  LEAST_VARIETY,
  MONTH_AGREES,
} from './thresholds';

const countsUpFrom = ({ values }: Column, most: number): boolean =>
  values.kind === 'numbers' &&
  values.isWhole &&
  quantile(values, 0) <= most &&
  stepsOf(values).every((step) => step > 0);

/** Larger numbers under "index" may be a count of days, which a witness can show. */
export const holdsRowNumbers = (column: Column): boolean =>
  (column.isMargin || (hasAnyMeaning(column, 'rowNumber') && column.stance !== 'for')) &&
  countsUpFrom(column, DAYS_IN_YEAR);

export function holdsCategories({ column: { values, stance }, claim }: Case): boolean {
  const areFlags = values.isWhole && quantile(values, 1) <= 1 && (values.hasZero || !claim);
  const areFew = stance !== 'for' && quantile(values, 1) <= DAYS_IN_MONTH && values.variety < LEAST_VARIETY;
  return values.kind === 'numbers' && (areFlags || areFew);
}

/** A counter, or the time since a start, agrees with dates from 1 January, and some small measurement with a table of one day. */
export function mayAgreeByChance({ column, claim, evidence }: Case, { reading, yearsFrom }: Candidate): boolean {
  const { values, stance, isHeaded } = column;
  const countsRows = stance !== 'for' && (isHeaded || column === evidence.columns[0]) && countsUpFrom(column, 1);
  const days = new Set(values.probe.map((index) => Math.floor(values.byRow[index]))).size;
  // A logger's one day stands whole beside its year.
  const isLogged =
    !isHeaded && values.isWhole && yearsFrom?.column === column.column - 1 && yearsFrom.values.kind === 'numbers';
  const hasFewDays =
    !isLogged &&
    needsYear(reading.format) &&
    days < (hasAnyMeaning(column, 'date') ? LEAST_VARIETY : LEAST_DAYS_BY_CHANCE);
  const hasElapsed =
    reading.format === 'DOY0' && quantile(values, 0) <= 1 && !hasAnyMeaning(column, 'date', 'julian', 'day');
  return !claim && (countsRows || hasFewDays || hasElapsed);
}

const claimsPlainDays = ({ claimed: [{ reading }] }: Case): boolean => ['DOY', 'decimal DOY'].includes(reading.format);

/** `day_temp`, `Lat_DD` and `PrecipDOY` have a word for a day, but are headed as something else. */
export function namesAnotherThing(facts: Case): boolean {
  const { column, claim } = facts;
  // The days of a trial or a season start at once; those of an arrival or a harvest seldom do.
  const startsAtOnce =
    column.subject !== '' && !hasAnyMeaning(column, 'julian') && quantile(column.values, 0) <= FIRST_DAYS;
  if (claim?.ground === 'day') return startsAtOnce || hasAnyMeaning(column, 'other', 'vague', 'initial', 'shiftedYear');
  // Whole days under `peak_rate_DOY` are the day of that thing.
  return claim !== undefined && claimsPlainDays(facts) && hasAnyMeaning(column, 'other') && !column.values.isWhole;
}

/** Days below 0 run on from the year before, and so show nothing of where the count starts. */
export function mayCountFromZero(facts: Case): boolean {
  const { values } = facts.column;
  return claimsPlainDays(facts) && quantile(values, 0) > 0 && (quantile(values, 0) < 1 || values.hasZero);
}

/** Oceanographers' decimal days and year days start at either 0 or 1. */
export function hasOpenNoon(facts: Case): boolean {
  const { column, claim } = facts;
  const isOpen = hasAnyMeaning(column, 'zeroOrOne') || (claim?.ground === 'day' && !hasAnyMeaning(column, 'julian'));
  return claimsPlainDays(facts) && isOpen && !column.values.isWhole && quantile(column.values, 1) < DAYS_IN_YEAR;
}

/** The column of months that should be those of the claimed days, and are not. */
export function otherMonths({ column, claim, claimed: [{ reading, dateAt }], evidence }: Case): Column | undefined {
  const isMeant = ({ subject }: Column): boolean =>
    subject === column.subject || (subject === '' && claim?.ground !== 'name');
  const months = evidence.columns.filter(
    (one) => one.part === 'month' && one.values.kind === 'numbers' && isMeant(one),
  );
  const agrees = ({ values: { byRow } }: Column): boolean =>
    shareWhere(
      column.values.probe,
      (index) => !byRow[index] || calendarDateOf(dateAt(index) ?? 0).month === byRow[index],
    ) >= MONTH_AGREES;
  return needsYear(reading.format) && !months.some(agrees) ? months[0] : undefined;
}

export function mayBeOfAnotherEra({ column, claim, claimed: [{ reading }], evidence }: Case): boolean {
  if (claim?.ground !== 'shape' || !['CYYMMDD', 'YYMMDD'].includes(reading.format)) return false;
  if (evidence.hasChineseHeaders) return true;
  const middleYear = Math.floor(quantile(column.values, 0.5) / 10_000);
  const isFutureInTaiwan = middleYear + 1911 > evidence.currentYear + 1;
  return reading.format === 'CYYMMDD' && !(column.stance === 'for' && isFutureInTaiwan);
}
