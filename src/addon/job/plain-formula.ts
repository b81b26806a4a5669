// With the output `plain`, each row gets a formula of built-in functions. The job has one template for them all, such
// as `=DATE({1};1;{0})`, in which `{0}` and `{1}` stand for that row's cells in the first and the second source column.
// A target is one new column of a job, and its sources are the columns that it is calculated from.
import { columnLetter } from '../../table';
import { hashCell } from '../sheet/hash';
import { findColumn, type TargetContext } from './context';
import { isColumnComplete } from './job';

const PLACEHOLDER = /\{(\d+)\}/;

/** Matches a text in quotes, or a name in any alphabet: a function, a constant such as TRUE, or a cell's address. */
const QUOTED_TEXT_OR_NAME = /"[^"]*"|[A-Za-z\u00c0-\uffff][\w.\u00c0-\uffff]*/g;
const CELL_ADDRESS = /^[A-Z]+\d+$/;

/** Evens out what Sheets may change when it gives a formula back: `=IF(A2; 1; 2)` becomes `=IF(A2,1,2)`. */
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
 * Separates the names in a formula from the rest: `=IF(A2="",NA())` has the names `IF,NA` and the rest `=?(A2="",?())`.
 */
function separateNames(formula: string): { names: string; rest: string } {
  const names: string[] = [];
  const rest = formula.replace(QUOTED_TEXT_OR_NAME, (piece) => {
    if (piece.startsWith('"') || CELL_ADDRESS.test(piece)) return piece;
    names.push(piece);
    return '?';
  });
  return { names: names.join(), rest };
}

/**
 * Returns a test for whether a formula is the expected one with its function names in another language. All rows must
 * have the same names, so the test records the first that it sees in `context.translatedNamesHashes`. Once the column
 * is complete, they must be the names that it had then, so that a person's edit is noticed.
 */
function createTranslationTest(context: TargetContext): (formula: string, expectedFormula: string) => boolean {
  const { state, targetIndex, translatedNamesHashes } = context;
  return (formula, expectedFormula) => {
    const { names, rest } = separateNames(formula);
    if (rest !== separateNames(expectedFormula).rest) return false;
    const namesHash = hashCell(names);
    if (isColumnComplete(state)) return namesHash === state.translatedNamesHash;
    if (!translatedNamesHashes.has(targetIndex)) translatedNamesHashes.set(targetIndex, namesHash);
    return namesHash === translatedNamesHashes.get(targetIndex);
  };
}

/**
 * Takes the formulas of the new column from `firstRow` on, and replaces each that is right for its row with the
 * template. The column then has the same checksum wherever its rows and its sources have moved. Other formulas stay as
 * they are.
 */
export function replaceWithTemplate(context: TargetContext, formulas: string[], firstRow: number): string[] {
  const template = context.target.plainFormula;
  if (!template) return formulas;
  const writeFormula = createFormulaWriter(context, normalizeFormula(template));
  const isInEnglish = formulas.map(
    (formula, index) => formula !== '' && normalizeFormula(formula) === writeFormula(firstRow + index),
  );
  if (isInEnglish.includes(true)) return formulas.map((formula, index) => (isInEnglish[index] ? template : formula));

  // Sheets may give formulas back with the function names of the spreadsheet's language.
  const isTranslation = createTranslationTest(context);
  return formulas.map((formula, index) => {
    const isRightForRow = formula !== '' && isTranslation(normalizeFormula(formula), writeFormula(firstRow + index));
    return isRightForRow ? template : formula;
  });
}
