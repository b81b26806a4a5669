// Finds year, month and day columns that together make one ordinary date. Their headers may say so. Without such
// headers, they are recognised by their values and their order.
// A subject is what a header says the date is of, such as "ship" in "Ship date".
import { gregorianDayNumber } from '../../core';
import type { DatePart } from '../evidence/date-parts';
import { getDistance, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import {
  MAX_DAYS_IN_MONTH,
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

/** Creates the reading that joins the three columns into one date. */
export function createPartsReading({ year, month, day }: DateInParts): Reading {
  return {
    direction: 'join',
    format: 'JD',
    words: holdsFullYears(year.values) ? {} : { shortYear: 'short year' },
    inputs: [
      { role: 'year', column: year.position },
      { role: 'month', column: month.position },
      { role: 'day', column: day.position },
    ],
  };
}

/** Whether a header is only a letter or two, such as D or MM. */
const isInitial = (column: ColumnEvidence): boolean => hasAnyMeaning(column, 'initial');

/** Whether a day or a year column belongs to this month column, as "Start day" does to "Start month". */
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
const MONTHS_IN_YEAR = 12;
/** With this many rows, real days of the month would include some above 12. */
const MIN_ROWS_TO_EXPECT_LATE_DAYS = 20;

/** Whether another column holds the day of the year of these dates. That confirms the parts in any order. */
function isConfirmedByDayOfYear(date: DateInParts, other: ColumnEvidence): boolean {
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

/** Monthly data has day 1 in every row. Any other long column that stays below 13 holds no days of the month. */
function hasPlausibleDays({ values }: ColumnEvidence): boolean {
  const largest = getLargest(values);
  return values.filledRows.length < MIN_ROWS_TO_EXPECT_LATE_DAYS || largest > MONTHS_IN_YEAR || largest === 1;
}

/** Looks among `freeColumns` for the month and the day that go with a column of years. */
function findPartsAroundYear(
  year: ColumnEvidence,
  freeColumns: readonly ColumnEvidence[],
  table: TableEvidence,
): DateInParts | undefined {
  const hasFullYears = holdsWholeNumbers(year.values, 1600, 2100);
  const hasShortYears = !year.hasHeader && holdsTwoDigitYears(year.values);
  if (!hasFullYears && !hasShortYears) return undefined;

  const nearby = table.columns.filter((other) => other !== year && getDistance(other, year) <= MAX_DISTANCE_FROM_YEAR);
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
  const inUsualOrder = usualOrders.flatMap(({ monthOffset, dayOffset }) =>
    combinations.filter(
      ({ month, day }) => month.position === year.position + monthOffset && day.position === year.position + dayOffset,
    ),
  );
  return inUsualOrder.find(({ day }) => hasPlausibleDays(day));
}

function mayBeUnnamedPart({ headerHint, formatNames }: ColumnEvidence): boolean {
  return headerHint !== 'notDate' && headerHint !== 'qualifier' && formatNames.length === 0;
}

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
