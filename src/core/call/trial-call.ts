// A trial call is a refused call reduced to one row, in which options can be changed to see whether that makes it
// convert.
// An "option word" is a text argument such as "MJD", and `option` is its kind, such as `format` or `zone`.
import { isBlank, isGrid, type Argument, type Cell, type Host } from '../convert/cells';
import type { Direction } from '../convert/options';
import { Refusal, attempt } from '../messages/refusal';
import type { OptionName } from '../messages/remedy';
import { sortArguments } from './arguments';
import { readOptionWord } from './read-word';

export interface TrialCall {
  /** The arguments, with one cell in place of each range. */
  readonly cells: readonly Cell[];
  readonly direction: Direction;
  readonly host: Host;
  /**
   * Evaluates the refused function with these arguments.
   * If they fail, it returns their refusal and does not throw it.
   */
  evaluate(cells: readonly Cell[]): unknown;
}

/**
 * Replaces each range by its first cell in one row. That is the last row in which the first argument is filled, because
 * the first row may be a header. A range that is too short gives its first row.
 */
export function findSampleCells(args: readonly Argument[]): Cell[] {
  const [firstArgument] = args;
  let row = isGrid(firstArgument) ? firstArgument.length - 1 : 0;
  while (row > 0 && isGrid(firstArgument) && isBlank(firstArgument[row]?.[0])) row--;
  return args.map((argument) => (isGrid(argument) ? (argument[row] ?? argument[0])?.[0] : argument));
}

/** Says what each argument is: a value, a word that is not an option, or a kind of option. */
function classifyArguments({ cells, direction, host }: TrialCall): ('value' | 'unknownWord' | OptionName)[] {
  const { optionWords } = sortArguments(cells);
  return cells.map((cell, index) => {
    if (index === 0 || typeof cell !== 'string' || !optionWords.includes(cell)) return 'value';
    const meaning = attempt(() => readOptionWord(cell.trim(), direction, host));
    return meaning instanceof Refusal ? 'unknownWord' : meaning.option;
  });
}

/**
 * Returns the call with `optionWord` in place of its unknown words. If it has none, `optionWord` replaces the option of
 * its own kind, or else is added at the end.
 */
export function withOption(call: TrialCall, option: OptionName, optionWord: string): TrialCall {
  const kinds = classifyArguments(call);
  const replacedKind = kinds.includes('unknownWord') ? 'unknownWord' : option;
  if (!kinds.includes(replacedKind)) return { ...call, cells: [...call.cells, optionWord] };
  return { ...call, cells: call.cells.map((cell, index) => (kinds[index] === replacedKind ? optionWord : cell)) };
}

export function withoutOption(call: TrialCall, option: OptionName): TrialCall {
  const kinds = classifyArguments(call);
  return { ...call, cells: call.cells.filter((_, index) => kinds[index] !== option) };
}

/** Returns the call with a year directly after its Julian value. */
export function withYear(call: TrialCall, year: number): TrialCall {
  const [julian, ...laterCells] = call.cells;
  return { ...call, cells: [julian, year, ...laterCells] };
}

/** Returns the call without its year, which is the first filled value after the Julian value. */
export function withoutYear(call: TrialCall): TrialCall {
  const kinds = classifyArguments(call);
  const yearIndex = call.cells.findIndex((cell, index) => index > 0 && kinds[index] === 'value' && !isBlank(cell));
  return { ...call, cells: call.cells.filter((_, index) => index !== yearIndex) };
}
