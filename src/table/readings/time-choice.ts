// Decides which of a table's time columns belongs to a date column. A time that clearly belongs to the date is joined
// to it without asking. Other plausible times are only offered to the user.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A time column's `evidence` is `clear` (its labels and values agree), `headerOnly` (it may be a duration, or have
//   another unit) or `valuesOnly` (its numbers merely have the size of times).
// - Its `unit` is `hours`, `seconds`, `hhmm` (1430) or `hhmmss`. Time cells and fractions of a day have none.
// - A reading's `inputs` are the columns that it uses. The direction `join` makes a date from ordinary dates or their
//   parts.
import { getFormat } from '../../core';
import { isJustBefore, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import { getLargest, getSmallestNonZero } from '../evidence/value-tests';
import type { OfferedTime } from '../finding';
import { withTimeInputs } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { replaceReading, type Candidate } from './candidate';
import { MIN_CONVINCING_COUNT } from './format-fit';
import { needsSeparateYear } from './format-traits';
import { hasTimesOfDay } from './serial-numbers';
import { END_OF_DAY, listTimesInColumn, type TimeColumn } from './time-columns';

export interface TimeChoice {
  /** The time that clearly belongs to the date. */
  readonly joined?: TimeColumn;
  /** The most likely comes first. */
  readonly offered: readonly TimeColumn[];
  /**
   * The first offered time, if its header or its place ties it to this date. It is proposed when the user is asked
   * anyway.
   */
  readonly likely?: TimeColumn;
}

const MAX_OFFERED_TIMES = 2;
/** This many rows at the top are enough to show whether a column rises within each day. */
const ROWS_CHECKED_FOR_RISE = 300;
const MIN_SHARE_RISING_WITHIN_DAY = 0.9;
const MIN_SHARE_FALLING_AT_NEW_DAY = 0.6;
/** Times cover the whole day if they start by 3:00 and go on until 21:00. */
const EARLY_PART_OF_DAY = 3 / 24;
const LATE_PART_OF_DAY = 21 / 24;

/**
 * Returns a test of whether a column nearly always rises while the date stays the same, and mostly falls back when the
 * date changes. The test always fails if the date seldom repeats or never changes.
 */
function createRisesWithinDayTest(dateColumn: ColumnEvidence): (other: ColumnEvidence) => boolean {
  const { cells } = dateColumn;
  const rowsAfterFirst = Array.from(
    { length: Math.min(cells.length, ROWS_CHECKED_FOR_RISE) - 1 },
    (_, index) => index + 1,
  );
  const repeatsDate = (row: number): boolean => cells[row]?.valueOf() === cells[row - 1]?.valueOf();
  const sameDayRows = rowsAfterFirst.filter(repeatsDate);
  const newDayRows = rowsAfterFirst.filter((row) => !repeatsDate(row));
  return ({ values: { numbers } }) =>
    sameDayRows.length >= MIN_CONVINCING_COUNT &&
    shareWhere(sameDayRows, (row) => numbers[row] > numbers[row - 1]) >= MIN_SHARE_RISING_WITHIN_DAY &&
    shareWhere(newDayRows, (row) => numbers[row] < numbers[row - 1]) >= MIN_SHARE_FALLING_AT_NEW_DAY;
}

function coversWholeDay({ column: { values }, unit }: TimeColumn): boolean {
  // Without a unit, the numbers are fractions of a day.
  const endOfDay = unit ? END_OF_DAY[unit] : 1;
  const startsEarly = values.hasZero || getSmallestNonZero(values) <= endOfDay * EARLY_PART_OF_DAY;
  return startsEarly && getLargest(values) >= endOfDay * LATE_PART_OF_DAY;
}

/** Whether a column's numbers run from morning to night on each of the days in `dayColumn`, as a time of day does. */
export function actsAsTimeOfDay(column: ColumnEvidence, dayColumn: ColumnEvidence): boolean {
  if (column.headerHint === 'notDate') return false;
  const risesWithinDay = createRisesWithinDayTest(dayColumn);
  return risesWithinDay(column) && listTimesInColumn(column).some(coversWholeDay);
}

/**
 * JD Edwards stores when a record was last updated. That time belongs to the date of the update, and to no other date.
 */
const isLastUpdate = (column: ColumnEvidence): boolean => hasAnyMeaning(column, 'lastUpdate');

/** Whether the table has a date with another subject than `dateColumn`. The time column itself does not count. */
function hasDateOfOtherSubject(dateColumn: ColumnEvidence, timeColumn: ColumnEvidence, table: TableEvidence): boolean {
  return table.columns.some((other) => {
    if (other === timeColumn || other.subject === dateColumn.subject) return false;
    return other.headerHint === 'date' || other.values.kind === 'dates';
  });
}

/** Whether the headers or the order of the columns tie a time to this date. A time may belong to several dates. */
function belongsByHeader(timeColumn: ColumnEvidence, dateColumn: ColumnEvidence, table: TableEvidence): boolean {
  // This comes first, because the time of the last update must not go to another date that it happens to follow.
  if (isLastUpdate(timeColumn)) return isLastUpdate(dateColumn);
  const followsDate = isJustBefore(dateColumn, timeColumn);
  // Without a header, the place is the only sign.
  if (!timeColumn.hasHeader) return followsDate;
  // "Start time" belongs to "Start date", and a plain "Time" to a plain "Date", wherever they stand.
  if (timeColumn.subject === dateColumn.subject) return true;
  // "Start time" says what it is the time of, so it belongs neither to "End date" nor to a plain "Date".
  if (timeColumn.subject !== '') return false;
  // A plain "Time" says nothing, so it can belong to "Ship date": if it follows it, or if all the dates are ship dates.
  return followsDate || !hasDateOfOtherSubject(dateColumn, timeColumn, table);
}

/** Whether a time stands just after the date and looks enough like a time to be offered for that reason alone. */
function isPlausibleNextColumn({ column, evidence, unit }: TimeColumn, dateColumn: ColumnEvidence): boolean {
  if (!isJustBefore(dateColumn, column)) return false;
  const isHeadedAsSomethingElse = column.headerHint === 'notDate' || isLastUpdate(column);
  if (isHeadedAsSomethingElse) return false;
  // If more than the size of the numbers points to a time, its unit does not matter.
  if (evidence !== 'valuesOnly') return true;
  // Many measurements lie from 0 to 24, and a header would have said so if these were hours.
  if (unit === 'hours') return !column.hasHeader;
  // Almost any number could be seconds or a fraction of a day, but varied numbers seldom all have valid minutes.
  const hasMinuteDigits = unit === 'hhmm' || unit === 'hhmmss';
  return hasMinuteDigits && column.values.distinctCountInSample >= MIN_CONVINCING_COUNT;
}

/**
 * Returns the only one of these times, or undefined if there are none or several. Where there are several, columns of
 * hours are not counted, because beside a full time they are just a part of it.
 */
function findOnlyTime(times: readonly TimeColumn[]): TimeColumn | undefined {
  const fullTimes = times.length > 1 ? times.filter(({ unit }) => unit !== 'hours') : times;
  return fullTimes.length === 1 ? fullTimes[0] : undefined;
}

/** Lists the times that the formulas can combine with this date column. */
function listUsableTimes(allTimes: readonly TimeColumn[], dateColumn: ColumnEvidence): TimeColumn[] {
  const inOtherColumns = allTimes.filter(({ column }) => column !== dateColumn);
  if (dateColumn.values.kind !== 'dates') return inOtherColumns;
  // Beside date cells or written dates, the formulas take only one time column, and not an hour and a minute.
  return inOtherColumns.filter(({ inputs }) => inputs.length === 1);
}

/** Hours that may be a duration still count as a time of day if they run from morning to night. */
function isSurelyTimeOfDay(time: TimeColumn): boolean {
  return time.evidence === 'clear' || (time.unit === 'hours' && coversWholeDay(time));
}

/** Whether a column that rises within each day is thereby shown to be the time. A counter of records rises too. */
function isRiseConvincing(time: TimeColumn, dateColumn: ColumnEvidence): boolean {
  if (time.evidence !== 'valuesOnly') return true;
  // Bare numbers are trusted only beside a count or a code, as data loggers write them, and only if they fill the day.
  const isOrdinaryDate = dateColumn.values.kind === 'dates';
  return !isOrdinaryDate && time.column.headerHint === 'neutral' && coversWholeDay(time);
}

/** Returns the time to join to a date column, if one clearly belongs to it, and the other times to offer. */
export function chooseTime(
  dateColumn: ColumnEvidence,
  allTimes: readonly TimeColumn[],
  table: TableEvidence,
): TimeChoice {
  const times = listUsableTimes(allTimes, dateColumn);
  const headedTimes = times.filter(({ evidence }) => evidence !== 'valuesOnly');

  // A time is convincing if its header ties it to this date and its unit is clear.
  const belonging = headedTimes.filter(({ column }) => belongsByHeader(column, dateColumn, table));
  const shownByHeader = belonging.filter(isSurelyTimeOfDay);

  // Failing that, it is convincing if it starts again with each new date.
  const risesWithinDay = createRisesWithinDayTest(dateColumn);
  const rising = times.filter(({ column }) => risesWithinDay(column));
  const shownByValues = rising.filter((time) => isRiseConvincing(time, dateColumn));

  const convincing = shownByHeader.length > 0 ? shownByHeader : shownByValues;
  const joined = findOnlyTime(convincing);

  const nextToDate = times.filter((time) => isPlausibleNextColumn(time, dateColumn));
  // "Start time" is offered for "End date" only if that date has no time of its own.
  const hasOwnTime = joined !== undefined || belonging.length > 0;
  const ofOtherSubjects = hasOwnTime ? [] : headedTimes.filter(({ column }) => !isLastUpdate(column));
  // These lists go from the strongest reason to the weakest, which is the order in which the times are offered.
  const plausible = new Set([...convincing, ...belonging, ...rising, ...nextToDate, ...ofOtherSubjects]);
  const offered = Array.from(plausible).filter(({ column }) => column !== joined?.column);
  const tiedToDate = new Set([...convincing, ...belonging, ...nextToDate]);
  const likely = offered.find((time) => tiedToDate.has(time));
  return { joined, offered: offered.slice(0, MAX_OFFERED_TIMES), likely };
}

/** Whether a candidate gives whole days, so that a time from another column can be added to them. */
function lacksTimeOfDay({ reading, getSerial }: Candidate, { values }: ColumnEvidence): boolean {
  if (getFormat(reading.format).includesTime) return false;
  // A reading that changes the calendar of one column of written dates has no place for a time.
  if (reading.direction === 'join' && reading.inputs.length === 1) return false;
  // The fields of a written time are its hour, minute and second, so 00:00 counts as no time.
  const hasWrittenTime = values.writtenDates.some(({ time }) => time.fields.some(Boolean));
  if (hasWrittenTime) return false;
  // A candidate that still lacks its year gives no dates to look at, so its numbers decide.
  if (needsSeparateYear(reading.format)) return values.areAllWhole;
  return !hasTimesOfDay(getSerial, values.sampleRows);
}

/**
 * Returns what must be added to a candidate's reading to give it this time, or undefined if it cannot take the time.
 */
export function describeTimeFor(
  candidate: Candidate,
  time: TimeColumn,
  dateColumn: ColumnEvidence,
): OfferedTime | undefined {
  const { reading } = candidate;
  const isUsedAlready = reading.inputs.some((input) => input.column === time.column.columnNumber);
  if (isUsedAlready || !lacksTimeOfDay(candidate, dateColumn)) return undefined;
  // After a year, a month and a day, a column of hours is simply the next part, and needs no unit.
  const isNextPart = reading.direction === 'join' && time.column.datePart === 'hour' && time.inputs.length === 1;
  if (isNextPart) return { inputs: [{ role: 'hour', column: time.column.columnNumber }] };
  return { inputs: time.inputs, timeUnit: time.unit };
}

/** Returns the candidate with this time of day. A candidate that cannot take the time is returned unchanged. */
export function addTime(
  candidate: Candidate,
  time: TimeColumn,
  dateColumn: ColumnEvidence,
  table: TableEvidence,
): Candidate {
  const addition = describeTimeFor(candidate, time, dateColumn);
  if (!addition) return candidate;
  return replaceReading(candidate, withTimeInputs(candidate.reading, addition.inputs, addition.timeUnit), table);
}
