// The public API of plain formulas. A plain formula does one of the add-on's conversions with only the spreadsheet's
// built-in functions, so it works without the add-on.
export type { Conversion } from './conversion';
export { unsupportedCells } from './messages';
export { applyNotation, type Notation } from './notation';
export { plainFormula, type PlainFormulaRequest } from './package';
export { writePlainTemplate, type SeenRow } from './template';
export { writePlainFormula } from './write';
