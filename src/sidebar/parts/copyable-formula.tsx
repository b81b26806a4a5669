// A spreadsheet formula with a button that copies it.
import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';

interface Props {
  /** The label above the formula. */
  readonly name: string;
  readonly formula: string;
}

export function CopyableFormula({ name, formula }: Props): JSX.Element {
  const labelId = useId();
  const formulaElement = useRef<HTMLElement>(null);
  const [buttonText, setButtonText] = useState('Copy');
  useEffect(() => setButtonText('Copy'), [formula]);

  // Google's frame may block the Clipboard API, so this uses the older command. If that fails too, the text stays selected.
  function copyFormula(): void {
    if (formulaElement.current) getSelection()?.selectAllChildren(formulaElement.current);
    const isCopied = document.execCommand('copy');
    setButtonText(isCopied ? 'Copied' : 'Press Ctrl+C');
  }

  return (
    <div class="field" role="group" aria-labelledby={labelId}>
      <div class="row-spread">
        <span id={labelId}>{name}</span>
        <button class="link" aria-live="polite" onClick={copyFormula}>
          {buttonText}
        </button>
      </div>
      <code ref={formulaElement}>{formula}</code>
    </div>
  );
}
