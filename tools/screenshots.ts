// `npm run screenshots` takes the pictures for the README and the manual, in the local preview.
import type { Page } from 'playwright-core';
import { launchBrowser } from './browser';
import { fromRoot } from './paths';
import { createDemoSpreadsheet } from './preview/demo';
import { servePreview } from './preview/server';

const WINDOW_SIZE = { width: 1240, height: 860 };
const PREVIEW_PICTURE = 'docs/images/preview.png';
const SIDEBAR_PICTURE = 'docs/images/sidebar.png';

/** The first picture shows the whole preview as it opens. The second shows the sidebar after its question is answered. */
async function takePictures(page: Page): Promise<void> {
  const sidebar = page.frameLocator('iframe');
  await sidebar.getByText(/^What date is /).waitFor();
  await page.screenshot({ path: fromRoot(PREVIEW_PICTURE) });

  await sidebar.getByRole('radio').first().check();
  await sidebar.getByRole('button', { name: 'Convert 3 columns' }).waitFor();
  await page.locator('aside').screenshot({ path: fromRoot(SIDEBAR_PICTURE) });
}

async function main(): Promise<void> {
  const browser = await launchBrowser();
  const preview = await servePreview(createDemoSpreadsheet(), 0);
  try {
    const page = await browser.newPage({ viewport: WINDOW_SIZE });
    await page.goto(preview.url);
    await takePictures(page);
    console.log(`Wrote ${PREVIEW_PICTURE} and ${SIDEBAR_PICTURE}.`);
  } finally {
    await browser.close();
    preview.close();
  }
}

void main();
