// Finds a date code inside longer text or inside a longer number, such as 24060 in the lot number L24060A1.
// It writes the known date in each layout, and looks for those digits in the example's cell.
// A layout is a format such as YYDDD, in which each letter stands for one digit and `?` for any character.
import { findFormat, gregorianDayNumber, isDate, pad, type Cell } from '../../core';
import { readColumnAs, type Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import type { LocatedExample, SearchContext } from './search-context';

type Field = 'YYYY' | 'CYY' | 'YY' | 'Y' | 'MM' | 'DD' | 'DDD';

/** The orders in which codes have their fields. Long codes come first, because fewer texts hold them by chance. */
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

/** What may stand between two fields: nothing, or a few characters that are not digits. */
const USUAL_GAPS = ['', '\\D{1,3}'];
/** A digit, such as the number of a production line, may stand there too. Such a code is often found by chance. */
const GAP_WITH_DIGIT = '\\D?\\d\\D?';

/** A time directly after a code, such as ` 14:30`, `T143015` or `14`. Each field has its separator before it. */
const TIME_AFTER_CODE = /^(\D?)\d\d(?:(\D?)\d\d(?:(\D?)\d\d)?)?(?!\d)/;
const TIME_FIELDS = ['HH', 'MM', 'SS'];

/** A number with fewer digits is a value of its own, and too short to hold a code and something else. */
const MIN_DIGITS_AROUND_CODE = 6;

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

/** Finds every place where the text has the fields of the example's date, in any of the usual orders. */
function findDateFields(text: string, example: LocatedExample): CodeMatch[] {
  const digits = writeFields(example);
  const possibleOrders = FIELD_ORDERS.filter((fields) => fields.every((field) => text.includes(digits[field])));
  function findWithGap(fields: readonly Field[], gapPattern: string): CodeMatch[] {
    const code = fields.map((field) => digits[field]).join(`(${gapPattern})`);
    const matches = findMatches(code, text);
    return matches.map((match) => ({ fields, gaps: match.slice(1), offset: match.index, length: match[0].length }));
  }
  return [
    ...possibleOrders.flatMap((fields) => USUAL_GAPS.flatMap((gapPattern) => findWithGap(fields, gapPattern))),
    ...possibleOrders.flatMap((fields) => findWithGap(fields, GAP_WITH_DIGIT)),
  ];
}

/** Returns the match extended by the time that follows it, or undefined if no time follows. */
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
  // Only some layouts can have a time.
  return findFormat(spellLayout(extended)) ? extended : undefined;
}

/** Spells a match as a layout. It keeps the separators where a layout allows them (`YY-DDD`), and otherwise uses `?`. */
function spellLayout({ fields, gaps }: CodeMatch): string {
  const joinFields = (spellGap: (gap: string) => string): string =>
    fields.map((field, position) => field + spellGap(gaps[position] ?? '')).join('');
  const toWildcards = (gap: string): string => '?'.repeat(gap.length);
  const withSeparators = joinFields((gap) => (/^[-./:_ ]$/.test(gap) ? gap : toWildcards(gap)));
  return findFormat(withSeparators) ? withSeparators : joinFields(toWildcards);
}

/** Returns the match with and without the time that follows it, the likelier first. */
function listTimeVariants(match: CodeMatch, text: string, context: SearchContext): CodeMatch[] {
  const withTime = extendByTime(match, text);
  if (!withTime) return [match];
  const hasClockTime = (index: number): boolean => /\d:\d\d/.test(String(context.cells[index]));
  // A few mistyped times must not make the reading that drops all times look better.
  if (withTime.gaps.includes(':') && shareWhere(context.comparedIndexes, hasClockTime) > 0.5) return [withTime];
  // Digits after a short code or after a hyphen are more often a serial number.
  const isLikelyTime = match.fields[0] === 'YYYY' && withTime.gaps[match.gaps.length] !== '-';
  return isLikelyTime ? [withTime, match] : [match, withTime];
}

function findCodes(text: string, context: SearchContext): CodeMatch[] {
  return findDateFields(text, context.examples[0]).flatMap((match) => listTimeVariants(match, text, context));
}

/** Each code is read in two ways: wherever it stands in the text, and at the character where the example has it. */
function listReadingsInText(text: string, context: SearchContext): Reading[] {
  return findCodes(text, context).flatMap((match) => [
    readColumnAs(context.column, spellLayout(match)),
    readColumnAs(context.column, spellLayout(match), { at: `at ${match.offset + 1}` }),
  ]);
}

const isAllDigits = (cell: Cell): boolean => /^\d+$/.test(String(cell));

/**
 * A sheet drops the zeros at the start of a number, which moves the code. So these layouts have a `?` for each other
 * digit, as `??YYDDD???` has, and the converter puts the zeros back.
 */
function listReadingsInDigits(digits: string, context: SearchContext): Reading[] {
  const comparedCells = context.comparedIndexes.map((index) => context.cells[index]);
  const longest = Math.max(digits.length, ...comparedCells.filter(isAllDigits).map((cell) => String(cell).length));
  // Every row may have lost a zero, as codes of the year 05 do.
  const widths = Array.from(new Set([longest, digits.length, longest + 1]));
  return widths.flatMap((width) =>
    findCodes(digits.padStart(width, '0'), context).map((match) => {
      const before = '?'.repeat(match.offset);
      const after = '?'.repeat(width - match.offset - match.length);
      return readColumnAs(context.column, before + spellLayout(match) + after);
    }),
  );
}

/** Lists the readings that find the first example's date inside its cell. They have no year yet. */
export function listEmbeddedCodeReadings(context: SearchContext): Reading[] {
  const { cell } = context.examples[0];
  if (isDate(cell)) return [];
  const text = String(cell);
  if (typeof cell === 'number' && cell < 10 ** (MIN_DIGITS_AROUND_CODE - 1)) return [];
  const inDigits = isAllDigits(cell) ? listReadingsInDigits(text, context) : [];
  return [...inDigits, ...listReadingsInText(text, context)];
}
