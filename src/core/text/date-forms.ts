// The forms in which the day, the month and the year of an English or numeric date can be written, as regular
// expressions. A form only finds the fields, and resolve-date.ts decides what they mean. The text must be normalized:
// trimmed and in lower case, with single spaces and ordinary hyphens.
import { once } from '../once';
import { isDigitAt } from './number';

/** The parts of a date exactly as they are written. Which of them are present depends on the form. */
export interface DateFields {
  /** It includes its sign, if it has one. */
  readonly year: string;
  /** The `2` of `1731/2`. Old records give two years for a date before 25 March, when their year began. */
  readonly dualYear?: string;
  readonly month?: string;
  /** The name is in English, unless it is an abbreviation that could mean two months. */
  readonly monthName?: string;
  readonly day?: string;
  /** The `.75` of `2016 05 25.75`. */
  readonly dayFraction?: string;
  readonly dayOfYear?: string;
  /** In `03/04/2016` these two are the day and the month, in an order that is not known yet. */
  readonly firstNumber?: string;
  readonly secondNumber?: string;
  /** The characters between the numbers, or before a year that comes last. */
  readonly separator?: string;
}

export interface FormMatch {
  readonly fields: DateFields;
  /** The text after the date, which may hold a time. */
  readonly rest: string;
}

/** Matches one form at the start of a text. */
export type DateForm = (text: string) => FormMatch | undefined;

/** Matches the start of a named group, such as `(?<year>`. */
const NAMED_GROUP_START = /\(\?<(\w+)>/g;
/** No form has this many groups, so a field with this group number is always undefined. */
const ABSENT_GROUP = 9;

/**
 * Compiles a pattern whose groups are named after the fields of `DateFields`, such as `(?<year>\d{4})(?<month>\d\d)`.
 * The form matches at the start of a text, and only if no further digit follows. The pattern must have no unnamed
 * capturing group: the names are replaced by numbers, because reading named groups is slow for a million cells.
 */
function compileForm(source: string): DateForm {
  const fieldNames: string[] = [];
  const numberedSource = source.replace(NAMED_GROUP_START, (_match, name: string) => {
    fieldNames.push(name);
    return '(';
  });
  const findGroup = (field: keyof DateFields): number => fieldNames.indexOf(field) + 1 || ABSENT_GROUP;
  const groups: Record<keyof DateFields, number> = {
    year: findGroup('year'),
    dualYear: findGroup('dualYear'),
    month: findGroup('month'),
    monthName: findGroup('monthName'),
    day: findGroup('day'),
    dayFraction: findGroup('dayFraction'),
    dayOfYear: findGroup('dayOfYear'),
    firstNumber: findGroup('firstNumber'),
    secondNumber: findGroup('secondNumber'),
    separator: findGroup('separator'),
  };
  // The back reference `\k<separator>` becomes a numbered one, such as `\2`.
  const pattern = new RegExp(`^${numberedSource.replace('k<separator>', String(groups.separator))}(?!\\d)`);
  return (text) => {
    const match = pattern.exec(text);
    return match ? { fields: readFields(match, groups), rest: text.slice(match[0].length) } : undefined;
  };
}

/** `groups` gives the number of each field's group in the match. A field that the form lacks is undefined. */
function readFields(match: RegExpExecArray, groups: Record<keyof DateFields, number>): DateFields {
  return {
    year: match[groups.year],
    dualYear: match[groups.dualYear],
    month: match[groups.month],
    monthName: match[groups.monthName],
    day: match[groups.day],
    dayFraction: match[groups.dayFraction],
    dayOfYear: match[groups.dayOfYear],
    firstNumber: match[groups.firstNumber],
    secondNumber: match[groups.secondNumber],
    separator: match[groups.separator],
  };
}

/** Creates a form that is compiled when it is first tried, so that a formula pays only for the forms that it needs. */
function defineForm(source: string): DateForm {
  const getCompiledForm = once(() => compileForm(source));
  return (text) => getCompiledForm()(text);
}

/** The forms, by the field that comes first. In each list, the first form that fits a text is used. */
const getForms = once(() => {
  const leadingYear = '(?<year>[+-]?\\d{4,6})';
  const apostropheBeforeTwoDigits = "(?:['‘’](?=\\d\\d(?!\\d)))?";
  const trailingYear = `${apostropheBeforeTwoDigits}(?<year>-?\\d{1,6})(?:/(?<dualYear>\\d{1,4}))?`;
  const monthName = '(?<monthName>[a-z]{3,9})\\.?';
  const day = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
  const dayWithFraction = `${day}(?<dayFraction>\\.\\d+)?`;
  // A hyphen that has a space before it and none after it is not a separator. It is the minus sign of the year.
  const separatorBeforeYear = '(?<separator>, ?| ?[/.] ?|- ?| - | )?';
  const firstNumber = '(?<firstNumber>\\d\\d?)';
  const secondNumber = '(?<secondNumber>\\d\\d?)';
  const numberUpTo31Follows = '(?=[0-2]?\\d\\b|3[01]\\b)';
  return {
    // 44-mar-15, which is read only if an era stood next to the 44
    shortYearFirst: defineForm(`(?<year>\\d{1,6}),?[-/ ]${monthName}[-/ ]${numberUpTo31Follows}${dayWithFraction}`),
    yearFirst: [
      // 2016-05-25 and 2016 05 25.75
      defineForm(`${leadingYear}(?<separator>[-/.: ])(?<month>\\d\\d?)\\k<separator>${dayWithFraction}`),
      // 2016-146
      defineForm(`${leadingYear}[-/:](?<dayOfYear>\\d{3})(?<dayFraction>\\.\\d+)?`),
      // 20160525
      defineForm('(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)'),
      // 2016146, if the `t` of a time follows
      defineForm('(?<year>\\d{4})(?<dayOfYear>\\d{3})(?=t)'),
      // 2016-may-25
      defineForm(`(?<year>[+-]?\\d{3,6}),?[-/. ]?${monthName}[-/ ]?${dayWithFraction}`),
    ],
    dayFirst: [
      // 1.jan.-4712, where the second dot is a separator like the first, and does not end an abbreviation as in
      // 25-dec.-16
      defineForm(`${day}\\.${monthName}(?<separator>\\.)(?<year>-\\d{4,6})`),
      // 25 may 2016, 25-may-16, 25 may '16 and the 25th of may, 2016
      defineForm(`(?:the )?${day}(?: of |\\. |[-/. ])?${monthName}${separatorBeforeYear}${trailingYear}`),
      // 25/05/2016, and also 05/25/2016
      defineForm(
        `${firstNumber}(?<separator>[-/.]) ?${secondNumber}\\k<separator> ?${apostropheBeforeTwoDigits}(?<year>-?\\d{1,5})`,
      ),
      // 25 05 2016, where the year must have four digits, because 12 30 45 could be a time or an angle
      defineForm(`${firstNumber}(?<separator> )${secondNumber} (?<year>-?\\d{4})`),
    ],
    monthFirst: [
      // may 25th, 2016
      defineForm(`${monthName}[-/ ]?(?:the )?${day}(?!\\d)${separatorBeforeYear}${trailingYear}`),
    ],
  };
});

/**
 * Chooses, by the first characters of a text, the few forms that could match it. A letter starts a month or `the 25th`,
 * one or two digits start a day, and a sign or three digits start a year.
 */
function selectFormsByStart(text: string): readonly DateForm[] {
  const { yearFirst, dayFirst, monthFirst } = getForms();
  const startsWithLetter = text[0] >= 'a';
  if (startsWithLetter) return text.startsWith('the ') ? dayFirst : monthFirst;
  const startsWithThreeDigits = isDigitAt(text, 0) && isDigitAt(text, 1) && isDigitAt(text, 2);
  return isDigitAt(text, 0) && !startsWithThreeDigits ? dayFirst : yearFirst;
}

/**
 * Returns the forms to try on a text, in order. `startsWithYear` says that an era, since removed, showed the first
 * number to be the year, as in `44 bc mar 15`.
 */
export function selectForms(text: string, startsWithYear: boolean): readonly DateForm[] {
  const forms = selectFormsByStart(text);
  return startsWithYear ? [getForms().shortYearFirst, ...forms] : forms;
}
