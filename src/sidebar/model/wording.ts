// Small helpers for the sidebar's sentences.

/** Writes a number with thousands separators, such as `25,000`. */
export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** Returns `1 row` or `25,000 rows`. */
export function showCountWithNoun(count: number, noun: string): string {
  return `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
