// Creates and compares candidates. A candidate is a reading that the detection is considering, together with the dates
// that it gives and any doubts about it.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A format word is the name that a formula takes for a format, such as `MJD` or `YYDDD`.
// - Option words are the further settings of a formula, such as `rollover`. A reading keeps them by kind, in `words`.
import { getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, liesMostlyWithin } from '../evidence/value-tests';
import { readColumnAs, withOptionWords, type OptionWords, type Reading } from '../recipe/reading';
import { createSerialReader, type SerialReader } from '../recipe/serials';
import { needsSeparateYear } from './format-traits';

export interface Candidate {
  readonly reading: Reading;
  /** Returns the date of a row, or undefined for a blank or a failure. */
  readonly getSerial: SerialReader;
  /**
   * This is set if the candidate comes from trying every format. A higher score means a more likely format.
   * `sampleDays` has the day of each sample row, or NaN. For a format without a year, those days lie in an arbitrary
   * year.
   */
  readonly fit?: { readonly score: number; readonly sampleDays: readonly number[] };
  /** The column from which it takes its year. */
  readonly yearColumn?: ColumnEvidence;
  /** A sentence that says why its year is in doubt. Another date column that agrees removes this doubt. */
  readonly yearDoubt?: string;
  /** A sentence of doubt that remains even if another date column agrees. */
  readonly doubtDespiteMatch?: string;
}

/**
 * Ordinary dates have no format to be read in. Their reading names the format to convert them to, at first this one.
 */
export const DEFAULT_TARGET_FORMAT = 'JD';

/** Hydrologists count the days of a water year, which starts on 1 October of the year before. */
export const usesWaterYear = (reading: Reading): boolean => reading.format === 'water day';

/** Creates the reading that converts one column from this format to dates. */
export function createReading(column: ColumnEvidence, formatWord: string, optionWords: OptionWords = {}): Reading {
  return readColumnAs(column.columnNumber, formatWord, optionWords);
}

/** Creates a candidate without a score or doubts. Its rows are converted only when they are asked for. */
export function createCandidate(reading: Reading, table: TableEvidence): Candidate {
  // The first input is the value, and a year comes second. In a date in parts, the second input is the month.
  const [, secondInput] = reading.inputs;
  const yearColumnNumber = secondInput?.role === 'year' ? secondInput.column : undefined;
  // A water year, and an occurrence word such as `nearest`, depend on the month and the day of the other date too.
  const needsWholeDate = usesWaterYear(reading) || reading.words.occurrence !== undefined;

  function getCells(columnNumber: number): ColumnEvidence['cells'] {
    const column = table.columns.find((other) => other.columnNumber === columnNumber);
    if (!column) return [];
    // Many readings take their year from the same column of dates. Its years are read once, which is much faster.
    const needsOnlyYears = columnNumber === yearColumnNumber && column.values.kind === 'dates' && !needsWholeDate;
    return needsOnlyYears ? column.values.getYears() : column.cells;
  }
  return { reading, getSerial: createSerialReader(reading, getCells) };
}

/** Returns a copy of the candidate that has another reading, and so other dates, but the same score and doubts. */
export function replaceReading(candidate: Candidate, reading: Reading, table: TableEvidence): Candidate {
  return { ...candidate, ...createCandidate(reading, table) };
}

export function addOptionWords(candidate: Candidate, optionWords: OptionWords, table: TableEvidence): Candidate {
  return replaceReading(candidate, withOptionWords(candidate.reading, optionWords), table);
}

/** Whether the numbers could be days that run at most one year before or after their own year. */
export const mayRollOver = (column: ColumnEvidence): boolean =>
  liesMostlyWithin(column.values, -MAX_DAYS_IN_YEAR, 2 * MAX_DAYS_IN_YEAR);

/**
 * Adds the option `rollover`, with which day 370 or day -5 falls in the next or the previous year. Returns undefined
 * unless that converts a row which fails without it. Day 366 is tried too, because it fails in a common year.
 */
export function tryRollover(candidate: Candidate, column: ColumnEvidence, table: TableEvidence): Candidate | undefined {
  if (!getFormat(candidate.reading.format).allowsRollover || !mayRollOver(column)) return undefined;
  const { filledRows, numbers } = column.values;
  const withRollover = addOptionWords(candidate, { rollover: 'rollover' }, table);
  const isOutsideYear = (row: number): boolean => numbers[row] < 1 || numbers[row] >= MAX_DAYS_IN_YEAR;
  const isRescued = (row: number): boolean =>
    candidate.getSerial(row) === undefined && withRollover.getSerial(row) !== undefined;
  return filledRows.filter(isOutsideYear).some(isRescued) ? withRollover : undefined;
}

/** Whether two candidates both give a date on some of these rows, and are less than `days` apart on all such rows. */
export function areWithinDays(first: Candidate, second: Candidate, rows: readonly number[], days: number): boolean {
  const gaps = rows
    .map((row) => Math.abs((first.getSerial(row) ?? NaN) - (second.getSerial(row) ?? NaN)))
    .filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 && gaps.every((gap) => gap < days);
}

/** Whether two lists of days differ on some row where both have a day. NaN stands for no day. */
export function differOnSomeRow(first: readonly number[], second: readonly number[]): boolean {
  return first.some((day, index) => Math.abs(day - second[index]) > 0);
}

/** Two serial numbers that differ by less than this, about a millisecond, are the same moment. */
const SAME_MOMENT_DAYS = 1e-8;

function isSameResult(first: number | undefined, second: number | undefined): boolean {
  if (first === undefined || second === undefined) return first === second;
  return Math.abs(first - second) < SAME_MOMENT_DAYS;
}

/** Whether two candidates give the same date, or both none, in each of these rows. */
function areDuplicates(first: Candidate, second: Candidate, rows: readonly number[]): boolean {
  // The sample days are known already, so most pairs are told apart without converting anything. But days in an
  // arbitrary year cannot be compared with days in their real year.
  const areComparable = needsSeparateYear(first.reading.format) === needsSeparateYear(second.reading.format);
  if (areComparable && first.fit && second.fit && differOnSomeRow(first.fit.sampleDays, second.fit.sampleDays))
    return false;
  if (!rows.every((row) => isSameResult(first.getSerial(row), second.getSerial(row)))) return false;
  // Candidates that still lack their year give no dates at all, so only their readings can tell them apart.
  const givesDates = rows.some((row) => first.getSerial(row) !== undefined);
  return givesDates || JSON.stringify(first.reading) === JSON.stringify(second.reading);
}

/**
 * Drops each candidate that gives the same dates in these rows as an earlier one, and stops at `maxCount` candidates.
 */
export function removeDuplicates(
  candidates: readonly Candidate[],
  rows: readonly number[],
  maxCount = Infinity,
): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates) {
    if (kept.length >= maxCount) break;
    if (!kept.some((earlier) => areDuplicates(earlier, candidate, rows))) kept.push(candidate);
  }
  return kept;
}
