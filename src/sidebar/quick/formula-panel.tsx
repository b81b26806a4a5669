// The quick converter's plain formula, which uses only built-in functions, ready to be copied into a cell.
import type { JSX } from 'preact';
import { getFormat, listCommonFormats, preferredWord } from '../../core';
import { findSourceFormat } from '../model/draft';
import { CopyableFormula } from '../parts/copyable-formula';
import { SelectField } from '../parts/fields';
import { FormatPicker } from '../reading/format-picker';
import { writeCellFormula, type ShownValue } from './cell-formula';

interface TargetProps {
  /** The word of the format that an ordinary date is converted to. */
  readonly target: string;
  onTargetChange(word: string): void;
}

function TargetFields({ target, onTargetChange }: TargetProps): JSX.Element {
  const words = new Set([...listCommonFormats().map(preferredWord), target]);
  const items = Array.from(words, (word) => ({ value: word, label: getFormat(word).name }));
  return (
    <div>
      <SelectField label="Convert to" items={items} value={target} onChange={onTargetChange} />
      <FormatPicker includesOrdinaryDates={false} purpose="The format that the formula gives" onPick={onTargetChange} />
    </div>
  );
}

export function FormulaPanel({ shown, ...targetProps }: TargetProps & { readonly shown: ShownValue }): JSX.Element {
  const format = findSourceFormat(shown.reading);
  const result = writeCellFormula(format ?? getFormat(targetProps.target), shown);
  const advice = format
    ? 'It needs no add-on. If its cell shows a number, give the cell a date format.'
    : 'It needs no add-on. If its cell shows a date, give the cell a number format.';
  return (
    <details open>
      <summary>Plain formula</summary>
      <div class="stack">
        {!format && <TargetFields {...targetProps} />}
        {typeof result !== 'string' && <CopyableFormula {...result} />}
        <p class="hint" aria-live="polite">
          {typeof result === 'string' ? result : advice}
        </p>
      </div>
    </details>
  );
}
