// The two long lists that the user can search: all formats, and all time zones.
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
import { CONTROL_LABELS } from './option-choices';
import { showDay } from './show-dates';
import { capitalize } from './wording';

export interface SearchMatch {
  /** The word that a formula takes. */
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

function containsEveryWord(text: string, query: string): boolean {
  const searchable = toSearchWords(text).join(' ');
  return toSearchWords(query).every((word) => searchable.includes(word));
}

/** The day on which every format is shown. Its year, its month, its day and its day of the year all look different. */
const EXAMPLE_DAY = gregorianDayNumber(2024, 2, 29);
const EXAMPLE_DECIMALS = 3;

function writeExample(format: Format): string | undefined {
  const value = attempt(() => format.write({ day: EXAMPLE_DAY, ms: 0 }, GREGORIAN));
  if (value instanceof Refusal) return undefined;
  const shown = typeof value === 'number' ? Number(value.toFixed(EXAMPLE_DECIMALS)) : value;
  return `${showDay(EXAMPLE_DAY)} is ${shown}`;
}

function toFormatMatch(format: Format): SearchMatch {
  const word = preferredWord(format);
  const isNameTheWord = format.name.toLowerCase() === word.toLowerCase();
  const title = isNameTheWord ? format.name : `${format.name} (${word})`;
  return { value: word, title, details: [writeExample(format) ?? capitalize(format.description)] };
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
 * Lists the formats that match a query, with the common ones first. A query that is itself a format, such as
 * `YY-DDD` or `days since 1850-01-01`, comes before them.
 */
export function searchFormats(query: string, includesOrdinaryDates: boolean): SearchMatch[] {
  const typedFormat = findFormat(query);
  const commonFormats = listCommonFormats();
  const toMatches = (formats: readonly Format[]): SearchMatch[] =>
    formats.filter((format) => format.word !== typedFormat?.word && matchesFormat(format, query)).map(toFormatMatch);
  const showsOrdinaryDates = includesOrdinaryDates && containsEveryWord(ORDINARY_DATES_MATCH.title, query);
  return [
    ...(typedFormat ? [toFormatMatch(typedFormat)] : []),
    ...toMatches(commonFormats),
    ...(showsOrdinaryDates ? [ORDINARY_DATES_MATCH] : []),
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
  const matches = allZones.filter(({ title, details }) => containsEveryWord([title, ...details].join(' '), query));

  const typed = query.trim();
  const isListed = matches.some(({ value }) => value.toLowerCase() === typed.toLowerCase());
  return !isListed && isZone(typed, host) ? [{ value: typed, title: typed, details: [] }, ...matches] : matches;
}
