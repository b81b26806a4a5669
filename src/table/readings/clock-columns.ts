// The columns that may hold a time of day, and in which unit.
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin, looksLikeYears, quantile, shareOfNumbers, type Values } from '../evidence/values';
import type { Input } from '../recipe/reading';
import { hasAnyMeaning } from '../vocabulary/read-label';

export interface Clock {
  readonly column: Column;
  /** One time, or an hour, a minute and perhaps a second. */
  readonly inputs: readonly Input[];
  /** Absent for time cells, time text and fractions of a day. */
  readonly unit?: string;
  /** `stated`: its labels and its values say that it is a time in this unit. `named`: only that it is some time. */
  readonly backing: 'stated' | 'named' | 'none';
}

export const DAY_IN: Readonly<Record<string, number>> = { hours: 24, hhmm: 2400, hhmmss: 240_000, seconds: 86_400 };

function isPacked(values: Values, unit: 'hhmm' | 'hhmmss'): boolean {
  const isValid = (value: number): boolean => value % 100 < 60 && (unit === 'hhmm' || value % 10_000 < 6000);
  return values.isWhole && liesWithin(values, 0, DAY_IN[unit]) && shareOfNumbers(values, isValid) >= 0.96;
}

/** The units that numbers of this size may be in, the likelier first. */
function unitsFitting(values: Values): (string | undefined)[] {
  const most = quantile(values, 0.98);
  if (!liesWithin(values, 0, DAY_IN.hhmmss) || looksLikeYears(values)) return [];
  if (most <= DAY_IN.hours) return [most < 1 && !values.isWhole ? undefined : 'hours'];
  if (most <= DAY_IN.hhmm) return most >= 100 && isPacked(values, 'hhmm') ? ['hhmm'] : [];
  return [...(isPacked(values, 'hhmmss') ? ['hhmmss'] : []), ...(most <= DAY_IN.seconds ? ['seconds'] : [])];
}

function unitNamed(column: Column): string | undefined {
  const { mentions, values, part, subject } = column;
  if (mentions.has('secondOfDay')) return liesWithin(values, 0, DAY_IN.seconds) ? 'seconds' : undefined;
  if (mentions.has('hhmmss') && isPacked(values, 'hhmmss')) return 'hhmmss';
  if (mentions.has('hhmm') && isPacked(values, 'hhmm')) return 'hhmm';
  if (part === 'hour') return 'hours';
  const isMeant =
    column.stance !== 'against' &&
    (hasAnyMeaning(column, 'time', 'zone') || (subject === '' && !hasAnyMeaning(column, 'initial')));
  return isMeant && mentions.has('second') && unitsFitting(values).includes('seconds') ? 'seconds' : undefined;
}

export function clocksIn(column: Column, after: readonly Column[]): Clock[] {
  const { values, stance, subject, part, names } = column;
  const clock = (unit: Clock['unit'], backing: Clock['backing']): Clock => ({
    column,
    inputs: [{ role: 'time', column: column.column }],
    unit,
    backing,
  });
  const saysTime =
    stance !== 'against' &&
    hasAnyMeaning(column, 'time', 'zone', 'hour', 'hhmmss') &&
    !hasAnyMeaning(column, 'date', 'julian', 'moment', 'initial');
  if (stance === 'never' || (part && part !== 'hour')) return [];
  if (values.kind === 'times')
    return stance === 'against' ? [] : [clock(undefined, saysTime || subject === '' ? 'stated' : 'named')];
  if (values.kind !== 'numbers' || names.length > 0 || hasAnyMeaning(column, 'date', 'julian', 'day')) return [];
  if (part === 'hour' && after[0]?.part === 'minute' && values.isWhole) {
    const parts = [column, after[0], ...(after[1]?.part === 'second' && after[0].values.isWhole ? [after[1]] : [])];
    return [
      { column, inputs: parts.map((one) => ({ role: one.part ?? 'time', column: one.column })), backing: 'stated' },
    ];
  }
  const unit = unitNamed(column);
  if (unit) return [clock(unit, 'stated')];

  // A few numbers, or round ones, are valid in a packed form by chance; and small ones may be a time that has passed.
  const isTelling = (one: Clock['unit']): boolean => {
    if (one === 'hhmm') return values.variety >= 3 || quantile(values, 1) >= 1000 || hasAnyMeaning(column, 'hour');
    if (one === 'hhmmss')
      return quantile(values, 1) > DAY_IN.seconds || (values.variety >= 3 && values.sorted.some((value) => value % 60));
    return one === 'hours' && hasAnyMeaning(column, 'zone');
  };
  return unitsFitting(values).map((one) => clock(one, !saysTime ? 'none' : isTelling(one) ? 'stated' : 'named'));
}

export const clocksOf = ({ columns }: Evidence): Clock[] =>
  columns.flatMap((column, index) => clocksIn(column, columns.slice(index + 1, index + 3)));
