// `npm run deploy` installs the add-on in a new spreadsheet, and `npm run deploy -- <URL>` in an existing one.
import { ROOT, fromRoot } from '../paths';
import { DeployError } from './clasp';
import { deploy } from './deploy';

function reportFailure(error: unknown): void {
  if (!(error instanceof DeployError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}

deploy(process.argv.slice(2), {
  root: ROOT,
  claspScript: fromRoot('node_modules/@google/clasp/build/src/index.js'),
  hasTerminal: process.stdin.isTTY === true,
  print: console.log,
}).catch(reportFailure);
