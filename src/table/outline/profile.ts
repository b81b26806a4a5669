// A profile describes what each column of some rows of data usually holds. Other rows are compared with it, to decide
// whether they are data too.
import { countWhere, sampleEvenly } from '../sheet/sampling';
import { isFillValue } from './cells';
import type { SheetRow } from './rows';

/** Values are numbers, dates, times and codes. Any other text is words. */
type ColumnContent = 'values' | 'words' | 'nothing';

export interface ColumnProfile {
  readonly holds: ColumnContent;
  /** Whether no cell is blank. A placeholder such as "n/a" counts as filled. */
  readonly isAlwaysFilled: boolean;
  /** Whether the column holds only values or only words, and not a mixture. */
  readonly isUniform: boolean;
  /** The column's numbers in the order of the rows, without fill values such as -9999. */
  readonly numbers: readonly number[];
}

/** One entry for each column, from left to right. */
export type Profile = readonly ColumnProfile[];

const MAX_PROFILED_ROWS = 24;

/** Returns what most of a column's cells hold. Values win a tie. */
function chooseContent(valueCount: number, wordCount: number): ColumnContent {
  if (valueCount + wordCount === 0) return 'nothing';
  return valueCount >= wordCount ? 'values' : 'words';
}

/**
 * Describes the column with this index. A cell's kind is `value`, `word`, `blank`, or `missing` for one such as "n/a".
 */
function profileColumn(rows: readonly SheetRow[], index: number): ColumnProfile {
  const kinds = rows.map((row) => row.getKind(index));
  const valueCount = countWhere(kinds, (kind) => kind === 'value');
  const wordCount = countWhere(kinds, (kind) => kind === 'word');
  const numbers = rows.map(({ cells }) => cells[index]).filter((cell) => typeof cell === 'number');
  return {
    holds: chooseContent(valueCount, wordCount),
    isAlwaysFilled: !kinds.includes('blank'),
    isUniform: valueCount === 0 || wordCount === 0,
    numbers: numbers.filter((number) => !isFillValue(number)),
  };
}

/** Describes each column from a few rows that are spread over the given ones. */
export function buildProfile(rows: readonly SheetRow[]): Profile {
  const sample = sampleEvenly(rows, MAX_PROFILED_ROWS);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => profileColumn(sample, index));
}

/** Returns the indexes of the columns that hold one of these kinds of content. */
export function findColumnsHolding(profile: Profile, ...contents: ColumnContent[]): number[] {
  return profile.flatMap(({ holds }, index) => (contents.includes(holds) ? [index] : []));
}
