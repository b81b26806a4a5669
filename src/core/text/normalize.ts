// Removes differences in text that never change its meaning. The readers in this folder expect "normalized" text, which
// is the result of `normalizeText`. Words are compared after `foldAccents` has removed their accents as well.
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';

const NON_ASCII = /[^ -~]/;
const NON_ASCII_OR_DOUBLE_SPACE = /[^ -~]| {2}/;
/** The zero-width space, and the marks for the direction of writing. */
const INVISIBLE_CHARACTERS = /[\u200b\u200e\u200f\u202a-\u202e]/g;
const DASHES_AND_MINUS_SIGN = /[\u2010-\u2015\u2212]/g;
/** East Asian keyboards type these wide forms of the ASCII characters. */
const FULL_WIDTH_CHARACTERS = /[\uff01-\uff5e]/g;
const FULL_WIDTH_TO_ASCII_DISTANCE = 0xfee0;

const COMBINING_ACCENTS = /[\u0300-\u036f]/g;
/** Unicode cannot split these letters into a base letter and an accent. A test checks that none is missing. */
const UNSPLITTABLE_LETTERS: Readonly<Record<string, string>> = {
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ŀ: 'l',
  ł: 'l',
  ø: 'o',
  ſ: 's',
  ŧ: 't',
};
const NON_ASCII_LATIN_LETTERS = /[\u00df-\u017f]/g;

/** The lower-case Latin, Greek and Cyrillic letters, for use inside the square brackets of a regular expression. */
export const LETTERS = 'a-z\\u00df-\\u00f6\\u00f8-\\u024f\\u03b1-\\u03c9\\u0430-\\u052f';

/** Tells whether a text has only the printable ASCII characters, so a tab or a line break does not count. */
export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/**
 * Returns the text in lower case and trimmed, with single ordinary spaces, ordinary hyphens, and no invisible or
 * full-width characters. Throws a refusal for very long text, so that no regular expression ever runs on it.
 */
export function normalizeText(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) throw refuse().textTooLong();
  if (!NON_ASCII_OR_DOUBLE_SPACE.test(text)) return text.trim().toLowerCase();
  return text
    .replace(INVISIBLE_CHARACTERS, '')
    .replace(DASHES_AND_MINUS_SIGN, '-')
    .replace(FULL_WIDTH_CHARACTERS, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_TO_ASCII_DISTANCE))
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Removes the accents from lower-case text: `août` becomes `aout`, and `łódź` becomes `lodz`. */
export function foldAccents(text: string): string {
  if (isAscii(text)) return text;
  const withoutAccents = text.normalize('NFD').replace(COMBINING_ACCENTS, '');
  // NFD also splits Korean syllables and some Japanese characters. NFC puts them together again.
  const recomposed = withoutAccents.normalize('NFC');
  return recomposed.replace(NON_ASCII_LATIN_LETTERS, (letter) => UNSPLITTABLE_LETTERS[letter] ?? letter);
}
