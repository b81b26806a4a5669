// Finds the words of the vocabulary in a label, such as "ship" and "date" in "shipdate". The label must already be in
// lower case and without punctuation. In a word of the vocabulary, `_` matches any letter and `#` a number of one or
// two digits. A space is optional, so that "day of year" also matches "dayofyear".
//
// - The vocabulary is a prefix tree. Each step down from a node spells one more character of its words.
// - A tag is whatever the owner of a word list wants back for a match, such as the word's meaning.
import { getBranches, type Word, type WordNode } from './word-tree';

export interface WordMatch<Tag> {
  readonly start: number;
  /** The index after the last character of the match, which includes a plural "s". */
  readonly end: number;
  /** A word can be in several lists, so there is one entry for each list. */
  readonly words: readonly Word<Tag>[];
}

/** A place in the text up to which some words of the vocabulary are spelled out. */
interface Ending<Tag> {
  readonly end: number;
  readonly words: readonly Word<Tag>[];
}

/** A shorter word takes no plural, because "ms" would then be read as the plural of "m" (month). */
const MIN_LENGTH_FOR_PLURAL = 3;
const FIRST_JAPANESE_OR_CHINESE = '\u3040';
const LAST_JAPANESE_OR_CHINESE = '\u9fff';
const ONE_OR_TWO_DIGITS = /^\d\d?(?!\d)/;

/**
 * In such a label, only digits and spaces sort before "a". Chinese and Japanese characters do not count as letters,
 * because those languages write no space between words. The default stands for a place outside the text.
 */
function isLetter(character = ' '): boolean {
  return character >= 'a' && (character < FIRST_JAPANESE_OR_CHINESE || character > LAST_JAPANESE_OR_CHINESE);
}

const isWordBoundary = (text: string, index: number): boolean => !isLetter(text[index - 1]) || !isLetter(text[index]);

/** Whether the word from `start` to just before `end` is followed by an "s" that ends a word of the text. */
const hasPluralEnding = (text: string, start: number, end: number): boolean =>
  end - start >= MIN_LENGTH_FOR_PLURAL && text[end] === 's' && !isLetter(text[end + 1]);

/** Returns the length of the number of one or two digits that starts at this index, or 0 if none starts there. */
function measureSmallNumber(text: string, index: number): number {
  if (/\d/.test(text.charAt(index - 1))) return 0;
  return ONE_OR_TWO_DIGITS.exec(text.slice(index))?.[0].length ?? 0;
}

/**
 * Lists all the words that are spelled out from `start` on, without checking that they end where a word of the text
 * ends.
 */
function listEndings<Tag>(tree: WordNode<Tag>, text: string, start: number): Ending<Tag>[] {
  const endings: Ending<Tag>[] = [];
  function visit(node: WordNode<Tag> | undefined, index: number): void {
    if (!node) return;
    const { children, completeWords } = getBranches(node);
    if (completeWords.length > 0) endings.push({ end: index, words: completeWords });

    const character = text[index];
    if (character === undefined) return;
    // The text can continue a word in four ways, and all are followed. The first is the character itself.
    visit(children[character], index + 1);
    // The word has a space that the text leaves out, so the index stays the same.
    const maySkipSpace = character !== ' ' && index > start;
    if (maySkipSpace) visit(children[' '], index);
    // The word has `_` for any letter, or `#` for a small number.
    if (isLetter(character)) visit(children._, index + 1);
    const digitCount = children['#'] ? measureSmallNumber(text, index) : 0;
    if (digitCount > 0) visit(children['#'], index + digitCount);
  }
  visit(tree, start);
  return endings;
}

/**
 * Keeps those words of an ending that may stand at this place. A word must start and end where a word of the text does,
 * unless its entry allows otherwise. `followsMatch` says that another known word ends at `start`.
 */
function listAllowedWords<Tag>(
  { end, words }: Ending<Tag>,
  text: string,
  start: number,
  followsMatch: boolean,
): Word<Tag>[] {
  // Known words may run together, as in "shipdate", but a single letter after one starts no word. Otherwise
  // "expiry day" would be read as "expir" and "y day".
  const startsWithSingleLetter = end - start === 1 || text[start + 1] === ' ';
  const startsWord = isWordBoundary(text, start) || (followsMatch && !startsWithSingleLetter);
  const endsWord = isWordBoundary(text, end) || hasPluralEnding(text, start, end);
  return words.filter((word) => {
    const mayStartHere = startsWord || word.mayEndLongerWord;
    const mayEndHere = endsWord || word.mayStartLongerWord;
    return mayStartHere && mayEndHere;
  });
}

/** Finds the longest allowed word that starts at `start`, if there is one, with all the entries of that length. */
function matchLongestWord<Tag>(
  tree: WordNode<Tag>,
  text: string,
  start: number,
  followsMatch: boolean,
): WordMatch<Tag> | undefined {
  let longestEnd = start;
  let longestWords: Word<Tag>[] = [];
  // The endings are in no order of length, and several can have the same length, as "dayofyear" and "day of year" do.
  for (const ending of listEndings(tree, text, start)) {
    if (ending.end < longestEnd) continue;
    const allowed = listAllowedWords(ending, text, start, followsMatch);
    if (allowed.length === 0) continue;
    const isEquallyLong = ending.end === longestEnd;
    longestWords = isEquallyLong ? [...longestWords, ...allowed] : allowed;
    longestEnd = ending.end;
  }
  if (longestWords.length === 0) return undefined;
  const end = hasPluralEnding(text, start, longestEnd) ? longestEnd + 1 : longestEnd;
  return { start, end, words: longestWords };
}

/** Finds the known words from left to right. Where two overlap, the earlier one counts, and then the longer one. */
export function matchWords<Tag>(tree: WordNode<Tag>, text: string): WordMatch<Tag>[] {
  const matches: WordMatch<Tag>[] = [];
  let index = 0;
  while (index < text.length) {
    const followsMatch = matches[matches.length - 1]?.end === index;
    const match = matchLongestWord(tree, text, index, followsMatch);
    if (match) matches.push(match);
    index = match ? match.end : index + 1;
  }
  return matches;
}
