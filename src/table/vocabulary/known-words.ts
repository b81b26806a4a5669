// Looks up the words of a label (a header, a unit or a comment) in the whole vocabulary: the header words of every
// language, the technical abbreviations, and the names of formats.
//
// - A meaning is a kind of word: "date", "Datum" and "fecha" all have the meaning `date`. A `filler` is a word like
//   "of".
// - A shared word is spelled alike in two languages, as "tag" is. The language whose meaning is less usual marks it.
// - A simplified label is in lower case, and has no accents or punctuation.
import { getHeaderWordsByLanguage, once } from '../../core';
import { KNOWN_FORMATS, type KnownFormat } from './formats';
import type { Meaning, TechnicalWords } from './meanings';
import { simplifyText } from './simplify-text';
import { TECHNICAL_WORDS } from './technical-words';
import { matchWords } from './word-matcher';
import { buildWordTree, type WordList } from './word-tree';

/** One thing that a word can stand for. It is either a meaning in a language, or the name of a format. */
export interface WordSense {
  readonly language?: string;
  readonly meaning?: Meaning;
  readonly format?: KnownFormat;
  /** Whether the name of the format also belongs to a product, a company or a person. */
  readonly isAmbiguousName?: boolean;
  /** Whether the name is that of a database field, which also says what the column is the date of. */
  readonly isFieldName?: boolean;
}

/** A word or a phrase of the vocabulary that was found in a label, from the index `start` to just before `end`. */
export interface KnownWord {
  readonly start: number;
  readonly end: number;
  readonly senses: readonly WordSense[];
}

/** Returns one list of words for each meaning. Its tag is what a match with one of those words will stand for. */
function listWordsOfLanguage(language: string, wordsByMeaning: TechnicalWords): WordList<WordSense>[] {
  return Object.entries(wordsByMeaning).map(([meaning, words]) => ({
    words,
    tag: { language, meaning: meaning as Meaning },
  }));
}

function listNamesOfFormat(format: KnownFormat): WordList<WordSense>[] {
  const lists: WordList<WordSense>[] = [];
  if (format.names) lists.push({ words: format.names, tag: { format } });
  if (format.fieldNames) lists.push({ words: format.fieldNames, tag: { format, isFieldName: true } });
  if (format.ambiguousNames) lists.push({ words: format.ambiguousNames, tag: { format, isAmbiguousName: true } });
  return lists;
}

const getWordTree = once(() =>
  buildWordTree([
    ...Object.entries(getHeaderWordsByLanguage()).flatMap(([language, words]) => listWordsOfLanguage(language, words)),
    ...listWordsOfLanguage('technical', TECHNICAL_WORDS),
    ...KNOWN_FORMATS.flatMap(listNamesOfFormat),
  ]),
);

/**
 * Finds the known words in a simplified label. Some words are shared between languages: "tag" is a day in German and a
 * label in English. A shared word takes its meaning from `tableLanguages` if it can, and its usual meaning otherwise.
 */
export function findKnownWords(text: string, tableLanguages: ReadonlySet<string>): KnownWord[] {
  return matchWords(getWordTree(), text).map(({ start, end, words }) => {
    const inTableLanguage = words.filter(({ tag, isShared }) => isShared && tableLanguages.has(tag.language ?? ''));
    const chosen = inTableLanguage.length > 0 ? inTableLanguage : words.filter(({ isShared }) => !isShared);
    return { start, end, senses: chosen.map(({ tag }) => tag) };
  });
}

/** A language counts as detected when its words have collected this many points. */
const POINTS_NEEDED = 4;
/**
 * A word that only one language has proves that language. A shared word counts less, above all if English has it too.
 */
const POINTS = { ownWord: 4, sharedWord: 2, sharedWithEnglish: 1 };

/**
 * Returns the languages in which a table's headers are written, so that shared words can be read in them. An English
 * word earns no points unless it is marked as shared, because English meanings apply by default.
 */
export function detectLanguages(headers: readonly string[]): Set<string> {
  const pointsByLanguage = new Map<string, number>();
  const matches = Array.from(new Set(headers)).flatMap((header) => matchWords(getWordTree(), simplifyText(header)));
  for (const { words } of matches) {
    const isAlsoEnglish = words.some(({ tag }) => tag.language === 'english');
    const sharedPoints = isAlsoEnglish ? POINTS.sharedWithEnglish : POINTS.sharedWord;
    const ownPoints = isAlsoEnglish ? 0 : POINTS.ownWord;
    for (const { tag, isShared } of words) {
      if (tag.language === undefined || tag.meaning === 'filler') continue;
      const points = isShared ? sharedPoints : ownPoints;
      pointsByLanguage.set(tag.language, (pointsByLanguage.get(tag.language) ?? 0) + points);
    }
  }
  const detected = Array.from(pointsByLanguage).filter(([, points]) => points >= POINTS_NEEDED);
  return new Set(detected.map(([language]) => language));
}
