// The cells that a finished job could not convert, grouped by cause, and the button that converts them again.
// A job is one conversion of one or more columns. A failed cell's `target` is the index of the new column that shows
// its error.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FailedCell, FailureGroup, Problem, Progress } from '../../addon/protocol';
import { explainFailureGroup } from '../model/remedies';
import { showCount } from '../model/wording';
import { Note, ProblemNote } from '../parts/note';
import { callServer } from '../server';

interface GroupProps {
  readonly group: FailureGroup;
  onCellClick(cell: FailedCell): void;
}

/** One cause of failure, with the message for its first cell and links to its first few cells. */
function FailureGroupView({ group, onCellClick }: GroupProps): JSX.Element {
  const { cause, count, cells } = group;
  const unlistedCount = count - cells.length;
  return (
    <section class="failure-group">
      <h3>
        {cause} <span class="muted">({showCount(count)})</span>
      </h3>
      <p>{explainFailureGroup(group)}</p>
      <div class="row-wrap">
        <span class="muted">Go to</span>
        {cells.map((cell) => (
          <button key={`${cell.target} ${cell.row}`} class="link" onClick={() => onCellClick(cell)}>
            {cell.address}
          </button>
        ))}
        {unlistedCount > 0 && <span class="muted">and {showCount(unlistedCount)} more</span>}
      </div>
    </section>
  );
}

interface Props {
  readonly progress: Progress;
  /** Says why the last click on "Convert corrected rows" changed nothing. */
  readonly notice?: string;
  onConvertAgain(): void;
}

/** With no failures it shows only the button, for results that are out of date. The job's notes name those cells. */
export function FailureList({ progress, notice, onConvertAgain }: Props): JSX.Element {
  const [problem, setProblem] = useState<Problem>();
  const hasFailures = progress.tally.failed > 0;

  /** Selects the original cell in the sheet, so that the user can correct it. */
  async function selectCellInSheet({ target, row }: FailedCell): Promise<void> {
    const reply = await callServer('selectCell', { jobId: progress.jobId, target, row });
    setProblem('problem' in reply ? reply.problem : undefined);
  }

  return (
    <>
      <div class="failure-group">
        {notice && <Note tone="warning">{notice}</Note>}
        {!notice && hasFailures && <p>Correct the cells below in the sheet, then convert them again.</p>}
        <div class="job-buttons">
          <button class="primary" onClick={onConvertAgain}>
            Convert corrected rows
          </button>
        </div>
        <small>Results that you typed yourself are kept.</small>
      </div>
      <ProblemNote problem={problem} />
      {progress.tally.groups.map((group) => (
        <FailureGroupView key={group.cause} group={group} onCellClick={(cell) => void selectCellInSheet(cell)} />
      ))}
    </>
  );
}
