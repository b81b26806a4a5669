// Tells apart answers that show the same date. Two formats can agree on the row that a question asks about, and still
// disagree on other rows. Each answer has a draft: the format and the options that the column gets if it is chosen.
// A column's context holds its finding (what the detection found in it) and its scope (the table and the rows to
// convert).
import type { RowDate } from '../../table';
import { showRowCells, type Answer } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { isInParts, type Draft } from './draft';
import { findDraftDate, readDatesByRow, toUsableReading } from './row-dates';
import { showDate } from './show-dates';

function countDifferentDays(dates: readonly (RowDate | undefined)[]): number {
  return new Set(dates.flatMap((date) => date?.day ?? [])).size;
}

/** Returns the first row on which the drafts give the most different days, or undefined if they agree on every row. */
export function findDecidingRow(context: ColumnContext, drafts: readonly Draft[]): number | undefined {
  if (drafts.length < 2) return undefined;
  const { finding, scope } = context;
  const readings = drafts.map((draft) => toUsableReading(context, draft));
  return cached(finding, ['deciding row', readings, scope.rows], () => {
    const datesByDraft = readings.map((reading) => readDatesByRow(reading, scope));
    const rows = scope.table.sampledRows;
    const dayCounts = rows.map((row) => countDifferentDays(datesByDraft.map((dates) => dates.get(row))));
    const mostDays = Math.max(...dayCounts);
    return mostDays > 1 ? rows[dayCounts.indexOf(mostDays)] : undefined;
  });
}

/** Lists as many rows as are needed to tell a draft from the others in a group, which includes the draft itself. */
function listDecidingRows(context: ColumnContext, draft: Draft, group: readonly Draft[]): number[] {
  const row = findDecidingRow(context, group);
  if (row === undefined) return [];
  const day = findDraftDate(context, draft, row)?.day;
  // This group is smaller, because the drafts differ on that row.
  const stillAlike = group.filter((other) => findDraftDate(context, other, row)?.day === day);
  return [row, ...listDecidingRows(context, draft, stillAlike)];
}

/** Lists the rows that tell an answer from the others with its headline. There are none if it looks like no other. */
export function listRowsThatTellApart(context: ColumnContext, answer: Answer, allAnswers: readonly Answer[]): number[] {
  const alikeDrafts = allAnswers.filter(({ headline }) => headline === answer.headline).map(({ draft }) => draft);
  return listDecidingRows(context, answer.draft, alikeDrafts);
}

/** For example "Row 5: 192 is 11 Jul 2027". A date in parts is shown with its year, its month and its day. */
function describeRow(context: ColumnContext, draft: Draft, row: number): string {
  const columns = isInParts(draft) ? draft.inputs.map(({ column }) => column) : context.finding.columns;
  const date = findDraftDate(context, draft, row);
  return `Row ${row}: ${showRowCells(context.scope.table, columns, row)} is ${date ? showDate(date) : 'no date'}`;
}

/** Gives each answer a line for each row that tells it from answers that look the same. */
export function addDifferences(context: ColumnContext, answers: readonly Answer[]): Answer[] {
  return answers.map((answer) => {
    const rows = listRowsThatTellApart(context, answer, answers);
    return { ...answer, differences: rows.map((row) => describeRow(context, answer.draft, row)) };
  });
}
