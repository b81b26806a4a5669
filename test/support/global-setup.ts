// jest runs this once, before any test.
import { CAN_RUN_PACKAGED_BROWSER, findBrowser } from '../../tools/browser';

/** The packaged browser is unpacked on first use. Doing that here prevents two of jest's workers from doing it at once. */
export default async function unpackBrowser() {
  if (CAN_RUN_PACKAGED_BROWSER) await findBrowser({ TEST_BROWSER: 'packaged' });
}
