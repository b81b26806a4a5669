// The choice of what Convert writes into the new columns, with a line that explains the chosen output.
// A "ready" column is ticked and needs no further answer from the user.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { OUTPUTS, type Output } from '../../addon/protocol';
import { Note } from '../parts/note';
import { warnOfLatestYear } from './latest-year';
import { explainMissingPlainFormula, type ReadyColumn } from './pending-work';

export const OUTPUT_LABELS: Readonly<Record<Output, { readonly name: string; readonly explanation: string }>> = {
  values: { name: 'Values', explanation: 'Fixed results, as if you had typed them.' },
  live: { name: 'Live formula', explanation: 'Updates with the original. Needs this add-on.' },
  plain: { name: 'Plain formula', explanation: 'Updates with the original. Needs no add-on.' },
};

interface Props {
  readonly ready: readonly ReadyColumn[];
  readonly output: Output;
  onChange(output: Output): void;
}

/** Whether Sheets hands some of the column's times to a script wrongly, so that only their displayed text is reliable. */
function isReadFromDisplayedText({ conversion }: ReadyColumn): boolean {
  const { plan, trial } = conversion;
  const columnsReadFromDisplay = trial.table.window.readFromDisplay;
  return plan.sources.some(({ column }) => columnsReadFromDisplay.includes(column));
}

export function OutputChoice({ ready, output, onChange }: Props): JSX.Element {
  const selectId = useId();
  const explanationId = useId();
  const whyUnavailable = output === 'plain' ? explainMissingPlainFormula(ready) : undefined;
  const writesFormulas = output !== 'values' && !whyUnavailable;
  const latestYearWarning = writesFormulas ? warnOfLatestYear(ready) : undefined;
  return (
    <div class="output-choice">
      <label for={selectId}>Write as</label>
      <select
        id={selectId}
        value={output}
        aria-describedby={explanationId}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Output)}
      >
        {OUTPUTS.map((option) => (
          <option key={option} value={option}>
            {OUTPUT_LABELS[option].name}
          </option>
        ))}
      </select>
      <small id={explanationId} class={whyUnavailable ? 'warning-text' : undefined} aria-live="polite">
        {whyUnavailable ?? OUTPUT_LABELS[output].explanation}
      </small>
      {latestYearWarning && <Note tone="warning">{latestYearWarning}</Note>}
      {output === 'live' && ready.some(isReadFromDisplayedText) && (
        <Note tone="warning">
          A formula would get the wrong time from some of these cells, such as a time on the night when the clocks
          change. Choose Values to convert what the cells show.
        </Note>
      )}
    </div>
  );
}
