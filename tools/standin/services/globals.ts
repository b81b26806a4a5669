// Imitates the global objects that Apps Script gives to a script, such as SpreadsheetApp, as far as the add-on uses them.
// An execution is one call of the script. Its `createService` makes an object whose calls are checked and observed, and
// whose missing members throw.
import { formatLikeJava } from '../dates';
import { Killed, NO_ACCESS_MESSAGE, type Execution } from '../execution';
import type { Sheet } from '../model/sheet';
import { NEW_SHEET_COLUMNS, NEW_SHEET_ROWS } from '../model/workbook';
import { createMetadataFinder } from './metadata';
import { createPropertiesService } from './properties';
import { createSheetService } from './sheet';
import { createRuleBuilder } from './styles';
import { createHtmlService, createUiService } from './user-interface';

function createSpreadsheetService(execution: Execution): object {
  const { workbook } = execution;

  function findSheet(isWanted: (sheet: Sheet) => boolean): object | null {
    const sheet = workbook.sheets.find(isWanted);
    return sheet ? createSheetService(execution, sheet) : null;
  }

  return execution.createService('Spreadsheet', {
    getSpreadsheetTimeZone: () => workbook.zone,
    getSpreadsheetLocale: () => workbook.locale,
    getActiveSheet: () => createSheetService(execution, workbook.activeSheet),
    getSheetById: (id: number) => findSheet((sheet) => sheet.id === id),
    getSheetByName: (name: string) => findSheet((sheet) => sheet.name === name),
    createDeveloperMetadataFinder: () => createMetadataFinder(execution, workbook.sheets),
    insertSheet(name: string) {
      if (workbook.isViewOnly) throw new Error(NO_ACCESS_MESSAGE);
      const isNameTaken = workbook.sheets.some((sheet) => sheet.name === name);
      if (isNameTaken) throw new Error(`A sheet with the name "${name}" already exists.`);
      workbook.checkRoomFor(NEW_SHEET_ROWS * NEW_SHEET_COLUMNS);
      return createSheetService(execution, workbook.addSheet(name));
    },
  });
}

/**
 * `workbook.isLocked` says that some call holds the lock, and `execution.holdsLock` that this call does. Nothing waits.
 */
function createDocumentLock(execution: Execution): object {
  const { workbook } = execution;
  return execution.createService('Lock', {
    tryLock() {
      if (!workbook.isLocked) {
        workbook.isLocked = true;
        execution.holdsLock = true;
      }
      return execution.holdsLock;
    },
    releaseLock() {
      if (!execution.holdsLock) return;
      workbook.isLocked = false;
      execution.holdsLock = false;
    },
  });
}

function createScriptApp(execution: Execution): object {
  return execution.createService('ScriptApp', {
    AuthMode: { FULL: 'FULL' },
    /** If the user has not granted every permission, Google ends the call and asks for them again. */
    requireAllScopes(mode: string) {
      if (mode !== 'FULL') execution.failAsNotModelled(`consent in the mode ${mode}`);
      const hasAllPermissions = !execution.workbook.untickedScope;
      if (hasAllPermissions) return;
      execution.workbook.consentPrompts++;
      throw new Killed('Authorization is required to perform that action.');
    },
  });
}

/** Returns the global objects for one call of the script, by their names. */
export function createScriptGlobals(execution: Execution): Record<string, object> {
  const { workbook } = execution;
  return {
    SpreadsheetApp: execution.createService('SpreadsheetApp', {
      Direction: { UP: 'UP', DOWN: 'DOWN' },
      SheetType: { GRID: 'GRID', OBJECT: 'OBJECT' },
      getActive: () => createSpreadsheetService(execution),
      getUi: () => createUiService(execution),
      flush: () => execution.flush(),
      newConditionalFormatRule: () => createRuleBuilder(execution),
    }),
    PropertiesService: execution.createService('PropertiesService', {
      getUserProperties: () => createPropertiesService(execution, workbook.userProperties),
      getDocumentProperties: () => createPropertiesService(execution, workbook.documentProperties),
    }),
    ScriptApp: createScriptApp(execution),
    LockService: execution.createService('LockService', { getDocumentLock: () => createDocumentLock(execution) }),
    Utilities: execution.createService('Utilities', {
      // It returns at once, because no time passes in the stand-in.
      sleep: () => undefined,
      formatDate: (date: Date, zone: string, pattern: string) =>
        formatLikeJava(date.getTime(), zone, pattern, workbook.behaviour),
    }),
    HtmlService: createHtmlService(execution),
    console: {
      error(text: unknown) {
        workbook.log.push(String(text));
      },
    },
  };
}
