// The readings in which a whole cell is one value of a format, such as a Modified Julian Date or the code 24-060.
import { findFormat, listFormats, once, preferredWord } from '../../core';
import { readColumnAs, type Reading } from '../recipe/reading';
import { KNOWN_FORMATS } from '../vocabulary/formats';
import type { SearchContext } from './search-context';

/** Every format that has a name. The formats that the detection knows come first, because they are the common ones. */
const listFormatWords = once(() => {
  const commonWords = KNOWN_FORMATS.map(({ word }) => word);
  // Old Style dates are written dates, which have a step of their own in the search.
  const otherFormats = listFormats().filter(({ readsDates }) => !readsDates);
  return Array.from(new Set([...commonWords, ...otherFormats.map(preferredWord)]));
});

/** Two numbers with one separator between them, such as `24-60` or `2024.06`. */
const TWO_FIELDS = /^\d+([-./:_ ])\d+$/;

/** In these layouts `/` stands for the separator that the cell has. */
const LAYOUTS_WITH_TWO_FIELDS = [
  'YYYY/DDD',
  'YY/DDD',
  'DDD/YYYY',
  'DDD/YY',
  'Y/DDD',
  'DDD/Y',
  'YYYYDDD/HHMM',
  'YYYYDDD/HHMMSS',
  'YYDDD/HHMM',
  'YYDDD/HHMMSS',
];

/** A field beside a separator may lack its zeros, so these layouts cannot be found by searching for the date's digits. */
function listSeparatedLayouts({ examples }: SearchContext): string[] {
  const separator = TWO_FIELDS.exec(String(examples[0].cell).trim())?.[1];
  if (separator === undefined) return [];
  return LAYOUTS_WITH_TWO_FIELDS.map((layout) => layout.replace('/', separator)).filter(findFormat);
}

/** Lists a reading for every format, whether or not it fits. The readings have no year yet. */
export function listWholeCellReadings(context: SearchContext): Reading[] {
  const { column, cells, comparedIndexes } = context;
  // A whole Julian Date means noon, but a column of whole numbers is meant as days.
  const holdsWholeNumbers = comparedIndexes.every((index) => Number.isInteger(cells[index]));
  const words = [...(holdsWholeNumbers ? ['JDN'] : []), ...listSeparatedLayouts(context), ...listFormatWords()];
  return words.map((word) => readColumnAs(column, word));
}
