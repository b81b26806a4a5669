// Translates a date from another language or notation into English, so that one set of forms can read every language.
// For example, `le mercredi 25 mai 2016 à 14h30` becomes `wednesday 25 may 2016 14:30`.
// The text is normalized: trimmed and in lower case, with single spaces and ordinary hyphens.
import { once } from '../once';
import { findPossibleMonths, findWeekday } from './names';
import { LETTERS, foldAccents, isAscii } from './normalize';
import { translateEastAsian, translateNotations, translateWords } from './translation-rules';
import { buildWordPattern } from './word-lists';

/** A date without its weekday, and the English name of that weekday. */
interface DateAndWeekday {
  readonly date: string;
  readonly weekday?: string;
}

/** Matches a Chinese, Japanese or Korean character, or the `pm` in the Korean `2016. 5. 25. pm 2:30`. */
const EAST_ASIAN_TEXT = /[\u4e00-\ud7a3]|\. [ap]m \d/;
/** Matches a Cyrillic or East Asian word, perhaps in brackets, that comes somewhere after a number. */
const NON_LATIN_WORD_AFTER_NUMBER = /(?<=\d.*),? ?\(?([\u0430-\u044f\u4e00-\ud7a3]+)\.?\)?/g;
/** Matches a first word of five or more letters. `julian` and `gregorian` start dates in the format GEDCOM. */
const LONG_FIRST_WORD = /^(?!julian|gregorian)[a-z]{5,}/;

/**
 * Matches the first word of a text, with the small words that may surround a weekday: `na quarta-feira, `. Its group is
 * the word itself, here `quarta`.
 */
const getFirstWordPattern = once(() => {
  const wordBefore = `(?:${buildWordPattern(({ beforeWeekday }) => beforeWeekday)} )?`;
  const wordAfter = `(?:[- ]${buildWordPattern(({ afterWeekday }) => afterWeekday)})?`;
  const separator = '(?:\\.?,? |[.,])';
  // `so 20160525` and `la 2016-146` are more likely an order number or a lot number than a weekday and a date.
  const noCodeFollows = '(?!\\d{4}\\W?\\d{3})';
  return new RegExp(`^${wordBefore}([${LETTERS}]+)${wordAfter}${separator}${noCodeFollows}`);
});

/**
 * A quick test that rules out most text. The only words of five or more letters with which a date starts are months,
 * weekdays, `julian` and `gregorian`.
 */
function startsWithUnrelatedWord(text: string): boolean {
  const word = LONG_FIRST_WORD.exec(text)?.[0];
  if (word === undefined) return false;
  return findPossibleMonths(word).length === 0 && !findWeekday(word);
}

/**
 * Takes out a weekday that follows the date, as in `2016-may-25 (水)`. Returns undefined if there is none.
 * Words in Latin letters are not tried, because the English `to` and `on` are weekdays in Norwegian.
 */
function extractLaterWeekday(text: string): DateAndWeekday | undefined {
  if (isAscii(text)) return undefined;
  let weekday: string | undefined;
  const date = text.replace(NON_LATIN_WORD_AFTER_NUMBER, (match, word: string) => {
    // Only the first weekday is taken out.
    if (weekday) return match;
    weekday = findWeekday(word);
    return weekday ? ' ' : match;
  });
  return weekday ? { date, weekday } : undefined;
}

/** Takes out a weekday that comes before the date. Returns undefined if there is none. */
function extractLeadingWeekday(text: string): DateAndWeekday | undefined {
  const match = getFirstWordPattern().exec(text);
  if (!match) return undefined;
  const weekday = findWeekday(match[1]);
  return weekday ? { date: text.slice(match[0].length), weekday } : undefined;
}

/** Translates the date, and puts the weekday in front. Notations go first, because they can produce names of months. */
function writeInEnglish({ date, weekday }: DateAndWeekday): string {
  const englishDate = translateWords(translateNotations(date));
  return weekday ? `${weekday.toLowerCase()} ${englishDate}` : englishDate;
}

/**
 * Returns the English texts that a normalized text may stand for, with the more likely one first. There are two if the
 * first word may be a weekday, because it may also be something else: `mar` is Tuesday or March. There are none if the
 * first word shows that the text is no date.
 */
export function translateToEnglish(normalizedText: string): string[] {
  const unaccented = foldAccents(normalizedText);
  if (startsWithUnrelatedWord(unaccented)) return [];
  const text = EAST_ASIAN_TEXT.test(unaccented) ? translateEastAsian(unaccented) : unaccented;

  const withLaterWeekday = extractLaterWeekday(text);
  if (withLaterWeekday) return [writeInEnglish(withLaterWeekday)];

  const withoutWeekday = writeInEnglish({ date: text });
  const withLeadingWeekday = extractLeadingWeekday(text);
  return withLeadingWeekday ? [writeInEnglish(withLeadingWeekday), withoutWeekday] : [withoutWeekday];
}
