// The question "Which calendar were these written in?" for ordinary dates that are old enough to be in the Julian
// calendar.
// A reading is a format with its options (`words`) and columns, and a draft is one that the user is editing. Its
// direction is `join` if the dates become Gregorian dates, and `toJulian` if they become codes or counts. A column's
// context holds its finding (what the detection found in it) and its scope (the table and the rows to convert). A `day`
// is a Julian day number: 29 Feb 2024 is 2460370.
import { REFORM_DAY, gregorianDayNumber } from '../../core';
import { isWithin, type Reading, type RowDate } from '../../table';
import { addDifferences } from './alike-answers';
import { showRowCells, type Answer } from './answers';
import { getDateSummary } from './column';
import type { ColumnContext } from './column-context';
import { describeCalendar } from './describe-reading';
import { readsOldStyleDates, readsOrdinaryDates, toDraft, usesJulianCalendar, withOptions, type Draft } from './draft';
import { withCalendar } from './draft-calendar';
import { RUSSIAN_CALENDAR } from './option-choices';
import { findDraftDate, toUsableReading } from './row-dates';
import { showDate } from './show-dates';

const FIRST_GREGORIAN_DAY_IN_BRITAIN = gregorianDayNumber(1752, 9, 14);
const FIRST_GREGORIAN_DAY_IN_RUSSIA = gregorianDayNumber(1918, 2, 14);
/** Turkey was the last country to give up the Julian calendar, by the end of 1926. */
const FIRST_GREGORIAN_DAY_EVERYWHERE = gregorianDayNumber(1927, 1, 1);

export interface CalendarQuestionModel {
  /** What one row holds, such as `25.10.1917`. Each answer is its date in today's calendar. */
  readonly value: string;
  readonly answers: readonly Answer[];
}

/**
 * Returns the earliest and the latest date, to within the gap between the calendars. Without dates, both are Infinity.
 */
function findDayRange(context: ColumnContext, draft: Draft): { firstDay: number; lastDay: number } {
  // Naming the Gregorian calendar lets dates before 1582 be read. The Old Style format needs no calendar for that.
  const calendar = readsOldStyleDates(draft) ? undefined : 'gregorian';
  const readable = withOptions(draft, { calendar, ladyDay: undefined });
  const { firstDay = Infinity, lastDay = Infinity } = getDateSummary(context, toUsableReading(context, readable));
  return { firstDay, lastDay };
}

export function mayBeInJulianCalendar(context: ColumnContext, draft: Draft): boolean {
  return findDayRange(context, draft).firstDay < FIRST_GREGORIAN_DAY_EVERYWHERE;
}

/**
 * Whether the choice "Years start on 25 March" (Lady Day) is shown. Britain gave up such years with the Julian
 * calendar.
 */
export function offersLadyDay(context: ColumnContext, draft: Draft): boolean {
  if (draft.words.ladyDay) return true;
  const readsJulianDates = readsOldStyleDates(draft) || (readsOrdinaryDates(draft) && usesJulianCalendar(draft));
  return readsJulianDates && findDayRange(context, draft).firstDay < FIRST_GREGORIAN_DAY_IN_BRITAIN;
}

/** Whether a date lies before October 1582, when the Gregorian calendar began. Such a date needs its calendar named. */
export function hasDateBeforeReform(context: ColumnContext, draft: Draft): boolean {
  return findDayRange(context, draft).firstDay < REFORM_DAY;
}

/**
 * Lists the option words of the Julian calendars that suit the dates. A country is listed if some date lies before its
 * change of calendar. It comes before "Julian for all dates" if the dates also run past that change.
 */
export function listJulianCalendars(context: ColumnContext, draft: Draft): string[] {
  const { firstDay, lastDay } = findDayRange(context, draft);
  const countries = [
    { calendar: 'british', changeDay: FIRST_GREGORIAN_DAY_IN_BRITAIN },
    { calendar: RUSSIAN_CALENDAR, changeDay: FIRST_GREGORIAN_DAY_IN_RUSSIA },
  ].filter(({ changeDay }) => firstDay < changeDay);
  const changedMeanwhile = countries.filter(({ changeDay }) => changeDay <= lastDay).map(({ calendar }) => calendar);
  const changedLater = countries.filter(({ changeDay }) => changeDay > lastDay).map(({ calendar }) => calendar);
  return [...changedMeanwhile, 'julian calendar', ...changedLater];
}

/**
 * Adapts the answers of a calendar question that the detection asks. It proposes the British ones, which mean nothing
 * for dates that all lie after 1752. Such dates get the answer for Russia in their place.
 */
export function adaptCalendarsToDates(context: ColumnContext, found: readonly Reading[]): readonly Reading[] {
  const gregorian = found.find(({ words }) => words.calendar === 'gregorian');
  const calendars = gregorian ? listJulianCalendars(context, toDraft(gregorian)) : [];
  if (!gregorian || calendars.includes('british') || !calendars.includes(RUSSIAN_CALENDAR)) return found;
  const russian: Reading = {
    ...gregorian,
    direction: 'join',
    words: { ...gregorian.words, calendar: RUSSIAN_CALENDAR },
  };
  const alwaysJulian = found.filter(
    (reading) => reading !== gregorian && reading.words.calendar !== 'british' && !reading.words.ladyDay,
  );
  const isRussiaFirst = calendars[0] === RUSSIAN_CALENDAR;
  return isRussiaFirst ? [russian, ...alwaysJulian, gregorian] : [...alwaysJulian, russian, gregorian];
}

/** Returns the question about the first row on which the calendars differ, or undefined if there is none. */
export function buildCalendarQuestion(context: ColumnContext, draft: Draft): CalendarQuestionModel | undefined {
  const { table, rows } = context.scope;
  const chosenCalendar = draft.words.calendar ?? 'gregorian';
  const julianCalendars = listJulianCalendars(context, draft);
  const findDateIn = (calendar: string, row: number): RowDate | undefined =>
    findDraftDate(context, withCalendar(draft, calendar), row);
  const row = table.sampledRows.find((candidate) => {
    const gregorianDate = isWithin(rows, candidate) ? findDateIn('gregorian', candidate) : undefined;
    return gregorianDate !== undefined && gregorianDate.day !== findDateIn(julianCalendars[0], candidate)?.day;
  });
  if (row === undefined) return undefined;

  // A calendar that was chosen under "More options" is listed too, so that the list shows what is chosen.
  const calendars = new Set([...julianCalendars, 'gregorian', chosenCalendar]);
  const answers = Array.from(calendars, (calendar) => {
    const date = findDateIn(calendar, row);
    return {
      headline: date ? showDate(date) : 'No date',
      description: describeCalendar(calendar),
      isChosen: calendar === chosenCalendar,
      draft: withCalendar(draft, calendar),
    };
  });
  const dateColumns = draft.inputs.map(({ column }) => column);
  return { value: showRowCells(table, dateColumns, row), answers: addDifferences(context, answers) };
}
