// Chooses widths for the preview's columns, so that what they hold can be read.
import { numbersFrom } from '../standin/model/area';
import type { Sheet } from '../standin/model/sheet';

const PIXELS_PER_CHARACTER = 7.5;
const PADDING_PIXELS = 12;
const MIN_WIDTH = 90;
const MAX_WIDTH = 220;
const SAMPLED_ROWS = 100;

/** Returns the width in pixels that the longest of these texts needs, up to a limit. */
export function estimateWidth(texts: readonly string[]): number {
  const longestLength = Math.max(0, ...texts.map((text) => text.length));
  return Math.min(MAX_WIDTH, Math.ceil(longestLength * PIXELS_PER_CHARACTER) + PADDING_PIXELS);
}

/** Sets the width of each column from what its first rows show. */
export function fitColumnWidths(sheet: Sheet): void {
  for (const column of sheet.columns) {
    const texts = numbersFrom(1, SAMPLED_ROWS).map((row) => column.displayAt(row));
    column.width = Math.max(MIN_WIDTH, estimateWidth(texts));
  }
}
