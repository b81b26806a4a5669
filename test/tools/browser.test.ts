// Tests how the browser for the other tests is chosen.
import { CAN_RUN_PACKAGED_BROWSER, findBrowser } from '../../tools/browser';

const CHROME_PATH = '/opt/example/chrome';

test.each([undefined, 'installed'])('the installed browser is used when TEST_BROWSER is %s', async (TEST_BROWSER) => {
  expect(await findBrowser({ CHROME_PATH, TEST_BROWSER })).toBe(CHROME_PATH);
});

test('the packaged browser is used if it is chosen, or the message says why it cannot be', async () => {
  const outcome = await findBrowser({ CHROME_PATH, TEST_BROWSER: 'packaged' }).catch((error) => error.message);
  expect(outcome).toMatch(CAN_RUN_PACKAGED_BROWSER ? /chromium$/ : /only on Linux/);
});

test('an unknown choice is refused', async () => {
  await expect(findBrowser({ TEST_BROWSER: 'firefox' })).rejects.toThrow('Set it to "installed" or "packaged"');
});
