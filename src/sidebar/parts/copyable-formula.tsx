import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';

interface Props {
  readonly name: string;
  readonly formula: string;
}

export function CopyableFormula({ name, formula }: Props): JSX.Element {
  const id = useId();
  const code = useRef<HTMLElement>(null);
  const [state, setState] = useState('Copy');
  useEffect(() => setState('Copy'), [formula]);

  // Google's frame may withhold the Clipboard API. If this fails too, the formula is at least selected.
  function copy(): void {
    if (code.current) getSelection()?.selectAllChildren(code.current);
    setState(document.execCommand('copy') ? 'Copied' : 'Press Ctrl+C');
  }

  return (
    <div class="field" role="group" aria-labelledby={id}>
      <div class="spread">
        <span id={id}>{name}</span>
        <button class="link" aria-live="polite" onClick={copy}>
          {state}
        </button>
      </div>
      <code ref={code}>{formula}</code>
    </div>
  );
}
