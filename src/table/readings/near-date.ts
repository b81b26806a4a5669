// A day of the year that takes its year from a date beside it goes wrong at New Year: day 355 beside 2 January 2026
// becomes 21 December 2026. The "occurrence words" `nearest`, `on or before` and `on or after` are options that use the
// whole date, and the first two give 21 December 2025. This file offers them when they keep the two columns closer
// together, or when the header implies a direction. The "present" reading is the most likely one without such a word.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A candidate's `yearColumn` is the column from which it takes its year. It may hold years or whole dates.
// - A header has the meaning `futureEvent` if it has a word like "Expiry", and `productionEvent` for one like "Packed".
import { OCCURRENCE_WORDS } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { holdsYyyymmddNumbers } from '../evidence/value-tests';
import type { SerialReader } from '../recipe/serials';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { addOptionWords, createCandidate, createReading, type Candidate } from './candidate';
import { hasOneDigitYear } from './format-traits';
import { readDatesAsWritten } from './ordinary-dates';

export interface NearDateLimits {
  /** The rows in which the two columns are compared. */
  readonly rows: readonly number[];
  /** A reading is offered only if it keeps the columns within this many days of each other in all those rows. */
  readonly maxDays: number;
}

/** The smallest and the largest number of days from the date to the day beside it. */
interface GapRange {
  readonly min: number;
  readonly max: number;
}

/** A candidate with one occurrence word, and how far its days lie from the date beside them. */
interface Placement {
  readonly occurrence: string;
  readonly candidate: Candidate;
  readonly gaps: GapRange;
}

const HALF_A_YEAR_IN_DAYS = 182;
/** A gap is much more even if its spread is less than this share of the other. */
const MAX_SPREAD_RATIO = 0.25;
/**
 * `nearest` is always a little closer, even to an unrelated date. So it must cut the distance to this share or less.
 */
const MAX_DISTANCE_RATIO = 0.6;

/** Returns the range of the days from the date to the day beside it, or undefined if no row has both. */
function findGapRange(getDay: SerialReader, getDate: SerialReader, rows: readonly number[]): GapRange | undefined {
  const gaps = rows.map((row) => (getDay(row) ?? NaN) - (getDate(row) ?? NaN)).filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 ? { min: Math.min(...gaps), max: Math.max(...gaps) } : undefined;
}

const getWidestGap = ({ min, max }: GapRange): number => Math.max(-min, max);
const getSpread = ({ min, max }: GapRange): number => max - min;

/**
 * Two columns are close if their gap is small and is much the same in every row. So this adds the widest gap and the
 * spread.
 */
const measureDistance = (gaps: GapRange): number => getWidestGap(gaps) + getSpread(gaps);

function takesYearFromDate({ yearColumn }: Candidate): boolean {
  return yearColumn !== undefined && (yearColumn.values.kind === 'dates' || holdsYyyymmddNumbers(yearColumn.values));
}

/**
 * Finds the candidate that has the most likely format and takes its year from a date column. Normally only the first
 * candidate can be that one. But a code with one digit of its year (YDDD) comes first with a fixed year, so for it the
 * later candidates are searched too. `candidates` must be in order, the most likely first.
 */
function findCandidateBesideDate(candidates: readonly Candidate[]): Candidate | undefined {
  const [first] = candidates;
  if (takesYearFromDate(first)) return first;
  const usesFixedYear = hasOneDigitYear(first.reading.format) && !first.yearColumn;
  if (!usesFixedYear) return undefined;
  return candidates.find((other) => other.reading.format === first.reading.format && takesYearFromDate(other));
}

/** An expiry comes after the other date in its row, so the word for the opposite direction is left out. */
function listOccurrenceWords(dayColumn: ColumnEvidence, dateColumn: ColumnEvidence): readonly string[] {
  if (hasAnyMeaning(dayColumn, 'futureEvent')) return ['nearest', 'on or after'];
  if (hasAnyMeaning(dateColumn, 'futureEvent')) return ['nearest', 'on or before'];
  return OCCURRENCE_WORDS;
}

/** Reads a column of ordinary dates, or of numbers such as 20260102. */
function readDates(column: ColumnEvidence, table: TableEvidence): SerialReader {
  const holdsNumbers = column.values.kind === 'numbers';
  const dates = holdsNumbers
    ? createCandidate(createReading(column, 'YYYYMMDD'), table)
    : readDatesAsWritten(column, table);
  return dates.getSerial;
}

/**
 * Returns the placements that are much closer to the date than the present reading is, the closest first. There are
 * none if the present reading is always within half a year of the date. One that is much further away than the closest
 * is left out.
 */
function keepCloserPlacements(placements: readonly Placement[], presentGaps: GapRange): Placement[] {
  if (getWidestGap(presentGaps) <= HALF_A_YEAR_IN_DAYS) return [];
  const closer = placements
    .filter(({ gaps }) => measureDistance(gaps) <= measureDistance(presentGaps) * MAX_DISTANCE_RATIO)
    .sort((first, second) => measureDistance(first.gaps) - measureDistance(second.gaps));
  return closer.filter(({ gaps }) => measureDistance(gaps) * MAX_DISTANCE_RATIO <= measureDistance(closer[0].gaps));
}

/**
 * Returns the placement in the direction that the header implies, if the present reading goes against that direction:
 * an expiry lies before the other date, or a packing day lies more than half a year after it. A packing day may well
 * come a little after an order.
 */
function findPlacementFromHeader(
  placements: readonly Placement[],
  presentGaps: GapRange,
  column: ColumnEvidence,
): Placement | undefined {
  const findPlacement = (wanted: string): Placement | undefined =>
    placements.find(({ occurrence }) => occurrence === wanted);
  // Less than a day does not count, because the other date may have a time of day.
  const isBeforeDate = presentGaps.min <= -1;
  if (hasAnyMeaning(column, 'futureEvent')) return isBeforeDate ? findPlacement('on or after') : undefined;
  const isLateProduction = hasAnyMeaning(column, 'productionEvent') && presentGaps.max > HALF_A_YEAR_IN_DAYS;
  return isLateProduction ? findPlacement('on or before') : undefined;
}

/** Whether another reading keeps the gap much more even, as when a few goods expired just before they were counted. */
function isMuchLessEven({ gaps }: Placement, otherGaps: readonly GapRange[]): boolean {
  // A leap day alone can add one day to the spread.
  return otherGaps.some((other) => getSpread(other) + 1 < getSpread(gaps) * MAX_SPREAD_RATIO);
}

/**
 * Returns the candidates with an occurrence word that are more likely than the first of `candidates`, the most likely
 * first. The direction that the header implies comes before those that merely keep the columns closer. `candidates`
 * must not be empty.
 */
export function findCandidatesNearDate(
  candidates: readonly Candidate[],
  { rows, maxDays }: NearDateLimits,
  column: ColumnEvidence,
  table: TableEvidence,
): Candidate[] {
  const besideDate = findCandidateBesideDate(candidates);
  // An occurrence word needs a column of dates to be measured from.
  if (!besideDate?.yearColumn) return [];
  // If an import has swapped the days and the months, only the years of the dates can be trusted.
  if (besideDate.yearColumn.values.dayMonthSwap === 'likely') return [];
  const getDate = readDates(besideDate.yearColumn, table);
  const presentGaps = findGapRange(candidates[0].getSerial, getDate, rows);
  // No row has both dates, so there is nothing to compare.
  if (!presentGaps) return [];
  // Converting every row again is slow, and most columns are close to their date already. An expiry is tried anyway,
  // because it may lie on the wrong side of that date.
  const isCloseAlready = getWidestGap(presentGaps) <= HALF_A_YEAR_IN_DAYS;
  if (isCloseAlready && !hasAnyMeaning(column, 'futureEvent')) return [];

  const placements = listOccurrenceWords(column, besideDate.yearColumn).flatMap((occurrence): Placement[] => {
    const candidate = addOptionWords(besideDate, { occurrence }, table);
    const gaps = findGapRange(candidate.getSerial, getDate, rows);
    return gaps && getWidestGap(gaps) <= maxDays ? [{ occurrence, candidate, gaps }] : [];
  });
  const closer = keepCloserPlacements(placements, presentGaps);
  const fromHeader = findPlacementFromHeader(placements, presentGaps, column);
  const allGaps = [presentGaps, ...placements.map(({ gaps }) => gaps)];
  const trustsHeader = fromHeader !== undefined && !isMuchLessEven(fromHeader, allGaps);
  // The set drops the second copy of a placement that is in both lists.
  const ordered = trustsHeader ? new Set([fromHeader, ...closer]) : closer;
  return Array.from(ordered, ({ candidate }) => candidate);
}
