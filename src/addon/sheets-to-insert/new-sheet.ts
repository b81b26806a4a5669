// What the sheets that the menu inserts have in common.
import { requirePermissions } from '../consent';

export interface SheetDesign {
  /** A title row, a row of headings, then the rest. */
  readonly values: (number | string)[][];
  readonly formats: string[][];
  readonly widths: readonly number[];
  /** Cells below the headings stand out while this formula, written for the first of them, is true. */
  readonly highlight: { readonly when: string; readonly colour: string };
  finish(sheet: GoogleAppsScript.Spreadsheet.Sheet): void;
}

export const HEADING_COLOUR = '#e8eaed';

function write(sheet: GoogleAppsScript.Spreadsheet.Sheet, design: SheetDesign): void {
  const { values, formats, widths, highlight } = design;
  const rows = (first: number, count: number): GoogleAppsScript.Spreadsheet.Range =>
    sheet.getRange(first, 1, count, widths.length);
  rows(1, values.length).setNumberFormats(formats);
  rows(1, values.length).setValues(values);
  rows(1, 2).setFontWeight('bold');
  rows(1, 1).setFontSize(12);
  rows(2, 1).setBackground(HEADING_COLOUR);
  widths.forEach((width, index) => sheet.setColumnWidth(index + 1, width));
  sheet.setFrozenRows(2);
  sheet.setConditionalFormatRules([
    SpreadsheetApp.newConditionalFormatRule()
      .whenFormulaSatisfied(highlight.when)
      .setBackground(highlight.colour)
      .setBold(true)
      .setRanges([rows(3, values.length - 2)])
      .build(),
  ]);
  design.finish(sheet);
}

/** The name gets a number if it is taken, so no sheet is ever replaced. */
export function insertSheet(name: string, design: SheetDesign): void {
  requirePermissions();
  try {
    const spreadsheet = SpreadsheetApp.getActive();
    let freeName = name;
    for (let number = 2; spreadsheet.getSheetByName(freeName); number++) freeName = `${name} ${number}`;
    write(spreadsheet.insertSheet(freeName), design);
    SpreadsheetApp.flush();
  } catch (error) {
    SpreadsheetApp.getUi().alert(
      `"${name}" could not be added. Check that you may edit this spreadsheet and that it has room, then try again.\n\nGoogle said: ${(error as Error).message}`,
    );
  }
}
