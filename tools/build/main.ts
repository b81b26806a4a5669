// `npm run build` writes dist/, which clasp pushes. With --package it also writes lib/, which the npm package exports.
// It prints only to standard error, because commands such as `npm run inspect -- --json` build first and then print data.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fromRoot } from '../paths';
import { writeDist } from './dist';

/** Replaces the folder with the compiled source and its type declarations. */
function writeLibrary(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  const compiler = require.resolve('typescript/bin/tsc');
  const options = ['--noEmit', 'false', '--declaration', '--module', 'commonjs', '--outDir', folder];
  execFileSync(process.execPath, [compiler, '-p', fromRoot('src'), ...options], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

async function build(): Promise<void> {
  await writeDist(fromRoot('dist'));
  console.error('Built dist/Code.js, dist/Sidebar.html and dist/appsscript.json.');
  if (process.argv.includes('--package')) {
    writeLibrary(fromRoot('lib'));
    console.error('Built lib/.');
  }
}

void build();
