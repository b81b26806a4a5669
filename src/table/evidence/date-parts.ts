// Finds the columns that hold one part of a date or a time, such as the year or the minute. Both the header and the
// values must fit. A short header can stand for several things: `mm` may be a month or a minute, and `h` an hour or a
// height. The neighbouring columns decide those.
//
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `initial` (a short abbreviation, as "D"), `other` (no
//   date, as "Price"), `span` (a length of time, as "Age"), `shiftedYear` (a fiscal or a water year), `days` (the
//   plural, often a duration), `julian` ("Julian" or "JD").
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import type { ColumnLabels } from './labels';
import {
  getMedian,
  holdsDaysOfMonth,
  holdsFullYears,
  holdsMonths,
  holdsTwoDigitYears,
  holdsWholeNumbers,
  liesMostlyWithin,
} from './value-tests';
import type { ColumnValues } from './values';

export type DatePart = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

type LabelledColumn = ColumnLabels & { readonly values: ColumnValues };

interface Neighbours {
  readonly previous?: LabelledColumn;
  /** The part that the previous column was found to hold. */
  readonly previousPart?: DatePart;
  readonly next?: LabelledColumn;
}

const MODERN_YEARS = { from: 1600, to: 2100 };
const NEARLY_ALL = 0.9;
const MAX_HOUR = 24;
const MAX_MINUTE = 59.9999;
/** This leaves room for a leap second with a fraction. */
const MAX_SECOND = 61;

/**
 * Whether the values are whole years from 1600 to 2100. Fewer than half of them may have been typed with two digits.
 */
function holdsModernYears(values: ColumnValues): boolean {
  if (!holdsWholeNumbers(values, 0, MODERN_YEARS.to) || getMedian(values) < MODERN_YEARS.from) return false;
  const isModern = (row: number): boolean =>
    values.getYear(row) >= MODERN_YEARS.from && values.getYear(row) <= MODERN_YEARS.to;
  return shareWhere(values.sampleRows, isModern) > NEARLY_ALL;
}

function isYearColumn(column: LabelledColumn, { next }: Neighbours): boolean {
  const { values } = column;
  if (!hasAnyMeaning(column, 'year', 'shiftedYear')) return false;
  // "Day of year" and "Age in years" have the word, but hold no years.
  if (hasAnyMeaning(column, 'dayOfYear', 'span')) return false;
  // Modern years are convincing by themselves. Smaller numbers, such as 15 or 850, need a clear header.
  if (holdsModernYears(values)) return true;
  const mayBeYears = holdsFullYears(values) || holdsTwoDigitYears(values);
  if (!mayBeYears) return false;
  // The letter Y alone may be a coordinate, unless a month or a day follows it.
  if (hasAnyMeaning(column, 'initial'))
    return next !== undefined && hasAnyMeaning(next, 'month', 'day', 'dayOfYear', 'julian');
  // "Month of year" has the word for a year, and its numbers could be years of two digits.
  const isMonthOfYear = hasAnyMeaning(column, 'month') && holdsMonths(values);
  if (isMonthOfYear) return false;
  // "Price per year" and "Days per year" are amounts.
  return !hasAnyMeaning(column, 'other', 'day', 'days');
}

/** A header that also has a word for a day, such as "Day of month", names the day. */
function isMonthColumn(column: LabelledColumn): boolean {
  return hasAnyMeaning(column, 'month') && !hasAnyMeaning(column, 'day') && holdsMonths(column.values);
}

/** "Julian day" and a header that names a format, such as "DOY", are not days of the month even if all are below 32. */
function isDayOfMonthColumn(column: LabelledColumn): boolean {
  if (hasAnyMeaning(column, 'julian') || column.formatNames.length > 0) return false;
  return hasAnyMeaning(column, 'day', 'dayOfMonth', 'date') && holdsDaysOfMonth(column.values);
}

function isHourColumn(column: LabelledColumn, { previous, next }: Neighbours): boolean {
  if (!hasAnyMeaning(column, 'hour') || !liesMostlyWithin(column.values, 0, MAX_HOUR)) return false;
  if (!hasAnyMeaning(column, 'initial')) return true;
  // The letter H alone is an hour only in a row of such letters (Y, M, D, H), or before a minute.
  const followsInitial = previous !== undefined && hasAnyMeaning(previous, 'initial');
  const precedesMinute = next !== undefined && hasAnyMeaning(next, 'minute');
  return followsInitial || precedesMinute;
}

/** A minute must follow an hour, and a second must follow a minute. */
function findMinuteOrSecond(column: LabelledColumn, { previous, previousPart }: Neighbours): DatePart | undefined {
  // A column such as Min_Temp may follow an hour too, so the header must not name anything else.
  const hasOtherSubject = column.subject !== '' && column.subject !== previous?.subject;
  if (column.headerHint === 'notDate' || hasOtherSubject) return undefined;
  const isHeadedAndSizedAs = (part: 'minute' | 'second', largest: number): boolean =>
    hasAnyMeaning(column, part) && liesMostlyWithin(column.values, 0, largest);
  if (previousPart === 'hour' && isHeadedAndSizedAs('minute', MAX_MINUTE)) return 'minute';
  if (previousPart === 'minute' && isHeadedAndSizedAs('second', MAX_SECOND)) return 'second';
  return undefined;
}

/**
 * The order of the tests matters. Minutes come first, because `mm` after an hour is not a month. Years come before the
 * test for `notDate`, because a header such as "Crop year" can name something else and still stand above years.
 */
function findDatePart(column: LabelledColumn, neighbours: Neighbours): DatePart | undefined {
  if (column.headerHint === 'qualifier') return undefined;
  const minuteOrSecond = findMinuteOrSecond(column, neighbours);
  if (minuteOrSecond) return minuteOrSecond;
  if (isYearColumn(column, neighbours)) return 'year';
  if (column.headerHint === 'notDate') return undefined;
  if (isMonthColumn(column)) return 'month';
  if (isDayOfMonthColumn(column)) return 'day';
  return isHourColumn(column, neighbours) ? 'hour' : undefined;
}

/**
 * Returns the part that each column holds, or undefined if it holds none. The columns must be in order from left to
 * right.
 */
export function findDateParts(columns: readonly LabelledColumn[]): (DatePart | undefined)[] {
  const parts: (DatePart | undefined)[] = [];
  for (const [index, column] of columns.entries()) {
    parts.push(
      findDatePart(column, { previous: columns[index - 1], previousPart: parts[index - 1], next: columns[index + 1] }),
    );
  }
  if (parts.includes('month')) return parts;
  // In a table without a month, a "day" may be a day of the year.
  return parts.map((part) => (part === 'day' ? undefined : part));
}
