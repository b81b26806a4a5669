// Gathers the evidence about a table: what the labels of each column say, and what its values look like. The later
// stages of the detection work only with this evidence, and never read the text of a label. The input is the table's
// outline, which says where its comments, header and data are. Its `labelRows` are the header row, followed by any rows
// of units.
//
// - A label is a column's header, the unit under it, or a comment about it.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `fileDate` ("Created"), `dataDate` (the date of the data).
import { isBlank, readMonthName, type Cell } from '../../core';
import type { Outline } from '../outline/outline';
import type { SheetRow } from '../outline/rows';
import { detectLanguages } from '../vocabulary/known-words';
import { findSourceHeader, findYear, hasChineseCharacters } from '../vocabulary/label-patterns';
import type { Meaning } from '../vocabulary/meanings';
import { hasAnyMeaning, readLabel, type LabelMeaning } from '../vocabulary/read-label';
import { simplifyText } from '../vocabulary/simplify-text';
import { findColumnComments, removeCommentMarks } from './comments';
import { findDateParts, type DatePart } from './date-parts';
import { readColumnLabels, type ColumnLabels, type HeaderHint } from './labels';
import { describeValues, type ColumnValues } from './values';

export interface ColumnEvidence extends ColumnLabels {
  /** The number of the column in the sheet, where A is 1. */
  readonly columnNumber: number;
  readonly header: string;
  readonly cells: readonly Cell[];
  readonly values: ColumnValues;
  /** This is set if the column holds one part of a date or a time, such as the year. */
  readonly datePart?: DatePart;
  /**
   * Whether the add-on wrote this column. It only repeats what the user chose, so it proves nothing about its source.
   */
  readonly isConversionResult: boolean;
  /**
   * Whether it is the first column, and has no name although the table has a header. R and pandas write row numbers
   * there.
   */
  readonly isUnnamedFirstColumn: boolean;
}

export interface TableEvidence {
  readonly columns: readonly ColumnEvidence[];
  /** The meanings in the labels of all the columns, and in the comments that were searched, whatever they describe. */
  readonly meaningsAnywhere: ReadonlySet<Meaning>;
  /** The formats that those comments name, as a formula spells them: `MJD`. */
  readonly formatsInComments: ReadonlySet<string>;
  /** A year that a title, a comment or the name of the sheet gives. */
  readonly mentionedYear?: number;
  /** Whether a header, a unit or a sampled value has Chinese characters. Taiwan and Japan number years differently. */
  readonly hasChineseText: boolean;
  /** Whether only some of the table's rows were read from the sheet. */
  readonly isSample: boolean;
  readonly currentYear: number;
}

/** Of a long block of comments, only this many lines at each end are searched for meanings, formats and years. */
const COMMENT_LINES_AT_EACH_END = 25;

interface Comment extends LabelMeaning {
  readonly year?: number;
}

function readComments(lines: readonly string[]): Comment[] {
  return lines
    .filter((_, index) => index < COMMENT_LINES_AT_EACH_END || index >= lines.length - COMMENT_LINES_AT_EACH_END)
    .map((line) => ({ ...readLabel(line), year: findYear(line) }));
}

/** Prefers a comment that speaks of the year of the data, then the name of the sheet, and then any other comment. */
function findMentionedYear(comments: readonly Comment[], sheetName: string): number | undefined {
  // The day on which the file was created or downloaded says nothing about its data.
  const withYear = comments.filter((comment) => comment.year !== undefined && !hasAnyMeaning(comment, 'fileDate'));
  const aboutData = withYear.find((comment) => hasAnyMeaning(comment, 'year', 'dataDate'));
  return aboutData?.year ?? findYear(sheetName) ?? withYear[0]?.year;
}

/** Returns the texts of a header or of a row of units, from left to right. A date cell gives `''`. */
function readLabelRow(row: SheetRow | undefined, columnCount: number): string[] {
  if (!row) return [];
  const texts = row.cells.map((cell) => (typeof cell === 'object' ? '' : String(cell ?? '').trim()));
  // The "#" of a comment may have been imported as a cell of its own, which pushes every name one column to the right.
  const startsWithCommentMark = row.isComment && texts.length > columnCount && simplifyText(texts[0]) === '';
  return startsWithCommentMark ? texts.slice(1) : texts;
}

/**
 * Whether every data row that is not empty is longer than the header. The names may then be above the wrong columns.
 */
function mayHeaderBeShifted({ header, dataRows }: Outline): boolean {
  if (!header) return false;
  return dataRows.every(({ cells }) => cells.length === 0 || cells.length > header.cells.length);
}

/** Corrects the hint of one header by what the whole header row shows. */
function correctHeaderHint(hint: HeaderHint, isAmongMonths: boolean, mayBeShifted: boolean): HeaderHint {
  // "Jul" between "Jun" and "Aug" is a month, and not a Julian day.
  if (isAmongMonths) return 'qualifier';
  // A header that may belong to the next column must not rule out dates.
  return mayBeShifted && hint === 'notDate' ? 'ambiguous' : hint;
}

/** Returns the header and the units of each column, from left to right. A column that has none gets `''`. */
function readHeadersAndUnits({ header, labelRows, dataRows }: Outline): { headers: string[]; units: string[] } {
  const dataWidth = dataRows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const writtenHeaders = readLabelRow(header, dataWidth);
  const columnCount = Math.max(dataWidth, writtenHeaders.length);
  const headers = Array.from({ length: columnCount }, (_, index) => writtenHeaders[index] ?? '');
  // The first label row is the header itself. Several rows of units are read as one text.
  const unitRows = labelRows.slice(1).map((row) => readLabelRow(row, dataWidth));
  const units = headers.map((_, index) => {
    const texts = unitRows.map((row) => row[index] ?? '');
    return texts.join(' ').trim();
  });
  return { headers, units };
}

/** The add-on writes "MJD (date)" above the dates that it has converted from a column headed "MJD". */
function isHeaderOfResult(header: string, allHeaders: readonly string[]): boolean {
  const sourceHeader = findSourceHeader(header);
  return sourceHeader !== undefined && allHeaders.includes(sourceHeader);
}

/**
 * Describes each column that has a header or a value. Empty columns are left out, so an index into the result is no
 * column number. `commentLines` are the comments without their marks.
 */
function describeColumns(outline: Outline, commentLines: readonly string[]): ColumnEvidence[] {
  const { header: headerRow, dataRows } = outline;
  const { headers, units } = readHeadersAndUnits(outline);
  const comments = findColumnComments(headers, commentLines);
  const languages = detectLanguages(headers);
  const isMonthName = headers.map((header) => readMonthName(simplifyText(header)) !== undefined);
  const mayBeShifted = mayHeaderBeShifted(outline);

  const columns: ColumnEvidence[] = [];
  for (const [index, header] of headers.entries()) {
    const cells = dataRows.map((row) => row.cells[index] ?? '');
    if (header === '' && cells.every(isBlank)) continue;

    const isFirstColumn = index === 0;
    const lacksHeader = header === '';
    const { title: titleFromComment = '', description = '' } = comments[index] ?? {};
    const title = lacksHeader ? titleFromComment : header;
    const texts = { title, isTitleFromComment: lacksHeader, units: units[index], description };
    const labels = readColumnLabels(texts, isFirstColumn, languages);
    const isAmongMonths = isMonthName[index] && (isMonthName[index - 1] || isMonthName[index + 1]);
    columns.push({
      ...labels,
      headerHint: correctHeaderHint(labels.headerHint, isAmongMonths, mayBeShifted),
      columnNumber: outline.columns.first + index,
      header,
      cells,
      values: describeValues(cells),
      isConversionResult: isHeaderOfResult(header, headers),
      isUnnamedFirstColumn: isFirstColumn && lacksHeader && headerRow !== undefined,
    });
  }
  // Whether "mm" is a month or a minute depends on its neighbours, so the parts are found last.
  const dateParts = findDateParts(columns);
  return columns.map((column, index) => ({ ...column, datePart: dateParts[index] }));
}

/** The outline must have at least one row of data. */
export function gatherEvidence(outline: Outline, sheetName: string, currentYear: number): TableEvidence {
  const { labelRows, dataRows } = outline;
  const commentLines = removeCommentMarks(outline.comments);
  const comments = readComments(commentLines);
  const columns = describeColumns(outline, commentLines);
  const meaningSets = [
    ...comments.map(({ meanings }) => meanings),
    ...columns.map(({ meaningsInAnyLabel }) => meaningsInAnyLabel),
  ];
  const formatNames = comments.flatMap((comment) => comment.formatNames);
  const textLists = [...labelRows.map(({ cells }) => cells), ...columns.map(({ values }) => values.sampleTexts)];
  const rowCountInSheet = dataRows[dataRows.length - 1].rowNumber - dataRows[0].rowNumber + 1;
  return {
    columns,
    meaningsAnywhere: new Set(meaningSets.flatMap((meanings) => Array.from(meanings))),
    formatsInComments: new Set(formatNames.flatMap(({ formats }) => formats)),
    mentionedYear: findMentionedYear(comments, sheetName),
    hasChineseText: textLists.some((texts) => hasChineseCharacters(texts.join(' '))),
    isSample: dataRows.length < rowCountInSheet,
    currentYear,
  };
}

/** Returns how many columns apart two columns are. */
export const getDistance = (first: ColumnEvidence, second: ColumnEvidence): number =>
  Math.abs(first.columnNumber - second.columnNumber);

/** Whether `left` is the column directly to the left of `right`. */
export const isJustBefore = (left: ColumnEvidence, right: ColumnEvidence): boolean =>
  left.columnNumber === right.columnNumber - 1;
