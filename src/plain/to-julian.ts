// JULIANDATE in built-in functions, and the joining of a date's parts.
import { writeCode } from './codes';
import type { Conversion, Settings } from './conversion';
import { SERIALS, countOf, countOfSerial } from './counts';
import {
  FIRST_SERIAL,
  LAST_YEAR,
  asNumber,
  isMidnight,
  later,
  literal,
  nudged,
  orBlank,
  orError,
  plus,
  serialOfYear,
  type Checked,
} from './expression';
import { allBlank, type Operand } from './operand';
import { timeInCell, timeInParts } from './times';
import { eveOf, unsafeYear, yearInCell, type Year } from './years';

/** An ordinary date, whose `value` is its serial number. */
interface Source extends Checked {
  /** The day as it is written, without its time. */
  readonly day: string;
  readonly isBlank?: string;
  /** An expression whose fraction is a time that the date holds by itself. */
  readonly timeIn: string;
}

/** Past 9999, and below 20160525, which only our function reads as a date. A count needs no closer limit. */
const PAST_ALL_DATES = 3e6;

const dayOf = (serial: string): string => `INT(${nudged(serial)})`;
/** Text is greater than any number, so it fails here, and is never read by the locale's rules. */
const within = (serial: string, end: number): string[] => [`${serial}>=${FIRST_SERIAL}`, `${serial}<${literal(end)}`];

function dateInCell({ value, cell, clock }: Operand, end: number): Source {
  if (clock) return { value, conditions: [], day: clock === 'NOW()' ? `INT(${value})` : value, timeIn: value };
  return { value, conditions: within(value, end), day: dayOf(value), isBlank: `${cell}=""`, timeIn: value };
}

function dateInParts(parts: readonly Operand[], end: number, isShort?: boolean): Source {
  const year = yearInCell(parts[0], isShort);
  const [, month, day] = parts.map(({ value }) => value);
  const date = `DATE(${year.value},${month},${day})`;
  const conditions = [
    ...year.conditions,
    `YEAR(${date})=${asNumber(year.value)}`,
    `MONTH(${date})=${asNumber(month)}`,
    `DAY(${date})=INT(${day})`,
    ...within(date, end),
  ];
  return {
    value: `DATE(${year.value},${month},0)+${day}`,
    conditions,
    day: date,
    isBlank: allBlank(parts),
    timeIn: day,
  };
}

function sourceOf({ roles }: Conversion, cells: readonly Operand[], { options }: Settings, end: number): Source {
  const dateCells = roles[0] === 'value' ? 1 : 3;
  const date = dateCells === 1 ? dateInCell(cells[0], end) : dateInParts(cells.slice(0, 3), end, options.shortYear);
  const timeCells = cells.slice(dateCells);
  if (timeCells.length === 0) {
    if (options.refusalIfNoTime) throw options.refusalIfNoTime;
    return date;
  }
  const unit = options.timeUnit ?? (roles[dateCells] === 'hour' ? 'hours' : undefined);
  const time = timeCells.length === 1 ? timeInCell(timeCells[0], unit) : timeInParts(timeCells, false);
  const isBlank = allBlank(timeCells);
  const isValid = `IF(${isBlank},TRUE,AND(${[isMidnight(date.timeIn), ...time.conditions].join()}))`;
  return { ...date, value: `${date.value}+IF(${isBlank},0,${time.value})`, conditions: [...date.conditions, isValid] };
}

/** The first serial number that the format cannot hold. */
function endOf({ definition }: Settings): number {
  if (definition.kind === 'count') return PAST_ALL_DATES;
  const isLimited = definition.kind === 'code' && definition.baseYear > 0;
  return serialOfYear(isLimited ? definition.baseYear + definition.year.size : LAST_YEAR + 1);
}

/** The value of a format that goes by the calendar. `moment` is in UT. */
function inCalendar(day: string, moment: string, { format, definition }: Settings, isNow: boolean): string {
  const yearOf = (serial: string): Year => ({ ...unsafeYear(`YEAR(${serial})`), isSafe: isNow });
  const year = yearOf(day);
  if (definition.kind === 'code') return writeCode(day, nudged(moment), year, definition, format);
  if (definition.kind === 'yearDay') {
    const eve = eveOf(yearOf(plus(day, definition.daysEarly)));
    return plus(`${format.wholeDay ? day : moment}-${eve}`, definition.daysEarly + definition.first - 1);
  }
  return `${year.value}+(${moment}-1-${eveOf(year)})/(DATE(${year.value},12,31)-${eveOf(year)})`;
}

export function toJulian(conversion: Conversion, cells: readonly Operand[], settings: Settings): string {
  const { format, definition, offset } = settings;
  const end = endOf(settings);
  const source = sourceOf(conversion, cells, settings, end);
  const finish = (value: string, ...more: string[]): string =>
    orBlank(source.isBlank, orError({ value, conditions: [...source.conditions, ...more] }));
  if (definition.kind === 'count') {
    const count = conversion.direction === 'join' ? SERIALS : countOf(format, definition.origin);
    return finish(countOfSerial(count.isWhole ? source.day : source.value, count, offset));
  }
  const isNow = source.isBlank === undefined;
  const moment = later(source.value, -offset);
  const value = inCalendar(format.wholeDay ? source.day : dayOf(moment), moment, settings, isNow);
  // An offset may carry a code out of its years.
  if (!offset || isNow || definition.kind !== 'code') return finish(value);
  return finish(value, within(moment, end)[offset > 0 ? 0 : 1]);
}
