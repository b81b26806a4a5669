// Which of a table's times of day belongs to a date.
import { getFormat } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { quantile } from '../evidence/values';
import type { Input } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { candidateOf, type Candidate } from './candidate';
import { DAY_IN, clocksIn, type Clock } from './clock-columns';
import { TELLING_COUNT } from './fits';

export interface Clocks {
  /** The one that is joined without asking. */
  readonly joined?: Clock;
  readonly offered: readonly Clock[];
}

const MOST_OFFERED = 2;
/** So many rows show whether a column climbs within each day. */
const ROWS_FOLLOWED = 300;

/** Gives a test of whether a column climbs while this date repeats, and starts again when the date changes. */
function climbsWithin({ cells }: Column): (other: Column) => boolean {
  const rows = Array.from({ length: Math.min(cells.length, ROWS_FOLLOWED) - 1 }, (_, index) => index + 1);
  const isRepeat = (index: number): boolean => cells[index]?.valueOf() === cells[index - 1]?.valueOf();
  const [repeats, changes] = [rows.filter(isRepeat), rows.filter((index) => !isRepeat(index))];
  return ({ values: { byRow } }) =>
    repeats.length >= TELLING_COUNT &&
    shareWhere(repeats, (index) => byRow[index] > byRow[index - 1]) >= 0.9 &&
    shareWhere(changes, (index) => byRow[index] < byRow[index - 1]) >= 0.6;
}

const spansDay = ({ column: { values }, unit = '' }: Clock): boolean =>
  (values.hasZero || quantile(values, 0) <= (DAY_IN[unit] ?? 1) / 8) &&
  quantile(values, 1) >= ((DAY_IN[unit] ?? 1) * 7) / 8;

/** Whether a column runs through each of these days as a clock does. */
export const isClockOf = (days: Column, other: Column): boolean =>
  other.stance !== 'against' && climbsWithin(days)(other) && clocksIn(other, []).some(spansDay);

/** A time belongs to the date whose subject it shares. One with no subject belongs to the only date, or to the one just before it. */
function belongsTo(date: Column, time: Column, { columns }: Evidence): boolean {
  const isNext = time.column === date.column + 1;
  if (hasAnyMeaning(time, 'lastUpdate')) return hasAnyMeaning(date, 'lastUpdate');
  if (!time.isHeaded) return isNext;
  if (time.subject !== '' || date.subject === '') return time.subject === date.subject;
  const isOtherDate = (other: Column): boolean =>
    other !== date &&
    other !== time &&
    other.subject !== date.subject &&
    (other.stance === 'for' || other.values.kind === 'dates');
  return isNext || !columns.some(isOtherDate);
}

export function clocksFor(date: Column, all: readonly Clock[], evidence: Evidence): Clocks {
  // Only beside a Julian value or a day may a time come in parts, or be known by its climbing alone.
  const isJulian = date.values.kind !== 'dates';
  const others = all.filter(({ column, inputs }) => column !== date && (isJulian || inputs.length === 1));
  const named = others.filter(({ column, backing }) => backing !== 'none' && !hasAnyMeaning(column, 'lastUpdate'));
  const own = others.filter(({ column, backing }) => backing !== 'none' && belongsTo(date, column, evidence));
  const climbs = climbsWithin(date);
  const climbing = others.filter(({ column }) => climbs(column));
  const beside = others.filter(({ column, backing, unit }) => {
    const isLikely =
      backing !== 'none' ||
      (!column.isHeaded && unit === 'hours') ||
      (unit?.startsWith('hh') && column.values.variety >= TELLING_COUNT);
    return (
      column.column === date.column + 1 &&
      isLikely &&
      column.stance !== 'against' &&
      !hasAnyMeaning(column, 'lastUpdate')
    );
  });
  const stated = own.filter((clock) => clock.backing === 'stated' || (clock.unit === 'hours' && spansDay(clock)));
  const shown = climbing.filter(
    (clock) => clock.backing !== 'none' || (isJulian && clock.column.stance === 'silent' && spansDay(clock)),
  );
  const firm = stated.length > 0 ? stated : shown;
  // Beside a full time, a column of hours is only a part of it.
  const full = firm.length > 1 ? firm.filter(({ unit }) => unit !== 'hours') : firm;
  const joined = full.length === 1 ? full[0] : undefined;
  const offered = Array.from(
    new Set([...firm, ...own, ...climbing, ...beside, ...(joined || own.length > 0 ? [] : named)]),
  ).filter(({ column }) => column !== joined?.column);
  return { joined, offered: offered.slice(0, MOST_OFFERED) };
}

/** Whether a time may stand beside it: its values are whole days, or Julian Dates at midnight. */
function takesTime({ reading, dateAt }: Candidate, { values }: Column): boolean {
  const format = getFormat(reading.format);
  if (format.includesTime || (reading.direction === 'join' && reading.inputs.length === 1)) return false;
  if (values.written.some(({ time }) => time.fields.some(Boolean))) return false;
  return format.yearArgument === 'needed'
    ? values.isWhole
    : values.probe.every((index) => (dateAt(index) ?? 0) % 1 === 0);
}

/** The same candidate, if it can take no time. */
export function timed(candidate: Candidate, clock: Clock | undefined, column: Column, evidence: Evidence): Candidate {
  const { reading } = candidate;
  if (!clock || reading.inputs.some((input) => input.column === clock.column.column) || !takesTime(candidate, column))
    return candidate;
  const isPart = reading.direction === 'join' && clock.column.part === 'hour' && clock.inputs.length === 1;
  const words = { ...reading.words, timeUnit: isPart ? undefined : clock.unit };
  const inputs: readonly Input[] = isPart ? [{ role: 'hour', column: clock.column.column }] : clock.inputs;
  return {
    ...candidate,
    ...candidateOf({ ...reading, words, inputs: [...reading.inputs, ...inputs] }, evidence),
  };
}
