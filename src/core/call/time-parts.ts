// Decides whether the values after GREGORIANDATE's first one end in an hour, a minute and perhaps a second, as in
// GREGORIANDATE(60, "DOY", 2024, 14, 30). Otherwise they are at most a year and one time, perhaps among blank options.
// Each value is a cell or a range. `takesYear` says that the format lacks all or part of its year, so that a year may
// come first. A format's `separateYear` is `needed` for DOY, and `optional` for YYDDD, where it only sets the century.
import { isBlank, isGrid, type Argument, type Cell, type Host } from '../convert/cells';
import type { Options } from '../convert/options';
import { isTimeCellOrText } from '../convert/read-time';
import { isBlankOrBlankRange, isWholeBetween, listCells } from './arguments';

/** The year and the time that are given beside a Julian value. */
export interface YearAndTime {
  /** It is undefined if no year is given. */
  readonly year: Argument;
  /**
   * It is empty if no time is given.
   * Otherwise it is one time, which may be blank, or an hour, a minute and perhaps a second.
   */
  readonly time: readonly Argument[];
}

const LAST_HOUR = 24;
const LAST_MINUTE = 59;
/** A time in parts has an hour and a minute, and perhaps a second. */
const MIN_TIME_PARTS = 2;
const MAX_TIME_PARTS = 3;

/** Whether an argument is a whole number that is too large to be part of a time, and so can only be a year. */
function isCertainlyYear(value: Argument): boolean {
  return isWholeBetween(value, LAST_MINUTE + 1, Infinity);
}

/** Whether a cell or a range has whole numbers, and all of them could be hours. */
export function holdsOnlyHours(value: Argument): boolean {
  const wholeNumbers = listCells(value).filter((cell) => isWholeBetween(cell, -Infinity, Infinity));
  return wholeNumbers.length > 0 && wholeNumbers.every((cell) => isWholeBetween(cell, 0, LAST_HOUR));
}

/**
 * Removes the blanks among the values, and any repetition of the first filled value, which released versions accept.
 */
export function removeBlanksAndRepeats(values: readonly Argument[], takesYear: boolean): Argument[] {
  // A range of one blank cell is kept where it may be the year, so that its row gets a message about the missing year.
  const filledValues = values.filter((value) => !(takesYear ? isBlank(value) : isBlankOrBlankRange(value)));
  return filledValues.filter((value, index) => index === 0 || value !== filledValues[0]);
}

/**
 * Removes the blanks that can only be skipped options: one before an obvious year, and those after the last possible
 * part.
 */
function trimBlankOptions(values: readonly Argument[], takesYear: boolean): Argument[] {
  const trimmed = [...values];
  if (takesYear && isBlank(trimmed[0]) && isCertainlyYear(trimmed[1])) trimmed.shift();
  const maxLength = MAX_TIME_PARTS + (takesYear ? 1 : 0);
  while (trimmed.length > maxLength && isBlankOrBlankRange(trimmed[trimmed.length - 1])) trimmed.pop();
  return trimmed;
}

/** Whether the first part could be an hour, and none of the parts is a whole time such as `14:30` or 0.6. */
function looksLikeHourAndMinute(parts: readonly Argument[], host: Host): boolean {
  const isWholeTime = (cell: Cell): boolean => isTimeCellOrText(cell, host) || (Number(cell) > 0 && Number(cell) < 1);
  if (parts.some((part) => listCells(part).some(isWholeTime))) return false;
  const [hour, ...minuteAndSecond] = parts;
  if (minuteAndSecond.every(isBlank)) return holdsOnlyHours(hour);
  // With a minute beside it, an hour that is too large is still taken as an hour, so that the message is about that.
  return listCells(hour).some((cell) => isWholeBetween(cell, 0, LAST_MINUTE));
}

/** Returns the year and the parts of the time, or undefined if the values do not give the time in parts. */
export function matchYearAndTimeParts(
  values: readonly Argument[],
  { format, timeUnit, shortYear }: Options,
  host: Host,
): YearAndTime | undefined {
  // A unit such as `hhmm` says that the time is one value.
  if (timeUnit) return undefined;
  const takesYear = format?.separateYear !== undefined;
  const trimmedValues = trimBlankOptions(values, takesYear);
  const year = takesYear ? trimmedValues[0] : undefined;
  const parts = takesYear ? trimmedValues.slice(1) : trimmedValues;
  if (parts.length < MIN_TIME_PARTS || parts.length > MAX_TIME_PARTS) return undefined;

  // In ("24060", "YYDDD", 14, 30, 0), 14 is not a year, unless the option `short year` allows years of two digits.
  const isHourInPlaceOfYear = format?.separateYear === 'optional' && !shortYear && holdsOnlyHours(year);
  // A year that is given twice, or a time such as `14:30`, is not an hour or a minute.
  const repeatsYear = isCertainlyYear(year) && parts.includes(year);
  const hasWholeTime = parts.some((part) => !isGrid(part) && isTimeCellOrText(part, host));
  if (isHourInPlaceOfYear || repeatsYear || hasWholeTime) return undefined;

  // Too many filled values can only be parts. Fewer, as in (14, ""), may be one time and a skipped option, so their
  // content decides.
  const maxValuesWithOneTime = takesYear ? 2 : 1;
  const hasTooManyForOneTime = removeBlanksAndRepeats(trimmedValues, takesYear).length > maxValuesWithOneTime;
  return hasTooManyForOneTime || looksLikeHourAndMinute(parts, host) ? { year, time: parts } : undefined;
}
