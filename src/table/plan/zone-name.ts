// Names the time zone of a conversion's dates, for the preview and for the header of the new column.
// A trial describes the conversion. Its `reading.words` are the options as the user chose them, and its `options` are
// the same after parsing.
import { UTC } from '../../core';
import type { Trial } from './trial';

/**
 * Returns the zone that the user has chosen, with `local` replaced by the spreadsheet's zone. UTC counts as no choice.
 */
export function findChosenZoneName({ reading: { words }, options: { zone }, table }: Trial): string | undefined {
  if (!zone || zone === UTC) return undefined;
  return words.zone?.toLowerCase() === 'local' ? table.window.zoneName : words.zone;
}

/**
 * Returns the zone that the dates are in, which is UTC unless the user chose another. Dates have no zone if they are
 * only joined from their columns, or if the format holds whole days and no column adds a time to them.
 */
export function findZoneName(trial: Trial): string | undefined {
  const { direction, roles } = trial.recipe;
  if (direction === 'join') return undefined;
  // Only `toDate` adds a time column to its result. Towards a format of whole days, the time is dropped.
  const hasTimeColumn = direction === 'toDate' && roles.some((role) => role === 'time' || role === 'hour');
  const formatHoldsWholeDays = trial.options.format?.wholeDay;
  if (formatHoldsWholeDays && !hasTimeColumn) return undefined;
  return findChosenZoneName(trial) ?? 'UTC';
}
