// Installs the add-on in a spreadsheet: signs in, creates the spreadsheet's script if it has none, builds and uploads.
// It works through clasp, Google's command-line tool. A binding is the id of a script with the id of its spreadsheet.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { writeDist } from '../build/dist';
import {
  archiveBinding,
  parseSpreadsheetId,
  readArchivedBinding,
  readCurrentBinding,
  writeCurrentBinding,
  type Binding,
} from './binding';
import {
  API_IS_OFF,
  DeployError,
  HOW_TO_SIGN_IN,
  NOT_SIGNED_IN,
  explainFailure,
  isSignedIn,
  runClasp,
  runClaspForJson,
  signIn,
  type ClaspSetup,
} from './clasp';

const USAGE = `Usage:
  npm run deploy              Installs the add-on in a new spreadsheet. Later, it updates the spreadsheet that you used last.
  npm run deploy -- "<URL>"   Installs or updates the add-on in the spreadsheet that has this URL.`;

/** The name of a new spreadsheet and of its script. Sheets shows the script's name in the Extensions menu. */
const TITLE = 'Julian Date';

// These find the ids in the links that clasp prints when it has created a script.
const PRINTED_SCRIPT_ID = /script\.google\.com\/d\/([\w-]+)/;
const PRINTED_SPREADSHEET_ID = /open\?id=([\w-]+)/;

export interface DeploySetup extends ClaspSetup {
  /** Without a terminal there is nobody to sign in, so the command must not wait for that. */
  readonly hasTerminal: boolean;
  print(line: string): void;
}

/**
 * If nobody is signed in, it opens the sign-in page when there is a terminal. It throws if nobody is signed in after
 * that.
 */
function ensureSignedIn(setup: DeploySetup): void {
  if (isSignedIn(setup)) return;
  if (setup.hasTerminal) {
    setup.print('Signing in to Google…');
    signIn(setup);
  }
  if (!isSignedIn(setup)) throw new DeployError(`You are not signed in to Google. ${HOW_TO_SIGN_IN}`);
}

function linkToEditor({ scriptId }: Binding): string {
  return `https://script.google.com/d/${scriptId}/edit`;
}

/** If the binding does not name its spreadsheet, the link leads to the script's editor. */
function linkToSpreadsheet(binding: Binding): string {
  return binding.parentId ? `https://docs.google.com/spreadsheets/d/${binding.parentId}/edit` : linkToEditor(binding);
}

/** Makes the error for a failure that came after a script was created, and before its files were uploaded. */
function createEmptyScriptError(explanation: string, binding: Binding): DeployError {
  return new DeployError(`${explanation}

The spreadsheet was left with an empty script: ${linkToSpreadsheet(binding)}
The next "npm run deploy" will install the add-on there.`);
}

/**
 * Returns a paragraph about the spreadsheet that a failed attempt may have left, or '' if it cannot have left one.
 * clasp creates the spreadsheet before its script, and does not mention it if creating the script fails.
 */
function describeLeftoverSpreadsheet(claspOutput: string): string {
  if (NOT_SIGNED_IN.test(claspOutput)) return '';
  const verb = API_IS_OFF.test(claspOutput) ? 'was' : 'may have been';
  return `

An empty spreadsheet named "${TITLE}" ${verb} left in your Drive. You can delete it, or install the add-on in it: npm run deploy -- "<its URL>"`;
}

/**
 * Creates an empty script in the given spreadsheet, or in a new spreadsheet if no id is given, and saves its binding.
 * If no script could be created, it saves `previousBinding` again and throws. If clasp fails after creating one, it
 * saves the new binding and throws. The saved binding must have no script when this is called.
 */
function createScript(setup: DeploySetup, spreadsheetId: string | undefined, previousBinding: Binding): Binding {
  setup.print(spreadsheetId ? 'Adding a script to the spreadsheet…' : 'Creating a spreadsheet…');
  // With `--type sheets`, clasp would ignore the id and create a new spreadsheet.
  const destination = spreadsheetId ? ['--parentId', spreadsheetId] : ['--type', 'sheets'];
  const result = runClasp(setup, ['create-script', ...destination, '--title', TITLE, '--rootDir', 'dist']);

  // clasp prints the ids at once, but saves them only after another request, which may fail.
  const savedByClasp = readCurrentBinding(setup.root);
  const scriptId = savedByClasp.scriptId ?? PRINTED_SCRIPT_ID.exec(result.stdout)?.[1];
  if (!scriptId) {
    writeCurrentBinding(setup.root, previousBinding);
    const leftover = spreadsheetId ? '' : describeLeftoverSpreadsheet(result.allOutput);
    throw new DeployError(explainFailure(result, 'The script could not be created.') + leftover);
  }

  const parentId = spreadsheetId ?? PRINTED_SPREADSHEET_ID.exec(result.stdout)?.[1] ?? savedByClasp.parentId;
  const binding = { ...savedByClasp, scriptId, parentId };
  writeCurrentBinding(setup.root, binding);
  if (!result.exitedWithZero) {
    throw createEmptyScriptError(explainFailure(result, 'The script was created, but could not be set up.'), binding);
  }
  return binding;
}

/**
 * Throws if clasp's settings exclude a file of the folder. clasp would report success, and leave the script without it.
 */
function checkThatClaspSeesAllFiles(setup: DeploySetup, folder: string): void {
  const status = runClaspForJson<{ filesToPush: string[] }>(setup, ['status'], 'The files could not be listed.');
  const namesToUpload = status.filesToPush.map((file) => path.basename(file));
  const missingNames = readdirSync(folder).filter((name) => !namesToUpload.includes(name));
  if (missingNames.length === 0) return;
  throw new DeployError(
    `Nothing was uploaded, because clasp would leave out ${missingNames.join(' and ')}. Remove the setting in .claspignore or .clasp.json that excludes files in the folder dist.`,
  );
}

/** This must run after the script is created, because clasp then puts Google's default manifest in place of ours. */
async function buildAndUpload(setup: DeploySetup): Promise<void> {
  const folder = path.join(setup.root, 'dist');
  await writeDist(folder);
  checkThatClaspSeesAllFiles(setup, folder);
  // Without --force, a changed manifest makes clasp upload nothing and report success.
  runClaspForJson(setup, ['push', '--force'], 'The files could not be uploaded.');
}

/**
 * Saves and returns the binding to deploy to. That is the previous one, unless another spreadsheet is named. Then the
 * previous one is archived, and the result has no script if that spreadsheet was never deployed to.
 */
function selectBinding(root: string, previousBinding: Binding, spreadsheetId: string | undefined): Binding {
  let binding = previousBinding;
  if (spreadsheetId && spreadsheetId !== previousBinding.parentId) {
    archiveBinding(root, previousBinding);
    binding = readArchivedBinding(root, spreadsheetId);
  }
  writeCurrentBinding(root, binding);
  return binding;
}

function describeSuccess(binding: Binding): string {
  return `The add-on is installed: ${linkToSpreadsheet(binding)}
Open or reload the spreadsheet. The add-on's menu is under Extensions > ${TITLE}.
If a formula shows #NAME?, open the script's editor, save the project once, and reload the spreadsheet: ${linkToEditor(binding)}`;
}

/** `args` are the command's arguments: nothing, the URL of a spreadsheet, or --help. */
export async function deploy(args: readonly string[], setup: DeploySetup): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return setup.print(USAGE);
  if (args.length > 1) throw new DeployError(USAGE);
  const spreadsheetId = args.length > 0 ? parseSpreadsheetId(args[0].trim()) : undefined;
  const previousBinding = readCurrentBinding(setup.root);
  ensureSignedIn(setup);

  const selectedBinding = selectBinding(setup.root, previousBinding, spreadsheetId);
  const needsScript = !selectedBinding.scriptId;
  const binding = needsScript ? createScript(setup, spreadsheetId, previousBinding) : selectedBinding;
  try {
    await buildAndUpload(setup);
  } catch (error) {
    if (needsScript && error instanceof DeployError) throw createEmptyScriptError(error.message, binding);
    throw error;
  }
  setup.print(describeSuccess(binding));
}
