// The names of months and weekdays. The lists are searched as they stand, so that no table has to be built.
import { MONTHS, WEEKDAYS } from '../messages/date-words';
import { once } from '../once';
import { CLDR_MONTHS, CLDR_WEEKDAYS } from './cldr-names';

const LOWER_CASE_BIT = 32;
const MOST_REMEMBERED = 1000;
const ACCENTED = 'àáâãäåçèéêëìíîòóôõöøùúûüёй';
const UNACCENTED = 'aaaaaaceeeeiiioooooouuuuеи';

/** Spellings that people use and CLDR lacks, by month. */
const OTHER_MONTHS = [' jaenner', ' feber', ' maerz mrz'];
/** Likewise, from Monday. Swedish dates have the definite form. */
const OTHER_WEEKDAYS = [
  ' mandagen',
  ' tisdagen',
  ' onsdagen',
  ' torsdagen',
  ' fredagen',
  ' lordagen sonnabend',
  ' sondagen 星期天',
];

/** For lower-case text, whether its accents are part of their letters or follow them. */
export function foldAccents(text: string): string {
  return text.replace(/[\u0300-\u036f\u00e0-\u00fc\u0439\u0451]/g, (letter) =>
    letter >= '\u0300' && letter <= '\u036f' ? '' : (UNACCENTED[ACCENTED.indexOf(letter)] ?? letter),
  );
}

/** The position of an English name, given whole or cut to three letters or more; -1 if there is none. */
export function indexOfName(names: readonly string[], word: string): number {
  if (word.length < 3) return -1;
  const initial = letterAt(word, 0);
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (letterAt(name, 0) !== initial || name.length < word.length) continue;
    let same = 1;
    while (same < word.length && letterAt(name, same) === letterAt(word, same)) same++;
    if (same === word.length) return index;
  }
  return -1;
}

function letterAt(text: string, index: number): number {
  return text.charCodeAt(index) | LOWER_CASE_BIT;
}

/** The positions of the names that start with a word. English comes before the other languages. */
function indexesOf(
  word: string,
  english: readonly string[],
  cldr: readonly string[],
  more: readonly string[],
): number[] {
  const inEnglish = indexOfName(english, word);
  if (inEnglish >= 0) return [inEnglish];
  const start = ` ${word}`;
  const found: number[] = [];
  cldr.forEach((names, index) => {
    if (names.includes(start) || more[index]?.includes(start)) found.push(index);
  });
  return found;
}

/** A column repeats a few words, so each is searched for once. */
function remembered<T>(find: (word: string) => T): (word: string) => T {
  const found = once(() => new Map<string, T>());
  return (word) => {
    if (found().size > MOST_REMEMBERED) found().clear();
    if (!found().has(word)) found().set(word, find(word));
    return found().get(word) as T;
  };
}

/** The English names of the months that a word without accents may mean: French `jui` has two. */
export const monthsMeantBy = remembered((word): readonly string[] =>
  word.length < 3 ? [] : indexesOf(word, MONTHS, CLDR_MONTHS, OTHER_MONTHS).map((index) => MONTHS[index]),
);

/** The month, from 1 to 12, that tidied text names in any of the languages. Undefined if it could be two. */
export function readMonthName(tidied: string): number | undefined {
  const inEnglish = indexOfName(MONTHS, tidied) + 1;
  if (inEnglish > 0) return inEnglish;
  if (tidied.endsWith('月') || tidied.endsWith('월')) {
    return /^(?:0?[1-9]|1[0-2]).$/.test(tidied) ? parseInt(tidied, 10) : undefined;
  }
  const word = foldAccents(tidied.endsWith('.') ? tidied.slice(0, -1) : tidied);
  const months = word.includes(' ') ? [] : monthsMeantBy(word);
  return months.length === 1 ? MONTHS.indexOf(months[0]) + 1 : undefined;
}

/** The English name of the weekday that a word without accents means. */
export const weekdayMeantBy = remembered((word): string | undefined => {
  // One Latin or Cyrillic letter is no name, but one East Asian character is.
  if (word.length < 2 && word < '\u3000') return undefined;
  // A whole name comes before the start of one: `do` is German for Thursday, although it starts `domingo`.
  const whole = CLDR_WEEKDAYS.findIndex((names) => `${names} `.includes(` ${word} `));
  const found = whole >= 0 ? [whole] : indexesOf(word, WEEKDAYS, CLDR_WEEKDAYS, OTHER_WEEKDAYS);
  return found.length === 1 ? WEEKDAYS[found[0]] : undefined;
});
