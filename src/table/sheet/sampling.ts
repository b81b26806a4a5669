/** At most `count` of the items, spread evenly from the first to the last. */
export function sampleEvenly<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, index) => items[Math.round((index * (items.length - 1)) / (count - 1))]);
}

export function countWhere<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.reduce((count, item, index) => (test(item, index) ? count + 1 : count), 0);
}

/** From 0 to 1; 0 if there are no items. */
export function shareWhere<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return countWhere(items, test) / Math.max(1, items.length);
}

/** The first of those with the highest score. */
export function findHighestScoring<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, next) => Math.max(most, next), -Infinity))];
}
