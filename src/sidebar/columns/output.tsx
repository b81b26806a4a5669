// How the results will look, and the formulas that give them.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { DATE_STYLES, type DateStyle, type Preferences } from '../../addon/protocol';
import { getDatePattern, givesDates } from '../../table';
import type { Conversion } from '../model/conversion';
import { isInParts } from '../model/draft';
import { columnsName, ownColumns } from '../model/labels';
import { SelectField, Tick, type Item } from '../parts/fields';
import { CopyableFormula } from '../parts/copyable-formula';
import { OUTPUT_NAMES } from './output-choice';

interface Props {
  /** All that is ticked and needs nothing more. */
  readonly ready: readonly Conversion[];
  readonly preferences: Preferences;
  onChange(preferences: Preferences): void;
}

const STYLE_NAMES: Readonly<Record<DateStyle, string>> = {
  sheet: "The spreadsheet's own",
  iso: 'ISO',
  month: "With the month's name",
};
const EXAMPLE_DAY = '2016-05-25T00:00Z';

const ABOUT = {
  live: 'One formula fills the column and follows its source. It needs the add-on.',
  plain: 'Each row gets its own, which follows its source. It needs no add-on.',
};

/** Hiding one of several parts would leave half a date. */
export const canHide = (ready: readonly Conversion[]): boolean => ready.every(({ trial }) => !isInParts(trial.reading));

function Formulas({ ready, preferences: { output } }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const lastOutput = useRef(output);
  // The output is chosen at the foot of the page, from where its formula may be out of sight.
  useEffect(() => {
    if (output !== lastOutput.current && output !== 'values') box.current?.scrollIntoView({ block: 'nearest' });
    lastOutput.current = output;
  }, [output]);

  const kind = output === 'plain' ? output : 'live';
  const formulas = ready.flatMap(({ trial, formula: live, plainFormula: plain }) => {
    const formula = { live, plain }[kind];
    const name = `${OUTPUT_NAMES[kind]} for ${columnsName(ownColumns(trial.reading))}`;
    return typeof formula === 'string' ? [<CopyableFormula key={name} {...{ name, formula }} />] : [];
  });
  return (
    <div ref={box} class="controls">
      {formulas}
      {formulas.length > 0 && output !== 'values' && <small>{ABOUT[output]}</small>}
    </div>
  );
}

export function Output(props: Props): JSX.Element {
  const { ready, preferences, onChange } = props;
  const { hideSource, dateStyle } = preferences;
  const { locale } = ready[0].trial.table.window;
  const styles = DATE_STYLES.map((style): Item => [
    style,
    `${STYLE_NAMES[style]} (${getDatePattern(locale, style).show(new Date(EXAMPLE_DAY))})`,
  ]);
  return (
    <section aria-label="Output">
      {ready.some(({ trial }) => givesDates(trial.recipe, trial.options)) && (
        <SelectField
          label="Show dates as"
          items={styles}
          value={dateStyle}
          onChange={(style) => onChange({ ...preferences, dateStyle: style as DateStyle })}
        />
      )}
      {canHide(ready) && (
        <Tick checked={hideSource} onChange={(checked) => onChange({ ...preferences, hideSource: checked })}>
          Hide the original {ready.length === 1 ? 'column' : 'columns'}
        </Tick>
      )}
      <Formulas {...props} />
    </section>
  );
}
