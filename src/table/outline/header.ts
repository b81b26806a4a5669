// Finds the header among the rows above a table's data, and the rows of units that belong to it. Titles, comments and
// the details of a weather station (its name, latitude and height) may stand there too.
// A value is a number, a date or a code, and a cell with any other text is of the kind `word`. A profile says whether
// each column of the data holds values, words or nothing. `readLabel` looks up what the words of a text mean, in any
// language.
import { countWhere, findHighestScoring, shareWhere } from '../sheet/sampling';
import { looksLikeUnit } from '../vocabulary/label-patterns';
import { mentionsDateOrTime, readLabel } from '../vocabulary/read-label';
import { findColumnsHolding, type Profile } from './profile';
import type { SheetRow } from './rows';

export interface Heading {
  readonly header?: SheetRow;
  /** The header, and then each row below it that says more about the columns, such as their units. */
  readonly labelRows: readonly SheetRow[];
}

const NO_HEADING: Heading = { labelRows: [] };

/** Only this many rows above the data are searched. Units, ruled lines and a station's details take up no more. */
const MAX_SEARCHED_ROWS = 8;
/** A cell with more words than this is part of a sentence, and not the name of a column. */
const MAX_WORDS_IN_NAME = 5;
/** A comment, or a row that has no values, can be a header if it names this share of the columns, and this many. */
const MIN_SHARE_OF_NAMED_COLUMNS = 0.3;
const MIN_NAMED_COLUMNS = 2;
/** A row of units may be fuller than the header, which often leaves its first column unnamed. So it counts for less. */
const WEIGHT_OF_UNIT_ROW = 0.7;
/** Between two equally full rows, the one that mentions a date or a time is the header. */
const BONUS_FOR_DATE_WORD = 0.1;

/** Whether a cell holds a unit, such as "mm" or "hhmm", or a dash that stands for no unit. */
export function isUnitCell(row: SheetRow, index: number): boolean {
  const text = String(row.cells[index]);
  if (row.getKind(index) === 'missing' || looksLikeUnit(text)) return true;
  const { firstWordMeanings, wordCount, meanings } = readLabel(text);
  // "Units" and "Units: days" start a row of units. "Unit price" is a column's name, as `other` marks what is no date.
  if (firstWordMeanings.has('unit')) return wordCount === 1 || !meanings.has('other');
  return meanings.has('hhmm') || meanings.has('hhmmss');
}

function holdsSentence({ cells }: SheetRow): boolean {
  return cells.some((cell) => String(cell).trim().split(/\s+/).length > MAX_WORDS_IN_NAME);
}

/**
 * Whether the row's numbers may be the names of columns, as years or wavelengths are in a wide table. Such a row does
 * not start with a value. It is also unlike its neighbours, whereas the latitudes and heights of stations fill similar
 * rows.
 */
function mayHaveNumbersAsNames(row: SheetRow, filledColumns: readonly number[]): boolean {
  if (filledColumns.length <= 2 || row.isComment) return false;
  return row.getKind(filledColumns[0]) !== 'value' && !row.hasSameTypesAsNeighbour();
}

function isUnlikeData(row: SheetRow): boolean {
  return row.isComment || !row.hasValue();
}

/** Whether the row names enough of the data's columns to be their header. At least one must be a column of values. */
function canBeHeader(row: SheetRow, profile: Profile): boolean {
  const hasWord = (index: number): boolean => row.getKind(index) === 'word';
  // Words above columns of words prove nothing, because every row of the data has them too.
  const namesColumnOfValues = findColumnsHolding(profile, 'values').some(hasWord);
  if (!namesColumnOfValues) return false;

  const filledColumns = findColumnsHolding(profile, 'values', 'words');
  const namedShare = shareWhere(filledColumns, hasWord);
  // An import splits a comment at its commas, so its pieces stand above some of the columns as names would.
  const leavesColumnUnnamed = namedShare < 1;
  const isSplitSentence = row.isComment && leavesColumnUnnamed && holdsSentence(row);
  if (isSplitSentence) return false;

  const namesSeveralColumns =
    namedShare >= MIN_SHARE_OF_NAMED_COLUMNS && countWhere(filledColumns, hasWord) >= MIN_NAMED_COLUMNS;
  // A comment or a row without values is unlikely to be data, so a few names are enough.
  if (namesSeveralColumns && isUnlikeData(row)) return true;

  // Any other row, such as one with a number in it, must name more than half of the columns.
  const numbersAreNames = mayHaveNumbersAsNames(row, filledColumns);
  const hasName = (index: number): boolean => hasWord(index) || (numbersAreNames && row.getKind(index) === 'value');
  return shareWhere(filledColumns, hasName) > 0.5;
}

/** Returns the data's columns above which this row has a word. */
function findWordColumns(row: SheetRow, profile: Profile): number[] {
  return findColumnsHolding(profile, 'values', 'words').filter((index) => row.getKind(index) === 'word');
}

/** Returns the row's words that stand above the data and are not units. */
function listColumnNames(row: SheetRow, profile: Profile): string[] {
  const nameColumns = findWordColumns(row, profile).filter((index) => !isUnitCell(row, index));
  return nameColumns.map((index) => String(row.cells[index]));
}

/**
 * Scores a row by how many of the data's columns it has a word for. Units count for less, and a date's name adds a
 * little.
 */
function scoreAsHeader(row: SheetRow, profile: Profile): number {
  const wordCount = findWordColumns(row, profile).length;
  const names = listColumnNames(row, profile);
  const isMostlyUnits = names.length * 2 < wordCount;
  const mentionsDate = names.some((name) => mentionsDateOrTime(readLabel(name)));
  return wordCount * (isMostlyUnits ? WEIGHT_OF_UNIT_ROW : 1) + (mentionsDate ? BONUS_FOR_DATE_WORD : 0);
}

/**
 * Returns the lowest block of possible headers, with the rows of words below it. A title, or the header of a station's
 * details, stands apart from that block. Both lists are in the sheet's order, and `possibleHeaders` is a part of `rows`
 * that is not empty.
 */
function findLowestBlock(
  rows: readonly SheetRow[],
  possibleHeaders: readonly SheetRow[],
  profile: Profile,
): SheetRow[] {
  function belongsTogether(upper: SheetRow, lower: SheetRow): boolean {
    // An upper row with a value is more likely a station's details than a part of the header.
    if (!possibleHeaders.includes(upper) || upper.hasValue()) return false;
    const areAdjacent = upper.rowNumber + 1 === lower.rowNumber;
    // A row that holds only units, and so no names, belongs to the header even across a gap.
    return areAdjacent || listColumnNames(lower, profile).length === 0;
  }
  let start = rows.indexOf(possibleHeaders[possibleHeaders.length - 1]);
  while (start > 0 && belongsTogether(rows[start - 1], rows[start])) start--;
  return rows.slice(start).filter((row) => possibleHeaders.includes(row) || !row.hasValue());
}

/**
 * Whether the header belongs to a row of details, such as a station's position, and not to the data. It is then as wide
 * as the first row with a value below it, and the data has another width. `rows` all stand above the data.
 */
function isHeaderOfDetails(header: SheetRow, rows: readonly SheetRow[], profile: Profile): boolean {
  const details = rows.find((row) => row.rowNumber > header.rowNumber && row.hasValue() && !row.isComment);
  const headerWidth = header.cells.length;
  return details?.cells.length === headerWidth && headerWidth !== profile.length;
}

/**
 * Returns the row that scores highest. Of rows that score the same, the upper one wins, except above a single column.
 */
function chooseHeader(topToBottom: readonly SheetRow[], profile: Profile): SheetRow | undefined {
  // Scoring is slow, because it looks up every word.
  if (topToBottom.length === 1) return topToBottom[0];
  // Above a single column, a title scores as high as the header below it.
  const hasSingleColumn = findColumnsHolding(profile, 'values', 'words').length === 1;
  const preferredFirst = hasSingleColumn ? [...topToBottom].reverse() : topToBottom;
  return findHighestScoring(preferredFirst, (row) => scoreAsHeader(row, profile));
}

/** Returns the header and its rows of units, if there is a header. `rowsAbove` must end directly above the data. */
export function findHeading(rowsAbove: readonly SheetRow[], profile: Profile): Heading {
  const hasContent = (row: SheetRow): boolean => !row.isBlank && row.findCellsOfKind('word', 'value').length > 0;
  const searchedRows = rowsAbove.filter(hasContent).slice(-MAX_SEARCHED_ROWS);
  const possibleHeaders = searchedRows.filter((row) => canBeHeader(row, profile));
  if (possibleHeaders.length === 0) return NO_HEADING;

  const block = findLowestBlock(searchedRows, possibleHeaders, profile);
  const headersOfBlock = block.filter((row) => possibleHeaders.includes(row));
  const header = chooseHeader(headersOfBlock, profile);
  if (!header || isHeaderOfDetails(header, searchedRows, profile)) return NO_HEADING;

  // A comment below the header describes the columns only if it names enough of them, as a comment with units does.
  const isLabelRow = (row: SheetRow): boolean =>
    row.rowNumber > header.rowNumber && (possibleHeaders.includes(row) || !row.isComment);
  return { header, labelRows: [header, ...block.filter(isLabelRow)] };
}
