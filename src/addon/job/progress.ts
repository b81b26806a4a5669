import { Refusal, isErrorText, type Cell } from '../../core';
import { spanLength } from '../../table';
import { NOTES } from '../problems';
import type { FailedCell, FailureGroup, Progress, Tally } from '../protocol';
import { addressIn } from './prepare';
import type { Job } from './record';
import type { Work } from './visit';
import type { Result, Survey } from './survey';

// These bound a reply, and a stored record, however many cells fail.
const MAX_GROUPS = 8;
const CELLS_PER_GROUP = 5;
const OTHER_CAUSES = 'Other causes';

export function progressOf({ id, title, state, output, targets, stages, tally }: Job): Progress {
  let [rowsDone, rowsTotal] = [0, 0];
  const notes = new Set<string>();
  targets.forEach(({ data, spillEnd }, index) => {
    const { phase, nextRow, unformatted, isRestless, isLoading, formulaError } = stages[index];
    rowsDone += phase === 'done' ? spanLength(data) : Math.min(spanLength(data), Math.max(0, nextRow - data.first));
    rowsTotal += spanLength(data);
    if (spillEnd) notes.add(NOTES.afterSpill);
    if (unformatted) notes.add(NOTES[unformatted]);
    if (isRestless && output === 'values') notes.add(NOTES.restless);
    if (isLoading) notes.add(NOTES.loading);
    if (formulaError) notes.add(formulaError === '#NAME?' ? NOTES.unknownFunction : NOTES.formulaError(formulaError));
  });
  return {
    jobId: id,
    title,
    state,
    tally,
    rowsDone,
    rowsTotal,
    columnsDone: stages.filter(({ phase }) => phase === 'done').length,
    columnsTotal: stages.length,
    newColumns: [],
    notes: Array.from(notes),
  };
}

/** The job's tally, with the outcome of each row of one more column. */
export function tallyWith(work: Work, { sources, kinds }: Survey, outcomes: readonly Result[]): Tally {
  let { converted, blank, failed } = work.job.tally;
  const groups = new Map<string, FailureGroup & { count: number; cells: FailedCell[] }>(
    work.job.tally.groups.map((group) => [group.cause, { ...group, cells: [...group.cells] }]),
  );
  function addFailure({ cause: ownCause, message }: Refusal, row: number): void {
    const cause = groups.has(ownCause) || groups.size < MAX_GROUPS ? ownCause : OTHER_CAUSES;
    const group = groups.get(cause) ?? { cause, message, count: 0, cells: [] };
    groups.set(cause, group);
    if (group.cells.length < CELLS_PER_GROUP)
      group.cells.push({ target: work.index, row, address: addressIn(work, row) });
    group.count++;
    failed++;
  }

  // Blanks count only as far as the last value.
  let end = kinds.length;
  while (end > 0 && (kinds[end - 1] !== 'data' || sources.raw.every((cells) => cells[end - 1] === ''))) end--;
  outcomes.slice(0, end).forEach((result, index) => {
    if (kinds[index] !== 'data') return;
    if (isErrorText(result as Cell)) {
      const message = `The source holds ${String(result).slice(0, 200)}. Correct that cell, then convert again.`;
      addFailure(new Refusal('Error in the source', message), index + 1);
    } else if (result instanceof Refusal) addFailure(result, index + 1);
    else if (result === '') blank++;
    else converted++;
  });
  return { converted, blank, failed, groups: Array.from(groups.values()) };
}
