// The time zone of the dates, with a list of zones that narrows as the user types.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `words` are its
// options, and `words.zone` holds whatever is typed here.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withOptions } from '../model/draft';
import { findOptionError } from '../model/field-errors';
import { CONTROL_LABELS } from '../model/option-choices';
import { searchZones } from '../model/search-lists';
import { SearchField } from '../parts/search-field';
import type { DraftProps } from './props';

export function ZoneField({
  context,
  draft,
  label = CONTROL_LABELS.zone,
  onChange,
}: DraftProps & { readonly label?: string }): JSX.Element {
  const { host, table } = context.scope;
  const zone = draft.words.zone ?? '';
  // The list is closed while there is no query. It opens with an empty query, so that it shows every zone.
  const [query, setQuery] = useState<string>();
  const matches = query === undefined ? [] : searchZones(query, table.window.zoneName, host);
  const close = (): void => setQuery(undefined);

  function type(text: string): void {
    setQuery(text);
    onChange(withOptions(draft, { zone: text }));
  }

  function pick(name: string): void {
    close();
    onChange(withOptions(draft, { zone: name }));
  }

  return (
    <div class="zone-field">
      <SearchField
        label={label}
        text={zone}
        placeholder="UTC. Type a city to change it"
        matches={matches}
        error={matches.length === 0 ? findOptionError(zone, 'zone', host) : undefined}
        onType={type}
        onPick={pick}
        onOpen={() => setQuery(query ?? '')}
        onEscape={close}
        onBlur={close}
      />
    </div>
  );
}
