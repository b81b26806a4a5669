// The part of the spreadsheet that the page shows.
import { toCol } from '@borgar/fx';
import { getCellStyle, type CellStyle } from '../standin/formula/cell-style';
import { formatAddress, numbersFrom, type Area } from '../standin/model/area';
import type { Column } from '../standin/model/column';
import type { StandIn } from '../standin/standin';

export interface CellView {
  readonly text: string;
  readonly isNumber: boolean;
  readonly message?: string;
  readonly look: CellStyle;
}

export interface View {
  readonly sheets: readonly { readonly id: number; readonly name: string; readonly isActive: boolean }[];
  readonly zone: string;
  readonly menu: StandIn['menu'];
  readonly rowCount: number;
  readonly columns: readonly { readonly position: number; readonly letter: string; readonly width: number }[];
  readonly firstRow: number;
  readonly rows: readonly (readonly CellView[])[];
  readonly selection: readonly Area[];
  /** The cell that typing goes into. */
  readonly current: { readonly address: string; readonly entry: string; readonly message?: string };
  readonly notice?: string;
}

const ROWS_SHOWN = 120;

/** What would have to be typed to get this cell again. */
function entryOf(column: Column, row: number): string {
  const [value, display] = [column.valueAt(row), column.displayAt(row)];
  const needsApostrophe = typeof value === 'string' && column.parse(row, value).value !== value;
  return column.formulas.get(row) ?? (needsApostrophe ? `'${display}` : display);
}

export function currentCell({ activeSheet }: StandIn): Area {
  const { top, left } = activeSheet.selection.at(-1) ?? { top: 1, left: 1 };
  return { top, left, bottom: top, right: left };
}

export function viewOf(sheets: StandIn, firstRow: number): View {
  const sheet = sheets.calculated();
  const shown = sheet.columns.flatMap((column, index) => (column.isHidden ? [] : [{ column, position: index + 1 }]));
  const cell = currentCell(sheets);
  const current = sheet.column(cell.left);
  return {
    sheets: sheets.sheets.map(({ id, name }) => ({ id, name, isActive: id === sheet.id })),
    zone: sheets.zone ?? '',
    menu: sheets.menu,
    rowCount: sheet.rowCount,
    columns: shown.map(({ column, position }) => ({ position, letter: toCol(position - 1), width: column.width })),
    firstRow,
    rows: numbersFrom(firstRow, Math.min(sheet.rowCount, firstRow + ROWS_SHOWN - 1)).map((row) =>
      shown.map(({ column, position }) => ({
        text: column.displayAt(row),
        isNumber: typeof column.valueAt(row) === 'number',
        message: column.computed[row]?.message,
        look: getCellStyle(sheet, row, position),
      })),
    ),
    selection: sheet.selection,
    current: {
      address: formatAddress(cell),
      entry: entryOf(current, cell.top),
      message: current.computed[cell.top]?.message,
    },
    notice: sheets.alerts.splice(0).join(' ') || undefined,
  };
}
