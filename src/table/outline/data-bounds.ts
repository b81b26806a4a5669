// Finds the first and the last row of one table's data. Other rows with numbers may stand above and below it, such as a
// weather station's position, a count of records or a total. They are recognised by how they differ from the data.
// A value is a number, a date or a code, and any other text is a word. A profile says what each column of the data
// usually holds. `Differences` counts the cells of one row that do not match a profile.
import { hasRecurringPattern, measureDifferences, startsRisingSeries, type Differences } from './differences';
import { findHeading, type Heading } from './header';
import { countRecordsAbove, countRecordsBelow } from './incomplete-records';
import { buildProfile, type Profile } from './profile';
import type { SheetRow } from './rows';
import { isSummaryRow } from './summaries';

export interface DataBounds {
  readonly firstRow: SheetRow;
  readonly lastRow: SheetRow;
  readonly heading: Heading;
}

/** The part of a sheet that holds one table. */
interface TableRegion {
  /** All its rows, from its titles to its notes. */
  readonly rows: readonly SheetRow[];
  /** The rows below its header that hold a number, a date or a code. */
  readonly valueRows: readonly SheetRow[];
  /** The largest block of those rows. It is certainly data, except perhaps at its top and bottom. */
  readonly mainBlock: readonly SheetRow[];
  readonly hasHeader: boolean;
}

/**
 * The rows at each end of the main block that may not be data. More odd rows than this are an instrument warming up.
 */
const DOUBTFUL_EDGE_ROWS = 2;
/** A shorter block has too few rows to leave its edges out of the profile. */
const MIN_ROWS_TO_SKIP_EDGES = 8;

/** A cell of the wrong kind scores 2 points, and a missing or extra cell 1. A row with so many points is not data. */
const MIN_POINTS = 4;
const MIN_POINTS_PER_COLUMN = 0.6;
/** Where nothing ties a row to the data, it is enough that one in so many of its columns has an unexpected word. */
const COLUMNS_PER_UNEXPECTED_WORD = 5;
/** A top row is a station's position or a file's counts if this share of its cells is unlike those below. */
const MIN_SHARE_OF_ODD_CELLS = 0.4;

/** A row with one bad value is still data. A row that is wrong in several ways is not. */
function differsStrongly(differences: Differences): boolean {
  const { unexpectedWords, unexpectedValues, unexpectedBlanks, extraCells, dataWidth } = differences;
  const wrongCells = unexpectedWords + unexpectedValues;
  const points = wrongCells * 2 + unexpectedBlanks + extraCells;
  return wrongCells > 0 && points >= Math.max(MIN_POINTS, dataWidth * MIN_POINTS_PER_COLUMN);
}

/** The weaker test, for a row that has no header above it or that stands apart from the data. */
function differsNoticeably(differences: Differences): boolean {
  const { unexpectedWords, dataWidth, hasOddFirstCell, isMostlyBlank } = differences;
  const hasManyWords = unexpectedWords * COLUMNS_PER_UNEXPECTED_WORD > dataWidth;
  return hasManyWords || hasOddFirstCell || isMostlyBlank || differsStrongly(differences);
}

function hasManyOddCells({ outliers, unexpectedBlanks, extraCells, dataWidth }: Differences): boolean {
  return outliers + unexpectedBlanks + extraCells >= Math.max(2, dataWidth * MIN_SHARE_OF_ODD_CELLS);
}

/** The rows that are taken as typical of the data, with a profile of what their columns hold. */
interface TypicalRows {
  readonly rows: readonly SheetRow[];
  readonly profile: Profile;
}

function chooseTypicalRows(mainBlock: readonly SheetRow[]): TypicalRows {
  const isLong = mainBlock.length >= MIN_ROWS_TO_SKIP_EDGES;
  const rows = isLong ? mainBlock.slice(DOUBTFUL_EDGE_ROWS, -DOUBTFUL_EDGE_ROWS) : mainBlock;
  return { rows, profile: buildProfile(rows) };
}

/** A row that is among the typical rows is compared with the others, because it would always agree with itself. */
function compareWithTypicalRows(row: SheetRow, { rows, profile }: TypicalRows): Differences {
  const isAmongThem = rows.length > 1 && rows.includes(row);
  return measureDifferences(row, isAmongThem ? buildProfile(rows.filter((other) => other !== row)) : profile);
}

/**
 * Whether a row belongs to the data although it differs from it. Either it is one line of a record that has several, or
 * it stands directly above the data, is as wide, and has the first value of a column that rises as a clock does.
 */
function isTiedToData(row: SheetRow, { rows, valueRows }: TableRegion, profile: Profile): boolean {
  if (hasRecurringPattern(row, rows)) return true;
  const isDirectlyAboveValues = valueRows.includes(rows[rows.indexOf(row) + 1]);
  return isDirectlyAboveValues && row.cells.length === profile.length && startsRisingSeries(row, profile);
}

/** Returns the index in `valueRows` of the first row of data. If no earlier row is data, the last one is taken. */
function findFirstDataIndex(region: TableRegion, typical: TypicalRows): number {
  const { valueRows, hasHeader } = region;
  function isData(row: SheetRow, index: number): boolean {
    const differences = compareWithTypicalRows(row, typical);
    const isOddTopRow = index < DOUBTFUL_EDGE_ROWS && hasManyOddCells(differences);
    // A header shows where the data starts, so a row below it needs a stronger reason to be left out.
    const differs = hasHeader ? differsStrongly(differences) : differsNoticeably(differences) || isOddTopRow;
    return !differs || isTiedToData(row, region, typical.profile);
  }
  const firstIndex = valueRows.findIndex(isData);
  return firstIndex === -1 ? valueRows.length - 1 : firstIndex;
}

/** Returns the index in `valueRows` of the last row of data. It is never before `firstValueRowIndex`. */
function findLastDataIndex({ rows, valueRows }: TableRegion, typical: TypicalRows, firstValueRowIndex: number): number {
  function isData(row: SheetRow, index: number): boolean {
    const differences = compareWithTypicalRows(row, typical);
    // A blank row or a row of words lies between this row and the previous row with a value.
    const standsApart = rows.indexOf(row) > rows.indexOf(valueRows[index - 1]) + 1;
    const differs = standsApart ? differsNoticeably(differences) : differsStrongly(differences);
    return !differs && !isSummaryRow(row, valueRows.slice(firstValueRowIndex, index), differences);
  }
  let lastIndex = valueRows.length - 1;
  while (lastIndex > firstValueRowIndex && !isData(valueRows[lastIndex], lastIndex)) lastIndex--;
  return lastIndex;
}

/** Returns the first and the last row of the region's data, and the header and units above them. */
export function findDataBounds(region: TableRegion): DataBounds {
  const { rows, valueRows, mainBlock } = region;
  const typical = chooseTypicalRows(mainBlock);
  const firstValueRowIndex = findFirstDataIndex(region, typical);
  const lastValueRowIndex = findLastDataIndex(region, typical, firstValueRowIndex);
  const profile = buildProfile(valueRows.slice(firstValueRowIndex, lastValueRowIndex + 1));

  // Records whose only value is missing or mistyped extend the data at both ends.
  const rowsAbove = rows.slice(0, rows.indexOf(valueRows[firstValueRowIndex]));
  const rowsBelow = rows.slice(rows.indexOf(valueRows[lastValueRowIndex]) + 1);
  const firstIndex = rowsAbove.length - countRecordsAbove(rowsAbove, profile);
  const lastIndex = rows.indexOf(valueRows[lastValueRowIndex]) + countRecordsBelow(rowsBelow, profile);
  return {
    firstRow: rows[firstIndex],
    lastRow: rows[lastIndex],
    heading: findHeading(rows.slice(0, firstIndex), profile),
  };
}
