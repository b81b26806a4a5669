// A reference date is a column that is known or believed to hold dates, and against which other columns are checked. If
// a reading of another column gives the same date in each row, that is the strongest evidence that the reading is
// right.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
import { SERIAL_EPOCH_DAY, gregorianDayNumber, isDate } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import { getMedian } from '../evidence/value-tests';
import type { Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { listPartColumns } from '../readings/date-in-parts';
import { needsSeparateYear } from '../readings/format-traits';
import { serialToDate } from '../readings/serial-numbers';
import type { Reading } from '../recipe/reading';
import type { SerialReader } from '../recipe/serials';
import type { Decision } from './rules/rule';

/**
 * How hard it is to misread a column, from low to high. A reference date can overrule only a column of lower
 * confidence.
 */
export enum Confidence {
  Unsure,
  /** A day whose year comes from somewhere else. */
  DayWithoutYear,
  /** A format that a label or the values point to. */
  RecognisedFormat,
  /** The same, with numbers so large that few other formats have them, such as 2457533.5. */
  LargeNumbers,
  /** Date cells, written dates, or year, month and day columns. */
  OrdinaryDate,
}

export interface ReferenceDate {
  /** The column of the date, or its year, month and day columns. */
  readonly columns: readonly ColumnEvidence[];
  /** What it is the date of, such as "ship" for "Ship date". It is `''` if the header does not say. */
  readonly subject: string;
  readonly reading: Reading;
  readonly getSerial: SerialReader;
  readonly confidence: Confidence;
}

/** Numbers above this one have the confidence `LargeNumbers`. */
const LARGE_NUMBER = 1_000_000;

/** Returns the confidence that a column would have if its own hypothesis were accepted. */
export function getConfidence({ column, ordinaryDates, parts, hypothesisCandidates }: ColumnAnalysis): Confidence {
  if (ordinaryDates || parts) return Confidence.OrdinaryDate;
  if (hypothesisCandidates.length === 0) return Confidence.Unsure;
  if (needsSeparateYear(hypothesisCandidates[0].reading.format)) return Confidence.DayWithoutYear;
  return getMedian(column.values) > LARGE_NUMBER ? Confidence.LargeNumbers : Confidence.RecognisedFormat;
}

/** Whether a reference holds ordinary dates, and not counts or codes, which are read in the direction `toDate`. */
export const isOrdinaryDate = (reference: ReferenceDate): boolean => reference.reading.direction !== 'toDate';

/**
 * Returns a copy of the candidate that gives the dates as they were before an import swapped the day and the month of
 * the date cells. No date cell may have a day above 12. Dates that stayed text were not swapped.
 */
function undoDayMonthSwap(candidate: Candidate, column: ColumnEvidence): Candidate {
  function getSerial(row: number): number | undefined {
    const serial = candidate.getSerial(row);
    if (serial === undefined || !isDate(column.cells[row])) return serial;
    const { year, month: trueDay, day: trueMonth } = serialToDate(serial);
    const timeOfDay = serial - Math.floor(serial);
    return gregorianDayNumber(year, trueMonth, trueDay) - SERIAL_EPOCH_DAY + timeOfDay;
  }
  return { ...candidate, getSerial };
}

/** Whether a column is likely enough to hold dates that other columns should be compared with it. */
function mayServeAsReference({ column, parts }: ColumnAnalysis, decision: Decision): boolean {
  // A column that the add-on wrote only repeats what the user chose, so it proves nothing.
  if (decision.state === 'none' || column.isConversionResult) return false;
  // A date in parts is listed once, for its day column.
  if (parts && column !== parts.day) return false;
  // Under a header that does not speak of a date, numbers that merely fit a format are probably measurements.
  return !decision.hasWeakEvidence || column.headerHint === 'date' || !column.hasHeader;
}

/**
 * Returns the reference dates that a column provides, given what was decided about it alone. Most columns provide none.
 */
export function createReferenceDates(analysis: ColumnAnalysis, decision: Decision): ReferenceDate[] {
  if (!mayServeAsReference(analysis, decision)) return [];
  const { column, ordinaryDates, parts } = analysis;
  const columns = parts ? listPartColumns(parts) : [column];
  function toReference({ reading, getSerial }: Candidate, confidence: Confidence): ReferenceDate {
    return { columns, subject: column.subject, reading, getSerial, confidence };
  }

  const [first] = decision.candidates;
  const confidence = decision.state === 'sure' ? getConfidence(analysis) : Confidence.Unsure;
  // Unclear ordinary dates serve in each of their readings. If one of those agrees with another column, both are right.
  const candidates = ordinaryDates ? decision.candidates : [first];
  const references = candidates.map((candidate) => toReference(candidate, confidence));
  // If no date cell has a day above 12, an import may have swapped days and months. The other order then serves too.
  if (column.values.dayMonthSwap) references.push(toReference(undoDayMonthSwap(first, column), Confidence.Unsure));
  return references;
}
