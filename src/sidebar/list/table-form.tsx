// The main view of the Columns tab: the list of one table's date columns, the options for the results, and Convert.
// A ready column is ticked and needs no further answer. A reading is its format with its options, and a finding is what
// the detection found in it. A plan is all that the script needs to write one result column.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { FinishedConversion, Preferences } from '../../addon/protocol';
import type { Area, ColumnPlan, Table } from '../../table';
import { createPageHost } from '../model/host';
import { getPreferencesToSave } from '../model/last-settings';
import { Note } from '../parts/note';
import { ScrollingBody } from '../parts/scrolling-body';
import type { ChangeChoices, Choices } from './choices';
import { createColumnKeys } from './column-keys';
import { buildColumnList } from './column-list';
import { ColumnRows } from './column-rows';
import { ConvertBar } from './convert-bar';
import { warnOfFarDatesAfter } from './far-dates';
import { ListHeader } from './list-header';
import './list.css';
import { findReadyColumns } from './pending-work';
import { ResultOptions, canHideOriginals } from './result-options';

interface Props {
  readonly table: Table;
  readonly selection: readonly Area[];
  /** The earlier conversions in the table's sheet. */
  readonly conversions: readonly FinishedConversion[];
  readonly choices: Choices;
  readonly preferences: Preferences;
  /** The note that leads back to the last conversion, if there was one. */
  readonly lastJobNote: ComponentChildren;
  /** Messages about the user's last action. They are shown beside Convert. */
  readonly messages: ComponentChildren;
  /** Whether the sheet is being read, so that the table may be out of date. */
  readonly isReading: boolean;
  readonly onChoices: ChangeChoices;
  onPreferences(preferences: Preferences): void;
  onRefresh(): void;
  /** `closingNote` is a warning to show when the conversion has finished. */
  onConvert(plans: readonly ColumnPlan[], preferences: Preferences, closingNote: string | undefined): void;
}

export function TableForm(props: Props): JSX.Element {
  const { table, selection, conversions, choices, preferences, onChoices, onPreferences } = props;
  const convertButton = useRef<HTMLButtonElement>(null);
  const host = useMemo(() => createPageHost(table.window.zoneName), [table.window.zoneName]);
  const keys = useMemo(() => createColumnKeys(table), [table]);
  const list = buildColumnList({
    table,
    keys,
    selection,
    conversions,
    choices,
    host,
    dateStyle: preferences.dateStyle,
  });
  const ready = findReadyColumns(list.listed);
  const hasUnlistedColumns = list.listed.length < list.allColumns.length;
  const hidesOriginals = preferences.hideSource && canHideOriginals(ready);

  /** Starts the conversion, and remembers its options for "Use last settings". */
  function convert(): void {
    const readings = ready.map(({ finding, conversion }) => ({ finding, reading: conversion.trial.reading }));
    const newPreferences = getPreferencesToSave(readings, preferences);
    onPreferences(newPreferences);
    const plans = ready.map(({ conversion }) => conversion.plan);
    props.onConvert(plans, { ...newPreferences, hideSource: hidesOriginals }, warnOfFarDatesAfter(ready));
  }

  /**
   * Enter in a field moves to Convert, unless the field has a use for that key itself. It does not convert at once,
   * so that the user can see the preview of what was typed. A second Enter converts.
   */
  function focusConvertOnEnter(event: KeyboardEvent): void {
    const isInField = event.target instanceof HTMLInputElement;
    // While text is being composed, as in Japanese, Enter confirms the characters.
    const isKeyUsedByField = event.defaultPrevented || event.isComposing;
    if (event.key !== 'Enter' || !isInField || isKeyUsedByField) return;
    // Without this, the same key press would go on to press the button.
    event.preventDefault();
    convertButton.current?.focus();
  }

  return (
    <>
      <ScrollingBody>
        {props.lastJobNote}
        <ListHeader table={table} list={list} onChoices={onChoices} onRefresh={props.onRefresh} />
        {/* `unseen` says what was left out, if the sheet is too large to read whole. */}
        {table.unseen && <Note tone="plain">{table.unseen}</Note>}
        {list.listed.length === 0 ? (
          <p>If a column does hold dates, click one of its cells. You can then say what date that is.</p>
        ) : (
          <div class="stack" onKeyDown={focusConvertOnEnter}>
            <ColumnRows list={list} keys={keys} preferences={preferences} onChoices={onChoices} />
            {hasUnlistedColumns && <small>Is a column missing? Click it in the sheet.</small>}
            {ready.length > 0 && <ResultOptions ready={ready} preferences={preferences} onChange={onPreferences} />}
          </div>
        )}
      </ScrollingBody>
      <ConvertBar
        listed={list.listed}
        ready={ready}
        output={preferences.output}
        hidesOriginals={hidesOriginals}
        messages={props.messages}
        isReading={props.isReading}
        buttonRef={convertButton}
        onOutput={(output) => onPreferences({ ...preferences, output })}
        onConvert={convert}
      />
    </>
  );
}
