// The readings that only a witness can suggest: a count's start and calendar, or the one year of all the days.
import { isoDate } from '../../core';
import type { Evidence } from '../evidence/evidence';
import { quantile } from '../evidence/values';
import { calendarDateOf, candidateOf, liesNear, needsYear, valueReading, type Candidate } from '../readings/candidate';
import type { Options } from '../readings/options';
import { sampleEvenly } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { dayOf } from './testimony';
import { LEAST_ROWS, LIKELY_LAG_DAYS, ROUND_YEARS } from './thresholds';
import { Firmness, isOrdinary, type Witness } from './witness';

const UNITS = { days: 1, hours: 24, minutes: 1440, seconds: 86_400, milliseconds: 864e5 };
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
/** So many rows suggest a start, which is then heard on all. */
const ROWS_TRIED = 8;
/** From 1900, as serial numbers count, back to the year 1 and more. */
const MOST_DAYS = 8e5;
const FIRST_GREGORIAN_YEAR = 1583;

/** A date's number where every year has 365 days. */
function withoutLeapDays(serial: number): number {
  const { year, month, day } = calendarDateOf(serial);
  return year * 365 + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

/** The one difference, in days, between the witness and the counts, if there is one. */
function startOf(pairs: readonly (readonly [day: number, count: number])[], perDay: number): number | undefined {
  const startOfPair = ([day, count]: (typeof pairs)[number]): number => day - dayOf(count / perDay);
  // One row may be wrong, but not two of the first three.
  const [first, second, third] = pairs.slice(0, 3).map(startOfPair);
  const start = first === second || first === third ? first : second === third ? second : NaN;
  if (!(Math.abs(start) < MOST_DAYS)) return undefined;
  const days = new Set(pairs.filter((pair) => startOfPair(pair) === start).map(([day]) => day));
  return days.size >= LEAST_ROWS ? start : undefined;
}

function countsFrom(witness: Witness, options: Options, evidence: Evidence): Candidate[] {
  const { column, claim, fitting } = options;
  const { values, subject, stance } = column;
  const pairs = sampleEvenly(
    values.probe.filter((index) => witness.dateAt(index) !== undefined),
    ROWS_TRIED,
  ).map((index) => [dayOf(witness.dateAt(index) ?? NaN), values.byRow[index]] as const);
  const count = (unit: string, start: string, calendar?: string): Candidate =>
    candidateOf(valueReading(column, `${unit} since ${start}`, { calendar }), evidence);
  // Any daily counter agrees with some start.
  const mayCountRows = values.hasZero || quantile(values, 0) <= 1;
  const isRoundYear = (year: number): boolean => !mayCountRows && year % ROUND_YEARS === 0;

  for (const [unit, perDay] of Object.entries(UNITS)) {
    const start = startOf(pairs, perDay);
    if (start === undefined || calendarDateOf(start).year < FIRST_GREGORIAN_YEAR) continue;
    const candidate = count(unit, isoDate(calendarDateOf(start)));
    // New Year may be day 0 or day 1.
    const firstDays = perDay === 1 ? [start, start + 1] : [start];
    if (firstDays.map(calendarDateOf).some(({ year, month, day }) => month === 1 && day === 1 && isRoundYear(year)))
      return [candidate];
    const isSameThing =
      subject === witness.subject ||
      ((subject === '' || witness.subject === '') &&
        !fitting.some((other) => liesNear(other, candidate, values.probe, LIKELY_LAG_DAYS)));
    const isOffered =
      perDay === 1 &&
      (stance === 'for' || hasAnyMeaning(column, 'days')) &&
      isSameThing &&
      (!claim || claim.ground === 'day');
    if (isOffered)
      return [{ ...candidate, caveat: 'Its start is unusual, so it may be another date of the same row.' }];
  }
  const start =
    quantile(values, 0) > 366
      ? startOf(
          pairs.map(([day, value]) => [withoutLeapDays(day), value]),
          1,
        )
      : undefined;
  const year = (start ?? NaN) / 365;
  return year > 0 && isRoundYear(year) ? [count('days', isoDate({ year, month: 1, day: 1 }), 'noleap')] : [];
}

/** A count can stand in no formula as the year, but shows it where the table keeps within one. */
function yearFrom(witness: Witness, { column, claimed, fitting }: Options, evidence: Evidence): Candidate[] {
  const days = [...claimed, ...fitting].filter((one) => needsYear(one.reading.format) && !one.yearsFrom);
  const years = new Set(
    days.length > 0
      ? column.values.filled
          .flatMap((index) => witness.dateAt(index) ?? [])
          .map((serial) => calendarDateOf(serial).year)
      : [],
  );
  const [year] = Array.from(years);
  return years.size === 1 ? days.map(({ reading }) => candidateOf({ ...reading, year }, evidence)) : [];
}

export function suppliedBy(witness: Witness, options: Options, evidence: Evidence): Candidate[] {
  const { column, claimed } = options;
  const { values, stance } = column;
  if (
    values.kind !== 'numbers' ||
    stance === 'against' ||
    (witness.firmness === Firmness.Unsure && !isOrdinary(witness))
  )
    return [];
  // Days beside their year stay days of that year, whichever one year the table happens to cover.
  const hasItsYear = claimed.some(
    (one) => one.yearsFrom !== undefined && (!one.yearDoubt || options.claim?.ground === 'name'),
  );
  if (hasItsYear) return [];
  return [
    ...(isOrdinary(witness) ? [] : yearFrom(witness, options, evidence)),
    ...countsFrom(witness, options, evidence),
  ];
}
