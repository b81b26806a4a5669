// Collects one kind of date word from all languages, as a list or as part of a regular expression.
// Each file in ../languages holds the `DateWords` of one language, such as its months and its word for "at".
import { listDateWords, type DateWords } from '../languages/index';
import { foldAccents } from './normalize';

/** Picks one comma-separated list from a language's words, such as `(words) => words.beforeTime`. */
export type WordListSelector = (words: DateWords) => string | undefined;

const REGEXP_SPECIAL_CHARACTERS = /[\\^$.*+?()[\]{}|]/g;

/** Returns the selected words of all languages, in lower case, without accents and without duplicates. */
export function collectWords(selectList: WordListSelector): string[] {
  const allLists = listDateWords().map(selectList).filter(Boolean).join(',');
  const words = foldAccents(allLists.toLowerCase()).split(/\s*,\s*/);
  return [...new Set(words)].filter(Boolean);
}

/**
 * Returns a pattern that matches any one of the words, and prefers the longest: `um` and `alle` give `(?:alle|um)`. `'`
 * also matches a curly apostrophe.
 */
export function joinAsPattern(words: readonly string[]): string {
  const longestFirst = [...words].sort((first, second) => second.length - first.length);
  const escaped = longestFirst.map((word) => word.replace(REGEXP_SPECIAL_CHARACTERS, '\\$&').replace(/'/g, "['’]"));
  return `(?:${escaped.join('|')})`;
}

/** Returns a pattern that matches any of the selected words of any language, such as `(?:alle|um|om)`. */
export function buildWordPattern(selectList: WordListSelector): string {
  return joinAsPattern(collectWords(selectList));
}
