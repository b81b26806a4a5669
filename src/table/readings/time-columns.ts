// Finds the columns that may hold a time of day, and their unit. The unit `hhmm` means that 1430 is 14:30, and `hhmmss`
// that 143005 is 14:30:05. Which date a time belongs to is decided in time-choice.ts.
import type { TimeUnit } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import {
  getLargest,
  getLargestWithoutOutliers,
  holdsWholeNumbers,
  liesWithin,
  looksLikeYears,
  shareOfNumbers,
} from '../evidence/value-tests';
import type { ColumnValues } from '../evidence/values';
import type { Input } from '../recipe/reading';
import { hasAnyMeaning } from '../vocabulary/read-label';

export interface TimeColumn {
  /** The column of the time, or of its hours if the time is in several columns. */
  readonly column: ColumnEvidence;
  /** One input for the time, or one each for the hour, the minute and perhaps the second. */
  readonly inputs: readonly Input[];
  /** It is absent for time cells, times written as text, and fractions of a day. */
  readonly unit?: TimeUnit;
  /**
   * - `clear`: the labels and the values both show that it is a time in this unit.
   * - `headerOnly`: it is some kind of time, but it could be a duration or have another unit.
   * - `valuesOnly`: its numbers merely have the size of times.
   */
  readonly evidence: 'clear' | 'headerOnly' | 'valuesOnly';
}

/** The value that 24:00 has in each unit. */
export const END_OF_DAY: Readonly<Record<TimeUnit, number>> = {
  hours: 24,
  hhmm: 2400,
  hhmmss: 240_000,
  seconds: 86_400,
};

/** This allows one mistake in a sample. */
const MIN_VALID_SHARE = 0.96;
const ONE_O_CLOCK_AS_HHMM = 100;
const TEN_O_CLOCK_AS_HHMM = 1000;
const MIN_DISTINCT_TIMES = 3;

/** Whether the numbers are valid times in this unit, with minutes and seconds below 60. */
function holdsPackedTimes(values: ColumnValues, unit: 'hhmm' | 'hhmmss'): boolean {
  function isValid(value: number): boolean {
    const lastPair = value % 100;
    const middlePair = unit === 'hhmmss' ? Math.floor(value / 100) % 100 : 0;
    return lastPair < 60 && middlePair < 60;
  }
  return holdsWholeNumbers(values, 0, END_OF_DAY[unit]) && shareOfNumbers(values, isValid) >= MIN_VALID_SHARE;
}

/**
 * Lists the units in which these numbers could be times, the more likely first. Undefined stands for a fraction of a
 * day.
 */
function listPossibleUnits(values: ColumnValues): (TimeUnit | undefined)[] {
  if (!liesWithin(values, 0, END_OF_DAY.hhmmss) || looksLikeYears(values)) return [];
  const largest = getLargestWithoutOutliers(values);
  if (largest < 1 && !values.areAllWhole) return [undefined];
  if (largest <= END_OF_DAY.hours) return ['hours'];
  if (largest <= END_OF_DAY.hhmm)
    return largest >= ONE_O_CLOCK_AS_HHMM && holdsPackedTimes(values, 'hhmm') ? ['hhmm'] : [];
  const units: TimeUnit[] = [];
  if (holdsPackedTimes(values, 'hhmmss')) units.push('hhmmss');
  if (largest <= END_OF_DAY.seconds) units.push('seconds');
  return units;
}

/** Whether a header such as "Seconds" or "UT (s)" means seconds since midnight, and not a duration of something. */
function isHeadedAsSecondsOfDay(column: ColumnEvidence): boolean {
  if (!column.allMeanings.has('second') || column.headerHint === 'notDate') return false;
  const saysOnlySeconds = column.subject === '' && !hasAnyMeaning(column, 'initial');
  return saysOnlySeconds || hasAnyMeaning(column, 'time', 'zone');
}

/** Returns the unit that the labels name, if the values fit it. */
function findNamedUnit(column: ColumnEvidence): TimeUnit | undefined {
  const { allMeanings, values } = column;
  if (allMeanings.has('secondOfDay')) return liesWithin(values, 0, END_OF_DAY.seconds) ? 'seconds' : undefined;
  if (allMeanings.has('hhmmss') && holdsPackedTimes(values, 'hhmmss')) return 'hhmmss';
  if (allMeanings.has('hhmm') && holdsPackedTimes(values, 'hhmm')) return 'hhmm';
  if (column.datePart === 'hour') return 'hours';
  return isHeadedAsSecondsOfDay(column) && listPossibleUnits(values).includes('seconds') ? 'seconds' : undefined;
}

/**
 * Whether the values clearly have this unit. A few round numbers are valid in a unit by chance, and small ones may be
 * durations.
 */
function isUnitClear(unit: TimeUnit | undefined, column: ColumnEvidence): boolean {
  const { values } = column;
  const isVaried = values.distinctCount >= MIN_DISTINCT_TIMES;
  if (unit === 'hhmm') return isVaried || getLargest(values) >= TEN_O_CLOCK_AS_HHMM || hasAnyMeaning(column, 'hour');
  if (unit === 'hhmmss') {
    // Multiples of 60 are more likely whole minutes that are counted in seconds.
    const cannotBeSeconds = getLargest(values) > END_OF_DAY.seconds;
    return cannotBeSeconds || (isVaried && values.sortedNumbers.some((value) => value % 60 !== 0));
  }
  return unit === 'hours' && hasAnyMeaning(column, 'zone');
}

function isHeadedAsTimeOfDay(column: ColumnEvidence): boolean {
  if (column.headerHint === 'notDate' || hasAnyMeaning(column, 'date', 'julian', 'moment', 'initial')) return false;
  return hasAnyMeaning(column, 'time', 'zone', 'hour', 'hhmmss');
}

/** Joins a column of whole hours with the minutes, and perhaps the seconds, in the columns that follow it. */
function findTimeInParts(hours: ColumnEvidence, following: readonly ColumnEvidence[]): TimeColumn | undefined {
  const [minutes, seconds] = following;
  if (hours.datePart !== 'hour' || !hours.values.areAllWhole || minutes?.datePart !== 'minute') return undefined;
  const inputs: Input[] = [
    { role: 'hour', column: hours.position },
    { role: 'minute', column: minutes.position },
  ];
  if (seconds?.datePart === 'second' && minutes.values.areAllWhole)
    inputs.push({ role: 'second', column: seconds.position });
  return { column: hours, inputs, evidence: 'clear' };
}

/**
 * Lists the ways in which a column could be a time of day, one for each possible unit. `following` are the next two
 * columns.
 */
export function listTimesInColumn(column: ColumnEvidence, following: readonly ColumnEvidence[]): TimeColumn[] {
  const { values, headerHint, datePart } = column;
  if (headerHint === 'qualifier' || (datePart && datePart !== 'hour')) return [];
  const inputs: Input[] = [{ role: 'time', column: column.position }];
  const hasTimeHeader = isHeadedAsTimeOfDay(column);

  if (values.kind === 'times') {
    if (headerHint === 'notDate') return [];
    return [{ column, inputs, evidence: hasTimeHeader || column.subject === '' ? 'clear' : 'headerOnly' }];
  }

  const isHeadedAsDate = column.formatNames.length > 0 || hasAnyMeaning(column, 'date', 'julian', 'day');
  if (values.kind !== 'numbers' || isHeadedAsDate) return [];
  const timeInParts = findTimeInParts(column, following);
  if (timeInParts) return [timeInParts];
  const namedUnit = findNamedUnit(column);
  if (namedUnit) return [{ column, inputs, unit: namedUnit, evidence: 'clear' }];
  return listPossibleUnits(values).map((unit): TimeColumn => {
    if (!hasTimeHeader) return { column, inputs, unit, evidence: 'valuesOnly' };
    return { column, inputs, unit, evidence: isUnitClear(unit, column) ? 'clear' : 'headerOnly' };
  });
}

export function findTimeColumns({ columns }: TableEvidence): TimeColumn[] {
  return columns.flatMap((column, index) => listTimesInColumn(column, columns.slice(index + 1, index + 3)));
}
