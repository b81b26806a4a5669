function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same text for equal data. Plain JSON will not do, as google.script.run may change the order of an object's keys. */
export const toStableJson = (data: unknown): string => JSON.stringify(data, withSortedKeys);
