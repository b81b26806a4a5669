// Decides whether the number that a formula gives is shown as a date, in a cell whose format is Automatic.
// As in Sheets, a date plus or minus a number of days is a date, and one date minus another is a plain number.
// A node is a part of the parsed formula, and an operand is its value: a single cell, or rows of cells.
import type { BinaryExpression, CallExpression } from '@borgar/fx';
import { showsDate } from '../model/cell-text';
import { toRows, type Operand } from './operand';
import { getFunctionName, type FormulaNode } from './syntax';

/** The formats that Sheets gives to results in the United States locale. */
export const DATE_FORMAT = 'm/d/yyyy';
export const DATE_TIME_FORMAT = 'm/d/yyyy h:mm:ss';
const TIME_FORMAT = 'h:mm:ss AM/PM';

/** These functions always give a date or a time. */
const FORMATS_BY_FUNCTION: Readonly<Record<string, string>> = {
  DATE: DATE_FORMAT,
  EDATE: DATE_FORMAT,
  EOMONTH: DATE_FORMAT,
  WORKDAY: DATE_FORMAT,
  TIME: TIME_FORMAT,
};

/** These functions return one of their arguments. The number is the index of the first that they can return. */
const FIRST_RETURNED_ARGUMENT: Readonly<Record<string, number>> = {
  CHOOSE: 1,
  IF: 1,
  IFERROR: 0,
  IFNA: 0,
  IFS: 1,
  MAX: 0,
  MIN: 0,
};

/** The values of those parts of the formula that are already known, such as its references. */
type KnownValues = ReadonlyMap<FormulaNode, Operand>;

/** Takes a date or time format, and tells whether it has neither a day nor a year, as in `h:mm:ss`. */
function showsOnlyTime(format: string): boolean {
  return !/[dy]/i.test(format);
}

/** Returns the format of the first number among the cells, if that is a date or time format. */
function getDateFormat(operand: Operand): string | undefined {
  const firstNumber = toRows(operand)
    .flat()
    .find(({ value }) => typeof value === 'number');
  const format = firstNumber?.format ?? '';
  return showsDate(format) ? format : undefined;
}

/**
 * Only + and - can give a date. A date and a plain number keep the format of the date, except in number - date. Two
 * times give a time. A date or time minus a date is a plain number. Any other pair gives a date with a time.
 */
function inferFormatOfOperation(
  { operator, arguments: [left, right] }: BinaryExpression,
  knownValues: KnownValues,
): string | undefined {
  if (operator !== '+' && operator !== '-') return undefined;
  const leftFormat = inferDateFormat(left, knownValues);
  const rightFormat = inferDateFormat(right, knownValues);
  if (!rightFormat) return leftFormat;
  if (!leftFormat) return operator === '+' ? rightFormat : undefined;
  if (showsOnlyTime(leftFormat) && showsOnlyTime(rightFormat)) return leftFormat;
  const subtractsDate = operator === '-' && !showsOnlyTime(rightFormat);
  return subtractsDate ? undefined : DATE_TIME_FORMAT;
}

function inferFormatOfCall(call: CallExpression, knownValues: KnownValues): string | undefined {
  const name = getFunctionName(call);
  if (!(name in FIRST_RETURNED_ARGUMENT)) return FORMATS_BY_FUNCTION[name];
  // Which argument was returned is not known here, so the first that is a date decides.
  const returnableArguments = call.arguments.slice(FIRST_RETURNED_ARGUMENT[name]);
  return returnableArguments.map((arg) => inferDateFormat(arg, knownValues)).find(Boolean);
}

/** Returns the date or time format for the result of this part of a formula, or undefined if it is a plain number. */
export function inferDateFormat(node: FormulaNode, knownValues: KnownValues): string | undefined {
  const knownValue = knownValues.get(node);
  if (knownValue) return getDateFormat(knownValue);
  if (node?.type === 'BinaryExpression') return inferFormatOfOperation(node, knownValues);
  if (node?.type === 'CallExpression') return inferFormatOfCall(node, knownValues);
  return undefined;
}
