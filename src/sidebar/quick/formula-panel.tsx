import type { JSX } from 'preact';
import { findFormat, listFormats } from '../../core';
import { FORMAT_HINT } from '../model/wording';
import { SelectOrType } from '../parts/fields';
import { OTHER_FORMAT, formatItem } from '../parts/format-items';
import { CopyableFormula } from '../parts/copyable-formula';
import { cellFormulaOf, type Shown } from './formula';

interface Props {
  readonly shown: Shown;
  /** The word of the format that a date goes to. */
  readonly target: string;
  onTarget(word: string): void;
}

export function FormulaPanel({ shown, target, onTarget }: Props): JSX.Element {
  const isToDate = shown.reading.format !== undefined;
  const format = shown.reading.format ?? findFormat(target);
  const result = format ? cellFormulaOf(format, shown) : FORMAT_HINT;
  return (
    <details open>
      <summary>Plain formula</summary>
      {!isToDate && (
        <SelectOrType
          label="Convert to"
          items={listFormats().map(formatItem)}
          other={OTHER_FORMAT}
          value={target}
          onChange={onTarget}
        />
      )}
      {typeof result === 'object' && <CopyableFormula {...result} />}
      <p class="hint" aria-live="polite">
        {typeof result === 'string'
          ? result
          : `It needs no add-on. Give its cell a ${isToDate ? 'date' : 'number'} format if it shows a ${isToDate ? 'number' : 'date'}.`}
      </p>
    </details>
  );
}
