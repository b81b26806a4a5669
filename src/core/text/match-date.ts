// The shapes that a written date can take. Matching says what stands where; date.ts decides what it means.
import { once } from '../once';
import { MONTHS, WEEKDAYS } from '../messages/date-words';
import { takeEra, type Era } from './eras';
import { indexOfName, monthsMeantBy } from './names';
import { isDigitAt } from './number';
import { inEnglish } from './rewrite';
import { matchAfterDate, type WrittenTime } from './time';

export interface DateFields {
  readonly year: string;
  /** The `2` of `1731/2`. */
  readonly dualYear?: string;
  readonly month?: string;
  /** In English, unless it could be two months. */
  readonly monthName?: string;
  readonly day?: string;
  readonly dayFraction?: string;
  readonly dayOfYear?: string;
  /** `first` and `second` are a day and a month, in an order that is still to be settled. */
  readonly firstNumber?: string;
  readonly secondNumber?: string;
  readonly separator?: string;
}

export interface WrittenDate {
  readonly fields: DateFields;
  readonly time: WrittenTime;
  readonly era: Era | undefined;
  readonly calendar: 'julian' | 'gregorian' | undefined;
  /** 0 is Monday. */
  readonly weekday: number | undefined;
}

interface Form {
  readonly pattern: RegExp;
  /** The number of each field's group. */
  readonly groups: Readonly<Record<keyof DateFields, number>>;
}

/** No form has so many groups, so this one is never filled. */
const NO_GROUP = 9;

/** Compiled when it is first tried. Its groups are numbered, because named ones are slow to read. */
function form(source: string): () => Form {
  return once(() => {
    const groups = {
      year: 0,
      dualYear: 0,
      month: 0,
      monthName: 0,
      day: 0,
      dayFraction: 0,
      dayOfYear: 0,
      firstNumber: 0,
      secondNumber: 0,
      separator: 0,
    };
    const [start, ...pieces] = source.split('(?<');
    for (const name of Object.keys(groups) as (keyof DateFields)[]) {
      groups[name] = pieces.findIndex((piece) => piece.startsWith(`${name}>`)) + 1 || NO_GROUP;
    }
    const numbered = [start, ...pieces.map((piece) => piece.slice(piece.indexOf('>') + 1))].join('(');
    return { pattern: new RegExp(`^${numbered.replace('k<separator>', String(groups.separator))}(?!\\d)`), groups };
  });
}

const forms = once(() => {
  const longYear = '(?<year>[+-]?\\d{4,6})';
  const lastYear = '(?<year>-?\\d{1,6})(?:/(?<dualYear>\\d{1,4}))?';
  const monthName = '(?<monthName>[a-z]{3,9})\\.?';
  const day = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
  const decimalDay = `${day}(?<dayFraction>\\.\\d+)?`;
  const gap = '(?<separator>, ?| ?[-/.] ?| )?';
  return {
    yearBesideEra: form(`(?<year>\\d{1,6}),?[-/ ]${monthName}[-/ ](?=[0-2]?\\d\\b|3[01]\\b)${decimalDay}`),
    yearFirst: [
      form(`${longYear}(?<separator>[-/.: ])(?<month>\\d\\d?)\\k<separator>${decimalDay}`),
      form(`${longYear}[-/:](?<dayOfYear>\\d{3})(?<dayFraction>\\.\\d+)?`),
      form('(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)'),
      form('(?<year>\\d{4})(?<dayOfYear>\\d{3})(?=t)'),
      form(`(?<year>[+-]?\\d{3,6}),?[-/. ]?${monthName}[-/ ]?${decimalDay}`),
    ],
    dayFirst: [
      form(`(?:the )?${day}(?: of |\\. |[-/. ])?${monthName}${gap}${lastYear}`),
      form('(?<firstNumber>\\d\\d?)(?<separator>[-/.]) ?(?<secondNumber>\\d\\d?)\\k<separator> ?(?<year>\\d{1,5})'),
    ],
    monthFirst: [form(`${monthName}[-/ ]?(?:the )?${day}(?!\\d)${gap}${lastYear}`)],
  };
});

const CALENDAR_MARK = /,? ?(?:\(|\b)(?:(julian|old style|o\. ?s\b\.?|os\b)|gregorian|new style|n\. ?s\b\.?|ns\b)\)?$/;
const ERA = /(?<![a-z])(?:(b\.? ?c\.?(?: ?e\b\.?)?|^b(?= ?\d))|a\.? ?d\.?|c\.? ?e\.?)(?![a-z])/;
const TIME_BEFORE_YEAR = /^([a-z]{3,9} \d\d?) (\d\d?:\d\d\S*(?: \S+)?) (\d{4})$/;
const TIME_BEFORE_DATE = /^(\d\d?:\d\d[\d:.]*(?: ?[ap]m)?(?: (?:utc?|gmt))?),? (?:on )?(.+)$/;

/** A date has two numbers or more, unless it is one of seven or eight digits. Most other text ends here. */
function hasNumbersOfDate(text: string): boolean {
  let start = 0;
  while (start < text.length && !isDigitAt(text, start)) start++;
  let end = start;
  while (end < text.length && isDigitAt(text, end)) end++;
  for (let next = end; next < text.length; next++) if (isDigitAt(text, next)) return true;
  return end - start === 7 || end - start === 8;
}

/** Matches tidied text that is a date, with or without a time. Nothing is checked against a calendar yet. */
export function matchDate(tidied: string): WrittenDate | undefined {
  if (!hasNumbersOfDate(tidied)) return undefined;
  const written = matchAnyLanguage(tidied);
  const taken = written ? undefined : takeEra(tidied);
  return taken ? matchAnyLanguage(taken.rest, taken.era) : written;
}

function matchAnyLanguage(tidied: string, takenEra?: Era): WrittenDate | undefined {
  const asWritten = matchEnglish(tidied, takenEra);
  if (asWritten) return asWritten;
  for (const english of inEnglish(tidied)) {
    const written = english === tidied ? undefined : matchEnglish(english, takenEra);
    // `25 mai 14:15:00` has no year, and is not 15:00 in 2014.
    if (written && (written.time.fields.length === 3 || !/ \d\d?:\d\d:\d\d/.test(english))) return written;
  }
  return undefined;
}

// Each pattern stands behind a test of a character or two, so that it is not compiled or run where it cannot match.
function matchEnglish(whole: string, takenEra: Era | undefined): WrittenDate | undefined {
  const mark = 'nes.)'.includes(whole[whole.length - 1]) ? CALENDAR_MARK.exec(whole) : null;
  let text = mark ? whole.slice(0, mark.index) : whole;
  if (text[1] === ':' || text[2] === ':') text = text.replace(TIME_BEFORE_DATE, '$2 $1');

  const space = isDigitAt(text, 0) ? -1 : text.indexOf(' ');
  const weekday = space < 0 ? -1 : indexOfName(WEEKDAYS, wordBefore(text, space));
  if (weekday >= 0) text = text.slice(space + 1);
  if (text[text.length - 5] === ' ' && text.includes(':')) text = text.replace(TIME_BEFORE_YEAR, '$1 $3 $2');

  const ownEra = text.includes('c') || text.includes('d') || text[0] === 'b' ? ERA.exec(text) : null;
  if (ownEra && takenEra) return undefined;
  const era = ownEra ? (ownEra[1] ? 'bce' : 'ce') : takenEra;
  const yearComesFirst = ownEra !== null && /^\d* ?$/.test(text.slice(0, ownEra.index));
  if (ownEra) text = text.replace(ERA, ' ').replace(/ +/g, ' ').replace(' ,', ',').trim();

  for (const candidate of yearComesFirst ? [forms().yearBesideEra, ...formsFor(text)] : formsFor(text)) {
    const { pattern, groups } = candidate();
    const match = pattern.exec(text);
    if (!match) continue;
    const fields = fieldsOf(match, groups);
    if (fields.monthName && !namesMonth(fields.monthName)) continue;
    // `1.2.3` is a version, unless an era follows.
    if (fields.firstNumber && fields.year.length === 1 && (!era || yearComesFirst)) continue;
    // In `mar 15/03/2016` it is Tuesday, and 03/2016 is no dual year.
    if (fields.monthName === 'mar' && fields.dualYear && fields.year.length < 3 && !era && !isDigitAt(text, 0))
      continue;
    const time = matchAfterDate(text.slice(match[0].length));
    if (!time || (fields.dayFraction && time.fields.length > 0)) continue;
    return {
      fields,
      time,
      era,
      calendar: mark ? (mark[1] ? 'julian' : 'gregorian') : undefined,
      weekday: weekday >= 0 ? weekday : undefined,
    };
  }
  return undefined;
}

/** The text up to a space, less its dot and its comma. */
function wordBefore(text: string, space: number): string {
  const end = text[space - 1] === ',' ? space - 1 : space;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

function formsFor(text: string): readonly (() => Form)[] {
  const { yearFirst, dayFirst, monthFirst } = forms();
  if (text[0] >= 'a') return text.startsWith('the ') ? dayFirst : monthFirst;
  return isDigitAt(text, 0) && !(isDigitAt(text, 1) && isDigitAt(text, 2)) ? dayFirst : yearFirst;
}

function fieldsOf(match: RegExpExecArray, groups: Form['groups']): DateFields {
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

/** A name that could be two months is matched, so that its refusal can name both. */
function namesMonth(word: string): boolean {
  return indexOfName(MONTHS, word) >= 0 || monthsMeantBy(word).length > 1;
}
