// Works out which layouts with separators a text may hold, from the lengths of its groups of digits.
// For example, `092 5` may be `DDD Y`, and `24123 07:41` may be `YYDDD HH:MM`. The separators are copied from the text.
// In a layout each letter is one digit. `getFormat` gives the format that reads the codes of a layout.
import { once } from '../once';
import { getFormat } from './find-format';
import type { Format } from './format';

/** Matches groups of digits with one separator between each two, such as `24123 07:41`. */
const SEPARATED_DIGITS = /\d+(?:[-./:_ ]\d+)+/g;

/**
 * Each shape is a layout with a comma in place of any separator.
 * A shape comes before the shorter ones that it starts with.
 */
const listShapes = once(() => {
  const yearFirst = ['YYYYDDD', 'YYYY,DDD', 'CYYDDD', 'YYDDD', 'YY,DDD', 'YDDD'];
  const withClockTime = yearFirst.flatMap((date) => [`${date},HH:MM:SS`, `${date},HH:MM`]);
  const withPackedTime = ['YYYYDDD,HHMMSS', 'YYYYDDD,HHMM', 'YYDDD HHMMSS', 'YYDDD HHMM'];
  const withoutTime = ['YYYY,DDD', 'DDD,YYYY', 'YY,DDD', 'DDD,YY', 'DDD,Y', 'Y,DDD'];
  return [...withClockTime, ...withPackedTime, ...withoutTime];
});

/**
 * Returns the layout that a shape has at index `start` of the text: `DDD,Y` gives `DDD-Y` for `092-5`. Returns
 * undefined if it does not fit, or if another digit follows. A separator other than the comma must match exactly.
 */
function fitShape(shape: string, digitsAndSeparators: string, start: number): string | undefined {
  const isDigitAt = (index: number): boolean => /\d/.test(digitsAndSeparators.charAt(index));
  if (start + shape.length > digitsAndSeparators.length || isDigitAt(start + shape.length)) return undefined;
  let spelling = '';
  for (let offset = 0; offset < shape.length; offset++) {
    const expected = shape[offset];
    const found = digitsAndSeparators[start + offset];
    const expectsDigit = expected >= 'A';
    if (expectsDigit !== isDigitAt(start + offset)) return undefined;
    if (!expectsDigit && expected !== ',' && expected !== found) return undefined;
    spelling += expectsDigit ? expected : found;
  }
  return spelling;
}

/**
 * Returns the layouts with separators whose shape occurs in a text, the longest first. Each group of digits starts at
 * most one, which is the first shape that fits there. Their codes may still be invalid.
 */
export function findSeparatedLayouts(text: string): Format[] {
  const spellings = new Set<string>();
  for (const digitsAndSeparators of text.match(SEPARATED_DIGITS) ?? []) {
    // Every shape has a day of the year, which is three digits.
    if (!/\d{3}/.test(digitsAndSeparators)) continue;
    let groupStart = 0;
    for (const group of digitsAndSeparators.split(/\D/)) {
      const spelling = findFirstFit(digitsAndSeparators, groupStart);
      if (spelling) spellings.add(spelling);
      groupStart += group.length + 1;
    }
  }
  return [...spellings].sort((first, second) => second.length - first.length).map(getFormat);
}

function findFirstFit(digitsAndSeparators: string, start: number): string | undefined {
  for (const shape of listShapes()) {
    const spelling = fitShape(shape, digitsAndSeparators, start);
    if (spelling) return spelling;
  }
  return undefined;
}
