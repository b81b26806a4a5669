// The two long lists that the user can search: all formats, and all time zones.
// A format's word is its name in a formula, such as `MJD` or `YYDDD`. A query is what the user has typed into the
// search field. A host supplies the time zones.
import {
  GREGORIAN,
  Refusal,
  attempt,
  findFormat,
  foldAccents,
  gregorianDayNumber,
  intlZoneNames,
  listCommonFormats,
  listFormats,
  preferredWord,
  type Format,
  type Host,
} from '../../core';
import { tryParseOptions } from './field-errors';
import { CONTROL_LABELS, OLD_STYLE_TARGET_NAME, RUSSIAN_CALENDAR } from './option-choices';
import { showDay } from './show-dates';
import { capitalize } from './wording';

export interface SearchMatch {
  /** What a formula takes: the format's word, or the zone's name. */
  readonly value: string;
  readonly title: string;
  /** Smaller lines under the title. */
  readonly details: readonly string[];
}

/** Splits text into words without case or accents, so that "sao paulo" finds `America/Sao_Paulo`. */
function toSearchWords(text: string): string[] {
  const words = foldAccents(text.toLowerCase()).split(/[\s_/,]+/);
  return words.filter((word) => word !== '');
}

/**
 * Whether each word of the query is somewhere in the text, even inside a longer word. An empty query matches any text.
 */
function containsEveryWord(text: string, query: string): boolean {
  const searchable = toSearchWords(text).join(' ');
  return toSearchWords(query).every((word) => searchable.includes(word));
}

function isMatchFor({ title, details }: SearchMatch, query: string): boolean {
  return containsEveryWord([title, ...details].join(' '), query);
}

/** The day on which every format is shown. Its year, its month, its day and its day of the year all look different. */
const EXAMPLE_DAY = gregorianDayNumber(2024, 2, 29);
const EXAMPLE_DECIMALS = 3;

/** For example "29 Feb 2024 is 24060". It is undefined for a format that cannot hold that day. */
function writeExample(format: Format): string | undefined {
  const value = attempt(() => format.write({ day: EXAMPLE_DAY, ms: 0 }, GREGORIAN));
  if (value instanceof Refusal) return undefined;
  const shown = typeof value === 'number' ? Number(value.toFixed(EXAMPLE_DECIMALS)) : value;
  return `${showDay(EXAMPLE_DAY)} is ${shown}`;
}

/** Returns a format as an entry of the list, with a title such as "JD Edwards date (JDE)" and an example. */
function toFormatMatch(format: Format): SearchMatch {
  const formatWord = preferredWord(format);
  const isNameTheWord = format.name.toLowerCase() === formatWord.toLowerCase();
  const title = isNameTheWord ? format.name : `${format.name} (${formatWord})`;
  return { value: formatWord, title, details: [writeExample(format) ?? capitalize(format.description)] };
}

/** Stands for ordinary dates in the list of formats. No format has this word. */
export const ORDINARY_DATES_WORD = '(ordinary dates)';

const ORDINARY_DATES_MATCH: SearchMatch = {
  value: ORDINARY_DATES_WORD,
  title: CONTROL_LABELS.ordinaryDates,
  details: ['Dates such as 29 Feb 2024, to turn into codes'],
};

function matchesFormat(format: Format, query: string): boolean {
  const { name, word, aliases = [], otherNames = [], description } = format;
  return containsEveryWord([name, word, ...aliases, ...otherNames, description, writeExample(format)].join(' '), query);
}

/**
 * People search for their country, or for the calendar, when their dates are old. Each `value` is a calendar option.
 */
const CALENDAR_MATCHES: readonly SearchMatch[] = [
  { value: 'julian calendar', title: "Old Julian calendar → today's calendar", details: ['Old Style for all dates'] },
  {
    value: 'british',
    title: "Old British dates → today's calendar",
    details: ['Britain, England and America: Julian until September 1752'],
  },
  {
    value: RUSSIAN_CALENDAR,
    title: "Old Russian dates → today's calendar",
    details: ['Russia: Julian until February 1918'],
  },
];

/** Returns the calendar option if the picked entry of the list is a calendar, and undefined if it is a format. */
export function findPickedCalendar(pickedValue: string): string | undefined {
  return CALENDAR_MATCHES.find(({ value }) => value === pickedValue)?.value;
}

/** What is chosen: how the values are written, what a column of dates becomes, or what a formula makes of a date. */
export type FormatList = 'source' | 'target' | 'formulaTarget';

/**
 * Lists the formats that match a query: the common ones, then "Ordinary dates" in a list of sources, then the rest. A
 * query that is itself a format, such as `YY-DDD` or `days since 1850-01-01`, comes before them all. Old calendars are
 * listed only when they are searched for, and never for a formula.
 */
export function searchFormats(query: string, list: FormatList): SearchMatch[] {
  const typedFormat = findFormat(query);
  const commonFormats = listCommonFormats();
  const toMatch = (format: Format): SearchMatch =>
    format.isOldStyle && list !== 'source'
      ? { ...toFormatMatch(format), title: OLD_STYLE_TARGET_NAME }
      : toFormatMatch(format);
  const toMatches = (formats: readonly Format[]): SearchMatch[] =>
    formats.filter((format) => format.word !== typedFormat?.word && matchesFormat(format, query)).map(toMatch);
  const showsOrdinaryDates = list === 'source' && containsEveryWord(ORDINARY_DATES_MATCH.title, query);
  const calendars = query.trim() === '' || list === 'formulaTarget' ? [] : CALENDAR_MATCHES;
  return [
    ...(typedFormat ? [toMatch(typedFormat)] : []),
    ...toMatches(commonFormats),
    ...(showsOrdinaryDates ? [ORDINARY_DATES_MATCH] : []),
    ...calendars.filter((calendar) => isMatchFor(calendar, query)),
    ...toMatches(listFormats().filter((format) => !commonFormats.includes(format))),
  ];
}

function isZone(name: string, host: Host): boolean {
  return tryParseOptions([name], host).zone !== undefined;
}

/**
 * Lists the time zones that match a query, with the spreadsheet's own zone and UTC first.
 * A query that is itself a zone which the browser does not list, such as `UTC-5`, comes before them.
 */
export function searchZones(query: string, spreadsheetZone: string, host: Host): SearchMatch[] {
  const firstZones: SearchMatch[] = [{ value: 'UTC', title: 'UTC', details: ['Universal Time, or GMT'] }];
  if (spreadsheetZone !== 'UTC' && isZone(spreadsheetZone, host)) {
    firstZones.unshift({ value: spreadsheetZone, title: spreadsheetZone, details: ["This spreadsheet's time zone"] });
  }
  const otherNames = intlZoneNames().filter((name) => !firstZones.some(({ value }) => value === name));
  const allZones = [...firstZones, ...otherNames.map((name) => ({ value: name, title: name, details: [] }))];
  const matches = allZones.filter((zone) => isMatchFor(zone, query));

  const typed = query.trim();
  const isListed = matches.some(({ value }) => value.toLowerCase() === typed.toLowerCase());
  return !isListed && isZone(typed, host) ? [{ value: typed, title: typed, details: [] }, ...matches] : matches;
}
