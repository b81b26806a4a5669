// The languages in which written dates and column headers are read.
import type { HeaderWords } from './header-words';
import * as languages from './list';

export type { HeaderWords };

/** Returns the header words of each language, by the language's name in lower case, such as `german`. */
export function getHeaderWordsByLanguage(): Record<string, HeaderWords> {
  return Object.fromEntries(Object.entries(languages).map(([name, language]) => [name, language.headerWords]));
}
