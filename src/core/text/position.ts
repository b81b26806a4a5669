// Reads the position of a star from normalized text. A position is two angles: the right ascension, which is like a
// longitude in the sky, and the declination, which is like a latitude and always has its sign. They are written either
// in decimal degrees, `204.1706 +51.9137`, or with minutes and seconds (sexagesimal), `13:36:40.95 +51:54:49.4`.
// Normalized text is trimmed and in lower case, with single spaces and ordinary hyphens.
import { refuse } from '../messages/refuse';
import { once } from '../once';
import type { Position } from '../time/light-time';
import { isNumberText } from './number';
import { matchTime } from './time';

/** In the sexagesimal form the right ascension is in hours, of which 24 make a full circle. */
const DEGREES_PER_HOUR = 15;

const getPatterns = once(() => {
  const number = '\\d{1,3}(?:[.,]\\d+)?';
  const degreeMark = '(?:deg|[d\u00b0\u00ba])';
  const minuteMark = "[m'\u2019\u2032]";
  const secondMark = `(?:[s"\u201d\u2033]|${minuteMark}{2})`;
  const anyMark = `(?:h|${degreeMark}|${minuteMark}|${secondMark})`;
  const separatorOr = (mark: string): string => `(?:: ?| |${mark} ?)`;

  const decimalAngle = `(${number})(?: ?${degreeMark})?`;
  const minutesAndSeconds = `(\\d\\d?)${separatorOr(minuteMark)}(${number})${secondMark}?`;
  const angleInHours = `(\\d\\d?)${separatorOr('h')}${minutesAndSeconds}`;
  const angleInDegrees = `(\\d\\d?)${separatorOr(degreeMark)}${minutesAndSeconds}`;
  const anyAngle = `${number}(?:${separatorOr(anyMark)}${number}){0,2}${anyMark}?`;
  const sign = '[ ,;]*([+-]) ?';
  return {
    // `204.1706 +51.9137`. Its groups are the right ascension, the sign and the declination.
    decimal: new RegExp(`^${decimalAngle}${sign}${decimalAngle}$`),
    // `13:36:40.95 +51:54:49.4` or `13h36m40s +51d54m49s`. Each angle has three groups, with the sign between them.
    sexagesimal: new RegExp(`^${angleInHours}${sign}${angleInDegrees}$`),
    /** This also matches mistakes, such as a missing sign or a mixture of the two forms. */
    anyTwoAngles: new RegExp(`^[+-]?${anyAngle}(?:${sign}|[,;]? )${anyAngle}$`),
  };
});

/**
 * Tells whether a text is meant as a position, even as a faulty one that `readPosition` will refuse with an example.
 * The result is `'position or time'` for text such as `11:30:14 -00:30:00`, which is also a time with an offset. It is
 * undefined for any other time, for a number, and for text that does not look like two angles.
 */
export function classifyPosition(text: string): 'position' | 'position or time' | undefined {
  // Most options are words, and for those the patterns are never compiled.
  if (!/^[+-]?\d/.test(text)) return undefined;
  const { decimal, sexagesimal, anyTwoAngles } = getPatterns();
  if (matchTime(text)) return sexagesimal.test(text) ? 'position or time' : undefined;
  if (decimal.test(text)) return 'position';
  // The loosest pattern comes last. A number that happens to fit it is still a number.
  return anyTwoAngles.test(text) && !isNumberText(text) ? 'position' : undefined;
}

/**
 * Adds the minutes and seconds of an angle to its whole hours or degrees.
 * Returns NaN if either of them is 60 or more.
 */
function sumAngleParts(parts: readonly string[]): number {
  const [whole, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  return minutes < 60 && seconds < 60 ? whole + minutes / 60 + seconds / 3600 : NaN;
}

/** Reads a position in degrees. Throws a refusal for any other text, and for a position that is out of range. */
export function readPosition(text: string): Position {
  const { decimal, sexagesimal } = getPatterns();
  const decimalMatch = decimal.exec(text);
  const match = decimalMatch ?? sexagesimal.exec(text);
  if (!match) throw refuse().unreadablePosition(text);

  // The groups are the parts of the right ascension, then the sign, and then the parts of the declination.
  const groups = match.slice(1);
  const partsPerAngle = decimalMatch ? 1 : 3;
  const ascensionParts = groups.slice(0, partsPerAngle);
  const [sign, ...declinationParts] = groups.slice(partsPerAngle);
  const rightAscension = sumAngleParts(ascensionParts) * (decimalMatch ? 1 : DEGREES_PER_HOUR);
  const degreesFromEquator = sumAngleParts(declinationParts);
  // NaN, from 60 minutes or seconds, fails this test too.
  const isInRange = rightAscension < 360 && degreesFromEquator <= 90;
  if (!isInRange) throw refuse().positionOutOfRange(text);
  return { rightAscension, declination: sign === '-' ? -degreesFromEquator : degreesFromEquator };
}
