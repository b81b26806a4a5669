// Finds out whether the written dates of a column, such as 03/04/2016, have the day or the month first.
import { findCommonDayOrder, once, type Cell } from '../../core';
import type { DayOrderGetter } from './row-converter';

/** `columns` has the cells for each of a recipe's roles. A column is examined at most once, and only if it is asked for. */
export function createDayOrderGetter(columns: readonly (readonly Cell[])[]): DayOrderGetter {
  const getters = columns.map((cells) => once(() => findCommonDayOrder([cells])));
  return (roleIndex) => getters[roleIndex]?.();
}
