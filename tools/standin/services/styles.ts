// Imitates the methods of Apps Script that change only the appearance of a sheet.
// An execution is one call of the script. It queues writes until the next read or flush.
import type { Execution } from '../execution';
import { getStyleRules, type CellStyle, type StyleRule } from '../formula/cell-style';
import type { Area } from '../model/area';
import type { Sheet } from '../model/sheet';

type Methods = Record<string, unknown>;

/** A rule of conditional formatting, as a script builds it. */
interface ConditionalFormatRule {
  readonly addresses: readonly string[];
  readonly style: CellStyle;
  readonly condition?: string;
}

/** Returns the methods to add to a Range. Each adds a rule for the area, which wins over earlier rules. */
export function createRangeStyleMethods(execution: Execution, sheet: Sheet, area: Area): Methods {
  function setStyle(style: CellStyle): void {
    execution.queueWrite(sheet, () => getStyleRules(sheet).fixed.push({ area, style }));
  }

  return {
    setFontWeight: (fontWeight: string) => setStyle({ fontWeight }),
    setFontSize: (points: number) => setStyle({ fontSize: `${points}pt` }),
    setBackground: (background: string) => setStyle({ background }),
    setHorizontalAlignment: (textAlign: string) => setStyle({ textAlign }),
  };
}

/** Returns the methods to add to a Sheet. */
export function createSheetStyleMethods(execution: Execution, sheet: Sheet): Methods {
  function toStyleRules({ addresses, style, condition }: ConditionalFormatRule): StyleRule[] {
    return addresses.map((address) => ({ area: sheet.area(address), style, condition }));
  }

  return {
    // Frozen rows are not shown anywhere, but the call still needs the permission to write.
    setFrozenRows: () => execution.queueWrite(sheet, () => undefined),
    setConditionalFormatRules(rules: readonly ConditionalFormatRule[]) {
      execution.queueWrite(sheet, () => {
        getStyleRules(sheet).conditional = Array.from(rules).flatMap(toStyleRules);
      });
    },
  };
}

/** Creates what `SpreadsheetApp.newConditionalFormatRule()` returns. `rule` holds the settings that were made so far. */
export function createRuleBuilder(
  execution: Execution,
  rule: ConditionalFormatRule = { addresses: [], style: {} },
): object {
  const changeRule = (change: Partial<ConditionalFormatRule>): object =>
    createRuleBuilder(execution, { ...rule, ...change });
  const changeStyle = (change: CellStyle): object => changeRule({ style: { ...rule.style, ...change } });
  return execution.createService('ConditionalFormatRuleBuilder', {
    whenFormulaSatisfied: (condition: string) => changeRule({ condition }),
    setBackground: (background: string) => changeStyle({ background }),
    setBold: (isBold: boolean) => changeStyle({ fontWeight: isBold ? 'bold' : 'normal' }),
    setRanges: (ranges: readonly { getA1Notation(): string }[]) =>
      changeRule({ addresses: ranges.map((range) => range.getA1Notation()) }),
    build: () => rule,
  });
}
