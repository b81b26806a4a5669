// Remembers results for a finding, which is what the detection found in one column.
// Most results convert every sampled row, and each key press draws the whole list of columns again.
// A finding is replaced whenever the sheet is read again, and its results are forgotten with it.
import type { Finding } from '../../table';
import { toStableJson } from './stable-json';

const MAX_RESULTS_PER_FINDING = 32;
const cachesByFinding = new WeakMap<Finding, Map<string, unknown>>();

/**
 * Returns the remembered result for these inputs, or else calls `compute`. `inputs` must start with a name for the kind
 * of result, and hold everything else, besides the finding, that the result depends on.
 */
export function cached<Result>(finding: Finding, inputs: readonly unknown[], compute: () => Result): Result {
  const cache = cachesByFinding.get(finding) ?? new Map<string, unknown>();
  cachesByFinding.set(finding, cache);
  const key = toStableJson(inputs);
  if (!cache.has(key)) {
    const result = compute();
    if (cache.size >= MAX_RESULTS_PER_FINDING) cache.clear();
    cache.set(key, result);
  }
  return cache.get(key) as Result;
}
