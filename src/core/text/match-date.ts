// Finds the parts of a written date in normalized text: its weekday, day, month, year, era, time and calendar.
// Nothing is checked against a calendar here. resolve-date.ts does that, and turns the parts into a day and a time.
// Many patterns are tried only after a quick test of a character or two, because this runs for every cell of a column.
// Normalized text is trimmed and in lower case, with single spaces. A "form" is one pattern for a day, a month and a
// year, such as that of `25 may 2016`. It gives its `fields` as text. In `25/05/2016`, the day and the month are called
// `firstNumber` and `secondNumber`. In `11 feb 1731/2`, the `dualYear` is the 2.
import { MONTHS, WEEKDAYS } from '../messages/date-words';
import { once } from '../once';
import { selectForms, type DateFields, type FormMatch } from './date-forms';
import { extractEra, type Era } from './eras';
import { findEnglishName, findPossibleMonths } from './names';
import { isDigitAt } from './number';
import { matchTimeAfterDate, type WrittenTime } from './time';
import { translateToEnglish } from './translate';

export interface WrittenDate {
  readonly fields: DateFields;
  readonly time: WrittenTime;
  readonly era: Era | undefined;
  /** The calendar that the text itself names, as in `25 October 1917 O.S.` */
  readonly calendar: 'julian' | 'gregorian' | undefined;
  /** The weekday that the text names, where 0 is Monday. */
  readonly weekday: number | undefined;
}

/**
 * Matches `(julian)`, `old style`, `o.s.`, `gregorian` or `n.s.` at the end.
 * Its group is filled for the Julian calendar.
 */
const CALENDAR_NAME = /,? ?(?:\(|\b)(?:(julian|old style|o\. ?s\b\.?|os\b)|gregorian|new style|n\. ?s\b\.?|ns\b)\)?$/;
const LAST_CHARACTERS_OF_CALENDAR_NAMES = 'nes.)';
/** Matches `bc`, `b.c.e.`, `ad` or `ce`, and the `b` of JPL's `b0044-mar-15`. Its group is filled for BCE. */
const ENGLISH_ERA = /(?<![a-z])(?:(b\.? ?c\.?(?: ?e\b\.?)?|^b(?= ?\d))|a\.? ?d\.?|c\.? ?e\.?)(?![a-z])/;
const TIME_WITH_SECONDS = / \d\d?:\d\d:\d\d/;

/** Matches `2:30 p.m. est on 25 may 2016` and `9 am, may 25, 2016`. Its groups are the time and the date. */
const getTimeBeforeDatePattern = once(() => {
  const amOrPm = ' ?[ap]\\.?m\\b\\.?';
  const time = `\\d\\d?(?::\\d\\d[\\d:.]*(?:${amOrPm})?|${amOrPm})`;
  const zone = ' (?:utc?|gmt|[cew]et|[a-z]{1,2}[sd]t|[+-]\\d\\d:\\d\\d)';
  return new RegExp(`^(${time}(?:${zone})?),? (?:on )?(.+)$`);
});

/**
 * Matches `may 25 14:30:00 utc 2016` and `25 may 14:30:00 2016 +0200`.
 * Its groups are the day with the month, the time with up to two words, the year, and any text after the year.
 */
const getTimeBeforeYearPattern = once(() => {
  const dayAndMonth = '[a-z]{3,9}\\.? \\d\\d?|\\d\\d? [a-z]{3,9}\\.?';
  const time = '\\d\\d?:\\d\\d\\S*(?: \\S+){0,2}?';
  return new RegExp(`^(${dayAndMonth}),? (${time}) (\\d{4})( \\D.*)?$`);
});

/** A quick test that rules out most other text. A date has at least two numbers, or one of seven or eight digits. */
function hasEnoughDigitsForDate(text: string): boolean {
  let start = 0;
  while (start < text.length && !isDigitAt(text, start)) start++;
  let end = start;
  while (isDigitAt(text, end)) end++;
  for (let index = end; index < text.length; index++) {
    if (isDigitAt(text, index)) return true;
  }
  const digitCount = end - start;
  return digitCount === 7 || digitCount === 8;
}

/**
 * Takes out the name of a calendar, such as `o.s.` or `(gregorian)`, from the end of a text. `rest` is what remains.
 */
function extractCalendarName(text: string): { calendar: WrittenDate['calendar']; rest: string } {
  const mayEndInName = LAST_CHARACTERS_OF_CALENDAR_NAMES.includes(text[text.length - 1]);
  const match = mayEndInName ? CALENDAR_NAME.exec(text) : null;
  if (!match) return { calendar: undefined, rest: text };
  return { calendar: match[1] ? 'julian' : 'gregorian', rest: text.slice(0, match.index) };
}

/** Turns `14:30 25 may 2016` into `25 may 2016 14:30`. Other text is returned unchanged. */
function moveLeadingTimeToEnd(text: string): string {
  const mayStartWithTime = /^\d\d?(?::| ?[ap]\.?m)/.test(text);
  return mayStartWithTime ? text.replace(getTimeBeforeDatePattern(), '$2 $1') : text;
}

/** Turns `may 25 14:30:00 2016` into `may 25 2016 14:30:00`. Other text is returned unchanged. */
function moveYearBeforeTime(text: string): string {
  const hasFourDigitsAfterTime = /:.* \d{4}/.test(text);
  return hasFourDigitsAfterTime ? text.replace(getTimeBeforeYearPattern(), '$1 $3 $2$4') : text;
}

/** Takes out a first word such as `wed.,` if it is an English weekday. Monday is 0. */
function extractWeekday(text: string): { weekday: number | undefined; rest: string } {
  const spaceIndex = isDigitAt(text, 0) ? -1 : text.indexOf(' ');
  if (spaceIndex < 0) return { weekday: undefined, rest: text };
  let wordEnd = spaceIndex;
  if (text[wordEnd - 1] === ',') wordEnd--;
  if (text[wordEnd - 1] === '.') wordEnd--;
  const weekday = findEnglishName(WEEKDAYS, text.slice(0, wordEnd));
  return weekday < 0 ? { weekday: undefined, rest: text } : { weekday, rest: text.slice(spaceIndex + 1) };
}

/**
 * Takes out BC, BCE, AD or CE. If the era is next to the first number, as in `44 bc mar 15`, that number is the year.
 */
function extractEnglishEra(text: string): { era: Era | undefined; startsWithYear: boolean; rest: string } {
  const mayHaveEra = text.includes('c') || text.includes('d') || text[0] === 'b';
  const match = mayHaveEra ? ENGLISH_ERA.exec(text) : null;
  if (!match) return { era: undefined, startsWithYear: false, rest: text };
  return {
    era: match[1] ? 'bce' : 'ce',
    startsWithYear: /^\d* ?$/.test(text.slice(0, match.index)),
    rest: text.replace(ENGLISH_ERA, ' ').replace(/ +/g, ' ').replace(' ,', ',').trim(),
  };
}

/**
 * Tells whether the word in the month's place is not an English month. A month of another language is unknown here, and
 * is matched after translation. But a word that could be two months, as `jui` can, is let through, so that its refusal
 * can name both.
 */
function hasUnknownMonthName({ monthName }: DateFields): boolean {
  if (monthName === undefined || findEnglishName(MONTHS, monthName) >= 0) return false;
  return findPossibleMonths(monthName).length < 2;
}

/** `1.2.3` is a version number, unless an era follows it. */
function isVersionNumber({ firstNumber, year }: DateFields, isFollowedByEra: boolean): boolean {
  return firstNumber !== undefined && year.length === 1 && !isFollowedByEra;
}

/** In `mar 15/03/2016`, `mar` is Tuesday in French or Spanish. It is not March with the dual year 03/2016. */
function isTuesdayMistakenForMarch({ monthName, year, dualYear }: DateFields, text: string): boolean {
  return monthName === 'mar' && !isDigitAt(text, 0) && dualYear !== undefined && year.length < 3;
}

/**
 * `jul 19 08:10:15`, as log files write it, has no year. It is not 10:15 on 19 July 2008. `rest` is the text after the
 * supposed year, here `:10:15`, and `time` is what was read from it.
 */
function isHourMistakenForYear({ fields, rest }: FormMatch, time: WrittenTime, text: string): boolean {
  return fields.year.length <= 2 && rest[0] === ':' && time.fields.length < 3 && TIME_WITH_SECONDS.test(text);
}

/**
 * Matches a date in English or in numbers, with the first form that fits. Returns undefined if none does. `foreignEra`
 * is an era in another language that was taken out of the text before.
 */
function matchEnglishDate(wholeText: string, foreignEra: Era | undefined): WrittenDate | undefined {
  // The order matters. The calendar must be last in the text, and the weekday first once the time has been moved.
  const { calendar, rest: withoutCalendar } = extractCalendarName(wholeText);
  const { weekday, rest: withoutWeekday } = extractWeekday(moveLeadingTimeToEnd(withoutCalendar));
  const { era: englishEra, startsWithYear, rest: text } = extractEnglishEra(moveYearBeforeTime(withoutWeekday));
  // A date cannot have two eras.
  if (englishEra && foreignEra) return undefined;
  const era = englishEra ?? foreignEra;
  const isFollowedByEra = era !== undefined && !startsWithYear;

  // A form can fit by accident. Each test below rejects one such accident, so that a later form can be tried.
  // The order of the forms matters, but the order of the tests does not.
  for (const matchForm of selectForms(text, startsWithYear)) {
    const match = matchForm(text);
    if (!match) continue;
    const { fields } = match;
    if (hasUnknownMonthName(fields)) continue;
    if (isVersionNumber(fields, isFollowedByEra)) continue;
    // With an era, a year of one or two digits is believable, so `mar` stays March.
    if (!era && isTuesdayMistakenForMarch(fields, text)) continue;
    const time = matchTimeAfterDate(match.rest);
    // The text after the date is not a time. If there is no such text, `time` is present but has no fields.
    if (!time) continue;
    if (isHourMistakenForYear(match, time, text)) continue;
    // The fraction in `2016 05 25.75` is a time already.
    const hasTwoTimes = fields.dayFraction !== undefined && time.fields.length > 0;
    if (!hasTwoTimes) return { fields, time, era, calendar, weekday };
  }
  return undefined;
}

/** Matches the text as it is written, and if that fails, each of its translations into English. */
function matchDateInAnyLanguage(text: string, foreignEra?: Era): WrittenDate | undefined {
  const asWritten = matchEnglishDate(text, foreignEra);
  if (asWritten) return asWritten;
  for (const translation of translateToEnglish(text)) {
    const translated = translation === text ? undefined : matchEnglishDate(translation, foreignEra);
    if (translated) return translated;
  }
  return undefined;
}

/** Returns the parts of a normalized text that is a date, with or without a time. Returns undefined for other text. */
export function matchDate(text: string): WrittenDate | undefined {
  if (!hasEnoughDigitsForDate(text)) return undefined;
  const written = matchDateInAnyLanguage(text);
  if (written) return written;
  // An era such as `v. chr.` is rare and slow to find, so it is tried last.
  const withForeignEra = extractEra(text);
  return withForeignEra ? matchDateInAnyLanguage(withForeignEra.rest, withForeignEra.era) : undefined;
}
