// What a header, a unit or a comment says.
import { getHeaderWordsByLanguage, once } from '../../core';
import { KNOWN_FORMATS, type KnownFormat } from './formats';
import { fields } from './fields';
import { matcherOf, plain } from './match';
import type { Meaning } from './meanings';
import { findModelCalendar, hasOtherUnit, spelledNamesIn, withSignsInWords, type Name } from './label-patterns';

export interface LabelMeaning {
  readonly meanings: ReadonlySet<Meaning>;
  /** What its first word means, and its last. */
  readonly firstWordMeanings: ReadonlySet<Meaning>;
  readonly lastWordMeanings: ReadonlySet<Meaning>;
  /** The formats that it names, the most exact first. */
  readonly names: readonly Name[];
  /** What a date is the date of: "discovery" for DISCOVERY_DATE and DISCOVERY_TIME, and `''` for "Date (UT)". */
  readonly subject: string;
  /** The time scales that it names and does not deny. */
  readonly timeScales: readonly string[];
  /** How many words it has, where a known phrase is one. */
  readonly wordCount: number;
}

interface Tag {
  readonly language?: string;
  readonly meaning?: Meaning;
  readonly format?: KnownFormat;
  readonly isNamesake?: boolean;
  readonly isSubject?: boolean;
}

const wordsIn = once(() =>
  matcherOf<Tag>([
    ...Object.entries({ ...getHeaderWordsByLanguage(), fields }).flatMap(([language, lists]) =>
      Object.entries(lists).map(([meaning, words]) => [words, { language, meaning: meaning as Meaning }] as const),
    ),
    ...KNOWN_FORMATS.flatMap((format) => [
      ...(format.names ? [[format.names, { format }] as const] : []),
      ...(format.fieldNames ? [[format.fieldNames, { format, isSubject: true }] as const] : []),
      ...(format.ambiguousNames ? [[format.ambiguousNames, { format, isNamesake: true }] as const] : []),
    ]),
  ]),
);

const NEGATION = /\b(?:not|non|nor|never|without|rather than|instead of)(?: (?:in|on|a|an|the))* $/;
const DENIABLE: readonly (Meaning | undefined)[] = ['TDB', 'TT', 'TAI', 'HJD', 'BJD', 'oldStyle'];
const TIME_SCALES = ['UTC', 'TDB', 'TT', 'TAI'];

// prettier-ignore
const NO_SUBJECT: readonly (Meaning | undefined)[] = [
  'date', 'julian', 'time', 'moment', 'zone', 'year', 'shiftedYear', 'month', 'day', 'days', 'dayOfYear', 'dayOfMonth',
  'hour', 'minute', 'second', 'hhmm', 'hhmmss', 'secondOfDay', 'decimal', 'filler',
];

/** The languages that some headers are in, besides English: each has a word of its own there, or two shared ones. */
export function languagesOf(headers: readonly string[]): Set<string | undefined> {
  const weights = new Map<string | undefined, number>();
  for (const { entries } of Array.from(new Set(headers)).flatMap((header) => wordsIn()(plain(header)))) {
    const isEnglish = entries.some(({ tag }) => tag.language === 'english');
    const telling = entries.filter(({ tag, isShared }) => tag.meaning !== 'filler' && (isShared || !isEnglish));
    for (const { tag, isShared } of telling) {
      weights.set(tag.language, (weights.get(tag.language) ?? 0) + (isShared ? 0.5 : 1) / (isEnglish ? 2 : 1));
    }
  }
  return new Set(Array.from(weights.keys()).filter((language) => (weights.get(language) ?? 0) >= 1));
}

/** One word may be the name of several formats. */
function nameOf(tags: readonly Tag[]): Name[] {
  const formats = tags.flatMap(({ format }) => format ?? []);
  if (formats.length === 0) return [];
  const [{ word, displayName: shown = word }] = formats;
  return [{ formats: formats.map((one) => one.word), shown, isNamesake: tags.some((tag) => tag.isNamesake) }];
}

export function readLabel(label: string, spoken: ReadonlySet<string | undefined> = new Set()): LabelMeaning {
  const text = plain(withSignsInWords(label));
  const words = wordsIn()(text).map(({ start, end, entries }) => {
    // In a German table, "Tag" is no English tag.
    const native = entries.filter(({ tag, isShared }) => isShared && spoken.has(tag.language));
    const tags = (native.length > 0 ? native : entries.filter(({ isShared }) => !isShared)).map(({ tag }) => tag);
    const isDenied = NEGATION.test(text.slice(0, start));
    const canBeDenied = ({ format, meaning }: Tag): boolean => format !== undefined || DENIABLE.includes(meaning);
    return { start, end, isDenied, tags: isDenied ? tags.filter((tag) => !canBeDenied(tag)) : tags };
  });
  const meaningsOf = (some: typeof words): Set<Meaning> =>
    new Set(some.flatMap(({ tags }) => tags.flatMap(({ meaning }) => meaning ?? [])));
  const replaced = (some: typeof words, by: string): string =>
    some.reduceRight((rest, { start, end }) => rest.slice(0, start) + by + rest.slice(end), text);

  const says = meaningsOf(words);
  if (hasOtherUnit(label)) says.add('other');
  const calendar = findModelCalendar(label);
  if (calendar) says.add(calendar);
  const called = KNOWN_FORMATS.filter(({ namedByMeanings: calledBy }) =>
    calledBy?.some((all) => all.every((one) => says.has(one))),
  );
  const ofDates = words.filter(({ tags }) =>
    tags.some(({ format, isSubject, meaning }) => (format && !isSubject) || NO_SUBJECT.includes(meaning)),
  );
  return {
    meanings: says,
    firstWordMeanings: meaningsOf(words.filter(({ start }) => start === 0)),
    lastWordMeanings: meaningsOf(words.filter(({ end }) => end === text.length)),
    names: [
      ...spelledNamesIn(label),
      // The last name comes first: "MJD (SAS)" is how we head MJDs that were made SAS dates.
      ...words.flatMap(({ tags }) => nameOf(tags)).reverse(),
      ...nameOf(called.map((format) => ({ format }))),
    ],
    timeScales: TIME_SCALES.filter((scale) =>
      words.some(({ start, end, isDenied }) => !isDenied && text.slice(start, end) === scale.toLowerCase()),
    ),
    subject: replaced(ofDates, ' ').replace(/(?:yy|mm|dd|hh|ss)+d?|\d{2,}| /g, ''),
    wordCount: replaced(words, ' _ ').split(' ').filter(Boolean).length,
  };
}

export const hasAnyMeaning = ({ meanings: says }: Pick<LabelMeaning, 'meanings'>, ...meanings: Meaning[]): boolean =>
  meanings.some((meaning) => says.has(meaning));

/** The words for when something was. A zone is one only by itself: EST is an estimate too. */
const WHEN: readonly Meaning[] = ['date', 'julian', 'dayOfYear', 'day', 'time', 'moment'];

export const mentionsDateOrTime = (sense: LabelMeaning): boolean =>
  hasAnyMeaning(sense, ...WHEN) ||
  (hasAnyMeaning(sense, 'zone') && sense.wordCount === 1) ||
  sense.names.some(({ isNamesake }) => !isNamesake);
