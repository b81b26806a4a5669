// Imitates what google.script.run does to the values that it sends between the sidebar and the script.
// It can send only primitive values, plain objects and arrays.
// Google does not promise to keep the order of an object's keys, so tests can have it reversed with `reversesKeys`.

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const isPlainObject = Object.prototype.toString.call(value) === '[object Object]';
  return (Array.isArray(value) || isPlainObject) && Object.values(value).every(isPlainData);
}

/** A reviver for JSON.parse, which reverses the order of the keys in each object. */
function reverseKeys(_key: string, value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.fromEntries(Object.entries(value).reverse()) : value;
}

function copyThroughJson(value: unknown, reversesKeys: boolean): unknown {
  return JSON.parse(JSON.stringify(value ?? null), reversesKeys ? reverseKeys : undefined);
}

/**
 * Returns the copy of an argument that the script receives. It throws Google's error if the argument is not plain data.
 */
export function sendArgument(value: unknown, reversesKeys: boolean): unknown {
  if (!isPlainData(value)) throw new TypeError('Failed due to illegal value in property');
  return copyThroughJson(value, reversesKeys);
}

/**
 * Returns the copy of a result that the sidebar receives. A Date or a function anywhere in it silently makes it all
 * null.
 */
export function sendResult(value: unknown, reversesKeys: boolean): unknown {
  return isPlainData(value) ? copyThroughJson(value, reversesKeys) : null;
}
