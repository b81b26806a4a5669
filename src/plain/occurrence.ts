// Writes the year of a code for the options `nearest`, `on or before` and `on or after`.
// A code that lacks all or part of its year comes back every 1, 10 or 100 years. Each time that it comes back is an
// occurrence, and the option chooses one of them by comparing it with a reference date.
// Each function returns formula text. A serial number is a date as a spreadsheet stores it: the days since 1899-12-30.
import type { Occurrence } from '../core';
import { add, multiply, writeInteger } from './expression';
import { badRequest, noFormula } from './messages';
import type { Operand } from './operand';
import { FIRST_REFERENCE_SERIAL, LAST_YEAR, findSerialOfNewYear } from './serials';
import { createUncheckedYear, type YearExpression } from './years';

/** The date from which the occurrence is searched. */
export interface ReferenceDate {
  /** The expression for its serial number, without any time of day. */
  readonly day: string;
  /** The tests that its cell holds a date. */
  readonly conditions: readonly string[];
}

/** The code whose year is searched. */
export interface RecurringCode {
  readonly cycleYears: number;
  /** The expression for the last year, up to the reference date's year, in which the code occurs. */
  readonly latestYear: string;
  /** Writes the serial number of the code's day in a given year, without checking that the year has this day. */
  writeDayInYear(year: string): string;
}

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
/** The Gregorian calendar repeats after this many years, which have this many days. */
const CALENDAR_CYCLE = { years: 400, days: 146_097 };

/**
 * Writes a date such as `2026-01-02`. Throws a refusal for other text, and before 1928, which is the limit for a cell
 * too.
 */
function writeFixedReferenceDate(isoDate: string): ReferenceDate {
  const [year, month, day] = (ISO_DATE.exec(isoDate) ?? []).slice(1).map(Number);
  const isSupported = findSerialOfNewYear(year) >= FIRST_REFERENCE_SERIAL;
  if (!isSupported) throw noFormula.referenceDate(isoDate);
  return { day: `DATE(${year},${month},${day})`, conditions: [] };
}

/**
 * Writes the reference date, which is either fixed, such as `2026-01-02`, or in a cell.
 * Throws a refusal if there is none.
 */
export function writeReferenceDate(
  occurrence: Occurrence,
  fixedDate: string | undefined,
  dateCell: Operand | undefined,
): ReferenceDate {
  if (fixedDate) return writeFixedReferenceDate(fixedDate);
  if (!dateCell) throw badRequest.noReferenceDate(occurrence);
  const { value, clockFunction } = dateCell;
  // The cell is TODAY() or NOW(), which needs no test.
  if (clockFunction) return { day: 'TODAY()', conditions: [] };
  // Text is greater than any number, so it fails the second test.
  const afterLastSerial = writeInteger(findSerialOfNewYear(LAST_YEAR + 1));
  return { day: `INT(${value})`, conditions: [`${value}>=${FIRST_REFERENCE_SERIAL}`, `${value}<${afterLastSerial}`] };
}

/**
 * Writes the year of the occurrence that the option chooses. It starts from the code's latest year, and moves by one
 * cycle if a comparison is TRUE, which counts as 1. For example, `on or before` gives
 * `year - (day in that year > reference)`.
 */
export function writeYearOfOccurrence(
  occurrence: Occurrence,
  code: RecurringCode,
  referenceDay: string,
): YearExpression {
  const { cycleYears, latestYear } = code;
  // With a cycle of 100 years the latest year can be before 1900, where DATE does not work. Dates 400 years later do.
  const shift = cycleYears === 100 ? CALENDAR_CYCLE : { years: 0, days: 0 };
  const reference = add(referenceDay, shift.days);
  const dayInCycle = (cycle: number): string => code.writeDayInYear(add(latestYear, shift.years + cycle * cycleYears));
  const oneCycleIf = (test: string): string => multiply(`(${test})`, cycleYears);

  if (occurrence === 'on or before') {
    const ifAfterReference = oneCycleIf(`${dayInCycle(0)}>${reference}`);
    return createUncheckedYear(`${latestYear}-${ifAfterReference}`);
  }
  if (occurrence === 'on or after') {
    const ifBeforeReference = oneCycleIf(`${dayInCycle(0)}<${reference}`);
    return createUncheckedYear(`${latestYear}+${ifBeforeReference}`);
  }

  // A neighbouring occurrence is nearer if the reference date is beyond the point halfway to it. The earlier one wins a
  // tie.
  const twiceReference = multiply(reference, 2);
  const ifNextIsNearer = oneCycleIf(`${twiceReference}>${dayInCycle(0)}+${dayInCycle(1)}`);
  // In a longer cycle, the latest occurrence is less than a year after the reference date, so the previous one is never
  // nearer.
  if (cycleYears > 1) return createUncheckedYear(`${latestYear}+${ifNextIsNearer}`);
  const ifPreviousIsNearer = oneCycleIf(`${twiceReference}<=${dayInCycle(-1)}+${dayInCycle(0)}`);
  return createUncheckedYear(`${latestYear}+${ifNextIsNearer}-${ifPreviousIsNearer}`);
}
