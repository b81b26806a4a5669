// The reasons why a column may not give the right year for a day beside it. Each function whose name starts with
// "findDoubt" returns a sentence for the user, or undefined if it has no doubt.
//
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A meaning is a kind of word in a label, in any language: `otherYear` ("built" in "Year built"), `shortYear` ("YY"),
//   `julian` ("Julian" or "JD").
// - Full years have their century (2015). `getYear` and `getYears` read two digits as 1950 to 2049.
import { isJustBefore, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, getSmallestNonZero, holdsFullYears, liesMostlyWithin } from '../evidence/value-tests';
import type { ColumnValues } from '../evidence/values';
import { columnLetter } from '../sheet/a1';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';

/** Thailand counts its years from 543 BC, so 2024 is 2567 there. */
const THAI_YEARS = { from: 2400, to: 2600 };
/** Some programs store the years since 1900, so that 2024 is 124. Real years are taken to start here. */
const EARLIEST_REAL_YEAR = 200;
/** A later event is taken to lie in the next year if its day is this much lower, on this share of the rows. */
const NEW_YEAR_CROSSING = { minDaysBack: 60, minShare: 0.3 };

/** Whether both headers have a subject and one contains the other, as with "harvest" and "firstharvest". */
export function haveRelatedSubjects({ subject: first }: ColumnEvidence, { subject: second }: ColumnEvidence): boolean {
  return first !== '' && second !== '' && (first.includes(second) || second.includes(first));
}

/** Years 1, 2, 3 and so on are usually those of a study or a model, and not 2001, 2002 and 2003. */
function mayBeCounter(values: ColumnValues): boolean {
  const startsAtOne = getSmallestNonZero(values) === 1 && !values.hasZero;
  return liesMostlyWithin(values, 0, 9) || (startsAtOne && liesMostlyWithin(values, 1, 49));
}

const describeMissingCentury = (column: ColumnEvidence): string =>
  `Column ${columnLetter(column.columnNumber)} does not show the century.`;

/** Says why the numbers in a year column may not be the calendar years that they seem to be. */
export function findDoubtAboutYearValues(yearColumn: ColumnEvidence, table: TableEvidence): string | undefined {
  const { values } = yearColumn;
  const letter = columnLetter(yearColumn.columnNumber);
  const hasFullYears = holdsFullYears(values);
  // Thai years have four digits and are recognised by their size. Years in Taiwan and Japan are short, like our own
  // short years, so only the language of the table can point to them.
  const mayBeAnotherEra = hasFullYears
    ? liesMostlyWithin(values, THAI_YEARS.from, THAI_YEARS.to)
    : table.hasChineseText;
  if (mayBeAnotherEra) return `Column ${letter} may count the years of another era, as in Taiwan, Japan or Thailand.`;
  if (hasFullYears) {
    const areRealYears = liesMostlyWithin(values, EARLIEST_REAL_YEAR, Infinity);
    return areRealYears ? undefined : `Column ${letter} may count the years since 1900.`;
  }
  // The remaining doubts concern short years. A header such as "YY" shows that they are not a counter.
  if (mayBeCounter(values) && !hasAnyMeaning(yearColumn, 'shortYear'))
    return `Column ${letter} may mean year 1, year 2 and so on, and not calendar years.`;
  // The century of a short year is only assumed, and is doubtful if it puts that year in the future.
  const isWrittenShort = (row: number): boolean => values.numbers[row] < 100;
  const wouldBeInFuture = values.getYears().some((year, row) => year > table.currentYear && isWrittenShort(row));
  return wouldBeInFuture ? describeMissingCentury(yearColumn) : undefined;
}

/** Whether a column holds the day of the year of some event, as "Harvest day" does. */
function holdsDaysOfEvent(column: ColumnEvidence): boolean {
  const hasDayHeader = hasAnyMeaning(column, 'day', 'dayOfYear', 'julian');
  return hasDayHeader && column.subject !== '' && liesMostlyWithin(column.values, 1, MAX_DAYS_IN_YEAR);
}

/**
 * If a crop is sown on day 290 and harvested on day 200, its season crosses New Year, so one year cannot be right for
 * both days.
 */
function isInSeasonAcrossNewYear(dayColumn: ColumnEvidence, table: TableEvidence): boolean {
  if (!holdsDaysOfEvent(dayColumn)) return false;
  const otherEvents = table.columns.filter((other) => other !== dayColumn && holdsDaysOfEvent(other));
  return otherEvents.some((other) => {
    // The event in the left column is taken to happen first.
    const earlier = other.columnNumber < dayColumn.columnNumber ? other : dayColumn;
    const later = earlier === other ? dayColumn : other;
    const goesBack = (row: number): boolean =>
      earlier.values.numbers[row] - later.values.numbers[row] > NEW_YEAR_CROSSING.minDaysBack;
    return shareWhere(dayColumn.values.sampleRows, goesBack) > NEW_YEAR_CROSSING.minShare;
  });
}

/**
 * "Year built" is not the year of a day beside it. Neither is "Sowing year" that of "Harvest day", unless it stands
 * just before it. The caller has already ruled out that the two subjects are related.
 */
function isYearOfSomethingElse(yearColumn: ColumnEvidence, dayColumn: ColumnEvidence): boolean {
  if (hasAnyMeaning(yearColumn, 'otherYear')) return true;
  const bothHaveSubjects = yearColumn.subject !== '' && dayColumn.subject !== '';
  return bothHaveSubjects && !isJustBefore(yearColumn, dayColumn);
}

/** Says why a column that is headed as a year may not hold the year of this day column. */
export function findDoubtAboutYearColumn(
  yearColumn: ColumnEvidence,
  dayColumn: ColumnEvidence,
  table: TableEvidence,
): string | undefined {
  const doubtAboutValues = findDoubtAboutYearValues(yearColumn, table);
  // "Harvest year" clearly belongs to "Harvest day", so only its values can be in doubt.
  if (haveRelatedSubjects(yearColumn, dayColumn)) return doubtAboutValues;
  const letter = columnLetter(yearColumn.columnNumber);
  if (isYearOfSomethingElse(yearColumn, dayColumn)) return `Column ${letter} may be the year of something else.`;
  if (doubtAboutValues) return doubtAboutValues;
  if (isInSeasonAcrossNewYear(dayColumn, table))
    return `The days run past New Year, so column ${letter} may not be their year.`;
  return undefined;
}

/**
 * Whether a date and a year column are more than a year apart in a row. Two-digit years are compared without their
 * century.
 */
function differByMoreThanOneYear(
  dateColumn: ColumnEvidence,
  yearColumn: ColumnEvidence,
  rows: readonly number[],
): boolean {
  const ignoresCentury = !holdsFullYears(yearColumn.values);
  const yearsOfDates = dateColumn.values.getYears();
  const years = yearColumn.values.getYears();
  return rows.some((row) => {
    const gap = Math.abs(yearsOfDates[row] - years[row]);
    if (!ignoresCentury) return gap > 1;
    // Without the century, 99 and 00 are only one year apart.
    return gap % 100 > 1 && gap % 100 < 99;
  });
}

/**
 * Says why a column of dates should not supply the year of a day, even if its days agree. `trustedYearColumn` is a year
 * column about which there is no doubt. The dates may correct it by one year, as when a fire burns past New Year.
 */
export function findDoubtAboutDateColumn(
  dateColumn: ColumnEvidence,
  dayColumn: ColumnEvidence,
  trustedYearColumn: ColumnEvidence | undefined,
  currentYear: number,
): string | undefined {
  const hasShortYears = dateColumn.values.writtenDates.some(({ fields }) => fields.year.length <= 2);
  if (hasShortYears) {
    // The century of 25/5/16 is a guess. It is doubted if a year column knows better, or if it gives a future date.
    const wouldBeInFuture = dayColumn.values.sampleRows.some((row) => dateColumn.values.getYear(row) > currentYear);
    return trustedYearColumn || wouldBeInFuture ? describeMissingCentury(dateColumn) : undefined;
  }
  if (trustedYearColumn && differByMoreThanOneYear(dateColumn, trustedYearColumn, dayColumn.values.filledRows)) {
    return `But column ${columnLetter(trustedYearColumn.columnNumber)} has other years.`;
  }
  return undefined;
}
