// A text field with a list of matches under it. It follows the WAI-ARIA "combobox" pattern: the focus stays in the
// field, the arrow keys move a highlight through the list, and Enter picks the highlighted match.
import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import type { SearchMatch } from '../model/search-lists';
import { FieldMessage } from './fields';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  /** The list is hidden while there are none. */
  readonly matches: readonly SearchMatch[];
  readonly hint?: string;
  readonly error?: string;
  onType(text: string): void;
  onPick(value: string): void;
  /** Called when the user asks for the list, with a click or an arrow key. */
  onOpen?(): void;
  onEscape(): void;
  onBlur?(): void;
}

export function SearchField(props: Props): JSX.Element {
  const { label, text, placeholder, matches, hint, error, onType, onPick, onOpen, onEscape, onBlur } = props;
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const [highlighted, setHighlighted] = useState(0);
  const hasMatches = matches.length > 0;

  useEffect(() => {
    list.current?.scrollIntoView({ block: 'nearest' });
    list.current?.children[highlighted]?.scrollIntoView({ block: 'nearest' });
  }, [highlighted, hasMatches, text]);

  function moveHighlight(step: number): void {
    if (hasMatches) setHighlighted((highlighted + step + matches.length) % matches.length);
    else onOpen?.();
  }

  function pick(value: string): void {
    setHighlighted(0);
    onPick(value);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') moveHighlight(1);
    else if (event.key === 'ArrowUp') moveHighlight(-1);
    else if (event.key === 'Enter' && matches[highlighted]) pick(matches[highlighted].value);
    else if (event.key === 'Escape') onEscape();
    else return;
    event.preventDefault();
  }

  function handleInput(typed: string): void {
    setHighlighted(0);
    onType(typed);
  }

  return (
    <div class="field search-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        role="combobox"
        value={text}
        placeholder={placeholder}
        autocomplete="off"
        spellcheck={false}
        aria-autocomplete="list"
        aria-expanded={hasMatches}
        aria-controls={hasMatches ? `${id}-list` : undefined}
        aria-activedescendant={hasMatches ? `${id}-${highlighted}` : undefined}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-message`}
        onInput={({ currentTarget }) => handleInput(currentTarget.value)}
        onKeyDown={handleKey}
        onClick={onOpen}
        onBlur={onBlur}
      />
      {hasMatches && (
        // Pressing the mouse on the list must not take the focus from the field, which could close the list.
        <ul
          ref={list}
          id={`${id}-list`}
          role="listbox"
          aria-label="Matches"
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {matches.map(({ value, title, details }, index) => (
            <li
              key={value}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === highlighted}
              onClick={() => pick(value)}
            >
              {title}
              {details.map((detail) => (
                <small key={detail}> {detail}</small>
              ))}
            </li>
          ))}
        </ul>
      )}
      <FieldMessage id={`${id}-message`} hint={hint} error={error} />
    </div>
  );
}
