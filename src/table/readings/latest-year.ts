// A code such as 24060 or 4060 shows only the last digits of its year. Its formula takes a "latest year", and the code
// then means the most recent year up to that one with those digits. This file chooses the latest year. It is normally
// the current year, but due dates and expiry dates lie in the future.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A meaning is a kind of word in a label, in any language: `futureEvent` ("Expiry"), `pastEvent` ("Born").
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import type { Reading } from '../recipe/reading';
import type { Span } from '../sheet/window';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createCandidate, type Candidate } from './candidate';
import { serialToDate } from './serial-numbers';

/**
 * Future dates are expected to lie at most this many years ahead. With one digit, half of the decade is left for the
 * past.
 */
const YEARS_AHEAD = { oneDigit: 5, twoDigits: 10 };
/** Old records are expected to have no gap of this many years. */
const MAX_GAP_IN_OLD_RECORDS = 25;

const YEARS_IN_CENTURY = 100;

/** Whether the header names something that lies ahead, such as "Due date" or "Best before". */
const looksAhead = (column: ColumnEvidence): boolean => hasAnyMeaning(column, 'futureEvent');

export function chooseLatestYearForOneDigit(column: ColumnEvidence, currentYear: number): number {
  return looksAhead(column) ? currentYear + YEARS_AHEAD.oneDigit : currentYear;
}

/** Returns the earliest and the latest year of a candidate's dates in these rows. At least one row must give a date. */
function findYearRange({ getSerial }: Candidate, rows: readonly number[]): Span {
  const serials = rows.map(getSerial).filter((serial) => serial !== undefined);
  return { first: serialToDate(Math.min(...serials)).year, last: serialToDate(Math.max(...serials)).year };
}

/**
 * Lists the possible latest years for a code with two digits of its year, the most likely first. There are two if some
 * codes could be in either century, as 45 could be 1945 or 2045. `years` is the range when the codes are read as 1950
 * to 2049.
 */
function listLatestYears(years: Span, column: ColumnEvidence, table: TableEvidence): number[] {
  const { currentYear } = table;
  const nearFuture = currentYear + YEARS_AHEAD.twoDigits;
  if (hasAnyMeaning(column, 'pastEvent')) return [currentYear];
  if (looksAhead(column)) return [Math.max(years.last, nearFuture)];
  if (years.last > nearFuture) return [currentYear, years.last];
  if (years.last > currentYear) {
    // If the other dates reach back to the 1950s, the digits 35 may well mean 1935.
    const gapIfOld = years.first - (years.last - YEARS_IN_CENTURY);
    const mayBeOld = gapIfOld < MAX_GAP_IN_OLD_RECORDS;
    return mayBeOld ? [currentYear, nearFuture] : [nearFuture];
  }
  // If the dates reach the present, the rows of a long sheet that were not read may go beyond it.
  const mayContinue = table.isSample && years.last === currentYear;
  return [mayContinue ? nearFuture : currentYear];
}

/**
 * Returns a candidate for each possible latest year of a code with two digits of its year, the most likely first. All
 * the rows are checked if `isThorough` is set, or if the sample ends this year or last year, so that another row may
 * lie in the future.
 */
export function addLatestYear(
  reading: Reading,
  column: ColumnEvidence,
  table: TableEvidence,
  isThorough: boolean,
): Candidate[] {
  const { sampleRows, filledRows } = column.values;
  // Without a latest year, two digits mean 1950 to 2049.
  const withDefaultCentury = createCandidate(reading, table);
  const sampleYears = findYearRange(withDefaultCentury, sampleRows);
  const endsAtPresent = sampleYears.last === table.currentYear || sampleYears.last === table.currentYear - 1;
  const needsAllRows = isThorough || endsAtPresent;
  const years = needsAllRows ? findYearRange(withDefaultCentury, filledRows) : sampleYears;
  const latestYears = listLatestYears(years, column, table);
  const yearDoubt = latestYears.length > 1 ? 'But two digits of the year do not show the century.' : undefined;
  return latestYears.map((year) => ({ ...createCandidate({ ...reading, year }, table), yearDoubt }));
}
