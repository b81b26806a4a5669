// Reads the JSON that the add-on keeps in Google's properties. What is stored there may be damaged, or from an older
// release.
import { OUTPUTS, type Output } from '../protocol';

export type StoredObject = Record<string, unknown>;

/** Returns undefined if the text is missing, is not JSON, or is not an object. */
export function parseStoredObject(text: string | null | undefined): StoredObject | undefined {
  try {
    const value: unknown = JSON.parse(text ?? '');
    return typeof value === 'object' && value !== null ? (value as StoredObject) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the output of stored preferences or of a stored job. Versions 1 and 2 have only the boolean field `live`. */
export function readStoredOutput(stored: StoredObject): Output {
  const output = OUTPUTS.find((known) => known === stored.output);
  if (output) return output;
  return stored.live === true ? 'live' : 'values';
}

/**
 * Returns at least the number of bytes that the text takes in UTF-8, in which Google measures the size of a property.
 */
export function estimateBytes(text: string): number {
  // A UTF-16 unit that is not ASCII takes at most three bytes.
  const nonAsciiCount = text.replace(/[ -~]+/g, '').length;
  return text.length + 2 * nonAsciiCount;
}
