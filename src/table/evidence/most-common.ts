// Finds the most common item of a list.
import { countWhere, findHighestScoring } from '../sheet/sampling';

/** Of items that are equally common, the earliest is returned. It is meant for short lists, such as a sample. */
export function findMostCommon<Item>(items: readonly Item[]): Item | undefined {
  return findHighestScoring(items, (item) => countWhere(items, (other) => other === item));
}
