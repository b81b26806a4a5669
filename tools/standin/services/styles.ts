// The services that change only how a sheet looks.
import type { Execution } from '../execution';
import { rulesOf, type Look, type LookRule } from '../formula/cell-style';
import type { Area } from '../model/area';
import type { Sheet } from '../model/sheet';

type Members = Record<string, unknown>;

interface Draft {
  readonly addresses: readonly string[];
  readonly look: Look;
  readonly when?: string;
}

export function rangeStyles(run: Execution, sheet: Sheet, area: Area): Members {
  const set = (look: Look): void => run.write(sheet, () => rulesOf(sheet).fixed.push({ area, look }));
  return {
    setFontWeight: (fontWeight: string) => set({ fontWeight }),
    setFontSize: (points: number) => set({ fontSize: `${points}pt` }),
    setBackground: (background: string) => set({ background }),
    setHorizontalAlignment: (textAlign: string) => set({ textAlign }),
  };
}

export function sheetStyles(run: Execution, sheet: Sheet): Members {
  const asRules = ({ addresses, look, when }: Draft): LookRule[] =>
    addresses.map((address) => ({ area: sheet.area(address), look, when }));
  return {
    setFrozenRows: () => run.write(sheet, () => undefined),
    setConditionalFormatRules: (rules: readonly Draft[]) =>
      run.write(sheet, () => (rulesOf(sheet).conditional = Array.from(rules).flatMap(asRules))),
  };
}

function ruleBuilder(run: Execution, draft: Draft): object {
  const next = (change: Partial<Draft>): object => ruleBuilder(run, { ...draft, ...change });
  return run.service('ConditionalFormatRuleBuilder', {
    whenFormulaSatisfied: (when: string) => next({ when }),
    setBackground: (background: string) => next({ look: { ...draft.look, background } }),
    setBold: (isBold: boolean) => next({ look: { ...draft.look, fontWeight: isBold ? 'bold' : 'normal' } }),
    setRanges: (ranges: readonly { getA1Notation(): string }[]) =>
      next({ addresses: ranges.map((range) => range.getA1Notation()) }),
    build: () => draft,
  });
}

export function appStyles(run: Execution): Members {
  return { newConditionalFormatRule: () => ruleBuilder(run, { addresses: [], look: {} }) };
}
