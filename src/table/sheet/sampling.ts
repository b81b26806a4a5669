// Small helpers for sampling, counting and choosing among the items of a list.

/**
 * Returns at most `count` of the items, spread evenly, with the first and the last among them. `count` must be 2 or
 * more.
 */
export function sampleEvenly<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const lastIndex = items.length - 1;
  return Array.from({ length: count }, (_, step) => items[Math.round((step * lastIndex) / (count - 1))]);
}

export function countWhere<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.reduce((count, item, index) => (test(item, index) ? count + 1 : count), 0);
}

/** Returns the share of the items that pass the test, from 0 to 1. It is 0 if there are no items. */
export function shareWhere<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return countWhere(items, test) / Math.max(1, items.length);
}

/** Returns the item with the highest score, or the first of several that share it. An empty list gives undefined. */
export function findHighestScoring<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  const highestScore = scores.reduce((highest, next) => Math.max(highest, next), -Infinity);
  return items[scores.indexOf(highestScore)];
}
