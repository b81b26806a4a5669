// Helpers that quote and list words inside messages.
// Messages are plain ASCII, which halves the memory that a column of them takes.

const MAX_QUOTED_LENGTH = 40;
/** The first half of a character such as an emoji, which is invalid without its second half. */
const LAST_HIGH_SURROGATE = /[\ud800-\udbff]$/;

/** Puts text in double quotes. Longer text is cut after 40 characters, and "..." is added. */
export function quote(text: string): string {
  if (text.length <= MAX_QUOTED_LENGTH) return `"${text}"`;
  const start = text.slice(0, MAX_QUOTED_LENGTH).replace(LAST_HIGH_SURROGATE, '');
  return `"${start}..."`;
}

/** Joins phrases as `a, b or c`. */
export function listAlternatives(phrases: readonly string[]): string {
  if (phrases.length < 2) return phrases.join('');
  return `${phrases.slice(0, -1).join(', ')} or ${phrases[phrases.length - 1]}`;
}

/** Joins words as `"a", "b" or "c"`. */
export function quoteAlternatives(words: readonly string[]): string {
  return listAlternatives(words.map(quote));
}
