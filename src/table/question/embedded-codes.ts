// Finds a date code inside longer text or inside a longer number, such as 24060 in the lot number L24060A1.
// It starts from an example, which is a row whose date the user has typed. It writes that date in each layout, and
// looks for those digits in the row's cell. A layout is a format such as YYDDD, in which each letter stands for one
// digit and `?` for any character. The results are readings: a layout with its options, such as `at 2`.
import { findFormat, gregorianDayNumber, isDate, pad, type Cell } from '../../core';
import { readColumnAs, type Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import type { LocatedExample, SearchContext } from './search-context';

/** `CYY` is the year minus 1900, `DD` is the day of the month, and `DDD` is the day of the year. */
type Field = 'YYYY' | 'CYY' | 'YY' | 'Y' | 'MM' | 'DD' | 'DDD';

/**
 * The orders in which codes have their fields. Of two codes that fit equally well, the earlier in this list wins. So
 * long codes come before short ones, which more texts hold by chance, and the rare CYY comes after YY.
 */
const FIELD_ORDERS: readonly (readonly Field[])[] = [
  ['YYYY', 'MM', 'DD'],
  ['MM', 'DD', 'YYYY'],
  ['DD', 'MM', 'YYYY'],
  ['YYYY', 'DDD'],
  ['DDD', 'YYYY'],
  ['YY', 'MM', 'DD'],
  ['MM', 'DD', 'YY'],
  ['DD', 'MM', 'YY'],
  ['YY', 'DDD'],
  ['DDD', 'YY'],
  ['CYY', 'MM', 'DD'],
  ['CYY', 'DDD'],
  ['Y', 'DDD'],
  ['DDD', 'Y'],
  ['MM', 'DD'],
  ['DD', 'MM'],
  ['DDD'],
];

/** Patterns for what may stand between two fields: nothing, or up to three characters that are not digits. */
const USUAL_GAPS = ['', '\\D{1,3}'];
/** One digit may stand there too, such as the production line in `24-7-060`. Such a code is often found by chance. */
const GAP_WITH_DIGIT = '\\D?\\d\\D?';

/**
 * A time directly after a code, such as ` 14:30`, `T143015` or `14`. The groups are the separators before the hour, the
 * minute and the second. A group is `''` if its field has no separator, and undefined if the field is absent.
 */
const TIME_AFTER_CODE = /^(\D?)\d\d(?:(\D?)\d\d(?:(\D?)\d\d)?)?(?!\d)/;
const TIME_FIELDS = ['HH', 'MM', 'SS'];

/** A number of at most five digits is a value of its own, and too short to hold a code and something else. */
const MIN_NUMBER_AROUND_CODE = 100_000;

/** In a long run of one digit, a code such as 22222 fits at every place. Only this many places are tried. */
const MAX_PLACES = 6;

/** A code that was found in the example's cell. */
interface CodeMatch {
  readonly fields: readonly string[];
  /** The text between each field and the next. */
  readonly gaps: readonly string[];
  /** The number of characters before the code. */
  readonly offset: number;
  readonly length: number;
}

/** Returns the digits that each field has for the example's date. For 29 February 2024, `DDD` is `060`. */
function writeFields({ date, gregorianDate: { year, month, day } }: LocatedExample): Record<Field, string> {
  const fullYear = pad(year, 4);
  return {
    YYYY: fullYear,
    CYY: pad(year - 1900, 3),
    YY: fullYear.slice(-2),
    Y: fullYear.slice(-1),
    MM: pad(month, 2),
    DD: pad(day, 2),
    DDD: pad(date.day - gregorianDayNumber(year, 1, 1) + 1, 3),
  };
}

/** Returns the first few matches of a pattern, including matches that overlap. */
function findMatches(source: string, text: string): RegExpExecArray[] {
  const pattern = new RegExp(source, 'g');
  const matches: RegExpExecArray[] = [];
  let match = pattern.exec(text);
  while (match && matches.length < MAX_PLACES) {
    matches.push(match);
    pattern.lastIndex = match.index + 1;
    match = pattern.exec(text);
  }
  return matches;
}

/**
 * Finds the places where the text has the fields of the example's date, in any of the `FIELD_ORDERS`. Matches with a
 * digit between their fields come last, because they are the least likely.
 */
function findDateFields(text: string, example: LocatedExample): CodeMatch[] {
  const digits = writeFields(example);
  const possibleOrders = FIELD_ORDERS.filter((fields) => fields.every((field) => text.includes(digits[field])));
  function findWithGap(fields: readonly Field[], gapPattern: string): CodeMatch[] {
    // For YY and DDD, this is a pattern such as `24(\D{1,3})060`. Each group captures one gap.
    const codePattern = fields.map((field) => digits[field]).join(`(${gapPattern})`);
    const matches = findMatches(codePattern, text);
    return matches.map((match) => ({ fields, gaps: match.slice(1), offset: match.index, length: match[0].length }));
  }
  return [
    ...possibleOrders.flatMap((fields) => USUAL_GAPS.flatMap((gapPattern) => findWithGap(fields, gapPattern))),
    ...possibleOrders.flatMap((fields) => findWithGap(fields, GAP_WITH_DIGIT)),
  ];
}

/**
 * Returns the match extended by the time that follows it. Returns undefined if no time follows, or if the converter has
 * no layout for this code with a time.
 */
function extendByTime(match: CodeMatch, text: string): CodeMatch | undefined {
  const time = TIME_AFTER_CODE.exec(text.slice(match.offset + match.length));
  if (!time) return undefined;
  const separators = time.slice(1).filter((separator) => separator !== undefined);
  const extended = {
    fields: [...match.fields, ...TIME_FIELDS.slice(0, separators.length)],
    gaps: [...match.gaps, ...separators],
    offset: match.offset,
    length: match.length + time[0].length,
  };
  const isValidLayout = findFormat(spellLayout(extended)) !== undefined;
  return isValidLayout ? extended : undefined;
}

/** A gap that a layout may spell out, as `YY-DDD` does. */
const SINGLE_SEPARATOR = /^[-./:_ ]$/;

/** Spells a match as a layout. It keeps the separators if `findFormat` accepts that layout, and otherwise uses `?`. */
function spellLayout({ fields, gaps }: CodeMatch): string {
  const joinFields = (spellGap: (gap: string) => string): string =>
    fields.map((field, fieldIndex) => field + spellGap(gaps[fieldIndex] ?? '')).join('');
  const toWildcards = (gap: string): string => '?'.repeat(gap.length);
  const withSeparators = joinFields((gap) => (SINGLE_SEPARATOR.test(gap) ? gap : toWildcards(gap)));
  return findFormat(withSeparators) ? withSeparators : joinFields(toWildcards);
}

/** Whether most cells of the column hold a time with a colon, such as 14:30. */
function holdsClockTimes({ comparedIndexes, cells }: SearchContext): boolean {
  return shareWhere(comparedIndexes, (index) => /\d:\d\d/.test(String(cells[index]))) > 0.5;
}

/**
 * Returns the match with and without the time that follows it, the likelier first. Only one of the two is returned if
 * no time follows, or if the column clearly holds times.
 */
function listTimeVariants(match: CodeMatch, text: string, context: SearchContext): CodeMatch[] {
  const withTime = extendByTime(match, text);
  if (!withTime) return [match];
  // Layouts are ranked by their failures. A few mistyped times must not let the layout that drops all times win.
  if (withTime.gaps.includes(':') && holdsClockTimes(context)) return [withTime];
  // Digits are more often a running number if they follow a hyphen, or a code that does not start with a whole year.
  const [gapBeforeTime] = withTime.gaps.slice(match.gaps.length);
  const isLikelyTime = match.fields[0] === 'YYYY' && gapBeforeTime !== '-';
  return isLikelyTime ? [withTime, match] : [match, withTime];
}

/** Finds the first example's date in the text, with and without any time that follows it. */
function findCodes(text: string, context: SearchContext): CodeMatch[] {
  return findDateFields(text, context.examples[0]).flatMap((match) => listTimeVariants(match, text, context));
}

/**
 * Returns two readings for each code in the example's text. The first lets the converter search each cell for the code.
 * The second reads it at the character where the example has it.
 */
function listReadingsInText(text: string, context: SearchContext): Reading[] {
  return findCodes(text, context).flatMap((match) => [
    readColumnAs(context.column, spellLayout(match)),
    readColumnAs(context.column, spellLayout(match), { at: `at ${match.offset + 1}` }),
  ]);
}

const isAllDigits = (cell: Cell): boolean => /^\d+$/.test(String(cell));

/**
 * Lists the readings of an example whose cell holds only digits. A sheet drops the zeros at the start of a number,
 * which moves the code. So these layouts have a `?` for each other digit, as `??YYDDD???` has, and the converter puts
 * the zeros back.
 */
function listReadingsInDigits(digits: string, context: SearchContext): Reading[] {
  const comparedCells = context.comparedIndexes.map((index) => context.cells[index]);
  const longest = Math.max(digits.length, ...comparedCells.filter(isAllDigits).map((cell) => String(cell).length));
  // The true width is probably that of the longest cell. It is one more if every row has lost a zero, as in the year
  // 05.
  const widths = Array.from(new Set([longest, digits.length, longest + 1]));
  return widths.flatMap((width) =>
    findCodes(digits.padStart(width, '0'), context).map((match) => {
      const before = '?'.repeat(match.offset);
      const after = '?'.repeat(width - match.offset - match.length);
      return readColumnAs(context.column, before + spellLayout(match) + after);
    }),
  );
}

/**
 * Lists the readings that find the first example's date inside its cell. A layout such as DDD needs a year beside it,
 * which the caller must add.
 */
export function listEmbeddedCodeReadings(context: SearchContext): Reading[] {
  const { cell } = context.examples[0];
  if (isDate(cell)) return [];
  const text = String(cell);
  if (typeof cell === 'number' && cell < MIN_NUMBER_AROUND_CODE) return [];
  const inDigits = isAllDigits(cell) ? listReadingsInDigits(text, context) : [];
  return [...inDigits, ...listReadingsInText(text, context)];
}
