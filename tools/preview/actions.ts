// Carries out what a person does in the preview's grid and toolbar, on the stand-in, our local imitation of Sheets.
import { IANAZone } from 'luxon';
import { copyFormulaToRow } from '../standin/formula/references';
import { formatAddress, numbersFrom, type Area } from '../standin/model/area';
import type { Column } from '../standin/model/column';
import type { Sheet } from '../standin/model/sheet';
import { NEW_SHEET_ROWS } from '../standin/model/workbook';
import type { StandIn } from '../standin/standin';
import { BadInput } from './bad-input';
import { fitColumnWidths } from './column-widths';
import { readCsv, splitAtTabs } from './csv';
import { getCurrentCell } from './view';

export type Action =
  /** This changes nothing. The page sends it to get the latest view of the grid. */
  | { readonly kind: 'refresh' }
  | { readonly kind: 'select'; readonly areas: readonly Area[] }
  | { readonly kind: 'type'; readonly text: string }
  | { readonly kind: 'paste'; readonly text: string }
  | { readonly kind: 'clear' }
  | { readonly kind: 'fillDown' }
  | { readonly kind: 'setNumberFormat'; readonly format: string }
  | { readonly kind: 'openFile'; readonly name: string; readonly base64: string }
  | { readonly kind: 'setZone'; readonly zone: string }
  | { readonly kind: 'addSheet' }
  | { readonly kind: 'showSheet'; readonly id: number }
  | { readonly kind: 'runMenuItem'; readonly functionName: string };

/** A very long file gets fewer empty columns, because they count towards the limit on the cells of a spreadsheet. */
const LONG_FILE_ROWS = 100_000;
const SPARE_COLUMNS = 10;
const SPARE_COLUMNS_FOR_LONG_FILE = 3;

/** Returns `name` if no sheet has it yet, or else the first of "name 2", "name 3" and so on that is free. */
function findFreeSheetName({ sheets }: StandIn, name: string): string {
  let freeName = name;
  for (let number = 2; sheets.some((sheet) => sheet.name === freeName); number++) freeName = `${name} ${number}`;
  return freeName;
}

/**
 * Opens a file as a new, active sheet, so that no cell is overwritten. A notice about its encoding is added to the
 * alerts.
 */
export function openCsv(sheets: StandIn, fileName: string, bytes: Uint8Array): void {
  const { rows, notice } = readCsv(bytes, fileName);
  const nameWithoutExtension = fileName.replace(/\.\w+$/, '');
  const usedColumns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const spareColumns = rows.length > LONG_FILE_ROWS ? SPARE_COLUMNS_FOR_LONG_FILE : SPARE_COLUMNS;
  const rowCount = Math.max(NEW_SHEET_ROWS, rows.length);
  const sheet = sheets.addSheet(findFreeSheetName(sheets, nameWithoutExtension), rowCount, usedColumns + spareColumns);
  sheet.paste('A1', rows);
  fitColumnWidths(sheet);
  if (notice) sheets.alerts.push(notice);
}

/** Calls `change` for each selected column of each selected area, with the numbers of the selected rows. */
function changeSelection(sheet: Sheet, change: (column: Column, rows: number[]) => void): void {
  for (const { top, left, bottom, right } of sheet.selection) {
    for (const column of sheet.columns.slice(left - 1, right)) change(column, numbersFrom(top, bottom));
  }
  // The sheet's formulas must be calculated again.
  sheet.isStale = true;
}

function clearSelection(sheet: Sheet): void {
  changeSelection(sheet, (column, rows) => {
    for (const row of rows) column.put(row, { value: '' });
  });
}

function formatSelection(sheet: Sheet, format: string): void {
  changeSelection(sheet, (column, rows) => {
    for (const row of rows) column.formats[row] = format;
  });
}

/** Copies the first selected cell of each column to the selected cells below it, and adjusts the references of formulas. */
function fillSelectionDown(sheet: Sheet): void {
  if (sheet.selection.every(({ top, bottom }) => top === bottom)) {
    throw new BadInput('First select the cell to copy, together with the cells below it. Then choose Fill down.');
  }
  changeSelection(sheet, (column, [firstRow, ...rowsBelow]) => {
    const formula = column.formulas.get(firstRow);
    const value = column.values[firstRow] ?? '';
    for (const row of rowsBelow) {
      column.put(row, { value, formula: formula && copyFormulaToRow(formula, firstRow, row) });
      column.formats[row] = column.formats[firstRow];
    }
  });
}

/**
 * Carries out an action on the active sheet. It throws BadInput, whose message is for the user, if that is not
 * possible.
 */
export function performAction(sheets: StandIn, action: Action): void {
  const sheet = sheets.activeSheet;
  const currentAddress = formatAddress(getCurrentCell(sheet));
  switch (action.kind) {
    case 'refresh':
      return;
    case 'select':
      // The page may still show columns that the sidebar has just deleted.
      sheet.selection = action.areas.filter(
        ({ bottom, right }) => bottom <= sheet.rowCount && right <= sheet.columns.length,
      );
      return;
    case 'type':
      return sheet.paste(currentAddress, [[action.text]]);
    case 'paste':
      return sheet.paste(currentAddress, splitAtTabs(action.text));
    case 'clear':
      return clearSelection(sheet);
    case 'fillDown':
      return fillSelectionDown(sheet);
    case 'setNumberFormat':
      return formatSelection(sheet, action.format);
    case 'openFile':
      return openCsv(sheets, action.name, Buffer.from(action.base64, 'base64'));
    case 'setZone':
      if (!IANAZone.isValidZone(action.zone)) throw new BadInput('Choose a time zone from the list.');
      return sheets.setZone(action.zone);
    case 'addSheet':
      sheets.addSheet(findFreeSheetName(sheets, 'Sheet'));
      return;
    case 'showSheet':
      sheets.activeSheet = sheets.sheets.find(({ id }) => id === action.id) ?? sheet;
      return;
    case 'runMenuItem':
      sheets.run(action.functionName);
  }
}
