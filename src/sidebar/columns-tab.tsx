// The Columns tab. It shows either the list of a table's date columns, or a job, which is one conversion of such columns.
// A view is the sheet's selection with the table that holds it, and its `window` is the cells that have been read. A
// plan is all that the script needs to write one result column. The choices are what the user has ticked and answered
// in the list.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DEFAULT_PREFERENCES, type Preferences } from '../addon/protocol';
import type { ColumnPlan, SheetWindow } from '../table';
import { useSheetView } from './hooks/use-sheet-view';
import { JobView } from './job/job-view';
import { describeJobAloud } from './job/job-wording';
import { LastJobNote } from './job/last-job-note';
import { useJob, type JobState } from './job/use-job';
import { NO_CHOICES } from './list/choices';
import { NoTable } from './list/no-table';
import { TableForm } from './list/table-form';
import { Note, ProblemNote } from './parts/note';
import { callServer } from './server';

/** For how long a finished job is shown in place of the list. */
type FinishedJobDisplay = 'hidden' | 'untilSelectionMoves' | 'untilClosed';

interface Props {
  readonly isShown: boolean;
  onSheetRead(window: SheetWindow): void;
}

/** Whether the job is busy, or waits for a decision. The user cannot go back to the list until that is over. */
function isJobUnsettled({ activity, needsUndoConfirmation, progress }: JobState): boolean {
  const isUnfinished = progress !== undefined && progress.state !== 'done';
  return activity !== undefined || needsUndoConfirmation === true || isUnfinished;
}

export function ColumnsTab({ isShown, onSheetRead }: Props): JSX.Element {
  const [preferences, setPreferences] = useState<Preferences>();
  // The choices are kept here and not in the list, so that they are still there after a job has been undone.
  const [choices, setChoices] = useState(NO_CHOICES);
  const [finishedJobDisplay, setFinishedJobDisplay] = useState<FinishedJobDisplay>('hidden');
  const lastViewId = useRef<string | undefined>(undefined);

  // The callback runs after each action on a job. `movedTo` is the new selection, if that kept the job from starting.
  const job = useJob(({ movedTo, hasConverted, hasRemovedJob }) => {
    // A job changes the sheet, so the next view is a new starting point and does not mean that the user has moved.
    lastViewId.current = undefined;
    if (hasConverted) setFinishedJobDisplay('untilSelectionMoves');
    // The job before the removed one is offered in the list. Its Undo must not appear where the user has just clicked.
    if (hasRemovedJob) setFinishedJobDisplay('hidden');
    sheet.reset(movedTo);
  });

  const isUnsettled = isJobUnsettled(job);
  const showsFinishedJob = job.progress?.state === 'done' && finishedJobDisplay !== 'hidden';
  const showsJob = isUnsettled || showsFinishedJob;
  // Failed or outdated cells stay on screen while the user moves through the sheet to correct them.
  const hasCellsToCorrect = job.progress?.canConvertAgain === true;
  const staysUntilClosed = showsFinishedJob && (hasCellsToCorrect || finishedJobDisplay === 'untilClosed');
  const followsSelection = isShown && !isUnsettled && !staysUntilClosed;
  const sheet = useSheetView(followsSelection);
  const { view } = sheet;

  async function loadPreferencesAndLastJob(): Promise<void> {
    const reply = await callServer('open');
    // A problem is not shown here. If Sheets cannot be reached, reading the sheet reports that too.
    setPreferences('value' in reply ? reply.value.preferences : DEFAULT_PREFERENCES);
    if ('value' in reply) job.show(reply.value.job);
  }
  useEffect(() => void loadPreferencesAndLastJob(), []);

  // When the user selects other cells, the list replaces a finished job and old messages are removed.
  useEffect(() => {
    if (!view) return;
    const hasMoved = lastViewId.current !== undefined && lastViewId.current !== view.id;
    lastViewId.current = view.id;
    if (view.window) onSheetRead(view.window);
    // A job that is busy or waits for a decision keeps its messages, wherever the selection is.
    if (!hasMoved || isUnsettled) return;
    setFinishedJobDisplay('hidden');
    job.clearMessages();
  }, [view]);

  /** Shows the last job again, for "Details and undo". */
  function openFinishedJob(): void {
    setFinishedJobDisplay('untilClosed');
    job.reload();
  }

  function closeFinishedJob(): void {
    setFinishedJobDisplay('hidden');
    job.clearMessages();
    // The user may have edited cells while the sheet was not being watched.
    if (staysUntilClosed) sheet.refresh();
  }

  function startJob(plans: readonly ColumnPlan[], jobPreferences: Preferences, closingNote: string | undefined): void {
    // A view whose cells have not been read has nothing to convert.
    if (!view?.window || !view.cached) return;
    // The script converts nothing unless the sheet still has the selection and the cells that the user saw.
    const shown = { selection: view.selection, cached: view.cached };
    job.start({ sheetId: view.window.sheetId, shown, plans, preferences: jobPreferences }, closingNote);
  }

  function renderContent(): JSX.Element {
    if (showsJob) return <JobView job={job} onClose={closeFinishedJob} />;

    const messages = (
      <>
        {job.notice && <Note tone="plain">{job.notice}</Note>}
        <ProblemNote problem={job.problem} />
      </>
    );
    const lastJobNote = job.progress && (
      <LastJobNote progress={job.progress} onShowDetails={openFinishedJob} onConvertAgain={job.convertCorrectedRows} />
    );
    // Until the preferences have arrived, the view is withheld, so that the sheet appears to be still loading.
    if (!preferences || !view?.table) {
      return (
        <NoTable view={preferences ? view : undefined} problem={sheet.problem} onRetry={sheet.refresh}>
          {messages}
          {lastJobNote}
        </NoTable>
      );
    }
    return (
      <TableForm
        table={view.table}
        selection={view.selection}
        conversions={view.conversions}
        choices={choices}
        preferences={preferences}
        lastJobNote={lastJobNote}
        messages={messages}
        isReading={sheet.isReading}
        onChoices={setChoices}
        onPreferences={setPreferences}
        onRefresh={sheet.refresh}
        onConvert={startJob}
      />
    );
  }

  return (
    <>
      <p class="visually-hidden" role="status">
        {showsJob ? describeJobAloud(job) : job.notice}
      </p>
      {renderContent()}
    </>
  );
}
