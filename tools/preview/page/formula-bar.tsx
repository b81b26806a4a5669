// The bar above the preview's grid, in which the current cell is edited and formatted.
import type { JSX, RefObject } from 'preact';
import { useImperativeHandle, useRef } from 'preact/hooks';
import { createCellArea } from '../../standin/model/area';
import type { View } from '../view';
import type { SendAction } from './use-view';

/** Some of the choices that Sheets has under Format > Number. */
const NUMBER_FORMATS = [
  { label: 'Automatic', format: '' },
  { label: 'Plain text', format: '@' },
  { label: 'Whole number', format: '0' },
  { label: 'Number', format: '#,##0.00' },
  { label: 'Date', format: 'm/d/yyyy' },
  { label: 'Time', format: 'h:mm:ss AM/PM' },
  { label: 'Date time', format: 'm/d/yyyy h:mm:ss' },
];

export interface CellEditor {
  /** Moves the focus to the bar. If the user has begun by typing a character, that replaces the cell's text. */
  startEditing(typedCharacter?: string): void;
}

interface Props {
  readonly view: View;
  readonly sendAction: SendAction;
  /** The bar puts its editor here, so that the grid can start an edit. */
  readonly editorRef: RefObject<CellEditor | null>;
  focusGrid(): void;
}

export function FormulaBar({ view, sendAction, editorRef, focusGrid }: Props): JSX.Element {
  const { address, editableText, format } = view.currentCell;
  const input = useRef<HTMLInputElement>(null);
  /** The text that has been typed but not yet entered. It is undefined if nothing has been typed. */
  const pendingText = useRef<string | undefined>(undefined);
  const hasListedFormat = NUMBER_FORMATS.some((choice) => choice.format === format);

  useImperativeHandle(editorRef, () => ({
    startEditing(typedCharacter) {
      pendingText.current = typedCharacter;
      if (input.current && typedCharacter !== undefined) input.current.value = typedCharacter;
      input.current?.focus();
    },
  }));

  /**
   * Runs whenever the bar loses the focus. If nothing was typed, or Escape was pressed, a refresh restores the cell's
   * text.
   */
  function enterPendingText(): void {
    sendAction(pendingText.current === undefined ? { kind: 'refresh' } : { kind: 'type', text: pendingText.current });
    pendingText.current = undefined;
  }

  function selectCellBelow(): void {
    const area = view.selection.at(-1);
    if (!area) return;
    sendAction({ kind: 'select', areas: [createCellArea(Math.min(area.top + 1, view.rowCount), area.left)] });
  }

  /** Enter and Escape move the focus to the grid, so `enterPendingText` runs before the selection moves. */
  function handleKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') pendingText.current = undefined;
    if (key === 'Escape' || key === 'Enter') focusGrid();
    // The selection stays on a formula, because the message of an error is shown only while its cell is selected.
    const isFormula = input.current?.value.startsWith('=');
    if (key === 'Enter' && !isFormula) selectCellBelow();
  }

  return (
    <div class="formula-bar">
      <span>{address}</span>
      <input
        ref={input}
        aria-label="Formula bar"
        placeholder='Type a value, or a formula such as =GREGORIANDATE(124060, "JDE")'
        value={pendingText.current ?? editableText}
        onInput={({ currentTarget }) => {
          pendingText.current = currentTarget.value;
        }}
        onKeyDown={handleKey}
        onBlur={enterPendingText}
      />
      <button
        title="Copies the first selected cell to the selected cells below it (Ctrl+D)"
        onClick={() => sendAction({ kind: 'fillDown' })}
      >
        Fill down
      </button>
      <select
        aria-label="Number format"
        title="The number format of the selected cells"
        value={format}
        onChange={({ currentTarget }) => sendAction({ kind: 'setNumberFormat', format: currentTarget.value })}
      >
        {NUMBER_FORMATS.map((choice) => (
          <option key={choice.label} value={choice.format}>
            {choice.label}
          </option>
        ))}
        {!hasListedFormat && <option value={format}>{format}</option>}
      </select>
    </div>
  );
}
