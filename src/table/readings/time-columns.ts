// Finds the columns that may hold a time of day, and their unit. The unit `hhmm` means that 1430 is 14:30, and `hhmmss`
// that 143005 is 14:30:05. Which date a time belongs to is decided in time-choice.ts.
//
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `zone` ("UTC"), `moment` ("Timestamp"), `initial` (a short
//   abbreviation, as "D"), `julian` ("Julian" or "JD").
// - An input is a column that a formula uses, with its role, such as `time` or `hour`.
// - A column's `datePart` is set if its header and values show that it holds one part of a date or time, such as the
//   hour.
import type { TimeUnit } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import {
  getLargest,
  getLargestWithoutOutliers,
  holdsWholeNumbers,
  liesMostlyWithin,
  looksLikeYears,
  shareOfNumbers,
} from '../evidence/value-tests';
import { isLongerThanADay, type ColumnValues } from '../evidence/values';
import type { Input } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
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

const ONE_O_CLOCK_AS_HHMM = 100;
const TEN_O_CLOCK_AS_HHMM = 1000;
const MIN_DISTINCT_TIMES = 3;
const MAX_SHARE_OF_MISTYPED_TIMES = 0.02;

const asTimeInput = ({ columnNumber }: ColumnEvidence): Input[] => [{ role: 'time', column: columnNumber }];

/** Whether the numbers have the size of times in this unit, and all sampled ones have minutes and seconds below 60. */
function holdsClockNumbers(values: ColumnValues, unit: 'hhmm' | 'hhmmss'): boolean {
  function isValid(value: number): boolean {
    const lastPair = value % 100;
    const middlePair = unit === 'hhmmss' ? Math.floor(value / 100) % 100 : 0;
    return lastPair < 60 && middlePair < 60;
  }
  return holdsWholeNumbers(values, 0, END_OF_DAY[unit]) && shareOfNumbers(values, isValid) === 1;
}

/**
 * Lists the units in which these numbers could be times, the more likely first. Undefined stands for a fraction of a
 * day.
 */
function listPossibleUnits(values: ColumnValues): (TimeUnit | undefined)[] {
  // No unit has larger numbers than hhmmss.
  if (!liesMostlyWithin(values, 0, END_OF_DAY.hhmmss)) return [];
  // A year such as 2024 would pass for the time 20:24.
  if (looksLikeYears(values)) return [];
  // The smallest unit whose day has room for the largest number is taken. Only above 2400 can two units fit.
  const largest = getLargestWithoutOutliers(values);
  const areFractionsOfDay = largest < 1 && !values.areAllWhole;
  if (areFractionsOfDay) return [undefined];
  if (largest <= END_OF_DAY.hours) return ['hours'];
  // A largest number from 25 to 99 would put all the times in the first hour of the day, which is unlikely.
  if (largest < ONE_O_CLOCK_AS_HHMM) return [];
  if (largest <= END_OF_DAY.hhmm) return holdsClockNumbers(values, 'hhmm') ? ['hhmm'] : [];
  const units: TimeUnit[] = [];
  if (holdsClockNumbers(values, 'hhmmss')) units.push('hhmmss');
  if (largest <= END_OF_DAY.seconds) units.push('seconds');
  return units;
}

/** Whether a header such as "Seconds" or "UT (s)" means seconds since midnight, and not a duration of something. */
function isHeadedAsSecondsOfDay(column: ColumnEvidence): boolean {
  if (!column.meaningsInAnyLabel.has('second') || column.headerHint === 'notDate') return false;
  const saysOnlySeconds = column.subject === '' && !hasAnyMeaning(column, 'initial');
  return saysOnlySeconds || hasAnyMeaning(column, 'time', 'zone');
}

/** Returns the unit that the labels name, if the values fit it. */
function findNamedUnit(column: ColumnEvidence): TimeUnit | undefined {
  const { meaningsInAnyLabel, values } = column;
  // "Seconds of day" allows no other unit, so none of the later tests is tried if the values do not fit.
  if (meaningsInAnyLabel.has('secondOfDay'))
    return liesMostlyWithin(values, 0, END_OF_DAY.seconds) ? 'seconds' : undefined;
  if (meaningsInAnyLabel.has('hhmmss') && holdsClockNumbers(values, 'hhmmss')) return 'hhmmss';
  if (meaningsInAnyLabel.has('hhmm') && holdsClockNumbers(values, 'hhmm')) return 'hhmm';
  if (column.datePart === 'hour') return 'hours';
  // "Seconds" alone is the weakest label, so the numbers must be too large for any smaller unit.
  const holdsSecondsOfDay = isHeadedAsSecondsOfDay(column) && listPossibleUnits(values).includes('seconds');
  return holdsSecondsOfDay ? 'seconds' : undefined;
}

/**
 * Whether the values under a header for a time clearly have this unit. A few round numbers are valid in a unit by
 * chance. Hours may be a duration unless the header names a zone, and seconds and fractions of a day are never clear.
 */
function isUnitClear(unit: TimeUnit | undefined, column: ColumnEvidence): boolean {
  const { values } = column;
  const isVaried = values.distinctCountInSample >= MIN_DISTINCT_TIMES;
  if (unit === 'hhmm') {
    // A few values such as 100 and 200 may be amounts, unless the header speaks of hours.
    const hasFourDigits = getLargest(values) >= TEN_O_CLOCK_AS_HHMM;
    return isVaried || hasFourDigits || hasAnyMeaning(column, 'hour');
  }
  if (unit === 'hhmmss') {
    // Multiples of 60 are more likely whole minutes that are counted in seconds.
    const cannotBeSeconds = getLargest(values) > END_OF_DAY.seconds;
    return cannotBeSeconds || (isVaried && values.sortedNumbers.some((value) => value % 60 !== 0));
  }
  return unit === 'hours' && hasAnyMeaning(column, 'zone');
}

/**
 * Whether the header speaks of a time alone. "Date and time" and "Timestamp" hold a date too, and "T" is too unclear.
 */
function isHeadedAsTimeOfDay(column: ColumnEvidence): boolean {
  if (column.headerHint === 'notDate' || hasAnyMeaning(column, 'date', 'julian', 'moment', 'initial')) return false;
  return hasAnyMeaning(column, 'time', 'zone', 'hour', 'hhmmss');
}

/** Whether more than a few cells are beyond 24:00. The running time 38:31:00 looks like a time of day otherwise. */
function mayHoldDurations({ cells, values }: ColumnEvidence): boolean {
  return shareWhere(values.filledRows, (row) => isLongerThanADay(cells[row])) > MAX_SHARE_OF_MISTYPED_TIMES;
}

/** Joins a column of whole hours with the minutes, and perhaps the seconds, in the columns that follow it. */
function findTimeInParts(hours: ColumnEvidence, following: readonly ColumnEvidence[]): TimeColumn | undefined {
  const [minutes, seconds] = following;
  if (hours.datePart !== 'hour' || !hours.values.areAllWhole || minutes?.datePart !== 'minute') return undefined;
  const inputs: Input[] = [
    { role: 'hour', column: hours.columnNumber },
    { role: 'minute', column: minutes.columnNumber },
  ];
  if (seconds?.datePart === 'second' && minutes.values.areAllWhole)
    inputs.push({ role: 'second', column: seconds.columnNumber });
  return { column: hours, inputs, evidence: 'clear' };
}

/** Describes a column of time cells or of written times, such as 14:30. They need no unit, but may be durations. */
function describeFormattedTimes(column: ColumnEvidence): TimeColumn {
  // A header with a subject and no word for a time, such as "Lap", may stand above durations.
  const headerAllowsTimeOfDay = column.subject === '' || isHeadedAsTimeOfDay(column);
  const isClear = headerAllowsTimeOfDay && !mayHoldDurations(column);
  return { column, inputs: asTimeInput(column), evidence: isClear ? 'clear' : 'headerOnly' };
}

/** Lists the times that a column of numbers may hold. The first of three ways that applies is used. */
function listTimesInNumbers(column: ColumnEvidence, following: readonly ColumnEvidence[]): TimeColumn[] {
  // This comes first, because the hours would also pass as a time by themselves, and their minutes would be lost.
  const timeInParts = findTimeInParts(column, following);
  if (timeInParts) return [timeInParts];

  const inputs = asTimeInput(column);
  const namedUnit = findNamedUnit(column);
  if (namedUnit) return [{ column, inputs, unit: namedUnit, evidence: 'clear' }];

  // No label names a unit, so the size of the numbers must suggest one.
  const hasTimeHeader = isHeadedAsTimeOfDay(column);
  return listPossibleUnits(column.values).map((unit): TimeColumn => {
    if (!hasTimeHeader) return { column, inputs, unit, evidence: 'valuesOnly' };
    return { column, inputs, unit, evidence: isUnitClear(unit, column) ? 'clear' : 'headerOnly' };
  });
}

/**
 * Lists the ways in which a column could be a time of day, one for each possible unit. `following` are the next two
 * columns, which may hold its minutes and seconds. Without them, the column is judged alone.
 */
export function listTimesInColumn(column: ColumnEvidence, following: readonly ColumnEvidence[] = []): TimeColumn[] {
  const { values, headerHint, datePart } = column;
  // A column such as "Time error" only describes another column.
  if (headerHint === 'qualifier') return [];
  // Of the parts of a date, only the hour can start a time. Minutes and seconds are found through their hour.
  if (datePart !== undefined && datePart !== 'hour') return [];

  // A value such as 14:30 is a time even under "Date". Only a header that names something else rules it out.
  if (values.kind === 'times') return headerHint === 'notDate' ? [] : [describeFormattedTimes(column)];
  if (values.kind !== 'numbers') return [];
  // Under a header for a date, a number such as 1430 is more likely that date than a time.
  const isHeadedAsDate = column.formatNames.length > 0 || hasAnyMeaning(column, 'date', 'julian', 'day');
  return isHeadedAsDate ? [] : listTimesInNumbers(column, following);
}

export function findTimeColumns({ columns }: TableEvidence): TimeColumn[] {
  return columns.flatMap((column, index) => listTimesInColumn(column, columns.slice(index + 1, index + 3)));
}
