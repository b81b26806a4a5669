// The text that a script gets when it reads a formula, which may differ from the text that was written.
import { isFunction } from '@borgar/fx';
import type { Behaviour } from '../behaviour';
import { isBuiltIn } from './builtins';
import { newModel } from './ironcalc';
import { splitIntoTokens } from './syntax';

/** The sheet, the row and the column of A1 in the first sheet, as IronCalc numbers them. */
const FIRST_CELL = [0, 1, 1] as const;

const germanNames = new Map<string, string>();

/** IronCalc, the engine that calculates the formulas, knows their names in several languages. */
function askIronCalcForGermanName(englishName: string): string {
  const model = newModel();
  model.setUserInput(...FIRST_CELL, `=${englishName}()`);
  model.setLanguage('de');
  const germanFormula = model.getCellContent(...FIRST_CELL);
  model.free();
  return germanFormula.slice('='.length, -'()'.length);
}

function translateName(name: string): string {
  if (!isBuiltIn(name)) return name;
  const germanName = germanNames.get(name) ?? askIronCalcForGermanName(name);
  germanNames.set(name, germanName);
  return germanName;
}

/** For example, `=IF(A1; JULIANDATE(B1))` becomes `=WENN(A1; JULIANDATE(B1))`. Custom functions keep their names. */
function translateToGerman(formula: string): string {
  const tokens = splitIntoTokens(formula);
  return tokens.map((token) => (isFunction(token) ? translateName(token.value) : token.value)).join('');
}

/** Matches quoted text and arrays, which must not change, and also a semicolon or a number such as 6E6. */
const RESPELLED_PIECE = /"[^"]*"|\{[^}]*\}|; ?|\b\d+E\d+/g;

/** For example, `=MOD(A1; 6E6)` becomes `=MOD(A1,6000000)`. */
function respell(formula: string): string {
  return formula.replace(RESPELLED_PIECE, (piece) => {
    if (piece.startsWith(';')) return ',';
    const isNumber = /^\d/.test(piece);
    return isNumber ? String(Number(piece)) : piece;
  });
}

/**
 * Returns what getFormula gives for a cell into which this formula was written. Google does not document whether Sheets
 * translates or respells it, so two switches decide.
 */
export function getFormulaText(writtenFormula: string, { functionNames, formulaText }: Behaviour): string {
  const translatedFormula = functionNames === 'german' ? translateToGerman(writtenFormula) : writtenFormula;
  return formulaText === 'respelled' ? respell(translatedFormula) : translatedFormula;
}
