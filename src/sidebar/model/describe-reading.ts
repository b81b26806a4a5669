// Describes a reading in everyday words, for someone who knows no format's name.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. Its direction is
// `toDate` (from a code or a count to a date), `toJulian` (the reverse) or `join` (from ordinary dates, in several
// columns or an old calendar, to one Gregorian date). A format's word is its name in a formula, such as `MJD` or
// `YYDDD`.
import { describeFormatForDay, findFormat, preferredWord, type Format } from '../../core';
import { findSourceFormat, columnLetter, getTimeInputs } from '../../table';
import {
  countsFromGivenStart,
  isInParts,
  readsOldStyleDates,
  readsOrdinaryDates,
  usesJulianCalendar,
  type Draft,
  type ReadingOrDraft,
} from './draft';
import { getCodeStart } from './draft-options';
import { findYearColumn, readTypedYear } from './draft-year';
import { holdsNoYear } from './format-years';
import { CONTROL_LABELS, OLD_STYLE_TARGET_NAME, describeOptionWord } from './option-choices';
import { showLongDate } from './show-dates';
import { capitalize } from './wording';

/** A date cell holds a count of days, called its serial number, which shows when the cell has no date format. */
export const SERIAL_NUMBER_FORMAT = 'days since 1899-12-30';

/** Returns a sentence without a full stop, such as "Days counted from 14 March 1987". */
export function describeWorkedOutStart({ unit, date }: NonNullable<Draft['workedOutStart']>): string {
  return `${capitalize(unit)} counted from ${showLongDate(date)}`;
}

/** The name of a count from a chosen start has that start as ISO text, so its description reads better. */
function nameFormat(format: Format): string {
  return countsFromGivenStart(format.word) ? capitalize(format.description) : format.name;
}

function nameFormatByWord(formatWord: string): string {
  const format = findFormat(formatWord);
  return format ? nameFormat(format) : formatWord;
}

/** Returns the format's short name, such as "JD Edwards date", or undefined if the draft has no format yet. */
export function nameSourceFormat(draft: Draft): string | undefined {
  if (draft.workedOutStart) return describeWorkedOutStart(draft.workedOutStart);
  const format = findSourceFormat(draft);
  if (!readsOrdinaryDates(draft)) return format && nameFormat(format);
  return isInParts(draft) ? 'Year, month and day' : CONTROL_LABELS.ordinaryDates;
}

/**
 * Describes a calendar option as the answer to "Which calendar were these written in?". An answer stands alone, so two
 * of them say more than their labels in the menu do.
 */
export function describeCalendar(calendar: string): string {
  if (calendar === 'gregorian') return "Gregorian, which is today's calendar";
  return calendar === 'julian calendar' ? 'Julian (Old Style) for all dates' : describeOptionWord(calendar);
}

/** Whether the format is known by a word such as MJD or JDE, which its users would miss in a description. */
function hasWellKnownWord(format: Format): boolean {
  // A code's own word is its layout, such as CYYDDD, which only repeats the description. Its alias JDE does not.
  if (format.layout) return format.betterKnownWord !== undefined;
  // Letters that start with a capital match, such as `MJD` or `Unix`. `JD-2450000` and `water day` do not.
  return /^[A-Z][A-Za-z]*$/.test(format.word);
}

/**
 * Says how the dates are written, such as "Day 123, then the year's last digit". `day` is the Julian day number of the
 * date whose digits are named. The result is undefined if the draft has no format yet.
 */
function describeFormat(draft: Draft, day: number | undefined): string | undefined {
  const format = findSourceFormat(draft);
  const { calendar } = draft.words;
  if (readsOrdinaryDates(draft) && calendar) return describeCalendar(calendar);
  if (!format || draft.workedOutStart) return nameSourceFormat(draft);
  if (format.word === SERIAL_NUMBER_FORMAT) return 'The number that a spreadsheet keeps in a date cell';
  if (readsOldStyleDates(draft)) return describeCalendar(calendar ?? 'julian calendar');
  const description = capitalize(day === undefined ? format.description : describeFormatForDay(format, day));
  return hasWellKnownWord(format) ? `${description} (${preferredWord(format)})` : description;
}

/**
 * Whether every date is in the typed year. That is not so if the format's year starts on 1 October, as a water year
 * does.
 */
function isAllInTypedYear(draft: Draft): boolean {
  const format = findSourceFormat(draft);
  const startsYearInJanuary = format?.findYearOfDay === undefined;
  return holdsNoYear(format) && startsYearInJanuary && readTypedYear(draft.year) !== undefined;
}

/**
 * Says where a code gets its year, such as "all in 2024" or "year from column A". It is undefined if there is nothing
 * to say.
 */
function describeYearSource(draft: Draft): string | undefined {
  // With a reference date, each day takes the year that puts it near that date.
  if (draft.referenceDate) return 'the days run across New Year';
  const column = findYearColumn(draft);
  if (column === undefined) return isAllInTypedYear(draft) ? `all in ${draft.year}` : undefined;

  // This option is `nearest`, `on or before` or `on or after`. It is set only if the column holds whole dates.
  const { occurrence } = draft.words;
  if (!occurrence) return `year from column ${columnLetter(column)}`;
  const relation = occurrence === 'nearest' ? 'nearest to' : occurrence;
  return `${relation} the date in column ${columnLetter(column)}`;
}

function describeTimeSource(draft: Draft): string | undefined {
  const letters = getTimeInputs(draft).map(({ column }) => columnLetter(column));
  if (letters.length === 0) return undefined;
  return `time from ${letters.length === 1 ? 'column' : 'columns'} ${letters.join(', ')}`;
}

/** Lists what a reading adds to its format, such as "year from column A". */
function listDetails(draft: Draft): string[] {
  const { calendar, order, ladyDay, scale: timeScale, at: codeStart } = draft.words;
  const details: (string | undefined)[] = [];
  if (order) details.push(describeOptionWord(order).toLowerCase());
  // For written dates, whether ordinary or Old Style, `describeFormat` has named the calendar already.
  const isCalendarNamed = readsOrdinaryDates(draft) || readsOldStyleDates(draft);
  if (calendar && !isCalendarNamed) details.push(describeOptionWord(calendar));
  if (ladyDay) details.push('years start on 25 March');
  if (timeScale) details.push(`in ${timeScale}`);
  if (codeStart) details.push(`starting at character ${getCodeStart(draft)}`);
  details.push(describeYearSource(draft), describeTimeSource(draft));
  return details.filter((detail) => detail !== undefined);
}

/**
 * Returns the line under an answer, such as "Day 123 of the year; year from column A".
 * `day` is the Julian day number of the answer's date, if it has one.
 */
export function describeReading(draft: Draft, day: number | undefined): string {
  return [describeFormat(draft, day), ...listDetails(draft)].join('; ');
}

/** Says what a reading does, such as "JD Edwards date → dates" or "Dates in UTC → Modified Julian Date". */
export function describeDirection(reading: ReadingOrDraft, zoneName?: string): string {
  if (reading.direction === 'toDate') return `${nameFormatByWord(reading.format)} → dates`;
  if (reading.direction === 'toJulian' && findFormat(reading.format)?.isOldStyle) return OLD_STYLE_TARGET_NAME;
  if (reading.direction === 'toJulian')
    return `${zoneName ? `Dates in ${zoneName}` : 'Dates'} → ${nameFormatByWord(reading.format)}`;
  if (usesJulianCalendar(reading)) return "Old dates → today's calendar";
  return reading.inputs.length > 1 ? 'Several columns → one date' : 'Text → dates';
}

/** Returns the line under a code that a date could become, such as "JD Edwards date, as in column B". */
export function describeTargetFormat(formatWord: string, sameAsColumn?: number): string {
  const name = findFormat(formatWord)?.isOldStyle ? OLD_STYLE_TARGET_NAME : nameFormatByWord(formatWord);
  return sameAsColumn === undefined ? name : `${name}, as in column ${columnLetter(sameAsColumn)}`;
}
