// The second stage: facts about a table and each of its columns. No later stage sees the text of a label.
import { isBlank, readMonthName } from '../../core';
import type { TableColumn } from '../finding';
import type { Outline } from '../outline/outline';
import type { SheetRow } from '../outline/rows';
import { plain } from '../vocabulary/match';
import type { Meaning } from '../vocabulary/meanings';
import { languagesOf, hasAnyMeaning, readLabel } from '../vocabulary/read-label';
import { hasChineseCharacters, sourceOfResult, yearIn } from '../vocabulary/label-patterns';
import type { SheetWindow } from '../sheet/window';
import { bareLines, notesOn } from './comments';
import { saidBy, type Said } from './labels';
import { partsHeld, type Part } from './parts';
import { valuesOf, type Values } from './values';

export interface Column extends TableColumn, Said {
  readonly values: Values;
  readonly part?: Part;
  /** Whether it is headed as a conversion of another column is. It then only repeats what the user chose. */
  readonly isOurResult: boolean;
  /** Whether it is the unnamed first column of a table with a header, where R and pandas number the rows. */
  readonly isMargin: boolean;
}

export interface Evidence {
  readonly columns: readonly Column[];
  /** What the comments and the headers say, of whichever column. */
  readonly mentions: ReadonlySet<Meaning>;
  /** The formats that the comments name. */
  readonly formatsMentioned: ReadonlySet<string>;
  /** From a comment or the sheet's name. */
  readonly yearMentioned?: number;
  /** Whether the window holds only some of the rows of data. */
  readonly isSample: boolean;
  readonly hasChineseHeaders: boolean;
  readonly currentYear: number;
}

/** Of long comments, so many lines at each end are read for what they mention. */
const LINES_READ = 25;

/** A comment's mark may have been split off as a cell of its own, which pushes each name one column to the right. */
function textsOf(row: SheetRow | undefined, width: number): string[] {
  const texts = (row?.cells ?? []).map((cell) => (typeof cell === 'object' ? '' : String(cell ?? '').trim()));
  return row?.isComment && texts.length > width && plain(texts[0]) === '' ? texts.slice(1) : texts;
}

function mentionsIn(
  lines: readonly string[],
  sheetName: string,
): Omit<Evidence, 'columns' | 'isSample' | 'hasChineseHeaders' | 'currentYear'> {
  const read = lines
    .filter((_, index) => index < LINES_READ || index >= lines.length - LINES_READ)
    .map((line) => ({ ...readLabel(line), year: yearIn(line) }));
  // The date of the file itself says nothing of its data.
  const dated = read.filter((line) => line.year && !hasAnyMeaning(line, 'fileDate'));
  return {
    mentions: new Set(read.flatMap(({ meanings: says }) => Array.from(says))),
    formatsMentioned: new Set(read.flatMap(({ names }) => names.flatMap(({ formats }) => formats))),
    yearMentioned:
      dated.find((line) => hasAnyMeaning(line, 'year', 'dataDate'))?.year ?? yearIn(sheetName) ?? dated[0]?.year,
  };
}

export function evidenceOf(
  { header, labelRows: labels, comments, dataRows: data, columns: span }: Outline,
  window: SheetWindow,
  currentYear: number,
): Evidence {
  const width = data.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const [written, ...units] = [header, ...labels.slice(1)].map((row) => textsOf(row, width));
  const headers = Array.from({ length: Math.max(width, written.length) }, (_, index) => written[index] ?? '');
  const lines = bareLines(comments);
  const notes = notesOn(headers, lines);
  const spoken = languagesOf(headers);
  const isMonth = headers.map((text) => readMonthName(plain(text)) !== undefined);
  // A header that stops short of the data may stand over the wrong columns, so it rules none out.
  const mayBeShifted = header && data.every(({ cells }) => cells.length === 0 || cells.length > header.cells.length);

  const columns = headers.flatMap((text, index): Column[] => {
    const cells = data.map((row) => row.cells[index] ?? '');
    if (text === '' && cells.every(isBlank)) return [];
    const { title = '', description = '' } = notes[index] ?? {};
    const under = units
      .map((row) => row[index] ?? '')
      .join(' ')
      .trim();
    const said = saidBy(
      { title: text || title, isTitleComment: !text, units: under, description },
      index === 0,
      spoken,
    );
    // Jul between Jun and Aug is no Julian day.
    const isAmongMonths = isMonth[index] && (isMonth[index - 1] || isMonth[index + 1]);
    return [
      {
        ...said,
        stance: isAmongMonths ? 'never' : mayBeShifted && said.stance === 'against' ? 'vague' : said.stance,
        column: span.first + index,
        header: text,
        cells,
        values: valuesOf(cells),
        isOurResult: headers.includes(sourceOfResult(text) ?? '\n'),
        isMargin: index === 0 && header !== undefined && text === '',
      },
    ];
  });
  const parts = partsHeld(columns);
  const mentioned = mentionsIn(lines, window.sheetName);
  return {
    ...mentioned,
    currentYear,
    hasChineseHeaders: [written, ...units].flat().some(hasChineseCharacters),
    mentions: new Set([mentioned, ...columns].flatMap(({ mentions }) => Array.from(mentions))),
    columns: columns.map((column, index) => ({ ...column, part: parts[index] })),
    isSample: data.length <= data[data.length - 1].rowNumber - data[0].rowNumber,
  };
}
