// Sorts the arguments of a call into values and option words.
import { isBlank, isDate, isErrorText, isGrid, type Argument, type Cell } from '../convert/cells';
import { findFormat } from '../formats/format-names';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuseCall } from '../messages/refuse';
import { matchDate } from '../text/match-date';
import { readMonthName } from '../text/names';
import { isNumberText } from '../text/number';
import { classifyPosition } from '../text/position';
import { normalizeText } from '../text/normalize';
import { matchTime } from '../text/time';
import { readOffset } from '../time/zone';

export interface SortedArguments {
  /** Blanks stay among these until the first option word, because they may hold a place. */
  readonly values: readonly Argument[];
  /** The values after the first, with every blank. */
  readonly beside: readonly Argument[];
  readonly words: readonly string[];
}

/** `A1:A1` may arrive as a value or as a range of one. */
function unwrap(argument: Argument): Argument {
  const isOneCell = isGrid(argument) && argument.length === 1 && argument[0]?.length === 1;
  return isOneCell ? argument[0][0] : argument;
}

export const isEmpty = (argument: Argument): boolean => isBlank(unwrap(argument));

export const cellsOf = (argument: Argument): readonly Cell[] => (isGrid(argument) ? argument.flat() : [argument]);

/** Undefined for a value. `h:m:s +d:m:s` is a position beside a format that takes one, and otherwise a time if it can be one. */
function wordIn(argument: Argument, takesPosition: () => boolean): string | undefined {
  if (typeof argument === 'boolean') throw refuseCall().notAnOption(argument ? 'TRUE' : 'FALSE');
  if (typeof argument !== 'string' || isBlank(argument) || isErrorText(argument)) return undefined;
  if (argument.length > MAX_TEXT_LENGTH) return argument;
  const text = normalizeText(argument);
  if (/^(?:\+\d\d?|[+-][01]\d[0-5]\d)$/.test(text)) return argument;
  const time = matchTime(text);
  if (time) {
    const isPosition =
      /^[+-]/.test(time.suffix) && classifyPosition(text) && (takesPosition() || readOffset(time.suffix) === undefined);
    return isPosition ? argument : undefined;
  }
  // The patterns of dates take long to compile, so they are kept from the words that have several numbers.
  const mayBeDate = /\d\D+\d/.test(text) && !/^(?:[+-]|[hb]?jd|ut|gmt|mixed)| since /.test(text);
  return isNumberText(text) || readMonthName(text) || (mayBeDate && matchDate(text)) ? undefined : argument;
}

export function sortArguments([first, ...rest]: readonly Argument[]): SortedArguments {
  const singles = rest.map(unwrap);
  const takesPosition = (): boolean =>
    singles.some((word) => typeof word === 'string' && word.length <= MAX_TEXT_LENGTH && findFormat(word)?.position);
  const values = [first];
  const beside: Argument[] = [];
  const words: string[] = [];
  rest.forEach((argument, index) => {
    const word = wordIn(singles[index], takesPosition);
    if (word !== undefined) words.push(word);
    else beside.push(argument);
    if (word === undefined && (words.length === 0 || !isBlank(argument))) values.push(argument);
  });
  return { values, beside, words };
}

export function isWholeBetween(argument: Argument, least: number, most: number): boolean {
  const value = typeof argument === 'string' && argument.trim() !== '' ? Number(argument) : argument;
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}

function isWholeDate(cell: Argument): boolean {
  if (typeof cell !== 'string') return isDate(cell);
  return cell.length <= MAX_TEXT_LENGTH && !isBlank(cell) && !isErrorText(cell) && !isNumberText(normalizeText(cell));
}

function firstFilledCell(argument: Argument): Cell {
  if (!isGrid(argument)) return argument;
  return argument.find((row) => !isBlank(row[0]))?.[0];
}

/** Tells JULIANDATE's blank values, such as a missing month, from its blank options, which are dropped. */
export function withoutBlankOptions(values: readonly Argument[]): readonly Argument[] {
  const [first, second] = values;
  const filled = values.filter((value, index) => index === 0 || !isBlank(value));
  if (filled.length === values.length) return values;
  if (filled.length <= 2 && isWholeDate(firstFilledCell(first))) return filled;

  let count = values.length;
  while (count > 1 && isBlank(values[count - 1])) count--;
  // (2016, 5, "") and (2016, "", "") are a year that lacks its day, not a serial number with blank options.
  const lacksDay = count === 2 ? isWholeBetween(second, 1, 12) : isWholeBetween(first, 1000, 2999);
  return values.slice(0, count < 3 && values.length >= 3 && lacksDay ? 3 : count);
}
