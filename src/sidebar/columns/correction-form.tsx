// The small form in which the user corrects one row of the preview.
// A draft is the format, the options and the columns that the user is choosing for one date column. A correction
// changes the draft to a format that gives the typed result.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AnswerError } from '../model/answers';
import { applyCorrection, type Correction } from '../model/corrections';
import { TextField } from '../parts/fields';
import type { DraftProps } from '../reading/props';

interface Props extends DraftProps {
  readonly row: number;
  /** What the row holds. */
  readonly source: string;
  onClose(): void;
}

export function CorrectionForm({ context, draft, row, source, onChange, onClose }: Props): JSX.Element {
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<AnswerError>();
  const form = useRef<HTMLDivElement>(null);
  // Dates that are converted to codes are corrected with a code, and everything else with a date.
  const asksForValue = draft.direction === 'toJulian';

  useLayoutEffect(() => {
    form.current?.querySelector('input')?.focus();
    form.current?.scrollIntoView({ block: 'nearest' });
  }, [failure]);

  /** Applies the text and closes the form, or shows why no format fits. An empty field only closes the form. */
  function apply({ replacesEarlierAnswers }: Pick<Correction, 'replacesEarlierAnswers'>): void {
    if (text.trim() === '') {
      onClose();
      return;
    }
    const result = applyCorrection(context, draft, { row, text, replacesEarlierAnswers });
    if ('error' in result) {
      setFailure(result);
      return;
    }
    onChange(result);
    onClose();
  }

  function handleInput(typed: string): void {
    setText(typed);
    setFailure(undefined);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') apply({ replacesEarlierAnswers: false });
    else if (event.key === 'Escape') onClose();
    else return;
    event.preventDefault();
  }

  return (
    <div ref={form} class="correction">
      <TextField
        label={`The right ${asksForValue ? 'value' : 'date'} for ${source}`}
        value={text}
        placeholder={asksForValue ? undefined : 'Such as 2 May 2024'}
        error={failure?.error}
        onChange={handleInput}
        onKeyDown={handleKey}
      />
      {failure?.conflictsWithEarlierAnswer && (
        <button class="link" onClick={() => apply({ replacesEarlierAnswers: true })}>
          Forget my earlier answer, and use this one
        </button>
      )}
      <div class="row-wrap">
        <button onClick={() => apply({ replacesEarlierAnswers: false })}>Apply</button>
        <button class="link" onClick={onClose}>
          Cancel
        </button>
      </div>
    </div>
  );
}
