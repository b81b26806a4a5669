// Works out what one label means. A label is a column's header, the unit under it, or a comment above the table.
import { findDefinedFormats, type FormatName } from './defined-formats';
import { KNOWN_FORMATS } from './formats';
import { findKnownWords, type Definition, type KnownWord } from './known-words';
import { findModelCalendar, hasUnitOfMeasurement, replaceSymbolsWithWords } from './label-patterns';
import type { Meaning } from './meanings';
import { simplifyText } from './simplify-text';

export interface LabelMeaning {
  /** The meanings of all the words that were recognised. */
  readonly meanings: ReadonlySet<Meaning>;
  readonly firstWordMeanings: ReadonlySet<Meaning>;
  readonly lastWordMeanings: ReadonlySet<Meaning>;
  /** The formats that the label names, the most exact name first. */
  readonly formatNames: readonly FormatName[];
  /** The time scales that the label names: UTC, TDB, TT or TAI. */
  readonly timeScales: readonly string[];
  /** What the column is the date of: "discovery" for DISCOVERY_DATE and DISCOVERY_TIME, and `''` for "Date (UT)". */
  readonly subject: string;
  /** The number of words, where a known phrase such as "day of year" counts as one. */
  readonly wordCount: number;
}

const TIME_SCALES = ['UTC', 'TDB', 'TT', 'TAI'];

/** This matches the end of a text that denies the word after it, such as "not", "isn't" or "rather than in". */
const NEGATION = /\b(?:no|not|n t|non|nor|never|without|rather than|instead of)(?: (?:in|on|a|an|the))* $/;
/** These meanings change the result of a conversion, so they must not be taken from a denial such as "not TT". */
const DENIABLE_MEANINGS: readonly Meaning[] = ['TDB', 'TT', 'TAI', 'HJD', 'BJD', 'oldStyle'];

/** These meanings describe the date itself, so their words are not part of the subject. */
// prettier-ignore
const DATE_MEANINGS: readonly Meaning[] = [
  'date', 'julian', 'time', 'moment', 'zone', 'year', 'shiftedYear', 'month', 'day', 'days', 'dayOfYear', 'dayOfMonth',
  'hour', 'minute', 'second', 'hhmm', 'hhmmss', 'secondOfDay', 'decimal', 'filler',
];
/** This matches what is not part of a subject either: the letters of a layout such as "yyddd", numbers, and spaces. */
const LAYOUTS_NUMBERS_AND_SPACES = /(?:yy|mm|dd|hh|ss)+d?|\d{2,}| /g;

const isOneOf = (meanings: readonly Meaning[], { meaning }: Definition): boolean =>
  meaning !== undefined && meanings.includes(meaning);

const isDenied = (text: string, word: KnownWord): boolean => NEGATION.test(text.slice(0, word.start));

/** Removes the names of formats and time scales from a word that the label denies. */
function removeDeniedDefinitions(text: string, word: KnownWord): KnownWord {
  if (!isDenied(text, word)) return word;
  const definitions = word.definitions.filter(
    (definition) => !definition.format && !isOneOf(DENIABLE_MEANINGS, definition),
  );
  return { ...word, definitions };
}

function collectMeanings(words: readonly KnownWord[]): Set<Meaning> {
  return new Set(words.flatMap(({ definitions }) => definitions.flatMap(({ meaning }) => meaning ?? [])));
}

function replaceWords(text: string, words: readonly KnownWord[], replacement: string): string {
  // The last word is replaced first, so that the positions of the earlier words stay right.
  return words.reduceRight((result, { start, end }) => result.slice(0, start) + replacement + result.slice(end), text);
}

/** Joins the formats among the definitions of one word into one name. Returns undefined if the word names no format. */
function toFormatName(definitions: readonly Definition[]): FormatName | undefined {
  const formats = definitions.flatMap(({ format }) => format ?? []);
  if (formats.length === 0) return undefined;
  return {
    formats: formats.map(({ word }) => word),
    displayName: formats[0].displayName ?? formats[0].word,
    isAmbiguous: definitions.some(({ isAmbiguousName }) => isAmbiguousName),
  };
}

function listFormatNames(label: string, words: readonly KnownWord[], meanings: ReadonlySet<Meaning>): FormatName[] {
  // The last name comes first, because the add-on writes "MJD (SAS)" above MJDs that it has converted to SAS dates.
  const namedByWord = words.map(({ definitions }) => toFormatName(definitions)).reverse();
  const hasAll = (needed: readonly Meaning[]): boolean => needed.every((meaning) => meanings.has(meaning));
  const formatsOfMeanings = KNOWN_FORMATS.filter(({ namedByMeanings }) => namedByMeanings?.some(hasAll));
  const namedByMeanings = toFormatName(formatsOfMeanings.map((format) => ({ format })));
  return [...findDefinedFormats(label), ...namedByWord, namedByMeanings].filter((name) => name !== undefined);
}

/**
 * This matches the end of a text such as "add 69 s for" or "converted to", which speaks of a change from or to another
 * scale.
 */
const CHANGE_OF_SCALE = /\b(?:for|to|from|get|behind|than) $/;

/** Where a label speaks of a change of scale, it is unclear which side the values are on. So UTC is listed as well. */
function listTimeScales(text: string, words: readonly KnownWord[]): string[] {
  const spell = ({ start, end }: KnownWord): string => text.slice(start, end).toUpperCase();
  const scaleWords = words.filter((word) => TIME_SCALES.includes(spell(word)) && !isDenied(text, word));
  const scales = scaleWords.map(spell);
  if (scaleWords.some(({ start }) => CHANGE_OF_SCALE.test(text.slice(0, start)))) scales.push('UTC');
  return TIME_SCALES.filter((scale) => scales.includes(scale));
}

/** Returns what is left of a label without the words that describe the date itself: "ship" for "ship date yyddd". */
function findSubject(text: string, words: readonly KnownWord[]): string {
  const describesDate = (definition: Definition): boolean =>
    definition.format ? !definition.isFieldName : isOneOf(DATE_MEANINGS, definition);
  const dateWords = words.filter(({ definitions }) => definitions.some(describesDate));
  return replaceWords(text, dateWords, ' ').replace(LAYOUTS_NUMBERS_AND_SPACES, '');
}

/** `tableLanguages` are the languages of the table's headers. They decide words that two languages share. */
export function readLabel(label: string, tableLanguages: ReadonlySet<string> = new Set()): LabelMeaning {
  const text = simplifyText(replaceSymbolsWithWords(label));
  const words = findKnownWords(text, tableLanguages).map((word) => removeDeniedDefinitions(text, word));

  const meanings = collectMeanings(words);
  if (hasUnitOfMeasurement(label)) meanings.add('other');
  const calendar = findModelCalendar(label);
  if (calendar) meanings.add(calendar);

  return {
    meanings,
    firstWordMeanings: collectMeanings(words.filter(({ start }) => start === 0)),
    lastWordMeanings: collectMeanings(words.filter(({ end }) => end === text.length)),
    formatNames: listFormatNames(label, words, meanings),
    timeScales: listTimeScales(text, words),
    subject: findSubject(text, words),
    wordCount: replaceWords(text, words, ' word ').split(' ').filter(Boolean).length,
  };
}

export const hasAnyMeaning = (label: Pick<LabelMeaning, 'meanings'>, ...wanted: Meaning[]): boolean =>
  wanted.some((meaning) => label.meanings.has(meaning));

/** Whether a label has a word for a date or a time, or the name of a format. */
export function mentionsDateOrTime(label: LabelMeaning): boolean {
  if (hasAnyMeaning(label, 'date', 'julian', 'dayOfYear', 'day', 'time', 'moment')) return true;
  // A time zone counts only when it stands alone, because EST is also short for "estimate".
  if (hasAnyMeaning(label, 'zone') && label.wordCount === 1) return true;
  return label.formatNames.some(({ isAmbiguous }) => !isAmbiguous);
}
