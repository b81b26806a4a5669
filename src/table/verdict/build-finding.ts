// Turns the decision about a column into a finding, which is what the sidebar shows: the readings to offer, each with
// its time of day if it has one.
// A candidate is one way to read a column, with the dates that it gives.
import { getFormat } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import type { Finding, LightTimeKind } from '../finding';
import { needsYear, removeDuplicates, type Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';
import { leavesOutTime } from '../readings/fits-of-text';
import { findCloserCandidates } from '../readings/near-date';
import { addTime, describeTimeFor, type TimeChoice } from '../readings/time-choice';
import type { Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import type { RuleDecision } from './rules/rule';

const MAX_READINGS = 8;
/**
 * A reading with an option such as `nearest` comes first only if it stays within this many days of the date beside it.
 */
const MAX_DAYS_FROM_DATE = { sure: 60, asks: 366 };
const MIN_CONVERTED_SHARE_TO_BE_SURE = 0.25;
const NO_TIME: TimeChoice = { offered: [] };

/** This replaces a sure decision whose reading fails on most rows, such as dates with the unknown zone "PDT". */
export const FEW_ROWS_CONVERT = {
  state: 'asks',
  rule: 'few rows convert',
  reason: 'These look like dates, but most of them cannot be converted as they are.',
} as const;

/**
 * Astronomers correct some Julian Dates for the time that light needs to cross the solar system. Returns which kind
 * this is.
 */
function findLightTimeKind({ direction, format }: Reading, column: ColumnEvidence): LightTimeKind | undefined {
  if (direction !== 'toDate') return undefined;
  const { starPosition: position, word } = getFormat(format);
  if (position) return word as LightTimeKind;
  return (['HJD', 'BJD'] as const).find((kind) => column.allMeanings.has(kind));
}

/** A column whose values merely fit a format is a guess, unless its header clearly speaks of a date. */
function isGuess({ isOnlyFit, candidates }: RuleDecision, column: ColumnEvidence): boolean {
  if (!isOnlyFit) return false;
  if (column.headerHint !== 'date') return true;
  // A small number under "time" is far more often a duration than a day of the year.
  const namesDate = hasAnyMeaning(column, 'date', 'julian', 'dayOfYear', 'event', 'lot');
  return !namesDate && needsYear(candidates[0].reading.format);
}

function convertsFewRows({ getSerial }: Candidate, column: ColumnEvidence): boolean {
  return shareWhere(column.values.sampleRows, (row) => getSerial(row) !== undefined) < MIN_CONVERTED_SHARE_TO_BE_SURE;
}

/**
 * A date in parts takes in the columns of its year, month and day, and of its hour, minute and second if it has them.
 */
function listOwnColumns({ column, parts }: ColumnReadings, reading: Reading): number[] {
  if (!parts) return [column.position];
  return reading.inputs.filter(({ role }) => role !== 'time').map((input) => input.column);
}

/**
 * Lists the readings to offer, without duplicates and still without a time from another column. If an option such as
 * `nearest` keeps a day closer to the date beside it, that reading is put first.
 */
function listOfferedCandidates(
  { column, table, ordinaryDates }: ColumnReadings,
  decision: RuleDecision,
  isOnlyGuess: boolean,
): readonly Candidate[] {
  if (ordinaryDates) return decision.candidates;
  const { sampleRows, filledRows } = column.values;
  // A single row at New Year can be a year off, so all the rows are compared unless the column is only a guess.
  const rows = isOnlyGuess ? sampleRows : filledRows;
  const maxDays = decision.state === 'sure' ? MAX_DAYS_FROM_DATE.sure : MAX_DAYS_FROM_DATE.asks;
  const closer = findCloserCandidates(decision.candidates, { rows, maxDays }, column, table);
  const first = removeDuplicates(closer, rows);
  return [...first, ...removeDuplicates(decision.candidates, sampleRows, MAX_READINGS - first.length)];
}

/** Chooses the state, the rule and the reason to show, now that the first reading is complete. */
function describeOutcome(
  decision: RuleDecision,
  first: Candidate,
  column: ColumnEvidence,
): Pick<Finding, 'state' | 'rule' | 'reason'> {
  const { state, rule, reason } = decision;
  if (state === 'sure' && convertsFewRows(first, column)) return FEW_ROWS_CONVERT;
  const dropsTime = first.reading.direction === 'toDate' && leavesOutTime(first.reading.format, column);
  return { state, rule, reason: dropsTime ? `${reason} The time in these cells is not converted.` : reason };
}

export function buildFinding(readings: ColumnReadings, decision: RuleDecision): Finding {
  const { column, table, parts } = readings;
  if (decision.state === 'none') {
    const { state, rule, reason } = decision;
    return { columns: [column.position], state, rule, reason, readings: [], offeredTimes: [] };
  }

  const isOnlyGuess = isGuess(decision, column);
  const dayColumn = parts?.day ?? column;
  const withoutTime = listOfferedCandidates(readings, decision, isOnlyGuess);

  const timeChoice = isOnlyGuess && column.hasHeader ? NO_TIME : readings.getTimeChoice();
  // A column that asks anyway can propose its likely time, because the user sees that time in the answer.
  const mayProposeTime = decision.state === 'asks' && !readings.ordinaryDates && !parts;
  const time = timeChoice.joined ?? (mayProposeTime ? timeChoice.likely : undefined);
  const candidates = withoutTime.map((candidate) => (time ? addTime(candidate, time, dayColumn, table) : candidate));
  const otherTimes = timeChoice.offered.filter((other) => other !== time);

  const [first] = candidates;
  return {
    ...describeOutcome(decision, first, dayColumn),
    columns: listOwnColumns(readings, first.reading),
    readings: candidates.map(({ reading }) => reading),
    offeredTimes: otherTimes.flatMap((other) => describeTimeFor(withoutTime[0], other, dayColumn) ?? []),
    isGuess: isOnlyGuess,
    lightTime: findLightTimeKind(first.reading, column),
    seemsSwapped: column.values.dayMonthSwap === 'likely',
  };
}
