// Turns the decision about a column into a finding, which is what the sidebar shows: the readings to offer, each with
// its time of day if it has one.
import { getFormat } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import type { Finding, LightTimeKind } from '../finding';
import { needsYear, removeDuplicates, tryRollover, type Candidate } from '../readings/candidate';
import type { ColumnReadings } from '../readings/column-readings';
import { addTime, type TimeChoice } from '../readings/time-choice';
import type { Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import type { RuleDecision } from './rules/rule';

const MAX_READINGS = 5;
const MIN_CONVERTED_SHARE_TO_BE_SURE = 0.25;
const NO_TIME: TimeChoice = { offered: [] };

/** This replaces a sure decision whose reading fails on most rows, such as dates with the unknown zone "PDT". */
export const FEW_ROWS_CONVERT = {
  state: 'asks',
  rule: 'few rows convert',
  reason: 'These look like dates, but most of them cannot be converted as they are.',
} as const;

/** Astronomers correct some Julian Dates for the time that light needs to cross the solar system. Returns which kind this is. */
function findLightTimeKind({ direction, format }: Reading, column: ColumnEvidence): LightTimeKind | undefined {
  if (direction !== 'toDate') return undefined;
  const { position, word } = getFormat(format);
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

/** A date in parts takes in the columns of its year, month and day, and of its hour, minute and second if it has them. */
function listOwnColumns({ column, parts }: ColumnReadings, reading: Reading): number[] {
  if (!parts) return [column.position];
  return reading.inputs.filter(({ role }) => role !== 'time').map((input) => input.column);
}

export function buildFinding(readings: ColumnReadings, decision: RuleDecision): Finding {
  const { column, table, parts, hypothesis, ordinaryDates } = readings;
  const { state, rule, reason } = decision;
  if (state === 'none') return { columns: [column.position], state, rule, reason, readings: [], offeredTimes: [] };

  const isOnlyGuess = isGuess(decision, column);
  const dayColumn = parts?.day ?? column;
  const { joined, offered } = isOnlyGuess && column.hasHeader ? NO_TIME : readings.getTimeChoice();
  const withoutTime = ordinaryDates
    ? decision.candidates
    : removeDuplicates(decision.candidates, column.values.sampleRows, MAX_READINGS);
  const [first, ...others] = withoutTime.map((candidate) =>
    joined ? addTime(candidate, joined, dayColumn, table) : candidate,
  );
  const withRollover = hypothesis ? tryRollover(first, column, table) : undefined;
  const variants = [
    ...offered
      .map((time) => addTime(withoutTime[0], time, dayColumn, table))
      .filter((timed) => timed !== withoutTime[0]),
    ...(withRollover ? [withRollover] : []),
  ];
  const candidates = [first, ...(state === 'sure' ? variants : variants.slice(0, 1)), ...others].slice(0, MAX_READINGS);

  const outcome = state === 'sure' && convertsFewRows(first, dayColumn) ? FEW_ROWS_CONVERT : { state, rule, reason };
  return {
    ...outcome,
    columns: listOwnColumns(readings, first.reading),
    readings: candidates.map(({ reading }) => reading),
    offeredTimes: [],
    isGuess: isOnlyGuess,
    lightTime: findLightTimeKind(first.reading, column),
    seemsSwapped: column.values.dayMonthSwap === 'likely',
  };
}
