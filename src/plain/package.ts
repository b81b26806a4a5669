// The function `plainFormula` of the npm package. It checks its request, works out what each cell holds in the same way
// as JULIANDATE and GREGORIANDATE do, and returns a formula that uses only built-in functions.
// `toDate` is GREGORIANDATE. A format's `separateYear` is `needed` for DOY, `optional` for YYDDD, and absent for MJD.
import { ConversionError, Refusal, attempt, refuseCall } from '../core';
import { resolveSettings, type Conversion, type Settings } from './conversion';
import { maskNestedParts } from './expression';
import { badRequest } from './messages';
import { writePlainFormula } from './write';

export interface PlainFormulaRequest {
  /** The function whose work the formula does. */
  readonly of: 'JULIANDATE' | 'GREGORIANDATE';
  /** That function's values in their order, each as a reference or an expression. `''` skips the year before a time. */
  readonly cells: readonly string[];
  /** Its option words, and perhaps one fixed year. */
  readonly options?: readonly (string | number)[];
}

/** The cells of a formula, and for each of them what it holds, such as `value`, `year` or `time`. */
interface CellsWithRoles {
  readonly cells: readonly string[];
  readonly roles: readonly string[];
}

const DATE_ROLES = ['year', 'month', 'day'];
const TIME_ROLES = ['hour', 'minute', 'second'];

/** Outside brackets and quotes, these characters show a range, a list, or a bracket or a quote that is not closed. */
const NOT_ONE_VALUE = /[,;:()[\]{}"']/;
const STARTS_WITH_OPERATOR = /^[*/^&=<>]/;
const ENDS_WITH_OPERATOR = /[-+*/^&=<>!]$/;

function isListOf(list: unknown, ...typeNames: string[]): boolean {
  // Array.from turns the holes of a sparse array into undefined, so that they are checked too.
  return Array.isArray(list) && Array.from(list).every((item) => typeNames.includes(typeof item));
}

/** The package can be called from JavaScript, so the types of the request are checked when it runs. */
function checkRequestShape(request: PlainFormulaRequest): void {
  const { of, cells, options = [] } = request ?? {};
  const namesFunction = of === 'JULIANDATE' || of === 'GREGORIANDATE';
  const hasCells = isListOf(cells, 'string') && cells.length > 0;
  if (!namesFunction || !hasCells || !isListOf(options, 'string', 'number')) throw badRequest.shape();
}

/** Throws a refusal unless the text is one complete reference or expression, such as `A2` or `MAX(A2,B2)`. */
function checkIsOneValue(cell: string): void {
  // Brackets and quoted texts are hidden, so that only the outermost level is tested.
  const masked = maskNestedParts(cell);
  const isIncomplete = masked === '' || STARTS_WITH_OPERATOR.test(masked) || ENDS_WITH_OPERATOR.test(masked);
  if (isIncomplete || NOT_ONE_VALUE.test(masked)) throw badRequest.cell(cell);
}

/** Digits without a sign are a year. As in a formula, `+5` and `-0400` are offsets. */
function isYear(option: string | number): boolean {
  return typeof option === 'number' || /^\s*\d+\s*$/.test(option);
}

/** Removes the spaces around each cell and any `=` before it, and the empty cells at the end. */
function cleanCells(givenCells: readonly string[]): string[] {
  const cells = givenCells.map((cell) => cell.trim().replace(/^=\s*/, ''));
  while (cells.length > 1 && cells[cells.length - 1] === '') cells.pop();
  return cells;
}

/**
 * Returns the roles for this many cells of a time. `roleOfSingleCell` is used if there is only one. Throws a refusal
 * for more than three cells, or for more than one with a unit such as `hhmm`.
 */
function listTimeRoles(cellCount: number, roleOfSingleCell: string, { options }: Settings): string[] {
  const maxCellCount = options.timeUnit ? 1 : TIME_ROLES.length;
  if (cellCount > maxCellCount) throw badRequest.timeCells();
  return cellCount === 1 ? [roleOfSingleCell] : TIME_ROLES.slice(0, cellCount);
}

/**
 * The cells of GREGORIANDATE are the value, then its year if the format takes one, and then its time. An empty second
 * cell skips the year, and is left out of the result: `['A2', '', 'C2']` gives A2 as `value` and C2 as `time`.
 */
function assignRolesToDate(givenCells: readonly string[], hasFixedYear: boolean, settings: Settings): CellsWithRoles {
  const { format, options } = settings;
  const skipsYear = givenCells[1] === '';
  const otherCells = givenCells.slice(skipsYear ? 2 : 1);
  // With a unit of time and a year that is optional, a single cell must be the time.
  // An option such as `nearest` always needs its date in the place of the year.
  const isYearOptional = format.separateYear === 'optional' && !options.occurrence;
  const isOnlyTime = options.timeUnit !== undefined && otherCells.length === 1 && isYearOptional;
  const mayTakeYearCell = format.separateYear !== undefined && !hasFixedYear;
  const isYearLeftOut = skipsYear || isOnlyTime || otherCells.length === 0;
  const yearRoles = mayTakeYearCell && !isYearLeftOut ? ['year'] : [];
  const timeRoles = listTimeRoles(otherCells.length - yearRoles.length, 'time', settings);
  return { cells: [givenCells[0], ...otherCells], roles: ['value', ...yearRoles, ...timeRoles] };
}

/**
 * The cells of JULIANDATE are a date and perhaps a time, or else a year, a month, a day and perhaps the parts of a
 * time.
 */
function assignRolesToJulian(cells: readonly string[], settings: Settings): CellsWithRoles {
  if (cells.length > DATE_ROLES.length + TIME_ROLES.length) throw refuseCall().tooManyValues();
  if (cells.length < DATE_ROLES.length) {
    return { cells, roles: ['value', ...listTimeRoles(cells.length - 1, 'time', settings)] };
  }
  return { cells, roles: [...DATE_ROLES, ...listTimeRoles(cells.length - DATE_ROLES.length, 'hour', settings)] };
}

function writeRequestedFormula(request: PlainFormulaRequest): string | Refusal {
  checkRequestShape(request);
  const { options = [] } = request;
  const direction = request.of === 'JULIANDATE' ? 'toJulian' : 'toDate';
  const optionWords = options
    .filter((option) => !isYear(option))
    .map(String)
    .filter((word) => word.trim() !== '');
  const years = options.filter(isYear).map(Number);
  const maxYearCount = direction === 'toDate' ? 1 : 0;
  if (years.length > maxYearCount || !years.every(Number.isInteger)) throw badRequest.fixedYear();

  const settings = resolveSettings({ direction, words: optionWords });
  const givenCells = cleanCells(request.cells);
  const { cells, roles } =
    direction === 'toDate'
      ? assignRolesToDate(givenCells, years.length > 0, settings)
      : assignRolesToJulian(givenCells, settings);
  cells.forEach(checkIsOneValue);
  const conversion: Conversion = { direction, words: optionWords, roles, year: years[0] };
  return writePlainFormula(conversion, cells, { separator: ',', decimalMark: '.' });
}

/**
 * Returns a formula that does one row of `=JULIANDATE()` or `=GREGORIANDATE()` with only built-in functions. It has
 * English function names and commas. Throws a `ConversionError` that says why, if there is no such formula.
 *
 * @example plainFormula({ of: 'GREGORIANDATE', cells: ['B2', 'A2', 'C2'], options: ['DOY', 'hhmm'] })
 */
export function plainFormula(request: PlainFormulaRequest): string {
  const formula = attempt(() => writeRequestedFormula(request));
  if (formula instanceof Refusal) throw new ConversionError(formula.message);
  return formula;
}
