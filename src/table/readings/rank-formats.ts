// Finds the formats that fit each column of a table, and puts them in order, the most likely first.
//
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A column's `datePart` is set if it holds only a part of a date, such as the year.
// - A conversion result is a column that the add-on wrote. It only repeats the user's choice, so it is no evidence.
import { getDistance, type ColumnEvidence, type TableEvidence } from '../evidence/evidence';
import { looksLikeYears } from '../evidence/value-tests';
import type { KnownFormat } from '../vocabulary/formats';
import { differOnSomeRow } from './candidate';
import { findFitsOfNumbers } from './fits-of-numbers';
import { findFitsOfText } from './fits-of-text';
import type { FormatFit, RejectionListener } from './format-fit';
import { SCORE_TERMS, type ScoreContext } from './score';

export interface ScoredFit extends FormatFit {
  /** A natural logarithm of how likely the format is. Only the differences between scores mean anything. */
  readonly score: number;
  /** Whether another column is clearly in the same format, for which the score includes `SHARED_FORMAT_BONUS`. */
  readonly isShared?: boolean;
}

/** The columns of one table tend to have the same format. */
export const SHARED_FORMAT_BONUS = 2.5;
/** A column is clearly in its best format if the second best scores this much less. */
const MIN_LEAD_TO_SHARE = 2;
const MAX_COLUMNS_WITH_YEARS = 3;

/** Whether a column could hold whole dates in some format. A column of years or of error margins cannot. */
export function mayHoldCountsOrCodes(column: ColumnEvidence): boolean {
  if (column.headerHint === 'qualifier' || column.datePart) return false;
  return column.values.kind === 'numbers' || column.values.kind === 'text';
}

/**
 * Returns a column's fits, without scores and in no particular order. `onRejected` is told why a format does not fit.
 */
export function findFits(column: ColumnEvidence, table: TableEvidence, onRejected?: RejectionListener): FormatFit[] {
  if (!mayHoldCountsOrCodes(column)) return [];
  if (column.values.kind === 'text') return findFitsOfText(column, table, onRejected);
  return findFitsOfNumbers(column, table.currentYear, onRejected);
}

/** Whether a column holds years or dates, and so shows in which years the table lies. */
function showsYears(column: ColumnEvidence): boolean {
  if (column.isConversionResult) return false;
  if (column.datePart === 'year' || column.values.kind === 'dates') return true;
  return looksLikeYears(column.values) && column.headerHint !== 'notDate';
}

/** Collects what the terms of a score need to know, including the nearest other columns that show years. */
export function createScoreContext(column: ColumnEvidence, table: TableEvidence): ScoreContext {
  const columnsWithYears = table.columns
    .filter((other) => other !== column && showsYears(other))
    .sort((first, second) => getDistance(first, column) - getDistance(second, column))
    .slice(0, MAX_COLUMNS_WITH_YEARS);
  return { column, table, columnsWithYears };
}

const sortByScore = (fits: readonly ScoredFit[]): ScoredFit[] =>
  [...fits].sort((first, second) => second.score - first.score);

function rankFitsOfColumn(column: ColumnEvidence, table: TableEvidence): ScoredFit[] {
  const context = createScoreContext(column, table);
  const addScore = (fit: FormatFit): ScoredFit => ({
    ...fit,
    score: SCORE_TERMS.reduce((sum, term) => sum + term.score(fit, context), 0),
  });
  return sortByScore(findFits(column, table).map(addScore));
}

/**
 * Returns the fitting format that a column's labels name. Failing that, under a header that speaks of a date, it
 * returns the format that clearly scores best, if one does. `rankedFits` has the highest score first.
 */
function findClearFormat(column: ColumnEvidence, rankedFits: readonly ScoredFit[]): KnownFormat | undefined {
  const namedFormats = column.formatNames.flatMap(({ formats }) => formats);
  const named = rankedFits.find(({ format }) => namedFormats.includes(format.word));
  if (named) return named.format;
  const [best, secondBest] = rankedFits;
  if (!best || column.headerHint !== 'date') return undefined;
  return !secondBest || best.score - secondBest.score >= MIN_LEAD_TO_SHARE ? best.format : undefined;
}

/** Returns the fits of each column, in the order of `table.columns`. Each list has the highest score first. */
export function rankFormats(table: TableEvidence): ScoredFit[][] {
  const fitsByColumn = table.columns.map((column) => rankFitsOfColumn(column, table));
  const clearFormats = table.columns.map((column, index) => findClearFormat(column, fitsByColumn[index]));
  return fitsByColumn.map((fits, index) => {
    const formatsOfOthers = clearFormats.filter((_, otherIndex) => otherIndex !== index);
    const addBonus = (fit: ScoredFit): ScoredFit => {
      // A format without a year of its own has no `possibleYears`. Any small number fits it, so it gets no bonus.
      const isShared = fit.format.possibleYears !== undefined && formatsOfOthers.includes(fit.format);
      return isShared ? { ...fit, isShared, score: fit.score + SHARED_FORMAT_BONUS } : fit;
    };
    return sortByScore(fits.map(addBonus));
  });
}

/**
 * Returns how much higher a fit scores than the best other fit that gives other dates, or Infinity if there is none.
 * `rankedFits` must have the highest score first.
 */
export function measureScoreLead(fit: ScoredFit, rankedFits: readonly ScoredFit[]): number {
  const rival = rankedFits.find((other) => differOnSomeRow(fit.sampleDays, other.sampleDays));
  return rival ? fit.score - rival.score : Infinity;
}
