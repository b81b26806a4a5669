// Guesses which character separates the cells of a CSV file.
// Papa Parse can guess too, but titles, comments and decimal commas mislead it.
import Papa from 'papaparse';

/** If two are equally good, the earlier one is chosen. */
const DELIMITERS = ['\t', ';', ',', '|'];

const SAMPLED_LINES_AT_START = 50;
const SAMPLED_LINES_AT_END = 100;

const COMMENT_OR_BLANK_LINE = /^\s*(?:[#*!%]|$)/;
const WORDS_WITHOUT_COMMA = /^[^,]*[a-z][^,]*$/i;
/** Matches 57533 and 57533,5. */
const NUMBER_WITH_OPTIONAL_COMMA = /^-?\d+(?:,\d+)?$/;

/**
 * Returns the largest number of rows that this delimiter splits into the same number of cells. Unsplit rows do not
 * count.
 */
function countRowsSplitAlike(text: string, delimiter: string): number {
  const rowCountsByWidth = new Map<number, number>();
  for (const { length: width } of Papa.parse<string[]>(text, { delimiter }).data) {
    if (width > 1) rowCountsByWidth.set(width, (rowCountsByWidth.get(width) ?? 0) + 1);
  }
  return Math.max(0, ...rowCountsByWidth.values());
}

/** Tells whether the lines are a header with no comma, and below it only numbers such as 57533 or 57533,5. */
function isOneColumnWithDecimalCommas([header, ...dataLines]: readonly string[]): boolean {
  if (dataLines.length === 0 || !WORDS_WITHOUT_COMMA.test(header)) return false;
  return dataLines.every((line) => NUMBER_WITH_OPTIONAL_COMMA.test(line));
}

/** Returns the delimiter that splits the most lines alike, among those at the start and at the end of the file. */
export function guessDelimiter(text: string): string {
  const lines = text.split('\n').filter((line) => !COMMENT_OR_BLANK_LINE.test(line));
  const firstLines = lines.slice(0, SAMPLED_LINES_AT_START);
  const lastLines = lines.slice(SAMPLED_LINES_AT_START).slice(-SAMPLED_LINES_AT_END);
  const sample = [...firstLines, ...lastLines].join('\n');
  const scores = DELIMITERS.map((delimiter) => countRowsSplitAlike(sample, delimiter));
  const bestDelimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  // Files with decimal commas use semicolons, but a file with only one column has no delimiter to show that.
  return bestDelimiter === ',' && isOneColumnWithDecimalCommas(lines) ? ';' : bestDelimiter;
}
