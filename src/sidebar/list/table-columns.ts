// Gathers what the list needs to know about each column of a table, whether or not the column will be listed.
// A "finding" is what was detected about one column, or about a few columns that together hold one date.
// A "draft" is the format and the options for one column while the user works on them.
import type { DateStyle, FinishedConversion } from '../../addon/protocol';
import type { Host } from '../../core';
import type { Area, Finding, Table } from '../../table';
import { createInitialDraft, prepareConversion, type ColumnContext } from '../model/column';
import { hasFormat, type Draft } from '../model/draft';
import { toStableJson } from '../model/stable-json';
import { readDraft, type ChoiceTarget, type Choices, type SavedDraft } from './choices';
import type { ColumnKeys } from './column-keys';
import { coversRows, findColumnHistory, keepConversionsInTable, type ColumnHistory } from './earlier-conversions';
import { findRowsToConvert, type TableSelection } from './selection';

export interface ListInput {
  readonly table: Table;
  readonly keys: ColumnKeys;
  readonly selection: readonly Area[];
  /** The earlier conversions in the table's sheet. */
  readonly conversions: readonly FinishedConversion[];
  readonly choices: Choices;
  readonly host: Host;
  readonly dateStyle: DateStyle;
}

export interface TableColumn extends ChoiceTarget {
  readonly finding: Finding;
  /** What the column's editor and its preview work on: the table, the rows to convert and the style of dates. */
  readonly context: ColumnContext;
  /** The user's draft, or else the detected one. A column has none until its format is known. */
  readonly draft?: Draft;
  /** The user's draft, if the user has set up this column. */
  readonly savedDraft?: SavedDraft;
  readonly history: ColumnHistory;
  readonly isSelected: boolean;
  /** Whether the rows to convert have been converted before, or are themselves results. */
  readonly isDone: boolean;
}

/** Whether something other than the size of its numbers suggests that a column holds dates. */
export function hasDateEvidence({ state, isGuess }: Finding): boolean {
  return state !== 'none' && !isGuess;
}

/** Whether the draft says how the column is written, and the user has not typed an answer that no format fits. */
export function isAnswered(draft: Draft | undefined): boolean {
  return draft !== undefined && hasFormat(draft) && draft.typed?.error === undefined;
}

/** Whether the column could be converted without any further answer from the user. */
export function isReady({ context, draft }: TableColumn): boolean {
  return draft !== undefined && typeof prepareConversion(context, draft) !== 'string';
}

/** Returns one entry for each of the table's findings, from left to right. */
export function describeTableColumns(input: ListInput, selected: TableSelection): TableColumn[] {
  const { table, keys, selection, choices, host, dateStyle } = input;
  const conversions = keepConversionsInTable(input.conversions, table);
  const selectedSpans = selected.isUntouched ? [] : selection.map(({ columns }) => columns);
  // Some choices hold only while this stays the same: the table, its selected columns and its number of conversions.
  const viewId = toStableJson([table.window.sheetId, table.data.first, selectedSpans, conversions.length]);

  function describeColumn(finding: Finding): TableColumn {
    const key = keys.getKey(finding.columns[0]);
    const rows = findRowsToConvert(finding, table, selection);
    // Of a year, a month and a day column, the question is about the selected one, or else the rightmost.
    const column = finding.columns.find((number) => number === selected.onlyColumn) ?? Math.max(...finding.columns);
    const context = { finding, column, scope: { table, host, rows }, dateStyle };
    const savedDraft = readDraft(choices, key, keys);
    const history = findColumnHistory(finding, conversions);
    const isConverted = history.conversions.some((conversion) => coversRows(conversion, rows));
    return {
      key,
      viewId,
      conversionCount: history.conversions.length,
      finding,
      context,
      draft: savedDraft?.draft ?? createInitialDraft(context),
      savedDraft,
      history,
      isSelected: selected.findings.includes(finding),
      isDone: isConverted || history.createdBy !== undefined,
    };
  }

  const leftEdge = ({ columns }: Finding): number => Math.min(...columns);
  return [...table.findings].sort((first, second) => leftEdge(first) - leftEdge(second)).map(describeColumn);
}
