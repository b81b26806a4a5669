// Suggests where a code of the named format is among other digits, such as 17240 in the serial number 2217240123456. In
// text, the option `at` gives the place. A number has lost its leading zeros, so its characters cannot be counted from
// the left. Its place is given by a layout with a `?` for each other digit, such as `??YYDDD??????`, which restores the
// zeros.
// A "reading" is a format, the Julian day number that it gives, and the `codeStart` of its code, counted from 1.
import { readsSameDigits } from './codes';
import { getFormat } from './find-format';
import type { Format } from './format';
import { normalizeInPlace } from './layout';
import { MAX_LONG_READINGS, isDayInYears, type LikelyReading } from './likely';
import { tryReadCode } from './likely-in-text';

/**
 * Finds up to `MAX_LONG_READINGS` places in a text where a code of this format gives a date from 1900 to 2099. Those
 * from 1980 to 2039 come first. A code without its whole year is tried with a sample year.
 */
export function findCodePlaces(cell: string, format: Format): LikelyReading[] {
  const text = normalizeInPlace(cell);
  const recentReadings: LikelyReading[] = [];
  const otherReadings: LikelyReading[] = [];
  for (let codeStart = 1; codeStart <= text.length && recentReadings.length < MAX_LONG_READINGS; codeStart++) {
    const code = format.layout?.findCodeAt(text, codeStart);
    const reading = code ? tryReadCode(format, code, codeStart) : undefined;
    if (!reading) continue;
    if (isDayInYears(reading.day, 1980, 2039)) recentReadings.push(reading);
    else if (isDayInYears(reading.day, 1900, 2099)) otherReadings.push(reading);
  }
  return [...recentReadings, ...otherReadings].slice(0, MAX_LONG_READINGS);
}

/**
 * Turns a reading that needs the option `at` into the same reading of a number by a layout with wildcards. The reading
 * is returned unchanged if no layout reads its digits alike, as for Minguo, whose years count from 1911.
 */
export function toWildcardReading(reading: LikelyReading, value: number): LikelyReading {
  const { format, day, codeStart = 1 } = reading;
  const spelling = format.layout?.spelling;
  if (!spelling || !readsSameDigits(format, getFormat(spelling))) return reading;
  const wildcardLayout = ('?'.repeat(codeStart - 1) + spelling).padEnd(String(value).length, '?');
  return { format: getFormat(wildcardLayout), day };
}
