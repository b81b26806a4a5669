// Builds the list that the sidebar shows for a table: which columns are in it, which are ticked, and which one is open.
// It follows from the table, the selection in the sheet, the earlier conversions and the user's choices.
// A finding is what the detection found in one column, or in a few columns that together hold one date. It is evidence
// of dates unless it is only a guess from the size of the numbers. A draft is a column's format and options. A column
// is done if it has been converted, or holds results.
import { MAX_COLUMNS } from '../../addon/protocol';
import { readTick, saveTicks, type Choices } from './choices';
import { chooseDefaults } from './defaults';
import { interpretSelection, type TableSelection } from './selection';
import { describeTableColumns, hasDateEvidence, isReady, type ListInput, type TableColumn } from './table-columns';

export interface ListedColumn extends TableColumn {
  readonly isTicked: boolean;
  readonly isOpen: boolean;
}

export interface ColumnList {
  readonly listed: readonly ListedColumn[];
  /** Every column of the table, including those that are not listed. */
  readonly allColumns: readonly TableColumn[];
  readonly selection: TableSelection;
  /** How many selected columns are left out, because they show no sign of dates and are too many to list. */
  readonly omittedCount: number;
  /** Whether to scroll to the open row. A row that opened by default must not push the ticked rows out of view. */
  readonly scrollsToOpenRow: boolean;
}

const MAX_LISTED_WITHOUT_EVIDENCE = 4;

/**
 * Whether the column is listed even if it is not selected: the user has set it up or converted it, or it seems to hold
 * dates and was not created by a conversion.
 */
function isAlwaysListed({ finding, savedDraft, history }: TableColumn): boolean {
  if (savedDraft || history.conversions.length > 0) return true;
  return hasDateEvidence(finding) && !history.createdBy;
}

/**
 * Returns the columns to list, in their order: those with dates, and those that the user has selected. If many selected
 * columns show no sign of dates, all of those are omitted. `isUntouched` means that only A1 is selected.
 */
function chooseListedColumns(
  columns: readonly TableColumn[],
  { isUntouched }: TableSelection,
): { columns: TableColumn[]; omittedCount: number } {
  if (isUntouched) {
    const withDates = columns.filter(isAlwaysListed);
    // If the table has no dates, column A is worth showing when at least the size of its numbers fits some format.
    const guesses = columns.filter(({ isSelected, finding }) => isSelected && finding.isGuess);
    return { columns: withDates.length > 0 ? withDates : guesses, omittedCount: 0 };
  }
  // Selected result columns are always shown, and do not count towards the limit.
  const withoutEvidence = columns.filter(
    (column) => column.isSelected && !isAlwaysListed(column) && !column.history.createdBy,
  );
  const omitted = new Set(withoutEvidence.length > MAX_LISTED_WITHOUT_EVIDENCE ? withoutEvidence : []);
  return {
    columns: columns.filter((column) => isAlwaysListed(column) || (column.isSelected && !omitted.has(column))),
    omittedCount: omitted.size,
  };
}

/** Returns the columns that the user ticked, and as many of the default ones as one conversion has room for. */
function chooseTickedColumns(
  columns: readonly TableColumn[],
  tickedByDefault: readonly TableColumn[],
  readUserTick: (column: TableColumn) => boolean | undefined,
): Set<TableColumn> {
  const tickedByUser = columns.filter((column) => readUserTick(column) === true);
  const room = Math.max(0, MAX_COLUMNS - tickedByUser.length);
  const leftAtDefault = tickedByDefault.filter((column) => readUserTick(column) === undefined);
  return new Set([...tickedByUser, ...leftAtDefault.slice(0, room)]);
}

export function buildColumnList(input: ListInput): ColumnList {
  const { choices } = input;
  const selection = interpretSelection(input.table, input.selection);
  const allColumns = describeTableColumns(input, selection);
  const { columns, omittedCount } = chooseListedColumns(allColumns, selection);
  const defaults = chooseDefaults(columns, selection);

  const isOnlySelected = (column: TableColumn): boolean => column.isSelected && selection.onlyColumn !== undefined;
  const ticked = chooseTickedColumns(columns, defaults.ticked, (column) =>
    readTick(choices, column, isOnlySelected(column)),
  );

  // All columns have the same `viewId`, which changes with the selection. A row stays open only until then.
  const savedOpenRow = choices.openRow?.viewId === allColumns[0]?.viewId ? choices.openRow : undefined;
  const openKey = savedOpenRow ? savedOpenRow.key : defaults.open?.key;
  const isOpenedBySelection = defaults.open !== undefined && isOnlySelected(defaults.open);
  const isOpenedByUser = savedOpenRow !== undefined || isOpenedBySelection;
  return {
    listed: columns.map((column) => ({ ...column, isTicked: ticked.has(column), isOpen: column.key === openKey })),
    allColumns,
    selection,
    omittedCount,
    scrollsToOpenRow: isOpenedByUser || ticked.size === 0,
  };
}

/** "Select all" ticks the columns that are ready and not converted yet, as far as one conversion has room for them. */
export function tickAll(choices: Choices, { listed }: ColumnList): Choices {
  const alreadyTicked = listed.filter(({ isTicked }) => isTicked);
  const tickable = listed.filter((column) => !column.isTicked && !column.isDone && isReady(column));
  return saveTicks(choices, [...alreadyTicked, ...tickable].slice(0, MAX_COLUMNS), true);
}

export function untickAll(choices: Choices, { listed }: ColumnList): Choices {
  return saveTicks(choices, listed, false);
}
