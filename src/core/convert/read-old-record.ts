// Reads a value of the format `old style`: a date that is written in the Julian calendar.
// In old English records the year started on Lady Day, 25 March. In Britain it has started on 1 January since 1752.
import { Refusal, attempt } from '../messages/refusal';
import { BRITISH, JULIAN, toDayNumber, type Calendar } from '../time/calendar';
import type { Moment } from '../time/moment';
import type { Cell } from './cells';
import { readOldStyle, type DateContext } from './read-date';

const FIRST_YEAR_FROM_JANUARY = 1752;

/**
 * Reads a date in the Julian calendar.
 * With the options `lady day` and `british`, it applies Lady Day only before 1752.
 */
export function readOldRecord(cell: Cell, context: DateContext, namedCalendar: Calendar): Moment {
  const readWithYearStart = (ladyDay: boolean): Moment => readOldStyle(cell, { ...context, calendar: JULIAN, ladyDay });
  if (!context.ladyDay || namedCalendar !== BRITISH) return readWithYearStart(context.ladyDay ?? false);

  function isReadAsOnOrAfter(firstDay: number, ladyDay: boolean): boolean {
    const moment = attempt(() => readWithYearStart(ladyDay));
    return !(moment instanceof Refusal) && moment.day >= firstDay;
  }

  // The date is tried with both starts of the year, because a 29 February may exist with only one of them.
  const isWrittenFrom1752 =
    isReadAsOnOrAfter(toDayNumber(JULIAN, FIRST_YEAR_FROM_JANUARY, 1, 1), false) ||
    isReadAsOnOrAfter(toDayNumber(JULIAN, FIRST_YEAR_FROM_JANUARY, 3, 25), true);
  return readWithYearStart(!isWrittenFrom1752);
}
