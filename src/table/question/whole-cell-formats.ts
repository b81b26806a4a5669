// Lists the formats in which a whole cell may be one value, such as a Modified Julian Date or the code 24-060.
// It looks at the cell of the first example, which is a row whose date the user has typed. A format word is a format's
// name in a formula, such as `MJD` or the layout `YY-DDD`. A reading is a format with its options and its column.
import {
  findFormat,
  getFormat,
  listFormats,
  matchLabel,
  once,
  preferredWord,
  type Cell,
  type Format,
} from '../../core';
import { readCellNumber, tidyCellText } from '../outline/cells';
import { readColumnAs, type Reading } from '../recipe/reading';
import { KNOWN_FORMATS } from '../vocabulary/formats';
import type { SearchContext } from './search-context';

/**
 * Every format that has a name, except `old style`. Those that the detection knows are the common ones, and come first.
 */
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

/**
 * Lists the layouts for an example such as `24-60`, with its separator. A field beside a separator may lack its zeros,
 * so the search for a date's digits inside a text does not find these.
 */
function listSeparatedLayouts({ examples }: SearchContext): string[] {
  const separator = TWO_FIELDS.exec(String(examples[0].cell).trim())?.[1];
  if (separator === undefined) return [];
  const layouts = LAYOUTS_WITH_TWO_FIELDS.map((layout) => layout.replace('/', separator));
  // Not every layout is valid with every separator.
  return layouts.filter((layout) => findFormat(layout) !== undefined);
}

/** Lists the words of the few formats that can read a cell which is no number. */
function listFormatsOfText(cell: Cell): readonly string[] {
  // A text such as "MJD 57533" names its own format.
  const namedFormat = matchLabel(tidyCellText(cell) ?? '')?.format;
  return namedFormat ? [preferredWord(namedFormat), ...FORMATS_OF_TEXT] : FORMATS_OF_TEXT;
}

/** Lists the words of the formats that are worth trying for a column of numbers, judged by a sample of its cells. */
function listFormatsOfNumbers({ examples, cells, comparedIndexes }: SearchContext): string[] {
  const numbersOfColumn = comparedIndexes.map((index) => readCellNumber(cells[index]));
  const holdsWholeNumbers = numbersOfColumn.every((number) => number === undefined || Number.isInteger(number));
  // Text such as "00060" keeps its zeros, so only cells that are stored as numbers can be too short for a year.
  const storedNumbers = comparedIndexes.map((index) => cells[index]).filter((cell) => typeof cell === 'number');
  const isTooShortForYear =
    typeof examples[0].cell === 'number' && storedNumbers.every((number) => number < MIN_CODE_WITH_YEAR);

  const formats = listSearchedFormats().filter((format) => {
    // A satellite epoch such as 24060.5 always has a fraction. It accepts day 0, so it would hide mistakes in YYDDD
    // codes.
    if (holdsWholeNumbers && format.suggestion?.needsFraction) return false;
    // As YYDDD, day 60 is 00060, a day in 2000. But then the year would be 00 in every row.
    const hasYearDigits = format.layout?.letters.includes('Y');
    return !(isTooShortForYear && hasYearDigits);
  });
  // Both JD and JDN read a whole number. Formats without a time come first for whole numbers, and last for fractions.
  const suitsValues = (format: Format): boolean => format.wholeDay === holdsWholeNumbers;
  return [...formats.filter(suitsValues), ...formats.filter((format) => !suitsValues(format))].map(preferredWord);
}

/**
 * Lists a reading for every possible format, whether or not it fits the examples. A format such as DOY needs a year
 * beside it, which the caller must add.
 */
export function listWholeCellReadings(context: SearchContext): Reading[] {
  const { cell } = context.examples[0];
  const namedFormats = readCellNumber(cell) === undefined ? listFormatsOfText(cell) : listFormatsOfNumbers(context);
  const formatWords = [...listSeparatedLayouts(context), ...namedFormats];
  return formatWords.map((formatWord) => readColumnAs(context.column, formatWord));
}
