// The answer for one column that asks, as it would be for another that asks the same.
import { getColumnCells, type Finding, type Reading, type Table } from '../../table';
import { findInputColumn, draftFromFinding, readInFormat, sourceFormat, withYearColumn, type Draft } from './draft';
import { hasEvidence } from './listing';
import { toStableJson } from './stable-json';

export interface Answer {
  readonly table: Table;
  readonly finding: Finding;
  readonly draft: Draft;
}

/** All that a reading says, but for which columns it takes. */
const shapeOf = (reading: Reading): string =>
  toStableJson({ ...reading, inputs: reading.inputs.map(({ role }) => role) });

/** The reading that was picked, if `other` has it on offer too. */
function pickedFor(other: Finding, { table, finding, draft }: Answer): Draft | undefined {
  if (draft.foundIndex === undefined) return undefined;
  const picked = finding.readings[draft.foundIndex];
  // Readings of one shape differ in the column of their year or time, so the second of them stands for the second.
  const alike = ({ readings }: Finding): Reading[] => readings.filter((one) => shapeOf(one) === shapeOf(picked));
  const index = other.readings.indexOf(alike(other)[alike(finding).indexOf(picked)]);
  if (index < 0) return undefined;
  const found = draftFromFinding(other, index);
  const lent: Draft = {
    ...draft,
    foundIndex: index,
    // A time that was added by hand belongs to one date, and so does a join that rests on it.
    direction: draft.direction === 'join' ? found.direction : draft.direction,
    inputs: found.inputs,
    words: { ...draft.words, timeUnit: found.words.timeUnit },
  };
  const yearColumn = findInputColumn('year', draft);
  return yearColumn === findInputColumn('year', picked) ? lent : withYearColumn(lent, yearColumn, table);
}

/** How many digits the column's first number has before its point. */
function digitsOf({ columns }: Finding, table: Table): number | undefined {
  const first = getColumnCells(table, columns[0]).find((cell) => typeof cell === 'number' && cell !== 0);
  return first === undefined ? undefined : String(Math.trunc(Number(first))).length;
}

/** Only the likeliest formats are on offer, so one also suits a column of dates whose numbers are as long. */
function formatFor(other: Finding, { table, finding, draft }: Answer): Draft | undefined {
  const format = sourceFormat(draft);
  if (!format || other.columns.length > 1) return undefined;
  const digits = digitsOf(finding, table);
  const isOnOffer = other.readings.some((one) => sourceFormat(one)?.word === format.word);
  const isAsLong = hasEvidence(other) && digits !== undefined && digits === digitsOf(other, table);
  if (!isOnOffer && !isAsLong) return undefined;
  const words = { ...draft.words, timeUnit: undefined };
  const lent = { ...readInFormat(draft.format, other.columns[0], other), year: draft.year, words };
  // Without a year of its own, the other column takes the one that the answer has.
  const ownYear = draft.year ? undefined : findInputColumn('year', lent);
  return withYearColumn(lent, ownYear ?? findInputColumn('year', draft), table);
}

/** Undefined unless both ask, and the answer suits `other`. A mere guess is only like another guess. */
export function answerFor(other: Finding, answer: Answer): Draft | undefined {
  const { finding, draft } = answer;
  const bothAsk = other.state === 'asks' && finding.state === 'asks';
  const isTaken = draft.inputs.some(({ column }) => other.columns.includes(column));
  if (!bothAsk || isTaken || hasEvidence(finding) !== hasEvidence(other)) return undefined;
  return pickedFor(other, answer) ?? formatFor(other, answer);
}
