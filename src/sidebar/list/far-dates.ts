// Warns of dates that lie far from the others in their column, which usually come from a typing mistake or from a 0 that
// means "no date". A ready column is ticked and needs no further answer. Its conversion has a plan, which says where
// the results go, and a trial, which is the format and its results on a sample of the rows.
import { columnLetter } from '../../table';
import { getDateSummary } from '../model/column';
import { showDay } from '../model/show-dates';
import { showCount } from '../model/wording';
import { joinWithAnd } from './column-names';
import type { ReadyColumn } from './pending-work';

interface FarDate {
  /** The column and the row of the original cell. */
  readonly column: number;
  readonly row: number;
  /** The Julian day number of its date. */
  readonly day: number;
  /** Whether the cell holds 0. */
  readonly isZero: boolean;
}

/** With more cells than this, the rest are only counted. */
const MAX_CELLS_NAMED = 3;

function listFarDates({ context, conversion: { trial } }: ReadyColumn): FarDate[] {
  // The first input holds the value. Any others add a year or a time.
  const { column } = trial.reading.inputs[0];
  const { outliers } = getDateSummary(context, trial.reading);
  return outliers.map(({ row, day, isZero }) => ({ column, row, day, isZero }));
}

/** For example "Check B7: its date, 3 Mar 1962, is far from the others." The list must not be empty. */
function describeFarDates(farDates: readonly FarDate[]): string {
  const names = farDates.slice(0, MAX_CELLS_NAMED).map(({ column, row }) => columnLetter(column) + row);
  const firstDate = showDay(farDates[0].day);
  if (farDates.length === 1) return `Check ${names[0]}: its date, ${firstDate}, is far from the others.`;
  if (farDates.length > names.length) names.push(`${showCount(farDates.length - names.length)} more`);
  return `Check ${joinWithAnd(names)}: their dates, such as ${firstDate}, are far from the others.`;
}

/** Returns the warning that stands beside Convert, or undefined if no date is far from the others. */
export function warnOfFarDatesBefore(ready: readonly ReadyColumn[]): string | undefined {
  const farDates = ready.flatMap(listFarDates);
  if (farDates.length === 0) return undefined;
  const remedy = farDates.some(({ isZero }) => isZero) ? ' If 0 means no date, clear those cells first.' : '';
  return describeFarDates(farDates) + remedy;
}

/** Returns the number that a column will have once the conversion has inserted its results to the left of it. */
function findColumnAfterConversion(column: number, ready: readonly ReadyColumn[]): number {
  // A plan inserts one column for each of its headers, directly after the source that is its `anchor`.
  const plans = ready.map(({ conversion }) => conversion.plan);
  const plansToTheLeft = plans.filter(({ sources, anchor }) => sources[anchor].column < column);
  return plansToTheLeft.reduce((shifted, { headers }) => shifted + headers.length, column);
}

/** Returns the warning for the finished conversion, with the addresses that the cells will have by then. */
export function warnOfFarDatesAfter(ready: readonly ReadyColumn[]): string | undefined {
  const farDates = ready.flatMap(listFarDates);
  if (farDates.length === 0) return undefined;
  const moved = farDates.map((farDate) => ({ ...farDate, column: findColumnAfterConversion(farDate.column, ready) }));
  const remedy = farDates.some(({ isZero }) => isZero) ? ' If 0 means no date, clear those results.' : '';
  return describeFarDates(moved) + remedy;
}
