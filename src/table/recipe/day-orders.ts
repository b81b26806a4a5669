// Finds out whether the written dates of a column have the day or the month first. One date such as 25/04/2016 shows
// the order for the others, such as 03/04/2016.
import { findCommonDayOrder, once, type Cell } from '../../core';
import type { DayOrderGetter } from './row-converter';

/**
 * Returns a function that gives the order of the column with a given index in `columns`. It gives undefined if no date
 * shows the order, or if the dates disagree. A column is examined at most once, and only if it is asked for.
 */
export function createDayOrderGetter(columns: readonly (readonly Cell[])[]): DayOrderGetter {
  // `findCommonDayOrder` takes a grid, so each column is passed as a grid of one line.
  const getters = columns.map((cells) => once(() => findCommonDayOrder([cells])));
  return (columnIndex) => getters[columnIndex]?.();
}
