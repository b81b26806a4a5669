// Translates a part of a Sheets formula into a template for IronCalc, an engine that calculates as Excel does.
// Whatever IronCalc cannot calculate, such as a reference or a custom function, becomes an input with a placeholder.
import type { BinaryExpression, CallExpression, UnaryExpression } from '@borgar/fx';
import { showsDate } from '../model/cell-text';
import { createPlaceholder, isBuiltIn } from './builtins';
import { SHEETS_FUNCTIONS } from './sheets-functions';
import { getFunctionName, type FormulaNode } from './syntax';

/** What an input is used for in the formula. */
interface InputUse {
  /** The operator that is applied to it, such as `+`. */
  readonly operator?: string;
  /** It is an argument that a text function reads as text, such as the first argument of LEFT. */
  readonly isReadAsText?: boolean;
}

export interface TemplateInput extends InputUse {
  readonly node: FormulaNode;
}

export interface ExcelTemplate {
  readonly text: string;
  readonly inputs: readonly TemplateInput[];
}

/** For each text function, how many of its first arguments it reads as text. */
const TEXT_ARGUMENT_COUNTS: Readonly<Record<string, number>> = {
  FIND: 2,
  LEFT: 1,
  LEN: 1,
  LOWER: 1,
  MID: 1,
  RIGHT: 1,
  SEARCH: 2,
  SUBSTITUTE: 3,
  TRIM: 1,
  UPPER: 1,
};

// Excel has no dates before 1900, which in Sheets are negative numbers. The calendar and its weekdays repeat every
// 400 years, so such a date is moved five of these cycles forward. Excel agrees with Sheets from day 61, 1 March 1900.
const SHIFT_IN_YEARS = 5 * 400;
const SHIFT_IN_DAYS = 5 * 146_097;
const FIRST_DAY_IN_COMMON = 61;

/**
 * Writes a call of a function whose first argument is a date, so that it also works before 1 March 1900. For example,
 * MONTH(x) becomes `LET(given,x,MONTH(given+730485*(given<61)))`, in which the comparison counts as 1 or 0.
 */
function callWithAnyDate(name: string, [date, ...otherArgs]: string[]): string {
  const isOld = `(given<${FIRST_DAY_IN_COMMON})`;
  const args = [`given+${SHIFT_IN_DAYS}*${isOld}`, ...otherArgs];
  const correction = name === 'YEAR' ? `-${SHIFT_IN_YEARS}*${isOld}` : '';
  return `LET(given,${date},${name}(${args.join()})${correction})`;
}

const FUNCTIONS_OF_A_DATE = ['YEAR', 'MONTH', 'DAY', 'WEEKDAY', 'HOUR', 'MINUTE', 'SECOND'];

/** Writes the Excel formula that gives what this call gives in Sheets. */
function writeCall(name: string, args: string[]): string {
  if (FUNCTIONS_OF_A_DATE.includes(name)) return callWithAnyDate(name, args);
  if (name === 'DATE') {
    // Sheets adds 1900 to a year that is below 1900.
    const [year, ...monthAndDay] = args;
    return `DATE(LET(given,${year},given+1900*(given<1900)),${monthAndDay.join()})`;
  }
  // Excel requires the second argument, which in Sheets is blank by default.
  if (name === 'IFERROR' && args.length === 1) return `IFERROR(${args[0]},"")`;
  // A subtraction also works before 1900. The +0 turns a date that is given as text into a number.
  if (name === 'DAYS' && args.length === 2) return `(INT(${args[0]}+0)-INT(${args[1]}+0))`;
  return `${name}(${args.join()})`;
}

/** Tells whether IronCalc calculates this call. If it does not, the stand-in does, or it is a custom function. */
export function isCalculatedByIronCalc(call: CallExpression): boolean {
  const name = getFunctionName(call);
  if (name === 'TEXT') {
    // IronCalc cannot write a date before 1900, so it does not get TEXT with a date format in quotes.
    const format = call.arguments[1];
    return format?.type !== 'Literal' || !showsDate(String(format.value));
  }
  return !(name in SHEETS_FUNCTIONS) && isBuiltIn(name);
}

/** For example, `A1+JULIANDATE(B1)*2` becomes `(x+(y*2))`, where x and y are the placeholders of its two inputs. */
export function buildExcelTemplate(root: FormulaNode): ExcelTemplate {
  const inputs: TemplateInput[] = [];

  function translateOperation({ operator, arguments: operands }: UnaryExpression | BinaryExpression): string {
    const [first, second] = operands.map((operand) => translate(operand, { operator }));
    // An operator with one operand stands before it, as in -x, except in x%.
    if (second !== undefined) return `(${first}${operator}${second})`;
    return operator === '%' ? `(${first}%)` : `(${operator}${first})`;
  }

  function translateCall(call: CallExpression): string {
    const name = getFunctionName(call);
    const textArgumentCount = TEXT_ARGUMENT_COUNTS[name] ?? 0;
    const args = call.arguments.map((arg, index) => translate(arg, { isReadAsText: index < textArgumentCount }));
    return writeCall(name, args);
  }

  /**
   * Returns the text for this node. If IronCalc cannot calculate it, it is added to `inputs`, and gets a placeholder.
   */
  function translate(node: FormulaNode, use: InputUse): string {
    if (!node) return '';
    if (node.type === 'Literal' || node.type === 'ErrorLiteral') return node.raw;
    if (node.type === 'UnaryExpression' || node.type === 'BinaryExpression') return translateOperation(node);
    if (node.type === 'CallExpression' && isCalculatedByIronCalc(node)) return translateCall(node);
    inputs.push({ node, ...use });
    return createPlaceholder(inputs.length - 1);
  }

  return { text: translate(root, {}), inputs };
}
