// Recognises the words for BCE and CE in other languages, such as `v. Chr.`, `av. J.-C.` and `до н. э.` People place
// the full stops and spaces freely, so only the letters are compared. match-date.ts reads BC, BCE, AD and CE.
// An era is a whole expression, such as `notre ère`, or is built from a direction, perhaps a linking word, and a
// starting point, as `antes de Cristo` is. The files in ../languages list each of these kinds of word.
import type { EraWords } from '../languages/date-words';
import { once } from '../once';
import { findPossibleMonths } from './names';
import { LETTERS, foldAccents } from './normalize';
import { collectWords, joinAsPattern } from './word-lists';

export type Era = 'bce' | 'ce';

/** Without a month's name to show the language, `eKr.` may be Finnish for BCE, although in Swedish it is CE. */
const POSSIBLY_FINNISH_ERA = /^[^a-z]*ekr/;
/** Likewise, `25/05/2008 E.C.` may be in the Ethiopian calendar. */
const POSSIBLY_ETHIOPIAN_YEAR = /^[^a-z]*(?:19|20)\d\d ?e\W*c\b/;

const getPatterns = once(() => ({
  nonLetters: new RegExp(`[^${LETTERS}]`, 'g'),
  /**
   * Matches a run of words that directly follows the second or a later number: the ` v. chr.` of `15. marz 44 v. chr.`
   */
  wordsAfterNumbers: new RegExp(`(?<=\\d)(?<=\\d\\D+\\d+),? ?[${LETTERS}][-${LETTERS}.'’ ]*`, 'g'),
  /** Matches one word, together with the separators before it and its full stop, such as ` chr.` */
  word: new RegExp(`[^${LETTERS}]*[${LETTERS}]+\\.?`, 'g'),
}));

function keepOnlyLetters(text: string): string {
  return text.replace(getPatterns().nonLetters, '');
}

/**
 * Returns a pattern for one kind of era word in all languages, as letters only. For `before` it is like
 * `(?:avant|vor|v)`.
 */
function buildEraPattern(field: keyof EraWords): string {
  return joinAsPattern(collectWords(({ eras }) => eras?.[field]).map(keepOnlyLetters));
}

/** Matches all the letters of an era, such as `vorchristigeburt` for BCE and `nchr` for CE. */
const getEraPatterns = once((): Record<Era, RegExp> => {
  const commonEra = buildEraPattern('ce');
  const startingPoint = `(?:${buildEraPattern('startingPoints')}${buildEraPattern('birth')}?|${commonEra})`;
  const afterDirection = `${buildEraPattern('linkingWords')}?${startingPoint}`;
  return {
    bce: new RegExp(`^(?:${buildEraPattern('bce')}|${buildEraPattern('before')}${afterDirection})$`),
    ce: new RegExp(`^(?:${commonEra}|${buildEraPattern('after')}${afterDirection})$`),
  };
});

const getWordsForYear = once(() => collectWords(({ afterYear }) => afterYear));

/**
 * Returns the era that some lower-case letters without accents spell, such as `vchr`, or undefined if they spell none.
 */
export function readEraName(letters: string): Era | undefined {
  const era = (['bce', 'ce'] as const).find((candidate) => getEraPatterns()[candidate].test(letters));
  // `dec` and `fev` fit the patterns, but they are months.
  if (era && findPossibleMonths(letters).length > 0) return undefined;
  return era;
}

/** Finds the longest era with which a text starts, if any. `length` is the number of characters up to the era's end. */
function findEraAtStart(text: string): { era: Era; length: number } | undefined {
  const words = text.match(getPatterns().word) ?? [];
  // In `44 г. до н. э.` the word for "year" stands before the era.
  const startsWithWordForYear = getWordsForYear().includes(keepOnlyLetters(words[0] ?? ''));
  const firstEraWord = startsWithWordForYear ? 1 : 0;
  for (let end = words.length; end > firstEraWord; end--) {
    const era = readEraName(keepOnlyLetters(words.slice(firstEraWord, end).join('')));
    if (era) return { era, length: words.slice(0, end).join('').length };
  }
  return undefined;
}

/**
 * Finds an era that follows the day and the year in a lower-case text, and returns it with the rest of the text,
 * without accents. For example, `15. märz 44 v. chr.` gives BCE and `15. marz 44`. Returns undefined if there is no
 * era, or if its meaning is in doubt.
 */
export function extractEra(normalizedText: string): { era: Era; rest: string } | undefined {
  const text = foldAccents(normalizedText);
  if (POSSIBLY_FINNISH_ERA.test(text) || POSSIBLY_ETHIOPIAN_YEAR.test(text)) return undefined;
  const { wordsAfterNumbers } = getPatterns();
  // The pattern is shared, and an earlier call may have stopped in the middle of its text.
  wordsAfterNumbers.lastIndex = 0;
  for (let match = wordsAfterNumbers.exec(text); match; match = wordsAfterNumbers.exec(text)) {
    const found = findEraAtStart(match[0]);
    if (!found) continue;
    const textBefore = text.slice(0, match.index);
    const textAfter = text.slice(match.index + found.length);
    // A space keeps the year apart from a number that followed the era.
    const gap = /^\d/.test(textAfter) ? ' ' : '';
    return { era: found.era, rest: textBefore + gap + textAfter };
  }
  return undefined;
}
