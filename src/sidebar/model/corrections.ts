// Applies what the user types to correct a row of the preview. The user may have answered a question about another row
// before, and a format must then fit both rows.
// A draft is the format, the options and the columns that the user is choosing for one date column.
import type { AnswerError } from './answers';
import type { ColumnContext } from './column-context';
import type { Draft } from './draft';
import { applyTypedDate, listConfirmedDates } from './known-dates';
import { applyTypedValues, type TypedValue } from './typed-values';
import { buildValueQuestion } from './value-question';

export interface Correction {
  readonly row: number;
  /** The date that the row should give, or the value if dates are converted to a Julian format. */
  readonly text: string;
  /** Whether the user has given up what they said about other rows. */
  readonly replacesEarlierAnswers: boolean;
}

/**
 * Returns the value that the user typed under "What should this date become?", as a list of one. The list is empty if
 * nothing was typed, or if that question is about the corrected row itself.
 */
function listEarlierValues(context: ColumnContext, draft: Draft, correctedRow: number): TypedValue[] {
  const askedRow = buildValueQuestion(context, draft)?.row;
  if (draft.typed?.question !== 'value' || askedRow === undefined || askedRow === correctedRow) return [];
  return [{ row: askedRow, text: draft.typed.text }];
}

/** Returns the draft in a format that gives the corrected result, or the reason why there is none. */
export function applyCorrection(context: ColumnContext, draft: Draft, correction: Correction): Draft | AnswerError {
  const { row, text, replacesEarlierAnswers } = correction;
  const convertsDatesToCodes = draft.direction === 'toJulian';
  if (convertsDatesToCodes) {
    const earlierValues = replacesEarlierAnswers ? [] : listEarlierValues(context, draft, row);
    return applyTypedValues(context, draft, [...earlierValues, { row, text }]);
  }
  const otherDates = replacesEarlierAnswers ? [] : listConfirmedDates(context, draft);
  return applyTypedDate(context, draft, { row, text, otherDates });
}
