// Adds a new sheet for a menu item, in the style that all such sheets share.
import { requirePermissions } from '../consent';
import type { Range, Sheet, Spreadsheet } from '../sheet/types';

interface SheetDesign {
  /** The values and formulas. The first row is a title, and the second has the headings. */
  readonly contents: (number | string)[][];
  readonly numberFormats: string[][];
  /** In pixels, one for each column. */
  readonly columnWidths: readonly number[];
  /** A cell below the headings gets the colour while the condition is true. The condition is a formula for cell A3. */
  readonly highlight: { readonly condition: string; readonly colour: string };
  /** Adds any styles that only this sheet has. */
  addStyles(sheet: Sheet): void;
}

export const HEADING_COLOUR = '#e8eaed';

const TITLE_ROW = 1;
const HEADING_ROW = 2;
const TITLE_FONT_SIZE = 12;

function fillSheet(sheet: Sheet, design: SheetDesign): void {
  const { contents, numberFormats, columnWidths, highlight } = design;
  const getRows = (first: number, last: number): Range =>
    sheet.getRange(first, 1, last - first + 1, columnWidths.length);
  const lastRow = contents.length;

  getRows(TITLE_ROW, lastRow).setNumberFormats(numberFormats);
  getRows(TITLE_ROW, lastRow).setValues(contents);
  getRows(TITLE_ROW, HEADING_ROW).setFontWeight('bold');
  getRows(TITLE_ROW, TITLE_ROW).setFontSize(TITLE_FONT_SIZE);
  getRows(HEADING_ROW, HEADING_ROW).setBackground(HEADING_COLOUR);
  columnWidths.forEach((width, index) => sheet.setColumnWidth(index + 1, width));
  sheet.setFrozenRows(HEADING_ROW);

  const highlightRule = SpreadsheetApp.newConditionalFormatRule()
    .whenFormulaSatisfied(highlight.condition)
    .setBackground(highlight.colour)
    .setBold(true)
    .setRanges([getRows(HEADING_ROW + 1, lastRow)])
    .build();
  sheet.setConditionalFormatRules([highlightRule]);
  design.addStyles(sheet);
}

/** Returns the name itself if no sheet has it, or else the name with the first free number, such as "Examples 2". */
function findFreeSheetName(spreadsheet: Spreadsheet, name: string): string {
  let freeName = name;
  for (let number = 2; spreadsheet.getSheetByName(freeName); number++) freeName = `${name} ${number}`;
  return freeName;
}

/** Never replaces an existing sheet. If the sheet cannot be added, the user is shown the reason. */
export function insertSheet(name: string, design: SheetDesign): void {
  requirePermissions();
  try {
    const spreadsheet = SpreadsheetApp.getActive();
    fillSheet(spreadsheet.insertSheet(findFreeSheetName(spreadsheet, name)), design);
    SpreadsheetApp.flush();
  } catch (error) {
    SpreadsheetApp.getUi().alert(
      `The sheet "${name}" could not be added. Check that you can edit this spreadsheet, and that it has not reached its limit of cells. Then try again.\n\nGoogle said: ${(error as Error).message}`,
    );
  }
}
