// How cells look: what a script has set, and the conditional formats that hold. Looks do not follow rows or columns that move.
import { translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import { addressOf, overlap, type Area } from '../model/area';
import type { Sheet } from '../model/sheet';
import { evaluate } from './evaluate';
import { failure, plain } from './operand';
import { Scope } from './scope';

/** Named as in CSS. */
export interface Look {
  readonly fontWeight?: string;
  readonly fontSize?: string;
  readonly background?: string;
  readonly textAlign?: string;
}

export interface LookRule {
  readonly area: Area;
  readonly look: Look;
  /** A formula for the area's first cell. */
  readonly when?: string;
}

const rulesBySheet = new WeakMap<Sheet, { fixed: LookRule[]; conditional: LookRule[] }>();

export function rulesOf(sheet: Sheet): { fixed: LookRule[]; conditional: LookRule[] } {
  const rules = rulesBySheet.get(sheet) ?? { fixed: [], conditional: [] };
  rulesBySheet.set(sheet, rules);
  return rules;
}

const cellAt = (row: number, column: number): Area => ({ top: row, left: column, bottom: row, right: column });

/** The sheet's formulas must be up to date. */
export function getCellStyle(sheet: Sheet, row: number, column: number): Look {
  const cell = cellAt(row, column);
  const holds = ({ area, when }: LookRule): boolean => {
    if (!overlap(area, cell)) return false;
    if (!when) return true;
    const relative = translateFormulaToR1C1(when, addressOf(cellAt(area.top, area.left)));
    const scope = new Scope(sheet, row, column, () => failure('#NAME?', 'A rule cannot call the script.'));
    return plain(evaluate(translateFormulaToA1(relative, addressOf(cell)), scope)) === true;
  };
  const { fixed, conditional } = rulesOf(sheet);
  return Object.assign({}, ...fixed.filter(holds).map(({ look }) => look), conditional.find(holds)?.look) as Look;
}
