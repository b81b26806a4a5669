// Works out a draft from the dates that the user knows: one typed under the question, or one that corrects the preview.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. An example is a row with the date that the user gave for it, such as row 5 and 2 May 2024. A
// column's context holds its finding (what the detection found in it) and its scope (the table and the rows to
// convert). A refusal is the core's reason for not converting a value or accepting an option. A `day` is a Julian day
// number: 29 Feb 2024 is 2460370.
import { Refusal, isWrittenDate } from '../../core';
import {
  findNearMiss,
  readKnownDate,
  searchReadings,
  type NearMiss,
  type Example,
  type FittingReading,
  type Reading,
} from '../../table';
import { showRowCells, type AnswerError } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { completeReading } from './complete-reading';
import { nameSourceFormat } from './describe-reading';
import { toDraft, withOptions, type Draft } from './draft';
import { switchToReading } from './draft-format';
import { normalizeTypedText } from './field-errors';
import { explainRefusal } from './remedies';
import { findDraftDate } from './row-dates';
import { showDate } from './show-dates';

const UNSUPPORTED_CODES = 'Codes with a week number, or with a letter for the month or the year, are not supported.';

/**
 * Returns the readings that give all the known dates, best first. They keep the time column and the zone of `current`.
 */
export function findFittingReadings(
  { finding, scope, column }: ColumnContext,
  knownDates: readonly Example[],
  current?: Reading,
): FittingReading[] {
  const cacheKey = ['fitting', column, scope.rows, knownDates, current];
  return cached(finding, cacheKey, () => searchReadings(scope, column, knownDates, current));
}

/** Returns the dates that the user gave earlier, without those that a later change to the draft has overruled. */
export function listConfirmedDates(context: ColumnContext, draft: Draft): Example[] {
  const knownDates = draft.knownDates ?? [];
  return knownDates.filter(({ row, date }) => findDraftDate(context, draft, row)?.day === date.day);
}

/** For example "24060 into 29 Feb 2024", which follows "No format turns". */
function describeExample({ finding, scope }: ColumnContext, { row, date }: Example): string {
  return `${showRowCells(scope.table, finding.columns, row)} into ${showDate(date)}`;
}

function explainNoFit(context: ColumnContext, examples: readonly Example[]): AnswerError {
  const wanted = examples.map((example) => describeExample(context, example)).join(' and ');
  if (examples.length > 1) {
    return { error: `No single format turns ${wanted}. Check these dates.`, conflictsWithEarlierAnswer: true };
  }
  const value = showRowCells(context.scope.table, context.finding.columns, examples[0].row);
  const looksLikeCode =
    context.finding.columns.length === 1 && /\d/.test(value) && !isWrittenDate(normalizeTypedText(value));
  const message = `No format turns ${wanted}. Check the date, or choose a format.`;
  return { error: looksLikeCode ? `${message} ${UNSUPPORTED_CODES}` : message };
}

/** Says what a real format gives for a row, where its day is about right but the typed time is not. */
function explainNearMiss(
  { finding, scope }: ColumnContext,
  { reading, row, date }: NearMiss,
  examples: readonly Example[],
): AnswerError {
  const value = showRowCells(scope.table, finding.columns, row);
  const zone = reading.words.zone ?? 'UTC';
  const result = `${showDate(date)} (${zone})`;
  return {
    error: `The time does not fit. As "${nameSourceFormat(toDraft(reading))}", ${value} is ${result}. Correct the time, or leave it out.`,
    conflictsWithEarlierAnswer: examples.length > 1,
  };
}

/**
 * Returns the draft of a reading that the search found for the known dates. If no known format fits them, that reading
 * counts from a start that the search worked out, such as 14 March 1987.
 */
export function switchToFittingReading(
  { reading, workedOutStart }: FittingReading,
  previous: Draft,
  knownDates: readonly Example[],
): Draft {
  const draft: Draft = { ...switchToReading(reading, previous), knownDates, hasTypedDate: true, workedOutStart };
  // A typed time fits only in the zone in which the search found it, so the previous zone must not replace that.
  const isZoneDecided = reading.direction === 'toDate' && knownDates.some(({ date }) => date.ms !== undefined);
  return isZoneDecided ? withOptions(draft, { zone: reading.words.zone }) : draft;
}

/**
 * Returns the draft as the reading that the search should prefer, if it is complete. A start that was only worked out
 * from an earlier date is not passed on, because the search would take it for a real format.
 */
function findReadingToKeep({ finding, scope }: ColumnContext, draft: Draft): Reading | undefined {
  const reading = completeReading({ ...draft, typed: undefined }, finding, scope);
  return typeof reading === 'string' || draft.workedOutStart ? undefined : reading;
}

export interface TypedDate {
  readonly row: number;
  readonly text: string;
  /** The dates of other rows that the reading must give too. */
  readonly otherDates: readonly Example[];
}

/** Returns the draft of the best reading that gives the typed date for its row, or the reason why there is none. */
export function applyTypedDate(context: ColumnContext, draft: Draft, typed: TypedDate): Draft | AnswerError {
  const date = readKnownDate(typed.text, context.scope.table.window.locale);
  if (date instanceof Refusal) return { error: explainRefusal(date) };

  const knownDates = [...typed.otherDates.filter(({ row }) => row !== typed.row), { row: typed.row, date }];
  const current = findReadingToKeep(context, draft);
  const fitting = findFittingReadings(context, knownDates, current);
  // A year, a month and a day are no count, although each of their numbers fits one from some start.
  const isInParts = context.finding.columns.length > 1;
  const best = fitting.find(({ workedOutStart }) => !(isInParts && workedOutStart));
  if (best) return switchToFittingReading(best, draft, knownDates);
  const nearMiss = findNearMiss(context.scope, context.column, knownDates, current);
  return nearMiss ? explainNearMiss(context, nearMiss, knownDates) : explainNoFit(context, knownDates);
}
