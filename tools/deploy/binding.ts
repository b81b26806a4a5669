// Reads and writes the files that say which script belongs to which spreadsheet. Such a pair is called a binding.
// clasp pushes to the script that `.clasp.json` names. Bindings that were used earlier are kept in `.clasp.<id>.json`.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DeployError } from './clasp';

/** The names of the fields are clasp's. */
export interface Binding {
  readonly scriptId?: string;
  /** The id of the spreadsheet. */
  readonly parentId?: string;
}

/** Matches https://docs.google.com/spreadsheets/d/ID, which may also hold `a/example.com/` or `u/1/`. */
const SPREADSHEET_URL = /^https:\/\/docs\.google\.com\/(?:a\/[^/]+\/)?spreadsheets\/(?:u\/\d+\/)?d\/([\w-]{20,})/;
/**
 * Matches 20 or more letters, digits, underscores and hyphens. A hyphen cannot be first, as that would be an option.
 */
const ID_ALONE = /^(\w[\w-]{19,})$/;

/** Takes the URL of a spreadsheet, or its id alone, and returns the id. */
export function parseSpreadsheetId(address: string): string {
  const match = SPREADSHEET_URL.exec(address) ?? ID_ALONE.exec(address);
  if (match) return match[1];
  throw new DeployError(
    `"${address}" is not the URL of a spreadsheet. Open the spreadsheet, and copy the URL from your browser's address bar. It starts with https://docs.google.com/spreadsheets/d/.`,
  );
}

/**
 * A missing file gives an empty binding. Any other settings in the file are kept in the result, so that they are saved
 * again.
 */
function readBindingFile(file: string): Binding {
  if (!existsSync(file)) return {};
  try {
    const config: { scriptId?: string; parentId?: string | string[] } = JSON.parse(readFileSync(file, 'utf8'));
    // Version 2 of clasp wrote the id of the spreadsheet inside a list.
    const parentId = Array.isArray(config.parentId) ? config.parentId[0] : config.parentId;
    return { ...config, parentId };
  } catch {
    throw new DeployError(
      `The file ${path.basename(file)} is not valid JSON. Correct it, or delete it to start again.`,
    );
  }
}

/** It also sets `rootDir`, the folder that clasp uploads. */
function writeBindingFile(file: string, binding: Binding): void {
  // clasp refuses to create a script if the file has a scriptId, even an empty one.
  const config = { ...binding, scriptId: binding.scriptId || undefined, rootDir: 'dist' };
  writeFileSync(file, `${JSON.stringify(config, null, 2)}\n`);
}

export function readCurrentBinding(root: string): Binding {
  return readBindingFile(path.join(root, '.clasp.json'));
}

export function writeCurrentBinding(root: string, binding: Binding): void {
  writeBindingFile(path.join(root, '.clasp.json'), binding);
}

/** Keeps a binding for later, so that a return to its spreadsheet updates its script and does not add a second one. */
export function archiveBinding(root: string, binding: Binding): void {
  if (!binding.scriptId) return;
  writeBindingFile(path.join(root, `.clasp.${binding.parentId ?? binding.scriptId}.json`), binding);
}

/** Returns the binding that was kept for this spreadsheet, or an empty one if there is none. */
export function readArchivedBinding(root: string, spreadsheetId: string): Binding {
  return readBindingFile(path.join(root, `.clasp.${spreadsheetId}.json`));
}
