// The section under the list of columns: how the results look, and a formula if the user has chosen to write formulas.
// A ready column is ticked and needs no further answer. Its conversion's `trial` holds the format, the options and the
// columns that are read. Its `finding` has the columns that hold the date.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { DATE_STYLES, type DateStyle, type Output, type Preferences } from '../../addon/protocol';
import { getDatePattern, givesDates } from '../../table';
import { isInParts } from '../model/draft';
import { CopyableFormula } from '../parts/copyable-formula';
import { SelectField, ChoiceField } from '../parts/fields';
import { nameColumns } from './column-names';
import { OUTPUT_LABELS } from './output-choice';
import type { ReadyColumn } from './pending-work';

const DATE_STYLE_NAMES: Readonly<Record<DateStyle, string>> = {
  sheet: 'like this spreadsheet',
  iso: 'year first',
  month: "with the month's name",
};

/** The day is above 12, so each example shows which number is the day and which is the month. */
const EXAMPLE_DATE = '2016-05-25T00:00Z';

/** Hiding is not offered for a date in several columns, such as a year, a month and a day. Only one would be hidden. */
export function canHideOriginals(ready: readonly ReadyColumn[]): boolean {
  return ready.every(({ conversion }) => !isInParts(conversion.trial.reading));
}

interface FormulaProps {
  readonly ready: readonly ReadyColumn[];
  readonly output: Output;
}

/**
 * Shows the formula that Convert would write for the open column, or else for the first. It shows nothing for values,
 * or if the column has no plain formula.
 */
function FormulaPreview({ ready, output }: FormulaProps): JSX.Element | null {
  const container = useRef<HTMLDivElement>(null);
  const previousOutput = useRef(output);
  // The output is chosen at the bottom of the page, where a long list may hide the formula.
  useEffect(() => {
    if (output !== previousOutput.current) container.current?.scrollIntoView({ block: 'nearest' });
    previousOutput.current = output;
  }, [output]);

  const { conversion, finding } = ready.find(({ isOpen }) => isOpen) ?? ready[0];
  const formula = output === 'live' ? conversion.formula : conversion.plainFormula;
  if (output === 'values' || typeof formula !== 'string') return null;
  return (
    <div ref={container} class="stack">
      <CopyableFormula name={`${OUTPUT_LABELS[output].name} for ${nameColumns(finding.columns)}`} formula={formula} />
      {ready.length > 1 && <small>Open another ticked column to see its formula here.</small>}
    </div>
  );
}

interface Props {
  /** The ticked columns that can be converted. There is at least one. */
  readonly ready: readonly ReadyColumn[];
  readonly preferences: Preferences;
  onChange(preferences: Preferences): void;
}

export function ResultOptions({ ready, preferences, onChange }: Props): JSX.Element {
  const { locale } = ready[0].context.scope.table.window;
  const writesDates = ready.some(({ conversion: { trial } }) => givesDates(trial.recipe, trial.options));
  const dateStyleItems = DATE_STYLES.map((style) => {
    const example = getDatePattern(locale, style).show(new Date(EXAMPLE_DATE));
    return { value: style, label: `${example} (${DATE_STYLE_NAMES[style]})` };
  });
  return (
    <section class="stack" aria-label="Results">
      {writesDates && (
        <SelectField
          label="Show dates as"
          items={dateStyleItems}
          value={preferences.dateStyle}
          onChange={(style) => onChange({ ...preferences, dateStyle: style as DateStyle })}
        />
      )}
      {canHideOriginals(ready) && (
        <ChoiceField
          checked={preferences.hideSource}
          onChange={(hideSource) => onChange({ ...preferences, hideSource })}
        >
          Hide the original {ready.length === 1 ? 'column' : 'columns'}
        </ChoiceField>
      )}
      <FormulaPreview ready={ready} output={preferences.output} />
    </section>
  );
}
