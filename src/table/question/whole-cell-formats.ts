// The readings in which a whole cell is one value of a format, such as a Modified Julian Date or the code 24-060.
import { findFormat, getFormat, listFormats, matchLabel, once, preferredWord, type Format } from '../../core';
import { readCellNumber, tidyCellText } from '../outline/cells';
import { readColumnAs, type Reading } from '../recipe/reading';
import { KNOWN_FORMATS } from '../vocabulary/formats';
import type { SearchContext } from './search-context';

/** Every format that has a name. The formats that the detection knows come first, because they are the common ones. */
const listSearchedFormats = once(() => {
  const commonFormats = KNOWN_FORMATS.map(({ word }) => getFormat(word));
  // Old Style dates are written dates, which have a step of their own in the search.
  const otherFormats = listFormats().filter(({ isOldStyle: readsDates }) => !readsDates);
  return Array.from(new Set([...commonFormats, ...otherFormats]));
});

/** A smaller number has at most three digits, which leaves none for a year. */
const MIN_CODE_WITH_YEAR = 1000;

/** These formats read text of their own: `66899,52200` and `2024:060:14:30:00`. */
const FORMATS_OF_TEXT = ['HOROLOG', 'YYYYDDDHHMMSS'];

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

/** Lists the formats that can read the example's cell. Text that is no number can be in only a few. */
function listPossibleFormats({ examples, cells, comparedIndexes }: SearchContext): readonly string[] {
  const { cell } = examples[0];
  if (readCellNumber(cell) === undefined) {
    const labelledFormat = matchLabel(tidyCellText(cell) ?? '')?.format;
    return labelledFormat ? [preferredWord(labelledFormat), ...FORMATS_OF_TEXT] : FORMATS_OF_TEXT;
  }
  const comparedCells = comparedIndexes.map((index) => cells[index]);
  const holdsWholeNumbers = comparedCells.every((other) => Number.isInteger(readCellNumber(other) ?? 0));
  const holdsSmallNumbers = comparedCells.every((other) => typeof other !== 'number' || other < MIN_CODE_WITH_YEAR);
  const formats = listSearchedFormats().filter((format) => {
    // Whole numbers are no satellite epochs. That format accepts day 0, so it would hide mistakes in YYDDD codes.
    if (holdsWholeNumbers && format.suggestion?.needsFraction) return false;
    // As YYDDD, day 60 is 00060, a day in 2000. But then the year would be 00 in every row.
    return !(holdsSmallNumbers && typeof cell === 'number' && format.layout?.letters.includes('Y'));
  });
  // Both JD and JDN read a whole number. The format that is made for the column's kind of number comes first.
  const suitsValues = (format: Format): boolean => format.wholeDay === holdsWholeNumbers;
  return [...formats.filter(suitsValues), ...formats.filter((format) => !suitsValues(format))].map(preferredWord);
}

/** Lists a reading for every possible format, whether or not it fits the examples. The readings have no year yet. */
export function listWholeCellReadings(context: SearchContext): Reading[] {
  const words = [...listSeparatedLayouts(context), ...listPossibleFormats(context)];
  return words.map((word) => readColumnAs(context.column, word));
}
