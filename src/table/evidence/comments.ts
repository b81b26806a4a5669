// Finds which of the comment lines above a table describe which of its columns. Scientific files often have lines such
// as "# Column 2: MJD", and some have their whole header in a comment.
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

const isWordForColumn = (word: string): boolean => readLabel(word).meanings.has('column');
const mentionsDate = (text: string): boolean => mentionsDateOrTime(readLabel(text));
const readFirstCapitalWord = (line: string): string | undefined => /^[A-Z]+\b/.exec(line)?.[0];

/** Finds a word in capitals that starts most lines and so acts as a comment mark, as HDR does in NASA's files. */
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
 * Reads a list that numbers the columns from 0 or from 1. Returns one text for each column, or undefined if there is no
 * list.
 */
function readNumberedList(lines: readonly string[], columnCount: number): string[] | undefined {
  const textByNumber = new Map<number, string>();
  let saysColumn = false;
  for (const line of lines) {
    const match = NUMBERED_LINE.exec(line);
    if (!match) continue;
    const [, word, number, text] = match;
    if (textByNumber.has(Number(number))) continue;
    if (word && !isWordForColumn(word)) continue;
    textByNumber.set(Number(number), text);
    if (word) saysColumn = true;
  }
  const firstNumber = textByNumber.has(0) ? 0 : 1;
  const list = Array.from({ length: columnCount }, (_, index) => textByNumber.get(firstNumber + index) ?? '');
  // Without the word "column", numbered lines may be mere remarks. They count only if there is one for every column.
  const isComplete = columnCount > 1 && list.every((text) => text !== '');
  return saysColumn || isComplete ? list : undefined;
}

const startsWithLetter = (text: string): boolean => /^\W*[a-z]/i.test(text);

/** Finds the last block of "name: description" lines that has one line for each column and mentions a date. */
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
  const couldBeName = (word: string): boolean => startsWithLetter(word) || /^\W*$/.test(word);
  const splits = NAME_SEPARATORS.map((separator) => text.split(separator));
  return splits.find((words) => words.length === columnCount && words.every(couldBeName));
}

/** Finds a header that is written as a comment. Returns its names, followed by any rows of units under it. */
function findHeaderRows(lines: readonly string[], columnCount: number): string[][] {
  const splitLines = (someLines: readonly string[]): string[][] =>
    someLines.map((line) => splitIntoNames(line, columnCount)).filter((names) => names !== undefined);
  const rows = splitLines(lines.slice(-MAX_HEADER_DISTANCE)).filter((names) =>
    names.some((name) => /[a-z]/i.test(name)),
  );
  // A remark may have the right number of words by chance. So the header is the line that mentions a date, or else the
  // last line.
  const headerIndex = rows.findIndex((names) => names.some(mentionsDate));
  return headerIndex >= 0 ? rows.slice(headerIndex) : splitLines(lines.slice(-1));
}

/** Returns the "JD" of "JD: Julian Date", or the whole entry if it has no description. */
const readEntryName = (entry: string): string => NAMED_LINE.exec(entry)?.[1] ?? entry;

/** In a table without a header, comments can describe the columns only by their order. */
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
 * Gives each header its entry of a numbered list. The list keeps its old numbers when someone inserts or deletes a
 * column. If the names in the list show that this has happened, the entries are matched by name and not by number.
 */
function matchListToHeaders(headers: readonly string[], list: readonly string[]): (string | undefined)[] {
  const names = list.map((entry) => simplifyText(readEntryName(entry)));
  const hasMoved = names.some((name, index) => name !== '' && name !== headers[index] && headers.includes(name));
  return headers.map((header, index) => list[hasMoved ? names.indexOf(header) : index]);
}

/**
 * Returns what the comments say about each column, in the order of `headers`. A column without a header has `''` there.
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
