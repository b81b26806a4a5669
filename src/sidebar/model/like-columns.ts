// Adapts the user's answer for one column to another column that asks the same question, such as "Start date" and "End
// date" in the same format.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `inputs` are the columns that it reads, each with a role such as `value`, `year` or `time`. A
// finding is what the detection found in a column: a state (`sure`, `asks` the user, or `none`) and its readings, the
// likeliest first. A finding is a guess if only the size of its numbers fits some format.
import { isBlank, type Cell } from '../../core';
import { getColumnCells, getTimeInputs, type Finding, type Table } from '../../table';
import { cached } from './cache';
import { findClosestCandidate } from './compare-drafts';
import { completeReading } from './complete-reading';
import { createEmptyDraft, readsOldStyleDates, readsOrdinaryDates, toDraft, type Draft } from './draft';
import { withTime } from './draft-time';
import { findYearColumn, withYearColumn } from './draft-year';
import { createPageHost } from './host';
import { readDatesByRow } from './row-dates';

/** The column that the user has answered, with the answer as its draft. */
export interface ColumnAnswer {
  readonly table: Table;
  readonly finding: Finding;
  readonly draft: Draft;
}

/** The other column's dates may lie this far before or after those of the answered column, as expiry dates do. */
const MAX_GAP_DAYS = 3 * 365;
/** At least this share of the other column's values must give such a date. */
const MIN_SHARE_OF_NEAR_DATES = 0.75;

/** Lists a column's values. A 0 is left out like a blank, because it often means that there is no date. */
function listValues({ columns }: Finding, table: Table): Cell[] {
  return getColumnCells(table, columns[0]).filter((cell) => !isBlank(cell) && cell !== 0);
}

/** Returns the pattern of a value's digits and letters, without its decimals: `L26233A` gives `A99999A`. */
function toShape(cell: Cell): string {
  // A day of the year has one to three digits, so those all count as the same length.
  const text = typeof cell === 'number' ? String(Math.trunc(cell)).padStart(3, '0') : String(cell).trim();
  return text.replace(/\p{L}/gu, 'A').replace(/\d/g, '9');
}

/** Whether most of the other column's values have a shape that the answered column has too. */
function hasSameShape(other: Finding, { table, finding }: ColumnAnswer): boolean {
  const answeredShapes = new Set(listValues(finding, table).map(toShape));
  const otherShapes = listValues(other, table).map(toShape);
  return otherShapes.filter((shape) => answeredShapes.has(shape)).length > otherShapes.length / 2;
}

/** Lists the Julian day numbers of the dates that a draft gives for the table's sampled rows. */
function listDays(draft: Draft, finding: Finding, table: Table): number[] {
  const scope = { table, rows: table.data, host: createPageHost(table.window.zoneName) };
  const reading = completeReading(draft, finding, scope);
  if (typeof reading === 'string') return [];
  return cached(finding, ['days', reading], () =>
    Array.from(readDatesByRow(reading, scope).values(), ({ day }) => day),
  );
}

/** Whether the copied answer gives dates near those of the answered column. A wrong format scatters them, or fails. */
function givesNearDates(other: Finding, copy: Draft, { table, finding, draft }: ColumnAnswer): boolean {
  const answeredDays = listDays(draft, finding, table);
  const earliest = Math.min(...answeredDays) - MAX_GAP_DAYS;
  const latest = Math.max(...answeredDays) + MAX_GAP_DAYS;
  const nearDays = listDays(copy, other, table).filter((day) => day >= earliest && day <= latest);
  return nearDays.length >= listValues(other, table).length * MIN_SHARE_OF_NEAR_DATES;
}

/** Returns the reading that was found for a column and is closest to the draft, if one has the draft's format. */
function findClosestReading(finding: Finding, draft: Draft): Draft | undefined {
  const candidates = finding.readings.map(toDraft);
  return candidates[findClosestCandidate(candidates, draft)];
}

/**
 * Chooses the year column for the other column. If the user accepted the year column that was found, the other column
 * uses the one that was found for it: "Start day" takes "Start year", and "End day" takes "End year".
 */
function chooseYearColumn(otherReading: Draft, { finding, draft }: ColumnAnswer): number | undefined {
  const chosenColumn = findYearColumn(draft);
  if (chosenColumn === undefined) return undefined;
  const firstFoundColumn = finding.readings.map(findYearColumn).find((column) => column !== undefined);
  return chosenColumn === firstFoundColumn ? (findYearColumn(otherReading) ?? chosenColumn) : chosenColumn;
}

/** Gives the other column the answer's format, options and year. It keeps its own value columns and its own time. */
function adaptDraft(otherReading: Draft, answer: ColumnAnswer): Draft {
  const { direction, format, words, year, referenceDate, workedOutStart, isTargetChosen } = answer.draft;
  const copy: Draft = { direction, format, words, year, workedOutStart, isTargetChosen, inputs: otherReading.inputs };
  const timed = withTime(copy, getTimeInputs(otherReading), otherReading.words.timeUnit);
  if (readsOrdinaryDates(timed)) return timed;
  const yearColumn = chooseYearColumn(otherReading, answer);
  if (yearColumn !== undefined) return withYearColumn(timed, yearColumn, answer.table);
  return { ...timed, referenceDate, inputs: timed.inputs.filter(({ role }) => role !== 'year') };
}

/**
 * Returns the draft for the other column, or undefined unless both columns ask and the answer suits the other. Written
 * dates suit if the same format was found for them. Codes and counts must look alike, and give dates that are near.
 */
export function adaptAnswerToColumn(other: Finding, answer: ColumnAnswer): Draft | undefined {
  const { finding, draft } = answer;
  const doBothColumnsAsk = other.state === 'asks' && finding.state === 'asks';
  if (!doBothColumnsAsk) return undefined;
  // A column that only might hold dates is not like one whose header says that it does.
  if (Boolean(other.isGuess) !== Boolean(finding.isGuess)) return undefined;
  // A column that the answer reads, for example as its year, is a part of that date and not a second date.
  const isUsedByAnswer = draft.inputs.some(({ column }) => other.columns.includes(column));
  if (isUsedByAnswer) return undefined;

  const closestReading = findClosestReading(other, draft);
  const readsWrittenDates = readsOrdinaryDates(draft) || readsOldStyleDates(draft);
  if (readsWrittenDates) return closestReading ? adaptDraft(closestReading, answer) : undefined;

  // Expiry days lie after the date in another column, but that says nothing about the days on which goods were packed.
  const isBeforeOrAfter = draft.words.occurrence?.startsWith('on or') === true;
  const hasSameOccurrence = other.readings[0]?.words.occurrence === draft.words.occurrence;
  if (isBeforeOrAfter && !hasSameOccurrence) return undefined;

  // Only the likeliest formats are found, so the answer may suit a column of dates in which its format was not found.
  const mayHaveAnyFormat = !other.isGuess && other.columns.length === 1;
  const mayHaveAnsweredFormat = closestReading !== undefined || mayHaveAnyFormat;
  if (!mayHaveAnsweredFormat || !hasSameShape(other, answer)) return undefined;
  const copy = adaptDraft(closestReading ?? createEmptyDraft(other.columns[0]), answer);
  return givesNearDates(other, copy, answer) ? copy : undefined;
}
