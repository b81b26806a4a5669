// The calendar of climate models, in which every year has 365 days. Its dates stand for the Gregorian ones of that name.
import { refuse } from '../messages/refuse';
import { GREGORIAN, checkYear, toCalendarDate, gregorianDayNumber } from './calendar';

/** 1 March, counted from 0 on 1 January. */
const MARCH = 59;

function isLeapDay(dayNumber: number): boolean {
  const { month, day } = toCalendarDate(GREGORIAN, dayNumber);
  return month === 2 && day === 29;
}

/** The days from the start of the year 0 to this day, without leap days. Refuses a leap day. */
export function toNoLeap(dayNumber: number): number {
  if (isLeapDay(dayNumber)) throw refuse().leapDayInNoLeap();
  const { year, month } = toCalendarDate(GREGORIAN, dayNumber);
  return (
    year * 365 +
    (month < 3 ? dayNumber - gregorianDayNumber(year, 1, 1) : MARCH + dayNumber - gregorianDayNumber(year, 3, 1))
  );
}

export function fromNoLeap(days: number): number {
  const year = Math.floor(days / 365);
  checkYear(year);
  const inYear = days - year * 365;
  return inYear < MARCH ? gregorianDayNumber(year, 1, 1) + inYear : gregorianDayNumber(year, 3, 1) + inYear - MARCH;
}

/** Where a zone, a time or rounding has moved a day from `from` to `to`: as many days on, with no leap day between. */
export function moveWithoutLeapDays(from: number, to: number): number {
  return fromNoLeap(toNoLeap(from) + to - from);
}
