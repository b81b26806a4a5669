// Which of the comments above a table describe which of its columns.
import { findHighestScoring, countWhere } from '../sheet/sampling';
import { plain } from '../vocabulary/match';
import { readLabel, mentionsDateOrTime } from '../vocabulary/read-label';

const MARKS = /^[\s#*!%;/\\|,]+/;
/** `3  day`, `Column 2: MJD`, `name 0 = timeJ`. */
const NUMBERED = /^(?:([a-z]+)\.?,? ?#?)?\(?(\d{1,3})(?:\s*[:=.),-]+\s*|\s+)([a-z].*)/i;
/** `JD: Julian Date`, `koi_period = Orbital Period`, `TIME is BJD - 2457000`. */
const KEYED = /^(.{1,40}?)(?:\s*[:=]\s*|\s+(?:is|are|in|-+)\s+|\s{2,}|\s+(?=[[(])|, )(.+)/i;
/** The ways to part a line into names, the most careful first. What is in brackets stays with the name before it. */
const SEPARATORS = [/\s*[,;|]\s*/, /\s{2,}/, /[\s,]+(?![[(]|[^[(]*[\])])/, /[\s,]+/];
/** A header in comments stands within so many lines of the data. */
const REACH = 6;

export interface ColumnNote {
  /** What stands in for a header, where the table has none. */
  readonly title?: string;
  readonly description?: string;
}

const isWordForColumn = (word: string): boolean => readLabel(word).meanings.has('column');

/** Without their marks, and without a word that starts most of them, as `HDR` may. */
export function bareLines(comments: readonly string[]): string[] {
  const lines = comments.map((line) => line.replace(MARKS, '').trim());
  const starts = lines.map((line) => /^[A-Z]+\b/.exec(line)?.[0]);
  const lead = findHighestScoring(starts.slice(0, REACH), (one) => countWhere(starts, (other) => other === one));
  const isMark =
    lead && !isWordForColumn(lead) && countWhere(starts, (one) => one === lead) > Math.max(2, lines.length / 2);
  return lines
    .map((line, index) => (isMark && starts[index] === lead ? line.slice(lead.length).replace(MARKS, '') : line))
    .filter(Boolean);
}

/** The entries of a list that numbers the columns, from 0 or from 1. */
function numberedList(lines: readonly string[], width: number): string[] | undefined {
  const entries = new Map<number, string>();
  let isExplicit = false;
  for (const line of lines) {
    const [, word, number, text] = NUMBERED.exec(line) ?? [];
    if (text === undefined || entries.has(Number(number)) || (word && !isWordForColumn(word))) continue;
    entries.set(Number(number), text);
    isExplicit ||= word !== undefined;
  }
  const base = entries.has(0) ? 0 : 1;
  const list = Array.from({ length: width }, (_, index) => entries.get(base + index) ?? '');
  // Numbered remarks are no list of columns, unless there is one for each.
  return isExplicit || (list.every(Boolean) && width > 1) ? list : undefined;
}

/** The last run of `name: meaning` lines that has one for each column, and speaks of a date. `name: 12` is a setting. */
function keyedList(lines: readonly string[], width: number): string[] | undefined {
  const runs: string[][] = [[]];
  for (const line of lines) {
    if (/^\W*[a-z]/i.test(KEYED.exec(line)?.[2] ?? '')) runs[runs.length - 1].push(line);
    else runs.push([]);
  }
  return runs
    .reverse()
    .find((run) => width > 1 && run.length === width && run.some((line) => mentionsDateOrTime(readLabel(line))));
}

/** Lines that have a word for each column: names, and perhaps units under them. */
function alignedLines(lines: readonly string[], width: number): string[][] {
  return lines.slice(-REACH).flatMap((line) => {
    const [, key = '', rest] = /^(\w+)\s*[:=]\s*(.*)/.exec(line) ?? [];
    const splits = SEPARATORS.map((separator) => (isWordForColumn(key) ? rest : line).split(separator));
    return splits
      .filter((words) => words.length === width && words.every((word) => /^\W*(?:[a-z]|$)/i.test(word)))
      .slice(0, 1);
  });
}

/** For a table with no header. */
function notesByPlace(lines: readonly string[], width: number): ColumnNote[] {
  const list = numberedList(lines, width) ?? keyedList(lines, width);
  if (list) return list.map((entry) => ({ title: KEYED.exec(entry)?.[1] ?? entry, description: entry }));
  const aligned = alignedLines(lines, width).filter((words) => words.some((word) => /[a-z]/i.test(word)));
  // A remark may happen to have as many words. The header is the line that names a date, or else the one just above the data.
  const start = aligned.findIndex((words) => words.some((word) => mentionsDateOrTime(readLabel(word))));
  const [names = [], ...units] = start < 0 ? alignedLines(lines.slice(-1), width) : aligned.slice(start);
  return names.map((title, index) => ({
    title,
    description: [title, ...units.map((words) => words[index])].join(' '),
  }));
}

/** A list keeps its old numbers when columns are added or removed. Where the headers show that, names count instead. */
function matchedTo(keys: readonly string[], list: readonly string[]): (string | undefined)[] {
  const names = list.map((entry) => plain(KEYED.exec(entry)?.[1] ?? entry));
  const hasMoved = names.some((name, index) => name !== '' && name !== keys[index] && keys.includes(name));
  return keys.map((key, index) => list[hasMoved ? names.indexOf(key) : index]);
}

/** At most one for each header. A table with no header has `''` for each. */
export function notesOn(headers: readonly string[], lines: readonly string[]): ColumnNote[] {
  if (headers.every((header) => header === '')) return notesByPlace(lines, headers.length);
  const byKey = new Map<string, string>();
  for (const line of lines) {
    const [, word = '', rest] = /^(\w+),? (.*)/.exec(line) ?? [];
    const [, key, text] = (isWordForColumn(word) && KEYED.exec(rest)) || KEYED.exec(line) || [];
    // NetCDF's own listing has `time:units = "days since 1950-01-01"`, and more lines for the same name.
    if (key) byKey.set(plain(key), `${byKey.get(plain(key)) ?? ''} ${text}`);
  }
  const keys = headers.map((header) => plain(header));
  const listed = matchedTo(keys, numberedList(lines, headers.length) ?? []);
  return keys.map((key, index) => ({ description: (key && byKey.get(key)) || listed[index] }));
}
