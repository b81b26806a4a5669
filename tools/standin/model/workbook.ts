import { USUAL_BEHAVIOUR, type Behaviour } from '../behaviour';
import { Sheet } from './sheet';

/** A spreadsheet, with all that outlives one call of the script. */
export class Workbook {
  sheets: Sheet[] = [];
  activeSheet: Sheet;
  zone: string | null = 'America/New_York';
  locale = 'en_US';
  /** Google's words in the user's language: its errors, and "Column 3". */
  translate = (english: string): string => english;
  behaviour: Behaviour = { ...USUAL_BEHAVIOUR };
  cellCap = 10_000_000;
  isViewOnly = false;
  /** False for a project into which someone pasted Code.js but not Sidebar.html. */
  hasSidebarFile = true;
  /** A permission that the user unticked when consenting. */
  untickedScope?: 'spreadsheets.currentonly' | 'script.container.ui';
  /** How often Google has been made to ask for consent again. */
  consentPrompts = 0;
  /** Whether another call holds the document's lock. */
  isLocked = false;
  readonly userProperties = new Map<string, string>();
  readonly documentProperties = new Map<string, string>();

  menu: { label: string; functionName: string }[] = [];
  sidebar?: { title: string; html: string };
  readonly alerts: string[] = [];
  readonly log: string[] = [];
  private nextSheetId = 0;

  constructor() {
    this.activeSheet = this.addSheet('Sheet1');
  }

  addSheet(name: string, rowCount = 1000, columnCount = 26): Sheet {
    this.activeSheet = new Sheet(this, this.nextSheetId++, name, rowCount, columnCount);
    this.sheets.push(this.activeSheet);
    return this.activeSheet;
  }

  deleteSheet(sheet: Sheet): void {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    if (this.activeSheet === sheet) this.activeSheet = this.sheets[0] ?? this.addSheet('Sheet1');
  }

  /** Cells keep their serial numbers, so only formulas can change. */
  setZone(zone: string): void {
    this.zone = zone;
    for (const sheet of this.sheets) sheet.isStale = true;
  }

  /** A Table lets no header stay empty. */
  nameTableColumns(): void {
    for (const { columns } of this.sheets) {
      columns.forEach((column, index) => {
        const row = column.tableHeaderRow;
        if (row && !column.isEntered(row)) column.put(row, { value: this.translate(`Column ${index + 1}`) });
      });
    }
  }

  checkRoomFor(cells: number): void {
    const used = this.sheets.reduce((sum, sheet) => sum + sheet.rowCount * sheet.columns.length, 0);
    if (used + cells > this.cellCap) {
      throw new Error(
        `This action would increase the number of cells in the workbook above the limit of ${this.cellCap} cells.`,
      );
    }
  }
}
