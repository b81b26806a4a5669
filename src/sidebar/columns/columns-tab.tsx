// Chooses between the dates of the table and the views of a job.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DEFAULT_PREFERENCES, type Preferences } from '../../addon/protocol';
import type { SheetWindow } from '../../table';
import { useJob } from '../hooks/use-job';
import { useSight } from '../hooks/use-sight';
import { JobView, describeJob } from '../job/job-view';
import { Note, ProblemNote } from '../parts/note';
import { call } from '../server';
import { NoTable } from './no-table';
import { TableForm } from './table-form';
import { useChoices } from './use-choices';

/** A finished job stays in front until the selection moves, or, once it is `pinned`, until the user closes it. */
type OutcomePlace = 'front' | 'pinned' | 'behind';

interface Props {
  readonly isShown: boolean;
  onWindow(window: SheetWindow): void;
}

export function ColumnsTab({ isShown, onWindow }: Props): JSX.Element {
  const [preferences, setPreferences] = useState<Preferences>();
  const [place, setPlace] = useState<OutcomePlace>('behind');
  const lastPlace = useRef<string | undefined>(undefined);
  const job = useJob(({ moved, isConverted }) => {
    lastPlace.current = undefined;
    if (isConverted) setPlace('front');
    restart(moved);
  });

  const isFinished = job.progress?.state === 'done';
  const needsAnswer = job.activity !== undefined || job.asksToUndo === true || (job.progress && !isFinished) === true;
  const showsJob = needsAnswer || (isFinished && place !== 'behind');
  const isWatching = isShown && !needsAnswer && !(showsJob && place === 'pinned');
  const { sight, problem, isReading, refresh, restart } = useSight(isWatching);
  const choices = useChoices();

  useEffect(() => {
    void call('open').then((reply) => {
      // Without the stored options the defaults serve. If Sheets is out of reach, the selection's own call says so.
      setPreferences('value' in reply ? reply.value.preferences : DEFAULT_PREFERENCES);
      if ('value' in reply) job.show({ progress: reply.value.job });
    });
  }, []);

  // The first selection seen after a job is where it left off. Any other means that the user has moved on.
  useEffect(() => {
    if (!sight) return;
    const hasMoved = lastPlace.current !== undefined && lastPlace.current !== sight.place;
    lastPlace.current = sight.place;
    if (sight.window) onWindow(sight.window);
    if (!hasMoved || needsAnswer) return;
    setPlace('behind');
    job.show({ progress: job.progress });
  }, [sight]);

  const notes = (
    <>
      {job.notice && <Note tone="plain">{job.notice}</Note>}
      <ProblemNote problem={job.problem} />
    </>
  );
  const lastJob = job.progress && (
    <Note tone="plain">
      Last converted: {job.progress.title}.{' '}
      <button class="link" onClick={() => setPlace('pinned')}>
        Details and undo
      </button>
    </Note>
  );

  function content(): JSX.Element {
    if (showsJob) return <JobView job={job} onPin={() => setPlace('pinned')} onClose={() => setPlace('behind')} />;
    if (!preferences || !sight?.table || !sight.cached) {
      const seen = preferences && !sight?.table ? sight : undefined;
      return (
        <NoTable sight={seen} problem={problem} onRefresh={refresh}>
          {notes}
          {lastJob}
        </NoTable>
      );
    }
    const { table, selection, cached } = sight;
    return (
      <TableForm
        {...{ table, selection, choices, preferences, lastJob, notes, isReading }}
        onPreferences={setPreferences}
        onRefresh={refresh}
        onConvert={(plans, used) =>
          job.start({ sheetId: table.window.sheetId, shown: { selection, cached }, plans, preferences: used })
        }
      />
    );
  }

  return (
    <>
      <p class="unseen" role="status">
        {showsJob ? describeJob(job) : job.notice}
      </p>
      {content()}
    </>
  );
}
