// JSON text for comparing data by value. Plain JSON is not enough, because google.script.run may reorder an object's
// keys.

/** A replacer for JSON.stringify that writes the keys of every object in alphabetical order. */
function sortObjectKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).sort(([firstKey], [secondKey]) => (firstKey < secondKey ? -1 : 1));
  return Object.fromEntries(entries);
}

/** Returns the same text for equal data: `{ b: 2, a: 1 }` and `{ a: 1, b: 2 }` both give `{"a":1,"b":2}`. */
export function toStableJson(data: unknown): string {
  return JSON.stringify(data, sortObjectKeys);
}
