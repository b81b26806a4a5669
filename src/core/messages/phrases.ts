// Helpers that quote and list words inside messages.
// Messages are plain ASCII, which halves the memory that a column of them takes.
import { Refusal } from './refusal';

const MAX_QUOTED_LENGTH = 40;
/** The first half of a character such as an emoji, which is invalid without its second half. */
const LAST_HIGH_SURROGATE = /[\ud800-\udbff]$/;

/** Puts text in double quotes, and shortens long text with "...". */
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

export const TIME_WORDS = '"hhmm", "hhmmss", "hours" or "seconds"';

/** Zones that alternate with their offsets, as `zonesForAbbreviation` gives them. */
export function zonesOrOffsets(meant: readonly string[]): string {
  if (meant.length === 0) return 'its zone by name, like "Europe/Paris", or its offset, like "+05:30"';
  const every = (start: number): string =>
    quoteAlternatives([...new Set(meant.filter((_, index) => index % 2 === start))]);
  return `the zone ${every(0)}, or the fixed offset ${every(1)}`;
}

export const because = (cause: string, message: string): Refusal => new Refusal(cause, message);
