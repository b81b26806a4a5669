// Finds which of the comment lines above a table describe which of its columns. Scientific files often have lines such
// as "# Column 2: MJD", and some have their whole header in a comment. Names are compared in simplified form, which is
// in lower case and without accents or punctuation.
import { countWhere, findHighestScoring } from '../sheet/sampling';
import { mentionsDateOrTime, readLabel } from '../vocabulary/read-label';
import { simplifyText } from '../vocabulary/simplify-text';

/** What the comments say about one column. */
export interface ColumnComment {
  /** The name that takes the place of the header, in a table that has no header. */
  readonly title?: string;
  readonly description?: string;
}

const COMMENT_MARKS = /^[\s#*!%;/\\|,]+/;

const WORD_BEFORE_NUMBER = '(?:([a-z]+)\\.?,? ?#?)?';
const COLUMN_NUMBER = '\\(?(\\d{1,3})';
const SEPARATOR_AFTER_NUMBER = '(?:\\s*[:=.),-]+\\s*|\\s+)';
/** This matches "3  day", "Column 2: MJD" and "name 0 = timeJ". It captures the word, the number and the text. */
const NUMBERED_LINE = new RegExp(`^${WORD_BEFORE_NUMBER}${COLUMN_NUMBER}${SEPARATOR_AFTER_NUMBER}([a-z].*)`, 'i');

const SEPARATORS_AFTER_NAME = {
  colonOrEquals: '\\s*[:=]\\s*',
  wordOrDash: '\\s+(?:is|are|in|-+)\\s+',
  severalSpaces: '\\s{2,}',
  spaceBeforeBracket: '\\s+(?=[[(])',
  comma: ', ',
};
/** This matches "JD: Julian Date" and "TIME is BJD - 2457000". It captures the name and the description. */
const NAMED_LINE = new RegExp(`^(.{1,40}?)(?:${Object.values(SEPARATORS_AFTER_NAME).join('|')})(.+)`, 'i');

/**
 * These are the ways to split a line into the names of columns. The first that gives the right number of names is used.
 */
const NAME_SEPARATORS = [
  /\s*[,;|]\s*/, // "time, flux"
  /\s{2,}/, // "start time   flux"
  /[\s,]+(?![[(]|[^[(]*[\])])/, // "time (days) flux", where the brackets stay with the name before them
  /[\s,]+/, // "(days) (counts)"
];

/** A header in the comments stands within this many lines of the data. */
const MAX_HEADER_DISTANCE = 6;
/** A word that starts most of the comment lines is looked for in this many lines at the top. */
const LINES_SEARCHED_FOR_PREFIX = 6;

/** Whether a word means "column" in some language, or is used like it, as "field" is. */
const isWordForColumn = (word: string): boolean => readLabel(word).meanings.has('column');
const mentionsDate = (text: string): boolean => mentionsDateOrTime(readLabel(text));
const readFirstCapitalWord = (line: string): string | undefined => /^[A-Z]+\b/.exec(line)?.[0];

/**
 * Finds a word in capitals that starts more than half of the lines, and at least three. It acts as a comment mark, as
 * HDR does in NASA's files. COLUMN is never such a mark, because it introduces the description of a column.
 */
function findCommonPrefix(lines: readonly string[]): string | undefined {
  const firstWords = lines.map(readFirstCapitalWord);
  const countLines = (word: string | undefined): number => countWhere(firstWords, (other) => other === word);
  const prefix = findHighestScoring(firstWords.slice(0, LINES_SEARCHED_FOR_PREFIX), countLines);
  if (!prefix || isWordForColumn(prefix)) return undefined;
  return countLines(prefix) > Math.max(2, lines.length / 2) ? prefix : undefined;
}

/** Removes the marks that start comment lines, such as `#` or HDR, and drops the lines that are then empty. */
export function removeCommentMarks(comments: readonly string[]): string[] {
  const lines = comments.map((line) => line.replace(COMMENT_MARKS, '').trim());
  const prefix = findCommonPrefix(lines);
  const removePrefix = (line: string): string =>
    prefix && readFirstCapitalWord(line) === prefix ? line.slice(prefix.length).replace(COMMENT_MARKS, '') : line;
  return lines.map(removePrefix).filter((line) => line !== '');
}

/**
 * Reads a list that numbers the columns from 0 or from 1, such as "1 MJD", "2 flux". Returns one text for each column,
 * with `''` where the list has none, or undefined if there is no list. If a number occurs twice, its first line counts.
 */
function readNumberedList(lines: readonly string[], columnCount: number): string[] | undefined {
  const textByNumber = new Map<number, string>();
  let saysColumn = false;
  for (const line of lines) {
    const match = NUMBERED_LINE.exec(line);
    if (!match) continue;
    // "Column 2: MJD" has all three parts, and "2 MJD" has no word before its number.
    const [, wordBeforeNumber, digits, text] = match;
    const listNumber = Number(digits);
    if (textByNumber.has(listNumber)) continue;
    if (wordBeforeNumber) {
      // A line such as "Table 2: results" numbers something else.
      if (!isWordForColumn(wordBeforeNumber)) continue;
      saysColumn = true;
    }
    textByNumber.set(listNumber, text);
  }
  const firstNumber = textByNumber.has(0) ? 0 : 1;
  const list = Array.from({ length: columnCount }, (_, index) => textByNumber.get(firstNumber + index) ?? '');
  // Without the word "column", numbered lines may be mere remarks. They count only if there is one for every column.
  const isComplete = columnCount > 1 && list.every((text) => text !== '');
  return saysColumn || isComplete ? list : undefined;
}

/** Punctuation before the letter is allowed, as in "(days)". */
const startsWithLetter = (text: string): boolean => /^\W*[a-z]/i.test(text);

/**
 * Finds the last block of consecutive "name: description" lines that has one line for each column and mentions a date
 * or a time. A table of one column has none, because any single remark would pass for its list.
 */
function findNamedList(lines: readonly string[], columnCount: number): string[] | undefined {
  if (columnCount < 2) return undefined;
  const blocks: string[][] = [[]];
  for (const line of lines) {
    // A line such as "Height: 12" is a setting and describes no column.
    const description = NAMED_LINE.exec(line)?.[2] ?? '';
    if (startsWithLetter(description)) blocks[blocks.length - 1].push(line);
    else blocks.push([]);
  }
  return blocks.reverse().find((block) => block.length === columnCount && block.some(mentionsDate));
}

/** Splits a line such as "time flux error" into one name for each column. Returns undefined if that is not possible. */
function splitIntoNames(line: string, columnCount: number): string[] | undefined {
  // The line may start with a word that introduces the names, as in "Columns: time flux error".
  const introduced = /^(\w+)\s*[:=]\s*(.*)/.exec(line);
  const text = introduced && isWordForColumn(introduced[1]) ? introduced[2] : line;
  // A lone mark such as "-" stands for a column that has no unit.
  const couldBeName = (word: string): boolean => startsWithLetter(word) || /^\W*$/.test(word);
  const splits = NAME_SEPARATORS.map((separator) => text.split(separator));
  return splits.find((words) => words.length === columnCount && words.every(couldBeName));
}

/**
 * Finds a header that is written as a comment. Returns its names, followed by any rows of units under it. Each of these
 * lists has one text for each column. The result is empty if there is no such header.
 */
function findHeaderRows(lines: readonly string[], columnCount: number): string[][] {
  const splitLines = lines.slice(-MAX_HEADER_DISTANCE).map((line) => splitIntoNames(line, columnCount));
  // A line without a letter, such as "--- --- ---", only underlines the header.
  const hasLetter = (names: readonly string[]): boolean => names.some((name) => /[a-z]/i.test(name));
  const rows = splitLines.filter((names) => names !== undefined).filter(hasLetter);
  // A remark may have the right number of words by chance. So the header is the first line that mentions a date, or
  // else the line just above the data.
  const headerIndex = rows.findIndex((names) => names.some(mentionsDate));
  if (headerIndex >= 0) return rows.slice(headerIndex);
  const lastLine = splitLines[splitLines.length - 1];
  return lastLine ? [lastLine] : [];
}

/** Returns the "JD" of "JD: Julian Date", or the whole entry if it has no description. */
const readEntryName = (entry: string): string => NAMED_LINE.exec(entry)?.[1] ?? entry;

/**
 * Describes the columns of a table without a header, from left to right. It uses a numbered list, or else a list of
 * names, or else a header in the comments. The result is empty if the comments have none of these.
 */
function matchCommentsByPosition(lines: readonly string[], columnCount: number): ColumnComment[] {
  const list = readNumberedList(lines, columnCount) ?? findNamedList(lines, columnCount);
  if (list) return list.map((entry) => ({ title: readEntryName(entry), description: entry }));
  const [names = [], ...unitRows] = findHeaderRows(lines, columnCount);
  return names.map((title, index) => ({
    title,
    description: [title, ...unitRows.map((units) => units[index])].join(' '),
  }));
}

/**
 * Collects the "name: description" lines by their simplified name. Several lines for one name are joined, as NetCDF has
 * them.
 */
function collectDescriptionsByName(lines: readonly string[]): Map<string, string> {
  const descriptions = new Map<string, string>();
  for (const line of lines) {
    // The line may start with a word for "column", as in "COLUMN t0: Transit epoch".
    const split = /^(\w+),? (.*)/.exec(line);
    const afterColumnWord = split && isWordForColumn(split[1]) ? NAMED_LINE.exec(split[2]) : null;
    const match = afterColumnWord ?? NAMED_LINE.exec(line);
    if (!match) continue;
    const name = simplifyText(match[1]);
    descriptions.set(name, `${descriptions.get(name) ?? ''} ${match[2]}`);
  }
  return descriptions;
}

/**
 * Gives each simplified header its entry of a numbered list, or undefined if it has none. The list keeps its old
 * numbers when someone inserts or deletes a column. If the names in the list show that this has happened, the entries
 * are matched by name and not by number.
 */
function matchListToHeaders(headers: readonly string[], list: readonly string[]): (string | undefined)[] {
  const names = list.map((entry) => simplifyText(readEntryName(entry)));
  const hasMoved = names.some((name, index) => name !== '' && name !== headers[index] && headers.includes(name));
  if (!hasMoved) return headers.map((_, index) => list[index]);
  return headers.map((header) => list.find((_, index) => names[index] === header));
}

/**
 * Returns what the comments say about each column, in the order of `headers`, which has `''` for a column without a
 * header. `lines` must be without their comment marks. The result is empty if there are neither headers nor comments
 * that can stand in for them.
 */
export function findColumnComments(headers: readonly string[], lines: readonly string[]): ColumnComment[] {
  if (headers.every((header) => header === '')) return matchCommentsByPosition(lines, headers.length);
  const names = headers.map(simplifyText);
  const descriptionsByName = collectDescriptionsByName(lines);
  const listEntries = matchListToHeaders(names, readNumberedList(lines, headers.length) ?? []);
  return names.map((name, index) => {
    const description = name === '' ? undefined : descriptionsByName.get(name);
    return { description: description ?? listEntries[index] };
  });
}
