// The link "Choose a format…", which opens the searchable list of all formats.
// A format's word is its name in a formula, such as `MJD` or `YYDDD`.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { findPickedCalendar, searchFormats, type FormatList } from '../model/search-lists';
import { SearchField } from '../parts/search-field';

interface Props {
  readonly list: FormatList;
  /** Tells screen readers what the format is for, because a page can have two of these links. */
  readonly purpose: string;
  onPick(formatWord: string): void;
  /** Called with a calendar option, such as `british`, if the user picks the old dates of a country. */
  onPickCalendar?(calendar: string): void;
}

export function FormatPicker({ list, purpose, onPick, onPickCalendar }: Props): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const [query, setQuery] = useState('');
  const container = useRef<HTMLDivElement>(null);
  const link = useRef<HTMLButtonElement>(null);
  const matches = isOpen ? searchFormats(query, list) : [];

  useLayoutEffect(() => {
    if (isOpen) container.current?.querySelector('input')?.focus();
  }, [isOpen]);

  function close(): void {
    setIsOpen(false);
    setQuery('');
    link.current?.focus();
  }

  function pick(value: string): void {
    close();
    const calendar = findPickedCalendar(value);
    if (calendar) onPickCalendar?.(calendar);
    else onPick(value);
  }

  return (
    <div ref={container} class="format-picker">
      <button
        ref={link}
        class="link"
        title={purpose}
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setIsOpen(true)}
      >
        Choose a format…
      </button>
      {isOpen && (
        <SearchField
          label="Search formats"
          text={query}
          placeholder="A name, or a pattern such as YY-DDD"
          matches={matches}
          hint={
            matches.length === 0
              ? 'No format matches. Try a pattern such as YY-DDD, or "days since 1850-01-01".'
              : undefined
          }
          onType={setQuery}
          onPick={pick}
          onEscape={close}
        />
      )}
    </div>
  );
}
