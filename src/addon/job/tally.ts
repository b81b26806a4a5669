// Counts the converted, blank and failed cells of a job, and groups the failures by their cause.
import { Refusal, isErrorText } from '../../core';
import { FAILURES } from '../problems';
import type { FailedCell, FailureGroup, Tally } from '../protocol';
import { getResultAddress, type TargetContext } from './context';
import type { CellResult, ExpectedCells } from './expected';

// These limits keep the reply and the stored job small, however many cells fail.
const MAX_GROUPS = 8;
const MAX_CELLS_IN_GROUP = 5;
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

/** Returns the job's tally with one more column added. `outcomes` has one item for each row of the sheet. */
export function addColumnToTally(
  context: TargetContext,
  expected: ExpectedCells,
  outcomes: readonly CellResult[],
): Tally {
  const { tally } = context.job;
  let { converted, blank, failed } = tally;
  const groups = new Map<string, GrowingGroup>();
  for (const group of tally.groups) groups.set(group.cause, { ...group, cells: [...group.cells] });

  function addFailure(refusal: Refusal, row: number): void {
    const hasOwnGroup = groups.has(refusal.cause) || groups.size < MAX_GROUPS;
    const cause = hasOwnGroup ? refusal.cause : OTHER_CAUSES;
    const group = groups.get(cause) ?? { cause, message: refusal.message, count: 0, cells: [] };
    groups.set(cause, group);
    if (group.cells.length < MAX_CELLS_IN_GROUP) {
      group.cells.push({ target: context.targetIndex, row, address: getResultAddress(context, row) });
    }
    group.count++;
    failed++;
  }

  // Empty rows after the last value do not count as blanks.
  const lastRow = findLastFilledDataRow(expected);
  for (let row = 1; row <= lastRow; row++) {
    if (expected.rowKinds[row - 1] !== 'data') continue;
    const outcome = outcomes[row - 1];
    if (outcome instanceof Refusal) addFailure(outcome, row);
    else if (isErrorText(outcome)) addFailure(FAILURES.errorInSource(outcome), row);
    else if (outcome === '') blank++;
    else converted++;
  }
  return { converted, blank, failed, groups: Array.from(groups.values()) };
}
