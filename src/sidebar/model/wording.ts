import { preferredWord, type Format } from '../../core';

export const FORMAT_HINT = 'Type a format such as JD-2450000 or YY-DDD.';

export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function showCountWithNoun(count: number, noun: string): string {
  return `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** In plain words, with the word that a formula takes. */
export function formatLabel(format: Format): string {
  const word = preferredWord(format);
  // "JD minus 2450000" and "Days since 1850-01-01" have said their word already.
  const letters = (text: string): string => text.toLowerCase().replace(/minus|\W/g, '');
  return letters(format.name) === letters(word) ? format.name : `${format.name} (${word})`;
}
