// Parses the text of a formula into a tree.
import { parse, tokenize, type AstExpression, type CallExpression, type Token } from '@borgar/fx';

/** A node of the tree. It is null for an argument that was left out, as in `IF(A1,,2)`. */
export type FormulaNode = AstExpression | null;

/** Sheets accepts `;` between arguments, but the parser accepts it only inside an array, where it ends a row. */
function replaceSemicolons(tokens: readonly Token[]): Token[] {
  let isInsideArray = false;
  return tokens.map((token) => {
    if (token.value === '{') isInsideArray = true;
    if (token.value === '}') isInsideArray = false;
    return token.value === ';' && !isInsideArray ? { ...token, value: ',' } : token;
  });
}

/** Returns undefined if the formula has a syntax error. */
export function parseFormula(formula: string): AstExpression | undefined {
  try {
    // "Ternary" is the parser's word for a range with an open end, such as A2:A.
    return parse(replaceSemicolons(tokenize(formula, { allowTernary: true })));
  } catch {
    return undefined;
  }
}

/** Returns the name of the called function, in capitals. */
export function getFunctionName({ callee }: CallExpression): string {
  return callee.type === 'Identifier' ? callee.name.toUpperCase() : 'LAMBDA';
}
