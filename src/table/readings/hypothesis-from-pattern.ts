// Forms a hypothesis about a column from the pattern of its values: they have a form that little else has, such as
// valid codes like 20240229 in every row. Each format lists its patterns in vocabulary/formats. A pattern has a range
// of years, and may require a word in the header (`requiredMeanings`).
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A code has digits for the year and the day, in a layout such as YYDDD. A count is the time since a start, as MJD
//   is.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - `meansNoEnd` tests for 31 December 9999, which business systems write where a period has no end.
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { countWhere, shareWhere } from '../sheet/sampling';
import type { ValuePattern } from '../vocabulary/formats';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createCandidate, differOnSomeRow } from './candidate';
import { getNumberKind } from './format-fit';
import { isCodeFormat } from './format-traits';
import type { Hypothesis } from './hypothesis';
import { measureScoreLead, type ScoredFit } from './rank-formats';
import { countDistinctMonths, isWithinYears, meansNoEnd, serialToDate } from './serial-numbers';

interface PatternMatch {
  readonly fit: ScoredFit;
  readonly pattern: ValuePattern;
  /** The number of values in the whole column that are not valid codes. */
  readonly invalidCount: number;
}

const MIN_SHARE_IN_YEARS = 0.95;
/** A pattern tolerates this share of mistyped values. */
const MAX_INVALID_SHARE = { underDateHeader: 0.05, underOtherHeader: 0.01 };
/** Under a header that speaks of dates, a column of at least this many values may always have one mistake. */
const MIN_ROWS_FOR_ONE_MISTAKE = 4;
/** Steps of a twelfth of a year miss the same day of each month by up to this many days. */
const MONTHLY_TOLERANCE_DAYS = 4;
/** Fewer different months could be the quarters of a price: .00, .25, .50 and .75. */
const MIN_MONTHS_FOR_MONTHLY = 6;

/** Whether the dates fall on about the same day of several different months, as monthly measurements do. */
function areMonthly(days: readonly number[]): boolean {
  // The dates are moved forward, so that the last days of one month count as the start of the next.
  const dates = days.map((day) => serialToDate(day + MONTHLY_TOLERANCE_DAYS));
  const daysOfMonth = dates.map(({ day }) => day);
  const spread = Math.max(...daysOfMonth) - Math.min(...daysOfMonth);
  const months = new Set(dates.map(({ month }) => month));
  return months.size >= MIN_MONTHS_FOR_MONTHLY && spread <= 2 * MONTHLY_TOLERANCE_DAYS;
}

/**
 * Whether the values convince without a header. Codes must cover several months, because ids such as 2024001, 2024002
 * stay within one. A count must have fractions, because whole numbers of 2.4 million may be anything.
 */
function convincesWithoutHeader(fit: ScoredFit, validDays: readonly number[], column: ColumnEvidence): boolean {
  return isCodeFormat(fit.reading.format)
    ? countDistinctMonths(validDays) > 1
    : getNumberKind(column.values) === 'fraction';
}

/** Returns the first of a format's patterns that both the header and the sample dates satisfy. */
function findPattern(fit: ScoredFit, column: ColumnEvidence, currentYear: number): ValuePattern | undefined {
  const validDays = fit.sampleDays.filter((day) => !Number.isNaN(day));
  if (validDays.every(meansNoEnd)) return undefined;
  function hasSupport({ requiredMeanings }: ValuePattern): boolean {
    if (requiredMeanings) return hasAnyMeaning(column, ...requiredMeanings);
    // "Lot" counts as a header for dates elsewhere, but lot numbers often look like codes by chance.
    const hasDateHeader = column.headerHint === 'date' && !hasAnyMeaning(column, 'lot');
    return hasDateHeader || convincesWithoutHeader(fit, validDays, column);
  }
  function matchesDates({ years, isMonthly }: ValuePattern): boolean {
    if (shareWhere(validDays, (day) => isWithinYears(day, years, currentYear)) < MIN_SHARE_IN_YEARS) return false;
    return !isMonthly || areMonthly(validDays);
  }
  return fit.format.patterns?.find((pattern) => hasSupport(pattern) && matchesDates(pattern));
}

/** Returns how many of the column's values may be invalid codes. The result can have a fraction. */
function countAllowedMistakes({ headerHint, values }: ColumnEvidence): number {
  const rowCount = values.filledRows.length;
  if (headerHint !== 'date') return rowCount * MAX_INVALID_SHARE.underOtherHeader;
  const minimum = rowCount >= MIN_ROWS_FOR_ONE_MISTAKE ? 1 : 0;
  return Math.max(minimum, rowCount * MAX_INVALID_SHARE.underDateHeader);
}

/**
 * Returns the pattern that a fit matches, if the whole column has few enough invalid values. A code inside longer text
 * never matches, and nor does Taiwan's format in a table without Chinese text.
 */
function matchPattern(fit: ScoredFit, column: ColumnEvidence, table: TableEvidence): PatternMatch | undefined {
  const isOutOfPlace = fit.format.isTaiwanese && !table.hasChineseText;
  if (fit.isInsideText || isOutOfPlace) return undefined;
  const pattern = findPattern(fit, column, table.currentYear);
  if (!pattern) return undefined;
  // In a count, every number is valid. Only a code must be checked on all the rows.
  if (!isCodeFormat(fit.reading.format)) return { fit, pattern, invalidCount: 0 };
  const { getSerial } = createCandidate(fit.reading, table);
  const invalidCount = countWhere(column.values.filledRows, (row) => getSerial(row) === undefined);
  return invalidCount <= countAllowedMistakes(column) ? { fit, pattern, invalidCount } : undefined;
}

/**
 * Returns the most likely fit that matches a pattern, together with its rivals: other matches that give other dates and
 * have no more invalid values. `fits` must be in order, the most likely first.
 */
export function formHypothesisFromPattern(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  if (column.headerHint !== 'date' && column.headerHint !== 'neutral') return undefined;
  const matches = fits.map((fit) => matchPattern(fit, column, table)).filter((match) => match !== undefined);
  if (matches.length === 0) return undefined;
  const [best] = matches;
  // The lead is how much higher this fit scores than the best fit that gives other dates.
  const scoreLead = measureScoreLead(best.fit, fits);
  // If another format is more likely, the values match the pattern only by chance.
  if (scoreLead < 0) return undefined;
  const rivals = matches.filter(
    ({ fit, invalidCount }) =>
      invalidCount <= best.invalidCount && differOnSomeRow(best.fit.sampleDays, fit.sampleDays),
  );
  return {
    source: 'valuePattern',
    reason: `${best.invalidCount > 0 ? 'Nearly every' : 'Every'} value is ${best.pattern.description}.`,
    readings: [best, ...rivals].map(({ fit }) => fit.reading),
    scoreLead,
    outweighsConflict: !best.pattern.requiredMeanings && column.headerHint === 'date',
  };
}
