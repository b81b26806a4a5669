// Adapts the user's answer for one column to another column that asks the same question, such as "Start date" and "End
// date" in the same format.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `inputs` are the columns that it reads, each with a role such as `value`, `year` or `time`. A
// finding is what the detection found in a column: a state (`sure`, `asks` the user, or `none`) and its readings, the
// likeliest first. A finding is a guess if only the size of its numbers fits some format.
import { getColumnCells, getTimeInputs, type Finding, type Table } from '../../table';
import { findClosestCandidate } from './compare-drafts';
import { createEmptyDraft, readsOrdinaryDates, findSourceFormat, toDraft, type Draft } from './draft';
import { withTime } from './draft-time';
import { findYearColumn, withYearColumn } from './draft-year';

/** The column that the user has answered, with the answer as its draft. */
export interface ColumnAnswer {
  readonly table: Table;
  readonly finding: Finding;
  readonly draft: Draft;
}

/** Counts the digits before the decimal point in the column's first number other than 0. */
function countDigits({ columns }: Finding, table: Table): number | undefined {
  const firstNumber = getColumnCells(table, columns[0]).find((cell) => typeof cell === 'number' && cell !== 0);
  return firstNumber === undefined ? undefined : String(Math.trunc(Number(firstNumber))).length;
}

/** Returns the reading that was found for a column and is closest to the draft, if one has the draft's format. */
function findClosestReading(finding: Finding, draft: Draft): Draft | undefined {
  const candidates = finding.readings.map(toDraft);
  return candidates[findClosestCandidate(candidates, draft)];
}

/**
 * Whether the other finding is one column, is more than a guess, and starts with a number as long as the answered
 * column's first. Only the likeliest formats are found, so the answer may suit it although its format was not found
 * there.
 */
function hasNumbersOfSameLength(other: Finding, { table, finding }: ColumnAnswer): boolean {
  const digits = countDigits(finding, table);
  return !other.isGuess && other.columns.length === 1 && digits !== undefined && digits === countDigits(other, table);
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
  const { direction, format, words, year, referenceDate, workedOutStart } = answer.draft;
  const copy: Draft = { direction, format, words, year, workedOutStart, inputs: otherReading.inputs };
  const timed = withTime(copy, getTimeInputs(otherReading), otherReading.words.timeUnit);
  if (readsOrdinaryDates(timed)) return timed;
  const yearColumn = chooseYearColumn(otherReading, answer);
  if (yearColumn !== undefined) return withYearColumn(timed, yearColumn, answer.table);
  return { ...timed, referenceDate, inputs: timed.inputs.filter(({ role }) => role !== 'year') };
}

/** Returns the draft for the other column, or undefined unless both columns ask and the answer suits the other. */
export function adaptAnswerToColumn(other: Finding, answer: ColumnAnswer): Draft | undefined {
  const { finding, draft } = answer;
  if (other.state !== 'asks' || finding.state !== 'asks') return undefined;
  // A column that only might hold dates is not like one whose header says that it does.
  if (Boolean(other.isGuess) !== Boolean(finding.isGuess)) return undefined;
  const isUsedByAnswer = draft.inputs.some(({ column }) => other.columns.includes(column));
  if (isUsedByAnswer) return undefined;

  const closestReading = findClosestReading(other, draft);
  if (closestReading) return adaptDraft(closestReading, answer);
  const suitsFormat = findSourceFormat(draft) !== undefined && hasNumbersOfSameLength(other, answer);
  return suitsFormat ? adaptDraft(createEmptyDraft(other.columns[0]), answer) : undefined;
}
