// The second stage of the detection. For each column it lists the readings that are worth considering. A reading is one
// way to interpret a column as dates, and a candidate is a reading together with the dates that it gives.
import { getFormat, once } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import type { Reading } from '../recipe/reading';
import { addOptionWords, createCandidate, needsYear, type Candidate } from './candidate';
import { createPartsReading, findDatesInParts, listPartColumns, type DateInParts } from './date-in-parts';
import type { Hypothesis } from './hypothesis';
import { formHypothesisFromDays } from './hypothesis-from-days';
import { formHypothesisFromName } from './hypothesis-from-name';
import { formHypothesisFromPattern } from './hypothesis-from-pattern';

import { addLatestYear, hasTwoDigitYear } from './latest-year';
import { listCalendarsOfParts } from './old-style';
import { describeOrdinaryDates, type OrdinaryDates } from './ordinary-dates';
import { mayHoldJulianValues, rankFormats, type ScoredFit } from './rank-formats';
import { chooseTime, type TimeChoice } from './time-choice';
import { findTimeColumns } from './time-columns';
import { findDoubtAboutYearValues } from './year-doubts';
import { createYearSupplier } from './year-sources';

/** Year, month and day columns, with the ways to read them as one date. */
export interface PartsReadings extends DateInParts {
  readonly asWritten: Candidate;
  /** This is set if the dates may be in the old Julian calendar. It has a candidate for each possible calendar. */
  readonly calendarChoices?: readonly Candidate[];
}

export interface ColumnReadings {
  readonly column: ColumnEvidence;
  readonly table: TableEvidence;
  /** This is set if the column holds date cells or written dates. */
  readonly ordinaryDates?: OrdinaryDates;
  /** This is set if the column is the year, the month or the day of a date in several columns. */
  readonly parts?: PartsReadings;
  /** The format that the column's own labels or values point to. */
  readonly hypothesis?: Hypothesis;
  /** The readings of the hypothesis, each with every source of its year. */
  readonly hypothesisCandidates: readonly Candidate[];
  /** The formats that fit the values, the most likely first. */
  readonly fits: readonly ScoredFit[];
  /** The readings of those formats, each with every source of its year. */
  readonly fittingCandidates: readonly Candidate[];
  /** The time is looked for only on request, because most columns hold no dates. */
  getTimeChoice(): TimeChoice;
}

/** Lists all the candidates of a column, those of its hypothesis first. */
export function listCandidates({ hypothesisCandidates, fittingCandidates }: ColumnReadings): Candidate[] {
  return [...hypothesisCandidates, ...fittingCandidates];
}

/** Tries the kinds of evidence from the strongest to the weakest. */
function formHypothesis(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  if (!mayHoldJulianValues(column)) return undefined;
  return (
    formHypothesisFromName(column, fits, table) ??
    formHypothesisFromPattern(column, fits, table) ??
    formHypothesisFromDays(column, table)
  );
}

/**
 * Adds an astronomical time scale, such as TT, to a candidate. It is returned unchanged if the scale would have no
 * effect.
 */
function addTimeScale(candidate: Candidate, scale: string, column: ColumnEvidence, table: TableEvidence): Candidate {
  const format = getFormat(candidate.reading.format);
  if (scale === 'UTC' || format.wholeDay || format.scale?.name === scale) return candidate;
  const withScale = addOptionWords(candidate, { scale }, table);
  // UTC began in 1960. Earlier dates cannot be converted to it, so they stay in their own scale.
  const failsWithScale = (row: number): boolean =>
    withScale.getSerial(row) === undefined && candidate.getSerial(row) !== undefined;
  return column.values.sampleRows.some(failsWithScale) ? candidate : withScale;
}

/**
 * `isHypothesis` says that the reading may be accepted without asking, so that its year must be chosen with more care.
 */
type ReadingCompleter = (reading: Reading, isHypothesis: boolean) => Candidate[];

/**
 * Returns a function that completes a reading of this column with each possible year and each time scale that is named.
 */
function createReadingCompleter(column: ColumnEvidence, table: TableEvidence): ReadingCompleter {
  const supplyYears = createYearSupplier(column, table);
  function addYears(reading: Reading, isHypothesis: boolean): Candidate[] {
    if (needsYear(reading.format)) return supplyYears(reading);
    if (hasTwoDigitYear(reading.format)) return addLatestYear(reading, column, table, isHypothesis);
    return [createCandidate(reading, table)];
  }
  return (reading, isHypothesis) => {
    const candidates = addYears(reading, isHypothesis);
    if (column.timeScales.length === 0) return candidates;
    return candidates.flatMap((candidate) =>
      column.timeScales.map((scale) => addTimeScale(candidate, scale, column, table)),
    );
  };
}

function readParts(parts: DateInParts, table: TableEvidence): PartsReadings {
  const yearDoubt = parts.isYearGuessed
    ? 'The year may be the year of something else.'
    : findDoubtAboutYearValues(parts.year, table);
  const asWritten = { ...createCandidate(createPartsReading(parts), table), yearDoubt };
  return { ...parts, asWritten, calendarChoices: listCalendarsOfParts(parts, asWritten, table) };
}

/** Returns the readings of each column, in the order of `table.columns`. */
export function listColumnReadings(table: TableEvidence): ColumnReadings[] {
  const fitsByColumn = rankFormats(table);
  const datesInParts = findDatesInParts(table).map((parts) => readParts(parts, table));
  const timeColumns = findTimeColumns(table);
  return table.columns.map((column, index) => {
    const fits = fitsByColumn[index];
    const parts = datesInParts.find((date) => listPartColumns(date).includes(column));
    const hypothesis = formHypothesis(column, fits, table);
    const complete = createReadingCompleter(column, table);
    return {
      column,
      table,
      ordinaryDates: column.values.kind === 'dates' ? describeOrdinaryDates(column, table) : undefined,
      parts,
      hypothesis,
      hypothesisCandidates: hypothesis?.readings.flatMap((reading) => complete(reading, true)) ?? [],
      fits,
      fittingCandidates: fits.flatMap((fit) =>
        complete(fit.reading, false).map((candidate) => ({ ...candidate, fit })),
      ),
      getTimeChoice: once(() => chooseTime(parts?.day ?? column, timeColumns, table)),
    };
  });
}
