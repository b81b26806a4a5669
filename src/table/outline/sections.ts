// Splits the rows of a sheet into sections, one for each table that stands below another.
// A value is a number, a date or a code. Rows with values form blocks, and a new header above a block starts a section.
// A profile says what each column of a block holds, and `measureDifferences` counts a row's cells that do not match it.
import { countWhere } from '../sheet/sampling';
import { measureDifferences } from './differences';
import { findHeading } from './header';
import { buildProfile, type Profile } from './profile';
import type { SheetRow } from './rows';

/** Rows with values that have nothing but blank rows between them. */
interface Block {
  readonly rows: SheetRow[];
  /** The rows between the previous block and this one. */
  readonly rowsAbove: readonly SheetRow[];
}

interface Section {
  readonly blocks: Block[];
  readonly header?: SheetRow;
  /** Whether a blank row stands between the previous section and this one's header. */
  readonly followsBlankRow: boolean;
}

/** A row with more words than this in columns of values cannot be a mistyped record. */
const MAX_WORDS_IN_MISTYPED_RECORD = 2;

/** A section only introduces the next one if it is this short, or if it is fairly short and clearly narrower. */
const MAX_ROWS_OF_ANY_PREAMBLE = 2;
const MAX_ROWS_OF_NARROW_PREAMBLE = 100;
const MAX_RELATIVE_WIDTH_OF_PREAMBLE = 0.8;

export function listValueRows({ blocks }: Section): SheetRow[] {
  return blocks.flatMap(({ rows }) => rows);
}

/** Groups the rows that pass the test into blocks. A row that fails it and is not blank ends a block. */
function findBlocks(rows: readonly SheetRow[], isValueRow: (row: SheetRow) => boolean): Block[] {
  const blocks: Block[] = [];
  let rowsAbove: SheetRow[] = [];
  for (const row of rows) {
    if (!isValueRow(row)) {
      rowsAbove.push(row);
      continue;
    }
    const startsBlock = blocks.length === 0 || rowsAbove.some(({ isBlank }) => !isBlank);
    if (startsBlock) blocks.push({ rows: [], rowsAbove });
    blocks[blocks.length - 1].rows.push(row);
    rowsAbove = [];
  }
  return blocks;
}

/**
 * Whether a section is a single row that is unlike the block below it, as a title with a date is. `profile` is the
 * block's.
 */
function isTitleOfBlock(section: Section, block: Block, profile: Profile): boolean {
  const valueRows = listValueRows(section);
  if (valueRows.length !== 1) return false;
  const [row] = valueRows;
  if (measureDifferences(row, profile).unexpectedBlanks > 0) return true;
  const hasOtherTypes = row.cells.some((cell, index) => typeof cell !== typeof block.rows[0].cells[index]);
  // Under a header of its own, such a row is more likely a mistyped record. But above one column, any title passes for
  // a header.
  return hasOtherTypes && (section.header === undefined || profile.length === 1);
}

/**
 * Whether the header of a block starts a new table, although no blank row separates it from the previous section. It
 * may instead be that section's header again, or a mistyped record. `profile` is the block's.
 */
function isNewHeader(header: SheetRow, block: Block, profile: Profile, previous: Section): boolean {
  const repeatsPreviousHeader = header.toLine() === previous.header?.toLine();
  if (repeatsPreviousHeader) return false;
  const { rows: previousRows } = previous.blocks[previous.blocks.length - 1];
  const lastRowAbove = previousRows[previousRows.length - 1];
  const { unexpectedWords, unexpectedValues, isMostlyBlank } = measureDifferences(lastRowAbove, profile);
  const dataAboveDiffers = unexpectedWords + unexpectedValues > 0 || isMostlyBlank;
  if (dataAboveDiffers || isTitleOfBlock(previous, block, profile)) return true;
  // The data is alike on both sides, so only the number of its words tells a header from a mistyped record.
  return measureDifferences(header, profile).unexpectedWords > MAX_WORDS_IN_MISTYPED_RECORD;
}

/** Whether a blank row stands between the previous block and this block's header. */
function hasBlankRowAbove(header: SheetRow, { rowsAbove }: Block): boolean {
  return rowsAbove.some((row) => row.isBlank && row.rowNumber < header.rowNumber);
}

/**
 * The first block starts a section. So does a block whose header is new, or follows a blank row, even if it repeats the
 * previous header. Any other block continues the section above it.
 */
function groupIntoSections(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [];
  for (const block of blocks) {
    const previous: Section | undefined = sections[sections.length - 1];
    const profile = buildProfile(block.rows);
    const { header } = findHeading(block.rowsAbove, profile);
    // Without a header, a blank row is only a gap in the data.
    const followsBlankRow = header !== undefined && hasBlankRowAbove(header, block);
    const startsSection =
      previous === undefined ||
      followsBlankRow ||
      (header !== undefined && isNewHeader(header, block, profile, previous));
    if (startsSection) sections.push({ blocks: [block], header, followsBlankRow });
    else previous.blocks.push(block);
  }
  return sections;
}

function measureMeanWidth(rows: readonly SheetRow[]): number {
  return rows.reduce((sum, { cells }) => sum + cells.length, 0) / rows.length;
}

/** Whether a section only introduces the next one: a report's date, a station's position or a list of settings. */
function isPreamble(section: Section, next: Section): boolean {
  const rows = listValueRows(section);
  // A setting looks like "Latitude:, 42.03".
  const settingCount = countWhere(rows, ({ cells }) => /[:=]\s*$/.test(String(cells[0])));
  if (settingCount * 2 > rows.length) return true;
  // However short it is, a section with its own header and a blank row after it is a table.
  if (section.header && next.followsBlankRow) return false;
  if (rows.length <= MAX_ROWS_OF_ANY_PREAMBLE) return true;
  const isNarrower = measureMeanWidth(rows) < measureMeanWidth(listValueRows(next)) * MAX_RELATIVE_WIDTH_OF_PREAMBLE;
  return rows.length <= MAX_ROWS_OF_NARROW_PREAMBLE && isNarrower;
}

/**
 * Returns one section for each table, from top to bottom, without those that only introduce the next. It is empty if no
 * row holds a value.
 */
export function findTableSections(rows: readonly SheetRow[]): Section[] {
  let blocks = findBlocks(rows, (row) => !row.isComment && row.hasValue());
  // If every row with a value seems to be a comment, the comment mark is part of the data.
  if (blocks.length === 0) blocks = findBlocks(rows, (row) => row.hasValue());
  const sections = groupIntoSections(blocks);
  return sections.filter(
    (section, index) => index === sections.length - 1 || !isPreamble(section, sections[index + 1]),
  );
}
