// The section under the list of columns: how the results look, and the formulas if the user has chosen to write formulas.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { DATE_STYLES, type DateStyle, type Output, type Preferences } from '../../addon/protocol';
import { getDatePattern, givesDates } from '../../table';
import { isInParts } from '../model/draft';
import { showCountWithNoun } from '../model/wording';
import { CopyableFormula } from '../parts/copyable-formula';
import { SelectField, Tick } from '../parts/fields';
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
const MAX_FORMULAS_SHOWN = 3;

/** Hiding is not offered for a date in several columns, such as a year, a month and a day. Only one would be hidden. */
export function canHideOriginals(ready: readonly ReadyColumn[]): boolean {
  return ready.every(({ conversion }) => !isInParts(conversion.trial.reading));
}

/** Returns the formula that Convert would write first for each column that has one. The open column comes first. */
function listFormulas(ready: readonly ReadyColumn[], output: Output): { name: string; formula: string }[] {
  if (output === 'values') return [];
  const openFirst = [...ready.filter(({ isOpen }) => isOpen), ...ready.filter(({ isOpen }) => !isOpen)];
  return openFirst.flatMap(({ conversion, finding }) => {
    const formula = output === 'live' ? conversion.formula : conversion.plainFormula;
    const name = `${OUTPUT_LABELS[output].name} for ${nameColumns(finding.columns)}`;
    return typeof formula === 'string' ? [{ name, formula }] : [];
  });
}

function Formulas({ ready, output }: { readonly ready: readonly ReadyColumn[]; readonly output: Output }): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const previousOutput = useRef(output);
  // The output is chosen at the bottom of the page, where a long list may hide the formulas.
  useEffect(() => {
    const hasChosenFormula = output !== previousOutput.current && output !== 'values';
    if (hasChosenFormula) container.current?.scrollIntoView({ block: 'nearest' });
    previousOutput.current = output;
  }, [output]);

  const formulas = listFormulas(ready, output);
  const hiddenCount = formulas.length - MAX_FORMULAS_SHOWN;
  return (
    <div ref={container} class="stack">
      {formulas.slice(0, MAX_FORMULAS_SHOWN).map(({ name, formula }) => (
        <CopyableFormula key={name} name={name} formula={formula} />
      ))}
      {hiddenCount > 0 && (
        <small>
          And {showCountWithNoun(hiddenCount, 'more formula')}. Open a column in the list to see its formula here.
        </small>
      )}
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
    return [style, `${example} (${DATE_STYLE_NAMES[style]})`] as const;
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
        <Tick checked={preferences.hideSource} onChange={(hideSource) => onChange({ ...preferences, hideSource })}>
          Hide the original {ready.length === 1 ? 'column' : 'columns'}
        </Tick>
      )}
      <Formulas ready={ready} output={preferences.output} />
    </section>
  );
}
