// Writes a recipe, which describes one conversion, as a call to JULIANDATE or GREGORIANDATE.
import { TIME_UNITS, findFormat } from '../../core';
import { JOIN_FORMAT, type Recipe } from './recipe';

function quote(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}

/** Returns the argument that stands in the year's place, or undefined if a column holds the year or none is needed. */
function writeYearArgument({ words, roles, year, referenceDate }: Recipe): string | undefined {
  if (referenceDate !== undefined) return quote(referenceDate);
  if (year !== undefined) return String(year);
  // A formula would take a column of hours or fractions for the year, so the format's default year must stand before it.
  const hasTimeUnit = TIME_UNITS.some((unit) => words.includes(unit));
  const hasTimeThatLooksLikeYear = roles[1] === 'hour' || (roles[1] === 'time' && !hasTimeUnit);
  return hasTimeThatLooksLikeYear ? findFormat(words[0])?.defaultLatestYear?.toString() : undefined;
}

/**
 * Returns the formula without its `=`, such as `GREGORIANDATE(B2:B; "DOY"; A2:A)`. `ranges` has one range for each of
 * the recipe's roles. The default separator is `;`, because Sheets accepts it in every locale.
 */
export function writeFormulaCall(recipe: Recipe, ranges: readonly string[], separator = ';'): string {
  const writeCall = (name: string, args: readonly string[]): string => `${name}(${args.join(`${separator} `)})`;
  const words = recipe.words.map(quote);
  if (recipe.direction === 'toJulian') return writeCall('JULIANDATE', [...ranges, ...words]);
  if (recipe.direction === 'join') {
    const toJulian = writeCall('JULIANDATE', [...ranges, quote(JOIN_FORMAT), ...words]);
    return writeCall('GREGORIANDATE', [toJulian, quote(JOIN_FORMAT)]);
  }

  const [format, ...otherWords] = words;
  const [valueRange, ...otherRanges] = ranges;
  const year = writeYearArgument(recipe);
  const yearArguments = year === undefined ? [] : [year];
  return writeCall('GREGORIANDATE', [valueRange, format, ...yearArguments, ...otherRanges, ...otherWords]);
}
