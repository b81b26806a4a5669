// One date of the table: a few lines while it is closed, and its controls once it is open.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Preferences } from '../../addon/protocol';
import { columnLetter } from '../../table';
import { isInParts } from '../model/draft';
import { columnsName, headerOf, lettersOf, questionOf, readingLabel, spanLabel } from '../model/labels';
import { Note } from '../parts/note';
import { DraftFields } from './draft-fields';
import { LikeOffer } from './like-offer';
import { Preview } from './preview';
import { ReadingPicker } from './reading-picker';
import type { Entry } from './use-choices';

interface Props {
  readonly entry: Entry;
  readonly preferences: Preferences;
}

/** A column that is no date may still give another its year or its time. */
function reasonOf({ finding, scope: { table }, draft }: Entry): string {
  if (draft && draft.foundIndex === undefined) return 'You chose this format.';
  if (finding.state !== 'none') return finding.reason;
  for (const { state, readings, columns } of table.findings) {
    const input = state === 'sure' && readings[0].inputs.find(({ column }) => column === finding.columns[0]);
    if (input && !isInParts(readings[0])) return `Gives column ${columnLetter(columns[0])} its ${input.role}.`;
  }
  return finding.reason;
}

function Summary({ entry }: { readonly entry: Entry }): JSX.Element {
  const { finding, draft, reading, isOpen } = entry;
  const isInDoubt = finding.state === 'asks' && !draft;
  const dates = typeof reading === 'string' ? undefined : entry.datesAs(reading);
  // Where the readings are listed, each has its own span.
  const showsSpan = !(isOpen && finding.state === 'asks' && draft?.foundIndex !== undefined);
  const [label, reason] = [draft && readingLabel(draft, draft.year, 'brief'), reasonOf(entry)];
  return (
    <>
      {!isOpen && label && !reason.toLowerCase().includes(label.toLowerCase()) && <p>{label}</p>}
      {!isOpen && isInDoubt && !finding.isGuess && <p class="doubt">Needs your choice</p>}
      {dates && showsSpan && <p>{spanLabel(dates)}</p>}
      {!isOpen && dates && dates.outliers.length > 0 && <p class="doubt">A date lies far from the rest</p>}
      {!(isOpen && reason === questionOf(finding)) && <p class={isInDoubt && isOpen ? 'doubt' : 'quiet'}>{reason}</p>}
    </>
  );
}

export function FindingRow({ entry, preferences }: Props): JSX.Element {
  const { finding, scope, draft, isTicked, isOpen } = entry;
  const name = columnsName(finding.columns).replace(/^c/, 'C');
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) summary.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  return (
    <section class="finding" aria-label={name}>
      <input
        type="checkbox"
        aria-label={name}
        checked={isTicked}
        onChange={({ currentTarget }) => entry.tick(currentTarget.checked)}
      />
      <div ref={summary} class="summary">
        <h3>
          <button aria-expanded={isOpen} onClick={entry.toggle}>
            <span class="letters">{lettersOf(finding.columns)}</span>{' '}
            <span class="clipped">{headerOf(finding, scope.table) || <span class="quiet">No header</span>}</span>
          </button>
        </h3>
        <Summary entry={entry} />
      </div>
      {finding.seemsSwapped && (isOpen || isTicked) && (
        <Note tone="warning">
          The import has probably swapped day and month: some cells stayed text, and no real date has a day above 12.
          Import the file again with the locale it was written in, or with "Convert text to numbers, dates and formulas"
          unticked.
        </Note>
      )}
      {isOpen && (
        <div class="controls">
          <ReadingPicker entry={entry} />
          {draft && (
            <DraftFields {...{ entry, draft, preferences }}>
              <LikeOffer entry={entry} />
              <Preview entry={entry} draft={draft} />
            </DraftFields>
          )}
        </div>
      )}
    </section>
  );
}
