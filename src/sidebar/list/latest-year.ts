// A code such as 27005 holds only the last digits of its year, so it is read as the latest such year up to a limit,
// which the field "Latest year" shows. A formula keeps that limit: with 2026, a code 27005 that is added later gives 1927.
// A ready column is ticked and needs no further answer. Its conversion's `reading` is its format with its options.
import { findSourceFormat } from '../../table';
import { nameColumns } from './column-names';
import type { ReadyColumn } from './pending-work';

interface YearLimit {
  readonly column: number;
  readonly latestYear: number;
  /** How much too early a later code comes out: 10 years with one digit of the year, and 100 with two. */
  readonly errorInYears: number;
}

/** Returns undefined unless the column's formula would hold a latest year. */
function findYearLimit({ conversion }: ReadyColumn): YearLimit | undefined {
  const { reading } = conversion.trial;
  const format = findSourceFormat(reading);
  if (!format?.holdsLastDigitsOfYear || !format.cycleYears || reading.year === undefined) return undefined;
  return { column: reading.inputs[0].column, latestYear: reading.year, errorInYears: format.cycleYears };
}

/**
 * Returns a sentence about the columns whose formulas would be the first to misread a new code, which are those with the
 * earliest limit. It is undefined if no formula would hold a latest year.
 */
export function warnOfLatestYear(ready: readonly ReadyColumn[]): string | undefined {
  const limits = ready.flatMap((column) => findYearLimit(column) ?? []);
  if (limits.length === 0) return undefined;
  const earliestLimit = Math.min(...limits.map(({ latestYear }) => latestYear));
  const affected = limits.filter(({ latestYear }) => latestYear === earliestLimit);
  const names = nameColumns(affected.map(({ column }) => column));
  const errors = [...new Set(affected.map(({ errorInYears }) => errorInYears))].sort((left, right) => left - right);
  return (
    `If you will add codes from ${earliestLimit + 1} or later, raise "Latest year" in ${names}, ` +
    `or the formula will date them ${errors.join(' or ')} years too early.`
  );
}
