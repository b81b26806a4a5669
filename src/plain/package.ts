// Plain formulas as the npm package offers them.
import { ConversionError, Refusal, attempt, refuseCall } from '../core';
import { settingsOf, type Conversion, type Settings } from './conversion';
import { topLevel } from './expression';
import { badRequest } from './messages';
import { writePlainFormula } from './write';

export interface PlainFormulaRequest {
  readonly of: 'JULIANDATE' | 'GREGORIANDATE';
  /** The function's own values in their order, each a reference or an expression. `''` holds the place of a year. */
  readonly cells: readonly string[];
  /** Its option words, and a typed year. */
  readonly options?: readonly (string | number)[];
}

const CLOCK = ['hour', 'minute', 'second'];

const isListOf = (list: unknown, ...types: string[]): boolean =>
  Array.isArray(list) && Array.from(list).every((item) => types.includes(typeof item));

function checkCell(cell: string): void {
  // What is left is a range, a list, or a bracket or a quote that is not closed.
  if (!/^[^,;:()[\]{}"']*[^,;:()[\]{}"'+\-*/^&=<>!]$/.test(topLevel(cell)) || /^[*/^&=<>]/.test(cell)) {
    throw badRequest.cell(cell);
  }
}

function timeRoles(count: number, { options }: Settings, alone: string): string[] {
  if (count > (options.timeUnit ? 1 : CLOCK.length)) throw badRequest.timeCells();
  return count === 1 ? [alone] : CLOCK.slice(0, count);
}

function besideValue(
  [value, ...beside]: readonly string[],
  isTyped: boolean,
  settings: Settings,
): [string[], string[]] {
  const { format, options } = settings;
  const isSkipped = beside[0] === '';
  const rest = beside.slice(isSkipped ? 1 : 0);
  const isOnlyTime = options.timeUnit && rest.length === 1 && format.yearArgument === 'optional';
  const year = format.yearArgument && !isTyped && !isSkipped && !isOnlyTime && rest.length > 0 ? ['year'] : [];
  return [
    [value, ...rest],
    ['value', ...year, ...timeRoles(rest.length - year.length, settings, 'time')],
  ];
}

function ofDate(cells: readonly string[], settings: Settings): [string[], string[]] {
  if (cells.length > 6) throw refuseCall().tooManyValues();
  const [date, alone] = cells.length < 3 ? [['value'], 'time'] : [['year', 'month', 'day'], 'hour'];
  return [[...cells], [...date, ...timeRoles(cells.length - date.length, settings, alone)]];
}

function write(request: PlainFormulaRequest): string | Refusal {
  const { of, cells: given, options = [] } = request ?? {};
  const isNamed = of === 'JULIANDATE' || of === 'GREGORIANDATE';
  if (!isNamed || !isListOf(given, 'string') || given.length === 0 || !isListOf(options, 'string', 'number')) {
    throw badRequest.shape();
  }
  const direction = of === 'JULIANDATE' ? 'toJulian' : 'toDate';
  // As in a formula, +5 and -0400 are offsets.
  const isYear = (option: string | number): boolean => typeof option === 'number' || /^\s*\d+\s*$/.test(option);
  const words = options
    .filter((option) => !isYear(option))
    .map(String)
    .filter((word) => word.trim() !== '');
  const years = options.filter(isYear).map(Number);
  if (years.length > (direction === 'toDate' ? 1 : 0) || !years.every(Number.isInteger)) throw badRequest.typedYear();

  const settings = settingsOf({ direction, words });
  const trimmed = given.map((cell) => cell.trim().replace(/^=\s*/, ''));
  while (trimmed.length > 1 && trimmed[trimmed.length - 1] === '') trimmed.pop();
  const [cells, roles] =
    direction === 'toDate' ? besideValue(trimmed, years.length > 0, settings) : ofDate(trimmed, settings);
  cells.forEach(checkCell);
  const conversion: Conversion = { direction, words, roles, year: years[0] };
  return writePlainFormula(conversion, cells, { separator: ',', decimalMark: '.' });
}

/**
 * One row of `=JULIANDATE()` or `=GREGORIANDATE()` in built-in functions alone, with English names and commas.
 * It throws `ConversionError` where there is no such formula.
 *
 * @example plainFormula({ of: 'GREGORIANDATE', cells: ['B2', 'A2', 'C2'], options: ['DOY', 'hhmm'] })
 */
export function plainFormula(request: PlainFormulaRequest): string {
  const formula = attempt(() => write(request));
  if (formula instanceof Refusal) throw new ConversionError(formula.message);
  return formula;
}
