// The imitated spreadsheet, with everything that lasts longer than one call of the script.
import { DEFAULT_BEHAVIOUR, type Behaviour } from '../behaviour';
import { Sheet } from './sheet';

export const NEW_SHEET_ROWS = 1000;
export const NEW_SHEET_COLUMNS = 26;

export interface MenuItem {
  readonly label: string;
  readonly functionName: string;
}

export class Workbook {
  sheets: Sheet[] = [];
  activeSheet: Sheet;
  /** The spreadsheet's time zone. In a file that was converted from Excel it may be empty or null. */
  zone: string | null = 'America/New_York';
  locale = 'en_US';
  /** Translates Google's own words into the user's language: its error messages, and names such as "Column 3". */
  translate = (english: string): string => english;
  /** The switches for what Google does not document, which a test may change. */
  behaviour: Behaviour = { ...DEFAULT_BEHAVIOUR };
  /** The most cells that all sheets together may have, whether they are empty or not. */
  cellCap = 10_000_000;
  isViewOnly = false;
  /** This is false for a project into which someone pasted Code.js but not Sidebar.html. */
  hasSidebarFile = true;
  /** A permission that the user did not grant. */
  untickedScope?: 'spreadsheets.currentonly' | 'script.container.ui';
  /** How often the script has made Google ask for permissions again. */
  consentPrompts = 0;
  /** Whether some call of the script holds the document's lock. */
  isLocked = false;
  readonly userProperties = new Map<string, string>();
  readonly documentProperties = new Map<string, string>();

  // These four record what the script has shown to the user, or written to its error log.
  menu: MenuItem[] = [];
  sidebar?: { title: string; html: string };
  readonly alerts: string[] = [];
  readonly log: string[] = [];

  private nextSheetId = 0;

  constructor() {
    this.activeSheet = this.addSheet('Sheet1');
  }

  /** The new sheet becomes the active one. */
  addSheet(name: string, rowCount = NEW_SHEET_ROWS, columnCount = NEW_SHEET_COLUMNS): Sheet {
    const sheet = new Sheet(this, this.nextSheetId, name, rowCount, columnCount);
    this.nextSheetId++;
    this.sheets.push(sheet);
    this.activeSheet = sheet;
    return sheet;
  }

  /** If the active sheet is deleted, the first that remains becomes active. If none remains, an empty one is added. */
  deleteSheet(sheet: Sheet): void {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    if (this.activeSheet === sheet) this.activeSheet = this.sheets[0] ?? this.addSheet('Sheet1');
  }

  /** Date cells keep the date and time that they show, so only the formulas are marked to be calculated again. */
  setZone(zone: string): void {
    this.zone = zone;
    for (const sheet of this.sheets) sheet.isStale = true;
  }

  /** Fills each empty header of a Table (Format > Convert to table) with a name such as "Column 3", as Sheets does. */
  nameTableColumns(): void {
    for (const { columns } of this.sheets) {
      columns.forEach((column, index) => {
        const row = column.tableHeaderRow;
        if (row && !column.isEntered(row)) column.put(row, { value: this.translate(`Column ${index + 1}`) });
      });
    }
  }

  /** Throws Google's error if adding this many cells would make the spreadsheet too large. */
  checkRoomFor(newCellCount: number): void {
    const cellCount = this.sheets.reduce((sum, sheet) => sum + sheet.rowCount * sheet.columns.length, 0);
    if (cellCount + newCellCount > this.cellCap) {
      throw new Error(
        `This action would increase the number of cells in the workbook above the limit of ${this.cellCap} cells.`,
      );
    }
  }
}
