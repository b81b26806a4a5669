// A formula of Sheets. References, custom functions and what only Sheets has are worked out here, the rest by IronCalc.
import { fromCol, parse, tokenize, type AstExpression, type CallExpression, type Token } from '@borgar/fx';
import { displayOf } from '../model/cell-text';
import type { Computed } from '../model/column';
import { isBuiltIn, slot, workOut } from './builtins';
import { failure, isRange, rowsOf, type Operand } from './operand';
import { OWN_FUNCTIONS, type Scope } from './scope';

/** `cells` are those that the formula names one by one. */
type Expression = (scope: Scope, cells: readonly Computed[]) => Operand;

/** A part of a formula that IronCalc is given as a value. */
interface Input {
  readonly expression: Expression;
  /** The operator that it stands beside, outside ARRAYFORMULA. */
  readonly operator?: string;
  /** Whether it is an argument that a text function reads as text. */
  readonly isReadAsText: boolean;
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

function toDisplayedText(operand: Operand): Operand {
  const convert = (cell: Computed): Computed =>
    typeof cell.value === 'number' ? { ...cell, value: displayOf(cell.value, cell.format ?? '') } : cell;
  return Array.isArray(operand) ? operand.map((cells) => cells.map(convert)) : convert(operand);
}

/** Where Sheets' functions differ from Excel's. */
const AS_IN_SHEETS: Readonly<Record<string, (args: string[]) => string>> = {
  DATE: ([year, ...rest]) => `DATE(LET(given,${year},given+1900*(given<1900)),${rest.join()})`,
  IFERROR: ([value, otherwise = '""']) => `IFERROR(${value},${otherwise})`,
};

const CELL_NAME = 'cell_';
const STRING_OR_CELL = /"[^"]*"|(?<![\w:!$.])\$?([A-Z]{1,3})\$?(\d+)(?![\w:!(])/gi;

const nameOf = ({ callee }: CallExpression): string =>
  callee.type === 'Identifier' ? callee.name.toUpperCase() : 'LAMBDA';

const isOwn = (name: string): boolean => name in OWN_FUNCTIONS || !isBuiltIn(name);

/** The node in Excel's language. Adds to `inputs` what IronCalc cannot work out. */
function textOf(
  node: AstExpression | null,
  inputs: Input[],
  inArray: boolean,
  operator?: string,
  isReadAsText = false,
): string {
  const all = (nodes: readonly (AstExpression | null)[], beside?: string): string[] =>
    nodes.map((item) => textOf(item, inputs, inArray, beside));
  switch (node?.type) {
    case undefined:
      return '';
    case 'Literal':
    case 'ErrorLiteral':
      return node.raw;
    case 'UnaryExpression':
    case 'BinaryExpression': {
      const [left, right] = all(node.arguments, inArray ? undefined : node.operator);
      if (right !== undefined) return `(${left}${node.operator}${right})`;
      return node.operator === '%' ? `(${left}%)` : `(${node.operator}${left})`;
    }
    case 'CallExpression': {
      const name = nameOf(node);
      if (isOwn(name)) break;
      const textArgumentCount = TEXT_ARGUMENT_COUNTS[name] ?? 0;
      const args = node.arguments.map((arg, index) =>
        textOf(arg, inputs, inArray, undefined, index < textArgumentCount),
      );
      return AS_IN_SHEETS[name]?.(args) ?? `${name}(${args.join()})`;
    }
  }
  return slot(inputs.push({ expression: compile(node, inArray), operator, isReadAsText }) - 1);
}

/** What depends on a loading or volatile cell is so too, and an error that is passed on keeps its message. */
function derivedFrom(operands: readonly Operand[], result: Operand): Operand {
  const cells = operands.flat(2);
  const loading = cells.find(({ isLoading }) => isLoading);
  if (loading) return loading;
  const isVolatile = cells.some((cell) => cell.isVolatile);
  const errors = cells.filter(({ message }) => message !== undefined);
  if (!isVolatile && errors.length === 0) return result;
  const derived = (cell: Computed): Computed => ({
    ...((cell.message && errors.find(({ value }) => value === cell.value)) || cell),
    isVolatile,
  });
  return Array.isArray(result) ? result.map((row) => row.map(derived)) : derived(result);
}

function compileBuiltIn(node: AstExpression, inArray: boolean): Expression {
  const inputs: Input[] = [];
  const text = textOf(node, inputs, inArray);
  return (scope, cells) => {
    const readsDisplayedText = scope.sheet.workbook.behaviour.numberInTextFunction === 'displayedText';
    const operands = inputs.map(({ expression, isReadAsText }) => {
      const operand = expression(scope, cells);
      return isReadAsText && readsDisplayedText ? toDisplayedText(operand) : operand;
    });
    const misused = inputs.find(({ operator }, index) => operator && isRange(operands[index]));
    if (misused) return failure('#VALUE!', `Use ARRAYFORMULA to apply ${misused.operator} to a range.`);
    return derivedFrom(operands, workOut(text, operands));
  };
}

function compileCall(node: CallExpression, inArray: boolean): Expression {
  const name = nameOf(node);
  if (!isOwn(name)) return compileBuiltIn(node, inArray);
  const args = node.arguments.map((arg) => compile(arg, inArray || name === 'ARRAYFORMULA'));
  return (scope, cells) => {
    const operands = args.map((arg) => arg(scope, cells));
    return derivedFrom(operands, OWN_FUNCTIONS[name]?.(scope, operands) ?? scope.callScript(name, operands));
  };
}

function compile(node: AstExpression | null, inArray: boolean): Expression {
  switch (node?.type) {
    case undefined:
      return () => ({ value: '', isBlank: true });
    case 'Literal':
      return () => ({ value: node.value });
    case 'ReferenceIdentifier': {
      if (node.kind !== 'name') return (scope) => scope.read(node.value);
      const index = node.value.startsWith(CELL_NAME) ? Number(node.value.slice(CELL_NAME.length)) : -1;
      const unknown = failure('#NAME?', `Unknown range name: ${node.value}. Option words go in double quotes.`);
      return (_, cells) => cells[index] ?? unknown;
    }
    case 'ArrayExpression': {
      if (node.elements.some(({ length }) => length !== node.elements[0].length))
        return () => failure('#VALUE!', 'The rows of an array differ in length.');
      const rows = node.elements.map((items) => items.map((item) => compile(item, inArray)));
      return (scope, cells) => rows.map((items) => items.map((item) => rowsOf(item(scope, cells))[0][0]));
    }
    case 'CallExpression':
      return compileCall(node, inArray);
    case 'ErrorLiteral':
    case 'UnaryExpression':
    case 'BinaryExpression':
      return compileBuiltIn(node, inArray);
    default:
      return () => failure('#ERROR!', 'The preview does not know this kind of formula.');
  }
}

/** A `;` separates arguments, except in an array, where it ends a row. */
function withCommas(tokens: readonly Token[]): Token[] {
  let isInArray = false;
  return tokens.map((token) => {
    if (token.value === '{' || token.value === '}') isInArray = token.value === '{';
    return token.value === ';' && !isInArray ? { ...token, value: ',' } : token;
  });
}

function compileText(formula: string): Expression {
  let tree: AstExpression;
  try {
    tree = parse(withCommas(tokenize(formula, { allowTernary: true })));
  } catch {
    return () => failure('#ERROR!', 'Formula parse error.');
  }
  return compile(tree, false);
}

/** By the formula less its cells, so that a column of formulas is parsed once. */
const compiled = new Map<string, Expression>();

export function evaluate(formula: string, scope: Scope): Operand {
  const cells: Computed[] = [];
  const shape = formula.replace(STRING_OR_CELL, (text, letters?: string, row?: string) =>
    letters ? CELL_NAME + (cells.push(scope.cell(Number(row), fromCol(letters) + 1)) - 1) : text,
  );
  const expression = compiled.get(shape) ?? compileText(shape);
  compiled.set(shape, expression);
  return expression(scope, cells);
}
