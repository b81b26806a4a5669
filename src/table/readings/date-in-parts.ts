// Finds year, month and day columns ("parts") that together make one date. Their headers may say so, and then each
// column's `datePart` is set. Without such headers, they are recognised by their values and their order.
//
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
import { gregorianDayNumber } from '../../core';
import type { DatePart } from '../evidence/date-parts';
import { getDistance, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import {
  MAX_DAYS_IN_MONTH,
  MONTHS_IN_YEAR,
  getLargest,
  holdsDaysOfMonth,
  holdsFullYears,
  holdsMonths,
  holdsTwoDigitYears,
  holdsWholeNumbers,
} from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { findHighestScoring, shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { DEFAULT_TARGET_FORMAT } from './candidate';

export interface DateInParts {
  readonly year: ColumnEvidence;
  readonly month: ColumnEvidence;
  readonly day: ColumnEvidence;
  /** Whether the headers say which part each column holds. */
  readonly isNamed: boolean;
  /** Whether no year column clearly belongs to this month and day, so that the nearest one was taken. */
  readonly isYearGuessed?: boolean;
}

export const listPartColumns = ({ year, month, day }: DateInParts): ColumnEvidence[] => [year, month, day];

const isPartOfAny = (column: ColumnEvidence, dates: readonly DateInParts[]): boolean =>
  dates.some((date) => listPartColumns(date).includes(column));

/**
 * Creates the reading (the settings for a conversion) that joins the three columns into one date. With the option
 * `short year`, the years 0 to 99 mean 1950 to 2049.
 */
export function createPartsReading({ year, month, day }: DateInParts): Reading {
  return {
    direction: 'join',
    format: DEFAULT_TARGET_FORMAT,
    words: holdsFullYears(year.values) ? {} : { shortYear: 'short year' },
    inputs: [
      { role: 'year', column: year.columnNumber },
      { role: 'month', column: month.columnNumber },
      { role: 'day', column: day.columnNumber },
    ],
  };
}

/** Whether a header is only a letter or two, such as D or MM. */
const isInitial = (column: ColumnEvidence): boolean => hasAnyMeaning(column, 'initial');

/**
 * Whether a day or a year column belongs to this month column. With the same subject ("Start day", "Start month") it
 * may stand anywhere. With another subject it must be the month's neighbour.
 */
function belongsToMonth(column: ColumnEvidence, month: ColumnEvidence): boolean {
  const distance = getDistance(column, month);
  if (column.subject !== month.subject) return distance <= 1;
  // The letter D alone may be anything, so it counts only close to its month.
  return distance <= 2 || (!isInitial(column) && !isInitial(month));
}

/** Returns the nearest of these columns that has the month's subject, or else the nearest of all. */
function findClosestToMonth(columns: readonly ColumnEvidence[], month: ColumnEvidence): ColumnEvidence | undefined {
  const withSameSubject = columns.filter(({ subject }) => subject === month.subject);
  return findHighestScoring(
    withSameSubject.length > 0 ? withSameSubject : columns,
    (column) => -getDistance(column, month),
  );
}

/**
 * Gives each column that is headed as a month its day and its year. A day serves one month, and the leftmost goes
 * first.
 */
function findNamedParts({ columns }: TableEvidence): DateInParts[] {
  const listColumns = (part: DatePart): ColumnEvidence[] => columns.filter(({ datePart }) => datePart === part);
  const years = listColumns('year');
  const dates: DateInParts[] = [];
  for (const month of listColumns('month')) {
    const freeDays = listColumns('day').filter((day) => belongsToMonth(day, month) && !isPartOfAny(day, dates));
    const day = findClosestToMonth(freeDays, month);
    // A plain "Year" can serve several dates, such as a start and an end.
    const ownYears = years.filter((year) => belongsToMonth(year, month) || (year.subject === '' && !isInitial(year)));
    const isYearGuessed = ownYears.length === 0;
    const year = findClosestToMonth(isYearGuessed ? years.filter((other) => !isInitial(other)) : ownYears, month);
    if (day && year) dates.push({ year, month, day, isNamed: true, isYearGuessed });
  }
  return dates;
}

/** Where the month and the day stand in files without headers, counted in columns from the year. */
const YEAR_MONTH_DAY = { monthOffset: 1, dayOffset: 2 };
const DAY_MONTH_YEAR = { monthOffset: -1, dayOffset: -2 };

const MAX_DISTANCE_FROM_YEAR = 4;
const MIN_AGREEING_SHARE = 0.9;

/** With this many rows, real days of the month would include some above 12. */
const MIN_ROWS_TO_EXPECT_LATE_DAYS = 20;

/** Whether another column holds the day of the year of these dates. That confirms the parts in any order. */
function isConfirmedByDayOfYear(date: DateInParts, other: ColumnEvidence): boolean {
  // In January, a mere copy of the day of the month would agree too. So some number must be above 31.
  if (listPartColumns(date).includes(other) || getLargest(other.values) <= MAX_DAYS_IN_MONTH) return false;
  function agrees(row: number): boolean {
    const year = date.year.values.numbers[row];
    const dayNumber = gregorianDayNumber(
      year,
      date.month.values.numbers[row],
      Math.floor(date.day.values.numbers[row]),
    );
    const dayOfYear = dayNumber - gregorianDayNumber(year, 1, 1) + 1;
    return Math.floor(other.values.numbers[row]) === dayOfYear;
  }
  return shareWhere(other.values.sampleRows, agrees) > MIN_AGREEING_SHARE;
}

/**
 * A long column that stays below 13 holds no days of the month, unless it has day 1 throughout, as monthly data does.
 */
function hasPlausibleDays({ values }: ColumnEvidence): boolean {
  const largest = getLargest(values);
  return values.filledRows.length < MIN_ROWS_TO_EXPECT_LATE_DAYS || largest > MONTHS_IN_YEAR || largest === 1;
}

/**
 * If `year` holds years, looks among `freeColumns` for the month and the day that go with it. They must stand in a
 * usual order, unless a column with the day of the year confirms them. Years of two digits are weak evidence, so they
 * count only without a header and in the order year, month, day.
 */
function findPartsAroundYear(
  year: ColumnEvidence,
  freeColumns: readonly ColumnEvidence[],
  table: TableEvidence,
): DateInParts | undefined {
  const hasFullYears = holdsWholeNumbers(year.values, 1600, 2100);
  const hasShortYears = !year.hasHeader && holdsTwoDigitYears(year.values);
  if (!hasFullYears && !hasShortYears) return undefined;

  const nearby = table.columns.filter((other) => other !== year && getDistance(other, year) <= MAX_DISTANCE_FROM_YEAR);
  // The month and the day must be free, but any nearby column may confirm them.
  const available = nearby.filter((other) => freeColumns.includes(other));
  const months = available.filter(({ values }) => holdsMonths(values));
  const days = available.filter(({ values }) => holdsDaysOfMonth(values));
  const combinations = months.flatMap((month) =>
    days.filter((day) => day !== month).map((day): DateInParts => ({ year, month, day, isNamed: false })),
  );

  if (hasFullYears) {
    const confirmed = combinations.find((date) => nearby.some((other) => isConfirmedByDayOfYear(date, other)));
    if (confirmed) return confirmed;
  }
  const usualOrders = hasFullYears ? [YEAR_MONTH_DAY, DAY_MONTH_YEAR] : [YEAR_MONTH_DAY];
  // An offset counts the columns from the year, to the right if it is positive. The first order that fits is preferred.
  const inUsualOrder = usualOrders.flatMap(({ monthOffset, dayOffset }) =>
    combinations.filter(
      ({ month, day }) =>
        month.columnNumber === year.columnNumber + monthOffset && day.columnNumber === year.columnNumber + dayOffset,
    ),
  );
  return inUsualOrder.find(({ day }) => hasPlausibleDays(day));
}

/** Whether the labels leave it open what the column holds. They must name neither something else nor a format. */
function mayBeUnnamedPart({ headerHint, formatNames }: ColumnEvidence): boolean {
  return headerHint !== 'notDate' && headerHint !== 'qualifier' && formatNames.length === 0;
}

/** Returns the dates whose headers name their parts, followed by those that were recognised among the other columns. */
export function findDatesInParts(table: TableEvidence): DateInParts[] {
  const dates = findNamedParts(table);
  const possibleParts = table.columns.filter(mayBeUnnamedPart);
  for (const year of possibleParts) {
    if (isPartOfAny(year, dates)) continue;
    const freeColumns = possibleParts.filter((column) => !isPartOfAny(column, dates));
    const date = findPartsAroundYear(year, freeColumns, table);
    if (date) dates.push(date);
  }
  return dates;
}
