// What the list of columns needs to know about one date column: its first draft, what Convert would do, and a summary.
// A draft is a reading (a format, its options and its columns) while the user is still working on it.
import type { DateStyle } from '../../addon/protocol';
import { summarizeDates, type Finding, type Scope } from '../../table';
import { conversionOf, readingOf, type Conversion } from './conversion';
import { firstDraft, type Draft } from './draft';
import { readingLabel } from './labels';
import { toStableJson } from './stable-json';

export interface ColumnContext {
  readonly finding: Finding;
  /** The column that holds the value. It matters where the finding has several, such as a year, a month and a day. */
  readonly column: number;
  /** The table, and the rows of it that will be converted. */
  readonly scope: Scope;
  readonly dateStyle: DateStyle;
}

export interface ColumnSummary {
  /** One value and its result, such as `124015` and `15 Jan 2024`. It is absent while the draft is incomplete. */
  readonly example?: { readonly before: string; readonly after: string };
  /** The format in everyday words, such as "JD Edwards date". It is absent until a format is chosen. */
  readonly format?: string;
  /** What the user should look at, such as "Needs your answer". */
  readonly warning?: string;
}

const MAX_CACHED_RESULTS = 24;
const cachesByFinding = new WeakMap<Finding, Map<string, unknown>>();

/** Remembers a result for a finding. Most results convert every sampled row, and each key press draws the list again. */
export function cached<Result>(finding: Finding, inputs: readonly unknown[], compute: () => Result): Result {
  const cache = cachesByFinding.get(finding) ?? new Map<string, unknown>();
  cachesByFinding.set(finding, cache);
  const key = toStableJson(inputs);
  if (!cache.has(key)) {
    if (cache.size >= MAX_CACHED_RESULTS) cache.clear();
    cache.set(key, compute());
  }
  return cache.get(key) as Result;
}

/** Returns the draft that a column starts with. Only a column that is certain has one before the user answers. */
export function initialDraft({ finding }: ColumnContext): Draft | undefined {
  return firstDraft(finding);
}

/** Returns what Convert would do with the draft, or a sentence that says what is still missing. */
export function prepareConversion(context: ColumnContext, draft: Draft | undefined): Conversion | string {
  const { finding, scope, dateStyle } = context;
  return cached(finding, ['conversion', draft, scope.rows, dateStyle], () => {
    const reading = readingOf(draft, finding, scope);
    return typeof reading === 'string' ? reading : conversionOf(reading, scope, dateStyle);
  });
}

/** Returns the few words that stand under a column's header in the list. */
export function summarizeColumn(context: ColumnContext, draft: Draft | undefined): ColumnSummary {
  if (!draft) return context.finding.state === 'asks' ? { warning: 'Needs your answer' } : {};
  const format = readingLabel(draft, draft.year, 'brief');
  const conversion = prepareConversion(context, draft);
  if (typeof conversion === 'string') return { format, warning: conversion };
  const { finding, scope } = context;
  const dates = cached(finding, ['dates', draft, scope.rows], () => summarizeDates(conversion.trial.reading, scope));
  const converted = conversion.preview.rows.find(({ after }) => after);
  return {
    format,
    example: converted && { before: converted.before, after: converted.after ?? '' },
    warning: dates.outliers.length > 0 ? 'One date is far from the others' : undefined,
  };
}
