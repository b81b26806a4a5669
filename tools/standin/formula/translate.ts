// Translates the names of built-in functions, as a spreadsheet that is set to another language shows them.
import { isFunction, tokenize } from '@borgar/fx';
import { isBuiltIn } from './builtins';
import { newModel } from './ironcalc';

const germanNames = new Map<string, string>();

function askIronCalcForGermanName(englishName: string): string {
  const model = newModel();
  model.setUserInput(0, 1, 1, `=${englishName}()`);
  model.setLanguage('de');
  const germanFormula = model.getCellContent(0, 1, 1);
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
export function translateToGerman(formula: string): string {
  if (formula === '') return formula;
  const tokens = tokenize(formula, { allowTernary: true });
  return tokens.map((token) => (isFunction(token) ? translateName(token.value) : token.value)).join('');
}
