// Calculates one formula. Its text is parsed and compiled to a function, which is kept for other formulas like it.
// References, custom functions and the functions of sheets-functions.ts are handled here, and the rest by IronCalc.
// IronCalc is a spreadsheet engine. An operand is the value of a formula or of a part of one: a single cell, or rows of
// cells. A scope is what a formula can see from its cell. `isInArrayFormula` is true inside ARRAYFORMULA(…), where an
// operator may be applied to a whole range.
import {
  fromCol,
  type ArrayExpression,
  type CallExpression,
  type LetExpression,
  type ReferenceIdentifier,
} from '@borgar/fx';
import { formatValue } from '../model/cell-text';
import type { ComputedCell } from '../model/column';
import { calculateWithIronCalc } from './builtins';
import { buildExcelTemplate, isCalculatedByIronCalc } from './excel-template';
import { createErrorCell, hasSeveralCells, isErrorCell, mapCells, toRows, type Operand } from './operand';
import { inferDateFormat } from './result-format';
import type { Scope } from './scope';
import { SHEETS_FUNCTIONS } from './sheets-functions';
import { getFunctionName, parseFormula, type FormulaNode } from './syntax';

/** The values of names, by the name in small letters. LET defines names, and `evaluate` gives one to each single cell. */
type Variables = ReadonlyMap<string, Operand>;

/** A formula, or a part of one, that is ready to be calculated. */
type CompiledExpression = (scope: Scope, variables: Variables) => Operand;

const UNKNOWN_NAME_MESSAGE = 'Unknown range name:';

function compileError(code: string, message: string): CompiledExpression {
  const error = createErrorCell(code, message);
  return () => error;
}

/**
 * Passes the state of the operands on to a result that was calculated from them. If one is loading, so is the result.
 * If one is volatile, which means that it depends on NOW() or a random number, so is the result.
 * An error in the result gets the message of the first operand cell that has the same code, such as #N/A.
 */
function inheritState(result: Operand, operands: readonly Operand[]): Operand {
  const sourceCells = operands.flat(2);
  const loadingCell = sourceCells.find((cell) => cell.isLoading);
  if (loadingCell) return loadingCell;
  const isVolatile = sourceCells.some((cell) => cell.isVolatile);
  const sourceErrors = sourceCells.filter(isErrorCell);
  if (!isVolatile && sourceErrors.length === 0) return result;
  return mapCells(result, (cell) => {
    const sourceError = isErrorCell(cell) ? sourceErrors.find(({ value }) => value === cell.value) : undefined;
    return { ...(sourceError ?? cell), isVolatile };
  });
}

/** Turns a number into the text that its cell shows. Other cells stay as they are. */
function toDisplayedText(cell: ComputedCell): ComputedCell {
  return typeof cell.value === 'number' ? { ...cell, value: formatValue(cell.value, cell.format ?? '') } : cell;
}

/** Compiles an operator or a built-in function, together with all those inside it, into one calculation by IronCalc. */
function compileForIronCalc(node: FormulaNode, isInArrayFormula: boolean): CompiledExpression {
  // The inputs are the parts that IronCalc cannot calculate, such as references. `text` has a placeholder for each.
  const { text, inputs } = buildExcelTemplate(node);
  const inputExpressions = inputs.map((input) => compile(input.node, isInArrayFormula));
  return (scope, variables) => {
    const readsDisplayedText = scope.sheet.workbook.behaviour.numberInTextFunction === 'displayedText';
    const operands = inputs.map(({ isReadAsText }, index) => {
      const operand = inputExpressions[index](scope, variables);
      return isReadAsText && readsDisplayedText ? mapCells(operand, toDisplayedText) : operand;
    });

    const rangeWithOperator = inputs.find(({ operator }, index) => operator && hasSeveralCells(operands[index]));
    if (rangeWithOperator && !isInArrayFormula) {
      return createErrorCell('#VALUE!', `Use ARRAYFORMULA to apply ${rangeWithOperator.operator} to a range.`);
    }

    const result = calculateWithIronCalc(text, operands);
    const operandsByNode = new Map(inputs.map((input, index) => [input.node, operands[index]]));
    const format = inferDateFormat(node, operandsByNode);
    const formattedResult = mapCells(result, (cell) => (typeof cell.value === 'number' ? { ...cell, format } : cell));
    return inheritState(formattedResult, operands);
  };
}

function isUnknownNameError(operand: Operand): boolean {
  return !Array.isArray(operand) && operand.message?.startsWith(UNKNOWN_NAME_MESSAGE) === true;
}

/**
 * Compiles a call of a function that IronCalc has, or else of one in SHEETS_FUNCTIONS, or else of a custom function.
 */
function compileCall(call: CallExpression, isInArrayFormula: boolean): CompiledExpression {
  if (isCalculatedByIronCalc(call)) return compileForIronCalc(call, isInArrayFormula);
  const name = getFunctionName(call);
  const sheetsFunction = SHEETS_FUNCTIONS[name];
  const argumentExpressions = call.arguments.map((arg) => compile(arg, isInArrayFormula || name === 'ARRAYFORMULA'));
  return (scope, variables) => {
    const args = argumentExpressions.map((expression) => expression(scope, variables));
    // A word without its quotes, as in JULIANDATE(A2, MJD), is an unknown name, which makes the whole call fail.
    const unknownName = args.find(isUnknownNameError);
    if (unknownName) return unknownName;
    const result = sheetsFunction ? sheetsFunction(scope, args) : scope.callCustomFunction(name, args);
    return inheritState(result, args);
  };
}

/** Compiles an address such as `A2:B9`, or the name of a variable. An unknown name gives #NAME?. */
function compileReference({ kind, value: text }: ReferenceIdentifier): CompiledExpression {
  if (kind !== 'name') return (scope) => scope.readRange(text);
  const name = text.toLowerCase();
  const error = createErrorCell(
    '#NAME?',
    `${UNKNOWN_NAME_MESSAGE} ${text}. If it is text, write it in quotes: "${text}".`,
  );
  return (_, variables) => variables.get(name) ?? error;
}

/** Compiles an array such as `{1,2;3,4}`. If an element has several cells, only its first is used. */
function compileArray({ elements }: ArrayExpression, isInArrayFormula: boolean): CompiledExpression {
  const isRectangle = elements.every((row) => row.length === elements[0].length);
  if (!isRectangle) return compileError('#VALUE!', 'All rows of an array must have the same length.');
  const rows = elements.map((row) => row.map((element) => compile(element, isInArrayFormula)));
  return (scope, variables) => rows.map((row) => row.map((expression) => toRows(expression(scope, variables))[0][0]));
}

/** Compiles a call such as `LET(a, 1, b, a+1, b*2)`, in which each name can use those before it. */
function compileLet({ declarations, body }: LetExpression, isInArrayFormula: boolean): CompiledExpression {
  const definitions = declarations.map(({ id, init }) => ({
    name: id.name.toLowerCase(),
    expression: compile(init, isInArrayFormula),
  }));
  const bodyExpression = compile(body, isInArrayFormula);
  return (scope, outerVariables) => {
    const variables = new Map(outerVariables);
    for (const { name, expression } of definitions) variables.set(name, expression(scope, variables));
    return bodyExpression(scope, variables);
  };
}

/** Compiles any part of a formula. A null node is an argument that was left out, which counts as a blank cell. */
function compile(node: FormulaNode, isInArrayFormula: boolean): CompiledExpression {
  if (!node) return () => ({ value: '', isBlank: true });
  switch (node.type) {
    case 'Literal':
      return () => ({ value: node.value });
    case 'ReferenceIdentifier':
      return compileReference(node);
    case 'ArrayExpression':
      return compileArray(node, isInArrayFormula);
    case 'LetExpression':
      return compileLet(node, isInArrayFormula);
    case 'CallExpression':
      return compileCall(node, isInArrayFormula);
    case 'ErrorLiteral':
    case 'UnaryExpression':
    case 'BinaryExpression':
      return compileForIronCalc(node, isInArrayFormula);
    default:
      return compileError('#ERROR!', 'The preview cannot calculate this kind of formula.');
  }
}

const compiledFormulas = new Map<string, CompiledExpression>();

/** Compiles each text only once. A syntax error gives an expression whose result is #ERROR!. */
function getCompiledFormula(formula: string): CompiledExpression {
  let expression = compiledFormulas.get(formula);
  if (!expression) {
    const tree = parseFormula(formula);
    expression = tree ? compile(tree, false) : compileError('#ERROR!', 'Formula parse error.');
    compiledFormulas.set(formula, expression);
  }
  return expression;
}

/** Matches a cell such as `A2` or `$A$2`, unless it is part of a range, of a longer name or of a function's name. */
const SINGLE_CELL = String.raw`(?<![\w:!$.])\$?([A-Z]{1,3})\$?(\d+)(?![\w:!(])`;
/** Text in quotes is matched too, so that nothing inside it is taken for a cell. */
const QUOTED_TEXT_OR_SINGLE_CELL = new RegExp(`"[^"]*"|${SINGLE_CELL}`, 'gi');

/**
 * Returns the result of a formula. Its single cells are first replaced by variables, so that `=A2+1` and `=A3+1` both
 * become `=cell_0+1`. A whole column of such formulas is then compiled only once.
 */
export function evaluate(formula: string, scope: Scope): Operand {
  const variables = new Map<string, Operand>();
  const generalFormula = formula.replace(QUOTED_TEXT_OR_SINGLE_CELL, (match, letters?: string, row?: string) => {
    if (!letters) return match;
    // Each use of a cell gets a new variable. `fromCol` numbers columns from 0, and the scope from 1.
    const name = `cell_${variables.size}`;
    variables.set(name, scope.readCell(Number(row), fromCol(letters) + 1));
    return name;
  });
  return getCompiledFormula(generalFormula)(scope, variables);
}
