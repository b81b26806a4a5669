// Everything inside an open column of the list: the question, the fields and the preview.
import type { ComponentChildren, JSX } from 'preact';
import type { Preferences } from '../../addon/protocol';
import { summarizeDates } from '../../table';
import { cached, prepareConversion, type ColumnContext } from '../model/column';
import { readingOf } from '../model/conversion';
import type { Draft } from '../model/draft';
import { DraftFields } from './draft-fields';
import type { Entry } from './entry';
import { Preview } from './preview';
import { ReadingPicker } from './reading-picker';

interface Props {
  readonly context: ColumnContext;
  readonly draft: Draft | undefined;
  /** The saved options, which "Use last settings" brings back. */
  readonly preferences: Preferences;
  /** Shown above the preview, once there is a draft. */
  readonly children?: ComponentChildren;
  onChange(draft: Draft): void;
}

export function ColumnEditor({ context, draft, preferences, children, onChange }: Props): JSX.Element {
  const { finding, scope } = context;
  const entry: Entry = {
    ...context,
    draft,
    reading: readingOf(draft, finding, scope),
    conversion: () => prepareConversion(context, draft),
    datesAs: (reading) => cached(finding, ['dates', reading, scope.rows], () => summarizeDates(reading, scope)),
    change: onChange,
  };
  return (
    <div class="controls">
      <ReadingPicker entry={entry} />
      {draft && (
        <DraftFields entry={entry} draft={draft} preferences={preferences}>
          {children}
          <Preview entry={entry} draft={draft} />
        </DraftFields>
      )}
    </div>
  );
}
