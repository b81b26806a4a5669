// Analyses each column of a table: it lists the readings that are worth considering, but decides nothing yet.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - A time scale is a kind of clock that astronomers use. TT, for example, is about 69 seconds ahead of UTC.
import { getFormat, once } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import type { Reading } from '../recipe/reading';
import { addOptionWords, createCandidate, type Candidate } from './candidate';
import { createPartsReading, findDatesInParts, listPartColumns, type DateInParts } from './date-in-parts';
import { hasTwoDigitYear, needsSeparateYear } from './format-traits';
import type { Hypothesis } from './hypothesis';
import { formHypothesisFromDays } from './hypothesis-from-days';
import { formHypothesisFromName } from './hypothesis-from-name';
import { formHypothesisFromPattern } from './hypothesis-from-pattern';
import { addLatestYear } from './latest-year';
import { listCalendarsOfParts } from './old-style';
import { describeOrdinaryDates, type OrdinaryDates } from './ordinary-dates';
import { mayHoldCountsOrCodes, rankFormats, type ScoredFit } from './rank-formats';
import { chooseTime, type TimeChoice } from './time-choice';
import { findTimeColumns, type TimeColumn } from './time-columns';
import { findDoubtAboutYearValues } from './year-doubts';
import { createYearSupplier } from './year-sources';

/** Year, month and day columns ("parts"), with the ways to read them as one date. */
export interface PartsWithCandidates extends DateInParts {
  /** The date as it stands, in today's calendar. */
  readonly asWritten: Candidate;
  /** This is set if the dates may be in the old Julian calendar. It has a candidate for each possible calendar. */
  readonly calendarChoices?: readonly Candidate[];
}

export interface ColumnAnalysis {
  readonly column: ColumnEvidence;
  readonly table: TableEvidence;
  /** This is set if the column holds date cells or written dates. */
  readonly ordinaryDates?: OrdinaryDates;
  /** This is set if the column is the year, the month or the day of a date in several columns. */
  readonly parts?: PartsWithCandidates;
  /** The format that the column's own labels or values point to. */
  readonly hypothesis?: Hypothesis;
  /** The readings of the hypothesis, each with every source of its year. It is empty only without a hypothesis. */
  readonly hypothesisCandidates: readonly Candidate[];
  /** The formats that fit the values, the most likely first. */
  readonly fits: readonly ScoredFit[];
  /** The readings of those formats, each with every source of its year. */
  readonly fittingCandidates: readonly Candidate[];
  /** The time is looked for only on request, because most columns hold no dates. */
  getTimeChoice(): TimeChoice;
}

/** Lists all the candidates of a column, those of its hypothesis first. */
export function listCandidates({ hypothesisCandidates, fittingCandidates }: ColumnAnalysis): Candidate[] {
  return [...hypothesisCandidates, ...fittingCandidates];
}

/** Tries the kinds of evidence from the strongest to the weakest. */
function formHypothesis(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  if (!mayHoldCountsOrCodes(column)) return undefined;
  return (
    formHypothesisFromName(column, fits, table) ??
    formHypothesisFromPattern(column, fits, table) ??
    formHypothesisFromDays(column, table)
  );
}

/**
 * Returns the candidate with its values read in this time scale, so that its dates are in UTC. It is returned unchanged
 * if the scale would have no effect, or if a sample row would fail with it.
 */
function addTimeScale(candidate: Candidate, scale: string, column: ColumnEvidence, table: TableEvidence): Candidate {
  const format = getFormat(candidate.reading.format);
  const isImpliedByFormat = format.scale?.name === scale;
  if (scale === 'UTC' || format.wholeDay || isImpliedByFormat) return candidate;
  const withScale = addOptionWords(candidate, { scale }, table);
  // UTC began in 1960. Earlier dates cannot be converted to it, so they stay in their own scale.
  const failsWithScale = (row: number): boolean =>
    withScale.getSerial(row) === undefined && candidate.getSerial(row) !== undefined;
  return column.values.sampleRows.some(failsWithScale) ? candidate : withScale;
}

/** A hypothesis may be accepted without asking, so `isHypothesis` makes the choice of its century look at every row. */
type ReadingCompleter = (reading: Reading, purpose: { isHypothesis: boolean }) => Candidate[];

/**
 * Returns a function that turns a reading of this column into candidates, the most likely first. There is one for each
 * possible year or source of the year, and for each time scale that the column's labels name.
 */
function createReadingCompleter(column: ColumnEvidence, table: TableEvidence): ReadingCompleter {
  const supplyYears = createYearSupplier(column, table);
  function addYears(reading: Reading, isHypothesis: boolean): Candidate[] {
    if (needsSeparateYear(reading.format)) return supplyYears(reading);
    if (hasTwoDigitYear(reading.format)) return addLatestYear(reading, column, table, isHypothesis);
    return [createCandidate(reading, table)];
  }
  return (reading, { isHypothesis }) => {
    const candidates = addYears(reading, isHypothesis);
    if (column.timeScales.length === 0) return candidates;
    return candidates.flatMap((candidate) =>
      column.timeScales.map((scale) => addTimeScale(candidate, scale, column, table)),
    );
  };
}

/**
 * Adds the candidates to a date in year, month and day columns. `isYearGuessed` means that no year clearly belongs to
 * it.
 */
function addCandidatesToParts(parts: DateInParts, table: TableEvidence): PartsWithCandidates {
  const yearDoubt = parts.isYearGuessed
    ? 'The year may be the year of something else.'
    : findDoubtAboutYearValues(parts.year, table);
  const asWritten = { ...createCandidate(createPartsReading(parts), table), yearDoubt };
  return { ...parts, asWritten, calendarChoices: listCalendarsOfParts(parts, asWritten, table) };
}

/** What is worked out once for the whole table, because it involves several columns. */
interface TableAnalysis {
  readonly table: TableEvidence;
  readonly datesInParts: readonly PartsWithCandidates[];
  readonly timeColumns: readonly TimeColumn[];
}

/** `fits` are the formats that fit the values of this column, the most likely first. */
function analyseColumn(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  { table, datesInParts, timeColumns }: TableAnalysis,
): ColumnAnalysis {
  const hypothesis = formHypothesis(column, fits, table);
  const toCandidates = createReadingCompleter(column, table);
  const hypothesisReadings = hypothesis?.readings ?? [];
  const hypothesisCandidates = hypothesisReadings.flatMap((reading) => toCandidates(reading, { isHypothesis: true }));
  // Each of these keeps the fit that it came from, so that later stages can use its score and its sample days.
  const fittingCandidates = fits.flatMap((fit) => {
    const candidates = toCandidates(fit.reading, { isHypothesis: false });
    return candidates.map((candidate) => ({ ...candidate, fit }));
  });

  const ordinaryDates = column.values.kind === 'dates' ? describeOrdinaryDates(column, table) : undefined;
  const parts = datesInParts.find((date) => listPartColumns(date).includes(column));
  // A time is matched with the column that changes from day to day. For a date in parts, that is its day column.
  const dayColumn = parts?.day ?? column;
  const getTimeChoice = once(() => chooseTime(dayColumn, timeColumns, table));
  return {
    column,
    table,
    ordinaryDates,
    parts,
    hypothesis,
    hypothesisCandidates,
    fits,
    fittingCandidates,
    getTimeChoice,
  };
}

/** Returns the analysis of each column, in the order of `table.columns`. */
export function analyseColumns(table: TableEvidence): ColumnAnalysis[] {
  // This has one list for each column, in the same order.
  const fitsByColumn = rankFormats(table);
  const tableAnalysis: TableAnalysis = {
    table,
    datesInParts: findDatesInParts(table).map((parts) => addCandidatesToParts(parts, table)),
    timeColumns: findTimeColumns(table),
  };
  return table.columns.map((column, index) => analyseColumn(column, fitsByColumn[index], tableAnalysis));
}
