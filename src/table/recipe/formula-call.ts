// Writes a recipe as a call to JULIANDATE or GREGORIANDATE. A recipe describes one conversion. Its `words` are the
// formula's quoted options, with the format first. Its `roles` say what each source column holds, such as `value`,
// `year` and `time`.
import { TIME_UNITS, findFormat } from '../../core';
import { JOIN_FORMAT, type Recipe } from './recipe';

function quote(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}

/** Returns the argument that stands in the year's place, or undefined if a column holds the year or none is needed. */
function writeYearArgument({ words: optionWords, roles, year, referenceDate }: Recipe): string | undefined {
  // A date such as "2026-01-02" can choose the year, together with an option such as "nearest".
  if (referenceDate !== undefined) return quote(referenceDate);
  if (year !== undefined) return String(year);

  // A formula takes the numbers that follow the value for years, unless an option such as "hhmm" says that they are
  // times.
  const [, roleAfterValue] = roles;
  const hasTimeUnit = TIME_UNITS.some((unit) => optionWords.includes(unit));
  const hasTimeThatLooksLikeYear = roleAfterValue === 'hour' || (roleAfterValue === 'time' && !hasTimeUnit);
  if (!hasTimeThatLooksLikeYear) return undefined;
  // So the year's place is filled with the year that applies anyway, such as 2049 as the latest year of YYDDD.
  // A format that takes no year has no such default, and the formula then expects none.
  const [formatWord] = optionWords;
  return findFormat(formatWord)?.defaultLatestYear?.toString();
}

/**
 * Returns the formula without its `=`, such as `GREGORIANDATE(B2:B; "DOY"; A2:A)`. `ranges` has one range for each of
 * the recipe's roles. The default separator is `;`, because Sheets accepts it in every locale.
 */
export function writeFormulaCall(recipe: Recipe, ranges: readonly string[], separator = ';'): string {
  const writeCall = (name: string, args: readonly string[]): string => `${name}(${args.join(`${separator} `)})`;
  const quotedOptions = recipe.words.map(quote);
  if (recipe.direction === 'toJulian') return writeCall('JULIANDATE', [...ranges, ...quotedOptions]);
  if (recipe.direction === 'join') {
    // No function makes one date from several columns, so the date is converted to a Julian value and back.
    const toJulian = writeCall('JULIANDATE', [...ranges, quote(JOIN_FORMAT), ...quotedOptions]);
    return writeCall('GREGORIANDATE', [toJulian, quote(JOIN_FORMAT)]);
  }

  const [format, ...otherOptions] = quotedOptions;
  const [valueRange, ...otherRanges] = ranges;
  const year = writeYearArgument(recipe);
  const yearArguments = year === undefined ? [] : [year];
  return writeCall('GREGORIANDATE', [valueRange, format, ...yearArguments, ...otherRanges, ...otherOptions]);
}
