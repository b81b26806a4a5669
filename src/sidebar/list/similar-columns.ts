// Finds the columns that ask the same question as one that the user has answered, so that one click answers them all.
// A draft is a column's format and options, and a finding is what the detection found in it. A column is done if it has
// been converted, or holds results.
import { MAX_COLUMNS } from '../../addon/protocol';
import type { Draft } from '../model/draft';
import { adaptAnswerToColumn } from '../model/like-columns';
import { toStableJson } from '../model/stable-json';
import type { ColumnList } from './column-list';
import { isReady, type TableColumn } from './table-columns';

export interface SimilarColumn {
  readonly column: TableColumn;
  /** The user's answer, adapted to this column. */
  readonly draft: Draft;
}

/** A copied answer may replace an older copy, but never what the user chose for that very column. */
function acceptsCopy({ savedDraft }: TableColumn, copy: Draft): boolean {
  if (!savedDraft) return true;
  return savedDraft.isCopied && toStableJson(savedDraft.draft) !== toStableJson(copy);
}

/**
 * Returns the columns that can take the user's answer, each with its own copy of it.
 * The result is empty while the answer is incomplete, and for an answer that is itself a copy.
 */
export function findSimilarColumns(answered: TableColumn, { allColumns, listed }: ColumnList): SimilarColumn[] {
  if (!answered.draft || answered.savedDraft?.isCopied || !isReady(answered)) return [];
  const answer = { table: answered.context.scope.table, finding: answered.finding, draft: answered.draft };
  const similar = allColumns.flatMap((column) => {
    const draft = column.isDone ? undefined : adaptAnswerToColumn(column.finding, answer);
    return draft && acceptsCopy(column, draft) ? [{ column, draft }] : [];
  });
  // A copy ticks its column, and one conversion has room for only so many.
  const tickedCount = listed.filter(({ isTicked, key }) => isTicked || key === answered.key).length;
  return similar.slice(0, Math.max(0, MAX_COLUMNS - tickedCount));
}
