// What the list of columns needs to know about one date column: its first draft, what Convert would do, and a summary.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. A finding is what the detection found in a column: a state (`sure`, `asks` the user, or `none`) and
// its readings, the likeliest first. A scope is a table with the rows of it that will be converted. A trial is a
// reading with its results on a sample of the rows.
import { summarizeDates, type DateSummary, type PreviewRow, type Reading } from '../../table';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { UNANSWERED, completeReading } from './complete-reading';
import { buildConversion, type Conversion } from './conversion';
import { describeDirection, nameSourceFormat } from './describe-reading';
import { readsOrdinaryDates, toDraft, type Draft } from './draft';
import { showDay, showSourceCells } from './show-dates';
import { getSuggestedFormats, lacksTargetFormat } from './value-question';

export type { ColumnContext };

export interface ColumnSummary {
  /** One value and its result, such as `124015` and `15 Jan 2024`. It is absent while the draft is incomplete. */
  readonly example?: { readonly before: string; readonly after: string };
  /** The format in everyday words, such as "JD Edwards date". It is absent until a format is chosen. */
  readonly format?: string;
  /** What the user should look at, such as "Needs your answer". */
  readonly warning?: string;
}

/** Returns the draft that a column starts with. Only a column that is certain has one before the user answers. */
export function createInitialDraft(context: ColumnContext): Draft | undefined {
  const { state, readings } = context.finding;
  if (state !== 'sure') return undefined;
  const draft = toDraft(readings[0]);
  const convertsDatesToCodes = draft.direction === 'toJulian';
  if (!convertsDatesToCodes) return draft;
  // The target is at first the format that is suggested first, which is that of another column if there is one.
  const [firstAnswer] = getSuggestedFormats(context, readings[0])?.answers ?? [];
  return firstAnswer ? { ...draft, format: firstAnswer.reading.format } : draft;
}

/** Returns what Convert would do with the draft, or a sentence that says what is still missing. */
export function prepareConversion(context: ColumnContext, draft: Draft | undefined): Conversion | string {
  const { finding, scope, dateStyle } = context;
  return cached(finding, ['conversion', draft, scope.rows, dateStyle], () => {
    const reading = completeReading(draft, finding, scope);
    if (typeof reading === 'string') return reading;
    return draft && lacksTargetFormat(context, draft) ? UNANSWERED : buildConversion(reading, scope, dateStyle);
  });
}

/** Returns the first and the last date of a reading, and any dates that are far from the others. */
export function getDateSummary({ finding, scope }: ColumnContext, reading: Reading): DateSummary {
  return cached(finding, ['dates', reading, scope.rows], () => summarizeDates(reading, scope));
}

/** Writes the result of a row of the preview. Returns empty text for a blank, and undefined for a failure. */
export function showPreviewResult({ date, after: resultText }: PreviewRow): string | undefined {
  return date ? `${showDay(date.day)} ${date.time}`.trim() : resultText;
}

/**
 * Says in a few words what a conversion does, such as "JD Edwards date → dates". It names the zone in which times are
 * read.
 */
export function describeConversion({ trial, preview }: Conversion): string {
  return describeDirection(trial.reading, preview.zoneName);
}

/** Returns the few words that stand under a column's header in the list. */
export function summarizeColumn(context: ColumnContext, draft: Draft | undefined): ColumnSummary {
  if (!draft) return context.finding.state === 'asks' ? { warning: 'Needs your answer' } : {};
  if (lacksTargetFormat(context, draft)) return { format: nameSourceFormat(draft) };
  const format = readsOrdinaryDates(draft) ? describeDirection(draft) : nameSourceFormat(draft);
  const conversion = prepareConversion(context, draft);
  if (typeof conversion === 'string') return { format, warning: conversion };

  const rowWithResult = conversion.preview.rows.find(({ after: resultText }) => resultText);
  const example = rowWithResult && {
    before: showSourceCells(rowWithResult.cells),
    after: showPreviewResult(rowWithResult) ?? '',
  };
  const { outliers } = getDateSummary(context, conversion.trial.reading);
  return { format, example, warning: outliers.length > 0 ? 'A date is far from the others' : undefined };
}
