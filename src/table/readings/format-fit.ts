// A format "fits" a column if it gives plausible dates for most of the sample rows. That alone proves nothing, because
// prices and counts fit formats too. It only says which formats are worth checking further, or offering to the user.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { shareOfNumbers } from '../evidence/value-tests';
import type { ColumnValues } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import type { KnownFormat, YearRange } from '../vocabulary/formats';
import { createCandidate } from './candidate';
import { needsSeparateYear } from './format-traits';
import { isWithinYears } from './serial-numbers';

export interface FormatFit {
  readonly format: KnownFormat;
  /** If the format needs a year, this reading does not have one yet. */
  readonly reading: Reading;
  /**
   * The day of each sample row, as a serial number. It is NaN where the row fails or lies outside the format's years.
   * If the format needs a year, the days lie in an arbitrary one.
   */
  readonly sampleDays: readonly number[];
  /** Whether the code is only a part of the cell's text, as in the lot number L24060A. */
  readonly isInsideText?: boolean;
}

/** Receives a sentence for each format that does not fit. Only `npm run inspect` listens to these. */
export type RejectionListener = (format: KnownFormat, reason: string) => void;

/** A format fits if it converts this share of the sample, so that a few bad values do not rule out the right format. */
export const MIN_VALID_SHARE = 0.75;
/**
 * Codes are often typed by hand, so more may be wrong. This share applies to codes in text or under a header for dates.
 */
export const MIN_VALID_SHARE_OF_CODES = 0.6;
/** This many different values are unlikely to be all valid in a layout by chance. */
export const MIN_CONVINCING_COUNT = 5;
/** A format that needs a year is tried with a leap year, in which every day of the year is valid. */
const ANY_LEAP_YEAR = 2024;
const MIN_WHOLE_SHARE = 0.75;

/** Returns the share of the sample days that are not NaN. */
export const getValidShare = (sampleDays: readonly number[]): number =>
  shareWhere(sampleDays, (day) => !Number.isNaN(day));

/** Says whether at least three quarters of the sampled numbers are whole. A column of text counts as whole. */
export function getNumberKind(values: ColumnValues): 'whole' | 'fraction' {
  if (values.kind !== 'numbers') return 'whole';
  return shareOfNumbers(values, Number.isInteger) >= MIN_WHOLE_SHARE ? 'whole' : 'fraction';
}

/**
 * Converts the sample rows with a reading. Returns each day as a serial number, or NaN if it fails or lies outside
 * `years`, where those are given. In a column of text, all are NaN if the first five fail.
 */
export function convertSampleRows(
  reading: Reading,
  column: ColumnEvidence,
  table: TableEvidence,
  years: YearRange | undefined,
): number[] {
  const { sampleRows, kind } = column.values;
  const readingWithYear = needsSeparateYear(reading.format) ? { ...reading, year: ANY_LEAP_YEAR } : reading;
  const { getSerial } = createCandidate(readingWithYear, table);
  function getDay(row: number): number {
    const serial = getSerial(row) ?? NaN;
    return isWithinYears(serial, years, table.currentYear) ? Math.floor(serial) : NaN;
  }
  // Searching text is slow, and most readings of text fail on every row. The first few rows show that.
  const failsAtOnce =
    kind === 'text' && sampleRows.slice(0, MIN_CONVINCING_COUNT).every((row) => Number.isNaN(getDay(row)));
  return sampleRows.map((row) => (failsAtOnce ? NaN : getDay(row)));
}
