// Writes the three files of the add-on: the script, the sidebar's page and the manifest.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../paths';
import { buildPage } from './page';
import { buildScript } from './script';

/** It removes anything else from the folder, because clasp pushes every file that it finds there. */
export async function writeDist(folder: string): Promise<void> {
  const script = await buildScript();
  const sidebar = buildPage('src/sidebar');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'Code.js'), script);
  writeFileSync(path.join(folder, 'Sidebar.html'), sidebar);
  copyFileSync(fromRoot('appsscript.json'), path.join(folder, 'appsscript.json'));
}
