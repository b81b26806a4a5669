// Turns the decision about a column into a finding, which is what the sidebar shows: the state (`sure`, `asks` or
// `none`), and the readings to offer, each with its time of day if it has one.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A guess is a finding on such weak evidence that the sidebar lists it only when the user selects its column.
import { getFormat } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import type { Finding, LightTimeKind } from '../finding';
import { removeDuplicates, type Candidate } from '../readings/candidate';
import type { ColumnAnalysis } from '../readings/column-analysis';
import { leavesOutTime } from '../readings/fits-of-text';
import { needsSeparateYear } from '../readings/format-traits';
import { findCandidatesNearDate } from '../readings/near-date';
import { addTime, describeTimeFor } from '../readings/time-choice';
import type { TimeColumn } from '../readings/time-columns';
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

/**
 * This replaces a sure decision whose reading converts under a quarter of the sample, as with the unknown zone "PDT".
 */
export const FEW_ROWS_CONVERT = {
  state: 'asks',
  rule: 'few rows convert',
  reason: 'These look like dates, but most of them cannot be converted as they are.',
} as const;

/**
 * Astronomers correct some Julian Dates for the time that light needs to cross the solar system. Returns the kind of
 * correction that the format or else a label names, or undefined if there is none.
 */
function findLightTimeKind({ direction, format }: Reading, column: ColumnEvidence): LightTimeKind | undefined {
  if (direction !== 'toDate') return undefined;
  const { starPosition, word: formatWord } = getFormat(format);
  // The formats that take a star's position are exactly the kinds of correction.
  if (starPosition) return formatWord as LightTimeKind;
  return (['HJD', 'BJD'] as const).find((kind) => column.meaningsInAnyLabel.has(kind));
}

/**
 * A decision on weak evidence, such as values that merely fit a format, is a guess unless the header speaks of a date.
 */
function isGuess({ hasWeakEvidence, candidates }: RuleDecision, column: ColumnEvidence): boolean {
  if (!hasWeakEvidence) return false;
  if (column.headerHint !== 'date') return true;
  // A small number under "time" is far more often a duration than a day of the year.
  const namesDate = hasAnyMeaning(column, 'date', 'julian', 'dayOfYear', 'event', 'lot');
  return !namesDate && needsSeparateYear(candidates[0].reading.format);
}

function convertsFewRows({ getSerial }: Candidate, column: ColumnEvidence): boolean {
  return shareWhere(column.values.sampleRows, (row) => getSerial(row) !== undefined) < MIN_CONVERTED_SHARE_TO_BE_SURE;
}

/**
 * Lists the numbers of the columns that belong to a finding. A date in parts has its year, month and day, and any hour,
 * minute and second. Any other date has only its own column, even if it takes its year or its time from another.
 */
function listOwnColumns({ column, parts }: ColumnAnalysis, reading: Reading): number[] {
  if (!parts) return [column.columnNumber];
  return reading.inputs.filter(({ role }) => role !== 'time').map((input) => input.column);
}

/**
 * Lists the readings to offer, without duplicates and still without a time from another column. If an option such as
 * `nearest` suits the date beside a day better, that reading is put first.
 */
function listOfferedCandidates(
  { column, table, ordinaryDates }: ColumnAnalysis,
  decision: RuleDecision,
  isOnlyGuess: boolean,
): readonly Candidate[] {
  if (ordinaryDates) return decision.candidates;
  const { sampleRows, filledRows } = column.values;
  // A single row at New Year can be a year off, so all the rows are compared unless the column is only a guess.
  const rows = isOnlyGuess ? sampleRows : filledRows;
  const maxDays = decision.state === 'sure' ? MAX_DAYS_FROM_DATE.sure : MAX_DAYS_FROM_DATE.asks;
  const nearDate = findCandidatesNearDate(decision.candidates, { rows, maxDays }, column, table);
  const first = removeDuplicates(nearDate, rows);
  return [...first, ...removeDuplicates(decision.candidates, sampleRows, MAX_READINGS - first.length)];
}

/** Returns the state, the rule and the reason to show. `first` is the most likely candidate, with its time added. */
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

/**
 * Returns the time column that is added to every reading, if there is one, and the other time columns that the user may
 * choose instead.
 */
function selectTimes(
  analysis: ColumnAnalysis,
  decision: RuleDecision,
  isOnlyGuess: boolean,
): { time?: TimeColumn; otherTimes: TimeColumn[] } {
  // A guess under a header is seldom a date, so no time is looked for. Without a header, it is more often right.
  if (isOnlyGuess && analysis.column.hasHeader) return { otherTimes: [] };
  const { joined, likely, offered } = analysis.getTimeChoice();
  // A column that asks for its format can propose its likely time, because the user sees that time in the answer.
  const isOrdinaryDate = analysis.ordinaryDates !== undefined || analysis.parts !== undefined;
  const asksForFormat = decision.state === 'asks' && !isOrdinaryDate;
  const time = joined ?? (asksForFormat ? likely : undefined);
  return { time, otherTimes: offered.filter((other) => other !== time) };
}

/** Unless the state is `none`, the decision must have at least one candidate. Its first is the most likely. */
export function buildFinding(analysis: ColumnAnalysis, decision: RuleDecision): Finding {
  const { column, table, parts } = analysis;
  if (decision.state === 'none') {
    const { state, rule, reason } = decision;
    return { columns: [column.columnNumber], state, rule, reason, readings: [], offeredTimes: [] };
  }

  const isOnlyGuess = isGuess(decision, column);
  const dayColumn = parts?.day ?? column;
  const withoutTime = listOfferedCandidates(analysis, decision, isOnlyGuess);
  const { time, otherTimes } = selectTimes(analysis, decision, isOnlyGuess);
  const candidates = withoutTime.map((candidate) => (time ? addTime(candidate, time, dayColumn, table) : candidate));
  // Another time would replace the added one, so it is described for the reading without a time.
  const offeredTimes = otherTimes.flatMap((other) => describeTimeFor(withoutTime[0], other, dayColumn) ?? []);

  const [first] = candidates;
  return {
    ...describeOutcome(decision, first, dayColumn),
    columns: listOwnColumns(analysis, first.reading),
    readings: candidates.map(({ reading }) => reading),
    offeredTimes,
    isGuess: isOnlyGuess,
    lightTime: findLightTimeKind(first.reading, column),
    seemsSwapped: column.values.dayMonthSwap === 'likely',
  };
}
