// Lists the calendars in which old dates may have been written. "Old Style" dates are in the Julian calendar, which
// Britain and its colonies used until September 1752. Until then their year also began on 25 March ("Lady Day").
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A meaning is a kind of word in a label, in any language: `oldStyleInitials` ("OS").
// - `asWritten` is the candidate that takes the dates as they stand, with no calendar named.
// - The calendar `british` is Julian until September 1752, and Gregorian after it. `julian calendar` is always Julian.
import type { WrittenDate } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { getSmallestWithoutOutliers, holdsFullYears } from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { countWhere } from '../sheet/sampling';
import type { Meaning } from '../vocabulary/meanings';
import { addOptionWords, createCandidate, createReading, removeDuplicates, type Candidate } from './candidate';
import type { DateInParts } from './date-in-parts';

/** This is the first year that Britain spent wholly in the Gregorian calendar. */
const FIRST_NEW_STYLE_YEAR = 1753;
/** Turkey was the last country to give up the Julian calendar, by the end of this year. */
const LAST_OLD_STYLE_YEAR = 1926;

/** Whether a date is marked as Julian ("O.S."), has two years ("1731/2"), or names its month and lies before 1753. */
function looksOldStyle({ fields, calendar, era }: WrittenDate): boolean {
  if (calendar) return calendar === 'julian';
  if (fields.dualYear !== undefined) return true;
  // Historical records name the month. Old dates in the form 1701-04-01 come from programs, which use today's calendar.
  if (fields.monthName === undefined) return false;
  if (era === 'bce') return true;
  // The year is still text. "25 May 16" is a modern date, but "25 May 16 AD" is not.
  const isFullYear = fields.year.length > 2 || era !== undefined;
  return isFullYear && Number(fields.year) < FIRST_NEW_STYLE_YEAR;
}

/** Whether a label of one of these columns says Old Style. `yearColumn` is the column that shows the years. */
function isLabelledOldStyle(columns: readonly ColumnEvidence[], yearColumn: ColumnEvidence): boolean {
  const hasMeaning = (meaning: Meaning): boolean =>
    columns.some(({ meaningsInAnyLabel }) => meaningsInAnyLabel.has(meaning));
  if (hasMeaning('oldStyle')) return true;
  // The letters OS also stand for an operating system, so they count only above dates that are old enough.
  const { sampleRows, getYear } = yearColumn.values;
  return hasMeaning('oldStyleInitials') && sampleRows.some((row) => getYear(row) <= LAST_OLD_STYLE_YEAR);
}

/** Counts the rows whose date is earlier than the date before them. */
function countStepsBack({ getSerial }: Candidate, rows: readonly number[]): number {
  const serials = rows.map(getSerial).filter((serial) => serial !== undefined);
  return countWhere(serials, (serial, index) => index > 0 && serial < serials[index - 1]);
}

/**
 * Returns the candidate itself, whose years start on 1 January, and a copy whose years start on Lady Day. The copy
 * comes first if it puts the rows in much better order.
 */
function listYearStarts(fromJanuary: Candidate, rows: readonly number[], table: TableEvidence): Candidate[] {
  const fromLadyDay = addOptionWords(fromJanuary, { ladyDay: 'lady day' }, table);
  // If February 1710 follows December 1710, the year began on Lady Day.
  const isLadyDayInOrder = countStepsBack(fromLadyDay, rows) < countStepsBack(fromJanuary, rows) / 2;
  // A date that fails cannot be out of order, so a reading must not win by failing.
  const losesDates = rows.some(
    (row) => fromLadyDay.getSerial(row) === undefined && fromJanuary.getSerial(row) !== undefined,
  );
  return isLadyDayInOrder && !losesDates ? [fromLadyDay, fromJanuary] : [fromJanuary, fromLadyDay];
}

/** Names today's calendar outright, so that the user can choose to leave the dates as they are. */
const keepGregorian = (candidate: Candidate, table: TableEvidence): Candidate =>
  addOptionWords(candidate, { calendar: 'gregorian' }, table);

/**
 * Returns a candidate for each calendar that a column of dates may be in, the most likely first. Returns undefined if
 * neither a label nor a written date suggests an old calendar.
 */
export function listCalendarsOfDates(
  column: ColumnEvidence,
  asWritten: Candidate,
  table: TableEvidence,
): Candidate[] | undefined {
  const { writtenDates, filledRows, sampleRows } = column.values;
  // The format `old style` reads a date in the Julian calendar.
  const alwaysJulian = createCandidate(createReading(column, 'old style'), table);
  // The direction `join` turns a date into a date, and so only changes its calendar.
  const britishReading: Reading = { ...asWritten.reading, direction: 'join', words: { calendar: 'british' } };
  const british = createCandidate(britishReading, table);
  // 29 February 1900 exists only where the Julian calendar was still in use, and so says as much as a label.
  const isOnlyJulian = (row: number): boolean =>
    [asWritten, british].every(({ getSerial }) => getSerial(row) === undefined) &&
    alwaysJulian.getSerial(row) !== undefined;
  const isDeclaredJulian = isLabelledOldStyle([column], column) || sampleRows.some(isOnlyJulian);
  if (!isDeclaredJulian && !writtenDates.some(looksOldStyle)) return undefined;

  // The two differ only if the records continue past September 1752. They are then Julian only until that month.
  const continuesPastChange = removeDuplicates([alwaysJulian, british], filledRows).length > 1;
  const mostLikely = continuesPastChange && !isDeclaredJulian ? british : alwaysJulian;
  // Lady Day is offered only if some dates are written as text, as those copied from old records are.
  const withYearStarts = writtenDates.length > 0 ? listYearStarts(mostLikely, filledRows, table) : [mostLikely];
  const oldStyle = removeDuplicates([...withYearStarts, alwaysJulian, british], filledRows);
  return [...oldStyle, keepGregorian(asWritten, table)];
}

/**
 * Returns a candidate for each calendar that year, month and day columns may be in, the most likely first. Returns
 * undefined unless a label says Old Style or the years start before 1753.
 */
export function listCalendarsOfParts(
  { year, month, day }: DateInParts,
  asWritten: Candidate,
  table: TableEvidence,
): Candidate[] | undefined {
  const isLabelled = isLabelledOldStyle([year, month, day], year);
  // Years of two digits are read as 1950 to 2049, so they are never early.
  const isEarly = holdsFullYears(year.values) && getSmallestWithoutOutliers(year.values) < FIRST_NEW_STYLE_YEAR;
  if (!isLabelled && !isEarly) return undefined;

  // A label applies to every row. Without one, only the dates before Britain's change are taken to be Julian.
  const fromJanuary = addOptionWords(asWritten, { calendar: isLabelled ? 'julian calendar' : 'british' }, table);
  const oldStyle = listYearStarts(fromJanuary, day.values.filledRows, table);
  // Historical records name the month. Months as numbers more often come from programs, which use today's calendar.
  // Unlike a text such as 1701-04-01, three columns may have been typed from a record, so the user is still asked.
  const gregorian = keepGregorian(asWritten, table);
  return isLabelled || month.values.kind === 'text' ? [...oldStyle, gregorian] : [gregorian, ...oldStyle];
}
