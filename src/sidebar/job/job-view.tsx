import type { ComponentChildren, JSX } from 'preact';
import type { Progress } from '../../addon/protocol';
import { useFocus } from '../hooks/use-focus';
import type { Activity, JobControl, JobState } from '../hooks/use-job';
import { showCountWithNoun, showCount } from '../model/wording';
import { Note, ProblemNote } from '../parts/note';
import { Outcome } from './outcome';

const DOING: Readonly<Record<Activity, string>> = {
  converting: 'Converting…',
  stopping: 'Stopping…',
  undoing: 'Undoing…',
  keeping: 'Closing…',
};

function headline({ activity, asksToUndo, progress }: JobState): string {
  if (activity) return DOING[activity];
  if (asksToUndo) return 'Delete the edits too?';
  if (progress?.state !== 'done') return progress?.state === 'undoing' ? 'Undo is unfinished' : 'Conversion paused';
  const { converted, failed } = progress.tally;
  if (failed === 0) return 'Done';
  return converted > 0 ? `Done, with ${showCountWithNoun(failed, 'failure')}` : 'No row was converted';
}

const rowsDone = (progress: Progress): string =>
  `${showCount(progress.rowsDone)} of ${showCountWithNoun(progress.rowsTotal, 'row')}`;

/** For a screen reader. */
export function describeJob(job: JobState): string {
  return job.progress ? `${headline(job)} ${rowsDone(job.progress)}.` : headline(job);
}

interface FrameProps {
  readonly job: JobState;
  readonly children: ComponentChildren;
  readonly actions?: ComponentChildren;
}

function Frame({ job, children, actions }: FrameProps): JSX.Element {
  return (
    <div class="body">
      <h2 tabIndex={-1} ref={useFocus<HTMLHeadingElement>()}>
        {headline(job)}
      </h2>
      {job.progress && <p class="quiet sentence">{job.progress.title}</p>}
      <ProblemNote problem={job.problem} />
      {job.progress?.notes.map((note) => (
        <Note key={note} tone="warning">
          {note}
        </Note>
      ))}
      {children}
      {/* Not at the foot, where the second click of a double click on Convert would land on them. */}
      <div class="buttons">{actions}</div>
    </div>
  );
}

function Bar({ progress }: { readonly progress?: Progress }): JSX.Element {
  if (!progress) return <progress aria-label="Working" />;
  return (
    <>
      <progress aria-label="Rows done" max={progress.rowsTotal} value={progress.rowsDone} />
      <p>
        {rowsDone(progress)}
        {progress.state === 'running' && progress.rowsDone === progress.rowsTotal && (
          <small>The final check is left.</small>
        )}
      </p>
    </>
  );
}

interface Props {
  readonly job: JobControl;
  onPin(): void;
  onClose(): void;
}

/** Each view has its own key, so that it mounts anew and takes the focus. */
export function JobView({ job, onPin, onClose }: Props): JSX.Element {
  const { progress, activity } = job;
  const undo = <button onClick={() => job.undo(false)}>Undo</button>;
  if (activity || !progress) {
    const isConverting = activity === 'converting' || activity === 'stopping';
    return (
      <Frame key="busy" job={job} actions={isConverting && <button onClick={job.stop}>Stop</button>}>
        <Bar progress={isConverting ? progress : undefined} />
      </Frame>
    );
  }
  if (job.asksToUndo) {
    const actions = (
      <>
        <button onClick={() => job.undo(true)}>Undo anyway</button>
        <button onClick={() => job.show({ progress })}>Cancel</button>
      </>
    );
    return (
      <Frame key="ask" job={job} actions={actions}>
        <Note tone="warning">
          The results have been edited. Undo deletes the new columns, and those edits with them.
        </Note>
      </Frame>
    );
  }
  if (progress.state === 'done') {
    const actions = (
      <>
        {undo}
        <button onClick={onClose}>Convert another</button>
      </>
    );
    return (
      <Frame key="done" job={job} actions={actions}>
        <Outcome progress={progress} onVisit={onPin} />
      </Frame>
    );
  }
  const actions = (
    <>
      {progress.state === 'running' && (
        <button class="primary" onClick={job.resume}>
          Continue
        </button>
      )}
      {undo}
      <button class="link" onClick={job.keep}>
        Leave as it is
      </button>
    </>
  );
  return (
    <Frame key="paused" job={job} actions={actions}>
      <Bar progress={progress} />
    </Frame>
  );
}
