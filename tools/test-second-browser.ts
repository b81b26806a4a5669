// Runs the browser tests again with the packaged Chromium, on a machine where `npm test` used an installed browser.
// The two differ in version and may differ in fonts, and the tests must pass with both. Run it after `npm test`.
import { spawnSync } from 'node:child_process';
import { CAN_RUN_PACKAGED_BROWSER, findInstalledBrowser } from './browser';
import { ROOT, fromRoot } from './paths';

if (CAN_RUN_PACKAGED_BROWSER && findInstalledBrowser()) {
  console.log('Running the browser tests again, with the packaged Chromium.');
  // The browser tests are those that import browser.ts, directly or through other files.
  const filter = ['--roots', fromRoot('test'), fromRoot('tools'), '--findRelatedTests', fromRoot('tools/browser.ts')];
  const { status } = spawnSync(process.execPath, [require.resolve('jest/bin/jest'), ...filter], {
    cwd: ROOT,
    env: { ...process.env, TEST_BROWSER: 'packaged' },
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} else {
  console.log('This machine does not have both an installed and a packaged browser, so the tests are not run again.');
}
