// How much of its year a format's values hold: all of it (2024060), its last digits (24060 or 4060), or none (60).
// The user gives what is missing. Each test is false if there is no format, as for ordinary dates.
import type { Format } from '../../core';

/** For such a format, the year that the user gives is the latest one that a value may mean. */
export function holdsOnlyLastDigitsOfYear(format: Format | undefined): boolean {
  return format?.holdsLastDigitsOfYear === true;
}

/** For such a format, the year that the user gives is the year of the value. */
export function holdsNoYear(format: Format | undefined): boolean {
  return acceptsGivenYear(format) && !holdsOnlyLastDigitsOfYear(format);
}

/** Whether the values lack all or a part of their year, so that the user may give one. */
export function acceptsGivenYear(format: Format | undefined): boolean {
  return format?.separateYear !== undefined;
}

/** Whether the values cannot be read without a given year. They hold one digit of it, or none. */
export function needsGivenYear(format: Format | undefined): boolean {
  return format?.separateYear === 'needed';
}

/** The first and the last year that the values can stand for. */
export interface YearRange {
  readonly firstYear: number;
  readonly latestYear: number;
}

/**
 * Returns the years that a format with only the last digits of its year can stand for: with the latest year 2026, one
 * digit means 2017 to 2026. Without a given year it uses the format's default, if there is one.
 */
export function findYearRange(format: Format | undefined, givenYear: number | undefined): YearRange | undefined {
  const latestYear = givenYear ?? format?.defaultLatestYear;
  const yearsUntilCodesRepeat = format?.cycleYears;
  if (!holdsOnlyLastDigitsOfYear(format) || !yearsUntilCodesRepeat || latestYear === undefined) return undefined;
  return { firstYear: latestYear - yearsUntilCodesRepeat + 1, latestYear };
}
