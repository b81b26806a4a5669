// The built-in functions that the stand-in calculates itself, and does not leave to the IronCalc engine.
// They exist only in Sheets, or differ from Excel's, or need to know the cell or the time.
// An operand is the value of a formula or of a part of one: a single cell, or rows of cells. A scope is what a formula
// can see from its cell. A volatile value depends on NOW(), RAND() or RANDBETWEEN().
import { formatValue, parseEntry, showsDate } from '../model/cell-text';
import type { ComputedCell } from '../model/column';
import { createErrorCell, getFirstValue, isErrorCell, mapCells, type Operand } from './operand';
import { DATE_FORMAT, DATE_TIME_FORMAT } from './result-format';
import type { Scope } from './scope';

type SheetsFunction = (scope: Scope, args: Operand[]) => Operand;

/** This stands for an argument that was left out. */
const BLANK: ComputedCell = { value: '' };
const AUTOMATIC_FORMAT = '';

/** Creates a function that converts each cell of its one argument. Errors pass through unchanged. */
function forEachCell(convert: (cell: ComputedCell) => ComputedCell): SheetsFunction {
  return (_, [operand = BLANK]) => mapCells(operand, (cell) => (isErrorCell(cell) ? cell : convert(cell)));
}

function createUnsupportedArgumentError(name: string): ComputedCell {
  return createErrorCell('#N/A', `In the preview, ${name}() works only without an argument.`);
}

/** TEXT with a date format. It also accepts a date that is given as text, and takes a blank for 0. */
function formatAsDate(scope: Scope, [dates = BLANK, format = BLANK]: Operand[]): Operand {
  const formatCell = forEachCell((cell) => {
    const value = typeof cell.value === 'string' ? parseEntry(cell.value, AUTOMATIC_FORMAT).value : cell.value;
    return { value: formatValue(cell.isBlank ? 0 : value, String(getFirstValue(format))) };
  });
  return formatCell(scope, [dates]);
}

/** Only a QUERY that returns its whole range is imitated: one with "select *", or with no query text. */
function query(_: Scope, [table = BLANK, queryText = BLANK]: Operand[]): Operand {
  const selectsEverything = /^(?:select \*)?$/i.test(String(getFirstValue(queryText)));
  return selectsEverything ? table : createErrorCell('#VALUE!', 'In the preview, QUERY works only with "select *".');
}

function randomBetween(scope: Scope, args: Operand[]): Operand {
  const [low, high] = args.map((arg) => Number(getFirstValue(arg)));
  const isValidRange = low <= high;
  if (!isValidRange) return createErrorCell('#NUM!', 'RANDBETWEEN needs a low number, and then a high number.');
  return { value: low + Math.floor(scope.getRandomNumber() * (high - low + 1)), isVolatile: true };
}

export const SHEETS_FUNCTIONS: Readonly<Record<string, SheetsFunction>> = {
  // evaluate.ts has already calculated the argument as an array.
  ARRAYFORMULA: (_, [result = BLANK]) => result,
  QUERY: query,
  ROW: (scope, args) => (args.length === 0 ? { value: scope.row } : createUnsupportedArgumentError('ROW')),
  COLUMN: (scope, args) => (args.length === 0 ? { value: scope.column } : createUnsupportedArgumentError('COLUMN')),

  TEXT: formatAsDate,
  ISDATE: forEachCell(({ value, format = '' }) => ({ value: typeof value === 'number' && showsDate(format) })),
  TO_DATE: forEachCell(({ value }) => ({ value, format: DATE_FORMAT })),
  TO_PURE_NUMBER: forEachCell(({ value }) => ({ value })),
  TO_TEXT: forEachCell(({ value, format = '' }) => ({ value: formatValue(value, format) })),

  TODAY: (scope) => ({
    value: Math.floor(scope.getCurrentTime()),
    format: DATE_FORMAT,
    // A custom function refuses a volatile argument, so this makes it refuse TODAY() when a test asks for that.
    isVolatile: scope.sheet.workbook.behaviour.todayAsArgument === 'refused',
  }),
  NOW: (scope) => ({ value: scope.getCurrentTime(), format: DATE_TIME_FORMAT, isVolatile: true }),
  RAND: (scope) => ({ value: scope.getRandomNumber(), isVolatile: true }),
  RANDBETWEEN: randomBetween,
};
