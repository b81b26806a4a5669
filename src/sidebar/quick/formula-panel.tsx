// The quick converter's plain formula, which uses only built-in functions, ready to be copied into a cell.
// A format's word is its name in a formula, such as `MJD` or `YYDDD`.
import type { JSX } from 'preact';
import { getFormat, listCommonFormats, preferredWord } from '../../core';
import { findSourceFormat } from '../../table';
import { CopyableFormula } from '../parts/copyable-formula';
import { SelectField } from '../parts/fields';
import { FormatPicker } from '../reading/format-picker';
import { writeCellFormula, type ShownValue } from './cell-formula';

interface TargetProps {
  /** The word of the format that an ordinary date is converted to. */
  readonly target: string;
  onTargetChange(formatWord: string): void;
}

/** A menu of the common formats and the chosen one, with a link to all the others. */
function TargetFields({ target, onTargetChange }: TargetProps): JSX.Element {
  const formatWords = new Set([...listCommonFormats().map(preferredWord), target]);
  const items = Array.from(formatWords, (formatWord) => ({ value: formatWord, label: getFormat(formatWord).name }));
  return (
    <div>
      <SelectField label="Convert to" items={items} value={target} onChange={onTargetChange} />
      <FormatPicker list="formulaTarget" purpose="The format that the formula gives" onPick={onTargetChange} />
    </div>
  );
}

/**
 * For a code or a count, the formula gives its date. For an ordinary date, the user chooses the format that it gives.
 */
export function FormulaPanel({ shown, ...targetProps }: TargetProps & { readonly shown: ShownValue }): JSX.Element {
  const sourceFormat = findSourceFormat(shown.reading);
  const result = writeCellFormula(sourceFormat ?? getFormat(targetProps.target), shown);
  const advice = sourceFormat
    ? 'It needs no add-on. If its cell shows a number, give the cell a date format.'
    : 'It needs no add-on. If its cell shows a date, give the cell a number format.';
  return (
    <details open>
      <summary>Plain formula</summary>
      <div class="stack">
        {!sourceFormat && <TargetFields {...targetProps} />}
        {typeof result !== 'string' && <CopyableFormula {...result} />}
        <p class="hint" aria-live="polite">
          {typeof result === 'string' ? result : advice}
        </p>
      </div>
    </details>
  );
}
