// Recognises the names of months and weekdays, in English and in the other languages.
// All words here are in lower case. Except where stated, their accents have been removed.
import { MONTHS, WEEKDAYS } from '../messages/date-words';
import { once } from '../once';
import { foldAccents } from './normalize';
import { collectWords } from './word-lists';

const SHORTEST_ABBREVIATION = 3;
const MAX_CACHED_WORDS = 1000;
/** In ASCII, setting this bit turns a capital letter into a small one. */
const LOWER_CASE_BIT = 32;
const FIRST_EAST_ASIAN_CHARACTER = '\u3000';

/** For each month, and below for each weekday, its names other than the usual English one. */
const getMonthNames = once(() => MONTHS.map((_, index) => collectWords(({ months }) => months?.[index])));
const getWeekdayNames = once(() => WEEKDAYS.map((_, index) => collectWords(({ weekdays }) => weekdays?.[index])));
/** The characters that follow the number of a month in East Asia, such as the `月` of `5月`. */
const getMonthCharacters = once(() => collectWords(({ eastAsian }) => eastAsian?.month));

/**
 * Does the same as `name.toLowerCase().startsWith(word)` for a name of the letters A to Z. It creates no new string,
 * because it runs for every cell.
 */
function startsWithIgnoringCase(name: string, word: string): boolean {
  if (word.length > name.length) return false;
  for (let index = 0; index < word.length; index++) {
    if ((name.charCodeAt(index) | LOWER_CASE_BIT) !== word.charCodeAt(index)) return false;
  }
  return true;
}

/** Returns the index of the English name that starts with a word of three or more letters, or -1 if none does. */
export function findEnglishName(englishNames: readonly string[], word: string): number {
  if (word.length < SHORTEST_ABBREVIATION) return -1;
  for (let index = 0; index < englishNames.length; index++) {
    if (startsWithIgnoringCase(englishNames[index], word)) return index;
  }
  return -1;
}

/**
 * Returns the English names of the months, or of the weekdays, that have a name which starts with the word.
 * `otherNames` holds the names in other languages for each English name. They count only if no English name fits.
 */
function findByPrefix(word: string, englishNames: readonly string[], otherNames: readonly string[][]): string[] {
  const englishIndex = findEnglishName(englishNames, word);
  if (englishIndex >= 0) return [englishNames[englishIndex]];
  return englishNames.filter((_, index) => otherNames[index].some((name) => name.startsWith(word)));
}

/** Wraps a search so that it runs only once for each word, because a column repeats the same few words. */
function cacheByWord<Result>(search: (word: string) => Result): (word: string) => Result {
  const results = new Map<string, Result>();
  return (word) => {
    if (results.size >= MAX_CACHED_WORDS) results.clear();
    if (!results.has(word)) results.set(word, search(word));
    return results.get(word) as Result;
  };
}

/**
 * Returns the English names of the months that a word may mean: `aout` gives August, and `jui` gives June and July. The
 * list is empty if the word is no month.
 */
export const findPossibleMonths = cacheByWord((word): readonly string[] => {
  // A whole name counts first: the Czech `cerven` is June, although it is also the start of `cervenec`, July.
  const monthsWithWholeName = MONTHS.filter((_, index) => getMonthNames()[index].includes(word));
  // A word that is too short to be an abbreviation must be a whole name, as the Chinese `五月` is.
  if (monthsWithWholeName.length > 0 || word.length < SHORTEST_ABBREVIATION) return monthsWithWholeName;
  return findByPrefix(word, MONTHS, getMonthNames());
});

/** Returns the English name of the weekday that a word means. Returns undefined if it means none, or could mean two. */
export const findWeekday = cacheByWord((word): string | undefined => {
  // One East Asian character can be a name, but one letter cannot.
  if (word.length < 2 && word < FIRST_EAST_ASIAN_CHARACTER) return undefined;
  // An exact name counts first: `do` is German for Thursday, although it is also the start of `domingo`.
  const exactIndex = getWeekdayNames().findIndex((names) => names.includes(word));
  if (exactIndex >= 0) return WEEKDAYS[exactIndex];
  const weekdays = findByPrefix(word, WEEKDAYS, getWeekdayNames());
  return weekdays.length === 1 ? weekdays[0] : undefined;
});

/**
 * Returns the month, from 1 to 12, that a trimmed text such as `sept.`, `août` or `5月` names. It may have accents.
 * Returns undefined if the text names no month, or could mean two.
 */
export function readMonthName(text: string): number | undefined {
  const englishIndex = findEnglishName(MONTHS, text);
  if (englishIndex >= 0) return englishIndex + 1;

  // This matches `5月`.
  const [, monthNumber, lastCharacter] = /^(0?[1-9]|1[0-2])(\D)$/.exec(text) ?? [];
  if (monthNumber) return getMonthCharacters().includes(lastCharacter) ? Number(monthNumber) : undefined;

  const months = findPossibleMonths(foldAccents(text.replace(/\.$/, '')));
  return months.length === 1 ? MONTHS.indexOf(months[0]) + 1 : undefined;
}
