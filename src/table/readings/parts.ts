// Year, month and day columns, which are one ordinary date.
import { gregorianDayNumber } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import {
  holdsDaysOfMonth,
  holdsFullYears,
  holdsMonths,
  holdsShortYears,
  liesWithin,
  quantile,
} from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { findHighestScoring, shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';

type Triple = readonly [year: Column, month: Column, day: Column];

export interface Parts {
  readonly columns: Triple;
  readonly reading: Reading;
  readonly isNamed: boolean;
  readonly isYearGuessed?: boolean;
}

/** Without headers, where the month and the day usually stand from the year. The first holds for a short year too. */
const USUAL_PLACES = [
  [1, 2],
  [2, 3],
  [-1, -2],
];
/** A day of the year bears out a month and a day in any order within so many columns of the year. */
const REACH = 4;

function partsIn(columns: Triple, isNamed: boolean): Parts {
  const inputs = (['year', 'month', 'day'] as const).map((role, index) => ({ role, column: columns[index].column }));
  const words = holdsFullYears(columns[0].values) ? {} : { shortYear: 'short year' };
  return { columns, isNamed, reading: { direction: 'join', format: 'JD', words, inputs } };
}

function namedParts({ columns }: Evidence): Parts[] {
  const taken = new Set<Column>();
  return columns.flatMap((month): Parts[] => {
    if (month.part !== 'month') return [];
    const nearest = (among: readonly Column[]): Column | undefined =>
      findHighestScoring(
        among,
        (other) => (other.subject === month.subject ? 1000 : 0) - Math.abs(other.column - month.column),
      );
    // A lone D may be a day only close to its month.
    const isSpelledOut = (other: Column): boolean =>
      !hasAnyMeaning(other, 'initial') && !hasAnyMeaning(month, 'initial');
    const isAkin = (other: Column): boolean =>
      Math.abs(other.column - month.column) <= (other.subject === month.subject ? 2 : 1) ||
      (other.subject === month.subject && isSpelledOut(other));
    const day = nearest(columns.filter((other) => other.part === 'day' && isAkin(other) && !taken.has(other)));
    const year = nearest(
      columns.filter(
        (other) =>
          other.part === 'year' && (isAkin(other) || (other.subject === '' && !hasAnyMeaning(other, 'initial'))),
      ),
    );
    const anyYear =
      year ?? nearest(columns.filter((other) => other.part === 'year' && !hasAnyMeaning(other, 'initial')));
    if (!day || !anyYear) return [];
    taken.add(day);
    return [{ ...partsIn([anyYear, month, day], true), isYearGuessed: !year }];
  });
}

function isBorneOut(triple: Triple, other: Column): boolean {
  const [years, months, days] = triple.map(({ values }) => values.byRow);
  const agrees = (index: number): boolean => {
    const dayOfYear =
      gregorianDayNumber(years[index], months[index], Math.floor(days[index])) - gregorianDayNumber(years[index], 1, 0);
    return Math.floor(other.values.byRow[index]) === dayOfYear;
  };
  return !triple.includes(other) && quantile(other.values, 1) > 31 && shareWhere(other.values.probe, agrees) > 0.9;
}

function unnamedParts({ columns }: Evidence, named: readonly Parts[]): Parts[] {
  const free = columns.filter(
    (column) =>
      !['against', 'never'].includes(column.stance) &&
      column.names.length === 0 &&
      !named.some((parts) => parts.columns.includes(column)),
  );
  const looksLikeDays = ({ values }: Column): boolean =>
    values.filled.length < 20 || quantile(values, 1) > 12 || quantile(values, 1) === 1;
  const found: Parts[] = [];
  for (const year of free) {
    const isFull = year.values.isWhole && liesWithin(year.values, 1600, 2100);
    if (!isFull && (year.isHeaded || !holdsShortYears(year.values))) continue;
    const isTaken = (column: Column): boolean => found.some((parts) => parts.columns.includes(column));
    const near = columns.filter((other) => other !== year && Math.abs(other.column - year.column) <= REACH);
    const spare = near.filter((other) => free.includes(other) && !isTaken(other));
    const triples = spare
      .filter(({ values }) => holdsMonths(values))
      .flatMap((month) =>
        spare.filter((day) => day !== month && holdsDaysOfMonth(day.values)).map((day): Triple => [year, month, day]),
      );
    const usual = USUAL_PLACES.slice(0, isFull ? undefined : 1).flatMap(([toMonth, toDay]) =>
      triples.filter(
        ([, month, day]) =>
          month.column === year.column + toMonth && day.column === year.column + toDay && looksLikeDays(day),
      ),
    );
    const triple = triples.find((one) => isFull && near.some((other) => isBorneOut(one, other))) ?? usual[0];
    if (triple && !isTaken(year)) found.push(partsIn(triple, false));
  }
  return found;
}

export function partsOf(evidence: Evidence): Parts[] {
  const named = namedParts(evidence);
  return [...named, ...unnamedParts(evidence, named)];
}
