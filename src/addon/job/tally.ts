// Counts the converted, blank and failed cells of a job, and groups the failures by their cause. These counts and
// groups are the tally. A refusal is the reason why one row failed.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from.
import { Refusal, isErrorText } from '../../core';
import { columnLetter } from '../../table';
import { FAILURES } from '../problems';
import type { FailedCell, FailureGroup, Tally } from '../protocol';
import { estimateBytes } from '../storage/json';
import { requireColumn, type TargetContext } from './context';
import type { CellResult, ExpectedCells } from './expected';
import { getMainSource, type RowCounts } from './job';

// The tally is stored in one property of 9 KB, so its size must be limited however many cells fail.
const MAX_CELLS_IN_GROUP = 5;
const BYTES_FOR_CELLS_OF_GROUP = 250;
/** Once the groups are this large, all further causes share one group. */
const BYTES_THAT_END_NEW_GROUPS = 4000;
const OTHER_CAUSES = 'Other causes';

export const EMPTY_TALLY: Tally = { converted: 0, blank: 0, failed: 0, groups: [] };

type GrowingGroup = FailureGroup & { count: number; cells: FailedCell[] };

/** Returns the last row of data in which a source cell is filled, or 0 if there is none. */
function findLastFilledDataRow({ rowKinds, sources }: ExpectedCells): number {
  const isFilledDataRow = (row: number): boolean =>
    rowKinds[row - 1] === 'data' && sources.raw.some((cells) => cells[row - 1] !== '');
  let row = rowKinds.length;
  while (row > 0 && !isFilledDataRow(row)) row--;
  return row;
}

function measureGroup(group: FailureGroup): number {
  return estimateBytes(JSON.stringify({ ...group, cells: [] })) + BYTES_FOR_CELLS_OF_GROUP;
}

/** Returns the group that a failure belongs to. If there is none yet, it is added to `groups`, with a count of 0. */
function findOrAddGroup(groups: GrowingGroup[], refusal: Refusal): GrowingGroup {
  const findGroup = (cause: string): GrowingGroup | undefined => groups.find((group) => group.cause === cause);
  const existingGroup = findGroup(refusal.cause) ?? findGroup(OTHER_CAUSES);
  if (existingGroup) return existingGroup;

  const bytesSoFar = groups.reduce((sum, group) => sum + measureGroup(group), 0);
  const cause = bytesSoFar < BYTES_THAT_END_NEW_GROUPS ? refusal.cause : OTHER_CAUSES;
  const group = { cause, message: refusal.message, refusal: refusal.toData(), count: 0, cells: [] };
  groups.push(group);
  return group;
}

/** Returns the tally with the counts of one column added. The groups stay as they are. */
export function addCounts(tally: Tally, counts: RowCounts): Tally {
  return {
    converted: tally.converted + counts.converted,
    blank: tally.blank + counts.blank,
    failed: tally.failed + counts.failed,
    groups: tally.groups,
  };
}

/**
 * Counts the rows of one column. Returns those counts, and a new tally in which they are added to the job's. `outcomes`
 * has one item for each row of the sheet: a result, a refusal, an error text passed on from the source, or "" for a
 * blank.
 */
export function countColumn(
  context: TargetContext,
  expected: ExpectedCells,
  outcomes: readonly CellResult[],
): { counts: RowCounts; tally: Tally } {
  const { job, target, targetIndex } = context;
  const counts = { converted: 0, blank: 0, failed: 0 };
  const groups = job.tally.groups.map((group): GrowingGroup => ({ ...group, cells: [...group.cells] }));
  const sourceLetter = columnLetter(requireColumn(context, getMainSource(target).marker));

  function addFailure(refusal: Refusal, row: number): void {
    const group = findOrAddGroup(groups, refusal);
    if (group.cells.length < MAX_CELLS_IN_GROUP) {
      group.cells.push({ target: targetIndex, row, address: `${sourceLetter}${row}` });
    }
    group.count++;
    counts.failed++;
  }

  // Empty rows after the last value do not count as blanks.
  const lastRow = findLastFilledDataRow(expected);
  for (let row = 1; row <= lastRow; row++) {
    if (expected.rowKinds[row - 1] !== 'data') continue;
    const outcome = outcomes[row - 1];
    if (outcome instanceof Refusal) addFailure(outcome, row);
    else if (isErrorText(outcome)) addFailure(FAILURES.errorInSource(outcome), row);
    else if (outcome === '') counts.blank++;
    else counts.converted++;
  }
  return { counts, tally: addCounts({ ...job.tally, groups }, counts) };
}
