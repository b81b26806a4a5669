// With the output `plain`, each row gets a formula of built-in functions. The job has one template for them all, such as
// `=DATE({1};1;{0})`, in which `{0}` and `{1}` stand for that row's cells in the first and the second source column.
import { columnLetter } from '../../table';
import { findColumn, type TargetContext } from './context';

const PLACEHOLDER = /\{(\d+)\}/;

/** Removes what Sheets may change when it gives a formula back: the separator between arguments, and spaces. */
export function normalizeFormula(formula: string): string {
  return formula.replace(/;/g, ',').replace(/ /g, '');
}

/** Returns a function that fills in the template for any row, with the source columns where they are now. */
export function createFormulaWriter(context: TargetContext, template: string): (row: number) => string {
  const letters = context.target.sources.map(({ marker }) => {
    const column = findColumn(context, marker);
    return column ? columnLetter(column) : undefined;
  });
  // Splitting gives text at the even indexes, and the number in a placeholder at the odd ones.
  const pieces = template.split(PLACEHOLDER);

  function writePiece(index: number, row: number): string {
    if (index % 2 === 0) return pieces[index];
    const letter = letters[Number(pieces[index])];
    // Sheets writes #REF! in a formula whose source column has been deleted.
    return letter ? `${letter}${row}` : '#REF!';
  }

  return (row) => pieces.map((_, index) => writePiece(index, row)).join('');
}

/**
 * Takes the formulas of the new column from `firstRow` on, and replaces each that is right for its row with the template.
 * The column then has the same checksum wherever its rows and its sources have moved. Other formulas stay as they are.
 */
export function replaceWithTemplate(context: TargetContext, formulas: string[], firstRow: number): string[] {
  const template = context.target.plainFormula;
  if (!template) return formulas;
  const writeFormula = createFormulaWriter(context, normalizeFormula(template));
  return formulas.map((formula, index) => {
    const isRightForRow = formula !== '' && normalizeFormula(formula) === writeFormula(firstRow + index);
    return isRightForRow ? template : formula;
  });
}
