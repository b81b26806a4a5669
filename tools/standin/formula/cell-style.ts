// The fonts and colours of cells: those that a script has set, and those that come from conditional formatting.
// Unlike in Sheets, a style stays at its address when rows or columns move.
import { areasOverlap, createCellArea, formatAddress, type Area } from '../model/area';
import type { Sheet } from '../model/sheet';
import { evaluate } from './evaluate';
import { createErrorCell, getFirstValue } from './operand';
import { copyFormula } from './references';
import { Scope } from './scope';

/** The fields are named as in CSS. */
export interface CellStyle {
  readonly fontWeight?: string;
  readonly fontSize?: string;
  readonly background?: string;
  readonly textAlign?: string;
}

export interface StyleRule {
  readonly area: Area;
  readonly style: CellStyle;
  /** For conditional formatting: a formula that is written for the area's first cell, and must give TRUE. */
  readonly condition?: string;
}

interface StyleRules {
  fixed: StyleRule[];
  conditional: StyleRule[];
}

const rulesBySheet = new WeakMap<Sheet, StyleRules>();

/** Returns the sheet's lists of rules, which the caller may change. */
export function getStyleRules(sheet: Sheet): StyleRules {
  const rules = rulesBySheet.get(sheet) ?? { fixed: [], conditional: [] };
  rulesBySheet.set(sheet, rules);
  return rules;
}

/**
 * Tells whether the cell is in the rule's area and meets its condition, whose references move as if it were copied
 * there.
 */
function appliesToCell({ area, condition }: StyleRule, sheet: Sheet, row: number, column: number): boolean {
  const cell = createCellArea(row, column);
  if (!areasOverlap(area, cell)) return false;
  if (!condition) return true;
  const firstCell = createCellArea(area.top, area.left);
  const formula = copyFormula(condition, formatAddress(firstCell), formatAddress(cell));
  const scope = new Scope(sheet, row, column, () => createErrorCell('#NAME?', 'A rule cannot call a custom function.'));
  return getFirstValue(evaluate(formula, scope)) === true;
}

/**
 * Combines all fixed rules for the cell, and then the first conditional rule that applies. Where two set the same
 * field, the later one wins. Formulas must be up to date.
 */
export function getCellStyle(sheet: Sheet, row: number, column: number): CellStyle {
  const { fixed, conditional } = getStyleRules(sheet);
  const applies = (rule: StyleRule): boolean => appliesToCell(rule, sheet, row, column);
  const fixedStyles = fixed.filter(applies).map(({ style }) => style);
  return Object.assign({}, ...fixedStyles, conditional.find(applies)?.style) as CellStyle;
}
