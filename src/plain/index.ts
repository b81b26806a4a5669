// The one door to plain formulas: our conversions, written in built-in functions alone.
export type { Conversion } from './conversion';
export { unsupportedCells } from './messages';
export { applyNotation, type Notation } from './notation';
export { plainFormula, type PlainFormulaRequest } from './package';
export { writePlainTemplate, type SeenRow } from './template';
export { writePlainFormula } from './write';
