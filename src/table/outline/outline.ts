// The first stage: where each table of a window is, and which of its rows are data.
import { findHighestScoring, countWhere } from '../sheet/sampling';
import type { SheetWindow, Span } from '../sheet/window';
import { endsOf, type Ends } from './ends';
import { headingOf } from './header';
import { misfitOf, profileOf } from './profile';
import { rowsOf, type SheetRow } from './rows';

export interface Outline {
  readonly extent: Span;
  /** The first cell of each of its rows is in the first of them. */
  readonly columns: Span;
  readonly header?: SheetRow;
  /** The header, then the rows of units under it. */
  readonly labelRows: readonly SheetRow[];
  /** The titles and comments above the data. */
  readonly comments: readonly string[];
  /** The rows of data that the window holds, from the first to the last. */
  readonly dataRows: readonly SheetRow[];
}

/** Rows with values, with nothing but blank rows between them. */
interface Stretch {
  readonly rows: SheetRow[];
  /** The rows between the stretch before and this one. */
  readonly lead: readonly SheetRow[];
}

interface Group {
  readonly stretches: Stretch[];
  readonly header?: SheetRow;
  readonly followsGap: boolean;
}

const valuedIn = ({ stretches }: Group): SheetRow[] => stretches.flatMap(({ rows }) => rows);
const widthOf = (rows: readonly SheetRow[]): number =>
  rows.reduce((sum, { cells }) => sum + cells.length, 0) / rows.length;

function stretchesOf(rows: readonly SheetRow[], heedsMarks: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  let lead: SheetRow[] = [];
  for (const row of rows) {
    if ((heedsMarks && row.isComment) || !row.hasValue()) {
      lead.push(row);
      continue;
    }
    if (stretches.length === 0 || lead.some(({ isBlank }) => !isBlank)) stretches.push({ rows: [], lead });
    stretches[stretches.length - 1].rows.push(row);
    lead = [];
  }
  return stretches;
}

/** A header starts a group if a gap sets it apart, or if it cannot be a bad record or a repeat of the last header. */
function groupsOf(stretches: readonly Stretch[]): Group[] {
  const groups: Group[] = [];
  for (const stretch of stretches) {
    const previous: Group | undefined = groups[groups.length - 1];
    const profile = profileOf(stretch.rows);
    const { header } = headingOf(stretch.lead, profile);
    const followsGap =
      header !== undefined && stretch.lead.some((row) => row.isBlank && row.rowNumber < header.rowNumber);
    const isNew = (row: SheetRow): boolean => {
      const { rows } = previous.stretches[previous.stretches.length - 1];
      const last = rows[rows.length - 1];
      const { words, values, blanks, isThin } = misfitOf(last, profile);
      const isUnlike =
        blanks > 0 || last.cells.some((cell, index) => typeof cell !== typeof stretch.rows[0].cells[index]);
      const isTitle =
        valuedIn(previous).length === 1 &&
        isUnlike &&
        (previous.header === undefined || profile.length === 1 || blanks > 0);
      const isRepeat = row.line() === previous.header?.line();
      return !isRepeat && (words + values > 0 || isThin || isTitle || misfitOf(row, profile).words > 2);
    };
    if (!previous || (header && (followsGap || isNew(header))))
      groups.push({ stretches: [stretch], header, followsGap });
    else previous.stretches.push(stretch);
  }
  return groups;
}

/** Whether a group only tells of the next: a report's date, a station's position, a list of settings. */
function isPreamble(group: Group, next: Group): boolean {
  const rows = valuedIn(group);
  if (countWhere(rows, ({ cells }) => /[:=]\s*$/.test(String(cells[0]))) * 2 > rows.length) return true;
  if (group.header && next.followsGap) return false;
  return rows.length <= 2 || (rows.length <= 100 && widthOf(rows) < widthOf(valuedIn(next)) * 0.8);
}

/** A table with no value at all is taken to start with its header. */
function endsOfWords(rows: readonly SheetRow[]): Ends[] {
  const [header, ...data] = rows.filter((row) => !row.isBlank && !row.isComment);
  if (data.length === 0) return [];
  return [{ first: data[0], last: data[data.length - 1], heading: { header, labels: [header] } }];
}

function endsOfTables(rows: readonly SheetRow[]): Ends[] {
  const heeding = stretchesOf(rows, true);
  // Where every row with a value seems to be a comment, the mark is part of the data.
  const groups = groupsOf(heeding.length > 0 ? heeding : stretchesOf(rows, false));
  const tables = groups.filter((group, index) => !groups[index + 1] || !isPreamble(group, groups[index + 1]));
  if (tables.length === 0) return endsOfWords(rows);

  let from = 0;
  return tables.map((group, index) => {
    const next = tables[index + 1]?.header;
    const ends = endsOf({
      rows: rows.slice(from, next && rows.indexOf(next)),
      valued: valuedIn(group),
      body:
        findHighestScoring(group.stretches, (stretch) => stretch.rows.length * stretch.rows[0].cells.length)?.rows ??
        [],
      hasHeader: group.header !== undefined,
    });
    from = rows.indexOf(ends.last) + 1;
    return ends;
  });
}

/** What follows some data is its notes as far as the first gap, and the next table's titles from there on. */
function lastRowOf({ last }: Ends, next: Ends, rows: readonly SheetRow[]): number {
  const nextStart = (next.heading.header ?? next.first).rowNumber;
  const gap = rows.find((row) => row.isBlank && row.rowNumber > last.rowNumber && row.rowNumber < nextStart);
  return gap?.rowNumber ?? last.rowNumber;
}

/** The tables that stand one under the other in these columns. */
export function outlinesIn(window: SheetWindow, columns: Span): Outline[] {
  const rows = rowsOf(window, columns);
  const tables = endsOfTables(rows);
  const lastRows = tables.map((ends, index) =>
    tables[index + 1] ? lastRowOf(ends, tables[index + 1], rows) : window.lastRow,
  );
  return tables.map(({ first, last, heading }, index) => {
    const extent = { first: index === 0 ? 1 : lastRows[index - 1] + 1, last: lastRows[index] };
    const above = rows.filter(
      (row) => row.rowNumber >= extent.first && row.rowNumber < first.rowNumber && !row.isBlank,
    );
    return {
      extent,
      columns,
      header: heading.header,
      labelRows: heading.labels,
      comments: above.filter((row) => !heading.labels.includes(row)).map((row) => row.line()),
      dataRows: rows.slice(rows.indexOf(first), rows.indexOf(last) + 1),
    };
  });
}
