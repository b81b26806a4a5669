// Says that the start of a count was only worked out from the user's date. Any number fits a count from some start, so
// a typing mistake in that date would move every date of the column.
// A draft is the format, the options and the columns that the user is choosing for one date column.
import type { JSX } from 'preact';
import { describeWorkedOutStart } from '../model/describe-reading';
import { listConfirmedDates } from '../model/known-dates';
import { Note } from '../parts/note';
import type { DraftProps } from './props';

/** Warns while the start rests on one date, and reassures once it fits two. It shows nothing for any other format. */
export function WorkedOutStart({ context, draft }: Omit<DraftProps, 'onChange'>): JSX.Element | null {
  const isBeingTyped = draft.typed?.isApplied === false;
  if (!draft.workedOutStart || isBeingTyped) return null;
  const start = <b>{describeWorkedOutStart(draft.workedOutStart)}.</b>;
  const confirmedCount = listConfirmedDates(context, draft).length;
  if (confirmedCount > 1) {
    return (
      <Note tone="plain">
        {start} This start fits the {confirmedCount} dates that you gave.
      </Note>
    );
  }
  const hasOtherRows = context.scope.table.sampledRows.length > 1;
  return (
    <Note tone="warning">
      {start} This start was worked out from one date, so a typing mistake would move every date.
      {hasOtherRows && ' Check a second row below. If its date is wrong, click it.'}
    </Note>
  );
}
