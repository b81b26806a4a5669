// Opens the built sidebar in a real browser, served by the local preview, and gives tests ways to look at it and use it.
import { readFileSync } from 'node:fs';
import { launchBrowser } from '../../tools/browser';
import { servePreview } from '../../tools/preview/server';

const AXE_SCRIPT = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const SIDEBAR_WIDTH = 300;

/** The page's clock stands still at this instant, so that no test depends on the day on which it runs. */
const DEFAULT_NOW = '2026-06-15T12:00:00Z';

let browser;
/** Opening a tab takes longer than most tests, so the tests that need only the sidebar share one. */
let sharedTab;
let cleanUps = [];

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());
afterEach(async () => {
  const pending = cleanUps;
  cleanUps = [];
  for (const cleanUp of pending) await cleanUp();
});

/** Opens the whole preview: the grid of cells, with the sidebar beside it. */
export const openPreview = (sheets, options = {}) => openPage(sheets, { ...options, hasGrid: true });

/**
 * Opens the sidebar without the grid, which is much quicker. `intercept` is called with the method of each request to the
 * script. It may wait, and it may return 'fail' or 'lose the reply'. The option `today` sets the page's clock.
 */
export const openSidebar = (sheets, intercept?, options = {}) => openPage(sheets, { ...options, intercept });

async function openPage(sheets, { hasGrid = false, intercept = undefined, today = DEFAULT_NOW }) {
  const server = await servePreview(sheets, 0);
  sharedTab ??= hasGrid ? undefined : await browser.newPage();
  const page = hasGrid ? await browser.newPage() : sharedTab;
  await page.setViewportSize({ width: hasGrid ? 1200 : SIDEBAR_WIDTH, height: 800 });
  await page.clock.setFixedTime(today);
  page.setDefaultTimeout(30_000);

  // Every test fails if the page throws an error or contacts any other server.
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (!request.url().startsWith(server.url)) faults.push(request.url());
  });
  cleanUps.push(async () => {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    page.removeAllListeners('pageerror').removeAllListeners('request');
    await (hasGrid ? page.close() : page.goto('about:blank'));
    server.close();
    expect(faults).toEqual([]);
  });

  const requests = [];
  await page.route('**/script', async (route) => {
    const { method } = route.request().postDataJSON().args[0];
    requests.push(method);
    const failure = await intercept?.(method);
    if (failure === 'lose the reply') await route.fetch();
    await (failure ? route.abort() : route.continue());
  });
  await page.goto(server.url + (hasGrid ? '' : 'sidebar'));
  return { page, requests, ...createHelpers(page, hasGrid) };
}

function createHelpers(page, hasGrid) {
  const sidebar = hasGrid ? page.frameLocator('iframe') : page;
  const frame = async () => (hasGrid ? (await page.locator('iframe').elementHandle()).contentFrame() : page);
  const row = (name) => sidebar.getByRole('region', { name, exact: true });
  const readNames = (boxes) => boxes.map((box) => box.ariaLabel);
  return {
    sidebar,
    frame,
    button: (name) => sidebar.getByRole('button', { name, exact: true }),
    field: (label) => sidebar.locator('#columns').getByLabel(label, { exact: true }),
    cell: (address) => page.locator(`[data-cell="${address}"]`),
    /** Waits until the sidebar shows this text. */
    sees: (text) => sidebar.getByText(text).and(sidebar.locator(':not(.visually-hidden):visible')).first().waitFor(),
    /** A row of the list by its name, such as "Column B". */
    row,
    /** The button that opens and closes a row. */
    rowTitle: (name) => row(name).getByRole('heading').first().getByRole('button'),
    tickBox: (name) => sidebar.getByRole('checkbox', { name, exact: true }),
    /** The names of all the rows, and of the rows that are ticked. */
    listed: () => sidebar.locator('.column-row > input').evaluateAll(readNames),
    ticked: () => sidebar.locator('.column-row > input:checked').evaluateAll(readNames),
    /** Chooses "Values", "Live formula" or "Plain formula". */
    writeAs: (label) => sidebar.getByLabel('Write as', { exact: true }).selectOption({ label }),
    openMoreOptions: () => sidebar.locator('#columns').getByText('More options', { exact: true }).click(),
    /** Waits for the next request that asks whether the selection has moved. The reply before it has then been shown. */
    nextPoll: () => page.waitForRequest((request) => request.postData()?.includes('"cached"')),
    expectAccessible: async () => expectAccessible(await frame()),
  };
}

/** Checks the page with axe, and checks that nothing makes it wider than a sidebar. */
async function expectAccessible(frame) {
  if (!(await frame.evaluate("'axe' in window"))) await frame.evaluate(AXE_SCRIPT);
  const { violations, passCount } = await frame.evaluate(`axe
    .run(document, { resultTypes: ['violations'] })
    .then(({ violations, passes }) => ({ violations, passCount: passes.length }))`);
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  expect(passCount).toBeGreaterThan(10);

  const widths = await frame.evaluate(`({
    window: innerWidth,
    scrollsSideways: [document.documentElement, ...document.querySelectorAll('.body')]
      .some((box) => box.scrollWidth > box.clientWidth),
  })`);
  expect(widths).toEqual({ window: SIDEBAR_WIDTH, scrollsSideways: false });
}
