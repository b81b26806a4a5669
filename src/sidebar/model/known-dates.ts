// Works out a draft from the dates that the user knows: one typed under the question, or one that corrects the preview.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. An example is a row with the date that the user gave for it, such as row 5 and 2 May 2024. A
// column's context holds its finding (what the detection found in it) and its scope (the table and the rows to
// convert). A refusal is the core's reason for not converting a value or accepting an option. A `day` is a Julian day
// number: 29 Feb 2024 is 2460370.
import { Refusal } from '../../core';
import {
  getRowDate,
  readKnownDate,
  searchReadings,
  type Example,
  type FittingReading,
  type Reading,
  type RowDate,
} from '../../table';
import { showRowCells, type AnswerError } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { completeReading } from './complete-reading';
import type { Draft } from './draft';
import { switchToReading } from './draft-format';
import { readTypedYear } from './draft-year';
import { explainRefusal } from './remedies';
import { showDate } from './show-dates';

/** Returns the draft as a reading. If it is incomplete, the zone and the star's position are left out, as they may be half typed. */
function toUsableReading({ finding, scope }: ColumnContext, draft: Draft): Reading {
  const completed = completeReading(draft, finding, scope);
  if (typeof completed !== 'string') return completed;
  const words = { ...draft.words, zone: undefined, position: undefined };
  return { ...draft, words, year: readTypedYear(draft.year) };
}

/** Returns the date that a draft gives for one row. Undefined means that the row is blank or cannot be converted. */
export function findDraftDate(context: ColumnContext, draft: Draft, row: number): RowDate | undefined {
  const date = getRowDate(toUsableReading(context, draft), context.scope, row);
  return date instanceof Refusal ? undefined : date;
}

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
  if (examples.length === 1) return { error: `No format turns ${wanted}. Check the date, or choose a format.` };
  return { error: `No single format turns ${wanted}. Check these dates.`, conflictsWithEarlierAnswer: true };
}

export interface TypedDate {
  readonly row: number;
  readonly text: string;
  /** The dates of other rows that the reading must give too. */
  readonly otherDates: readonly Example[];
}

/** Returns the draft of the best reading that gives the typed date for its row, or the reason why there is none. */
export function applyTypedDate(context: ColumnContext, draft: Draft, typed: TypedDate): Draft | AnswerError {
  const { finding, scope } = context;
  const date = readKnownDate(typed.text, scope.table.window.locale);
  if (date instanceof Refusal) return { error: explainRefusal(date) };

  const knownDates = [...typed.otherDates.filter(({ row }) => row !== typed.row), { row: typed.row, date }];
  const current = completeReading({ ...draft, typed: undefined }, finding, scope);
  const fitting = findFittingReadings(context, knownDates, typeof current === 'string' ? undefined : current);
  if (fitting.length === 0) return explainNoFit(context, knownDates);

  const [best] = fitting;
  const { reading } = best;
  // If no known format fits, the search works out a start from which the values count, such as 14 March 1987.
  // It does not know that the current format's start was itself worked out from an earlier date.
  const workedOutStart = best.workedOutStart ?? (reading.format === draft.format ? draft.workedOutStart : undefined);
  return { ...switchToReading(reading, draft), knownDates, hasTypedDate: true, workedOutStart };
}
