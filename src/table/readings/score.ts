// Scores how likely it is that a column is in a format that fits it. The score puts the formats in order. It is a sum
// of terms, and each term is a natural logarithm: one point more means nearly three times as likely.
//
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A code has digits for the year and the day, in a layout such as YYDDD. A count is the time since a start, as MJD
//   is.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A format without a year of its own, such as the day of the year (DOY), has no `possibleYears`. Its sample days lie
//   in an arbitrary year, so the terms about years give it 0.
import { MS_PER_DAY, getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { shareWhere } from '../sheet/sampling';
import { getLastYear, type KnownFormat } from '../vocabulary/formats';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { getNumberKind, getValidShare, type FormatFit } from './format-fit';
import { MEAN_DAYS_IN_YEAR, estimateYear, meansNoEnd } from './serial-numbers';

export interface ScoreContext {
  readonly column: ColumnEvidence;
  readonly table: TableEvidence;
  /** The nearest other columns that hold years or dates. */
  readonly columnsWithYears: readonly ColumnEvidence[];
}

export interface ScoreTerm {
  /** `npm run inspect` prints this name. */
  readonly name: string;
  score(fit: FormatFit, context: ScoreContext): number;
}

const average = (numbers: readonly number[]): number =>
  numbers.reduce((sum, value) => sum + value, 0) / Math.max(1, numbers.length);
const withoutNaN = (numbers: readonly number[]): number[] => numbers.filter((value) => !Number.isNaN(value));

/** Unless a format says otherwise, most of its data is from this many years before the current one. */
const RECENT_YEARS = 21;
/** Old data is fairly common, so the penalty grows slowly. Data from the future is rare. */
const PAST_PENALTY = { perYear: 0.1, max: 6 };
const FUTURE_PENALTY = { base: 1.5, perYear: 0.5, max: 10 };

/**
 * Returns 0 for a year in which the format is usual, and a negative number otherwise. `year` has a fraction: 2024.5.
 */
function scoreYear(year: number, format: KnownFormat, currentYear: number): number {
  const usual = format.usualYears ?? { from: currentYear - RECENT_YEARS, to: currentYear };
  const endOfUsualYears = getLastYear(usual, currentYear) + 1;
  const yearsTooLate = year - endOfUsualYears;
  if (yearsTooLate > 0)
    return -Math.min(FUTURE_PENALTY.base + yearsTooLate * FUTURE_PENALTY.perYear, FUTURE_PENALTY.max);
  const yearsTooEarly = Math.max(usual.from - year, 0);
  return -Math.min(yearsTooEarly * PAST_PENALTY.perYear, PAST_PENALTY.max);
}

/**
 * Returns the average of `scoreYear` over the sample dates. The date 31 December 9999 means "no end", and is left out.
 */
function scoreYears({ format, sampleDays }: FormatFit, { table }: ScoreContext): number {
  if (!format.possibleYears) return 0;
  const realDays = withoutNaN(sampleDays).filter((day) => !meansNoEnd(day));
  return average(realDays.map((day) => scoreYear(estimateYear(day), format, table.currentYear)));
}

/** Counts the digits that a format's layout has for the time of day: 4 for YYYYMMDDHHMM. */
function countTimeDigits(formatWord: string): number {
  const letters = getFormat(formatWord).layout?.letters ?? '';
  return letters.includes('H') ? letters.length - letters.indexOf('H') : 0;
}

/**
 * A format that has more values for each day, such as a count of seconds, is that much less likely to produce any one
 * number. A format with one value for each day, or fewer, scores 0.
 */
function scoreUnit({ reading }: FormatFit, { column }: ScoreContext): number {
  if (column.values.kind === 'text') return 0;
  // A layout has two digits for each field of the time. The hour has 24 values, and each further field has 60.
  const timeFieldCount = countTimeDigits(reading.format) / 2;
  if (timeFieldCount > 0) return -Math.log(24 * 60 ** (timeFieldCount - 1));
  const { msPerUnit = MS_PER_DAY } = getFormat(reading.format);
  return -Math.log(Math.max(1, MS_PER_DAY / msPerUnit));
}

/** The rows of a table depend on each other, so their order counts as at most this many separate observations. */
const MAX_ORDER_OBSERVATIONS = { numbers: 8, text: 4 };
const DAYS_IN_DECADE = 10 * MEAN_DAYS_IN_YEAR;

/**
 * Rewards a layout that brings neighbouring rows close together. The numbers 24366 and 25001 are 635 apart, but as
 * YYDDD they are one day apart. A wrong layout scatters the rows. A count of days keeps every distance, and so scores
 * 0.
 */
function scoreRowOrder({ reading, sampleDays }: FormatFit, { column }: ScoreContext): number {
  const { layout, holdsLastDigitsOfYear } = getFormat(reading.format);
  if (!layout) return 0;
  const { kind, numbers, sampleRows } = column.values;
  // This factor moves the decimal point to just after the last digit of the day: 1000 for YY.DDD, 0.01 for YYMMDDHH.
  const decimalPlaces = reading.format.split('.')[1]?.length ?? 0;
  const factorToDays = 10 ** (decimalPlaces - countTimeDigits(reading.format));

  /** Scores the step from one sample row to the next. It is NaN if either has no date. */
  function scoreStep(index: number): number {
    const numberGap = Math.abs(numbers[sampleRows[index + 1]] - numbers[sampleRows[index]]) * factorToDays;
    // Text has no numbers to compare with, so a gap of one year is taken as neutral.
    const neutralGap = kind === 'text' ? MEAN_DAYS_IN_YEAR : Math.round(numberGap);
    const dayGap = Math.abs(sampleDays[index + 1] - sampleDays[index]);
    // With one digit of the year, 9 and 0 are neighbours, although they were read as nearly ten years apart.
    // A code with two digits passes this test too, but its neighbouring rows are seldom a decade apart.
    const shortestGap = holdsLastDigitsOfYear ? Math.min(dayGap, Math.abs(DAYS_IN_DECADE - dayGap)) : dayGap;
    return Math.log1p(neutralGap) - Math.log1p(shortestGap);
  }

  const steps = withoutNaN(sampleDays.slice(1).map((_, index) => scoreStep(index)));
  const maxObservations = kind === 'text' ? MAX_ORDER_OBSERVATIONS.text : MAX_ORDER_OBSERVATIONS.numbers;
  return average(steps) * Math.min(steps.length, maxObservations);
}

/** A date is near a year if it lies in that year, the one before or the one after. */
const MAX_YEARS_FROM_MIDDLE = 1.5;

/**
 * Returns the share of the sample rows whose date is near the year in another column, for the column that agrees best.
 */
function getShareNearOtherYears({ format, sampleDays }: FormatFit, { column, columnsWithYears }: ScoreContext): number {
  if (!format.possibleYears) return 0;
  const shares = columnsWithYears.map((other) => {
    const gaps = column.values.sampleRows.map((row, index) => {
      const middleOfOtherYear = other.values.getYear(row) + 0.5;
      return Math.abs(estimateYear(sampleDays[index]) - middleOfOtherYear);
    });
    return shareWhere(withoutNaN(gaps), (gap) => gap <= MAX_YEARS_FROM_MIDDLE);
  });
  return Math.max(0, ...shares);
}

/** Whether the format's values usually have a fraction, while the column's numbers are mostly whole. */
function lacksUsualFraction({ format }: FormatFit, { column: { values } }: ScoreContext): boolean {
  return format.numberKind === 'fraction' && values.kind === 'numbers' && getNumberKind(values) === 'whole';
}

/** The weights are estimates that were checked against public data files. */
export const SCORE_TERMS: readonly ScoreTerm[] = [
  { name: 'frequency of the format', score: ({ format }) => Math.log(format.frequency) },
  { name: 'unusual years', score: scoreYears },
  { name: 'unit smaller than a day', score: scoreUnit },
  { name: 'order of the rows', score: scoreRowOrder },
  { name: 'invalid values', score: ({ sampleDays }) => -12 * (1 - getValidShare(sampleDays)) },
  { name: 'no fractions', score: (fit, context) => (lacksUsualFraction(fit, context) ? -3 : 0) },
  { name: 'only a part of the text', score: ({ isInsideText }) => (isInsideText ? -3 : 0) },
  { name: 'only a part of a run of digits', score: ({ reading }) => (reading.words.at ? -2 : 0) },
  {
    name: 'reads the time in the text',
    score: ({ reading }, { column }) =>
      column.values.kind === 'text' && getFormat(reading.format).includesTime ? 2 : 0,
  },
  {
    name: 'three digits inside text',
    score: ({ format, isInsideText }) => (isInsideText && format.word === 'DOY' ? -6 : 0),
  },
  {
    name: 'table with Chinese text',
    score: ({ format }, { table }) => (format.isTaiwanese && table.hasChineseText ? 6 : 0),
  },
  {
    name: 'favoured by the header',
    score: ({ format }, { column }) => (hasAnyMeaning(column, ...(format.favouredBy ?? [])) ? 2 : 0),
  },
  { name: 'named in a comment', score: ({ format }, { table }) => (table.formatsInComments.has(format.word) ? 5 : 0) },
  {
    name: 'table about astronomy',
    score: ({ format }, { table }) => (format.isAstronomical && table.meaningsAnywhere.has('astronomy') ? 4 : 0),
  },
  { name: 'near the years of another column', score: (fit, context) => 5 * getShareNearOtherYears(fit, context) },
];
