// Works out a draft from what the user types under "What should 29 Feb 2024 become?", or as a correction of that
// result.
// A draft is the format, the options and the columns that the user is choosing for one date column. Here the column
// holds ordinary dates, and the draft's format is the one that they become. A `day` is a Julian day number.
import { GREGORIAN, JULIAN, Refusal, isWrittenDate } from '../../core';
import { findFormatsForValue, readKnownDate } from '../../table';
import type { AnswerError } from './answers';
import { listJulianCalendars } from './calendar-question';
import type { ColumnContext } from './column-context';
import { OLD_STYLE_FORMAT, type Draft } from './draft';
import { withCalendar } from './draft-calendar';
import { normalizeTypedText } from './field-errors';
import { findDraftDate, toUsableReading } from './row-dates';
import { showDay } from './show-dates';
import { showInputCells, withTargetFormat } from './value-question';

export interface TypedValue {
  readonly row: number;
  readonly text: string;
}

/** Says what to do about a typed value that no format gives. A lot number such as L25356A has letters of its own. */
function adviseOnValue(text: string): string {
  const isCodeWithLetters = /\d{3}/.test(text) && /[a-z]/i.test(text) && !isWrittenDate(normalizeTypedText(text));
  if (!isCodeWithLetters) return 'Check the value, or choose a format.';
  return 'Fixed letters cannot be added here. Type only the digits, and join the letters afterwards with &, as in ="L"&C2.';
}

/** Whether a draft's date for a row, written in a calendar, has the day, the month and the year that were typed. */
function givesTypedDate(
  context: ColumnContext,
  draft: Draft,
  { row, text }: TypedValue,
  calendar = GREGORIAN,
): boolean {
  const typedDate = readKnownDate(text, context.scope.table.window.locale);
  const date = findDraftDate(context, draft, row);
  if (typedDate instanceof Refusal || !date) return false;
  return showDay(date.day, calendar) === showDay(typedDate.day);
}

/**
 * Returns the draft for typed values that are the same days in another calendar. For 25 Oct 1917, the value 7 Nov 1917
 * means that the column is Julian and becomes Gregorian, and 12 Oct 1917 means the reverse.
 */
function findCalendarChange(context: ColumnContext, draft: Draft, values: readonly TypedValue[]): Draft | undefined {
  const withoutTarget = { ...draft, isTargetChosen: false };
  const fromJulian = listJulianCalendars(context, draft)
    .map((calendar) => withCalendar(withoutTarget, calendar))
    .find((julian) => values.every((value) => givesTypedDate(context, julian, value)));
  if (fromJulian) return fromJulian;
  const gregorian = withCalendar(draft, undefined);
  const wantsJulian = values.every((value) => givesTypedDate(context, gregorian, value, JULIAN));
  return wantsJulian ? withTargetFormat(gregorian, OLD_STYLE_FORMAT) : undefined;
}

/** Returns the draft in the best format or calendar that gives each typed value for its row, or why there is none. */
export function applyTypedValues(
  context: ColumnContext,
  draft: Draft,
  values: readonly TypedValue[],
): Draft | AnswerError {
  const { scope } = context;
  const reading = toUsableReading(context, draft);
  // Each of these lists has the best format first. There is at least one typed value.
  const formatsByValue = values.map(({ row, text }) =>
    findFormatsForValue(scope, reading, row, text).map((answer) => answer.reading.format),
  );
  const bestFormat = formatsByValue[0].find((format) => formatsByValue.every((formats) => formats.includes(format)));
  if (bestFormat) return withTargetFormat(draft, bestFormat);
  const inOtherCalendar = findCalendarChange(context, draft, values);
  if (inOtherCalendar) return inOtherCalendar;

  const wanted = values.map(({ row, text }) => `${showInputCells(context, draft, row)} into ${text.trim()}`);
  if (values.length === 1) return { error: `No format turns ${wanted[0]}. ${adviseOnValue(values[0].text)}` };
  return {
    error: `No single format turns ${wanted.join(' and ')}. Check these values.`,
    conflictsWithEarlierAnswer: true,
  };
}
