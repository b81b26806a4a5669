// A star's position as catalogues write it: right ascension, then declination with its sign.
import { refuse } from '../messages/refuse';
import type { Position } from '../time/light-time';
import { once } from '../once';
import { isNumberText } from './number';
import { matchTime } from './time';

const patterns = once(() => {
  const number = '\\d{1,3}(?:[.,]\\d+)?';
  const degrees = '(?:deg|[d\u00b0\u00ba])';
  const minutes = "[m'\u2019\u2032]";
  const seconds = `(?:[s"\u201d\u2033]|${minutes}{2})`;
  const decimal = `(${number})(?: ?${degrees})?`;
  const sexagesimal = (unit: string): string =>
    `(\\d\\d?)(?:: ?| |${unit} ?)(\\d\\d?)(?:: ?| |${minutes} ?)(${number})${seconds}?`;
  const pair = (first: string, second: string): RegExp => new RegExp(`^${first}[ ,;]*([+-]) ?${second}$`);
  const unit = `(?:h|${degrees}|${minutes}|${seconds})`;
  const anyAngle = `${number}(?:(?:: ?| |${unit} ?)${number}){0,2}${unit}?`;
  return {
    decimal: pair(decimal, decimal),
    sexagesimal: pair(sexagesimal('h'), sexagesimal(degrees)),
    twoAngles: new RegExp(`^[+-]?${anyAngle}(?:[ ,;]*[+-] ?|[,;]? )${anyAngle}$`),
  };
});

/**
 * Whether tidied text is meant as a position, if only as one that `readPosition` will refuse with an example.
 * `'position or time'` is `h:m:s +d:m:s`, which is a position beside a format that takes one, and a time with its
 * offset beside any other. No other time is a position, and nor is a number.
 */
export function classifyPosition(tidied: string): 'position' | 'position or time' | undefined {
  // The patterns are not compiled for an option that is a word.
  if (!/^[+-]?\d/.test(tidied)) return undefined;
  const { decimal, sexagesimal, twoAngles } = patterns();
  if (matchTime(tidied)) return sexagesimal.test(tidied) ? 'position or time' : undefined;
  return decimal.test(tidied) || (twoAngles.test(tidied) && !isNumberText(tidied)) ? 'position' : undefined;
}

/** The whole units of an angle given with minutes and seconds; NaN if either is 60 or more. */
function inUnits([units, minutes = 0, seconds = 0]: readonly number[]): number {
  return minutes < 60 && seconds < 60 ? units + minutes / 60 + seconds / 3600 : NaN;
}

/** Reads tidied text as a position. Refuses any other text, and a position out of range, in a full message. */
export function readPosition(tidied: string): Position {
  const [, ...fields] = patterns().decimal.exec(tidied) ?? patterns().sexagesimal.exec(tidied) ?? [];
  if (fields.length === 0) throw refuse().unreadablePosition(tidied);
  const numbers = fields.map((field) => Number(field.replace(',', '.')));
  const signAt = (fields.length - 1) / 2;
  const rightAscension = inUnits(numbers.slice(0, signAt)) * (signAt > 1 ? 15 : 1);
  const fromEquator = inUnits(numbers.slice(signAt + 1));
  if (!(rightAscension < 360 && fromEquator <= 90)) throw refuse().positionOutOfRange(tidied);
  return { rightAscension, declination: fields[signAt] === '-' ? -fromEquator : fromEquator };
}
