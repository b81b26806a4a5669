// A fake of clasp 3.4, with the surprising behaviour of the real one. It never contacts Google.
// The state of the account, and a record of the commands that were run, are in google.json in the current folder.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});
const printJson = (value) => console.log(JSON.stringify(value, null, 2));

const [command, ...args] = process.argv.slice(2);
const readOption = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
const account = readJson('google.json');
const config = readJson('.clasp.json');

/** After an error of this kind, clasp prints the message and exits with 0. */
class CommandLineError extends Error {}

function createScript() {
  if ('scriptId' in config) throw new CommandLineError('Project file already exists.');
  const createsSpreadsheet = readOption('--type') === 'sheets';
  if (createsSpreadsheet) account.spreadsheetCount++;
  const parentId = createsSpreadsheet ? `new-spreadsheet-${account.spreadsheetCount}` : readOption('--parentId');
  // clasp creates the spreadsheet through Drive, before it first uses the Apps Script API.
  if (account.isApiOff) throw new Error('User has not enabled the Apps Script API.');

  account.scriptCount++;
  const scriptId = `script${account.scriptCount}`;
  const spreadsheetLink = `https://drive.google.com/open?id=${parentId}`;
  const scriptLink = `https://script.google.com/d/${scriptId}/edit`;
  if (createsSpreadsheet) console.log(`Created new document: ${spreadsheetLink}\nCreated new script: ${scriptLink}`);
  else console.log(`Created new script: ${scriptLink}\nBound to document: ${spreadsheetLink}`);

  // clasp then downloads Google's default manifest, and saves the ids only after that.
  if (account.pullError) throw new Error(account.pullError);
  const rootDir = readOption('--rootDir') ?? '.';
  mkdirSync(rootDir, { recursive: true });
  writeFileSync(`${rootDir}/appsscript.json`, '{"timeZone":"America/New_York"}');
  writeFileSync('.clasp.json', JSON.stringify({ scriptId, rootDir, parentId }));
}

function listFileNames() {
  const names = readdirSync(config.rootDir).sort();
  return names.filter((name) => !account.ignored?.includes(name));
}

const toPath = (name) => `${config.rootDir}/${name}`;

function push() {
  if (!config.scriptId) throw new Error('Project settings not found.');
  if (!args.includes('--force')) return;
  if (account.pushError) throw new Error(account.pushError);
  const files = account.isUpToDate ? [] : listFileNames();
  if (files.length > 0) {
    account.pushes.push({ scriptId: config.scriptId, files, manifest: readJson(toPath('appsscript.json')) });
  }
  if (args.includes('--json')) printJson(files.map(toPath));
  else console.log(`Pushed ${files.length} files.`);
}

function runCommand() {
  if (command === 'show-authorized-user') return printJson({ loggedIn: account.isSignedIn });
  if (command === 'login') {
    account.isSignedIn = !account.refusesSignIn;
    return;
  }
  if (command === account.rejects) throw new CommandLineError(`error: unknown option '${args[0]}'`);
  if (command === 'status') return printJson({ filesToPush: listFileNames().map(toPath), untrackedFiles: [] });

  // The real clasp contacts Google for the remaining commands.
  if (!account.isSignedIn) throw new Error('No credentials found.');
  if (account.error) throw new Error(account.error);
  if (command === 'create-script') return createScript();
  if (command === 'push') return push();
  throw new Error(`The fake of clasp does not know the command ${command}.`);
}

account.calls.push(command);
try {
  runCommand();
} catch (error) {
  console.error(error.message);
  if (!(error instanceof CommandLineError)) process.exitCode = 1;
}
writeFileSync('google.json', JSON.stringify(account));
