// Describes the part of the spreadsheet that the preview's page shows. The server sends this view after each action.
// The position of a column is its number, from 1. A column's `computed` cells are the results of formulas.
import { toCol } from '@borgar/fx';
import { getCellStyle, type CellStyle } from '../standin/formula/cell-style';
import { separateArgumentsWithCommas } from '../standin/formula/syntax';
import { createCellArea, formatAddress, numbersFrom, type Area } from '../standin/model/area';
import type { Column } from '../standin/model/column';
import type { Sheet } from '../standin/model/sheet';
import type { MenuItem } from '../standin/model/workbook';
import type { StandIn } from '../standin/standin';
import { estimateWidth } from './column-widths';

export interface CellView {
  readonly text: string;
  readonly isNumber: boolean;
  readonly errorMessage?: string;
  readonly style: CellStyle;
}

export interface ColumnView {
  /** The number of the column, from 1. Hidden columns are left out of the view, so numbers may be skipped. */
  readonly position: number;
  readonly letter: string;
  readonly width: number;
}

/** The current cell is the one into which typing goes. */
export interface CurrentCellView {
  readonly address: string;
  /** What the formula bar shows. */
  readonly editableText: string;
  /** The number format that was chosen for it, or '' for Automatic. */
  readonly format: string;
  readonly errorMessage?: string;
}

export interface View {
  readonly sheets: readonly { readonly id: number; readonly name: string; readonly isActive: boolean }[];
  readonly zone: string;
  readonly menu: readonly MenuItem[];
  /** How many rows the sheet has. Only those near the scroll position are in `rows`. */
  readonly rowCount: number;
  readonly columns: readonly ColumnView[];
  /** The number of the first of `rows`. */
  readonly firstRow: number;
  readonly rows: readonly (readonly CellView[])[];
  readonly selection: readonly Area[];
  readonly currentCell: CurrentCellView;
  readonly notice?: string;
}

const ROWS_IN_VIEW = 120;

/** Returns the text for the formula bar: the cell's formula, or else what the cell shows, which may be rounded. */
function getEditableText(column: Column, row: number): string {
  const formula = column.formulas.get(row);
  // The add-on writes `;` between arguments, and Sheets shows each formula in the notation of the spreadsheet's locale.
  if (formula) return separateArgumentsWithCommas(formula);
  const value = column.valueAt(row);
  // Text such as 00123 would become a number if it were typed without an apostrophe.
  const needsApostrophe = typeof value === 'string' && column.parse(row, value).value !== value;
  return needsApostrophe ? `'${value}` : column.displayAt(row);
}

/** Returns the cell into which typing goes: the first cell of the area that was selected last. */
export function getCurrentCell({ selection }: Sheet): Area {
  const { top, left } = selection.at(-1) ?? createCellArea(1, 1);
  return createCellArea(top, left);
}

function describeCurrentCell(sheet: Sheet): CurrentCellView {
  const cell = getCurrentCell(sheet);
  const column = sheet.column(cell.left);
  return {
    address: formatAddress(cell),
    editableText: getEditableText(column, cell.top),
    format: column.chosenFormatAt(cell.top),
    errorMessage: column.computed[cell.top]?.message,
  };
}

function describeCell(sheet: Sheet, row: number, position: number): CellView {
  const column = sheet.column(position);
  return {
    text: column.displayAt(row),
    isNumber: typeof column.valueAt(row) === 'number',
    errorMessage: column.computed[row]?.message,
    style: getCellStyle(sheet, row, position),
  };
}

/** A person cannot resize a column in the preview, so it is shown wide enough for its numbers and dates in these rows. */
function describeColumn(sheet: Sheet, position: number, rows: readonly number[]): ColumnView {
  const column = sheet.column(position);
  const rowsWithNumbers = rows.filter((row) => typeof column.valueAt(row) === 'number');
  const neededWidth = estimateWidth(rowsWithNumbers.map((row) => column.displayAt(row)));
  return { position, letter: toCol(position - 1), width: Math.max(column.width, neededWidth) };
}

/** Describes the active sheet from `firstRow` on. It also takes the waiting alerts, so that each is shown only once. */
export function buildView(sheets: StandIn, firstRow: number): View {
  // This is the active sheet, with its formulas up to date.
  const sheet = sheets.calculated();
  const rows = numbersFrom(firstRow, Math.min(sheet.rowCount, firstRow + ROWS_IN_VIEW - 1));
  const positions = numbersFrom(1, sheet.columns.length).filter((position) => !sheet.column(position).isHidden);
  const alerts = sheets.alerts.splice(0);
  return {
    sheets: sheets.sheets.map(({ id, name }) => ({ id, name, isActive: id === sheet.id })),
    zone: sheets.zone ?? '',
    menu: sheets.menu,
    rowCount: sheet.rowCount,
    columns: positions.map((position) => describeColumn(sheet, position, rows)),
    firstRow,
    rows: rows.map((row) => positions.map((position) => describeCell(sheet, row, position))),
    selection: sheet.selection,
    currentCell: describeCurrentCell(sheet),
    notice: alerts.length > 0 ? alerts.join(' ') : undefined,
  };
}
