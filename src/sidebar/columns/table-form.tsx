// The dates of one table, what to write for them, and Convert.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Preferences } from '../../addon/protocol';
import { columnLetter, isWithin, type Area, type ColumnPlan, type Table } from '../../table';
import { useFocus } from '../hooks/use-focus';
import { createPageHost } from '../model/host';
import { placeName } from '../model/labels';
import { preferencesAfter } from '../model/last-settings';
import { hasEvidence, type Listing } from '../model/listing';
import { Note } from '../parts/note';
import { ConvertBar } from './convert-bar';
import { FindingRow } from './finding-row';
import { Output, canHide } from './output';
import type { Choices } from './use-choices';

interface Props {
  readonly table: Table;
  readonly selection: readonly Area[];
  readonly choices: Choices;
  readonly preferences: Preferences;
  /** The way back to the last job. */
  readonly lastJob: ComponentChildren;
  /** What came of the last thing that was pressed. */
  readonly notes: JSX.Element;
  readonly isReading: boolean;
  onPreferences(preferences: Preferences): void;
  onRefresh(): void;
  onConvert(plans: ColumnPlan[], preferences: Preferences): void;
}

function headingOf({ listed }: Listing): string {
  if (listed.some(hasEvidence)) return 'Dates in this table';
  return listed.some(({ isGuess }) => isGuess) ? 'These may be dates' : 'No dates found';
}

function remarkOn({ column, selected, unlisted, isUntouched }: Listing, { window }: Table): string | undefined {
  if (unlisted > 0) return `${unlisted} selected columns show no sign of dates. Select one alone to convert it.`;
  const wasRead = column !== undefined && (isWithin(window.columns, column) || column > window.lastColumn);
  return wasRead && !isUntouched && selected.length === 0 ? `Column ${columnLetter(column)} is empty.` : undefined;
}

export function TableForm(props: Props): JSX.Element {
  const { table, selection, choices, preferences, lastJob, notes, isReading } = props;
  const { onPreferences, onRefresh, onConvert } = props;
  const { window } = table;
  const host = useMemo(() => createPageHost(window.zoneName), [window.zoneName]);
  const heading = useFocus<HTMLHeadingElement>();
  const { listing, entries } = choices({ table, selection, host, dateStyle: preferences.dateStyle });
  const remark = remarkOn(listing, table);

  const ticked = entries.filter(({ isTicked }) => isTicked);
  const ready = ticked.flatMap((entry) => {
    const conversion = entry.conversion();
    return typeof conversion === 'string'
      ? []
      : [{ ...conversion, finding: entry.finding, reading: conversion.trial.reading }];
  });
  const hideSource = preferences.hideSource && canHide(ready);

  function convert(): void {
    const used = preferencesAfter(ready, preferences);
    onPreferences(used);
    onConvert(
      ready.map(({ plan }) => plan),
      { ...used, hideSource },
    );
  }

  return (
    <>
      <div class="body">
        {lastJob}
        <header>
          <div class="spread">
            <h2 tabIndex={-1} ref={heading}>
              {headingOf(listing)}
            </h2>
            <button class="link" onClick={onRefresh}>
              Refresh
            </button>
          </div>
          <small class="clipped">{placeName(table)}</small>
          {remark && <small>{remark}</small>}
        </header>
        {table.unseen && <Note tone="plain">{table.unseen}</Note>}
        {entries.length === 0 && <p>To choose a format by hand, select a column by its letter.</p>}
        {entries.length > 0 && (
          <div class="findings">
            {entries.map((entry) => (
              <FindingRow key={entry.key} entry={entry} preferences={preferences} />
            ))}
          </div>
        )}
        {ready.length > 0 && <Output ready={ready} preferences={preferences} onChange={onPreferences} />}
      </div>
      <ConvertBar
        {...{ entries, ready, notes, isReading }}
        preferences={{ ...preferences, hideSource }}
        onOutput={(output) => onPreferences({ ...preferences, output })}
        onConvert={convert}
      />
    </>
  );
}
