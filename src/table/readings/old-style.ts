// Lists the calendars in which old dates may have been written. "Old Style" dates are in the Julian calendar, which
// Britain and its colonies used until September 1752. Until then their year also began on 25 March ("Lady Day").
// A candidate is one way to read a column, with the dates that it gives.
import type { WrittenDate } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { getSmallestWithoutOutliers } from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { countWhere } from '../sheet/sampling';
import { addOptionWords, createCandidate, createReading, removeDuplicates, type Candidate } from './candidate';
import type { DateInParts } from './date-in-parts';

/** This is the first year that Britain spent wholly in the Gregorian calendar. */
const FIRST_NEW_STYLE_YEAR = 1753;
/** Turkey was the last country to give up the Julian calendar, by the end of this year. */
const LAST_OLD_STYLE_YEAR = 1926;

function looksOldStyle({ fields, calendar, era }: WrittenDate): boolean {
  if (calendar) return calendar === 'julian';
  if (fields.dualYear !== undefined) return true;
  // Historical records name the month. Old dates in the form 1701-04-01 come from programs, which use today's calendar.
  if (fields.monthName === undefined) return false;
  if (era === 'bce') return true;
  const isFullYear = fields.year.length > 2 || era !== undefined;
  return isFullYear && Number(fields.year) < FIRST_NEW_STYLE_YEAR;
}

function isLabelledOldStyle({ allMeanings, values }: ColumnEvidence): boolean {
  if (allMeanings.has('oldStyle')) return true;
  // The letters OS also stand for an operating system, so they count only above dates that are old enough.
  const isOldEnough = (row: number): boolean => values.getYear(row) <= LAST_OLD_STYLE_YEAR;
  return allMeanings.has('oldStyleInitials') && values.sampleRows.some(isOldEnough);
}

/** Counts the rows whose date is earlier than the date before them. */
function countStepsBack({ getSerial }: Candidate, rows: readonly number[]): number {
  const serials = rows.map(getSerial).filter((serial) => serial !== undefined);
  return countWhere(serials, (serial, index) => index > 0 && serial < serials[index - 1]);
}

/**
 * Returns a candidate with years that start on 1 January, and with years that start on Lady Day, the more likely first.
 */
function listYearStarts(fromJanuary: Candidate, rows: readonly number[], table: TableEvidence): Candidate[] {
  const fromLadyDay = addOptionWords(fromJanuary, { ladyDay: 'lady day' }, table);
  // If February 1710 follows December 1710, the year began on Lady Day.
  const isLadyDayInOrder = countStepsBack(fromLadyDay, rows) < countStepsBack(fromJanuary, rows) / 2;
  return isLadyDayInOrder ? [fromLadyDay, fromJanuary] : [fromJanuary, fromLadyDay];
}

const keepGregorian = (candidate: Candidate, table: TableEvidence): Candidate =>
  addOptionWords(candidate, { calendar: 'gregorian' }, table);

/**
 * Returns a candidate for each calendar that a column of dates may be in, or undefined if nothing suggests an old
 * calendar.
 */
export function listCalendarsOfDates(
  column: ColumnEvidence,
  asWritten: Candidate,
  table: TableEvidence,
): Candidate[] | undefined {
  const { writtenDates, filledRows } = column.values;
  const isLabelled = isLabelledOldStyle(column);
  if (!isLabelled && !writtenDates.some(looksOldStyle)) return undefined;

  const alwaysJulian = createCandidate(createReading(column, 'old style'), table);
  const britishReading: Reading = { ...asWritten.reading, direction: 'join', words: { calendar: 'british' } };
  const british = createCandidate(britishReading, table);
  // The two differ only if the records continue past September 1752. They are then Julian only until that month.
  const continuesPastChange = removeDuplicates([alwaysJulian, british], filledRows).length > 1;
  const mostLikely = continuesPastChange && !isLabelled ? british : alwaysJulian;
  const withYearStarts = writtenDates.length > 0 ? listYearStarts(mostLikely, filledRows, table) : [mostLikely];
  const oldStyle = removeDuplicates([...withYearStarts, alwaysJulian, british], filledRows);
  return [...oldStyle, keepGregorian(asWritten, table)];
}

/**
 * Returns a candidate for each calendar that year, month and day columns may be in, or undefined if their dates are
 * modern.
 */
export function listCalendarsOfParts(
  parts: DateInParts,
  asWritten: Candidate,
  table: TableEvidence,
): Candidate[] | undefined {
  const { year, month, day } = parts;
  const isLabelled = [year, month, day].some(({ allMeanings }) => allMeanings.has('oldStyle'));
  const hasFullYears = !asWritten.reading.words.shortYear;
  const isEarly = hasFullYears && getSmallestWithoutOutliers(year.values) < FIRST_NEW_STYLE_YEAR;
  if (!isLabelled && !isEarly) return undefined;

  const fromJanuary = addOptionWords(asWritten, { calendar: isLabelled ? 'julian calendar' : 'british' }, table);
  const oldStyle = listYearStarts(fromJanuary, day.values.filledRows, table);
  // Historical records name the month. Months as numbers more often come from programs, which use today's calendar.
  const gregorian = keepGregorian(asWritten, table);
  return isLabelled || month.values.kind === 'text' ? [...oldStyle, gregorian] : [gregorian, ...oldStyle];
}
