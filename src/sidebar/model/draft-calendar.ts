// Changes the calendar of a column, and with it what its ordinary dates become.
// A draft is the format, the options and the columns that the user is choosing for one date column. Ordinary dates have
// the direction `join` if they become Gregorian dates, and `toJulian` if they become values in the draft's format.
// The option `ladyDay` says that years start on 25 March, which only years of the Julian calendar did.
import { findFormat } from '../../core';
import { canJoin, readsOrdinaryDates, usesJulianCalendar, withOptions, withoutTypedValue, type Draft } from './draft';

/**
 * Returns the draft with a calendar option, such as `british`, or with none. Dates in the Julian calendar become
 * Gregorian dates, unless the user has chosen a code or a count for them.
 */
export function withCalendar(draft: Draft, calendar: string | undefined): Draft {
  const changed = withOptions(withoutTypedValue(draft), { calendar });
  if (!readsOrdinaryDates(changed)) return changed;
  if (!usesJulianCalendar(changed)) {
    const gregorian = withOptions(changed, { ladyDay: undefined });
    // A Gregorian date in one cell would become itself.
    return canJoin(gregorian) ? gregorian : { ...gregorian, direction: 'toJulian' };
  }
  // The Old Style format writes the Julian calendar, so it would give the same dates back.
  const keepsTarget = draft.isTargetChosen && !findFormat(draft.format)?.isOldStyle;
  return keepsTarget ? changed : { ...changed, direction: 'join' };
}
