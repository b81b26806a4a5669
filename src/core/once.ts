/**
 * Returns a function that calls `create` on its first use, and gives that same result on every later use.
 * Sheets loads the script again for each formula, so tables are wrapped in this and are not built while it loads.
 */
export function once<T>(create: () => T): () => T {
  let cache: { value: T } | undefined;
  return () => {
    cache ??= { value: create() };
    return cache.value;
  };
}
