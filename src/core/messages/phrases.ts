// The pieces that messages are made of. Messages are plain ASCII, which halves the memory that a column of them takes.
import { Refusal } from './refusal';

const QUOTED_LENGTH = 40;

export function quote(text: string): string {
  if (text.length <= QUOTED_LENGTH) return `"${text}"`;
  return `"${text.slice(0, QUOTED_LENGTH).replace(/[\ud800-\udbff]$/, '')}..."`;
}

export function quoteAlternatives(words: readonly string[]): string {
  return words.map(quote).join(' or ');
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

/** Puts the value in front of one of the `refuse` messages. */
export function aboutValue(shown: string, { cause, message }: Refusal): Refusal {
  return because(cause, `Cannot convert ${quote(shown)}: ${message}`);
}
