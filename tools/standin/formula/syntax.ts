// Splits the text of a formula into tokens, and parses it into a tree.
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

/** Splits a formula into its smallest pieces, such as `SUM`, `(` and `A1:A9`. Joining their values gives it back. */
export function splitIntoTokens(formula: string): Token[] {
  // "Ternary" is the parser's word for a range with an open end, such as A2:A.
  return tokenize(formula, { allowTernary: true });
}

/** Writes `,` between arguments, as the United States locale does: `=LEFT("a;b"; 2)` becomes `=LEFT("a;b", 2)`. */
export function separateArgumentsWithCommas(formula: string): string {
  const tokens = replaceSemicolons(splitIntoTokens(formula));
  return tokens.map((token) => token.value).join('');
}

/** Returns undefined if the formula has a syntax error. */
export function parseFormula(formula: string): AstExpression | undefined {
  try {
    return parse(replaceSemicolons(splitIntoTokens(formula)));
  } catch {
    return undefined;
  }
}

/**
 * Returns the name of the called function, in capitals. A function with no name, as in `LAMBDA(x,x)(1)`, gives LAMBDA.
 */
export function getFunctionName({ callee }: CallExpression): string {
  return callee.type === 'Identifier' ? callee.name.toUpperCase() : 'LAMBDA';
}
