// Which columns are headed as a part of a date or of a time, and hold one.
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import type { Said } from './labels';
import {
  holdsDaysOfMonth,
  holdsFullYears,
  holdsMonths,
  holdsShortYears,
  liesWithin,
  quantile,
  type Values,
} from './values';

export type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

type Described = Said & { readonly values: Values };

function isYear(column: Described, next: Described | undefined): boolean {
  const { values } = column;
  if (!hasAnyMeaning(column, 'year', 'shiftedYear') || hasAnyMeaning(column, 'dayOfYear', 'span')) return false;
  // Some may have been typed with two digits.
  const areModern = (): boolean =>
    shareWhere(values.probe, (index) => values.yearAt(index) >= 1600 && values.yearAt(index) <= 2100) > 0.9;
  if (values.isWhole && liesWithin(values, 0, 2100) && quantile(values, 0.5) >= 1600 && areModern()) return true;
  // A lone Y is as likely a coordinate, unless a month or a day follows it.
  const isBelieved = hasAnyMeaning(column, 'initial')
    ? next !== undefined && hasAnyMeaning(next, 'month', 'day', 'dayOfYear', 'julian')
    : !hasAnyMeaning(column, 'other', 'day', 'days');
  return isBelieved && (holdsFullYears(values) || holdsShortYears(values));
}

/** `mm` may be a month or a minute, and `h` an hour or a height: the column before decides. */
function partOf(
  column: Described,
  before: Part | undefined,
  [previous, next]: (Described | undefined)[],
): Part | undefined {
  const { values, stance, names } = column;
  const isUpTo = (most: number): boolean => liesWithin(values, 0, most);
  if (stance === 'never') return undefined;
  // Min_Temp may follow an hour too.
  const goesOn = stance !== 'against' && [previous?.subject, ''].includes(column.subject);
  if (before === 'hour' && goesOn && hasAnyMeaning(column, 'minute') && isUpTo(59.9999)) return 'minute';
  if (before === 'minute' && goesOn && hasAnyMeaning(column, 'second') && isUpTo(61)) return 'second';
  if (isYear(column, next)) return 'year';
  if (stance === 'against') return undefined;
  if (hasAnyMeaning(column, 'month') && !hasAnyMeaning(column, 'day') && holdsMonths(values)) return 'month';
  const isOfMonth =
    hasAnyMeaning(column, 'day', 'dayOfMonth', 'date') && !hasAnyMeaning(column, 'julian') && names.length === 0;
  if (isOfMonth && holdsDaysOfMonth(values)) return 'day';
  const followsInitial =
    (previous !== undefined && hasAnyMeaning(previous, 'initial')) ||
    (next !== undefined && hasAnyMeaning(next, 'minute'));
  return hasAnyMeaning(column, 'hour') && isUpTo(24) && (!hasAnyMeaning(column, 'initial') || followsInitial)
    ? 'hour'
    : undefined;
}

export function partsHeld(columns: readonly Described[]): (Part | undefined)[] {
  const parts: (Part | undefined)[] = [];
  columns.forEach((column, index) =>
    parts.push(partOf(column, parts[index - 1], [columns[index - 1], columns[index + 1]])),
  );
  // With no month in the table, a day may be of the year.
  return parts.map((part) => (part === 'day' && !parts.includes('month') ? undefined : part));
}
