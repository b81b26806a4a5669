// `npm run screenshots`: the pictures in the README and the manual, taken in the local preview.
import { launchBrowser } from './browser';
import { fromRoot } from './paths';
import { createDemoSpreadsheet } from './preview/demo';
import { servePreview } from './preview/server';

async function takeScreenshots(): Promise<void> {
  const preview = await servePreview(createDemoSpreadsheet(), 0);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1240, height: 812 } });
    const sidebar = page.frameLocator('iframe');
    await page.goto(preview.url);
    await sidebar.getByRole('button', { name: 'Convert 2 columns' }).waitFor();
    await page.screenshot({ path: fromRoot('docs/images/preview.png') });

    await page.setViewportSize({ width: 1240, height: 860 });
    await page.getByRole('columnheader', { name: 'D', exact: true }).click();
    await sidebar.getByRole('radio', { name: '(YYDDD)' }).waitFor();
    await page.locator('aside').screenshot({ path: fromRoot('docs/images/sidebar.png') });
    console.log('Wrote docs/images/preview.png and docs/images/sidebar.png.');
  } finally {
    await browser.close();
    preview.close();
  }
}

void takeScreenshots();
