// Imitates a Properties store of Apps Script, in which a script keeps text between calls.
import type { Execution } from '../execution';

const MAX_VALUE_BYTES = 9 * 1024;
const MAX_STORE_BYTES = 500 * 1024;

/** Throws Google's error if a store cannot hold these values. */
function checkSize(values: readonly string[]): void {
  if (values.some((value) => Buffer.byteLength(value) > MAX_VALUE_BYTES)) {
    throw new Error('Argument too large: value');
  }
  if (Buffer.byteLength(values.join('')) > MAX_STORE_BYTES) {
    throw new Error('You have exceeded the property storage quota.');
  }
}

/**
 * Creates the object through which one call of the script reads and changes `store`. A write that is too large changes
 * nothing.
 */
export function createPropertiesService(execution: Execution, store: Map<string, string>): object {
  function setProperties(properties: Record<string, string>): void {
    checkSize(Object.values({ ...Object.fromEntries(store), ...properties }));
    for (const [key, value] of Object.entries(properties)) store.set(key, value);
  }

  return execution.createService('Properties', {
    getProperty: (key: string) => store.get(key) ?? null,
    getProperties: () => Object.fromEntries(store),
    setProperty: (key: string, value: string) => setProperties({ [key]: value }),
    setProperties,
    deleteProperty(key: string) {
      store.delete(key);
    },
  });
}
