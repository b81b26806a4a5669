// A reading says how to interpret a column: a format, its options, and the columns that it uses. A candidate is a
// reading that the detection is trying out, together with the dates that it gives and any doubts about it.
import { getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, liesWithin } from '../evidence/value-tests';
import { readColumnAs, withOptionWords, type OptionWords, type Reading } from '../recipe/reading';
import { createSerialReader, type SerialReader } from '../recipe/serials';

export interface Candidate {
  readonly reading: Reading;
  /**
   * Returns the date of a row as a serial number (days since 30 December 1899), or undefined for a blank or a failure.
   */
  readonly getSerial: SerialReader;
  /**
   * This is set if the candidate comes from trying every format. It has the format's score, and its day on each sample
   * row.
   */
  readonly fit?: { readonly score: number; readonly sampleDays: readonly number[] };
  /** The column from which it takes its year. */
  readonly yearColumn?: ColumnEvidence;
  /** A sentence that says why its year is in doubt. Another date column that agrees removes this doubt. */
  readonly yearDoubt?: string;
  /** A sentence of doubt that remains even if another date column agrees. */
  readonly warning?: string;
}

/** Whether a format has no year of its own, or too little of it, so that the year must come from somewhere else. */
export const needsYear = (format: string): boolean => getFormat(format).separateYear === 'needed';

/** Hydrologists count the days of a water year, which starts on 1 October of the year before. */
export const usesWaterYear = (reading: Reading): boolean => reading.format === 'water day';

/** Creates the reading that converts one column from this format to dates. */
export function createReading(column: ColumnEvidence, format: string, words: OptionWords = {}): Reading {
  return readColumnAs(column.position, format, words);
}

export function createCandidate(reading: Reading, table: TableEvidence): Candidate {
  function getCells(position: number): ColumnEvidence['cells'] {
    const column = table.columns.find((other) => other.position === position);
    if (!column) return [];
    // Many readings take their year from the same column of dates. Its years are read once, which is much faster.
    const [, yearInput] = reading.inputs;
    const givesYear = yearInput?.role === 'year' && yearInput.column === position;
    const needsWholeDate = usesWaterYear(reading) || reading.words.occurrence !== undefined;
    const needsOnlyYears = givesYear && column.values.kind === 'dates' && !needsWholeDate;
    return needsOnlyYears ? column.values.getYears() : column.cells;
  }
  return { reading, getSerial: createSerialReader(reading, getCells) };
}

/** Returns a copy of the candidate that has another reading, and so other dates, but the same score and doubts. */
export function replaceReading(candidate: Candidate, reading: Reading, table: TableEvidence): Candidate {
  return { ...candidate, ...createCandidate(reading, table) };
}

export function addOptionWords(candidate: Candidate, words: OptionWords, table: TableEvidence): Candidate {
  return replaceReading(candidate, withOptionWords(candidate.reading, words), table);
}

/** Whether the numbers could be days that run at most one year before or after their own year. */
export const mayRollOver = (column: ColumnEvidence): boolean =>
  liesWithin(column.values, -MAX_DAYS_IN_YEAR, 2 * MAX_DAYS_IN_YEAR);

/**
 * Adds the option `rollover`, with which day 370 or day -5 falls in the next or the previous year.
 * Returns undefined unless that converts a row which fails without it.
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

function areDuplicates(first: Candidate, second: Candidate, rows: readonly number[]): boolean {
  // The sample days are known already, so most pairs are told apart without converting anything.
  const areComparable = needsYear(first.reading.format) === needsYear(second.reading.format);
  if (areComparable && first.fit && second.fit && differOnSomeRow(first.fit.sampleDays, second.fit.sampleDays))
    return false;
  if (!rows.every((row) => isSameResult(first.getSerial(row), second.getSerial(row)))) return false;
  // Candidates that still lack their year give no dates at all, so only their readings can tell them apart.
  const givesDates = rows.some((row) => first.getSerial(row) !== undefined);
  return givesDates || JSON.stringify(first.reading) === JSON.stringify(second.reading);
}

/**
 * Drops each candidate that gives the same dates on these rows as an earlier one. Returns at most `maxCount`
 * candidates.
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
