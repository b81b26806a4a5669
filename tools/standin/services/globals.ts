import { readFileSync } from 'node:fs';
import { fromRoot } from '../../paths';
import { formatLikeJava } from '../dates';
import { Killed, type Execution } from '../execution';
import type { Sheet } from '../model/sheet';
import type { Workbook } from '../model/workbook';
import { propertiesService } from './properties';
import { finderService, sheetService } from './sheet';
import { appStyles } from './styles';

function spreadsheetService(run: Execution): object {
  const { workbook } = run;
  const find = (test: (sheet: Sheet) => boolean): object | null => {
    const sheet = workbook.sheets.find(test);
    return sheet ? sheetService(run, sheet) : null;
  };
  return run.service('Spreadsheet', {
    getSpreadsheetTimeZone: () => workbook.zone,
    getSpreadsheetLocale: () => workbook.locale,
    getActiveSheet: () => sheetService(run, workbook.activeSheet),
    getSheetById: (id: number) => find((sheet) => sheet.id === id),
    getSheetByName: (name: string) => find((sheet) => sheet.name === name),
    createDeveloperMetadataFinder: () => finderService(run, workbook.sheets),
    insertSheet(name: string) {
      if (workbook.isViewOnly) throw new Error('You do not have permission to access the requested document.');
      if (find((sheet) => sheet.name === name)) throw new Error(`A sheet with the name "${name}" already exists.`);
      workbook.checkRoomFor(26_000);
      return sheetService(run, workbook.addSheet(name));
    },
  });
}

function menuService(run: Execution, items: Workbook['menu']): object {
  return run.service('Menu', {
    addItem: (label: string, functionName: string) => menuService(run, [...items, { label, functionName }]),
    addToUi: () => void (run.workbook.menu = items),
  });
}

interface HtmlOutput {
  getTitle(): string;
  getContent(): string;
}

function htmlOutput(run: Execution, html: string, title: string): HtmlOutput {
  return run.service('HtmlOutput', {
    getTitle: () => title,
    getContent: () => html,
    setTitle: (newTitle: string) => htmlOutput(run, html, newTitle),
  });
}

function lockService(run: Execution): object {
  const { workbook } = run;
  return run.service('Lock', {
    tryLock() {
      if (!workbook.isLocked) workbook.isLocked = run.holdsLock = true;
      return run.holdsLock;
    },
    releaseLock() {
      if (run.holdsLock) workbook.isLocked = run.holdsLock = false;
    },
  });
}

/** What Apps Script puts in a script's global scope. */
export function scriptGlobals(run: Execution): Record<string, object> {
  const { workbook } = run;
  const ui = run.service('Ui', {
    createAddonMenu: () => menuService(run, []),
    showSidebar: (page: HtmlOutput) => void (workbook.sidebar = { title: page.getTitle(), html: page.getContent() }),
    alert: (text: string) => void workbook.alerts.push(text),
  });
  return {
    SpreadsheetApp: run.service('SpreadsheetApp', {
      Direction: { UP: 'UP', DOWN: 'DOWN' },
      SheetType: { GRID: 'GRID', OBJECT: 'OBJECT' },
      getActive: () => spreadsheetService(run),
      getUi: () => ui,
      flush: () => run.flush(),
      ...appStyles(run),
    }),
    PropertiesService: run.service('PropertiesService', {
      getUserProperties: () => propertiesService(run, workbook.userProperties),
      getDocumentProperties: () => propertiesService(run, workbook.documentProperties),
    }),
    ScriptApp: run.service('ScriptApp', {
      AuthMode: { FULL: 'FULL' },
      requireAllScopes(mode: string) {
        if (mode !== 'FULL') run.notModelled(`consent in the mode ${mode}`);
        if (!workbook.untickedScope) return;
        workbook.consentPrompts++;
        throw new Killed('Authorization is required to perform that action.');
      },
    }),
    LockService: run.service('LockService', { getDocumentLock: () => lockService(run) }),
    Utilities: run.service('Utilities', {
      // It returns at once, because no time passes in the stand-in.
      sleep: () => undefined,
      formatDate: (date: Date, zone: string, pattern: string) =>
        formatLikeJava(date.getTime(), zone, pattern, workbook.behaviour),
    }),
    HtmlService: run.service('HtmlService', {
      createHtmlOutputFromFile(name: string) {
        if (name !== 'Sidebar' || !workbook.hasSidebarFile) throw new Error(`No HTML file named ${name} was found.`);
        return htmlOutput(run, readFileSync(fromRoot('dist/Sidebar.html'), 'utf8'), '');
      },
    }),
    console: { error: (text: unknown) => void workbook.log.push(String(text)) },
  };
}
