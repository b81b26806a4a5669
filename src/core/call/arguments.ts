// Sorts the arguments of a call into values and option words. An "option word" is a text argument such as "MJD", "iso"
// or "Europe/Paris". Options can come in any order, so their text must tell them apart. A blank argument is unclear: it
// may be a missing value, or an option that was skipped.
import { isBlank, isDate, isErrorText, isGrid, type Argument, type Cell } from '../convert/cells';
import { findFormat } from '../formats/format-names';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuseCall } from '../messages/refuse';
import { matchDate } from '../text/match-date';
import { readMonthName } from '../text/names';
import { normalizeText } from '../text/normalize';
import { isNumberText } from '../text/number';
import { classifyPosition } from '../text/position';
import { matchTime } from '../text/time';
import { readOffset } from '../time/zone';

export interface SortedArguments {
  /**
   * All the values. A blank before the first option word is kept, as it may be a missing value. A later one is dropped.
   */
  readonly values: readonly Argument[];
  /** The values after the first, with every blank. */
  readonly laterValues: readonly Argument[];
  readonly optionWords: readonly string[];
}

/** The year, the month and the day. */
const DATE_PART_COUNT = 3;
/** Matches `+5` or `-0530`, which are offsets from UTC although they look like numbers. */
const OFFSET_WITHOUT_COLON = /^(?:\+\d\d?|[+-][01]\d[0-5]\d)$/;
const TWO_NUMBERS = /\d\D+\d/;
/** Matches the option words that have several numbers, such as `+05:30`, `jd-2400000.5` or `mixed 1918-02-14`. */
const OPTION_WITH_NUMBERS = /^(?:[+-]|[hb]?jd|ut|gmt|mixed)| since /;

/**
 * Returns the cell of a range that has only one, and any other argument unchanged.
 * Sheets may pass `A1:A1` in either way.
 */
function unwrapSingleCell(argument: Argument): Argument {
  const isOneCell = isGrid(argument) && argument.length === 1 && argument[0]?.length === 1;
  return isOneCell ? argument[0][0] : argument;
}

/** Whether an argument is a blank cell, or a range of one blank cell. */
export function isBlankOrBlankRange(argument: Argument): boolean {
  return isBlank(unwrapSingleCell(argument));
}

export function listCells(argument: Argument): readonly Cell[] {
  return isGrid(argument) ? argument.flat() : [argument];
}

/** Whether an argument is a whole number within these limits, or text that holds such a number. */
export function isWholeBetween(argument: Argument, smallest: number, largest: number): boolean {
  const value = typeof argument === 'string' && argument.trim() !== '' ? Number(argument) : argument;
  return typeof value === 'number' && Number.isInteger(value) && value >= smallest && value <= largest;
}

/** Whether an argument names a format, such as HJD, that takes the position of a star. */
function namesFormatWithPosition(argument: Argument): boolean {
  return typeof argument === 'string' && findFormat(argument)?.starPosition !== undefined;
}

/**
 * Whether an argument is an option word rather than a value. Text is an option word unless it is blank, an error, a
 * number, a month, a date or a time. Text that is not a known option still counts, so that it gets a message about
 * options.
 */
function isOptionWord(argument: Argument, allArguments: readonly Argument[]): argument is string {
  if (typeof argument !== 'string' || isBlank(argument) || isErrorText(argument)) return false;
  // Very long text is not examined. It is later refused as an option that is too long.
  if (argument.length > MAX_TEXT_LENGTH) return true;
  const text = normalizeText(argument);
  if (OFFSET_WITHOUT_COLON.test(text)) return true;

  const time = matchTime(text);
  if (time) {
    // `05:37:09 -00:30:00` is either a time with its offset or a star's position. The call's format decides which.
    const mayBePosition = /^[+-]/.test(time.suffix) && Boolean(classifyPosition(text));
    if (!mayBePosition) return false;
    if (allArguments.some(namesFormatWithPosition)) return true;
    // With any other format it is a time, unless its end cannot be an offset, as `+51:54:49` cannot.
    const endsInValidOffset = readOffset(time.suffix) !== undefined;
    return !endsInValidOffset;
  }
  if (isNumberText(text) || readMonthName(text)) return false;
  // The patterns for dates take long to compile, so they are tried only on text that could be a date.
  const mayBeDate = TWO_NUMBERS.test(text) && !OPTION_WITH_NUMBERS.test(text);
  const isDateText = mayBeDate && Boolean(matchDate(text));
  return !isDateText;
}

/**
 * The first argument is always a value. Throws a refusal for TRUE or FALSE after it, which is neither value nor option.
 */
export function sortArguments([firstValue, ...laterArguments]: readonly Argument[]): SortedArguments {
  const unwrappedArguments = laterArguments.map(unwrapSingleCell);
  const values = [firstValue];
  const laterValues: Argument[] = [];
  const optionWords: string[] = [];
  laterArguments.forEach((argument, index) => {
    const unwrapped = unwrappedArguments[index];
    if (typeof unwrapped === 'boolean') throw refuseCall().notAnOption(unwrapped ? 'TRUE' : 'FALSE');
    if (isOptionWord(unwrapped, unwrappedArguments)) {
      optionWords.push(unwrapped);
      return;
    }
    laterValues.push(argument);
    const isBlankOption = optionWords.length > 0 && isBlank(argument);
    if (!isBlankOption) values.push(argument);
  });
  return { values, laterValues, optionWords };
}

/**
 * Whether a cell is meant as a whole date by itself: it is a date cell, or text that is not a number, a blank or an
 * error.
 */
function holdsWholeDate(cell: Cell): boolean {
  if (typeof cell !== 'string') return isDate(cell);
  return cell.length <= MAX_TEXT_LENGTH && !isBlank(cell) && !isErrorText(cell) && !isNumberText(normalizeText(cell));
}

/**
 * Returns the first cell that is filled in the first column of a range, or the argument itself if it is not a range.
 */
function findFirstFilledCell(argument: Argument): Cell {
  return isGrid(argument) ? argument.find((row) => !isBlank(row[0]))?.[0] : argument;
}

/**
 * Removes the blanks among JULIANDATE's values that are skipped options, and keeps those that are missing parts of a
 * date. For example, `("2016-05-25", "")` loses its blank, but `(2016, "", 25)` keeps it, and is then refused for its
 * missing month.
 */
export function removeBlankOptions(values: readonly Argument[]): readonly Argument[] {
  const filledValues = values.filter((value, index) => index === 0 || !isBlank(value));
  if (filledValues.length === values.length) return values;
  // A whole date has no parts that could be missing, so every blank after it is a skipped option.
  const isDateAndPerhapsTime = filledValues.length <= 2 && holdsWholeDate(findFirstFilledCell(values[0]));
  if (isDateAndPerhapsTime) return filledValues;

  // Otherwise only the blanks at the end are removed.
  let count = values.length;
  while (count > 1 && isBlank(values[count - 1])) count--;
  const endsInBlankDay = count < DATE_PART_COUNT && values.length >= DATE_PART_COUNT;
  if (!endsInBlankDay) return values.slice(0, count);
  // `(2016, 5, "")` and `(2016, "", "")` are dates that lack their day, and not serial numbers with blank options.
  const endsInMonth = count === 2 && isWholeBetween(values[1], 1, 12);
  const endsInYear = count === 1 && isWholeBetween(values[0], 1000, 2999);
  return values.slice(0, endsInMonth || endsInYear ? DATE_PART_COUNT : count);
}
