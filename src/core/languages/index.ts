// The languages in which written dates and column headers are read. list.ts names them, and each has one file of words.
import { once } from '../once';
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';
import * as languages from './list';

export type { DateWords, HeaderWords };

/** Returns the date words of every language. */
export const listDateWords = once((): readonly DateWords[] =>
  Object.values(languages).map(({ dateWords }) => dateWords),
);

/** Returns the header words of each language, by the language's name in lower case, such as `german`. */
export function getHeaderWordsByLanguage(): Record<string, HeaderWords> {
  return Object.fromEntries(Object.entries(languages).map(([name, language]) => [name, language.headerWords]));
}
