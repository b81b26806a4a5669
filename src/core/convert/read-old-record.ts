// Reads a value of the format `old style`: a date that is written in the Julian calendar.
// In old English records the year started on Lady Day, 25 March. In Britain it has started on 1 January since 1752.
import { Refusal, attempt } from '../messages/refusal';
import { FIRST_BRITISH_YEAR_FROM_JANUARY } from '../text/lady-day';
import { BRITISH, JULIAN, toDayNumber, type Calendar } from '../time/calendar';
import type { Moment } from '../time/moment';
import type { Cell } from './cells';
import { readOldStyle, type DateContext } from './read-date';

/**
 * Reads a date in the Julian calendar, and returns its Julian day number with no time. `context.ladyDay` is the option
 * `lady day`. `namedCalendar` is the calendar of the options: if it is the British one, Lady Day applies only before
 * 1752.
 */
export function readOldRecord(cell: Cell, context: DateContext, namedCalendar: Calendar): Moment {
  const readWithYearStart = (ladyDay: boolean): Moment => readOldStyle(cell, { ...context, calendar: JULIAN, ladyDay });
  if (!context.ladyDay || namedCalendar !== BRITISH) return readWithYearStart(context.ladyDay);

  /** Whether the date exists with this start of the year, and its written year is then 1752 or later. */
  function isWrittenFrom1752({ ladyDay }: { ladyDay: boolean }): boolean {
    const yearStart = ladyDay ? { month: 3, day: 25 } : { month: 1, day: 1 };
    const firstDay = toDayNumber(JULIAN, FIRST_BRITISH_YEAR_FROM_JANUARY, yearStart.month, yearStart.day);
    const moment = attempt(() => readWithYearStart(ladyDay));
    return !(moment instanceof Refusal) && moment.day >= firstDay;
  }

  // The date is tried with both starts of the year, because a 29 February may exist with only one of them.
  const startsInJanuary = isWrittenFrom1752({ ladyDay: false }) || isWrittenFrom1752({ ladyDay: true });
  return readWithYearStart(!startsInJanuary);
}
