// Says in which time zone the times of day are, and lets the user change it. A wrong zone moves every result by hours,
// so this is in sight whenever a column has times.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its direction is
// `toJulian` if ordinary dates become counts or codes. Without the option `words.zone`, its times are in UTC.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { UTC, fixedZone } from '../../core';
import { withOptions, type Draft } from '../model/draft';
import { listApplicableOptionKinds } from '../model/draft-options';
import { findZone } from '../model/host';
import { hasTimesOfDay } from '../model/row-dates';
import { Note } from '../parts/note';
import { useRevealed } from '../parts/use-revealed';
import type { DraftProps } from '../reading/props';
import { ZoneField } from '../reading/zone-field';

/**
 * Whether a typed time has led to an offset such as -07:00, which is right for only half of the year in many places.
 */
function hasWorkedOutOffset({ hasTypedDate, words: { zone } }: Draft): boolean {
  const offsetZone = hasTypedDate && zone ? fixedZone(zone) : undefined;
  return offsetZone !== undefined && offsetZone !== UTC;
}

/**
 * Shows one line with the zone and links. It shows the field for the zone if the user asks, or should choose a city.
 */
export function ZoneLine({ context, draft, onChange }: DraftProps): JSX.Element | null {
  const { isRevealed, container, reveal } = useRevealed();
  // The field stays once it is used, even when its text is no longer an offset.
  const [wasEdited, setWasEdited] = useState(false);
  const { table } = context.scope;
  const acceptsZone = listApplicableOptionKinds(draft, table).includes('zone');
  if (!acceptsZone || !hasTimesOfDay(context, draft)) return null;

  const label = draft.direction === 'toJulian' ? 'These times are in' : 'Show the times in';
  const needsCity = hasWorkedOutOffset(draft);
  const showsZoneField = isRevealed || wasEdited || needsCity;
  if (showsZoneField) {
    const edit = (changed: Draft): void => {
      setWasEdited(true);
      onChange(changed);
    };
    return (
      <div ref={container} class="question">
        <ZoneField context={context} draft={draft} label={label} onChange={edit} />
        {needsCity && (
          <Note tone="warning">
            This offset ignores summer time. If the clocks change there, type the city, or some rows will be an hour
            off.
          </Note>
        )}
      </div>
    );
  }

  const zone = draft.words.zone?.trim() || 'UTC';
  const spreadsheetZone = table.window.zoneName;
  // A spreadsheet zone that is not known counts as UTC, so it is not offered.
  const isSpreadsheetInUtc = (findZone(spreadsheetZone) ?? UTC) === UTC;
  // One click switches between the spreadsheet's zone and UTC. The link keeps the focus, because it stays in the page.
  const offersSpreadsheetZone = zone !== spreadsheetZone && !isSpreadsheetInUtc;
  const offersUtc = !offersSpreadsheetZone && zone !== 'UTC';
  const offeredZone = offersSpreadsheetZone ? spreadsheetZone : undefined;
  return (
    <div class="zone-line">
      <p>
        {label}: <b>{zone}</b>
      </p>
      {(offersSpreadsheetZone || offersUtc) && (
        <button class="link" onClick={() => onChange(withOptions(draft, { zone: offeredZone }))}>
          Use {offeredZone ?? 'UTC'}
        </button>
      )}
      <button class="link" onClick={reveal}>
        Another zone…
      </button>
    </div>
  );
}
