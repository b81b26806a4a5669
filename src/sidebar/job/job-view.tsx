// What the Columns tab shows for a job, which is one conversion of one or more columns.
// There are four views: busy, paused, finished, and the question before Undo deletes the user's edits.
// A job's `progress` is the script's latest report on it, and its `activity` is the call that the sidebar is waiting
// for.
import type { ComponentChildren, JSX } from 'preact';
import type { Progress } from '../../addon/protocol';
import { useInitialFocus } from '../hooks/use-initial-focus';
import { capitalize, showCount } from '../model/wording';
import { Note, ProblemNote } from '../parts/note';
import { ScrollingBody } from '../parts/scrolling-body';
import { FailureList } from './failure-list';
import { describeNewColumns, describeProgress, writeJobHeading } from './job-wording';
import './job.css';
import type { JobControl } from './use-job';

interface ViewProps {
  readonly job: JobControl;
  readonly progress: Progress;
}

/**
 * The heading and the messages that every view starts with. The buttons follow in the text and not at the bottom of
 * the page, where the second click of a double click on Convert would press them.
 */
function JobFrame({ job, children }: { readonly job: JobControl; readonly children: ComponentChildren }): JSX.Element {
  const heading = useInitialFocus<HTMLHeadingElement>();
  return (
    <ScrollingBody>
      <header>
        <h2 tabIndex={-1} ref={heading}>
          {writeJobHeading(job)}
        </h2>
        {job.progress && <small>{capitalize(job.progress.title)}</small>}
      </header>
      <ProblemNote problem={job.problem} />
      {job.progress?.notes.map((note) => (
        <Note key={note} tone="warning">
          {note}
        </Note>
      ))}
      {children}
    </ScrollingBody>
  );
}

/** The bar counts columns. `rowsDone` and `rowsTotal` are those of the column that is being written. */
function ProgressBar({ progress }: { readonly progress: Progress }): JSX.Element {
  const { rowsDone, rowsTotal, columnsDone, columnsTotal } = progress;
  const shareOfCurrentColumn = rowsTotal > 0 ? rowsDone / rowsTotal : 0;
  return (
    <>
      <progress aria-label="Progress" max={columnsTotal} value={columnsDone + shareOfCurrentColumn} />
      <p>
        {describeProgress(progress)}
        {rowsDone === rowsTotal && <small>The results still have to be checked.</small>}
      </p>
    </>
  );
}

function UndoButton({ job }: { readonly job: JobControl }): JSX.Element {
  return <button onClick={() => job.undo({ evenIfEdited: false })}>Undo</button>;
}

function BusyView({ job }: { readonly job: JobControl }): JSX.Element {
  const isConverting = job.activity === 'converting' || job.activity === 'stopping';
  const runningJob = isConverting && job.progress?.state === 'running' ? job.progress : undefined;
  return (
    <JobFrame job={job}>
      {runningJob ? <ProgressBar progress={runningJob} /> : <progress aria-label="Working" />}
      <div class="job-buttons">{isConverting && <button onClick={job.stop}>Stop</button>}</div>
    </JobFrame>
  );
}

/** The view of a conversion or an undo that was stopped or interrupted. */
function PausedView({ job, progress }: ViewProps): JSX.Element {
  const canContinue = progress.state === 'running';
  return (
    <JobFrame job={job}>
      {canContinue && <ProgressBar progress={progress} />}
      <div class="job-buttons">
        {canContinue && (
          <button class="primary" onClick={job.resume}>
            Continue
          </button>
        )}
        <UndoButton job={job} />
        <button class="link" onClick={job.keep}>
          Leave as it is
        </button>
      </div>
    </JobFrame>
  );
}

function ConfirmUndoView({ job }: { readonly job: JobControl }): JSX.Element {
  return (
    <JobFrame job={job}>
      <Note tone="warning">Someone has edited the results. Undo deletes the new columns, including those edits.</Note>
      <div class="job-buttons">
        <button onClick={() => job.undo({ evenIfEdited: true })}>Undo anyway</button>
        <button onClick={job.clearMessages}>Cancel</button>
      </div>
    </JobFrame>
  );
}

function FinishedView({ job, progress, onClose }: ViewProps & { onClose(): void }): JSX.Element {
  const { converted, blank, failed } = progress.tally;
  return (
    <JobFrame job={job}>
      <p>{describeNewColumns(progress)}</p>
      <ul class="cell-counts" aria-label="Cells">
        <li>
          <b>{showCount(converted)}</b> converted
        </li>
        <li>
          <b>{showCount(blank)}</b> blank
        </li>
        <li class={failed > 0 ? 'error-text' : undefined}>
          <b>{showCount(failed)}</b> failed
        </li>
      </ul>
      <div class="job-buttons">
        <UndoButton job={job} />
        <button onClick={onClose}>Convert another</button>
      </div>
      {progress.canConvertAgain && (
        <FailureList progress={progress} notice={job.notice} onConvertAgain={job.convertCorrectedRows} />
      )}
    </JobFrame>
  );
}

/** Chooses the view for the job's state. `onClose` leaves a finished job, and returns to the list of columns. */
export function JobView({ job, onClose }: { readonly job: JobControl; onClose(): void }): JSX.Element {
  const { progress } = job;
  if (job.activity || !progress) return <BusyView job={job} />;
  if (job.needsUndoConfirmation) return <ConfirmUndoView job={job} />;
  if (progress.state === 'done') return <FinishedView job={job} progress={progress} onClose={onClose} />;
  return <PausedView job={job} progress={progress} />;
}
