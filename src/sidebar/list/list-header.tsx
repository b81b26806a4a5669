// The top of the list of columns: the sheet and the rows that it is about, "Select all" and "Select none", and remarks.
// A finding is what the detection found in one column, or in a few columns that together hold one date. It is a guess
// if only the size of the numbers fits some format. A draft is a column's format and options. A column is done if it
// has been converted, or holds results. The table's `window` is the cells that were read from the sheet.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_COLUMNS } from '../../addon/protocol';
import { columnLetter, isWithin, type Table } from '../../table';
import { useInitialFocus } from '../hooks/use-initial-focus';
import type { ChangeChoices } from './choices';
import { tickAll, untickAll, type ColumnList } from './column-list';
import { describeTablePosition, nameColumns } from './column-names';
import { hasDateEvidence, isReady } from './table-columns';

interface Props {
  readonly table: Table;
  readonly list: ColumnList;
  readonly onChoices: ChangeChoices;
  onRefresh(): void;
}

function writeHeading({ listed }: ColumnList, sheetName: string): string {
  const hasDates = listed.some(({ finding, draft, isDone }) => hasDateEvidence(finding) || draft || isDone);
  if (hasDates) return `Dates in ${sheetName}`;
  return listed.some(({ finding }) => finding.isGuess) ? 'These may be dates' : 'No dates found';
}

/**
 * Explains why a selected column is not in the list: it has no dates, or it is empty. It is undefined if every selected
 * column is there, or if the missing one was not read.
 */
function explainMissingColumns({ selection, omittedCount }: ColumnList, { window }: Table): string | undefined {
  if (omittedCount > 0) {
    return `No dates were found in ${omittedCount} of the selected columns. To convert one of them, select it alone.`;
  }
  const column = selection.onlyColumn;
  if (column === undefined || selection.findings.length > 0) return undefined;
  const isKnownToBeEmpty = isWithin(window.columns, column) || column > window.lastColumn;
  return isKnownToBeEmpty ? `Column ${columnLetter(column)} is empty.` : undefined;
}

/** Explains why the remaining columns cannot be ticked. It is undefined unless the limit is what prevents it. */
function explainLimit({ listed }: ColumnList): string | undefined {
  const isFull = listed.filter(({ isTicked }) => isTicked).length >= MAX_COLUMNS;
  const hasMore = listed.some(({ isTicked, isDone }) => !isTicked && !isDone);
  return isFull && hasMore
    ? `You can convert ${MAX_COLUMNS} columns at a time. Convert the rest afterwards.`
    : undefined;
}

/** Names the columns that "Select all" leaves unticked because they still need an answer, if there are any. */
function explainSkippedColumns({ listed }: ColumnList): string | undefined {
  const skipped = listed.filter((column) => !column.isTicked && !column.isDone && !isReady(column));
  if (skipped.length === 0) return undefined;
  const names = nameColumns(skipped.flatMap(({ finding }) => finding.columns));
  return `Open ${names} and answer the question to convert ${skipped.length === 1 ? 'it' : 'them'} too.`;
}

export function ListHeader({ table, list, onChoices, onRefresh }: Props): JSX.Element {
  const heading = useInitialFocus<HTMLHeadingElement>();
  /** The table on which "Select all" was the last of the two links to be clicked. */
  const [tableOfSelectAll, setTableOfSelectAll] = useState<Table>();

  function selectAll(): void {
    setTableOfSelectAll(table);
    onChoices((choices) => tickAll(choices, list));
  }

  function selectNone(): void {
    setTableOfSelectAll(undefined);
    onChoices((choices) => untickAll(choices, list));
  }

  const skippedColumns = tableOfSelectAll === table ? explainSkippedColumns(list) : undefined;
  const remarks = [explainMissingColumns(list, table), explainLimit(list), skippedColumns].filter(Boolean);
  return (
    <header>
      <div class="row-spread">
        <h2 class="truncated" tabIndex={-1} ref={heading}>
          {writeHeading(list, table.window.sheetName)}
        </h2>
        <button class="link" onClick={onRefresh}>
          Refresh
        </button>
      </div>
      <div class="list-tools">
        <small>{describeTablePosition(table)}</small>
        {list.listed.length > 1 && (
          <>
            <button class="link" onClick={selectAll}>
              Select all
            </button>
            <button class="link" onClick={selectNone}>
              Select none
            </button>
          </>
        )}
      </div>
      <small aria-live="polite">{remarks.join(' ')}</small>
    </header>
  );
}
