// Chooses the rows of a column's preview. Besides the usual few, it shows those on which a choice of the user matters.
// A draft is the format, the options and the columns that the user is choosing for one date column. A conversion holds
// the usual rows in `preview`, and the results of all sampled rows in `trial`.
import { buildPreview, chooseAppearance, type PreviewRow } from '../../table';
import { findDecidingRow } from './alike-answers';
import { offersLadyDay } from './calendar-question';
import type { ColumnContext } from './column-context';
import type { Conversion } from './conversion';
import { findDoubtfulRow } from './date-question';
import { withOptions, type Draft } from './draft';
import { LADY_DAY } from './draft-options';

/** Returns a row whose date depends on "Years start on 25 March" (Lady Day), if that choice is offered. */
function findRowBeforeLadyDay(context: ColumnContext, draft: Draft): number | undefined {
  if (!offersLadyDay(context, draft)) return undefined;
  const bothWays = [withOptions(draft, { ladyDay: undefined }), withOptions(draft, { ladyDay: LADY_DAY })];
  return findDecidingRow(context, bothWays);
}

/** Returns the usual rows and up to two more, in the order of the sheet. */
export function listPreviewRows(context: ColumnContext, draft: Draft, { trial, preview }: Conversion): PreviewRow[] {
  const wantedRows = [findDoubtfulRow(context, draft), findRowBeforeLadyDay(context, draft)];
  const missingRows = wantedRows.filter(
    (wanted) => wanted !== undefined && !preview.rows.some(({ row }) => row === wanted),
  );
  if (missingRows.length === 0) return [...preview.rows];
  const convertedRows = trial.convertedRows.filter(({ row }) => missingRows.includes(row));
  const extra = buildPreview({ ...trial, convertedRows }, chooseAppearance(trial, context.dateStyle));
  return [...preview.rows, ...extra.rows].sort((first, second) => first.row - second.row);
}
