// Works out what one label means. A label is a column's header, the unit under it, or a comment above the table. In
// this file, `label` is as the user wrote it, and `text` is the same in lower case and without accents or punctuation.
//
// - A meaning is a kind of word in a label, in any language: `moment` ("Timestamp"), `zone` ("UTC"), `other` (no date,
//   as "Price"), `filler` ("of").
// - A known word is a word or a phrase of the vocabulary, with its place in `text`. Each of its senses is a meaning or
//   a format: "sas" has the senses of two formats, and "mm" those of a month and a minute.
// - A time scale is a kind of clock that astronomers use, such as UTC or TT.
import { findDefinedFormats, type FormatName } from './defined-formats';
import { KNOWN_FORMATS } from './formats';
import { findKnownWords, type KnownWord, type WordSense } from './known-words';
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

/**
 * This matches the end of a text that denies the word after it, such as "not", "rather than in", or "n t" from "isn't".
 */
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

const isOneOf = (meanings: readonly Meaning[], { meaning }: WordSense): boolean =>
  meaning !== undefined && meanings.includes(meaning);

const isDenied = (text: string, word: KnownWord): boolean => NEGATION.test(text.slice(0, word.start));

/** If the text denies a word, as in "not MJD", returns it without its formats and its `DENIABLE_MEANINGS`. */
function removeDeniedSenses(text: string, word: KnownWord): KnownWord {
  if (!isDenied(text, word)) return word;
  const senses = word.senses.filter((sense) => !sense.format && !isOneOf(DENIABLE_MEANINGS, sense));
  return { ...word, senses };
}

function collectMeanings(knownWords: readonly KnownWord[]): Set<Meaning> {
  return new Set(knownWords.flatMap(({ senses }) => senses.flatMap(({ meaning }) => meaning ?? [])));
}

/** The words must be in order from left to right, and must not overlap. */
function replaceWords(text: string, knownWords: readonly KnownWord[], replacement: string): string {
  // The last word is replaced first, so that the positions of the earlier words stay right.
  return knownWords.reduceRight(
    (result, { start, end }) => result.slice(0, start) + replacement + result.slice(end),
    text,
  );
}

/** Joins the formats among the senses of one word into one name. Returns undefined if the word names no format. */
function toFormatName(senses: readonly WordSense[]): FormatName | undefined {
  const formats = senses.flatMap(({ format }) => format ?? []);
  if (formats.length === 0) return undefined;
  return {
    formats: formats.map((format) => format.word),
    displayName: formats[0].displayName ?? formats[0].word,
    isAmbiguous: senses.some(({ isAmbiguousName }) => isAmbiguousName),
  };
}

/**
 * Lists the formats that a label names, the most exact first: those that it defines ("days since 1950"), then those
 * that a word names ("MJD"), and last those that follow from several meanings together ("decimal" and "year").
 */
function listFormatNames(
  label: string,
  knownWords: readonly KnownWord[],
  meanings: ReadonlySet<Meaning>,
): FormatName[] {
  // The last name comes first, because the add-on writes "MJD (SAS)" above MJDs that it has converted to SAS dates.
  const namedByWord = knownWords.map(({ senses }) => toFormatName(senses)).reverse();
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

/**
 * Lists the time scales that a text names and does not deny. Where it speaks of a change of scale, it is unclear which
 * side the values are on, so UTC is listed as well.
 */
function listTimeScales(text: string, knownWords: readonly KnownWord[]): string[] {
  const spell = ({ start, end }: KnownWord): string => text.slice(start, end).toUpperCase();
  const scaleWords = knownWords.filter((word) => TIME_SCALES.includes(spell(word)) && !isDenied(text, word));
  const scales = scaleWords.map(spell);
  if (scaleWords.some(({ start }) => CHANGE_OF_SCALE.test(text.slice(0, start)))) scales.push('UTC');
  return TIME_SCALES.filter((scale) => scales.includes(scale));
}

/**
 * Returns what is left of a text without the words that describe the date itself, and without spaces: "ship" for "ship
 * date yyddd". The name of a database field, such as TRDJ, stays because it tells one date from another.
 */
function findSubject(text: string, knownWords: readonly KnownWord[]): string {
  const describesDate = (sense: WordSense): boolean =>
    sense.format ? !sense.isFieldName : isOneOf(DATE_MEANINGS, sense);
  const dateWords = knownWords.filter(({ senses }) => senses.some(describesDate));
  return replaceWords(text, dateWords, ' ').replace(LAYOUTS_NUMBERS_AND_SPACES, '');
}

/**
 * `tableLanguages` are the languages of the table's headers. They decide words that two languages share, such as "tag".
 */
export function readLabel(label: string, tableLanguages: ReadonlySet<string> = new Set()): LabelMeaning {
  const text = simplifyText(replaceSymbolsWithWords(label));
  const knownWords = findKnownWords(text, tableLanguages).map((word) => removeDeniedSenses(text, word));

  const meanings = collectMeanings(knownWords);
  if (hasUnitOfMeasurement(label)) meanings.add('other');
  const calendar = findModelCalendar(label);
  if (calendar) meanings.add(calendar);

  const unknownWords = replaceWords(text, knownWords, ' ').split(' ').filter(Boolean);
  return {
    meanings,
    firstWordMeanings: collectMeanings(knownWords.filter(({ start }) => start === 0)),
    lastWordMeanings: collectMeanings(knownWords.filter(({ end }) => end === text.length)),
    formatNames: listFormatNames(label, knownWords, meanings),
    timeScales: listTimeScales(text, knownWords),
    subject: findSubject(text, knownWords),
    wordCount: knownWords.length + unknownWords.length,
  };
}

export const hasAnyMeaning = (label: Pick<LabelMeaning, 'meanings'>, ...wanted: Meaning[]): boolean =>
  wanted.some((meaning) => label.meanings.has(meaning));

/**
 * Whether a label has a word for a date or a time, or a format's name that means nothing else ("MJD", but not "SAS").
 */
export function mentionsDateOrTime(label: LabelMeaning): boolean {
  if (hasAnyMeaning(label, 'date', 'julian', 'dayOfYear', 'day', 'time', 'moment')) return true;
  // A time zone counts only when it stands alone, because EST is also short for "estimate".
  if (hasAnyMeaning(label, 'zone') && label.wordCount === 1) return true;
  return label.formatNames.some(({ isAmbiguous }) => !isAmbiguous);
}
