// The fields of a code, such as YY and DDD in the layout YYDDD: where each is among the digits, and how to read and
// write it.
// The digits are one number. A field's `placeValue` is that of its last digit, and its `size` is how many values it can
// hold: in YYDDD, the year has the place value 1000 and the size 100.
import type { CodeField, CodeFields } from './format';

/**
 * Finds the field that `fieldPattern` matches in a layout's letters.
 * A missing field gets the size 1, so it is always 0.
 */
function locateField(letters: string, fieldPattern: RegExp): CodeField {
  const match = fieldPattern.exec(letters);
  const start = match?.index ?? 0;
  const length = match?.[0].length ?? 0;
  const digitsAfterField = letters.length - start - length;
  return { placeValue: 10 ** digitsAfterField, size: 10 ** length };
}

/**
 * Finds each field in a layout's letters, such as `YYYYMMDDHHMM`. `MM` is the minute after `HH`, and otherwise the
 * month. `baseYear` is what is added to the year field: 1900 for CYYDDD, and 0 for most codes.
 */
export function locateFields(letters: string, baseYear: number): CodeFields {
  return {
    year: locateField(letters, /C?Y+/),
    month: locateField(letters, /(?<!HH)MM/),
    day: locateField(letters, /D+/),
    hour: locateField(letters, /HH/),
    minute: locateField(letters, /(?<=HH)MM/),
    second: locateField(letters, /SS/),
    baseYear,
  };
}

export function isFieldPresent(field: CodeField): boolean {
  return field.size > 1;
}

/** Takes one field out of a code's digits. The year field of YYDDD in 24060 is 24. */
export function readField(digits: number, field: CodeField): number {
  return Math.floor(digits / field.placeValue) % field.size;
}

/** Returns what a value adds to a code's digits. In the year field of YYDDD, 2024 adds 24000. */
export function writeField(value: number, field: CodeField): number {
  return (value % field.size) * field.placeValue;
}
