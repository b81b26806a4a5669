// Applies what the user types to correct a row of the preview. It is a second example, so a format must fit both.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import type { AnswerError } from './answers';
import type { ColumnContext } from './column-context';
import type { Draft } from './draft';
import { applyTypedDate, listConfirmedDates } from './known-dates';
import { applyTypedValues, buildValueQuestion, type TypedValue } from './value-question';

export interface Correction {
  readonly row: number;
  /** The date that the row should give, or the value if dates are converted to a Julian format. */
  readonly text: string;
  /** Whether the user has given up what they said about other rows. */
  readonly replacesEarlierAnswers: boolean;
}

/** Returns the value that the user typed under the question, unless it is about the corrected row itself. */
function listEarlierValues(context: ColumnContext, draft: Draft, correctedRow: number): TypedValue[] {
  const askedRow = buildValueQuestion(context, draft)?.row;
  if (draft.typed?.question !== 'value' || askedRow === undefined || askedRow === correctedRow) return [];
  return [{ row: askedRow, text: draft.typed.text }];
}

export function applyCorrection(context: ColumnContext, draft: Draft, correction: Correction): Draft | AnswerError {
  const { row, text, replacesEarlierAnswers } = correction;
  if (draft.direction === 'toJulian') {
    const earlierValues = replacesEarlierAnswers ? [] : listEarlierValues(context, draft, row);
    return applyTypedValues(context, draft, [...earlierValues, { row, text }]);
  }
  const otherDates = replacesEarlierAnswers ? [] : listConfirmedDates(context, draft);
  return applyTypedDate(context, draft, { row, text, otherDates });
}
