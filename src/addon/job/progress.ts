// Describes a job for the sidebar: how far it has got, and what went differently from the plan.
import { spanLength } from '../../table';
import { NOTES } from '../problems';
import type { Progress } from '../protocol';
import type { Job, Target, TargetState } from './job';

function countRowsDone({ dataRows }: Target, { phase, nextRow }: TargetState): number {
  if (phase === 'done') return spanLength(dataRows);
  return Math.min(spanLength(dataRows), Math.max(0, nextRow - dataRows.first));
}

/** Lists the sentences that tell the user what went differently from the plan, each of them once. */
function listNotes({ targets, states, output }: Job): string[] {
  const notes = new Set<string>();
  states.forEach(({ formatProblem, isVolatile, isLoading, formulaError }, index) => {
    if (targets[index].spillEnd) notes.add(NOTES.afterSpill);
    if (formatProblem) notes.add(NOTES[formatProblem]);
    if (isVolatile && output === 'values') notes.add(NOTES.restless);
    if (isLoading) notes.add(NOTES.loading);
    if (formulaError) notes.add(formulaError === '#NAME?' ? NOTES.unknownFunction : NOTES.formulaError(formulaError));
  });
  return Array.from(notes);
}

export function describeProgress(job: Job): Progress {
  const { targets, states } = job;
  return {
    jobId: job.id,
    title: job.title,
    state: job.status,
    tally: job.tally,
    rowsDone: targets.reduce((sum, target, index) => sum + countRowsDone(target, states[index]), 0),
    rowsTotal: targets.reduce((sum, { dataRows }) => sum + spanLength(dataRows), 0),
    columnsDone: states.filter(({ phase }) => phase === 'done').length,
    columnsTotal: states.length,
    newColumns: [],
    notes: listNotes(job),
  };
}
