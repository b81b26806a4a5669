// The public API of the npm package. Whatever is added here must keep working in every later release.
export { ConversionError, gregorianDate, julianDate } from './core';
export { plainFormula, type PlainFormulaRequest } from './plain';
export type { Argument, Cell, Grid, Result, Value } from './core';
