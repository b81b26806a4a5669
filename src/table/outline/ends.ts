// Where the data of one table starts and ends, among station details, units, totals and notes.
import { countWhere } from '../sheet/sampling';
import { hasAnyMeaning, readLabel, mentionsDateOrTime } from '../vocabulary/read-label';
import { headingOf, isUnit, type Heading } from './header';
import { indexesHolding, misfitOf, profileOf, recurs, startsSeries, type Misfit, type Profile } from './profile';
import type { SheetRow } from './rows';

/** A row with one bad value is still data. One that is wrong in several ways is not. */
const isForeign = ({ words, values, blanks, extras, width }: Misfit): boolean =>
  words + values > 0 && (words + values) * 2 + blanks + extras >= Math.max(4, width * 0.6);

/** For a row that nothing ties to the data, less will do. */
const isStray = (misfit: Misfit): boolean =>
  misfit.words * 5 > misfit.width || misfit.startsOddly || misfit.isThin || isForeign(misfit);

/** More rows than this that are unlike the rest are data that settles. */
const MOST_TOP_ROWS = 2;

/** A top row is a station's position or a file's counts if this share of it is unlike the rows under it. */
const isUnlikeAll = ({ outliers, blanks, extras, width }: Misfit): boolean =>
  outliers + blanks + extras >= Math.max(2, width * 0.4);

/** "Total", "Mean of 12" and "Count: 3", but not "Total Oil". */
function isSummaryLabel(cell: unknown): boolean {
  if (typeof cell !== 'string') return false;
  const {
    firstWordMeanings: startsWith,
    wordCount: length,
    meanings: says,
  } = readLabel(cell.replace(/\s*[:(].*|\s\d.*/, ''));
  return startsWith.has('total') && (length === 1 || (length <= 4 && says.has('filler')));
}

const isLabelledSummary = ({ cells }: SheetRow): boolean => cells.some(isSummaryLabel);
const isNote = (line: string): boolean => /^\s*[(©]/.test(line) || readLabel(line).firstWordMeanings.has('note');

/** Total is also a company's name, so the label is not enough: the row must hold a sum, or be unlike the others. */
function isSummary(row: SheetRow, above: readonly SheetRow[], { words, values, blanks }: Misfit): boolean {
  const holdsSum = (least: number, most: number): boolean =>
    above.length > 1 &&
    row.cells.some((cell, index) => {
      const terms = above.map(({ cells }) => cells[index]).filter((term): term is number => typeof term === 'number');
      const sum = terms.reduce((total, term) => total + term, 0);
      return typeof cell === 'number' && countWhere(terms, Boolean) > 1 && cell / sum >= least && cell / sum <= most;
    });
  // A report may round its sum, and the window may not hold every row of it.
  if (isLabelledSummary(row)) return words + values + blanks > 0 || holdsSum(0.99, Infinity);
  return blanks + words > 0 && above.length > 2 && holdsSum(1 - 1e-9, 1 + 1e-9);
}

/** Whether a row with no value is a record whose date is missing or mistyped. */
function isRecord(row: SheetRow, profile: Profile): boolean {
  const misfit = misfitOf(row, profile);
  if (row.isComment || row.hasValue())
    return row.isComment && row.hasValue() && misfit.words + misfit.values + misfit.blanks === 0;
  const line = row.line();
  if (isLabelledSummary(row) || isNote(line) || misfit.words > 1 || misfit.isThin) return false;
  const worded = row.indexesOf('word');
  if (worded.length === 0) return /[a-z]/i.test(line);
  const isLoneSentence = worded.length === 1 && /\S \S+ \S/.test(line);
  return !isLoneSentence && !(misfit.words > 0 && misfit.blanks > 0) && !worded.every((index) => isUnit(row, index));
}

export interface Ends {
  readonly first: SheetRow;
  readonly last: SheetRow;
  readonly heading: Heading;
}

export interface Section {
  /** From the table's titles to its notes. */
  readonly rows: readonly SheetRow[];
  /** Those that have values, from its header on. */
  readonly valued: readonly SheetRow[];
  /** The largest stretch of them, which is surely data but for its edges. */
  readonly body: readonly SheetRow[];
  readonly hasHeader: boolean;
}

export function endsOf({ rows, valued, body, hasHeader }: Section): Ends {
  const core = body.length >= 8 ? body.slice(2, -2) : body;
  const profile = profileOf(core);
  const misfit = (row: SheetRow): Misfit =>
    misfitOf(row, core.length > 1 && core.includes(row) ? profileOf(core.filter((other) => other !== row)) : profile);
  const at = (row: SheetRow): number => rows.indexOf(row);

  let [start, end] = [0, valued.length - 1];
  const isDetail = (found: Misfit): boolean =>
    hasHeader ? isForeign(found) : isStray(found) || (start < MOST_TOP_ROWS && isUnlikeAll(found));
  const belongs = (row: SheetRow): boolean =>
    recurs(row, rows) ||
    (valued.includes(rows[at(row) + 1]) && row.cells.length === profile.length && startsSeries(row, profile));
  while (start < end && isDetail(misfit(valued[start])) && !belongs(valued[start])) start++;
  for (; end > start; end--) {
    const found = misfit(valued[end]);
    const isApart = at(valued[end]) > at(valued[end - 1]) + 1;
    if (!(isApart ? isStray : isForeign)(found) && !isSummary(valued[end], valued.slice(start, end), found)) break;
  }

  const [first, last] = [at(valued[start]), at(valued[end])];
  const kept = profileOf(valued.slice(start, end + 1));
  const leading = countLeadingRecords(rows.slice(0, first), kept);
  let trailing = 0;
  while (rows[last + trailing + 1]?.isBlank === false && isRecord(rows[last + trailing + 1], kept)) trailing++;
  return {
    first: rows[first - leading],
    last: rows[last + trailing],
    heading: headingOf(rows.slice(0, first - leading), kept),
  };
}

function isDateHeader(text: string): boolean {
  const sense = readLabel(text);
  return mentionsDateOrTime(sense) || hasAnyMeaning(sense, 'event');
}

/** Rows with no value directly above the first value are records only if a header stands above them in turn. */
function countLeadingRecords(above: readonly SheetRow[], profile: Profile): number {
  const valueColumns = indexesHolding(profile, 'values');
  const hasWordColumn = indexesHolding(profile, 'words').length > 0;
  const namesDate = (row: SheetRow): boolean =>
    valueColumns.some((index) => row.kindAt(index) === 'word' && isDateHeader(String(row.cells[index])));
  let count = 0;
  for (let index = above.length - 1; index > 0; index--) {
    const row = above[index];
    if (row.isBlank || !isRecord(row, profile)) break;
    const strays = valueColumns.filter((column) => row.kindAt(column) === 'word');
    if (strays.length > 0) {
      const { header } = headingOf(above.slice(0, index), profile);
      const isUnderHeader = header === above[index - 1] && (hasWordColumn || namesDate(header));
      if (!isUnderHeader || namesDate(row) || strays.some((column) => isUnit(row, column))) break;
    }
    count++;
  }
  return count;
}
