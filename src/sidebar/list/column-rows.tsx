// The rows of the list of columns. This file turns the user's clicks and answers in those rows into saved choices.
// A "draft" is the format and the options for one column while the user works on them.
import type { JSX } from 'preact';
import { MAX_COLUMNS, type Preferences } from '../../addon/protocol';
import { ColumnEditor } from '../columns/column-editor';
import type { Draft } from '../model/draft';
import { saveDraft, saveOpenRow, saveTicks, type ChangeChoices } from './choices';
import type { ColumnKeys } from './column-keys';
import type { ColumnList, ListedColumn } from './column-list';
import { ColumnRow } from './column-row';
import { findSimilarColumns, type SimilarColumn } from './similar-columns';
import { SimilarColumnsOffer } from './similar-columns-offer';
import { isReady } from './table-columns';

interface Props {
  readonly list: ColumnList;
  readonly keys: ColumnKeys;
  readonly preferences: Preferences;
  readonly onChoices: ChangeChoices;
}

export function ColumnRows({ list, keys, preferences, onChoices }: Props): JSX.Element {
  const hasRoom = list.listed.filter(({ isTicked }) => isTicked).length < MAX_COLUMNS;

  function setOpen(column: ListedColumn, isOpen: boolean): void {
    onChoices((choices) => saveOpenRow(choices, column, isOpen));
  }

  function setTicked(column: ListedColumn, isTicked: boolean): void {
    onChoices((choices) => saveTicks(choices, [column], isTicked));
    // A ticked column that still needs an answer blocks Convert, so its question is shown at once.
    if (isTicked && !isReady(column)) setOpen(column, true);
  }

  function changeDraft(column: ListedColumn, draft: Draft): void {
    onChoices((choices) => saveDraft(choices, column, { draft, isCopied: false }, keys));
    // An answer can change which row is open by default, and the row must not close while the user works in it.
    setOpen(column, true);
  }

  /** Copies an answer to the similar columns, and ticks them together with the column that was answered. */
  function copyAnswer(answered: ListedColumn, similar: readonly SimilarColumn[]): void {
    onChoices((choices) => saveTicks(choices, [answered], true));
    for (const { column, draft } of similar) {
      onChoices((choices) => saveDraft(choices, column, { draft, isCopied: true }, keys));
    }
  }

  function renderControls(column: ListedColumn): JSX.Element {
    return (
      <ColumnEditor
        context={column.context}
        draft={column.draft}
        preferences={preferences}
        onChange={(draft) => changeDraft(column, draft)}
      >
        <SimilarColumnsOffer
          table={column.context.scope.table}
          similar={findSimilarColumns(column, list)}
          onAccept={(similar) => copyAnswer(column, similar)}
        />
      </ColumnEditor>
    );
  }

  return (
    <div class="column-rows">
      {list.listed.map((column) => (
        <ColumnRow
          key={column.key}
          column={column}
          canTick={column.isTicked || hasRoom}
          scrollsIntoView={list.scrollsToOpenRow}
          onTick={(isTicked) => setTicked(column, isTicked)}
          onToggle={() => setOpen(column, !column.isOpen)}
        >
          {column.isOpen && renderControls(column)}
        </ColumnRow>
      ))}
    </div>
  );
}
