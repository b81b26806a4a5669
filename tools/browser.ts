// Finds and starts the browser for the tests and the screenshots.
// There are two kinds: a Chrome or Chromium that is installed on the machine, and a packaged Chromium that comes from npm.
// TEST_BROWSER=installed or TEST_BROWSER=packaged chooses one. Otherwise the installed one is used, if there is one.
import { existsSync } from 'node:fs';
import path from 'node:path';
import packagedChromium from '@sparticuz/chromium';
import { chromium, type Browser } from 'playwright-core';

const COMMAND_NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const MACOS_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];
const WINDOWS_PATHS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((variable) =>
  path.join(process.env[variable] ?? '', 'Google/Chrome/Application/chrome.exe'),
);

export const CAN_RUN_PACKAGED_BROWSER = process.platform === 'linux' && process.arch === 'x64';

/** Returns the path that CHROME_PATH gives, or else that of a browser on the PATH or in its usual place. */
export function findInstalledBrowser(environment = process.env): string | undefined {
  if (environment.CHROME_PATH) return environment.CHROME_PATH;
  const folders = (environment.PATH ?? '').split(path.delimiter);
  const commandPaths = COMMAND_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...commandPaths, ...MACOS_PATHS, ...WINDOWS_PATHS].find((file) => existsSync(file));
}

/**
 * Returns the path of the browser to use, or throws if there is none. The packaged one is unpacked when first needed.
 */
export async function findBrowser(environment = process.env): Promise<string> {
  const choice = environment.TEST_BROWSER;
  if (choice && choice !== 'installed' && choice !== 'packaged') {
    throw new Error(`TEST_BROWSER is "${choice}". Set it to "installed" or "packaged", or leave it out.`);
  }
  if (choice === 'packaged') {
    if (!CAN_RUN_PACKAGED_BROWSER) throw new Error('The packaged browser runs only on Linux with an x64 processor.');
    return packagedChromium.executablePath();
  }
  const installedBrowser = findInstalledBrowser(environment);
  if (installedBrowser) return installedBrowser;
  if (choice === 'installed' || !CAN_RUN_PACKAGED_BROWSER) {
    throw new Error('No browser was found. Install Chrome or Chromium, or set CHROME_PATH to the path of one.');
  }
  return packagedChromium.executablePath();
}

export async function launchBrowser(): Promise<Browser> {
  // The `args` that the package suggests turn off web security, so they are not used.
  return chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
}
