// A source is volatile if it changes by itself, as NOW() and RANDBETWEEN() do. A job starts again when a person changes
// the source, but with a volatile source that would never end. So a volatile source is converted as it was when it was
// read.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. `expected` holds the
// source cells as they were read earlier in this call, and says which rows are data.
import { isSameCell } from '../sheet/cells';
import { readSources, requireSourceColumns, type TargetContext } from './context';
import type { ExpectedCells } from './expected';
import { readSourceFormulas } from './source-formulas';

type SourceChange = 'none' | 'volatile' | 'edited';

/** Reads the sources again, and lists the rows that differ from those in `expected`, which covers the whole column. */
function findChangedRows(context: TargetContext, { rows, sources }: ExpectedCells): number[] {
  const columnsNow = readSources(context, rows).raw;
  const changedRows: number[] = [];
  for (let row = 1; row <= rows.last; row++) {
    const isSame = columnsNow.every((cells, index) => isSameCell(cells[row - 1], sources.raw[index][row - 1]));
    if (!isSame) changedRows.push(row);
  }
  return changedRows;
}

/**
 * Finds out whether the sources have changed since they were read for `expected`, and what changed them. A formula
 * outside the data, such as a total, may change without counting.
 */
export function detectSourceChange(context: TargetContext, expected: ExpectedCells): SourceChange {
  const changedRows = findChangedRows(context, expected);
  if (changedRows.length === 0) return 'none';

  const formulas = readSourceFormulas(context, requireSourceColumns(context), expected.layout.first);
  const hasTypedCellChanged = changedRows.some((row) => !formulas.mayFill({ first: row, last: row }));
  if (hasTypedCellChanged) return 'edited';
  const hasDataChanged = changedRows.some((row) => expected.rowKinds[row - 1] === 'data');
  if (!hasDataChanged) return 'none';

  // Formulas that only depend on a volatile cell look like formulas that someone has sorted, until they change again.
  const hasChangedBefore = context.state.restartCount > 0 || context.state.isVolatile;
  return formulas.hasVolatileFunction || hasChangedBefore ? 'volatile' : 'edited';
}

/**
 * Returns a test for whether a row of data comes from a formula, and so may have changed since its result was written.
 * The test takes an index into `expected`, which covers the whole column.
 */
export function createVolatileRowTest(context: TargetContext, expected: ExpectedCells): (index: number) => boolean {
  const formulas = readSourceFormulas(context, requireSourceColumns(context), expected.layout.first);
  return (index) => expected.rowKinds[index] === 'data' && formulas.mayFill({ first: index + 1, last: index + 1 });
}
